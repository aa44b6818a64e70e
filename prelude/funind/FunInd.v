(** This file exists so that scripts can load it. *)

Require Coq.extraction.Extraction.
