(** Conversions between positive binary numbers and unary natural numbers. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.PArith.BinPos.
Require Coq.Numbers.Positive.PosToNat.

Module Pos2Nat.

Lemma inj_1 : Pos.to_nat 1 = 1.
Proof. reflexivity. Qed.

Lemma inj_succ (p : positive) : Pos.to_nat (Pos.succ p) = S (Pos.to_nat p).
Proof. apply PosToNat.to_nat_succ. Qed.

Lemma inj_add (p q : positive) : Pos.to_nat (p + q) = Pos.to_nat p + Pos.to_nat q.
Proof. apply PosToNat.to_nat_add. Qed.

Lemma inj_mul (p q : positive) : Pos.to_nat (p * q) = Pos.to_nat p * Pos.to_nat q.
Proof. apply PosToNat.to_nat_mul. Qed.

Lemma inj_xO (p : positive) : Pos.to_nat p~0 = 2 * Pos.to_nat p.
Proof. rewrite Nat.mul_2_l. apply PosToNat.to_nat_xO. Qed.

Lemma inj_xI (p : positive) : Pos.to_nat p~1 = S (2 * Pos.to_nat p).
Proof. rewrite Nat.mul_2_l. apply PosToNat.to_nat_xI. Qed.

Lemma is_succ (p : positive) : exists n : nat, Pos.to_nat p = S n.
Proof. apply PosToNat.to_nat_is_succ. Qed.

Lemma is_pos (p : positive) : 0 < Pos.to_nat p.
Proof. apply PosToNat.to_nat_pos. Qed.

Lemma id (p : positive) : Pos.of_nat (Pos.to_nat p) = p.
Proof. apply PosToNat.of_nat_to_nat. Qed.

Lemma inj (p q : positive) : Pos.to_nat p = Pos.to_nat q -> p = q.
Proof. apply PosToNat.to_nat_inj. Qed.

Lemma inj_iff (p q : positive) : Pos.to_nat p = Pos.to_nat q <-> p = q.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_compare (p q : positive) : (p ?= q)%positive = (Pos.to_nat p ?= Pos.to_nat q).
Proof. apply PosToNat.to_nat_compare. Qed.

Lemma inj_lt (p q : positive) : (p < q)%positive <-> Pos.to_nat p < Pos.to_nat q.
Proof. apply PosToNat.to_nat_lt. Qed.

Lemma inj_le (p q : positive) : (p <= q)%positive <-> Pos.to_nat p <= Pos.to_nat q.
Proof. apply PosToNat.to_nat_le. Qed.

Lemma inj_gt (p q : positive) : (p > q)%positive <-> Pos.to_nat p > Pos.to_nat q.
Proof. exact (iff_trans (Pos.gt_lt_iff p q) (inj_lt q p)). Qed.

Lemma inj_ge (p q : positive) : (p >= q)%positive <-> Pos.to_nat p >= Pos.to_nat q.
Proof. exact (iff_trans (Pos.ge_le_iff p q) (inj_le q p)). Qed.

Lemma inj_sub (p q : positive) : (q < p)%positive -> Pos.to_nat (p - q) = Pos.to_nat p - Pos.to_nat q.
Proof. apply PosToNat.to_nat_sub. Qed.

End Pos2Nat.

Module Nat2Pos.

Lemma id (n : nat) : n <> 0 -> Pos.to_nat (Pos.of_nat n) = n.
Proof.
  destruct n; intros N; [destruct N; reflexivity|]. rewrite <- Pos.of_nat_succ.
  apply PosToNat.to_nat_of_succ_nat.
Qed.

Lemma inj (n m : nat) : n <> 0 -> m <> 0 -> Pos.of_nat n = Pos.of_nat m -> n = m.
Proof. intros N M E. rewrite <- (id n N), E. exact (id m M). Qed.

Lemma inj_succ (n : nat) : n <> 0 -> Pos.of_nat (S n) = Pos.succ (Pos.of_nat n).
Proof. destruct n; intros N; [destruct N|]; reflexivity. Qed.

End Nat2Pos.

Module SuccNat2Pos.

Lemma id_succ (n : nat) : Pos.to_nat (Pos.of_succ_nat n) = S n.
Proof. apply PosToNat.to_nat_of_succ_nat. Qed.

Lemma pred_id (n : nat) : Nat.pred (Pos.to_nat (Pos.of_succ_nat n)) = n.
Proof. rewrite id_succ. reflexivity. Qed.

Lemma inj (n m : nat) : Pos.of_succ_nat n = Pos.of_succ_nat m -> n = m.
Proof. intros E. rewrite <- (pred_id n), E. apply pred_id. Qed.

Lemma inv (n : nat) (p : positive) : Pos.to_nat p = S n -> Pos.of_succ_nat n = p.
Proof. intros E. apply Pos2Nat.inj. rewrite id_succ, E. reflexivity. Qed.

Lemma inj_succ (n : nat) : Pos.of_succ_nat (S n) = Pos.succ (Pos.of_succ_nat n).
Proof. reflexivity. Qed.

End SuccNat2Pos.

Module Pos2SuccNat.

Lemma id_succ (p : positive) : Pos.of_succ_nat (Pos.to_nat p) = Pos.succ p.
Proof. apply SuccNat2Pos.inv, Pos2Nat.inj_succ. Qed.

Lemma pred_id (p : positive) : Pos.pred (Pos.of_succ_nat (Pos.to_nat p)) = p.
Proof. rewrite id_succ. apply Pos.pred_succ. Qed.

End Pos2SuccNat.
Notation nat_of_P_inj := Pos2Nat.inj (only parsing).
Notation nat_of_P_plus_morphism := Pos2Nat.inj_add (only parsing).
Notation nat_of_P_mult_morphism := Pos2Nat.inj_mul (only parsing).
Notation nat_of_P_succ_morphism := Pos2Nat.inj_succ (only parsing).
Notation nat_of_P_xO := Pos2Nat.inj_xO (only parsing).
Notation nat_of_P_xI := Pos2Nat.inj_xI (only parsing).
Notation lt_O_nat_of_P := Pos2Nat.is_pos (only parsing).
Notation nat_of_P_o_P_of_succ_nat_eq_succ := SuccNat2Pos.id_succ (only parsing).
