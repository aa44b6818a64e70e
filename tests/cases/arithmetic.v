(* Machine arithmetic agrees with the equations, which a partial `cbv` follows step by step. *)
Require Import Arith List.
Import ListNotations.

Definition table {A} (f : nat -> nat -> A) := flat_map (fun a => map (f a) [0; 1; 2; 3; 7]) [0; 1; 2; 5; 7; 9].
Ltac agree f := let slow := eval cbv beta iota delta in (table f) in exact (eq_refl : table f = slow).

Definition checks := (
  ltac:(agree Nat.add), ltac:(agree Nat.sub), ltac:(agree Nat.mul), ltac:(agree Nat.leb), ltac:(agree Nat.eqb),
  ltac:(agree (fun a b => Nat.divmod a b 1 0)), ltac:(agree (fun a b => Nat.divmod a b 0 4))).

Compute 1000 * 1000 * 1000 mod 999.
Compute fun n => 2 * n + 1.
