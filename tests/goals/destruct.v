(* destruct: generated names, dependent hypotheses, equations and occurrences. *)

Inductive shape := dot | line (length : nat) | box : nat -> nat -> shape | both : shape -> shape -> shape.

Goal forall (s : shape) (n : nat), s <> dot -> n = 0 -> s = s.
Proof.
  intros s n H K.
  Fail destruct s as [| a].
  destruct s.
  all: reflexivity.
Qed.

Goal forall (l : list nat) (o : option bool), l = l /\ o = o.
Proof.
  destruct l as [| x [| y rest]].
  - destruct o as [[|] |] eqn:E.
    all: split; reflexivity.
  - intro o.
    destruct o eqn:?.
    all: split; reflexivity.
  - split; reflexivity.
Qed.

(* A compound term is replaced in the hypotheses too. *)
Goal forall n, Nat.eqb n 2 = true -> (if Nat.eqb n 2 then 1 else 0) = 1.
Proof.
  intros n H.
  destruct (Nat.eqb n 2) eqn:test.
  - reflexivity.
  - discriminate.
Qed.

Goal forall (a b : bool) (n : nat), orb a b = orb b a.
Proof.
  intros a b n.
  destruct a, b eqn:E, n as [| k].
  all: reflexivity.
Qed.

Goal forall A B : Prop, A \/ B -> A /\ True -> (exists n : nat, n > 0) -> A.
Proof.
  intros A B.
  destruct 2.
  intro some.
  destruct some, H.
  all: assumption.
Qed.

(* The premises of the term become goals. *)
Goal forall A B C : Prop, (A -> B \/ C) -> A -> C \/ B.
Proof.
  intros A B C rule a.
  Fail destruct rule with 1.
  destruct rule as [b | c].
  - exact a.
  - right; exact b.
  - left; exact c.
Qed.

Goal forall P : nat -> Prop, (forall n, exists m, P (n + m)) -> exists k, P k.
Proof.
  intros P H.
  Fail destruct H.
  destruct H with (n := 1) as [a Ha].
  edestruct H as [b Hb].
  exists (2 + b).
  exact Hb.
Qed.

Goal forall n : nat, n = n -> n + n = n + n.
Proof.
  intros n H.
  destruct n in |- * at 1 3.
  - destruct (0 + _).
    all: reflexivity.
  - reflexivity.
Qed.

(* The indices of the type are abstracted. *)
Goal forall a b c, a <= b -> b = c -> a <= c.
Proof.
  intros a b c H E.
  destruct E.
  destruct H.
  - constructor.
  - constructor.
    assumption.
Qed.

Goal forall A B : Prop, A \/ B -> (nat -> nat) -> bool.
Proof.
  intros A B H f.
  Fail destruct H.
  Fail destruct A.
  destruct (f 0) using nat_rec.
  all: exact true.
Qed.
