(** The module [Z]: the integers. The definitions and the ring laws are in [Numbers/Integer], and what other
    number types share is included from [Numbers/Abstract]. *)

Require Export Coq.Numbers.BinNums.
Require Export Coq.PArith.BinPos.
Require Export Coq.PArith.Pnat.
Require Import Coq.Bool.Bool.
Require Import Coq.Classes.Morphisms.
Require Import Coq.NArith.BinNat.
Require Import Coq.Numbers.Abstract.ComparisonFacts.
Require Import Coq.Numbers.Abstract.OrderFacts.
Require Import Coq.Numbers.Abstract.GreaterFacts.
Require Import Coq.Numbers.Abstract.SemiringFacts.
Require Import Coq.Numbers.Abstract.MinMaxFacts.
Require Import Coq.Numbers.Abstract.DivisionFacts.
Require Import Coq.Numbers.Abstract.ParityFacts.
Require Import Coq.Numbers.Abstract.InductionFacts.
Require Import Coq.Numbers.Abstract.EqualityNames.
Require Coq.Numbers.Integer.ZDef.
Require Coq.Numbers.Integer.ZRing.

Module Z.
Notation pos := Zpos.
Notation neg := Zneg.
Include Coq.Numbers.Integer.ZDef.
Include Coq.Numbers.Integer.ZRing.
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

Include ComparisonFacts [inline at level 10].
Include OrderFacts [inline at level 10].
Include GreaterFacts.

(** * Greater than *)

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

(** * The ring operations and the order *)

Lemma add_lt_mono_l (n m p : Z) : n < m <-> p + n < p + m.
Proof. unfold lt. rewrite add_compare_mono_l. apply iff_refl. Qed.

Lemma le_exists_sub (n m : Z) : n <= m -> exists p : Z, m = p + n /\ 0 <= p.
Proof.
  intros H. exists (m - n). split; [symmetry; apply sub_add|]. apply compare_ge_iff. rewrite <- compare_sub.
  apply compare_ge_iff, H.
Qed.

Lemma mul_pos_pos (n m : Z) : 0 < n -> 0 < m -> 0 < n * m.
Proof. destruct n, m; trivial; discriminate. Qed.

Include SemiringFacts [inline at level 10].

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
Proof. apply eq_mul_1. Qed.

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

(** * Minimum and maximum *)

Lemma max_l (n m : Z) : m <= n -> max n m = n.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Lemma max_r (n m : Z) : n <= m -> max n m = m.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_l (n m : Z) : n <= m -> min n m = n.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_r (n m : Z) : m <= n -> min n m = m.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Include MinMaxFacts [inline at level 10].

Lemma sub_max_distr_l (n m p : Z) : max (p - n) (p - m) = p - min n m.
Proof. apply (max_min_antimonotone (fun x => p - x)). intros x y. exact (proj1 (sub_le_mono_l x y p)). Qed.

Lemma sub_min_distr_l (n m p : Z) : min (p - n) (p - m) = p - max n m.
Proof. apply (min_max_antimonotone (fun x => p - x)). intros x y. exact (proj1 (sub_le_mono_l x y p)). Qed.

Lemma sub_max_distr_r (n m p : Z) : max (n - p) (m - p) = max n m - p.
Proof. apply add_max_distr_r. Qed.

Lemma sub_min_distr_r (n m p : Z) : min (n - p) (m - p) = min n m - p.
Proof. apply add_min_distr_r. Qed.

Lemma pred_max_distr (n m : Z) : pred (max n m) = max (pred n) (pred m).
Proof. symmetry. apply add_max_distr_r. Qed.

Lemma pred_min_distr (n m : Z) : pred (min n m) = min (pred n) (pred m).
Proof. symmetry. apply add_min_distr_r. Qed.

Lemma opp_max_distr (n m : Z) : - max n m = min (- n) (- m).
Proof. symmetry. exact (sub_min_distr_l n m 0). Qed.

Lemma opp_min_distr (n m : Z) : - min n m = max (- n) (- m).
Proof. symmetry. exact (sub_max_distr_l n m 0). Qed.

Lemma mul_max_distr_nonneg_l (n m p : Z) : 0 <= p -> max (p * n) (p * m) = p * max n m.
Proof. intros P. apply (max_monotone (mul p)). intros x y. apply mul_le_mono_nonneg_l, P. Qed.

Lemma mul_min_distr_nonneg_l (n m p : Z) : 0 <= p -> min (p * n) (p * m) = p * min n m.
Proof. intros P. apply (min_monotone (mul p)). intros x y. apply mul_le_mono_nonneg_l, P. Qed.

Lemma mul_max_distr_nonpos_l (n m p : Z) : p <= 0 -> max (p * n) (p * m) = p * min n m.
Proof. intros P. apply (max_min_antimonotone (mul p)). intros x y. apply mul_le_mono_nonpos_l, P. Qed.

Lemma mul_min_distr_nonpos_l (n m p : Z) : p <= 0 -> min (p * n) (p * m) = p * max n m.
Proof. intros P. apply (min_max_antimonotone (mul p)). intros x y. apply mul_le_mono_nonpos_l, P. Qed.

Lemma mul_max_distr_nonneg_r (n m p : Z) : 0 <= p -> max (n * p) (m * p) = max n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_max_distr_nonneg_l. Qed.

Lemma mul_min_distr_nonneg_r (n m p : Z) : 0 <= p -> min (n * p) (m * p) = min n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_min_distr_nonneg_l. Qed.

Lemma mul_max_distr_nonpos_r (n m p : Z) : p <= 0 -> max (n * p) (m * p) = min n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_max_distr_nonpos_l. Qed.

Lemma mul_min_distr_nonpos_r (n m p : Z) : p <= 0 -> min (n * p) (m * p) = max n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_min_distr_nonpos_l. Qed.

(** * Absolute value *)

Lemma abs_0 : abs 0 = 0.
Proof. reflexivity. Qed.

Lemma sgn_0 : sgn 0 = 0.
Proof. reflexivity. Qed.

Lemma abs_eq (n : Z) : 0 <= n -> abs n = n.
Proof. destruct n; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma abs_neq (n : Z) : n <= 0 -> abs n = - n.
Proof. destruct n; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma abs_neq' (n : Z) : 0 <= - n -> abs n = - n.
Proof. destruct n; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma abs_nonneg (n : Z) : 0 <= abs n.
Proof. destruct n; discriminate. Qed.

Lemma abs_max (n : Z) : abs n = max n (- n).
Proof. destruct n; reflexivity. Qed.

Lemma abs_opp (n : Z) : abs (- n) = abs n.
Proof. destruct n; reflexivity. Qed.

Lemma abs_involutive (n : Z) : abs (abs n) = abs n.
Proof. destruct n; reflexivity. Qed.

Lemma abs_square (n : Z) : abs n * abs n = n * n.
Proof. destruct n; reflexivity. Qed.

Lemma sgn_opp (n : Z) : sgn (- n) = - sgn n.
Proof. destruct n; reflexivity. Qed.

Lemma abs_mul (n m : Z) : abs (n * m) = abs n * abs m.
Proof. destruct n, m; reflexivity. Qed.

Lemma sgn_mul (n m : Z) : sgn (n * m) = sgn n * sgn m.
Proof. destruct n, m; reflexivity. Qed.

Lemma abs_spec (n : Z) : 0 <= n /\ abs n = n \/ n < 0 /\ abs n = - n.
Proof. destruct (le_gt_cases 0 n) as [H|H]; auto using abs_eq, abs_neq, lt_le_incl. Qed.

Lemma abs_eq_or_opp (n : Z) : abs n = n \/ abs n = - n.
Proof. destruct n; auto. Qed.

Lemma abs_or_opp_abs (n : Z) : n = abs n \/ n = - abs n.
Proof. destruct n; auto. Qed.

Lemma abs_0_iff (n : Z) : abs n = 0 <-> n = 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma abs_pos (n : Z) : 0 < abs n <-> n <> 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma abs_eq_iff (n : Z) : abs n = n <-> 0 <= n.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma abs_neq_iff (n : Z) : abs n = - n <-> n <= 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma sgn_pos_iff (n : Z) : sgn n = 1 <-> 0 < n.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma sgn_null_iff (n : Z) : sgn n = 0 <-> n = 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma sgn_neg_iff (n : Z) : sgn n = - (1) <-> n < 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma sgn_nonneg (n : Z) : 0 <= sgn n <-> 0 <= n.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma sgn_nonpos (n : Z) : sgn n <= 0 <-> n <= 0.
Proof. destruct n; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Lemma abs_eq_cases (n m : Z) : abs n = abs m -> n = m \/ n = - m.
Proof. destruct n, m; intros H; try discriminate H; [auto|injection H as ->; auto..]. Qed.

