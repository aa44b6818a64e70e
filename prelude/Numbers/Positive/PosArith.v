(** Arithmetic on positive numbers. This is a part of the module [Pos] of [PArith.BinPos]. *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Import Coq.Numbers.Positive.PosDef.
Require Import Coq.Numbers.Positive.PosToNat.
Require Import Coq.Numbers.Positive.PosOrder.
Local Open Scope positive_scope.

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
Proof. apply to_nat_lt. rewrite to_nat_add. apply Nat.lt_add_pos_r, to_nat_pos. Qed.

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

(** * Case analysis *)

Lemma max_spec (n m : positive) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_spec (n m : positive) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_spec_le (n m : positive) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using max_l, max_r. Qed.

Lemma min_spec_le (n m : positive) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using min_l, min_r. Qed.

Lemma max_case_strong (n m : positive) (P : positive -> Type) :
  (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
Proof.
  intros H1 H2. destruct (leb_spec0 m n) as [H|H]; [rewrite max_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite max_r; auto.
Defined.

Lemma min_case_strong (n m : positive) (P : positive -> Type) :
  (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
Proof.
  intros H1 H2. destruct (leb_spec0 n m) as [H|H]; [rewrite min_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite min_r; auto.
Defined.

Lemma max_case (n m : positive) (P : positive -> Type) : P n -> P m -> P (max n m).
Proof. intros H1 H2. apply max_case_strong; trivial. Defined.

Lemma min_case (n m : positive) (P : positive -> Type) : P n -> P m -> P (min n m).
Proof. intros H1 H2. apply min_case_strong; trivial. Defined.

Lemma max_dec (n m : positive) : {max n m = n} + {max n m = m}.
Proof. apply (max_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma min_dec (n m : positive) : {min n m = n} + {min n m = m}.
Proof. apply (min_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma max_unicity (n m p : positive) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_unicity (n m p : positive) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_unicity_ext (f : positive -> positive -> positive) :
  (forall n m : positive, n < m /\ f n m = m \/ m <= n /\ f n m = n) ->
  forall n m : positive, f n m = max n m.
Proof. intros H n m. apply max_unicity, H. Qed.

Lemma min_unicity_ext (f : positive -> positive -> positive) :
  (forall n m : positive, n < m /\ f n m = n \/ m <= n /\ f n m = m) ->
  forall n m : positive, f n m = min n m.
Proof. intros H n m. apply min_unicity, H. Qed.

(** * Least upper and greatest lower bounds *)

Lemma le_max_l (n m : positive) : n <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_max_r (n m : positive) : m <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_l (n m : positive) : min n m <= n.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_r (n m : positive) : min n m <= m.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma max_lub (n m p : positive) : n <= p -> m <= p -> max n m <= p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_lt (n m p : positive) : n < p -> m < p -> max n m < p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_le (n m p : positive) : p <= max n m -> p <= n \/ p <= m.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb (n m p : positive) : p <= n -> p <= m -> p <= min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb_lt (n m p : positive) : p < n -> p < m -> p < min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_le (n m p : positive) : min n m <= p -> n <= p \/ m <= p.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_l (n m p : positive) : max n m <= p -> n <= p.
Proof. apply le_trans, le_max_l. Qed.

Lemma max_lub_r (n m p : positive) : max n m <= p -> m <= p.
Proof. apply le_trans, le_max_r. Qed.

Lemma min_glb_l (n m p : positive) : p <= min n m -> p <= n.
Proof. intros H. exact (le_trans _ _ _ H (le_min_l n m)). Qed.

Lemma min_glb_r (n m p : positive) : p <= min n m -> p <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_min_r n m)). Qed.

Lemma max_lub_iff (n m p : positive) : max n m <= p <-> n <= p /\ m <= p.
Proof.
  split; [|intros [H1 H2]; apply max_lub; assumption]. intros H.
  exact (conj (max_lub_l n m p H) (max_lub_r n m p H)).
Qed.

Lemma min_glb_iff (n m p : positive) : p <= min n m <-> p <= n /\ p <= m.
Proof.
  split; [|intros [H1 H2]; apply min_glb; assumption]. intros H.
  exact (conj (min_glb_l n m p H) (min_glb_r n m p H)).
Qed.

Lemma max_lub_lt_iff (n m p : positive) : max n m < p <-> n < p /\ m < p.
Proof.
  split; [|intros [H1 H2]; apply max_lub_lt; assumption]. intros H.
  exact (conj (le_lt_trans _ _ _ (le_max_l n m) H) (le_lt_trans _ _ _ (le_max_r n m) H)).
Qed.

Lemma min_glb_lt_iff (n m p : positive) : p < min n m <-> p < n /\ p < m.
Proof.
  split; [|intros [H1 H2]; apply min_glb_lt; assumption]. intros H.
  exact (conj (lt_le_trans _ _ _ H (le_min_l n m)) (lt_le_trans _ _ _ H (le_min_r n m))).
Qed.

Lemma max_le_iff (n m p : positive) : p <= max n m <-> p <= n \/ p <= m.
Proof. split; [apply max_le|]. intros [H|H]; apply (le_trans _ _ _ H); [apply le_max_l|apply le_max_r]. Qed.

Lemma min_le_iff (n m p : positive) : min n m <= p <-> n <= p \/ m <= p.
Proof.
  split; [apply min_le|]. intros [H|H]; refine (le_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_lt_iff (n m p : positive) : p < max n m <-> p < n \/ p < m.
Proof.
  split; [destruct (max_dec n m) as [->| ->]; auto|].
  intros [H|H]; apply (lt_le_trans _ _ _ H); [apply le_max_l|apply le_max_r].
Qed.

Lemma min_lt_iff (n m p : positive) : min n m < p <-> n < p \/ m < p.
Proof.
  split; [destruct (min_dec n m) as [->| ->]; auto|].
  intros [H|H]; refine (le_lt_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_l_iff (n m : positive) : max n m = n <-> m <= n.
Proof. split; [intros <-; apply le_max_r|apply max_l]. Qed.

Lemma max_r_iff (n m : positive) : max n m = m <-> n <= m.
Proof. split; [intros <-; apply le_max_l|apply max_r]. Qed.

Lemma min_l_iff (n m : positive) : min n m = n <-> n <= m.
Proof. split; [intros <-; apply le_min_r|apply min_l]. Qed.

Lemma min_r_iff (n m : positive) : min n m = m <-> m <= n.
Proof. split; [intros <-; apply le_min_l|apply min_r]. Qed.

Lemma max_le_compat (n m p q : positive) : n <= m -> p <= q -> max n p <= max m q.
Proof. intros H1 H2. apply max_lub; apply max_le_iff; auto. Qed.

Lemma min_le_compat (n m p q : positive) : n <= m -> p <= q -> min n p <= min m q.
Proof. intros H1 H2. apply min_glb; apply min_le_iff; auto. Qed.

Lemma max_le_compat_l (n m p : positive) : n <= m -> max p n <= max p m.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma max_le_compat_r (n m p : positive) : n <= m -> max n p <= max m p.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma min_le_compat_l (n m p : positive) : n <= m -> min p n <= min p m.
Proof. auto using min_le_compat, le_refl. Qed.

Lemma min_le_compat_r (n m p : positive) : n <= m -> min n p <= min m p.
Proof. auto using min_le_compat, le_refl. Qed.

(** * Monotone functions *)

Lemma max_monotone (f : positive -> positive) :
  Proper (le ==> le) f -> forall x y : positive, max (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply max_r|apply max_l]; exact (F _ _ H).
Qed.

Lemma min_monotone (f : positive -> positive) :
  Proper (le ==> le) f -> forall x y : positive, min (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply min_l|apply min_r]; exact (F _ _ H).
Qed.

Lemma max_min_antimonotone (f : positive -> positive) :
  Proper (le ==> flip le) f -> forall x y : positive, max (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply max_l|apply max_r]; exact (F _ _ H).
Qed.

Lemma min_max_antimonotone (f : positive -> positive) :
  Proper (le ==> flip le) f -> forall x y : positive, min (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply min_r|apply min_l]; exact (F _ _ H).
Qed.

Lemma max_mono (f : positive -> positive) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : positive, max (f x) (f y) = f (max x y).
Proof. intros _. apply max_monotone. Qed.

Lemma min_mono (f : positive -> positive) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : positive, min (f x) (f y) = f (min x y).
Proof. intros _. apply min_monotone. Qed.

Lemma max_min_antimono (f : positive -> positive) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : positive, max (f x) (f y) = f (min x y).
Proof. intros _. apply max_min_antimonotone. Qed.

Lemma min_max_antimono (f : positive -> positive) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : positive, min (f x) (f y) = f (max x y).
Proof. intros _. apply min_max_antimonotone. Qed.

(** * The lattice laws *)

Lemma max_id (n : positive) : max n n = n.
Proof. apply max_l, le_refl. Qed.

Lemma min_id (n : positive) : min n n = n.
Proof. apply min_l, le_refl. Qed.

Lemma max_comm (n m : positive) : max n m = max m n.
Proof. apply le_antisymm; apply max_lub; auto using le_max_l, le_max_r. Qed.

Lemma min_comm (n m : positive) : min n m = min m n.
Proof. apply le_antisymm; apply min_glb; auto using le_min_l, le_min_r. Qed.

Lemma max_assoc (m n p : positive) : max m (max n p) = max (max m n) p.
Proof.
  destruct (max_spec_le m n) as [[H ->]|[H ->]].
  - apply max_r, max_le_iff. left. exact H.
  - destruct (max_spec_le n p) as [[L ->]|[L ->]]; [reflexivity|]. rewrite (max_l m n H). symmetry.
    exact (max_l m p (le_trans _ _ _ L H)).
Qed.

Lemma min_assoc (m n p : positive) : min m (min n p) = min (min m n) p.
Proof.
  destruct (min_spec_le m n) as [[H ->]|[H ->]].
  - destruct (min_spec_le n p) as [[L ->]|[L ->]]; [|reflexivity]. rewrite (min_l m n H). symmetry.
    exact (min_l m p (le_trans _ _ _ H L)).
  - apply min_r, min_le_iff. left. exact H.
Qed.

Lemma max_min_absorption (n m : positive) : min n (max n m) = n.
Proof. apply min_l, le_max_l. Qed.

Lemma min_max_absorption (n m : positive) : max n (min n m) = n.
Proof. apply max_l, le_min_l. Qed.

Lemma max_min_distr (n m p : positive) : max n (min m p) = min (max n m) (max n p).
Proof. symmetry. apply (min_monotone (max n)). intros x y. apply max_le_compat_l. Qed.

Lemma min_max_distr (n m p : positive) : min n (max m p) = max (min n m) (min n p).
Proof. symmetry. apply (max_monotone (min n)). intros x y. apply min_le_compat_l. Qed.

Lemma max_min_modular (n m p : positive) : max n (min m (max n p)) = min (max n m) (max n p).
Proof. rewrite max_min_distr, max_assoc, max_id. reflexivity. Qed.

Lemma min_max_modular (n m p : positive) : min n (max m (min n p)) = max (min n m) (min n p).
Proof. rewrite min_max_distr, min_assoc, min_id. reflexivity. Qed.

Lemma max_min_disassoc (n m p : positive) : min n (max m p) <= max (min n m) p.
Proof. rewrite min_max_distr. apply max_le_compat_l, le_min_r. Qed.

(** * Arithmetic *)

Lemma succ_max_distr (n m : positive) : succ (max n m) = max (succ n) (succ m).
Proof. symmetry. apply (max_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma succ_min_distr (n m : positive) : succ (min n m) = min (succ n) (succ m).
Proof. symmetry. apply (min_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma add_max_distr_l (n m p : positive) : max (p + n) (p + m) = p + max n m.
Proof. apply (max_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_min_distr_l (n m p : positive) : min (p + n) (p + m) = p + min n m.
Proof. apply (min_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_max_distr_r (n m p : positive) : max (n + p) (m + p) = max n m + p.
Proof. rewrite !(add_comm _ p). apply add_max_distr_l. Qed.

Lemma add_min_distr_r (n m p : positive) : min (n + p) (m + p) = min n m + p.
Proof. rewrite !(add_comm _ p). apply add_min_distr_l. Qed.

(** * Instances *)

#[global] Instance le_preorder : PreOrder le.
Proof. split; [exact le_refl|exact le_trans]. Qed.

#[global] Instance lt_strorder : StrictOrder lt.
Proof. split; [exact lt_irrefl|exact lt_trans]. Qed.

#[global] Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

Lemma Proper_instance_0 : Proper (eq ==> eq ==> iff) le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.
Arguments eqb_compat [_ _] _ [_ _] _.

#[global] Instance max_compat : Proper (eq ==> eq ==> eq) max.
Proof. intros a b -> c d ->. reflexivity. Qed.

#[global] Instance min_compat : Proper (eq ==> eq ==> eq) min.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma eq_equiv : Equivalence (@eq positive).
Proof. exact eq_equivalence. Qed.
