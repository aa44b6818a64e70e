(** [ring] on integers is built in. This file loads the facts that it rests on. *)

Require Coq.ZArith.ZArith_base.
Require Export Coq.setoid_ring.Ring.
