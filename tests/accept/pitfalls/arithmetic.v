(* flags: --strict *)
(* Arithmetic on numerals agrees with the definitions, at the edges too. *)

(* Subtraction stops at zero; division by zero gives zero, and leaves the whole as remainder. *)
Fail Check (eq_refl : 3 - 5 = 2).
(* because: wanted: 3 - 5 = 2 *)
Fail Check (eq_refl : Nat.modulo 7 0 = 0).
(* because: wanted: Nat.modulo 7 0 = 0 *)
Check (eq_refl : (3 - 5, Nat.div 7 0, Nat.modulo 7 0) = (0, 0, 7)).

(* The accumulators of divmod may be anything, even above the divisor. *)
Check (eq_refl : (Nat.divmod 3 1 10 5, Nat.divmod 7 1 10 5, Nat.divmod 4 0 2 0) = ((10, 2), (11, 0), (6, 0))).
Fail Check (eq_refl : Nat.divmod 3 1 10 5 = (11, 0)).
(* because: wanted: Nat.divmod 3 1 10 5 = (11, 0) *)

(* A result does not wrap around at the size of a byte or of a half word. *)
Fail Check (eq_refl true <: Nat.eqb (16 * 16) 0 = true).
(* because: given: true = true wanted: Nat.eqb (16 * 16) 0 = true *)
Fail Check (eq_refl true <: Nat.leb (256 * 256) 1 = true).
(* because: given: true = true wanted: Nat.leb (256 * 256) 1 = true *)

(* An operation takes its two arguments and leaves the others alone, also when it is stuck. *)
Check (eq_refl : (if Nat.leb 2 1 then Nat.add else Nat.sub) (2 * 5) (1 + 2) = 7).
Fail Check (fun n => eq_refl : n * 0 = 0).
(* because: wanted: n * 0 = 0 *)
Check (fun n => eq_refl : 2 + n = S (S n)).

(* The name of an operation does not give it a meaning. *)
Module Coq. Module Init. Module Nat.
  Definition add (a b : nat) := a.
End Nat. End Init. End Coq.
Import Coq.
Fail Check (eq_refl 5 <: Init.Nat.add 2 3 = 5).
(* because: given: 5 = 5 wanted: Init.Nat.add 2 3 = 5 *)
Check (eq_refl 2 <: Init.Nat.add 2 3 = 2).
