(** The module [N]: binary natural numbers. The definitions are in [Numbers/BinaryNatural], and what other
    number types share is included from [Numbers/Abstract]. *)

Require Export Coq.Numbers.BinNums.
Require Import Coq.Bool.Bool.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.Abstract.ComparisonFacts.
Require Import Coq.Numbers.Abstract.OrderFacts.
Require Import Coq.Numbers.Abstract.GreaterFacts.
Require Import Coq.Numbers.Abstract.SemiringFacts.
Require Import Coq.Numbers.Abstract.MinMaxFacts.
Require Import Coq.Numbers.Abstract.NaturalFacts.
Require Import Coq.Numbers.Abstract.NaturalDivisionFacts.
Require Import Coq.Numbers.Abstract.DivisionFacts.
Require Import Coq.Numbers.Abstract.ParityFacts.
Require Import Coq.Numbers.Abstract.EqualityNames.
Require Coq.Numbers.BinaryNatural.NDef.
Require Import Coq.Numbers.BinaryNatural.NToNat.

Module N.
Notation pos := Npos.
Include Coq.Numbers.BinaryNatural.NDef.
Local Open Scope N_scope.

(** * The order *)

Lemma compare_eq_iff (n m : N) : (n ?= m) = Eq <-> n = m.
Proof.
  rewrite to_nat_compare. refine (iff_trans (Nat.compare_eq_iff _ _) _).
  split; [apply to_nat_inj|apply f_equal].
Qed.

Lemma compare_antisym (n m : N) : (m ?= n) = CompOpp (n ?= m).
Proof. rewrite !to_nat_compare. apply Nat.compare_antisym. Qed.

Lemma compare_lt_iff (n m : N) : (n ?= m) = Lt <-> n < m.
Proof. apply iff_refl. Qed.

Lemma compare_le_iff (n m : N) : (n ?= m) <> Gt <-> n <= m.
Proof. apply iff_refl. Qed.

Lemma lt_trans (n m p : N) : n < m -> m < p -> n < p.
Proof.
  intros H1 H2. apply to_nat_lt in H1. apply to_nat_lt in H2. apply to_nat_lt.
  exact (Nat.lt_trans _ _ _ H1 H2).
Qed.

Lemma lt_succ_r (n m : N) : n < succ m <-> n <= m.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_le _ _)))). rewrite to_nat_succ.
  apply Nat.lt_succ_r.
Qed.

Lemma pred_succ (n : N) : pred (succ n) = n.
Proof. destruct n; [reflexivity|apply Pos.pred_N_succ]. Qed.

Lemma succ_inj (n1 n2 : N) : succ n1 = succ n2 -> n1 = n2.
Proof. intros E. rewrite <- (pred_succ n1), E. apply pred_succ. Qed.

Lemma leb_compare (x y : N) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Proof. reflexivity. Qed.

Lemma ltb_compare (x y : N) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
Proof. reflexivity. Qed.

Lemma pred_0 : pred 0 = 0.
Proof. reflexivity. Qed.

Lemma one_succ : 1 = succ 0.
Proof. reflexivity. Qed.

Lemma two_succ : 2 = succ 1.
Proof. reflexivity. Qed.

Lemma eqb_compare (x y : N) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
Proof. destruct x, y; try reflexivity. apply Pos.eqb_compare. Qed.

Lemma eq_dec (n m : N) : {n = m} + {n <> m}.
Proof.
  destruct n as [|p], m as [|q]; [left; reflexivity|right; discriminate|right; discriminate|].
  destruct (Pos.eq_dec p q) as [E|D]; [left; rewrite E; reflexivity|right]. intros H. injection H as H.
  exact (D H).
Defined.

Include ComparisonFacts [inline at level 10].
Include OrderFacts [inline at level 10].
Include GreaterFacts.

Lemma le_0_l (n : N) : 0 <= n.
Proof. destruct n; discriminate. Qed.

Lemma neq_succ_0 (n : N) : succ n <> 0.
Proof. destruct n; discriminate. Qed.

