(** Addition and multiplication, and how they meet the order, for [nat], [N] and [Z]. *)

Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** A number type proves the first four laws. The others are about the order alone. *)
Module Type SemiringBasis (Import O : Arithmetic).
Parameter two_succ : 2 = succ 1.
Parameter add_lt_mono_l : forall n m p : t, n < m <-> p + n < p + m.
Parameter le_exists_sub : forall n m : t, n <= m -> exists p : t, m = p + n /\ 0 <= p.
Parameter mul_pos_pos : forall n m : t, 0 < n -> 0 < m -> 0 < n * m.
Parameter lt_trichotomy : forall n m : t, n < m \/ n = m \/ m < n.
Parameter lt_asymm : forall n m : t, n < m -> ~ m < n.
Parameter lt_gt_cases : forall n m : t, n <> m <-> n < m \/ m < n.
Parameter increasing_lt_iff :
  forall (f : t -> t) (H : forall n m : t, n < m -> f n < f m) (n m : t), n < m <-> f n < f m.
Parameter increasing_eq_iff :
  forall (f : t -> t) (H : forall n m : t, n < m -> f n < f m) (n m : t), f n = f m <-> n = m.
Parameter lt_iff_le_iff : forall n m p q : t, (m < n <-> q < p) -> (n <= m <-> p <= q).
End SemiringBasis.

Module SemiringFacts (Import O : Arithmetic) (Import A : OrderLaws O) (Import B : SemiringLaws O)
  (Import C : SemiringBasis O).

(** * Zero, one and two *)

Lemma lt_0_1 : 0 < 1.
Proof. rewrite one_succ. apply lt_succ_diag_r. Qed.

Lemma lt_1_2 : 1 < 2.
Proof. rewrite two_succ. apply lt_succ_diag_r. Qed.

Lemma lt_0_2 : 0 < 2.
Proof. exact (lt_trans _ _ _ lt_0_1 lt_1_2). Qed.

Lemma le_0_1 : 0 <= 1.
Proof. exact (lt_le_incl _ _ lt_0_1). Qed.

Lemma le_0_2 : 0 <= 2.
Proof. exact (lt_le_incl _ _ lt_0_2). Qed.

Lemma lt_1_l (n m : t) : 0 < n -> n < m -> 1 < m.
Proof. intros H. apply le_lt_trans. rewrite one_succ. exact (proj2 (le_succ_l 0 n) H). Qed.

(** * Addition *)

Lemma add_0_r (n : t) : n + 0 = n.
Proof. rewrite add_comm. apply add_0_l. Qed.

Lemma add_succ_r (n m : t) : n + succ m = succ (n + m).
Proof. rewrite (add_comm n m), add_comm. apply add_succ_l. Qed.

Lemma add_succ_comm (n m : t) : succ n + m = n + succ m.
Proof. rewrite add_succ_r. apply add_succ_l. Qed.

Lemma add_1_l (n : t) : 1 + n = succ n.
Proof. rewrite one_succ, add_succ_l, add_0_l. reflexivity. Qed.

Lemma add_1_r (n : t) : n + 1 = succ n.
Proof. rewrite add_comm. apply add_1_l. Qed.

Lemma add_shuffle0 (n m p : t) : n + m + p = n + p + m.
Proof. rewrite <- !add_assoc, (add_comm m p). reflexivity. Qed.

Lemma add_shuffle1 (n m p q : t) : n + m + (p + q) = n + p + (m + q).
Proof. rewrite !add_assoc, (add_shuffle0 n m p). reflexivity. Qed.

Lemma add_shuffle2 (n m p q : t) : n + m + (p + q) = n + q + (m + p).
Proof. rewrite (add_comm p q). apply add_shuffle1. Qed.

Lemma add_shuffle3 (n m p : t) : n + (m + p) = m + (n + p).
Proof. rewrite !add_assoc, (add_comm n m). reflexivity. Qed.

