(* flags: --strict *)
(* coqc 8.16.1 gets the cases of this file wrong, and so is no oracle for it. *)

(* In a function that is passed to a recursive call, the parameter has no size: the callee chooses its value. *)
Fail Fixpoint relay (n : nat) (k : nat -> bool) {struct n} : bool :=
  match n with 0 => negb (k 1) | S p => relay p (fun m => relay m k) end.
(* because: `m` is not a piece *)
Fixpoint relay (n : nat) (k : nat -> bool) {struct n} : bool :=
  match n with 0 => negb (k 1) | S p => relay p (fun m => relay p k) end.

(* The same holds behind a local definition. *)
Fail Fixpoint hand (n : nat) (k : nat -> nat) {struct n} : nat :=
  match n with 0 => k 1 | S p => hand p (let j := k in fun m => S (hand m j)) end.
(* because: `m` is not a piece *)

(* The value of a local definition is not remembered from an attempt that was undone. *)
Goal exists b : bool, b = false.
Proof.
  evar (b : bool). exists b.
  try (let v := eval unfold b in b in unify v true; vm_compute; fail).
  let v := eval unfold b in b in unify v false.
  vm_compute. reflexivity.
Qed.

(* A parameter whose sort merely mentions a template level keeps that level. Otherwise a Set could hold all sets. *)
Inductive beside@{u} (A : Type@{u}) (B : Type@{max(Set,u)}) : Type@{max(Set,u)} := Beside (a : A) (b : B).
Fail Definition all_sets : Set := beside True Set.
(* because: given: Type wanted: Set *)
Inductive above@{u} (A : Type@{u}) (B : Type@{u+1}) : Type@{u+1} := Above (a : A) (b : B).
Fail Definition all_types : Type@{Set+1} := above True Type.
(* because: given: Type wanted: Type *)

(* An argument of a cast loses its size, also where the cast is the argument of the call. The two propositions are
   equivalent, so with propositional extensionality this would prove False. *)
Inductive idle : Prop := Idle : (False -> idle) -> idle.
Fail Fixpoint spin (e : idle = (False -> idle)) (i : idle) {struct i} : False :=
  match i with Idle k => spin e (match e in _ = P return P -> idle with eq_refl => fun j => j end k) end.
(* because: is not a piece *)
