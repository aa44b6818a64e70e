(** The boolean comparisons of integers, under the old names. *)

Require Import Coq.Bool.Sumbool.
Require Import Coq.ZArith.BinInt.
Require Import Coq.ZArith.ZArith_dec.
Local Open Scope Z_scope.

Definition Z_lt_ge_bool (x y : Z) : {b : bool | if b then x < y else x >= y} :=
  Sumbool.bool_of_sumbool (Z_lt_ge_dec x y).

Definition Z_ge_lt_bool (x y : Z) : {b : bool | if b then x >= y else x < y} :=
  Sumbool.bool_of_sumbool (Z_ge_lt_dec x y).

Definition Z_le_gt_bool (x y : Z) : {b : bool | if b then x <= y else x > y} :=
  Sumbool.bool_of_sumbool (Z_le_gt_dec x y).

Definition Z_gt_le_bool (x y : Z) : {b : bool | if b then x > y else x <= y} :=
  Sumbool.bool_of_sumbool (Z_gt_le_dec x y).

Definition Z_eq_bool (x y : Z) : {b : bool | if b then x = y else x <> y} :=
  Sumbool.bool_of_sumbool (Z.eq_dec x y).

Definition Z_noteq_bool (x y : Z) : {b : bool | if b then x <> y else x = y} :=
  Sumbool.bool_of_sumbool (Z_noteq_dec x y).

Definition Zeq_bool (x y : Z) : bool :=
  match x ?= y with
  | Eq => true
  | _ => false
  end.

Definition Zneq_bool (x y : Z) : bool :=
  match x ?= y with
  | Eq => false
  | _ => true
  end.

Notation Zle_bool := Z.leb (only parsing).
Notation Zge_bool := Z.geb (only parsing).
Notation Zlt_bool := Z.ltb (only parsing).
Notation Zgt_bool := Z.gtb (only parsing).
Notation Zle_bool_refl := Z.leb_refl (only parsing).

Lemma Zle_cases (n m : Z) : if n <=? m then n <= m else n > m.
Proof.
  unfold Z.leb, Z.ltb, Z.geb, Z.gtb, Z.le, Z.lt, Z.ge, Z.gt. destruct (n ?= m); trivial; discriminate.
Qed.

Lemma Zlt_cases (n m : Z) : if n <? m then n < m else n >= m.
Proof.
  unfold Z.leb, Z.ltb, Z.geb, Z.gtb, Z.le, Z.lt, Z.ge, Z.gt. destruct (n ?= m); trivial; discriminate.
Qed.

Lemma Zge_cases (n m : Z) : if n >=? m then n >= m else n < m.
Proof.
  unfold Z.leb, Z.ltb, Z.geb, Z.gtb, Z.le, Z.lt, Z.ge, Z.gt. destruct (n ?= m); trivial; discriminate.
Qed.

Lemma Zgt_cases (n m : Z) : if n >? m then n > m else n <= m.
Proof.
  unfold Z.leb, Z.ltb, Z.geb, Z.gtb, Z.le, Z.lt, Z.ge, Z.gt. destruct (n ?= m); trivial; discriminate.
Qed.

Lemma Zle_bool_imp_le (n m : Z) : (n <=? m) = true -> n <= m.
Proof. exact (proj1 (Z.leb_le n m)). Qed.

Lemma Zle_imp_le_bool (n m : Z) : n <= m -> (n <=? m) = true.
Proof. exact (proj2 (Z.leb_le n m)). Qed.

Lemma Zle_is_le_bool (n m : Z) : n <= m <-> (n <=? m) = true.
Proof. apply iff_sym, Z.leb_le. Qed.

Lemma Zlt_is_lt_bool (n m : Z) : n < m <-> (n <? m) = true.
Proof. apply iff_sym, Z.ltb_lt. Qed.

Lemma Zgt_is_gt_bool (n m : Z) : n > m <-> (n >? m) = true.
Proof. apply iff_sym, Z.gtb_gt. Qed.

Lemma Zge_is_le_bool (n m : Z) : n >= m <-> (m <=? n) = true.
Proof. exact (iff_trans (Z.ge_le_iff n m) (Zle_is_le_bool m n)). Qed.

Lemma Zle_bool_antisym (n m : Z) : (n <=? m) = true -> (m <=? n) = true -> n = m.
Proof. intros H1 H2. apply Z.le_antisymm; apply Zle_bool_imp_le; assumption. Qed.

Lemma Zle_bool_trans (n m p : Z) : (n <=? m) = true -> (m <=? p) = true -> (n <=? p) = true.
Proof. intros H1 H2. apply Zle_imp_le_bool, (Z.le_trans n m p); apply Zle_bool_imp_le; assumption. Qed.

Lemma Zeq_is_eq_bool (x y : Z) : x = y <-> Zeq_bool x y = true.
Proof. unfold Zeq_bool. rewrite <- Z.eqb_compare. apply iff_sym, Z.eqb_eq. Qed.

Lemma Zeq_bool_eq (x y : Z) : Zeq_bool x y = true -> x = y.
Proof. exact (proj2 (Zeq_is_eq_bool x y)). Qed.

Lemma Zeq_bool_neq (x y : Z) : Zeq_bool x y = false -> x <> y.
Proof. unfold Zeq_bool. rewrite <- Z.eqb_compare. exact (proj1 (Z.eqb_neq x y)). Qed.

Lemma Zeq_bool_if (x y : Z) : if Zeq_bool x y then x = y else x <> y.
Proof. destruct (Zeq_bool x y) eqn:E; [apply Zeq_bool_eq|apply Zeq_bool_neq]; exact E. Qed.
