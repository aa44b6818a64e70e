(** Putting one well-founded order after another gives a well-founded order. *)

Require Import Coq.Relations.Relation_Operators.

Lemma acc_A_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A) :
  Acc leA x -> Acc (le_AsB A B leA leB) (inl x).
Proof. intros H. induction H as [x _ IH]. constructor. intros y L. inversion L. auto. Qed.

Lemma acc_B_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> forall x : B, Acc leB x -> Acc (le_AsB A B leA leB) (inr x).
Proof. intros W x H. induction H as [x _ IH]. constructor. intros y L. inversion L; auto using acc_A_sum. Qed.

Lemma wf_disjoint_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (le_AsB A B leA leB).
Proof. intros WA WB [a|b]; auto using acc_A_sum, acc_B_sum. Qed.
