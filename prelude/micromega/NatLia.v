(** What [lia] knows about natural numbers. It finds the lemmas through the two tuples at the end. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.setoid_ring.Polynomial.
Require Import Coq.setoid_ring.NatSemiring.
Require Import Coq.micromega.Refutation.
Require Import Coq.micromega.Reading.

Lemma order : discrete nat 0 embed (fun x y => x + y) (fun x y => x * y) le lt.
Proof.
  constructor; auto using le_0_n, Nat.le_gt_cases.
  - intros x y H. exists (y - x). split; [apply le_0_n|apply Nat.sub_add, H].
  - intros x c _ E. apply Nat.eq_add_0 in E. destruct E as [_ E].
    induction c as [c IH|c IH|]; try discriminate E. apply Nat.eq_add_0 in E. exact (IH (proj1 E)).
Qed.

Lemma refuted values cs r :
  refutes (learn false cs NoFacts) r = true -> impossible nat le lt (let value := meaning values in value) cs.
Proof. intros E. exact (refuted _ _ _ _ _ _ _ _ _ _ _ laws order r cs NoFacts E I). Qed.

(** * Comparisons *)

Lemma reads_le a b : reads (a <= b) (a <= b) (b < a).
Proof. apply decided; [apply Nat.le_gt_cases|apply Nat.le_ngt]. Qed.

Lemma reads_lt a b : reads (a < b) (a < b) (b <= a).
Proof. apply decided; [apply Nat.lt_ge_cases|apply Nat.lt_nge]. Qed.

Lemma reads_eq (a b : nat) : reads (a = b) (a = b) (a < b \/ b < a).
Proof.
  apply decided; [destruct (Nat.lt_trichotomy a b) as [H|[H|H]]; auto|].
  intros E. rewrite E. intros [H|H]; exact (Nat.lt_irrefl b H).
Qed.

Lemma reads_ge a b : reads (a >= b) (b <= a) (a < b). Proof. exact (reads_le b a). Qed.
Lemma reads_gt a b : reads (a > b) (b < a) (a <= b). Proof. exact (reads_lt b a). Qed.
Lemma reads_Nat_le a b : reads (Nat.le a b) (a <= b) (b < a). Proof. exact (reads_le a b). Qed.
Lemma reads_Nat_lt a b : reads (Nat.lt a b) (a < b) (b <= a). Proof. exact (reads_lt a b). Qed.
Lemma reads_Nat_eq a b : reads (Nat.eq a b) (a = b) (a < b \/ b < a). Proof. exact (reads_eq a b). Qed.

(** * Operations other than sums and products *)

Lemma any (a : nat) : specifies a (0 <= a).
Proof. apply le_0_n. Qed.

Lemma succ a : specifies (Nat.succ a) (Nat.succ a = S a).
Proof. reflexivity. Qed.

Lemma pred a : specifies (Nat.pred a) (a = 0 /\ Nat.pred a = 0 \/ S (Nat.pred a) = a).
Proof. destruct a; [left|right]; auto. Qed.

Lemma sub a b : specifies (a - b) (a - b + b = a \/ a < b /\ a - b = 0).
Proof.
  destruct (Nat.le_gt_cases b a) as [H|H]; [left; apply Nat.sub_add, H|right].
  split; [exact H|apply Nat.sub_0_le, Nat.lt_le_incl, H].
Qed.

Lemma max a b : specifies (Nat.max a b) (a < b /\ Nat.max a b = b \/ b <= a /\ Nat.max a b = a).
Proof. apply Nat.max_spec. Qed.

Lemma min a b : specifies (Nat.min a b) (a < b /\ Nat.min a b = a \/ b <= a /\ Nat.min a b = b).
Proof. apply Nat.min_spec. Qed.

Lemma div a b : specifies (a / b) (a = b * (a / b) + a mod b).
Proof. apply Nat.div_mod_eq. Qed.

Lemma modulo a b : specifies (a mod b) (a mod b < b \/ b = 0 /\ a / b = 0).
Proof. destruct b as [|b]; [right; auto|left; apply Nat.mod_upper_bound; discriminate]. Qed.

Definition comparisons :=
  (reads_le, reads_lt, reads_eq, reads_ge, reads_gt, reads_Nat_le, reads_Nat_lt, reads_Nat_eq).

Definition specifications := (any, succ, pred, sub, max, min, div, modulo).
