(* Instances survive unfolding, matching, sections and functors. *)
Universes small large.
Constraint small < large.

Polymorphic Inductive box@{i} := Box (A : Type@{i}).
Polymorphic Definition unbox@{i} (b : box@{i}) : Type@{i} := match b with Box A => A end.
Fail Definition lower (b : box@{large}) : Type@{small} := match b with Box A => A end.
Fail Definition lower (b : box@{large}) : Type@{small} := unbox b.
Definition raise (b : box@{small}) : Type@{large} := unbox b.
Fail Definition same (b : box@{large}) : box@{small} := b.

Polymorphic Axiom opaque@{i} : Type@{i} -> Prop.
Fail Definition confuse (p : opaque@{small} nat) : opaque@{large} nat := p.

Polymorphic Definition universe@{i} := Type@{i}.
Polymorphic Definition again@{i} := universe@{i}.
Fail Definition inside : again@{small} := Type@{small}.
Definition inside : again@{large} := Type@{small}.

Fail Polymorphic Definition up@{i j k | i < k} (A : Type@{i}) : Type@{j} := A.
Polymorphic Definition up@{i j k | i < k +} (A : Type@{i}) : Type@{j} := A.

Set Universe Polymorphism.
Section Chains.
  Variable n : nat.
  Inductive chain (A : Type) := stop | link (x : A) (rest : chain A).
  Fixpoint size {A} (c : chain A) := match c with stop _ => n | link _ _ r => S (size r) end.
  Lemma size_bound A (c : chain A) : n <= size c.
  Proof. induction c; simpl; auto. Qed.
End Chains.
Check size_bound 1 _ (link _ (@size) (stop _)).

Module Type Empty. End Empty.
Module Identity (E : Empty). Definition it {A : Type} (x : A) := x. End Identity.
Module None. End None.
Module One := Identity None.
Module Two := Identity None.
Definition mixed := One.it (@One.it) _ (@Two.it).
About mixed.
