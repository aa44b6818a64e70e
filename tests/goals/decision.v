(* tauto, intuition, firstorder, congruence and decide equality. *)

Goal forall A B C : Prop, (A \/ B -> C) <-> (A -> C) /\ (B -> C).
Proof.
  tauto.
Qed.

Goal forall A : Prop, ~ ~ (A \/ ~ A).
Proof.
  intro A.
  Fail assert (A \/ ~ A) by tauto.
  dtauto.
Qed.

(* intuition leaves what its tactic does not close, with the context taken apart. *)
Goal forall (A B : Prop) (n : nat), A /\ (B \/ n = 0) -> (A -> n = 1) -> A /\ n = 2.
Proof.
  intuition.
Abort.

Goal forall (A B : Prop) (n : nat), (A <-> B) -> ~ A \/ n = 0 -> B -> S n = 1.
Proof.
  intros A B n same cases b.
  intuition idtac.
  Fail intuition fail.
  intuition congruence.
Qed.

Record both (A B : Prop) : Prop := { one : A; two : B }.

Goal forall A B : Prop, both A B -> both B A.
Proof.
  dintuition.
Qed.

Goal forall P Q : nat -> Prop, (forall n, P n -> Q n) -> (exists n, P n) -> exists n, Q n.
Proof.
  firstorder.
Qed.

Goal forall P : nat -> Prop, (forall n, n <= S n -> P n) -> P 3.
Proof.
  firstorder auto.
Qed.

Parameter marked : nat -> Prop.
Axiom all_marked : forall n, marked n.

Goal marked 1 /\ marked 2.
Proof.
  firstorder using all_marked.
Qed.

#[local] Hint Resolve all_marked : marks.

Goal marked 1 /\ marked 2.
Proof.
  firstorder with marks.
Qed.

Goal forall (f : nat -> nat) a b c, f a = b -> Some a = Some c -> f c = b /\ (S b = 0 -> False) /\ (f c <> b -> a = 7).
Proof.
  intros f a b c H K.
  Fail assert (a = b) by congruence.
  repeat split.
  - congruence.
  - congruence 10.
  - congruence with (f a).
Qed.

Inductive token := blank | number (n : nat) | pair (a b : token).

Goal forall a b : token, {a = b} + {a <> b}.
Proof.
  decide equality.
  decide equality.
Qed.

Goal forall a b : option bool, a = b \/ a <> b.
Proof.
  intros a b.
  decide equality.
  decide equality.
Qed.
