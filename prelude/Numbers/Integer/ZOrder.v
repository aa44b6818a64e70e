(** The order on integers. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Logic.Decidable.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.Integer.ZDef.
Require Import Coq.Numbers.Integer.ZRing.
Local Open Scope Z_scope.

(** * Comparing is looking at the sign of the difference *)

Lemma compare_sub (n m : Z) : (n ?= m) = (n - m ?= 0).
Proof.
  destruct n as [|p|p], m as [|q|q]; try reflexivity; unfold sub; simpl; rewrite pos_sub_spec,
    ?(Pos.compare_antisym p q); destruct (p ?= q)%positive; reflexivity.
Qed.

Lemma compare_antisym (n m : Z) : (m ?= n) = CompOpp (n ?= m).
Proof. destruct n as [|p|p], m as [|q|q]; simpl; rewrite ?(Pos.compare_antisym p q); reflexivity. Qed.

Lemma compare_opp (n m : Z) : (- n ?= - m) = (m ?= n).
Proof. rewrite (compare_sub m), compare_sub, sub_opp_r, add_comm. reflexivity. Qed.

Lemma add_compare_mono_l (n m p : Z) : (n + m ?= n + p) = (m ?= p).
Proof. rewrite (compare_sub m), compare_sub, add_add_simpl_l_l. reflexivity. Qed.

Lemma compare_eq_iff (n m : Z) : (n ?= m) = Eq <-> n = m.
Proof.
  refine (iff_trans _ (sub_move_0_r n m)). rewrite compare_sub.
  destruct (n - m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma compare_lt_iff (n m : Z) : (n ?= m) = Lt <-> n < m.
Proof. apply iff_refl. Qed.

Lemma compare_le_iff (n m : Z) : (n ?= m) <> Gt <-> n <= m.
Proof. apply iff_refl. Qed.

Lemma lt_trans (n m p : Z) : n < m -> m < p -> n < p.
Proof.
  unfold lt. rewrite (compare_sub n m), (compare_sub m p), (compare_sub n p). change (n - p) with (n + - p).
  rewrite <- (sub_add_simpl_r_l n m (- p)), add_opp_r. destruct (n - m), (m - p); try discriminate.
  reflexivity.
Qed.

Lemma lt_succ_r (n m : Z) : n < succ m <-> n <= m.
Proof.
  unfold lt, le. rewrite (compare_sub n m), compare_sub, sub_succ_r.
  destruct (n - m) as [|[p|p|]|p]; split; intros H; try reflexivity; try discriminate; destruct H;
    reflexivity.
Qed.

Lemma leb_compare (x y : Z) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Proof. reflexivity. Qed.

Lemma ltb_compare (x y : Z) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
Proof. reflexivity. Qed.

Lemma eqb_compare (x y : Z) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
Proof.
  destruct x as [|p|p], y as [|q|q]; try reflexivity; simpl; rewrite Pos.eqb_compare; destruct (p ?=
    q)%positive; reflexivity.
Qed.

Lemma eq_dec (x y : Z) : {x = y} + {x <> y}.
Proof.
  destruct x as [|p|p], y as [|q|q]; try (right; discriminate); [left; reflexivity|destruct (Pos.eq_dec p q)
    as [E|D]..]; try (left; rewrite E; reflexivity); right; intros H; injection H as H; exact (D H).
Defined.

(** * The three-way comparison *)

Lemma compare_eq (x y : Z) : (x ?= y) = Eq -> x = y.
Proof. apply compare_eq_iff. Qed.

Lemma compare_refl (x : Z) : (x ?= x) = Eq.
Proof. apply compare_eq_iff. reflexivity. Qed.

Lemma compare_gt_iff (x y : Z) : (x ?= y) = Gt <-> y < x.
Proof. rewrite (compare_antisym y x). exact (iff_trans (CompOpp_iff _ Gt) (compare_lt_iff y x)). Qed.

Lemma compare_spec (x y : Z) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
Proof.
  destruct (x ?= y) eqn:E; constructor; [apply compare_eq_iff|apply compare_lt_iff|apply compare_gt_iff];
    exact E.
Qed.

Lemma compare_ge_iff (x y : Z) : (x ?= y) <> Lt <-> y <= x.
Proof.
  refine (iff_trans _ (compare_le_iff y x)). rewrite (compare_antisym y x). apply not_iff_compat, CompOpp_iff.
Qed.

Lemma compare_ngt_iff (x y : Z) : (x ?= y) <> Gt <-> ~ y < x.
Proof. exact (not_iff_compat (compare_gt_iff x y)). Qed.

Lemma compare_nlt_iff (x y : Z) : (x ?= y) <> Lt <-> ~ x < y.
Proof. exact (not_iff_compat (compare_lt_iff x y)). Qed.

(** * The order is total *)

Lemma lt_irrefl (x : Z) : ~ x < x.
Proof. intros H. apply compare_lt_iff in H. rewrite compare_refl in H. discriminate H. Qed.

Lemma le_ngt (n m : Z) : n <= m <-> ~ m < n.
Proof. exact (iff_trans (iff_sym (compare_le_iff n m)) (compare_ngt_iff n m)). Qed.

Lemma nlt_ge (n m : Z) : ~ n < m <-> m <= n.
Proof. exact (iff_sym (le_ngt m n)). Qed.

Lemma lt_trichotomy (n m : Z) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_total (n m : Z) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_asymm (n m : Z) : n < m -> ~ m < n.
Proof. intros H1 H2. exact (lt_irrefl n (lt_trans n m n H1 H2)). Qed.

Lemma le_refl (n : Z) : n <= n.
Proof. apply le_ngt, lt_irrefl. Qed.

Lemma lt_le_incl (n m : Z) : n < m -> n <= m.
Proof. intros H. apply le_ngt, lt_asymm, H. Qed.

Lemma eq_le_incl (n m : Z) : n = m -> n <= m.
Proof. intros H. rewrite H. apply le_refl. Qed.

Lemma lt_neq (n m : Z) : n < m -> n <> m.
Proof. intros H E. rewrite E in H. exact (lt_irrefl m H). Qed.

Lemma lt_eq_cases (n m : Z) : n <= m <-> n < m \/ n = m.
Proof.
  split.
  - intros H. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (proj1 (le_ngt n m) H G).
  - intros [H|H]; [apply lt_le_incl|apply eq_le_incl]; exact H.
Qed.

Lemma le_lteq (n m : Z) : n <= m <-> n < m \/ n = m.
Proof. apply lt_eq_cases. Qed.

Lemma le_gt_cases (n m : Z) : n <= m \/ m < n.
Proof. destruct (lt_total n m) as [H|[H|H]]; auto using lt_le_incl, eq_le_incl. Qed.

Lemma lt_ge_cases (n m : Z) : n < m \/ m <= n.
Proof. destruct (le_gt_cases m n) as [H|H]; auto. Qed.

Lemma le_ge_cases (n m : Z) : n <= m \/ m <= n.
Proof. destruct (le_gt_cases n m) as [H|H]; auto using lt_le_incl. Qed.

Lemma lt_nge (n m : Z) : n < m <-> ~ m <= n.
Proof.
  split.
  - intros H L. exact (proj1 (le_ngt m n) L H).
  - intros H. destruct (le_gt_cases m n) as [L|G]; [destruct (H L)|exact G].
Qed.

Lemma nle_gt (n m : Z) : ~ n <= m <-> m < n.
Proof. exact (iff_sym (lt_nge m n)). Qed.

Lemma compare_nle_iff (x y : Z) : (x ?= y) = Gt <-> ~ x <= y.
Proof. exact (iff_trans (compare_gt_iff x y) (lt_nge y x)). Qed.

Lemma compare_nge_iff (x y : Z) : (x ?= y) = Lt <-> ~ y <= x.
Proof. exact (iff_trans (compare_lt_iff x y) (lt_nge x y)). Qed.

Lemma le_lt_trans (n m p : Z) : n <= m -> m < p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H1.
  destruct H1 as [L|E]; [exact (lt_trans n m p L H2)|rewrite E; exact H2].
Qed.

Lemma lt_le_trans (n m p : Z) : n < m -> m <= p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H2.
  destruct H2 as [L|E]; [exact (lt_trans n m p H1 L)|rewrite <- E; exact H1].
Qed.

Lemma le_trans (n m p : Z) : n <= m -> m <= p -> n <= p.
Proof.
  intros H1 H2. apply le_ngt. intros H. exact (lt_irrefl n (le_lt_trans n m n H1 (le_lt_trans m p n H2 H))).
Qed.

Lemma le_antisymm (n m : Z) : n <= m -> m <= n -> n = m.
Proof.
  intros H1 H2. apply lt_eq_cases in H1. destruct H1 as [L|E]; [destruct (proj1 (le_ngt m n) H2 L)|exact E].
Qed.

Lemma le_neq (n m : Z) : n < m <-> n <= m /\ n <> m.
Proof.
  split; [auto using lt_le_incl, lt_neq|]. intros [H N]. apply lt_eq_cases in H.
  destruct H as [L|E]; [exact L|destruct (N E)].
Qed.

Lemma lt_gt_cases (n m : Z) : n <> m <-> n < m \/ m < n.
Proof.
  split.
  - intros N. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (N E).
  - intros [H|H]; [|apply not_eq_sym]; apply lt_neq, H.
Qed.

Lemma neq_sym (n m : Z) : n <> m -> m <> n.
Proof. apply not_eq_sym. Qed.

Lemma eq_sym_iff (x y : Z) : x = y <-> y = x.
Proof. split; apply eq_sym. Qed.

Lemma eq_stepl (x y z : Z) : x = y -> x = z -> z = y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepl (x y z : Z) : x <= y -> x = z -> z <= y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepl (x y z : Z) : x < y -> x = z -> z < y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepr (x y z : Z) : x <= y -> y = z -> x <= z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepr (x y z : Z) : x < y -> y = z -> x < z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma eq_decidable (n m : Z) : decidable (n = m).
Proof. destruct (eq_dec n m) as [H|H]; [left|right]; exact H. Qed.

Lemma le_decidable (n m : Z) : decidable (n <= m).
Proof. destruct (le_gt_cases n m) as [H|H]; [left|right; apply lt_nge]; exact H. Qed.

Lemma lt_decidable (n m : Z) : decidable (n < m).
Proof. destruct (lt_ge_cases n m) as [H|H]; [left|right; apply le_ngt]; exact H. Qed.

Lemma eq_dne (n m : Z) : ~ n <> m <-> n = m.
Proof. exact (not_not_iff _ (eq_decidable n m)). Qed.

Lemma le_dne (n m : Z) : ~ ~ n <= m <-> n <= m.
Proof. exact (not_not_iff _ (le_decidable n m)). Qed.

Lemma lt_dne (n m : Z) : ~ ~ n < m <-> n < m.
Proof. exact (not_not_iff _ (lt_decidable n m)). Qed.

(** Since the order is total, a strictly increasing function reflects it too. *)
Lemma increasing_le_iff (f : Z -> Z) (H : forall n m : Z, n < m -> f n < f m) (n m : Z) :
  n <= m <-> f n <= f m.
Proof.
  split; intros L.
  - apply lt_eq_cases in L. destruct L as [L|E]; [apply lt_le_incl, H, L|rewrite E; apply le_refl].
  - apply le_ngt. intros G. exact (proj1 (le_ngt _ _) L (H m n G)).
Qed.

Lemma increasing_lt_iff (f : Z -> Z) (H : forall n m : Z, n < m -> f n < f m) (n m : Z) : n < m <-> f n < f m.
Proof.
  split; [apply H|]. intros L. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) L (proj1 (increasing_le_iff f H m n) G)).
