(* An inductive type does not fill a parameter. *)
Module Type S. Parameter t : Prop. End S.
Module A. Inductive t : Prop := a. End A.
Module B. Inductive t : Prop := . End B.
Module F (X Y : S). Definition claim := Y.t. End F.
Fail Module R := F A B.
(* because: The module type asks for a definition of `t`, not an inductive type or a constructor *)
