(** Positive binary numbers. *)

Require Export Coq.Numbers.BinNums.
Require Export Coq.PArith.BinPos.
Require Export Coq.PArith.Pnat.
Require Coq.micromega.ZLia.
