(** Notations for programs with specifications. *)

Require Export Coq.Program.Tactics.
Require Coq.Program.Basics.
Require Coq.Bool.Sumbool.

Declare Scope program_scope.
Delimit Scope program_scope with prg.

(** An unreachable case, and the value in a subset type. *)
Notation " ! " := (False_rect _ _) : program_scope.
Notation "` t" := (proj1_sig t) (at level 10, t at next level) : program_scope.

Notation dec := Sumbool.sumbool_of_bool.
Notation in_left := (@left _ _ _).
Notation in_right := (@right _ _ _).