Lemma abs_le (a b : Z) : abs a <= b <-> - b <= a <= b.
Proof.
  rewrite abs_max. refine (iff_trans (max_lub_iff _ _ _) (iff_trans (and_comm _ _) (and_iff_compat_r _ _))).
  generalize (opp_le_mono (- a) b). rewrite opp_involutive. trivial.
Qed.

Lemma abs_lt (a b : Z) : abs a < b <-> - b < a < b.
Proof.
  rewrite abs_max.
  refine (iff_trans (max_lub_lt_iff _ _ _) (iff_trans (and_comm _ _) (and_iff_compat_r _ _))).
  generalize (opp_lt_mono (- a) b). rewrite opp_involutive. trivial.
Qed.

Lemma abs_triangle (n m : Z) : abs (n + m) <= abs n + abs m.
Proof. rewrite !abs_max, opp_add_distr. apply max_lub; apply add_le_mono; auto using le_max_l, le_max_r. Qed.

Lemma abs_sub_triangle (n m : Z) : abs n - abs m <= abs (n - m).
Proof. apply le_sub_le_add_r. generalize (abs_triangle (n - m) m). rewrite sub_add. trivial. Qed.

(** * Sign *)

Lemma sgn_pos (n : Z) : 0 < n -> sgn n = 1.
Proof. destruct n; intros H; try reflexivity; discriminate H. Qed.

Lemma sgn_null (n : Z) : n = 0 -> sgn n = 0.
Proof. destruct n; intros H; try reflexivity; discriminate H. Qed.

Lemma sgn_neg (n : Z) : n < 0 -> sgn n = -1.
Proof. destruct n; intros H; try reflexivity; discriminate H. Qed.

Lemma sgn_spec (n : Z) : 0 < n /\ sgn n = 1 \/ 0 = n /\ sgn n = 0 \/ n < 0 /\ sgn n = - (1).
Proof. destruct n; [right; left|left|right; right]; split; reflexivity. Qed.

Lemma sgn_sgn (x : Z) : sgn (sgn x) = sgn x.
Proof. destruct x; reflexivity. Qed.

Lemma sgn_abs (n : Z) : n * sgn n = abs n.
Proof. rewrite mul_comm. destruct n; reflexivity. Qed.

Lemma abs_sgn (n : Z) : abs n * sgn n = n.
Proof. rewrite mul_comm. destruct n; reflexivity. Qed.

Lemma square_spec (n : Z) : square n = n * n.
Proof. destruct n; simpl; rewrite ?Pos.square_spec; reflexivity. Qed.

(** * The specification of division *)

(** One step of long division. *)
Lemma division_step (a b q r : Z) :
  a = b * (2 * q) + r -> 0 <= r < b + b ->
  let (q', r') := if r <? b then (2 * q, r) else (2 * q + 1, r - b) in a = b * q' + r' /\ 0 <= r' < b.
Proof.
  intros E [P L]. destruct (ltb_spec r b) as [H|H]; [auto|]. split.
  - rewrite mul_add_distr_l, mul_1_r, <- add_assoc, (add_comm b), sub_add. exact E.
  - exact (conj (proj2 (le_0_sub _ _) H) (proj2 (lt_sub_lt_add_r _ _ _) L)).
Qed.

Lemma pos_div_eucl_correct (a : positive) (b : Z) :
  0 < b -> let (q, r) := pos_div_eucl a b in Zpos a = b * q + r /\ 0 <= r < b.
Proof.
  intros B. induction a as [a IH|a IH|]; cbn [pos_div_eucl].
  - destruct (pos_div_eucl a b) as [q r], IH as [E [P L]]. apply division_step.
    + rewrite mul_shuffle3, add_assoc, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite <- mul_2_l.
      exact (conj (add_nonneg_nonneg _ _ (mul_nonneg_nonneg _ _ le_0_2 P) le_0_1) (double_above _ _ L)).
  - destruct (pos_div_eucl a b) as [q r], IH as [E [P L]]. apply division_step.
    + rewrite mul_shuffle3, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite mul_2_l. exact (conj (add_nonneg_nonneg _ _ P P) (add_lt_mono _ _ _ _ L L)).
  - destruct (leb_spec 2 b) as [H|H].
    + rewrite mul_0_r. exact (conj eq_refl (conj le_0_1 (proj1 (le_succ_l 1 b) H))).
    + rewrite mul_1_r, add_0_r. split; [|exact (conj (le_refl 0) B)].
      exact (le_antisymm _ _ (proj2 (le_succ_l 0 b) B) (proj1 (lt_succ_r b 1) H)).
Qed.

Lemma pos_div_eucl_eq (a : positive) (b : Z) : 0 < b -> let (q, r) := pos_div_eucl a b in Zpos a = q * b + r.
Proof.
  intros B. generalize (pos_div_eucl_correct a b B). destruct (pos_div_eucl a b). rewrite mul_comm.
  exact (@proj1 _ _).
Qed.

Lemma pos_div_eucl_bound (a : positive) (b : Z) : 0 < b -> 0 <= snd (pos_div_eucl a b) < b.
Proof.
  intros B. generalize (pos_div_eucl_correct a b B). destruct (pos_div_eucl a b). exact (@proj2 _ _).
Qed.

(** Changing the sign of the dividend, when the remainder is not zero. *)
Lemma opp_division (b q r : Z) : - (b * q + r) = b * - (q + 1) + (b - r).
Proof. rewrite mul_opp_r, mul_add_distr_l, mul_1_r, !opp_add_distr. symmetry. apply sub_add_simpl_r_l. Qed.

Lemma remainder_opp (b r : Z) : 0 <= r < b <-> - b < - r <= 0.
Proof.
  split; intros [H1 H2]; split.
  - exact (proj1 (opp_lt_mono _ _) H2).
  - exact (proj1 (opp_le_mono _ _) H1).
  - exact (proj2 (opp_le_mono 0 r) H2).
  - exact (proj2 (opp_lt_mono _ _) H1).
Qed.

Lemma div_eucl_correct (a b : Z) :
  let (q, r) := div_eucl a b in a = b * q + r /\ (0 < b -> 0 <= r < b) /\ (b < 0 -> b < r <= 0).
Proof.
  assert (Flip : forall r c : Z, 0 < r -> r < c -> 0 <= c - r < c).
  { intros r c H1 H2. exact (conj (proj2 (le_0_sub _ _) (lt_le_incl _ _ H2)) (proj1 (lt_sub_pos _ _) H1)). }
  destruct a as [|a|a], b as [|b|b]; cbn [div_eucl]; try (repeat split; discriminate); generalize
    (pos_div_eucl_correct a (Zpos b) eq_refl); destruct (pos_div_eucl a (Zpos b)) as [q r]; intros [E R].
  - split; [exact E|split; [trivial|discriminate]].
  - destruct r as [|r|r]; [| |destruct (proj1 R); reflexivity]; (split; [|split; [discriminate|intros _]]).
    + rewrite E, <- (mul_opp_opp (Zpos b) q). reflexivity.
    + exact (proj1 (remainder_opp _ _) R).
    + apply opp_inj.
      rewrite E, opp_division, (opp_add_distr (Zneg b * _)), <- mul_opp_l, (opp_add_distr (Zneg b)).
      reflexivity.
    + generalize (proj1 (remainder_opp _ _) (Flip (Zpos r) _ eq_refl (proj2 R))). rewrite opp_sub_distr.
      trivial.
  - change (Zneg a) with (- Zpos a). rewrite E.
    destruct r as [|r|r]; [| |destruct (proj1 R); reflexivity]; (split; [|split; [intros _|discriminate]]).
    + rewrite mul_opp_r. apply opp_add_distr.
    + exact R.
    + apply opp_division.
    + exact (Flip (Zpos r) _ eq_refl (proj2 R)).
  - split; [|split; [discriminate|intros _; exact (proj1 (remainder_opp _ _) R)]].
    change (- Zpos a = - Zpos b * q + - r). rewrite E, mul_opp_l. apply opp_add_distr.
Qed.

Lemma div_eucl_eq (a b : Z) : b <> 0 -> let (q, r) := div_eucl a b in a = b * q + r.
Proof. intros _. generalize (div_eucl_correct a b). destruct (div_eucl a b). exact (@proj1 _ _). Qed.

Lemma div_mod_correct (a b : Z) :
  a = b * (a / b) + a mod b /\ (0 < b -> 0 <= a mod b < b) /\ (b < 0 -> b < a mod b <= 0).
Proof. generalize (div_eucl_correct a b). unfold div, modulo. destruct (div_eucl a b). trivial. Qed.

Lemma div_mod (a b : Z) : b <> 0 -> a = b * (a / b) + a mod b.
Proof. intros _. exact (proj1 (div_mod_correct a b)). Qed.

Lemma mod_pos_bound (a b : Z) : 0 < b -> 0 <= a mod b < b.
Proof. exact (proj1 (proj2 (div_mod_correct a b))). Qed.

Lemma mod_neg_bound (a b : Z) : b < 0 -> b < a mod b <= 0.
Proof. exact (proj2 (proj2 (div_mod_correct a b))). Qed.

