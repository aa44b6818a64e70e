(** Doubles and halves, under their old names. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.Arith.Even.
Notation div2 := Nat.div2 (only parsing).
Notation double := Nat.double (only parsing).
Notation lt_div2 := Nat.lt_div2 (only parsing).
Notation double_S := Nat.double_S (only parsing).
Notation double_plus := Nat.double_add (only parsing).
Notation div2_double := Nat.div2_double (only parsing).
Notation div2_double_plus_one := Nat.div2_succ_double (only parsing).

Lemma ind_0_1_SS (P : nat -> Prop) :
  P 0 -> P 1 -> (forall n : nat, P n -> P (S (S n))) -> forall n : nat, P n.
Proof. apply Nat.two_step_induction. Qed.

Lemma even_div2 (n : nat) : even n -> Nat.div2 n = Nat.div2 (S n).
Proof. intros H. apply Nat.Even_div2, even_equiv, H. Qed.

Lemma odd_div2 (n : nat) : odd n -> S (Nat.div2 n) = Nat.div2 (S n).
Proof. intros H. apply Nat.Odd_div2, odd_equiv, H. Qed.

Lemma div2_even (n : nat) : Nat.div2 n = Nat.div2 (S n) -> even n.
Proof. intros H. apply even_equiv, Nat.div2_Even, H. Qed.

Lemma div2_odd (n : nat) : S (Nat.div2 n) = Nat.div2 (S n) -> odd n.
Proof. intros H. apply odd_equiv, Nat.div2_Odd, H. Qed.

Lemma even_double (n : nat) : even n -> n = Nat.double (Nat.div2 n).
Proof. intros H. apply Nat.Even_double, even_equiv, H. Qed.

Lemma odd_double (n : nat) : odd n -> n = S (Nat.double (Nat.div2 n)).
Proof. intros H. apply Nat.Odd_double, odd_equiv, H. Qed.

Lemma double_even (n : nat) : n = Nat.double (Nat.div2 n) -> even n.
Proof. intros H. apply even_equiv, Nat.double_Even, H. Qed.

Lemma double_odd (n : nat) : n = S (Nat.double (Nat.div2 n)) -> odd n.
Proof. intros H. apply odd_equiv, Nat.double_Odd, H. Qed.

Lemma even_2n (n : nat) : even n -> {p : nat | n = Nat.double p}.
Proof. intros H. exists (Nat.div2 n). apply even_double, H. Defined.

Lemma odd_S2n (n : nat) : odd n -> {p : nat | n = S (Nat.double p)}.
Proof. intros H. exists (Nat.div2 n). apply odd_double, H. Defined.
