(* flags: --strict *)
(* Levels in signatures and functors. *)

(* A polymorphic field is met by a polymorphic one, with as many levels. *)
Module Polymorphism.
  Module Type Poly. Polymorphic Parameter same@{u} : forall A : Type@{u}, A -> A. End Poly.
  Module Type Mono. Parameter same : forall A : Type, A -> A. End Mono.
  Module P. Polymorphic Definition same@{u} (A : Type@{u}) (a : A) := a. End P.
  Module M. Definition same (A : Type) (a : A) := a. End M.
  Module Two. Polymorphic Definition same@{u v} (A : Type@{u}) (a : A) := a. End Two.
  Module Good : Poly := P.
  Check Good.same _ Good.same.
  Fail Module Bad : Poly := M.
  (* because: `same` is not universe polymorphic, but the module type asks for that *)
  Fail Module Bad : Mono := P.
  (* because: `same` is universe polymorphic, but the module type asks for one that is not *)
  Fail Module Bad : Poly := Two.
  (* because: `same` does not have as many universe levels as the module type asks for *)
End Polymorphism.

(* The constraints of the signature must imply those of the field. *)
Module Constraints.
  Module Type Free. Polymorphic Parameter n@{u v |} : nat. End Free.
  Module Type Ordered. Polymorphic Parameter n@{u v | u < v} : nat. End Ordered.
  Module Loose. Polymorphic Definition n@{u v | u <= v} := 0. End Loose.
  Module Good : Ordered := Loose.
  Fail Module Bad : Free := Loose.
  (* because: `n` needs a universe constraint that the module type does not have *)
End Constraints.

(* Levels are matched by position. *)
Module Positions.
  Module Type S. Polymorphic Parameter f@{u v} : Type@{u} -> Type@{v} -> nat. End S.
  Module Swapped. Polymorphic Definition f@{v u} (A : Type@{u}) (B : Type@{v}) := 0. End Swapped.
  Fail Module Bad : S := Swapped.
  (* because: `f` needs a universe constraint that the module type does not have *)
End Positions.

(* The level of a parameter is one level, for all applications. *)
Module One_level.
  Module Type Carrier. Parameter t : Type. End Carrier.
  Module Above (X : Carrier). Definition t := ltac:(let T := type of X.t in exact T). End Above.
  Module N. Definition t := nat. End N.
  Module A := Above N.
  Fail Module B := Above A.
  (* because: Universe inconsistency *)
End One_level.

(* The constraints of a functor's body hold once it is applied. *)
Module Body.
  Universes low high.
  Module Type Empty. End Empty.
  Module Order (X : Empty). Definition t : Type@{high} := Type@{low}. End Order.
  Module E. End E.
  Module O := Order E.
  Fail Constraint high <= low.
  (* because: Universe inconsistency *)
End Body.

(* A seal hides a field, and not the constraints that it needed. *)
Module Sealed.
  Universes low high.
  Module Type Empty. End Empty.
  Module M : Empty. Definition t : Type@{high} := Type@{low}. End M.
  Fail Constraint high <= low.
  (* because: Universe inconsistency *)
End Sealed.

(* Template and universe polymorphism outlast an application. *)
Module Applied.
  Module Type Empty. End Empty.
  Module Make (X : Empty).
    Inductive box (A : Type) := Box (a : A).
    Polymorphic Definition same {A : Type} (a : A) := a.
  End Make.
  Module E. End E.
  Module M := Make E.
  Check (M.box nat : Set).
  Check M.box Set.
  Check M.same (@M.same).
End Applied.

(* A polymorphic inductive type may be sealed, and stays polymorphic. *)
Module Polymorphic_type.
  Module Type Boxes. Polymorphic Inductive box@{u} (A : Type@{u}) : Type@{u} := Box (a : A). End Boxes.
  Module M : Boxes. Polymorphic Inductive box@{u} (A : Type@{u}) : Type@{u} := Box (a : A). End M.
  Definition small : Set := M.box nat.
  Definition large := M.Box Set nat.
End Polymorphic_type.
