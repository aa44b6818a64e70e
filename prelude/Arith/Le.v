(** The old names of the facts about [<=] on natural numbers, and their hints for [auto with arith]. *)

Require Export Coq.Arith.PeanoNat.
Notation le_refl := Nat.le_refl (only parsing).
Notation le_trans := Nat.le_trans (only parsing).
Notation le_antisym := Nat.le_antisymm (only parsing).
Notation le_0_n := Nat.le_0_l (only parsing).
Notation le_Sn_0 := Nat.nle_succ_0 (only parsing).
Notation le_n_Sn := Nat.le_succ_diag_r (only parsing).
Notation le_Sn_n := Nat.nle_succ_diag_l (only parsing).
Notation le_pred_n := Nat.le_pred_l (only parsing).
Notation le_pred := Nat.pred_le_mono (only parsing).
Notation le_O_n := Nat.le_0_l (only parsing).
Notation le_Sn_O := Nat.nle_succ_0 (only parsing).

Lemma le_n_0_eq (n : nat) : n <= 0 -> 0 = n.
Proof. intros H. symmetry. apply Nat.le_0_r, H. Qed.

Notation le_n_O_eq := le_n_0_eq (only parsing).

Lemma le_Sn_le (n m : nat) : S n <= m -> n <= m.
Proof. exact (Nat.lt_le_incl n m). Qed.

Notation le_n_S := Peano.le_n_S (only parsing).
Notation le_S_n := Peano.le_S_n (only parsing).

Lemma le_elim_rel (P : nat -> nat -> Prop) :
  (forall p : nat, P 0 p) -> (forall p q : nat, p <= q -> P p q -> P (S p) (S q)) ->
  forall n m : nat, n <= m -> P n m.
Proof. intros H0 HS n. induction n as [|n IH]; intros [|m] H; auto using Peano.le_S_n. inversion H. Qed.

#[global] Hint Resolve Nat.le_trans : arith.
#[global] Hint Immediate Nat.le_antisymm : arith.
#[global] Hint Resolve Nat.le_0_l Nat.nle_succ_0 : arith.
#[global] Hint Immediate le_n_0_eq : arith.
#[global] Hint Resolve Peano.le_n_S Nat.le_succ_diag_r Nat.nle_succ_diag_l Nat.le_pred_l : arith.
#[global] Hint Immediate Peano.le_S_n : arith.
