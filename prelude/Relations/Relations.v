(** Binary relations, their properties and their closures. *)

Require Export Coq.Relations.Relation_Definitions.
Require Export Coq.Relations.Relation_Operators.
Require Export Coq.Relations.Operators_Properties.

Lemma inverse_image_of_equivalence (A B : Type) (f : A -> B) (r : relation B) :
  equivalence B r -> equivalence A (fun x y : A => r (f x) (f y)).
Proof.
  intros [Refl Trans Sym]. split; [intros x; apply Refl|intros x y z; apply Trans|intros x y; apply Sym].
Qed.

Lemma inverse_image_of_eq (A B : Type) (f : A -> B) : equivalence A (fun x y : A => f x = f y).
Proof. split; [intros x; reflexivity|intros x y z; apply eq_trans|intros x y; apply eq_sym]. Qed.
