(* flags: --strict *)
(* A module meets a signature only if it may stand wherever the signature was assumed. *)

(* A with clause adds the constraints that make the definition fit the field. *)
Module With_levels.
  Universes low high.
  Module Type Carrier. Parameter t : Type@{high}. End Carrier.
  Module Type Fixed := Carrier with Definition t := Type@{low}.
  Module Instance <: Fixed. Definition t := Type@{low}. End Instance.
  Fail Constraint high <= low.
  (* because: Universe inconsistency *)
  Fail Module Type Itself := Carrier with Definition t := Type@{high}.
  (* because: Universe inconsistency *)
End With_levels.

(* A with clause on a defined field needs the same value, levels included. *)
Module With_defined.
  Universes low high.
  Constraint low < high.
  Module Type Sort. Definition t := Type@{low}. End Sort.
  Fail Module Type Raised := Sort with Definition t := Type@{high}.
  (* because: Universe inconsistency *)
  Module Type Same := Sort with Definition t := Type@{low}.
End With_defined.

(* The constraints that matching needs are kept: after a check, a seal and an application. *)
Module Kept.
  Universes a b c low.
  Module Big. Definition t := Type@{low}. End Big.
  Module Type A. Parameter t : Type@{a}. End A.
  Module Type B. Parameter t : Type@{b}. End B.
  Module Type C. Parameter t : Type@{c}. End C.
  Module Checked <: A := Big.
  Fail Constraint a <= low.
  (* because: Universe inconsistency *)
  Module Sealed : B := Big.
  Fail Constraint b <= low.
  (* because: Universe inconsistency *)
  Module Use (X : C). Definition u : Type@{c} := X.t. End Use.
  Module Applied := Use Big.
  Fail Constraint c <= low.
  (* because: Universe inconsistency *)
End Kept.

(* A field whose sort is a successor or a maximum is compared by the whole of it. *)
Module Algebraic.
  Universes low high.
  Constraint low < high.
  Module Type Small. Parameter t : Type@{high}. End Small.
  Module Successor. Definition t := Type@{high}. End Successor.
  Fail Module Bad : Small := Successor.
  (* because: Universe inconsistency *)
  Module Maximum. Definition t := Type@{low} -> Type@{high}. End Maximum.
  Fail Module Bad : Small := Maximum.
  (* because: Universe inconsistency *)
  Module Type Next. Parameter t : Type@{low+1}. End Next.
  Fail Module Bad : Next := Successor.
  (* because: Universe inconsistency *)
  Module Fits. Definition t := Type@{low}. End Fits.
  Module Good : Small := Fits.
End Algebraic.

(* A proposition does not stand for an inductive type whose values may be told apart. *)
Module Squashed.
  Unset Elimination Schemes.
  Module Type Coin. Inductive coin : Set := Heads | Tails. End Coin.
  Module Toss (X : Coin). Definition value (c : X.coin) := if c then true else false. End Toss.
  Module Proofs. Inductive coin : Prop := Heads | Tails. End Proofs.
  Fail Module Bad := Toss Proofs.
  (* because: `coin` is a proposition, whose proofs cannot be told apart as the module type allows *)
  Module Data. Inductive coin : Set := Heads | Tails. End Data.
  Module Good := Toss Data.
End Squashed.

(* Inlining a polymorphic field puts in the levels of each use. *)
Module Inlined.
  Universes low high.
  Constraint low < high.
  Module Type Sort. Polymorphic Parameter Inline sort@{u} : Type@{u+1}. End Sort.
  Module Use (X : Sort). Polymorphic Definition second@{u v} (A : Type@{u}) := X.sort@{v}. End Use.
  Module Plain. Polymorphic Definition sort@{u} := Type@{u}. End Plain.
  Module Used := Use Plain.
  Fail Definition too_large : Used.second@{high low} nat := Type@{low}.
  (* because: Universe inconsistency *)
  Definition fits : Used.second@{low high} nat := Type@{low}.
