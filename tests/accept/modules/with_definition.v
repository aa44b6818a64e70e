(* flags: --strict *)
(* A with Definition clause gives a field of a signature its value. *)
Module Type Pointed. Parameter t : Set. Parameter point : t. End Pointed.
Module N. Definition t := nat. Definition point := 3. End N.

Module Revealed.
  Module M : Pointed with Definition t := nat := N.
  Compute S M.point.
  (* expect: = S M.point : nat *)
  Fail Module Bad : Pointed with Definition t := bool := N.
  (* because: `t` does not have the value *)
End Revealed.

(* A clause sees the ones before it. *)
Module Successive.
  Module M : Pointed with Definition t := nat with Definition point := 1 + 2 := N.
  Compute M.point.
  (* expect: = 3 *)
  Fail Module Type Bad := Pointed with Definition point := 3.
  (* because: `3` has the wrong type *)
End Successive.

Module Refused.
  Fail Module Type Bad := Pointed with Definition absent := 0.
  (* because: no parameter named `absent` *)
  Fail Module Type Bad := Pointed with Definition t := 0.
  (* because: given: nat wanted: Set *)
  Fail Module Type Bad := Pointed with Definition t := Set.
  (* because: given: Type wanted: Set *)
  Module Type Data. Inductive t : Set := Only. End Data.
  Fail Module Type Bad := Data with Definition t := unit.
  (* because: `t` belongs to an inductive type, so it cannot be given a value *)
End Refused.

(* A field that has a value may be given only that value. *)
Module Defined.
  Module Type Four. Definition n := 4. End Four.
  Module Type Same := Four with Definition n := 2 * 2.
  Fail Module Type Bad := Four with Definition n := 5.
  (* because: `n` has another value already *)
End Defined.

Module Nested.
  Module Type Two. Declare Module Left : Pointed. Declare Module Right : Pointed.
    Parameter f : Left.t -> Right.t.
  End Two.
  Module Type Three. Declare Module Pair : Two. End Three.
  Module Both. Module Left := N. Module Right := N. Definition f := S. End Both.
  Module M : Two with Definition Left.t := nat := Both.
  Check M.f 0.
  (* expect: : M.Right.t *)
  Fail Check (M.f 0 : nat).
  (* because: given: M.Right.t wanted: nat *)
  Module Deep : Three with Definition Pair.Right.t := nat. Module Pair := Both. End Deep.
  Check (Deep.Pair.f Deep.Pair.Left.point : nat).
End Nested.

(* A clause makes two parameters share a type. *)
Module Sharing.
  Module Both (X : Pointed) (Y : Pointed with Definition t := X.t). Definition same := X.point = Y.point. End Both.
  Module Good := Both N N.
  Compute Good.same.
  (* expect: = 3 = 3 *)
  Module B. Definition t := bool. Definition point := true. End B.
  Fail Module Bad := Both N B.
  (* because: `t` does not have the value *)
End Sharing.

Module Included.
  Module Type Positive. Include Pointed with Definition t := nat. Axiom positive : 0 < point. End Positive.
  Module Type Over (X : Pointed). Parameter copy : X.t. End Over.
  Module Type Fixed := Over N with Definition copy := 8.
  Declare Module D : Fixed.
  Compute D.copy.
  (* expect: = 8 *)
End Included.
