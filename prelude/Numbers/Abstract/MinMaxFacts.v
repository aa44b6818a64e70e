(** Minimum and maximum, and the type class instances of the order, for all four number types. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** The first four laws specify [max] and [min]. *)
Module Type MinMaxBasis (Import O : Comparisons).
Parameter max min : t -> t -> t.

Parameter max_l : forall n m : t, m <= n -> max n m = n.
Parameter max_r : forall n m : t, n <= m -> max n m = m.
Parameter min_l : forall n m : t, n <= m -> min n m = n.
Parameter min_r : forall n m : t, m <= n -> min n m = m.
Parameter leb_spec0 : forall x y : t, reflect (x <= y) (x <=? y).
Parameter add_comm : forall n m : t, n + m = m + n.
Parameter add_le_mono : forall n m p q : t, n <= m -> p <= q -> n + p <= m + q.
End MinMaxBasis.

Module MinMaxFacts (Import O : Comparisons) (Import A : OrderLaws O) (Import B : MinMaxBasis O).

(** * Case analysis *)

Lemma max_spec (n m : t) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_spec (n m : t) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (lt_ge_cases n m) as [H|H]; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_spec_le (n m : t) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using max_l, max_r. Qed.

Lemma min_spec_le (n m : t) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
Proof. destruct (le_ge_cases n m) as [H|H]; auto using min_l, min_r. Qed.

