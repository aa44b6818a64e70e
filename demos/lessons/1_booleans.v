(** * Computing with booleans *)

(** [Compute] runs a program. *)
Compute negb true.

(* exercise: Show that both sides compute to the same value.
   hint: The tactic [reflexivity] computes, and compares. *)
Theorem negb_false : negb false = true.
reflexivity. Qed.
