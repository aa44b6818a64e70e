(** A language like Pascal: procedures, records, overloaded operators and automatic conversions.

    Overloading is search: each meaning of a name is tried. A conversion waits until the chosen meaning says which type
    is wanted. [Infer Unique] refuses a program that has two readings.

    The examples are those of section 4.3 of Holger Gast, "A Generator for Type Checkers". *)

Require Export Calculi.Statements.

(** * Programs and environments *)

Inductive declaration :=
| Procedure (name : string) (params : locals) (result : ty) (body : stm)
| Record (name : string) (fields : locals).

(** A procedure has the name that is written, the name that the translation calls, and a type. *)
Record environment := {
  procedures : list (string * (string * ty));
  records : list (string * locals);
  conversions : list (ty * ty)
}.

Definition type_names (E : environment) : list string := map fst (records E).

Definition field_type (E : environment) (record x : string) : option ty :=
  match lookup (records E) record with Some fields => lookup fields x | None => None end.

(** A later procedure of the same name overloads the earlier ones, and its translation has one more prime. *)
Definition unique_name (E : environment) (f : string) : string :=
  fold_right (fun _ name => (name ++ "'")%string) f (meanings (procedures E) f).

Definition with_procedure (E : environment) (f : string) (T : ty) : environment :=
  {| procedures := (f, (unique_name E f, T)) :: procedures E; records := records E; conversions := conversions E |}.

Definition with_record (E : environment) (name : string) (fields : locals) : environment :=
  {| procedures := procedures E; records := (name, fields) :: records E; conversions := conversions E |}.

Definition with_conversion (E : environment) (A B : ty) : environment :=
  {| procedures := procedures E; records := records E; conversions := (A, B) :: conversions E |}.

Definition operators (T : ty) (suffix : string) : list (string * (string * ty)) :=
  let operator written name result := (written, ((name ++ suffix)%string, Fun [T; T] result)) in
  [operator "+" "add_" T; operator "-" "sub_" T; operator "*" "mul_" T; operator "<" "lt_" Bool;
   operator ">" "gt_" Bool; operator ">=" "ge_" Bool; operator "==" "eq_" Bool; operator "!=" "ne_" Bool].

Definition standard : environment :=
  {| procedures := operators Int "int" ++ operators Real "real"; records := []; conversions := [] |}.

(** * Typing *)

(** [converts E e A e' B]: [e'] is [e], an [A], turned into a [B]. A variable is read, and then at most one declared
    conversion applies. *)
Inductive converts (E : environment) : exp -> ty -> exp -> ty -> Prop :=
| C_Same e T : converts E e T e T
| C_Read e e' A B : converts E (Read e) A e' B -> converts E e (Ref A) e' B
| C_Declared e A B : In (A, B) (conversions E) -> converts E e A (Convert e B) B.

(** With an unknown target it would only list all that the expression could become. *)
#[export] Hint Mode converts - - - - ! : infer.

Inductive infers (E : environment) (L : locals) : exp -> exp -> ty -> Prop :=
| E_Id x T : lookup L x = Some T -> infers E L (Id x) (Id x) T
| E_Num n : infers E L (Num n) (Num n) Int
| E_Assign a a' b b' T :
    infers E L a a' (Ref T) -> expects E L b b' T -> infers E L <{ a := b }> <{ a' := b' }> Void
| E_Call f f' F args args' Ts T :
    f <> ":=" -> arguments (expects E L) args args' Ts -> one_of (f', F) (meanings (procedures E) f) -> F = Fun Ts T ->
    infers E L (Call (Id f) args) (Call (Id f') args') T
| E_FieldOfVariable e e' r x T :
    infers E L e e' (Ref (Named r)) -> field_type E r x = Some T -> infers E L <{ e->x }> <{ e'->x }> (Ref T)
| E_FieldOfValue e e' r x T :
    infers E L e e' (Named r) -> field_type E r x = Some T -> infers E L <{ e->x }> <{ e'->x }> T

with expects (E : environment) (L : locals) : exp -> exp -> ty -> Prop :=
| E_Convert e e1 e2 A B : infers E L e e1 A -> converts E e1 A e2 B -> expects E L e e2 B.

Definition body_ok (E : environment) := statement (type_names E) (infers E) (expects E).

(** A declaration sees those before it, and a procedure also sees itself. *)
Inductive program : environment -> list declaration -> list declaration -> Prop :=
| P_End E : program E [] []
| P_Procedure E E' f params T body body' rest rest' :
    distinct params = true -> is_type (type_names E) (signature params T) ->
    E' = with_procedure E f (signature params T) -> body_ok E' T (variables params) body body' ->
    program E' rest rest' ->
    program E (Procedure f params T body :: rest) (Procedure (unique_name E f) params T body' :: rest')
| P_Record E r fields rest rest' :
    lookup (records E) r = None -> distinct fields = true -> Forall (is_type (type_names E)) (map snd fields) ->
    program (with_record E r fields) rest rest' -> program E (Record r fields :: rest) (Record r fields :: rest').

(** * Examples *)

Definition fac :=
  Procedure "fac" [("i", Int)] Int
    <{ var "n" : Int; "n" := 1; while "i" > 0 do "n" := "n" * "i"; "i" := "i" - 1 end; return "n" }>.

Definition main := Procedure "main" [("j", Int)] Void <{ var "k" : Int; "k" := "j" + 10; "fac"("k" + 1) }>.

Definition point := Record "point" [("x", Int); ("y", Int)].

Definition move :=
  Procedure "move" [("p", Named "point"); ("dx", Int); ("dy", Int)] Void
    <{ "p"->"x" := "p"->"x" + "dx"; "p"->"y" := "p"->"y" + "dy" }>.

Infer Unique (program standard [fac; main; point; move] ?translation) as sample_checked.

(** A declaration must come before its use. *)
Fail Infer (program standard [main; fac] _).
Fail Infer (program standard [move; point] _).

Definition two_integers : locals := variables [("a", Int); ("b", Int)].

(** ["ge_int"(!"a", !"b")], a [Bool]. Reading a variable is the conversion from [Ref Int] to [Int]. *)
Infer Unique (infers standard two_integers <{ "a" >= "b" }> ?e ?T) as comparison_resolved.

(** Only a variable can be assigned to, and a number is no condition. *)
Fail Infer (body_ok standard Void two_integers <{ "a" + 1 := "b" }> _).
Fail Infer (body_ok standard Void two_integers <{ while "a" do Skip end }> _).

(** ** Two readings *)

Definition widening := with_conversion standard Int Real.

(** The sum of two integers may now be taken in the reals too, so as a statement it is ambiguous. *)
Infer All (infers widening two_integers <{ "a" + "b" }> ?e ?T).
Fail Infer Unique (body_ok widening Void two_integers <{ "a" + "b" }> ?s).

(** The context settles it, as in Ada. *)
Infer Unique (body_ok widening Void two_integers <{ "a" := "a" + "b" }> ?s) as sum_resolved.
Infer Unique (infers widening [("a", Ref Int); ("r", Ref Real)] <{ "a" + "r" }> ?e ?T) as mixed_sum_resolved.
