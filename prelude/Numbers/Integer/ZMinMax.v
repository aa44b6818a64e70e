(** Minimum, maximum, absolute value and sign. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.Integer.ZDef.
Require Import Coq.Numbers.Integer.ZRing.
Require Import Coq.Numbers.Integer.ZOrder.
Require Import Coq.Numbers.Integer.ZOrderedRing.
Local Open Scope Z_scope.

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

(** * Case analysis *)

Lemma max_spec (n m : Z) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_spec (n m : Z) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_spec_le (n m : Z) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using max_l, max_r. Qed.

Lemma min_spec_le (n m : Z) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using min_l, min_r. Qed.

Lemma max_case_strong (n m : Z) (P : Z -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
Proof.
  intros H1 H2. destruct (leb_spec0 m n) as [H|H]; [rewrite max_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite max_r; auto.
Defined.

Lemma min_case_strong (n m : Z) (P : Z -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
Proof.
  intros H1 H2. destruct (leb_spec0 n m) as [H|H]; [rewrite min_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite min_r; auto.
Defined.

Lemma max_case (n m : Z) (P : Z -> Type) : P n -> P m -> P (max n m).
Proof. intros H1 H2. apply max_case_strong; trivial. Defined.

Lemma min_case (n m : Z) (P : Z -> Type) : P n -> P m -> P (min n m).
Proof. intros H1 H2. apply min_case_strong; trivial. Defined.

Lemma max_dec (n m : Z) : {max n m = n} + {max n m = m}.
Proof. apply (max_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma min_dec (n m : Z) : {min n m = n} + {min n m = m}.
Proof. apply (min_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma max_unicity (n m p : Z) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_unicity (n m p : Z) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_unicity_ext (f : Z -> Z -> Z) :
  (forall n m : Z, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : Z, f n m = max n m.
Proof. intros H n m. apply max_unicity, H. Qed.

Lemma min_unicity_ext (f : Z -> Z -> Z) :
  (forall n m : Z, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : Z, f n m = min n m.
Proof. intros H n m. apply min_unicity, H. Qed.

(** * Least upper and greatest lower bounds *)

Lemma le_max_l (n m : Z) : n <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_max_r (n m : Z) : m <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_l (n m : Z) : min n m <= n.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_r (n m : Z) : min n m <= m.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma max_lub (n m p : Z) : n <= p -> m <= p -> max n m <= p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_lt (n m p : Z) : n < p -> m < p -> max n m < p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_le (n m p : Z) : p <= max n m -> p <= n \/ p <= m.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb (n m p : Z) : p <= n -> p <= m -> p <= min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb_lt (n m p : Z) : p < n -> p < m -> p < min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_le (n m p : Z) : min n m <= p -> n <= p \/ m <= p.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_l (n m p : Z) : max n m <= p -> n <= p.
Proof. apply le_trans, le_max_l. Qed.

Lemma max_lub_r (n m p : Z) : max n m <= p -> m <= p.
Proof. apply le_trans, le_max_r. Qed.

Lemma min_glb_l (n m p : Z) : p <= min n m -> p <= n.
Proof. intros H. exact (le_trans _ _ _ H (le_min_l n m)). Qed.

Lemma min_glb_r (n m p : Z) : p <= min n m -> p <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_min_r n m)). Qed.

Lemma max_lub_iff (n m p : Z) : max n m <= p <-> n <= p /\ m <= p.
Proof.
  split; [|intros [H1 H2]; apply max_lub; assumption]. intros H.
  exact (conj (max_lub_l n m p H) (max_lub_r n m p H)).
Qed.

Lemma min_glb_iff (n m p : Z) : p <= min n m <-> p <= n /\ p <= m.
Proof.
  split; [|intros [H1 H2]; apply min_glb; assumption]. intros H.
  exact (conj (min_glb_l n m p H) (min_glb_r n m p H)).
Qed.

Lemma max_lub_lt_iff (n m p : Z) : max n m < p <-> n < p /\ m < p.
Proof.
  split; [|intros [H1 H2]; apply max_lub_lt; assumption]. intros H.
  exact (conj (le_lt_trans _ _ _ (le_max_l n m) H) (le_lt_trans _ _ _ (le_max_r n m) H)).
Qed.

Lemma min_glb_lt_iff (n m p : Z) : p < min n m <-> p < n /\ p < m.
Proof.
  split; [|intros [H1 H2]; apply min_glb_lt; assumption]. intros H.
  exact (conj (lt_le_trans _ _ _ H (le_min_l n m)) (lt_le_trans _ _ _ H (le_min_r n m))).
Qed.

Lemma max_le_iff (n m p : Z) : p <= max n m <-> p <= n \/ p <= m.
Proof. split; [apply max_le|]. intros [H|H]; apply (le_trans _ _ _ H); [apply le_max_l|apply le_max_r]. Qed.

Lemma min_le_iff (n m p : Z) : min n m <= p <-> n <= p \/ m <= p.
Proof.
  split; [apply min_le|]. intros [H|H]; refine (le_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_lt_iff (n m p : Z) : p < max n m <-> p < n \/ p < m.
Proof.
  split; [destruct (max_dec n m) as [->| ->]; auto|].
  intros [H|H]; apply (lt_le_trans _ _ _ H); [apply le_max_l|apply le_max_r].
Qed.

Lemma min_lt_iff (n m p : Z) : min n m < p <-> n < p \/ m < p.
Proof.
  split; [destruct (min_dec n m) as [->| ->]; auto|].
  intros [H|H]; refine (le_lt_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_l_iff (n m : Z) : max n m = n <-> m <= n.
Proof. split; [intros <-; apply le_max_r|apply max_l]. Qed.

Lemma max_r_iff (n m : Z) : max n m = m <-> n <= m.
Proof. split; [intros <-; apply le_max_l|apply max_r]. Qed.

Lemma min_l_iff (n m : Z) : min n m = n <-> n <= m.
Proof. split; [intros <-; apply le_min_r|apply min_l]. Qed.

Lemma min_r_iff (n m : Z) : min n m = m <-> m <= n.
Proof. split; [intros <-; apply le_min_l|apply min_r]. Qed.

Lemma max_le_compat (n m p q : Z) : n <= m -> p <= q -> max n p <= max m q.
Proof. intros H1 H2. apply max_lub; apply max_le_iff; auto. Qed.

Lemma min_le_compat (n m p q : Z) : n <= m -> p <= q -> min n p <= min m q.
Proof. intros H1 H2. apply min_glb; apply min_le_iff; auto. Qed.

Lemma max_le_compat_l (n m p : Z) : n <= m -> max p n <= max p m.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma max_le_compat_r (n m p : Z) : n <= m -> max n p <= max m p.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma min_le_compat_l (n m p : Z) : n <= m -> min p n <= min p m.
Proof. auto using min_le_compat, le_refl. Qed.

Lemma min_le_compat_r (n m p : Z) : n <= m -> min n p <= min m p.
Proof. auto using min_le_compat, le_refl. Qed.

(** * Monotone functions *)

Lemma max_monotone (f : Z -> Z) : Proper (le ==> le) f -> forall x y : Z, max (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply max_r|apply max_l]; exact (F _ _ H).
Qed.

Lemma min_monotone (f : Z -> Z) : Proper (le ==> le) f -> forall x y : Z, min (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply min_l|apply min_r]; exact (F _ _ H).
Qed.

Lemma max_min_antimonotone (f : Z -> Z) :
  Proper (le ==> flip le) f -> forall x y : Z, max (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply max_l|apply max_r]; exact (F _ _ H).
Qed.

Lemma min_max_antimonotone (f : Z -> Z) :
  Proper (le ==> flip le) f -> forall x y : Z, min (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply min_r|apply min_l]; exact (F _ _ H).
Qed.

Lemma max_mono (f : Z -> Z) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : Z, max (f x) (f y) = f (max x y).
Proof. intros _. apply max_monotone. Qed.

Lemma min_mono (f : Z -> Z) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : Z, min (f x) (f y) = f (min x y).
Proof. intros _. apply min_monotone. Qed.

Lemma max_min_antimono (f : Z -> Z) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : Z, max (f x) (f y) = f (min x y).
Proof. intros _. apply max_min_antimonotone. Qed.

Lemma min_max_antimono (f : Z -> Z) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : Z, min (f x) (f y) = f (max x y).
Proof. intros _. apply min_max_antimonotone. Qed.

(** * The lattice laws *)

Lemma max_id (n : Z) : max n n = n.
Proof. apply max_l, le_refl. Qed.

Lemma min_id (n : Z) : min n n = n.
Proof. apply min_l, le_refl. Qed.

Lemma max_comm (n m : Z) : max n m = max m n.
Proof. apply le_antisymm; apply max_lub; auto using le_max_l, le_max_r. Qed.

Lemma min_comm (n m : Z) : min n m = min m n.
Proof. apply le_antisymm; apply min_glb; auto using le_min_l, le_min_r. Qed.

Lemma max_assoc (m n p : Z) : max m (max n p) = max (max m n) p.
Proof.
  destruct (max_spec_le m n) as [[H ->]|[H ->]].
  - apply max_r, max_le_iff. left. exact H.
  - destruct (max_spec_le n p) as [[L ->]|[L ->]]; [reflexivity|]. rewrite (max_l m n H). symmetry.
    exact (max_l m p (le_trans _ _ _ L H)).
Qed.

Lemma min_assoc (m n p : Z) : min m (min n p) = min (min m n) p.
Proof.
  destruct (min_spec_le m n) as [[H ->]|[H ->]].
  - destruct (min_spec_le n p) as [[L ->]|[L ->]]; [|reflexivity]. rewrite (min_l m n H). symmetry.
    exact (min_l m p (le_trans _ _ _ H L)).
  - apply min_r, min_le_iff. left. exact H.
Qed.

Lemma max_min_absorption (n m : Z) : min n (max n m) = n.
Proof. apply min_l, le_max_l. Qed.

Lemma min_max_absorption (n m : Z) : max n (min n m) = n.
Proof. apply max_l, le_min_l. Qed.

Lemma max_min_distr (n m p : Z) : max n (min m p) = min (max n m) (max n p).
Proof. symmetry. apply (min_monotone (max n)). intros x y. apply max_le_compat_l. Qed.

Lemma min_max_distr (n m p : Z) : min n (max m p) = max (min n m) (min n p).
Proof. symmetry. apply (max_monotone (min n)). intros x y. apply min_le_compat_l. Qed.

Lemma max_min_modular (n m p : Z) : max n (min m (max n p)) = min (max n m) (max n p).
Proof. rewrite max_min_distr, max_assoc, max_id. reflexivity. Qed.

Lemma min_max_modular (n m p : Z) : min n (max m (min n p)) = max (min n m) (min n p).
Proof. rewrite min_max_distr, min_assoc, min_id. reflexivity. Qed.

Lemma max_min_disassoc (n m p : Z) : min n (max m p) <= max (min n m) p.
Proof. rewrite min_max_distr. apply max_le_compat_l, le_min_r. Qed.

(** * Arithmetic *)

Lemma succ_max_distr (n m : Z) : succ (max n m) = max (succ n) (succ m).
Proof. symmetry. apply (max_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma succ_min_distr (n m : Z) : succ (min n m) = min (succ n) (succ m).
Proof. symmetry. apply (min_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma add_max_distr_l (n m p : Z) : max (p + n) (p + m) = p + max n m.
Proof. apply (max_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_min_distr_l (n m p : Z) : min (p + n) (p + m) = p + min n m.
Proof. apply (min_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_max_distr_r (n m p : Z) : max (n + p) (m + p) = max n m + p.
Proof. rewrite !(add_comm _ p). apply add_max_distr_l. Qed.

Lemma add_min_distr_r (n m p : Z) : min (n + p) (m + p) = min n m + p.
Proof. rewrite !(add_comm _ p). apply add_min_distr_l. Qed.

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
