(** What holds because zero is the least number, for [nat] and [N]: predecessors, and the subtraction that
    stops at zero. *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** A number type proves the first seven laws. The others come from the earlier functors. *)
Module Type NaturalBasis (Import O : Arithmetic).
Parameter pred : t -> t.
Parameter sub max min : t -> t -> t.
Infix "-" := sub.

Parameter le_0_l : forall n : t, 0 <= n.
Parameter neq_succ_0 : forall n : t, succ n <> 0.
Parameter zero_or_succ : forall n : t, n = 0 \/ (exists m : t, n = succ m).
Parameter pred_0 : pred 0 = 0.
Parameter pred_succ : forall n : t, pred (succ n) = n.
Parameter sub_0_le : forall n m : t, n - m = 0 <-> n <= m.
Parameter add_sub : forall n m : t, n + m - m = n.
Parameter eq_le_incl : forall n m : t, n = m -> n <= m.
Parameter le_gt_cases : forall n m : t, n <= m \/ m < n.
Parameter neq_sym : forall n m : t, n <> m -> m <> n.
Parameter le_iff_lt_iff : forall n m p q : t, (m <= n <-> q <= p) -> (n < m <-> p < q).
Parameter le_succ_r : forall n m : t, n <= succ m <-> n <= m \/ n = succ m.
Parameter lt_1_l : forall n m : t, 0 < n -> n < m -> 1 < m.
Parameter le_exists_sub : forall n m : t, n <= m -> exists p : t, m = p + n /\ 0 <= p.
Parameter mul_pos_pos : forall n m : t, 0 < n -> 0 < m -> 0 < n * m.
Parameter add_succ_r : forall n m : t, n + succ m = succ (n + m).
Parameter add_succ_comm : forall n m : t, succ n + m = n + succ m.
Parameter add_1_l : forall n : t, 1 + n = succ n.
Parameter add_1_r : forall n : t, n + 1 = succ n.
Parameter add_le_mono_l : forall n m p : t, n <= m <-> p + n <= p + m.
Parameter add_lt_mono_r : forall n m p : t, n < m <-> n + p < m + p.
Parameter add_le_mono_r : forall n m p : t, n <= m <-> n + p <= m + p.
Parameter lt_add_pos_r : forall n m : t, 0 < n -> m < m + n.
Parameter mul_le_mono_nonneg_l : forall n m p : t, 0 <= p -> n <= m -> p * n <= p * m.
Parameter mul_le_mono_nonneg_r : forall n m p : t, 0 <= p -> n <= m -> n * p <= m * p.
Parameter mul_le_mono_nonneg : forall n m p q : t, 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
Parameter mul_lt_mono_nonneg : forall n m p q : t, 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
Parameter eq_mul_1_nonneg : forall n m : t, 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
Parameter square_le_mono_nonneg : forall n m : t, 0 <= n -> n <= m -> n * n <= m * m.
Parameter square_le_simpl_nonneg : forall n m : t, 0 <= m -> n * n <= m * m -> n <= m.
Parameter max_l : forall n m : t, m <= n -> max n m = n.
Parameter max_r : forall n m : t, n <= m -> max n m = m.
Parameter min_l : forall n m : t, n <= m -> min n m = n.
Parameter min_r : forall n m : t, m <= n -> min n m = m.
Parameter max_monotone :
  forall f : t -> t, Proper (le ==> le) f -> forall x y : t, max (f x) (f y) = f (max x y).
Parameter min_monotone :
  forall f : t -> t, Proper (le ==> le) f -> forall x y : t, min (f x) (f y) = f (min x y).
Parameter max_min_antimonotone :
  forall f : t -> t, Proper (le ==> flip le) f -> forall x y : t, max (f x) (f y) = f (min x y).
Parameter min_max_antimonotone :
  forall f : t -> t, Proper (le ==> flip le) f -> forall x y : t, min (f x) (f y) = f (max x y).
End NaturalBasis.

Module NaturalFacts (Import O : Arithmetic) (Import A : OrderLaws O) (Import B : SemiringLaws O)
  (Import C : OrderedSemiringLaws O) (Import D : NaturalBasis O).

(** * Zero is the least number *)

Lemma neq_0_succ (n : t) : 0 <> succ n.
Proof. apply neq_sym, neq_succ_0. Qed.

