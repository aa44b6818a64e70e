(** The module [Z]: the integers. The definitions and proofs are in [Numbers/Integer]. *)

Require Export Coq.Numbers.BinNums.
Require Export Coq.PArith.BinPos.
Require Export Coq.PArith.Pnat.
Require Coq.Numbers.Integer.ZDef.
Require Coq.Numbers.Integer.ZRing.
Require Coq.Numbers.Integer.ZOrder.
Require Coq.Numbers.Integer.ZOrderedRing.
Require Coq.Numbers.Integer.ZMinMax.
Require Coq.Numbers.Integer.ZDiv.
Require Coq.Numbers.Integer.ZInduction.

Module Z.
Notation pos := Zpos.
Notation neg := Zneg.
Include Coq.Numbers.Integer.ZDef.
Include Coq.Numbers.Integer.ZRing.
Include Coq.Numbers.Integer.ZOrder.
Include Coq.Numbers.Integer.ZOrderedRing.
Include Coq.Numbers.Integer.ZMinMax.
Include Coq.Numbers.Integer.ZDiv.
Include Coq.Numbers.Integer.ZInduction.

Definition eq := @Logic.eq Z.

Definition eq_refl : RelationClasses.Reflexive (@Logic.eq Z) := @Logic.eq_refl Z.
Definition eq_sym : RelationClasses.Symmetric (@Logic.eq Z) := @Logic.eq_sym Z.
Definition eq_trans : RelationClasses.Transitive (@Logic.eq Z) := @Logic.eq_trans Z.
Arguments eq_sym [x y] _.
Arguments eq_trans [x y z] _ _.
End Z.

Local Open Scope Z_scope.
Infix "+" := Z.add : Z_scope.
Infix "-" := Z.sub : Z_scope.
Infix "*" := Z.mul : Z_scope.
Infix "^" := Z.pow : Z_scope.
Infix "?=" := Z.compare (at level 70, no associativity) : Z_scope.
Infix "=?" := Z.eqb (at level 70, no associativity) : Z_scope.
Infix "<=?" := Z.leb (at level 70, no associativity) : Z_scope.
Infix "<?" := Z.ltb (at level 70, no associativity) : Z_scope.
Infix "<=" := Z.le : Z_scope.
Infix "<" := Z.lt : Z_scope.
Infix ">=" := Z.ge : Z_scope.
Infix ">" := Z.gt : Z_scope.
Notation "x <= y <= z" := (Z.le x y /\ Z.le y z) : Z_scope.
Notation "x <= y < z" := (Z.le x y /\ Z.lt y z) : Z_scope.
Notation "x < y < z" := (Z.lt x y /\ Z.lt y z) : Z_scope.
Notation "x < y <= z" := (Z.lt x y /\ Z.le y z) : Z_scope.
Notation "( x | y )" := (Z.divide x y) (at level 0) : Z_scope.
Notation "- x" := (Z.opp x) : Z_scope.
Infix "/" := Z.div : Z_scope.
Infix "mod" := Z.modulo (at level 40, no associativity) : Z_scope.
Infix "÷" := Z.quot (at level 40, left associativity) : Z_scope.
Infix ">=?" := Z.geb (at level 70, no associativity) : Z_scope.
Infix ">?" := Z.gtb (at level 70, no associativity) : Z_scope.

(** * Positive numbers as integers *)

Module Pos2Z.

Lemma id (p : positive) : Z.to_pos (Z.pos p) = p.
Proof. reflexivity. Qed.

Lemma inj_1 : 1 = 1.
Proof. reflexivity. Qed.

Lemma inj_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
Proof. reflexivity. Qed.

Lemma inj_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
Proof. reflexivity. Qed.

Lemma inj_add (p q : positive) : Z.pos (p + q) = Z.pos p + Z.pos q.
Proof. reflexivity. Qed.

Lemma inj_mul (p q : positive) : Z.pos (p * q) = Z.pos p * Z.pos q.
Proof. reflexivity. Qed.

