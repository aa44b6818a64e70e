(** Binary natural numbers. *)

Require Export Coq.Numbers.BinNums.
Require Export Coq.PArith.BinPos.
Require Export Coq.NArith.BinNat.
Require Export Coq.NArith.Nnat.
Require Export Coq.setoid_ring.NArithRing.
Require Coq.micromega.ZLia.
