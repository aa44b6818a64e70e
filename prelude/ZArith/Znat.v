(** Conversions between integers and natural numbers. *)

Require Export Coq.Arith.Arith_base.
Require Import Coq.NArith.BinNat.
Require Import Coq.NArith.Nnat.
Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.

Lemma positive_nat_Z (p : positive) : Z.of_nat (Pos.to_nat p) = Z.pos p.
Proof. apply Z.of_nat_to_nat_pos. Qed.

Lemma positive_N_Z (p : positive) : Z.of_N (N.pos p) = Z.pos p.
Proof. reflexivity. Qed.

Lemma positive_N_nat (p : positive) : N.to_nat (N.pos p) = Pos.to_nat p.
Proof. reflexivity. Qed.

Lemma nat_N_Z (n : nat) : Z.of_N (N.of_nat n) = Z.of_nat n.
Proof. destruct n; reflexivity. Qed.

Lemma Z_N_nat (n : Z) : N.to_nat (Z.to_N n) = Z.to_nat n.
Proof. destruct n; reflexivity. Qed.

Lemma Zabs_N_nat (n : Z) : N.to_nat (Z.abs_N n) = Z.abs_nat n.
Proof. destruct n; reflexivity. Qed.

Lemma N_nat_Z (n : N) : Z.of_nat (N.to_nat n) = Z.of_N n.
Proof. destruct n; [reflexivity|apply positive_nat_Z]. Qed.

Module Nat2Z.

Lemma inj_0 : Z.of_nat 0 = 0.
Proof. reflexivity. Qed.

Lemma inj_succ (n : nat) : Z.of_nat (S n) = Z.succ (Z.of_nat n).
Proof. destruct n; [reflexivity|apply Pos2Z.inj_succ]. Qed.

Lemma is_nonneg (n : nat) : 0 <= Z.of_nat n.
Proof. destruct n; discriminate. Qed.

Lemma id (n : nat) : Z.to_nat (Z.of_nat n) = n.
Proof. destruct n; [reflexivity|apply SuccNat2Pos.id_succ]. Qed.

Lemma inj (n m : nat) : Z.of_nat n = Z.of_nat m -> n = m.
Proof. intros E. rewrite <- (id n), E. apply id. Qed.

Lemma inj_iff (n m : nat) : Z.of_nat n = Z.of_nat m <-> n = m.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_compare (n m : nat) : (Z.of_nat n ?= Z.of_nat m) = (n ?= m)%nat.
Proof.
  destruct n, m; try reflexivity. cbn [Z.of_nat Z.compare]. rewrite Pos2Nat.inj_compare, !SuccNat2Pos.id_succ.
  reflexivity.
Qed.

Lemma inj_le (n m : nat) : (n <= m)%nat <-> Z.of_nat n <= Z.of_nat m.
Proof. unfold Z.le. rewrite inj_compare. apply nat_compare_le. Qed.

Lemma inj_lt (n m : nat) : (n < m)%nat <-> Z.of_nat n < Z.of_nat m.
Proof. unfold Z.lt. rewrite inj_compare. apply nat_compare_lt. Qed.

Lemma inj_ge (n m : nat) : (n >= m)%nat <-> Z.of_nat n >= Z.of_nat m.
Proof. unfold Z.ge. rewrite inj_compare. apply nat_compare_ge. Qed.

Lemma inj_gt (n m : nat) : (n > m)%nat <-> Z.of_nat n > Z.of_nat m.
Proof. unfold Z.gt. rewrite inj_compare. apply nat_compare_gt. Qed.

Lemma inj_abs_nat (z : Z) : Z.of_nat (Z.abs_nat z) = Z.abs z.
Proof. destruct z; [reflexivity|apply positive_nat_Z..]. Qed.

Lemma inj_add (n m : nat) : Z.of_nat (n + m) = Z.of_nat n + Z.of_nat m.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite Nat.add_succ_l, !inj_succ, Z.add_succ_l, IH. reflexivity.
Qed.

Lemma inj_mul (n m : nat) : Z.of_nat (n * m) = Z.of_nat n * Z.of_nat m.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite Nat.mul_succ_l, inj_succ, inj_add, Z.mul_succ_l, IH.
  reflexivity.
Qed.

Lemma inj_sub (n m : nat) : (m <= n)%nat -> Z.of_nat (n - m) = Z.of_nat n - Z.of_nat m.
Proof. intros H. apply Z.add_move_r. rewrite <- inj_add, (Nat.sub_add m n H). reflexivity. Qed.

