(* The answer needs nothing of `ack 5 5`, so native arithmetic must not wait for it. *)
Fixpoint ack (n : nat) : nat -> nat :=
  match n with 0 => S | S p => fix a m := match m with 0 => ack p 1 | S q => ack p (a q) end end.
Definition f : Nat.leb 1 (1 + ack 5 5) = true := eq_refl.
