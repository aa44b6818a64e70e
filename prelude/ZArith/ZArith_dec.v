(** Comparisons of integers that return a proof of their outcome. *)

Require Import Coq.ZArith.BinInt.
Require Import Coq.ZArith.Zorder.
Local Open Scope Z_scope.

Lemma Dcompare_inf (r : comparison) : {r = Eq} + {r = Lt} + {r = Gt}.
Proof. destruct r; auto. Defined.

Lemma Zcompare_rect (P : Type) (n m : Z) :
  ((n ?= m) = Eq -> P) -> ((n ?= m) = Lt -> P) -> ((n ?= m) = Gt -> P) -> P.
Proof. destruct (n ?= m); auto. Qed.

Lemma Zcompare_rec (P : Set) (n m : Z) :
  ((n ?= m) = Eq -> P) -> ((n ?= m) = Lt -> P) -> ((n ?= m) = Gt -> P) -> P.
Proof. destruct (n ?= m); auto. Qed.

Lemma Z_lt_dec (x y : Z) : {x < y} + {~ x < y}.
Proof. unfold Z.lt. destruct (x ?= y); [right; discriminate|left; reflexivity|right; discriminate]. Defined.

Lemma Z_gt_dec (x y : Z) : {x > y} + {~ x > y}.
Proof. unfold Z.gt. destruct (x ?= y); [right; discriminate|right; discriminate|left; reflexivity]. Defined.

Lemma Z_le_dec (x y : Z) : {x <= y} + {~ x <= y}.
Proof. unfold Z.le. destruct (x ?= y); [left; discriminate|left; discriminate|right; auto]. Defined.

Lemma Z_ge_dec (x y : Z) : {x >= y} + {~ x >= y}.
Proof. unfold Z.ge. destruct (x ?= y); [left; discriminate|right; auto|left; discriminate]. Defined.

Lemma Z_lt_ge_dec (x y : Z) : {x < y} + {x >= y}.
Proof. exact (Z_lt_dec x y). Defined.

Lemma Z_gt_le_dec (x y : Z) : {x > y} + {x <= y}.
Proof. exact (Z_gt_dec x y). Defined.

Lemma Z_lt_le_dec (x y : Z) : {x < y} + {y <= x}.
Proof. destruct (Z_lt_ge_dec x y) as [H|H]; [left|right; apply Z.ge_le]; exact H. Defined.

Lemma Z_le_gt_dec (x y : Z) : {x <= y} + {x > y}.
Proof. destruct (Z_le_dec x y) as [H|H]; [left|right; apply Znot_le_gt]; exact H. Defined.

Lemma Z_ge_lt_dec (x y : Z) : {x >= y} + {x < y}.
Proof. destruct (Z_ge_dec x y) as [H|H]; [left|right; apply Znot_ge_lt]; exact H. Defined.

Lemma Z_le_lt_eq_dec (x y : Z) : x <= y -> {x < y} + {x = y}.
Proof. intros H. destruct (Ztrichotomy_inf x y) as [D|G]; [exact D|destruct (H G)]. Defined.

Lemma Z_dec (n m : Z) : {n < m} + {n > m} + {n = m}.
Proof. destruct (Ztrichotomy_inf n m) as [[H|H]|H]; auto. Defined.

Lemma Z_dec' (n m : Z) : {n < m} + {m < n} + {n = m}.
Proof. destruct (Ztrichotomy_inf n m) as [[H|H]|H]; auto using Z.gt_lt. Defined.

Lemma not_Zeq_inf (n m : Z) : n <> m -> {n < m} + {m < n}.
Proof. intros N. destruct (Z_dec' n m) as [D|E]; [exact D|destruct (N E)]. Defined.

Lemma Z_zerop (x : Z) : {x = 0} + {x <> 0}.
Proof. apply Z.eq_dec. Defined.

Lemma Z_noteq_dec (x y : Z) : {x <> y} + {x = y}.
Proof. destruct (Z.eq_dec x y); auto. Qed.

Lemma Z_notzerop (x : Z) : {x <> 0} + {x = 0}.
Proof. apply Z_noteq_dec. Qed.
