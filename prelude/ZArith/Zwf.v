(** Well-founded orders on the integers above or below a bound. *)

Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.

Definition Zwf (c x y : Z) : Prop := c <= y /\ x < y.

Definition Zwf_up (c x y : Z) : Prop := y < x <= c.

Lemma Zwf_well_founded (c : Z) : well_founded (Zwf c).
Proof.
  assert (Low : forall x : Z, x < c -> Acc (Zwf c) x).
  { intros x H. constructor. intros y [L _]. destruct (proj1 (Z.le_ngt _ _) L H). }
  intros a. induction (Z.lt_wf c a) as [x _ IH]. constructor. intros y [_ L].
  destruct (Z.le_gt_cases c y) as [H|H]; auto.
Qed.

Lemma Zwf_up_well_founded (c : Z) : well_founded (Zwf_up c).
Proof. exact (Z.gt_wf c). Qed.

#[global] Hint Resolve Zwf_well_founded Zwf_up_well_founded : datatypes.
