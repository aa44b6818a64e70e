(** The tactics [ring] and [ring_simplify] are built in. This file exists so that scripts can load it. *)

Require Coq.Bool.Bool.
Require Coq.Setoids.Setoid.
