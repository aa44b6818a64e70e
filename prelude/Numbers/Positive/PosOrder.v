(** The order on positive numbers. This is a part of the module [Pos] of [PArith.BinPos]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Logic.Decidable.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Import Coq.Numbers.Positive.PosDef.
Require Import Coq.Numbers.Positive.PosToNat.
Local Open Scope positive_scope.

(** * What follows from the conversion to [nat] *)

Lemma compare_eq_iff (p q : positive) : (p ?= q) = Eq <-> p = q.
Proof.
  rewrite to_nat_compare. refine (iff_trans (Nat.compare_eq_iff _ _) _).
  split; [apply to_nat_inj|apply f_equal].
Qed.

Lemma compare_antisym (p q : positive) : (q ?= p) = CompOpp (p ?= q).
Proof. rewrite !to_nat_compare. apply Nat.compare_antisym. Qed.

Lemma compare_lt_iff (p q : positive) : (p ?= q) = Lt <-> p < q.
Proof. apply iff_refl. Qed.

Lemma compare_le_iff (p q : positive) : (p ?= q) <> Gt <-> p <= q.
Proof. apply iff_refl. Qed.

Lemma compare_succ_succ (p q : positive) : (succ p ?= succ q) = (p ?= q).
Proof. rewrite !to_nat_compare, !to_nat_succ. reflexivity. Qed.

Lemma lt_trans (n m p : positive) : n < m -> m < p -> n < p.
Proof.
  intros H1 H2. apply to_nat_lt in H1. apply to_nat_lt in H2. apply to_nat_lt.
  exact (Nat.lt_trans _ _ _ H1 H2).
Qed.

Lemma lt_succ_r (p q : positive) : p < succ q <-> p <= q.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_le _ _)))). rewrite to_nat_succ.
  apply Nat.lt_succ_r.
Qed.

Lemma succ_inj (p q : positive) : succ p = succ q -> p = q.
Proof. intros E. apply to_nat_inj, eq_add_S. rewrite <- !to_nat_succ, E. reflexivity. Qed.

Lemma leb_compare (x y : positive) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Proof. reflexivity. Qed.

Lemma ltb_compare (x y : positive) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
Proof. reflexivity. Qed.

Lemma eqb_compare (x y : positive) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
Proof.
  assert (K : (x =? y) = true <-> x = y).
  { revert y.
    induction x as [x IH|x IH|]; intros [y|y|]; simpl; split; intros H; try discriminate H; try reflexivity.
    - apply f_equal, IH, H.
    - injection H as H. apply IH, H.
    - apply f_equal, IH, H.
    - injection H as H. apply IH, H. }
  apply eq_true_iff_eq. refine (iff_trans K (iff_trans (iff_sym (compare_eq_iff x y)) _)).
  destruct (x ?= y); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma eq_dec (x y : positive) : {x = y} + {x <> y}.
Proof.
  revert y.
  induction x as [x IH|x IH|]; intros [y|y|]; try (right; discriminate); [destruct (IH y) as [E|N]..|left;
    reflexivity]; try (left; rewrite E; reflexivity); right; intros H; injection H as H; exact (N H).
Defined.

(** * The three-way comparison *)

Lemma compare_eq (x y : positive) : (x ?= y) = Eq -> x = y.
Proof. apply compare_eq_iff. Qed.

Lemma compare_refl (x : positive) : (x ?= x) = Eq.
Proof. apply compare_eq_iff. reflexivity. Qed.

Lemma compare_gt_iff (x y : positive) : (x ?= y) = Gt <-> y < x.
Proof. rewrite (compare_antisym y x). exact (iff_trans (CompOpp_iff _ Gt) (compare_lt_iff y x)). Qed.

Lemma compare_spec (x y : positive) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
Proof.
  destruct (x ?= y) eqn:E; constructor; [apply compare_eq_iff|apply compare_lt_iff|apply compare_gt_iff];
    exact E.
Qed.

Lemma compare_ge_iff (x y : positive) : (x ?= y) <> Lt <-> y <= x.
Proof.
  refine (iff_trans _ (compare_le_iff y x)). rewrite (compare_antisym y x). apply not_iff_compat, CompOpp_iff.