Lemma peano_rect (P : N -> Type) (f0 : P 0) (f : forall n : N, P n -> P (succ n)) (n : N) : P n.
Proof.
  destruct n as [|p]; [exact f0|].
  exact (Pos.peano_rect (fun q => P (Npos q)) (f 0 f0) (fun q => f (Npos q)) p).
Defined.

Definition peano_rec (P : N -> Set) := peano_rect P.
Definition peano_ind (P : N -> Prop) := peano_rect P.

Lemma zero_or_succ (n : N) : n = 0 \/ (exists m : N, n = succ m).
Proof. induction n as [|n _] using peano_ind; [left|right; exists n]; reflexivity. Qed.

(** * Addition, multiplication, subtraction, minimum and maximum *)

Lemma add_0_l (n : N) : 0 + n = n.
Proof. reflexivity. Qed.

Lemma mul_0_l (n : N) : 0 * n = 0.
Proof. reflexivity. Qed.

Lemma sub_0_l (n : N) : 0 - n = 0.
Proof. reflexivity. Qed.

Lemma double_spec (n : N) : double n = 2 * n.
Proof. destruct n; reflexivity. Qed.

Lemma succ_double_spec (n : N) : succ_double n = 2 * n + 1.
Proof. destruct n; reflexivity. Qed.

Lemma mul_1_l (n : N) : 1 * n = n.
Proof. destruct n; reflexivity. Qed.

Lemma add_succ_l (n m : N) : succ n + m = succ (n + m).
Proof. apply to_nat_inj. rewrite to_nat_add, !to_nat_succ, to_nat_add. reflexivity. Qed.

Lemma add_comm (n m : N) : n + m = m + n.
Proof. apply to_nat_inj. rewrite !to_nat_add. apply Nat.add_comm. Qed.

Lemma add_assoc (n m p : N) : n + (m + p) = n + m + p.
Proof. apply to_nat_inj. rewrite !to_nat_add. apply Nat.add_assoc. Qed.

Lemma mul_comm (n m : N) : n * m = m * n.
Proof. apply to_nat_inj. rewrite !to_nat_mul. apply Nat.mul_comm. Qed.

Lemma mul_assoc (n m p : N) : n * (m * p) = n * m * p.
Proof. apply to_nat_inj. rewrite !to_nat_mul. apply Nat.mul_assoc. Qed.

Lemma mul_add_distr_r (n m p : N) : (n + m) * p = n * p + m * p.
Proof. apply to_nat_inj. rewrite to_nat_add, !to_nat_mul, to_nat_add. apply Nat.mul_add_distr_r. Qed.

Lemma add_lt_mono_l (n m p : N) : n < m <-> p + n < p + m.
Proof.
  refine (iff_trans (to_nat_lt _ _) (iff_trans _ (iff_sym (to_nat_lt _ _)))). rewrite !to_nat_add.
  apply Nat.add_lt_mono_l.
Qed.

Lemma le_exists_sub (n m : N) : n <= m -> exists p : N, m = p + n /\ 0 <= p.
Proof.
  intros H. exists (m - n). split; [|apply le_0_l]. apply to_nat_inj. rewrite to_nat_add, to_nat_sub.
  symmetry. apply Nat.sub_add, to_nat_le, H.
Qed.

Lemma mul_pos_pos (n m : N) : 0 < n -> 0 < m -> 0 < n * m.
Proof. destruct n, m; trivial. Qed.

Lemma sub_0_le (n m : N) : n - m = 0 <-> n <= m.
Proof.
  refine (iff_trans _ (iff_trans (Nat.sub_0_le _ _) (iff_sym (to_nat_le _ _)))). rewrite <- to_nat_sub.
  split; [intros ->; reflexivity|apply (to_nat_inj _ 0)].
Qed.

Lemma add_sub (n m : N) : n + m - m = n.
Proof. apply to_nat_inj. rewrite to_nat_sub, to_nat_add. apply Nat.add_sub. Qed.

