(** The syntax and the statements that [Calculi.Imperative], [Objects] and [Generics] share, after the library of
    constructs in section 4.2 of Holger Gast, "A Generator for Type Checkers".

    These checkers also translate: a judgment relates what was written to the same phrase with overloaded names
    resolved and conversions inserted. A language gives no type to the forms that it lacks. *)

Require Export Calculi.Contexts.

(** * Syntax *)

(** A variable that holds a [T] has the type [Ref T]. *)
Inductive ty := Int | Real | Bool | Void | Named (name : string) | Ref (T : ty) | Fun (params : list ty) (result : ty).

Inductive exp :=
| Id (x : string)
| Num (n : nat)
| Call (f : exp) (args : list exp)
| Select (e : exp) (x : string)
| Null
| New (class : string) (args : list exp)
| Downcast (e : exp) (class : string)
| Lambda (x : string) (e : exp)
(* Only translations contain the remaining forms. *)
| Read (e : exp)
| Convert (e : exp) (T : ty)
| Instance (algorithm : string) (types : list ty) (operations : list exp)
| Given (position : nat).

Inductive stm :=
| Skip
| Do (e : exp)
| Declare (x : string) (T : ty) (scope : stm)
| Seq (a b : stm)
| If (c : exp) (a b : stm)
| While (c : exp) (body : stm)
| Return (e : exp).

(** ** Concrete syntax

    Expressions and statements stand in [<{ }>]. A string is a name, [e->x] selects a member, [!e] reads a variable,
    and an operator is a call of the function with that name. *)

Coercion Named : string >-> ty.
Coercion Id : string >-> exp.
Coercion Num : nat >-> exp.
Coercion Do : exp >-> stm.

Notation binary name a b := (Call (Id name) (@cons exp a (@cons exp b nil))) (only parsing).

Declare Custom Entry code.
Notation "<{ s }>" := s (s custom code at level 99, format "<{  '[hv' s ']'  }>").
Notation "( s )" := s (in custom code, s at level 99).
Notation "x" := x (in custom code at level 0, x constr at level 0).
Notation "f ()" := (Call f nil) (in custom code at level 5, left associativity, format "f ()").
Notation "f ( a , .. , b )" := (Call f (@cons exp a .. (@cons exp b nil) ..))
  (in custom code at level 5, left associativity, a at level 80, b at level 80, format "f ( a ,  .. ,  b )").
Notation "e -> x" := (Select e x) (in custom code at level 5, left associativity, x constr at level 0, format "e -> x").
Notation "'new' c ()" := (New c nil) (in custom code at level 4, c constr at level 0, format "'new'  c ()").
Notation "'new' c ( a , .. , b )" := (New c (@cons exp a .. (@cons exp b nil) ..))
  (in custom code at level 4, c constr at level 0, a at level 80, b at level 80, format "'new'  c ( a ,  .. ,  b )").
Notation "! e" := (Read e) (in custom code at level 20, e at level 20, format "! e").
Notation "e :> c" := (Downcast e c) (in custom code at level 30, left associativity, c constr at level 0).
Notation "e 'as' T" := (Convert e T) (in custom code at level 30, left associativity, T constr at level 0).
Notation "a * b" := (binary "*" a b) (in custom code at level 40, left associativity).
Notation "a + b" := (binary "+" a b) (in custom code at level 50, left associativity).
Notation "a - b" := (binary "-" a b) (in custom code at level 50, left associativity).
Notation "a < b" := (binary "<" a b) (in custom code at level 70, no associativity).
Notation "a > b" := (binary ">" a b) (in custom code at level 70, no associativity).
Notation "a >= b" := (binary ">=" a b) (in custom code at level 70, no associativity).
Notation "a == b" := (binary "==" a b) (in custom code at level 70, no associativity).
Notation "a != b" := (binary "!=" a b) (in custom code at level 70, no associativity).
Notation "a := b" := (binary ":=" a b) (in custom code at level 80, no associativity).
Notation "\ x , e" := (Lambda x e) (in custom code at level 80, x constr at level 0, e at level 80, format "\ x ,  e").
Notation "'return' e" := (Return e) (in custom code at level 85, e at level 80).
Notation "'if' c 'then' a 'else' b 'end'" := (If c a b)
  (in custom code at level 85, c at level 80, a at level 99, b at level 99).
Notation "'while' c 'do' s 'end'" := (While c s) (in custom code at level 85, c at level 80, s at level 99).
Notation "a ; b" := (Seq a b) (in custom code at level 90, right associativity, format "a ;  '/' b").
Notation "'var' x : T ; s" := (Declare x T s)
  (in custom code at level 90, x constr at level 0, T constr at level 0, s at level 90,
   format "'var'  x  :  T ;  '/' s").

(** * Typing *)

(** The local names, with their types. *)
Definition locals := list (string * ty).

(** Parameters that may be assigned to. *)
Definition variables (params : locals) : locals := map (fun param => (fst param, Ref (snd param))) params.

(** The types that a program may write, given the names that it has declared. *)
Inductive is_type (names : list string) : ty -> Prop :=
| K_Int : is_type names Int
| K_Real : is_type names Real
| K_Bool : is_type names Bool
| K_Void : is_type names Void
| K_Named x : existsb (String.eqb x) names = true -> is_type names (Named x)
| K_Ref T : is_type names T -> is_type names (Ref T)
| K_Fun Ts T : Forall (is_type names) Ts -> is_type names T -> is_type names (Fun Ts T).

Section Statements.

(** Each language brings its type names and two judgments on expressions: [infers] finds the type, and [expects] is
    given one and may insert conversions to reach it. *)
Variable names : list string.
Variables infers expects : locals -> exp -> exp -> ty -> Prop.

(** [statement result L s s']: in a body that returns a [result], [s] is well typed and translates to [s']. *)
Inductive statement (result : ty) : locals -> stm -> stm -> Prop :=
| S_Skip L : statement result L Skip Skip
| S_Do L e e' T : infers L e e' T -> statement result L (Do e) (Do e')
| S_Declare L x T s s' :
    is_type names T -> statement result ((x, Ref T) :: L) s s' -> statement result L (Declare x T s) (Declare x T s')
| S_Seq L a a' b b' : statement result L a a' -> statement result L b b' -> statement result L (Seq a b) (Seq a' b')
| S_If L c c' a a' b b' :
    expects L c c' Bool -> statement result L a a' -> statement result L b b' ->
    statement result L (If c a b) (If c' a' b')
| S_While L c c' s s' : expects L c c' Bool -> statement result L s s' -> statement result L (While c s) (While c' s')
| S_Return L e e' : expects L e e' result -> statement result L (Return e) (Return e').

End Statements.

(** The arguments of a call, their translations, and the types of the parameters. *)
Inductive arguments (expects : exp -> exp -> ty -> Prop) : list exp -> list exp -> list ty -> Prop :=
| A_None : arguments expects [] [] []
| A_Next e e' T es es' Ts :
    expects e e' T -> arguments expects es es' Ts -> arguments expects (e :: es) (e' :: es') (T :: Ts).

Definition signature (params : locals) (result : ty) : ty := Fun (map snd params) result.