Lemma neq_0 : ~ (forall n : t, n = 0).
Proof. intros H. exact (neq_succ_0 0 (H _)). Qed.

Lemma nlt_0_r (n : t) : ~ n < 0.
Proof. apply le_ngt, le_0_l. Qed.

Lemma lt_0_succ (n : t) : 0 < succ n.
Proof. apply lt_succ_r, le_0_l. Qed.

Lemma nle_succ_0 (n : t) : ~ succ n <= 0.
Proof. apply lt_nge, lt_0_succ. Qed.

Lemma le_0_r (n : t) : n <= 0 <-> n = 0.
Proof. split; [|apply eq_le_incl]. intros H. exact (le_antisymm n 0 H (le_0_l n)). Qed.

Lemma eq_0_gt_0_cases (n : t) : n = 0 \/ 0 < n.
Proof. destruct (le_gt_cases n 0) as [H|H]; [left; apply le_0_r|right]; exact H. Qed.

Lemma neq_0_lt_0 (n : t) : n <> 0 <-> 0 < n.
Proof. exact (iff_trans (not_iff_compat (iff_sym (le_0_r n))) (nle_gt n 0)). Qed.

Lemma neq_0_r (n : t) : n <> 0 <-> (exists m : t, n = succ m).
Proof.
  split.
  - intros N. destruct (zero_or_succ n) as [E|E]; [destruct (N E)|exact E].
  - intros [m ->]. apply neq_succ_0.
Qed.

Lemma lt_1_r (n : t) : n < 1 <-> n = 0.
Proof. rewrite one_succ. exact (iff_trans (lt_succ_r n 0) (le_0_r n)). Qed.

Lemma le_1_r (n : t) : n <= 1 <-> n = 0 \/ n = 1.
Proof. rewrite one_succ. exact (iff_trans (le_succ_r n 0) (or_iff_compat_r _ (le_0_r n))). Qed.

Lemma zero_one (n : t) : n = 0 \/ n = 1 \/ 1 < n.
Proof. destruct (le_gt_cases n 1) as [H|H]; [|auto]. apply le_1_r in H. destruct H as [H|H]; auto. Qed.

Lemma lt_lt_0 (n m : t) : n < m -> 0 < m.
Proof. apply le_lt_trans, le_0_l. Qed.

Lemma lt_1_l' (n m p : t) : n < m -> m < p -> 1 < p.
Proof. intros H. apply lt_1_l. exact (lt_lt_0 n m H). Qed.

(** * Predecessors *)

Lemma succ_pred (n : t) : n <> 0 -> succ (pred n) = n.
Proof. intros N. apply neq_0_r in N. destruct N as [m ->]. rewrite pred_succ. reflexivity. Qed.

Lemma succ_pred_pos (n : t) : 0 < n -> succ (pred n) = n.
Proof. intros H. apply succ_pred, neq_0_lt_0, H. Qed.

Lemma lt_succ_pred (z n : t) : z < n -> succ (pred n) = n.
Proof. intros H. exact (succ_pred_pos n (lt_lt_0 z n H)). Qed.

Lemma pred_inj (n m : t) : n <> 0 -> m <> 0 -> pred n = pred m -> n = m.
Proof. intros Hn Hm E. rewrite <- (succ_pred n Hn), E. exact (succ_pred m Hm). Qed.

Lemma le_pred_le_succ (n m : t) : pred n <= m <-> n <= succ m.
Proof.
  destruct (zero_or_succ n) as [->|[k ->]].
  - rewrite pred_0. split; intros _; apply le_0_l.
  - rewrite pred_succ. apply succ_le_mono.
Qed.

Lemma lt_succ_lt_pred (n m : t) : succ n < m <-> n < pred m.
Proof. apply le_iff_lt_iff, iff_sym, le_pred_le_succ. Qed.

Lemma le_pred_l (n : t) : pred n <= n.
Proof. apply le_pred_le_succ, le_succ_diag_r. Qed.

Lemma lt_pred_l (n : t) : n <> 0 -> pred n < n.
Proof. intros N. apply le_succ_l, eq_le_incl, succ_pred, N. Qed.

