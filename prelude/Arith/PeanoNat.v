(** The module [Nat]: the functions on natural numbers and their properties, to be used with their prefix, as
    in [Nat.add_comm]. The proofs are in [Numbers/Natural], one file for each subject. *)

Require Coq.Classes.RelationClasses.
Require Coq.Classes.Morphisms_Prop.
Require Coq.Numbers.Natural.NatOrder.
Require Coq.Numbers.Natural.NatAddMul.
Require Coq.Numbers.Natural.NatMinMax.
Require Coq.Numbers.Natural.NatDiv.
Require Coq.Numbers.Natural.NatParity.
Require Coq.Numbers.Natural.NatInduction.

Module Nat.
Include Coq.Init.Nat.
Include Coq.Numbers.Natural.NatOrder.
Include Coq.Numbers.Natural.NatAddMul.
Include Coq.Numbers.Natural.NatMinMax.
Include Coq.Numbers.Natural.NatDiv.
Include Coq.Numbers.Natural.NatParity.
Include Coq.Numbers.Natural.NatInduction.

Definition eq := @Logic.eq nat.
Definition le := Peano.le.
Definition lt := Peano.lt.
#[global] Hint Unfold le lt : core.

Definition eq_refl : RelationClasses.Reflexive (@Logic.eq nat) := @Logic.eq_refl nat.
Definition eq_sym : RelationClasses.Symmetric (@Logic.eq nat) := @Logic.eq_sym nat.
Definition eq_trans : RelationClasses.Transitive (@Logic.eq nat) := @Logic.eq_trans nat.
Arguments eq_sym [x y] _.
Arguments eq_trans [x y z] _ _.
End Nat.

Infix "^" := Nat.pow : nat_scope.
Infix "=?" := Nat.eqb (at level 70) : nat_scope.
Infix "<=?" := Nat.leb (at level 70) : nat_scope.
Infix "<?" := Nat.ltb (at level 70) : nat_scope.
Infix "?=" := Nat.compare (at level 70) : nat_scope.
Infix "/" := Nat.div : nat_scope.
Infix "mod" := Nat.modulo (at level 40, no associativity) : nat_scope.
