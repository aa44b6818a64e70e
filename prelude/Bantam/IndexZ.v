(** [IndexNat], for the tests on integers. *)

Require Import Coq.ZArith.BinInt.
Require Import Coq.micromega.Reading.
Require Coq.micromega.ZLia.
Require Import Coq.Bantam.IndexNat.
Require Coq.Bantam.CastZ.
Local Open Scope Z_scope.

Local Notation of_bit a := (Z.of_nat (bit a)).
Local Notation of_rank a := (Z.of_nat (rank a)).

Lemma reads_bool a b : reads (a = b) (of_bit a = of_bit b) (of_bit a < of_bit b \/ of_bit b < of_bit a).
Proof. exact (reads_via _ _ _ _ (bit_iff a b) (ZLia.nat_eq _ _)). Qed.

Lemma reads_comparison a b : reads (a = b) (of_rank a = of_rank b) (of_rank a < of_rank b \/ of_rank b < of_rank a).
Proof. exact (reads_via _ _ _ _ (rank_iff a b) (ZLia.nat_eq _ _)). Qed.

Lemma equal a b : specifies (bit (a =? b)) (of_bit (a =? b) = 1 /\ a = b \/ of_bit (a =? b) = 0 /\ a <> b).
Proof. unfold specifies. destruct (Z.eqb_spec a b); auto. Qed.

Lemma below a b : specifies (bit (a <? b)) (of_bit (a <? b) = 1 /\ a < b \/ of_bit (a <? b) = 0 /\ b <= a).
Proof. unfold specifies. destruct (Z.ltb_spec a b); auto. Qed.

Lemma at_most a b : specifies (bit (a <=? b)) (of_bit (a <=? b) = 1 /\ a <= b \/ of_bit (a <=? b) = 0 /\ b < a).
Proof. unfold specifies. destruct (Z.leb_spec a b); auto. Qed.

Lemma above a b : specifies (bit (a >? b)) (of_bit (a >? b) = 1 /\ b < a \/ of_bit (a >? b) = 0 /\ a <= b).
Proof. rewrite Z.gtb_ltb. apply below. Qed.

Lemma at_least a b : specifies (bit (a >=? b)) (of_bit (a >=? b) = 1 /\ b <= a \/ of_bit (a >=? b) = 0 /\ a < b).
Proof. rewrite Z.geb_leb. apply at_most. Qed.

Lemma order a b :
  specifies (rank (a ?= b))
    (of_rank (a ?= b) = 0 /\ a < b \/ of_rank (a ?= b) = 1 /\ a = b \/ of_rank (a ?= b) = 2 /\ b < a).
Proof. unfold specifies. destruct (Z.compare_spec a b); auto. Qed.

Definition comparisons := (reads_bool, reads_comparison).

Definition specifications := (equal, below, at_most, above, at_least, order).
