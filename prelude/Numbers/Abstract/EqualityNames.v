(** The names under which a number module offers equality. They hide those of [Logic], so they come last. *)

Require Import Coq.Classes.RelationClasses.

Module Type Carrier.
Parameter Inline t : Set.
End Carrier.

Module EqualityNames (Import O : Carrier).
Definition eq := @Logic.eq t.
Definition eq_refl : Reflexive (@Logic.eq t) := @Logic.eq_refl t.
Definition eq_sym : Symmetric (@Logic.eq t) := @Logic.eq_sym t.
Definition eq_trans : Transitive (@Logic.eq t) := @Logic.eq_trans t.
Arguments eq_sym [x y] _.
Arguments eq_trans [x y z] _ _.
End EqualityNames.
