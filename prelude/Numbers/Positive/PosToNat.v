(** The binary operations agree with the unary ones. The laws of positive numbers are deduced from this. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Import Coq.Numbers.Positive.PosDef.

(** * Digits *)

Lemma to_nat_xO (p : positive) : to_nat (xO p) = to_nat p + to_nat p.
Proof.
  assert (K : forall a b : nat, iter_op Nat.add p (a + b) = iter_op Nat.add p a + iter_op Nat.add p b);
    [|exact (K 1 1)].
  induction p as [p IH|p IH|]; intros a b; simpl; [| |reflexivity]; rewrite (Nat.add_shuffle1 a b a b), IH;
    [apply Nat.add_shuffle1|reflexivity].
Qed.

Lemma to_nat_xI (p : positive) : to_nat (xI p) = S (to_nat p + to_nat p).
Proof. exact (eq_S _ _ (to_nat_xO p)). Qed.

Lemma double_S (n : nat) : S n + S n = S (S (n + n)).
Proof. apply Nat.double_S. Qed.

Lemma to_nat_succ (p : positive) : to_nat (succ p) = S (to_nat p).
Proof.
  induction p as [p IH|p _|]; [|reflexivity|reflexivity]. simpl. rewrite to_nat_xO, to_nat_xI, IH.
  apply double_S.
Qed.

Lemma to_nat_is_succ (p : positive) : exists n : nat, to_nat p = S n.
Proof.
  induction p as [|p _] using peano_ind; [exists 0; reflexivity|exists (to_nat p); apply to_nat_succ].
Qed.

Lemma to_nat_pos (p : positive) : 0 < to_nat p.
Proof. destruct (to_nat_is_succ p) as [n ->]. apply Nat.lt_0_succ. Qed.

(** * Round trips *)

Lemma of_nat_to_nat (p : positive) : of_nat (to_nat p) = p.
Proof.
  induction p as [|p IH] using peano_ind; [reflexivity|]. rewrite to_nat_succ.
  destruct (to_nat_is_succ p) as [n E]. rewrite E in *. exact (f_equal succ IH).
Qed.

Lemma to_nat_inj (p q : positive) : to_nat p = to_nat q -> p = q.
Proof. intros E. rewrite <- (of_nat_to_nat p), E. apply of_nat_to_nat. Qed.

Lemma to_nat_of_succ_nat (n : nat) : to_nat (of_succ_nat n) = S n.
Proof. induction n as [|n IH]; simpl; [|rewrite to_nat_succ, IH]; reflexivity. Qed.

(** * Addition and multiplication *)

Lemma add_carry_succ (p q : positive) : add_carry p q = succ (add p q).
Proof. revert q. induction p as [p IH|p IH|]; intros [q|q|]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma to_nat_add (p q : positive) : to_nat (add p q) = to_nat p + to_nat q.
Proof.
  assert (K : forall r : positive, to_nat (succ r) = to_nat r + 1) by (intros r; rewrite Nat.add_1_r; apply
    to_nat_succ).
  revert q. induction p as [p IH|p IH|]; intros [q|q|]; try exact (K (xI p)); try exact (K (xO p)).
  - cbn [add].
    rewrite add_carry_succ, to_nat_xO, to_nat_succ, !to_nat_xI, IH, double_S, Nat.add_succ_r,
      Nat.add_shuffle1.
    reflexivity.
  - cbn [add]. rewrite !to_nat_xI, to_nat_xO, IH, Nat.add_shuffle1. reflexivity.
  - cbn [add]. rewrite !to_nat_xI, to_nat_xO, IH, Nat.add_succ_r, Nat.add_shuffle1. reflexivity.
  - cbn [add]. rewrite !to_nat_xO, IH. apply Nat.add_shuffle1.
  - exact (to_nat_succ (xI q)).
  - reflexivity.
  - reflexivity.
Qed.

Lemma to_nat_mul (p q : positive) : to_nat (mul p q) = to_nat p * to_nat q.
Proof.
  induction p as [p IH|p IH|]; cbn [mul].
  - rewrite to_nat_add, to_nat_xO, to_nat_xI, IH, <- Nat.mul_add_distr_r. reflexivity.
  - rewrite !to_nat_xO, IH, Nat.mul_add_distr_r. reflexivity.
  - apply plus_n_O.
Qed.

(** * Comparison *)

Lemma compare_digits (a b : nat) :
  (a + a ?= b + b) = (a ?= b) /\ (S (a + a) ?= b + b) = match a ?= b with Lt => Lt | _ => Gt end /\
  (a + a ?= S (b + b)) = match a ?= b with Gt => Gt | _ => Lt end.
Proof. revert b. induction a as [|a IH]; intros [|b]; rewrite ?double_S; auto. exact (IH b). Qed.

Lemma to_nat_compare_cont (r : comparison) (p q : positive) :
  compare_cont r p q = match to_nat p ?= to_nat q with Eq => r | Lt => Lt | Gt => Gt end.
Proof.
  revert r q.
  induction p as [p IH|p IH|]; intros r [q|q|]; cbn [compare_cont]; rewrite ?IH, ?to_nat_xI, ?to_nat_xO,
    ?Nat.compare_succ.
  - destruct (compare_digits (to_nat p) (to_nat q)) as [-> _]. reflexivity.
  - destruct (compare_digits (to_nat p) (to_nat q)) as [_ [-> _]].
    destruct (to_nat p ?= to_nat q); reflexivity.
  - destruct (to_nat_is_succ p) as [n ->]. reflexivity.
  - destruct (compare_digits (to_nat p) (to_nat q)) as [_ [_ ->]].
    destruct (to_nat p ?= to_nat q); reflexivity.
  - destruct (compare_digits (to_nat p) (to_nat q)) as [-> _]. reflexivity.
  - destruct (to_nat_is_succ p) as [n ->]. rewrite double_S. reflexivity.
  - destruct (to_nat_is_succ q) as [n ->]. reflexivity.
  - destruct (to_nat_is_succ q) as [n ->]. rewrite double_S. reflexivity.
  - reflexivity.
Qed.

Lemma to_nat_compare (p q : positive) : compare p q = (to_nat p ?= to_nat q).
Proof. unfold compare. rewrite to_nat_compare_cont. destruct (to_nat p ?= to_nat q); reflexivity. Qed.

Lemma to_nat_lt (p q : positive) : PosDef.lt p q <-> to_nat p < to_nat q.
Proof. unfold PosDef.lt. rewrite to_nat_compare. apply Nat.compare_lt_iff. Qed.

Lemma to_nat_le (p q : positive) : PosDef.le p q <-> to_nat p <= to_nat q.
Proof. unfold PosDef.le. rewrite to_nat_compare. apply Nat.compare_le_iff. Qed.

(** * Subtraction *)

(** The mask [m] describes [a - b]. *)
Definition describes (m : mask) (a b : nat) : Prop :=
  match m with
  | IsNul => a = b
  | IsPos r => a = b + to_nat r
  | IsNeg => a < b
  end.

Lemma describes_S (m : mask) (a b : nat) : describes m a b <-> describes m (S a) (S b).
Proof. destruct m; simpl; [apply iff_sym, Nat.succ_inj_wd..|apply Nat.succ_lt_mono]. Qed.

Lemma describes_double (m : mask) (a b : nat) : describes m a b -> describes (double_mask m) (a + a) (b + b).
Proof.
  destruct m; simpl; intros H; [rewrite H; reflexivity| |apply Nat.add_lt_mono; exact H].
  rewrite H, to_nat_xO. apply Nat.add_shuffle1.
Qed.

Lemma describes_succ_double (m : mask) (a b : nat) :
  describes m a b -> describes (succ_double_mask m) (S (a + a)) (b + b).
Proof.
  destruct m; simpl; intros H.
  - rewrite H. exact (Nat.add_comm 1 _).
  - rewrite H, to_nat_xI, Nat.add_succ_r, Nat.add_shuffle1. reflexivity.
  - unfold Peano.lt. rewrite <- double_S. apply Nat.add_le_mono; exact H.
Qed.

Lemma to_nat_pred_double (p : positive) : to_nat p + to_nat p = S (to_nat (pred_double p)).
Proof.
  rewrite <- to_nat_xO, <- to_nat_succ. apply f_equal.
  induction p as [p _|p IH|]; simpl; [|rewrite <- IH|]; reflexivity.
Qed.

Lemma sub_mask_describes (p q : positive) :
  describes (sub_mask p q) (to_nat p) (to_nat q) /\ describes (sub_mask_carry p q) (to_nat p) (S (to_nat q)).
Proof.
  revert q.
  induction p as [p IH|p IH|]; intros [q|q|]; cbn [sub_mask sub_mask_carry]; rewrite ?to_nat_xI, ?to_nat_xO;
    try destruct (IH q) as [H C].
  - split; [apply -> describes_S; apply describes_double, H|rewrite <- double_S; apply describes_succ_double,
      C].
  - split; [apply describes_succ_double, H|apply -> describes_S; apply describes_double, H].
  - split; [exact (eq_sym (to_nat_xI p))|exact (eq_S _ _ (to_nat_pred_double p))].
  - split; [apply <- describes_S|]; rewrite <- double_S; [apply describes_succ_double, C|apply
      describes_double, C].
  - split; [apply describes_double, H|]. apply <- describes_S. rewrite <- double_S.
    apply describes_succ_double, C.
  - split; [exact (to_nat_pred_double p)|].
    destruct p as [p|p|]; [| |reflexivity]; cbn [describes double_pred_mask].
    + rewrite to_nat_xI, double_S, !to_nat_xO. reflexivity.
    + rewrite !to_nat_xO, (to_nat_pred_double p). apply double_S.
  - destruct (to_nat_is_succ q) as [n ->]. split; apply le_n_S, Nat.lt_0_succ.
  - destruct (to_nat_is_succ q) as [n ->]. rewrite double_S. split; apply le_n_S, Nat.lt_0_succ.
  - split; [reflexivity|exact Nat.lt_1_2].
Qed.

Lemma to_nat_sub_mask (p q : positive) :
  match sub_mask p q with IsPos r => to_nat r | _ => 0 end = to_nat p - to_nat q.
Proof.
  generalize (proj1 (sub_mask_describes p q)). destruct (sub_mask p q); simpl; intros H; symmetry.
  - rewrite H. apply Nat.sub_diag.
  - apply Nat.add_sub_eq_l. symmetry. exact H.
  - apply Nat.sub_0_le, Nat.lt_le_incl, H.
Qed.

Lemma to_nat_sub (p q : positive) : PosDef.lt q p -> to_nat (sub p q) = to_nat p - to_nat q.
Proof.
  intros H. apply to_nat_lt, Nat.sub_gt in H. rewrite <- to_nat_sub_mask in *. unfold sub.
  destruct (sub_mask p q); try reflexivity; destruct H; reflexivity.
Qed.
