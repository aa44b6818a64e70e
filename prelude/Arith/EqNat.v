(** Equality of natural numbers as a recursive predicate, and the old names of the facts about [=?]. *)

Require Import Coq.Arith.PeanoNat.

Fixpoint eq_nat (n m : nat) {struct n} : Prop :=
  match n with
  | 0 => match m with 0 => True | S _ => False end
  | S n1 => match m with 0 => False | S m1 => eq_nat n1 m1 end
  end.

Lemma eq_nat_refl (n : nat) : eq_nat n n.
Proof. induction n as [|n IH]; [exact I|exact IH]. Qed.

Lemma eq_eq_nat (n m : nat) : n = m -> eq_nat n m.
Proof. intros <-. apply eq_nat_refl. Qed.

Lemma eq_nat_eq (n m : nat) : eq_nat n m -> n = m.
Proof.
  revert m.
  induction n as [|n IH]; intros [|m] H; [reflexivity|destruct H|destruct H|exact (eq_S _ _ (IH m H))].
Qed.

Lemma eq_nat_is_eq (n m : nat) : eq_nat n m <-> n = m.
Proof. exact (conj (eq_nat_eq n m) (eq_eq_nat n m)). Qed.

Lemma eq_nat_elim (n : nat) (P : nat -> Prop) : P n -> forall m : nat, eq_nat n m -> P m.
Proof. intros H m E. rewrite <- (eq_nat_eq n m E). exact H. Qed.

Lemma eq_nat_decide (n m : nat) : {eq_nat n m} + {~ eq_nat n m}.
Proof. revert m. induction n as [|n IH]; intros [|m]; simpl; auto. Defined.

#[global] Hint Resolve eq_nat_refl : arith.
#[global] Hint Immediate eq_eq_nat eq_nat_eq : arith.
Notation beq_nat := Nat.eqb (only parsing).
Notation beq_nat_true_iff := Nat.eqb_eq (only parsing).
Notation beq_nat_false_iff := Nat.eqb_neq (only parsing).

Lemma beq_nat_refl (n : nat) : true = (n =? n).
Proof. symmetry. apply Nat.eqb_refl. Qed.

Lemma beq_nat_true (n m : nat) : (n =? m) = true -> n = m.
Proof. exact (proj1 (Nat.eqb_eq n m)). Qed.

Lemma beq_nat_false (n m : nat) : (n =? m) = false -> n <> m.
Proof. exact (proj1 (Nat.eqb_neq n m)). Qed.

Lemma beq_nat_eq (n m : nat) : true = (n =? m) -> n = m.
Proof. intros H. exact (beq_nat_true n m (eq_sym H)). Qed.
