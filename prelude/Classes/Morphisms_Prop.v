(** The connectives and quantifiers respect implication and equivalence, so that one can rewrite under them.
    *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.

#[global] Instance not_impl_morphism : Proper (impl --> impl) not | 1.
Proof. intros A B f na b. exact (na (f b)). Defined.

#[global] Instance not_iff_morphism : Proper (iff ==> iff) not.
Proof. exact not_iff_compat. Defined.

#[global] Instance and_impl_morphism : Proper (impl ==> impl ==> impl) and | 1.
Proof. intros A B f C D g [a c]. exact (conj (f a) (g c)). Defined.

#[global] Instance and_iff_morphism : Proper (iff ==> iff ==> iff) and.
Proof. intros A B [f f'] C D [g g']. split; intros [x y]; split; auto. Defined.

#[global] Instance or_impl_morphism : Proper (impl ==> impl ==> impl) or | 1.
Proof. intros A B f C D g [a|c]; [left; exact (f a)|right; exact (g c)]. Defined.

#[global] Instance or_iff_morphism : Proper (iff ==> iff ==> iff) or.
Proof. intros A B [f f'] C D [g g']. split; intros [x|y]; auto. Defined.

#[global] Instance iff_iff_iff_impl_morphism : Proper (iff ==> iff ==> iff) impl.
Proof. intros A B [f f'] C D [g g']. unfold impl. split; auto. Defined.

#[global] Instance ex_iff_morphism {A : Type} : Proper (pointwise_relation A iff ==> iff) (ex (A:=A)).
Proof. intros P Q H. split; intros [x p]; exists x; apply (H x); exact p. Defined.

#[global] Instance ex_impl_morphism {A : Type} : Proper (pointwise_relation A impl ==> impl) (ex (A:=A)) | 1.
Proof. intros P Q H [x p]. exists x. exact (H x p). Defined.

#[global] Instance ex_flip_impl_morphism {A : Type} :
  Proper (pointwise_relation A (flip impl) ==> flip impl) (ex (A:=A)) | 1.
Proof. intros P Q H [x p]. exists x. exact (H x p). Defined.

#[global] Instance all_iff_morphism {A : Type} : Proper (pointwise_relation A iff ==> iff) (all (A:=A)).
Proof. intros P Q H. split; intros p x; apply (H x); exact (p x). Defined.

#[global] Instance all_impl_morphism {A : Type} :
  Proper (pointwise_relation A impl ==> impl) (all (A:=A)) | 1.
Proof. intros P Q H p x. exact (H x (p x)). Defined.

#[global] Instance all_flip_impl_morphism {A : Type} :
  Proper (pointwise_relation A (flip impl) ==> flip impl) (all (A:=A)) | 1.
Proof. intros P Q H p x. exact (H x (p x)). Defined.
