(** The old names of the facts about multiplication of natural numbers, and their hints for [auto with arith].
    *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.Arith.Minus.
Notation mult_0_l := Nat.mul_0_l (only parsing).
Notation mult_0_r := Nat.mul_0_r (only parsing).
Notation mult_1_l := Nat.mul_1_l (only parsing).
Notation mult_1_r := Nat.mul_1_r (only parsing).
Notation mult_comm := Nat.mul_comm (only parsing).
Notation mult_plus_distr_r := Nat.mul_add_distr_r (only parsing).
Notation mult_plus_distr_l := Nat.mul_add_distr_l (only parsing).
Notation mult_minus_distr_r := Nat.mul_sub_distr_r (only parsing).
Notation mult_minus_distr_l := Nat.mul_sub_distr_l (only parsing).
Notation mult_assoc := Nat.mul_assoc (only parsing).
Notation mult_succ_l := Nat.mul_succ_l (only parsing).
Notation mult_succ_r := Nat.mul_succ_r (only parsing).
Notation mult_le_compat_l := Nat.mul_le_mono_l (only parsing).
Notation mult_le_compat_r := Nat.mul_le_mono_r (only parsing).
Notation mult_le_compat := Nat.mul_le_mono (only parsing).
Notation tail_mult := Nat.tail_mul (only parsing).

Lemma mult_assoc_reverse (n m p : nat) : n * m * p = n * (m * p).
Proof. symmetry. apply Nat.mul_assoc. Qed.

Lemma mult_is_O (n m : nat) : n * m = 0 -> n = 0 \/ m = 0.
Proof. exact (proj1 (Nat.eq_mul_0 n m)). Qed.

Lemma mult_is_one (n m : nat) : n * m = 1 -> n = 1 /\ m = 1.
Proof. exact (proj1 (Nat.eq_mul_1 n m)). Qed.

Lemma mult_O_le (n m : nat) : m = 0 \/ n <= m * n.
Proof. destruct m as [|m]; [left; reflexivity|right; apply Nat.le_add_r]. Qed.

Lemma mult_lt_compat_l (n m p : nat) : n < m -> 0 < p -> p * n < p * m.
Proof. intros H P. exact (proj1 (Nat.mul_lt_mono_pos_l p n m P) H). Qed.

Lemma mult_lt_compat_r (n m p : nat) : n < m -> 0 < p -> n * p < m * p.
Proof. intros H P. exact (proj1 (Nat.mul_lt_mono_pos_r p n m P) H). Qed.

Lemma mult_S_lt_compat_l (n m p : nat) : m < p -> S n * m < S n * p.
Proof. intros H. exact (mult_lt_compat_l m p (S n) H (Nat.lt_0_succ n)). Qed.

Lemma mult_S_le_reg_l (n m p : nat) : S n * m <= S n * p -> m <= p.
Proof. exact (proj2 (Nat.mul_le_mono_pos_l m p (S n) (Nat.lt_0_succ n))). Qed.

Lemma odd_even_lem (p q : nat) : 2 * p + 1 <> 2 * q.
Proof. intros E. apply (Nat.Even_Odd_False (2 * q)); [exists q|exists p]; auto. Qed.

Lemma mult_tail_mult (n m : nat) : n * m = Nat.tail_mul n m.
Proof. symmetry. apply Nat.tail_mul_spec. Qed.

#[global] Hint Resolve Nat.mul_1_l Nat.mul_1_r Nat.mul_comm Nat.mul_add_distr_r Nat.mul_sub_distr_r
  Nat.mul_sub_distr_l mult_assoc_reverse Nat.mul_assoc mult_O_le Nat.mul_le_mono_l mult_S_lt_compat_l : arith.