Lemma mod_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
Proof. intros _. apply mod_pos_bound. Qed.

Lemma mod_bound_or (a b : Z) : b <> 0 -> 0 <= a mod b < b \/ b < a mod b <= 0.
Proof. intros N. apply lt_gt_cases in N. destruct N as [H|H]; auto using mod_pos_bound, mod_neg_bound. Qed.

Lemma mod_eq (a b : Z) : b <> 0 -> a mod b = a - b * (a / b).
Proof. intros N. apply add_move_l. symmetry. apply div_mod, N. Qed.

Lemma pos_neq_0 (b : Z) : 0 < b -> b <> 0.
Proof. intros H. apply neq_sym, lt_neq, H. Qed.

Lemma remainders_opp (b r : Z) : 0 <= r < b \/ b < r <= 0 -> 0 <= - r < - b \/ - b < - r <= 0.
Proof.
  intros [R|R]; [right; exact (proj1 (remainder_opp _ _) R)|left]. apply <- remainder_opp.
  rewrite !opp_involutive. exact R.
Qed.

Lemma opp_mod_bound_or (a b : Z) : b <> 0 -> 0 <= - (a mod b) < - b \/ - b < - (a mod b) <= 0.
Proof. intros N. apply remainders_opp, mod_bound_or, N. Qed.

(** The quotient and the remainder are the only numbers that meet the specification. *)
Lemma div_mod_unique (b q1 q2 r1 r2 : Z) :
  0 <= r1 < b \/ b < r1 <= 0 -> 0 <= r2 < b \/ b < r2 <= 0 -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof.
  assert (K : forall c q q' r r' : Z, 0 <= r < c -> 0 <= r' < c -> c * q + r = c * q' + r' -> q' <= q).
  { intros c q q' r r' [P R] [P' _] E. apply lt_succ_r, (mul_lt_mono_pos_l c _ _ (le_lt_trans _ _ _ P R)).
    apply (le_lt_add_lt 0 r' _ _ P'). rewrite <- E, mul_succ_r, add_0_r. apply -> add_lt_mono_l. exact R. }
  intros R1 R2 E. assert (Q : q1 = q2); [|split; [exact Q|rewrite Q in E; exact (add_reg_l _ _ _ E)]].
  destruct R1 as [R1|R1], R2 as [R2|R2].
  - exact (le_antisymm _ _ (K _ _ _ _ _ R2 R1 (eq_sym E)) (K _ _ _ _ _ R1 R2 E)).
  - destruct R1 as [A B], R2 as [C D].
    destruct (lt_asymm 0 b (le_lt_trans _ _ _ A B) (lt_le_trans _ _ _ C D)).
  - destruct R2 as [A B], R1 as [C D].
    destruct (lt_asymm 0 b (le_lt_trans _ _ _ A B) (lt_le_trans _ _ _ C D)).
  - rewrite <- (opp_involutive b), <- (opp_involutive r1) in R1. apply remainder_opp in R1.
    rewrite <- (opp_involutive b), <- (opp_involutive r2) in R2. apply remainder_opp in R2.
    apply (f_equal opp) in E. rewrite !opp_add_distr, <- !mul_opp_l in E.
    exact (le_antisymm _ _ (K _ _ _ _ _ R2 R1 (eq_sym E)) (K _ _ _ _ _ R1 R2 E)).
Qed.

Lemma div_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> q = a / b.
Proof.
  intros R E. assert (N : b <> 0).
  { intros ->.
    destruct R as [[A B]|[A B]]; apply (lt_irrefl 0); [exact (le_lt_trans _ _ _ A B)|exact (lt_le_trans _ _ _
      A B)]. }
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_bound_or a b N)). rewrite <- E. exact (div_mod a b N).
Qed.

Lemma mod_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> r = a mod b.
Proof.
  intros R E. assert (N : b <> 0).
  { intros ->.
    destruct R as [[A B]|[A B]]; apply (lt_irrefl 0); [exact (le_lt_trans _ _ _ A B)|exact (lt_le_trans _ _ _
      A B)]. }
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_bound_or a b N)). rewrite <- E. exact (div_mod a b N).
Qed.

Lemma div_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> q = a / b.
Proof. intros R. apply div_unique. auto. Qed.

Lemma div_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> q = a / b.
Proof. intros R. apply div_unique. auto. Qed.

Lemma mod_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> r = a mod b.
Proof. intros R. apply mod_unique. auto. Qed.

Lemma mod_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> r = a mod b.
Proof. intros R. apply mod_unique. auto. Qed.

Lemma div_small (a b : Z) : 0 <= a < b -> a / b = 0.
Proof. intros H. symmetry. apply (div_unique_pos a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma mod_small (a b : Z) : 0 <= a < b -> a mod b = a.
Proof. intros H. symmetry. apply (mod_unique_pos a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma div_0_l (a : Z) : a <> 0 -> 0 / a = 0.
Proof. reflexivity. Qed.

Lemma mod_0_l (a : Z) : a <> 0 -> 0 mod a = 0.
Proof. reflexivity. Qed.

Lemma div_1_l (a : Z) : 1 < a -> 1 / a = 0.
Proof. intros H. exact (div_small 1 a (conj le_0_1 H)). Qed.

Lemma mod_1_l (a : Z) : 1 < a -> 1 mod a = 1.
Proof. intros H. exact (mod_small 1 a (conj le_0_1 H)). Qed.

Lemma div_add (a b c : Z) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (mod_bound_or a c N)).
  rewrite mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm b). reflexivity.
Qed.

Lemma div_opp_opp (a b : Z) : b <> 0 -> - a / - b = a / b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (opp_mod_bound_or a b N)).
  rewrite mul_opp_l, <- opp_add_distr, <- (div_mod a b N). reflexivity.
Qed.

Lemma mod_opp_opp (a b : Z) : b <> 0 -> - a mod - b = - (a mod b).
Proof.
  intros N. symmetry. apply (mod_unique _ _ (a / b) _ (opp_mod_bound_or a b N)).
  rewrite mul_opp_l, <- opp_add_distr, <- (div_mod a b N). reflexivity.
Qed.

Lemma div_mul_cancel_l (a b c : Z) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Proof.
  assert (K : forall d : Z, b <> 0 -> 0 < d -> d * a / (d * b) = a / b).
  { intros d B D. symmetry.
    apply (div_unique _ _ _ (d * (a mod b))); [|rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B);
      reflexivity].
    destruct (mod_bound_or a b B) as [[H1 H2]|[H1 H2]]; [left|right]; split; auto using mul_nonneg_nonneg,
      mul_nonneg_nonpos, lt_le_incl; apply -> mul_lt_mono_pos_l; assumption. }
  intros B C. destruct (proj1 (lt_gt_cases c 0) C) as [H|H]; [|auto].
  rewrite <- (div_opp_opp (c * a)) by (apply neq_mul_0; auto). rewrite <- !mul_opp_l.
  exact (K _ B (proj2 (opp_pos_neg c) H)).
Qed.

(** * Divisibility, modular arithmetic and the identities of division *)

Definition divide (x y : Z) : Prop := exists z : Z, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0) : Z_scope.

Include DivisionFacts [inline at level 10].

Lemma divide_opp_l (n m : Z) : (- n | m) <-> (n | m).
Proof. split; intros [k ->]; exists (- k); [symmetry; apply mul_opp_comm|symmetry; apply mul_opp_opp]. Qed.

Lemma divide_opp_r (n m : Z) : (n | - m) <-> (n | m).
Proof. split; intros [k E]; exists (- k); rewrite mul_opp_l, <- E, ?opp_involutive; reflexivity. Qed.

Lemma divide_abs_l (n m : Z) : (abs n | m) <-> (n | m).
Proof. destruct (abs_eq_or_opp n) as [->| ->]; [apply iff_refl|apply divide_opp_l]. Qed.

Lemma divide_abs_r (n m : Z) : (n | abs m) <-> (n | m).
Proof. destruct (abs_eq_or_opp m) as [->| ->]; [apply iff_refl|apply divide_opp_r]. Qed.

Lemma divide_1_r (n : Z) : (n | 1) -> n = 1 \/ n = - (1).
Proof. intros [k E]. apply (eq_mul_1 n k). rewrite mul_comm. symmetry. exact E. Qed.

Lemma divide_1_r_abs (n : Z) : (n | 1) -> abs n = 1.
Proof. intros H. destruct (divide_1_r n H) as [->| ->]; reflexivity. Qed.

Lemma divide_antisym_abs (n m : Z) : (n | m) -> (m | n) -> abs n = abs m.
Proof.
  intros H1 H2.
  apply divide_antisym_nonneg; try apply abs_nonneg; apply <- divide_abs_l; apply <- divide_abs_r; assumption.
Qed.

Lemma divide_antisym (n m : Z) : (n | m) -> (m | n) -> n = m \/ n = - m.
Proof. intros H1 H2. apply abs_eq_cases, divide_antisym_abs; assumption. Qed.