End Inlined.

(* A field without a body, or with an opaque one, does not meet a definition; nor does a built-in operation. *)
Module Bodies.
  Module Type Sum. Definition op := Nat.add. End Sum.
  Module Assumed. Parameter op : nat -> nat -> nat. End Assumed.
  Fail Module Bad : Sum := Assumed.
  (* because: `op` does not have the value *)
  Module Closed. Definition op : nat -> nat -> nat. exact Nat.add. Qed. End Closed.
  Fail Module Bad : Sum := Closed.
  (* because: `op` does not have the value *)
  Module Product. Definition op := Nat.mul. End Product.
  Fail Module Bad : Sum := Product.
  (* because: `op` does not have the value *)
  Module Type First. Definition add (a b : nat) := a. End First.
  Fail Module Bad : First := Nat.
  (* because: `add` does not have the value *)
End Bodies.

(* An alias of an opaque polymorphic constant is that constant at the same levels, with the same constraints. *)
Module Strengthened.
  Universes low high.
  Constraint low < high.
  Module First.
    Polymorphic Definition size@{u v | u < v} : nat. exact 0. Qed.
  End First.
  Module Second. Include First. End Second.
  Fail Check Second.size@{high low}.
  (* because: Universe inconsistency *)
  Definition same : Second.size@{low high} = First.size@{low high} := eq_refl.
End Strengthened.

(* The result of a sealed functor cannot be included: its fields would be axioms. *)
Module Restricted.
  Module Type Amount. Parameter n : nat. End Amount.
  Module Next (X : Amount) : Amount. Definition n := S X.n. End Next.
  Module Zero. Definition n := 0. End Zero.
  Module Direct.
    Fail Include Next Zero.
    (* because: The result of `Next` is sealed, so it cannot be included *)
  End Direct.
  Module Named. Module One := Next Zero. Include One. End Named.
  Print Assumptions Named.n.
  (* expect: Closed under the global context *)
End Restricted.

(* Two names are the same only by what they stand for: applications to different arguments stay apart. *)
Module Aliases.
  Module Type Flag. Parameter b : bool. End Flag.
  Module Copy (X : Flag).
    Module Inner := X.
    Inductive holds : Prop := Holds : Inner.b = true -> holds.
  End Copy.
  Module Yes. Definition b := true. End Yes.
  Module No. Definition b := false. End No.
  Module A := Copy Yes.
  Module B := Copy No.
  Fail Check (eq_refl : A.Inner.b = B.Inner.b).
  (* because: `eq_refl` has the wrong type *)
  Fail Check (A.Holds eq_refl : B.holds).
  (* because: given: A.holds wanted: B.holds *)
  Check (A.Holds eq_refl : A.holds).
End Aliases.

(* The recursive positions of an inductive type follow it through an application. *)
Module Recursive.
  Module Type Claim. Parameter P : Prop. End Claim.
  Module Wrap (X : Claim). Inductive t : Prop := Leaf : X.P -> t | Node : t -> t. End Wrap.
  Module Identity. Definition P := forall Q : Prop, Q -> Q. End Identity.
  Module W := Wrap Identity.
  Fail Fixpoint spin (w : W.t) : False := match w with W.Leaf f => spin (f W.t w) | W.Node v => spin v end.
  (* because: `f W.t w` is not a piece *)
  Fixpoint down (w : W.t) : True := match w with W.Leaf _ => I | W.Node v => down v end.
End Recursive.

(* An axiom is reported though it was inlined, or passed to a functor. *)
Module Reported.
  Axiom oracle : False.
  Module Type Proof_of. Parameter Inline proof : False. End Proof_of.
  Module Use (X : Proof_of). Lemma absurd : 0 = 1. Proof. destruct X.proof. Qed. End Use.
  Module Given. Definition proof := oracle. End Given.
  Module Used := Use Given.
  Print Assumptions Used.absurd.
  (* expect: oracle : False *)
End Reported.