Qed.

Lemma increasing_eq_iff (f : Z -> Z) (H : forall n m : Z, n < m -> f n < f m) (n m : Z) : f n = f m <-> n = m.
Proof.
  split; intros E; [|rewrite E; reflexivity].
  apply le_antisymm; apply (proj2 (increasing_le_iff f H _ _)); rewrite E; apply le_refl.
Qed.

Lemma lt_iff_le_iff (n m p q : Z) : (m < n <-> q < p) -> (n <= m <-> p <= q).
Proof. intros H. exact (iff_trans (le_ngt n m) (iff_trans (not_iff_compat H) (nlt_ge q p))). Qed.

Lemma le_iff_lt_iff (n m p q : Z) : (m <= n <-> q <= p) -> (n < m <-> p < q).
Proof. intros H. exact (iff_trans (lt_nge n m) (iff_trans (not_iff_compat H) (nle_gt q p))). Qed.

(** * The boolean tests *)

Lemma eqb_eq (n m : Z) : (n =? m) = true <-> n = m.
Proof.
  refine (iff_trans _ (compare_eq_iff n m)). rewrite eqb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma ltb_lt (n m : Z) : (n <? m) = true <-> n < m.
Proof.
  refine (iff_trans _ (compare_lt_iff n m)). rewrite ltb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma leb_le (n m : Z) : (n <=? m) = true <-> n <= m.
