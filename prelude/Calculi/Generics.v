(** Generic algorithms that state their requirements, after the language SAGA in section 4.5 of Holger Gast,
    "A Generator for Type Checkers", and Christoph Schwarzweller's calculus of signatures and adjectives.

    An adjective such as ["assignable"] names a property of some types and operations. An algorithm is checked once,
    assuming the adjectives that it requires. A call has to prove them, and that proof finds the operations to pass.

    SAGA may list the operations of an adjective or leave them out with [...]. Here they are always left out, and found
    by their names and types. *)

Require Export Calculi.Statements.

(** * Programs *)

(** An adjective, said of some types. *)
Definition claim := (string * list ty)%type.

(** In each declaration, [types] are the names of its type parameters. *)
Inductive declaration :=
| Adjective (name : string) (types : list string) (operations : locals)
| Assert (types : list string) (premises : list claim) (conclusion : claim)
| Algorithm (name : string) (types : list string) (requires : list claim) (params : locals) (result : ty) (body : stm).

(** * Environments *)

(** Something that exists for all types that meet the requirements. In it, [Given n] is the operation number [n] of
    those that the requirements bring. *)
Record generic (A : Type) := { parameters : list string; requirements : list claim; content : A }.
Arguments parameters {A}.
Arguments requirements {A}.
Arguments content {A}.

Definition plain {A} (a : A) : generic A := {| parameters := []; requirements := []; content := a |}.

(** An operation has a translation and a type. A fact gives the types and the operations of which an adjective holds. *)
Record environment := {
  type_names : list string;
  adjectives : list (string * (list string * locals));
  operations : list (string * generic (exp * ty));
  facts : list (string * generic (list ty * list exp))
}.

Definition with_types (E : environment) (names : list string) :=
  Build_environment (names ++ type_names E) (adjectives E) (operations E) (facts E).
Definition with_adjective (E : environment) adjective :=
  Build_environment (type_names E) (adjective :: adjectives E) (operations E) (facts E).
Definition with_operations (E : environment) more :=
  Build_environment (type_names E) (adjectives E) (more ++ operations E) (facts E).
Definition with_fact (E : environment) fact :=
  Build_environment (type_names E) (adjectives E) (operations E) (fact :: facts E).

Definition standard : environment :=
  let builtin written name Ts T := (written, plain (Id name, Fun Ts T)) in
  Build_environment [] []
    [builtin ":=" "assign_int" [Ref Int; Int] Void; builtin "+" "add_int" [Int; Int] Int;
     builtin "-" "sub_int" [Int; Int] Int; builtin "<" "lt_int" [Int; Int] Bool;
     builtin "==" "eq_int" [Int; Int] Bool; builtin "!=" "ne_int" [Int; Int] Bool]
    [].

(** * Instances *)

Fixpoint subst (s : list (string * ty)) (T : ty) : ty :=
  match T with
  | Named x => match lookup s x with Some U => U | None => T end
  | Ref A => Ref (subst s A)
  | Fun Ts A => Fun (map (subst s) Ts) (subst s A)
  | _ => T
  end.

(** The translation of a name, at the given types and operations. *)
Fixpoint specialise (s : list (string * ty)) (given : list exp) (e : exp) : exp :=
  match e with
  | Given n => nth n given e
  | Instance f Ts es => Instance f (map (subst s) Ts) (map (specialise s given) es)
  | _ => e
  end.

(** Any type for each parameter. The search leaves them unknown until a use decides them. *)
Inductive chooses : list string -> list (string * ty) -> Prop :=
| Choose_None : chooses [] []
| Choose_Next x T xs s : chooses xs s -> chooses (x :: xs) ((x, T) :: s).

(** [holds E adjective Ts ops]: the facts show that the adjective holds of the types with these operations. *)
Inductive holds (E : environment) : string -> list ty -> list exp -> Prop :=
| H_Fact adjective xs premises Us es s Ts given :
    one_of (Build_generic _ xs premises (Us, es)) (meanings (facts E) adjective) -> chooses xs s ->
    map (subst s) Us = Ts -> all_hold E s premises given -> holds E adjective Ts (map (specialise s given) es)

with all_hold (E : environment) : list (string * ty) -> list claim -> list exp -> Prop :=
| H_None s : all_hold E s [] []
| H_Next s adjective Ts rest ops more :
    holds E adjective (map (subst s) Ts) ops -> all_hold E s rest more ->
    all_hold E s ((adjective, Ts) :: rest) (ops ++ more).

(** * Expressions *)

