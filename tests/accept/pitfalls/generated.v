(* flags: --strict *)
(* Rules that benches/hunt has called into question. Coq 8.16 gives the same verdict on each sentence. *)

(* A recursive call counts in the type of a cast too. *)
Fail Fixpoint in_cast (n : nat) : nat := (0 : let _ := in_cast n in nat).
(* because: `n` is not a piece *)

(* A cast to a sort is checked, and gives the term that sort. *)
Universes low high.
Fail Definition itself := (Type@{low} : Type@{low}).
(* because: Universe inconsistency *)
Fail Definition lowered : Prop := (True : Set).
(* because: given: Set wanted: Prop *)

(* A local definition has the type that it was given, whatever its value is. *)
Fail Variant small (A : Set) (B : Type := A) : Set := Small (b : B).
(* because: `small` holds types, so it is too large for Set *)
Record hidden (A : Type := True) : Prop := Hide { content : A }.
Fail Definition reveal (h : hidden) : nat := match h with Hide _ => 0 end.
(* because: `h` is a proof of `hidden`, so it can be taken apart only to build another proof, not data or a type *)

(* Reduction erases no occurrence in an index of a container, nor in a field of a Variant. *)
Definition First (A B : Type) := A.
Fail Inductive indexed := Indexed (e : @eq Type nat (First nat indexed)).
(* because: In `Indexed`, the type being defined stands to the left of an arrow or under another type in `nat = *)
Fail Variant finite := Finite (n : First nat finite).
(* because: `finite` mentions itself, which a Variant cannot *)

(* Each type of a block is as small as its own fields allow. *)
Inductive large := Large (A : Type) with plain := Plain.
Definition plain_is_small : Prop := plain.
Inductive named := Named (n : let X := named in X) | Nameless.
Definition named_is_small : Set := named.

(* A level follows its argument only in a monomorphic type, and only if no index bounds it. *)
Polymorphic Inductive never (A : Type) := .
Fail Definition never_prop : Prop := never True.
(* because: given: Type wanted: Prop *)
Variant tagged@{i} (A : Type@{i}) : Type@{i} -> Type@{i} := Tag : tagged A nat.
Fail Definition tagged_prop : Prop := tagged True True.
(* because: given: Type wanted: Prop *)
Record cell@{i} (A : Type@{i}) : Type@{i} := { stored : A }.
Fail Definition small_cell : Set := cell nat.
(* because: given: Type wanted: Set *)

(* A written level is never Set, but a level that a use chooses may be. *)
Fail Polymorphic Inductive squeezed (A : Type) : Set := Squeeze (a : A).
(* because: Universe inconsistency: a level that is written as `Type` would have to be `Set` *)
Fail Polymorphic Definition at_set@{i | Set = i} := Type@{i}.
(* because: Universe inconsistency *)
Polymorphic Inductive box@{i} (A : Type@{i}) : Type@{i} := Box (a : A).
Definition small_box : Set := box nat.

(* A list of levels or constraints without a + is complete. *)
Fail Definition unnamed@{i} (A : Type@{i}) : Type := A.
(* because: This has a universe level without a name *)
Fail Definition unordered@{i j |} (A : Type@{i}) : Type@{j} := A.
(* because: This needs the universe constraint `i <= j` *)
Fail Definition too_few := box@{}.
(* because: `box` takes 1 universe level *)

(* The constraints of a polymorphic definition hold where it is used, even those between global levels. *)
Polymorphic Definition inside : Type@{high} := Type@{low}.
Constraint high <= low.
Fail Definition used := inside.
(* because: Universe inconsistency *)

(* A proof that announces a section variable passes it on to those that use it. *)
Section Announced.
  Variable v : nat.
  Lemma first : True. Proof using v. exact I. Qed.
  Lemma second : True. Proof using. exact first. Fail Qed. Abort.
(* because: The proof uses the section variable `v`, which `Proof using` does not list *)
  Let alias := first.
  Lemma third : True. Proof using. exact alias. Fail Qed. Abort.
(* because: The proof uses the section variable `v`, which `Proof using` does not list *)
End Announced.

(* A field of a record may have a value. *)
Record twice (n : nat) (m := S n) := { once : nat; both := once + once + m }.
Definition both_computes : both 0 {| once := 2 |} = 5 := eq_refl.

(* `with` leaves alone what a module type defines, and an open module type takes no name of a term. *)
Module Type Defined. Module Inner. Parameter t : Type. End Inner. End Defined.
Fail Module Type Refined := Defined with Definition Inner.t := nat.
(* because: `with` cannot change `Inner`, which the module type defines *)
Definition Taken := 0.
Fail Module Type Taken.
(* because: `Taken` already exists *)

(* A type in Set holds no type of its block whose sort is yet to be inferred. *)
Fail Inductive open_sort := Open (n : nat) with closed_sort : Set := Closed (o : open_sort).
(* because: is in Set, but holds a type of its block that is not *)

(* Types that hold nothing but each other stay in Type. *)
Inductive hen := Hatched (e : egg) with egg := Laid (h : hen).
Fail Definition small_hen : Set := hen.
(* because: given: Type wanted: Set *)

(* No level of a polymorphic type is forced down to Set, and a level of a template need not lie above Set. *)
Fail Polymorphic Inductive forced : Set := Forced (n : never nat).
(* because: would have to be `Set` *)
Fail Inductive unbounded@{i j | j < i} : Type@{i} := Unbounded (P : Prop).
(* because: needs the universe constraint `Set < i` *)
