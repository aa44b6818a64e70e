(** Induction principles for natural numbers, and the type class instances of their order. This is a part of
    the module [Nat] of [Arith.PeanoNat]. *)

Require Import Coq.Relations.Relation_Definitions.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Init.Nat.
Require Import Coq.Numbers.Natural.NatOrder.
Require Import Coq.Numbers.Natural.NatAddMul.
Require Import Coq.Numbers.Natural.NatParity.

(** * Induction from zero *)

Lemma induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n -> A (S n)) -> forall n : nat, A n.
Proof. intros _. apply nat_ind. Qed.

Lemma bi_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n <-> A (S n)) -> forall n : nat, A n.
Proof. intros _ H0 HS n. induction n as [|n IH]; [exact H0|exact (proj1 (HS n) IH)]. Qed.

Lemma case_analysis (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A (S n)) -> forall n : nat, A n.
Proof. intros _ H0 HS [|n]; auto. Qed.

Lemma pair_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> A 1 -> (forall n : nat, A n -> A (S n) -> A (S (S n))) ->
  forall n : nat, A n.
Proof.
  intros _ H0 H1 H2 n. assert (H : A n /\ A (S n)); [|exact (proj1 H)]. induction n as [|n [IH IH']]; auto.
Qed.

Lemma two_dim_induction (R : nat -> nat -> Prop) :
  Proper (eq ==> eq ==> iff) R -> R 0 0 -> (forall n m : nat, R n m -> R n (S m)) ->
  (forall n : nat, (forall m : nat, R n m) -> R (S n) 0) -> forall n m : nat, R n m.
Proof. intros _ H0 H1 H2 n. induction n as [|n IH]; intros m; induction m as [|m IHm]; auto. Qed.

Lemma double_induction (R : nat -> nat -> Prop) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) -> (forall n : nat, R (S n) 0) ->
  (forall n m : nat, R n m -> R (S n) (S m)) -> forall n m : nat, R n m.
Proof. intros _. apply nat_double_ind. Qed.

Lemma le_ind_rel (R : relation nat) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) ->
  (forall n m : nat, n <= m -> R n m -> R (S n) (S m)) -> forall n m : nat, n <= m -> R n m.
Proof. intros _ H0 HS n. induction n as [|n IH]; intros [|m] H; auto using le_S_n; inversion H. Qed.

Lemma lt_ind_rel (R : relation nat) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 (S m)) ->
  (forall n m : nat, n < m -> R n m -> R (S n) (S m)) -> forall n m : nat, n < m -> R n m.
Proof. intros _ H0 HS n. induction n as [|n IH]; intros [|m] H; auto using le_S_n; inversion H. Qed.

Lemma lt_wf_0 : well_founded lt.
Proof.
  intros n. induction n as [|n IH]; constructor; intros m H; [inversion H|]. constructor. intros k K.
  apply (Acc_inv IH). exact (lt_le_trans _ _ _ K (le_S_n _ _ H)).
Defined.

Definition recursion {A : Type} : A -> (nat -> A -> A) -> nat -> A := nat_rect (fun _ : nat => A).

Lemma recursion_0 {A : Type} (a : A) (f : nat -> A -> A) : recursion a f 0 = a.
Proof. reflexivity. Qed.

Lemma recursion_succ {A : Type} (Aeq : relation A) (a : A) (f : nat -> A -> A) :
  Aeq a a -> Proper (eq ==> Aeq ==> Aeq) f ->
  forall n : nat, Aeq (recursion a f (S n)) (f n (recursion a f n)).
Proof.
  intros Ha Hf n. apply (Hf n n eq_refl). induction n as [|n IH]; [exact Ha|exact (Hf n n eq_refl _ _ IH)].
Qed.

(** * Induction from any starting point *)

Lemma right_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
  forall n : nat, z <= n -> A n.
Proof. intros _ z Hz HS n H. induction H as [|n H IH]; auto. Qed.

Lemma left_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, n < z -> A (S n) -> A n) ->
  forall n : nat, n <= z -> A n.
Proof.
  intros _ z Hz HS n H. induction H as [|m H IH]; [exact Hz|].
  apply IH; [exact (HS m (le_refl _) Hz)|auto using lt_lt_succ_r].
