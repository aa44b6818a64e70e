(** The module [N]: binary natural numbers. The definitions and proofs are in [Numbers/BinaryNatural]. *)

Require Export Coq.Numbers.BinNums.
Require Coq.Numbers.BinaryNatural.NDef.
Require Coq.Numbers.BinaryNatural.NOrder.
Require Coq.Numbers.BinaryNatural.NArithmetic.
Require Coq.Numbers.BinaryNatural.NMinMax.
Require Coq.Numbers.BinaryNatural.NDiv.

Module N.
Notation pos := Npos.
Include Coq.Numbers.BinaryNatural.NDef.
Include Coq.Numbers.BinaryNatural.NOrder.
Include Coq.Numbers.BinaryNatural.NArithmetic.
Include Coq.Numbers.BinaryNatural.NMinMax.
Include Coq.Numbers.BinaryNatural.NDiv.

Definition eq := @Logic.eq N.

Definition eq_refl : RelationClasses.Reflexive (@Logic.eq N) := @Logic.eq_refl N.
Definition eq_sym : RelationClasses.Symmetric (@Logic.eq N) := @Logic.eq_sym N.
Definition eq_trans : RelationClasses.Transitive (@Logic.eq N) := @Logic.eq_trans N.
Arguments eq_sym [x y] _.
Arguments eq_trans [x y z] _ _.
End N.

Infix "+" := N.add : N_scope.
Infix "-" := N.sub : N_scope.
Infix "*" := N.mul : N_scope.
Infix "^" := N.pow : N_scope.
Infix "?=" := N.compare (at level 70, no associativity) : N_scope.
Infix "=?" := N.eqb (at level 70, no associativity) : N_scope.
Infix "<=?" := N.leb (at level 70, no associativity) : N_scope.
Infix "<?" := N.ltb (at level 70, no associativity) : N_scope.
Infix "<=" := N.le : N_scope.
Infix "<" := N.lt : N_scope.
Infix ">=" := N.ge : N_scope.
Infix ">" := N.gt : N_scope.
Notation "x <= y <= z" := (N.le x y /\ N.le y z) : N_scope.
Notation "x <= y < z" := (N.le x y /\ N.lt y z) : N_scope.
Notation "x < y < z" := (N.lt x y /\ N.lt y z) : N_scope.
Notation "x < y <= z" := (N.lt x y /\ N.le y z) : N_scope.
Notation "( x | y )" := (N.divide x y) (at level 0) : N_scope.
Infix "/" := N.div : N_scope.
Infix "mod" := N.modulo (at level 40, no associativity) : N_scope.

(** * Old names *)

Notation Nplus := N.add (only parsing).
Notation Nminus := N.sub (only parsing).
Notation Nmult := N.mul (only parsing).
Notation nat_of_N := N.to_nat (only parsing).
Notation N_of_nat := N.of_nat (only parsing).
Notation Nplus_comm := N.add_comm (only parsing).
Notation Nplus_assoc := N.add_assoc (only parsing).
Notation Nmult_comm := N.mul_comm (only parsing).
Notation Nmult_assoc := N.mul_assoc (only parsing).
Notation Nind := N.peano_ind (only parsing).
Notation Nrect := N.peano_rect (only parsing).
Notation Nrec := N.peano_rec (only parsing).