Lemma add_cancel_l (n m p : t) : p + n = p + m <-> n = m.
Proof. apply (increasing_eq_iff (fun x => p + x)). intros a b. exact (proj1 (add_lt_mono_l a b p)). Qed.

Lemma add_cancel_r (n m p : t) : n + p = m + p <-> n = m.
Proof. rewrite (add_comm n), (add_comm m). apply add_cancel_l. Qed.

(** * Addition and the order *)

Lemma add_le_mono_l (n m p : t) : n <= m <-> p + n <= p + m.
Proof. apply lt_iff_le_iff, add_lt_mono_l. Qed.

Lemma add_lt_mono_r (n m p : t) : n < m <-> n + p < m + p.
Proof. rewrite (add_comm n), (add_comm m). apply add_lt_mono_l. Qed.

Lemma add_le_mono_r (n m p : t) : n <= m <-> n + p <= m + p.
Proof. apply lt_iff_le_iff, add_lt_mono_r. Qed.

Lemma add_le_mono (n m p q : t) : n <= m -> p <= q -> n + p <= m + q.
Proof.
  intros H1 H2. exact (le_trans _ _ _ (proj1 (add_le_mono_r n m p) H1) (proj1 (add_le_mono_l p q m) H2)).
Qed.

Lemma add_lt_le_mono (n m p q : t) : n < m -> p <= q -> n + p < m + q.
Proof.
  intros H1 H2. exact (lt_le_trans _ _ _ (proj1 (add_lt_mono_r n m p) H1) (proj1 (add_le_mono_l p q m) H2)).
Qed.

Lemma add_le_lt_mono (n m p q : t) : n <= m -> p < q -> n + p < m + q.
Proof. intros H1 H2. rewrite (add_comm n), (add_comm m). apply add_lt_le_mono; assumption. Qed.

Lemma add_lt_mono (n m p q : t) : n < m -> p < q -> n + p < m + q.
Proof. intros H1 H2. apply add_lt_le_mono; [|apply lt_le_incl]; assumption. Qed.

Lemma add_pos_pos (n m : t) : 0 < n -> 0 < m -> 0 < n + m.
Proof. generalize (add_lt_mono 0 n 0 m). rewrite add_0_l. trivial. Qed.

Lemma add_pos_nonneg (n m : t) : 0 < n -> 0 <= m -> 0 < n + m.
Proof. generalize (add_lt_le_mono 0 n 0 m). rewrite add_0_l. trivial. Qed.

Lemma add_nonneg_pos (n m : t) : 0 <= n -> 0 < m -> 0 < n + m.
Proof. generalize (add_le_lt_mono 0 n 0 m). rewrite add_0_l. trivial. Qed.

Lemma add_nonneg_nonneg (n m : t) : 0 <= n -> 0 <= m -> 0 <= n + m.
Proof. generalize (add_le_mono 0 n 0 m). rewrite add_0_l. trivial. Qed.

Lemma lt_add_pos_l (n m : t) : 0 < n -> m < n + m.
Proof. generalize (proj1 (add_lt_mono_r 0 n m)). rewrite add_0_l. trivial. Qed.

Lemma lt_add_pos_r (n m : t) : 0 < n -> m < m + n.
Proof. rewrite add_comm. apply lt_add_pos_l. Qed.

Lemma le_lt_add_lt (n m p q : t) : n <= m -> p + m < q + n -> p < q.
Proof. intros H1 H2. apply lt_nge. intros H. exact (proj1 (lt_nge _ _) H2 (add_le_mono _ _ _ _ H H1)). Qed.

Lemma lt_le_add_lt (n m p q : t) : n < m -> p + m <= q + n -> p < q.
Proof. intros H1 H2. apply lt_nge. intros H. exact (proj1 (le_ngt _ _) H2 (add_le_lt_mono _ _ _ _ H H1)). Qed.

Lemma le_le_add_le (n m p q : t) : n <= m -> p + m <= q + n -> p <= q.
Proof. intros H1 H2. apply le_ngt. intros H. exact (proj1 (le_ngt _ _) H2 (add_lt_le_mono _ _ _ _ H H1)). Qed.

