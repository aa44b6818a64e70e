(** [ring] on natural numbers is built in. This file loads the facts that it rests on. *)

Require Coq.Arith.Mult.
Require Coq.setoid_ring.NatSemiring.
Require Export Coq.setoid_ring.Ring.
