(** Equality of natural numbers is decidable. *)

Require Import Coq.Logic.Decidable.
Require Import Coq.Arith.PeanoNat.

Lemma O_or_S (n : nat) : {m : nat | S m = n} + {0 = n}.
Proof. destruct n as [|n]; [right|left; exists n]; reflexivity. Defined.

Notation eq_nat_dec := Nat.eq_dec (only parsing).
#[global] Hint Resolve O_or_S Nat.eq_dec : arith.

Lemma dec_eq_nat (n m : nat) : decidable (n = m).
Proof. apply Nat.eq_decidable. Qed.

(** Hence an equation between numbers has only one proof: each is determined by the answer of [Nat.eq_dec]. *)
Lemma UIP_nat (x y : nat) (p1 p2 : x = y) : p1 = p2.
Proof.
  assert (K : forall p : x = y, p = match Nat.eq_dec x x, Nat.eq_dec x y with left a, left b => eq_trans
    (eq_sym a) b | _, _ => p end).
  { intros p. clear p1 p2. destruct p.
    destruct (Nat.eq_dec x x) as [a|a]; [symmetry; apply eq_trans_sym_inv_l|reflexivity]. }
  generalize (K p1) (K p2). destruct (Nat.eq_dec x x) as [a|a]; [|destruct a; reflexivity].
  destruct (Nat.eq_dec x y) as [b|b]; [|destruct (b p1)]. intros E1 E2. exact (eq_trans E1 (eq_sym E2)).
Qed.