Lemma add_lt_cases (n m p q : t) : n + m < p + q -> n < p \/ m < q.
Proof.
  intros H. destruct (lt_ge_cases n p) as [L|G]; [left; exact L|right].
  rewrite (add_comm n), (add_comm p) in H. exact (le_lt_add_lt _ _ _ _ G H).
Qed.

Lemma add_le_cases (n m p q : t) : n + m <= p + q -> n <= p \/ m <= q.
Proof.
  intros H. destruct (le_ge_cases n p) as [L|G]; [left; exact L|right].
  rewrite (add_comm n), (add_comm p) in H. exact (le_le_add_le _ _ _ _ G H).
Qed.

Lemma add_neg_cases (n m : t) : n + m < 0 -> n < 0 \/ m < 0.
Proof. generalize (add_lt_cases n m 0 0). rewrite add_0_l. trivial. Qed.

Lemma add_pos_cases (n m : t) : 0 < n + m -> 0 < n \/ 0 < m.
Proof. generalize (add_lt_cases 0 0 n m). rewrite add_0_l. trivial. Qed.

Lemma add_nonpos_cases (n m : t) : n + m <= 0 -> n <= 0 \/ m <= 0.
Proof. generalize (add_le_cases n m 0 0). rewrite add_0_l. trivial. Qed.

Lemma add_nonneg_cases (n m : t) : 0 <= n + m -> 0 <= n \/ 0 <= m.
Proof. generalize (add_le_cases 0 0 n m). rewrite add_0_l. trivial. Qed.

Lemma lt_exists_sub (n m : t) : n < m -> exists p : t, m = p + n /\ 0 < p.
Proof.
  intros H. destruct (le_exists_sub n m (lt_le_incl n m H)) as [p [-> _]]. exists p. split; [reflexivity|].
  apply (proj2 (add_lt_mono_r 0 p n)). rewrite add_0_l. exact H.
Qed.

(** * Multiplication *)

Lemma mul_0_r (n : t) : n * 0 = 0.
Proof. rewrite mul_comm. apply mul_0_l. Qed.

Lemma mul_1_r (n : t) : n * 1 = n.
Proof. rewrite mul_comm. apply mul_1_l. Qed.

Lemma mul_add_distr_l (n m p : t) : n * (m + p) = n * m + n * p.
Proof. rewrite !(mul_comm n). apply mul_add_distr_r. Qed.

Lemma mul_succ_l (n m : t) : succ n * m = n * m + m.
Proof. rewrite <- add_1_r, mul_add_distr_r, mul_1_l. reflexivity. Qed.

Lemma mul_succ_r (n m : t) : n * succ m = n * m + n.
Proof. rewrite !(mul_comm n). apply mul_succ_l. Qed.

Lemma mul_2_l (n : t) : 2 * n = n + n.
Proof. rewrite two_succ, mul_succ_l, mul_1_l. reflexivity. Qed.

Lemma mul_shuffle0 (n m p : t) : n * m * p = n * p * m.
Proof. rewrite <- !mul_assoc, (mul_comm m p). reflexivity. Qed.

Lemma mul_shuffle1 (n m p q : t) : n * m * (p * q) = n * p * (m * q).
Proof. rewrite !mul_assoc, (mul_shuffle0 n m p). reflexivity. Qed.

Lemma mul_shuffle2 (n m p q : t) : n * m * (p * q) = n * q * (m * p).
Proof. rewrite (mul_comm p q). apply mul_shuffle1. Qed.

Lemma mul_shuffle3 (n m p : t) : n * (m * p) = m * (n * p).
Proof. rewrite !mul_assoc, (mul_comm n m). reflexivity. Qed.

(** * Multiplication and the order *)

