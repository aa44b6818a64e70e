(** The tactics [dependent destruction] and [dependent induction] are built in. This file provides the
    equalities that they rest on. *)

Require Export Coq.Logic.JMeq.
Require Export Coq.Logic.Eqdep.
Require Export Coq.Program.Tactics.

Notation " x ~= y " := (@JMeq _ x _ y) (at level 70, no associativity).

(** Marks where the hypotheses that a tactic introduced end. *)
Definition block {A : Type} (a : A) : A := a.

(** * Simplifying an equation in front of a goal *)

Lemma solution_left (A : Type) (B : A -> Type) (t : A) : B t -> forall x : A, x = t -> B x.
Proof. intros H x E. destruct E. exact H. Defined.

Lemma solution_right (A : Type) (B : A -> Type) (t : A) : B t -> forall x : A, t = x -> B x.
Proof. intros H x E. destruct E. exact H. Defined.

Lemma deletion (A B : Type) (t : A) : B -> t = t -> B.
Proof. trivial. Qed.

Lemma simplification_heq (A B : Type) (x y : A) : (x = y -> B) -> x ~= y -> B.
Proof. intros H E. exact (H (JMeq_eq E)). Qed.

Lemma simplification_existT2 (A : Type) (P : A -> Type) (B : Type) (p : A) (x y : P p) :
  (x = y -> B) -> existT P p x = existT P p y -> B.
Proof. intros H E. exact (H (inj_pair2 _ _ _ _ _ E)). Qed.

Lemma simplification_K (A : Type) (x : A) (B : x = x -> Type) : B eq_refl -> forall p : x = x, B p.
Proof. intros H p. rewrite (UIP_refl _ _ p). exact H. Defined.

Ltac simpl_one_JMeq := match goal with H : @JMeq ?A _ ?A _ |- _ => apply JMeq_eq in H end.
Ltac simpl_JMeq := repeat simpl_one_JMeq.
Ltac simpl_existT := match goal with H : existT _ ?x _ = existT _ ?x _ |- _ => apply inj_pair2 in H end.
Ltac simpl_existTs := repeat simpl_existT.
