(* Propositional and first-order logic. *)
Section Propositions.
  Variables A B C D : Prop.
  Goal A /\ (B \/ C) <-> A /\ B \/ A /\ C. Proof. tauto. Qed.
  Goal ~ ~ (A \/ ~ A). Proof. tauto. Qed.
  Goal A \/ ~ A. Proof. Fail tauto. Abort.
  Goal ((A -> B) -> A) -> A. Proof. Fail tauto. Abort.
  Goal ((((A -> B) -> A) -> A) -> B) -> B. Proof. tauto. Qed.
  Goal ~ (A <-> ~ A). Proof. tauto. Qed.
  Goal (A <-> B) -> ((A <-> B) -> C) -> (True -> ~ C) -> D. Proof. tauto. Qed.
  Goal forall n : nat, (n = n -> A) -> forall m : nat, A /\ m = m. Proof. tauto. Qed.
  Goal {A} + {B} -> {B} + {A}. Proof. tauto. Qed.
  Goal forall X Y : Type, X * Y -> Y * X. Proof. tauto. Qed.

  Record triple : Prop := { one : A; two : B; three : C }.
  Goal triple -> C /\ A. Proof. Fail tauto. dtauto. Qed.

  Goal forall n, A /\ (B \/ C) -> (A -> ~ B) -> n = 1 -> C /\ 1 = n /\ n + 0 = 1.
  Proof. intuition idtac. - symmetry. exact H1. - rewrite H1. reflexivity. Qed.
  Goal forall n m, n = m /\ A -> S m = S n /\ A. Proof. intuition congruence. Qed.
  Goal forall n, A -> n <= S n /\ A. Proof. intuition. Qed.
End Propositions.

Section Quantifiers.
  Variables (X : Type) (P Q : X -> Prop) (R : X -> X -> Prop).
  Goal (exists x, P x \/ Q x) <-> (exists x, P x) \/ (exists x, Q x). Proof. firstorder. Qed.
  Goal ~ (exists x, P x) <-> forall x, ~ P x. Proof. firstorder. Qed.
  Goal (exists x, forall y, R x y) -> forall y, exists x, R x y. Proof. firstorder. Qed.
  Goal (forall y, exists x, R x y) -> exists x, forall y, R x y. Proof. Fail solve [firstorder]. Abort.
  Goal (forall x, P x <-> Q x) -> (forall x, P x) -> forall x, Q x. Proof. firstorder. Qed.
  Goal (forall x y, R x y <-> R y x) -> (forall x y z, R x y /\ R y z -> R x z) ->
    (forall x, exists y, R x y) -> forall x, R x x.
  Proof. firstorder. Qed.
  Goal ((forall x, P x) -> False) -> (forall x, Q x /\ P x) -> False. Proof. firstorder. Qed.

  Definition included (S T : X -> Prop) := forall x, S x -> T x.
  Goal forall S, included P Q -> included Q S -> included P S. Proof. firstorder. Qed.
End Quantifiers.

Lemma twice n : n = 0 \/ exists m, n = S m. Proof. destruct n; eauto. Qed.
Goal forall n, n <> 0 -> exists m, n = S m. Proof. firstorder using twice. Qed.

Require Import Classical.
Goal forall A B : Prop, ((A -> B) -> A) -> A. Proof. tauto. Qed.
