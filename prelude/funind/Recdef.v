(** What definitions by a measure rest on. *)

Require Export Coq.funind.FunInd.
Require Coq.Arith.Arith_base.