Qed.

Lemma predicate_proper (A : nat -> Prop) : Proper (eq ==> iff) A.
Proof. intros x y ->. apply iff_refl. Qed.

Lemma right_induction' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, n <= z -> A n) ->
  (forall n : nat, z <= n -> A n -> A (S n)) -> forall n : nat, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (right_induction A W z); auto using le_refl.
Qed.

Lemma left_induction' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, z <= n -> A n) ->
  (forall n : nat, n < z -> A (S n) -> A n) -> forall n : nat, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (left_induction A W z); auto using le_refl.
Qed.

Lemma order_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
  (forall n : nat, n < z -> A (S n) -> A n) -> forall n : nat, A n.
Proof.
  intros W z Hz HR HL n.
  destruct (le_ge_cases z n) as [H|H]; [apply (right_induction A W z)|apply (left_induction A W z)];
    assumption.
Qed.

Lemma order_induction' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
  (forall n : nat, n <= z -> A n -> A (pred n)) -> forall n : nat, A n.
Proof.
  intros W z Hz HR HL. apply (order_induction A W z Hz HR). intros n H K. rewrite <- (pred_succ n).
  apply HL; [apply le_succ_l, H|exact K].
Qed.

Lemma order_induction_0 (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, 0 <= n -> A n -> A (S n)) ->
  (forall n : nat, n < 0 -> A (S n) -> A n) -> forall n : nat, A n.
Proof. intros W. exact (order_induction A W 0). Qed.

Lemma order_induction'_0 (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, 0 <= n -> A n -> A (S n)) ->
  (forall n : nat, n <= 0 -> A n -> A (pred n)) -> forall n : nat, A n.
Proof. intros W. exact (order_induction' A W 0). Qed.

Lemma central_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, A n <-> A (S n)) -> forall n : nat, A n.
Proof.
  intros W z Hz HS. apply (order_induction A W z Hz); intros n _; [exact (proj1 (HS n))|exact (proj2 (HS n))].
Qed.

