(** The order on binary natural numbers. This is a part of the module [N] of [NArith.BinNat]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Logic.Decidable.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.BinaryNatural.NDef.
Require Import Coq.Numbers.BinaryNatural.NToNat.
Local Open Scope N_scope.

(** * What follows from the conversion to [nat] *)

Lemma compare_eq_iff (n m : N) : (n ?= m) = Eq <-> n = m.
Proof.
  rewrite to_nat_compare. refine (iff_trans (Nat.compare_eq_iff _ _) _).
  split; [apply to_nat_inj|apply f_equal].
Qed.

Lemma compare_antisym (n m : N) : (m ?= n) = CompOpp (n ?= m).
Proof. rewrite !to_nat_compare. apply Nat.compare_antisym. Qed.

Lemma compare_lt_iff (n m : N) : (n ?= m) = Lt <-> n < m.
Proof. apply iff_refl. Qed.

Lemma compare_le_iff (n m : N) : (n ?= m) <> Gt <-> n <= m.
Proof. apply iff_refl. Qed.

Lemma lt_trans (n m p : N) : n < m -> m < p -> n < p.
Proof.
  intros H1 H2. apply to_nat_lt in H1. apply to_nat_lt in H2. apply to_nat_lt.
  exact (Nat.lt_trans _ _ _ H1 H2).
Qed.

Lemma lt_succ_r (n m : N) : n < succ m <-> n <= m.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_le _ _)))). rewrite to_nat_succ.
  apply Nat.lt_succ_r.
Qed.

Lemma pred_succ (n : N) : pred (succ n) = n.
Proof. destruct n; [reflexivity|apply Pos.pred_N_succ]. Qed.

Lemma succ_inj (n1 n2 : N) : succ n1 = succ n2 -> n1 = n2.
Proof. intros E. rewrite <- (pred_succ n1), E. apply pred_succ. Qed.

Lemma leb_compare (x y : N) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Proof. reflexivity. Qed.

Lemma ltb_compare (x y : N) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
Proof. reflexivity. Qed.

Lemma pred_0 : pred 0 = 0.
Proof. reflexivity. Qed.

Lemma one_succ : 1 = succ 0.
Proof. reflexivity. Qed.

Lemma two_succ : 2 = succ 1.
Proof. reflexivity. Qed.

Lemma eqb_compare (x y : N) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
Proof. destruct x, y; try reflexivity. apply Pos.eqb_compare. Qed.

Lemma eq_dec (n m : N) : {n = m} + {n <> m}.
Proof.
  destruct n as [|p], m as [|q]; [left; reflexivity|right; discriminate|right; discriminate|].
  destruct (Pos.eq_dec p q) as [E|D]; [left; rewrite E; reflexivity|right]. intros H. injection H as H.
  exact (D H).
Defined.

(** * The three-way comparison *)

Lemma compare_eq (x y : N) : (x ?= y) = Eq -> x = y.
Proof. apply compare_eq_iff. Qed.

Lemma compare_refl (x : N) : (x ?= x) = Eq.
Proof. apply compare_eq_iff. reflexivity. Qed.

Lemma compare_gt_iff (x y : N) : (x ?= y) = Gt <-> y < x.
Proof. rewrite (compare_antisym y x). exact (iff_trans (CompOpp_iff _ Gt) (compare_lt_iff y x)). Qed.

Lemma compare_spec (x y : N) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
Proof.
  destruct (x ?= y) eqn:E; constructor; [apply compare_eq_iff|apply compare_lt_iff|apply compare_gt_iff];
    exact E.
Qed.

Lemma compare_ge_iff (x y : N) : (x ?= y) <> Lt <-> y <= x.
Proof.
  refine (iff_trans _ (compare_le_iff y x)). rewrite (compare_antisym y x). apply not_iff_compat, CompOpp_iff.
Qed.

Lemma compare_ngt_iff (x y : N) : (x ?= y) <> Gt <-> ~ y < x.
Proof. exact (not_iff_compat (compare_gt_iff x y)). Qed.

Lemma compare_nlt_iff (x y : N) : (x ?= y) <> Lt <-> ~ x < y.
Proof. exact (not_iff_compat (compare_lt_iff x y)). Qed.

(** * The order is total *)

Lemma lt_irrefl (x : N) : ~ x < x.
Proof. intros H. apply compare_lt_iff in H. rewrite compare_refl in H. discriminate H. Qed.