Lemma inj_sub_max (n m : nat) : Z.of_nat (n - m) = Z.max 0 (Z.of_nat n - Z.of_nat m).
Proof.
  destruct (Nat.le_ge_cases m n) as [H|H]; symmetry.
  - rewrite <- (inj_sub n m H). apply Z.max_r, is_nonneg.
  - rewrite (proj2 (Nat.sub_0_le n m) H). apply Z.max_l, Z.le_sub_0, inj_le, H.
Qed.

Lemma inj_pred (n : nat) : (0 < n)%nat -> Z.of_nat (Nat.pred n) = Z.pred (Z.of_nat n).
Proof. rewrite <- Nat.sub_1_r. apply inj_sub. Qed.

Lemma inj_pred_max (n : nat) : Z.of_nat (Nat.pred n) = Z.max 0 (Z.pred (Z.of_nat n)).
Proof. rewrite <- Nat.sub_1_r. apply inj_sub_max. Qed.

Lemma inj_max (n m : nat) : Z.of_nat (Nat.max n m) = Z.max (Z.of_nat n) (Z.of_nat m).
Proof.
  symmetry. destruct (Nat.max_spec_le n m) as [[H ->]|[H ->]]; [apply Z.max_r|apply Z.max_l]; apply inj_le, H.
Qed.

Lemma inj_min (n m : nat) : Z.of_nat (Nat.min n m) = Z.min (Z.of_nat n) (Z.of_nat m).
Proof.
  symmetry. destruct (Nat.min_spec_le n m) as [[H ->]|[H ->]]; [apply Z.min_l|apply Z.min_r]; apply inj_le, H.
Qed.

Lemma inj_div_mod (n m : nat) :
  Z.of_nat (n / m) = Z.of_nat n / Z.of_nat m /\ Z.of_nat (n mod m) = Z.of_nat n mod Z.of_nat m.
Proof.
  destruct m as [|m]; [destruct n; split; reflexivity|].
  pose proof (conj (is_nonneg (n mod S m)) (proj1 (inj_lt _ _) (Nat.mod_upper_bound n _ (Nat.neq_succ_0 m))))
    as R.
  pose proof (f_equal Z.of_nat (Nat.div_mod_eq n (S m))) as E. rewrite inj_add, inj_mul in E.
  exact (conj (Z.div_unique_pos _ _ _ _ R E) (Z.mod_unique_pos _ _ _ _ R E)).
Qed.

Lemma inj_div (n m : nat) : Z.of_nat (n / m) = Z.of_nat n / Z.of_nat m.
Proof. exact (proj1 (inj_div_mod n m)). Qed.

Lemma inj_mod (n m : nat) : Z.of_nat (n mod m) = Z.of_nat n mod Z.of_nat m.
Proof. exact (proj2 (inj_div_mod n m)). Qed.

Lemma inj_pow (n m : nat) : Z.of_nat (n ^ m) = Z.of_nat n ^ Z.of_nat m.
Proof.
  induction m as [|m IH]; [reflexivity|]. rewrite inj_succ, (Z.pow_succ_r _ _ (is_nonneg m)), <- IH.
  apply inj_mul.
Qed.

End Nat2Z.

Module Z2Nat.

Lemma inj_0 : Z.to_nat 0 = 0%nat.
Proof. reflexivity. Qed.

Lemma inj_pos (n : positive) : Z.to_nat (Z.pos n) = Pos.to_nat n.
Proof. reflexivity. Qed.

Lemma inj_neg (n : positive) : Z.to_nat (Z.neg n) = 0%nat.
Proof. reflexivity. Qed.

Lemma id (n : Z) : 0 <= n -> Z.of_nat (Z.to_nat n) = n.
Proof. destruct n; intros H; [reflexivity|apply positive_nat_Z|destruct H; reflexivity]. Qed.

