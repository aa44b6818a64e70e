(** The factorial function. *)

Require Import Coq.Arith.PeanoNat.

Fixpoint fact (n : nat) : nat :=
  match n with
  | 0 => 1
  | S n0 => S n0 * fact n0
  end.

Lemma lt_O_fact (n : nat) : 0 < fact n.
Proof. induction n as [|n IH]; [exact Nat.lt_0_1|exact (Nat.add_pos_l _ _ IH)]. Qed.

Lemma fact_neq_0 (n : nat) : fact n <> 0.
Proof. apply Nat.neq_0_lt_0, lt_O_fact. Qed.

Lemma fact_le (n m : nat) : n <= m -> fact n <= fact m.
Proof. intros H. induction H as [|m _ IH]; [apply le_n|exact (Nat.le_trans _ _ _ IH (Nat.le_add_r _ _))]. Qed.
