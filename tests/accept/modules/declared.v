(* flags: --strict *)
(* Declare Module assumes a module of a signature. *)
Module Type Amount. Parameter n : nat. Definition twice := n + n. Notation value := n. End Amount.

Module Assumed.
  Declare Module A : Amount.
  Declare Module B : Amount.
  Check (eq_refl : A.twice = A.value + A.n).
  Fail Check (eq_refl : A.n = B.n).
  (* because: wanted: A.n = B.n *)
  Fail Declare Module A : Amount.
  (* because: `A` already exists *)
End Assumed.

Module Imported.
  Declare Module Import A : Amount.
  Check twice.
  (* expect: twice : nat *)
End Imported.

Module Exported.
  Module Type Outer. Declare Module Export Inner : Amount. Parameter bound : n < 5. End Outer.
  Declare Module M : Outer.
  Import M.
  Check (bound : Inner.n < 5).
  Check (eq_refl : n = M.Inner.n).
End Exported.

Module Functor.
  Declare Module Next (X : Amount) : Amount with Definition n := S X.n.
  Declare Module Start : Amount with Definition n := 1.
  Module Two := Next Start.
  Compute Two.twice.
  (* expect: = 4 *)
End Functor.

(* A module that a signature defines is known in full. *)
Module Manifest.
  Module One. Definition n := 1. End One.
  Module Type Fixed. Module Inner := One. End Fixed.
  Declare Module D : Fixed.
  Compute D.Inner.n.
  (* expect: = 1 *)
  Module Other. Module Inner. Definition n := 2. End Inner. End Other.
  Fail Module Bad : Fixed := Other.
  (* because: `Inner.n` does not have the value that the module type asks for *)
End Manifest.
