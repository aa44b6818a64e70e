(* intro and intros: generated names, unfolding, and the place of the new hypothesis. *)

(* A name comes from the binder, else from the sort or the head of the type. *)
Goal forall (A : Type) (P : Prop), A -> P -> P -> nat -> nat -> bool -> list A -> (nat -> nat) -> Set -> Prop -> True.
Proof.
  intros.
  exact I.
Qed.

(* A name that is taken gets the next free number. *)
Goal forall n n0 : nat, n = n0 -> forall n : nat, n = n -> forall n0 : nat, n0 = n0.
Proof.
  intro.
  intro.
  intro.
  intro.
  Fail intro n.
  intros.
  Fail intro.
  reflexivity.
Qed.

Definition all_zero (f : nat -> nat) := forall k, f k = 0.

(* Plain intros stops at a definition; intro and a name unfold it. *)
Goal forall f, all_zero f -> all_zero (fun x => f (S x)).
Proof.
  intros.
  intro.
  apply H.
Qed.

Goal forall P : Prop, P -> ~ ~ P.
Proof.
  intros.
  intros refuted.
  exact (refuted H).
Qed.

Goal let two := 2 in forall m, let sum := m + two in sum = m + 2.
Proof.
  intro.
  intros k total.
  reflexivity.
Qed.

Goal forall a b : nat, a <= b -> forall c, b <= c -> a = c -> True.
Proof.
  intros until b.
  Fail intros until z.
  intros until 2.
  intros until 1.
  exact I.
Qed.

Goal forall (a : nat) (b : bool) (c : unit) (d e f : nat), a = a -> True.
Proof.
  intros a b.
  intro c at top.
  intro d after a.
  intro e before a.
  intro f at bottom.
  intro after b.
  exact I.
Qed.

Section Variables_are_taken.
  Variable x : nat.
  Hypothesis H : x = 0.
  Goal forall x : nat, x = 1 -> x <> 0.
  Proof.
    intros.
    rewrite H0.
    discriminate.
  Qed.
End Variables_are_taken.
