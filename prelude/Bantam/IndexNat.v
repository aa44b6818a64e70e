(** What index arithmetic knows beyond [lia]: tests, read as numbers. It finds the lemmas through the two tuples. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.micromega.Reading.
Require Coq.micromega.NatLia.

Definition bit (b : bool) := if b then 1 else 0.
Definition rank (c : comparison) := match c with Lt => 0 | Eq => 1 | Gt => 2 end.

Lemma bit_iff a b : a = b <-> bit a = bit b.
Proof. destruct a, b; split; intros E; reflexivity || discriminate E. Qed.

Lemma rank_iff a b : a = b <-> rank a = rank b.
Proof. destruct a, b; split; intros E; reflexivity || discriminate E. Qed.

Lemma reads_bool a b : reads (a = b) (bit a = bit b) (bit a < bit b \/ bit b < bit a).
Proof. exact (reads_via _ _ _ _ (bit_iff a b) (NatLia.reads_eq _ _)). Qed.

Lemma reads_comparison a b : reads (a = b) (rank a = rank b) (rank a < rank b \/ rank b < rank a).
Proof. exact (reads_via _ _ _ _ (rank_iff a b) (NatLia.reads_eq _ _)). Qed.

Lemma any_bit a : specifies (bit a) (bit a <= 1).
Proof. destruct a; repeat constructor. Qed.

Lemma any_rank c : specifies (rank c) (rank c <= 2).
Proof. destruct c; repeat constructor. Qed.

Lemma yes : specifies (bit true) (bit true = 1). Proof. reflexivity. Qed.
Lemma no : specifies (bit false) (bit false = 0). Proof. reflexivity. Qed.
Lemma less : specifies (rank Lt) (rank Lt = 0). Proof. reflexivity. Qed.
Lemma same : specifies (rank Eq) (rank Eq = 1). Proof. reflexivity. Qed.
Lemma more : specifies (rank Gt) (rank Gt = 2). Proof. reflexivity. Qed.

Lemma negation a : specifies (bit (negb a)) (bit (negb a) + bit a = 1).
Proof. destruct a; reflexivity. Qed.

Lemma both a b : specifies (bit (andb a b)) (bit (andb a b) = Nat.min (bit a) (bit b)).
Proof. destruct a, b; reflexivity. Qed.

Lemma either a b : specifies (bit (orb a b)) (bit (orb a b) = Nat.max (bit a) (bit b)).
Proof. destruct a, b; reflexivity. Qed.

Lemma equal a b : specifies (bit (a =? b)) (bit (a =? b) = 1 /\ a = b \/ bit (a =? b) = 0 /\ a <> b).
Proof. unfold specifies. destruct (Nat.eqb_spec a b); auto. Qed.

Lemma below a b : specifies (bit (a <? b)) (bit (a <? b) = 1 /\ a < b \/ bit (a <? b) = 0 /\ b <= a).
Proof. unfold specifies. destruct (Nat.ltb_spec a b); auto. Qed.

Lemma at_most a b : specifies (bit (a <=? b)) (bit (a <=? b) = 1 /\ a <= b \/ bit (a <=? b) = 0 /\ b < a).
Proof. unfold specifies. destruct (Nat.leb_spec a b); auto. Qed.

Lemma order a b :
  specifies (rank (a ?= b)) (rank (a ?= b) = 0 /\ a < b \/ rank (a ?= b) = 1 /\ a = b \/ rank (a ?= b) = 2 /\ b < a).
Proof. unfold specifies. destruct (Nat.compare_spec a b); auto. Qed.

Definition comparisons := (reads_bool, reads_comparison).

Definition specifications :=
  (any_bit, any_rank, yes, no, less, same, more, negation, both, either, equal, below, at_most, order).
