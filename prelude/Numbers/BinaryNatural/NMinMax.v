(** Minimum and maximum of binary natural numbers. This is a part of the module [N] of [NArith.BinNat]. *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Numbers.BinNums.
Require Import Coq.Numbers.BinaryNatural.NDef.
Require Import Coq.Numbers.BinaryNatural.NOrder.
Require Import Coq.Numbers.BinaryNatural.NArithmetic.
Local Open Scope N_scope.

Lemma max_l (n m : N) : m <= n -> max n m = n.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Lemma max_r (n m : N) : n <= m -> max n m = m.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_l (n m : N) : n <= m -> min n m = n.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_r (n m : N) : m <= n -> min n m = m.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

(** * Case analysis *)

Lemma max_spec (n m : N) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_spec (n m : N) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_spec_le (n m : N) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using max_l, max_r. Qed.

Lemma min_spec_le (n m : N) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using min_l, min_r. Qed.

Lemma max_case_strong (n m : N) (P : N -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
Proof.
  intros H1 H2. destruct (leb_spec0 m n) as [H|H]; [rewrite max_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite max_r; auto.
Defined.

Lemma min_case_strong (n m : N) (P : N -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
Proof.
  intros H1 H2. destruct (leb_spec0 n m) as [H|H]; [rewrite min_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite min_r; auto.
Defined.

Lemma max_case (n m : N) (P : N -> Type) : P n -> P m -> P (max n m).
Proof. intros H1 H2. apply max_case_strong; trivial. Defined.

Lemma min_case (n m : N) (P : N -> Type) : P n -> P m -> P (min n m).
Proof. intros H1 H2. apply min_case_strong; trivial. Defined.

Lemma max_dec (n m : N) : {max n m = n} + {max n m = m}.
Proof. apply (max_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma min_dec (n m : N) : {min n m = n} + {min n m = m}.
Proof. apply (min_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma max_unicity (n m p : N) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_unicity (n m p : N) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_unicity_ext (f : N -> N -> N) :
  (forall n m : N, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : N, f n m = max n m.
Proof. intros H n m. apply max_unicity, H. Qed.

Lemma min_unicity_ext (f : N -> N -> N) :
  (forall n m : N, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : N, f n m = min n m.
Proof. intros H n m. apply min_unicity, H. Qed.

(** * Least upper and greatest lower bounds *)

Lemma le_max_l (n m : N) : n <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_max_r (n m : N) : m <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_l (n m : N) : min n m <= n.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_r (n m : N) : min n m <= m.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma max_lub (n m p : N) : n <= p -> m <= p -> max n m <= p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_lt (n m p : N) : n < p -> m < p -> max n m < p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_le (n m p : N) : p <= max n m -> p <= n \/ p <= m.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb (n m p : N) : p <= n -> p <= m -> p <= min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb_lt (n m p : N) : p < n -> p < m -> p < min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_le (n m p : N) : min n m <= p -> n <= p \/ m <= p.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_l (n m p : N) : max n m <= p -> n <= p.
Proof. apply le_trans, le_max_l. Qed.

Lemma max_lub_r (n m p : N) : max n m <= p -> m <= p.
Proof. apply le_trans, le_max_r. Qed.

Lemma min_glb_l (n m p : N) : p <= min n m -> p <= n.
Proof. intros H. exact (le_trans _ _ _ H (le_min_l n m)). Qed.

Lemma min_glb_r (n m p : N) : p <= min n m -> p <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_min_r n m)). Qed.

Lemma max_lub_iff (n m p : N) : max n m <= p <-> n <= p /\ m <= p.
Proof.
  split; [|intros [H1 H2]; apply max_lub; assumption]. intros H.
  exact (conj (max_lub_l n m p H) (max_lub_r n m p H)).
Qed.

Lemma min_glb_iff (n m p : N) : p <= min n m <-> p <= n /\ p <= m.
Proof.
  split; [|intros [H1 H2]; apply min_glb; assumption]. intros H.
  exact (conj (min_glb_l n m p H) (min_glb_r n m p H)).
Qed.

Lemma max_lub_lt_iff (n m p : N) : max n m < p <-> n < p /\ m < p.
Proof.
  split; [|intros [H1 H2]; apply max_lub_lt; assumption]. intros H.
  exact (conj (le_lt_trans _ _ _ (le_max_l n m) H) (le_lt_trans _ _ _ (le_max_r n m) H)).
Qed.

Lemma min_glb_lt_iff (n m p : N) : p < min n m <-> p < n /\ p < m.
Proof.
  split; [|intros [H1 H2]; apply min_glb_lt; assumption]. intros H.
  exact (conj (lt_le_trans _ _ _ H (le_min_l n m)) (lt_le_trans _ _ _ H (le_min_r n m))).
Qed.

Lemma max_le_iff (n m p : N) : p <= max n m <-> p <= n \/ p <= m.
Proof. split; [apply max_le|]. intros [H|H]; apply (le_trans _ _ _ H); [apply le_max_l|apply le_max_r]. Qed.

Lemma min_le_iff (n m p : N) : min n m <= p <-> n <= p \/ m <= p.
Proof.
  split; [apply min_le|]. intros [H|H]; refine (le_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_lt_iff (n m p : N) : p < max n m <-> p < n \/ p < m.
Proof.
  split; [destruct (max_dec n m) as [->| ->]; auto|].
  intros [H|H]; apply (lt_le_trans _ _ _ H); [apply le_max_l|apply le_max_r].
Qed.

Lemma min_lt_iff (n m p : N) : min n m < p <-> n < p \/ m < p.
Proof.
  split; [destruct (min_dec n m) as [->| ->]; auto|].
  intros [H|H]; refine (le_lt_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_l_iff (n m : N) : max n m = n <-> m <= n.
Proof. split; [intros <-; apply le_max_r|apply max_l]. Qed.

Lemma max_r_iff (n m : N) : max n m = m <-> n <= m.
Proof. split; [intros <-; apply le_max_l|apply max_r]. Qed.

Lemma min_l_iff (n m : N) : min n m = n <-> n <= m.
Proof. split; [intros <-; apply le_min_r|apply min_l]. Qed.

Lemma min_r_iff (n m : N) : min n m = m <-> m <= n.
Proof. split; [intros <-; apply le_min_l|apply min_r]. Qed.

Lemma max_le_compat (n m p q : N) : n <= m -> p <= q -> max n p <= max m q.
Proof. intros H1 H2. apply max_lub; apply max_le_iff; auto. Qed.

Lemma min_le_compat (n m p q : N) : n <= m -> p <= q -> min n p <= min m q.
Proof. intros H1 H2. apply min_glb; apply min_le_iff; auto. Qed.

Lemma max_le_compat_l (n m p : N) : n <= m -> max p n <= max p m.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma max_le_compat_r (n m p : N) : n <= m -> max n p <= max m p.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma min_le_compat_l (n m p : N) : n <= m -> min p n <= min p m.
Proof. auto using min_le_compat, le_refl. Qed.

Lemma min_le_compat_r (n m p : N) : n <= m -> min n p <= min m p.
Proof. auto using min_le_compat, le_refl. Qed.

(** * Monotone functions *)

Lemma max_monotone (f : N -> N) : Proper (le ==> le) f -> forall x y : N, max (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply max_r|apply max_l]; exact (F _ _ H).
Qed.

Lemma min_monotone (f : N -> N) : Proper (le ==> le) f -> forall x y : N, min (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply min_l|apply min_r]; exact (F _ _ H).
Qed.

Lemma max_min_antimonotone (f : N -> N) :
  Proper (le ==> flip le) f -> forall x y : N, max (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply max_l|apply max_r]; exact (F _ _ H).
Qed.

Lemma min_max_antimonotone (f : N -> N) :
  Proper (le ==> flip le) f -> forall x y : N, min (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply min_r|apply min_l]; exact (F _ _ H).
Qed.

Lemma max_mono (f : N -> N) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : N, max (f x) (f y) = f (max x y).
Proof. intros _. apply max_monotone. Qed.

Lemma min_mono (f : N -> N) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : N, min (f x) (f y) = f (min x y).
Proof. intros _. apply min_monotone. Qed.

Lemma max_min_antimono (f : N -> N) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : N, max (f x) (f y) = f (min x y).
Proof. intros _. apply max_min_antimonotone. Qed.

Lemma min_max_antimono (f : N -> N) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : N, min (f x) (f y) = f (max x y).
Proof. intros _. apply min_max_antimonotone. Qed.

(** * The lattice laws *)

Lemma max_id (n : N) : max n n = n.
Proof. apply max_l, le_refl. Qed.

Lemma min_id (n : N) : min n n = n.
Proof. apply min_l, le_refl. Qed.

Lemma max_comm (n m : N) : max n m = max m n.
Proof. apply le_antisymm; apply max_lub; auto using le_max_l, le_max_r. Qed.

Lemma min_comm (n m : N) : min n m = min m n.
Proof. apply le_antisymm; apply min_glb; auto using le_min_l, le_min_r. Qed.

Lemma max_assoc (m n p : N) : max m (max n p) = max (max m n) p.
Proof.
  destruct (max_spec_le m n) as [[H ->]|[H ->]].
  - apply max_r, max_le_iff. left. exact H.
  - destruct (max_spec_le n p) as [[L ->]|[L ->]]; [reflexivity|]. rewrite (max_l m n H). symmetry.
    exact (max_l m p (le_trans _ _ _ L H)).
Qed.

Lemma min_assoc (m n p : N) : min m (min n p) = min (min m n) p.
Proof.
  destruct (min_spec_le m n) as [[H ->]|[H ->]].
  - destruct (min_spec_le n p) as [[L ->]|[L ->]]; [|reflexivity]. rewrite (min_l m n H). symmetry.
    exact (min_l m p (le_trans _ _ _ H L)).
  - apply min_r, min_le_iff. left. exact H.
Qed.

Lemma max_min_absorption (n m : N) : min n (max n m) = n.
Proof. apply min_l, le_max_l. Qed.

Lemma min_max_absorption (n m : N) : max n (min n m) = n.
Proof. apply max_l, le_min_l. Qed.

Lemma max_min_distr (n m p : N) : max n (min m p) = min (max n m) (max n p).
Proof. symmetry. apply (min_monotone (max n)). intros x y. apply max_le_compat_l. Qed.

Lemma min_max_distr (n m p : N) : min n (max m p) = max (min n m) (min n p).
Proof. symmetry. apply (max_monotone (min n)). intros x y. apply min_le_compat_l. Qed.

Lemma max_min_modular (n m p : N) : max n (min m (max n p)) = min (max n m) (max n p).
Proof. rewrite max_min_distr, max_assoc, max_id. reflexivity. Qed.

Lemma min_max_modular (n m p : N) : min n (max m (min n p)) = max (min n m) (min n p).
Proof. rewrite min_max_distr, min_assoc, min_id. reflexivity. Qed.

Lemma max_min_disassoc (n m p : N) : min n (max m p) <= max (min n m) p.
Proof. rewrite min_max_distr. apply max_le_compat_l, le_min_r. Qed.

(** * Arithmetic *)

Lemma succ_max_distr (n m : N) : succ (max n m) = max (succ n) (succ m).
Proof. symmetry. apply (max_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma succ_min_distr (n m : N) : succ (min n m) = min (succ n) (succ m).
Proof. symmetry. apply (min_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma add_max_distr_l (n m p : N) : max (p + n) (p + m) = p + max n m.
Proof. apply (max_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_min_distr_l (n m p : N) : min (p + n) (p + m) = p + min n m.
Proof. apply (min_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_max_distr_r (n m p : N) : max (n + p) (m + p) = max n m + p.
Proof. rewrite !(add_comm _ p). apply add_max_distr_l. Qed.

Lemma add_min_distr_r (n m p : N) : min (n + p) (m + p) = min n m + p.
Proof. rewrite !(add_comm _ p). apply add_min_distr_l. Qed.

Lemma sub_max_distr_l (n m p : N) : max (p - n) (p - m) = p - min n m.
Proof. apply (max_min_antimonotone (fun x => p - x)). intros x y. apply sub_le_mono_l. Qed.

Lemma sub_min_distr_l (n m p : N) : min (p - n) (p - m) = p - max n m.
Proof. apply (min_max_antimonotone (fun x => p - x)). intros x y. apply sub_le_mono_l. Qed.

Lemma sub_max_distr_r (n m p : N) : max (n - p) (m - p) = max n m - p.
Proof. apply (max_monotone (fun x => x - p)). intros x y. apply sub_le_mono_r. Qed.

Lemma sub_min_distr_r (n m p : N) : min (n - p) (m - p) = min n m - p.
Proof. apply (min_monotone (fun x => x - p)). intros x y. apply sub_le_mono_r. Qed.

Lemma mul_max_distr_l (n m p : N) : max (p * n) (p * m) = p * max n m.
Proof. apply (max_monotone (fun x => p * x)). intros x y. apply mul_le_mono_l. Qed.

Lemma mul_min_distr_l (n m p : N) : min (p * n) (p * m) = p * min n m.
Proof. apply (min_monotone (fun x => p * x)). intros x y. apply mul_le_mono_l. Qed.

Lemma mul_max_distr_r (n m p : N) : max (n * p) (m * p) = max n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_max_distr_l. Qed.

Lemma mul_min_distr_r (n m p : N) : min (n * p) (m * p) = min n m * p.
Proof. rewrite !(mul_comm _ p). apply mul_min_distr_l. Qed.

Lemma max_0_l (n : N) : max 0 n = n.
Proof. apply max_r, le_0_l. Qed.

Lemma max_0_r (n : N) : max n 0 = n.
Proof. apply max_l, le_0_l. Qed.

Lemma min_0_l (n : N) : min 0 n = 0.
Proof. apply min_l, le_0_l. Qed.

Lemma min_0_r (n : N) : min n 0 = 0.
Proof. apply min_r, le_0_l. Qed.

(** * Instances *)

#[global] Instance le_preorder : PreOrder le.
Proof. split; [exact le_refl|exact le_trans]. Qed.

#[global] Instance lt_strorder : StrictOrder lt.
Proof. split; [exact lt_irrefl|exact lt_trans]. Qed.

#[global] Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Defined.

Lemma Proper_instance_0 : Proper (eq ==> eq ==> iff) le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.
Arguments eqb_compat [_ _] _ [_ _] _.

#[global] Instance max_compat : Proper (eq ==> eq ==> eq) max.
Proof. intros a b -> c d ->. reflexivity. Qed.

#[global] Instance min_compat : Proper (eq ==> eq ==> eq) min.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma eq_equiv : Equivalence (@eq N).
Proof. exact eq_equivalence. Qed.
