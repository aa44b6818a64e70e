(** The three-way comparison of integers, under the old names. *)

Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.
Notation Zcompare_Eq_eq := Z.compare_eq (only parsing).
Notation Zcompare_Eq_iff_eq := Z.compare_eq_iff (only parsing).
Notation Zabs_non_eq := Z.abs_neq (only parsing).

Lemma Zcompare_Gt_Lt_antisym (n m : Z) : (n ?= m) = Gt <-> (m ?= n) = Lt.
Proof. apply Z.gt_lt_iff. Qed.

Lemma Zcompare_antisym (n m : Z) : CompOpp (n ?= m) = (m ?= n).
Proof. symmetry. apply Z.compare_antisym. Qed.

Lemma Zcompare_Lt_trans (n m p : Z) : (n ?= m) = Lt -> (m ?= p) = Lt -> (n ?= p) = Lt.
Proof. apply Z.lt_trans. Qed.

Lemma Zcompare_plus_compat (n m p : Z) : (p + n ?= p + m) = (n ?= m).
Proof. apply Z.add_compare_mono_l. Qed.
