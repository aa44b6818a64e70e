(** The total order, its boolean tests and the successor, for all four number types. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Logic.Decidable.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** A number type proves the first four laws. The others are those of [ComparisonFacts]. *)
Module Type OrderBasis (Import O : Comparisons).
Parameter lt_trans : forall n m p : t, n < m -> m < p -> n < p.
Parameter lt_succ_r : forall n m : t, n < succ m <-> n <= m.
Parameter succ_inj : forall n1 n2 : t, succ n1 = succ n2 -> n1 = n2.
Parameter eq_dec : forall n m : t, {n = m} + {n <> m}.
Parameter le_refl : forall n : t, n <= n.
Parameter lt_le_incl : forall n m : t, n < m -> n <= m.
Parameter eqb_eq : forall n m : t, (n =? m) = true <-> n = m.
Parameter ltb_lt : forall n m : t, (n <? m) = true <-> n < m.
Parameter leb_le : forall n m : t, (n <=? m) = true <-> n <= m.
Parameter lt_succ_diag_r : forall n : t, n < succ n.
End OrderBasis.

Module OrderFacts (Import O : Comparisons) (Import A : CompareLaws O) (Import B : OrderBasis O).

(** * The three-way comparison *)

Lemma compare_eq (x y : t) : (x ?= y) = Eq -> x = y.
Proof. apply compare_eq_iff. Qed.

Lemma compare_refl (x : t) : (x ?= x) = Eq.
Proof. apply compare_eq_iff. reflexivity. Qed.

Lemma compare_gt_iff (x y : t) : (x ?= y) = Gt <-> y < x.
Proof. rewrite (compare_antisym y x). exact (iff_trans (CompOpp_iff _ Gt) (compare_lt_iff y x)). Qed.

Lemma compare_spec (x y : t) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
Proof.
  destruct (x ?= y) eqn:E; constructor; [apply compare_eq_iff|apply compare_lt_iff|apply compare_gt_iff];
    exact E.
Qed.

Lemma compare_ge_iff (x y : t) : (x ?= y) <> Lt <-> y <= x.
Proof.
  refine (iff_trans _ (compare_le_iff y x)). rewrite (compare_antisym y x). apply not_iff_compat, CompOpp_iff.
Qed.

Lemma compare_ngt_iff (x y : t) : (x ?= y) <> Gt <-> ~ y < x.
Proof. exact (not_iff_compat (compare_gt_iff x y)). Qed.

Lemma compare_nlt_iff (x y : t) : (x ?= y) <> Lt <-> ~ x < y.
Proof. exact (not_iff_compat (compare_lt_iff x y)). Qed.

(** * The order is total *)

Lemma lt_irrefl (x : t) : ~ x < x.
Proof. intros H. apply compare_lt_iff in H. rewrite compare_refl in H. discriminate H. Qed.

Lemma le_ngt (n m : t) : n <= m <-> ~ m < n.
Proof. exact (iff_trans (iff_sym (compare_le_iff n m)) (compare_ngt_iff n m)). Qed.

Lemma nlt_ge (n m : t) : ~ n < m <-> m <= n.
Proof. exact (iff_sym (le_ngt m n)). Qed.

Lemma lt_trichotomy (n m : t) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_asymm (n m : t) : n < m -> ~ m < n.
Proof. intros H1 H2. exact (lt_irrefl n (lt_trans n m n H1 H2)). Qed.

Lemma eq_le_incl (n m : t) : n = m -> n <= m.
Proof. intros H. rewrite H. apply le_refl. Qed.

Lemma lt_neq (n m : t) : n < m -> n <> m.
Proof. intros H E. rewrite E in H. exact (lt_irrefl m H). Qed.

Lemma lt_eq_cases (n m : t) : n <= m <-> n < m \/ n = m.
Proof.
  split.
  - intros H. destruct (lt_trichotomy n m) as [L|[E|G]]; auto. destruct (proj1 (le_ngt n m) H G).
  - intros [H|H]; [apply lt_le_incl|apply eq_le_incl]; exact H.
Qed.

Lemma le_lteq (n m : t) : n <= m <-> n < m \/ n = m.
Proof. apply lt_eq_cases. Qed.

Lemma le_gt_cases (n m : t) : n <= m \/ m < n.
Proof. destruct (lt_trichotomy n m) as [H|[H|H]]; auto using lt_le_incl, eq_le_incl. Qed.

Lemma lt_ge_cases (n m : t) : n < m \/ m <= n.
Proof. destruct (le_gt_cases m n) as [H|H]; auto. Qed.

Lemma le_ge_cases (n m : t) : n <= m \/ m <= n.
Proof. destruct (le_gt_cases n m) as [H|H]; auto using lt_le_incl. Qed.

Lemma lt_nge (n m : t) : n < m <-> ~ m <= n.
Proof.
  split.
  - intros H L. exact (proj1 (le_ngt m n) L H).
  - intros H. destruct (le_gt_cases m n) as [L|G]; [destruct (H L)|exact G].
Qed.

