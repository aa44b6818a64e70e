(** MiniML: let-polymorphism, recursive groups, tuples and references, with no algorithm beside the rules.

    A type scheme is the set of its instances. Given the premise [forall A, P A -> G |- e \in A] with [P] unknown,
    [Infer] derives the type of [e] once, and makes [P] the set of all types that this derivation shows.

    The examples are those of sections 4.1.3 and 4.1.4 of Holger Gast, "A Generator for Type Checkers". *)

Require Export Calculi.Contexts.

(** * Syntax *)

Inductive ty := Int | Bool | Arrow (A B : ty) | Product (Ts : list ty) | Ref (T : ty).

Inductive pattern := Bind (x : string) | Parts (ps : list pattern).

Inductive tm :=
| Var (x : string)
| Lam (x : string) (e : tm)
| App (f e : tm)
| Num (n : nat)
| Truth (b : bool)
| If (c a b : tm)
| Tuple (es : list tm)
| Match (e : tm) (p : pattern) (body : tm)
| Let (x : string) (e body : tm)
| LetRec (group : list (string * tm)) (body : tm).

(** Terms stand in [<{ }>]. A string is a variable; numerals, [true] and [false] are literals; a tuple is [[a, b]]. *)
Coercion Var : string >-> tm.
Coercion Num : nat >-> tm.
Coercion Truth : bool >-> tm.
Coercion Bind : string >-> pattern.

Notation "A --> B" := (Arrow A B) (at level 55, right associativity).

Declare Custom Entry ml_pattern.
Notation "x" := x (in custom ml_pattern at level 0, x constr at level 0).
Notation "[ p , .. , q ]" := (Parts (@cons pattern p .. (@cons pattern q nil) ..))
  (in custom ml_pattern at level 0, p at level 0, q at level 0).

Declare Custom Entry ml.
Declare Custom Entry ml_binding.
Notation "x := e" := (@pair string tm x e)
  (in custom ml_binding at level 0, x constr at level 0, e custom ml at level 99).

Notation "<{ e }>" := e (e custom ml at level 99, format "<{  e  }>").
Notation "( e )" := e (in custom ml, e at level 99).
Notation "x" := x (in custom ml at level 0, x constr at level 0).
Notation "[ a , .. , b ]" := (Tuple (@cons tm a .. (@cons tm b nil) ..))
  (in custom ml at level 0, a at level 99, b at level 99).
Notation "f e" := (App f e) (in custom ml at level 10, left associativity).
Notation "\ x , e" := (Lam x e) (in custom ml at level 90, x constr at level 0, e at level 99, format "\ x ,  e").
Notation "'if' c 'then' a 'else' b" := (If c a b)
  (in custom ml at level 90, c at level 99, a at level 99, b at level 99).
Notation "'match' e 'with' p => b" := (Match e p b)
  (in custom ml at level 90, e at level 99, p custom ml_pattern at level 0, b at level 99).
Notation "'let' x := e 'in' b" := (Let x e b)
  (in custom ml at level 90, x constr at level 0, e at level 99, b at level 99).
Notation "'letrec' f 'with' .. 'with' g 'in' b" := (LetRec (cons f .. (cons g nil) ..) b)
  (in custom ml at level 90, f custom ml_binding at level 0, g custom ml_binding at level 0, b at level 99).

(** * Schemes and contexts *)

(** [eq T] is the scheme whose only instance is [T]. *)
Definition scheme := ty -> Prop.
Definition context := list (string * scheme).

(** Evaluating a value allocates no reference, so only the type of a value may be generalised. *)
Fixpoint is_value (e : tm) : bool :=
  match e with
  | Var _ | Lam _ _ | Num _ | Truth _ => true
  | Tuple es => forallb is_value es
  | _ => false
  end.

(** [binds p T G G']: matching a [T] against [p] extends [G] to [G']. *)
Inductive binds : pattern -> ty -> context -> context -> Prop :=
| B_Bind x T G : binds (Bind x) T G ((x, eq T) :: G)
| B_Empty G : binds (Parts []) (Product []) G G
| B_Parts p ps T Ts G G1 G2 :
    binds p T G G1 -> binds (Parts ps) (Product Ts) G1 G2 -> binds (Parts (p :: ps)) (Product (T :: Ts)) G G2.

(** Inside a recursive group, each of its functions has one type. *)
Inductive inside_group : list (string * tm) -> list ty -> context -> context -> Prop :=
| G_Empty G : inside_group [] [] G G
| G_Function f e rest T Ts G G' :
    inside_group rest Ts ((f, eq T) :: G) G' -> inside_group ((f, e) :: rest) (T :: Ts) G G'.

