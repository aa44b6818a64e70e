(* Named levels, constraints and universe polymorphism. *)

Universes low high.
Constraint low < high.
Definition Low := Type@{low}.
Definition High := Type@{high}.
Definition raised : High := Low.
Check raised.
Fail Check High : Low.
Fail Constraint high <= low.
Universe same.
Constraint same = low.
Check fun A : Type@{same} => A : Low.

Definition fixed (A : Type) (x : A) := x.
Fail Check fixed _ fixed.
Polymorphic Definition flexible (A : Type) (x : A) := x.
Definition applied := flexible _ flexible.
Check applied nat 0.

Polymorphic Definition lift@{u v | u < v} : Type@{v} := Type@{u}.
Check lift@{low high}.
Fail Check lift@{high low}.
Fail Check lift@{low}.

Set Universe Polymorphism.
Inductive wrapped (A : Type) := wrap (x : A).
Check wrap _ wrapped.
Monomorphic Definition Single := Type.
Fail Check Single : Single.
Unset Universe Polymorphism.
