(* flags: --strict *)
(* Import and Export act on aliases, applications and parameters as on any module. *)
Module Type Amount. Parameter n : nat. End Amount.
Module One. Definition n := 1. Notation successor := (S n). End One.
Module Two. Definition n := 2. End Two.

Module Alias.
  Module A := One.
  Import A.
  Compute successor.
  (* expect: = 2 *)
  Import Two.
  Compute (n, successor).
  (* expect: = (2, 2) *)
  Import A.
  Compute n.
  (* expect: = 1 *)
End Alias.

Module On_definition.
  Module Next (X : Amount). Definition m := S X.n. End Next.
  Module Outer. Module Import A := Next One. Module Export B := Two. Definition sum := m + n. End Outer.
  Import Outer.
  Compute (sum, n).
  (* expect: = (4, 2) *)
  Fail Check m.
  (* because: Nothing named `m` *)
End On_definition.

(* The import of a parameter ends with the functor. *)
Module Parameter_import.
  Module Use (Import X : Amount). Definition m := n + n. End Use.
  Fail Check n.
  (* because: Nothing named `n` *)
  Fail Check X.n.
  (* because: Nothing named `X.n` *)
  Module U := Use Two.
  Import U.
  Fail Check n.
  (* because: Nothing named `n` *)
  Compute m.
  (* expect: = 4 *)
End Parameter_import.

(* An exported parameter becomes an export of the argument. *)
Module Parameter_export.
  Module Use (X : Amount). Export X. End Use.
  Module U := Use Two.
  Import U.
  Compute n.
  (* expect: = 2 *)
End Parameter_export.

(* Exports follow an alias and an inclusion; a seal drops them. *)
Module Followed.
  Module Front. Export Two. End Front.
  Module Type Empty. End Empty.
  Module By_alias. Module A := Front. Import A. Check (eq_refl : n = 2). End By_alias.
  Module By_inclusion. Module A. Include Front. End A. Import A. Check (eq_refl : n = 2). End By_inclusion.
  Module By_seal.
    Module A : Empty := Front.
    Import A.
    Fail Check n.
    (* because: Nothing named `n` *)
  End By_seal.
End Followed.

(* An import shortens the names of inner modules, and does not open them. *)
Module Inner.
  Module Make (X : Amount). Module Part. Definition k := X.n. End Part. End Make.
  Module M := Make Two.
  Import M.
  Compute Part.k.
  (* expect: = 2 *)
  Fail Check k.
  (* because: Nothing named `k` *)
End Inner.

Module In_section.
  Section Local. Import Two. Definition m := n. End Local.
  Fail Check n.
  (* because: Nothing named `n` *)
End In_section.

(* A functor has no names to import, with or without its parameters written. *)
Module Functors.
  Module Next (X : Amount). Definition m := S X.n. End Next.
  Fail Module Import Written (X : Amount) := Next X.
  (* because: A functor cannot be imported *)
  Fail Module Import Unwritten := Next.
  (* because: A functor cannot be imported *)
End Functors.
