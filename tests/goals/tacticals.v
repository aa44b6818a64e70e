(* Sequences, dispatch, repetition, choice and failure levels. *)

Goal (1 = 1 /\ 2 = 2) /\ (True \/ False) /\ 3 = 3.
Proof.
  Fail split; [idtac].
  split; [split | split; [left |]].
  all: [> reflexivity | | exact I | symmetry].
  all: [> idtac | reflexivity ..].
  reflexivity.
Qed.

Goal forall a b c : nat, a = a /\ b = b /\ c = c /\ True.
Proof.
  Fail do 4 intro.
  do 2 intro.
  do 0 fail.
  repeat intro.
  repeat apply conj; [clear b | clear a .. | clear].
  all: try exact I.
  all: reflexivity.
Qed.

Goal True /\ (0 = 0 \/ False) /\ 1 = 2.
Proof.
  try left.
  Fail first [left | right].
  first [left | split | fail 1].
  solve [idtac | exact I].
  Fail solve [split].
  Fail progress simpl.
  progress split.
  simpl || left.
  tryif split then idtac else fail.
  tryif reflexivity then fail else symmetry.
Abort.

(* Only a sum is tried again when what follows fails. *)
Goal False \/ True.
Proof.
  Fail (left || right); exact I.
  Fail first [left | right]; exact I.
  Fail once (left + right); exact I.
  Fail exactly_once (left + right).
  (left + right); exact I.
Qed.

Goal True /\ True.
Proof.
  try fail.
  Fail try fail 1 "through one".
  try (try fail 1).
  Fail first [fail 1 | idtac].
  Fail repeat fail 1.
  exactly_once split.
  Fail exact I; gfail.
  exact I; fail.
  timeout 60 (exact I).
Qed.

Goal forall n : nat, n = n /\ n <= n.
Proof.
  intro n.
  Fail abstract split.
  split.
  - abstract reflexivity.
  - abstract constructor.
Qed.

Goal forall A : Prop, A -> A /\ (A /\ 0 = 0 + 0).
Proof with try assumption.
  intros A a.
  split...
  split...
  reflexivity.
Qed.