Qed.

Lemma compare_ngt_iff (x y : positive) : (x ?= y) <> Gt <-> ~ y < x.
Proof. exact (not_iff_compat (compare_gt_iff x y)). Qed.

Lemma compare_nlt_iff (x y : positive) : (x ?= y) <> Lt <-> ~ x < y.
Proof. exact (not_iff_compat (compare_lt_iff x y)). Qed.

(** * The order is total *)

Lemma lt_irrefl (x : positive) : ~ x < x.
Proof. intros H. apply compare_lt_iff in H. rewrite compare_refl in H. discriminate H. Qed.

Lemma le_ngt (n m : positive) : n <= m <-> ~ m < n.
Proof. exact (iff_trans (iff_sym (compare_le_iff n m)) (compare_ngt_iff n m)). Qed.

Lemma nlt_ge (n m : positive) : ~ n < m <-> m <= n.
Proof. exact (iff_sym (le_ngt m n)). Qed.

Lemma lt_trichotomy (n m : positive) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_total (p q : positive) : p < q \/ p = q \/ q < p.
Proof. destruct (compare_spec p q) as [H|H|H]; auto. Qed.

Lemma lt_asymm (n m : positive) : n < m -> ~ m < n.
Proof. intros H1 H2. exact (lt_irrefl n (lt_trans n m n H1 H2)). Qed.

Lemma le_refl (p : positive) : p <= p.
Proof. apply le_ngt, lt_irrefl. Qed.

Lemma lt_le_incl (p q : positive) : p < q -> p <= q.
Proof. intros H. apply le_ngt, lt_asymm, H. Qed.

Lemma eq_le_incl (n m : positive) : n = m -> n <= m.
Proof. intros H. rewrite H. apply le_refl. Qed.

Lemma lt_neq (n m : positive) : n < m -> n <> m.
Proof. intros H E. rewrite E in H. exact (lt_irrefl m H). Qed.

Lemma lt_eq_cases (n m : positive) : n <= m <-> n < m \/ n = m.
Proof.
  split.
  - intros H. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (proj1 (le_ngt n m) H G).
  - intros [H|H]; [apply lt_le_incl|apply eq_le_incl]; exact H.
Qed.

Lemma le_lteq (n m : positive) : n <= m <-> n < m \/ n = m.
Proof. apply lt_eq_cases. Qed.

Lemma le_gt_cases (n m : positive) : n <= m \/ m < n.
Proof. destruct (lt_total n m) as [H|[H|H]]; auto using lt_le_incl, eq_le_incl. Qed.

Lemma lt_ge_cases (n m : positive) : n < m \/ m <= n.
Proof. destruct (le_gt_cases m n) as [H|H]; auto. Qed.

Lemma le_ge_cases (n m : positive) : n <= m \/ m <= n.
Proof. destruct (le_gt_cases n m) as [H|H]; auto using lt_le_incl. Qed.

Lemma lt_nge (n m : positive) : n < m <-> ~ m <= n.
Proof.
  split.
  - intros H L. exact (proj1 (le_ngt m n) L H).
  - intros H. destruct (le_gt_cases m n) as [L|G]; [destruct (H L)|exact G].
Qed.

Lemma nle_gt (n m : positive) : ~ n <= m <-> m < n.
Proof. exact (iff_sym (lt_nge m n)). Qed.

Lemma compare_nle_iff (x y : positive) : (x ?= y) = Gt <-> ~ x <= y.
Proof. exact (iff_trans (compare_gt_iff x y) (lt_nge y x)). Qed.

Lemma compare_nge_iff (x y : positive) : (x ?= y) = Lt <-> ~ y <= x.
Proof. exact (iff_trans (compare_lt_iff x y) (lt_nge x y)). Qed.

Lemma le_lt_trans (n m p : positive) : n <= m -> m < p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H1.
  destruct H1 as [L|E]; [exact (lt_trans n m p L H2)|rewrite E; exact H2].
Qed.

