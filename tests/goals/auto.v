(* trivial, auto, eauto, typeclasses eauto, easy and now: what each closes and what it leaves. *)

Inductive reach : nat -> Prop := start : reach 0 | next n : reach n -> reach (S n).

Goal forall A B : Prop, (A -> B) -> A -> A /\ B /\ 1 = 1 /\ (B \/ False) /\ False.
Proof.
  intros A B rule a.
  repeat apply conj.
  all: trivial.
  all: auto.
Abort.

Goal reach 4 /\ reach 6.
Proof.
  split.
  all: auto.
  all: auto 2 using start, next.
  all: auto using start, next.
  auto 7 using reach.
Qed.

Goal reach 0.
Proof.
  trivial using start.
Qed.

Goal forall R : nat -> nat -> Prop, (forall a b c, R a b -> R b c -> R a c) -> R 0 1 -> R 1 2 -> R 0 2 /\ exists n, R 1 n.
Proof.
  intros R chain first second.
  split.
  all: auto.
  all: eauto 0.
  all: eauto.
Qed.

Goal forall A B : Prop, (A -> B) -> A -> A /\ B /\ B.
Proof.
  intros A B rule a.
  repeat split.
  - info_trivial.
  - info_auto.
  - info_eauto.
Qed.

Goal forall A B : Prop, (A -> B) -> A -> A /\ B /\ B.
Proof.
  intros A B rule a.
  repeat split.
  - debug trivial.
  - debug auto.
  - debug eauto.
Qed.

Class Inhabited (A : Type) := { inhabitant : A }.
#[local] Instance some_nat : Inhabited nat := { inhabitant := 0 }.
#[local] Instance some_pair A B (a : Inhabited A) (b : Inhabited B) : Inhabited (A * B) :=
  { inhabitant := (inhabitant, inhabitant) }.

Goal Inhabited bool -> Inhabited (nat * (bool * nat)).
Proof.
  Fail assert (Inhabited unit) by typeclasses eauto.
  intro flag.
  Fail typeclasses eauto 1.
  typeclasses eauto.
Qed.

Goal forall a b : nat, a = b -> (b = a /\ True) /\ (S a = 0 -> False) /\ a + 0 = b.
Proof.
  intros a b H.
  Fail easy.
  split; [| split].
  - easy.
  - easy.
  - Fail now idtac.
    now rewrite <- plus_n_O.
Qed.