Lemma eq_pred_0 (n : t) : pred n = 0 <-> n = 0 \/ n = 1.
Proof.
  refine (iff_trans (iff_sym (le_0_r _)) (iff_trans _ (le_1_r n))). rewrite one_succ. apply le_pred_le_succ.
Qed.

Lemma le_le_pred (n m : t) : n <= m -> pred n <= m.
Proof. apply le_trans, le_pred_l. Qed.

Lemma lt_lt_pred (n m : t) : n < m -> pred n < m.
Proof. apply le_lt_trans, le_pred_l. Qed.

Lemma lt_le_pred (n m : t) : n < m -> n <= pred m.
Proof. intros H. apply lt_succ_r. rewrite (lt_succ_pred n m H). exact H. Qed.

Lemma lt_pred_le (n m : t) : pred n < m -> n <= m.
Proof.
  intros H. apply lt_succ_r, lt_nge. intros G. apply le_succ_l, lt_le_pred in G.
  exact (proj1 (lt_nge _ _) H G).
Qed.

Lemma lt_pred_lt (n m : t) : n < pred m -> n < m.
Proof. intros H. exact (lt_le_trans _ _ _ H (le_pred_l m)). Qed.

Lemma le_pred_le (n m : t) : n <= pred m -> n <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_pred_l m)). Qed.

Lemma le_succ_le_pred (n m : t) : succ n <= m -> n <= pred m.
Proof. intros H. apply lt_le_pred, le_succ_l, H. Qed.

Lemma lt_pred_lt_succ (n m : t) : pred n < m -> n < succ m.
Proof. intros H. apply lt_succ_r, lt_pred_le, H. Qed.

Lemma pred_le_mono (n m : t) : n <= m -> pred n <= pred m.
Proof. intros H. apply le_pred_le_succ, (le_trans n m _ H), le_pred_le_succ, le_refl. Qed.

Lemma pred_lt_mono (n m : t) : n <> 0 -> n < m <-> pred n < pred m.
Proof. intros N. generalize (lt_succ_lt_pred (pred n) m). rewrite (succ_pred n N). trivial. Qed.

Lemma lt_exists_pred (z n : t) : z < n -> exists k : t, n = succ k /\ z <= k.
Proof. intros H. exists (pred n). split; [symmetry; exact (lt_succ_pred z n H)|apply lt_le_pred, H]. Qed.

Lemma lt_exists_pred_strong (z n m : t) : z < m -> m <= n -> exists k : t, m = succ k /\ z <= k.
Proof. intros H _. exact (lt_exists_pred z m H). Qed.

(** * Sums and products are never negative *)

Lemma le_add_r (n m : t) : n <= n + m.
Proof. generalize (proj1 (add_le_mono_l 0 m n) (le_0_l m)). rewrite add_0_r. trivial. Qed.

Lemma le_add_l (n m : t) : n <= m + n.
Proof. rewrite add_comm. apply le_add_r. Qed.

Lemma lt_lt_add_r (n m p : t) : n < m -> n < m + p.
Proof. intros H. exact (lt_le_trans _ _ _ H (le_add_r m p)). Qed.

Lemma lt_lt_add_l (n m p : t) : n < m -> n < p + m.
Proof. rewrite add_comm. apply lt_lt_add_r. Qed.

Lemma add_pos_l (n m : t) : 0 < n -> 0 < n + m.
Proof. apply lt_lt_add_r. Qed.

Lemma add_pos_r (n m : t) : 0 < m -> 0 < n + m.
Proof. apply lt_lt_add_l. Qed.

Lemma eq_add_0 (n m : t) : n + m = 0 <-> n = 0 /\ m = 0.
Proof.
  split; [|intros [-> ->]; apply add_0_l]. intros E.
  split; apply le_0_r; rewrite <- E; [apply le_add_r|apply le_add_l].
Qed.

Lemma eq_add_1 (n m : t) : n + m = 1 -> n = 1 /\ m = 0 \/ n = 0 /\ m = 1.
Proof.
  intros E. destruct (proj1 (le_1_r n)) as [->| ->]; [rewrite <- E; apply le_add_r|right|left].
  - rewrite add_0_l in E. exact (conj eq_refl E).
  - exact (conj eq_refl (proj1 (add_cancel_l m 0 1) (eq_trans E (eq_sym (add_0_r 1))))).
