(* Universes count. SPEC is contradictory: it asks for a retract of U in U. *)
Definition U := Type.
Module Type SPEC.
  Parameter t : U. Parameter down : U -> t. Parameter up : t -> U. Axiom ok : forall X, up (down X) = X.
End SPEC.
Module A.
  Definition t := U. Definition down (X : U) : t := X. Definition up (X : t) : U := X.
  Lemma ok : forall X, up (down X) = X. Proof. reflexivity. Qed.
End A.
Fail Module A' : SPEC := A.
(* because: Universe inconsistency *)
(* An inductive type is met by the same declaration only. *)
Module Type EMPTY. Variant e : Prop := . Axiom boom : e. End EMPTY.
Module B. Definition e := True. Definition boom := I. End B.
Fail Module B' : EMPTY := B.
(* because: The module type asks for an inductive type `e`, and this is none *)
Module C. Variant e : Prop := oops. Definition boom := oops. End C.
Fail Module C' : EMPTY := C.
(* because: `e` does not have the constructors that the module type asks for *)
(* Fields that come from Include of a plain module, and functors, are asked for too. *)
Module Nothing. End Nothing.
Module Ax. Axiom p : False. End Ax.
Module Type INC. Include Ax. End INC.
Fail Module D : INC := Nothing.
(* because: The module `D` lacks `p`, which its type asks for *)
Module Type E. End E.
Module Type FUN. Module F (X : E). Axiom boom : False. End F. End FUN.
Fail Module G : FUN := Nothing.
(* because: The module `G` lacks `F`, which its type asks for *)
(* Modules and module types do not stand for each other. *)
Fail Module H : Ax := Nothing.
(* because: `Ax` is a module, but a module type is needed here *)
Fail Module K := EMPTY.
(* because: `EMPTY` is a module type, but a module is needed here *)
