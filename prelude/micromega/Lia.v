(** The tactics [lia] and [nia] are built in. This file loads what scripts expect to come with them. *)

Require Coq.Arith.Arith_base.
Require Coq.Setoids.Setoid.
