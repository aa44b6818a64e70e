(** [ring] on integers is built in. This file loads the facts that it rests on. *)

Require Coq.ZArith.ZArith_base.
Require Coq.setoid_ring.ZSemiring.
Require Export Coq.setoid_ring.Ring.
