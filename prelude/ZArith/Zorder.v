(** The order on integers under the old names, with the facts about [>] and [>=]. *)

Require Import Coq.Logic.Decidable.
Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.

Lemma Ztrichotomy_inf (n m : Z) : {n < m} + {n = m} + {n > m}.
Proof. unfold Z.lt, Z.gt. destruct (n ?= m) eqn:E; auto using Z.compare_eq. Defined.

Lemma Ztrichotomy (n m : Z) : n < m \/ n = m \/ n > m.
Proof. destruct (Ztrichotomy_inf n m) as [[H|H]|H]; auto. Qed.

Lemma dec_Zne (n m : Z) : decidable (Zne n m).
Proof. apply dec_not, Z.eq_decidable. Qed.

Lemma dec_Zgt (n m : Z) : decidable (n > m).
Proof. unfold decidable, Z.gt. destruct (n ?= m); auto; right; discriminate. Qed.

Lemma dec_Zge (n m : Z) : decidable (n >= m).
Proof. apply dec_not, Z.lt_decidable. Qed.

Lemma not_Zeq (n m : Z) : n <> m -> n < m \/ m < n.
Proof. exact (proj1 (Z.lt_gt_cases n m)). Qed.

Notation dec_eq := Z.eq_decidable (only parsing).
Notation dec_Zle := Z.le_decidable (only parsing).
Notation dec_Zlt := Z.lt_decidable (only parsing).
Notation Zgt_iff_lt := Z.gt_lt_iff (only parsing).
Notation Zge_iff_le := Z.ge_le_iff (only parsing).
Notation Zlt_asym := Z.lt_asymm (only parsing).
Notation Zlt_not_eq := Z.lt_neq (only parsing).
Notation Zlt_le_weak := Z.lt_le_incl (only parsing).
Notation Zle_antisym := Z.le_antisymm (only parsing).
Notation Zeq_le := Z.eq_le_incl (only parsing).
Notation Zle_or_lt := Z.le_gt_cases (only parsing).
Notation Zle_lt_or_eq_iff := Z.lt_eq_cases (only parsing).
Notation Zlt_succ := Z.lt_succ_diag_r (only parsing).
Notation Zlt_pred := Z.lt_pred_l (only parsing).
Notation Zle_succ := Z.le_succ_diag_r (only parsing).
Notation Zle_pred := Z.le_pred_l (only parsing).
Notation Zlt_lt_succ := Z.lt_lt_succ_r (only parsing).
Notation Zle_le_succ := Z.le_le_succ_r (only parsing).
Notation Zplus_lt_le_compat := Z.add_lt_le_mono (only parsing).
Notation Zplus_le_lt_compat := Z.add_le_lt_mono (only parsing).
Notation Zplus_le_compat := Z.add_le_mono (only parsing).
Notation Zplus_lt_compat := Z.add_lt_mono (only parsing).
Notation Zplus_le_0_compat := Z.add_nonneg_nonneg (only parsing).
Notation Zmult_le_0_compat := Z.mul_nonneg_nonneg (only parsing).
Notation Zmult_lt_0_compat := Z.mul_pos_pos (only parsing).
Notation Zmult_lt_O_compat := Z.mul_pos_pos (only parsing).
Notation Zlt_minus_simpl_swap := Z.lt_sub_pos (only parsing).

(** * Negations *)

Lemma Zle_not_lt (n m : Z) : n <= m -> ~ m < n.
Proof. exact (proj1 (Z.le_ngt n m)). Qed.

Lemma Zlt_not_le (n m : Z) : n < m -> ~ m <= n.
Proof. exact (proj1 (Z.lt_nge n m)). Qed.

Lemma Zle_not_gt (n m : Z) : n <= m -> ~ n > m.
Proof. trivial. Qed.

Lemma Znot_gt_le (n m : Z) : ~ n > m -> n <= m.
Proof. trivial. Qed.

Lemma Znot_lt_ge (n m : Z) : ~ n < m -> n >= m.
Proof. trivial. Qed.

Lemma Zgt_not_le (n m : Z) : n > m -> ~ n <= m.
Proof. intros G L. exact (L G). Qed.

Lemma Znot_ge_lt (n m : Z) : ~ n >= m -> n < m.
Proof. exact (proj1 (Z.lt_dne n m)). Qed.

Lemma Znot_le_gt (n m : Z) : ~ n <= m -> n > m.
Proof. intros H. apply Z.lt_gt, Z.nle_gt, H. Qed.

Lemma not_Zne (n m : Z) : ~ Zne n m -> n = m.
Proof. exact (proj1 (Z.eq_dne n m)). Qed.

