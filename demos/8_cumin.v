(** * CuMin

    The core of Curry, a language that is both functional and logic. [anything T] guesses a value of the type [T]. *)
Require Import String List Calculi.CuMin. Import ListNotations.
Print half_decl.

(** Only data can be guessed, since functions cannot be enumerated. *)
Print Rules is_data_type.

(** * Running the rules

    [Infer] finds the type, and the derivation. *)
Infer Tree (has_type [] empty <{ (anything [Nat], true) }> ?T).

(** A function is used at explicit types. Those for its starred variables have to be data types. *)
Print fst_decl.
Infer (has_type examples empty <{ @"fst"[Nat; Bool] }> ?T).
Fail Infer (has_type examples empty <{ @"fst"[Nat -> Nat; Bool] }> ?T).

(** The rules also run backwards: which type must be guessed here? *)
Infer (has_type examples empty <{ anything ?A + 1 }> Nat).

(** * A checker that is proved right

    The library also has a checker, as a function. It agrees with the rules in both directions. *)
Compute check examples empty <{ @"fst"[Nat; Bool] (1, true) }>.
Check check_sound.
Check check_complete.
Print Assumptions check_complete.

(** So where the search can only report a failure, running the checker proves that there is no type. *)
Theorem no_guessed_function : forall T, ~ has_type examples empty <{ anything (Nat -> Bool) }> T.
apply untypable.
reflexivity.
Qed.