Qed.

Lemma eq_add_succ (n m : t) :
  (exists p : t, n + m = succ p) <-> (exists n' : t, n = succ n') \/ (exists m' : t, m = succ m').
Proof.
  split.
  - destruct (zero_or_succ n) as [->|E]; [rewrite add_0_l|]; auto.
  - intros [[k ->]|[k ->]]; [exists (k + m); apply add_succ_l|exists (n + k); apply add_succ_r].
Qed.

Lemma succ_add_discr (n m : t) : m <> succ (n + m).
Proof. apply lt_neq, lt_succ_r, le_add_l. Qed.

Lemma add_pred_l (n m : t) : n <> 0 -> pred n + m = pred (n + m).
Proof. intros N. apply neq_0_r in N. destruct N as [k ->]. rewrite add_succ_l, !pred_succ. reflexivity. Qed.

Lemma add_pred_r (n m : t) : m <> 0 -> n + pred m = pred (n + m).
Proof. rewrite !(add_comm n). apply add_pred_l. Qed.

Lemma add_dichotomy (n m : t) : (exists p : t, p + n = m) \/ (exists p : t, p + m = n).
Proof.
  destruct (le_ge_cases n m) as [H|H]; [left|right]; destruct (le_exists_sub _ _ H) as [p [E _]]; exists p;
    symmetry; exact E.
Qed.

Lemma mul_le_mono_l (n m p : t) : n <= m -> p * n <= p * m.
Proof. apply mul_le_mono_nonneg_l, le_0_l. Qed.

Lemma mul_le_mono_r (n m p : t) : n <= m -> n * p <= m * p.
Proof. apply mul_le_mono_nonneg_r, le_0_l. Qed.

Lemma mul_le_mono (n m p q : t) : n <= m -> p <= q -> n * p <= m * q.
Proof. intros H1 H2. apply mul_le_mono_nonneg; auto using le_0_l. Qed.

Lemma mul_lt_mono (n m p q : t) : n < m -> p < q -> n * p < m * q.
Proof. intros H1 H2. apply mul_lt_mono_nonneg; auto using le_0_l. Qed.

Lemma lt_0_mul' (n m : t) : 0 < n * m <-> 0 < n /\ 0 < m.
Proof.
  split; [|intros [H1 H2]; apply mul_pos_pos; assumption]. intros H. apply lt_0_mul in H.
  destruct H as [H|[H _]]; [exact H|destruct (nlt_0_r m H)].
Qed.

Lemma eq_mul_1 (n m : t) : n * m = 1 <-> n = 1 /\ m = 1.
Proof. split; [apply eq_mul_1_nonneg, le_0_l|intros [-> ->]; apply mul_1_l]. Qed.

Lemma mul_eq_1 (n m : t) : n * m = 1 <-> n = 1 /\ m = 1.
Proof. apply eq_mul_1. Qed.

Lemma square_le_mono (n m : t) : n <= m <-> n * n <= m * m.
Proof. split; [apply square_le_mono_nonneg|apply square_le_simpl_nonneg]; apply le_0_l. Qed.

Lemma square_lt_mono (n m : t) : n < m <-> n * n < m * m.
Proof. apply le_iff_lt_iff, square_le_mono. Qed.

(** * Subtraction *)

Lemma sub_0_r (n : t) : n - 0 = n.
Proof. generalize (add_sub n 0). rewrite add_0_r. trivial. Qed.

Lemma sub_diag (n : t) : n - n = 0.
Proof. apply sub_0_le, le_refl. Qed.

Lemma sub_add (n m : t) : n <= m -> m - n + n = m.
Proof. intros H. destruct (le_exists_sub n m H) as [p [-> _]]. rewrite add_sub. reflexivity. Qed.

(** Most facts about subtraction follow from this one. *)
Lemma le_sub_le_add_r (n m p : t) : n - p <= m <-> n <= m + p.
Proof.
  destruct (le_ge_cases p n) as [H|H].
  - generalize (add_le_mono_r (n - p) m p). rewrite (sub_add p n H). trivial.
  - rewrite (proj2 (sub_0_le n p) H). split; intros _; [exact (le_trans _ _ _ H (le_add_l p m))|apply le_0_l].
Qed.

