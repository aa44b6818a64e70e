(** Properties of relations, as the library on sets names them. *)

Definition Relation (U : Type) : Type := U -> U -> Prop.

Definition Reflexive (U : Type) (R : Relation U) : Prop := forall x : U, R x x.

Definition Transitive (U : Type) (R : Relation U) : Prop := forall x y z : U, R x y -> R y z -> R x z.

Definition Symmetric (U : Type) (R : Relation U) : Prop := forall x y : U, R x y -> R y x.

Definition Antisymmetric (U : Type) (R : Relation U) : Prop := forall x y : U, R x y -> R y x -> x = y.

Definition contains (U : Type) (R R' : Relation U) : Prop := forall x y : U, R' x y -> R x y.

Definition same_relation (U : Type) (R R' : Relation U) : Prop := contains U R R' /\ contains U R' R.

#[global] Hint Unfold Reflexive Transitive Antisymmetric Symmetric contains same_relation : sets.