Lemma mul_lt_mono_pos_l (p n m : t) : 0 < p -> n < m <-> p * n < p * m.
Proof.
  intros P. apply (increasing_lt_iff (fun x => p * x)). intros a b H.
  destruct (lt_exists_sub a b H) as [k [-> K]]. rewrite mul_add_distr_l.
  apply lt_add_pos_l, mul_pos_pos; assumption.
Qed.

Lemma mul_lt_mono_pos_r (p n m : t) : 0 < p -> n < m <-> n * p < m * p.
Proof. rewrite !(mul_comm _ p). apply mul_lt_mono_pos_l. Qed.

Lemma mul_le_mono_pos_l (n m p : t) : 0 < p -> n <= m <-> p * n <= p * m.
Proof. intros P. apply lt_iff_le_iff, mul_lt_mono_pos_l, P. Qed.

Lemma mul_le_mono_pos_r (n m p : t) : 0 < p -> n <= m <-> n * p <= m * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_pos_l. Qed.

Lemma mul_neg_pos (n m : t) : n < 0 -> 0 < m -> n * m < 0.
Proof. intros H1 H2. rewrite <- (mul_0_l m). exact (proj1 (mul_lt_mono_pos_r m n 0 H2) H1). Qed.

Lemma mul_pos_neg (n m : t) : 0 < n -> m < 0 -> n * m < 0.
Proof. intros H1 H2. rewrite mul_comm. apply mul_neg_pos; assumption. Qed.

Lemma mul_lt_mono_neg_l (p n m : t) : p < 0 -> n < m <-> p * m < p * n.
Proof.
  intros P. assert (D : forall a b : t, a < b -> p * b < p * a).
  { intros a b H. destruct (lt_exists_sub a b H) as [k [-> K]].
    rewrite <- (add_0_l (p * a)), mul_add_distr_l.
    exact (proj1 (add_lt_mono_r _ 0 (p * a)) (mul_neg_pos p k P K)). }
  split; [apply D|]. intros H.
  destruct (lt_trichotomy n m) as [L|[->|G]]; [exact L|destruct (lt_irrefl _ H)|].
  destruct (lt_asymm _ _ H (D m n G)).
Qed.

Lemma mul_lt_mono_neg_r (p n m : t) : p < 0 -> n < m <-> m * p < n * p.
Proof. rewrite !(mul_comm _ p). apply mul_lt_mono_neg_l. Qed.

Lemma mul_le_mono_neg_l (n m p : t) : p < 0 -> n <= m <-> p * m <= p * n.
Proof. intros P. apply lt_iff_le_iff, mul_lt_mono_neg_l, P. Qed.

Lemma mul_le_mono_neg_r (n m p : t) : p < 0 -> n <= m <-> m * p <= n * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_neg_l. Qed.

Lemma mul_neg_neg (n m : t) : n < 0 -> m < 0 -> 0 < n * m.
Proof. intros H1 H2. rewrite <- (mul_0_l m). exact (proj1 (mul_lt_mono_neg_r m n 0 H2) H1). Qed.

Lemma mul_le_mono_nonneg_l (n m p : t) : 0 <= p -> n <= m -> p * n <= p * m.
Proof.
  intros P H. destruct (proj1 (lt_eq_cases _ _) P) as [L| <-]; [|rewrite !mul_0_l; exact P].
  exact (proj1 (mul_le_mono_pos_l n m p L) H).
Qed.

Lemma mul_le_mono_nonpos_l (n m p : t) : p <= 0 -> n <= m -> p * m <= p * n.
Proof.
  intros P H. destruct (proj1 (lt_eq_cases _ _) P) as [L| ->]; [|rewrite !mul_0_l; exact P].
  exact (proj1 (mul_le_mono_neg_l n m p L) H).
Qed.

Lemma mul_le_mono_nonneg_r (n m p : t) : 0 <= p -> n <= m -> n * p <= m * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_nonneg_l. Qed.

Lemma mul_le_mono_nonpos_r (n m p : t) : p <= 0 -> n <= m -> m * p <= n * p.
Proof. rewrite !(mul_comm _ p). apply mul_le_mono_nonpos_l. Qed.