Lemma lt_ind (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall n : nat, A (S n) -> (forall m : nat, n < m -> A m -> A (S m)) ->
  forall m : nat, n < m -> A m.
Proof.
  intros W n H0 HS m H. apply (right_induction A W (S n) H0); [|apply le_succ_l, H]. intros k K.
  apply HS, le_succ_l, K.
Qed.

(** * Strong induction *)

Lemma rbase (A : nat -> Prop) (z : nat) : (fun n : nat => forall m : nat, z <= m -> m < n -> A m) z.
Proof. intros m H1 H2. destruct (proj1 (le_ngt _ _) H1 H2). Qed.

Lemma lbase (A : nat -> Prop) (z : nat) : (fun n : nat => forall m : nat, m <= z -> n <= m -> A m) (S z).
Proof. intros m H1 H2. destruct (nle_succ_diag_l z (le_trans _ _ _ H2 H1)). Qed.

Lemma A'A_right (A : nat -> Prop) (z : nat) :
  (forall n : nat, (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n) -> forall n : nat, z <= n ->
  A n.
Proof. intros H n L. exact (H (S n) n L (lt_succ_diag_r n)). Qed.

Lemma A'A_left (A : nat -> Prop) (z : nat) :
  (forall n : nat, (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) n) -> forall n : nat, n <= z ->
  A n.
Proof. intros H n L. exact (H n n L (le_refl n)). Qed.

Lemma rs'_rs'' (A : nat -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : nat, (forall n : nat, z <= n -> (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n -> A
    n) ->
  forall n : nat, (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n <->
  (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) (S n).
Proof.
  intros _ z HS n. split; intros H m L K; [|exact (H m L (lt_lt_succ_r _ _ K))].
  apply (proj1 (lt_succ_r m n)), lt_eq_cases in K. destruct K as [K| ->]; auto.
Qed.

Lemma ls'_ls'' (A : nat -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : nat, (forall n : nat, n <= z -> (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) (S n)
    -> A n) ->
  forall n : nat, (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) n <->
  (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) (S n).
Proof.
  intros _ z HS n. split; intros H m L K; [exact (H m L (le_trans _ _ _ (le_succ_diag_r n) K))|].
  apply lt_eq_cases in K. destruct K as [K| ->]; [exact (H m L (proj2 (le_succ_l n m) K))|auto].
Qed.

Lemma rs_rs' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
  forall n : nat, z <= n -> (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n -> A n.
Proof. intros W z Hz HS n L _. apply (right_induction A W z); assumption. Qed.

Lemma ls_ls' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, n < z -> A (S n) -> A n) ->
  forall n : nat, n <= z -> (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) (S n) -> A n.
Proof. intros W z Hz HS n L _. apply (left_induction A W z); assumption. Qed.

Lemma strong_right_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : nat, (forall n : nat, z <= n -> (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n -> A
    n) ->
  forall n : nat, z <= n -> A n.
Proof.
  intros W z HS. apply A'A_right.
  exact (central_induction _ (predicate_proper _) z (rbase A z) (rs'_rs'' A W z HS)).
Qed.

Lemma strong_left_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : nat, (forall n : nat, n <= z -> (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) (S n)
    -> A n) ->
  forall n : nat, n <= z -> A n.
Proof.
  intros W z HS. apply A'A_left.
  exact (central_induction _ (predicate_proper _) (S z) (lbase A z) (ls'_ls'' A W z HS)).
Qed.

Lemma strong_right_induction' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, n <= z -> A n) ->
  (forall n : nat, z <= n -> (fun n0 : nat => forall m : nat, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : nat, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (strong_right_induction A W z); assumption.
Qed.

Lemma strong_left_induction' (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, z <= n -> A n) ->
  (forall n : nat, n <= z -> (fun n0 : nat => forall m : nat, m <= z -> n0 <= m -> A m) (S n) -> A n) ->
  forall n : nat, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (strong_left_induction A W z); assumption.
Qed.

Lemma lt_wf (z : nat) : well_founded (fun n m : nat => z <= n < m).
Proof.
  intros a.
  apply (strong_right_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K]; [|auto].
  destruct (lt_irrefl z (le_lt_trans _ _ _ L (lt_le_trans _ _ _ K H))).
Qed.

Lemma gt_wf (z : nat) : well_founded (fun n m : nat => m < n <= z).
Proof.
  intros a.
  apply (strong_left_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K].
  - destruct (lt_irrefl z (le_lt_trans _ _ _ H (lt_le_trans _ _ _ L K))).
  - apply (IH m K), le_succ_l, L.
Qed.

Lemma le_ind (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall n : nat, A n -> (forall m : nat, n <= m -> A m -> A (S m)) ->
  forall m : nat, n <= m -> A m.
Proof. intros W. exact (right_induction A W). Qed.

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

Lemma eq_equiv : Equivalence (@eq nat).
Proof. exact eq_equivalence. Qed.

#[global] Instance le_wd : Proper (eq ==> eq ==> iff) le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance lt_wd : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Defined.

#[global] Instance succ_wd : Proper (eq ==> eq) S.
Proof. intros a b ->. reflexivity. Defined.

#[global] Instance pred_wd : Proper (eq ==> eq) pred.
Proof. intros a b ->. reflexivity. Defined.

#[global] Instance b2n_proper : Proper (eq ==> eq) b2n.
Proof. intros a b ->. reflexivity. Qed.

#[global] Instance add_wd : Proper (eq ==> eq ==> eq) add.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance sub_wd : Proper (eq ==> eq ==> eq) sub.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance mul_wd : Proper (eq ==> eq ==> eq) mul.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance div_wd : Proper (eq ==> eq ==> eq) div.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance mod_wd : Proper (eq ==> eq ==> eq) modulo.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance pow_wd : Proper (eq ==> eq ==> eq) pow.
Proof. intros a b -> c d ->. reflexivity. Defined.

(** Equality of sequences of bits. *)
Definition eqf (f g : nat -> bool) : Prop := forall n : nat, f n = g n.

#[global] Instance eqf_equiv : Equivalence eqf.
Proof.
  split; [intros f n; reflexivity|intros f g H n; symmetry; apply H|intros f g h H1 H2 n; rewrite H1; apply
    H2].
Qed.
