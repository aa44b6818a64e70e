(** Conversions between binary and unary natural numbers. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.NArith.BinNat.
Require Coq.Numbers.BinaryNatural.NToNat.

Module N2Nat.

Lemma id (a : N) : N.of_nat (N.to_nat a) = a.
Proof. apply NToNat.of_nat_to_nat. Qed.

Lemma inj (a a' : N) : N.to_nat a = N.to_nat a' -> a = a'.
Proof. apply NToNat.to_nat_inj. Qed.

Lemma inj_iff (a a' : N) : N.to_nat a = N.to_nat a' <-> a = a'.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_succ (a : N) : N.to_nat (N.succ a) = S (N.to_nat a).
Proof. apply NToNat.to_nat_succ. Qed.

Lemma inj_add (a a' : N) : N.to_nat (a + a') = N.to_nat a + N.to_nat a'.
Proof. apply NToNat.to_nat_add. Qed.

Lemma inj_mul (a a' : N) : N.to_nat (a * a') = N.to_nat a * N.to_nat a'.
Proof. apply NToNat.to_nat_mul. Qed.

Lemma inj_sub (a a' : N) : N.to_nat (a - a') = N.to_nat a - N.to_nat a'.
Proof. apply NToNat.to_nat_sub. Qed.

Lemma inj_compare (a a' : N) : (a ?= a')%N = (N.to_nat a ?= N.to_nat a').
Proof. apply NToNat.to_nat_compare. Qed.

Lemma inj_pred (a : N) : N.to_nat (N.pred a) = Nat.pred (N.to_nat a).
Proof. rewrite <- N.sub_1_r, inj_sub. apply Nat.sub_1_r. Qed.

End N2Nat.

Module Nat2N.

Lemma id (n : nat) : N.to_nat (N.of_nat n) = n.
Proof. apply NToNat.to_nat_of_nat. Qed.

Lemma inj (n n' : nat) : N.of_nat n = N.of_nat n' -> n = n'.
Proof. intros E. rewrite <- (id n), E. apply id. Qed.

Lemma inj_iff (n n' : nat) : N.of_nat n = N.of_nat n' <-> n = n'.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_succ (n : nat) : N.of_nat (S n) = N.succ (N.of_nat n).
Proof. apply N2Nat.inj. rewrite N2Nat.inj_succ, !id. reflexivity. Qed.

Lemma inj_pred (n : nat) : N.of_nat (Nat.pred n) = N.pred (N.of_nat n).
Proof. apply N2Nat.inj. rewrite N2Nat.inj_pred, !id. reflexivity. Qed.

Lemma inj_add (n n' : nat) : N.of_nat (n + n') = (N.of_nat n + N.of_nat n')%N.
Proof. apply N2Nat.inj. rewrite N2Nat.inj_add, !id. reflexivity. Qed.

Lemma inj_sub (n n' : nat) : N.of_nat (n - n') = (N.of_nat n - N.of_nat n')%N.
Proof. apply N2Nat.inj. rewrite N2Nat.inj_sub, !id. reflexivity. Qed.

Lemma inj_mul (n n' : nat) : N.of_nat (n * n') = (N.of_nat n * N.of_nat n')%N.
Proof. apply N2Nat.inj. rewrite N2Nat.inj_mul, !id. reflexivity. Qed.

Lemma inj_compare (n n' : nat) : (n ?= n') = (N.of_nat n ?= N.of_nat n')%N.
Proof. rewrite N2Nat.inj_compare, !id. reflexivity. Qed.

End Nat2N.
