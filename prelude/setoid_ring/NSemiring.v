(** The binary natural numbers as a semiring. *)

Require Import Coq.PArith.BinPos.
Require Import Coq.NArith.BinNat.
Require Import Coq.NArith.Nnat.
Require Import Coq.setoid_ring.Polynomial.
Local Open Scope N_scope.

Lemma laws :
  semiring N false 0 Npos (fun x y => x + y) (fun x y => x * y) (fun _ => 0) (fun x n => x ^ N.of_nat n).
Proof.
  constructor; try reflexivity.
  - exact N.add_comm.
  - exact N.add_assoc.
  - intros x y z. apply N.add_cancel_r.
  - exact N.mul_comm.
  - exact N.mul_assoc.
  - exact N.mul_1_l.
  - exact N.mul_add_distr_r.
  - intros p. symmetry. exact (f_equal Npos (Pos.add_diag p)).
  - intros x n. rewrite Nat2N.inj_succ. apply N.pow_succ_r, N.le_0_l.
Qed.

Definition meaning (values : list N) : expr -> N :=
  value N 0 Npos (fun x y => x + y) (fun x y => x * y) (fun _ => 0) (fun x n => x ^ N.of_nat n) (lookup N 0 values).

Lemma identity values a b :
  is_null (gap false a b) = true -> equal_under N (let value := meaning values in value) a b.
Proof. exact (identity _ _ _ _ _ _ _ _ _ laws a b). Qed.
