(** * Induction

    The sum of the first [n] odd numbers: *)
Fixpoint odds (n : nat) : nat :=
  match n with
  | 0 => 0
  | S k => 2 * k + 1 + odds k
  end.

(** These look like squares. *)
Compute (odds 1, odds 2, odds 3, odds 4, odds 10).

(** No number of tests makes sure of that, but a proof does. *)
Require Import Lia.
Theorem odds_square : forall n, odds n = n * n.

(** Induction makes one goal per constructor. The line after the arrow shows what the goal computes to. *)
induction n as [|k IH].
- reflexivity.

(** For [S k] we may use [IH], the statement for [k]. Unfold [odds] once, and its left side appears. *)
- cbn [odds].
rewrite IH.

(** What is left is arithmetic. *)
lia.
Qed.

(** * A stronger statement can be easier

    The same sum as a loop, with an accumulator: *)
Fixpoint loop (n acc : nat) : nat :=
  match n with
  | 0 => acc
  | S k => loop k (2 * k + 1 + acc)
  end.

(** The obvious statement starts the loop from [0]. *)
Theorem loop_odds : forall n, loop n 0 = odds n.
induction n as [|k IH]; cbn [loop odds]. reflexivity.

(** We are stuck: [IH] speaks of the accumulator [0], and the goal of another. So claim more, for every accumulator. *)
Abort.
Theorem loop_odds : forall n acc, loop n acc = odds n + acc.
induction n as [|k IH]; intros acc; cbn [loop odds]. reflexivity.

(** Now [IH] fits. *)
rewrite IH. lia.
Qed.