(** After it, each has the types that stand at its position in an instance of the group's scheme. *)
Definition component (P : list ty -> Prop) (position : nat) : scheme :=
  fun T => exists Ts, P Ts /\ nth_error Ts position = Some T.

Fixpoint after_group (group : list (string * tm)) (P : list ty -> Prop) (position : nat) (G : context) : context :=
  match group with
  | [] => G
  | (f, _) :: rest => after_group rest P (S position) ((f, component P position) :: G)
  end.

(** * Typing

    The premises [P A0] and [P Ts0] ask that a scheme has an instance. Without them an unused definition could be ill typed. *)

Reserved Notation "G |- e \in T"
  (at level 70, e custom ml at level 99, format "'[hv' G  '/' |-  '[' e ']'  '/' \in  T ']'").

Inductive has_type : context -> tm -> ty -> Prop :=
| T_Var G x (P : scheme) T : lookup G x = Some P -> P T -> has_type G (Var x) T
| T_Lam G x e A B : (x, eq A) :: G |- e \in B -> G |- \x, e \in A --> B
| T_App G f e A B : G |- f \in A --> B -> G |- e \in A -> G |- f e \in B
| T_Num G n : has_type G (Num n) Int
| T_Truth G b : has_type G (Truth b) Bool
| T_If G c a b T : G |- c \in Bool -> G |- a \in T -> G |- b \in T -> G |- if c then a else b \in T
| T_Tuple G es Ts : Forall2 (has_type G) es Ts -> has_type G (Tuple es) (Product Ts)
| T_Match G G' e p body A T :
    G |- e \in A -> binds p A G G' -> G' |- body \in T -> G |- match e with p => body \in T
| T_LetPoly G x e body (P : scheme) A0 T :
    is_value e = true -> (forall A, P A -> G |- e \in A) -> P A0 ->
    (x, P) :: G |- body \in T -> G |- let x := e in body \in T
| T_LetMono G x e body A T :
    is_value e = false -> G |- e \in A -> (x, eq A) :: G |- body \in T -> G |- let x := e in body \in T
| T_LetRec G group body (P : list ty -> Prop) Ts0 T :
    forallb is_value (map snd group) = true -> (forall Ts, P Ts -> group_has_types G group Ts) -> P Ts0 ->
    after_group group P 0 G |- body \in T -> has_type G (LetRec group body) T
where "G |- e \in T" := (has_type G e T)

with group_has_types : context -> list (string * tm) -> list ty -> Prop :=
| T_Group G G' group Ts : inside_group group Ts G G' -> bodies_have_types G' group Ts -> group_has_types G group Ts

with bodies_have_types : context -> list (string * tm) -> list ty -> Prop :=
| T_NoBody G : bodies_have_types G [] []
| T_Body G f e rest T Ts :
    G |- e \in T -> bodies_have_types G rest Ts -> bodies_have_types G ((f, e) :: rest) (T :: Ts).

(** The scheme of an expression: [Infer (has_scheme [] e ?P)]. *)
Definition has_scheme (G : context) (e : tm) (P : scheme) : Prop := forall T, P T -> G |- e \in T.

Definition primitives : context :=
  [("add", eq (Int --> Int --> Int));
   ("sub", eq (Int --> Int --> Int));
   ("eq_int", eq (Int --> Int --> Bool));
   ("ref", fun T => exists A, T = A --> Ref A);
   ("get", fun T => exists A, T = Ref A --> A);
   ("set", fun T => exists A, T = Ref A --> A --> Product [])].

(** * Examples *)

(** ** Let-polymorphism *)

(** [a --> a] *)
Infer ([] |- let "f" := \"x", "x" in "f" "f" \in ?T) as identity_twice_typed.

(** [a --> b --> c --> b] *)
Infer ([] |- let "fst" := \"x", \"y", "x" in "fst" "fst" \in ?T) as first_twice_typed.

(** [Bool --> a --> a --> a]. The type of ["x"] is in the context, so that of ["f"] is not generalised. *)
Infer ([] |- \"b", \"x", let "f" := \"y", if "b" then "x" else "y" in "f" \in ?T) as choice_typed.

(** A variable that a lambda binds has one type. *)
Infer ([] |- let "f" := \"x", "x" in ["f" 1, "f" true] \in ?T) as two_instances_typed.
Fail Infer ([] |- (\"f", ["f" 1, "f" true]) (\"x", "x") \in ?T).

(** ** Recursion *)

Definition with_even_and_odd (body : tm) : tm :=
  <{ letrec "even" := \"x", if "eq_int" "x" 0 then true else "odd" ("sub" "x" 1)
       with "odd" := \"x", if "eq_int" "x" 0 then false else "even" ("sub" "x" 1)
     in body }>.

(** [Bool] *)
Infer (has_type primitives (with_even_and_odd <{ "even" 5 }>) ?T) as even_five_typed.

(** Both are [Int --> Bool]. *)
Infer (has_type primitives (with_even_and_odd <{ ["even", "odd"] }>) ?T) as even_and_odd_typed.

(** A function is polymorphic after its group, and not inside it. *)
Infer ([] |- letrec "f" := \"x", "x" in ["f" 1, "f" true] \in ?T) as after_group_typed.
Fail Infer ([] |- letrec "f" := \"x", "x" with "g" := \"y", ["f" 1, "f" true] in "g" \in ?T).

(** ** Tuples *)

(** [Product [Int; Int; a] --> Product [a; Int]] *)
Infer (primitives |- \"x", match "x" with ["u", "v", "w"] => ["w", "add" "u" "v"] \in ?T) as rearrange_typed.

Fail Infer ([] |- match [1, 2] with ["u", "v", "w"] => "u" \in ?T).

(** ** The value restriction *)

Infer (primitives |- let "r" := "ref" (\"x", "x") in ["get" "r" 1, "r"] \in ?T) as cell_typed.

(** If the type of ["r"] were generalised, this would add one to [true]. *)
Fail Infer (primitives |- let "r" := "ref" (\"x", "x") in ["set" "r" ("add" 1), "get" "r" true] \in ?T).
