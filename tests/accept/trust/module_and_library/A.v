(* The module L.A.B does not pass for the library L.A.B, which L.C was checked against. *)
Module B. Definition P : Prop := False. End B.
Fail Require L.C.
(* because: The library `L.A.B` cannot be loaded: a module and a library are both named `L.A.B` *)
