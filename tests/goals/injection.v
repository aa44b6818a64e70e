(* injection, discriminate and simplify_eq. *)

Goal forall a b c d : nat, (a, S b) = (c, S d) -> b = d.
Proof.
  intros a b c d H.
  Fail discriminate H.
  injection H.
  intros second _.
  exact second.
Qed.

Goal forall (a b : nat) (l k : list nat), cons a l = cons b k -> a > 0 -> b > 0.
Proof.
  intros a b l k H positive.
  Fail injection positive.
  injection H as -> tails.
  exact positive.
Qed.

Goal forall a b c d : nat, Some (a, b) = Some (c, d) -> S a = S d -> a = c.
Proof.
  intros a b c d H K.
  injection H as.
  injection K as [= E].
  assumption.
Qed.

(* With no argument, the goal is a negated equation. *)
Goal forall a b : nat, a <> b -> S a <> S b.
Proof.
  intros a b different.
  injection.
  exact different.
Qed.

Goal forall a b : nat, S (S a) = S (S b) -> a = b.
Proof.
  injection 1.
  trivial.
Qed.

Goal forall a b : nat, 1 + a = 1 + b -> a = b.
Proof.
  intros a b H.
  simple injection H.
  trivial.
Qed.

Goal forall f : nat -> nat, (forall n, S (f n) = S n) -> f 2 = 2 /\ f 3 = 3.
Proof.
  intros f H.
  split.
  - injection H with (n := 2).
    trivial.
  - einjection H.
    intro E; exact E.
Qed.

Goal forall n, (Some (S n) <> Some 0) /\ (true = false -> False) /\ (1 + n = 0 -> False) /\ (nil = cons n nil -> False).
Proof.
  intro n.
  Fail discriminate.
  repeat split.
  - discriminate.
  - discriminate 1.
  - intro H.
    discriminate H.
  - intro.
    discriminate.
Qed.

Goal (forall n, S n = 0) -> False /\ False.
Proof.
  intro H.
  split.
  - discriminate H with 3.
  - ediscriminate H.
  Unshelve.
  exact 0.
Qed.

Goal forall a b : nat, S a = S b -> S a = 0 -> 2 <> 3 /\ a = b.
Proof.
  intros a b H K.
  split.
  - simplify_eq.
  - simplify_eq H.
    esimplify_eq K.
Qed.