Lemma lt_le_trans (n m p : positive) : n < m -> m <= p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H2.
  destruct H2 as [L|E]; [exact (lt_trans n m p H1 L)|rewrite <- E; exact H1].
Qed.

Lemma le_trans (n m p : positive) : n <= m -> m <= p -> n <= p.
Proof.
  intros H1 H2. apply le_ngt. intros H. exact (lt_irrefl n (le_lt_trans n m n H1 (le_lt_trans m p n H2 H))).
Qed.

Lemma le_antisymm (n m : positive) : n <= m -> m <= n -> n = m.
Proof.
  intros H1 H2. apply lt_eq_cases in H1. destruct H1 as [L|E]; [destruct (proj1 (le_ngt m n) H2 L)|exact E].
Qed.

Lemma le_neq (n m : positive) : n < m <-> n <= m /\ n <> m.
Proof.
  split; [auto using lt_le_incl, lt_neq|]. intros [H N]. apply lt_eq_cases in H.
  destruct H as [L|E]; [exact L|destruct (N E)].
Qed.

Lemma lt_gt_cases (n m : positive) : n <> m <-> n < m \/ m < n.
Proof.
  split.
  - intros N. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (N E).
  - intros [H|H]; [|apply not_eq_sym]; apply lt_neq, H.
Qed.

Lemma neq_sym (n m : positive) : n <> m -> m <> n.
Proof. apply not_eq_sym. Qed.

Lemma eq_sym_iff (x y : positive) : x = y <-> y = x.
Proof. split; apply eq_sym. Qed.

Lemma eq_stepl (x y z : positive) : x = y -> x = z -> z = y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepl (x y z : positive) : x <= y -> x = z -> z <= y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepl (x y z : positive) : x < y -> x = z -> z < y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepr (x y z : positive) : x <= y -> y = z -> x <= z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepr (x y z : positive) : x < y -> y = z -> x < z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma eq_decidable (n m : positive) : decidable (n = m).
Proof. destruct (eq_dec n m) as [H|H]; [left|right]; exact H. Qed.

Lemma le_decidable (n m : positive) : decidable (n <= m).
Proof. destruct (le_gt_cases n m) as [H|H]; [left|right; apply lt_nge]; exact H. Qed.

Lemma lt_decidable (n m : positive) : decidable (n < m).
Proof. destruct (lt_ge_cases n m) as [H|H]; [left|right; apply le_ngt]; exact H. Qed.

Lemma eq_dne (n m : positive) : ~ n <> m <-> n = m.
Proof. exact (not_not_iff _ (eq_decidable n m)). Qed.

Lemma le_dne (n m : positive) : ~ ~ n <= m <-> n <= m.
Proof. exact (not_not_iff _ (le_decidable n m)). Qed.

Lemma lt_dne (n m : positive) : ~ ~ n < m <-> n < m.
Proof. exact (not_not_iff _ (lt_decidable n m)). Qed.

(** Since the order is total, a strictly increasing function reflects it too. *)
Lemma increasing_le_iff (f : positive -> positive) (H : forall n m : positive, n < m -> f n < f m)
    (n m : positive) :
  n <= m <-> f n <= f m.
Proof.
  split; intros L.
  - apply lt_eq_cases in L. destruct L as [L|E]; [apply lt_le_incl, H, L|rewrite E; apply le_refl].
  - apply le_ngt. intros G. exact (proj1 (le_ngt _ _) L (H m n G)).
Qed.

Lemma increasing_lt_iff (f : positive -> positive) (H : forall n m : positive, n < m -> f n < f m)
    (n m : positive) :
  n < m <-> f n < f m.
Proof.
  split; [apply H|]. intros L. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) L (proj1 (increasing_le_iff f H m n) G)).
Qed.

Lemma increasing_eq_iff (f : positive -> positive) (H : forall n m : positive, n < m -> f n < f m)
    (n m : positive) :
  f n = f m <-> n = m.
Proof.
  split; intros E; [|rewrite E; reflexivity].
  apply le_antisymm; apply (proj2 (increasing_le_iff f H _ _)); rewrite E; apply le_refl.
Qed.