(** * Division and signs *)

Lemma div_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a / b = - (a / b).
Proof.
  intros N E. symmetry. apply (div_unique_exact _ _ _ N). rewrite mul_opp_r, <- (proj2 (div_exact a b N) E).
  reflexivity.
Qed.

Lemma mod_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a mod b = 0.
Proof. intros N E. apply (mod_divide _ b N). apply <- divide_opp_r. apply (mod_divide _ b N), E. Qed.

Lemma remainder_flip (a b : Z) : b <> 0 -> a mod b <> 0 -> 0 <= b - a mod b < b \/ b < b - a mod b <= 0.
Proof.
  intros N M. destruct (mod_bound_or a b N) as [[H1 H2]|[H1 H2]]; [left|right]; split.
  - apply le_0_sub, lt_le_incl, H2.
  - apply -> lt_sub_pos. apply le_neq. auto.
  - generalize (proj1 (sub_lt_mono_l _ 0 b) (proj2 (le_neq _ _) (conj H2 M))). rewrite sub_0_r. trivial.
  - apply le_sub_0, lt_le_incl, H1.
Qed.

Lemma div_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a / b = - (a / b) - 1.
Proof.
  intros N M. symmetry. apply (div_unique _ _ _ _ (remainder_flip a b N M)).
  generalize (opp_division b (a / b) (a mod b)). rewrite <- (div_mod a b N), opp_add_distr. trivial.
Qed.

Lemma mod_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a mod b = b - a mod b.
Proof.
  intros N M. symmetry. apply (mod_unique _ _ (- (a / b + 1)) _ (remainder_flip a b N M)).
  rewrite <- opp_division, <- (div_mod a b N). reflexivity.
Qed.

Lemma div_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a / - b = - (a / b).
Proof.
  intros N E. rewrite <- (div_opp_l_z a b N E), <- (div_opp_opp (- a) b N), opp_involutive. reflexivity.
Qed.

Lemma div_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a / - b = - (a / b) - 1.
Proof.
  intros N M. rewrite <- (div_opp_l_nz a b N M), <- (div_opp_opp (- a) b N), opp_involutive. reflexivity.
Qed.

Lemma mod_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a mod - b = 0.
Proof.
  intros N E. generalize (mod_opp_opp (- a) b N). rewrite opp_involutive, (mod_opp_l_z a b N E). trivial.
Qed.

Lemma mod_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a mod - b = a mod b - b.
Proof.
  intros N M. generalize (mod_opp_opp (- a) b N).
  rewrite opp_involutive, (mod_opp_l_nz a b N M), opp_sub_distr, add_comm. trivial.
Qed.

(** * Division and the order *)

Lemma mul_div_le (a b : Z) : 0 < b -> b * (a / b) <= a.
Proof.
  intros B. apply le_0_sub. rewrite <- (mod_eq a b (pos_neq_0 b B)). exact (proj1 (mod_pos_bound a b B)).
Qed.

Lemma mul_div_ge (a b : Z) : b < 0 -> a <= b * (a / b).
Proof.
  intros B. apply le_sub_0. rewrite <- (mod_eq a b (lt_neq b 0 B)). exact (proj2 (mod_neg_bound a b B)).
Qed.

Lemma mul_succ_div_gt (a b : Z) : 0 < b -> a < b * succ (a / b).
Proof.
  intros B. rewrite mul_succ_r. apply lt_sub_lt_add_l. rewrite <- (mod_eq a b (pos_neq_0 b B)).
  exact (proj2 (mod_pos_bound a b B)).
Qed.

Lemma mul_succ_div_lt (a b : Z) : b < 0 -> b * succ (a / b) < a.
Proof.
  intros B. rewrite mul_succ_r. apply lt_add_lt_sub_l. rewrite <- (mod_eq a b (lt_neq b 0 B)).
  exact (proj1 (mod_neg_bound a b B)).
Qed.

Lemma div_lt_upper_bound (a b q : Z) : 0 < b -> a < b * q -> a / b < q.
Proof. intros B H. exact (proj2 (mul_lt_mono_pos_l b _ _ B) (le_lt_trans _ _ _ (mul_div_le a b B) H)). Qed.

Lemma div_le_upper_bound (a b q : Z) : 0 < b -> a <= b * q -> a / b <= q.
Proof. intros B H. exact (proj2 (mul_le_mono_pos_l _ _ b B) (le_trans _ _ _ (mul_div_le a b B) H)). Qed.

Lemma div_le_lower_bound (a b q : Z) : 0 < b -> b * q <= a -> q <= a / b.
Proof.
  intros B H. apply lt_succ_r.
  exact (proj2 (mul_lt_mono_pos_l b _ _ B) (le_lt_trans _ _ _ H (mul_succ_div_gt a b B))).
Qed.

Lemma div_le_mono (a b c : Z) : 0 < c -> a <= b -> a / c <= b / c.
Proof. intros C H. exact (div_le_lower_bound b c _ C (le_trans _ _ _ (mul_div_le a c C) H)). Qed.

Lemma div_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a / b.
Proof. intros A B. exact (div_le_mono 0 a b B A). Qed.

Lemma div_str_pos (a b : Z) : 0 < b <= a -> 0 < a / b.
Proof. intros [B H]. apply le_succ_l, (div_le_lower_bound a b 1 B). rewrite mul_1_r. exact H. Qed.

Lemma div_lt (a b : Z) : 0 < a -> 1 < b -> a / b < a.
Proof.
  intros A B. apply (div_lt_upper_bound _ _ _ (lt_trans _ _ _ lt_0_1 B)). rewrite mul_comm.
  exact (proj1 (lt_mul_diag_r a b A) B).
Qed.

Lemma div_le_compat_l (p q r : Z) : 0 <= p -> 0 < q <= r -> p / r <= p / q.
Proof.
  intros P [Q H]. pose proof (lt_le_trans _ _ _ Q H) as R.
  exact (div_le_lower_bound _ _ _ Q (le_trans _ _ _ (mul_le_mono_nonneg_r _ _ _ (div_pos p r P R) H)
    (mul_div_le p r R))).
Qed.

Lemma div_mul_le (a b c : Z) : 0 <= a -> 0 < b -> 0 <= c -> c * (a / b) <= c * a / b.
Proof.
  intros _ B C. apply (div_le_lower_bound _ _ _ B). rewrite mul_shuffle3.
  exact (mul_le_mono_nonneg_l _ _ c C (mul_div_le a b B)).
Qed.

Lemma mod_le (a b : Z) : 0 <= a -> 0 < b -> a mod b <= a.
Proof.
  intros A B. rewrite (mod_eq a b (pos_neq_0 b B)). apply -> le_sub_nonneg.
  exact (mul_nonneg_nonneg _ _ (lt_le_incl _ _ B) (div_pos a b A B)).
Qed.

