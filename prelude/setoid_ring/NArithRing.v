(** [ring] on binary natural numbers is built in. This file loads the facts that it rests on. *)

Require Coq.setoid_ring.NSemiring.
Require Export Coq.setoid_ring.Ring.