Lemma mul_nonneg_nonneg (n m : t) : 0 <= n -> 0 <= m -> 0 <= n * m.
Proof. intros H1 H2. rewrite <- (mul_0_l m). exact (mul_le_mono_nonneg_r 0 n m H2 H1). Qed.

Lemma mul_le_mono_nonneg (n m p q : t) : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
Proof.
  intros N H1 P H2. apply (le_trans _ (n * q)); [apply mul_le_mono_nonneg_l; assumption|].
  exact (mul_le_mono_nonneg_r n m q (le_trans _ _ _ P H2) H1).
Qed.

Lemma mul_lt_mono_nonneg (n m p q : t) : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
Proof.
  intros N H1 P H2.
  apply (le_lt_trans _ (n * q)); [exact (mul_le_mono_nonneg_l p q n N (lt_le_incl _ _ H2))|].
  exact (proj1 (mul_lt_mono_pos_r q n m (le_lt_trans _ _ _ P H2)) H1).
Qed.

Lemma mul_cancel_l (n m p : t) : p <> 0 -> p * n = p * m <-> n = m.
Proof.
  intros P. split; intros E; [|rewrite E; reflexivity]. apply lt_gt_cases in P.
  destruct P as [P|P]; apply le_antisymm.
  - apply (proj2 (mul_le_mono_neg_l n m p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_neg_l m n p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_pos_l n m p P)). rewrite E. apply le_refl.
  - apply (proj2 (mul_le_mono_pos_l m n p P)). rewrite E. apply le_refl.
Qed.

Lemma mul_cancel_r (n m p : t) : p <> 0 -> n * p = m * p <-> n = m.
Proof. rewrite !(mul_comm _ p). apply mul_cancel_l. Qed.

Lemma mul_id_l (n m : t) : m <> 0 -> n * m = m <-> n = 1.
Proof. generalize (mul_cancel_r n 1 m). rewrite mul_1_l. trivial. Qed.

Lemma mul_id_r (n m : t) : n <> 0 -> n * m = n <-> m = 1.
Proof. generalize (mul_cancel_l m 1 n). rewrite mul_1_r. trivial. Qed.

Lemma eq_mul_0_l (n m : t) : n * m = 0 -> m <> 0 -> n = 0.
Proof. intros E N. apply (proj1 (mul_cancel_r n 0 m N)). rewrite mul_0_l. exact E. Qed.

Lemma eq_mul_0_r (n m : t) : n * m = 0 -> n <> 0 -> m = 0.
Proof. rewrite mul_comm. apply eq_mul_0_l. Qed.

Lemma eq_mul_0 (n m : t) : n * m = 0 <-> n = 0 \/ m = 0.
Proof.
  split.
  - intros E. destruct (eq_dec m 0) as [M|M]; [right; exact M|left; exact (eq_mul_0_l n m E M)].
  - intros [->| ->]; [apply mul_0_l|apply mul_0_r].
Qed.

Lemma mul_eq_0 (n m : t) : n * m = 0 <-> n = 0 \/ m = 0.
Proof. apply eq_mul_0. Qed.

Lemma mul_eq_0_l (n m : t) : n * m = 0 -> m <> 0 -> n = 0.
Proof. apply eq_mul_0_l. Qed.

Lemma mul_eq_0_r (n m : t) : n * m = 0 -> n <> 0 -> m = 0.
Proof. apply eq_mul_0_r. Qed.

Lemma neq_mul_0 (n m : t) : n <> 0 /\ m <> 0 <-> n * m <> 0.
Proof.
  split.
  - intros [Hn Hm] E. exact (Hn (eq_mul_0_l n m E Hm)).
  - intros H. split; intros E; apply H, eq_mul_0; auto.
Qed.

Lemma eq_square_0 (n : t) : n * n = 0 <-> n = 0.
Proof. refine (iff_trans (eq_mul_0 n n) _). split; [intros [H|H]|]; auto. Qed.