Proof.
  refine (iff_trans _ (compare_le_iff n m)). rewrite leb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; try discriminate. destruct H. reflexivity.
Qed.

Lemma eqb_spec (x y : Z) : reflect (x = y) (x =? y).
Proof. apply iff_reflect, iff_sym, eqb_eq. Defined.

Lemma leb_spec0 (x y : Z) : reflect (x <= y) (x <=? y).
Proof. apply iff_reflect, iff_sym, leb_le. Defined.

Lemma ltb_spec0 (x y : Z) : reflect (x < y) (x <? y).
Proof. apply iff_reflect, iff_sym, ltb_lt. Defined.

Lemma eqb_neq (x y : Z) : (x =? y) = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma leb_nle (x y : Z) : (x <=? y) = false <-> ~ x <= y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (leb_le x y))). Qed.

Lemma ltb_nlt (x y : Z) : (x <? y) = false <-> ~ x < y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (ltb_lt x y))). Qed.

Lemma leb_gt (x y : Z) : (x <=? y) = false <-> y < x.
Proof. exact (iff_trans (leb_nle x y) (nle_gt x y)). Qed.

Lemma ltb_ge (x y : Z) : (x <? y) = false <-> y <= x.
Proof. exact (iff_trans (ltb_nlt x y) (nlt_ge x y)). Qed.

