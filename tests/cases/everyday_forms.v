(* Forms that scripts use in passing. *)

(* A coercion that is a constructor is inserted in patterns too. *)
Inductive sum_tree := Number (n : nat) | Sum (l r : sum_tree).
Coercion Number : nat >-> sum_tree.
Definition simplify t := match t with Sum 0 r => r | Sum l (S 0) => l | other => other end.
Add Printing Coercion Number.
Compute (simplify (Sum 0 5), simplify (Sum 2 3)).
Remove Printing Coercion Number.
Compute simplify (Sum 2 3).

(* `injection` leaves a clash below the top to the user. *)
Goal forall n m : nat, (S n, 1) = (0, m) -> False.
  intros n m H. injection H as E F. Show. discriminate E.
Qed.

(* `refine` leaves goals in the order of the constructors, and computes the types of fields. *)
Goal forall s : {k | k < 2}, nat -> nat.
  refine (fun s n => match s, n with exist _ k H, S _ => _ | exist _ k H, 0 => _ end). Show.
Abort.

(* Values after `with` go to all that the conclusion does not mention. *)
Goal (forall A (R : A -> A -> Prop) (P : Prop), well_founded R -> P) -> False.
  intros H. apply H with nat lt.
Abort.

(* A section variable may hide a declaration. *)
Definition size := 3.
Section Sized.
  Variable size : bool.
  Check size.
  Fail Definition size := 4.
End Sized.
Check size.

(* A tactic that does not exist is a mistake, also under `try`. *)
Goal True. Fail try triviall. Abort.

(* The spellings of Rocq 9. *)
Check (nat * bool)%_type.
Definition twice (A : Type) := prod A A.
Arguments twice A%_type_scope.
Ltac intuition_solver ::= idtac.
Goal True /\ 1 <= 1. intuition. Show. Abort.

Declare Custom Entry tiny.
Notation "x 'plus' y" := (Sum x y) (in custom tiny at level 50).
Print Custom Grammar tiny.

Module Type Keyed. Parameter key : Type. End Keyed.
Module Type Table. Declare Module K : Keyed. Parameter first : K.key. End Table.
Module Numbers. Definition key := nat. End Numbers.
Module Zero : Table with Module K := Numbers. Module K := Numbers. Definition first := 0. End Zero.
Check Zero.first + 1.

(* A taken name with two digits starts again from one digit. *)
Goal forall H0 H10 : nat, forall H10 : bool, True. intros. Show. Abort.

(* `specialize` with a pattern uses its hypothesis up. *)
Goal (0 = 0 -> True /\ True) -> True. intros H. specialize (H eq_refl) as [A B]. Show. Abort.

Require Import Lia.
Goal forall x, x * (x - x) + x * (x - 0) = x * x. lia. Qed.
Print simplify.

(* Of several hypothesis patterns, the last one chooses first. *)
Goal forall P Q : nat -> Prop, P 1 -> P 2 -> Q 2 -> Q 1 -> True.
  intros. match goal with A : P ?x, B : Q ?x |- _ => idtac x end.
Abort.

(* A hypothesis that `destruct` uses up is gone from its premises too. *)
Goal (1 = 1 -> True /\ True) -> False. intros H. destruct H. Show. Abort.

(* A hypothesis is a hint under its definition, with its predicate computed. *)
Definition always (P : nat -> Prop) := forall n, n = n -> P n.
Goal forall Q : nat -> Prop, always (fun n => Q n \/ False) -> Q 1 \/ False. intros Q H. eauto 2. Qed.

Module Type Coloured. Inductive colour := Red | Blue. End Coloured.
Module Palette : Coloured. Inductive colour := Red | Blue. End Palette.

(* `rewrite` sees through a function that only passes its arguments on, and into a numeral. *)
Definition plus_again a b := a + b.
Goal forall n k, plus_again n (S k) = S (n + k). intros. rewrite <- plus_n_Sm. reflexivity. Qed.
Goal (forall m, 3 * (1 + m) = m) -> 3 * 2 = 1. intros H. rewrite H. reflexivity. Qed.

(* What a term leaves open is taken from the hypotheses before the conclusion. *)
Goal forall f : nat -> bool, f 1 = true -> f 2 = true. intros f H. destruct f. Show. Abort.

(* `clear` passes over an Ltac variable whose hypothesis is gone, but not over a plain name. *)
Goal forall P : Prop, P /\ P -> P.
  intros P Both. Fail clear Both; clear Both.
  match goal with H : _ /\ _ |- _ => destruct H; clear H end. assumption.
Qed.

(* A tactic finds a type in the goal, though it is given with a cast. *)
Goal @eq Type bool bool. remember (bool : Type) as T. exact (eq_refl T). Qed.
