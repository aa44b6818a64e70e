(** * Termination and overloading

    A function that loops would prove anything, so every recursion must be seen to end. [Fail] shows a refusal. *)
Fail Fixpoint absurd (n : nat) : False := absurd n.

(** Coq wants one argument that shrinks in every call. Ackermann's function has none: either [m] shrinks, or [m] stays
    and [n] shrinks. bantam finds that order, and says that Coq would not. *)
Fixpoint ack (m n : nat) : nat :=
  match m, n with
  | 0, _ => S n
  | S p, 0 => ack p 1
  | S p, S q => ack p (ack m q)
  end.
Compute ack 2 3.

(** Merging two sorted lists takes from one or from the other. *)
Require Import List Arith. Import ListNotations.
Fixpoint merge (a b : list nat) : list nat :=
  match a, b with
  | [], _ => b
  | _, [] => a
  | x :: a', y :: b' => if x <=? y then x :: merge a' b else y :: merge a b'
  end.
Compute merge [1; 4; 9] [2; 3; 10].

(** Here each call shrinks one argument and grows the other, which can go on for ever. The refusal lists the calls. *)
Fail Fixpoint seesaw (m n : nat) : nat :=
  match m, n with
  | 0, 0 => 0
  | S p, _ => seesaw p (S n)
  | 0, S q => seesaw (S m) q
  end.

(** * Overloading

    The library of strings has a [length] too, which hides that of lists. *)
Require Import String.
Check length.

(** Where the innermost meaning does not fit the types, bantam tries the hidden ones. Exactly one must fit. *)
Compute length "four"%string + length [1; 2; 3].

(** A sentence is first read by Coq's rules, so no script changes its meaning. [--strict] turns the extensions off. *)
