(** The axiom that a uniquely described object can be used in programs. *)

Axiom constructive_definite_description :
  forall (A : Type) (P : A -> Prop), (exists ! x : A, P x) -> {x : A | P x}.
Arguments constructive_definite_description [A] P _.
