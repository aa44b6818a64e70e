(** Well-founded recursion over subset types, and measures. *)

Require Import Coq.Program.Utils.
Require Coq.Arith.Wf_nat.

Definition Fix_F_sub (A : Type) (R : A -> A -> Prop) (P : A -> Type)
    (F_sub : forall x : A, (forall y : {y : A | R y x}, P (proj1_sig y)) -> P x) :=
  fix Fix_F_sub (x : A) (r : Acc R x) {struct r} : P x :=
    F_sub x (fun y : {y : A | R y x} => Fix_F_sub (proj1_sig y) (Acc_inv r (proj2_sig y))).

Definition Fix_sub (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R) (P : A -> Type)
    (F_sub : forall x : A, (forall y : {y : A | R y x}, P (proj1_sig y)) -> P x) (x : A) : P x :=
  Fix_F_sub A R P F_sub x (Rwf x).

(** Compares two things by their measures. *)
Definition MR [T M : Type] (R : M -> M -> Prop) (m : T -> M) (x y : T) : Prop := R (m x) (m y).

Lemma measure_wf [T M : Type] [R : M -> M -> Prop] :
  well_founded R -> forall m : T -> M, well_founded (MR R m).
Proof.
  intros W m a.
  assert (K : forall b, Acc R b -> forall x, m x = b -> Acc (MR R m) x); [|exact (K _ (W _) a eq_refl)].
  intros b H. induction H as [b _ IH]. intros x <-. constructor. intros y r. exact (IH _ r y eq_refl).
Defined.

#[global] Hint Resolve measure_wf : core.