Lemma le_ngt (n m : N) : n <= m <-> ~ m < n.
Proof. exact (iff_trans (iff_sym (compare_le_iff n m)) (compare_ngt_iff n m)). Qed.

Lemma nlt_ge (n m : N) : ~ n < m <-> m <= n.
Proof. exact (iff_sym (le_ngt m n)). Qed.

Lemma lt_trichotomy (n m : N) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_total (n m : N) : n < m \/ n = m \/ m < n.
Proof. destruct (compare_spec n m) as [H|H|H]; auto. Qed.

Lemma lt_asymm (n m : N) : n < m -> ~ m < n.
Proof. intros H1 H2. exact (lt_irrefl n (lt_trans n m n H1 H2)). Qed.

Lemma le_refl (n : N) : n <= n.
Proof. apply le_ngt, lt_irrefl. Qed.

Lemma lt_le_incl (n m : N) : n < m -> n <= m.
Proof. intros H. apply le_ngt, lt_asymm, H. Qed.

Lemma eq_le_incl (n m : N) : n = m -> n <= m.
Proof. intros H. rewrite H. apply le_refl. Qed.

Lemma lt_neq (n m : N) : n < m -> n <> m.
Proof. intros H E. rewrite E in H. exact (lt_irrefl m H). Qed.

Lemma lt_eq_cases (n m : N) : n <= m <-> n < m \/ n = m.
Proof.
  split.
  - intros H. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (proj1 (le_ngt n m) H G).
  - intros [H|H]; [apply lt_le_incl|apply eq_le_incl]; exact H.
Qed.

Lemma le_lteq (n m : N) : n <= m <-> n < m \/ n = m.
Proof. apply lt_eq_cases. Qed.

Lemma le_gt_cases (n m : N) : n <= m \/ m < n.
Proof. destruct (lt_total n m) as [H|[H|H]]; auto using lt_le_incl, eq_le_incl. Qed.

Lemma lt_ge_cases (n m : N) : n < m \/ m <= n.
Proof. destruct (le_gt_cases m n) as [H|H]; auto. Qed.

Lemma le_ge_cases (n m : N) : n <= m \/ m <= n.
Proof. destruct (le_gt_cases n m) as [H|H]; auto using lt_le_incl. Qed.

Lemma lt_nge (n m : N) : n < m <-> ~ m <= n.
Proof.
  split.
  - intros H L. exact (proj1 (le_ngt m n) L H).
  - intros H. destruct (le_gt_cases m n) as [L|G]; [destruct (H L)|exact G].
Qed.

Lemma nle_gt (n m : N) : ~ n <= m <-> m < n.
Proof. exact (iff_sym (lt_nge m n)). Qed.

Lemma compare_nle_iff (x y : N) : (x ?= y) = Gt <-> ~ x <= y.
Proof. exact (iff_trans (compare_gt_iff x y) (lt_nge y x)). Qed.

Lemma compare_nge_iff (x y : N) : (x ?= y) = Lt <-> ~ y <= x.
Proof. exact (iff_trans (compare_lt_iff x y) (lt_nge x y)). Qed.

Lemma le_lt_trans (n m p : N) : n <= m -> m < p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H1.
  destruct H1 as [L|E]; [exact (lt_trans n m p L H2)|rewrite E; exact H2].
Qed.

Lemma lt_le_trans (n m p : N) : n < m -> m <= p -> n < p.
Proof.
  intros H1 H2. apply lt_eq_cases in H2.
  destruct H2 as [L|E]; [exact (lt_trans n m p H1 L)|rewrite <- E; exact H1].
Qed.

Lemma le_trans (n m p : N) : n <= m -> m <= p -> n <= p.
Proof.
  intros H1 H2. apply le_ngt. intros H. exact (lt_irrefl n (le_lt_trans n m n H1 (le_lt_trans m p n H2 H))).
Qed.

Lemma le_antisymm (n m : N) : n <= m -> m <= n -> n = m.
Proof.
  intros H1 H2. apply lt_eq_cases in H1. destruct H1 as [L|E]; [destruct (proj1 (le_ngt m n) H2 L)|exact E].
Qed.

Lemma le_neq (n m : N) : n < m <-> n <= m /\ n <> m.
Proof.
  split; [auto using lt_le_incl, lt_neq|]. intros [H N]. apply lt_eq_cases in H.
  destruct H as [L|E]; [exact L|destruct (N E)].
Qed.

