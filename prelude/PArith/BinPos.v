(** The module [Pos]: positive binary numbers. The definitions are in [Numbers/Positive], and what other
    number types share is included from [Numbers/Abstract]. *)

Require Export Coq.Numbers.BinNums.
Require Import Coq.Bool.Bool.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.Abstract.OrderFacts.
Require Import Coq.Numbers.Abstract.MinMaxFacts.
Require Import Coq.Numbers.Abstract.EqualityNames.
Require Coq.Numbers.Positive.PosDef.
Require Import Coq.Numbers.Positive.PosToNat.

Module Pos.
Include Coq.Numbers.Positive.PosDef.
Local Open Scope positive_scope.

(** * The order *)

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

Lemma le_refl (p : positive) : p <= p.
Proof. unfold le. rewrite (proj2 (compare_eq_iff p p) eq_refl). discriminate. Qed.

Lemma lt_le_incl (p q : positive) : p < q -> p <= q.
Proof. unfold lt, le. intros ->. discriminate. Qed.

Lemma lt_succ_diag_r (p : positive) : p < succ p.
Proof. apply lt_succ_r, le_refl. Qed.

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

#[global] Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

Include OrderFacts [inline at level 10].

Lemma lt_total (p q : positive) : p < q \/ p = q \/ q < p.
Proof. apply lt_trichotomy. Qed.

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

(** * Successor and predecessor *)

Lemma xI_succ_xO (p : positive) : p~1 = succ p~0.
Proof. reflexivity. Qed.

Lemma double_succ (p : positive) : (succ p)~0 = succ (succ p~0).
Proof. reflexivity. Qed.

Lemma add_xO (p q : positive) : (p + q)~0 = p~0 + q~0.
Proof. reflexivity. Qed.

Lemma mul_1_l (p : positive) : 1 * p = p.
Proof. reflexivity. Qed.

Lemma succ_pred_double (p : positive) : succ (pred_double p) = p~0.
Proof. induction p as [p IH|p IH|]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma pred_double_succ (p : positive) : pred_double (succ p) = p~1.
Proof. induction p as [p IH|p IH|]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma pred_succ (p : positive) : pred (succ p) = p.
Proof. destruct p as [p|p|]; [apply pred_double_succ|reflexivity|reflexivity]. Qed.

Lemma pred_N_succ (p : positive) : pred_N (succ p) = Npos p.
Proof. destruct p as [p|p|]; simpl; rewrite ?pred_double_succ; reflexivity. Qed.

Lemma succ_pred_or (p : positive) : p = 1 \/ succ (pred p) = p.
Proof. destruct p as [p|p|]; [right; reflexivity|right; apply succ_pred_double|left; reflexivity]. Qed.

Lemma succ_pred (p : positive) : p <> 1 -> succ (pred p) = p.
Proof. intros N. destruct (succ_pred_or p) as [E|E]; [destruct (N E)|exact E]. Qed.

Lemma peano_case (P : positive -> Prop) :
  P 1 -> (forall n : positive, P (succ n)) -> forall p : positive, P p.
Proof. intros H1 HS. apply peano_ind; auto. Qed.

Lemma of_nat_succ (n : nat) : of_succ_nat n = of_nat (S n).
Proof. induction n as [|n IH]; [reflexivity|]. exact (f_equal succ IH). Qed.

Lemma succ_of_nat (n : nat) : n <> 0%nat -> succ (of_nat n) = of_succ_nat n.
Proof. destruct n; intros N; [destruct N; reflexivity|]. rewrite of_nat_succ. reflexivity. Qed.

Lemma pred_of_succ_nat (n : nat) : pred (of_succ_nat n) = of_nat n.
Proof. destruct n; [reflexivity|]. cbn [of_succ_nat]. rewrite pred_succ. apply of_nat_succ. Qed.

(** * Addition *)

Lemma add_1_r (p : positive) : p + 1 = succ p.
Proof. destruct p; reflexivity. Qed.

Lemma add_1_l (p : positive) : 1 + p = succ p.
Proof. destruct p; reflexivity. Qed.

Lemma add_carry_spec (p q : positive) : add_carry p q = succ (p + q).
Proof. apply add_carry_succ. Qed.

Lemma add_comm (p q : positive) : p + q = q + p.
Proof. apply to_nat_inj. rewrite !to_nat_add. apply Nat.add_comm. Qed.

Lemma add_assoc (p q r : positive) : p + (q + r) = p + q + r.
Proof. apply to_nat_inj. rewrite !to_nat_add. apply Nat.add_assoc. Qed.

Lemma add_succ_r (p q : positive) : p + succ q = succ (p + q).
Proof. rewrite <- !add_1_r. apply add_assoc. Qed.

