(** Induction and recursion on the integers that are not negative. *)

Require Import Coq.ZArith.BinInt.
Require Import Coq.ZArith.Znat.
Local Open Scope Z_scope.

Lemma Z_of_nat_complete (x : Z) : 0 <= x -> exists n : nat, x = Z.of_nat n.
Proof. intros H. exists (Z.to_nat x). symmetry. apply Z2Nat.id, H. Qed.

Lemma Z_of_nat_complete_inf (x : Z) : 0 <= x -> {n : nat | x = Z.of_nat n}.
Proof. intros H. exists (Z.to_nat x). symmetry. apply Z2Nat.id, H. Qed.

Lemma Z_of_nat_prop (P : Z -> Prop) : (forall n : nat, P (Z.of_nat n)) -> forall x : Z, 0 <= x -> P x.
Proof. intros F x H. rewrite <- (Z2Nat.id x H). apply F. Qed.

Lemma Z_of_nat_set (P : Z -> Set) : (forall n : nat, P (Z.of_nat n)) -> forall x : Z, 0 <= x -> P x.
Proof. intros F x H. rewrite <- (Z2Nat.id x H). apply F. Qed.

Lemma natlike_rec2 (P : Z -> Type) :
  P 0 -> (forall z : Z, 0 <= z -> P z -> P (Z.succ z)) -> forall z : Z, 0 <= z -> P z.
Proof.
  intros H0 HS z H. rewrite <- (Z2Nat.id z H). induction (Z.to_nat z) as [|n IH]; [exact H0|].
  rewrite Nat2Z.inj_succ. exact (HS _ (Nat2Z.is_nonneg n) IH).
Qed.

Lemma natlike_ind (P : Z -> Prop) :
  P 0 -> (forall x : Z, 0 <= x -> P x -> P (Z.succ x)) -> forall x : Z, 0 <= x -> P x.
Proof. exact (natlike_rec2 P). Qed.

Lemma natlike_rec (P : Z -> Set) :
  P 0 -> (forall x : Z, 0 <= x -> P x -> P (Z.succ x)) -> forall x : Z, 0 <= x -> P x.
Proof. exact (natlike_rec2 P). Qed.

Lemma natlike_rec3 (P : Z -> Type) :
  P 0 -> (forall z : Z, 0 < z -> P (Z.pred z) -> P z) -> forall z : Z, 0 <= z -> P z.
Proof.
  intros H0 HS. apply (natlike_rec2 P H0). intros z H p.
  apply HS; [apply Z.lt_succ_r, H|rewrite Z.pred_succ; exact p].
Qed.

Lemma Zlt_lower_bound_rec (P : Z -> Type) (z : Z) :
  (forall x : Z, (forall y : Z, z <= y < x -> P y) -> z <= x -> P x) -> forall x : Z, z <= x -> P x.
Proof. intros F x. induction (Z.lt_wf z x) as [x _ IH]. apply F. intros y H. exact (IH y H (proj1 H)). Qed.

Lemma Zlt_lower_bound_ind (P : Z -> Prop) (z : Z) :
  (forall x : Z, (forall y : Z, z <= y < x -> P y) -> z <= x -> P x) -> forall x : Z, z <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P z). Qed.

Lemma Zlt_0_rec (P : Z -> Type) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> 0 <= x -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P 0). Defined.

Lemma Zlt_0_ind (P : Z -> Prop) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> 0 <= x -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P 0). Qed.

Lemma Z_lt_rec (P : Z -> Type) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. intros F. apply Zlt_0_rec. auto. Qed.

Lemma Z_lt_induction (P : Z -> Prop) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. intros F. apply Zlt_0_rec. auto. Qed.
