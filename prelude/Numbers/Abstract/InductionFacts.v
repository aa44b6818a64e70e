(** Induction from any starting point, in both directions, and strong induction, for [nat] and [Z]. *)

Require Import Coq.Classes.Morphisms.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** Induction upwards and downwards, and some facts about successors. *)
Module Type InductionBasis (Import O : Arithmetic).
Parameter pred : t -> t.

Parameter right_induction :
  forall A : t -> Prop, Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, z <= n -> A n -> A (succ
  n)) -> forall n : t, z <= n -> A n.
Parameter left_induction :
  forall A : t -> Prop, Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, n < z -> A (succ n) -> A
  n) -> forall n : t, n <= z -> A n.
Parameter pred_succ : forall n : t, pred (succ n) = n.
Parameter nle_succ_diag_l : forall n : t, ~ succ n <= n.
Parameter lt_lt_succ_r : forall n m : t, n < m -> n < succ m.
End InductionBasis.

Module InductionFacts (Import O : Arithmetic) (Import A : OrderLaws O) (Import B : InductionBasis O).

(** * Induction from any starting point *)

Lemma predicate_proper (A : t -> Prop) : Proper (eq ==> iff) A.
Proof. intros x y ->. apply iff_refl. Qed.

Lemma right_induction' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, (forall n : t, n <= z -> A n) ->
  (forall n : t, z <= n -> A n -> A (succ n)) -> forall n : t, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (right_induction A W z); auto using le_refl.
Qed.

Lemma left_induction' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, (forall n : t, z <= n -> A n) ->
  (forall n : t, n < z -> A (succ n) -> A n) -> forall n : t, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (left_induction A W z); auto using le_refl.
Qed.

Lemma order_induction (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, z <= n -> A n -> A (succ n)) ->
  (forall n : t, n < z -> A (succ n) -> A n) -> forall n : t, A n.
Proof.
  intros W z Hz HR HL n.
  destruct (le_ge_cases z n) as [H|H]; [apply (right_induction A W z)|apply (left_induction A W z)];
    assumption.
Qed.

Lemma order_induction' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, z <= n -> A n -> A (succ n)) ->
  (forall n : t, n <= z -> A n -> A (pred n)) -> forall n : t, A n.
Proof.
  intros W z Hz HR HL. apply (order_induction A W z Hz HR). intros n H K. rewrite <- (pred_succ n).
  apply HL; [apply le_succ_l, H|exact K].
Qed.

Lemma order_induction_0 (A : t -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : t, 0 <= n -> A n -> A (succ n)) ->
  (forall n : t, n < 0 -> A (succ n) -> A n) -> forall n : t, A n.
Proof. intros W. exact (order_induction A W 0). Qed.

Lemma order_induction'_0 (A : t -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : t, 0 <= n -> A n -> A (succ n)) ->
  (forall n : t, n <= 0 -> A n -> A (pred n)) -> forall n : t, A n.
