(** The integers as a semiring with opposites. *)

Require Import Coq.ZArith.BinInt.
Require Import Coq.ZArith.Znat.
Require Import Coq.setoid_ring.Polynomial.
Local Open Scope Z_scope.

Lemma laws :
  semiring Z true 0 Zpos (fun x y => x + y) (fun x y => x * y) (fun x => - x) (fun x n => x ^ Z.of_nat n).
Proof.
  constructor; try reflexivity.
  - exact Z.add_comm.
  - exact Z.add_assoc.
  - intros x y z. apply Z.add_cancel_r.
  - exact Z.mul_comm.
  - exact Z.mul_assoc.
  - exact Z.mul_1_l.
  - exact Z.mul_add_distr_r.
  - intros p. symmetry. exact (Z.add_diag (Zpos p)).
  - exact Z.add_opp_diag_l.
  - intros x n. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r, Nat2Z.is_nonneg.
Qed.

Definition meaning (values : list Z) : expr -> Z :=
  value Z 0 Zpos (fun x y => x + y) (fun x y => x * y) (fun x => - x) (fun x n => x ^ Z.of_nat n) (lookup Z 0 values).

Lemma identity values a b :
  is_null (gap true a b) = true -> equal_under Z (let value := meaning values in value) a b.
Proof. exact (identity _ _ _ _ _ _ _ _ _ laws a b). Qed.
