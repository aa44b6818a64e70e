(** Induction on integers, parity and powers. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Classes.Morphisms.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.Integer.ZDef.
Require Import Coq.Numbers.Integer.ZRing.
Require Import Coq.Numbers.Integer.ZOrder.
Require Import Coq.Numbers.Integer.ZOrderedRing.
Require Import Coq.Numbers.Integer.ZMinMax.
Require Import Coq.Numbers.Integer.ZDiv.
Local Open Scope Z_scope.

(** * Induction *)

Lemma peano_ind (P : Z -> Prop) :
  P 0 -> (forall x : Z, P x -> P (succ x)) -> (forall x : Z, P x -> P (pred x)) -> forall z : Z, P z.
Proof.
  intros H0 HS HP [|p|p]; [exact H0|induction p as [|p IH] using Pos.peano_ind..].
  - exact (HS 0 H0).
  - rewrite <- Pos.add_1_r. exact (HS _ IH).
  - exact (HP 0 H0).
  - rewrite <- Pos.add_1_r. exact (HP _ IH).
Qed.

Lemma nonneg_ind (P : Z -> Prop) :
  P 0 -> (forall n : Z, 0 <= n -> P n -> P (succ n)) -> forall n : Z, 0 <= n -> P n.
Proof.
  intros H0 HS [|p|p] H; [exact H0|clear H|destruct H; reflexivity].
  induction p as [|p IH] using Pos.peano_ind; [exact (HS 0 (le_refl 0) H0)|]. rewrite <- Pos.add_1_r.
  apply (HS (Zpos p)); [discriminate|exact IH].
Qed.

Lemma right_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
  forall n : Z, z <= n -> A n.
Proof.
  intros _ z Hz HS n H. destruct (le_exists_sub z n H) as [k [-> K]]. clear H. revert k K.
  apply (nonneg_ind (fun k => A (k + z)) Hz). intros k K. rewrite add_succ_l. apply HS.
  exact (proj1 (add_le_mono_r 0 k z) K).
Qed.

Lemma left_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, n < z -> A (succ n) -> A n) ->
  forall n : Z, n <= z -> A n.
Proof.
  intros _ z Hz HS n H. rewrite <- (opp_involutive n).
  apply (right_induction (fun k => A (- k))) with (z := - z).
  - intros x y ->. apply iff_refl.
  - rewrite opp_involutive. exact Hz.
  - intros k K. rewrite opp_succ. intros a. apply HS; [|rewrite succ_pred; exact a]. apply lt_pred_le.
    generalize (proj1 (opp_le_mono _ _) K). rewrite opp_involutive. trivial.
  - exact (proj1 (opp_le_mono _ _) H).
Qed.

Lemma predicate_proper (A : Z -> Prop) : Proper (eq ==> iff) A.
Proof. intros x y ->. apply iff_refl. Qed.

Lemma right_induction' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, n <= z -> A n) ->
  (forall n : Z, z <= n -> A n -> A (succ n)) -> forall n : Z, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (right_induction A W z); auto using le_refl.
Qed.