Lemma leb_spec (x y : Z) : BoolSpec (x <= y) (y < x) (x <=? y).
Proof. destruct (x <=? y) eqn:E; constructor; [apply leb_le|apply leb_gt]; exact E. Qed.

Lemma ltb_spec (x y : Z) : BoolSpec (x < y) (y <= x) (x <? y).
Proof. destruct (x <? y) eqn:E; constructor; [apply ltb_lt|apply ltb_ge]; exact E. Qed.

Lemma eqb_refl (x : Z) : (x =? x) = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma leb_refl (x : Z) : (x <=? x) = true.
Proof. apply leb_le, le_refl. Qed.

Lemma ltb_irrefl (x : Z) : (x <? x) = false.
Proof. apply ltb_ge, le_refl. Qed.

Lemma eqb_sym (x y : Z) : (x =? y) = (y =? x).
Proof. rewrite !eqb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma leb_antisym (x y : Z) : (y <=? x) = negb (x <? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma ltb_antisym (x y : Z) : (y <? x) = negb (x <=? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

(** * Successors *)

Lemma le_succ_l (n m : Z) : succ n <= m <-> n < m.
Proof.
  apply iff_sym. refine (iff_trans (lt_nge n m) (iff_trans _ (nlt_ge m (succ n)))).
  apply not_iff_compat, iff_sym, lt_succ_r.
Qed.

Lemma lt_succ_diag_r (n : Z) : n < succ n.
Proof. apply lt_succ_r, le_refl. Qed.

Lemma le_succ_diag_r (n : Z) : n <= succ n.
Proof. apply lt_le_incl, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_r (n : Z) : n <> succ n.
Proof. apply lt_neq, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_l (n : Z) : succ n <> n.
Proof. apply neq_sym, neq_succ_diag_r. Qed.

Lemma nlt_succ_diag_l (n : Z) : ~ succ n < n.
Proof. apply lt_asymm, lt_succ_diag_r. Qed.

Lemma nle_succ_diag_l (n : Z) : ~ succ n <= n.
Proof. apply lt_nge, lt_succ_diag_r. Qed.

Lemma succ_lt_mono (n m : Z) : n < m <-> succ n < succ m.
Proof. exact (iff_sym (iff_trans (lt_succ_r _ _) (le_succ_l n m))). Qed.

Lemma succ_le_mono (n m : Z) : n <= m <-> succ n <= succ m.
Proof. apply lt_iff_le_iff, succ_lt_mono. Qed.

Lemma succ_inj_wd (n1 n2 : Z) : succ n1 = succ n2 <-> n1 = n2.
Proof. split; [apply succ_inj|apply f_equal]. Qed.

Lemma succ_inj_wd_neg (n m : Z) : succ n <> succ m <-> n <> m.
Proof. exact (not_iff_compat (succ_inj_wd n m)). Qed.

Lemma lt_lt_succ_r (n m : Z) : n < m -> n < succ m.
Proof. intros H. exact (lt_trans _ _ _ H (lt_succ_diag_r m)). Qed.

Lemma le_le_succ_r (n m : Z) : n <= m -> n <= succ m.
Proof. intros H. exact (le_trans _ _ _ H (le_succ_diag_r m)). Qed.

Lemma lt_succ_l (n m : Z) : succ n < m -> n < m.
Proof. exact (lt_trans _ _ _ (lt_succ_diag_r n)). Qed.

Lemma le_succ_r (n m : Z) : n <= succ m <-> n <= m \/ n = succ m.
Proof. exact (iff_trans (lt_eq_cases n (succ m)) (or_iff_compat_r _ (lt_succ_r n m))). Qed.

Lemma nlt_succ_r (n m : Z) : ~ m < succ n <-> n < m.
Proof. exact (iff_trans (nlt_ge _ _) (le_succ_l n m)). Qed.

Lemma lt_0_1 : 0 < 1.
Proof. apply ltb_lt. reflexivity. Qed.

Lemma lt_1_2 : 1 < 2.
Proof. apply ltb_lt. reflexivity. Qed.

Lemma lt_0_2 : 0 < 2.
Proof. apply ltb_lt. reflexivity. Qed.

Lemma le_0_1 : 0 <= 1.
Proof. apply leb_le. reflexivity. Qed.

Lemma le_0_2 : 0 <= 2.
Proof. apply leb_le. reflexivity. Qed.

Lemma lt_1_l (n m : Z) : 0 < n -> n < m -> 1 < m.
Proof. intros H. apply le_lt_trans. exact (proj2 (le_succ_l 0 n) H). Qed.

(** * Greater than *)

Lemma gt_lt_iff (n m : Z) : n > m <-> m < n.
Proof. apply compare_gt_iff. Qed.

Lemma ge_le_iff (n m : Z) : n >= m <-> m <= n.
Proof. apply compare_ge_iff. Qed.

Lemma gt_lt (n m : Z) : n > m -> m < n.
Proof. exact (proj1 (gt_lt_iff _ _)). Qed.

Lemma lt_gt (n m : Z) : n < m -> m > n.
Proof. exact (proj2 (gt_lt_iff _ _)). Qed.

Lemma ge_le (n m : Z) : n >= m -> m <= n.
Proof. exact (proj1 (ge_le_iff _ _)). Qed.

Lemma le_ge (n m : Z) : n <= m -> m >= n.
Proof. exact (proj2 (ge_le_iff _ _)). Qed.

Lemma gtb_ltb (n m : Z) : (n >? m) = (m <? n).
Proof. unfold gtb, ltb. rewrite (compare_antisym n m). destruct (n ?= m); reflexivity. Qed.

Lemma geb_leb (n m : Z) : (n >=? m) = (m <=? n).
Proof. unfold geb, leb. rewrite (compare_antisym n m). destruct (n ?= m); reflexivity. Qed.

Lemma gtb_lt (n m : Z) : (n >? m) = true <-> m < n.
Proof. rewrite gtb_ltb. apply ltb_lt. Qed.

Lemma geb_le (n m : Z) : (n >=? m) = true <-> m <= n.
Proof. rewrite geb_leb. apply leb_le. Qed.

Lemma gtb_gt (n m : Z) : (n >? m) = true <-> n > m.
Proof. exact (iff_trans (gtb_lt n m) (iff_sym (gt_lt_iff n m))). Qed.

Lemma geb_ge (n m : Z) : (n >=? m) = true <-> n >= m.
Proof. exact (iff_trans (geb_le n m) (iff_sym (ge_le_iff n m))). Qed.

Lemma gtb_spec (n m : Z) : BoolSpec (m < n) (n <= m) (n >? m).
Proof. rewrite gtb_ltb. apply ltb_spec. Qed.

Lemma geb_spec (n m : Z) : BoolSpec (m <= n) (n < m) (n >=? m).
Proof. rewrite geb_leb. apply leb_spec. Qed.

(** * Predecessors *)

Lemma lt_succ_pred (z n : Z) : z < n -> succ (pred n) = n.
Proof. intros _. apply succ_pred. Qed.

Lemma lt_le_pred (n m : Z) : n < m <-> n <= pred m.
Proof. generalize (lt_succ_r n (pred m)). rewrite succ_pred. trivial. Qed.

Lemma lt_pred_le (n m : Z) : pred n < m <-> n <= m.
Proof. generalize (le_succ_l (pred n) m). rewrite succ_pred. apply iff_sym. Qed.

Lemma lt_pred_l (n : Z) : pred n < n.
Proof. apply lt_pred_le, le_refl. Qed.

Lemma le_pred_l (n : Z) : pred n <= n.
Proof. apply lt_le_incl, lt_pred_l. Qed.

Lemma neq_pred_l (n : Z) : pred n <> n.
Proof. apply lt_neq, lt_pred_l. Qed.

Lemma nle_pred_r (n : Z) : ~ n <= pred n.
Proof. apply lt_nge, lt_pred_l. Qed.

Lemma lt_lt_pred (n m : Z) : n < m -> pred n < m.
Proof. apply lt_trans, lt_pred_l. Qed.

Lemma le_le_pred (n m : Z) : n <= m -> pred n <= m.
Proof. apply le_trans, le_pred_l. Qed.

Lemma lt_pred_lt (n m : Z) : n < pred m -> n < m.
Proof. intros H. exact (lt_trans _ _ _ H (lt_pred_l m)). Qed.

Lemma le_pred_lt (n m : Z) : n <= pred m -> n <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_pred_l m)). Qed.

