(** The integers form a commutative ring. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.PArith.BinPos.
Require Import Coq.PArith.Pnat.
Require Import Coq.Numbers.Integer.ZDef.
Local Open Scope Z_scope.

(** * The difference of two positive numbers *)

Lemma pos_sub_discr (p q : positive) :
  match pos_sub p q with | 0 => p = q | Zpos k => p = (q + k)%positive | Zneg k => q = (p + k)%positive end.
Proof.
  revert q.
  induction p as [p IH|p IH|]; intros [q|q|]; cbn [pos_sub]; try reflexivity; try (rewrite Pos.add_1_l;
    symmetry; apply Pos.succ_pred_double); generalize (IH q); destruct (pos_sub p q); intros ->; try
    reflexivity; apply Pos.add_xI_pred_double.
Qed.

Lemma pos_sub_spec (p q : positive) :
  pos_sub p q = match (p ?= q)%positive with | Eq => 0 | Lt => Zneg (q - p) | Gt => Zpos (p - q) end.
Proof.
  generalize (pos_sub_discr p q). destruct (pos_sub p q) as [|k|k]; intros ->.
  - rewrite Pos.compare_refl. reflexivity.
  - rewrite (Pos.lt_gt _ _ (Pos.lt_add_r q k)), Pos.add_comm, Pos.add_sub. reflexivity.
  - rewrite (Pos.lt_add_r p k), Pos.add_comm, Pos.add_sub. reflexivity.
Qed.

Lemma pos_sub_diag (p : positive) : pos_sub p p = 0.
Proof. rewrite pos_sub_spec, Pos.compare_refl. reflexivity. Qed.

Lemma pos_sub_lt (p q : positive) : (p < q)%positive -> pos_sub p q = Zneg (q - p).
Proof. intros H. rewrite pos_sub_spec, H. reflexivity. Qed.

Lemma pos_sub_gt (p q : positive) : (q < p)%positive -> pos_sub p q = Zpos (p - q).
Proof. intros H. rewrite pos_sub_spec, (Pos.lt_gt _ _ H). reflexivity. Qed.

Lemma pos_sub_opp (p q : positive) : - pos_sub p q = pos_sub q p.
Proof. rewrite !pos_sub_spec, (Pos.compare_antisym p q). destruct (p ?= q)%positive; reflexivity. Qed.

(** * Every integer is a difference of natural numbers *)

(** Associativity of addition would have 27 cases; this view reduces it to that of [nat]. *)
Fixpoint difference (a b : nat) : Z :=
  match a with
  | O => - of_nat b
  | S a' => match b with O => of_nat a | S b' => difference a' b' end
  end.

Lemma of_nat_to_nat_pos (p : positive) : of_nat (Pos.to_nat p) = Zpos p.
Proof. destruct (Pos2Nat.is_succ p) as [n E]. rewrite E. exact (f_equal Zpos (SuccNat2Pos.inv n p E)). Qed.

Lemma difference_0_r (a : nat) : difference a 0 = of_nat a.
Proof. destruct a; reflexivity. Qed.

Lemma difference_cancel (k a b : nat) : difference (k + a) (k + b) = difference a b.
Proof. induction k as [|k IH]; [reflexivity|exact IH]. Qed.

Lemma difference_onto (x : Z) : difference (to_nat x) (to_nat (- x)) = x.
Proof. destruct x as [|p|p]; simpl; rewrite ?difference_0_r, ?of_nat_to_nat_pos; reflexivity. Qed.

Lemma difference_parts (a b : nat) :
  exists k : nat, (k + to_nat (difference a b) = a /\ k + to_nat (- difference a b) = b)%nat.
Proof.
  revert b. induction a as [|a IH]; intros [|b]; try (exists O; simpl; auto using SuccNat2Pos.id_succ; fail).
  destruct (IH b) as [k [E1 E2]]. exists (S k). simpl. auto.
Qed.

Lemma pos_sub_difference (p q : positive) : pos_sub p q = difference (Pos.to_nat p) (Pos.to_nat q).
Proof.
  generalize (pos_sub_discr p q).
  destruct (pos_sub p q) as [|k|k]; intros ->; rewrite ?Pos2Nat.inj_add; symmetry.
  - generalize (difference_cancel (Pos.to_nat q) 0 0). rewrite Nat.add_0_r. trivial.
  - generalize (difference_cancel (Pos.to_nat q) (Pos.to_nat k) 0).
    rewrite Nat.add_0_r, difference_0_r, of_nat_to_nat_pos. trivial.
  - rewrite <- (difference_onto (Zneg k)). generalize (difference_cancel (Pos.to_nat p) 0 (Pos.to_nat k)).
    rewrite Nat.add_0_r. trivial.
Qed.

Lemma add_difference (a b c d : nat) : difference a b + difference c d = difference (a + c) (b + d).
Proof.
  assert (K : forall x y : Z, x + y = difference (to_nat x + to_nat y) (to_nat (- x) + to_nat (- y))).
  { intros [|p|p] [|q|q]; simpl; rewrite ?Nat.add_0_r, <- ?Pos2Nat.inj_add, ?difference_0_r,
      ?of_nat_to_nat_pos; try reflexivity; apply pos_sub_difference. }
  destruct (difference_parts a b) as [k [A B]], (difference_parts c d) as [l [C D]].
  rewrite K, <- (difference_cancel (k + l)), !(Nat.add_shuffle1 k l), A, B, C, D. reflexivity.
Qed.

(** * Addition and opposite *)

Lemma add_0_l (n : Z) : 0 + n = n.
Proof. reflexivity. Qed.

Lemma mul_0_l (n : Z) : 0 * n = 0.
Proof. reflexivity. Qed.

Lemma opp_0 : - 0 = 0.
Proof. reflexivity. Qed.

Lemma sub_0_l (n : Z) : 0 - n = - n.
Proof. reflexivity. Qed.

Lemma add_opp_r (n m : Z) : n + - m = n - m.
Proof. reflexivity. Qed.

Lemma one_succ : 1 = succ 0.
Proof. reflexivity. Qed.

Lemma two_succ : 2 = succ 1.
Proof. reflexivity. Qed.

Lemma succ_m1 : succ (- (1)) = 0.
Proof. reflexivity. Qed.

Lemma add_comm (n m : Z) : n + m = m + n.
Proof. destruct n, m; simpl; try reflexivity; rewrite Pos.add_comm; reflexivity. Qed.

Lemma add_assoc (n m p : Z) : n + (m + p) = n + m + p.
Proof.
  rewrite <- (difference_onto n), <- (difference_onto m), <- (difference_onto p), !add_difference,
    !Nat.add_assoc.
  reflexivity.
Qed.

Lemma add_opp_diag_r (n : Z) : n + - n = 0.
Proof. destruct n; [reflexivity|apply pos_sub_diag..]. Qed.

Lemma add_opp_diag_l (n : Z) : - n + n = 0.
Proof. rewrite add_comm. apply add_opp_diag_r. Qed.

Lemma opp_involutive (n : Z) : - - n = n.
Proof. destruct n; reflexivity. Qed.

Lemma sub_0_r (n : Z) : n - 0 = n.
Proof. destruct n; reflexivity. Qed.

Lemma mul_1_l (n : Z) : 1 * n = n.
Proof. destruct n; reflexivity. Qed.

Lemma double_spec (n : Z) : double n = 2 * n.
Proof. destruct n; reflexivity. Qed.

Lemma succ_double_spec (n : Z) : succ_double n = 2 * n + 1.
Proof. destruct n; reflexivity. Qed.

Lemma pred_double_spec (n : Z) : pred_double n = 2 * n - 1.
Proof. destruct n; reflexivity. Qed.

Lemma opp_add_distr (n m : Z) : - (n + m) = - n + - m.
Proof. destruct n, m; try reflexivity; apply pos_sub_opp. Qed.

Lemma add_succ_l (n m : Z) : succ n + m = succ (n + m).
Proof. unfold succ. rewrite <- !add_assoc, (add_comm 1). reflexivity. Qed.

Lemma sub_diag (n : Z) : n - n = 0.
Proof. apply add_opp_diag_r. Qed.

Lemma add_simpl_r (n m : Z) : n + m - m = n.
Proof. unfold sub. rewrite <- add_assoc, add_opp_diag_r, add_comm. reflexivity. Qed.

Lemma add_sub (n m : Z) : n + m - m = n.
Proof. apply add_simpl_r. Qed.

Lemma add_simpl_l (n m : Z) : n + m - n = m.
Proof. rewrite (add_comm n). apply add_simpl_r. Qed.

Lemma sub_add (n m : Z) : m - n + n = m.
Proof. unfold sub. rewrite <- add_assoc, add_opp_diag_l, add_comm. reflexivity. Qed.

Lemma sub_simpl_r (n m : Z) : n - m + m = n.
Proof. apply sub_add. Qed.

Lemma pred_succ (n : Z) : pred (succ n) = n.
Proof. exact (add_simpl_r n 1). Qed.

Lemma succ_pred (n : Z) : succ (pred n) = n.
Proof. exact (sub_add 1 n). Qed.

Lemma succ_inj (n1 n2 : Z) : succ n1 = succ n2 -> n1 = n2.
Proof. intros E. rewrite <- (pred_succ n1), E. apply pred_succ. Qed.

Lemma pred_inj (n m : Z) : pred n = pred m -> n = m.
Proof. intros E. rewrite <- (succ_pred n), E. apply succ_pred. Qed.

Lemma opp_inj (n m : Z) : - n = - m -> n = m.
Proof. intros E. rewrite <- (opp_involutive n), E. apply opp_involutive. Qed.

Lemma opp_inj_wd (n m : Z) : - n = - m <-> n = m.
Proof. split; [apply opp_inj|apply f_equal]. Qed.

Lemma eq_opp_l (n m : Z) : - n = m <-> n = - m.
Proof. generalize (opp_inj_wd n (- m)). rewrite opp_involutive. trivial. Qed.

Lemma eq_opp_r (n m : Z) : n = - m <-> - n = m.
Proof. apply iff_sym, eq_opp_l. Qed.

Lemma opp_succ (n : Z) : - succ n = pred (- n).
Proof. exact (opp_add_distr n 1). Qed.

Lemma opp_pred (n : Z) : - pred n = succ (- n).
Proof. exact (opp_add_distr n (-1)). Qed.

(** * Subtraction *)

Lemma sub_1_r (n : Z) : n - 1 = pred n.
Proof. reflexivity. Qed.

Lemma add_opp_l (n m : Z) : - m + n = n - m.
Proof. apply add_comm. Qed.

Lemma sub_opp_l (n m : Z) : - n - m = - m - n.
Proof. apply add_comm. Qed.

Lemma sub_opp_r (n m : Z) : n - - m = n + m.
Proof. unfold sub. rewrite opp_involutive. reflexivity. Qed.

Lemma opp_sub_distr (n m : Z) : - (n - m) = - n + m.
Proof. unfold sub. rewrite opp_add_distr, opp_involutive. reflexivity. Qed.

Lemma add_sub_assoc (n m p : Z) : n + (m - p) = n + m - p.
Proof. apply add_assoc. Qed.

Lemma add_sub_swap (n m p : Z) : n + m - p = n - p + m.
Proof. unfold sub. rewrite <- !add_assoc, (add_comm m). reflexivity. Qed.

Lemma sub_add_distr (n m p : Z) : n - (m + p) = n - m - p.
Proof. unfold sub. rewrite opp_add_distr. apply add_assoc. Qed.

Lemma sub_sub_distr (n m p : Z) : n - (m - p) = n - m + p.
Proof. unfold sub at 1. rewrite opp_sub_distr. apply add_assoc. Qed.

Lemma sub_succ_l (n m : Z) : succ n - m = succ (n - m).
Proof. apply add_succ_l. Qed.

Lemma sub_succ_r (n m : Z) : n - succ m = pred (n - m).
Proof. exact (sub_add_distr n m 1). Qed.

Lemma sub_pred_l (n m : Z) : pred n - m = pred (n - m).
Proof. exact (add_sub_swap n (-1) m). Qed.

Lemma sub_pred_r (n m : Z) : n - pred m = succ (n - m).
Proof. exact (sub_sub_distr n m 1). Qed.

Lemma add_pred_l (n m : Z) : pred n + m = pred (n + m).
Proof. symmetry. exact (add_sub_swap n m 1). Qed.

Lemma add_pred_r (n m : Z) : n + pred m = pred (n + m).
Proof. apply add_assoc. Qed.

Lemma sub_simpl_l (n m : Z) : - n - m + n = - m.
Proof. rewrite sub_opp_l. apply sub_add. Qed.

Lemma add_add_simpl_l_l (n m p : Z) : n + m - (n + p) = m - p.
Proof. rewrite sub_add_distr, add_simpl_l. reflexivity. Qed.

Lemma add_add_simpl_l_r (n m p : Z) : n + m - (p + n) = m - p.
Proof. rewrite (add_comm p). apply add_add_simpl_l_l. Qed.

Lemma add_add_simpl_r_l (n m p : Z) : n + m - (m + p) = n - p.
Proof. rewrite (add_comm n). apply add_add_simpl_l_l. Qed.

Lemma add_add_simpl_r_r (n m p : Z) : n + m - (p + m) = n - p.
Proof. rewrite (add_comm p). apply add_add_simpl_r_l. Qed.

Lemma sub_add_simpl_r_l (n m p : Z) : n - m + (m + p) = n + p.
Proof. rewrite add_assoc, sub_add. reflexivity. Qed.

Lemma sub_add_simpl_r_r (n m p : Z) : n - m + (p + m) = n + p.
Proof. rewrite (add_comm p). apply sub_add_simpl_r_l. Qed.

(** * Moving a term across an equation *)

Lemma add_move_r (n m p : Z) : n + m = p <-> n = p - m.
Proof. split; [intros <-; symmetry; apply add_simpl_r|intros ->; apply sub_add]. Qed.

Lemma add_move_l (n m p : Z) : n + m = p <-> m = p - n.
Proof. rewrite add_comm. apply add_move_r. Qed.

Lemma sub_move_r (n m p : Z) : n - m = p <-> n = p + m.
Proof. generalize (add_move_r n (- m) p). rewrite sub_opp_r. trivial. Qed.

Lemma sub_move_l (n m p : Z) : n - m = p <-> - m = p - n.
Proof. apply add_move_l. Qed.

Lemma add_move_0_r (n m : Z) : n + m = 0 <-> n = - m.
Proof. exact (add_move_r n m 0). Qed.

Lemma sub_move_0_r (n m : Z) : n - m = 0 <-> n = m.
Proof. exact (sub_move_r n m 0). Qed.

Lemma add_move_0_l (n m : Z) : n + m = 0 <-> m = - n.
Proof. exact (add_move_l n m 0). Qed.

Lemma sub_move_0_l (n m : Z) : n - m = 0 <-> - m = - n.
Proof. exact (sub_move_l n m 0). Qed.

Lemma add_reg_l (n m p : Z) : n + m = n + p -> m = p.
Proof. intros E. rewrite <- (add_simpl_l n m), E. apply add_simpl_l. Qed.

Lemma sub_cancel_l (n m p : Z) : n - m = n - p <-> m = p.
Proof. split; intros E; [exact (opp_inj _ _ (add_reg_l _ _ _ E))|rewrite E; reflexivity]. Qed.

Lemma sub_cancel_r (n m p : Z) : n - p = m - p <-> n = m.
Proof. generalize (sub_move_r n p (m - p)). rewrite sub_add. trivial. Qed.

(** * Multiplication *)

Lemma mul_comm (n m : Z) : n * m = m * n.
Proof. destruct n, m; simpl; try reflexivity; rewrite Pos.mul_comm; reflexivity. Qed.

Lemma mul_assoc (n m p : Z) : n * (m * p) = n * m * p.
Proof. destruct n, m, p; simpl; rewrite ?Pos.mul_assoc; reflexivity. Qed.

Lemma mul_opp_l (n m : Z) : - n * m = - (n * m).
Proof. destruct n, m; reflexivity. Qed.

Lemma mul_opp_r (n m : Z) : n * - m = - (n * m).
Proof. destruct n, m; reflexivity. Qed.

Lemma mul_opp_opp (n m : Z) : - n * - m = n * m.
Proof. destruct n, m; reflexivity. Qed.

Lemma mul_opp_comm (n m : Z) : - n * m = n * - m.
Proof. destruct n, m; reflexivity. Qed.

Lemma opp_eq_mul_m1 (n : Z) : - n = n * -1.
Proof. rewrite mul_comm. destruct n; reflexivity. Qed.

Lemma mul_add_distr_r (n m p : Z) : (n + m) * p = n * p + m * p.
Proof.
  assert (K : forall q : positive, Zpos q * (n + m) = Zpos q * n + Zpos q * m).
  { assert (Step : forall (q : positive) (x : Z), Zpos (Pos.succ q) * x = x + Zpos q * x).
    { intros q [|r|r]; simpl; rewrite ?Pos.mul_succ_l; reflexivity. }
    induction q as [|q IH] using Pos.peano_ind; [rewrite !mul_1_l; reflexivity|].
    rewrite !Step, IH, <- !add_assoc, !(add_assoc _ _ (Zpos q * m)), (add_comm m). reflexivity. }
  rewrite !(mul_comm _ p). destruct p as [|q|q]; [reflexivity|apply K|]. change (Zneg q) with (- Zpos q).
  rewrite !mul_opp_l, K. apply opp_add_distr.
Qed.

Lemma mul_sub_distr_r (n m p : Z) : (n - m) * p = n * p - m * p.
Proof. unfold sub. rewrite mul_add_distr_r, mul_opp_l. reflexivity. Qed.

Lemma mul_sub_distr_l (n m p : Z) : n * (m - p) = n * m - n * p.
Proof. rewrite !(mul_comm n). apply mul_sub_distr_r. Qed.

Lemma mul_pred_l (n m : Z) : pred n * m = n * m - m.
Proof. generalize (mul_sub_distr_r n 1 m). rewrite mul_1_l. trivial. Qed.

Lemma mul_pred_r (n m : Z) : n * pred m = n * m - n.
Proof. rewrite !(mul_comm n). apply mul_pred_l. Qed.

Lemma add_diag (n : Z) : n + n = 2 * n.
Proof. generalize (eq_sym (mul_add_distr_r 1 1 n)). rewrite mul_1_l. trivial. Qed.
