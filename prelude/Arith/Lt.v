(** The old names of the facts about [<] on natural numbers, and their hints for [auto with arith]. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.Arith.Le.
Notation lt_irrefl := Nat.lt_irrefl (only parsing).
Notation lt_asym := Nat.lt_asymm (only parsing).
Notation lt_0_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_0 := Nat.nlt_0_r (only parsing).
Notation lt_n_Sn := Nat.lt_succ_diag_r (only parsing).
Notation lt_S := Nat.lt_lt_succ_r (only parsing).
Notation lt_trans := Nat.lt_trans (only parsing).
Notation lt_le_trans := Nat.lt_le_trans (only parsing).
Notation le_lt_trans := Nat.le_lt_trans (only parsing).
Notation le_lt_or_eq_iff := Nat.lt_eq_cases (only parsing).
Notation lt_le_weak := Nat.lt_le_incl (only parsing).
Notation le_or_lt := Nat.le_gt_cases (only parsing).
Notation lt_O_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_O := Nat.nlt_0_r (only parsing).

Lemma lt_le_S (n m : nat) : n < m -> S n <= m.
Proof. trivial. Qed.

Lemma lt_n_Sm_le (n m : nat) : n < S m -> n <= m.
Proof. apply Peano.le_S_n. Qed.

Lemma lt_S_n (n m : nat) : S n < S m -> n < m.
Proof. apply Peano.le_S_n. Qed.

Lemma le_lt_n_Sm (n m : nat) : n <= m -> n < S m.
Proof. apply Peano.le_n_S. Qed.

Lemma lt_n_S (n m : nat) : n < m -> S n < S m.
Proof. apply Peano.le_n_S. Qed.

Lemma le_not_lt (n m : nat) : n <= m -> ~ m < n.
Proof. exact (proj1 (Nat.le_ngt n m)). Qed.

Lemma lt_not_le (n m : nat) : n < m -> ~ m <= n.
Proof. exact (proj1 (Nat.lt_nge n m)). Qed.

Lemma neq_0_lt (n : nat) : 0 <> n -> 0 < n.
Proof. intros H. apply Nat.neq_0_lt_0, not_eq_sym, H. Qed.

Lemma lt_0_neq (n : nat) : 0 < n -> 0 <> n.
Proof. apply Nat.lt_neq. Qed.

Notation neq_O_lt := neq_0_lt (only parsing).
Notation lt_O_neq := lt_0_neq (only parsing).

Lemma S_pred (n m : nat) : m < n -> n = S (Nat.pred n).
Proof. intros H. symmetry. exact (Nat.lt_succ_pred m n H). Qed.

Lemma S_pred_pos (n : nat) : 0 < n -> n = S (Nat.pred n).
Proof. apply S_pred. Qed.

Lemma lt_pred (n m : nat) : S n < m -> n < Nat.pred m.
Proof. exact (proj1 (Nat.lt_succ_lt_pred n m)). Qed.

Lemma lt_pred_n_n (n : nat) : 0 < n -> Nat.pred n < n.
Proof. intros H. apply Nat.lt_pred_l, Nat.neq_0_lt_0, H. Qed.

Lemma le_lt_or_eq (n m : nat) : n <= m -> n < m \/ n = m.
Proof. exact (proj1 (Nat.lt_eq_cases n m)). Qed.

Lemma nat_total_order (n m : nat) : n <> m -> n < m \/ m < n.
Proof. exact (proj1 (Nat.lt_gt_cases n m)). Qed.

#[global] Hint Resolve Nat.lt_irrefl Nat.lt_0_succ Nat.nlt_0_r : arith.
#[global] Hint Immediate lt_le_S lt_n_Sm_le le_lt_n_Sm le_not_lt lt_not_le neq_0_lt lt_0_neq : arith.
#[global] Hint Resolve Nat.lt_succ_diag_r Nat.lt_lt_succ_r lt_n_S : arith.
#[global] Hint Immediate lt_S_n lt_pred : arith.
#[global] Hint Resolve lt_pred_n_n Nat.lt_trans Nat.lt_le_trans Nat.le_lt_trans : arith.
#[global] Hint Immediate Nat.lt_le_incl : arith.
