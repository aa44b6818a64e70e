(** Arithmetic by machine: [lia] decides linear statements about numbers, and [nia] tries non-linear ones. For
    [Z], [N] and [positive], load [ZArith], [NArith] or [PArith] as well. *)

Require Coq.Arith.Arith_base.
Require Coq.Setoids.Setoid.
Require Coq.micromega.NatLia.

Ltac lia := linear_arithmetic.
Ltac nia := nonlinear_arithmetic.