Lemma add_succ_l (p q : positive) : succ p + q = succ (p + q).
Proof. rewrite !(add_comm _ q). apply add_succ_r. Qed.

Lemma add_diag (p : positive) : p + p = p~0.
Proof. apply to_nat_inj. rewrite to_nat_add, to_nat_xO. reflexivity. Qed.

Lemma add_xI_pred_double (p q : positive) : (p + q)~0 = p~1 + pred_double q.
Proof. change (p~1) with (succ p~0). rewrite add_succ_l, <- add_succ_r, succ_pred_double. reflexivity. Qed.

Lemma add_lt_mono_l (p q r : positive) : q < r <-> p + q < p + r.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_lt _ _)))). rewrite !to_nat_add.
  apply Nat.add_lt_mono_l.
Qed.

Lemma add_le_mono_l (p q r : positive) : q <= r <-> p + q <= p + r.
Proof. apply lt_iff_le_iff, add_lt_mono_l. Qed.

Lemma add_lt_mono_r (p q r : positive) : q < r <-> q + p < r + p.
Proof. rewrite !(add_comm _ p). apply add_lt_mono_l. Qed.

Lemma add_le_mono_r (p q r : positive) : q <= r <-> q + p <= r + p.
Proof. apply lt_iff_le_iff, add_lt_mono_r. Qed.

Lemma add_lt_mono (p q r s : positive) : p < q -> r < s -> p + r < q + s.
Proof.
  intros H1 H2. exact (lt_trans _ _ _ (proj1 (add_lt_mono_r r p q) H1) (proj1 (add_lt_mono_l q r s) H2)).
Qed.

Lemma add_le_mono (p q r s : positive) : p <= q -> r <= s -> p + r <= q + s.
Proof.
  intros H1 H2. exact (le_trans _ _ _ (proj1 (add_le_mono_r r p q) H1) (proj1 (add_le_mono_l q r s) H2)).
Qed.

Lemma add_cancel_l (p q r : positive) : r + p = r + q <-> p = q.
Proof. apply (increasing_eq_iff (add r)). intros a b. exact (proj1 (add_lt_mono_l r a b)). Qed.

Lemma add_cancel_r (p q r : positive) : p + r = q + r <-> p = q.
Proof. rewrite !(add_comm _ r). apply add_cancel_l. Qed.

Lemma add_reg_l (p q r : positive) : p + q = p + r -> q = r.
Proof. exact (proj1 (add_cancel_l _ _ _)). Qed.

Lemma add_reg_r (p q r : positive) : p + r = q + r -> p = q.
Proof. exact (proj1 (add_cancel_r _ _ _)). Qed.

Lemma lt_add_r (p q : positive) : p < p + q.
Proof. apply to_nat_lt. rewrite to_nat_add. apply Nat.lt_add_pos_r, to_nat_pos. Qed.

Lemma lt_add_diag_r (p q : positive) : p < p + q.
Proof. apply lt_add_r. Qed.

Lemma lt_not_add_l (p q : positive) : ~ p + q < p.
Proof. apply lt_asymm, lt_add_r. Qed.

Lemma add_no_neutral (p q : positive) : q + p <> p.
Proof. rewrite add_comm. apply neq_sym, lt_neq, lt_add_r. Qed.

(** * Multiplication *)

Lemma mul_comm (p q : positive) : p * q = q * p.
Proof. apply to_nat_inj. rewrite !to_nat_mul. apply Nat.mul_comm. Qed.

Lemma mul_assoc (p q r : positive) : p * (q * r) = p * q * r.
Proof. apply to_nat_inj. rewrite !to_nat_mul. apply Nat.mul_assoc. Qed.

Lemma mul_add_distr_l (p q r : positive) : p * (q + r) = p * q + p * r.
Proof. apply to_nat_inj. rewrite to_nat_add, !to_nat_mul, to_nat_add. apply Nat.mul_add_distr_l. Qed.

Lemma mul_add_distr_r (p q r : positive) : (p + q) * r = p * r + q * r.
Proof. rewrite !(mul_comm _ r). apply mul_add_distr_l. Qed.

Lemma mul_1_r (p : positive) : p * 1 = p.
Proof. rewrite !(mul_comm p). reflexivity. Qed.

Lemma mul_xO_r (p q : positive) : p * q~0 = (p * q)~0.
Proof. rewrite !(mul_comm p). reflexivity. Qed.

Lemma mul_xI_r (p q : positive) : p * q~1 = p + (p * q)~0.
Proof. rewrite !(mul_comm p). reflexivity. Qed.

