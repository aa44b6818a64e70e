(** * Programs with holes

    A [?] in a definition is a hole: a part that you will write later. It is shown like a goal, with the variables that
    you may use and the type that is wanted. [:fill TERM] fills it, and [Defined.] ends the definition. *)
Require Import List. Import ListNotations.

(* exercise: Write the function that applies [f] to [x] three times.
   hint: You can go step by step: [:fill f ?] leaves a smaller hole.
   hint: [:fill f (f (f x))] and then [Defined.]
   test: thrice S 1 = 4
   test: thrice (fun n => 2 * n) 1 = 8 *)
Definition thrice (f : nat -> nat) (x : nat) : nat := ?.
:fill f (f (f x))
Defined.

(** [:split x] writes a [match] on [x], with a hole in each branch. [:term] shows the program so far. *)

(* exercise: Return the value inside [o], or [fallback] if there is none.
   hint: [:split o]
   hint: Each hole has a name, so you may fill them in any order: [:fill ?None fallback].
   test: or_else (Some 1) 2 = 1
   test: or_else None 2 = 2 *)
Definition or_else (o : option nat) (fallback : nat) : nat := ?.
:split o
:fill ?None fallback
:fill n
Defined.

(* exercise: Multiply all the numbers of a list. A recursive call must be on a smaller list, and is checked as you type it.
   hint: [:split l]. What must the empty list give, so that multiplying by it changes nothing?
   hint: [:fill 1] and then [:fill n * product l']
   test: product [] = 1
   test: product [2; 3; 7] = 42 *)
Fixpoint product (l : list nat) : nat := ?.
:split l
:fill 1
:fill n * product l'
Defined.

(* exercise: Write each element twice, so that the list 1, 2 becomes 1, 1, 2, 2.
   hint: [:split l]
   hint: The second hole is [n :: n :: ?], with a recursive call for the rest.
   test: echo [1; 2] = [1; 1; 2; 2] *)
Fixpoint echo (l : list nat) : list nat := ?.
:split l
:fill []
:fill n :: n :: echo l'
Defined.

(** The more a type says, the fewer programs fit it. Here only one does, and [:auto] can search for it. *)

(* exercise: Write it yourself or let bantam do it.
   hint: The only way to get a [C] is to call [f].
   hint: [:auto] *)
Definition regroup {A B C : Type} (f : A -> B -> C) (p : B * A) : C := ?.
:auto
Defined.

(** A proof is a program too, and its statement is its type. A proof by induction is a recursive function: the
    recursive call is the induction hypothesis. *)

(* exercise: Prove this as a program. [eq_refl] proves [x = x], and [f_equal S] turns a proof of [a = b] into one of [S a = S b].
   hint: [:split n]. The first hole computes to [0 = 0].
   hint: In the second, [:fill f_equal S ?] shows that a recursive call is all that is missing. *)
Fixpoint add_one (n : nat) : n + 1 = S n := ?.
:split n
:fill eq_refl
:fill f_equal S (add_one n')
Defined.
