(** Well-founded relations, and induction and recursion along them. Read [R y x] as "[y] is smaller than
    [x]". *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Datatypes.

(** * Accessibility *)

(** [x] is accessible when everything smaller is: no infinite descending chain starts from it. *)
Inductive Acc (A : Type) (R : A -> A -> Prop) (x : A) : Prop :=
  Acc_intro : (forall y : A, R y x -> Acc A R y) -> Acc A R x.
Arguments Acc [A] R x.
Arguments Acc_intro [A] [R] x _.
Arguments Acc_rect [A] [R] P f [x] a.
Arguments Acc_ind [A] [R] P f [x] a.
Arguments Acc_rec [A] [R] P f [x] a.

Definition Acc_inv [A : Type] [R : A -> A -> Prop] [x : A] (H : Acc R x) : forall y : A, R y x -> Acc R y :=
  match H with Acc_intro _ f => f end.
Arguments Acc_inv [A] [R] [x] _ [y] _, [_] [_] [_] _ _ _.

(** A relation is well founded when everything is accessible. *)
Definition well_founded [A : Type] (R : A -> A -> Prop) := forall a : A, Acc R a.

(** * Induction *)

(** To prove [P x], one may assume [P y] for every smaller [y]. *)
Lemma well_founded_induction_type [A : Type] [R : A -> A -> Prop] :
  well_founded R -> forall P : A -> Type, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A,
  P a.
Proof. intros Rwf P step a. exact (Acc_rect P (fun x _ IH => step x IH) (Rwf a)). Defined.

Lemma well_founded_induction [A : Type] [R : A -> A -> Prop] :
  well_founded R -> forall P : A -> Set, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A,
  P a.
Proof. intros Rwf P. exact (well_founded_induction_type Rwf P). Defined.

Lemma well_founded_ind [A : Type] [R : A -> A -> Prop] :
  well_founded R -> forall P : A -> Prop, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A,
  P a.
Proof. intros Rwf P. exact (well_founded_induction_type Rwf P). Defined.

Lemma Acc_inv_dep [A : Type] [R : A -> A -> Prop] (P : forall x : A, Acc R x -> Prop) :
  (forall (x : A) (a : forall y : A, R y x -> Acc R y), (forall (y : A) (r : R y x), P y (a y r)) ->
  P x (Acc_intro x a)) -> forall (x : A) (a : Acc R x), P x a.
Proof.
  intros step.
  exact (fix F (x : A) (a : Acc R x) {struct a} : P x a := match a return P x a with Acc_intro _ f => step x f
    (fun y r => F y (f y r)) end).
Defined.
Arguments Acc_inv_dep [A] [R] P f [x] a.

(** * Recursion *)

(** Recursion on a proof of accessibility; [F] is the body of the function. *)
Definition Fix_F [A : Type] [R : A -> A -> Prop] (P : A -> Type)
    (F : forall x : A, (forall y : A, R y x -> P y) -> P x) :=
  fix Fix_F (x : A) (a : Acc R x) {struct a} : P x := F x (fun (y : A) (h : R y x) => Fix_F y (Acc_inv a h)).
Arguments Fix_F [A] [R] P F [x] a.

Lemma Fix_F_eq [A : Type] [R : A -> A -> Prop] (P : A -> Type)
    (F : forall x : A, (forall y : A, R y x -> P y) -> P x) [x : A] (r : Acc R x) :
  F x (fun (y : A) (p : R y x) => Fix_F P F (Acc_inv r p)) = Fix_F P F r.
Proof. destruct r. exact eq_refl. Qed.

(** The function defined by well-founded recursion with body [F]. *)
Definition Fix [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
    (F : forall x : A, (forall y : A, R y x -> P y) -> P x) (x : A) : P x :=
  Fix_F P F (Rwf x).

Lemma Fix_F_inv [A : Type] [R : A -> A -> Prop] :
  well_founded R -> forall (P : A -> Type) (F : forall x : A, (forall y : A, R y x -> P y) -> P x),
  (forall (x : A) (f g : forall y : A, R y x -> P y), (forall (y : A) (p : R y x), f y p = g y p) ->
  F x f = F x g) -> forall (x : A) (r s : Acc R x), Fix_F P F r = Fix_F P F s.
Proof.
  intros Rwf P F ext x. induction (Rwf x) as [x _ IH]. intros [r] [s]. simpl. apply ext. intros y p.
  exact (IH y p _ _).
Qed.
Arguments Fix_F_inv [A] [R] Rwf P F F_ext [x] r s.

(** The function satisfies its defining equation. *)
Lemma Fix_eq [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
    (F : forall x : A, (forall y : A, R y x -> P y) -> P x) :
  (forall (x : A) (f g : forall y : A, R y x -> P y), (forall (y : A) (p : R y x), f y p = g y p) ->
  F x f = F x g) -> forall x : A, Fix Rwf P F x = F x (fun (y : A) (_ : R y x) => Fix Rwf P F y).
Proof.
  intros ext x. unfold Fix. destruct (Rwf x) as [r]. simpl. apply ext. intros y p.
  exact (Fix_F_inv Rwf P F ext _ _).
Qed.

(** * Recursion on two arguments *)

Definition Fix_F_2 [A B : Type] [R : A * B -> A * B -> Prop] (P : A -> B -> Type)
    (F : forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') -> P x x') :=
  fix Fix_F_2 (x : A) (x' : B) (a : Acc R (x, x')) {struct a} : P x x' :=
    F x x' (fun (y : A) (y' : B) (h : R (y, y') (x, x')) => Fix_F_2 y y' (Acc_inv a h)).
Arguments Fix_F_2 [A B] [R] P F [x x'] a.

Lemma well_founded_induction_type_2 [A B : Type] [R : A * B -> A * B -> Prop] (P : A -> B -> Type) :
  well_founded R -> (forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') ->
  P x x') -> forall (a : A) (b : B), P a b.
Proof. intros Rwf step a b. exact (Fix_F_2 P step (Rwf (a, b))). Defined.
