(* flags: --strict *)
(* A call is checked even if reduction erases it, since conversion may compare it. *)
Definition K (a b : nat) := a.
Fail Fixpoint f (n : nat) : nat := match n with 0 => 0 | S p => K (f p) (f (S n)) end.
(* because: `S n` is not a piece *)
Fail Fixpoint f (n : nat) : nat := match n with 0 => 0 | S p => (fun _ => f p) (f n) end.
(* because: `n` is not a piece *)
Fail Fixpoint f (n : nat) : nat := match n with 0 => 0 | S p => if true then f p else f n end.
(* because: `n` is not a piece *)
