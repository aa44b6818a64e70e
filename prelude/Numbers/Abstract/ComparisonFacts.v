(** The first consequences of the comparison, for [nat], [N] and [Z]. [Pos] states its own, because it gives
    their variables other names. *)

Require Import Coq.Classes.Morphisms.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** Nothing lies between a number and its successor. *)
Module Type SuccessorLaw (Import O : Operations).
Parameter lt_succ_r : forall n m : t, n < succ m <-> n <= m.
End SuccessorLaw.

Module ComparisonFacts (Import O : Comparisons) (Import A : CompareLaws O) (Import B : SuccessorLaw O).

Lemma lt_total (n m : t) : n < m \/ n = m \/ m < n.
Proof.
  destruct (n ?= m) eqn:E; [right; left; apply compare_eq_iff, E|left; apply compare_lt_iff, E|]. right.
  right. apply compare_lt_iff. rewrite compare_antisym, E. reflexivity.
Qed.

Lemma le_refl (n : t) : n <= n.
Proof. apply compare_le_iff. rewrite (proj2 (compare_eq_iff n n) eq_refl). discriminate. Qed.

Lemma lt_le_incl (n m : t) : n < m -> n <= m.
Proof. intros H. apply compare_le_iff. rewrite (proj2 (compare_lt_iff n m) H). discriminate. Qed.

Lemma lt_succ_diag_r (n : t) : n < succ n.
Proof. apply lt_succ_r, le_refl. Qed.

Lemma eqb_eq (n m : t) : (n =? m) = true <-> n = m.
Proof.
  refine (iff_trans _ (compare_eq_iff n m)). rewrite eqb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma ltb_lt (n m : t) : (n <? m) = true <-> n < m.
Proof.
  refine (iff_trans _ (compare_lt_iff n m)). rewrite ltb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; discriminate H.
Qed.

Lemma leb_le (n m : t) : (n <=? m) = true <-> n <= m.
Proof.
  refine (iff_trans _ (compare_le_iff n m)). rewrite leb_compare.
  destruct (n ?= m); split; intros H; try reflexivity; try discriminate. destruct H. reflexivity.
Qed.

#[global] Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
Proof. intros a b -> c d ->. apply iff_refl. Defined.

End ComparisonFacts.