Lemma lt_iff_le_iff (n m p q : positive) : (m < n <-> q < p) -> (n <= m <-> p <= q).
Proof. intros H. exact (iff_trans (le_ngt n m) (iff_trans (not_iff_compat H) (nlt_ge q p))). Qed.

Lemma le_iff_lt_iff (n m p q : positive) : (m <= n <-> q <= p) -> (n < m <-> p < q).
Proof. intros H. exact (iff_trans (lt_nge n m) (iff_trans (not_iff_compat H) (nle_gt q p))). Qed.

(** * The boolean tests *)

Lemma eqb_eq (p q : positive) : (p =? q) = true <-> p = q.
Proof.
  refine (iff_trans _ (compare_eq_iff p q)). rewrite eqb_compare.
  destruct (p ?= q); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma ltb_lt (p q : positive) : (p <? q) = true <-> p < q.
Proof.
  refine (iff_trans _ (compare_lt_iff p q)). rewrite ltb_compare.
  destruct (p ?= q); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma leb_le (p q : positive) : (p <=? q) = true <-> p <= q.
Proof.
  refine (iff_trans _ (compare_le_iff p q)). rewrite leb_compare.
  destruct (p ?= q); split; intros H; try reflexivity; try discriminate. destruct H. reflexivity.
Qed.

Lemma eqb_spec (x y : positive) : reflect (x = y) (x =? y).
Proof. apply iff_reflect, iff_sym, eqb_eq. Defined.

Lemma leb_spec0 (x y : positive) : reflect (x <= y) (x <=? y).
Proof. apply iff_reflect, iff_sym, leb_le. Defined.

Lemma ltb_spec0 (x y : positive) : reflect (x < y) (x <? y).
Proof. apply iff_reflect, iff_sym, ltb_lt. Defined.

Lemma eqb_neq (x y : positive) : (x =? y) = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma leb_nle (x y : positive) : (x <=? y) = false <-> ~ x <= y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (leb_le x y))). Qed.

Lemma ltb_nlt (x y : positive) : (x <? y) = false <-> ~ x < y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (ltb_lt x y))). Qed.

Lemma leb_gt (x y : positive) : (x <=? y) = false <-> y < x.
Proof. exact (iff_trans (leb_nle x y) (nle_gt x y)). Qed.

Lemma ltb_ge (x y : positive) : (x <? y) = false <-> y <= x.
Proof. exact (iff_trans (ltb_nlt x y) (nlt_ge x y)). Qed.

Lemma leb_spec (x y : positive) : BoolSpec (x <= y) (y < x) (x <=? y).
Proof. destruct (x <=? y) eqn:E; constructor; [apply leb_le|apply leb_gt]; exact E. Qed.

Lemma ltb_spec (x y : positive) : BoolSpec (x < y) (y <= x) (x <? y).
Proof. destruct (x <? y) eqn:E; constructor; [apply ltb_lt|apply ltb_ge]; exact E. Qed.

Lemma eqb_refl (x : positive) : (x =? x) = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma leb_refl (x : positive) : (x <=? x) = true.
Proof. apply leb_le, le_refl. Qed.

Lemma ltb_irrefl (x : positive) : (x <? x) = false.
Proof. apply ltb_ge, le_refl. Qed.

