(** The tactics [ring] and [ring_simplify] are built in. The files for each kind of number show that it is a
    semiring. *)

Require Coq.Bool.Bool.
Require Coq.Setoids.Setoid.
Require Coq.setoid_ring.Polynomial.
