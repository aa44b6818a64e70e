(** The axiom of the excluded middle, and classical propositional logic. *)

Require Import Coq.Logic.EqdepFacts.

Axiom classic : forall P : Prop, P \/ ~ P.

(** Proof by contradiction. *)
Lemma NNPP (p : Prop) : ~ ~ p -> p.
Proof. intros H. destruct (classic p) as [K|K]; [exact K|destruct (H K)]. Qed.

Lemma Peirce (P : Prop) : ((P -> False) -> P) -> P.
Proof. intros H. destruct (classic P) as [K|K]; auto. Qed.

Lemma not_imply_elim (P Q : Prop) : ~ (P -> Q) -> P.
Proof. intros H. apply NNPP. intros N. apply H. intros p. destruct (N p). Qed.

Lemma not_imply_elim2 (P Q : Prop) : ~ (P -> Q) -> ~ Q.
Proof. auto. Qed.

Lemma imply_to_or (P Q : Prop) : (P -> Q) -> ~ P \/ Q.
Proof. intros H. destruct (classic P); auto. Qed.

Lemma imply_to_and (P Q : Prop) : ~ (P -> Q) -> P /\ ~ Q.
Proof. intros H. exact (conj (not_imply_elim P Q H) (not_imply_elim2 P Q H)). Qed.

Lemma or_to_imply (P Q : Prop) : ~ P \/ Q -> P -> Q.
Proof. intros [N|q] p; [destruct (N p)|exact q]. Qed.

Lemma not_and_or (P Q : Prop) : ~ (P /\ Q) -> ~ P \/ ~ Q.
Proof. intros H. destruct (classic P); auto. Qed.

Lemma or_not_and (P Q : Prop) : ~ P \/ ~ Q -> ~ (P /\ Q).
Proof. intros [N|N] [p q]; auto. Qed.

Lemma not_or_and (P Q : Prop) : ~ (P \/ Q) -> ~ P /\ ~ Q.
Proof. auto. Qed.

Lemma and_not_or (P Q : Prop) : ~ P /\ ~ Q -> ~ (P \/ Q).
Proof. intros [N M] [p|q]; auto. Qed.

Lemma imply_and_or (P Q : Prop) : (P -> Q) -> P \/ Q -> Q.
Proof. intros H [p|q]; auto. Qed.

Lemma imply_and_or2 (P Q R : Prop) : (P -> Q) -> P \/ R -> Q \/ R.
Proof. intros H [p|r]; auto. Qed.

(** To prove a disjunction, assume that one side fails. *)
Ltac classical_right := match goal with |- ?P \/ _ => elim (classic P); intro; [left; trivial|right] end.
Ltac classical_left := match goal with |- _ \/ ?Q => elim (classic Q); intro; [right; trivial|left] end.

(** * Proof irrelevance *)

(** Two different proofs of a proposition could serve as truth values, and Russell's paradox could be told
    with them. The argument is Barbanera and Berardi's. *)
Module Berardi.
Record retract (A B : Prop) : Prop := { embed : A -> B; project : B -> A; round_trip : forall a, project (embed a) = a }.

(** Functions in both directions, which form a retraction whenever there is one. *)
Record attempt (A B : Prop) : Prop := {
  forth : A -> B;
  back : B -> A;
  succeeds : retract A B -> forall a, back (forth a) = a }.

Lemma try_retract (A B : Prop) : A -> B -> attempt A B.
Proof.
  intros a b. destruct (classic (retract A B)) as [[f g E]|N]; [exists f g; trivial|].
  exists (fun _ => b) (fun _ => a). intros r. destruct (N r).
Qed.

(** Every function on the proofs of a true proposition has a fixed point. *)
Lemma fixed_point (B : Prop) (b : B) (f : B -> B) : exists x : B, x = f x.
Proof.
  pose (U := forall P : Prop, P -> B).
  pose (T := fun X : Prop => try_retract (X -> B) (U -> B) (fun _ => b) (fun _ => b)).
  pose (code := fun (h : U -> B) (X : Prop) => back _ _ (T X) (forth _ _ (T U) h)).
  assert (E : forall h : U -> B, code h U = h).
  { apply (succeeds _ _ (T U)). exists (fun h => h) (fun h => h). reflexivity. }
  pose (russell := fun u : U => f (u U u)). exists (code russell U (code russell)).
  exact (f_equal (fun h : U -> B => h (code russell)) (E russell)).
Qed.

End Berardi.

Lemma proof_irrelevance (P : Prop) (p1 p2 : P) : p1 = p2.
Proof.
  destruct (Berardi.fixed_point P p1 (fun x => match classic (x = p1) with or_introl _ => p2 | or_intror _ =>
    p1 end)) as [x E].
  destruct (classic (x = p1)) as [K|N]; [rewrite <- K; exact E|destruct (N E)].
Qed.

Lemma eq_rect_eq (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p) : x = eq_rect p Q x p h.
Proof. rewrite (proof_irrelevance _ h eq_refl). reflexivity. Qed.

Lemma eq_rec_eq (U : Type) (p : U) (Q : U -> Set) (x : Q p) (h : p = p) : x = eq_rec p Q x p h.
Proof. apply (eq_rect_eq U p Q). Qed.

Lemma eq_dep_eq (U : Type) (P : U -> Type) (p : U) (x y : P p) : eq_dep U P p x p y -> x = y.
Proof. apply eq_dep_eq_of_transport, eq_rect_eq. Qed.

Lemma UIP_refl (U : Type) (x : U) (p : x = x) : p = eq_refl.
Proof.
  symmetry. apply (eq_dep_eq U (fun y => x = y) x).
  refine (match p as q in _ = y return eq_dep U (fun y => x = y) x eq_refl y q with eq_refl => _ end).
  constructor.
Qed.

Lemma UIP (U : Type) (x y : U) (p1 p2 : x = y) : p1 = p2.
Proof. destruct p2. apply UIP_refl. Qed.

Lemma Streicher_K (U : Type) (x : U) (P : x = x -> Prop) : P eq_refl -> forall p : x = x, P p.
Proof. intros H p. rewrite (UIP_refl U x p). exact H. Qed.

Lemma inj_pair2 (U : Type) (P : U -> Type) (p : U) (x y : P p) : existT P p x = existT P p y -> x = y.
Proof. intros E. apply eq_dep_eq, eq_sigT_eq_dep, E. Qed.

Notation inj_pairT2 := inj_pair2 (only parsing).