Lemma lt_gt_cases (n m : N) : n <> m <-> n < m \/ m < n.
Proof.
  split.
  - intros N. destruct (lt_total n m) as [L|[E|G]]; auto. destruct (N E).
  - intros [H|H]; [|apply not_eq_sym]; apply lt_neq, H.
Qed.

Lemma neq_sym (n m : N) : n <> m -> m <> n.
Proof. apply not_eq_sym. Qed.

Lemma eq_sym_iff (x y : N) : x = y <-> y = x.
Proof. split; apply eq_sym. Qed.

Lemma eq_stepl (x y z : N) : x = y -> x = z -> z = y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepl (x y z : N) : x <= y -> x = z -> z <= y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepl (x y z : N) : x < y -> x = z -> z < y.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma le_stepr (x y z : N) : x <= y -> y = z -> x <= z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma lt_stepr (x y z : N) : x < y -> y = z -> x < z.
Proof. intros H E. rewrite <- E. exact H. Qed.

Lemma eq_decidable (n m : N) : decidable (n = m).
Proof. destruct (eq_dec n m) as [H|H]; [left|right]; exact H. Qed.

Lemma le_decidable (n m : N) : decidable (n <= m).
Proof. destruct (le_gt_cases n m) as [H|H]; [left|right; apply lt_nge]; exact H. Qed.

Lemma lt_decidable (n m : N) : decidable (n < m).
Proof. destruct (lt_ge_cases n m) as [H|H]; [left|right; apply le_ngt]; exact H. Qed.

Lemma eq_dne (n m : N) : ~ n <> m <-> n = m.
Proof. exact (not_not_iff _ (eq_decidable n m)). Qed.

Lemma le_dne (n m : N) : ~ ~ n <= m <-> n <= m.
Proof. exact (not_not_iff _ (le_decidable n m)). Qed.

Lemma lt_dne (n m : N) : ~ ~ n < m <-> n < m.
Proof. exact (not_not_iff _ (lt_decidable n m)). Qed.

(** Since the order is total, a strictly increasing function reflects it too. *)
Lemma increasing_le_iff (f : N -> N) (H : forall n m : N, n < m -> f n < f m) (n m : N) :
  n <= m <-> f n <= f m.
Proof.
  split; intros L.
  - apply lt_eq_cases in L. destruct L as [L|E]; [apply lt_le_incl, H, L|rewrite E; apply le_refl].
  - apply le_ngt. intros G. exact (proj1 (le_ngt _ _) L (H m n G)).
Qed.

Lemma increasing_lt_iff (f : N -> N) (H : forall n m : N, n < m -> f n < f m) (n m : N) : n < m <-> f n < f m.
Proof.
  split; [apply H|]. intros L. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) L (proj1 (increasing_le_iff f H m n) G)).
Qed.

Lemma increasing_eq_iff (f : N -> N) (H : forall n m : N, n < m -> f n < f m) (n m : N) : f n = f m <-> n = m.
Proof.
  split; intros E; [|rewrite E; reflexivity].
  apply le_antisymm; apply (proj2 (increasing_le_iff f H _ _)); rewrite E; apply le_refl.
Qed.

Lemma lt_iff_le_iff (n m p q : N) : (m < n <-> q < p) -> (n <= m <-> p <= q).
Proof. intros H. exact (iff_trans (le_ngt n m) (iff_trans (not_iff_compat H) (nlt_ge q p))). Qed.

Lemma le_iff_lt_iff (n m p q : N) : (m <= n <-> q <= p) -> (n < m <-> p < q).
Proof. intros H. exact (iff_trans (lt_nge n m) (iff_trans (not_iff_compat H) (nle_gt q p))). Qed.

(** * The boolean tests *)

Lemma eqb_eq (n m : N) : (n =? m) = true <-> n = m.
Proof.
  refine (iff_trans _ (compare_eq_iff n m)). rewrite eqb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma ltb_lt (n m : N) : (n <? m) = true <-> n < m.
Proof.
  refine (iff_trans _ (compare_lt_iff n m)). rewrite ltb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma leb_le (n m : N) : (n <=? m) = true <-> n <= m.
Proof.
  refine (iff_trans _ (compare_le_iff n m)). rewrite leb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; try discriminate. destruct H. reflexivity.
Qed.

Lemma eqb_spec (x y : N) : reflect (x = y) (x =? y).
Proof. apply iff_reflect, iff_sym, eqb_eq. Defined.

Lemma leb_spec0 (x y : N) : reflect (x <= y) (x <=? y).
Proof. apply iff_reflect, iff_sym, leb_le. Defined.

