(** A language like Java: classes, inheritance, private members, conversion to a superclass, and downcasts.

    Every class sees the whole program, so classes may mention each other. The examples are those of section 4.4 of
    Holger Gast, "A Generator for Type Checkers". *)

Require Export Calculi.Statements.

(** * Programs *)

Inductive access := Public | Private.

(** A constructor may first pass arguments to one of the superclass. *)
Inductive member :=
| Field (a : access) (name : string) (T : ty)
| Method (a : access) (name : string) (params : locals) (result : ty) (body : stm)
| Constructor (a : access) (params : locals) (super : option (list exp)) (body : stm).

(** The class ["object"] is built in. It has no superclass and no members. *)
Record class := { class_name : string; superclass : string; members : list member }.

Section Typing.

Variable P : list class.

Definition class_table : list (string * class) := map (fun c => (class_name c, c)) P.
Definition class_names : list string := "object" :: map class_name P.
Definition parent (c : string) : option string := option_map superclass (lookup class_table c).
Definition members_of (c : string) : list member :=
  match lookup class_table c with Some d => members d | None => [] end.

(** The fields and methods that a class declares itself. *)
Definition interface (c : string) : list (string * (access * ty)) :=
  flat_map (fun m => match m with
    | Field a x T => [(x, (a, Ref T))]
    | Method a x params T _ => [(x, (a, signature params T))]
    | Constructor _ _ _ _ => []
    end) (members_of c).

Definition constructors (c : string) : list (access * list ty) :=
  flat_map (fun m => match m with Constructor a params _ _ => [(a, map snd params)] | _ => [] end) (members_of c).

(** * Inheritance *)

Inductive subclass : string -> string -> Prop :=
| Sub_Same c : subclass c c
| Sub_Parent c d e : parent c = Some d -> subclass d e -> subclass c e.

