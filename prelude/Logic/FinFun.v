(** Injective and surjective functions, also on an initial segment of the natural numbers. *)

Definition Injective {A B : Type} (f : A -> B) : Prop := forall x y : A, f x = f y -> x = y.

Definition Surjective {A B : Type} (f : A -> B) : Prop := forall y : B, exists x : A, f x = y.

Definition Bijective {A B : Type} (f : A -> B) : Prop :=
  exists g : B -> A, (forall x : A, g (f x) = x) /\ (forall y : B, f (g y) = y).

(** [f] sends the numbers below [n] to numbers below [n]. *)
Definition bFun (n : nat) (f : nat -> nat) : Prop := forall x : nat, x < n -> f x < n.

Definition bInjective (n : nat) (f : nat -> nat) : Prop :=
  forall x y : nat, x < n -> y < n -> f x = f y -> x = y.

Definition bSurjective (n : nat) (f : nat -> nat) : Prop :=
  forall y : nat, y < n -> exists x : nat, x < n /\ f x = y.
