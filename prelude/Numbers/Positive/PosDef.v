(** The functions on positive binary numbers. This is a part of the module [Pos] of [PArith.BinPos]. *)

Require Import Coq.Numbers.BinNums.
Local Open Scope positive_scope.

(** [p~1] and [p~0] are [p] followed by one more digit: 6 is [1~1~0]. *)
Notation "p ~ 1" := (xI p) (at level 7, left associativity, format "p '~' '1'") : positive_scope.
Notation "p ~ 0" := (xO p) (at level 7, left associativity, format "p '~' '0'") : positive_scope.

Definition t := positive.

(** * Addition *)

Fixpoint succ (x : positive) : positive :=
  match x with
  | p~1 => (succ p)~0
  | p~0 => p~1
  | 1 => 2
  end.

(** [add_carry x y] is [x + y + 1]. *)
Fixpoint add (x y : positive) {struct x} : positive :=
  match x with
  | p~1 => match y with q~1 => (add_carry p q)~0 | q~0 => (add p q)~1 | 1 => (succ p)~0 end
  | p~0 => match y with q~1 => (add p q)~1 | q~0 => (add p q)~0 | 1 => p~1 end
  | 1 => match y with q~1 => (succ q)~0 | q~0 => q~1 | 1 => 2 end
  end
with add_carry (x y : positive) {struct x} : positive :=
  match x with
  | p~1 => match y with q~1 => (add_carry p q)~1 | q~0 => (add_carry p q)~0 | 1 => (succ p)~1 end
  | p~0 => match y with q~1 => (add_carry p q)~0 | q~0 => (add p q)~1 | 1 => (succ p)~0 end
  | 1 => match y with q~1 => (succ q)~1 | q~0 => (succ q)~0 | 1 => 3 end
  end.
Infix "+" := add : positive_scope.

(** * Subtraction *)

(** [2 * x - 1]. *)
Fixpoint pred_double (x : positive) : positive :=
  match x with
  | p~1 => p~0~1
  | p~0 => (pred_double p)~1
  | 1 => 1
  end.

Definition pred (x : positive) : positive :=
  match x with
  | p~1 => p~0
  | p~0 => pred_double p
  | 1 => 1
  end.

Definition pred_N (x : positive) : N :=
  match x with
  | p~1 => Npos p~0
  | p~0 => Npos (pred_double p)
  | 1 => N0
  end.

(** The result of a subtraction: zero, a positive number, or some negative number. *)
Inductive mask : Set :=
  | IsNul : mask
  | IsPos : positive -> mask
  | IsNeg : mask.

Definition succ_double_mask (x : mask) : mask :=
  match x with
  | IsNul => IsPos 1
  | IsPos p => IsPos p~1
  | IsNeg => IsNeg
  end.

Definition double_mask (x : mask) : mask :=
  match x with
  | IsNul => IsNul
  | IsPos p => IsPos p~0
  | IsNeg => IsNeg
  end.

Definition double_pred_mask (x : positive) : mask :=
  match x with
  | p~1 => IsPos p~0~0
  | p~0 => IsPos (pred_double p)~0
  | 1 => IsNul
  end.

Definition pred_mask (p : mask) : mask :=
  match p with
  | IsPos (_~1 as q) | IsPos (_~0 as q) => IsPos (pred q)
  | IsPos 1 => IsNul
  | _ => IsNeg
  end.

(** [sub_mask_carry x y] is [x - y - 1]. *)
Fixpoint sub_mask (x y : positive) {struct y} : mask :=
  match x, y with
  | p~1, q~1 => double_mask (sub_mask p q)
  | p~1, q~0 => succ_double_mask (sub_mask p q)
  | p~1, 1 => IsPos p~0
  | p~0, q~1 => succ_double_mask (sub_mask_carry p q)
  | p~0, q~0 => double_mask (sub_mask p q)
  | p~0, 1 => IsPos (pred_double p)
  | 1, 1 => IsNul
  | 1, _ => IsNeg
  end
with sub_mask_carry (x y : positive) {struct y} : mask :=
  match x, y with
  | p~1, q~1 => succ_double_mask (sub_mask_carry p q)
  | p~1, q~0 => double_mask (sub_mask p q)
  | p~1, 1 => IsPos (pred_double p)
  | p~0, q~1 => double_mask (sub_mask_carry p q)
  | p~0, q~0 => succ_double_mask (sub_mask_carry p q)
  | p~0, 1 => double_pred_mask p
  | 1, _ => IsNeg
  end.

(** Subtraction stops at 1. *)
Definition sub (x y : positive) : positive :=
  match sub_mask x y with
  | IsPos z => z
  | _ => 1
  end.
Infix "-" := sub : positive_scope.

(** * Multiplication, iteration and powers *)

Fixpoint mul (x y : positive) {struct x} : positive :=
  match x with
  | p~1 => y + (mul p y)~0
  | p~0 => (mul p y)~0
  | 1 => y
  end.
