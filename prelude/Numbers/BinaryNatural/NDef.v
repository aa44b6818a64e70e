(** The functions on binary natural numbers. This is a part of the module [N] of [NArith.BinNat]. *)

Require Import Coq.Numbers.BinNums.
Require Coq.Numbers.Positive.PosDef.
Local Open Scope N_scope.

Definition t := N.

Definition zero : N := 0.

Definition one : N := 1.

Definition two : N := 2.

(** * Arithmetic *)

Definition succ_double (x : N) : N :=
  match x with
  | 0 => 1
  | Npos p => Npos (xI p)
  end.

Definition double (n : N) : N :=
  match n with
  | 0 => 0
  | Npos p => Npos (xO p)
  end.

Definition succ (n : N) : N :=
  match n with
  | 0 => 1
  | Npos p => Npos (PosDef.succ p)
  end.

Definition pred (n : N) : N :=
  match n with
  | 0 => 0
  | Npos p => PosDef.pred_N p
  end.

Definition succ_pos (n : N) : positive :=
  match n with
  | 0 => 1%positive
  | Npos p => PosDef.succ p
  end.

Definition add (n m : N) : N :=
  match n with
  | 0 => m
  | Npos p => match m with 0 => n | Npos q => Npos (PosDef.add p q) end
  end.
Infix "+" := add : N_scope.

(** Subtraction stops at zero. *)
Definition sub (n m : N) : N :=
  match n with
  | 0 => 0
  | Npos n' =>
      match m with
      | 0 => n
      | Npos m' => match PosDef.sub_mask n' m' with PosDef.IsPos p => Npos p | _ => 0 end
      end
  end.
Infix "-" := sub : N_scope.

Definition mul (n m : N) : N :=
  match n with
  | 0 => 0
  | Npos p => match m with 0 => 0 | Npos q => Npos (PosDef.mul p q) end
  end.
Infix "*" := mul : N_scope.

Definition div2 (n : N) : N :=
  match n with
  | Npos (xI p) | Npos (xO p) => Npos p
  | _ => 0
  end.

Definition even (n : N) : bool :=
  match n with
  | 0 | Npos (xO _) => true
  | _ => false
  end.

Definition odd (n : N) : bool := negb (even n).

Definition pow (n p : N) : N :=
  match p with
  | 0 => 1
  | Npos p0 => match n with 0 => 0 | Npos q => Npos (PosDef.pow q p0) end
  end.
Infix "^" := pow : N_scope.

Definition square (n : N) : N :=
  match n with
  | 0 => 0
  | Npos p => Npos (PosDef.square p)
  end.

(** * Comparisons *)

Definition compare (n m : N) : comparison :=
  match n with
  | 0 => match m with 0 => Eq | Npos _ => Lt end
  | Npos n' => match m with 0 => Gt | Npos m' => PosDef.compare n' m' end
  end.
Infix "?=" := compare (at level 70, no associativity) : N_scope.

Definition eqb (n m : N) : bool :=
  match n with
  | 0 => match m with 0 => true | Npos _ => false end
  | Npos p => match m with 0 => false | Npos q => PosDef.eqb p q end
  end.

Definition leb (x y : N) : bool :=
  match x ?= y with
  | Gt => false
  | _ => true
  end.

Definition ltb (x y : N) : bool :=
  match x ?= y with
  | Lt => true
  | _ => false
  end.

Definition min (n n' : N) : N :=
  match n ?= n' with
  | Gt => n'
  | _ => n
  end.

Definition max (n n' : N) : N :=
  match n ?= n' with
  | Gt => n
  | _ => n'
  end.

Definition lt (x y : N) : Prop := (x ?= y) = Lt.

Definition gt (x y : N) : Prop := (x ?= y) = Gt.

Definition le (x y : N) : Prop := (x ?= y) <> Gt.

Definition ge (x y : N) : Prop := (x ?= y) <> Lt.
Infix "=?" := eqb (at level 70, no associativity) : N_scope.
Infix "<=?" := leb (at level 70, no associativity) : N_scope.
Infix "<?" := ltb (at level 70, no associativity) : N_scope.
Infix "<=" := le : N_scope.
Infix "<" := lt : N_scope.
Infix ">=" := ge : N_scope.
Infix ">" := gt : N_scope.
Notation "x <= y <= z" := (x <= y /\ y <= z) : N_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : N_scope.
Notation "x < y < z" := (x < y /\ y < z) : N_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : N_scope.

(** * Long division *)

Fixpoint pos_div_eucl (a : positive) (b : N) {struct a} : N * N :=
  match a with
  | xI a' =>
      let (q, r) := pos_div_eucl a' b in
      let r' := succ_double r in if b <=? r' then (succ_double q, r' - b) else (double q, r')
  | xO a' =>
      let (q, r) := pos_div_eucl a' b in
      let r' := double r in if b <=? r' then (succ_double q, r' - b) else (double q, r')
  | 1%positive => match b with 1 => (1, 0) | _ => (0, 1) end
  end.

Definition div_eucl (a b : N) : N * N :=
  match a with
  | 0 => (0, 0)
  | Npos na => match b with 0 => (0, a) | Npos _ => pos_div_eucl na b end
  end.

Definition div (a b : N) : N := fst (div_eucl a b).

Definition modulo (a b : N) : N := snd (div_eucl a b).
Infix "/" := div : N_scope.
Infix "mod" := modulo (at level 40, no associativity) : N_scope.

(** * Conversions and iteration *)

Definition to_nat (a : N) : nat :=
  match a with
  | 0 => 0%nat
  | Npos p => PosDef.to_nat p
  end.

Definition of_nat (n : nat) : N :=
  match n with
  | 0%nat => 0
  | S n' => Npos (PosDef.of_succ_nat n')
  end.

Definition iter (n : N) {A : Type} (f : A -> A) (x : A) : A :=
  match n with
  | 0 => x
  | Npos p => PosDef.iter f x p
  end.

Definition b2n (b : bool) : N := if b then 1 else 0.