Lemma mul_pos_cancel_l (n m : t) : 0 < n -> 0 < n * m <-> 0 < m.
Proof. intros H. generalize (mul_lt_mono_pos_l n 0 m H). rewrite mul_0_r. apply iff_sym. Qed.

Lemma mul_pos_cancel_r (n m : t) : 0 < m -> 0 < n * m <-> 0 < n.
Proof. rewrite mul_comm. apply mul_pos_cancel_l. Qed.

Lemma mul_nonneg_cancel_l (n m : t) : 0 < n -> 0 <= n * m <-> 0 <= m.
Proof. intros H. generalize (mul_le_mono_pos_l 0 m n H). rewrite mul_0_r. apply iff_sym. Qed.

Lemma mul_nonneg_cancel_r (n m : t) : 0 < m -> 0 <= n * m <-> 0 <= n.
Proof. rewrite mul_comm. apply mul_nonneg_cancel_l. Qed.

Lemma lt_0_mul (n m : t) : 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
Proof.
  split; [|intros [[H1 H2]|[H1 H2]]; [apply mul_pos_pos|apply mul_neg_neg]; assumption]. intros H.
  destruct (lt_trichotomy m 0) as [L|[E|G]].
  - right. rewrite <- (mul_0_l m) in H. exact (conj L (proj2 (mul_lt_mono_neg_r m n 0 L) H)).
  - rewrite E, mul_0_r in H. destruct (lt_irrefl 0 H).
  - left. exact (conj (proj1 (mul_pos_cancel_r n m G) H) G).
Qed.

Lemma lt_1_mul_pos (n m : t) : 1 < n -> 0 < m -> 1 < n * m.
Proof.
  intros H1 H2. apply (lt_1_l m _ H2). generalize (proj1 (mul_lt_mono_pos_r m 1 n H2) H1). rewrite mul_1_l.
  trivial.
Qed.

Lemma mul_lt_pred (p q n m : t) : succ p = q -> p * n < p * m <-> q * n + m < q * m + n.
Proof. intros <-. rewrite !mul_succ_l, (add_shuffle0 (p * m)), <- !add_assoc. apply add_lt_mono_r. Qed.

Lemma eq_mul_1_nonneg (n m : t) : 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
Proof.
  intros P E. assert (N : n = 1); [|rewrite N, mul_1_l in E; exact (conj N E)].
  destruct (proj1 (lt_eq_cases _ _) P) as [L| <-]; [|rewrite mul_0_l in E; exact E].
  apply le_antisymm; [|rewrite one_succ; exact (proj2 (le_succ_l 0 n) L)]. apply le_ngt. intros G.
  refine (lt_neq _ _ (lt_1_mul_pos n m G _) (eq_sym E)). apply (mul_pos_cancel_l n m L). rewrite E.
  exact lt_0_1.
Qed.

Lemma eq_mul_1_nonneg' (n m : t) : 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
Proof. rewrite mul_comm. intros P E. apply and_comm, eq_mul_1_nonneg; assumption. Qed.

Lemma double_above (n m : t) : n < m -> 2 * n + 1 < 2 * m.
Proof.
  intros H. apply le_succ_l in H.
  apply (lt_le_trans _ (2 * succ n)); [|exact (mul_le_mono_nonneg_l _ _ 2 le_0_2 H)]. rewrite mul_succ_r.
  exact (proj1 (add_lt_mono_l 1 2 _) lt_1_2).
Qed.

Lemma double_below (n m : t) : n <= m -> 2 * n < 2 * m + 1.
Proof. intros H. rewrite add_1_r. apply lt_succ_r. exact (mul_le_mono_nonneg_l n m 2 le_0_2 H). Qed.

Lemma mul_2_mono_l (n m : t) : n < m -> 1 + 2 * n < 2 * m.
Proof. rewrite add_comm. apply double_above. Qed.