Lemma eqb_sym (x y : positive) : (x =? y) = (y =? x).
Proof. rewrite !eqb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma leb_antisym (x y : positive) : (y <=? x) = negb (x <? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma ltb_antisym (x y : positive) : (y <? x) = negb (x <=? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

(** * Successors *)

Lemma le_succ_l (n m : positive) : succ n <= m <-> n < m.
Proof.
  apply iff_sym. refine (iff_trans (lt_nge n m) (iff_trans _ (nlt_ge m (succ n)))).
  apply not_iff_compat, iff_sym, lt_succ_r.
Qed.

Lemma lt_succ_diag_r (p : positive) : p < succ p.
Proof. apply lt_succ_r, le_refl. Qed.

Lemma le_succ_diag_r (n : positive) : n <= succ n.
Proof. apply lt_le_incl, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_r (n : positive) : n <> succ n.
Proof. apply lt_neq, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_l (n : positive) : succ n <> n.
Proof. apply neq_sym, neq_succ_diag_r. Qed.

Lemma nlt_succ_diag_l (n : positive) : ~ succ n < n.
Proof. apply lt_asymm, lt_succ_diag_r. Qed.

Lemma nle_succ_diag_l (n : positive) : ~ succ n <= n.
Proof. apply lt_nge, lt_succ_diag_r. Qed.

Lemma succ_lt_mono (n m : positive) : n < m <-> succ n < succ m.
Proof. exact (iff_sym (iff_trans (lt_succ_r _ _) (le_succ_l n m))). Qed.

Lemma succ_le_mono (n m : positive) : n <= m <-> succ n <= succ m.
Proof. apply lt_iff_le_iff, succ_lt_mono. Qed.

Lemma succ_inj_wd (n1 n2 : positive) : succ n1 = succ n2 <-> n1 = n2.
Proof. split; [apply succ_inj|apply f_equal]. Qed.

Lemma succ_inj_wd_neg (n m : positive) : succ n <> succ m <-> n <> m.
Proof. exact (not_iff_compat (succ_inj_wd n m)). Qed.

Lemma lt_lt_succ_r (n m : positive) : n < m -> n < succ m.
Proof. intros H. exact (lt_trans _ _ _ H (lt_succ_diag_r m)). Qed.

Lemma le_le_succ_r (n m : positive) : n <= m -> n <= succ m.
Proof. intros H. exact (le_trans _ _ _ H (le_succ_diag_r m)). Qed.

Lemma lt_succ_l (n m : positive) : succ n < m -> n < m.
Proof. exact (lt_trans _ _ _ (lt_succ_diag_r n)). Qed.

Lemma le_succ_r (n m : positive) : n <= succ m <-> n <= m \/ n = succ m.
Proof. exact (iff_trans (lt_eq_cases n (succ m)) (or_iff_compat_r _ (lt_succ_r n m))). Qed.

Lemma nlt_succ_r (n m : positive) : ~ m < succ n <-> n < m.
Proof. exact (iff_trans (nlt_ge _ _) (le_succ_l n m)). Qed.

Lemma le_antisym (p q : positive) : p <= q -> q <= p -> p = q.
Proof. apply le_antisymm. Qed.

Lemma le_nlt (p q : positive) : p <= q <-> ~ q < p.
Proof. apply le_ngt. Qed.

Lemma lt_nle (p q : positive) : p < q <-> ~ q <= p.
Proof. apply lt_nge. Qed.

(** * Greater than *)

Lemma gt_lt_iff (p q : positive) : p > q <-> q < p.
Proof. apply compare_gt_iff. Qed.

Lemma ge_le_iff (p q : positive) : p >= q <-> q <= p.
Proof. apply compare_ge_iff. Qed.

Lemma gt_lt (p q : positive) : p > q -> q < p.
Proof. exact (proj1 (gt_lt_iff _ _)). Qed.

Lemma lt_gt (p q : positive) : p < q -> q > p.
Proof. exact (proj2 (gt_lt_iff _ _)). Qed.

Lemma ge_le (p q : positive) : p >= q -> q <= p.
Proof. exact (proj1 (ge_le_iff _ _)). Qed.

Lemma le_ge (p q : positive) : p <= q -> q >= p.
Proof. exact (proj2 (ge_le_iff _ _)). Qed.

(** * One is the least number *)

Lemma le_1_l (p : positive) : 1 <= p.
Proof. destruct p; discriminate. Qed.

Lemma nlt_1_r (p : positive) : ~ p < 1.
Proof. apply le_ngt, le_1_l. Qed.

Lemma lt_1_succ (p : positive) : 1 < succ p.
Proof. apply lt_succ_r, le_1_l. Qed.

Lemma succ_not_1 (p : positive) : succ p <> 1.
Proof. destruct p; discriminate. Qed.

Lemma succ_discr (p : positive) : p <> succ p.
Proof. apply neq_succ_diag_r. Qed.

Lemma lt_lt_succ (n m : positive) : n < m -> n < succ m.
Proof. apply lt_lt_succ_r. Qed.