(** The nearest declaration of a name at or above a class, with the class that has it. The guards [= None] do the work
    of Prolog's cut. *)
Inductive finds (x : string) : string -> option (string * (access * ty)) -> Prop :=
| F_Own c declared : lookup (interface c) x = Some declared -> finds x c (Some (c, declared))
| F_Inherited c d found : lookup (interface c) x = None -> parent c = Some d -> finds x d found -> finds x c found
| F_Nowhere : finds x "object" None.

(** [may_use self owner a]. What is private is open to subclasses too. *)
Inductive may_use (self : string) : string -> access -> Prop :=
| U_Public owner : may_use self owner Public
| U_Private owner : subclass self owner -> may_use self owner Private.

Inductive has_member (self c x : string) (T : ty) : Prop :=
| Has_Member owner a : finds x c (Some (owner, (a, T))) -> may_use self owner a -> has_member self c x T.

(** * Conversions

    One judgment for a step and one for a chain, so that each conversion has one derivation. *)

Inductive step : exp -> ty -> exp -> ty -> Prop :=
| C_Read e T : step e (Ref T) (Read e) T
| C_Super e c d : parent c = Some d -> step e (Named c) (Convert e (Named d)) (Named d).

Inductive converts : exp -> ty -> exp -> ty -> Prop :=
| C_Done e T : converts e T e T
| C_Step e e1 e2 A B C : step e A e1 B -> converts e1 B e2 C -> converts e A e2 C.

(** An object, read from its variable if need be, with its most precise class. *)
Inductive as_object : exp -> ty -> exp -> string -> Prop :=
| O_Value e c : as_object e (Named c) e c
| O_Variable e c : as_object e (Ref (Named c)) (Read e) c.

(** * Expressions, in a method of the class [self] *)

Inductive infers (self : string) (L : locals) : exp -> exp -> ty -> Prop :=
| E_Local x T : lookup L x = Some T -> infers self L (Id x) (Id x) T
| E_OwnMember x T : lookup L x = None -> has_member self self x T -> infers self L (Id x) <{ "this"->x }> T
| E_Num n : infers self L (Num n) (Num n) Int
| E_Select e e1 e2 A c x T :
    infers self L e e1 A -> as_object e1 A e2 c -> has_member self c x T -> infers self L <{ e->x }> <{ e2->x }> T
| E_Assign a a' b b' T :
    infers self L a a' (Ref T) -> expects self L b b' T -> infers self L <{ a := b }> <{ a' := b' }> Void
| E_Call f f' args args' Ts T :
    f <> Id ":=" -> infers self L f f' (Fun Ts T) -> arguments (expects self L) args args' Ts ->
    infers self L (Call f args) (Call f' args') T
| E_New c args args' a Ts :
    one_of (a, Ts) (constructors c) -> may_use self c a -> arguments (expects self L) args args' Ts ->
    infers self L (New c args) (New c args') (Named c)
| E_Downcast e e1 e2 A c d :
    infers self L e e1 A -> as_object e1 A e2 d -> subclass c d -> infers self L <{ e :> c }> <{ e2 :> c }> (Named c)

with expects (self : string) (L : locals) : exp -> exp -> ty -> Prop :=
| E_Convert e e1 e2 A B : infers self L e e1 A -> converts e1 A e2 B -> expects self L e e2 B
| E_Null c : expects self L Null Null (Named c).

Definition body_ok (self : string) := statement class_names (infers self) (expects self).

(** * Classes *)

Definition operators : locals :=
  map (fun name => (name, Fun [Int; Int] Int)) ["+"; "-"; "*"]
  ++ map (fun name => (name, Fun [Int; Int] Bool)) ["<"; ">"; ">="; "=="; "!="].

Definition inside (c super : string) (params : locals) : locals :=
  variables params ++ ("this", Named c) :: ("super", Named super) :: operators.

(** A method is new, or overrides one with the same access and type. *)
Inductive may_declare (a : access) (T : ty) : option (string * (access * ty)) -> Prop :=
| D_New : may_declare a T None
| D_Override owner : may_declare a T (Some (owner, (a, T))).

Inductive super_call (c super : string) (L : locals) : option (list exp) -> option (list exp) -> Prop :=
| Super_None : super_call c super L None None
| Super_Call args args' T :
    infers c L (New super args) (New super args') T -> super_call c super L (Some args) (Some args').

Inductive member_ok (c super : string) : member -> member -> Prop :=
| M_Field a x T : is_type class_names T -> finds x super None -> member_ok c super (Field a x T) (Field a x T)
| M_Method a x params T body body' inherited :
    distinct params = true -> is_type class_names (signature params T) ->
    finds x super inherited -> may_declare a (signature params T) inherited ->
    body_ok c T (inside c super params) body body' ->
    member_ok c super (Method a x params T body) (Method a x params T body')
| M_Constructor a params args args' body body' :
    distinct params = true -> is_type class_names (signature params Void) ->
    super_call c super (inside c super params) args args' -> body_ok c Void (inside c super params) body body' ->
    member_ok c super (Constructor a params args body) (Constructor a params args' body').

(** A class that reaches ["object"] is on no cycle of inheritance. *)
Inductive class_ok : class -> class -> Prop :=
| Class_Ok c super ms ms' :
    c <> "object" -> subclass c "object" -> distinct (interface c) = true -> Forall2 (member_ok c super) ms ms' ->
    class_ok (Build_class c super ms) (Build_class c super ms').

Inductive program (translation : list class) : Prop :=
| Program_Ok : distinct class_table = true -> Forall2 class_ok P translation -> program translation.

End Typing.

(** * Examples *)

Definition object := Named "object".

Definition cell := {| class_name := "cell"; superclass := "object"; members :=
  [Field Private "cnt" object;
   Method Public "get" [] object <{ return "cnt" }>;
   Method Public "set" [("x", object)] Void <{ "cnt" := "x" }>;
   Constructor Public [] None <{ "cnt" := Null }>;
   Constructor Public [("c", object)] None <{ "cnt" := "c" }>] |}.

Definition backup := {| class_name := "backup"; superclass := "cell"; members :=
  [Field Private "backup" object;
   Method Public "restore" [] Void <{ "cnt" := "backup" }>;
   Method Public "set" [("x", object)] Void <{ "backup" := "x"; "super"->"set"("x") }>;
   Constructor Public [("c", object)] (Some [Id "c"]) <{ "backup" := Null }>] |}.

Definition integer := {| class_name := "integer"; superclass := "object"; members :=
  [Field Private "i" Int;
   Method Public "get" [] Int <{ return "i" }>;
   Method Public "set" [("j", Int)] Void <{ "i" := "j" }>;
   Constructor Public [("j", Int)] None <{ "i" := "j" }>] |}.

Definition main := {| class_name := "main"; superclass := "object"; members :=
  [Method Public "main" [] Void
     <{ var "cell" : "cell"; "cell" := new "backup"(new "integer"(4));
        var "i" : "integer"; "i" := "cell"->"get"() :> "integer";
        "cell"->"set"(new "integer"("i"->"get"() + 1)) }>] |}.

Definition sample := [cell; backup; integer; main].

Infer Unique (program sample _) as sample_checked.

Definition in_main : locals := variables [("cell", Named "cell"); ("i", Named "integer")].

(** The backup is converted to a cell, and the integer to an object. *)
Infer Unique (infers sample "main" in_main <{ "cell" := new "backup"(new "integer"(4)) }> ?e Void) as upcasts_inserted.

(** ["get"] gives an object, so the assignment needs the downcast, which gives an integer. *)
Infer Unique (infers sample "main" in_main <{ "cell"->"get"() }> _ ?T) as get_typed.
Infer Unique (infers sample "main" in_main <{ "cell"->"get"() :> "integer" }> _ ?T) as downcast_typed.
Fail Infer (infers sample "main" in_main <{ "i" := "cell"->"get"() }> _ _).

(** A cell is never an integer. *)
Fail Infer (infers sample "main" in_main <{ "cell" :> "integer" }> _ _).

(** A bare field becomes ["this"->"cnt"], in a subclass too. Other classes cannot reach it. *)
Infer Unique (infers sample "cell" [] "cnt" ?e ?T) as own_field_resolved.
Infer Unique (infers sample "backup" [] "cnt" ?e ?T) as inherited_field_resolved.
Fail Infer (infers sample "main" in_main <{ "cell"->"cnt" }> _ _).

(** An override keeps the type. *)
Definition counter := {| class_name := "counter"; superclass := "cell"; members :=
  [Method Public "get" [] Int <{ return 0 }>] |}.
Fail Infer (program [cell; counter] _).

(** The search ends on a cycle of classes, since a goal comes round again. *)
Fail Infer (program [Build_class "hen" "egg" []; Build_class "egg" "hen" []] _).
