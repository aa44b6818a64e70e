(** The dictionary order on pairs, and the order that changes one component at a time, are well founded. *)

Require Import Coq.Relations.Relation_Operators.

Lemma wf_lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x : A, B x -> B x -> Prop) :
  well_founded leA -> (forall x : A, well_founded (leB x)) -> well_founded (lexprod A B leA leB).
Proof.
  intros WA WB [x y]. revert y. induction (WA x) as [x _ IHx]. intros y. induction (WB x y) as [y _ IHy].
  constructor. intros p L. revert IHx IHy.
  refine (match L in lexprod _ _ _ _ p q return (forall a, leA a (projT1 q) -> forall b, Acc _ (existT B a b))
    -> (forall b, leB (projT1 q) b (projT2 q) -> Acc _ (existT B (projT1 q) b)) -> Acc _ p with left_lex _ _ _
    _ a _ b _ r => fun H _ => H a r b | right_lex _ _ _ _ _ b _ r => fun _ H => H b r end).
Defined.

Lemma wf_slexprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (slexprod A B leA leB).
Proof.
  intros WA WB [x y]. revert y. induction (WA x) as [x _ IHx]. intros y. induction (WB y) as [y _ IHy].
  constructor. intros p L. inversion L; auto.
Qed.

Lemma Acc_symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A) :
  Acc leA x -> forall y : B, Acc leB y -> Acc (symprod A B leA leB) (x, y).
Proof.
  intros H. induction H as [x _ IHx]. intros y K. induction K as [y K IHy]. constructor. intros p L.
  inversion L; auto using Acc_intro.
Defined.

Lemma wf_symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (symprod A B leA leB).
Proof. intros WA WB [x y]. apply Acc_symprod; auto. Defined.
