(** [ring] on natural numbers is built in. This file loads the facts that it rests on. *)

Require Coq.Arith.Mult.
Require Export Coq.setoid_ring.Ring.
