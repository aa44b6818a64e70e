(** The module [Pos]: positive binary numbers. The definitions and proofs are in [Numbers/Positive]. *)

Require Export Coq.Numbers.BinNums.
Require Coq.Numbers.Positive.PosDef.
Require Coq.Numbers.Positive.PosOrder.
Require Coq.Numbers.Positive.PosArith.

Module Pos.
Include Coq.Numbers.Positive.PosDef.
Include Coq.Numbers.Positive.PosOrder.
Include Coq.Numbers.Positive.PosArith.

Definition eq := @Logic.eq positive.

Definition eq_refl : RelationClasses.Reflexive (@Logic.eq positive) := @Logic.eq_refl positive.
Definition eq_sym : RelationClasses.Symmetric (@Logic.eq positive) := @Logic.eq_sym positive.
Definition eq_trans : RelationClasses.Transitive (@Logic.eq positive) := @Logic.eq_trans positive.
Arguments eq_sym [x y] _.
Arguments eq_trans [x y z] _ _.
End Pos.

Notation "p ~ 1" := (xI p) (at level 7, left associativity, format "p '~' '1'") : positive_scope.
Notation "p ~ 0" := (xO p) (at level 7, left associativity, format "p '~' '0'") : positive_scope.
Infix "+" := Pos.add : positive_scope.
Infix "-" := Pos.sub : positive_scope.
Infix "*" := Pos.mul : positive_scope.
Infix "^" := Pos.pow : positive_scope.
Infix "?=" := Pos.compare (at level 70, no associativity) : positive_scope.
Infix "=?" := Pos.eqb (at level 70, no associativity) : positive_scope.
Infix "<=?" := Pos.leb (at level 70, no associativity) : positive_scope.
Infix "<?" := Pos.ltb (at level 70, no associativity) : positive_scope.
Infix "<=" := Pos.le : positive_scope.
Infix "<" := Pos.lt : positive_scope.
Infix ">=" := Pos.ge : positive_scope.
Infix ">" := Pos.gt : positive_scope.
Notation "x <= y <= z" := (Pos.le x y /\ Pos.le y z) : positive_scope.
Notation "x <= y < z" := (Pos.le x y /\ Pos.lt y z) : positive_scope.
Notation "x < y < z" := (Pos.lt x y /\ Pos.lt y z) : positive_scope.
Notation "x < y <= z" := (Pos.lt x y /\ Pos.le y z) : positive_scope.
Notation "( x | y )" := (Pos.divide x y) (at level 0) : positive_scope.

(** * Old names *)

Notation positive := positive (only parsing).
Notation xI := xI (only parsing).
Notation xO := xO (only parsing).
Notation xH := xH (only parsing).
Notation Pplus := Pos.add (only parsing).
Notation Pminus := Pos.sub (only parsing).
Notation Pmult := Pos.mul (only parsing).
Notation nat_of_P := Pos.to_nat (only parsing).
Notation P_of_succ_nat := Pos.of_succ_nat (only parsing).
Notation Pplus_comm := Pos.add_comm (only parsing).
Notation Pplus_assoc := Pos.add_assoc (only parsing).
Notation Pmult_comm := Pos.mul_comm (only parsing).
Notation Pmult_assoc := Pos.mul_assoc (only parsing).
Notation Pind := Pos.peano_ind (only parsing).
Notation Prect := Pos.peano_rect (only parsing).
Notation Prec := Pos.peano_rec (only parsing).