Infix "*" := mul : positive_scope.

Definition iter {A : Type} (f : A -> A) :=
  fix iter_fix (x : A) (n : positive) {struct n} : A :=
    match n with
    | n'~1 => f (iter_fix (iter_fix x n') n')
    | n'~0 => iter_fix (iter_fix x n') n'
    | 1 => f x
    end.

Definition pow (x : positive) : positive -> positive := iter (mul x) 1.
Infix "^" := pow : positive_scope.

Fixpoint square (p : positive) : positive :=
  match p with
  | p0~1 => (square p0 + p0)~0~1
  | p0~0 => (square p0)~0~0
  | 1 => 1
  end.

Definition div2 (p : positive) : positive :=
  match p with
  | p0~1 | p0~0 => p0
  | 1 => 1
  end.

Definition div2_up (p : positive) : positive :=
  match p with
  | p0~1 => succ p0
  | p0~0 => p0
  | 1 => 1
  end.

Fixpoint size_nat (p : positive) : nat :=
  match p with
  | p0~1 | p0~0 => S (size_nat p0)
  | 1 => 1%nat
  end.

Fixpoint size (p : positive) : positive :=
  match p with
  | p0~1 | p0~0 => succ (size p0)
  | 1 => 1
  end.

(** * Comparisons *)

(** [r] is the answer if the remaining digits are equal. *)
Fixpoint compare_cont (r : comparison) (x y : positive) {struct y} : comparison :=
  match x with
  | p~1 => match y with q~1 => compare_cont r p q | q~0 => compare_cont Gt p q | 1 => Gt end
  | p~0 => match y with q~1 => compare_cont Lt p q | q~0 => compare_cont r p q | 1 => Gt end
  | 1 => match y with 1 => r | _ => Lt end
  end.

Definition compare : positive -> positive -> comparison := compare_cont Eq.
Infix "?=" := compare (at level 70, no associativity) : positive_scope.

Definition min (p p' : positive) : positive :=
  match p ?= p' with
  | Gt => p'
  | _ => p
  end.

Definition max (p p' : positive) : positive :=
  match p ?= p' with
  | Gt => p
  | _ => p'
  end.

Fixpoint eqb (p q : positive) {struct q} : bool :=
  match p with
  | p0~1 => match q with q0~1 => eqb p0 q0 | _ => false end
  | p0~0 => match q with q0~0 => eqb p0 q0 | _ => false end
  | 1 => match q with 1 => true | _ => false end
  end.

Definition leb (x y : positive) : bool :=
  match x ?= y with
  | Gt => false
  | _ => true
  end.

Definition ltb (x y : positive) : bool :=
  match x ?= y with
  | Lt => true
  | _ => false
  end.

Definition lt (x y : positive) : Prop := (x ?= y) = Lt.

Definition gt (x y : positive) : Prop := (x ?= y) = Gt.

Definition le (x y : positive) : Prop := (x ?= y) <> Gt.

Definition ge (x y : positive) : Prop := (x ?= y) <> Lt.
Infix "=?" := eqb (at level 70, no associativity) : positive_scope.
Infix "<=?" := leb (at level 70, no associativity) : positive_scope.
Infix "<?" := ltb (at level 70, no associativity) : positive_scope.
Infix "<=" := le : positive_scope.
Infix "<" := lt : positive_scope.
Infix ">=" := ge : positive_scope.
Infix ">" := gt : positive_scope.

Definition divide (p q : positive) : Prop := exists r : positive, q = r * p.

(** * Conversions *)

Definition iter_op {A : Type} (op : A -> A -> A) :=
  fix iter (p : positive) (a : A) {struct p} : A :=
    match p with
    | p0~1 => op a (iter p0 (op a a))
    | p0~0 => iter p0 (op a a)
    | 1 => a
    end.

Definition to_nat (x : positive) : nat := iter_op Nat.add x 1%nat.
Arguments to_nat x : simpl never.

(** Zero is sent to 1. *)
Fixpoint of_nat (n : nat) : positive :=
  match n with
  | O => 1
  | S x => match x with O => 1 | S _ => succ (of_nat x) end
  end.

Fixpoint of_succ_nat (n : nat) : positive :=
  match n with
  | 0%nat => 1
  | S x => succ (of_succ_nat x)
  end.

(** Induction from 1 by successors. *)
Fixpoint peano_rect (P : positive -> Type) (a : P 1) (f : forall p : positive, P p -> P (succ p))
    (p : positive) {struct p} : P p :=
  let evens := peano_rect (fun q => P q~0) (f 1 a) (fun q x => f q~1 (f q~0 x)) in
  match p return P p with
  | q~1 => f q~0 (evens q)
  | q~0 => evens q
  | 1 => a
  end.

Definition peano_rec (P : positive -> Set) := peano_rect P.
Definition peano_ind (P : positive -> Prop) := peano_rect P.
