(** Lists whose type records their length. *)

Require Coq.Arith.Arith_base.
Require Coq.Vectors.Fin.

Inductive t (A : Type) : nat -> Type :=
  | nil : t A 0
  | cons : forall (h : A) (n : nat), t A n -> t A (S n).

(** * Case analysis at a known length *)

Definition case0 {A : Type} (P : t A 0 -> Type) (H : P (nil A)) (v : t A 0) : P v :=
  match v as w in t _ m return match m return t A m -> Type with 0 => P | S _ => fun _ => unit end w with
  | nil _ => H
  | cons _ _ _ _ => tt
  end.

Definition caseS {A : Type} (P : forall n : nat, t A (S n) -> Type)
    (H : forall (h : A) (n : nat) (v : t A n), P n (cons A h n v)) {n : nat} (v : t A (S n)) : P n v :=
  match v as w in t _ m return match m return t A m -> Type with 0 => fun _ => unit | S k => P k end w with
  | nil _ => tt
  | cons _ h k w => H h k w
  end.

Definition caseS' {A : Type} {n : nat} (v : t A (S n)) :
    forall (P : t A (S n) -> Type) (H : forall (h : A) (w : t A n), P (cons A h n w)), P v :=
  caseS (fun k v => forall P : t A (S k) -> Type, (forall h w, P (cons A h k w)) -> P v)
    (fun h k w P H => H h w) v.

(** * Access *)

Definition hd {A : Type} {n : nat} (v : t A (S n)) : A := caseS (fun _ _ => A) (fun h _ _ => h) v.
Definition tl {A : Type} {n : nat} (v : t A (S n)) : t A n := caseS (fun k _ => t A k) (fun _ _ w => w) v.

Fixpoint last {A : Type} {n : nat} : t A (S n) -> A :=
  match n with
  | 0 => fun v => hd v
  | S k => fun v => last (tl v)
  end.

Fixpoint nth {A : Type} {m : nat} (v : t A m) (p : Fin.t m) {struct p} : A :=
  match p in Fin.t k return t A k -> A with
  | Fin.F1 => fun w => hd w
  | Fin.FS q => fun w => nth (tl w) q
  end v.

Definition nth_order {A : Type} {n : nat} (v : t A n) {p : nat} (H : p < n) : A := nth v (Fin.of_nat_lt H).

Fixpoint replace {A : Type} {n : nat} (v : t A n) (p : Fin.t n) (a : A) {struct p} : t A n :=
  match p in Fin.t k return t A k -> t A k with
  | Fin.F1 => fun w => cons A a _ (tl w)
  | Fin.FS q => fun w => cons A (hd w) _ (replace (tl w) q a)
  end v.

(** * Building vectors *)

Fixpoint const {A : Type} (a : A) (n : nat) : t A n :=
  match n with
  | 0 => nil A
  | S k => cons A a k (const a k)
  end.

(** Adds an element at the end. *)
Fixpoint shiftin {A : Type} {n : nat} (a : A) (v : t A n) : t A (S n) :=
  match v in t _ m return t A (S m) with
  | nil _ => cons A a 0 (nil A)
  | cons _ h k w => cons A h (S k) (shiftin a w)
  end.

Fixpoint append {A : Type} {n p : nat} (v : t A n) (w : t A p) : t A (n + p) :=
  match v in t _ m return t A (m + p) with
  | nil _ => w
  | cons _ h k u => cons A h (k + p) (append u w)
  end.

Fixpoint rev {A : Type} {n : nat} (v : t A n) : t A n :=
  match v in t _ m return t A m with
  | nil _ => nil A
  | cons _ h _ w => shiftin h (rev w)
  end.

(** * Traversals *)

Definition map {A B : Type} (f : A -> B) : forall {n : nat}, t A n -> t B n :=
  fix map_fix (n : nat) (v : t A n) {struct v} : t B n :=
    match v in t _ m return t B m with
    | nil _ => nil B
    | cons _ h k w => cons B (f h) k (map_fix k w)
    end.

Fixpoint map2 {A B C : Type} (g : A -> B -> C) {n : nat} (v1 : t A n) {struct v1} : t B n -> t C n :=
  match v1 in t _ m return t B m -> t C m with
  | nil _ => fun _ => nil C
  | cons _ h k w => fun v2 => cons C (g h (hd v2)) k (map2 g w (tl v2))
  end.

Fixpoint fold_left {A B : Type} (f : B -> A -> B) (b : B) {n : nat} (v : t A n) {struct v} : B :=
  match v with
  | nil _ => b
  | cons _ h _ w => fold_left f (f b h) w
  end.

Fixpoint fold_right {A B : Type} (f : A -> B -> B) {n : nat} (v : t A n) (b : B) {struct v} : B :=
  match v with
  | nil _ => b
  | cons _ h _ w => f h (fold_right f w b)
  end.

(** * Predicates *)

Inductive Forall {A : Type} (P : A -> Prop) : forall {n : nat}, t A n -> Prop :=
  | Forall_nil : Forall P (nil A)
  | Forall_cons (n : nat) (x : A) (v : t A n) : P x -> Forall P v -> Forall P (cons A x n v).

Inductive Exists {A : Type} (P : A -> Prop) : forall {n : nat}, t A n -> Prop :=
  | Exists_cons_hd (m : nat) (x : A) (v : t A m) : P x -> Exists P (cons A x m v)
  | Exists_cons_tl (m : nat) (x : A) (v : t A m) : Exists P v -> Exists P (cons A x m v).

Inductive In {A : Type} (a : A) : forall {n : nat}, t A n -> Prop :=
  | In_cons_hd (m : nat) (v : t A m) : In a (cons A a m v)
  | In_cons_tl (m : nat) (x : A) (v : t A m) : In a v -> In a (cons A x m v).
#[global] Hint Constructors Forall Exists In : core.
Arguments Forall_cons {A} P {n} x v _ _.
Arguments Exists_cons_hd {A} P {m} x v _.
Arguments Exists_cons_tl {A} P {m} x v _.
Arguments In_cons_hd {A} a {m} v.
Arguments In_cons_tl {A} a {m} x v _.

(** * Conversions *)

Fixpoint of_list {A : Type} (l : list A) : t A (length l) :=
  match l return t A (length l) with
  | Datatypes.nil => nil A
  | Datatypes.cons h m => cons A h (length m) (of_list m)
  end.

Definition to_list {A : Type} {n : nat} (v : t A n) : list A := fold_right (@Datatypes.cons A) v Datatypes.nil.
