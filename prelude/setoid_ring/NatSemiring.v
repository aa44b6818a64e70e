(** The natural numbers as a semiring. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Import Coq.setoid_ring.Polynomial.

Fixpoint embed (p : positive) : nat :=
  match p with
  | xI q => let n := embed q in S (n + n)
  | xO q => let n := embed q in n + n
  | xH => 1
  end.

(** The operations are written with [fun], so that the kernel compares their calls without unfolding them. *)
Lemma laws : semiring nat false 0 embed (fun x y => x + y) (fun x y => x * y) (fun _ => 0) (fun x n => x ^ n).
Proof.
  constructor; try reflexivity.
  - exact Nat.add_comm.
  - exact Nat.add_assoc.
  - intros x y z. apply Nat.add_cancel_r.
  - exact Nat.mul_comm.
  - exact Nat.mul_assoc.
  - exact Nat.mul_1_l.
  - exact Nat.mul_add_distr_r.
Qed.

Definition meaning (values : list nat) : expr -> nat :=
  value nat 0 embed (fun x y => x + y) (fun x y => x * y) (fun _ => 0) (fun x n => x ^ n) (lookup nat 0 values).

Lemma identity values a b :
  is_null (gap false a b) = true -> equal_under nat (let value := meaning values in value) a b.
Proof. exact (identity _ _ _ _ _ _ _ _ _ laws a b). Qed.