Lemma sub_succ (n m : N) : succ n - succ m = n - m.
Proof. apply to_nat_inj. rewrite !to_nat_sub, !to_nat_succ. reflexivity. Qed.

Lemma max_l (n m : N) : m <= n -> max n m = n.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Lemma max_r (n m : N) : n <= m -> max n m = m.
Proof.
  intros H. unfold max. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_l (n m : N) : n <= m -> min n m = n.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H G).
Qed.

Lemma min_r (n m : N) : m <= n -> min n m = m.
Proof.
  intros H. unfold min. destruct (compare_spec n m) as [E|L|G]; auto. destruct (proj1 (le_ngt _ _) H L).
Qed.

Include SemiringFacts [inline at level 10].
Include MinMaxFacts [inline at level 10].
Include NaturalFacts [inline at level 10].

(** * Division *)

(** One step of long division. *)
Lemma division_step (a b q r : N) :
  a = b * (2 * q) + r -> r < b + b ->
  let (q', r') := if b <=? r then (2 * q + 1, r - b) else (2 * q, r) in a = b * q' + r' /\ r' < b.
Proof.
  intros E L. destruct (leb_spec b r) as [H|H]; [|auto]. split.
  - rewrite mul_add_distr_l, mul_1_r, <- add_assoc, (add_comm b), (sub_add b r H). exact E.
  - apply (proj2 (add_lt_mono_r _ _ b)). rewrite (sub_add b r H). exact L.
Qed.

Lemma pos_div_eucl_correct (a : positive) (b : N) :
  b <> 0 -> let (q, r) := pos_div_eucl a b in Npos a = b * q + r /\ r < b.
Proof.
  intros B. induction a as [a IH|a IH|]; cbn [pos_div_eucl].
  - destruct (pos_div_eucl a b) as [q r], IH as [E L].
    rewrite (succ_double_spec r), (succ_double_spec q), (double_spec q). apply division_step.
    + rewrite mul_shuffle3, add_assoc, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite <- mul_2_l. apply double_above, L.
  - destruct (pos_div_eucl a b) as [q r], IH as [E L].
    rewrite (double_spec r), (succ_double_spec q), (double_spec q). apply division_step.
    + rewrite mul_shuffle3, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite mul_2_l. apply add_lt_mono; exact L.
  - destruct b as [|[p|p|]]; [destruct B; reflexivity|rewrite mul_0_r; split; reflexivity..|split;
      reflexivity].
Qed.

Lemma div_mod' (a b : N) : a = b * (a / b) + a mod b.
Proof.
  unfold div, modulo. destruct a as [|a], b as [|b]; try reflexivity. cbn [div_eucl].
  generalize (pos_div_eucl_correct a (Npos b)). destruct (pos_div_eucl a (Npos b)) as [q r]. intros H.
  apply H. discriminate.
Qed.

Lemma div_mod (a b : N) : b <> 0 -> a = b * (a / b) + a mod b.
Proof. intros _. apply div_mod'. Qed.

Lemma mod_upper_bound (a b : N) : b <> 0 -> a mod b < b.
Proof.
  intros B. generalize (fun p => pos_div_eucl_correct p b B). unfold modulo.
  destruct a as [|a], b as [|b]; try (destruct B; reflexivity); [reflexivity|]. intros H. generalize (H a).
  cbn [div_eucl]. destruct (pos_div_eucl a (Npos b)). exact (@proj2 _ _).
Qed.

Lemma mod_lt (a b : N) : b <> 0 -> a mod b < b.
Proof. apply mod_upper_bound. Qed.

Lemma mod_bound_pos (a b : N) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
Proof. intros _ H. split; [apply le_0_l|apply mod_upper_bound, neq_0_lt_0, H]. Qed.

Definition divide (p q : N) : Prop := exists r : N, q = r * p.
Notation "( x | y )" := (divide x y) (at level 0) : N_scope.

Include NaturalDivisionFacts [inline at level 10].
Include DivisionFacts [inline at level 10].

(** * Powers *)

