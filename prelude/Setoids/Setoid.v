(** Rewriting with relations other than equality, such as [<->]. The tactics are built in; this file loads the
    instances that they use. *)

Require Export Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.RelationClasses.
Require Coq.Classes.Morphisms.
Require Export Coq.Classes.Morphisms_Prop.
Require Export Coq.Classes.SetoidTactics.
Export Coq.Classes.Morphisms.ProperNotations.

Definition Setoid_Theory := @Equivalence.
Definition Build_Setoid_Theory := @Build_Equivalence.

Lemma Seq_refl (A : Type) (Aeq : relation A) : Setoid_Theory A Aeq -> forall x : A, Aeq x x.
Proof. intros [r s t]. assumption. Defined.

Lemma Seq_sym (A : Type) (Aeq : relation A) : Setoid_Theory A Aeq -> forall x y : A, Aeq x y -> Aeq y x.
Proof. intros [r s t]. assumption. Defined.

Lemma Seq_trans (A : Type) (Aeq : relation A) :
  Setoid_Theory A Aeq -> forall x y z : A, Aeq x y -> Aeq y z -> Aeq x z.
Proof. intros [r s t]. assumption. Defined.
