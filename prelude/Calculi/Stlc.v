(** The simply typed lambda calculus without annotations. Its rules are all there is: [Infer] runs them, and unification
    finds the types of the variables.

    The examples are those of sections 4.1.1 and 4.1.2 of Holger Gast, "A Generator for Type Checkers". *)

Require Export Calculi.Contexts.

(** * Syntax *)

Inductive ty := Int | Bool | Arrow (A B : ty).

Inductive tm :=
| Var (x : string)
| Lam (x : string) (e : tm)
| App (f e : tm)
| Num (n : nat)
| Add (a b : tm)
| Truth (b : bool)
| If (c a b : tm).

(** Terms stand in [<{ }>]. A string is a variable; numerals, [true] and [false] are literals. *)
Coercion Var : string >-> tm.
Coercion Num : nat >-> tm.
Coercion Truth : bool >-> tm.

Notation "A --> B" := (Arrow A B) (at level 55, right associativity).

Declare Custom Entry stlc.
Notation "<{ e }>" := e (e custom stlc at level 99, format "<{  e  }>").
Notation "( e )" := e (in custom stlc, e at level 99).
Notation "x" := x (in custom stlc at level 0, x constr at level 0).
Notation "f e" := (App f e) (in custom stlc at level 10, left associativity).
Notation "a + b" := (Add a b) (in custom stlc at level 50, left associativity).
Notation "\ x , e" := (Lam x e) (in custom stlc at level 90, x constr at level 0, e at level 99, format "\ x ,  e").
Notation "'if' c 'then' a 'else' b" := (If c a b)
  (in custom stlc at level 90, c at level 99, a at level 99, b at level 99).

(** * Typing *)

Definition context := list (string * ty).

Reserved Notation "G |- e \in T"
  (at level 70, e custom stlc at level 99, format "'[hv' G  '/' |-  '[' e ']'  '/' \in  T ']'").

Inductive has_type : context -> tm -> ty -> Prop :=
| T_Var G x T : lookup G x = Some T -> has_type G (Var x) T
| T_Lam G x e A B : (x, A) :: G |- e \in B -> G |- \x, e \in A --> B
| T_App G f e A B : G |- f \in A --> B -> G |- e \in A -> G |- f e \in B
| T_Num G n : has_type G (Num n) Int
| T_Add G a b : G |- a \in Int -> G |- b \in Int -> G |- a + b \in Int
| T_Truth G b : has_type G (Truth b) Bool
| T_If G c a b T : G |- c \in Bool -> G |- a \in T -> G |- b \in T -> G |- if c then a else b \in T
where "G |- e \in T" := (has_type G e T).

(** * Examples *)

(** [Int --> Int] *)
Infer ([] |- \"x", "x" + 1 \in ?T) as increment_typed.

(** [Int] *)
Infer ([] |- (\"f", "f" 1) (\"x", "x" + 2) \in ?T) as apply_to_one_typed.

(** What stays unknown is quantified in the lemma: [(a --> b) --> (c --> a) --> c --> b], for all [a], [b] and [c]. *)
Infer ([] |- \"f", \"g", \"x", "f" ("g" "x") \in ?T) as compose_typed.

(** The context may be asked for too. *)
Infer ([("f", ?F)] |- "f" true + 1 \in ?T) as free_function_typed.

(** In a proof, the same search is the tactic [derive]. It uses the hypotheses. *)
Example twice_typed G f e A : G |- f \in A --> A -> G |- e \in A -> G |- f (f e) \in A.
Proof. derive. Qed.

(** ** Terms without a type *)

Fail Infer ([] |- \"x", "y" \in ?T).
Fail Infer ([] |- if true then 1 else false \in ?T).
Fail Infer ([] |- \"x", "x" "x" \in ?T).

(** A failed search is a report, and no theorem. That takes a proof. *)
Example self_application_untypable G T : ~ G |- \"x", "x" "x" \in T.
Proof.
  assert (finite : forall A B, A <> A --> B) by (induction A; congruence).
  inversion 1 as [|? ? ? ? ? body| | | | |]. inversion body as [| |? ? ? C D function argument| | | |].
  inversion function as [? ? ? as_function| | | | | |]. inversion argument as [? ? ? as_argument| | | | | |].
  rewrite as_argument in as_function. injection as_function. apply finite.
Qed.