Lemma nle_gt (n m : t) : ~ n <= m <-> m < n.
Proof. exact (iff_sym (lt_nge m n)). Qed.

Lemma compare_nle_iff (x y : t) : (x ?= y) = Gt <-> ~ x <= y.
Proof. exact (iff_trans (compare_gt_iff x y) (lt_nge y x)). Qed.

Lemma compare_nge_iff (x y : t) : (x ?= y) = Lt <-> ~ y <= x.
Proof. exact (iff_trans (compare_lt_iff x y) (lt_nge x y)). Qed.

Lemma le_lt_trans (n m p : t) : n <= m -> m < p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H1.
  destruct H1 as [L|E]; [exact (lt_trans n m p L H2)|rewrite E; exact H2].
Qed.

Lemma lt_le_trans (n m p : t) : n < m -> m <= p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H2.
  destruct H2 as [L|E]; [exact (lt_trans n m p H1 L)|rewrite <- E; exact H1].
Qed.

Lemma le_trans (n m p : t) : n <= m -> m <= p -> n <= p.
Proof.
  intros H1 H2. apply le_ngt. intros H. exact (lt_irrefl n (le_lt_trans n m n H1 (le_lt_trans m p n H2 H))).
Qed.

Lemma le_antisymm (n m : t) : n <= m -> m <= n -> n = m.
Proof.
  intros H1 H2. apply lt_eq_cases in H1. destruct H1 as [L|E]; [destruct (proj1 (le_ngt m n) H2 L)|exact E].
Qed.

Lemma le_neq (n m : t) : n < m <-> n <= m /\ n <> m.
Proof.
  split; [auto using lt_le_incl, lt_neq|]. intros [H N]. apply lt_eq_cases in H.
  destruct H as [L|E]; [exact L|destruct (N E)].
Qed.

Lemma lt_gt_cases (n m : t) : n <> m <-> n < m \/ m < n.
Proof.
  split.
  - intros N. destruct (lt_trichotomy n m) as [L|[E|G]]; auto. destruct (N E).
  - intros [H|H]; [|apply not_eq_sym]; apply lt_neq, H.
Qed.

Lemma neq_sym (n m : t) : n <> m -> m <> n.
Proof. apply not_eq_sym. Qed.

Lemma eq_sym_iff (x y : t) : x = y <-> y = x.
Proof. split; apply eq_sym. Qed.

Lemma eq_stepl (x y z : t) : x = y -> x = z -> z = y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepl (x y z : t) : x <= y -> x = z -> z <= y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepl (x y z : t) : x < y -> x = z -> z < y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepr (x y z : t) : x <= y -> y = z -> x <= z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepr (x y z : t) : x < y -> y = z -> x < z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma eq_decidable (n m : t) : decidable (n = m).
Proof. destruct (eq_dec n m) as [H|H]; [left|right]; exact H. Qed.

Lemma le_decidable (n m : t) : decidable (n <= m).
Proof. destruct (le_gt_cases n m) as [H|H]; [left|right; apply lt_nge]; exact H. Qed.

Lemma lt_decidable (n m : t) : decidable (n < m).
Proof. destruct (lt_ge_cases n m) as [H|H]; [left|right; apply le_ngt]; exact H. Qed.

Lemma eq_dne (n m : t) : ~ n <> m <-> n = m.
Proof. exact (not_not_iff _ (eq_decidable n m)). Qed.

Lemma le_dne (n m : t) : ~ ~ n <= m <-> n <= m.
Proof. exact (not_not_iff _ (le_decidable n m)). Qed.

Lemma lt_dne (n m : t) : ~ ~ n < m <-> n < m.
Proof. exact (not_not_iff _ (lt_decidable n m)). Qed.

(** Since the order is total, a strictly increasing function reflects it too. *)
Lemma increasing_le_iff (f : t -> t) (H : forall n m : t, n < m -> f n < f m) (n m : t) :
  n <= m <-> f n <= f m.
Proof.
  split; intros L.
  - apply lt_eq_cases in L. destruct L as [L|E]; [apply lt_le_incl, H, L|rewrite E; apply le_refl].
  - apply le_ngt. intros G. exact (proj1 (le_ngt _ _) L (H m n G)).
Qed.

Lemma increasing_lt_iff (f : t -> t) (H : forall n m : t, n < m -> f n < f m) (n m : t) : n < m <-> f n < f m.
Proof.
  split; [apply H|]. intros L. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) L (proj1 (increasing_le_iff f H m n) G)).
Qed.

Lemma increasing_eq_iff (f : t -> t) (H : forall n m : t, n < m -> f n < f m) (n m : t) : f n = f m <-> n = m.
Proof.
  split; intros E; [|rewrite E; reflexivity].
  apply le_antisymm; apply (proj2 (increasing_le_iff f H _ _)); rewrite E; apply le_refl.
Qed.

Lemma lt_iff_le_iff (n m p q : t) : (m < n <-> q < p) -> (n <= m <-> p <= q).
Proof. intros H. exact (iff_trans (le_ngt n m) (iff_trans (not_iff_compat H) (nlt_ge q p))). Qed.