Lemma mod_bound_pos_le (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b <= a.
Proof. intros A B. exact (conj (proj1 (mod_pos_bound a b B)) (mod_le a b A B)). Qed.

Lemma mod_small_iff (a b : Z) : b <> 0 -> a mod b = a <-> 0 <= a < b \/ b < a <= 0.
Proof.
  intros N. split; [intros <-; apply mod_bound_or, N|]. intros R. symmetry. apply (mod_unique a b 0 a R).
  rewrite mul_0_r. reflexivity.
Qed.

Lemma div_small_iff (a b : Z) : b <> 0 -> a / b = 0 <-> 0 <= a < b \/ b < a <= 0.
Proof.
  intros N. split.
  - intros E. apply (mod_small_iff a b N). rewrite (mod_eq a b N), E, mul_0_r. apply sub_0_r.
  - intros R. symmetry. apply (div_unique a b 0 a R). rewrite mul_0_r. reflexivity.
Qed.

Lemma mod_div (a b : Z) : b <> 0 -> a mod b / b = 0.
Proof. intros N. apply (div_small_iff _ b N), mod_bound_or, N. Qed.

Lemma div_div (a b c : Z) : b <> 0 -> 0 < c -> a / b / c = a / (b * c).
Proof.
  assert (K : forall x y : Z, 0 < y -> 0 < c -> x / y / c = x / (y * c)).
  { intros x y B C. pose proof (mul_pos_pos y c B C) as P. apply le_antisymm.
    - apply (div_le_lower_bound _ _ _ P). rewrite <- mul_assoc.
      exact (le_trans _ _ _ (mul_le_mono_nonneg_l _ _ y (lt_le_incl _ _ B) (mul_div_le _ c C)) (mul_div_le x y
        B)).
    - apply (div_le_lower_bound _ _ _ C), (div_le_lower_bound _ _ _ B). rewrite mul_assoc.
      apply mul_div_le, P. }
  intros N C. destruct (proj1 (lt_gt_cases b 0) N) as [B|B]; [|auto].
  rewrite <- (div_opp_opp a b N), (K _ _ (proj2 (opp_pos_neg b) B) C), mul_opp_l.
  apply div_opp_opp, lt_neq, mul_neg_pos; assumption.
Qed.

Lemma rem_mul_r (a b c : Z) : b <> 0 -> 0 < c -> a mod (b * c) = a mod b + b * ((a / b) mod c).
Proof.
  intros B C. rewrite (mod_eq a (b * c)) by (apply neq_mul_0; auto using pos_neq_0).
  rewrite <- (div_div a b c B C), (mod_eq a b B), (mod_eq _ c (pos_neq_0 c C)), mul_sub_distr_l, mul_assoc.
  symmetry. apply sub_add_simpl_r_l.
Qed.

(** * Division that rounds towards zero *)

Lemma quot_opp_l (a b : Z) : b <> 0 -> - a ÷ b = - (a ÷ b).
Proof.
  intros _. unfold quot.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma quot_opp_r (a b : Z) : b <> 0 -> a ÷ - b = - (a ÷ b).
Proof.
  intros _. unfold quot.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma quot_opp_opp (a b : Z) : b <> 0 -> - a ÷ - b = a ÷ b.
Proof. intros N. rewrite (quot_opp_r _ b N), (quot_opp_l a b N). apply opp_involutive. Qed.

Lemma rem_opp_l' (a b : Z) : rem (- a) b = - rem a b.
Proof.
  unfold rem.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma rem_opp_r' (a b : Z) : rem a (- b) = rem a b.
Proof.
  unfold rem.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma rem_opp_l (a b : Z) : b <> 0 -> rem (- a) b = - rem a b.
Proof. intros _. apply rem_opp_l'. Qed.

Lemma rem_opp_r (a b : Z) : b <> 0 -> rem a (- b) = rem a b.
Proof. intros _. apply rem_opp_r'. Qed.

Lemma rem_opp_opp (a b : Z) : b <> 0 -> rem (- a) (- b) = - rem a b.
Proof. intros _. rewrite rem_opp_r'. apply rem_opp_l'. Qed.

Lemma quot_0_l (a : Z) : a <> 0 -> 0 ÷ a = 0.
Proof. reflexivity. Qed.

Lemma rem_0_l (a : Z) : a <> 0 -> rem 0 a = 0.
Proof. reflexivity. Qed.

Lemma quotrem_nonneg (a b : Z) : 0 <= a -> 0 < b -> a = b * (a ÷ b) + rem a b /\ 0 <= rem a b < b.
Proof.
  intros A B. destruct b as [|b|b]; try discriminate B.
  destruct a as [|a|a]; [repeat split; discriminate| |destruct A; reflexivity]. unfold quot, rem.
  cbn [quotrem]. generalize (N.pos_div_eucl_correct a (Npos b)).
  destruct (N.pos_div_eucl a (Npos b)) as [q r]. intros H. destruct H as [E L]; [discriminate|].
  apply (f_equal of_N) in E. destruct q, r; (split; [exact E|split; [discriminate|exact L]]).
Qed.

Lemma quot_div_nonneg (a b : Z) : 0 <= a -> 0 < b -> a ÷ b = a / b.
Proof. intros A B. destruct (quotrem_nonneg a b A B) as [E R]. exact (div_unique_pos _ _ _ _ R E). Qed.

Lemma rem_mod_nonneg (a b : Z) : 0 <= a -> 0 < b -> rem a b = a mod b.
Proof. intros A B. destruct (quotrem_nonneg a b A B) as [E R]. exact (mod_unique_pos _ _ _ _ R E). Qed.

Lemma rem_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= rem a b < b.
Proof. intros A B. exact (proj2 (quotrem_nonneg a b A B)). Qed.

Lemma quot_rem' (a b : Z) : a = b * (a ÷ b) + rem a b.
Proof.
  assert (K : forall x p, x = Zpos p * (x ÷ Zpos p) + rem x (Zpos p)).
  { intros x p. destruct (le_ge_cases 0 x) as [H|H]; [exact (proj1 (quotrem_nonneg x (Zpos p) H eq_refl))|].
    apply opp_inj. rewrite opp_add_distr, <- mul_opp_r, <- quot_opp_l, <- rem_opp_l' by discriminate.
    exact (proj1 (quotrem_nonneg _ (Zpos p) (proj2 (opp_nonneg_nonpos x) H) eq_refl)). }
  destruct b as [|p|p]; [destruct a; reflexivity|apply K|]. change (Zneg p) with (- Zpos p).
  rewrite quot_opp_r by discriminate. rewrite rem_opp_r', mul_opp_opp. apply K.
Qed.

Lemma quot_rem (a b : Z) : b <> 0 -> a = b * (a ÷ b) + rem a b.
Proof. intros _. apply quot_rem'. Qed.

Lemma rem_eq (a b : Z) : b <> 0 -> rem a b = a - b * (a ÷ b).
Proof. intros _. apply add_move_l. symmetry. apply quot_rem'. Qed.

Lemma quot_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a ÷ b.
Proof. intros A B. rewrite (quot_div_nonneg a b A B). apply div_pos; assumption. Qed.

Lemma rem_le (a b : Z) : 0 <= a -> 0 < b -> rem a b <= a.
Proof. intros A B. rewrite (rem_mod_nonneg a b A B). apply mod_le; assumption. Qed.

Lemma quot_small (a b : Z) : 0 <= a < b -> a ÷ b = 0.
Proof.
  intros [A H]. rewrite (quot_div_nonneg a b A (le_lt_trans _ _ _ A H)). exact (div_small a b (conj A H)).
Qed.

Lemma rem_small (a b : Z) : 0 <= a < b -> rem a b = a.
Proof.
  intros [A H]. rewrite (rem_mod_nonneg a b A (le_lt_trans _ _ _ A H)). exact (mod_small a b (conj A H)).
Qed.

Lemma quot_lt (a b : Z) : 0 < a -> 1 < b -> a ÷ b < a.
Proof.
  intros A B. rewrite (quot_div_nonneg a b (lt_le_incl _ _ A) (lt_trans _ _ _ lt_0_1 B)).
  apply div_lt; assumption.
Qed.

(** * Induction *)

Lemma peano_ind (P : Z -> Prop) :
  P 0 -> (forall x : Z, P x -> P (succ x)) -> (forall x : Z, P x -> P (pred x)) -> forall z : Z, P z.
Proof.
  intros H0 HS HP [|p|p]; [exact H0|induction p as [|p IH] using Pos.peano_ind..].
  - exact (HS 0 H0).
  - rewrite <- Pos.add_1_r. exact (HS _ IH).
  - exact (HP 0 H0).
  - rewrite <- Pos.add_1_r. exact (HP _ IH).
Qed.

Lemma nonneg_ind (P : Z -> Prop) :
  P 0 -> (forall n : Z, 0 <= n -> P n -> P (succ n)) -> forall n : Z, 0 <= n -> P n.
Proof.
  intros H0 HS [|p|p] H; [exact H0|clear H|destruct H; reflexivity].
  induction p as [|p IH] using Pos.peano_ind; [exact (HS 0 (le_refl 0) H0)|]. rewrite <- Pos.add_1_r.
  apply (HS (Zpos p)); [discriminate|exact IH].
Qed.

Lemma right_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
  forall n : Z, z <= n -> A n.
Proof.
  intros _ z Hz HS n H. destruct (le_exists_sub z n H) as [k [-> K]]. clear H. revert k K.
  apply (nonneg_ind (fun k => A (k + z)) Hz). intros k K. rewrite add_succ_l. apply HS.
  exact (proj1 (add_le_mono_r 0 k z) K).
Qed.

Lemma left_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, n < z -> A (succ n) -> A n) ->
  forall n : Z, n <= z -> A n.
Proof.
  intros _ z Hz HS n H. rewrite <- (opp_involutive n).
  apply (right_induction (fun k => A (- k))) with (z := - z).
  - intros x y ->. apply iff_refl.
  - rewrite opp_involutive. exact Hz.
  - intros k K. rewrite opp_succ. intros a. apply HS; [|rewrite succ_pred; exact a]. apply lt_pred_le.
    generalize (proj1 (opp_le_mono _ _) K). rewrite opp_involutive. trivial.
  - exact (proj1 (opp_le_mono _ _) H).
Qed.

Include InductionFacts [inline at level 10].

Lemma bi_induction (P : Z -> Prop) :
  Proper (eq ==> iff) P -> P 0 -> (forall x : Z, P x <-> P (succ x)) -> forall z : Z, P z.
Proof. intros W. exact (central_induction P W 0). Qed.

(** * Parity *)

Definition Even (a : Z) : Prop := exists b : Z, a = 2 * b.

Definition Odd (a : Z) : Prop := exists b : Z, a = 2 * b + 1.

Lemma even_1 : even 1 = false.
Proof. reflexivity. Qed.

