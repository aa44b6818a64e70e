(** The relations [>] and [>=] of [N] and [Z], which have definitions of their own. *)

Require Import Coq.Numbers.Abstract.Operations.

(** Both are defined by [compare]. *)
Module Type GreaterBasis (Import O : Comparisons).
Definition gt (x y : t) : Prop := (x ?= y) = Gt.
Definition ge (x y : t) : Prop := (x ?= y) <> Lt.
Infix ">" := gt.
Infix ">=" := ge.

Parameter compare_gt_iff : forall x y : t, (x ?= y) = Gt <-> y < x.
Parameter compare_ge_iff : forall x y : t, (x ?= y) <> Lt <-> y <= x.
End GreaterBasis.

Module GreaterFacts (Import O : Comparisons) (Import A : GreaterBasis O).

Lemma gt_lt_iff (n m : t) : n > m <-> m < n.
Proof. apply compare_gt_iff. Qed.

Lemma ge_le_iff (n m : t) : n >= m <-> m <= n.
Proof. apply compare_ge_iff. Qed.

Lemma gt_lt (n m : t) : n > m -> m < n.
Proof. exact (proj1 (gt_lt_iff _ _)). Qed.

Lemma lt_gt (n m : t) : n < m -> m > n.
Proof. exact (proj2 (gt_lt_iff _ _)). Qed.

Lemma ge_le (n m : t) : n >= m -> m <= n.
Proof. exact (proj1 (ge_le_iff _ _)). Qed.

Lemma le_ge (n m : t) : n <= m -> m >= n.
Proof. exact (proj2 (ge_le_iff _ _)). Qed.

End GreaterFacts.