Lemma mul_succ_l (p q : positive) : succ p * q = q + p * q.
Proof. rewrite <- add_1_l. apply mul_add_distr_r. Qed.

Lemma mul_succ_r (p q : positive) : p * succ q = p + p * q.
Proof. rewrite !(mul_comm p). apply mul_succ_l. Qed.

Lemma mul_lt_mono_l (p q r : positive) : q < r <-> p * q < p * r.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_lt _ _)))). rewrite !to_nat_mul.
  apply Nat.mul_lt_mono_pos_l, to_nat_pos.
Qed.

Lemma mul_le_mono_l (p q r : positive) : q <= r <-> p * q <= p * r.
Proof. apply lt_iff_le_iff, mul_lt_mono_l. Qed.

Lemma mul_lt_mono_r (p q r : positive) : q < r <-> q * p < r * p.
Proof. rewrite !(mul_comm _ p). apply mul_lt_mono_l. Qed.

Lemma mul_le_mono_r (p q r : positive) : q <= r <-> q * p <= r * p.
Proof. apply lt_iff_le_iff, mul_lt_mono_r. Qed.

Lemma mul_lt_mono (p q r s : positive) : p < q -> r < s -> p * r < q * s.
Proof.
  intros H1 H2. exact (lt_trans _ _ _ (proj1 (mul_lt_mono_r r p q) H1) (proj1 (mul_lt_mono_l q r s) H2)).
Qed.

Lemma mul_le_mono (p q r s : positive) : p <= q -> r <= s -> p * r <= q * s.
Proof.
  intros H1 H2. exact (le_trans _ _ _ (proj1 (mul_le_mono_r r p q) H1) (proj1 (mul_le_mono_l q r s) H2)).
Qed.

Lemma mul_cancel_l (p q r : positive) : r * p = r * q <-> p = q.
Proof. apply (increasing_eq_iff (mul r)). intros a b. exact (proj1 (mul_lt_mono_l r a b)). Qed.

Lemma mul_cancel_r (p q r : positive) : p * r = q * r <-> p = q.
Proof. rewrite !(mul_comm _ r). apply mul_cancel_l. Qed.

Lemma mul_reg_l (p q r : positive) : r * p = r * q -> p = q.
Proof. exact (proj1 (mul_cancel_l _ _ _)). Qed.

Lemma mul_reg_r (p q r : positive) : p * r = q * r -> p = q.
Proof. exact (proj1 (mul_cancel_r _ _ _)). Qed.

Lemma square_spec (p : positive) : square p = p * p.
Proof.
  induction p as [p IH|p IH|]; cbn [square]; [| |reflexivity].
  - rewrite IH, mul_xI_r. change (p~1 * p) with (p + (p * p)~0).
    change (p~1 + (p + (p * p)~0)~0) with ((p + (p + (p * p)~0))~1).
    rewrite add_assoc, add_diag, (add_comm (p * p)). reflexivity.
  - rewrite IH, mul_xO_r. reflexivity.
Qed.

(** * Subtraction *)

Lemma add_sub (p q : positive) : p + q - q = p.
Proof.
  apply to_nat_inj. rewrite to_nat_sub by (rewrite add_comm; apply lt_add_r). rewrite to_nat_add.
  apply Nat.add_sub.
Qed.

Lemma sub_add (p q : positive) : q < p -> p - q + q = p.
Proof.
  intros H. apply to_nat_inj. rewrite to_nat_add, (to_nat_sub _ _ H).
  apply Nat.sub_add, Nat.lt_le_incl, to_nat_lt, H.
Qed.

Lemma lt_iff_add (p q : positive) : p < q <-> (exists r : positive, p + r = q).
Proof.
  split; [intros H; exists (q - p); rewrite add_comm; apply sub_add, H|intros [r <-]; apply lt_add_r].
Qed.

Lemma sub_1_r (p : positive) : p - 1 = pred p.
Proof. destruct p; reflexivity. Qed.

Lemma sub_decr (n m : positive) : m < n -> n - m < n.
Proof. intros H. generalize (lt_add_r (n - m) m). rewrite (sub_add _ _ H). trivial. Qed.

(** * Iteration and powers *)

Lemma iter_swap_gen (A B : Type) (f : A -> B) (g : A -> A) (h : B -> B) :
  (forall a : A, f (g a) = h (f a)) -> forall (p : positive) (a : A), f (iter g a p) = iter h (f a) p.
Proof. intros H p. induction p as [p IH|p IH|]; intros a; simpl; rewrite ?H, ?IH; reflexivity. Qed.

Lemma iter_swap (p : positive) (A : Type) (f : A -> A) (x : A) : iter f (f x) p = f (iter f x p).
Proof. symmetry. apply iter_swap_gen. reflexivity. Qed.

