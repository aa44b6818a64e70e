(** Laws of composition and of the other combinators. *)

Require Import Coq.Program.Basics.
Require Export Coq.Logic.FunctionalExtensionality.
Open Scope program_scope.

Lemma compose_id_left (A B : Type) (f : A -> B) : id ∘ f = f.
Proof. reflexivity. Qed.

Lemma compose_id_right (A B : Type) (f : A -> B) : f ∘ id = f.
Proof. reflexivity. Qed.

Lemma compose_assoc (A B C D : Type) (f : A -> B) (g : B -> C) (h : C -> D) : h ∘ g ∘ f = h ∘ (g ∘ f).
Proof. reflexivity. Qed.

Lemma flip_flip (A B C : Type) : @flip A B C ∘ @flip B A C = id.
Proof. reflexivity. Qed.

Lemma uncurry_curry (A B C : Type) : @uncurry A B C ∘ curry = id.
Proof.
  apply functional_extensionality. intros f. apply functional_extensionality. intros [x y]. reflexivity.
Qed.

Lemma curry_uncurry (A B C : Type) : @curry A B C ∘ uncurry = id.
Proof. reflexivity. Qed.
