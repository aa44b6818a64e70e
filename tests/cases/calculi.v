(* The main theorems of the calculi need no axiom. *)
Require Calculi.CuMin Calculi.Ladder.

Print Assumptions CuMin.check_sound.
Print Assumptions CuMin.check_complete.
Print Assumptions CuMin.type_unique.
Print Assumptions Ladder.check_sound.
Print Assumptions Ladder.preservation.
Print Assumptions Ladder.progress.
Print Assumptions Ladder.soundness.

(* Rules still run outside their library, with its modes, and what it has derived is kept. *)
Require Import Calculi.Imperative.
Infer (converts standard "x" (Ref Int) ?e ?T).
Check comparison_resolved.
Print Assumptions sample_checked.
