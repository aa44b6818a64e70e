(** The theory of natural numbers, with the tactic [ring]. *)

Require Export Coq.Arith.Arith_base.
Require Export Coq.setoid_ring.ArithRing.