Lemma pred_lt_mono (n m : Z) : n < m <-> pred n < pred m.
Proof. generalize (succ_lt_mono (pred n) (pred m)). rewrite !succ_pred. apply iff_sym. Qed.

Lemma pred_le_mono (n m : Z) : n <= m <-> pred n <= pred m.
Proof. apply lt_iff_le_iff, pred_lt_mono. Qed.

Lemma lt_succ_lt_pred (n m : Z) : succ n < m <-> n < pred m.
Proof. generalize (succ_lt_mono n (pred m)). rewrite succ_pred. apply iff_sym. Qed.

Lemma le_succ_le_pred (n m : Z) : succ n <= m <-> n <= pred m.
Proof. generalize (succ_le_mono n (pred m)). rewrite succ_pred. apply iff_sym. Qed.

Lemma lt_pred_lt_succ (n m : Z) : pred n < m <-> n < succ m.
Proof. generalize (succ_lt_mono (pred n) m). rewrite succ_pred. trivial. Qed.

Lemma le_pred_lt_succ (n m : Z) : pred n <= m <-> n <= succ m.
Proof. generalize (succ_le_mono (pred n) m). rewrite succ_pred. trivial. Qed.

Lemma lt_exists_pred (z n : Z) : z < n -> exists k : Z, n = succ k /\ z <= k.
Proof. intros H. exists (pred n). split; [symmetry; exact (lt_succ_pred z n H)|apply lt_le_pred, H]. Qed.

