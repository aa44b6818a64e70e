(** The ring operations and the order on integers. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Numbers.BinNums.
Require Import Coq.Numbers.Integer.ZDef.
Require Import Coq.Numbers.Integer.ZRing.
Require Import Coq.Numbers.Integer.ZOrder.
Local Open Scope Z_scope.

Lemma add_lt_mono_l (n m p : Z) : n < m <-> p + n < p + m.
Proof. unfold lt. rewrite add_compare_mono_l. apply iff_refl. Qed.

Lemma le_exists_sub (n m : Z) : n <= m -> exists p : Z, m = p + n /\ 0 <= p.
Proof.
  intros H. exists (m - n). split; [symmetry; apply sub_add|]. apply compare_ge_iff. rewrite <- compare_sub.
  apply compare_ge_iff, H.
Qed.

Lemma mul_pos_pos (n m : Z) : 0 < n -> 0 < m -> 0 < n * m.
Proof. destruct n, m; trivial; discriminate. Qed.

(** * Addition *)

Lemma add_0_r (n : Z) : n + 0 = n.
Proof. rewrite add_comm. apply add_0_l. Qed.

Lemma add_succ_r (n m : Z) : n + succ m = succ (n + m).
Proof. rewrite (add_comm n m), add_comm. apply add_succ_l. Qed.

Lemma add_succ_comm (n m : Z) : succ n + m = n + succ m.
Proof. rewrite add_succ_r. apply add_succ_l. Qed.

Lemma add_1_l (n : Z) : 1 + n = succ n.
Proof. generalize (add_succ_l 0 n). rewrite add_0_l. trivial. Qed.

Lemma add_1_r (n : Z) : n + 1 = succ n.
Proof. rewrite add_comm. apply add_1_l. Qed.

Lemma add_shuffle0 (n m p : Z) : n + m + p = n + p + m.
Proof. rewrite <- !add_assoc, (add_comm m p). reflexivity. Qed.

Lemma add_shuffle1 (n m p q : Z) : n + m + (p + q) = n + p + (m + q).
Proof. rewrite !add_assoc, (add_shuffle0 n m p). reflexivity. Qed.

Lemma add_shuffle2 (n m p q : Z) : n + m + (p + q) = n + q + (m + p).
Proof. rewrite (add_comm p q). apply add_shuffle1. Qed.

Lemma add_shuffle3 (n m p : Z) : n + (m + p) = m + (n + p).
Proof. rewrite !add_assoc, (add_comm n m). reflexivity. Qed.

Lemma add_cancel_l (n m p : Z) : p + n = p + m <-> n = m.
Proof. apply (increasing_eq_iff (fun x => p + x)). intros a b. exact (proj1 (add_lt_mono_l a b p)). Qed.

Lemma add_cancel_r (n m p : Z) : n + p = m + p <-> n = m.
Proof. rewrite (add_comm n), (add_comm m). apply add_cancel_l. Qed.

(** * Addition and the order *)

Lemma add_le_mono_l (n m p : Z) : n <= m <-> p + n <= p + m.
Proof. apply lt_iff_le_iff, add_lt_mono_l. Qed.

Lemma add_lt_mono_r (n m p : Z) : n < m <-> n + p < m + p.
Proof. rewrite (add_comm n), (add_comm m). apply add_lt_mono_l. Qed.

Lemma add_le_mono_r (n m p : Z) : n <= m <-> n + p <= m + p.
Proof. apply lt_iff_le_iff, add_lt_mono_r. Qed.

Lemma add_le_mono (n m p q : Z) : n <= m -> p <= q -> n + p <= m + q.
Proof.
  intros H1 H2. exact (le_trans _ _ _ (proj1 (add_le_mono_r n m p) H1) (proj1 (add_le_mono_l p q m) H2)).
Qed.

Lemma add_lt_le_mono (n m p q : Z) : n < m -> p <= q -> n + p < m + q.
Proof.
  intros H1 H2. exact (lt_le_trans _ _ _ (proj1 (add_lt_mono_r n m p) H1) (proj1 (add_le_mono_l p q m) H2)).
Qed.

Lemma add_le_lt_mono (n m p q : Z) : n <= m -> p < q -> n + p < m + q.
Proof. intros H1 H2. rewrite (add_comm n), (add_comm m). apply add_lt_le_mono; assumption. Qed.

Lemma add_lt_mono (n m p q : Z) : n < m -> p < q -> n + p < m + q.
Proof. intros H1 H2. apply add_lt_le_mono; [|apply lt_le_incl]; assumption. Qed.

Lemma add_pos_pos (n m : Z) : 0 < n -> 0 < m -> 0 < n + m.
Proof. exact (add_lt_mono 0 n 0 m). Qed.

Lemma add_pos_nonneg (n m : Z) : 0 < n -> 0 <= m -> 0 < n + m.
Proof. exact (add_lt_le_mono 0 n 0 m). Qed.

Lemma add_nonneg_pos (n m : Z) : 0 <= n -> 0 < m -> 0 < n + m.
Proof. exact (add_le_lt_mono 0 n 0 m). Qed.

Lemma add_nonneg_nonneg (n m : Z) : 0 <= n -> 0 <= m -> 0 <= n + m.
Proof. exact (add_le_mono 0 n 0 m). Qed.

Lemma lt_add_pos_l (n m : Z) : 0 < n -> m < n + m.
Proof. generalize (proj1 (add_lt_mono_r 0 n m)). rewrite add_0_l. trivial. Qed.

Lemma lt_add_pos_r (n m : Z) : 0 < n -> m < m + n.
Proof. rewrite add_comm. apply lt_add_pos_l. Qed.

Lemma le_lt_add_lt (n m p q : Z) : n <= m -> p + m < q + n -> p < q.
Proof. intros H1 H2. apply lt_nge. intros H. exact (proj1 (lt_nge _ _) H2 (add_le_mono _ _ _ _ H H1)). Qed.

Lemma lt_le_add_lt (n m p q : Z) : n < m -> p + m <= q + n -> p < q.
Proof. intros H1 H2. apply lt_nge. intros H. exact (proj1 (le_ngt _ _) H2 (add_le_lt_mono _ _ _ _ H H1)). Qed.

Lemma le_le_add_le (n m p q : Z) : n <= m -> p + m <= q + n -> p <= q.
Proof. intros H1 H2. apply le_ngt. intros H. exact (proj1 (le_ngt _ _) H2 (add_lt_le_mono _ _ _ _ H H1)). Qed.

Lemma add_lt_cases (n m p q : Z) : n + m < p + q -> n < p \/ m < q.
Proof.
  intros H. destruct (lt_ge_cases n p) as [L|G]; [left; exact L|right].
  rewrite (add_comm n), (add_comm p) in H. exact (le_lt_add_lt _ _ _ _ G H).
Qed.

Lemma add_le_cases (n m p q : Z) : n + m <= p + q -> n <= p \/ m <= q.
Proof.
  intros H. destruct (le_ge_cases n p) as [L|G]; [left; exact L|right].
  rewrite (add_comm n), (add_comm p) in H. exact (le_le_add_le _ _ _ _ G H).
Qed.

Lemma add_neg_cases (n m : Z) : n + m < 0 -> n < 0 \/ m < 0.
Proof. exact (add_lt_cases n m 0 0). Qed.

Lemma add_pos_cases (n m : Z) : 0 < n + m -> 0 < n \/ 0 < m.
Proof. exact (add_lt_cases 0 0 n m). Qed.

Lemma add_nonpos_cases (n m : Z) : n + m <= 0 -> n <= 0 \/ m <= 0.
Proof. exact (add_le_cases n m 0 0). Qed.

Lemma add_nonneg_cases (n m : Z) : 0 <= n + m -> 0 <= n \/ 0 <= m.
Proof. exact (add_le_cases 0 0 n m). Qed.

Lemma lt_exists_sub (n m : Z) : n < m -> exists p : Z, m = p + n /\ 0 < p.
Proof.
  intros H. destruct (le_exists_sub n m (lt_le_incl n m H)) as [p [-> _]]. exists p. split; [reflexivity|].
  exact (proj2 (add_lt_mono_r 0 p n) H).
Qed.

(** * Multiplication *)

Lemma mul_0_r (n : Z) : n * 0 = 0.
Proof. rewrite mul_comm. apply mul_0_l. Qed.

Lemma mul_1_r (n : Z) : n * 1 = n.
Proof. rewrite mul_comm. apply mul_1_l. Qed.

Lemma mul_add_distr_l (n m p : Z) : n * (m + p) = n * m + n * p.
Proof. rewrite !(mul_comm n). apply mul_add_distr_r. Qed.

Lemma mul_succ_l (n m : Z) : succ n * m = n * m + m.
Proof. rewrite <- add_1_r, mul_add_distr_r, mul_1_l. reflexivity. Qed.

Lemma mul_succ_r (n m : Z) : n * succ m = n * m + n.
Proof. rewrite !(mul_comm n). apply mul_succ_l. Qed.

Lemma mul_2_l (n : Z) : 2 * n = n + n.
Proof. generalize (mul_succ_l 1 n). rewrite mul_1_l. trivial. Qed.

Lemma mul_shuffle0 (n m p : Z) : n * m * p = n * p * m.
Proof. rewrite <- !mul_assoc, (mul_comm m p). reflexivity. Qed.

Lemma mul_shuffle1 (n m p q : Z) : n * m * (p * q) = n * p * (m * q).
Proof. rewrite !mul_assoc, (mul_shuffle0 n m p). reflexivity. Qed.

Lemma mul_shuffle2 (n m p q : Z) : n * m * (p * q) = n * q * (m * p).
Proof. rewrite (mul_comm p q). apply mul_shuffle1. Qed.

Lemma mul_shuffle3 (n m p : Z) : n * (m * p) = m * (n * p).
Proof. rewrite !mul_assoc, (mul_comm n m). reflexivity. Qed.

(** * Multiplication and the order *)

Lemma mul_lt_mono_pos_l (p n m : Z) : 0 < p -> n < m <-> p * n < p * m.
Proof.
  intros P. apply (increasing_lt_iff (fun x => p * x)). intros a b H.
  destruct (lt_exists_sub a b H) as [k [-> K]]. rewrite mul_add_distr_l.
  apply lt_add_pos_l, mul_pos_pos; assumption.
Qed.

Lemma mul_lt_mono_pos_r (p n m : Z) : 0 < p -> n < m <-> n * p < m * p.
Proof. rewrite !(mul_comm _ p). apply mul_lt_mono_pos_l. Qed.

Lemma mul_le_mono_pos_l (n m p : Z) : 0 < p -> n <= m <-> p * n <= p * m.
Proof. intros P. apply lt_iff_le_iff, mul_lt_mono_pos_l, P. Qed.

Lemma mul_le_mono_pos_r (n m p : Z) : 0 < p -> n <= m <-> n * p <= m * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_pos_l. Qed.

Lemma mul_neg_pos (n m : Z) : n < 0 -> 0 < m -> n * m < 0.
Proof. intros H1 H2. exact (proj1 (mul_lt_mono_pos_r m n 0 H2) H1). Qed.

Lemma mul_pos_neg (n m : Z) : 0 < n -> m < 0 -> n * m < 0.
Proof. intros H1 H2. rewrite mul_comm. apply mul_neg_pos; assumption. Qed.

Lemma mul_lt_mono_neg_l (p n m : Z) : p < 0 -> n < m <-> p * m < p * n.
Proof.
  intros P. assert (D : forall a b : Z, a < b -> p * b < p * a).
  { intros a b H. destruct (lt_exists_sub a b H) as [k [-> K]]. rewrite mul_add_distr_l.
    exact (proj1 (add_lt_mono_r _ 0 (p * a)) (mul_neg_pos p k P K)). }
  split; [apply D|]. intros H.
  destruct (lt_total n m) as [L|[E|G]]; [exact L| |destruct (lt_asymm _ _ H (D m n G))]. rewrite E in H.
  destruct (lt_irrefl _ H).
Qed.

Lemma mul_lt_mono_neg_r (p n m : Z) : p < 0 -> n < m <-> m * p < n * p.
Proof. rewrite !(mul_comm _ p). apply mul_lt_mono_neg_l. Qed.

Lemma mul_le_mono_neg_l (n m p : Z) : p < 0 -> n <= m <-> p * m <= p * n.
Proof. intros P. apply lt_iff_le_iff, mul_lt_mono_neg_l, P. Qed.

Lemma mul_le_mono_neg_r (n m p : Z) : p < 0 -> n <= m <-> m * p <= n * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_neg_l. Qed.

Lemma mul_neg_neg (n m : Z) : n < 0 -> m < 0 -> 0 < n * m.
Proof. intros H1 H2. exact (proj1 (mul_lt_mono_neg_r m n 0 H2) H1). Qed.

Lemma mul_le_mono_nonneg_l (n m p : Z) : 0 <= p -> n <= m -> p * n <= p * m.
Proof.
  intros P H. apply lt_eq_cases in P.
  destruct P as [P| <-]; [exact (proj1 (mul_le_mono_pos_l n m p P) H)|exact (le_refl 0)].
Qed.

Lemma mul_le_mono_nonpos_l (n m p : Z) : p <= 0 -> n <= m -> p * m <= p * n.
Proof.
  intros P H. apply lt_eq_cases in P.
  destruct P as [P| ->]; [exact (proj1 (mul_le_mono_neg_l n m p P) H)|exact (le_refl 0)].
Qed.

Lemma mul_le_mono_nonneg_r (n m p : Z) : 0 <= p -> n <= m -> n * p <= m * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_nonneg_l. Qed.

Lemma mul_le_mono_nonpos_r (n m p : Z) : p <= 0 -> n <= m -> m * p <= n * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_nonpos_l. Qed.

Lemma mul_nonneg_nonneg (n m : Z) : 0 <= n -> 0 <= m -> 0 <= n * m.
Proof. intros H1 H2. exact (mul_le_mono_nonneg_r 0 n m H2 H1). Qed.

Lemma mul_le_mono_nonneg (n m p q : Z) : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
Proof.
  intros N H1 P H2. apply (le_trans _ (n * q)); [apply mul_le_mono_nonneg_l; assumption|].
  exact (mul_le_mono_nonneg_r n m q (le_trans _ _ _ P H2) H1).
Qed.

Lemma mul_lt_mono_nonneg (n m p q : Z) : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
Proof.
  intros N H1 P H2.
  apply (le_lt_trans _ (n * q)); [exact (mul_le_mono_nonneg_l p q n N (lt_le_incl _ _ H2))|].
  exact (proj1 (mul_lt_mono_pos_r q n m (le_lt_trans _ _ _ P H2)) H1).
Qed.

Lemma mul_cancel_l (n m p : Z) : p <> 0 -> p * n = p * m <-> n = m.
Proof.
  intros P. split; intros E; [|rewrite E; reflexivity]. apply lt_gt_cases in P.
  destruct P as [P|P]; apply le_antisymm.
  - apply (proj2 (mul_le_mono_neg_l n m p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_neg_l m n p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_pos_l n m p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_pos_l m n p P)). rewrite E. apply le_refl.
Qed.

Lemma mul_cancel_r (n m p : Z) : p <> 0 -> n * p = m * p <-> n = m.
Proof. rewrite !(mul_comm _ p). apply mul_cancel_l. Qed.

Lemma mul_id_l (n m : Z) : m <> 0 -> n * m = m <-> n = 1.
Proof. generalize (mul_cancel_r n 1 m). rewrite mul_1_l. trivial. Qed.

Lemma mul_id_r (n m : Z) : n <> 0 -> n * m = n <-> m = 1.
Proof. generalize (mul_cancel_l m 1 n). rewrite mul_1_r. trivial. Qed.

Lemma eq_mul_0_l (n m : Z) : n * m = 0 -> m <> 0 -> n = 0.
Proof. intros E N. exact (proj1 (mul_cancel_r n 0 m N) E). Qed.

Lemma eq_mul_0_r (n m : Z) : n * m = 0 -> n <> 0 -> m = 0.
Proof. rewrite mul_comm. apply eq_mul_0_l. Qed.

Lemma eq_mul_0 (n m : Z) : n * m = 0 <-> n = 0 \/ m = 0.
Proof.
  split.
  - intros E. destruct (eq_dec m 0) as [M|M]; [right; exact M|left; exact (eq_mul_0_l n m E M)].
  - intros [->| ->]; [apply mul_0_l|apply mul_0_r].
Qed.

Lemma mul_eq_0 (n m : Z) : n * m = 0 <-> n = 0 \/ m = 0.
Proof. apply eq_mul_0. Qed.

Lemma mul_eq_0_l (n m : Z) : n * m = 0 -> m <> 0 -> n = 0.
Proof. apply eq_mul_0_l. Qed.

Lemma mul_eq_0_r (n m : Z) : n * m = 0 -> n <> 0 -> m = 0.
Proof. apply eq_mul_0_r. Qed.

Lemma neq_mul_0 (n m : Z) : n <> 0 /\ m <> 0 <-> n * m <> 0.
Proof.
  split.
  - intros [Hn Hm] E. exact (Hn (eq_mul_0_l n m E Hm)).
  - intros H. split; intros E; apply H, eq_mul_0; auto.
Qed.

Lemma eq_square_0 (n : Z) : n * n = 0 <-> n = 0.
Proof. refine (iff_trans (eq_mul_0 n n) _). split; [intros [H|H]|]; auto. Qed.

Lemma mul_pos_cancel_l (n m : Z) : 0 < n -> 0 < n * m <-> 0 < m.
Proof. intros H. generalize (mul_lt_mono_pos_l n 0 m H). rewrite mul_0_r. apply iff_sym. Qed.

Lemma mul_pos_cancel_r (n m : Z) : 0 < m -> 0 < n * m <-> 0 < n.
Proof. rewrite mul_comm. apply mul_pos_cancel_l. Qed.

Lemma mul_nonneg_cancel_l (n m : Z) : 0 < n -> 0 <= n * m <-> 0 <= m.
Proof. intros H. generalize (mul_le_mono_pos_l 0 m n H). rewrite mul_0_r. apply iff_sym. Qed.

Lemma mul_nonneg_cancel_r (n m : Z) : 0 < m -> 0 <= n * m <-> 0 <= n.
Proof. rewrite mul_comm. apply mul_nonneg_cancel_l. Qed.

Lemma lt_0_mul (n m : Z) : 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
Proof.
  split; [|intros [[H1 H2]|[H1 H2]]; [apply mul_pos_pos|apply mul_neg_neg]; assumption]. intros H.
  destruct (lt_total m 0) as [L|[E|G]].
  - right. exact (conj L (proj2 (mul_lt_mono_neg_r m n 0 L) H)).
  - rewrite E, mul_0_r in H. destruct (lt_irrefl 0 H).
  - left. exact (conj (proj1 (mul_pos_cancel_r n m G) H) G).
Qed.

Lemma lt_1_mul_pos (n m : Z) : 1 < n -> 0 < m -> 1 < n * m.
Proof.
  intros H1 H2. apply (lt_1_l m _ H2). generalize (proj1 (mul_lt_mono_pos_r m 1 n H2) H1). rewrite mul_1_l.
  trivial.
Qed.

Lemma mul_lt_pred (p q n m : Z) : succ p = q -> p * n < p * m <-> q * n + m < q * m + n.
Proof. intros <-. rewrite !mul_succ_l, (add_shuffle0 (p * m)), <- !add_assoc. apply add_lt_mono_r. Qed.

Lemma eq_mul_1_nonneg (n m : Z) : 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
Proof.
  intros P E. assert (N : n = 1).
  { apply lt_eq_cases in P. destruct P as [P| <-]; [|discriminate E].
    apply le_antisymm; [|exact (proj2 (le_succ_l 0 n) P)]. apply le_ngt. intros G. apply (lt_irrefl 1).
    rewrite <- E at 2. apply (lt_1_mul_pos n m G), (mul_pos_cancel_l n m P). rewrite E. exact lt_0_1. }
  rewrite N, mul_1_l in E. exact (conj N E).
Qed.

Lemma eq_mul_1_nonneg' (n m : Z) : 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
Proof. rewrite mul_comm. intros P E. apply and_comm, eq_mul_1_nonneg; assumption. Qed.

Lemma double_above (n m : Z) : n < m -> 2 * n + 1 < 2 * m.
Proof.
  intros H. apply le_succ_l in H.
  apply (lt_le_trans _ (2 * succ n)); [|exact (mul_le_mono_nonneg_l _ _ 2 le_0_2 H)]. rewrite mul_succ_r.
  exact (proj1 (add_lt_mono_l 1 2 _) lt_1_2).
Qed.

Lemma double_below (n m : Z) : n <= m -> 2 * n < 2 * m + 1.
Proof. intros H. rewrite add_1_r. apply lt_succ_r. exact (mul_le_mono_nonneg_l n m 2 le_0_2 H). Qed.

Lemma mul_2_mono_l (n m : Z) : n < m -> 1 + 2 * n < 2 * m.
Proof. rewrite add_comm. apply double_above. Qed.

Lemma add_le_mul (a b : Z) : 1 < a -> 1 < b -> a + b <= a * b.
Proof.
  assert (K : forall x y : Z, 1 < x -> x <= y -> x + y <= x * y).
  { intros x y X L. apply (le_trans _ (2 * y)); [rewrite mul_2_l; exact (proj1 (add_le_mono_r x y y) L)|].
    apply mul_le_mono_nonneg_r; [|exact (proj2 (le_succ_l 1 x) X)].
    exact (le_trans _ _ _ le_0_1 (le_trans _ _ _ (lt_le_incl _ _ X) L)). }
  intros A B. destruct (le_ge_cases a b) as [L|L]; [|rewrite add_comm, mul_comm]; apply K; assumption.
Qed.

(** * Squares *)

Lemma square_nonneg (a : Z) : 0 <= a * a.
Proof.
  destruct (le_ge_cases 0 a) as [H|H]; [apply mul_nonneg_nonneg; exact H|exact (mul_le_mono_nonpos_r a 0 a H
    H)].
Qed.

Lemma square_le_mono_nonneg (n m : Z) : 0 <= n -> n <= m -> n * n <= m * m.
Proof. intros P H. apply mul_le_mono_nonneg; assumption. Qed.

Lemma square_lt_mono_nonneg (n m : Z) : 0 <= n -> n < m -> n * n < m * m.
Proof. intros P H. apply mul_lt_mono_nonneg; assumption. Qed.

Lemma square_le_simpl_nonneg (n m : Z) : 0 <= m -> n * n <= m * m -> n <= m.
Proof. intros P H. apply le_ngt. intros G. exact (proj1 (le_ngt _ _) H (square_lt_mono_nonneg m n P G)). Qed.

Lemma square_lt_simpl_nonneg (n m : Z) : 0 <= m -> n * n < m * m -> n < m.
Proof. intros P H. apply lt_nge. intros G. exact (proj1 (lt_nge _ _) H (square_le_mono_nonneg m n P G)). Qed.

Lemma square_add (a b : Z) : (a + b) * (a + b) = a * a + b * b + (b * a + a * b).
Proof. rewrite mul_add_distr_l, !mul_add_distr_r. apply add_shuffle2. Qed.

Lemma crossmul_le_addsquare (a b : Z) : 0 <= a -> 0 <= b -> b * a + a * b <= a * a + b * b.
Proof.
  assert (K : forall x y : Z, x <= y -> y * x + x * y <= x * x + y * y).
  { intros x y L. destruct (le_exists_sub x y L) as [k [E P]]. rewrite E at 1 3.
    rewrite !mul_add_distr_r, add_assoc, (add_comm (x * x)). apply -> add_le_mono_r. apply -> add_le_mono_r.
    apply mul_le_mono_nonneg_l; assumption. }
  intros _ _.
  destruct (le_ge_cases a b) as [L|L]; [|rewrite (add_comm (b * a)), (add_comm (a * a))]; apply K, L.
Qed.

Lemma add_square_le (a b : Z) : 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
Proof.
  intros A B. rewrite square_add. rewrite <- (add_0_r (a * a + b * b)) at 1. apply -> add_le_mono_l.
  apply add_nonneg_nonneg; apply mul_nonneg_nonneg; assumption.
Qed.

Lemma square_add_le (a b : Z) : 0 <= a -> 0 <= b -> (a + b) * (a + b) <= 2 * (a * a + b * b).
Proof.
  intros A B. rewrite square_add, mul_2_l. apply -> add_le_mono_l. apply crossmul_le_addsquare; assumption.
Qed.

Lemma quadmul_le_squareadd (a b : Z) : 0 <= a -> 0 <= b -> 2 * 2 * a * b <= (a + b) * (a + b).
Proof.
  intros A B. rewrite square_add, <- !mul_assoc, !mul_2_l. rewrite (mul_comm a b) at 1 3.
  apply -> add_le_mono_r. apply crossmul_le_addsquare; assumption.
Qed.

Lemma mul_reg_l (n m p : Z) : p <> 0 -> p * n = p * m -> n = m.
Proof. intros N. exact (proj1 (mul_cancel_l n m p N)). Qed.

Lemma mul_reg_r (n m p : Z) : p <> 0 -> n * p = m * p -> n = m.
Proof. intros N. exact (proj1 (mul_cancel_r n m p N)). Qed.

(** * Negative numbers *)

Lemma add_neg_neg (n m : Z) : n < 0 -> m < 0 -> n + m < 0.
Proof. exact (add_lt_mono n 0 m 0). Qed.

Lemma add_neg_nonpos (n m : Z) : n < 0 -> m <= 0 -> n + m < 0.
Proof. exact (add_lt_le_mono n 0 m 0). Qed.

Lemma add_nonpos_neg (n m : Z) : n <= 0 -> m < 0 -> n + m < 0.
Proof. exact (add_le_lt_mono n 0 m 0). Qed.

Lemma add_nonpos_nonpos (n m : Z) : n <= 0 -> m <= 0 -> n + m <= 0.
Proof. exact (add_le_mono n 0 m 0). Qed.

Lemma mul_nonpos_nonpos (n m : Z) : n <= 0 -> m <= 0 -> 0 <= n * m.
Proof. intros H1 H2. exact (mul_le_mono_nonpos_r n 0 m H2 H1). Qed.

Lemma mul_nonpos_nonneg (n m : Z) : n <= 0 -> 0 <= m -> n * m <= 0.
Proof. intros H1 H2. exact (mul_le_mono_nonneg_r n 0 m H2 H1). Qed.

Lemma mul_nonneg_nonpos (n m : Z) : 0 <= n -> m <= 0 -> n * m <= 0.
Proof. intros H1 H2. rewrite mul_comm. apply mul_nonpos_nonneg; assumption. Qed.

Lemma nlt_square_0 (n : Z) : ~ n * n < 0.
Proof. apply le_ngt, square_nonneg. Qed.

Lemma lt_mul_0 (n m : Z) : n * m < 0 <-> n < 0 < m \/ 0 < n /\ m < 0.
Proof.
  split; [|intros [[H1 H2]|[H1 H2]]; [apply mul_neg_pos|apply mul_pos_neg]; assumption].
  destruct n, m; try discriminate; [right|left]; split; reflexivity.
Qed.

Lemma le_0_mul (n m : Z) : 0 <= n * m -> 0 <= n /\ 0 <= m \/ n <= 0 /\ m <= 0.
Proof.
  destruct n, m; intros H; try (destruct H; reflexivity); first [left; split; discriminate|right; split;
    discriminate].
Qed.

Lemma le_mul_0 (n m : Z) : n * m <= 0 -> 0 <= n /\ m <= 0 \/ n <= 0 <= m.
Proof.
  destruct n, m; intros H; try (destruct H; reflexivity); first [left; split; discriminate|right; split;
    discriminate].
Qed.

Lemma lt_mul_diag_r (n m : Z) : 0 < n -> 1 < m <-> n < n * m.
Proof. intros H. generalize (mul_lt_mono_pos_l n 1 m H). rewrite mul_1_r. trivial. Qed.

Lemma le_mul_diag_r (n m : Z) : 0 < n -> 1 <= m <-> n <= n * m.
Proof. intros H. generalize (mul_le_mono_pos_l 1 m n H). rewrite mul_1_r. trivial. Qed.

Lemma lt_mul_diag_l (n m : Z) : n < 0 -> 1 < m <-> n * m < n.
Proof. intros H. generalize (mul_lt_mono_neg_l n 1 m H). rewrite mul_1_r. trivial. Qed.

Lemma le_mul_diag_l (n m : Z) : n < 0 -> 1 <= m <-> n * m <= n.
Proof. intros H. generalize (mul_le_mono_neg_l 1 m n H). rewrite mul_1_r. trivial. Qed.

Lemma lt_mul_r (n m p : Z) : 0 < n -> 1 < p -> n < m -> n < m * p.
Proof. intros N P H. exact (lt_trans _ _ _ H (proj1 (lt_mul_diag_r m p (lt_trans _ _ _ N H)) P)). Qed.

Lemma eq_mul_1 (n m : Z) : n * m = 1 -> n = 1 \/ n = - (1).
Proof.
  intros E. destruct (le_ge_cases 0 n) as [H|H]; [left; exact (proj1 (eq_mul_1_nonneg n m H E))|right].
  rewrite <- mul_opp_opp in E. apply eq_opp_l.
  exact (proj1 (eq_mul_1_nonneg _ _ (proj2 (opp_nonneg_nonpos n) H) E)).
Qed.

Lemma mul_eq_1 (n m : Z) : n * m = 1 -> n = 1 \/ n = - (1).
Proof.
  intros E. destruct (le_ge_cases 0 n) as [H|H]; [left; exact (proj1 (eq_mul_1_nonneg n m H E))|right].
  rewrite <- mul_opp_opp in E. apply eq_opp_l.
  exact (proj1 (eq_mul_1_nonneg _ _ (proj2 (opp_nonneg_nonpos n) H) E)).
Qed.

(** * Moving a term across an inequality *)

Lemma lt_add_lt_sub_r (n m p : Z) : n + p < m <-> n < m - p.
Proof. generalize (add_lt_mono_r n (m - p) p). rewrite sub_add. apply iff_sym. Qed.

Lemma le_add_le_sub_r (n m p : Z) : n + p <= m <-> n <= m - p.
Proof. generalize (add_le_mono_r n (m - p) p). rewrite sub_add. apply iff_sym. Qed.

Lemma lt_sub_lt_add_r (n m p : Z) : n - p < m <-> n < m + p.
Proof. generalize (add_lt_mono_r (n - p) m p). rewrite sub_add. trivial. Qed.

Lemma le_sub_le_add_r (n m p : Z) : n - p <= m <-> n <= m + p.
Proof. generalize (add_le_mono_r (n - p) m p). rewrite sub_add. trivial. Qed.

Lemma lt_add_lt_sub_l (n m p : Z) : n + p < m <-> p < m - n.
Proof. rewrite add_comm. apply lt_add_lt_sub_r. Qed.

Lemma le_add_le_sub_l (n m p : Z) : n + p <= m <-> p <= m - n.
Proof. rewrite add_comm. apply le_add_le_sub_r. Qed.

Lemma lt_sub_lt_add_l (n m p : Z) : n - m < p <-> n < m + p.
Proof. rewrite add_comm. apply lt_sub_lt_add_r. Qed.

Lemma le_sub_le_add_l (n m p : Z) : n - m <= p <-> n <= m + p.
Proof. rewrite add_comm. apply le_sub_le_add_r. Qed.

Lemma lt_0_sub (n m : Z) : 0 < m - n <-> n < m.
Proof. exact (iff_sym (lt_add_lt_sub_r 0 m n)). Qed.

Lemma le_0_sub (n m : Z) : 0 <= m - n <-> n <= m.
Proof. exact (iff_sym (le_add_le_sub_r 0 m n)). Qed.

Lemma lt_sub_0 (n m : Z) : n - m < 0 <-> n < m.
Proof. exact (lt_sub_lt_add_r n 0 m). Qed.

Lemma le_sub_0 (n m : Z) : n - m <= 0 <-> n <= m.
Proof. exact (le_sub_le_add_r n 0 m). Qed.

Lemma lt_sub_lt_add (n m p q : Z) : n - m < p - q <-> n + q < m + p.
Proof.
  refine (iff_trans (lt_sub_lt_add_l _ _ _) _). rewrite add_sub_assoc. apply iff_sym, lt_add_lt_sub_r.
Qed.

Lemma le_sub_le_add (n m p q : Z) : n - m <= p - q <-> n + q <= m + p.
Proof.
  refine (iff_trans (le_sub_le_add_l _ _ _) _). rewrite add_sub_assoc. apply iff_sym, le_add_le_sub_r.
Qed.

Lemma sub_lt_mono_r (n m p : Z) : n < m <-> n - p < m - p.
Proof. apply add_lt_mono_r. Qed.

Lemma sub_le_mono_r (n m p : Z) : n <= m <-> n - p <= m - p.
Proof. apply add_le_mono_r. Qed.

Lemma sub_lt_mono_l (n m p : Z) : n < m <-> p - m < p - n.
Proof. exact (iff_trans (opp_lt_mono n m) (add_lt_mono_l _ _ p)). Qed.

Lemma sub_le_mono_l (n m p : Z) : n <= m <-> p - m <= p - n.
Proof. exact (iff_trans (opp_le_mono n m) (add_le_mono_l _ _ p)). Qed.

Lemma sub_lt_mono (n m p q : Z) : n < m -> q < p -> n - p < m - q.
Proof. intros H1 H2. exact (add_lt_mono _ _ _ _ H1 (proj1 (opp_lt_mono _ _) H2)). Qed.

Lemma sub_le_mono (n m p q : Z) : n <= m -> q <= p -> n - p <= m - q.
Proof. intros H1 H2. exact (add_le_mono _ _ _ _ H1 (proj1 (opp_le_mono _ _) H2)). Qed.

Lemma sub_lt_le_mono (n m p q : Z) : n < m -> q <= p -> n - p < m - q.
Proof. intros H1 H2. exact (add_lt_le_mono _ _ _ _ H1 (proj1 (opp_le_mono _ _) H2)). Qed.

Lemma sub_le_lt_mono (n m p q : Z) : n <= m -> q < p -> n - p < m - q.
Proof. intros H1 H2. exact (add_le_lt_mono _ _ _ _ H1 (proj1 (opp_lt_mono _ _) H2)). Qed.

Lemma lt_sub_pos (n m : Z) : 0 < m <-> n - m < n.
Proof. generalize (sub_lt_mono_l 0 m n). rewrite sub_0_r. trivial. Qed.

Lemma le_sub_nonneg (n m : Z) : 0 <= m <-> n - m <= n.
Proof. generalize (sub_le_mono_l 0 m n). rewrite sub_0_r. trivial. Qed.

Lemma le_lt_sub_lt (n m p q : Z) : n <= m -> p - n < q - m -> p < q.
Proof. intros H. exact (le_lt_add_lt _ _ p q (proj1 (opp_le_mono _ _) H)). Qed.

Lemma lt_le_sub_lt (n m p q : Z) : n < m -> p - n <= q - m -> p < q.
Proof. intros H. exact (lt_le_add_lt _ _ p q (proj1 (opp_lt_mono _ _) H)). Qed.

Lemma le_le_sub_lt (n m p q : Z) : n <= m -> p - n <= q - m -> p <= q.
Proof. intros H. exact (le_le_add_le _ _ p q (proj1 (opp_le_mono _ _) H)). Qed.
