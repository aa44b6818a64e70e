(** The axiom that functions with equal results are equal. It cannot be proved, but it is consistent. *)

(** The converse needs no axiom. *)
Lemma equal_f {A B : Type} {f g : A -> B} : f = g -> forall x : A, f x = g x.
Proof. intros E x. rewrite E. reflexivity. Qed.

Lemma equal_f_dep {A : Type} {B : A -> Type} {f g : forall x : A, B x} : f = g -> forall x : A, f x = g x.
Proof. intros E x. rewrite E. reflexivity. Qed.

Axiom functional_extensionality_dep :
  forall {A : Type} {B : A -> Type} (f g : forall x : A, B x), (forall x : A, f x = g x) -> f = g.

Lemma functional_extensionality {A B : Type} (f g : A -> B) : (forall x : A, f x = g x) -> f = g.
Proof. apply functional_extensionality_dep. Qed.

Lemma forall_extensionality {A : Type} {B C : A -> Type} :
  (forall x : A, B x = C x) -> (forall x : A, B x) = (forall x : A, C x).
Proof. intros H. rewrite (functional_extensionality B C H). reflexivity. Defined.

Lemma forall_extensionalityP {A : Type} {B C : A -> Prop} :
  (forall x : A, B x = C x) -> (forall x : A, B x) = (forall x : A, C x).
Proof. intros H. rewrite (functional_extensionality B C H). reflexivity. Qed.

Lemma forall_extensionalityS {A : Type} {B C : A -> Set} :
  (forall x : A, B x = C x) -> (forall x : A, B x) = (forall x : A, C x).
Proof. intros H. rewrite (functional_extensionality B C H). reflexivity. Defined.

Lemma eta_expansion_dep {A : Type} {B : A -> Type} (f : forall x : A, B x) : f = (fun x : A => f x).
Proof. reflexivity. Qed.

Lemma eta_expansion {A B : Type} (f : A -> B) : f = (fun x : A => f x).
Proof. reflexivity. Qed.

(** [extensionality x] turns the goal [f = g] into [f x = g x], for a new variable [x]. *)
Tactic Notation "extensionality" ident(x) :=
  match goal with
  | |- ?f = ?g =>
      first [ apply (@functional_extensionality _ _ f g)
            | apply (@functional_extensionality_dep _ _ f g)
            | apply forall_extensionalityP
            | apply forall_extensionalityS
            | apply forall_extensionality ];
      intro x
  end.