Lemma inj_compare (p q : positive) : (p ?= q)%positive = (Z.pos p ?= Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_leb (p q : positive) : (p <=? q)%positive = (Z.pos p <=? Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_ltb (p q : positive) : (p <? q)%positive = (Z.pos p <? Z.pos q).
Proof. reflexivity. Qed.

Lemma inj_eqb (p q : positive) : (p =? q)%positive = (Z.pos p =? Z.pos q).
Proof. reflexivity. Qed.

Lemma is_pos (p : positive) : 0 < Z.pos p.
Proof. reflexivity. Qed.

Lemma neg_is_neg (p : positive) : Z.neg p < 0.
Proof. reflexivity. Qed.

Lemma pos_is_pos (p : positive) : 0 < Z.pos p.
Proof. reflexivity. Qed.

Lemma opp_pos (p : positive) : - Z.pos p = Z.neg p.
Proof. reflexivity. Qed.

Lemma opp_neg (p : positive) : - Z.neg p = Z.pos p.
Proof. reflexivity. Qed.

Lemma add_pos_pos (p q : positive) : Z.pos p + Z.pos q = Z.pos (p + q).
Proof. reflexivity. Qed.

Lemma add_neg_neg (p q : positive) : Z.neg p + Z.neg q = Z.neg (p + q).
Proof. reflexivity. Qed.

Lemma add_pos_neg (p q : positive) : Z.pos p + Z.neg q = Z.pos_sub p q.
Proof. reflexivity. Qed.

Lemma add_neg_pos (p q : positive) : Z.neg p + Z.pos q = Z.pos_sub q p.
Proof. reflexivity. Qed.

Lemma pos_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
Proof. reflexivity. Qed.

Lemma pos_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
Proof. reflexivity. Qed.

Lemma neg_xO (p : positive) : Z.neg p~0 = 2 * Z.neg p.
Proof. reflexivity. Qed.

Lemma neg_xI (p : positive) : Z.neg p~1 = 2 * Z.neg p - 1.
Proof. reflexivity. Qed.

Lemma neg_lt_pos (p q : positive) : Z.neg p < Z.pos q.
Proof. reflexivity. Qed.

Lemma is_nonneg (p : positive) : 0 <= Z.pos p.
Proof. discriminate. Qed.

Lemma pos_is_nonneg (p : positive) : 0 <= Z.pos p.
Proof. discriminate. Qed.

Lemma neg_is_nonpos (p : positive) : Z.neg p <= 0.
Proof. discriminate. Qed.

Lemma neg_le_pos (p q : positive) : Z.neg p <= Z.pos q.
Proof. discriminate. Qed.

Lemma inj (p q : positive) : Z.pos p = Z.pos q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_pos (p q : positive) : Z.pos p = Z.pos q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_neg (p q : positive) : Z.neg p = Z.neg q -> p = q.
Proof. intros E. injection E as E. exact E. Qed.

Lemma inj_iff (p q : positive) : Z.pos p = Z.pos q <-> p = q.
Proof. split; [apply inj|apply f_equal]. Qed.

Lemma inj_succ (p : positive) : Z.pos (Pos.succ p) = Z.succ (Z.pos p).
Proof. rewrite <- Pos.add_1_r. reflexivity. Qed.

Lemma inj_sub (p q : positive) : (p < q)%positive -> Z.pos (q - p) = Z.pos q - Z.pos p.
Proof. intros H. symmetry. apply Z.pos_sub_gt, H. Qed.

Lemma pos_le_pos (p q : positive) : (p <= q)%positive -> Z.pos p <= Z.pos q.
Proof. trivial. Qed.

Lemma pos_lt_pos (p q : positive) : (p < q)%positive -> Z.pos p < Z.pos q.
Proof. trivial. Qed.

End Pos2Z.

Module Z2Pos.

Lemma id (x : Z) : 0 < x -> Z.pos (Z.to_pos x) = x.
Proof. destruct x; intros H; try discriminate H. reflexivity. Qed.

Lemma inj (x y : Z) : 0 < x -> 0 < y -> Z.to_pos x = Z.to_pos y -> x = y.
Proof. intros X Y E. rewrite <- (id x X), E. exact (id y Y). Qed.

End Z2Pos.

(** * Old names *)

Notation Z := Z (only parsing).
Notation Z0 := Z0 (only parsing).
Notation Zpos := Zpos (only parsing).
Notation Zneg := Zneg (only parsing).
Notation Zplus := Z.add (only parsing).
Notation Zminus := Z.sub (only parsing).
Notation Zmult := Z.mul (only parsing).
Notation Z_of_nat := Z.of_nat (only parsing).
Notation Z_of_N := Z.of_N (only parsing).
Notation Zind := Z.peano_ind (only parsing).
Notation Zopp_neg := Pos2Z.opp_neg (only parsing).
Notation Zplus_0_l := Z.add_0_l (only parsing).
Notation Zplus_0_r := Z.add_0_r (only parsing).
Notation Zplus_comm := Z.add_comm (only parsing).
Notation Zopp_plus_distr := Z.opp_add_distr (only parsing).
Notation Zplus_opp_r := Z.add_opp_diag_r (only parsing).
Notation Zplus_opp_l := Z.add_opp_diag_l (only parsing).
Notation Zplus_assoc := Z.add_assoc (only parsing).
Notation Zplus_permute := Z.add_shuffle3 (only parsing).
Notation Zplus_reg_l := Z.add_reg_l (only parsing).
Notation Zplus_succ_l := Z.add_succ_l (only parsing).
Notation Zplus_succ_comm := Z.add_succ_comm (only parsing).
Notation Zsucc_discr := Z.neq_succ_diag_r (only parsing).
Notation Zminus_0_r := Z.sub_0_r (only parsing).
Notation Zminus_diag := Z.sub_diag (only parsing).
Notation Zminus_plus_distr := Z.sub_add_distr (only parsing).
Notation Zminus_succ_r := Z.sub_succ_r (only parsing).
Notation Zminus_plus := Z.add_simpl_l (only parsing).
Notation Zmult_0_l := Z.mul_0_l (only parsing).
Notation Zmult_0_r := Z.mul_0_r (only parsing).
Notation Zmult_1_l := Z.mul_1_l (only parsing).
Notation Zmult_1_r := Z.mul_1_r (only parsing).
Notation Zmult_comm := Z.mul_comm (only parsing).
Notation Zmult_assoc := Z.mul_assoc (only parsing).
Notation Zmult_permute := Z.mul_shuffle3 (only parsing).
Notation Zmult_1_inversion_l := Z.mul_eq_1 (only parsing).
Notation Zdouble_mult := Z.double_spec (only parsing).
Notation Zopp_mult_distr_l_reverse := Z.mul_opp_l (only parsing).
Notation Zmult_opp_opp := Z.mul_opp_opp (only parsing).
Notation Zmult_opp_comm := Z.mul_opp_comm (only parsing).
Notation Zopp_eq_mult_neg_1 := Z.opp_eq_mul_m1 (only parsing).
Notation Zmult_plus_distr_r := Z.mul_add_distr_l (only parsing).
Notation Zmult_plus_distr_l := Z.mul_add_distr_r (only parsing).
Notation Zmult_minus_distr_r := Z.mul_sub_distr_r (only parsing).
Notation Zmult_reg_l := Z.mul_reg_l (only parsing).
Notation Zmult_reg_r := Z.mul_reg_r (only parsing).
Notation Zmult_succ_l := Z.mul_succ_l (only parsing).
Notation Zmult_succ_r := Z.mul_succ_r (only parsing).
Notation Zpos_xI := Pos2Z.inj_xI (only parsing).
Notation Zpos_xO := Pos2Z.inj_xO (only parsing).
Notation Zneg_xI := Pos2Z.neg_xI (only parsing).
Notation Zneg_xO := Pos2Z.neg_xO (only parsing).
Notation Zpos_succ_morphism := Pos2Z.inj_succ (only parsing).
Notation Zpos_mult_morphism := Pos2Z.inj_mul (only parsing).
Notation Zpos_minus_morphism := Pos2Z.inj_sub (only parsing).
Notation Zpos_eq_rev := Pos2Z.inj (only parsing).
Notation Zpos_plus_distr := Pos2Z.inj_add (only parsing).
Notation Zneg_plus_distr := Pos2Z.add_neg_neg (only parsing).

Definition Zne (x y : Z) : Prop := x <> y.

Lemma Zplus_0_r_reverse (n : Z) : n = n + 0.
Proof. symmetry. apply Z.add_0_r. Qed.

Lemma Zplus_assoc_reverse (n m p : Z) : n + m + p = n + (m + p).
Proof. symmetry. apply Z.add_assoc. Qed.

Lemma Zplus_succ_r_reverse (n m : Z) : Z.succ (n + m) = n + Z.succ m.
Proof. symmetry. apply Z.add_succ_r. Qed.

Notation Zplus_succ_r := Zplus_succ_r_reverse (only parsing).

Lemma Zplus_eq_compat (n m p q : Z) : n = m -> p = q -> n + p = m + q.
Proof. intros -> ->. reflexivity. Qed.

Lemma Zsucc_eq_compat (n m : Z) : n = m -> Z.succ n = Z.succ m.
Proof. intros ->. reflexivity. Qed.

Lemma Z_eq_mult (n m : Z) : m = 0 -> m * n = 0.
Proof. intros ->. reflexivity. Qed.

Lemma Zpos_eq (p q : positive) : p = q -> Z.pos p = Z.pos q.
Proof. intros ->. reflexivity. Qed.

Lemma Zsucc_pred (n : Z) : n = Z.succ (Z.pred n).
Proof. symmetry. apply Z.succ_pred. Qed.

Lemma Zpred_succ (n : Z) : n = Z.pred (Z.succ n).
Proof. symmetry. apply Z.pred_succ. Qed.

Lemma Zminus_0_l_reverse (n : Z) : n = n - 0.
Proof. symmetry. apply Z.sub_0_r. Qed.

Lemma Zminus_diag_reverse (n : Z) : 0 = n - n.
Proof. symmetry. apply Z.sub_diag. Qed.

Lemma Zminus_succ_l (n m : Z) : Z.succ (n - m) = Z.succ n - m.
Proof. symmetry. apply Z.sub_succ_l. Qed.

Lemma Zplus_minus_eq (n m p : Z) : n = m + p -> p = n - m.
Proof. intros ->. symmetry. apply Z.add_simpl_l. Qed.

Lemma Zplus_minus (n m : Z) : n + (m - n) = m.
Proof. rewrite Z.add_comm. apply Z.sub_add. Qed.

Lemma Zminus_plus_simpl_l (n m p : Z) : p + n - (p + m) = n - m.
Proof. apply Z.add_add_simpl_l_l. Qed.

Lemma Zminus_plus_simpl_l_reverse (n m p : Z) : n - m = p + n - (p + m).
Proof. symmetry. apply Z.add_add_simpl_l_l. Qed.

Lemma Zminus_plus_simpl_r (n m p : Z) : n + p - (m + p) = n - m.
Proof. apply Z.add_add_simpl_r_r. Qed.

Lemma Zeq_minus (n m : Z) : n = m -> n - m = 0.
Proof. exact (proj2 (Z.sub_move_0_r n m)). Qed.

Lemma Zminus_eq (n m : Z) : n - m = 0 -> n = m.
Proof. exact (proj1 (Z.sub_move_0_r n m)). Qed.

Lemma Zmult_0_r_reverse (n : Z) : 0 = n * 0.
Proof. symmetry. apply Z.mul_0_r. Qed.

Lemma Zmult_assoc_reverse (n m p : Z) : n * m * p = n * (m * p).
Proof. symmetry. apply Z.mul_assoc. Qed.

Lemma Zmult_integral (n m : Z) : n * m = 0 -> n = 0 \/ m = 0.
Proof. exact (proj1 (Z.mul_eq_0 n m)). Qed.

Lemma Zmult_integral_l (n m : Z) : n <> 0 -> m * n = 0 -> m = 0.
Proof. intros N E. exact (Z.mul_eq_0_l m n E N). Qed.

Lemma Zopp_mult_distr_l (n m : Z) : - (n * m) = - n * m.
Proof. symmetry. apply Z.mul_opp_l. Qed.

Lemma Zopp_mult_distr_r (n m : Z) : - (n * m) = n * - m.
Proof. symmetry. apply Z.mul_opp_r. Qed.

Lemma Zmult_minus_distr_l (n m p : Z) : p * (n - m) = p * n - p * m.
Proof. apply Z.mul_sub_distr_l. Qed.

Lemma Zmult_succ_r_reverse (n m : Z) : n * m + n = n * Z.succ m.
Proof. symmetry. apply Z.mul_succ_r. Qed.

Lemma Zmult_succ_l_reverse (n m : Z) : n * m + m = Z.succ n * m.
Proof. symmetry. apply Z.mul_succ_l. Qed.

Lemma Zplus_diag_eq_mult_2 (n : Z) : n + n = n * 2.
Proof. rewrite Z.mul_comm. apply Z.add_diag. Qed.
