(** The facts about [>] on natural numbers, and their hints for [auto with arith]. Since [n > m] unfolds to [m
    < n], each is a fact about [<] in disguise. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.Arith.Lt.
Require Import Coq.Arith.Plus.

Lemma gt_Sn_O (n : nat) : S n > 0.
Proof. apply Nat.lt_0_succ. Qed.

Lemma gt_Sn_n (n : nat) : S n > n.
Proof. apply Nat.lt_succ_diag_r. Qed.

Lemma gt_n_S (n m : nat) : n > m -> S n > S m.
Proof. apply Peano.le_n_S. Qed.

Lemma le_gt_S (n m : nat) : n <= m -> S m > n.
Proof. apply Peano.le_n_S. Qed.

Lemma gt_S_n (n m : nat) : S m > S n -> m > n.
Proof. apply Peano.le_S_n. Qed.

Lemma gt_S_le (n m : nat) : S m > n -> n <= m.
Proof. apply Peano.le_S_n. Qed.

Lemma gt_S (n m : nat) : S n > m -> n > m \/ m = n.
Proof. intros H. exact (le_lt_or_eq m n (Peano.le_S_n _ _ H)). Qed.

Lemma gt_pred (n m : nat) : m > S n -> Nat.pred m > n.
Proof. apply lt_pred. Qed.

Lemma gt_irrefl (n : nat) : ~ n > n.
Proof. apply Nat.lt_irrefl. Qed.

Lemma gt_asym (n m : nat) : n > m -> ~ m > n.
Proof. apply Nat.lt_asymm. Qed.

Lemma le_not_gt (n m : nat) : n <= m -> ~ n > m.
Proof. apply le_not_lt. Qed.

Lemma gt_not_le (n m : nat) : n > m -> ~ n <= m.
Proof. apply lt_not_le. Qed.

Lemma le_S_gt (n m : nat) : S n <= m -> m > n.
Proof. trivial. Qed.

Lemma gt_le_S (n m : nat) : m > n -> S n <= m.
Proof. trivial. Qed.

Lemma le_gt_trans (n m p : nat) : m <= n -> m > p -> n > p.
Proof. intros H1 H2. exact (Nat.lt_le_trans _ _ _ H2 H1). Qed.

Lemma gt_le_trans (n m p : nat) : n > m -> p <= m -> n > p.
Proof. intros H1 H2. exact (Nat.le_lt_trans _ _ _ H2 H1). Qed.

Lemma gt_trans (n m p : nat) : n > m -> m > p -> n > p.
Proof. intros H1 H2. exact (Nat.lt_trans _ _ _ H2 H1). Qed.

Lemma gt_trans_S (n m p : nat) : S n > m -> m > p -> n > p.
Proof. intros H. apply le_gt_trans, gt_S_le, H. Qed.

Lemma gt_0_eq (n : nat) : n > 0 \/ 0 = n.
Proof. destruct n as [|n]; [right; reflexivity|left; apply gt_Sn_O]. Qed.

Notation gt_O_eq := gt_0_eq (only parsing).

Lemma plus_gt_reg_l (n m p : nat) : p + n > p + m -> n > m.
Proof. apply plus_lt_reg_l. Qed.

Lemma plus_gt_compat_l (n m p : nat) : n > m -> p + n > p + m.
Proof. apply plus_lt_compat_l. Qed.

#[global] Hint Resolve gt_Sn_O gt_Sn_n gt_n_S : arith.
#[global] Hint Immediate gt_S_n gt_pred : arith.
#[global] Hint Resolve gt_irrefl gt_asym le_not_gt gt_not_le : arith.
#[global] Hint Immediate le_S_gt gt_S_le : arith.
#[global] Hint Resolve gt_le_S le_gt_S gt_trans_S le_gt_trans gt_le_trans plus_gt_compat_l : arith.
