(** * Ladder types

    [A ~ B] is an [A] that is represented as a [B]. A type lists its representations, from the meaning to the bits. *)
Require Import String List Calculi.Ladder. Import ListNotations.
Print BB_Bool.

(** A ladder inside an application is the same as a ladder of applications. The normal form lists the rungs. *)
Compute lnf <[ <"Seq" <"Digit" "10"> ~ "Char"> ]>.

(** A value may forget what it means, but never how it is represented. *)
Print Rules sub.
Check Sub_Drop "Seconds" "Float".
Check seconds_are_not_metres.

(** * Data as functions

    At the bottom rung is System F, where a number is its own iteration. The rules find the type of zero. *)
Infer (has_type [] <| Λ λ (#0 -> #0) => λ #0 => #0 |> ?T).

(** The evaluator adds one and one. *)
Example one_plus_one : run <| bb_add bb_one bb_one |> = Some bb_two.
reflexivity.
Qed.

(** * Morphisms

    These truth values take their branches in the other order. System F sees no difference, and would choose wrongly. *)
Print Swapped_Bool.
Print choose.
Compute type_of choose.

(** A morphism converts between two representations of the same thing. With one in scope, the checker inserts it. *)
Print unswap.
Check choose_gets_a_morphism.
Check choose_takes_the_right_branch.

(** * It is sound

    However the morphisms are inserted, the result keeps its type and never gets stuck. *)
Check soundness.
Print Assumptions soundness.
