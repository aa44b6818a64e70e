(** The theory of natural numbers. *)

Require Export Coq.Arith.PeanoNat.
Require Export Coq.Arith.Le.
Require Export Coq.Arith.Lt.
Require Export Coq.Arith.Plus.
Require Export Coq.Arith.Gt.
Require Export Coq.Arith.Minus.
Require Export Coq.Arith.Mult.
Require Export Coq.Arith.Between.
Require Export Coq.Arith.Peano_dec.
Require Export Coq.Arith.Compare_dec.
Require Export Coq.Arith.Factorial.
Require Export Coq.Arith.EqNat.
Require Export Coq.Arith.Wf_nat.

#[global] Hint Resolve Nat.max_l Nat.max_r Nat.le_max_l Nat.le_max_r : arith.
#[global] Hint Resolve Nat.min_l Nat.min_r Nat.le_min_l Nat.le_min_r : arith.
#[global] Hint Constructors Nat.Even_alt Nat.Odd_alt : arith.
