(** Combinators on functions, and implication as a constant. *)

(** From here on, the type argument of [id] is inferred even when [id] stands alone. *)
Arguments id {A} x.

(** [compose g f] applies [f], then [g]. *)
Definition compose {A B C : Type} (g : B -> C) (f : A -> B) (x : A) : C := g (f x).

#[global] Hint Unfold compose : core.

Declare Scope program_scope.
Notation " g ∘ f " := (compose g f) (at level 40, left associativity) : program_scope.

Definition arrow (A B : Type) : Type := A -> B.

Definition impl (A B : Prop) : Prop := A -> B.

Definition const {A B : Type} (a : A) (_ : B) : A := a.

Definition flip {A B C : Type} (f : A -> B -> C) (x : B) (y : A) : C := f y x.

Definition apply {A B : Type} (f : A -> B) (x : A) : B := f x.