(** * Order properties *)

Lemma Zle_lt_or_eq (n m : Z) : n <= m -> n < m \/ n = m.
Proof. exact (proj1 (Z.lt_eq_cases n m)). Qed.

Lemma Zgt_irrefl (n : Z) : ~ n > n.
Proof. exact (Z.le_refl n). Qed.

Lemma Zgt_asym (n m : Z) : n > m -> ~ m > n.
Proof. intros H. exact (Z.lt_le_incl _ _ (Z.gt_lt _ _ H)). Qed.

Lemma Zgt_trans (n m p : Z) : n > m -> m > p -> n > p.
Proof. intros H1 H2. exact (Z.lt_gt _ _ (Z.lt_trans _ _ _ (Z.gt_lt _ _ H2) (Z.gt_lt _ _ H1))). Qed.

Lemma Zge_trans (n m p : Z) : n >= m -> m >= p -> n >= p.
Proof. intros H1 H2. exact (Z.le_ge _ _ (Z.le_trans _ _ _ (Z.ge_le _ _ H2) (Z.ge_le _ _ H1))). Qed.

Lemma Zle_gt_trans (n m p : Z) : m <= n -> m > p -> n > p.
Proof. intros H1 H2. exact (Z.lt_gt _ _ (Z.lt_le_trans _ _ _ (Z.gt_lt _ _ H2) H1)). Qed.

Lemma Zgt_le_trans (n m p : Z) : n > m -> p <= m -> n > p.
Proof. intros H1 H2. exact (Z.lt_gt _ _ (Z.le_lt_trans _ _ _ H2 (Z.gt_lt _ _ H1))). Qed.

(** * Successors and predecessors *)

Lemma Zsucc_le_compat (n m : Z) : m <= n -> Z.succ m <= Z.succ n.
Proof. exact (proj1 (Z.succ_le_mono m n)). Qed.

Lemma Zsucc_lt_compat (n m : Z) : n < m -> Z.succ n < Z.succ m.
Proof. exact (proj1 (Z.succ_lt_mono n m)). Qed.

Lemma Zsucc_le_reg (n m : Z) : Z.succ m <= Z.succ n -> m <= n.
Proof. exact (proj2 (Z.succ_le_mono m n)). Qed.

Lemma Zsucc_lt_reg (n m : Z) : Z.succ n < Z.succ m -> n < m.
Proof. exact (proj2 (Z.succ_lt_mono n m)). Qed.

Lemma Zsucc_gt_compat (n m : Z) : m > n -> Z.succ m > Z.succ n.
Proof. intros H. apply Z.lt_gt, Zsucc_lt_compat, Z.gt_lt, H. Qed.

Lemma Zsucc_gt_reg (n m : Z) : Z.succ m > Z.succ n -> m > n.
Proof. intros H. apply Z.lt_gt, Zsucc_lt_reg, Z.gt_lt, H. Qed.

Lemma Zgt_succ (n : Z) : Z.succ n > n.
Proof. apply Z.lt_gt, Z.lt_succ_diag_r. Qed.

Lemma Znot_le_succ (n : Z) : ~ Z.succ n <= n.
Proof. apply Z.nle_succ_diag_l. Qed.

Lemma Zlt_le_succ (n m : Z) : n < m -> Z.succ n <= m.
Proof. exact (proj2 (Z.le_succ_l n m)). Qed.

Lemma Zlt_succ_le (n m : Z) : n < Z.succ m -> n <= m.
Proof. exact (proj1 (Z.lt_succ_r n m)). Qed.

Lemma Zle_lt_succ (n m : Z) : n <= m -> n < Z.succ m.
Proof. exact (proj2 (Z.lt_succ_r n m)). Qed.

Lemma Zgt_le_succ (n m : Z) : m > n -> Z.succ n <= m.
Proof. intros H. apply Zlt_le_succ, Z.gt_lt, H. Qed.

Lemma Zgt_succ_le (n m : Z) : Z.succ m > n -> n <= m.
Proof. intros H. apply Zlt_succ_le, Z.gt_lt, H. Qed.

Lemma Zle_gt_succ (n m : Z) : n <= m -> Z.succ m > n.
Proof. intros H. apply Z.lt_gt, Zle_lt_succ, H. Qed.

Lemma Zle_succ_gt (n m : Z) : Z.succ n <= m -> m > n.
Proof. intros H. apply Z.lt_gt, Z.le_succ_l, H. Qed.

Lemma Zle_succ_le (n m : Z) : Z.succ n <= m -> n <= m.
Proof. exact (Z.le_trans _ _ _ (Z.le_succ_diag_r n)). Qed.

