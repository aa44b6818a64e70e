(* The time for a refusal does not double with each level of nesting. *)
Fail Fixpoint f (n : nat) : nat := id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (id (f n)))))))))))))))))))))))))))))))))))))))).
(* because: `n` is not a piece *)