Lemma ltb_spec0 (x y : N) : reflect (x < y) (x <? y).
Proof. apply iff_reflect, iff_sym, ltb_lt. Defined.

Lemma eqb_neq (x y : N) : (x =? y) = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma leb_nle (x y : N) : (x <=? y) = false <-> ~ x <= y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (leb_le x y))). Qed.

Lemma ltb_nlt (x y : N) : (x <? y) = false <-> ~ x < y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (ltb_lt x y))). Qed.

Lemma leb_gt (x y : N) : (x <=? y) = false <-> y < x.
Proof. exact (iff_trans (leb_nle x y) (nle_gt x y)). Qed.

Lemma ltb_ge (x y : N) : (x <? y) = false <-> y <= x.
Proof. exact (iff_trans (ltb_nlt x y) (nlt_ge x y)). Qed.

Lemma leb_spec (x y : N) : BoolSpec (x <= y) (y < x) (x <=? y).
Proof. destruct (x <=? y) eqn:E; constructor; [apply leb_le|apply leb_gt]; exact E. Qed.

Lemma ltb_spec (x y : N) : BoolSpec (x < y) (y <= x) (x <? y).
Proof. destruct (x <? y) eqn:E; constructor; [apply ltb_lt|apply ltb_ge]; exact E. Qed.

Lemma eqb_refl (x : N) : (x =? x) = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma leb_refl (x : N) : (x <=? x) = true.
Proof. apply leb_le, le_refl. Qed.

Lemma ltb_irrefl (x : N) : (x <? x) = false.
Proof. apply ltb_ge, le_refl. Qed.

