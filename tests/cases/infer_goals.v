(* Each kind of goal that the search meets. *)
Require Import List String ZArith.
Import ListNotations.

Inductive ty := Int | Bool | Arr (a b : ty).
Inductive numeric : ty -> Prop := N_Int : numeric Int.
#[local] Hint Mode numeric ! : infer.

(* A goal that waits is closed over its binders and hypotheses, and reported once. *)
Infer Tree (forall x : nat, x = 1 -> numeric ?t /\ numeric ?t) as closed_over.
Check closed_over.
Infer (exists t, numeric t) as witness.
Check witness.

(* A mode sees a definition folded. *)
Definition base t := t = Int \/ t = Bool.
Infer All (base ?t).
#[local] Hint Mode base ! : infer.
Infer All (base ?t).
Infer Tree (base ?t /\ ?t = Bool).

(* A proposition that is computed from an unknown waits for it. *)
Definition regular (t : ty) : Prop := match t with Int => True | Bool => False | Arr a b => a = b end.
Infer (regular ?t).
Infer (regular ?t /\ ?t = Arr Int ?u).
Fail Infer (regular ?t /\ ?t = Bool).

(* Equations, inequations and comparisons. *)
Infer (Arr ?x Int <> Arr ?y Bool).
Infer (Arr ?x Int <> Arr ?y Int).
Infer ("a" <> "b")%string.
Fail Infer (?x <> ?x :> nat).
Fail Infer (?x = Arr ?x Int).
Infer (?n + 2 = 5).
Infer (2 + ?n = 5).
Infer (?a = 2 + 3 /\ ?a > 4 /\ ?b = S _).
Infer (forall n, n <= S (S n) /\ S n <> 0).
Fail Infer (forall n, n <> 0).
Infer (?z = 3 + 4 /\ ?z < 8)%Z.
Fail Infer (Forall (fun n => n < 3) [1; 3]).

(* Cycles end, also through hypotheses and binders. A goal with a new hypothesis is a new goal. *)
Fail Infer (forall P Q : Prop, (Q -> P) -> (P -> Q) -> Q).
Inductive loop : nat -> Prop := Round n : (forall m : nat, loop n) -> loop n.
Fail Infer (loop ?n).
Inductive copied : nat -> Prop := Copy n m : m = n -> copied m -> copied n.
Fail Infer (copied ?n).
Fail Infer (copied 3).
Inductive spiral : Prop := Turn : (True -> spiral) -> spiral.
Fail Infer (spiral).

(* Unique counts derivations, and wants the whole search. *)
Infer Unique (True \/ False).
Fail Infer Unique Tree (True \/ True).
Fail Infer Unique (forall P : Prop, P -> P -> P).
Fail Infer Unique (True \/ spiral).

(* Dependent types, records, and the hypotheses of a section. *)
Inductive vec : nat -> Type := vnil : vec 0 | vcons n : nat -> vec n -> vec (S n).
Inductive zeros : forall n, vec n -> Prop :=
| Z_Nil : zeros 0 vnil
| Z_Cons n v : zeros n v -> zeros (S n) (vcons n 0 v).
Infer (zeros 2 ?v).
Record digit (n : nat) : Prop := { above : 0 < n; below : n < 10 }.
Infer Tree (digit 3).
Section Counting.
  Variable P : nat -> Prop.
  Hypotheses (start : P 0) (next : forall n, P n -> P (S n)).
  Infer Tree (P 2) as two.
End Counting.
Check two.

(* A limit lasts to the end of its module. *)
Module Shallow.
  Set Infer Depth 1.
  Fail Infer (True /\ True).
End Shallow.
Infer (True /\ True).

(* The tactic. *)
Definition successor : forall n, {m | m = S n}.
Proof. derive. Defined.
Compute proj1_sig (successor 4).
Goal forall (f : nat -> nat) (R : nat -> nat -> Prop), (forall x, R x (f x)) -> forall y, exists z, R y z.
Proof. derive. Qed.
Goal exists n, n <> 0.
Proof. Fail derive. exists 1. derive. Qed.