Lemma Zlt_succ_pred (n m : Z) : Z.succ n < m -> n < Z.pred m.
Proof. exact (proj1 (Z.lt_succ_lt_pred n m)). Qed.

Lemma Zlt_0_le_0_pred (n : Z) : 0 < n -> 0 <= Z.pred n.
Proof. exact (proj1 (Z.lt_le_pred 0 n)). Qed.

Lemma Zgt_0_le_0_pred (n : Z) : n > 0 -> 0 <= Z.pred n.
Proof. intros H. apply Zlt_0_le_0_pred, Z.gt_lt, H. Qed.

Lemma Zgt_pos_0 (p : positive) : Z.pos p > 0.
Proof. reflexivity. Qed.

Lemma Zlt_neg_0 (p : positive) : Z.neg p < 0.
Proof. reflexivity. Qed.

Lemma Zle_neg_pos (p q : positive) : Z.neg p <= Z.pos q.
Proof. discriminate. Qed.

Lemma Zle_0_pos (p : positive) : 0 <= Z.pos p.
Proof. discriminate. Qed.

Lemma Zle_0_nat (n : nat) : 0 <= Z.of_nat n.
Proof. destruct n; discriminate. Qed.

(** * Addition *)

Lemma Zplus_le_compat_l (n m p : Z) : n <= m -> p + n <= p + m.
Proof. exact (proj1 (Z.add_le_mono_l n m p)). Qed.

Lemma Zplus_le_compat_r (n m p : Z) : n <= m -> n + p <= m + p.
Proof. exact (proj1 (Z.add_le_mono_r n m p)). Qed.

Lemma Zplus_lt_compat_l (n m p : Z) : n < m -> p + n < p + m.
Proof. exact (proj1 (Z.add_lt_mono_l n m p)). Qed.

Lemma Zplus_lt_compat_r (n m p : Z) : n < m -> n + p < m + p.
Proof. exact (proj1 (Z.add_lt_mono_r n m p)). Qed.

Lemma Zplus_le_reg_l (n m p : Z) : p + n <= p + m -> n <= m.
Proof. exact (proj2 (Z.add_le_mono_l n m p)). Qed.

Lemma Zplus_le_reg_r (n m p : Z) : n + p <= m + p -> n <= m.
Proof. exact (proj2 (Z.add_le_mono_r n m p)). Qed.

Lemma Zplus_lt_reg_l (n m p : Z) : p + n < p + m -> n < m.
Proof. exact (proj2 (Z.add_lt_mono_l n m p)). Qed.

Lemma Zplus_lt_reg_r (n m p : Z) : n + p < m + p -> n < m.
Proof. exact (proj2 (Z.add_lt_mono_r n m p)). Qed.

Lemma Zplus_gt_compat_l (n m p : Z) : n > m -> p + n > p + m.
Proof. unfold Z.gt. rewrite Z.add_compare_mono_l. trivial. Qed.

Lemma Zplus_gt_reg_l (n m p : Z) : p + n > p + m -> n > m.
Proof. unfold Z.gt. rewrite Z.add_compare_mono_l. trivial. Qed.

Lemma Zplus_gt_compat_r (n m p : Z) : n > m -> n + p > m + p.
Proof. unfold Z.gt. rewrite !(Z.add_comm _ p), Z.add_compare_mono_l. trivial. Qed.

Lemma Zplus_gt_reg_r (n m p : Z) : n + p > m + p -> n > m.
Proof. unfold Z.gt. rewrite !(Z.add_comm _ p), Z.add_compare_mono_l. trivial. Qed.

Lemma Zeq_plus_swap (n m p : Z) : n + p = m <-> n = m - p.
Proof. apply Z.add_move_r. Qed.

Lemma Zlt_0_minus_lt (n m : Z) : 0 < n - m -> m < n.
Proof. exact (proj1 (Z.lt_0_sub m n)). Qed.

Lemma Zle_0_minus_le (n m : Z) : 0 <= n - m -> m <= n.
Proof. exact (proj1 (Z.le_0_sub m n)). Qed.

Lemma Zle_minus_le_0 (n m : Z) : m <= n -> 0 <= n - m.
Proof. exact (proj2 (Z.le_0_sub m n)). Qed.

(** * Multiplication *)

Lemma Zmult_le_compat_l (n m p : Z) : n <= m -> 0 <= p -> p * n <= p * m.
Proof. intros H P. apply Z.mul_le_mono_nonneg_l; assumption. Qed.