Lemma negb_even (n : Z) : negb (even n) = odd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma even_opp (n : Z) : even (- n) = even n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma odd_opp (n : Z) : odd (- n) = odd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma even_add (n m : Z) : even (n + m) = Bool.eqb (even n) (even m).
Proof.
  assert (K : forall p q : positive, even (pos_sub p q) = Bool.eqb (even (Zpos p)) (even (Zpos q))).
  { intros [p|p|] [q|q|]; cbn [pos_sub]; try (destruct (pos_sub p q) as [|[r|r|]|[r|r|]]); try reflexivity;
      [destruct p|destruct q]; reflexivity. }
  destruct n as [|p|p], m as [|q|q]; cbn [add]; rewrite ?K; try destruct p; try destruct q; reflexivity.
Qed.

Lemma even_mul (n m : Z) : even (n * m) = even n || even m.
Proof. destruct n as [|[p|p|]|[p|p|]], m as [|[q|q|]|[q|q|]]; reflexivity. Qed.

Lemma div2_odd (a : Z) : a = 2 * div2 a + b2z (odd a).
Proof.
  destruct a as [|[p|p|]|[p|p|]]; try reflexivity. exact (f_equal Zneg (eq_sym (Pos.pred_double_succ p))).
Qed.

Include ParityFacts [inline at level 10].

Lemma even_pred (n : Z) : even (pred n) = odd n.
Proof. rewrite <- odd_succ, succ_pred. reflexivity. Qed.

Lemma odd_pred (n : Z) : odd (pred n) = even n.
Proof. rewrite <- even_succ, succ_pred. reflexivity. Qed.

Lemma even_sub (n m : Z) : even (n - m) = Bool.eqb (even n) (even m).
Proof. rewrite <- (even_opp m). apply even_add. Qed.

Lemma odd_sub (n m : Z) : odd (n - m) = xorb (odd n) (odd m).
Proof. rewrite <- (odd_opp m). apply odd_add. Qed.

Lemma div2_div (a : Z) : div2 a = a / 2.
Proof.
  apply (div_unique_pos a 2 _ (b2z (odd a))); [destruct (odd a); split; try reflexivity; discriminate|apply
    div2_odd].
Qed.

Lemma exists_div2 (a : Z) : exists (a' : Z) (b : bool), a = 2 * a' + b2z b.
Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

(** * Powers *)

Lemma pow_0_r (n : Z) : n ^ 0 = 1.
Proof. reflexivity. Qed.

Lemma pow_pos_fold (n : Z) (p : positive) : pow_pos n p = n ^ Zpos p.
Proof. reflexivity. Qed.

Lemma pow_neg_r (n m : Z) : m < 0 -> n ^ m = 0.
Proof. destruct m; intros H; try discriminate H. reflexivity. Qed.

Lemma pow_succ_r (n m : Z) : 0 <= m -> n ^ succ m = n * n ^ m.
Proof.
  destruct m as [|p|p]; intros H; [reflexivity| |destruct H; reflexivity]. simpl. rewrite Pos.add_1_r.
  apply Pos.iter_succ.
Qed.

Lemma pow_1_r (a : Z) : a ^ 1 = a.
Proof. exact (mul_1_r a). Qed.

Lemma pow_2_r (a : Z) : a ^ 2 = a * a.
Proof. exact (f_equal (mul a) (mul_1_r a)). Qed.

Lemma pow_0_l (a : Z) : 0 < a -> 0 ^ a = 0.
Proof. intros H. rewrite <- (succ_pred a). apply pow_succ_r. exact (proj1 (lt_le_pred 0 a) H). Qed.

Lemma pow_0_l' (a : Z) : a <> 0 -> 0 ^ a = 0.
Proof. intros N. apply lt_gt_cases in N. destruct N as [H|H]; [apply pow_neg_r|apply pow_0_l]; exact H. Qed.

Lemma pow_1_l (a : Z) : 0 <= a -> 1 ^ a = 1.
Proof.
  revert a. apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite (pow_succ_r 1 n H), IH. reflexivity.
Qed.

Lemma pow_add_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b + c) = a ^ b * a ^ c.
Proof.
  intros B C. revert b B. apply nonneg_ind; [symmetry; apply mul_1_l|]. intros n H IH.
  rewrite add_succ_l, !pow_succ_r, IH by auto using add_nonneg_nonneg. apply mul_assoc.
Qed.

Lemma pow_mul_l (a b c : Z) : (a * b) ^ c = a ^ c * b ^ c.
Proof.
  destruct (lt_ge_cases c 0) as [H|H]; [rewrite !pow_neg_r by exact H; reflexivity|]. revert c H.
  apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite !pow_succ_r, IH by exact H. apply mul_shuffle1.
Qed.

Lemma pow_mul_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b * c) = (a ^ b) ^ c.
Proof.
  intros B. revert c. apply nonneg_ind; [rewrite mul_0_r; reflexivity|]. intros n H IH.
  rewrite mul_succ_r, pow_add_r, pow_succ_r, IH by auto using mul_nonneg_nonneg. apply mul_comm.
Qed.

Lemma pow_pos_nonneg (a b : Z) : 0 < a -> 0 <= b -> 0 < a ^ b.
Proof.
  intros A. revert b. apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite (pow_succ_r a n H).
  apply mul_pos_pos; assumption.
Qed.

Lemma pow_nonneg (a b : Z) : 0 <= a -> 0 <= a ^ b.
Proof.
  intros A. destruct (lt_ge_cases b 0) as [H|H]; [rewrite (pow_neg_r a b H); apply le_refl|]. revert b H.
  apply nonneg_ind; [exact le_0_1|]. intros n H IH. rewrite (pow_succ_r a n H).
  apply mul_nonneg_nonneg; assumption.
Qed.

Lemma pow_nonzero (a b : Z) : a <> 0 -> 0 <= b -> a ^ b <> 0.
Proof.
  intros A. revert b. apply (nonneg_ind (fun b => a ^ b <> 0)); [discriminate|]. intros n H IH.
  rewrite (pow_succ_r a n H). apply neq_mul_0. auto.
Qed.

Lemma pow_eq_0 (a b : Z) : 0 <= b -> a ^ b = 0 -> a = 0.
Proof. intros B E. destruct (eq_dec a 0) as [A|A]; [exact A|destruct (pow_nonzero a b A B E)]. Qed.

Lemma abs_pow (a b : Z) : abs (a ^ b) = abs a ^ b.
Proof.
  destruct (lt_ge_cases b 0) as [H|H]; [rewrite !pow_neg_r by exact H; reflexivity|]. revert b H.
  apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite !pow_succ_r, abs_mul, IH by exact H. reflexivity.
Qed.

Lemma pow_le_mono_l (a b c : Z) : 0 <= a <= b -> a ^ c <= b ^ c.
Proof.
  intros [A L]. destruct (lt_ge_cases c 0) as [H|H]; [rewrite !pow_neg_r by exact H; apply le_refl|].
  revert c H. apply (nonneg_ind (fun c => a ^ c <= b ^ c)); [apply le_refl|]. intros n H IH.
  rewrite !pow_succ_r by exact H. exact (mul_le_mono_nonneg _ _ _ _ A L (pow_nonneg a n A) IH).
Qed.

Lemma pow_lt_mono_l (a b c : Z) : 0 < c -> 0 <= a < b -> a ^ c < b ^ c.
Proof.
  intros C [A L]. apply lt_le_pred in C. rewrite <- (succ_pred c), !pow_succ_r by exact C.
  apply (le_lt_trans _ _ _ (mul_le_mono_nonneg_l _ _ a A (pow_le_mono_l a b _ (conj A (lt_le_incl _ _ L))))).
  exact (proj1 (mul_lt_mono_pos_r _ a b (pow_pos_nonneg b _ (le_lt_trans _ _ _ A L) C)) L).
Qed.

Lemma pow_gt_1 (a b : Z) : 1 < a -> 0 < b <-> 1 < a ^ b.
Proof.
  intros A. split.
  - intros B. generalize (pow_lt_mono_l 1 a b B (conj le_0_1 A)). rewrite (pow_1_l b (lt_le_incl _ _ B)).
    trivial.
  - destruct b; intros H; try reflexivity; discriminate H.
Qed.

Lemma pow_le_mono_r (a b c : Z) : 0 < a -> b <= c -> a ^ b <= a ^ c.
Proof.
  intros A H.
  destruct (lt_ge_cases b 0) as [B|B]; [rewrite (pow_neg_r a b B); apply pow_nonneg, lt_le_incl, A|].
  destruct (le_exists_sub b c H) as [k [-> K]]. rewrite (pow_add_r a k b K B), mul_comm.
  exact (proj1 (le_mul_diag_r _ _ (pow_pos_nonneg a b A B)) (proj2 (le_succ_l 0 _) (pow_pos_nonneg a k A K))).
Qed.

