(** The functions on integers. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.PArith.BinPos.
Require Import Coq.NArith.BinNat.
Local Open Scope Z_scope.

Definition t := Z.

Definition zero : Z := 0.

Definition one : Z := 1.

Definition two : Z := 2.

(** * The ring operations *)

Definition double (x : Z) : Z :=
  match x with
  | 0 => 0
  | Zpos p => Zpos p~0
  | Zneg p => Zneg p~0
  end.

Definition succ_double (x : Z) : Z :=
  match x with
  | 0 => 1
  | Zpos p => Zpos p~1
  | Zneg p => Zneg (Pos.pred_double p)
  end.

Definition pred_double (x : Z) : Z :=
  match x with
  | 0 => -1
  | Zpos p => Zpos (Pos.pred_double p)
  | Zneg p => Zneg p~1
  end.

(** The difference of two positive numbers. *)
Fixpoint pos_sub (x y : positive) {struct y} : Z :=
  match x with
  | (p~1)%positive =>
      match y with
      | (q~1)%positive => double (pos_sub p q)
      | (q~0)%positive => succ_double (pos_sub p q)
      | 1%positive => Zpos p~0
      end
  | (p~0)%positive =>
      match y with
      | (q~1)%positive => pred_double (pos_sub p q)
      | (q~0)%positive => double (pos_sub p q)
      | 1%positive => Zpos (Pos.pred_double p)
      end
  | 1%positive =>
      match y with
      | (q~1)%positive => Zneg q~0
      | (q~0)%positive => Zneg (Pos.pred_double q)
      | 1%positive => 0
      end
  end.

Definition add (x y : Z) : Z :=
  match x with
  | 0 => y
  | Zpos x' => match y with 0 => x | Zpos y' => Zpos (x' + y') | Zneg y' => pos_sub x' y' end
  | Zneg x' => match y with 0 => x | Zpos y' => pos_sub y' x' | Zneg y' => Zneg (x' + y') end
  end.
Infix "+" := add : Z_scope.

Definition opp (x : Z) : Z :=
  match x with
  | 0 => 0
  | Zpos x0 => Zneg x0
  | Zneg x0 => Zpos x0
  end.
Notation "- x" := (opp x) : Z_scope.

Definition succ (x : Z) : Z := x + 1.

Definition pred (x : Z) : Z := x + -1.

Definition sub (m n : Z) : Z := m + - n.
Infix "-" := sub : Z_scope.

Definition mul (x y : Z) : Z :=
  match x with
  | 0 => 0
  | Zpos x' => match y with 0 => 0 | Zpos y' => Zpos (x' * y') | Zneg y' => Zneg (x' * y') end
  | Zneg x' => match y with 0 => 0 | Zpos y' => Zneg (x' * y') | Zneg y' => Zpos (x' * y') end
  end.
Infix "*" := mul : Z_scope.

(** A negative exponent gives zero. *)
Definition pow_pos (z : Z) : positive -> Z := Pos.iter (mul z) 1.

Definition pow (x y : Z) : Z :=
  match y with
  | 0 => 1
  | Zpos p => pow_pos x p
  | Zneg _ => 0
  end.
Infix "^" := pow : Z_scope.

Definition square (x : Z) : Z :=
  match x with
  | 0 => 0
  | Zpos p => Zpos (Pos.square p)
  | Zneg p => Zpos (Pos.square p)
  end.

(** * Comparisons *)

Definition compare (x y : Z) : comparison :=
  match x with
  | 0 => match y with 0 => Eq | Zpos _ => Lt | Zneg _ => Gt end
  | Zpos x' => match y with Zpos y' => (x' ?= y')%positive | _ => Gt end
  | Zneg x' => match y with Zneg y' => CompOpp (x' ?= y')%positive | _ => Lt end
  end.
Infix "?=" := compare (at level 70, no associativity) : Z_scope.

Definition leb (x y : Z) : bool :=
  match x ?= y with
  | Gt => false
  | _ => true
  end.

Definition ltb (x y : Z) : bool :=
  match x ?= y with
  | Lt => true
  | _ => false
  end.

Definition geb (x y : Z) : bool :=
  match x ?= y with
  | Lt => false
  | _ => true
  end.

Definition gtb (x y : Z) : bool :=
  match x ?= y with
  | Gt => true
  | _ => false
  end.

Definition eqb (x y : Z) : bool :=
  match x with
  | 0 => match y with 0 => true | _ => false end
  | Zpos p => match y with Zpos q => (p =? q)%positive | _ => false end
  | Zneg p => match y with Zneg q => (p =? q)%positive | _ => false end
  end.

Definition max (n m : Z) : Z :=
  match n ?= m with
  | Lt => m
  | _ => n
  end.

Definition min (n m : Z) : Z :=
  match n ?= m with
  | Gt => m
  | _ => n
  end.

Definition lt (x y : Z) : Prop := (x ?= y) = Lt.

Definition gt (x y : Z) : Prop := (x ?= y) = Gt.

Definition le (x y : Z) : Prop := (x ?= y) <> Gt.

Definition ge (x y : Z) : Prop := (x ?= y) <> Lt.
Infix "=?" := eqb (at level 70, no associativity) : Z_scope.
Infix "<=?" := leb (at level 70, no associativity) : Z_scope.
Infix "<?" := ltb (at level 70, no associativity) : Z_scope.
Infix ">=?" := geb (at level 70, no associativity) : Z_scope.
Infix ">?" := gtb (at level 70, no associativity) : Z_scope.
Infix "<=" := le : Z_scope.
Infix "<" := lt : Z_scope.
Infix ">=" := ge : Z_scope.
Infix ">" := gt : Z_scope.
Notation "x <= y <= z" := (x <= y /\ y <= z) : Z_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : Z_scope.
Notation "x < y < z" := (x < y /\ y < z) : Z_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : Z_scope.

(** * Sign, absolute value and conversions *)

Definition sgn (z : Z) : Z :=
  match z with
  | 0 => 0
  | Zpos _ => 1
  | Zneg _ => -1
  end.

Definition abs (z : Z) : Z :=
  match z with
  | 0 => 0
  | Zpos p | Zneg p => Zpos p
  end.

Definition abs_nat (z : Z) : nat :=
  match z with
  | 0 => 0%nat
  | Zpos p | Zneg p => Pos.to_nat p
  end.

Definition abs_N (z : Z) : N :=
  match z with
  | 0 => 0%N
  | Zpos p | Zneg p => Npos p
  end.

Definition to_nat (z : Z) : nat :=
  match z with
  | Zpos p => Pos.to_nat p
  | _ => 0%nat
  end.

Definition to_N (z : Z) : N :=
  match z with
  | Zpos p => Npos p
  | _ => 0%N
  end.

Definition to_pos (z : Z) : positive :=
  match z with
  | Zpos p => p
  | _ => 1%positive
  end.

Definition of_nat (n : nat) : Z :=
  match n with
  | 0%nat => 0
  | S n0 => Zpos (Pos.of_succ_nat n0)
  end.

Definition of_N (n : N) : Z :=
  match n with
  | 0%N => 0
  | Npos p => Zpos p
  end.

Definition iter (n : Z) {A : Type} (f : A -> A) (x : A) : A :=
  match n with
  | Zpos p => Pos.iter f x p
  | _ => x
  end.

Definition b2z (b : bool) : Z := if b then 1 else 0.

(** * Division *)

(** [div] rounds down, and [modulo] has the sign of the divisor. *)
Fixpoint pos_div_eucl (a : positive) (b : Z) {struct a} : Z * Z :=
  match a with
  | (a'~1)%positive =>
      let (q, r) := pos_div_eucl a' b in
      let r' := 2 * r + 1 in if r' <? b then (2 * q, r') else (2 * q + 1, r' - b)
  | (a'~0)%positive =>
      let (q, r) := pos_div_eucl a' b in
      let r' := 2 * r in if r' <? b then (2 * q, r') else (2 * q + 1, r' - b)
  | 1%positive => if 2 <=? b then (0, 1) else (1, 0)
  end.

Definition div_eucl (a b : Z) : Z * Z :=
  match a with
  | 0 => (0, 0)
  | Zpos a' =>
      match b with
      | 0 => (0, a)
      | Zpos _ => pos_div_eucl a' b
      | Zneg b' =>
          let (q, r) := pos_div_eucl a' (Zpos b') in
          match r with
          | 0 => (- q, 0)
          | _ => (- (q + 1), b + r)
          end
      end
  | Zneg a' =>
      match b with
      | 0 => (0, a)
      | Zpos _ =>
          let (q, r) := pos_div_eucl a' b in
          match r with
          | 0 => (- q, 0)
          | _ => (- (q + 1), b - r)
          end
      | Zneg b' => let (q, r) := pos_div_eucl a' (Zpos b') in (q, - r)
      end
  end.

Definition div (a b : Z) : Z := let (q, _) := div_eucl a b in q.

Definition modulo (a b : Z) : Z := let (_, r) := div_eucl a b in r.
Infix "/" := div : Z_scope.
Infix "mod" := modulo (at level 40, no associativity) : Z_scope.

(** [quot] rounds towards zero, and [rem] has the sign of the dividend. *)
Definition quotrem (a b : Z) : Z * Z :=
  match a with
  | 0 => (0, 0)
  | Zpos a0 =>
      match b with
      | 0 => (0, a)
      | Zpos b0 => let (q, r) := N.pos_div_eucl a0 (Npos b0) in (of_N q, of_N r)
      | Zneg b0 => let (q, r) := N.pos_div_eucl a0 (Npos b0) in (- of_N q, of_N r)
      end
  | Zneg a0 =>
      match b with
      | 0 => (0, a)
      | Zpos b0 => let (q, r) := N.pos_div_eucl a0 (Npos b0) in (- of_N q, - of_N r)
      | Zneg b0 => let (q, r) := N.pos_div_eucl a0 (Npos b0) in (of_N q, - of_N r)
      end
  end.

Definition quot (a b : Z) : Z := fst (quotrem a b).

Definition rem (a b : Z) : Z := snd (quotrem a b).
Infix "÷" := quot (at level 40, left associativity) : Z_scope.

(** * Parity and halves *)

Definition even (z : Z) : bool :=
  match z with
  | 0 | Zpos _~0 | Zneg _~0 => true
  | _ => false
  end.

Definition odd (z : Z) : bool :=
  match z with
  | 0 | Zpos _~0 | Zneg _~0 => false
  | _ => true
  end.

Definition div2 (z : Z) : Z :=
  match z with
  | Zpos (_~1 as p) | Zpos (_~0 as p) => Zpos (Pos.div2 p)
  | Zneg p => Zneg (Pos.div2_up p)
  | _ => 0
  end.

Definition quot2 (z : Z) : Z :=
  match z with
  | Zpos (_~1 as p) | Zpos (_~0 as p) => Zpos (Pos.div2 p)
  | Zneg (_~1 as p) | Zneg (_~0 as p) => Zneg (Pos.div2 p)
  | _ => 0
  end.
