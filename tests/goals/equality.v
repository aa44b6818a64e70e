(* reflexivity, symmetry, transitivity, f_equal, subst and extensionality. *)
Require Import FunctionalExtensionality.

Goal forall a b c : nat, a = b -> c = b -> a = c.
Proof.
  intros a b c H K.
  Fail reflexivity.
  symmetry.
  symmetry in H.
  symmetry in H, K |- *.
  transitivity b.
  - exact H.
  - etransitivity.
    + exact K.
    + reflexivity.
Qed.

Goal forall f : nat -> nat, (forall n, n > 0 -> f n = n) -> forall n, n > 0 -> n = f n.
Proof.
  intros f H.
  symmetry in H.
  symmetry.
  symmetry in |- *.
  auto.
Qed.

Goal forall (f : nat -> nat -> nat -> nat) a b c d, a = b -> c = d -> S (f a 0 c) = S (f b 0 d).
Proof.
  intros f a b c d H K.
  symmetry in H, K.
  f_equal.
  f_equal.
  all: symmetry; assumption.
Qed.

Goal forall (f g : nat -> nat) a b, a = b -> (f a, a) = (g a, b).
Proof.
  intros f g a b H.
  f_equal.
Abort.

Goal forall a b c d : nat, a > 0 -> a = S b -> c + 1 = b -> d = d + 0 -> a + b > d.
Proof.
  intros a b c d positive Ha Hb Hd.
  Fail subst d.
  Fail subst c.
  subst a.
  subst.
Abort.

Goal forall a b c : nat, a = b -> b = c -> let d := a + c in d = c + a.
Proof.
  intros a b c H K d.
  subst d.
  subst a b.
  reflexivity.
Qed.

(* Between two variables, the left one goes. *)
Goal forall a b c : nat, a = b -> c <= a -> c = b -> b = a.
Proof.
  intros a b c H bound K.
  subst.
  reflexivity.
Qed.

Goal (fun a b : nat => a + 0 + b) = (fun a b => a + b).
Proof.
  extensionality x.
  extensionality y.
  rewrite <- plus_n_O.
  reflexivity.
Qed.
