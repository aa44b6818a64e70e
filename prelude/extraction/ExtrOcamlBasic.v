(** Extracts the basic types to their OCaml counterparts. *)

Require Export Coq.extraction.Extraction.

Extract Inductive bool => "bool" [ "true" "false" ].
Extract Inductive option => "option" [ "Some" "None" ].
Extract Inductive unit => "unit" [ "()" ].
Extract Inductive list => "list" [ "[]" "( :: )" ].
Extract Inductive prod => "( * )" [ "" ].

(** A decision is a boolean once its proof is erased. *)
Extract Inductive sumbool => "bool" [ "true" "false" ].
Extract Inductive sumor => "option" [ "Some" "None" ].

(** These evaluate their second argument only when it is needed. *)
Extract Inlined Constant andb => "(&&)".
Extract Inlined Constant orb => "(||)".