Lemma le_sub_le_add_l (n m p : t) : n - m <= p <-> n <= m + p.
Proof. rewrite add_comm. apply le_sub_le_add_r. Qed.

Lemma lt_add_lt_sub_r (n m p : t) : n + p < m <-> n < m - p.
Proof. apply le_iff_lt_iff, iff_sym, le_sub_le_add_r. Qed.

Lemma lt_add_lt_sub_l (n m p : t) : n + p < m <-> p < m - n.
Proof. rewrite add_comm. apply lt_add_lt_sub_r. Qed.

Lemma sub_add_le (n m : t) : n <= n - m + m.
Proof. apply le_sub_le_add_r, le_refl. Qed.

Lemma le_sub_l (n m : t) : n - m <= n.
Proof. apply le_sub_le_add_r, le_add_r. Qed.

Lemma sub_gt (n m : t) : m < n -> n - m <> 0.
Proof. intros H E. apply sub_0_le in E. exact (proj1 (lt_nge m n) H E). Qed.

Lemma add_sub_eq_r (n m p : t) : m + p = n -> n - p = m.
Proof. intros <-. apply add_sub. Qed.

Lemma add_sub_eq_l (n m p : t) : m + p = n -> n - m = p.
Proof. rewrite add_comm. apply add_sub_eq_r. Qed.

Lemma add_sub_eq_nz (n m p : t) : p <> 0 -> n - m = p -> m + p = n.
Proof.
  intros N <-. rewrite add_comm. apply sub_add. destruct (le_ge_cases m n) as [H|H]; [exact H|]. destruct N.
  apply sub_0_le, H.
Qed.

Lemma add_sub_assoc (n m p : t) : p <= m -> n + (m - p) = n + m - p.
Proof. intros H. symmetry. apply add_sub_eq_r. rewrite <- add_assoc, (sub_add p m H). reflexivity. Qed.

Lemma add_sub_swap (n m p : t) : p <= n -> n + m - p = n - p + m.
Proof. intros H. rewrite !(add_comm _ m). symmetry. apply add_sub_assoc, H. Qed.

Lemma sub_succ_l (n m : t) : n <= m -> succ m - n = succ (m - n).
Proof. intros H. rewrite <- (add_1_l m), <- (add_1_l (m - n)). symmetry. apply add_sub_assoc, H. Qed.

Lemma sub_add_distr (n m p : t) : n - (m + p) = n - m - p.
Proof.
  apply le_antisymm.
  - apply le_sub_le_add_l. rewrite <- add_assoc. apply -> le_sub_le_add_l. apply -> le_sub_le_add_l.
    apply le_refl.
  - apply <- le_sub_le_add_l. apply <- le_sub_le_add_l. rewrite add_assoc. apply -> le_sub_le_add_l.
    apply le_refl.
Qed.

Lemma sub_1_r (n : t) : n - 1 = pred n.
Proof.
  destruct (zero_or_succ n) as [->|[k ->]]; [rewrite pred_0; apply sub_0_le, le_0_l|].
  rewrite pred_succ, <- (add_1_r k). apply add_sub.
Qed.

Lemma sub_succ_r (n m : t) : n - succ m = pred (n - m).
Proof. rewrite <- (add_1_r m), sub_add_distr. apply sub_1_r. Qed.

Lemma sub_le_mono_r (n m p : t) : n <= m -> n - p <= m - p.
Proof. intros H. apply le_sub_le_add_r. exact (le_trans _ _ _ H (sub_add_le m p)). Qed.

Lemma sub_le_mono_l (n m p : t) : n <= m -> p - m <= p - n.
Proof.
  intros H. apply le_sub_le_add_r, (le_trans _ _ _ (sub_add_le p n)). apply -> add_le_mono_l. exact H.
Qed.

Lemma sub_lt (n m : t) : m <= n -> 0 < m -> n - m < n.
Proof. intros H P. generalize (lt_add_pos_r m (n - m) P). rewrite (sub_add m n H). trivial. Qed.

Lemma le_add_le_sub_r (n m p : t) : n + p <= m -> n <= m - p.
Proof. intros H. generalize (sub_le_mono_r _ _ p H). rewrite add_sub. trivial. Qed.

Lemma le_add_le_sub_l (n m p : t) : n + p <= m -> p <= m - n.
Proof. rewrite add_comm. apply le_add_le_sub_r. Qed.