Lemma Zmult_le_compat_r (n m p : Z) : n <= m -> 0 <= p -> n * p <= m * p.
Proof. intros H P. apply Z.mul_le_mono_nonneg_r; assumption. Qed.

Lemma Zmult_le_compat (n m p q : Z) : n <= p -> m <= q -> 0 <= n -> 0 <= m -> n * m <= p * q.
Proof. intros H1 H2 P Q. apply Z.mul_le_mono_nonneg; assumption. Qed.

Lemma Zmult_lt_compat (n m p q : Z) : 0 <= n < p -> 0 <= m < q -> n * m < p * q.
Proof. intros [P H1] [Q H2]. apply Z.mul_lt_mono_nonneg; assumption. Qed.

Lemma Zmult_lt_compat_l (n m p : Z) : 0 < p -> n < m -> p * n < p * m.
Proof. intros P. exact (proj1 (Z.mul_lt_mono_pos_l p n m P)). Qed.

Lemma Zmult_lt_compat_r (n m p : Z) : 0 < p -> n < m -> n * p < m * p.
Proof. intros P. exact (proj1 (Z.mul_lt_mono_pos_r p n m P)). Qed.

Lemma Zmult_lt_reg_r (n m p : Z) : 0 < p -> n * p < m * p -> n < m.
Proof. intros P. exact (proj2 (Z.mul_lt_mono_pos_r p n m P)). Qed.

Lemma Zmult_lt_0_le_compat_r (n m p : Z) : 0 < p -> n <= m -> n * p <= m * p.
Proof. intros P. exact (proj1 (Z.mul_le_mono_pos_r n m p P)). Qed.

Lemma Zmult_lt_0_le_reg_r (n m p : Z) : 0 < p -> n * p <= m * p -> n <= m.
Proof. intros P. exact (proj2 (Z.mul_le_mono_pos_r n m p P)). Qed.

Lemma Zmult_le_reg_r (n m p : Z) : p > 0 -> n * p <= m * p -> n <= m.
Proof. intros P. apply Zmult_lt_0_le_reg_r, Z.gt_lt, P. Qed.

Lemma Zmult_gt_0_le_compat_r (n m p : Z) : p > 0 -> n <= m -> n * p <= m * p.
Proof. intros P. apply Zmult_lt_0_le_compat_r, Z.gt_lt, P. Qed.

Lemma Zmult_gt_0_lt_compat_l (n m p : Z) : p > 0 -> n < m -> p * n < p * m.
Proof. intros P. apply Zmult_lt_compat_l, Z.gt_lt, P. Qed.

Lemma Zmult_gt_0_lt_compat_r (n m p : Z) : p > 0 -> n < m -> n * p < m * p.
Proof. intros P. apply Zmult_lt_compat_r, Z.gt_lt, P. Qed.

Lemma Zmult_gt_0_lt_reg_r (n m p : Z) : p > 0 -> n * p < m * p -> n < m.
Proof. intros P. apply Zmult_lt_reg_r, Z.gt_lt, P. Qed.

Lemma Zmult_gt_compat_l (n m p : Z) : p > 0 -> n > m -> p * n > p * m.
Proof. intros P H. apply Z.lt_gt, Zmult_lt_compat_l; apply Z.gt_lt; assumption. Qed.

Lemma Zmult_gt_compat_r (n m p : Z) : p > 0 -> n > m -> n * p > m * p.
Proof. intros P H. apply Z.lt_gt, Zmult_lt_compat_r; apply Z.gt_lt; assumption. Qed.

Lemma Zmult_ge_compat_l (n m p : Z) : n >= m -> p >= 0 -> p * n >= p * m.
Proof. intros H P. apply Z.le_ge, Zmult_le_compat_l; apply Z.ge_le; assumption. Qed.

Lemma Zmult_ge_compat_r (n m p : Z) : n >= m -> p >= 0 -> n * p >= m * p.
Proof. intros H P. apply Z.le_ge, Zmult_le_compat_r; apply Z.ge_le; assumption. Qed.

Lemma Zmult_ge_compat (n m p q : Z) : n >= p -> m >= q -> p >= 0 -> q >= 0 -> n * m >= p * q.
Proof. intros H1 H2 P Q. apply Z.le_ge, Zmult_le_compat; apply Z.ge_le; assumption. Qed.

Lemma Zmult_gt_0_compat (n m : Z) : n > 0 -> m > 0 -> n * m > 0.
Proof. destruct n, m; trivial; discriminate. Qed.

Lemma Zmult_lt_0_reg_r (n m : Z) : 0 < n -> 0 < m * n -> 0 < m.
Proof. intros P. exact (proj1 (Z.mul_pos_cancel_r m n P)). Qed.
