(* The names that tactics invent. *)

(* A field whose type is a parameter is not recursive, whatever that parameter is. *)
Goal forall rows : list (list bool), rows = rows.
  induction rows. reflexivity. Show.
Abort.
Goal forall A B C : Prop, A \/ (B \/ C) -> True.
  intros A B C K. destruct K. exact I. Show.
Abort.

(* A variable in parentheses is a term. *)
Goal forall size : nat, size = size.
  intros. induction (size). reflexivity. Show.
Abort.

(* A parameter that varies in the recursion is generalized like an index. *)
Goal forall (R : nat -> nat -> Prop) x, Acc R x -> True.
  intros R x H. induction H as [x below IH]. Show.
Abort.

(* A type that turns out to be a proposition keeps the naming of data. *)
Inductive neither (P Q : Prop) := both_fail : ~ P -> ~ Q -> neither P Q.
Check neither_ind.
Goal neither True True -> False.
  intros K. destruct K. Show.
Abort.

(* Names inside the modules of other files are avoided too. *)
Require Import Arith.
Import Nat.
Goal forall add_comm : bool, add_comm = add_comm.
  intro. Show.
Abort.