Lemma iter_succ (p : positive) (A : Type) (f : A -> A) (x : A) : iter f x (succ p) = f (iter f x p).
Proof.
  revert x. induction p as [p IH|p _|]; intros x; simpl; [|reflexivity|reflexivity]. rewrite !IH, iter_swap.
  reflexivity.
Qed.

Lemma iter_succ_r (p : positive) (A : Type) (f : A -> A) (x : A) : iter f x (succ p) = iter f (f x) p.
Proof. rewrite iter_swap. apply iter_succ. Qed.

Lemma iter_add (p q : positive) (A : Type) (f : A -> A) (x : A) : iter f x (p + q) = iter f (iter f x q) p.
Proof.
  induction p as [|p IH] using peano_ind; [rewrite add_1_l; apply iter_succ|].
  rewrite add_succ_l, !iter_succ, IH. reflexivity.
Qed.

Lemma iter_invariant (p : positive) (A : Type) (f : A -> A) (Inv : A -> Prop) :
  (forall x : A, Inv x -> Inv (f x)) -> forall x : A, Inv x -> Inv (iter f x p).
Proof. intros H x K. induction p as [|p IH] using peano_ind; [|rewrite iter_succ]; apply H; assumption. Qed.

Lemma pow_1_r (p : positive) : p ^ 1 = p.
Proof. apply mul_1_r. Qed.

Lemma pow_succ_r (p q : positive) : p ^ succ q = p * p ^ q.
Proof. apply iter_succ. Qed.

(** * Minimum and maximum *)

Lemma max_l (x y : positive) : y <= x -> max x y = x.
Proof.
  intros H. unfold max. destruct (compare_spec x y) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Lemma max_r (x y : positive) : x <= y -> max x y = y.
Proof.
  intros H. unfold max. destruct (compare_spec x y) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_l (x y : positive) : x <= y -> min x y = x.
Proof.
  intros H. unfold min. destruct (compare_spec x y) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_r (x y : positive) : y <= x -> min x y = y.
Proof.
  intros H. unfold min. destruct (compare_spec x y) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Include MinMaxFacts [inline at level 10].
Include EqualityNames.
End Pos.

Notation "p ~ 1" := (xI p) (at level 7, left associativity, format "p '~' '1'") : positive_scope.
Notation "p ~ 0" := (xO p) (at level 7, left associativity, format "p '~' '0'") : positive_scope.
Infix "+" := Pos.add : positive_scope.
Infix "-" := Pos.sub : positive_scope.
Infix "*" := Pos.mul : positive_scope.
Infix "^" := Pos.pow : positive_scope.
Infix "?=" := Pos.compare (at level 70, no associativity) : positive_scope.
Infix "=?" := Pos.eqb (at level 70, no associativity) : positive_scope.
Infix "<=?" := Pos.leb (at level 70, no associativity) : positive_scope.
Infix "<?" := Pos.ltb (at level 70, no associativity) : positive_scope.
Infix "<=" := Pos.le : positive_scope.
Infix "<" := Pos.lt : positive_scope.
Infix ">=" := Pos.ge : positive_scope.
Infix ">" := Pos.gt : positive_scope.
Notation "x <= y <= z" := (Pos.le x y /\ Pos.le y z) : positive_scope.
Notation "x <= y < z" := (Pos.le x y /\ Pos.lt y z) : positive_scope.
Notation "x < y < z" := (Pos.lt x y /\ Pos.lt y z) : positive_scope.
Notation "x < y <= z" := (Pos.lt x y /\ Pos.le y z) : positive_scope.
Notation "( x | y )" := (Pos.divide x y) (at level 0) : positive_scope.

(** * Old names *)

Notation positive := positive (only parsing).
Notation xI := xI (only parsing).
Notation xO := xO (only parsing).
Notation xH := xH (only parsing).
Notation Pplus := Pos.add (only parsing).
Notation Pminus := Pos.sub (only parsing).
Notation Pmult := Pos.mul (only parsing).
Notation nat_of_P := Pos.to_nat (only parsing).
Notation P_of_succ_nat := Pos.of_succ_nat (only parsing).
Notation Pplus_comm := Pos.add_comm (only parsing).
Notation Pplus_assoc := Pos.add_assoc (only parsing).
Notation Pmult_comm := Pos.mul_comm (only parsing).
Notation Pmult_assoc := Pos.mul_assoc (only parsing).
Notation Pind := Pos.peano_ind (only parsing).
Notation Prect := Pos.peano_rect (only parsing).
Notation Prec := Pos.peano_rec (only parsing).
