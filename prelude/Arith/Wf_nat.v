(** The order on natural numbers is well founded: strong induction, and induction on a measure. *)

Require Import Coq.Arith.PeanoNat.

(** * Measures *)

Definition ltof (A : Type) (f : A -> nat) (a b : A) : Prop := f a < f b.

Definition gtof (A : Type) (f : A -> nat) (a b : A) : Prop := f b > f a.

Lemma well_founded_ltof (A : Type) (f : A -> nat) : well_founded (ltof A f).
Proof.
  assert (K : forall (n : nat) (a : A), f a < n -> Acc (ltof A f) a).
  { induction n as [|n IH]; intros a H; [destruct (Nat.nlt_0_r _ H)|]. constructor. intros b L.
    exact (IH b (Nat.lt_le_trans _ _ _ L (le_S_n _ _ H))). }
  intros a. exact (K (S (f a)) a (le_n _)).
Defined.

Lemma well_founded_gtof (A : Type) (f : A -> nat) : well_founded (gtof A f).
Proof. exact (well_founded_ltof A f). Defined.

Lemma induction_ltof1 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof.
  intros F. assert (K : forall (n : nat) (a : A), f a < n -> P a).
  { induction n as [|n IH]; intros a H; [destruct (Nat.nlt_0_r _ H)|]. apply F. intros b L.
    exact (IH b (Nat.lt_le_trans _ _ _ L (le_S_n _ _ H))). }
  intros a. exact (K (S (f a)) a (le_n _)).
Defined.

Lemma induction_gtof1 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (induction_ltof1 A f P). Defined.

Lemma induction_ltof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

Lemma induction_gtof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

Lemma well_founded_lt_compat (A : Type) (f : A -> nat) (R : A -> A -> Prop) :
  (forall x y : A, R x y -> f x < f y) -> well_founded R.
Proof.
  intros H a. induction (well_founded_ltof A f a) as [a _ IH]. constructor. intros b L.
  exact (IH b (H b a L)).
Defined.

(** * Strong induction *)

Lemma lt_wf : well_founded lt.
Proof. exact (well_founded_ltof nat (fun n => n)). Defined.

Lemma lt_wf_rect1 (n : nat) (P : nat -> Type) :
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof1 nat (fun m => m) P F n). Defined.

Lemma lt_wf_rec1 (n : nat) (P : nat -> Set) :
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof1 nat (fun m => m) P F n). Defined.

Lemma lt_wf_rect (n : nat) (P : nat -> Type) :
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Defined.

Lemma lt_wf_rec (n : nat) (P : nat -> Set) :
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Defined.

Lemma lt_wf_ind (n : nat) (P : nat -> Prop) :
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Qed.

Lemma gt_wf_rect (n : nat) (P : nat -> Type) :
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Defined.

Lemma gt_wf_rec (n : nat) (P : nat -> Set) :
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Defined.

Lemma gt_wf_ind (n : nat) (P : nat -> Prop) :
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. intros F. exact (induction_ltof2 nat (fun m => m) P F n). Qed.

Lemma lt_wf_double_rect (P : nat -> nat -> Type) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof.
  intros F n. induction n as [n IHn] using lt_wf_rect. intros m. induction m as [m IHm] using lt_wf_rect.
  apply F; auto.
Defined.

Lemma lt_wf_double_rec (P : nat -> nat -> Set) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof. exact (lt_wf_double_rect P). Defined.

Lemma lt_wf_double_ind (P : nat -> nat -> Prop) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof. exact (lt_wf_double_rect P). Qed.

#[global] Hint Resolve lt_wf well_founded_lt_compat : arith.

(** * Measures given by a relation *)

Definition inv_lt_rel (A : Set) (F : A -> nat -> Prop) (x y : A) : Prop :=
  exists2 n : nat, F x n & forall m : nat, F y m -> n < m.

Lemma acc_lt_rel (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop) :
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> forall x : A, (exists n : nat, F x n) -> Acc R x.
Proof.
  intros H x [n K]. revert x K. induction n as [n IH] using lt_wf_ind. intros x K. constructor. intros y L.
  destruct (H y x L) as [m M D]. exact (IH m (D n K) y M).
Qed.

Lemma well_founded_inv_lt_rel_compat (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop) :
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> well_founded R.
Proof.
  intros H x. constructor. intros y L. destruct (H y x L) as [n K _]. apply (acc_lt_rel A R F H). exists n.
  exact K.
Qed.

Lemma well_founded_inv_rel_inv_lt_rel (A : Set) (F : A -> nat -> Prop) : well_founded (inv_lt_rel A F).
Proof. apply (well_founded_inv_lt_rel_compat A _ F). trivial. Qed.

(** * Least elements *)

Definition has_unique_least_element [A : Type] (R : A -> A -> Prop) (P : A -> Prop) : Prop :=
  exists ! x : A, P x /\ (forall x' : A, P x' -> R x x').

Lemma dec_inh_nat_subset_has_unique_least_element (P : nat -> Prop) :
  (forall n : nat, P n \/ ~ P n) -> (exists n : nat, P n) -> has_unique_least_element le P.
Proof.
  intros D [n p].
  assert (K : forall k : nat, (exists m, P m /\ forall j, P j -> m <= j) \/ (forall j, P j -> k <= j)).
  { induction k as [|k [IH|IH]]; [right; auto using Nat.le_0_l|left; exact IH|].
    destruct (D k) as [q|q]; [left; exists k; auto|right]. intros j r. apply Nat.le_neq.
    split; [exact (IH j r)|]. intros ->. exact (q r). }
  destruct (K (S n)) as [[m [q L]]|L]; [|destruct (Nat.nle_succ_diag_l n (L n p))]. exists m. split; [auto|].
  intros j [r L']. apply Nat.le_antisymm; auto.
Qed.

Notation iter_nat n A f x := (nat_rect (fun _ => A) x (fun _ => f) n) (only parsing).
