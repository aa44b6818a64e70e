(* flags: --strict *)
(* Which names clash, and which hide others. *)
Module Type Amount. Parameter n : nat. End Amount.
Module One. Definition n := 1. End One.
Module Two. Definition n := 2. End Two.

(* Modules and signatures share their names; terms and tactics have their own. *)
Module Clashes.
  Module A := One.
  Fail Module A := Two.
  (* because: `A` already exists *)
  Fail Module Type A := Amount.
  (* because: `A` already exists *)
  Definition A := 5.
  Ltac A := exact A.
  Compute A + A.n.
  (* expect: = 6 *)
End Clashes.

(* A module may hold one of its own name. *)
Module Nested.
  Module A. Definition n := 3. Module A. Definition n := 4. End A. Definition inner := A.n. End A.
  Compute (A.n, A.A.n, A.inner).
  (* expect: = (3, 4, 4) *)
End Nested.

(* A parameter hides a module, until the end of its functor. *)
Module Hiding.
  Module Use (One : Amount). Definition m := One.n. End Use.
  Module U := Use Two.
  Compute (U.m, One.n).
  (* expect: = (2, 1) *)
End Hiding.

(* An argument is not captured by a parameter or a field of the same name. *)
Module Capture.
  Module Minus (X Y : Amount). Definition n := X.n - Y.n. End Minus.
  Module Flip (Y X : Amount) := Minus Y X.
  Module R := Flip Two One.
  Compute R.n.
  (* expect: = 1 *)
  Module Keep (X : Amount). Module Two := One. Definition n := (X.n, Two.n). End Keep.
  Module K := Keep Two.
  Compute K.n.
  (* expect: = (2, 1) *)
End Capture.

(* An inner module may be defined from the outer one whose name it takes. *)
Module Shadowing.
  Module One. Include One. Definition m := S n. End One.
  Compute One.m.
  (* expect: = 2 *)
End Shadowing.

(* A qualified name is looked up whole, so a later module hides only the fields that it has. *)
Module Whole.
  Module Two. Definition other := 0. End Two.
  Compute Two.n.
  (* expect: = 2 *)
End Whole.

Module Local_names.
  Module M. Local Definition quiet := 7. End M.
  Module A := M.
  Import A.
  Fail Check quiet.
  (* because: Nothing named `quiet` *)
  Compute A.quiet.
  (* expect: = 7 *)
End Local_names.

Module Sections.
  Section Around.
    Fail Module A := One.
    (* because: A module cannot start inside a section *)
    Fail Module Type S := Amount.
    (* because: A module cannot start inside a section *)
  End Around.
  Module Type S. Section Inside. Variable k : nat. Parameter above : k < 9. End Inside. End S.
  Declare Module D : S.
  Check D.above.
  (* expect: : forall k : nat, k < 9 *)
End Sections.