(** A local name hides the operations. *)
Definition candidates (E : environment) (L : locals) (f : string) : list (generic (exp * ty)) :=
  match lookup L f with Some T => [plain (Id f, T)] | None => meanings (operations E) f end.

Inductive converts : exp -> ty -> exp -> ty -> Prop :=
| C_Same e T : converts e T e T
| C_Read e T : converts e (Ref T) (Read e) T.

(** In a call the arguments decide the types, and then the requirements decide the operations. *)
Inductive infers (E : environment) : locals -> exp -> exp -> ty -> Prop :=
| E_Local L x T : lookup L x = Some T -> infers E L (Id x) (Id x) T
| E_Operation L f xs required code U s T given :
    lookup L f = None -> one_of (Build_generic _ xs required (code, U)) (meanings (operations E) f) ->
    chooses xs s -> subst s U = T -> all_hold E s required given -> infers E L (Id f) (specialise s given code) T
| E_Num L n : infers E L (Num n) (Num n) Int
| E_Lambda L x e e' A B : expects E ((x, A) :: L) e e' B -> infers E L (Lambda x e) (Lambda x e') (Fun [A] B)
| E_Call L f xs required code U s args args' Ts T given :
    one_of (Build_generic _ xs required (code, U)) (candidates E L f) -> chooses xs s -> subst s U = Fun Ts T ->
    arguments (expects E L) args args' Ts -> all_hold E s required given ->
    infers E L (Call (Id f) args) (Call (specialise s given code) args') T

with expects (E : environment) : locals -> exp -> exp -> ty -> Prop :=
| E_Convert L e e1 e2 A B : infers E L e e1 A -> converts e1 A e2 B -> expects E L e e2 B.

Definition body_ok (E : environment) := statement (type_names E) (infers E) (expects E).

(** * Declarations *)

Definition operations_at (xs : list string) (Ts : list ty) (ops : locals) : locals :=
  map (fun op => (fst op, subst (combine xs Ts) (snd op))) ops.

(** The operations that a claim is about, with their types. *)
Inductive brings (E : environment) : claim -> locals -> Prop :=
| Brings adjective xs ops Ts :
    lookup (adjectives E) adjective = Some (xs, ops) -> length Ts = length xs -> Forall (is_type (type_names E)) Ts ->
    brings E (adjective, Ts) (operations_at xs Ts ops).

Definition givens (first count : nat) : list exp := map Given (seq first count).

(** Assuming a claim makes it a fact, and its operations usable. They are numbered from [first]. *)
Definition assume (E : environment) (c : claim) (ops : locals) (first : nat) : environment :=
  let given := givens first (length ops) in
  let entry (pair : string * ty * exp) := let '(f, T, e) := pair in (f, plain (e, T)) in
  with_fact (with_operations E (map entry (combine ops given))) (fst c, plain (snd c, given)).

(** [assumes E first claims E' next]: the claims bring the operations from [first] up to [next]. *)
Inductive assumes : environment -> nat -> list claim -> environment -> nat -> Prop :=
| Assume_None E n : assumes E n [] E n
| Assume_Next E E' first next c ops rest :
    brings E c ops -> assumes (assume E c ops first) (length ops + first) rest E' next ->
    assumes E first (c :: rest) E' next.

Definition with_algorithm (E : environment) f xs required (count : nat) (T : ty) : environment :=
  with_operations E [(f, Build_generic _ xs required (Instance f (map Named xs) (givens 0 count), T))].

(** [declares E d E']: the declaration is well formed, and extends [E] to [E']. *)
Inductive declares (E : environment) : declaration -> environment -> Prop :=
| D_Adjective name xs ops :
    lookup (adjectives E) name = None -> Forall (is_type (xs ++ type_names E)) (map snd ops) ->
    declares E (Adjective name xs ops) (with_adjective E (name, (xs, ops)))
| D_Assert xs premises adjective Ts inner count ops es :
    assumes (with_types E xs) 0 premises inner count -> brings inner (adjective, Ts) ops ->
    arguments (infers inner []) (map (fun op => Id (fst op)) ops) es (map snd ops) ->
    declares E (Assert xs premises (adjective, Ts)) (with_fact E (adjective, Build_generic _ xs premises (Ts, es)))
| D_Algorithm f xs required params T body body' inner count :
    distinct params = true -> is_type (xs ++ type_names E) (signature params T) ->
    assumes (with_types E xs) 0 required inner count ->
    body_ok (with_algorithm inner f xs required count (signature params T)) T params body body' ->
    declares E (Algorithm f xs required params T body) (with_algorithm E f xs required count (signature params T)).

Inductive program : environment -> list declaration -> environment -> Prop :=
| P_End E : program E [] E
| P_Next E E1 E2 d rest : declares E d E1 -> program E1 rest E2 -> program E (d :: rest) E2.

(** * Examples *)

Local Notation T := (Named "T").
Local Notation V := (Named "V").

(** ** Swapping *)

Definition assignable := Adjective "assignable" ["T"] [(":=", Fun [Ref T; T] Void)].
Definition swappable := Adjective "swappable" ["T"] [("swap", Fun [Ref T; Ref T] Void)].

Definition swap_requiring (required : list claim) :=
  Algorithm "swap" ["T"] required [("x", Ref T); ("y", Ref T)] Void
    <{ var "tmp" : T; "tmp" := "x"; "x" := "y"; "y" := "tmp" }>.

Definition swapping :=
  [assignable; Assert [] [] ("assignable", [Int]); swap_requiring [("assignable", [T])];
   swappable; Assert ["T"] [("assignable", [T])] ("swappable", [T])].

(** [derive] checks the declarations, and its witness is the environment after them. *)
Definition swapping_checked : { E | program standard swapping E }.
Proof. derive. Defined.

Definition with_swap : environment := Eval compute in proj1_sig swapping_checked.

(** The call becomes [Instance "swap" [Int] ["assign_int"]]. *)
Infer Unique (infers with_swap (variables [("i", Int); ("j", Int)]) <{ "swap"("i", "j") }> ?e Void) as swap_resolved.

(** The assertion has become a rule: from ["assignable"] with [e] to ["swappable"] with [Instance "swap" [A] [e]]. *)
Infer (forall A e, holds with_swap "assignable" [A] [e] -> holds with_swap "swappable" [A] [?swap A e])
  as assignable_is_swappable.

(** Nothing says that truth values can be assigned. *)
Fail Infer (infers with_swap (variables [("p", Bool); ("q", Bool)]) <{ "swap"("p", "q") }> _ _).

(** An algorithm that uses more than it requires is refused where it is written, before any call. *)
Fail Infer (program standard [assignable; swap_requiring []] _).

(** ** Sorting *)

Definition stepping : locals :=
  [(":=", Fun [Ref T; T] Void); ("==", Fun [T; T] Bool); ("!=", Fun [T; T] Bool);
   ("next", Fun [Ref T] Void); ("previous", Fun [Ref T] Void); ("item", Fun [T] (Ref V))].

Definition iterators :=
  [Adjective "ordered" ["T"] [("<", Fun [T; T] Bool)];
   Adjective "bidirectional" ["T"; "V"] stepping;
   Adjective "random_access" ["T"; "V"] (stepping ++ [("+", Fun [T; Int] T); ("-", Fun [T; T] Int)])].

Definition random_access_is_bidirectional :=
  Assert ["T"; "V"] [("random_access", [T; V])] ("bidirectional", [T; V]).

Definition partition :=
  Algorithm "partition" ["T"; "V"] [("bidirectional", [T; V]); ("assignable", [V])]
    [("from", T); ("to", T); ("test", Fun [V] Bool)] T
    <{ var "first" : T; var "last" : T; "first" := "from"; "last" := "to";
       while "first" != "last" do
         if "test"("item"("first")) then "next"("first")
         else "previous"("last"); "swap"("item"("first"), "item"("last")) end
       end;
       return "first" }>.

(** The pivot is the first item. It is swapped to its final place, between the two parts. *)
Definition qsort :=
  Algorithm "qsort" ["T"; "V"] [("random_access", [T; V]); ("ordered", [V]); ("assignable", [V])]
    [("first", T); ("last", T)] Void
    <{ if "first" == "last" then Skip else
         var "pivot" : V; var "split" : T;
         "pivot" := "item"("first");
         "split" := "partition"("first" + 1, "last", \"x", "x" < "pivot");
         "previous"("split"); "swap"("item"("first"), "item"("split"));
         "qsort"("first", "split"); "qsort"("split" + 1, "last")
       end }>.

Definition partition_checked : { E | program with_swap (iterators ++ [partition]) E }.
Proof. derive. Defined.

Definition with_partition : environment := Eval compute in proj1_sig partition_checked.

Example qsort_checked : exists E, program with_partition [random_access_is_bidirectional; qsort] E.
Proof. derive. Qed.

(** Without that assertion, ["qsort"] cannot call ["partition"]. *)
Fail Infer (program with_partition [qsort] _).
