(** The relations [>] and [>=] of [N] and [Z], which have definitions of their own. *)

Module Type GreaterBasis.
Parameter Inline t : Set.
Parameter lt le : t -> t -> Prop.
Parameter compare : t -> t -> comparison.
Definition gt (x y : t) : Prop := compare x y = Gt.
Definition ge (x y : t) : Prop := compare x y <> Lt.

Parameter compare_gt_iff : forall x y : t, compare x y = Gt <-> lt y x.
Parameter compare_ge_iff : forall x y : t, compare x y <> Lt <-> le y x.
End GreaterBasis.

Module GreaterFacts (Import O : GreaterBasis).

Lemma gt_lt_iff (n m : t) : gt n m <-> lt m n.
Proof. apply compare_gt_iff. Qed.

Lemma ge_le_iff (n m : t) : ge n m <-> le m n.
Proof. apply compare_ge_iff. Qed.

Lemma gt_lt (n m : t) : gt n m -> lt m n.
Proof. exact (proj1 (gt_lt_iff _ _)). Qed.

Lemma lt_gt (n m : t) : lt n m -> gt m n.
Proof. exact (proj2 (gt_lt_iff _ _)). Qed.

Lemma ge_le (n m : t) : ge n m -> le m n.
Proof. exact (proj1 (ge_le_iff _ _)). Qed.

Lemma le_ge (n m : t) : le n m -> ge m n.
Proof. exact (proj2 (ge_le_iff _ _)). Qed.

End GreaterFacts.
