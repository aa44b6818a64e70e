(* lia, nia, ring and ring_simplify. *)
Require Import Arith NArith ZArith Lia.

Goal forall a b : nat, a < b -> a - b = 0 /\ (b = 1 -> a = 0) /\ Nat.max a b = b.
Proof.
  intros a b H.
  Fail assert (a = 0) by lia.
  repeat split.
  all: lia.
Qed.

Goal forall x y : Z, (2 * x + 1 <> 2 * y /\ (x < y \/ y <= x))%Z.
Proof.
  split.
  all: lia.
Qed.

Goal forall a b : nat, a <= b -> a * a <= a * b.
Proof.
  intros a b H.
  Fail lia.
  nia.
Qed.

Goal forall a b : nat, (a + 1) * (b + 2) = a * b + 2 * a + b + 2.
Proof.
  intros a b.
  Fail assert (a + b = a * b) by ring.
  ring.
Qed.

Goal forall a b : N, (a * (b + 1) = a + b * a)%N.
Proof.
  intros.
  ring.
Qed.

Open Scope Z_scope.

Goal forall x y : Z, x * y = 1 -> (x + y) * (x + y) = x * x + y * y + 2.
Proof.
  intros x y H.
  Fail ring.
  ring [H].
Qed.

Goal forall x y : Z, (x + y) * (x - y) + y * y = x * (x + 0).
Proof.
  intros x y.
  ring_simplify ((x + y) * (x - y)).
  ring_simplify.
  reflexivity.
Qed.

Goal forall x y : Z, x * y = 1 -> x * (y + 1) = x + 1.
Proof.
  intros x y H.
  ring_simplify [H] (x * (y + 1)).
  reflexivity.
Qed.

Goal forall x y : Z, x + y - x = 2 * (y + 1) - 2 -> y = 0.
Proof.
  intros x y H.
  ring_simplify in H.
  lia.
Qed.

Goal forall a b : nat, (a + b + a + 3 = b + 2 * (a + 1) + 1)%nat.
Proof.
  intros a b.
  ring_simplify.
  reflexivity.
Qed.
