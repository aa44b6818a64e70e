(** How [lia] reads a statement: as comparisons joined by [/\] and [\/] alone. *)

(** [Yes] follows from [P], and [P] follows from the refutation of [No]. *)
Definition reads (P Yes No : Prop) : Prop := (~ P \/ Yes) /\ (P \/ No).

(** What [lia] may assume about the term [x] when it meets it. *)
Definition specifies {A : Set} (x : A) (P : Prop) : Prop := P.

Lemma use (P Y N : Prop) : reads P Y N -> P -> Y.
Proof. intros [[n|y] _] p; [destruct (n p)|exact y]. Qed.

Lemma establish (P Y N : Prop) : reads P Y N -> (N -> False) -> P.
Proof. intros [_ [p|n]] H; [exact p|destruct (H n)]. Qed.

Lemma by_cases (A B : Prop) : A \/ B -> (A -> False) -> (B -> False) -> False.
Proof. intros [a|b] H K; auto. Qed.

Lemma decided (P N : Prop) : P \/ N -> (P -> N -> False) -> reads P P N.
Proof. intros [p|n] H; split; auto. Qed.

Lemma reads_via (P Q Y N : Prop) : (P <-> Q) -> reads Q Y N -> reads P Y N.
Proof. intros [f g] [[nq|y] [q|n]]; split; auto. Qed.

Lemma reads_other (P : Prop) : reads P True True.
Proof. split; right; exact I. Qed.

Lemma reads_true : reads True True False.
Proof. split; auto. Qed.

Lemma reads_false : reads False False True.
Proof. split; auto. Qed.

Lemma reads_not (A Ya Na : Prop) : reads A Ya Na -> reads (~ A) Na Ya.
Proof. intros [H [a|n]]; split; auto. Qed.

Section Connectives.
  Variables (A Ya Na : Prop) (HA : reads A Ya Na) (B Yb Nb : Prop) (HB : reads B Yb Nb).

  Lemma reads_and : reads (A /\ B) (Ya /\ Yb) (Na \/ Nb).
  Proof.
    destruct HA as [A1 A2], HB as [B1 B2]. split; [|destruct A2, B2; auto].
    destruct A1, B1; auto; left; intros [a b]; auto.
  Qed.

  Lemma reads_or : reads (A \/ B) (Ya \/ Yb) (Na /\ Nb).
  Proof.
    destruct HA as [A1 A2], HB as [B1 B2]. split; [|destruct A2, B2; auto].
    destruct A1, B1; auto. left. intros [a|b]; auto.
  Qed.

  Lemma reads_implies : reads (A -> B) (Na \/ Yb) (Ya /\ Nb).
  Proof.
    destruct HA as [A1 A2], HB as [B1 B2]. split.
    - destruct A2 as [a|n]; [|auto]. destruct B1 as [nb|y]; [|auto]. left. intros f. exact (nb (f a)).
    - destruct A1 as [na|], B2; auto. left. intros a. destruct (na a).
  Qed.
End Connectives.

Lemma reads_iff (A Ya Na : Prop) (HA : reads A Ya Na) (B Yb Nb : Prop) (HB : reads B Yb Nb) :
  reads (A <-> B) ((Na \/ Yb) /\ (Nb \/ Ya)) (Ya /\ Nb \/ Yb /\ Na).
Proof. apply reads_and; apply reads_implies; assumption. Qed.

Lemma reads_true_false : reads (true = false) False True.
Proof. split; [left; discriminate|auto]. Qed.

Lemma reads_false_true : reads (false = true) False True.
Proof. split; [left; discriminate|auto]. Qed.

Lemma reads_true_true : reads (true = true) True False.
Proof. split; auto. Qed.

Lemma reads_false_false : reads (false = false) True False.
Proof. split; auto. Qed.

Definition evident := (reads_true, reads_false, reads_true_false, reads_false_true, reads_true_true, reads_false_false).
