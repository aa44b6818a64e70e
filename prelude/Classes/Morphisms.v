(** Functions that respect relations. [Proper (R ==> R') f] says that [f] sends [R]-related arguments to
    [R']-related results; with such an instance, [rewrite] works under [f]. *)

Require Import Coq.Program.Basics.
Require Import Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.RelationClasses.

Class Proper {A : Type} (R : relation A) (m : A) : Prop := proper_prf : R m m.

Definition respectful {A B : Type} (R : relation A) (R' : relation B) : relation (A -> B) :=
  fun f g => forall x y : A, R x y -> R' (f x) (g y).

(** Two functions are related at every argument. *)
Definition pointwise_relation (A : Type) {B : Type} (R : relation B) : relation (A -> B) :=
  fun f g => forall a : A, R (f a) (g a).

Definition forall_relation {A : Type} {P : A -> Type} (sig : forall a : A, relation (P a)) :
    relation (forall x : A, P x) :=
  fun f g => forall a : A, sig a (f a) (g a).

Declare Scope signature_scope.
Delimit Scope signature_scope with signature.

Module ProperNotations.
  Notation "R ++> R'" := (@respectful _ _ (R%signature) (R'%signature))
    (right associativity, at level 55) : signature_scope.
  Notation "R ==> R'" := (@respectful _ _ (R%signature) (R'%signature))
    (right associativity, at level 55) : signature_scope.
  Notation "R --> R'" := (@respectful _ _ (flip (R%signature)) (R'%signature))
    (right associativity, at level 55) : signature_scope.
End ProperNotations.
Export ProperNotations.

Arguments Proper {A}%type R%signature m.
Arguments respectful {A B}%type (R R')%signature _ _.
Arguments pointwise_relation A%type {B}%type R%signature _ _.

(** * Subrelations *)

#[global] Instance subrelation_refl {A : Type} (R : relation A) : subrelation R R.
Proof. intros x y H. exact H. Qed.

#[global] Instance iff_impl_subrelation : subrelation iff impl | 2.
Proof. intros A B H. exact (proj1 H). Qed.

#[global] Instance iff_flip_impl_subrelation : subrelation iff (flip impl) | 2.
Proof. intros A B H. exact (proj2 H). Qed.

Lemma eq_subrelation {A : Type} (R : relation A) : Reflexive R -> subrelation eq R.
Proof. intros H x y E. destruct E. apply H. Qed.

Lemma subrelation_proper {A : Type} {R' : relation A} {m : A} (mor : Proper R' m) {R : relation A}
    (sub : subrelation R' R) :
  Proper R m.
Proof. exact (sub m m mor). Qed.

Lemma subrelation_respectful {A B : Type} {RA' RA : relation A} (subl : subrelation RA' RA)
    {RB RB' : relation B} (subr : subrelation RB RB') :
  subrelation (RA ==> RB)%signature (RA' ==> RB')%signature.
Proof. intros f g H x y E. exact (subr _ _ (H x y (subl x y E))). Qed.

(** * Functions that are always proper *)

Lemma proper_eq {A : Type} (x : A) : Proper eq x.
Proof. exact (eq_refl x). Qed.

Lemma reflexive_proper {A : Type} {R : relation A} {H : Reflexive R} (x : A) : Proper R x.
Proof. exact (H x). Qed.

#[global] Instance reflexive_eq_dom_reflexive {A B : Type} {R' : relation B} {H : Reflexive R'} :
  Reflexive (@eq A ==> R')%signature.
Proof. intros f x y E. destruct E. apply H. Qed.

#[global] Instance pointwise_reflexive {A B : Type} {R : relation B} {H : Reflexive R} :
  Reflexive (pointwise_relation A R) | 9.
Proof. intros f a. apply H. Qed.

#[global] Instance pointwise_symmetric {A B : Type} {R : relation B} {H : Symmetric R} :
  Symmetric (pointwise_relation A R) | 9.
Proof. intros f g E a. exact (H _ _ (E a)). Qed.

#[global] Instance pointwise_transitive {A B : Type} {R : relation B} {H : Transitive R} :
  Transitive (pointwise_relation A R) | 9.
Proof. intros f g h E E' a. exact (H _ _ _ (E a) (E' a)). Qed.

(** A transitive relation respects itself. *)
#[global] Instance trans_contra_co_morphism {A : Type} {R : relation A} (H : Transitive R) :
  Proper (R --> R ++> impl) R.
Proof. intros x x' X y y' Y xy. exact (H _ _ _ X (H _ _ _ xy Y)). Qed.

#[global] Instance PER_morphism {A : Type} {R : relation A} (H : PER R) : Proper (R ==> R ==> iff) R | 1.
Proof.
  destruct H as [s t]. intros x x' X y y' Y. split; intros E.
  - exact (t _ _ _ (s _ _ X) (t _ _ _ E Y)).
  - exact (t _ _ _ X (t _ _ _ E (s _ _ Y))).
Qed.

Lemma proper_sym_impl_iff {A : Type} {R : relation A} (Sym : Symmetric R) {f : A -> Prop}
    (Hf : Proper (R ==> impl) f) :
  Proper (R ==> iff) f.
Proof. intros x y E. exact (conj (Hf x y E) (Hf y x (Sym x y E))). Qed.

(** * Tactics *)

(** Takes arguments off both sides until the same function remains, which must respect [R] with them. *)
Local Ltac related_arguments R lhs rhs :=
  lazymatch lhs with
  | ?f ?a =>
      lazymatch rhs with
      | ?g _ =>
          let A := type of a in
          let R' := open_constr:(@respectful A _ _ R) in
          first [ related_arguments R' f g
                | constr_eq f g; let H := fresh in
                  assert (H : Proper R' f) by typeclasses eauto; apply H; clear H ]
      end
  end.

(** Like [f_equal] for any relation: from [R (f a) (f b)] to the relations that [f] needs of its arguments. *)
Ltac f_equiv :=
  lazymatch goal with
  | |- respectful _ _ _ _ => intros ? ? ?
  | |- ?R ?lhs ?rhs =>
      first [ reflexivity
            | related_arguments R lhs rhs; try reflexivity
            | lazymatch R with eq => progress f_equal end ]
  end.

(** Proves that a composition of proper functions is proper. *)
Ltac solve_proper :=
  unfold Proper;
  repeat lazymatch goal with |- respectful _ _ _ _ => intros ? ? ? | |- pointwise_relation _ _ _ _ => intro end;
  cbv beta; subst; solve [repeat first [assumption | f_equiv]].
