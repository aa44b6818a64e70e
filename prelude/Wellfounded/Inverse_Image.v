(** Comparing images under a function, or under a relation, preserves well-foundedness. *)

Lemma Acc_lemma (A B : Type) (R : B -> B -> Prop) (f : A -> B) (y : B) :
  Acc R y -> forall x : A, y = f x -> Acc (fun x0 y0 : A => R (f x0) (f y0)) x.
Proof.
  intros H. induction H as [y _ IH]. intros x ->. constructor. intros z r. exact (IH (f z) r z eq_refl).
Qed.

Lemma Acc_inverse_image (A B : Type) (R : B -> B -> Prop) (f : A -> B) (x : A) :
  Acc R (f x) -> Acc (fun x0 y : A => R (f x0) (f y)) x.
Proof. intros H. exact (Acc_lemma A B R f (f x) H x eq_refl). Qed.

Lemma wf_inverse_image (A B : Type) (R : B -> B -> Prop) (f : A -> B) :
  well_founded R -> well_founded (fun x y : A => R (f x) (f y)).
Proof. intros W a. apply Acc_inverse_image, W. Qed.

Lemma Acc_inverse_rel (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop) (b : B) :
  Acc R b -> forall x : A, F x b ->
  Acc (fun x0 y : A => exists2 b0 : B, F x0 b0 & forall c : B, F y c -> R b0 c) x.
Proof.
  intros H. induction H as [b _ IH]. intros x r. constructor. intros y [c K L]. exact (IH c (L b r) y K).
Qed.

Lemma wf_inverse_rel (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop) :
  well_founded R -> well_founded (fun x y : A => exists2 b : B, F x b & forall c : B, F y c -> R b c).
Proof. intros W a. constructor. intros y [b K _]. exact (Acc_inverse_rel A B R F b (W b) y K). Qed.
