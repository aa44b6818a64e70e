(** Extracts [ascii] to OCaml's [char]. *)

Require Export Coq.extraction.Extraction.
Require Import Coq.Strings.Ascii.

(** The constructor packs eight booleans into a character; a [match] unpacks them. *)
Extract Inductive ascii => "char"
  [ "(fun (b0, b1, b2, b3, b4, b5, b6, b7) ->
    let digit b rest = 2 * rest + (if b then 1 else 0) in
    Char.chr (digit b0 (digit b1 (digit b2 (digit b3 (digit b4 (digit b5 (digit b6 (digit b7 0)))))))))" ]
  "(fun branch c ->
    let bit i = (Char.code c lsr i) land 1 = 1 in
    branch (bit 0) (bit 1) (bit 2) (bit 3) (bit 4) (bit 5) (bit 6) (bit 7))".

Extract Constant zero => "'\000'".
Extract Constant one => "'\001'".
Extract Constant shift => "fun b c -> Char.chr ((2 * Char.code c + (if b then 1 else 0)) land 255)".
Extract Inlined Constant ascii_dec => "(=)".
Extract Inlined Constant Ascii.eqb => "(=)".
