(** Propositions for which the law of the excluded middle holds. *)

Definition decidable (P : Prop) : Prop := P \/ ~ P.

(** * The connectives preserve decidability *)

Lemma dec_not_not (P : Prop) : decidable P -> (~ P -> False) -> P.
Proof. intros [p|np] H; [exact p|destruct (H np)]. Qed.

Lemma not_not (P : Prop) : decidable P -> ~ ~ P -> P.
Proof. intros [p|np] H; [exact p|destruct (H np)]. Qed.

Lemma dec_True : decidable True.
Proof. left. exact I. Qed.

Lemma dec_False : decidable False.
Proof. right. intros F. exact F. Qed.

Lemma dec_or (A B : Prop) : decidable A -> decidable B -> decidable (A \/ B).
Proof. intros [a|na] [b|nb]; try (left; auto; fail). right. intros [a|b]; auto. Qed.

Lemma dec_and (A B : Prop) : decidable A -> decidable B -> decidable (A /\ B).
Proof. intros [a|na] [b|nb]; [left; auto|right; intros [a' b']; auto..]. Qed.

Lemma dec_not (A : Prop) : decidable A -> decidable (~ A).
Proof. intros [a|na]; [right|left]; auto. Qed.

Lemma dec_imp (A B : Prop) : decidable A -> decidable B -> decidable (A -> B).
Proof. intros [a|na] [b|nb]; [left|right|left|left]; auto. intros a. destruct (na a). Qed.

Lemma dec_iff (A B : Prop) : decidable A -> decidable B -> decidable (A <-> B).
Proof. intros a b. apply dec_and; apply dec_imp; assumption. Qed.

(** * Classical reasoning on decidable propositions *)

Lemma not_or (A B : Prop) : ~ (A \/ B) -> ~ A /\ ~ B.
Proof. intros H. split; auto. Qed.

Lemma not_and (A B : Prop) : decidable A -> ~ (A /\ B) -> ~ A \/ ~ B.
Proof. intros [a|na] H; auto. Qed.

Lemma imp_simp (A B : Prop) : decidable A -> (A -> B) -> ~ A \/ B.
Proof. intros [a|na] H; auto. Qed.

Lemma not_imp (A B : Prop) : decidable A -> ~ (A -> B) -> A /\ ~ B.
Proof. intros [a|na] H; [auto|]. destruct H. intros a. destruct (na a). Qed.

Lemma not_iff (A B : Prop) : decidable A -> decidable B -> ~ (A <-> B) -> A /\ ~ B \/ ~ A /\ B.
Proof. intros [a|na] [b|nb] H; auto; destruct H; split; auto; intros x; contradiction. Qed.

Lemma not_true_iff : (True -> False) <-> False.
Proof. split; auto. Qed.

Lemma not_false_iff : (False -> False) <-> True.
Proof. split; auto. Qed.

Lemma not_not_iff (A : Prop) : decidable A -> ((A -> False) -> False) <-> A.
Proof. intros D. split; [exact (not_not A D)|auto]. Qed.

Lemma contrapositive (A B : Prop) : decidable A -> ((A -> False) -> B -> False) <-> (B -> A).
Proof. intros D. split; [|auto]. intros H b. apply (not_not A D). intros na. exact (H na b). Qed.

Lemma or_not_l_iff_1 (A B : Prop) : decidable A -> (A -> False) \/ B <-> (A -> B).
Proof. intros D. split; [|exact (imp_simp A B D)]. intros [na|b] a; [destruct (na a)|exact b]. Qed.

Lemma or_not_l_iff_2 (A B : Prop) : decidable B -> (A -> False) \/ B <-> (A -> B).
Proof. intros D. split; [intros [na|b] a; [destruct (na a)|exact b]|]. destruct D as [b|nb]; auto. Qed.

Lemma or_not_r_iff_1 (A B : Prop) : decidable A -> A \/ (B -> False) <-> (B -> A).
Proof. intros D. split; [intros [a|nb] b; [exact a|destruct (nb b)]|]. destruct D as [a|na]; auto. Qed.

Lemma or_not_r_iff_2 (A B : Prop) : decidable B -> A \/ (B -> False) <-> (B -> A).
Proof. intros D. split; [intros [a|nb] b; [exact a|destruct (nb b)]|]. destruct D as [b|nb]; auto. Qed.

Lemma imp_not_l (A B : Prop) : decidable A -> ((A -> False) -> B) <-> A \/ B.
Proof. intros D. split; [destruct D as [a|na]; auto|]. intros [a|b] na; [destruct (na a)|exact b]. Qed.

Lemma not_or_iff (A B : Prop) : (A \/ B -> False) <-> (A -> False) /\ (B -> False).
Proof. split; [exact (not_or A B)|]. intros [na nb] [a|b]; auto. Qed.

Lemma not_and_iff (A B : Prop) : (A /\ B -> False) <-> (A -> B -> False).
Proof. split; [auto|]. intros H [a b]. auto. Qed.

Lemma not_imp_iff (A B : Prop) : decidable A -> ((A -> B) -> False) <-> A /\ (B -> False).
Proof. intros D. split; [exact (not_imp A B D)|]. intros [a nb] H. auto. Qed.

Lemma not_imp_rev_iff (A B : Prop) : decidable A -> ((A -> B) -> False) <-> (B -> False) /\ A.
Proof. intros D. exact (iff_trans (not_imp_iff A B D) (and_comm _ _)). Qed.

#[global] Hint Resolve dec_True dec_False dec_or dec_and dec_imp dec_not dec_iff : decidable_prop.

Ltac solve_decidable := solve [auto with decidable_prop].
