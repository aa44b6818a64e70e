(** Programming with specifications. *)

Require Export Coq.Program.Utils.
Require Export Coq.Program.Wf.
Require Export Coq.Program.Equality.
Require Export Coq.Logic.ProofIrrelevance.
Require Export Coq.Program.Basics.
Require Export Coq.Program.Combinators.
Require Coq.Lists.List.
