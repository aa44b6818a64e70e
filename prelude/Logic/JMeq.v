(** Heterogeneous equality: it may be stated between different types, but holds only within one. *)

Require Import Coq.Logic.Eqdep.

(** The elimination principles that are useful in practice are proved below. *)
Local Unset Elimination Schemes.
Inductive JMeq (A : Type) (x : A) : forall B : Type, B -> Prop := JMeq_refl : JMeq A x A x.
Local Set Elimination Schemes.
Arguments JMeq [A] x [B] _.
Arguments JMeq_refl {A x}, [A] x.
#[global] Hint Resolve JMeq_refl : core.

Definition JMeq_hom {A : Type} (x y : A) : Prop := JMeq x y.

Lemma JMeq_sym [A B : Type] [x : A] [y : B] : JMeq x y -> JMeq y x.
Proof. intros H. destruct H. apply JMeq_refl. Qed.

#[global] Hint Immediate JMeq_sym : core.

Lemma JMeq_trans [A B C : Type] [x : A] [y : B] [z : C] : JMeq x y -> JMeq y z -> JMeq x z.
Proof. intros H K. destruct K. exact H. Qed.

Lemma JMeq_eq_dep_id [A B : Type] [x : A] [y : B] : JMeq x y -> eq_dep Type (fun X : Type => X) A x B y.
Proof. intros H. destruct H. constructor. Qed.

Lemma eq_dep_id_JMeq [A B : Type] [x : A] [y : B] : eq_dep Type (fun X : Type => X) A x B y -> JMeq x y.
Proof. intros H. destruct H. apply JMeq_refl. Qed.

Lemma eq_dep_JMeq [U : Type] [P : U -> Type] [p : U] [x : P p] [q : U] [y : P q] :
  eq_dep U P p x q y -> JMeq x y.
Proof. intros H. destruct H. apply JMeq_refl. Qed.

(** This step rests on the axiom of [Logic.Eqdep]. *)
Lemma JMeq_eq [A : Type] [x y : A] : JMeq x y -> x = y.
Proof. intros H. exact (eq_dep_eq Type (fun X => X) A x y (JMeq_eq_dep_id H)). Qed.

Lemma JMeq_ind [A : Type] [x : A] (P : A -> Prop) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y H. rewrite <- (JMeq_eq H). exact p. Qed.
Arguments JMeq_ind [A] [x] P _ [y] _.

Lemma JMeq_rec [A : Type] [x : A] (P : A -> Set) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y H. rewrite <- (JMeq_eq H). exact p. Qed.
Arguments JMeq_rec [A] [x] P _ [y] _.

Lemma JMeq_rect [A : Type] [x : A] (P : A -> Type) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y H. rewrite <- (JMeq_eq H). exact p. Qed.
Arguments JMeq_rect [A] [x] P _ [y] _.

Lemma JMeq_ind_r [A : Type] [x : A] (P : A -> Prop) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y H. rewrite (JMeq_eq H). exact p. Qed.
Arguments JMeq_ind_r [A] [x] P _ [y] _.

Lemma JMeq_rec_r [A : Type] [x : A] (P : A -> Set) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y H. rewrite (JMeq_eq H). exact p. Qed.
Arguments JMeq_rec_r [A] [x] P _ [y] _.

Lemma JMeq_rect_r [A : Type] [x : A] (P : A -> Type) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y H. rewrite (JMeq_eq H). exact p. Qed.
Arguments JMeq_rect_r [A] [x] P _ [y] _.

Lemma JMeq_congr [A : Type] [x : A] [B : Type] (f : A -> B) [y : A] : JMeq x y -> f x = f y.
Proof. intros H. rewrite (JMeq_eq H). reflexivity. Qed.
