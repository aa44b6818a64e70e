(* rewrite with equality: direction, repetition, places and side conditions. *)
Require Import Setoid.

Section Rewrite.
  Variables (f g : nat -> nat) (P : nat -> Prop).
  Hypothesis fg : forall n, f n = g n.
  Hypothesis fixed : forall n, P n -> n > 0 -> g n = n.

  (* The first match fixes the instance, and all its copies are rewritten. *)
  Goal f 1 + f 2 + f 1 = g 1 + g 2 + g 1.
  Proof.
    rewrite fg.
    rewrite -> fg.
    Fail rewrite fg.
    rewrite <- (fg 2).
    rewrite <- fg with (n := 1).
    reflexivity.
  Qed.

  Goal f 1 + f 2 + f 3 + f 4 + f 5 = 0.
  Proof.
    Fail rewrite 6 fg.
    rewrite 2 fg.
    rewrite 1?fg.
    rewrite !fg.
    Fail rewrite !fg.
    rewrite ?fg.
    rewrite <- 2!fg, (fg 1).
  Abort.

  Goal forall a b, a = b -> P a -> P (f a) -> P (a + a).
  Proof.
    intros a b E H K.
    rewrite E in H.
    Fail rewrite E in H.
    rewrite E in K |- *.
    rewrite <- E in *.
    rewrite E in * |-.
    rewrite fg, <- E in K.
  Abort.

  Goal forall a b, a = b -> P (a + a) -> a + a + a = b.
  Proof.
    intros a b E H.
    rewrite E at 2.
    rewrite E in H at 1.
    Fail rewrite E at 5.
    rewrite E at 1 2.
  Abort.

  Goal P 1 -> P 2 -> P (g 2) -> g 1 + g 2 = 3.
  Proof.
    intros one two H.
    rewrite fixed in H.
    2: exact two.
    2: repeat constructor.
    Fail rewrite fixed by assumption.
    rewrite fixed by auto.
    rewrite fixed.
    - reflexivity.
    - exact H.
    - auto.
  Qed.

  Goal (forall n m, P m -> f n = m) -> P 4 -> f 0 = 4.
  Proof.
    intros value four.
    Fail rewrite value.
    erewrite value.
    - reflexivity.
    - exact four.
  Qed.

  (* A term under a binder that mentions it is out of reach. *)
  Goal forall n, f n = g n.
  Proof.
    Fail rewrite fg.
    setoid_rewrite fg.
    reflexivity.
  Qed.
End Rewrite.
