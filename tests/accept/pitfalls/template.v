(* flags: --strict *)
(* An inductive type takes the levels of its parameters only where nothing else depends on those levels. *)

(* Two parameters at one level both count, in either order. *)
Module Shared.
  Universe u.
  Inductive either (A B : Type@{u}) := This (a : A) | That (b : B).
  Fail Check (either nat Set : Set).
  (* because: given: Type wanted: Set *)
  Fail Check (either Set nat : Set).
  (* because: given: Type wanted: Set *)
  Inductive both (A B : Type@{u}) := Both (a : A) (b : B).
  Fail Check (both nat True : Prop).
  (* because: given: Type wanted: Prop *)
  Fail Check (both True nat : Prop).
  (* because: given: Type wanted: Prop *)
End Shared.

(* The same holds when a definition is what makes the levels one. *)
Module Named.
  Definition sort := Type.
  Inductive couple (A B : sort) := Couple (a : A) (b : B).
  Fail Check (couple Set nat : Set).
  (* because: given: Type wanted: Set *)
  Fail Check (couple nat Set : Set).
  (* because: given: Type wanted: Set *)
End Named.

(* A field that ranges over the level of a parameter keeps the type above that level. *)
Module Field.
  Universe u.
  Inductive crate (A : Type@{u}) := Crate (content : Type@{u}).
  Fail Check (crate unit : Type@{u}).
  (* because: Universe inconsistency *)
End Field.

(* A level that is bounded from below by that of a field cannot be lowered. *)
Module Bounded.
  Universes inner outer.
  Constraint inner < outer.
  Inductive case (A : Type@{outer}) : Type@{outer} := Case (a : A) (content : Type@{inner}).
  Fail Check (case unit : Type@{inner}).
  (* because: Universe inconsistency *)
  Check (case unit : Type@{outer}).
End Bounded.

(* A parameter does not lower the level that it shares with a section variable. *)
Module Variable_level.
  Universe u.
  Section Around.
    Variable big : Type@{u}.
    Inductive beside (A : Type@{u}) := Beside (a : A) (b : big).
    Fail Check (beside unit : Set).
    (* because: given: Type wanted: Set *)
  End Around.
  Fail Check (beside Set unit : Set).
  (* because: given: Type wanted: Set *)
End Variable_level.

(* Nor the level of an axiom, or of an index. *)
Module Axiom_level.
  Universe u.
  Axiom big : Type@{u}.
  Inductive beside (A : Type@{u}) := Beside (a : A) (b : big).
  Fail Check (beside unit : Set).
  (* because: given: Type wanted: Set *)
  Inductive indexed (A : Type@{u}) : Type@{u} -> Type := Indexed (B : Type@{u}) (b : B) : indexed A B.
  Fail Check (indexed unit unit : Set).
  (* because: given: Type wanted: Set *)
End Axiom_level.

(* A parameter that changes in the recursion counts at every value that it takes. *)
Module Changing.
  Inductive grow (A : Type) : Type := Stop (a : A) | Grow (g : grow Set).
  Definition decode (g : grow unit) : Set := match g with Grow _ (Stop _ X) => X | _ => unit end.
  Definition faithful (X : Set) : decode (Grow unit (Stop Set X)) = X := eq_refl.
  Fail Definition all_sets : Set := grow unit.
  (* because: given: Type wanted: Set *)
End Changing.

(* A parameter that is not yet given counts at its declared level; two constructors never make a proposition. *)
Module Partial.
  Fail Check (prod nat : Type -> Set).
  (* because: given: Type -> Type wanted: Type -> Set *)
  Fail Check (option True : Prop).
  (* because: given: Set wanted: Prop *)
  Check (prod True True : Prop).
  Check (option nat : Set).
End Partial.
