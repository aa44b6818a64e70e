(** * And, or, not, exists

    [Prop] is the type of statements. If the goal is [Q] and [H : P -> Q], then [apply H] leaves [P] to be shown. *)

(* exercise: Work backwards from the goal.
   hint: Name everything: [intros rain wet slippery H1 H2 R.]
   hint: [apply H2.] leaves [wet]. Go on like that, and end with [exact R.] *)
Theorem chain : forall rain wet slippery : Prop, (rain -> wet) -> (wet -> slippery) -> rain -> slippery.
intros rain wet slippery H1 H2 R. apply H2. apply H1. exact R. Qed.

(** Each connective has one tactic to prove it and one to use it. [P /\ Q] is "P and Q".

    - To prove it: [split].
    - To use [H : P /\ Q]: [destruct H as [HP HQ]]. *)

(* exercise: Take the assumption apart, and build the goal.
   hint: After the [intros], [destruct H as [HP HPQ].]
   hint: [split.] leaves two goals. The first needs [apply HPQ.] *)
Theorem keep_premise : forall P Q : Prop, P /\ (P -> Q) -> Q /\ P.
intros P Q H. destruct H as [HP HPQ]. split.
- apply HPQ. exact HP.
- exact HP. Qed.

(** [P \/ Q] is "P or Q".

    - To prove it, choose a side: [left] or [right].
    - To use [H : P \/ Q], treat both cases: [destruct H as [HP | HQ]]. *)

(* exercise: Choose a side only when you know which one holds.
   hint: Destruct the "or" among the assumptions first.
   hint: If [P] holds, go [right] and apply the implication. Otherwise go [left]. *)
Theorem either_way : forall P Q R : Prop, (P -> R) -> P \/ Q -> Q \/ R.
intros P Q R F H. destruct H as [HP | HQ].
- right. apply F. exact HP.
- left. exact HQ. Qed.

(** [False] has no proof, so [destruct] on an assumption [False] closes any goal. [~ P], "not P", means [P -> False]:
    prove it with [intros], and use it with [apply]. [exfalso] turns any goal into [False]. *)

(* exercise: One of the two cases is impossible.
   hint: Destruct the "or". In the first case you have both [P] and [~ P].
   hint: There, [exfalso.] and then apply the negation. *)
Theorem ruled_out : forall P Q : Prop, P \/ Q -> ~ P -> Q.
intros P Q H N. destruct H as [HP | HQ].
- exfalso. apply N. exact HP.
- exact HQ. Qed.

(** [exists x, P x] says that some [x] fits.

    - To prove it, name one: [exists 3].
    - To use it: [destruct H as [x Hx]]. *)

(* exercise: Find the number.
   hint: Try small ones: [:eval 3 * 3 + 3].
   hint: [exists 6.] *)
Theorem riddle : exists n : nat, n * n + n = 42.
exists 6. reflexivity. Qed.

(* exercise: One counterexample refutes a [forall].
   hint: [intros] with names also opens the negation: [intros P H All.]
   hint: [destruct H as [n Hn].] Then [apply Hn.] leaves [P n]. *)
Theorem exception : forall P : nat -> Prop, (exists n, ~ P n) -> ~ (forall n, P n).
intros P H All. destruct H as [n Hn]. apply Hn. apply All. Qed.
