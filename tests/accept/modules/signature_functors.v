(* flags: --strict *)
(* A signature may have parameters, and be a field of a module. *)
Module Type Carrier. Parameter t : Set. End Carrier.
Module Type Point (X : Carrier). Parameter point : X.t. End Point.
Module N. Definition t := nat. End N.
Module B. Definition t := bool. End B.
Module Zero. Definition point := 0. End Zero.

Module Applied.
  Module P : Point N := Zero.
  Check P.point.
  (* expect: P.point : N.t *)
  Fail Module Q : Point B := Zero.
  (* because: `point` does not have the type *)
  Fail Module Q : Point := Zero.
  (* because: `Q` takes 0 modules, but its module type says that it takes 1 module *)
  Module Type Named := Point N.
  Module Q <: Named := Zero.
End Applied.

Module Dependent.
  Module Pair (X : Carrier) (P : Point X). Definition both := (P.point, P.point). End Pair.
  Module Z := Pair N Zero.
  Compute Z.both.
  (* expect: = (0, 0) *)
  Fail Module Bad := Pair B Zero.
  (* because: `point` does not have the type *)
End Dependent.

Module Partial.
  Module Type Map (X Y : Carrier). Parameter map : X.t -> Y.t. End Map.
  Module Type From_nat := Map N.
  Module Test : From_nat B. Definition map := Nat.even. End Test.
  Check Test.map.
  (* expect: Test.map : N.t -> B.t *)
End Partial.

Module In_functor.
  Module Theory (X : Carrier). Module Type Element. Parameter point : X.t. End Element. End Theory.
  Module Of_nat := Theory N.
  Module Of_bool := Theory B.
  Module P : Of_nat.Element := Zero.
  Fail Module Q : Of_bool.Element := Zero.
  (* because: `point` does not have the type *)
End In_functor.

(* A signature that is a field is met by an equivalent one only. *)
Module As_field.
  Module Type Holder. Module Type S. Parameter n : nat. End S. Declare Module M : S. End Holder.
  Module Good : Holder. Module Type S. Parameter n : nat. End S. Module M. Definition n := 1. End M. End Good.
  Module Other : Good.S. Definition n := 2. End Other.
  Module Less. Module Type S. End S. Module M. Definition n := 1. End M. End Less.
  Fail Module Bad : Holder := Less.
  (* because: The module `S` lacks `n`, which its type asks for *)
  Module More. Module Type S. Parameters n m : nat. End S. Module M. Definition n := 1. End M. End More.
  Fail Module Bad : Holder := More.
  (* because: The module type `S` differs from the one that is asked for *)
End As_field.

(* Signatures and modules do not stand for each other. *)
Module Kinds.
  Fail Module Bad := Carrier.
  (* because: `Carrier` is a module type, but a module is needed here *)
  Fail Module Type Bad := Point Carrier.
  (* because: `Carrier` is a module type, but a module is needed here *)
  Fail Module Bad : N := N.
  (* because: `N` is a module, but a module type is needed here *)
  Fail Check Carrier.t.
  (* because: Nothing named `Carrier.t` *)
  Fail Import Carrier.
  (* because: `Carrier` is a functor or a module type, so it cannot be imported *)
End Kinds.