Lemma pow_lt_mono_r (a b c : Z) : 1 < a -> 0 <= c -> b < c -> a ^ b < a ^ c.
Proof.
  intros A C H. pose proof (lt_trans _ _ _ lt_0_1 A) as P.
  destruct (lt_ge_cases b 0) as [B|B]; [rewrite (pow_neg_r a b B); exact (pow_pos_nonneg a c P C)|].
  destruct (lt_exists_sub b c H) as [k [-> K]]. rewrite (pow_add_r a k b (lt_le_incl _ _ K) B), mul_comm.
  exact (proj1 (lt_mul_diag_r _ _ (pow_pos_nonneg a b P B)) (proj1 (pow_gt_1 a k A) K)).
Qed.

Lemma pow_le_mono (a b c d : Z) : 0 < a <= c -> b <= d -> a ^ b <= c ^ d.
Proof.
  intros [A L] H.
  exact (le_trans _ _ _ (pow_le_mono_r a b d A H) (pow_le_mono_l a c d (conj (lt_le_incl _ _ A) L))).
Qed.

Lemma pow_lt_mono_r_iff (a b c : Z) : 1 < a -> 0 <= c -> b < c <-> a ^ b < a ^ c.
Proof.
  intros A C. split; [apply pow_lt_mono_r; assumption|]. intros H. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) H (pow_le_mono_r a c b (lt_trans _ _ _ lt_0_1 A) G)).
Qed.

Lemma pow_inj_r (a b c : Z) : 1 < a -> 0 <= b -> 0 <= c -> a ^ b = a ^ c -> b = c.
Proof.
  intros A B C E. destruct (lt_total b c) as [L|[K|L]]; [|exact K|].
  - destruct (lt_neq _ _ (pow_lt_mono_r a b c A C L) E).
  - destruct (lt_neq _ _ (pow_lt_mono_r a c b A B L) (eq_sym E)).
Qed.

Lemma pow_gt_lin_r (a b : Z) : 1 < a -> 0 <= b -> b < a ^ b.
Proof.
  intros A. revert b. apply nonneg_ind; [reflexivity|]. intros n H IH.
  apply (le_lt_trans _ _ _ (proj2 (le_succ_l _ _) IH)).
  exact (pow_lt_mono_r a n _ A (le_le_succ_r _ _ H) (lt_succ_diag_r n)).
Qed.

Lemma pow_sub_r (a b c : Z) : a <> 0 -> 0 <= c <= b -> a ^ (b - c) = a ^ b / a ^ c.
Proof.
  intros A [C H]. apply (div_unique_exact _ _ _ (pow_nonzero a c A C)).
  rewrite <- (pow_add_r a c _ C (proj2 (le_0_sub _ _) H)), add_comm, sub_add. reflexivity.
Qed.

Include EqualityNames.
End Z.

Local Open Scope Z_scope.
Infix "+" := Z.add : Z_scope.
Infix "-" := Z.sub : Z_scope.
Infix "*" := Z.mul : Z_scope.
Infix "^" := Z.pow : Z_scope.
Infix "?=" := Z.compare (at level 70, no associativity) : Z_scope.
Infix "=?" := Z.eqb (at level 70, no associativity) : Z_scope.
Infix "<=?" := Z.leb (at level 70, no associativity) : Z_scope.
Infix "<?" := Z.ltb (at level 70, no associativity) : Z_scope.
Infix "<=" := Z.le : Z_scope.
Infix "<" := Z.lt : Z_scope.
Infix ">=" := Z.ge : Z_scope.
Infix ">" := Z.gt : Z_scope.
Notation "x <= y <= z" := (Z.le x y /\ Z.le y z) : Z_scope.
Notation "x <= y < z" := (Z.le x y /\ Z.lt y z) : Z_scope.
Notation "x < y < z" := (Z.lt x y /\ Z.lt y z) : Z_scope.
Notation "x < y <= z" := (Z.lt x y /\ Z.le y z) : Z_scope.
Notation "( x | y )" := (Z.divide x y) (at level 0) : Z_scope.
Notation "- x" := (Z.opp x) : Z_scope.
Infix "/" := Z.div : Z_scope.
Infix "mod" := Z.modulo (at level 40, no associativity) : Z_scope.
Infix "÷" := Z.quot (at level 40, left associativity) : Z_scope.
Infix ">=?" := Z.geb (at level 70, no associativity) : Z_scope.
Infix ">?" := Z.gtb (at level 70, no associativity) : Z_scope.

(** * Positive numbers as integers *)

Module Pos2Z.

Lemma id (p : positive) : Z.to_pos (Z.pos p) = p.
Proof. reflexivity. Qed.

Lemma inj_1 : 1 = 1.
Proof. reflexivity. Qed.

Lemma inj_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
Proof. reflexivity. Qed.

Lemma inj_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
Proof. reflexivity. Qed.

Lemma inj_add (p q : positive) : Z.pos (p + q) = Z.pos p + Z.pos q.
Proof. reflexivity. Qed.

Lemma inj_mul (p q : positive) : Z.pos (p * q) = Z.pos p * Z.pos q.
Proof. reflexivity. Qed.