Lemma eqb_sym (x y : N) : (x =? y) = (y =? x).
Proof. rewrite !eqb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma leb_antisym (x y : N) : (y <=? x) = negb (x <? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

Lemma ltb_antisym (x y : N) : (y <? x) = negb (x <=? y).
Proof. rewrite leb_compare, ltb_compare, (compare_antisym x y). destruct (x ?= y); reflexivity. Qed.

(** * Successors *)

Lemma le_succ_l (n m : N) : succ n <= m <-> n < m.
Proof.
  apply iff_sym. refine (iff_trans (lt_nge n m) (iff_trans _ (nlt_ge m (succ n)))).
  apply not_iff_compat, iff_sym, lt_succ_r.
Qed.

Lemma lt_succ_diag_r (n : N) : n < succ n.
Proof. apply lt_succ_r, le_refl. Qed.

Lemma le_succ_diag_r (n : N) : n <= succ n.
Proof. apply lt_le_incl, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_r (n : N) : n <> succ n.
Proof. apply lt_neq, lt_succ_diag_r. Qed.

Lemma neq_succ_diag_l (n : N) : succ n <> n.
Proof. apply neq_sym, neq_succ_diag_r. Qed.

Lemma nlt_succ_diag_l (n : N) : ~ succ n < n.
Proof. apply lt_asymm, lt_succ_diag_r. Qed.

Lemma nle_succ_diag_l (n : N) : ~ succ n <= n.
Proof. apply lt_nge, lt_succ_diag_r. Qed.

Lemma succ_lt_mono (n m : N) : n < m <-> succ n < succ m.
Proof. exact (iff_sym (iff_trans (lt_succ_r _ _) (le_succ_l n m))). Qed.

Lemma succ_le_mono (n m : N) : n <= m <-> succ n <= succ m.
Proof. apply lt_iff_le_iff, succ_lt_mono. Qed.

Lemma succ_inj_wd (n1 n2 : N) : succ n1 = succ n2 <-> n1 = n2.
Proof. split; [apply succ_inj|apply f_equal]. Qed.

Lemma succ_inj_wd_neg (n m : N) : succ n <> succ m <-> n <> m.
Proof. exact (not_iff_compat (succ_inj_wd n m)). Qed.

Lemma lt_lt_succ_r (n m : N) : n < m -> n < succ m.
Proof. intros H. exact (lt_trans _ _ _ H (lt_succ_diag_r m)). Qed.

Lemma le_le_succ_r (n m : N) : n <= m -> n <= succ m.
Proof. intros H. exact (le_trans _ _ _ H (le_succ_diag_r m)). Qed.

Lemma lt_succ_l (n m : N) : succ n < m -> n < m.
Proof. exact (lt_trans _ _ _ (lt_succ_diag_r n)). Qed.

Lemma le_succ_r (n m : N) : n <= succ m <-> n <= m \/ n = succ m.
Proof. exact (iff_trans (lt_eq_cases n (succ m)) (or_iff_compat_r _ (lt_succ_r n m))). Qed.

Lemma nlt_succ_r (n m : N) : ~ m < succ n <-> n < m.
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

Lemma lt_1_l (n m : N) : 0 < n -> n < m -> 1 < m.
Proof. intros H. apply le_lt_trans. exact (proj2 (le_succ_l 0 n) H). Qed.

(** * Greater than *)

Lemma gt_lt_iff (n m : N) : n > m <-> m < n.
Proof. apply compare_gt_iff. Qed.

Lemma ge_le_iff (n m : N) : n >= m <-> m <= n.
Proof. apply compare_ge_iff. Qed.

Lemma gt_lt (n m : N) : n > m -> m < n.
Proof. exact (proj1 (gt_lt_iff _ _)). Qed.

Lemma lt_gt (n m : N) : n < m -> m > n.
Proof. exact (proj2 (gt_lt_iff _ _)). Qed.

Lemma ge_le (n m : N) : n >= m -> m <= n.
Proof. exact (proj1 (ge_le_iff _ _)). Qed.

Lemma le_ge (n m : N) : n <= m -> m >= n.
Proof. exact (proj2 (ge_le_iff _ _)). Qed.

Lemma le_0_l (n : N) : 0 <= n.
Proof. destruct n; discriminate. Qed.

Lemma neq_succ_0 (n : N) : succ n <> 0.
Proof. destruct n; discriminate. Qed.

Lemma peano_rect (P : N -> Type) (f0 : P 0) (f : forall n : N, P n -> P (succ n)) (n : N) : P n.
Proof.
  destruct n as [|p]; [exact f0|].
  exact (Pos.peano_rect (fun q => P (Npos q)) (f 0 f0) (fun q => f (Npos q)) p).
Defined.

Definition peano_rec (P : N -> Set) := peano_rect P.
Definition peano_ind (P : N -> Prop) := peano_rect P.

Lemma zero_or_succ (n : N) : n = 0 \/ (exists m : N, n = succ m).
Proof. induction n as [|n _] using peano_ind; [left|right; exists n]; reflexivity. Qed.

(** * Zero is the least number *)

Lemma neq_0_succ (n : N) : 0 <> succ n.
Proof. apply neq_sym, neq_succ_0. Qed.

Lemma neq_0 : ~ (forall n : N, n = 0).
Proof. intros H. discriminate (H 1). Qed.

Lemma nlt_0_r (n : N) : ~ n < 0.
Proof. apply le_ngt, le_0_l. Qed.

Lemma lt_0_succ (n : N) : 0 < succ n.
Proof. apply lt_succ_r, le_0_l. Qed.

Lemma nle_succ_0 (n : N) : ~ succ n <= 0.
Proof. apply lt_nge, lt_0_succ. Qed.

Lemma le_0_r (n : N) : n <= 0 <-> n = 0.
Proof. split; [|apply eq_le_incl]. intros H. exact (le_antisymm n 0 H (le_0_l n)). Qed.

Lemma eq_0_gt_0_cases (n : N) : n = 0 \/ 0 < n.
Proof. destruct (le_gt_cases n 0) as [H|H]; [left; apply le_0_r|right]; exact H. Qed.

Lemma neq_0_lt_0 (n : N) : n <> 0 <-> 0 < n.
Proof. exact (iff_trans (not_iff_compat (iff_sym (le_0_r n))) (nle_gt n 0)). Qed.

Lemma neq_0_r (n : N) : n <> 0 <-> (exists m : N, n = succ m).
Proof.
  split.
  - intros N. destruct (zero_or_succ n) as [E|E]; [destruct (N E)|exact E].
  - intros [m ->]. apply neq_succ_0.
Qed.

Lemma lt_1_r (n : N) : n < 1 <-> n = 0.
Proof. exact (iff_trans (lt_succ_r n 0) (le_0_r n)). Qed.

Lemma le_1_r (n : N) : n <= 1 <-> n = 0 \/ n = 1.
Proof. exact (iff_trans (le_succ_r n 0) (or_iff_compat_r _ (le_0_r n))). Qed.

Lemma zero_one (n : N) : n = 0 \/ n = 1 \/ 1 < n.
Proof. destruct (le_gt_cases n 1) as [H|H]; [|auto]. apply le_1_r in H. destruct H as [H|H]; auto. Qed.

Lemma lt_lt_0 (n m : N) : n < m -> 0 < m.
Proof. apply le_lt_trans, le_0_l. Qed.

Lemma lt_1_l' (n m p : N) : n < m -> m < p -> 1 < p.
Proof. intros H. apply lt_1_l. exact (lt_lt_0 n m H). Qed.

(** * Predecessors *)

Lemma succ_pred (n : N) : n <> 0 -> succ (pred n) = n.
Proof. intros N. apply neq_0_r in N. destruct N as [m ->]. rewrite pred_succ. reflexivity. Qed.

Lemma succ_pred_pos (n : N) : 0 < n -> succ (pred n) = n.
Proof. intros H. apply succ_pred, neq_0_lt_0, H. Qed.

Lemma lt_succ_pred (z n : N) : z < n -> succ (pred n) = n.
Proof. intros H. exact (succ_pred_pos n (lt_lt_0 z n H)). Qed.

Lemma pred_inj (n m : N) : n <> 0 -> m <> 0 -> pred n = pred m -> n = m.
Proof. intros Hn Hm E. rewrite <- (succ_pred n Hn), E. exact (succ_pred m Hm). Qed.

Lemma le_pred_le_succ (n m : N) : pred n <= m <-> n <= succ m.
Proof.
  destruct (zero_or_succ n) as [->|[k ->]].
  - split; intros _; apply le_0_l.
  - rewrite pred_succ. apply succ_le_mono.
Qed.

Lemma lt_succ_lt_pred (n m : N) : succ n < m <-> n < pred m.
Proof. apply le_iff_lt_iff, iff_sym, le_pred_le_succ. Qed.

Lemma le_pred_l (n : N) : pred n <= n.
Proof. apply le_pred_le_succ, le_succ_diag_r. Qed.

Lemma lt_pred_l (n : N) : n <> 0 -> pred n < n.
Proof. intros N. apply le_succ_l, eq_le_incl, succ_pred, N. Qed.

Lemma eq_pred_0 (n : N) : pred n = 0 <-> n = 0 \/ n = 1.
Proof. exact (iff_trans (iff_sym (le_0_r _)) (iff_trans (le_pred_le_succ n 0) (le_1_r n))). Qed.

Lemma le_le_pred (n m : N) : n <= m -> pred n <= m.
Proof. apply le_trans, le_pred_l. Qed.

Lemma lt_lt_pred (n m : N) : n < m -> pred n < m.
Proof. apply le_lt_trans, le_pred_l. Qed.

Lemma lt_le_pred (n m : N) : n < m -> n <= pred m.
Proof. intros H. apply lt_succ_r. rewrite (lt_succ_pred n m H). exact H. Qed.

Lemma lt_pred_le (n m : N) : pred n < m -> n <= m.
Proof.
  intros H. apply lt_succ_r, lt_nge. intros G. apply le_succ_l, lt_le_pred in G.
  exact (proj1 (lt_nge _ _) H G).
Qed.

Lemma lt_pred_lt (n m : N) : n < pred m -> n < m.
Proof. intros H. exact (lt_le_trans _ _ _ H (le_pred_l m)). Qed.

Lemma le_pred_le (n m : N) : n <= pred m -> n <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_pred_l m)). Qed.

Lemma le_succ_le_pred (n m : N) : succ n <= m -> n <= pred m.
Proof. intros H. apply lt_le_pred, le_succ_l, H. Qed.

Lemma lt_pred_lt_succ (n m : N) : pred n < m -> n < succ m.
Proof. intros H. apply lt_succ_r, lt_pred_le, H. Qed.

Lemma pred_le_mono (n m : N) : n <= m -> pred n <= pred m.
Proof. intros H. apply le_pred_le_succ, (le_trans n m _ H), le_pred_le_succ, le_refl. Qed.

Lemma pred_lt_mono (n m : N) : n <> 0 -> n < m <-> pred n < pred m.
Proof. intros N. generalize (lt_succ_lt_pred (pred n) m). rewrite (succ_pred n N). trivial. Qed.

Lemma lt_exists_pred (z n : N) : z < n -> exists k : N, n = succ k /\ z <= k.
Proof. intros H. exists (pred n). split; [symmetry; exact (lt_succ_pred z n H)|apply lt_le_pred, H]. Qed.

Lemma lt_exists_pred_strong (z n m : N) : z < m -> m <= n -> exists k : N, m = succ k /\ z <= k.
Proof. intros H _. exact (lt_exists_pred z m H). Qed.
