(** * A first proof

    A theorem is a statement with a name. bantam answers with the goal: what is left to show. *)
Theorem and_swap : forall P Q : Prop, P /\ Q -> Q /\ P.

(** Tactics work on the goal. [intros] says "assume": what we have stands above the line, what we want below it. *)
intros P Q H.

(** Knowing "P and Q" is knowing each of them. *)
destruct H as [HP HQ].

(** To prove "Q and P", prove one half at a time. *)
split.

(** A bullet starts the proof of one goal. This one is an assumption. *)
- exact HQ.

(** When in doubt, ask. Every hint has been tried and works. *)
-
:hint
exact HP.

(** The tactics have written a program, which takes a pair of proofs and swaps them. *)
:term

(** [Qed] hands that program to the kernel, which checks it from scratch. *)
Qed.

(** Not everything that can be stated is true. Before a long proof, look for a counterexample. *)
Theorem sub_add : forall a b : nat, a - b + b = a.
:refute

(** Subtraction on natural numbers stops at zero. *)
Abort.