Lemma add_le_mul (a b : t) : 1 < a -> 1 < b -> a + b <= a * b.
Proof.
  assert (K : forall x y : t, 1 < x -> x <= y -> x + y <= x * y).
  { intros x y X L. apply (le_trans _ (2 * y)); [rewrite mul_2_l; exact (proj1 (add_le_mono_r x y y) L)|].
    apply mul_le_mono_nonneg_r; [|rewrite two_succ; exact (proj2 (le_succ_l 1 x) X)].
    exact (le_trans _ _ _ le_0_1 (le_trans _ _ _ (lt_le_incl _ _ X) L)). }
  intros A B. destruct (le_ge_cases a b) as [L|L]; [|rewrite add_comm, mul_comm]; apply K; assumption.
Qed.

(** * Squares *)

Lemma square_nonneg (a : t) : 0 <= a * a.
Proof.
  destruct (le_ge_cases 0 a) as [H|H]; [apply mul_nonneg_nonneg; exact H|]. rewrite <- (mul_0_l a).
  exact (mul_le_mono_nonpos_r a 0 a H H).
Qed.

Lemma square_le_mono_nonneg (n m : t) : 0 <= n -> n <= m -> n * n <= m * m.
Proof. intros P H. apply mul_le_mono_nonneg; assumption. Qed.

Lemma square_lt_mono_nonneg (n m : t) : 0 <= n -> n < m -> n * n < m * m.
Proof. intros P H. apply mul_lt_mono_nonneg; assumption. Qed.

Lemma square_le_simpl_nonneg (n m : t) : 0 <= m -> n * n <= m * m -> n <= m.
Proof. intros P H. apply le_ngt. intros G. exact (proj1 (le_ngt _ _) H (square_lt_mono_nonneg m n P G)). Qed.

Lemma square_lt_simpl_nonneg (n m : t) : 0 <= m -> n * n < m * m -> n < m.
Proof. intros P H. apply lt_nge. intros G. exact (proj1 (lt_nge _ _) H (square_le_mono_nonneg m n P G)). Qed.

Lemma square_add (a b : t) : (a + b) * (a + b) = a * a + b * b + (b * a + a * b).
Proof. rewrite mul_add_distr_l, !mul_add_distr_r. apply add_shuffle2. Qed.

Lemma crossmul_le_addsquare (a b : t) : 0 <= a -> 0 <= b -> b * a + a * b <= a * a + b * b.
Proof.
  assert (K : forall x y : t, x <= y -> y * x + x * y <= x * x + y * y).
  { intros x y L. destruct (le_exists_sub x y L) as [k [E P]]. rewrite E at 1 3.
    rewrite !mul_add_distr_r, add_assoc, (add_comm (x * x)). apply -> add_le_mono_r. apply -> add_le_mono_r.
    apply mul_le_mono_nonneg_l; assumption. }
  intros _ _.
  destruct (le_ge_cases a b) as [L|L]; [|rewrite (add_comm (b * a)), (add_comm (a * a))]; apply K, L.
Qed.

Lemma add_square_le (a b : t) : 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
Proof.
  intros A B. rewrite square_add. rewrite <- (add_0_r (a * a + b * b)) at 1. apply -> add_le_mono_l.
  apply add_nonneg_nonneg; apply mul_nonneg_nonneg; assumption.
Qed.

Lemma square_add_le (a b : t) : 0 <= a -> 0 <= b -> (a + b) * (a + b) <= 2 * (a * a + b * b).
Proof.
  intros A B. rewrite square_add, mul_2_l. apply -> add_le_mono_l. apply crossmul_le_addsquare; assumption.
Qed.

Lemma quadmul_le_squareadd (a b : t) : 0 <= a -> 0 <= b -> 2 * 2 * a * b <= (a + b) * (a + b).
Proof.
  intros A B. rewrite square_add, <- !mul_assoc, !mul_2_l. rewrite (mul_comm a b) at 1 3.
  apply -> add_le_mono_r. apply crossmul_le_addsquare; assumption.
Qed.

End SemiringFacts.
