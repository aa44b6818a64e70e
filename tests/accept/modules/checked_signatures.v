(* flags: --strict *)
(* A check with <: hides nothing and adds nothing. *)
Module Type Carrier. Parameter t : Set. End Carrier.
Module Type Pointed. Parameter t : Set. Parameter point : t. Notation origin := point. End Pointed.

Module Transparent.
  Module M <: Pointed. Definition t := nat. Definition point := 3. Definition extra := 4. End M.
  Compute M.point + M.extra.
  (* expect: = 7 : nat *)
  Fail Check M.origin.
  (* because: Nothing named `M.origin` *)
End Transparent.

Module Several.
  Module M <: Carrier <: Pointed. Definition t := bool. Definition point := true. End M.
  Module Bare. Definition t := bool. End Bare.
  Fail Module N <: Carrier <: Pointed := Bare.
  (* because: lacks `point` *)
End Several.

(* A refused end leaves the module open. *)
Module Late.
  Module M <: Pointed.
    Definition t := nat.
  Fail End M.
  (* because: lacks `point` *)
    Definition point := 0.
  End M.
End Late.

Module Of_signatures.
  Module Type Richer <: Carrier. Parameter t : Set. Parameter other : t. End Richer.
  Module Type Same <: Carrier := Pointed.
  Fail Module Type Poorer <: Pointed := Carrier.
  (* because: lacks `point` *)
End Of_signatures.

(* The signature of a functor's result may mention its parameters. *)
Module Of_functors.
  Module Lift (X : Carrier) <: Pointed with Definition t := option X.t.
    Definition t := option X.t. Definition point : t := None.
  End Lift.
  Module N. Definition t := nat. End N.
  Module L := Lift N.
  Compute L.point.
  (* expect: = None : L.t *)
  Fail Module Same (X : Carrier) <: Pointed := X.
  (* because: lacks `point` *)
End Of_functors.
