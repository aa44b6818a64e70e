(** Extracts [ascii] to OCaml's [char], and [string] to [char list]. *)

Require Import Coq.Strings.String.
Require Export Coq.extraction.ExtrOcamlChar.

Extract Inductive string => "char list" [ "[]" "(::)" ].
