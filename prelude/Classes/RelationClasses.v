(** The properties of relations as type classes. The tactics [reflexivity], [symmetry] and [transitivity] work
    on every relation that has an instance of the matching class. *)

Require Import Coq.Program.Basics.
Require Import Coq.Relations.Relation_Definitions.

(** * The classes *)

Class Reflexive {A : Type} (R : relation A) : Prop := reflexivity : forall x : A, R x x.

Definition complement {A : Type} (R : relation A) : relation A := fun x y => R x y -> False.

Class Irreflexive {A : Type} (R : relation A) : Prop := irreflexivity : Reflexive (complement R).
Class Symmetric {A : Type} (R : relation A) : Prop := symmetry : forall x y : A, R x y -> R y x.
Class Asymmetric {A : Type} (R : relation A) : Prop := asymmetry : forall x y : A, R x y -> R y x -> False.
Class Transitive {A : Type} (R : relation A) : Prop :=
  transitivity : forall x y z : A, R x y -> R y z -> R x z.
Arguments symmetry {A R Symmetric} [x y] _.
Arguments asymmetry {A R Asymmetric} [x y] _ _.
Arguments transitivity {A R Transitive} [x y z] _ _.
Arguments irreflexivity {A R Irreflexive} [x] _.

#[global] Hint Unfold Reflexive Symmetric Transitive : core.

Class PreOrder {A : Type} (R : relation A) : Prop := {
  PreOrder_Reflexive : Reflexive R;
  PreOrder_Transitive : Transitive R }.
#[global] Existing Instance PreOrder_Reflexive | 2.
#[global] Existing Instance PreOrder_Transitive | 2.

Class StrictOrder {A : Type} (R : relation A) : Prop := {
  StrictOrder_Irreflexive : Irreflexive R;
  StrictOrder_Transitive : Transitive R }.
#[global] Existing Instance StrictOrder_Irreflexive.
#[global] Existing Instance StrictOrder_Transitive.

(** A partial equivalence relation need not be reflexive. *)
Class PER {A : Type} (R : relation A) : Prop := {
  PER_Symmetric : Symmetric R;
  PER_Transitive : Transitive R }.
#[global] Existing Instance PER_Symmetric | 3.
#[global] Existing Instance PER_Transitive | 3.

Class Equivalence {A : Type} (R : relation A) : Prop := {
  Equivalence_Reflexive : Reflexive R;
  Equivalence_Symmetric : Symmetric R;
  Equivalence_Transitive : Transitive R }.
#[global] Existing Instance Equivalence_Reflexive.
#[global] Existing Instance Equivalence_Symmetric.
#[global] Existing Instance Equivalence_Transitive.

Class Antisymmetric (A : Type) (eqA : relation A) {equ : Equivalence eqA} (R : relation A) : Prop :=
  antisymmetry : forall {x y : A}, R x y -> R y x -> eqA x y.

