(* exfalso, contradiction, contradict and absurd. *)

Goal forall A : Prop, A -> ~ A -> 0 = 1 /\ 0 = 2 /\ 0 = 3 /\ 0 = 4.
Proof.
  intros A a no.
  split; [| split; [| split]].
  - exfalso.
    exact (no a).
  - contradiction.
  - contradiction no.
  - absurd A.
    + exact no.
    + exact a.
Qed.

Goal (False -> 0 = 1) /\ (Empty_set -> 0 = 1) /\ (0 <> 0 -> 0 = 1) /\ (~ True -> 0 = 1).
Proof.
  repeat split.
  all: contradiction.
Qed.

Goal forall n : nat, (forall k, k <> n) -> 0 = 1.
Proof.
  intros n H.
  Fail contradiction.
  contradiction (H n).
  reflexivity.
Qed.

(* contradict swaps the hypothesis and the goal, according to which is negated. *)
Goal forall A B : Prop, (B -> A) -> ~ A -> ~ B.
Proof.
  intros A B rule H.
  contradict H.
  exact (rule H).
Qed.

Goal forall A B : Prop, (B -> ~ A) -> A -> ~ B.
Proof.
  intros A B rule H.
  contradict H.
  exact (rule H).
Qed.

Goal forall B : Prop, 1 <> 1 -> B.
Proof.
  intros B H.
  contradict H.
  reflexivity.
Qed.

Goal forall B : Prop, 1 = 2 -> B.
Proof.
  intros B H.
  contradict H.
  discriminate.
Qed.
