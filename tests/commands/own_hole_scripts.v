(* Each hole of a definition is a goal, which a script may fill. *)

Definition swap (p : nat * bool) : bool * nat := match p with (n, b) => (?flag, ?count) end. Show.
  exact b. Show.
  exact n. Show.
Defined.

Fixpoint twice (n : nat) : nat := match n with 0 => ? | S k => S (S ?) end. Show.
  - exact 0. Show.
  - exact (twice k). Show.
Defined.
