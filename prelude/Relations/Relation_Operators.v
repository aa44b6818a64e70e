(** Ways to build relations from relations: closures, unions and products. *)

Require Import Coq.Relations.Relation_Definitions.

(** * Closures *)

(** Each closure comes in three styles: with a rule for transitivity, with steps added on the left ([1n]), and
    with steps added on the right ([n1]). *)
Inductive clos_refl (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | r_step (y : A) : R x y -> clos_refl A R x y
  | r_refl : clos_refl A R x x.

Inductive clos_trans (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | t_step (y : A) : R x y -> clos_trans A R x y
  | t_trans (y z : A) : clos_trans A R x y -> clos_trans A R y z -> clos_trans A R x z.

Inductive clos_trans_1n (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | t1n_step (y : A) : R x y -> clos_trans_1n A R x y
  | t1n_trans (y z : A) : R x y -> clos_trans_1n A R y z -> clos_trans_1n A R x z.

Inductive clos_trans_n1 (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | tn1_step (y : A) : R x y -> clos_trans_n1 A R x y
  | tn1_trans (y z : A) : R y z -> clos_trans_n1 A R x y -> clos_trans_n1 A R x z.

Inductive clos_refl_trans (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | rt_step (y : A) : R x y -> clos_refl_trans A R x y
  | rt_refl : clos_refl_trans A R x x
  | rt_trans (y z : A) : clos_refl_trans A R x y -> clos_refl_trans A R y z -> clos_refl_trans A R x z.

Inductive clos_refl_trans_1n (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | rt1n_refl : clos_refl_trans_1n A R x x
  | rt1n_trans (y z : A) : R x y -> clos_refl_trans_1n A R y z -> clos_refl_trans_1n A R x z.

Inductive clos_refl_trans_n1 (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | rtn1_refl : clos_refl_trans_n1 A R x x
  | rtn1_trans (y z : A) : R y z -> clos_refl_trans_n1 A R x y -> clos_refl_trans_n1 A R x z.

Inductive clos_refl_sym_trans (A : Type) (R : relation A) : relation A :=
  | rst_step (x y : A) : R x y -> clos_refl_sym_trans A R x y
  | rst_refl (x : A) : clos_refl_sym_trans A R x x
  | rst_sym (x y : A) : clos_refl_sym_trans A R x y -> clos_refl_sym_trans A R y x
  | rst_trans (x y z : A) :
      clos_refl_sym_trans A R x y -> clos_refl_sym_trans A R y z -> clos_refl_sym_trans A R x z.

Inductive clos_refl_sym_trans_1n (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | rst1n_refl : clos_refl_sym_trans_1n A R x x
  | rst1n_trans (y z : A) :
      R x y \/ R y x -> clos_refl_sym_trans_1n A R y z -> clos_refl_sym_trans_1n A R x z.

Inductive clos_refl_sym_trans_n1 (A : Type) (R : relation A) (x : A) : A -> Prop :=
  | rstn1_refl : clos_refl_sym_trans_n1 A R x x
  | rstn1_trans (y z : A) :
      R y z \/ R z y -> clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R x z.

(** * Converse, union, sums and products *)

Definition transp (A : Type) (R : relation A) (x y : A) : Prop := R y x.

Definition union (A : Type) (R1 R2 : relation A) (x y : A) : Prop := R1 x y \/ R2 x y.

Inductive le_AsB (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A + B -> A + B -> Prop :=
  | le_aa : forall x y : A, leA x y -> le_AsB A B leA leB (inl x) (inl y)
  | le_ab : forall (x : A) (y : B), le_AsB A B leA leB (inl x) (inr y)
  | le_bb : forall x y : B, leB x y -> le_AsB A B leA leB (inr x) (inr y).

Inductive lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x : A, B x -> B x -> Prop) : {x : A & B x} -> {x : A & B x} -> Prop :=
  | left_lex : forall (x x' : A) (y : B x) (y' : B x'), leA x x' ->
      lexprod A B leA leB (existT B x y) (existT B x' y')
  | right_lex : forall (x : A) (y y' : B x), leB x y y' -> lexprod A B leA leB (existT B x y) (existT B x y').

Inductive slexprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A * B -> A * B -> Prop :=
  | left_slex : forall (x x' : A) (y y' : B), leA x x' -> slexprod A B leA leB (x, y) (x', y')
  | right_slex : forall (x : A) (y y' : B), leB y y' -> slexprod A B leA leB (x, y) (x, y').

Inductive symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A * B -> A * B -> Prop :=
  | left_sym : forall x x' : A, leA x x' -> forall y : B, symprod A B leA leB (x, y) (x', y)
  | right_sym : forall y y' : B, leB y y' -> forall x : A, symprod A B leA leB (x, y) (x, y').

Inductive swapprod (A : Type) (R : A -> A -> Prop) : A * A -> A * A -> Prop :=
  | sp_noswap : forall (x y : A) (p : A * A), symprod A A R R (x, y) p -> swapprod A R (x, y) p
  | sp_swap : forall (x y : A) (p : A * A), symprod A A R R (x, y) p -> swapprod A R (y, x) p.

#[global] Hint Unfold transp union : sets.
#[global] Hint Resolve t_step rt_step rt_refl rst_step rst_refl : sets.
#[global] Hint Immediate rst_sym : sets.