Lemma lt_sub_lt_add_r (n m p : t) : n - p < m -> n < m + p.
Proof. intros H. apply (le_lt_trans _ _ _ (sub_add_le n p)). apply -> add_lt_mono_r. exact H. Qed.

Lemma lt_sub_lt_add_l (n m p : t) : n - m < p -> n < m + p.
Proof. rewrite add_comm. apply lt_sub_lt_add_r. Qed.

Lemma mul_sub_distr_r (n m p : t) : (n - m) * p = n * p - m * p.
Proof.
  destruct (le_ge_cases m n) as [H|H].
  - symmetry. apply add_sub_eq_r. rewrite <- mul_add_distr_r, (sub_add m n H). reflexivity.
  - rewrite (proj2 (sub_0_le n m) H), mul_0_l. symmetry. apply (proj2 (sub_0_le _ _)), mul_le_mono_r, H.
Qed.

Lemma mul_sub_distr_l (n m p : t) : p * (n - m) = p * n - p * m.
Proof. rewrite !(mul_comm p). apply mul_sub_distr_r. Qed.

Lemma mul_pred_r (n m : t) : n * pred m = n * m - n.
Proof. rewrite <- sub_1_r, mul_sub_distr_l, mul_1_r. reflexivity. Qed.

(** The order, defined by addition. *)
Definition le_alt (n m : t) : Prop := exists p : t, p + n = m.

Definition lt_alt (n m : t) : Prop := exists p : t, succ p + n = m.

Lemma le_equiv (n m : t) : le_alt n m <-> n <= m.
Proof. split; [intros [p <-]; apply le_add_l|]. intros H. exists (m - n). apply sub_add, H. Qed.

Lemma lt_equiv (n m : t) : lt_alt n m <-> n < m.
Proof.
  refine (iff_trans _ (iff_trans (le_equiv (succ n) m) (le_succ_l n m))).
  split; intros [p <-]; exists p; [symmetry|]; apply add_succ_comm.
Qed.

Lemma le_alt_dichotomy (n m : t) : le_alt n m \/ le_alt m n.
Proof. apply add_dichotomy. Qed.

(** * Minimum and maximum *)

Lemma sub_max_distr_l (n m p : t) : max (p - n) (p - m) = p - min n m.
Proof. apply (max_min_antimonotone (fun x => p - x)). intros x y. apply sub_le_mono_l. Qed.

Lemma sub_min_distr_l (n m p : t) : min (p - n) (p - m) = p - max n m.
Proof. apply (min_max_antimonotone (fun x => p - x)). intros x y. apply sub_le_mono_l. Qed.

Lemma sub_max_distr_r (n m p : t) : max (n - p) (m - p) = max n m - p.
Proof. apply (max_monotone (fun x => x - p)). intros x y. apply sub_le_mono_r. Qed.

Lemma sub_min_distr_r (n m p : t) : min (n - p) (m - p) = min n m - p.
Proof. apply (min_monotone (fun x => x - p)). intros x y. apply sub_le_mono_r. Qed.

Lemma mul_max_distr_l (n m p : t) : max (p * n) (p * m) = p * max n m.
Proof. apply (max_monotone (fun x => p * x)). intros x y. apply mul_le_mono_l. Qed.

Lemma mul_min_distr_l (n m p : t) : min (p * n) (p * m) = p * min n m.
Proof. apply (min_monotone (fun x => p * x)). intros x y. apply mul_le_mono_l. Qed.

Lemma mul_max_distr_r (n m p : t) : max (n * p) (m * p) = max n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_max_distr_l. Qed.

Lemma mul_min_distr_r (n m p : t) : min (n * p) (m * p) = min n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_min_distr_l. Qed.

Lemma max_0_l (n : t) : max 0 n = n.
Proof. apply max_r, le_0_l. Qed.

Lemma max_0_r (n : t) : max n 0 = n.
Proof. apply max_l, le_0_l. Qed.

Lemma min_0_l (n : t) : min 0 n = 0.
Proof. apply min_l, le_0_l. Qed.

Lemma min_0_r (n : t) : min n 0 = 0.
Proof. apply min_r, le_0_l. Qed.

End NaturalFacts.