Lemma pow_0_r (n : N) : n ^ 0 = 1.
Proof. reflexivity. Qed.

Lemma pow_succ_r' (a b : N) : a ^ succ b = a * a ^ b.
Proof. destruct b as [|q], a as [|p]; try reflexivity. exact (f_equal Npos (Pos.pow_succ_r p q)). Qed.

Lemma pow_succ_r (n p : N) : 0 <= p -> n ^ succ p = n * n ^ p.
Proof. intros _. apply pow_succ_r'. Qed.

Lemma pow_1_r (a : N) : a ^ 1 = a.
Proof. exact (eq_trans (pow_succ_r' a 0) (mul_1_r a)). Qed.

Lemma pow_add_r (a b c : N) : a ^ (b + c) = a ^ b * a ^ c.
Proof.
  induction b as [|b IH] using peano_ind; [symmetry; apply mul_1_l|]. rewrite add_succ_l, !pow_succ_r', IH.
  apply mul_assoc.
Qed.

Lemma pow_nonzero (a b : N) : a <> 0 -> a ^ b <> 0.
Proof. destruct a, b; trivial; discriminate. Qed.

(** * Parity *)

Definition Even (n : N) : Prop := exists m : N, n = 2 * m.

Definition Odd (n : N) : Prop := exists m : N, n = 2 * m + 1.

Lemma even_1 : even 1 = false.
Proof. reflexivity. Qed.

Lemma negb_even (n : N) : negb (even n) = odd n.
Proof. reflexivity. Qed.

Lemma even_add (n m : N) : even (n + m) = Bool.eqb (even n) (even m).
Proof. destruct n as [|[p|p|]], m as [|[q|q|]]; reflexivity. Qed.

Lemma even_mul (n m : N) : even (n * m) = even n || even m.
Proof. destruct n as [|[p|p|]], m as [|[q|q|]]; reflexivity. Qed.

Lemma div2_odd (a : N) : a = 2 * div2 a + b2n (odd a).
Proof. destruct a as [|[p|p|]]; reflexivity. Qed.

Include ParityFacts [inline at level 10].
Include EqualityNames.
End N.

Infix "+" := N.add : N_scope.
Infix "-" := N.sub : N_scope.
Infix "*" := N.mul : N_scope.
Infix "^" := N.pow : N_scope.
Infix "?=" := N.compare (at level 70, no associativity) : N_scope.
Infix "=?" := N.eqb (at level 70, no associativity) : N_scope.
Infix "<=?" := N.leb (at level 70, no associativity) : N_scope.
Infix "<?" := N.ltb (at level 70, no associativity) : N_scope.
Infix "<=" := N.le : N_scope.
Infix "<" := N.lt : N_scope.
Infix ">=" := N.ge : N_scope.
Infix ">" := N.gt : N_scope.
Notation "x <= y <= z" := (N.le x y /\ N.le y z) : N_scope.
Notation "x <= y < z" := (N.le x y /\ N.lt y z) : N_scope.
Notation "x < y < z" := (N.lt x y /\ N.lt y z) : N_scope.
Notation "x < y <= z" := (N.lt x y /\ N.le y z) : N_scope.
Notation "( x | y )" := (N.divide x y) (at level 0) : N_scope.
Infix "/" := N.div : N_scope.
Infix "mod" := N.modulo (at level 40, no associativity) : N_scope.

(** * Old names *)

Notation Nplus := N.add (only parsing).
Notation Nminus := N.sub (only parsing).
Notation Nmult := N.mul (only parsing).
Notation nat_of_N := N.to_nat (only parsing).
Notation N_of_nat := N.of_nat (only parsing).
Notation Nplus_comm := N.add_comm (only parsing).
Notation Nplus_assoc := N.add_assoc (only parsing).
Notation Nmult_comm := N.mul_comm (only parsing).
Notation Nmult_assoc := N.mul_assoc (only parsing).
Notation Nind := N.peano_ind (only parsing).
Notation Nrect := N.peano_rect (only parsing).
Notation Nrec := N.peano_rec (only parsing).
