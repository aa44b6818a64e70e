(** The old names of the facts about subtraction of natural numbers, and their hints for [auto with arith]. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.Arith.Lt.
Require Import Coq.Arith.Plus.
Notation minus_diag := Nat.sub_diag (only parsing).
Notation minus_le_compat_r := Nat.sub_le_mono_r (only parsing).
Notation minus_le_compat_l := Nat.sub_le_mono_l (only parsing).
Notation le_minus := Nat.le_sub_l (only parsing).
Notation lt_minus := Nat.sub_lt (only parsing).

Lemma minus_n_O (n : nat) : n = n - 0.
Proof. symmetry. apply Nat.sub_0_r. Qed.

Lemma minus_Sn_m (n m : nat) : m <= n -> S (n - m) = S n - m.
Proof. intros H. symmetry. apply Nat.sub_succ_l, H. Qed.

Lemma pred_of_minus (n : nat) : Nat.pred n = n - 1.
Proof. symmetry. apply Nat.sub_1_r. Qed.

Lemma minus_diag_reverse (n : nat) : 0 = n - n.
Proof. symmetry. apply Nat.sub_diag. Qed.

Lemma minus_n_n (n : nat) : 0 = n - n.
Proof. symmetry. apply Nat.sub_diag. Qed.

Lemma minus_plus_simpl_l_reverse (n m p : nat) : n - m = p + n - (p + m).
Proof. induction p as [|p IH]; [reflexivity|exact IH]. Qed.

Lemma plus_minus (n m p : nat) : n = m + p -> p = n - m.
Proof. intros H. symmetry. apply Nat.add_sub_eq_l. symmetry. exact H. Qed.

Lemma minus_plus (n m : nat) : n + m - n = m.
Proof. rewrite Nat.add_comm. apply Nat.add_sub. Qed.

Lemma le_plus_minus_r (n m : nat) : n <= m -> n + (m - n) = m.
Proof. rewrite Nat.add_comm. apply Nat.sub_add. Qed.

Lemma le_plus_minus (n m : nat) : n <= m -> m = n + (m - n).
Proof. intros H. symmetry. apply le_plus_minus_r, H. Qed.

Lemma lt_O_minus_lt (n m : nat) : 0 < n - m -> m < n.
Proof. exact (proj2 (Nat.lt_add_lt_sub_r 0 n m)). Qed.

Lemma not_le_minus_0 (n m : nat) : ~ m <= n -> n - m = 0.
Proof. intros H. apply Nat.sub_0_le, Nat.lt_le_incl, Nat.nle_gt, H. Qed.

#[global] Hint Resolve minus_n_O minus_Sn_m minus_diag_reverse minus_plus_simpl_l_reverse : arith.
#[global] Hint Immediate plus_minus : arith.
#[global] Hint Resolve minus_plus le_plus_minus le_plus_minus_r Nat.sub_lt : arith.
#[global] Hint Immediate lt_O_minus_lt : arith.
