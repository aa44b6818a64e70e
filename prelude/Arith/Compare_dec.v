(** Comparisons of natural numbers that return a proof of their outcome. *)

Require Import Coq.Logic.Decidable.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Arith.Lt.
Require Import Coq.Arith.Gt.

(** * Decisions *)

Lemma zerop (n : nat) : {n = 0} + {0 < n}.
Proof. destruct n as [|n]; [left; reflexivity|right; apply Nat.lt_0_succ]. Defined.

Lemma lt_eq_lt_dec (n m : nat) : {n < m} + {n = m} + {m < n}.
Proof.
  revert m. induction n as [|n IH]; intros [|m].
  - left. right. reflexivity.
  - left. left. apply Nat.lt_0_succ.
  - right. apply Nat.lt_0_succ.
  - destruct (IH m) as [[H|H]|H]; [left; left; apply lt_n_S|left; right; apply eq_S|right; apply lt_n_S];
      exact H.
Defined.

Lemma gt_eq_gt_dec (n m : nat) : {m > n} + {n = m} + {n > m}.
Proof. apply lt_eq_lt_dec. Defined.

Lemma le_lt_dec (n m : nat) : {n <= m} + {m < n}.
Proof.
  revert m. induction n as [|n IH]; intros m; [left; apply Nat.le_0_l|].
  destruct m as [|m]; [right; apply Nat.lt_0_succ|].
  destruct (IH m) as [H|H]; [left|right]; apply Peano.le_n_S, H.
Defined.

Lemma le_le_S_dec (n m : nat) : {n <= m} + {S m <= n}.
Proof. exact (le_lt_dec n m). Defined.

Lemma le_gt_dec (n m : nat) : {n <= m} + {n > m}.
Proof. exact (le_lt_dec n m). Defined.

Lemma le_ge_dec (n m : nat) : {n <= m} + {n >= m}.
Proof. destruct (le_lt_dec n m) as [H|H]; [left|right; apply Nat.lt_le_incl]; exact H. Defined.

Lemma le_lt_eq_dec (n m : nat) : n <= m -> {n < m} + {n = m}.
Proof. intros H. destruct (lt_eq_lt_dec n m) as [D|G]; [exact D|destruct (le_not_lt n m H G)]. Defined.

Lemma le_dec (n m : nat) : {n <= m} + {~ n <= m}.
Proof. destruct (le_gt_dec n m) as [H|H]; [left|right; apply gt_not_le]; exact H. Defined.

Lemma lt_dec (n m : nat) : {n < m} + {~ n < m}.
Proof. apply le_dec. Defined.

Lemma gt_dec (n m : nat) : {n > m} + {~ n > m}.
Proof. apply lt_dec. Defined.

Lemma ge_dec (n m : nat) : {n >= m} + {~ n >= m}.
Proof. apply le_dec. Defined.

Lemma dec_le (n m : nat) : decidable (n <= m).
Proof. apply Nat.le_decidable. Qed.

Lemma dec_lt (n m : nat) : decidable (n < m).
Proof. apply Nat.le_decidable. Qed.

Lemma dec_gt (n m : nat) : decidable (n > m).
Proof. apply Nat.le_decidable. Qed.

Lemma dec_ge (n m : nat) : decidable (n >= m).
Proof. apply Nat.le_decidable. Qed.

(** * Negations *)

Lemma not_eq (n m : nat) : n <> m -> n < m \/ m < n.
Proof. apply nat_total_order. Qed.

Lemma not_le (n m : nat) : ~ n <= m -> n > m.
Proof. exact (proj1 (Nat.nle_gt _ _)). Qed.

Lemma not_ge (n m : nat) : ~ n >= m -> n < m.
Proof. exact (proj1 (Nat.nle_gt _ _)). Qed.

Lemma not_gt (n m : nat) : ~ n > m -> n <= m.
Proof. exact (proj1 (Nat.nlt_ge _ _)). Qed.

Lemma not_lt (n m : nat) : ~ n < m -> n >= m.
Proof. exact (proj1 (Nat.nlt_ge _ _)). Qed.

(** * The three-way comparison *)

Notation nat_compare_S := Nat.compare_succ (only parsing).

Lemma nat_compare_lt (n m : nat) : n < m <-> (n ?= m) = Lt.
Proof. apply iff_sym, Nat.compare_lt_iff. Qed.

Lemma nat_compare_gt (n m : nat) : n > m <-> (n ?= m) = Gt.
Proof. apply iff_sym, Nat.compare_gt_iff. Qed.

Lemma nat_compare_le (n m : nat) : n <= m <-> (n ?= m) <> Gt.
Proof. apply iff_sym, Nat.compare_le_iff. Qed.

Lemma nat_compare_ge (n m : nat) : n >= m <-> (n ?= m) <> Lt.
Proof. apply iff_sym, Nat.compare_ge_iff. Qed.

Lemma nat_compare_eq (n m : nat) : (n ?= m) = Eq -> n = m.
Proof. apply Nat.compare_eq. Qed.

Lemma nat_compare_Lt_lt (n m : nat) : (n ?= m) = Lt -> n < m.
Proof. exact (proj2 (nat_compare_lt n m)). Qed.

Lemma nat_compare_Gt_gt (n m : nat) : (n ?= m) = Gt -> n > m.
Proof. exact (proj2 (nat_compare_gt n m)). Qed.

Definition nat_compare_alt (n m : nat) : comparison :=
  match lt_eq_lt_dec n m with
  | inleft (left _) => Lt
  | inleft (right _) => Eq
  | inright _ => Gt
  end.

Lemma nat_compare_equiv (n m : nat) : (n ?= m) = nat_compare_alt n m.
Proof.
  unfold nat_compare_alt.
  destruct (lt_eq_lt_dec n m) as [[H|H]|H]; [apply nat_compare_lt|apply Nat.compare_eq_iff|apply
    nat_compare_gt]; exact H.
Qed.

(** * The boolean test *)

Notation leb := Nat.leb (only parsing).
Notation leb_iff := Nat.leb_le (only parsing).

Lemma leb_iff_conv (m n : nat) : (n <=? m) = false <-> m < n.
Proof. apply Nat.leb_gt. Qed.

Lemma leb_correct (m n : nat) : m <= n -> (m <=? n) = true.
Proof. exact (proj2 (Nat.leb_le m n)). Qed.

Lemma leb_complete (m n : nat) : (m <=? n) = true -> m <= n.
Proof. exact (proj1 (Nat.leb_le m n)). Qed.

Lemma leb_correct_conv (m n : nat) : m < n -> (n <=? m) = false.
Proof. exact (proj2 (leb_iff_conv m n)). Qed.

Lemma leb_complete_conv (m n : nat) : (n <=? m) = false -> m < n.
Proof. exact (proj1 (leb_iff_conv m n)). Qed.

Lemma leb_compare (n m : nat) : (n <=? m) = true <-> (n ?= m) <> Gt.
Proof. exact (iff_trans (Nat.leb_le n m) (nat_compare_le n m)). Qed.
