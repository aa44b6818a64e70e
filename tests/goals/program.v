(* The goals of Program obligations, instances and mutual theorems. *)
Require Import Program Arith Lia.

#[local] Obligation Tactic := idtac.

Program Definition around (n : nat | n > 0) : {k : nat | S k = n} * {k : nat | k > 1} := (n - 1, n + 1).
Next Obligation.
  intros [n positive].
  simpl.
  lia.
Qed.
Next Obligation.
  intros [n positive].
  simpl.
  lia.
Qed.

Program Definition successor (n : nat) : {k : nat | k > n} := S n.
Next Obligation.
  intro n.
  simpl.
  constructor.
Qed.

Class Monoid (A : Type) := { unit : A; op : A -> A -> A; unit_left : forall a, op unit a = a }.

#[local, refine] Instance additive : Monoid nat := { unit := 0; op := Nat.add }.
Proof.
  intro a.
  reflexivity.
Defined.

#[local] Instance conjunctive : Monoid bool.
Proof.
  refine {| unit := true; op := andb |}.
  reflexivity.
Defined.

Inductive even : nat -> Prop := even_0 : even 0 | even_S n : odd n -> even (S n)
with odd : nat -> Prop := odd_S n : even n -> odd (S n).

Theorem even_half n (H : even n) : exists k, n = 2 * k
with odd_half n (H : odd n) : exists k, n = S (2 * k).
Proof.
  - destruct H as [| m H].
    + exists 0; reflexivity.
    + destruct (odd_half m H) as [k ->].
      exists (S k); lia.
  - destruct H as [m H].
    destruct (even_half m H) as [k ->].
    exists k; reflexivity.
Qed.

Fixpoint count_down (n : nat) : list nat.
Proof.
  destruct n as [| k].
  - exact nil.
  - exact (cons k (count_down k)).
Defined.