Proof. intros W. exact (order_induction' A W 0). Qed.

Lemma central_induction (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, A n <-> A (succ n)) -> forall n : t, A n.
Proof.
  intros W z Hz HS. apply (order_induction A W z Hz); intros n _; [exact (proj1 (HS n))|exact (proj2 (HS n))].
Qed.

Lemma lt_ind (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall n : t, A (succ n) -> (forall m : t, n < m -> A m -> A (succ m)) ->
  forall m : t, n < m -> A m.
Proof.
  intros W n H0 HS m H. apply (right_induction A W (succ n) H0); [|apply le_succ_l, H]. intros k K.
  apply HS, le_succ_l, K.
Qed.

(** * Strong induction *)

Lemma rbase (A : t -> Prop) (z : t) : (fun n : t => forall m : t, z <= m -> m < n -> A m) z.
Proof. intros m H1 H2. destruct (proj1 (le_ngt _ _) H1 H2). Qed.

Lemma lbase (A : t -> Prop) (z : t) : (fun n : t => forall m : t, m <= z -> n <= m -> A m) (succ z).
Proof. intros m H1 H2. destruct (nle_succ_diag_l z (le_trans _ _ _ H2 H1)). Qed.

Lemma A'A_right (A : t -> Prop) (z : t) :
  (forall n : t, (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n) -> forall n : t, z <= n -> A n.
Proof. intros H n L. exact (H (succ n) n L (lt_succ_diag_r n)). Qed.

Lemma A'A_left (A : t -> Prop) (z : t) :
  (forall n : t, (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) n) -> forall n : t, n <= z -> A n.
Proof. intros H n L. exact (H n n L (le_refl n)). Qed.

Lemma rs'_rs'' (A : t -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : t, (forall n : t, z <= n -> (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : t, (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n <->
  (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) (succ n).
Proof.
  intros _ z HS n. split; intros H m L K; [|exact (H m L (lt_lt_succ_r _ _ K))].
  apply (proj1 (lt_succ_r m n)), lt_eq_cases in K. destruct K as [K| ->]; auto.
Qed.

Lemma ls'_ls'' (A : t -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : t, (forall n : t, n <= z -> (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) (succ n) -> A
    n) ->
  forall n : t, (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) n <->
  (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) (succ n).
Proof.
  intros _ z HS n. split; intros H m L K; [exact (H m L (le_trans _ _ _ (le_succ_diag_r n) K))|].
  apply lt_eq_cases in K. destruct K as [K| ->]; [exact (H m L (proj2 (le_succ_l n m) K))|auto].
Qed.

Lemma rs_rs' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, z <= n -> A n -> A (succ n)) ->
  forall n : t, z <= n -> (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n -> A n.
Proof. intros W z Hz HS n L _. apply (right_induction A W z); assumption. Qed.

Lemma ls_ls' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, A z -> (forall n : t, n < z -> A (succ n) -> A n) ->
  forall n : t, n <= z -> (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) (succ n) -> A n.
Proof. intros W z Hz HS n L _. apply (left_induction A W z); assumption. Qed.

Lemma strong_right_induction (A : t -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : t, (forall n : t, z <= n -> (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : t, z <= n -> A n.
Proof.
  intros W z HS. apply A'A_right.
  exact (central_induction _ (predicate_proper _) z (rbase A z) (rs'_rs'' A W z HS)).
Qed.

Lemma strong_left_induction (A : t -> Prop) :
  Proper (eq ==> iff) A ->
  forall z : t, (forall n : t, n <= z -> (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) (succ n) -> A
    n) ->
  forall n : t, n <= z -> A n.
Proof.
  intros W z HS. apply A'A_left.
  exact (central_induction _ (predicate_proper _) (succ z) (lbase A z) (ls'_ls'' A W z HS)).
Qed.

Lemma strong_right_induction' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, (forall n : t, n <= z -> A n) ->
  (forall n : t, z <= n -> (fun n0 : t => forall m : t, z <= m -> m < n0 -> A m) n -> A n) ->
  forall n : t, A n.
Proof.
  intros W z HL HS n. destruct (le_ge_cases n z) as [H|H]; [auto|].
  apply (strong_right_induction A W z); assumption.
Qed.

Lemma strong_left_induction' (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall z : t, (forall n : t, z <= n -> A n) ->
  (forall n : t, n <= z -> (fun n0 : t => forall m : t, m <= z -> n0 <= m -> A m) (succ n) -> A n) ->
  forall n : t, A n.
Proof.
  intros W z HR HS n. destruct (le_ge_cases z n) as [H|H]; [auto|].
  apply (strong_left_induction A W z); assumption.
Qed.

Lemma lt_wf (z : t) : well_founded (fun n m : t => z <= n /\ n < m).
Proof.
  intros a.
  apply (strong_right_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K]; [|auto].
  destruct (lt_irrefl z (le_lt_trans _ _ _ L (lt_le_trans _ _ _ K H))).
Qed.

Lemma gt_wf (z : t) : well_founded (fun n m : t => m < n /\ n <= z).
Proof.
  intros a.
  apply (strong_left_induction' _ (predicate_proper _) z); intros n H; [|intros IH]; constructor; intros m [L
    K].
  - destruct (lt_irrefl z (le_lt_trans _ _ _ H (lt_le_trans _ _ _ L K))).
  - apply (IH m K), le_succ_l, L.
Qed.

Lemma le_ind (A : t -> Prop) :
  Proper (eq ==> iff) A -> forall n : t, A n -> (forall m : t, n <= m -> A m -> A (succ m)) ->
  forall m : t, n <= m -> A m.
Proof. intros W. exact (right_induction A W). Qed.

End InductionFacts.