Lemma lt_exists_pred_strong (z n m : Z) : z < m -> m <= n -> exists k : Z, m = succ k /\ z <= k.
Proof. intros H _. exact (lt_exists_pred z m H). Qed.

(** * Signs *)

Lemma lt_m1_0 : - (1) < 0.
Proof. reflexivity. Qed.

Lemma lt_m1_r (n m : Z) : n < m -> m < 0 -> n < - (1).
Proof. intros H1 H2. exact (lt_le_trans _ _ _ H1 (proj1 (lt_le_pred m 0) H2)). Qed.

Lemma neg_pos_cases (n : Z) : n <> 0 <-> n < 0 \/ 0 < n.
Proof. apply lt_gt_cases. Qed.

Lemma nonpos_pos_cases (n : Z) : n <= 0 \/ 0 < n.
Proof. apply le_gt_cases. Qed.

Lemma neg_nonneg_cases (n : Z) : n < 0 \/ 0 <= n.
Proof. apply lt_ge_cases. Qed.

Lemma nonpos_nonneg_cases (n : Z) : n <= 0 \/ 0 <= n.
Proof. apply le_ge_cases. Qed.

Lemma opp_lt_mono (n m : Z) : n < m <-> - m < - n.
Proof. unfold lt. rewrite compare_opp. apply iff_refl. Qed.

Lemma opp_le_mono (n m : Z) : n <= m <-> - m <= - n.
Proof. apply lt_iff_le_iff, opp_lt_mono. Qed.

Lemma opp_pos_neg (n : Z) : 0 < - n <-> n < 0.
Proof. exact (iff_sym (opp_lt_mono n 0)). Qed.

Lemma opp_neg_pos (n : Z) : - n < 0 <-> 0 < n.
Proof. exact (iff_sym (opp_lt_mono 0 n)). Qed.

Lemma opp_nonneg_nonpos (n : Z) : 0 <= - n <-> n <= 0.
Proof. exact (iff_sym (opp_le_mono n 0)). Qed.

Lemma opp_nonpos_nonneg (n : Z) : - n <= 0 <-> 0 <= n.
Proof. exact (iff_sym (opp_le_mono 0 n)). Qed.
