(* constructor, split, left, right and exists, with their bindings and e forms. *)

Inductive path : nat -> nat -> Prop :=
| here n : path n n
| up n : path n (S n)
| via n m k : path n m -> path m k -> path n k.

Goal path 0 3.
Proof.
  Fail constructor.
  Fail constructor 4.
  constructor 3 with (m := 1).
  { constructor. }
  constructor 3 with 2.
  { constructor 2. }
  econstructor 3.
  - econstructor.
  - constructor.
Qed.

Goal path 0 2.
Proof.
  econstructor.
  - constructor 2.
  - constructor.
Qed.

(* These introduce the products first. *)
Goal forall A B : Prop, A -> B -> (A <-> B) /\ (False \/ A \/ False).
Proof.
  split.
  - Fail left.
    split.
    + trivial.
    + trivial.
  - Fail split.
    right.
    left.
    assumption.
Qed.

Goal exists a b c : nat, a + b = c /\ exists d, d = a.
Proof.
  Fail exists true.
  exists 1, 2.
  split with 3.
  split.
  - reflexivity.
  - esplit.
    reflexivity.
Qed.

Goal exists a b : nat, a = 1 /\ b = a.
Proof.
  eexists ?[a], (S ?[b]).
  split.
  - reflexivity.
  - reflexivity.
Qed.

Inductive signed : Prop := plus n : n > 0 -> signed | minus n : n = 0 -> signed.

Goal signed /\ signed /\ signed /\ signed.
Proof.
  repeat apply conj.
  - left with 1.
    constructor.
  - right with (n := 0).
    reflexivity.
  - eleft.
    constructor.
  - eright.
    reflexivity.
Qed.

(* A failure after constructor tries the next one. *)
Goal 0 = 1 \/ True.
Proof.
  constructor; exact I.
Qed.

Record range := { low : nat; high : nat; ordered : low <= high }.

Goal range.
Proof.
  exists 1 2.
  repeat constructor.
Qed.
