(** Even and odd numbers, defined by mutual induction, under their old names. *)

Require Import Coq.Arith.PeanoNat.

Notation even := Nat.Even_alt (only parsing).
Notation odd := Nat.Odd_alt (only parsing).
Notation even_O := Nat.Even_alt_O (only parsing).
Notation even_S := Nat.Even_alt_S (only parsing).
Notation odd_S := Nat.Odd_alt_S (only parsing).
Notation even_equiv := Nat.Even_alt_Even (only parsing).
Notation odd_equiv := Nat.Odd_alt_Odd (only parsing).
#[global] Hint Constructors Nat.Even_alt Nat.Odd_alt : arith.

Lemma even_odd_dec (n : nat) : {even n} + {odd n}.
Proof.
  induction n as [|n IH]; [left; constructor|]. destruct IH as [H|H]; [right|left]; constructor; exact H.
Defined.

Lemma even_or_odd (n : nat) : even n \/ odd n.
Proof. destruct (even_odd_dec n) as [H|H]; auto. Qed.

Lemma not_even_and_odd (n : nat) : even n -> odd n -> False.
Proof. intros E D. apply (Nat.Even_Odd_False n); [apply Nat.Even_alt_Even, E|apply Nat.Odd_alt_Odd, D]. Qed.

Lemma even_even_plus (n m : nat) : even n -> even m -> even (n + m).
Proof. intros N M. apply Nat.Even_alt_Even, Nat.Even_Even_add; apply Nat.Even_alt_Even; assumption. Qed.

Lemma odd_even_plus (n m : nat) : odd n -> odd m -> even (n + m).
Proof. intros N M. apply Nat.Even_alt_Even, Nat.Odd_Odd_add; apply Nat.Odd_alt_Odd; assumption. Qed.

Lemma odd_plus_l (n m : nat) : odd n -> even m -> odd (n + m).
Proof. intros [k N] M. exact (Nat.Odd_alt_S _ (even_even_plus k m N M)). Qed.

Lemma odd_plus_r (n m : nat) : even n -> odd m -> odd (n + m).
Proof. intros N M. rewrite Nat.add_comm. apply odd_plus_l; assumption. Qed.

Lemma even_plus_split (n m : nat) : even (n + m) -> even n /\ even m \/ odd n /\ odd m.
Proof.
  intros H.
  destruct (even_or_odd n) as [N|N], (even_or_odd m) as [M|M]; auto; destruct (not_even_and_odd _ H); auto
    using odd_plus_l, odd_plus_r.
Qed.

Lemma odd_plus_split (n m : nat) : odd (n + m) -> odd n /\ even m \/ even n /\ odd m.
Proof.
  intros H.
  destruct (even_or_odd n) as [N|N], (even_or_odd m) as [M|M]; auto; destruct (not_even_and_odd (n + m)); auto
    using even_even_plus, odd_even_plus.
Qed.

Lemma even_mult_l (n m : nat) : even n -> even (n * m).
Proof. intros H. apply Nat.Even_alt_Even, Nat.Even_mul_l, Nat.Even_alt_Even, H. Qed.

Lemma even_mult_r (n m : nat) : even m -> even (n * m).
Proof. rewrite Nat.mul_comm. apply even_mult_l. Qed.

Lemma odd_mult (n m : nat) : odd n -> odd m -> odd (n * m).
Proof. intros N M. apply Nat.Odd_alt_Odd, Nat.Odd_mul; apply Nat.Odd_alt_Odd; assumption. Qed.