Lemma le_iff_lt_iff (n m p q : t) : (m <= n <-> q <= p) -> (n < m <-> p < q).
Proof. intros H. exact (iff_trans (lt_nge n m) (iff_trans (not_iff_compat H) (nle_gt q p))). Qed.

(** * The boolean tests *)

Lemma eqb_spec (x y : t) : reflect (x = y) (x =? y).
Proof. apply iff_reflect, iff_sym, eqb_eq. Defined.

Lemma leb_spec0 (x y : t) : reflect (x <= y) (x <=? y).
Proof. apply iff_reflect, iff_sym, leb_le. Defined.

Lemma ltb_spec0 (x y : t) : reflect (x < y) (x <? y).
Proof. apply iff_reflect, iff_sym, ltb_lt. Defined.

Lemma eqb_neq (x y : t) : (x =? y) = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma leb_nle (x y : t) : (x <=? y) = false <-> ~ x <= y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (leb_le x y))). Qed.

Lemma ltb_nlt (x y : t) : (x <? y) = false <-> ~ x < y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (ltb_lt x y))). Qed.

Lemma leb_gt (x y : t) : (x <=? y) = false <-> y < x.
Proof. exact (iff_trans (leb_nle x y) (nle_gt x y)). Qed.

Lemma ltb_ge (x y : t) : (x <? y) = false <-> y <= x.
Proof. exact (iff_trans (ltb_nlt x y) (nlt_ge x y)). Qed.

Lemma leb_spec (x y : t) : BoolSpec (x <= y) (y < x) (x <=? y).
Proof. destruct (x <=? y) eqn:E; constructor; [apply leb_le|apply leb_gt]; exact E. Qed.

Lemma ltb_spec (x y : t) : BoolSpec (x < y) (y <= x) (x <? y).
Proof. destruct (x <? y) eqn:E; constructor; [apply ltb_lt|apply ltb_ge]; exact E. Qed.

Lemma eqb_refl (x : t) : (x =? x) = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma leb_refl (x : t) : (x <=? x) = true.
Proof. apply leb_le, le_refl. Qed.

Lemma ltb_irrefl (x : t) : (x <? x) = false.
Proof. apply ltb_ge, le_refl. Qed.

Lemma eqb_sym (x y : t) : (x =? y) = (y =? x).
Proof. rewrite !eqb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma leb_antisym (x y : t) : (y <=? x) = negb (x <? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma ltb_antisym (x y : t) : (y <? x) = negb (x <=? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

(** * Successors *)

Lemma le_succ_l (n m : t) : succ n <= m <-> n < m.
Proof.
  apply iff_sym. refine (iff_trans (lt_nge n m) (iff_trans _ (nlt_ge m (succ n)))).
  apply not_iff_compat, iff_sym, lt_succ_r.
Qed.

Lemma le_succ_diag_r (n : t) : n <= succ n.
Proof. apply lt_le_incl, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_r (n : t) : n <> succ n.
Proof. apply lt_neq, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_l (n : t) : succ n <> n.
Proof. apply neq_sym, neq_succ_diag_r. Qed.

Lemma nlt_succ_diag_l (n : t) : ~ succ n < n.
Proof. apply lt_asymm, lt_succ_diag_r. Qed.

Lemma nle_succ_diag_l (n : t) : ~ succ n <= n.
Proof. apply lt_nge, lt_succ_diag_r. Qed.

Lemma succ_lt_mono (n m : t) : n < m <-> succ n < succ m.
Proof. exact (iff_sym (iff_trans (lt_succ_r _ _) (le_succ_l n m))). Qed.

Lemma succ_le_mono (n m : t) : n <= m <-> succ n <= succ m.
Proof. apply lt_iff_le_iff, succ_lt_mono. Qed.

Lemma succ_inj_wd (n1 n2 : t) : succ n1 = succ n2 <-> n1 = n2.
Proof. split; [apply succ_inj|apply f_equal]. Qed.

Lemma succ_inj_wd_neg (n m : t) : succ n <> succ m <-> n <> m.
Proof. exact (not_iff_compat (succ_inj_wd n m)). Qed.

Lemma lt_lt_succ_r (n m : t) : n < m -> n < succ m.
Proof. intros H. exact (lt_trans _ _ _ H (lt_succ_diag_r m)). Qed.

Lemma le_le_succ_r (n m : t) : n <= m -> n <= succ m.
Proof. intros H. exact (le_trans _ _ _ H (le_succ_diag_r m)). Qed.

Lemma lt_succ_l (n m : t) : succ n < m -> n < m.
Proof. exact (lt_trans _ _ _ (lt_succ_diag_r n)). Qed.

Lemma le_succ_r (n m : t) : n <= succ m <-> n <= m \/ n = succ m.
Proof. exact (iff_trans (lt_eq_cases n (succ m)) (or_iff_compat_r _ (lt_succ_r n m))). Qed.

Lemma nlt_succ_r (n m : t) : ~ m < succ n <-> n < m.
Proof. exact (iff_trans (nlt_ge _ _) (le_succ_l n m)). Qed.

End OrderFacts.