Lemma inj_compare (p q : positive) : (p ?= q)%positive = (Z.pos p ?= Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_leb (p q : positive) : (p <=? q)%positive = (Z.pos p <=? Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_ltb (p q : positive) : (p <? q)%positive = (Z.pos p <? Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_eqb (p q : positive) : (p =? q)%positive = (Z.pos p =? Z.pos q).
Proof. reflexivity. Qed.

Lemma is_pos (p : positive) : 0 < Z.pos p.
Proof. reflexivity. Qed.

Lemma neg_is_neg (p : positive) : Z.neg p < 0.
Proof. reflexivity. Qed.

Lemma pos_is_pos (p : positive) : 0 < Z.pos p.
Proof. reflexivity. Qed.

Lemma opp_pos (p : positive) : - Z.pos p = Z.neg p.
Proof. reflexivity. Qed.

Lemma opp_neg (p : positive) : - Z.neg p = Z.pos p.
Proof. reflexivity. Qed.

Lemma add_pos_pos (p q : positive) : Z.pos p + Z.pos q = Z.pos (p + q).
Proof. reflexivity. Qed.

Lemma add_neg_neg (p q : positive) : Z.neg p + Z.neg q = Z.neg (p + q).
Proof. reflexivity. Qed.

Lemma add_pos_neg (p q : positive) : Z.pos p + Z.neg q = Z.pos_sub p q.
Proof. reflexivity. Qed.

Lemma add_neg_pos (p q : positive) : Z.neg p + Z.pos q = Z.pos_sub q p.
Proof. reflexivity. Qed.

Lemma pos_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
Proof. reflexivity. Qed.

Lemma pos_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
Proof. reflexivity. Qed.

Lemma neg_xO (p : positive) : Z.neg p~0 = 2 * Z.neg p.
Proof. reflexivity. Qed.

Lemma neg_xI (p : positive) : Z.neg p~1 = 2 * Z.neg p - 1.
Proof. reflexivity. Qed.

Lemma neg_lt_pos (p q : positive) : Z.neg p < Z.pos q.
Proof. reflexivity. Qed.

Lemma is_nonneg (p : positive) : 0 <= Z.pos p.
Proof. discriminate. Qed.

Lemma pos_is_nonneg (p : positive) : 0 <= Z.pos p.
Proof. discriminate. Qed.

Lemma neg_is_nonpos (p : positive) : Z.neg p <= 0.
Proof. discriminate. Qed.

Lemma neg_le_pos (p q : positive) : Z.neg p <= Z.pos q.
Proof. discriminate. Qed.

Lemma inj (p q : positive) : Z.pos p = Z.pos q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_pos (p q : positive) : Z.pos p = Z.pos q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_neg (p q : positive) : Z.neg p = Z.neg q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_iff (p q : positive) : Z.pos p = Z.pos q <-> p = q.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_succ (p : positive) : Z.pos (Pos.succ p) = Z.succ (Z.pos p).
Proof. rewrite <- Pos.add_1_r. reflexivity. Qed.

Lemma inj_sub (p q : positive) : (p < q)%positive -> Z.pos (q - p) = Z.pos q - Z.pos p.
Proof. intros H. symmetry. apply Z.pos_sub_gt, H. Qed.

Lemma pos_le_pos (p q : positive) : (p <= q)%positive -> Z.pos p <= Z.pos q.
Proof. trivial. Qed.

Lemma pos_lt_pos (p q : positive) : (p < q)%positive -> Z.pos p < Z.pos q.
Proof. trivial. Qed.

End Pos2Z.

Module Z2Pos.

Lemma id (x : Z) : 0 < x -> Z.pos (Z.to_pos x) = x.
Proof. destruct x; intros H; try discriminate H. reflexivity. Qed.

Lemma inj (x y : Z) : 0 < x -> 0 < y -> Z.to_pos x = Z.to_pos y -> x = y.
Proof. intros X Y E. rewrite <- (id x X), E. exact (id y Y). Qed.

End Z2Pos.

(** * Old names *)

Notation Z := Z (only parsing).
Notation Z0 := Z0 (only parsing).
Notation Zpos := Zpos (only parsing).
Notation Zneg := Zneg (only parsing).
Notation Zplus := Z.add (only parsing).
Notation Zminus := Z.sub (only parsing).
Notation Zmult := Z.mul (only parsing).
Notation Z_of_nat := Z.of_nat (only parsing).
Notation Z_of_N := Z.of_N (only parsing).
Notation Zind := Z.peano_ind (only parsing).
Notation Zopp_neg := Pos2Z.opp_neg (only parsing).
Notation Zplus_0_l := Z.add_0_l (only parsing).
Notation Zplus_0_r := Z.add_0_r (only parsing).
Notation Zplus_comm := Z.add_comm (only parsing).
Notation Zopp_plus_distr := Z.opp_add_distr (only parsing).
Notation Zplus_opp_r := Z.add_opp_diag_r (only parsing).
Notation Zplus_opp_l := Z.add_opp_diag_l (only parsing).
Notation Zplus_assoc := Z.add_assoc (only parsing).
Notation Zplus_permute := Z.add_shuffle3 (only parsing).
Notation Zplus_reg_l := Z.add_reg_l (only parsing).
Notation Zplus_succ_l := Z.add_succ_l (only parsing).
Notation Zplus_succ_comm := Z.add_succ_comm (only parsing).
Notation Zsucc_discr := Z.neq_succ_diag_r (only parsing).
Notation Zminus_0_r := Z.sub_0_r (only parsing).
Notation Zminus_diag := Z.sub_diag (only parsing).
Notation Zminus_plus_distr := Z.sub_add_distr (only parsing).
Notation Zminus_succ_r := Z.sub_succ_r (only parsing).
Notation Zminus_plus := Z.add_simpl_l (only parsing).
Notation Zmult_0_l := Z.mul_0_l (only parsing).
Notation Zmult_0_r := Z.mul_0_r (only parsing).
Notation Zmult_1_l := Z.mul_1_l (only parsing).
Notation Zmult_1_r := Z.mul_1_r (only parsing).
Notation Zmult_comm := Z.mul_comm (only parsing).
Notation Zmult_assoc := Z.mul_assoc (only parsing).
Notation Zmult_permute := Z.mul_shuffle3 (only parsing).
Notation Zmult_1_inversion_l := Z.mul_eq_1 (only parsing).
Notation Zdouble_mult := Z.double_spec (only parsing).
Notation Zopp_mult_distr_l_reverse := Z.mul_opp_l (only parsing).
Notation Zmult_opp_opp := Z.mul_opp_opp (only parsing).
Notation Zmult_opp_comm := Z.mul_opp_comm (only parsing).
Notation Zopp_eq_mult_neg_1 := Z.opp_eq_mul_m1 (only parsing).
Notation Zmult_plus_distr_r := Z.mul_add_distr_l (only parsing).
Notation Zmult_plus_distr_l := Z.mul_add_distr_r (only parsing).
Notation Zmult_minus_distr_r := Z.mul_sub_distr_r (only parsing).
Notation Zmult_reg_l := Z.mul_reg_l (only parsing).
Notation Zmult_reg_r := Z.mul_reg_r (only parsing).
Notation Zmult_succ_l := Z.mul_succ_l (only parsing).
Notation Zmult_succ_r := Z.mul_succ_r (only parsing).
Notation Zpos_xI := Pos2Z.inj_xI (only parsing).
Notation Zpos_xO := Pos2Z.inj_xO (only parsing).
Notation Zneg_xI := Pos2Z.neg_xI (only parsing).
Notation Zneg_xO := Pos2Z.neg_xO (only parsing).
Notation Zpos_succ_morphism := Pos2Z.inj_succ (only parsing).
Notation Zpos_mult_morphism := Pos2Z.inj_mul (only parsing).
Notation Zpos_minus_morphism := Pos2Z.inj_sub (only parsing).
Notation Zpos_eq_rev := Pos2Z.inj (only parsing).
Notation Zpos_plus_distr := Pos2Z.inj_add (only parsing).
Notation Zneg_plus_distr := Pos2Z.add_neg_neg (only parsing).

Definition Zne (x y : Z) : Prop := x <> y.

Lemma Zplus_0_r_reverse (n : Z) : n = n + 0.
Proof. symmetry. apply Z.add_0_r. Qed.

Lemma Zplus_assoc_reverse (n m p : Z) : n + m + p = n + (m + p).
Proof. symmetry. apply Z.add_assoc. Qed.

Lemma Zplus_succ_r_reverse (n m : Z) : Z.succ (n + m) = n + Z.succ m.
Proof. symmetry. apply Z.add_succ_r. Qed.

Notation Zplus_succ_r := Zplus_succ_r_reverse (only parsing).

Lemma Zplus_eq_compat (n m p q : Z) : n = m -> p = q -> n + p = m + q.
Proof. intros -> ->. reflexivity. Qed.

Lemma Zsucc_eq_compat (n m : Z) : n = m -> Z.succ n = Z.succ m.
Proof. intros ->. reflexivity. Qed.

Lemma Z_eq_mult (n m : Z) : m = 0 -> m * n = 0.
Proof. intros ->. reflexivity. Qed.

Lemma Zpos_eq (p q : positive) : p = q -> Z.pos p = Z.pos q.
Proof. intros ->. reflexivity. Qed.

Lemma Zsucc_pred (n : Z) : n = Z.succ (Z.pred n).
Proof. symmetry. apply Z.succ_pred. Qed.

Lemma Zpred_succ (n : Z) : n = Z.pred (Z.succ n).
Proof. symmetry. apply Z.pred_succ. Qed.

Lemma Zminus_0_l_reverse (n : Z) : n = n - 0.
Proof. symmetry. apply Z.sub_0_r. Qed.

Lemma Zminus_diag_reverse (n : Z) : 0 = n - n.
Proof. symmetry. apply Z.sub_diag. Qed.

Lemma Zminus_succ_l (n m : Z) : Z.succ (n - m) = Z.succ n - m.
Proof. symmetry. apply Z.sub_succ_l. Qed.

Lemma Zplus_minus_eq (n m p : Z) : n = m + p -> p = n - m.
Proof. intros ->. symmetry. apply Z.add_simpl_l. Qed.

Lemma Zplus_minus (n m : Z) : n + (m - n) = m.
Proof. rewrite Z.add_comm. apply Z.sub_add. Qed.

Lemma Zminus_plus_simpl_l (n m p : Z) : p + n - (p + m) = n - m.
Proof. apply Z.add_add_simpl_l_l. Qed.

Lemma Zminus_plus_simpl_l_reverse (n m p : Z) : n - m = p + n - (p + m).
Proof. symmetry. apply Z.add_add_simpl_l_l. Qed.

Lemma Zminus_plus_simpl_r (n m p : Z) : n + p - (m + p) = n - m.
Proof. apply Z.add_add_simpl_r_r. Qed.

Lemma Zeq_minus (n m : Z) : n = m -> n - m = 0.
Proof. exact (proj2 (Z.sub_move_0_r n m)). Qed.

Lemma Zminus_eq (n m : Z) : n - m = 0 -> n = m.
Proof. exact (proj1 (Z.sub_move_0_r n m)). Qed.

Lemma Zmult_0_r_reverse (n : Z) : 0 = n * 0.
Proof. symmetry. apply Z.mul_0_r. Qed.

Lemma Zmult_assoc_reverse (n m p : Z) : n * m * p = n * (m * p).
Proof. symmetry. apply Z.mul_assoc. Qed.

Lemma Zmult_integral (n m : Z) : n * m = 0 -> n = 0 \/ m = 0.
Proof. exact (proj1 (Z.mul_eq_0 n m)). Qed.

Lemma Zmult_integral_l (n m : Z) : n <> 0 -> m * n = 0 -> m = 0.
Proof. intros N E. exact (Z.mul_eq_0_l m n E N). Qed.

Lemma Zopp_mult_distr_l (n m : Z) : - (n * m) = - n * m.
Proof. symmetry. apply Z.mul_opp_l. Qed.

Lemma Zopp_mult_distr_r (n m : Z) : - (n * m) = n * - m.
Proof. symmetry. apply Z.mul_opp_r. Qed.

Lemma Zmult_minus_distr_l (n m p : Z) : p * (n - m) = p * n - p * m.
Proof. apply Z.mul_sub_distr_l. Qed.

Lemma Zmult_succ_r_reverse (n m : Z) : n * m + n = n * Z.succ m.
Proof. symmetry. apply Z.mul_succ_r. Qed.

Lemma Zmult_succ_l_reverse (n m : Z) : n * m + m = Z.succ n * m.
Proof. symmetry. apply Z.mul_succ_l. Qed.

Lemma Zplus_diag_eq_mult_2 (n : Z) : n + n = n * 2.
Proof. rewrite Z.mul_comm. apply Z.add_diag. Qed.