Lemma max_case_strong (n m : t) (P : t -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
Proof.
  intros H1 H2. destruct (leb_spec0 m n) as [H|H]; [rewrite max_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite max_r; auto.
Defined.

Lemma min_case_strong (n m : t) (P : t -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
Proof.
  intros H1 H2. destruct (leb_spec0 n m) as [H|H]; [rewrite min_l; auto|]. apply nle_gt, lt_le_incl in H.
  rewrite min_r; auto.
Defined.

Lemma max_case (n m : t) (P : t -> Type) : P n -> P m -> P (max n m).
Proof. intros H1 H2. apply max_case_strong; trivial. Defined.

Lemma min_case (n m : t) (P : t -> Type) : P n -> P m -> P (min n m).
Proof. intros H1 H2. apply min_case_strong; trivial. Defined.

Lemma max_dec (n m : t) : {max n m = n} + {max n m = m}.
Proof. apply (max_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma min_dec (n m : t) : {min n m = n} + {min n m = m}.
Proof. apply (min_case n m (fun k => {k = n} + {k = m})); auto. Defined.

Lemma max_unicity (n m p : t) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using max_l, max_r, lt_le_incl. Qed.

Lemma min_unicity (n m p : t) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
Proof. intros [[H ->]|[H ->]]; symmetry; auto using min_l, min_r, lt_le_incl. Qed.

Lemma max_unicity_ext (f : t -> t -> t) :
  (forall n m : t, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : t, f n m = max n m.
Proof. intros H n m. apply max_unicity, H. Qed.

Lemma min_unicity_ext (f : t -> t -> t) :
  (forall n m : t, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : t, f n m = min n m.
Proof. intros H n m. apply min_unicity, H. Qed.

(** * Least upper and greatest lower bounds *)

Lemma le_max_l (n m : t) : n <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_max_r (n m : t) : m <= max n m.
Proof. destruct (max_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_l (n m : t) : min n m <= n.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma le_min_r (n m : t) : min n m <= m.
Proof. destruct (min_spec_le n m) as [[H ->]|[H ->]]; auto using le_refl. Qed.

Lemma max_lub (n m p : t) : n <= p -> m <= p -> max n m <= p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_lt (n m p : t) : n < p -> m < p -> max n m < p.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma max_le (n m p : t) : p <= max n m -> p <= n \/ p <= m.
Proof. destruct (max_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb (n m p : t) : p <= n -> p <= m -> p <= min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_glb_lt (n m p : t) : p < n -> p < m -> p < min n m.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma min_le (n m p : t) : min n m <= p -> n <= p \/ m <= p.
Proof. destruct (min_dec n m) as [->| ->]; auto. Qed.

Lemma max_lub_l (n m p : t) : max n m <= p -> n <= p.
Proof. apply le_trans, le_max_l. Qed.

Lemma max_lub_r (n m p : t) : max n m <= p -> m <= p.
Proof. apply le_trans, le_max_r. Qed.

Lemma min_glb_l (n m p : t) : p <= min n m -> p <= n.
Proof. intros H. exact (le_trans _ _ _ H (le_min_l n m)). Qed.

Lemma min_glb_r (n m p : t) : p <= min n m -> p <= m.
Proof. intros H. exact (le_trans _ _ _ H (le_min_r n m)). Qed.

Lemma max_lub_iff (n m p : t) : max n m <= p <-> n <= p /\ m <= p.
Proof.
  split; [|intros [H1 H2]; apply max_lub; assumption]. intros H.
  exact (conj (max_lub_l n m p H) (max_lub_r n m p H)).
Qed.

Lemma min_glb_iff (n m p : t) : p <= min n m <-> p <= n /\ p <= m.
Proof.
  split; [|intros [H1 H2]; apply min_glb; assumption]. intros H.
  exact (conj (min_glb_l n m p H) (min_glb_r n m p H)).
Qed.

Lemma max_lub_lt_iff (n m p : t) : max n m < p <-> n < p /\ m < p.
Proof.
  split; [|intros [H1 H2]; apply max_lub_lt; assumption]. intros H.
  exact (conj (le_lt_trans _ _ _ (le_max_l n m) H) (le_lt_trans _ _ _ (le_max_r n m) H)).
Qed.

Lemma min_glb_lt_iff (n m p : t) : p < min n m <-> p < n /\ p < m.
Proof.
  split; [|intros [H1 H2]; apply min_glb_lt; assumption]. intros H.
  exact (conj (lt_le_trans _ _ _ H (le_min_l n m)) (lt_le_trans _ _ _ H (le_min_r n m))).
Qed.

Lemma max_le_iff (n m p : t) : p <= max n m <-> p <= n \/ p <= m.
Proof. split; [apply max_le|]. intros [H|H]; apply (le_trans _ _ _ H); [apply le_max_l|apply le_max_r]. Qed.

Lemma min_le_iff (n m p : t) : min n m <= p <-> n <= p \/ m <= p.
Proof.
  split; [apply min_le|]. intros [H|H]; refine (le_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_lt_iff (n m p : t) : p < max n m <-> p < n \/ p < m.
Proof.
  split; [destruct (max_dec n m) as [->| ->]; auto|].
  intros [H|H]; apply (lt_le_trans _ _ _ H); [apply le_max_l|apply le_max_r].
Qed.

Lemma min_lt_iff (n m p : t) : min n m < p <-> n < p \/ m < p.
Proof.
  split; [destruct (min_dec n m) as [->| ->]; auto|].
  intros [H|H]; refine (le_lt_trans _ _ _ _ H); [apply le_min_l|apply le_min_r].
Qed.

Lemma max_l_iff (n m : t) : max n m = n <-> m <= n.
Proof. split; [intros <-; apply le_max_r|apply max_l]. Qed.

Lemma max_r_iff (n m : t) : max n m = m <-> n <= m.
Proof. split; [intros <-; apply le_max_l|apply max_r]. Qed.

Lemma min_l_iff (n m : t) : min n m = n <-> n <= m.
Proof. split; [intros <-; apply le_min_r|apply min_l]. Qed.

Lemma min_r_iff (n m : t) : min n m = m <-> m <= n.
Proof. split; [intros <-; apply le_min_l|apply min_r]. Qed.

Lemma max_le_compat (n m p q : t) : n <= m -> p <= q -> max n p <= max m q.
Proof. intros H1 H2. apply max_lub; apply max_le_iff; auto. Qed.

Lemma min_le_compat (n m p q : t) : n <= m -> p <= q -> min n p <= min m q.
Proof. intros H1 H2. apply min_glb; apply min_le_iff; auto. Qed.

Lemma max_le_compat_l (n m p : t) : n <= m -> max p n <= max p m.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma max_le_compat_r (n m p : t) : n <= m -> max n p <= max m p.
Proof. auto using max_le_compat, le_refl. Qed.

Lemma min_le_compat_l (n m p : t) : n <= m -> min p n <= min p m.
Proof. auto using min_le_compat, le_refl. Qed.

Lemma min_le_compat_r (n m p : t) : n <= m -> min n p <= min m p.
Proof. auto using min_le_compat, le_refl. Qed.

(** * Monotone functions *)

Lemma max_monotone (f : t -> t) : Proper (le ==> le) f -> forall x y : t, max (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply max_r|apply max_l]; exact (F _ _ H).
Qed.

Lemma min_monotone (f : t -> t) : Proper (le ==> le) f -> forall x y : t, min (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply min_l|apply min_r]; exact (F _ _ H).
Qed.

Lemma max_min_antimonotone (f : t -> t) :
  Proper (le ==> flip le) f -> forall x y : t, max (f x) (f y) = f (min x y).
Proof.
  intros F x y. destruct (min_spec_le x y) as [[H ->]|[H ->]]; [apply max_l|apply max_r]; exact (F _ _ H).
Qed.

Lemma min_max_antimonotone (f : t -> t) :
  Proper (le ==> flip le) f -> forall x y : t, min (f x) (f y) = f (max x y).
Proof.
  intros F x y. destruct (max_spec_le x y) as [[H ->]|[H ->]]; [apply min_r|apply min_l]; exact (F _ _ H).
Qed.

Lemma max_mono (f : t -> t) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : t, max (f x) (f y) = f (max x y).
Proof. intros _. apply max_monotone. Qed.

Lemma min_mono (f : t -> t) :
  Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : t, min (f x) (f y) = f (min x y).
Proof. intros _. apply min_monotone. Qed.

Lemma max_min_antimono (f : t -> t) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : t, max (f x) (f y) = f (min x y).
Proof. intros _. apply max_min_antimonotone. Qed.

Lemma min_max_antimono (f : t -> t) :
  Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : t, min (f x) (f y) = f (max x y).
Proof. intros _. apply min_max_antimonotone. Qed.

(** * The lattice laws *)

Lemma max_id (n : t) : max n n = n.
Proof. apply max_l, le_refl. Qed.

Lemma min_id (n : t) : min n n = n.
Proof. apply min_l, le_refl. Qed.

Lemma max_comm (n m : t) : max n m = max m n.
Proof. apply le_antisymm; apply max_lub; auto using le_max_l, le_max_r. Qed.

Lemma min_comm (n m : t) : min n m = min m n.
Proof. apply le_antisymm; apply min_glb; auto using le_min_l, le_min_r. Qed.

Lemma max_assoc (m n p : t) : max m (max n p) = max (max m n) p.
Proof.
  destruct (max_spec_le m n) as [[H ->]|[H ->]].
  - apply max_r, max_le_iff. left. exact H.
  - destruct (max_spec_le n p) as [[L ->]|[L ->]]; [reflexivity|]. rewrite (max_l m n H). symmetry.
    exact (max_l m p (le_trans _ _ _ L H)).
Qed.

Lemma min_assoc (m n p : t) : min m (min n p) = min (min m n) p.
Proof.
  destruct (min_spec_le m n) as [[H ->]|[H ->]].
  - destruct (min_spec_le n p) as [[L ->]|[L ->]]; [|reflexivity]. rewrite (min_l m n H). symmetry.
    exact (min_l m p (le_trans _ _ _ H L)).
  - apply min_r, min_le_iff. left. exact H.
Qed.

Lemma max_min_absorption (n m : t) : min n (max n m) = n.
Proof. apply min_l, le_max_l. Qed.

Lemma min_max_absorption (n m : t) : max n (min n m) = n.
Proof. apply max_l, le_min_l. Qed.

Lemma max_min_distr (n m p : t) : max n (min m p) = min (max n m) (max n p).
Proof. symmetry. apply (min_monotone (max n)). intros x y. apply max_le_compat_l. Qed.

Lemma min_max_distr (n m p : t) : min n (max m p) = max (min n m) (min n p).
Proof. symmetry. apply (max_monotone (min n)). intros x y. apply min_le_compat_l. Qed.

Lemma max_min_modular (n m p : t) : max n (min m (max n p)) = min (max n m) (max n p).
Proof. rewrite max_min_distr, max_assoc, max_id. reflexivity. Qed.

Lemma min_max_modular (n m p : t) : min n (max m (min n p)) = max (min n m) (min n p).
Proof. rewrite min_max_distr, min_assoc, min_id. reflexivity. Qed.

Lemma max_min_disassoc (n m p : t) : min n (max m p) <= max (min n m) p.
Proof. rewrite min_max_distr. apply max_le_compat_l, le_min_r. Qed.

(** * Arithmetic *)

Lemma succ_max_distr (n m : t) : succ (max n m) = max (succ n) (succ m).
Proof. symmetry. apply (max_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma succ_min_distr (n m : t) : succ (min n m) = min (succ n) (succ m).
Proof. symmetry. apply (min_monotone succ). intros x y. exact (proj1 (succ_le_mono x y)). Qed.

Lemma add_max_distr_l (n m p : t) : max (p + n) (p + m) = p + max n m.
Proof. apply (max_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_min_distr_l (n m p : t) : min (p + n) (p + m) = p + min n m.
Proof. apply (min_monotone (fun x => p + x)). intros x y H. apply add_le_mono; auto using le_refl. Qed.

Lemma add_max_distr_r (n m p : t) : max (n + p) (m + p) = max n m + p.
Proof. rewrite !(add_comm _ p). apply add_max_distr_l. Qed.

Lemma add_min_distr_r (n m p : t) : min (n + p) (m + p) = min n m + p.
Proof. rewrite !(add_comm _ p). apply add_min_distr_l. Qed.

(** * Instances *)

#[global] Instance le_preorder : PreOrder le.
Proof. split; [exact le_refl|exact le_trans]. Qed.

#[global] Instance lt_strorder : StrictOrder lt.
Proof. split; [exact lt_irrefl|exact lt_trans]. Qed.

Lemma Proper_instance_0 : Proper (eq ==> eq ==> iff) le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.
Arguments eqb_compat [_ _] _ [_ _] _.

#[global] Instance max_compat : Proper (eq ==> eq ==> eq) max.
Proof. intros a b -> c d ->. reflexivity. Qed.

#[global] Instance min_compat : Proper (eq ==> eq ==> eq) min.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma eq_equiv : Equivalence (@eq t).
Proof. exact eq_equivalence. Qed.

End MinMaxFacts.
