(* Program definitions and the commands for their obligations. *)
Require Import Program Arith Lia.

Program Definition above (n : nat) : {k | k > n} := S n.
Check above.
Compute proj1_sig (above 2).

#[local] Obligation Tactic := idtac.

Program Definition bounds (n : nat) : {k | k <= n} * {k | n <= k} := (0, S n).
Obligations.
Fail Check bounds.
Obligation 2 of bounds.
  intro n. simpl. lia.
Qed.
Next Obligation of bounds with lia.
  intro n. simpl...
Qed.
Check bounds_obligation_1.
Compute proj1_sig (snd (bounds 3)).

Program Definition nonzero : {k | k <> 0} := 4.
Solve Obligations with discriminate.
Check nonzero.

Program Definition small : {k | k < 9} := 4.
Solve Obligations of small with simpl; lia.
Check small.

Program Definition unproved : {k | k < 0} := 0.
Admit Obligations.
Print Assumptions unproved.

Program Fixpoint steps (n : nat) {measure n} : nat :=
  match n with 0 => 0 | S k => S (steps (k - 1)) end.
Next Obligation. intros. lia. Qed.
Next Obligation. apply measure_wf, lt_wf. Defined.
Check steps.

Program Fixpoint down (n : nat) {wf lt n} : nat :=
  match n with 0 => 0 | S k => down (k - 2) end.
Next Obligation. intros. lia. Qed.
Next Obligation. apply measure_wf, lt_wf. Defined.
Check down.

Class Positive := { number : nat; is_positive : number > 0 }.
#[local] Program Instance one : Positive := { number := 1 }.
Next Obligation. constructor. Qed.
Compute number.