Class subrelation {A : Type} (R R' : relation A) : Prop := is_subrelation : forall {x y : A}, R x y -> R' x y.

(** Marks the relations that [rewrite] may use. *)
Class RewriteRelation {A : Type} (RA : relation A) : Prop := {}.

Arguments Build_PreOrder {A} R _ _.
Arguments Build_StrictOrder {A} R _ _.
Arguments Build_PER {A} R _ _.
Arguments Build_Equivalence {A} R _ _ _.
Arguments Build_RewriteRelation {A} RA.

#[global] Instance StrictOrder_Asymmetric {A : Type} {R : relation A} (H : StrictOrder R) : Asymmetric R.
Proof.
  intros x y xy yx. exact (@StrictOrder_Irreflexive A R H x (@StrictOrder_Transitive A R H x y x xy yx)).
Qed.

#[global] Instance Equivalence_PER {A : Type} {R : relation A} (E : Equivalence R) : PER R | 10.
Proof. destruct E as [r s t]. split; assumption. Qed.

#[global] Instance Equivalence_PreOrder {A : Type} {R : relation A} (E : Equivalence R) : PreOrder R | 10.
Proof. destruct E as [r s t]. split; assumption. Qed.

(** * Converses and complements *)

Lemma flip_Reflexive {A : Type} {R : relation A} {H : Reflexive R} : Reflexive (flip R).
Proof. exact H. Qed.

Lemma flip_Irreflexive {A : Type} {R : relation A} (H : Irreflexive R) : Irreflexive (flip R).
Proof. exact H. Qed.

Lemma flip_Symmetric {A : Type} {R : relation A} (H : Symmetric R) : Symmetric (flip R).
Proof. intros x y. exact (H y x). Qed.

Lemma flip_Asymmetric {A : Type} {R : relation A} (H : Asymmetric R) : Asymmetric (flip R).
Proof. intros x y. exact (H y x). Qed.

Lemma flip_Transitive {A : Type} {R : relation A} (H : Transitive R) : Transitive (flip R).
Proof. intros x y z yx zy. exact (H z y x zy yx). Qed.

Lemma flip_PreOrder {A : Type} {R : relation A} (H : PreOrder R) : PreOrder (flip R).
Proof. destruct H as [r t]. split; [exact r|exact (@flip_Transitive A R t)]. Qed.

Lemma flip_StrictOrder {A : Type} {R : relation A} (H : StrictOrder R) : StrictOrder (flip R).
Proof. destruct H as [r t]. split; [exact r|exact (@flip_Transitive A R t)]. Qed.

Lemma flip_Equivalence {A : Type} {R : relation A} (H : Equivalence R) : Equivalence (flip R).
Proof.
  destruct H as [r s t]. split; [exact r|exact (@flip_Symmetric A R s)|exact (@flip_Transitive A R t)].
Qed.

Lemma complement_Symmetric {A : Type} {R : relation A} (H : Symmetric R) : Symmetric (complement R).
Proof. intros x y N yx. exact (N (H y x yx)). Qed.

Lemma complement_Irreflexive {A : Type} {R : relation A} (H : Reflexive R) : Irreflexive (complement R).
Proof. intros x N. exact (N (H x)). Qed.

Lemma subrelation_symmetric {A : Type} (R : relation A) (H : Symmetric R) : subrelation (flip R) R.
Proof. intros x y. exact (H y x). Qed.

(** These hints fire only on a relation that is written with [flip], so that the search ends. *)
#[global] Hint Extern 1 (Reflexive (flip _)) => apply @flip_Reflexive : typeclass_instances.
#[global] Hint Extern 3 (Symmetric (flip _)) => apply @flip_Symmetric : typeclass_instances.
#[global] Hint Extern 3 (Transitive (flip _)) => apply @flip_Transitive : typeclass_instances.

(** * Equality, implication and equivalence *)

#[global] Instance eq_Reflexive {A : Type} : Reflexive (@eq A).
Proof. exact (@eq_refl A). Defined.

#[global] Instance eq_Symmetric {A : Type} : Symmetric (@eq A).
Proof. exact (@eq_sym A). Defined.

#[global] Instance eq_Transitive {A : Type} : Transitive (@eq A).
Proof. exact (@eq_trans A). Defined.

#[global] Instance eq_equivalence {A : Type} : Equivalence (@eq A) | 10.
Proof. split; [exact eq_Reflexive|exact eq_Symmetric|exact eq_Transitive]. Defined.

#[global] Instance neq_Symmetric {A : Type} : Symmetric (fun x y : A => x <> y).
Proof. exact (@not_eq_sym A). Qed.

#[global] Instance impl_Reflexive : Reflexive impl.
Proof. intros A a. exact a. Defined.

#[global] Instance impl_Transitive : Transitive impl.
Proof. intros A B C f g a. exact (g (f a)). Defined.

#[global] Instance iff_Reflexive : Reflexive iff.
Proof. exact iff_refl. Defined.

#[global] Instance iff_Symmetric : Symmetric iff.
Proof. exact iff_sym. Defined.

#[global] Instance iff_Transitive : Transitive iff.
Proof. exact iff_trans. Defined.

#[global] Instance iff_equivalence : Equivalence iff.
Proof. split; [exact iff_refl|exact iff_sym|exact iff_trans]. Defined.

#[global] Instance impl_rewrite_relation : RewriteRelation impl | 3 := Build_RewriteRelation impl.
#[global] Instance iff_rewrite_relation : RewriteRelation iff | 2 := Build_RewriteRelation iff.

(** * Operations on relations *)

Definition relation_equivalence {A : Type} : relation (relation A) :=
  fun R R' => forall x y : A, R x y <-> R' x y.

Definition relation_conjunction {A : Type} (R R' : relation A) : relation A := fun x y => R x y /\ R' x y.
Definition relation_disjunction {A : Type} (R R' : relation A) : relation A := fun x y => R x y \/ R' x y.

#[global] Instance relation_equivalence_equivalence {A : Type} : Equivalence (@relation_equivalence A).
Proof.
  split.
  - intros R x y. apply iff_refl.
  - intros R R' H x y. exact (iff_sym (H x y)).
  - intros R R' R'' H H' x y. exact (iff_trans (H x y) (H' x y)).
Qed.

(** A preorder that is antisymmetric up to [eqA]. *)
Class PartialOrder {A : Type} (eqA : relation A) {equ : Equivalence eqA} (R : relation A)
    {preo : PreOrder R} : Prop :=
  partial_order_equivalence : relation_equivalence eqA (relation_conjunction R (flip R)).