Lemma inj (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat n = Z.to_nat m -> n = m.
Proof. intros N M E. rewrite <- (id n N), E. exact (id m M). Qed.

Lemma inj_iff (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat n = Z.to_nat m <-> n = m.
Proof. intros N M. split; [apply inj; assumption|apply f_equal]. Qed.

Lemma inj_add (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat (n + m) = (Z.to_nat n + Z.to_nat m)%nat.
Proof. intros N M. rewrite <- (Nat2Z.id (_ + _)%nat), Nat2Z.inj_add, (id n N), (id m M). reflexivity. Qed.

Lemma inj_mul (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat (n * m) = (Z.to_nat n * Z.to_nat m)%nat.
Proof. intros N M. rewrite <- (Nat2Z.id (_ * _)%nat), Nat2Z.inj_mul, (id n N), (id m M). reflexivity. Qed.

Lemma inj_div (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat (n / m) = (Z.to_nat n / Z.to_nat m)%nat.
Proof. intros N M. rewrite <- (Nat2Z.id (_ / _)%nat), Nat2Z.inj_div, (id n N), (id m M). reflexivity. Qed.

Lemma inj_mod (n m : Z) : 0 <= n -> 0 <= m -> Z.to_nat (n mod m) = (Z.to_nat n mod Z.to_nat m)%nat.
Proof. intros N M. rewrite <- (Nat2Z.id (_ mod _)%nat), Nat2Z.inj_mod, (id n N), (id m M). reflexivity. Qed.

Lemma inj_succ (n : Z) : 0 <= n -> Z.to_nat (Z.succ n) = S (Z.to_nat n).
Proof. intros N. rewrite <- (Nat2Z.id (S _)), Nat2Z.inj_succ, (id n N). reflexivity. Qed.

Lemma inj_sub (n m : Z) : 0 <= m -> Z.to_nat (n - m) = (Z.to_nat n - Z.to_nat m)%nat.
Proof.
  intros M. destruct (Z.le_gt_cases 0 n) as [N|N].
  - rewrite <- (Nat2Z.id (_ - _)%nat), Nat2Z.inj_sub_max, (id n N), (id m M). destruct (n - m); reflexivity.
  - destruct n; try discriminate N. destruct m; try reflexivity. destruct M. reflexivity.
Qed.

Lemma inj_pred (n : Z) : Z.to_nat (Z.pred n) = Nat.pred (Z.to_nat n).
Proof. rewrite <- Nat.sub_1_r. exact (inj_sub n 1 Z.le_0_1). Qed.

Lemma inj_compare (n m : Z) : 0 <= n -> 0 <= m -> (Z.to_nat n ?= Z.to_nat m)%nat = (n ?= m).
Proof. intros N M. rewrite <- Nat2Z.inj_compare, (id n N), (id m M). reflexivity. Qed.

Lemma inj_le (n m : Z) : 0 <= n -> 0 <= m -> n <= m <-> (Z.to_nat n <= Z.to_nat m)%nat.
Proof.
  intros N M. generalize (Nat2Z.inj_le (Z.to_nat n) (Z.to_nat m)). rewrite (id n N), (id m M). apply iff_sym.
Qed.

Lemma inj_lt (n m : Z) : 0 <= n -> 0 <= m -> n < m <-> (Z.to_nat n < Z.to_nat m)%nat.
Proof.
  intros N M. generalize (Nat2Z.inj_lt (Z.to_nat n) (Z.to_nat m)). rewrite (id n N), (id m M). apply iff_sym.
Qed.

End Z2Nat.

Module Zabs2Nat.

Lemma inj_0 : Z.abs_nat 0 = 0%nat.
Proof. reflexivity. Qed.

Lemma inj_pos (p : positive) : Z.abs_nat (Z.pos p) = Pos.to_nat p.
Proof. reflexivity. Qed.

Lemma inj_neg (p : positive) : Z.abs_nat (Z.neg p) = Pos.to_nat p.
Proof. reflexivity. Qed.

Lemma abs_nat_spec (n : Z) : Z.abs_nat n = Z.to_nat (Z.abs n).
Proof. destruct n; reflexivity. Qed.

Lemma abs_nat_nonneg (n : Z) : 0 <= n -> Z.abs_nat n = Z.to_nat n.
Proof. intros H. rewrite abs_nat_spec, (Z.abs_eq n H). reflexivity. Qed.

Lemma id_abs (n : Z) : Z.of_nat (Z.abs_nat n) = Z.abs n.
Proof. apply Nat2Z.inj_abs_nat. Qed.

Lemma id (n : nat) : Z.abs_nat (Z.of_nat n) = n.
Proof. rewrite (abs_nat_nonneg _ (Nat2Z.is_nonneg n)). apply Nat2Z.id. Qed.

Lemma inj_succ (n : Z) : 0 <= n -> Z.abs_nat (Z.succ n) = S (Z.abs_nat n).
Proof. intros N. rewrite !abs_nat_nonneg by auto using Z.le_le_succ_r. apply Z2Nat.inj_succ, N. Qed.

Lemma inj_add (n m : Z) : 0 <= n -> 0 <= m -> Z.abs_nat (n + m) = (Z.abs_nat n + Z.abs_nat m)%nat.
Proof.
  intros N M. rewrite !abs_nat_nonneg by auto using Z.add_nonneg_nonneg. apply Z2Nat.inj_add; assumption.
Qed.

Lemma inj_mul (n m : Z) : Z.abs_nat (n * m) = (Z.abs_nat n * Z.abs_nat m)%nat.
Proof. apply Nat2Z.inj. rewrite Nat2Z.inj_mul, !id_abs. apply Z.abs_mul. Qed.

Lemma inj_le (n m : Z) : 0 <= n -> 0 <= m -> n <= m <-> (Z.abs_nat n <= Z.abs_nat m)%nat.
Proof. intros N M. rewrite !abs_nat_nonneg by assumption. apply Z2Nat.inj_le; assumption. Qed.

Lemma inj_lt (n m : Z) : 0 <= n -> 0 <= m -> n < m <-> (Z.abs_nat n < Z.abs_nat m)%nat.
Proof. intros N M. rewrite !abs_nat_nonneg by assumption. apply Z2Nat.inj_lt; assumption. Qed.

End Zabs2Nat.

Module N2Z.

Lemma id (n : N) : Z.to_N (Z.of_N n) = n.
Proof. destruct n; reflexivity. Qed.

Lemma inj (n m : N) : Z.of_N n = Z.of_N m -> n = m.
Proof. intros E. rewrite <- (id n), E. apply id. Qed.

Lemma is_nonneg (n : N) : 0 <= Z.of_N n.
Proof. destruct n; discriminate. Qed.

Lemma inj_add (n m : N) : Z.of_N (n + m) = Z.of_N n + Z.of_N m.
Proof. destruct n, m; reflexivity. Qed.

Lemma inj_mul (n m : N) : Z.of_N (n * m) = Z.of_N n * Z.of_N m.
Proof. destruct n, m; reflexivity. Qed.

Lemma inj_compare (n m : N) : (Z.of_N n ?= Z.of_N m) = (n ?= m)%N.
Proof. destruct n, m; reflexivity. Qed.

Lemma inj_succ (n : N) : Z.of_N (N.succ n) = Z.succ (Z.of_N n).
Proof. destruct n; [reflexivity|apply Pos2Z.inj_succ]. Qed.

Lemma inj_le (n m : N) : (n <= m)%N <-> Z.of_N n <= Z.of_N m.
Proof. unfold Z.le, Z.lt. rewrite inj_compare. apply iff_refl. Qed.

Lemma inj_lt (n m : N) : (n < m)%N <-> Z.of_N n < Z.of_N m.
Proof. unfold Z.le, Z.lt. rewrite inj_compare. apply iff_refl. Qed.

End N2Z.

Module Z2N.

Lemma id (n : Z) : 0 <= n -> Z.of_N (Z.to_N n) = n.
Proof. destruct n; intros H; [reflexivity|reflexivity|destruct H; reflexivity]. Qed.

End Z2N.

(** * Old names *)

Notation inj_0 := Nat2Z.inj_0 (only parsing).
Notation inj_S := Nat2Z.inj_succ (only parsing).
Notation inj_compare := Nat2Z.inj_compare (only parsing).
Notation inj_eq_rev := Nat2Z.inj (only parsing).
Notation inj_le_iff := Nat2Z.inj_le (only parsing).
Notation inj_lt_iff := Nat2Z.inj_lt (only parsing).
Notation inj_ge_iff := Nat2Z.inj_ge (only parsing).
Notation inj_gt_iff := Nat2Z.inj_gt (only parsing).
Notation inj_plus := Nat2Z.inj_add (only parsing).
Notation inj_mult := Nat2Z.inj_mul (only parsing).
Notation inj_minus1 := Nat2Z.inj_sub (only parsing).
Notation inj_minus := Nat2Z.inj_sub_max (only parsing).
Notation inj_min := Nat2Z.inj_min (only parsing).
Notation inj_max := Nat2Z.inj_max (only parsing).
Notation Z_of_nat_of_P := positive_nat_Z (only parsing).
Notation inj_Zabs_nat := Zabs2Nat.id_abs (only parsing).

Lemma inj_eq (x y : nat) : x = y -> Z.of_nat x = Z.of_nat y.
Proof. apply f_equal. Qed.

Lemma inj_le (n m : nat) : (n <= m)%nat -> Z.of_nat n <= Z.of_nat m.
Proof. exact (proj1 (Nat2Z.inj_le n m)). Qed.

Lemma inj_lt (n m : nat) : (n < m)%nat -> Z.of_nat n < Z.of_nat m.
Proof. exact (proj1 (Nat2Z.inj_lt n m)). Qed.

Lemma inj_ge (n m : nat) : (n >= m)%nat -> Z.of_nat n >= Z.of_nat m.
Proof. exact (proj1 (Nat2Z.inj_ge n m)). Qed.

Lemma inj_gt (n m : nat) : (n > m)%nat -> Z.of_nat n > Z.of_nat m.
Proof. exact (proj1 (Nat2Z.inj_gt n m)). Qed.

Lemma Zpos_P_of_succ_nat (n : nat) : Z.pos (Pos.of_succ_nat n) = Z.succ (Z.of_nat n).
Proof. exact (Nat2Z.inj_succ n). Qed.
