(* inversion and its variants: the cases that remain, their equations and their names. *)

Inductive even : nat -> Prop := even_0 : even 0 | even_SS n : even n -> even (S (S n)).
Inductive term := num (n : nat) | add (a b : term).
Inductive step : term -> term -> Prop :=
| step_sum n m : step (add (num n) (num m)) (num (n + m))
| step_left a a' b : step a a' -> step (add a b) (add a' b).

Goal even 3 -> False.
Proof.
  intro H.
  inversion H.
  inversion H1.
Qed.

Goal forall n, even n -> n <> 1.
Proof.
  inversion 1.
  all: discriminate.
Qed.

Goal forall n, even (S (S n)) -> even n.
Proof.
  intros n H.
  Fail inversion n0.
  inversion H as [| k smaller E].
  exact smaller.
Qed.

Goal forall x y t, step (add x y) t -> t = t.
Proof.
  intros x y t H.
  inversion H.
  - subst.
    reflexivity.
  - subst.
    reflexivity.
Qed.

Goal forall x y t, step (add x y) t -> t = t.
Proof.
  intros x y t H.
  inversion_clear H.
  all: reflexivity.
Qed.

Goal forall x y t, step (add x y) t -> t = t.
Proof.
  intros x y t H.
  inversion_clear H as [i j | ? x' ? inner].
  all: reflexivity.
Qed.

Goal forall n, even (S n) -> n <> 0.
Proof.
  intros n H.
  simple inversion H.
  - discriminate.
  - congruence.
Qed.

Goal forall (a b : nat) (l k : list nat), cons a l = cons b k -> a = b /\ l = k.
Proof.
  intros a b l k H.
  inversion H.
  split; reflexivity.
Qed.

Goal forall n, n <= 1 -> (exists k, k < n) -> n = 1 \/ n = 0.
Proof.
  intros n H some.
  inversion some.
  inversion H.
  - left; reflexivity.
  - inversion H2.
    right; reflexivity.
Qed.

Inductive packed : Type := pack (A : Type) (x : A).

(* A dependent field gives an equation between pairs. *)
Goal forall x y : nat, pack nat x = pack nat y -> True.
Proof.
  intros x y H.
  inversion H.
  exact I.
Qed.
