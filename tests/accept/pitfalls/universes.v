(* flags: --strict *)
(* Sorts, levels and their constraints. *)

(* Prop is included in Set, and is not equal to it: not at the top, in a domain or in an argument. *)
Definition included (P : Prop) : Set := P.
Fail Definition same_sort : @eq Type Prop Set := eq_refl.
(* because: wanted: Prop = Set *)
Fail Definition same_sort : @eq Type Set Prop := @eq_refl Type Prop.
(* because: given: Prop = Prop wanted: Set = Prop *)
Fail Definition lowered (A : Set) : Prop := A.
(* because: given: Set wanted: Prop *)
Fail Definition domain (f : Prop -> nat) : Set -> nat := f.
(* because: given: Prop -> nat wanted: Set -> nat *)
Fail Definition argument (l : list Prop) : list Set := l.
(* because: given: list Prop wanted: list Set *)

(* Set is predicative. *)
Fail Definition identity : Set := forall A : Set, A -> A.
(* because: given: Type wanted: Set *)
Fail Inductive packed : Set := Packed : Set -> packed.
(* because: too large for Set *)
Definition identity : Prop := forall A : Prop, A -> A.

(* Each step up from Set is a level of its own. *)
Module Steps.
  Universes one two.
  Definition first : Type@{one} := Set.
  Definition second : Type@{two} := Type@{one}.
  Fail Definition collapsed : Type@{one} := Type@{one}.
  (* because: Universe inconsistency *)
  Fail Constraint two <= one.
  (* because: Universe inconsistency *)
  Fail Definition type_of_type : Set := ltac:(let T := type of Set in exact T).
  (* because: given: Type wanted: Set *)
  Fail Definition two_steps : Type@{Set+1} := Type@{Set+1}.
  (* because: has the wrong type *)
End Steps.

(* A polymorphic definition keeps the constraints between its levels and the global ones. *)
Module Global.
  Universe ceiling.
  Polymorphic Definition below@{u} (A : Type@{u}) : Type@{ceiling} := A.
  Fail Definition itself := below Type@{ceiling}.
  (* because: Universe inconsistency *)
  Definition smaller := below nat.
End Global.

(* A global level is not one of the levels of a polymorphic definition that mentions it. *)
Module Captured.
  Universe fixed.
  Polymorphic Definition sort := Type@{fixed}.
  Fail Definition inside : sort := sort.
  (* because: Universe inconsistency *)
  Definition fixed_sort := Type@{fixed}.
  Polymorphic Definition same : sort = fixed_sort := eq_refl.
  Fail Definition inside : sort := fixed_sort.
  (* because: Universe inconsistency *)
  Polymorphic Definition own := Type.
  Definition inside : own := own.
End Captured.

(* The constraints that an opaque proof needs hold after it, though its statement does not show them. *)
Module Opaque.
  Universes low high.
  Lemma hidden : True. Proof. exact ((fun _ : Type@{high} => I) Type@{low}). Qed.
  Fail Constraint high <= low.
  (* because: Universe inconsistency *)
  Polymorphic Lemma ordered@{u v} (A : Type@{u}) (B : Type@{v}) : True.
  Proof. exact ((fun _ : Type@{v} => I) Type@{u}). Qed.
  Fail Check ordered@{high low}.
  (* because: Universe inconsistency *)
  Check ordered@{low high}.
End Opaque.

(* Instances of a polymorphic axiom or inductive type at different levels are different. *)
Module Instances.
  Universes low high.
  Constraint low < high.
  Polymorphic Inductive code@{u} := Code : Type@{u} -> code.
  Fail Definition shrink (c : code@{high}) : code@{low} := c.
  (* because: Universe inconsistency *)
  Polymorphic Axiom size@{u} : nat.
  Fail Definition same_size : size@{low} = size@{high} := eq_refl.
  (* because: Universe inconsistency *)
  Definition same_size : size@{low} = size@{low} := eq_refl.
End Instances.

(* A cast that is checked by evaluation compares levels like any other. *)
Module Evaluated.
  Universes low high.
  Constraint low < high.
  Polymorphic Definition sort@{u} := Type@{u}.
  Fail Definition down := (Type@{low} <: sort@{low}).
  (* because: Universe inconsistency *)
  Fail Definition down := (Type@{low} <<: sort@{low}).
  (* because: Universe inconsistency *)
  Definition up := (Type@{low} <: sort@{high}).
  Fail Definition equal : sort@{low} = sort@{high} := ltac:(vm_compute; reflexivity).
  (* because: Universe inconsistency *)

  (* Evaluation puts the levels of an instance in the body, under binders and through other instances. *)
  Polymorphic Definition second@{u v} (A : Type@{u}) := sort@{v}.
  Definition computed := Eval vm_compute in second@{high low} nat.
  Fail Definition too_large : computed := Type@{low}.
  (* because: Universe inconsistency *)
  Definition swapped := Eval vm_compute in second@{low high} nat.
  Definition fits : swapped := Type@{low}.
End Evaluated.

(* A list of levels holds for what a section assumes or defines too, and for the very assumption that has it. *)
Section Listed.
  Fail Let unnamed@{} := Type.
  (* because: a universe level without a name *)
  Fail Variable unnamed@{} : Type.
  (* because: a universe level without a name *)
  Let named@{own} := Type@{own}.
End Listed.
Fail Axioms (first_listed : nat) (second_listed@{} : Type).
(* because: a universe level without a name *)