Lemma left_induction' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> A n) ->
  (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (left_induction A W z); auto using le_refl.
Qed.

Lemma order_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
  (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, A n.
Proof.
  intros W z Hz HR HL n.
  destruct (le_ge_cases z n) as [H|H]; [apply (right_induction A W z)|apply (left_induction A W z)];
    assumption.
Qed.

Lemma order_induction' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
  (forall n : Z, n <= z -> A n -> A (pred n)) -> forall n : Z, A n.
Proof.
  intros W z Hz HR HL. apply (order_induction A W z Hz HR). intros n H K. rewrite <- (pred_succ n).
  apply HL; [apply le_succ_l, H|exact K].
Qed.

Lemma order_induction_0 (A : Z -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : Z, 0 <= n -> A n -> A (succ n)) ->
  (forall n : Z, n < 0 -> A (succ n) -> A n) -> forall n : Z, A n.
Proof. intros W. exact (order_induction A W 0). Qed.

Lemma order_induction'_0 (A : Z -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : Z, 0 <= n -> A n -> A (succ n)) ->
  (forall n : Z, n <= 0 -> A n -> A (pred n)) -> forall n : Z, A n.
Proof. intros W. exact (order_induction' A W 0). Qed.

Lemma central_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, A n <-> A (succ n)) -> forall n : Z, A n.
Proof.
  intros W z Hz HS. apply (order_induction A W z Hz); intros n _; [exact (proj1 (HS n))|exact (proj2 (HS n))].
Qed.

Lemma lt_ind (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall n : Z, A (succ n) -> (forall m : Z, n < m -> A m -> A (succ m)) ->
  forall m : Z, n < m -> A m.
Proof.
  intros W n H0 HS m H. apply (right_induction A W (succ n) H0); [|apply le_succ_l, H]. intros k K.
  apply HS, le_succ_l, K.
Qed.

(** * Strong induction *)

Lemma rbase (A : Z -> Prop) (z : Z) : (fun n : Z => forall m : Z, z <= m -> m < n -> A m) z.
Proof. intros m H1 H2. destruct (proj1 (le_ngt _ _) H1 H2). Qed.

Lemma lbase (A : Z -> Prop) (z : Z) : (fun n : Z => forall m : Z, m <= z -> n <= m -> A m) (succ z).
Proof. intros m H1 H2. destruct (nle_succ_diag_l z (le_trans _ _ _ H2 H1)). Qed.

Lemma A'A_right (A : Z -> Prop) (z : Z) :
  (forall n : Z, (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n) -> forall n : Z, z <= n -> A n.
Proof. intros H n L. exact (H (succ n) n L (lt_succ_diag_r n)). Qed.

Lemma A'A_left (A : Z -> Prop) (z : Z) :
  (forall n : Z, (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) n) -> forall n : Z, n <= z -> A n.
Proof. intros H n L. exact (H n n L (le_refl n)). Qed.

Lemma rs'_rs'' (A : Z -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : Z, (forall n : Z, z <= n -> (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : Z, (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n <->
  (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) (succ n).
Proof.
  intros _ z HS n. split; intros H m L K; [|exact (H m L (lt_lt_succ_r _ _ K))].
  apply (proj1 (lt_succ_r m n)), lt_eq_cases in K. destruct K as [K| ->]; auto.
Qed.

Lemma ls'_ls'' (A : Z -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : Z, (forall n : Z, n <= z -> (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) (succ n) -> A
    n) ->
  forall n : Z, (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) n <->
  (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) (succ n).
Proof.
  intros _ z HS n. split; intros H m L K; [exact (H m L (le_trans _ _ _ (le_succ_diag_r n) K))|].
  apply lt_eq_cases in K. destruct K as [K| ->]; [exact (H m L (proj2 (le_succ_l n m) K))|auto].
Qed.

Lemma rs_rs' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
  forall n : Z, z <= n -> (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n -> A n.
Proof. intros W z Hz HS n L _. apply (right_induction A W z); assumption. Qed.

Lemma ls_ls' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, n < z -> A (succ n) -> A n) ->
  forall n : Z, n <= z -> (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) (succ n) -> A n.
Proof. intros W z Hz HS n L _. apply (left_induction A W z); assumption. Qed.

Lemma strong_right_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : Z, (forall n : Z, z <= n -> (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : Z, z <= n -> A n.
Proof.
  intros W z HS. apply A'A_right.
  exact (central_induction _ (predicate_proper _) z (rbase A z) (rs'_rs'' A W z HS)).
Qed.

Lemma strong_left_induction (A : Z -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : Z, (forall n : Z, n <= z -> (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) (succ n) -> A
    n) ->
  forall n : Z, n <= z -> A n.
Proof.
  intros W z HS. apply A'A_left.
  exact (central_induction _ (predicate_proper _) (succ z) (lbase A z) (ls'_ls'' A W z HS)).
Qed.

Lemma strong_right_induction' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, n <= z -> A n) ->
  (forall n : Z, z <= n -> (fun n0 : Z => forall m : Z, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : Z, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (strong_right_induction A W z); assumption.
Qed.

Lemma strong_left_induction' (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> A n) ->
  (forall n : Z, n <= z -> (fun n0 : Z => forall m : Z, m <= z -> n0 <= m -> A m) (succ n) -> A n) ->
  forall n : Z, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (strong_left_induction A W z); assumption.
Qed.

Lemma lt_wf (z : Z) : well_founded (fun n m : Z => z <= n < m).
Proof.
  intros a.
  apply (strong_right_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K]; [|auto].
  destruct (lt_irrefl z (le_lt_trans _ _ _ L (lt_le_trans _ _ _ K H))).
Qed.

Lemma gt_wf (z : Z) : well_founded (fun n m : Z => m < n <= z).
Proof.
  intros a.
  apply (strong_left_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K].
  - destruct (lt_irrefl z (le_lt_trans _ _ _ H (lt_le_trans _ _ _ L K))).
  - apply (IH m K), le_succ_l, L.
Qed.

Lemma le_ind (A : Z -> Prop) :
  Proper (eq ==> iff) A -> forall n : Z, A n -> (forall m : Z, n <= m -> A m -> A (succ m)) ->
  forall m : Z, n <= m -> A m.
Proof. intros W. exact (right_induction A W). Qed.

Lemma bi_induction (P : Z -> Prop) :
  Proper (eq ==> iff) P -> P 0 -> (forall x : Z, P x <-> P (succ x)) -> forall z : Z, P z.
Proof. intros W. exact (central_induction P W 0). Qed.

(** * Instances *)

#[global] Instance le_preorder : PreOrder le.
Proof. split; [exact le_refl|exact le_trans]. Qed.

#[global] Instance lt_strorder : StrictOrder lt.
Proof. split; [exact lt_irrefl|exact lt_trans]. Qed.

#[global] Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Defined.

Lemma Proper_instance_0 : Proper (eq ==> eq ==> iff) le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.
Arguments eqb_compat [_ _] _ [_ _] _.

#[global] Instance max_compat : Proper (eq ==> eq ==> eq) max.
Proof. intros a b -> c d ->. reflexivity. Qed.

#[global] Instance min_compat : Proper (eq ==> eq ==> eq) min.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma eq_equiv : Equivalence (@eq Z).
Proof. exact eq_equivalence. Qed.

(** * Parity *)

Definition Even (a : Z) : Prop := exists b : Z, a = 2 * b.

Definition Odd (a : Z) : Prop := exists b : Z, a = 2 * b + 1.

Lemma negb_even (n : Z) : negb (even n) = odd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma even_opp (n : Z) : even (- n) = even n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma odd_opp (n : Z) : odd (- n) = odd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; reflexivity. Qed.

Lemma even_add (n m : Z) : even (n + m) = Bool.eqb (even n) (even m).
Proof.
  assert (K : forall p q : positive, even (pos_sub p q) = Bool.eqb (even (Zpos p)) (even (Zpos q))).
  { intros [p|p|] [q|q|]; cbn [pos_sub]; try (destruct (pos_sub p q) as [|[r|r|]|[r|r|]]); try reflexivity;
      [destruct p|destruct q]; reflexivity. }
  destruct n as [|p|p], m as [|q|q]; cbn [add]; rewrite ?K; try destruct p; try destruct q; reflexivity.
Qed.

Lemma even_mul (n m : Z) : even (n * m) = even n || even m.
Proof. destruct n as [|[p|p|]|[p|p|]], m as [|[q|q|]|[q|q|]]; reflexivity. Qed.

Lemma div2_odd (a : Z) : a = 2 * div2 a + b2z (odd a).
Proof.
  destruct a as [|[p|p|]|[p|p|]]; try reflexivity. exact (f_equal Zneg (eq_sym (Pos.pred_double_succ p))).
Qed.

(** * The tests [even] and [odd] *)

Lemma even_0 : even 0 = true.
Proof. reflexivity. Qed.

Lemma even_1 : even 1 = false.
Proof. reflexivity. Qed.

Lemma even_2 : even 2 = true.
Proof. reflexivity. Qed.

Lemma odd_0 : odd 0 = false.
Proof. reflexivity. Qed.

Lemma odd_1 : odd 1 = true.
Proof. reflexivity. Qed.

Lemma odd_2 : odd 2 = false.
Proof. reflexivity. Qed.

Lemma negb_odd (n : Z) : negb (odd n) = even n.
Proof. rewrite <- negb_even. apply negb_involutive. Qed.

Lemma orb_even_odd (n : Z) : even n || odd n = true.
Proof. rewrite <- negb_even. apply orb_negb_r. Qed.

Lemma odd_add (n m : Z) : odd (n + m) = xorb (odd n) (odd m).
Proof. rewrite <- !negb_even, even_add. destruct (even n), (even m); reflexivity. Qed.

Lemma odd_mul (n m : Z) : odd (n * m) = odd n && odd m.
Proof. rewrite <- !negb_even, even_mul. apply negb_orb. Qed.

Lemma even_succ (n : Z) : even (succ n) = odd n.
Proof. rewrite <- add_1_r, even_add, <- negb_even. destruct (even n); reflexivity. Qed.

Lemma odd_succ (n : Z) : odd (succ n) = even n.
Proof. rewrite <- negb_even, even_succ. apply negb_odd. Qed.

Lemma even_succ_succ (n : Z) : even (succ (succ n)) = even n.
Proof. rewrite even_succ. apply odd_succ. Qed.

Lemma odd_succ_succ (n : Z) : odd (succ (succ n)) = odd n.
Proof. rewrite odd_succ. apply even_succ. Qed.

Lemma even_spec (n : Z) : even n = true <-> Even n.
Proof.
  split; [|intros [m ->]; apply even_mul]. intros E. exists (div2 n). generalize (div2_odd n).
  rewrite <- negb_even, E. rewrite <- (add_0_r (2 * div2 n)) at 2. trivial.
Qed.

Lemma odd_spec (n : Z) : odd n = true <-> Odd n.
Proof.
  split; [|intros [m ->]; rewrite odd_add, odd_mul; reflexivity]. intros E. exists (div2 n).
  generalize (div2_odd n). rewrite E. trivial.
Qed.

Lemma even_add_even (n m : Z) : Even m -> even (n + m) = even n.
Proof. intros H. rewrite even_add, (proj2 (even_spec m) H). destruct (even n); reflexivity. Qed.

Lemma odd_add_even (n m : Z) : Even m -> odd (n + m) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_even n m H). reflexivity. Qed.

Lemma even_add_mul_even (n m p : Z) : Even m -> even (n + m * p) = even n.
Proof. intros H. apply even_add_even, even_spec. rewrite even_mul, (proj2 (even_spec m) H). reflexivity. Qed.

Lemma odd_add_mul_even (n m p : Z) : Even m -> odd (n + m * p) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_mul_even n m p H). reflexivity. Qed.

Lemma even_add_mul_2 (n m : Z) : even (n + 2 * m) = even n.
Proof. apply even_add_even. exists m. reflexivity. Qed.

Lemma odd_add_mul_2 (n m : Z) : odd (n + 2 * m) = odd n.
Proof. apply odd_add_even. exists m. reflexivity. Qed.

(** * The predicates [Even] and [Odd] *)

Lemma Even_or_Odd (x : Z) : Even x \/ Odd x.
Proof.
  destruct (even x) eqn:E; [left; apply even_spec, E|right]. apply odd_spec. rewrite <- negb_even, E.
  reflexivity.
Qed.

Lemma Even_Odd_False (x : Z) : Even x -> Odd x -> False.
Proof.
  intros E D. apply even_spec in E. apply odd_spec in D. rewrite <- negb_even, E in D. discriminate D.
Qed.

Lemma Even_succ (n : Z) : Even (succ n) <-> Odd n.
Proof. refine (iff_trans (iff_sym (even_spec _)) _). rewrite even_succ. apply odd_spec. Qed.

Lemma Odd_succ (n : Z) : Odd (succ n) <-> Even n.
Proof. refine (iff_trans (iff_sym (odd_spec _)) _). rewrite odd_succ. apply even_spec. Qed.

Lemma Even_succ_succ (n : Z) : Even (succ (succ n)) <-> Even n.
Proof. exact (iff_trans (Even_succ _) (Odd_succ n)). Qed.

Lemma Odd_succ_succ (n : Z) : Odd (succ (succ n)) <-> Odd n.
Proof. exact (iff_trans (Odd_succ _) (Even_succ n)). Qed.

Lemma even_pred (n : Z) : even (pred n) = odd n.
Proof. rewrite <- odd_succ, succ_pred. reflexivity. Qed.

Lemma odd_pred (n : Z) : odd (pred n) = even n.
Proof. rewrite <- even_succ, succ_pred. reflexivity. Qed.

Lemma even_sub (n m : Z) : even (n - m) = Bool.eqb (even n) (even m).
Proof. rewrite <- (even_opp m). apply even_add. Qed.

Lemma odd_sub (n m : Z) : odd (n - m) = xorb (odd n) (odd m).
Proof. rewrite <- (odd_opp m). apply odd_add. Qed.

Lemma div2_div (a : Z) : div2 a = a / 2.
Proof.
  apply (div_unique_pos a 2 _ (b2z (odd a))); [destruct (odd a); split; try reflexivity; discriminate|apply
    div2_odd].
Qed.

Lemma exists_div2 (a : Z) : exists (a' : Z) (b : bool), a = 2 * a' + b2z b.
Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

(** * Powers *)

Lemma pow_0_r (n : Z) : n ^ 0 = 1.
Proof. reflexivity. Qed.

Lemma pow_pos_fold (n : Z) (p : positive) : pow_pos n p = n ^ Zpos p.
Proof. reflexivity. Qed.

Lemma pow_neg_r (n m : Z) : m < 0 -> n ^ m = 0.
Proof. destruct m; intros H; try discriminate H. reflexivity. Qed.

Lemma pow_succ_r (n m : Z) : 0 <= m -> n ^ succ m = n * n ^ m.
Proof.
  destruct m as [|p|p]; intros H; [reflexivity| |destruct H; reflexivity]. simpl. rewrite Pos.add_1_r.
  apply Pos.iter_succ.
Qed.

Lemma pow_1_r (a : Z) : a ^ 1 = a.
Proof. exact (mul_1_r a). Qed.

Lemma pow_2_r (a : Z) : a ^ 2 = a * a.
Proof. exact (f_equal (mul a) (mul_1_r a)). Qed.

Lemma pow_0_l (a : Z) : 0 < a -> 0 ^ a = 0.
Proof. intros H. rewrite <- (succ_pred a). apply pow_succ_r. exact (proj1 (lt_le_pred 0 a) H). Qed.

Lemma pow_0_l' (a : Z) : a <> 0 -> 0 ^ a = 0.
Proof. intros N. apply lt_gt_cases in N. destruct N as [H|H]; [apply pow_neg_r|apply pow_0_l]; exact H. Qed.

Lemma pow_1_l (a : Z) : 0 <= a -> 1 ^ a = 1.
Proof.
  revert a. apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite (pow_succ_r 1 n H), IH. reflexivity.
Qed.

Lemma pow_add_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b + c) = a ^ b * a ^ c.
Proof.
  intros B C. revert b B. apply nonneg_ind; [symmetry; apply mul_1_l|]. intros n H IH.
  rewrite add_succ_l, !pow_succ_r, IH by auto using add_nonneg_nonneg. apply mul_assoc.
Qed.

Lemma pow_mul_l (a b c : Z) : (a * b) ^ c = a ^ c * b ^ c.
Proof.
  destruct (lt_ge_cases c 0) as [H|H]; [rewrite !pow_neg_r by exact H; reflexivity|]. revert c H.
  apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite !pow_succ_r, IH by exact H. apply mul_shuffle1.
Qed.

Lemma pow_mul_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b * c) = (a ^ b) ^ c.
Proof.
  intros B. revert c. apply nonneg_ind; [rewrite mul_0_r; reflexivity|]. intros n H IH.
  rewrite mul_succ_r, pow_add_r, pow_succ_r, IH by auto using mul_nonneg_nonneg. apply mul_comm.
Qed.

Lemma pow_pos_nonneg (a b : Z) : 0 < a -> 0 <= b -> 0 < a ^ b.
Proof.
  intros A. revert b. apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite (pow_succ_r a n H).
  apply mul_pos_pos; assumption.
Qed.

Lemma pow_nonneg (a b : Z) : 0 <= a -> 0 <= a ^ b.
Proof.
  intros A. destruct (lt_ge_cases b 0) as [H|H]; [rewrite (pow_neg_r a b H); apply le_refl|]. revert b H.
  apply nonneg_ind; [exact le_0_1|]. intros n H IH. rewrite (pow_succ_r a n H).
  apply mul_nonneg_nonneg; assumption.
Qed.

Lemma pow_nonzero (a b : Z) : a <> 0 -> 0 <= b -> a ^ b <> 0.
Proof.
  intros A. revert b. apply (nonneg_ind (fun b => a ^ b <> 0)); [discriminate|]. intros n H IH.
  rewrite (pow_succ_r a n H). apply neq_mul_0. auto.
Qed.

Lemma pow_eq_0 (a b : Z) : 0 <= b -> a ^ b = 0 -> a = 0.
Proof. intros B E. destruct (eq_dec a 0) as [A|A]; [exact A|destruct (pow_nonzero a b A B E)]. Qed.

Lemma abs_pow (a b : Z) : abs (a ^ b) = abs a ^ b.
Proof.
  destruct (lt_ge_cases b 0) as [H|H]; [rewrite !pow_neg_r by exact H; reflexivity|]. revert b H.
  apply nonneg_ind; [reflexivity|]. intros n H IH. rewrite !pow_succ_r, abs_mul, IH by exact H. reflexivity.
Qed.

Lemma pow_le_mono_l (a b c : Z) : 0 <= a <= b -> a ^ c <= b ^ c.
Proof.
  intros [A L]. destruct (lt_ge_cases c 0) as [H|H]; [rewrite !pow_neg_r by exact H; apply le_refl|].
  revert c H. apply (nonneg_ind (fun c => a ^ c <= b ^ c)); [apply le_refl|]. intros n H IH.
  rewrite !pow_succ_r by exact H. exact (mul_le_mono_nonneg _ _ _ _ A L (pow_nonneg a n A) IH).
Qed.

Lemma pow_lt_mono_l (a b c : Z) : 0 < c -> 0 <= a < b -> a ^ c < b ^ c.
Proof.
  intros C [A L]. apply lt_le_pred in C. rewrite <- (succ_pred c), !pow_succ_r by exact C.
  apply (le_lt_trans _ _ _ (mul_le_mono_nonneg_l _ _ a A (pow_le_mono_l a b _ (conj A (lt_le_incl _ _ L))))).
  exact (proj1 (mul_lt_mono_pos_r _ a b (pow_pos_nonneg b _ (le_lt_trans _ _ _ A L) C)) L).
Qed.

Lemma pow_gt_1 (a b : Z) : 1 < a -> 0 < b <-> 1 < a ^ b.
Proof.
  intros A. split.
  - intros B. generalize (pow_lt_mono_l 1 a b B (conj le_0_1 A)). rewrite (pow_1_l b (lt_le_incl _ _ B)).
    trivial.
  - destruct b; intros H; try reflexivity; discriminate H.
Qed.

Lemma pow_le_mono_r (a b c : Z) : 0 < a -> b <= c -> a ^ b <= a ^ c.
Proof.
  intros A H.
  destruct (lt_ge_cases b 0) as [B|B]; [rewrite (pow_neg_r a b B); apply pow_nonneg, lt_le_incl, A|].
  destruct (le_exists_sub b c H) as [k [-> K]]. rewrite (pow_add_r a k b K B), mul_comm.
  exact (proj1 (le_mul_diag_r _ _ (pow_pos_nonneg a b A B)) (proj2 (le_succ_l 0 _) (pow_pos_nonneg a k A K))).
Qed.

Lemma pow_lt_mono_r (a b c : Z) : 1 < a -> 0 <= c -> b < c -> a ^ b < a ^ c.
Proof.
  intros A C H. pose proof (lt_trans _ _ _ lt_0_1 A) as P.
  destruct (lt_ge_cases b 0) as [B|B]; [rewrite (pow_neg_r a b B); exact (pow_pos_nonneg a c P C)|].
  destruct (lt_exists_sub b c H) as [k [-> K]]. rewrite (pow_add_r a k b (lt_le_incl _ _ K) B), mul_comm.
  exact (proj1 (lt_mul_diag_r _ _ (pow_pos_nonneg a b P B)) (proj1 (pow_gt_1 a k A) K)).
Qed.

Lemma pow_le_mono (a b c d : Z) : 0 < a <= c -> b <= d -> a ^ b <= c ^ d.
Proof.
  intros [A L] H.
  exact (le_trans _ _ _ (pow_le_mono_r a b d A H) (pow_le_mono_l a c d (conj (lt_le_incl _ _ A) L))).
Qed.

Lemma pow_lt_mono_r_iff (a b c : Z) : 1 < a -> 0 <= c -> b < c <-> a ^ b < a ^ c.
Proof.
  intros A C. split; [apply pow_lt_mono_r; assumption|]. intros H. apply lt_nge. intros G.
  exact (proj1 (lt_nge _ _) H (pow_le_mono_r a c b (lt_trans _ _ _ lt_0_1 A) G)).
Qed.

Lemma pow_inj_r (a b c : Z) : 1 < a -> 0 <= b -> 0 <= c -> a ^ b = a ^ c -> b = c.
Proof.
  intros A B C E. destruct (lt_total b c) as [L|[K|L]]; [|exact K|].
  - destruct (lt_neq _ _ (pow_lt_mono_r a b c A C L) E).
  - destruct (lt_neq _ _ (pow_lt_mono_r a c b A B L) (eq_sym E)).
Qed.

Lemma pow_gt_lin_r (a b : Z) : 1 < a -> 0 <= b -> b < a ^ b.
Proof.
  intros A. revert b. apply nonneg_ind; [reflexivity|]. intros n H IH.
  apply (le_lt_trans _ _ _ (proj2 (le_succ_l _ _) IH)).
  exact (pow_lt_mono_r a n _ A (le_le_succ_r _ _ H) (lt_succ_diag_r n)).
Qed.

Lemma pow_sub_r (a b c : Z) : a <> 0 -> 0 <= c <= b -> a ^ (b - c) = a ^ b / a ^ c.
Proof.
  intros A [C H]. apply (div_unique_exact _ _ _ (pow_nonzero a c A C)).
  rewrite <- (pow_add_r a c _ C (proj2 (le_0_sub _ _) H)), add_comm, sub_add. reflexivity.
Qed.
