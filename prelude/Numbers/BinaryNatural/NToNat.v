(** The binary operations on natural numbers agree with the unary ones. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Coq.Numbers.Positive.PosToNat.
Require Import Coq.Numbers.BinaryNatural.NDef.

Lemma to_nat_of_nat (n : nat) : to_nat (of_nat n) = n.
Proof. destruct n; [reflexivity|apply PosToNat.to_nat_of_succ_nat]. Qed.

Lemma of_nat_to_nat (a : N) : of_nat (to_nat a) = a.
Proof.
  destruct a as [|p]; [reflexivity|]. simpl. destruct (PosToNat.to_nat_is_succ p) as [n E]. rewrite E.
  apply (f_equal Npos), PosToNat.to_nat_inj. rewrite E. apply PosToNat.to_nat_of_succ_nat.
Qed.

Lemma to_nat_inj (a b : N) : to_nat a = to_nat b -> a = b.
Proof. intros E. rewrite <- (of_nat_to_nat a), E. apply of_nat_to_nat. Qed.

Lemma to_nat_succ (a : N) : to_nat (succ a) = S (to_nat a).
Proof. destruct a; [reflexivity|apply PosToNat.to_nat_succ]. Qed.

Lemma to_nat_add (a b : N) : to_nat (add a b) = to_nat a + to_nat b.
Proof. destruct a, b; simpl; auto using PosToNat.to_nat_add. Qed.

Lemma to_nat_mul (a b : N) : to_nat (mul a b) = to_nat a * to_nat b.
Proof. destruct a, b; simpl; auto using PosToNat.to_nat_mul. Qed.

Lemma to_nat_sub (a b : N) : to_nat (sub a b) = to_nat a - to_nat b.
Proof.
  destruct a as [|p], b as [|q]; simpl; [reflexivity|reflexivity|rewrite Nat.sub_0_r; reflexivity|].
  rewrite <- PosToNat.to_nat_sub_mask. destruct (PosDef.sub_mask p q); reflexivity.
Qed.

Lemma to_nat_compare (a b : N) : compare a b = (to_nat a ?= to_nat b).
Proof.
  destruct a as [|p], b as [|q]; simpl; [reflexivity| | |apply PosToNat.to_nat_compare].
  - destruct (PosToNat.to_nat_is_succ q) as [n ->]. reflexivity.
  - destruct (PosToNat.to_nat_is_succ p) as [n ->]. reflexivity.
Qed.

Lemma to_nat_lt (a b : N) : NDef.lt a b <-> to_nat a < to_nat b.
Proof. unfold NDef.lt. rewrite to_nat_compare. apply Nat.compare_lt_iff. Qed.

Lemma to_nat_le (a b : N) : NDef.le a b <-> to_nat a <= to_nat b.
Proof. unfold NDef.le. rewrite to_nat_compare. apply Nat.compare_le_iff. Qed.
