(** Moving negations across quantifiers, classically. *)

Require Import Coq.Logic.Classical_Prop.

Lemma not_all_not_ex (U : Type) (P : U -> Prop) : ~ (forall n : U, ~ P n) -> exists n : U, P n.
Proof. intros H. apply NNPP. intros N. apply H. intros n p. apply N. exists n. exact p. Qed.

Lemma not_all_ex_not (U : Type) (P : U -> Prop) : ~ (forall n : U, P n) -> exists n : U, ~ P n.
Proof. intros H. apply not_all_not_ex. intros K. apply H. intros n. apply NNPP, K. Qed.

Lemma not_ex_all_not (U : Type) (P : U -> Prop) : ~ (exists n : U, P n) -> forall n : U, ~ P n.
Proof. intros H n p. apply H. exists n. exact p. Qed.

Lemma not_ex_not_all (U : Type) (P : U -> Prop) : ~ (exists n : U, ~ P n) -> forall n : U, P n.
Proof. intros H n. apply NNPP. exact (not_ex_all_not U _ H n). Qed.

Lemma ex_not_not_all (U : Type) (P : U -> Prop) : (exists n : U, ~ P n) -> ~ (forall n : U, P n).
Proof. intros [n N] H. exact (N (H n)). Qed.

Lemma all_not_not_ex (U : Type) (P : U -> Prop) : (forall n : U, ~ P n) -> ~ (exists n : U, P n).
Proof. intros H [n p]. exact (H n p). Qed.
