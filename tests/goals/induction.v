(* induction: the names and generality of the hypotheses, and other principles. *)

Inductive tree (A : Type) := leaf | node : tree A -> A -> tree A -> tree A.
Inductive ordinal := zero | limit (f : nat -> ordinal).
Inductive even : nat -> Prop := even_0 : even 0 | even_SS n : even n -> even (S (S n)).

Goal forall n m : nat, n + S m = S (n + m).
Proof.
  induction n.
  - reflexivity.
  - intro m.
    simpl.
    rewrite IHn.
    reflexivity.
Qed.

Goal forall (A : Type) (t : tree A), t = t.
Proof.
  intros A t.
  induction t.
  - reflexivity.
  - induction t1 as [| l IHl x r _].
    all: reflexivity.
Qed.

Goal forall o : ordinal, o = o.
Proof.
  induction o.
  all: reflexivity.
Qed.

(* A hypothesis about the variable enters the induction hypothesis. *)
Goal forall n m : nat, n > 0 -> m > 0 -> n = n.
Proof.
  intros n m Hn Hm.
  induction n as [| k IH].
  all: reflexivity.
Qed.

Goal forall n m : nat, m > 0 -> n + m = n + m.
Proof.
  intros n m Hm.
  induction n in m, Hm |- *.
  all: reflexivity.
Qed.

Goal forall n m, even n -> even m -> even (n + m).
Proof.
  induction 1.
  - trivial.
  - intro Hm.
    apply even_SS, IHeven, Hm.
Qed.

Goal forall n, even (S n) -> n <> 0.
Proof.
  intros n H.
  remember (S n) as k eqn:E.
  induction H as [| j Hj IH].
  - discriminate.
  - congruence.
Qed.

Goal forall a b : nat, a + b = a + b.
Proof.
  intros a b.
  induction (a + b) eqn:E.
  all: reflexivity.
Qed.

Lemma by_two (P : nat -> Prop) : P 0 -> P 1 -> (forall n, P n -> P (S (S n))) -> forall n, P n.
Proof.
  intros P0 P1 step n.
  enough (P n /\ P (S n)) by tauto.
  induction n as [| n [now next]].
  all: auto.
Qed.

Goal forall n, even n \/ even (S n).
Proof.
  induction n using by_two.
  - left; constructor.
  - right; repeat constructor.
  - destruct IHn; [left | right]; constructor; assumption.
Qed.

Goal (forall n, even (n * 2)) -> True.
Proof.
  intro H.
  Fail induction H.
  einduction H.
  all: exact I.
  Unshelve.
  exact 0.
Qed.
