(** The old names of the facts about addition of natural numbers, and their hints for [auto with arith]. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.Arith.Lt.
Notation plus_0_l := Nat.add_0_l (only parsing).
Notation plus_0_r := Nat.add_0_r (only parsing).
Notation plus_comm := Nat.add_comm (only parsing).
Notation plus_assoc := Nat.add_assoc (only parsing).
Notation plus_permute := Nat.add_shuffle3 (only parsing).
Notation plus_le_compat := Nat.add_le_mono (only parsing).
Notation le_plus_l := Nat.le_add_r (only parsing).
Notation plus_lt_le_compat := Nat.add_lt_le_mono (only parsing).
Notation plus_le_lt_compat := Nat.add_le_lt_mono (only parsing).
Notation plus_lt_compat := Nat.add_lt_mono (only parsing).
Notation plus_permute_2_in_4 := Nat.add_shuffle1 (only parsing).
Notation succ_plus_discr := Nat.succ_add_discr (only parsing).
Notation tail_plus := Nat.tail_add (only parsing).

Lemma plus_Snm_nSm (n m : nat) : S n + m = n + S m.
Proof. apply Nat.add_succ_comm. Qed.

Lemma plus_assoc_reverse (n m p : nat) : n + m + p = n + (m + p).
Proof. symmetry. apply Nat.add_assoc. Qed.

Lemma plus_reg_l (n m p : nat) : p + n = p + m -> n = m.
Proof. exact (proj1 (Nat.add_cancel_l n m p)). Qed.

Lemma plus_le_reg_l (n m p : nat) : p + n <= p + m -> n <= m.
Proof. exact (proj2 (Nat.add_le_mono_l n m p)). Qed.

Lemma plus_lt_reg_l (n m p : nat) : p + n < p + m -> n < m.
Proof. exact (proj2 (Nat.add_lt_mono_l n m p)). Qed.

Lemma plus_le_compat_l (n m p : nat) : n <= m -> p + n <= p + m.
Proof. exact (proj1 (Nat.add_le_mono_l n m p)). Qed.

Lemma plus_le_compat_r (n m p : nat) : n <= m -> n + p <= m + p.
Proof. exact (proj1 (Nat.add_le_mono_r n m p)). Qed.

Lemma plus_lt_compat_l (n m p : nat) : n < m -> p + n < p + m.
Proof. exact (proj1 (Nat.add_lt_mono_l n m p)). Qed.

Lemma plus_lt_compat_r (n m p : nat) : n < m -> n + p < m + p.
Proof. exact (proj1 (Nat.add_lt_mono_r n m p)). Qed.

Lemma le_plus_r (n m : nat) : m <= n + m.
Proof. apply Nat.le_add_l. Qed.

Lemma le_plus_trans (n m p : nat) : n <= m -> n <= m + p.
Proof. intros H. exact (Nat.le_trans _ _ _ H (Nat.le_add_r m p)). Qed.

Lemma lt_plus_trans (n m p : nat) : n < m -> n < m + p.
Proof. apply Nat.lt_lt_add_r. Qed.

Lemma plus_is_O (n m : nat) : n + m = 0 -> n = 0 /\ m = 0.
Proof. exact (proj1 (Nat.eq_add_0 n m)). Qed.

Lemma plus_is_one (m n : nat) : m + n = 1 -> {m = 0 /\ n = 1} + {m = 1 /\ n = 0}.
Proof.
  destruct m as [|m]; [auto|]. intros H. right. apply eq_add_S, plus_is_O in H. destruct H as [-> ->]. auto.
Defined.

Lemma n_SSn (n : nat) : n <> S (S n).
Proof. exact (Nat.succ_add_discr 1 n). Qed.

Lemma n_SSSn (n : nat) : n <> S (S (S n)).
Proof. exact (Nat.succ_add_discr 2 n). Qed.

Lemma n_SSSSn (n : nat) : n <> S (S (S (S n))).
Proof. exact (Nat.succ_add_discr 3 n). Qed.

Lemma plus_tail_plus (n m : nat) : n + m = Nat.tail_add n m.
Proof. symmetry. apply Nat.tail_add_spec. Qed.

#[global] Hint Immediate Nat.add_comm : arith.
#[global] Hint Resolve Nat.add_assoc plus_assoc_reverse plus_le_compat_l plus_le_compat_r Nat.le_add_r
  le_plus_r le_plus_trans : arith.
#[global] Hint Immediate lt_plus_trans : arith.
#[global] Hint Resolve plus_lt_compat_l plus_lt_compat_r : arith.
