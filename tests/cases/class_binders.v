(* In a generalizing binder a class takes all its parameters, except those that are instances. *)
Require Import Setoid Morphisms.
Generalizable All Variables.

Lemma respects `{Equivalence X R} (f : X -> X) `{Proper _ (R ==> R) f} a b : R a b -> R (f a) (f b).
Proof. intros E. rewrite E. reflexivity. Qed.
Check @respects.

Class Same (A : Type) := { same : A -> A -> bool }.
Class Ranked A `{Same A} := { below : A -> A -> bool }.
Definition larger `{Ranked A} (a b : A) := if below a b then b else a.
Check @larger.

Check nat_sind.
