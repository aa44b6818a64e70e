(** CuMin, the core of the functional logic language Curry: its types, its typing rules, and a checker that is proved
    to agree with them.

    This follows chapter 3 of Niels Bunkenburg's bachelor thesis of 2016, which formalises CuMin in Coq. Names are
    strings here, and contexts are lists, so that both can be printed. *)

Require Import Bool Arith String List.
Import ListNotations.
Open Scope string_scope.
Open Scope list_scope.

(** * Syntax *)

Definition id := string.

(** A starred type variable stands for data types only; one with the empty tag stands for any type. *)
Inductive tag := tag_star | tag_empty.

Inductive quantifier := for_all (a : id) (t : tag).

Inductive ty :=
| TVar (a : string)
| TBool
| TNat
| TList (T : ty)
| TPair (A B : ty)
| TFun (A B : ty).

(** There is no lambda. Functions are declared at the top level, and [tfun] names one with the types at which it is
    used. [tany T] is any value of type [T], as a free variable is in logic programming; [tfail T] has no value. *)
Inductive tm :=
| tvar (x : string)
| tapp (f e : tm)
| tfun (f : string) (Ts : list ty)
| tlet (x : string) (e1 e2 : tm)
| ttrue
| tfalse
| tfail (T : ty)
| tany (T : ty)
| tzero
| tsucc (e : tm)
| tadd (e1 e2 : tm)
| teqn (e1 e2 : tm)
| tpair (e1 e2 : tm)
| tnil (T : ty)
| tcons (e1 e2 : tm)
| tcaseb (e e1 e2 : tm)
| tcasep (e : tm) (x y : string) (e1 : tm)
| tcasel (e : tm) (x y : string) (e1 e2 : tm).

(** [f :: qs T; f xs = body] *)
Inductive func_decl := FDecl (f : id) (qs : list quantifier) (T : ty) (xs : list id) (body : tm).

Definition program := list func_decl.

(** ** Concrete syntax

    Types stand in [<{{ }}>] and terms in [<{ }>]. A string is a variable; numerals, [true] and [false] are literals. *)

Fixpoint numeral (n : nat) : tm := match n with 0 => tzero | S m => tsucc (numeral m) end.
Definition boolean (b : bool) : tm := if b then ttrue else tfalse.

Coercion TVar : string >-> ty.
Coercion tvar : string >-> tm.
Coercion numeral : nat >-> tm.
Coercion boolean : bool >-> tm.
Notation Nat := TNat.
Notation Bool := TBool.

Declare Custom Entry cumin_ty.
Notation "<{{ T }}>" := T (T custom cumin_ty at level 99).
Notation "( T )" := T (in custom cumin_ty, T at level 99).
Notation "T" := T (in custom cumin_ty at level 0, T constr at level 0).
Notation "[ T ]" := (TList T) (in custom cumin_ty at level 0, T at level 99).
Notation "( A , B )" := (TPair A B) (in custom cumin_ty at level 0, A at level 99, B at level 99).
Notation "A -> B" := (TFun A B) (in custom cumin_ty at level 50, right associativity).

Declare Custom Entry cumin.
Notation "<{ e }>" := e (e custom cumin at level 99).
Notation "( e )" := e (in custom cumin, e at level 99).
Notation "x" := x (in custom cumin at level 0, x constr at level 0).
Notation "@ f [ ]" := (tfun f nil) (in custom cumin at level 0, f constr at level 0, format "@ f [ ]").
Notation "@ f [ A ; .. ; B ]" := (tfun f (@cons ty A .. (@cons ty B nil) ..))
  (in custom cumin at level 0, f constr at level 0, A custom cumin_ty at level 99, B custom cumin_ty at level 99,
   format "@ f [ A ;  .. ;  B ]").
Notation "( a , b )" := (tpair a b) (in custom cumin at level 0, a at level 99, b at level 99).
Notation "f e" := (tapp f e) (in custom cumin at level 10, left associativity).
Notation "'anything' T" := (tany T) (in custom cumin at level 5, T custom cumin_ty at level 0).
Notation "'failure' T" := (tfail T) (in custom cumin at level 5, T custom cumin_ty at level 0).
Notation "'Nil' T" := (tnil T) (in custom cumin at level 5, T custom cumin_ty at level 0).
Notation "a + b" := (tadd a b) (in custom cumin at level 50, left associativity).
Notation "a :: b" := (tcons a b) (in custom cumin at level 60, right associativity).
Notation "a == b" := (teqn a b) (in custom cumin at level 70, no associativity).
Notation "'let' x := a 'in' b" := (tlet x a b)
  (in custom cumin at level 90, x constr at level 0, a at level 99, b at level 99).
Notation "'if' e 'then' a 'else' b" := (tcaseb e a b)
  (in custom cumin at level 90, e at level 99, a at level 99, b at level 99).
Notation "'match' e 'with' ( x , y ) => a 'end'" := (tcasep e x y a)
  (in custom cumin at level 0, e at level 99, x constr at level 0, y constr at level 0, a at level 99,
   format "'match'  e  'with'  ( x ,  y )  =>  a  'end'").
Notation "'match' e 'with' 'Nil' => a | x :: y => b 'end'" := (tcasel e x y a b)
  (in custom cumin at level 0, e at level 99, x constr at level 0, y constr at level 0, a at level 99, b at level 99).

(** * Contexts *)

(** The first entry for a name hides the later ones. *)
Fixpoint lookup {A} (entries : list (id * A)) (x : id) : option A :=
  match entries with
  | [] => None
  | (y, a) :: rest => if String.eqb x y then Some a else lookup rest x
  end.

(** The tags of the type variables, and the types of the variables. *)
Inductive context := con (tags : list (id * tag)) (types : list (id * ty)).

Definition empty := con [] [].
Definition tagcon (G : context) := let (tags, _) := G in tags.
Definition typecon (G : context) := let (_, types) := G in types.
Definition tag_update (G : context) (a : id) (t : tag) := con ((a, t) :: tagcon G) (typecon G).
Definition type_update (G : context) (x : id) (T : ty) := con (tagcon G) ((x, T) :: typecon G).

(** * Data types

    The values of a data type can be enumerated, since no function is inside them. *)

Inductive is_data_type (G : context) : ty -> Prop :=
| D_Var a : lookup (tagcon G) a = Some tag_star -> is_data_type G (TVar a)
| D_Bool : is_data_type G Bool
| D_Nat : is_data_type G Nat
| D_List T : is_data_type G T -> is_data_type G <{{ [T] }}>
| D_Pair A B : is_data_type G A -> is_data_type G B -> is_data_type G <{{ (A, B) }}>.

(** * Specialising a function *)

Definition func_name (d : func_decl) : id := let (f, _, _, _, _) := d in f.
Definition quantified (q : quantifier) : id := let (a, _) := q in a.

Definition lookup_func (P : program) (f : id) : option func_decl := find (fun d => String.eqb f (func_name d)) P.

(** All variables are replaced at once. The thesis replaces one after the other, which goes wrong when a type argument
    mentions another of the quantifiers: see [one_by_one_captures] below. *)
Fixpoint ty_subst (s : list (id * ty)) (T : ty) : ty :=
  match T with
  | TVar a => match lookup s a with Some U => U | None => T end
  | TBool | TNat => T
  | TList A => TList (ty_subst s A)
  | TPair A B => TPair (ty_subst s A) (ty_subst s B)
  | TFun A B => TFun (ty_subst s A) (ty_subst s B)
  end.

(** The type of a function at the given types, if there is one for each quantifier. *)
Definition specialize_func (d : func_decl) (Ts : list ty) : option ty :=
  let (_, qs, T, _, _) := d in
  if Nat.eqb (length qs) (length Ts) then Some (ty_subst (combine (map quantified qs) Ts) T) else None.

(** Those of the types that are given for starred quantifiers. *)
Definition starred (d : func_decl) (Ts : list ty) : list ty :=
  let (_, qs, _, _, _) := d in
  flat_map (fun given => match given with (for_all _ tag_star, T) => [T] | _ => [] end) (combine qs Ts).

(** * Typing *)

Inductive has_type (P : program) : context -> tm -> ty -> Prop :=
| T_Var G x T : lookup (typecon G) x = Some T -> has_type P G (tvar x) T
| T_True G : has_type P G ttrue Bool
| T_False G : has_type P G tfalse Bool
| T_Zero G : has_type P G tzero Nat
| T_Succ G e : has_type P G e Nat -> has_type P G (tsucc e) Nat
| T_Add G a b : has_type P G a Nat -> has_type P G b Nat -> has_type P G <{ a + b }> Nat
| T_EqN G a b : has_type P G a Nat -> has_type P G b Nat -> has_type P G <{ a == b }> Bool
| T_Nil G T : has_type P G <{ Nil T }> <{{ [T] }}>
| T_Cons G a b T : has_type P G a T -> has_type P G b <{{ [T] }}> -> has_type P G <{ a :: b }> <{{ [T] }}>
| T_Pair G a b A B : has_type P G a A -> has_type P G b B -> has_type P G <{ (a, b) }> <{{ (A, B) }}>
| T_App G f e A B : has_type P G f <{{ A -> B }}> -> has_type P G e A -> has_type P G <{ f e }> B
| T_Let G x a b A B :
    has_type P G a A -> has_type P (type_update G x A) b B -> has_type P G <{ let x := a in b }> B
| T_Fun G f Ts d T :
    lookup_func P f = Some d -> specialize_func d Ts = Some T -> Forall (is_data_type G) (starred d Ts) ->
    has_type P G (tfun f Ts) T
| T_CaseB G e a b T :
    has_type P G e Bool -> has_type P G a T -> has_type P G b T -> has_type P G <{ if e then a else b }> T
| T_CaseP G e x y a A B T :
    has_type P G e <{{ (A, B) }}> -> has_type P (type_update (type_update G x A) y B) a T ->
    has_type P G <{ match e with (x, y) => a end }> T
| T_CaseL G e x y a b A T :
    has_type P G e <{{ [A] }}> -> has_type P G a T ->
    has_type P (type_update (type_update G x A) y <{{ [A] }}>) b T ->
    has_type P G <{ match e with Nil => a | x :: y => b end }> T
| T_Fail G T : has_type P G <{ failure T }> T
| T_Any G T : is_data_type G T -> has_type P G <{ anything T }> T.

(** ** Declarations and programs *)

Fixpoint type_variables (T : ty) : list id :=
  match T with
  | TVar a => [a]
  | TBool | TNat => []
  | TList A => type_variables A
  | TPair A B | TFun A B => type_variables A ++ type_variables B
  end.

Definition quantify (qs : list quantifier) : context :=
  con (map (fun q : quantifier => let (a, t) := q in (a, t)) qs) [].

(** Each parameter takes the next argument type of the signature, and the body has the type that remains. *)
Inductive body_has_type (P : program) (body : tm) : context -> list id -> ty -> Prop :=
| B_Body G T : has_type P G body T -> body_has_type P body G [] T
| B_Param G x xs A B :
    body_has_type P body (type_update G x A) xs B -> body_has_type P body G (x :: xs) <{{ A -> B }}>.

Inductive decl_ok (P : program) : func_decl -> Prop :=
| Decl_Ok f qs T xs body :
    NoDup (map quantified qs) -> Forall (fun a => In a (map quantified qs)) (type_variables T) ->
    body_has_type P body (quantify qs) xs T -> decl_ok P (FDecl f qs T xs body).

(** Every function sees the whole program, so recursion needs no rule. *)
Definition program_ok (P : program) : Prop := NoDup (map func_name P) /\ Forall (decl_ok P) P.

(** * The checker *)

Fixpoint ty_eqb (T U : ty) : bool :=
  match T, U with
  | TVar a, TVar b => String.eqb a b
  | TBool, TBool | TNat, TNat => true
  | TList A, TList B => ty_eqb A B
  | TPair A B, TPair C D | TFun A B, TFun C D => ty_eqb A C && ty_eqb B D
  | _, _ => false
  end.

Fixpoint is_data (G : context) (T : ty) : bool :=
  match T with
  | TVar a => match lookup (tagcon G) a with Some tag_star => true | _ => false end
  | TBool | TNat => true
  | TList A => is_data G A
  | TPair A B => is_data G A && is_data G B
  | TFun _ _ => false
  end.

(** Did the checker find this type? *)
Definition found (result : option ty) (T : ty) : bool :=
  match result with Some U => ty_eqb U T | None => false end.

Definition provided (condition : bool) (result : option ty) : option ty := if condition then result else None.

(** The type of a term, if it has one. Terms carry enough types that nothing has to be guessed. *)
Fixpoint check (P : program) (G : context) (e : tm) : option ty :=
  match e with
  | tvar x => lookup (typecon G) x
  | ttrue | tfalse => Some Bool
  | tzero => Some Nat
  | tsucc a => provided (found (check P G a) Nat) (Some Nat)
  | tadd a b => provided (found (check P G a) Nat && found (check P G b) Nat) (Some Nat)
  | teqn a b => provided (found (check P G a) Nat && found (check P G b) Nat) (Some Bool)
  | tnil T => Some (TList T)
  | tcons a b =>
      match check P G a with Some T => provided (found (check P G b) (TList T)) (Some (TList T)) | None => None end
  | tpair a b => match check P G a, check P G b with Some A, Some B => Some (TPair A B) | _, _ => None end
  | tapp f a => match check P G f with Some (TFun A B) => provided (found (check P G a) A) (Some B) | _ => None end
  | tlet x a b => match check P G a with Some A => check P (type_update G x A) b | None => None end
  | tfun f Ts =>
      match lookup_func P f with
      | Some d => provided (forallb (is_data G) (starred d Ts)) (specialize_func d Ts)
      | None => None
      end
  | tcaseb c a b =>
      match check P G a with
      | Some T => provided (found (check P G c) Bool && found (check P G b) T) (Some T)
      | None => None
      end
  | tcasep p x y a =>
      match check P G p with Some (TPair A B) => check P (type_update (type_update G x A) y B) a | _ => None end
  | tcasel l x y a b =>
      match check P G l, check P G a with
      | Some (TList A), Some T =>
          provided (found (check P (type_update (type_update G x A) y (TList A)) b) T) (Some T)
      | _, _ => None
      end
  | tfail T => Some T
  | tany T => provided (is_data G T) (Some T)
  end.

(** ** Each test decides what it should *)

Lemma ty_eqb_eq T : forall U, ty_eqb T U = true <-> T = U.
Proof.
  induction T; intros []; simpl; rewrite ?andb_true_iff, ?String.eqb_eq, ?IHT, ?IHT1, ?IHT2; intuition congruence.
Qed.

Lemma found_iff result T : found result T = true <-> result = Some T.
Proof. destruct result; simpl; rewrite ?ty_eqb_eq; split; congruence. Qed.

Lemma provided_iff condition result T : provided condition result = Some T <-> condition = true /\ result = Some T.
Proof. destruct condition; simpl; intuition congruence. Qed.

Lemma is_data_iff G T : is_data G T = true <-> is_data_type G T.
Proof.
  split.
  - induction T; simpl; rewrite ?andb_true_iff; intros H; try discriminate; constructor; try tauto.
    destruct (lookup (tagcon G) a) as [[]|]; congruence.
  - induction 1; simpl; rewrite ?andb_true_iff; auto. now rewrite H.
Qed.

Lemma forallb_iff {A} (test : A -> bool) (Q : A -> Prop) :
  (forall a, test a = true <-> Q a) -> forall l, forallb test l = true <-> Forall Q l.
Proof.
  intros decides l. rewrite forallb_forall, Forall_forall. split; intros H a Ha; apply decides; auto.
Qed.

(** ** The checker agrees with the rules *)

(** Takes apart the assumption that the checker succeeded. *)
Local Ltac succeeded :=
  repeat match goal with
  | H : None = Some _ |- _ => discriminate H
  | H : Some _ = Some _ |- _ => injection H as <-
  | H : provided _ _ = Some _ |- _ => apply provided_iff in H; destruct H
  | H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H
  | H : found _ _ = true |- _ => apply found_iff in H
  | H : is_data _ _ = true |- _ => apply is_data_iff in H
  | H : forallb _ _ = true |- _ => apply (forallb_iff _ _ (is_data_iff _)) in H
  | H : match ?scrutinee with _ => _ end = Some _ |- _ => destruct scrutinee eqn:?
  end.

(** What the checker finds can be derived. *)
Theorem check_sound : forall P G e T, check P G e = Some T -> has_type P G e T.
Proof.
  intros P G e. revert G. induction e; intros G U H; simpl in H; succeeded; econstructor; eauto.
Qed.

(** What can be derived, the checker finds. *)
Theorem check_complete : forall P G e T, has_type P G e T -> check P G e = Some T.
Proof.
  induction 1; simpl;
    repeat match goal with H : _ = Some _ |- _ => rewrite H; clear H end;
    rewrite ?provided_iff, ?andb_true_iff, ?found_iff; auto.
  - split; [apply (forallb_iff _ _ (is_data_iff G))|]; auto.
  - split; [apply is_data_iff|]; auto.
Qed.

(** A term has at most one type, because [check] is a function. *)
Theorem type_unique : forall P G e T U, has_type P G e T -> has_type P G e U -> T = U.
Proof. intros P G e T U HT HU. apply check_complete in HT. apply check_complete in HU. congruence. Qed.

(** So running the checker also proves that a term has no type. *)
Corollary untypable P G e : check P G e = None -> forall T, ~ has_type P G e T.
Proof. intros refused T H. apply check_complete in H. congruence. Qed.

(** ** Checking programs *)

Definition member (names : list id) (x : id) : bool := existsb (String.eqb x) names.

Fixpoint distinct (names : list id) : bool :=
  match names with [] => true | x :: rest => negb (member rest x) && distinct rest end.

Fixpoint check_body (P : program) (body : tm) (G : context) (xs : list id) (T : ty) : bool :=
  match xs, T with
  | [], _ => found (check P G body) T
  | x :: rest, TFun A B => check_body P body (type_update G x A) rest B
  | _, _ => false
  end.

Definition check_decl (P : program) (d : func_decl) : bool :=
  let (_, qs, T, xs, body) := d in
  distinct (map quantified qs) && forallb (member (map quantified qs)) (type_variables T)
  && check_body P body (quantify qs) xs T.

Definition check_program (P : program) : bool := distinct (map func_name P) && forallb (check_decl P) P.

Lemma member_iff names x : member names x = true <-> In x names.
Proof.
  induction names as [|y rest IH]; simpl; rewrite ?orb_true_iff, ?String.eqb_eq, ?IH; intuition congruence.
Qed.

Lemma distinct_iff names : distinct names = true <-> NoDup names.
Proof.
  induction names as [|x rest IH]; simpl.
  - split; constructor.
  - rewrite NoDup_cons_iff, andb_true_iff, negb_true_iff, <- not_true_iff_false, member_iff, IH. reflexivity.
Qed.

Lemma check_body_iff P body xs G T : check_body P body G xs T = true <-> body_has_type P body G xs T.
Proof.
  split.
  - revert G T. induction xs as [|x xs IH]; intros G T H; simpl in H.
    + apply B_Body, check_sound, found_iff, H.
    + destruct T; try discriminate. apply B_Param, IH, H.
  - induction 1; simpl; auto. now apply found_iff, check_complete.
Qed.

Lemma check_decl_iff P d : check_decl P d = true <-> decl_ok P d.
Proof.
  destruct d as [f qs T xs body]. simpl.
  rewrite !andb_true_iff, distinct_iff, (forallb_iff _ _ (member_iff _)), check_body_iff.
  split; [constructor|inversion 1]; tauto.
Qed.

Theorem check_program_iff P : check_program P = true <-> program_ok P.
Proof.
  unfold check_program, program_ok. rewrite andb_true_iff, distinct_iff, (forallb_iff _ _ (check_decl_iff P)).
  reflexivity.
Qed.

(** * Examples *)

Definition fst_decl :=
  FDecl "fst" [for_all "a" tag_star; for_all "b" tag_star] <{{ ("a", "b") -> "a" }}>
    ["p"] <{ match "p" with ("u", "v") => "u" end }>.

Definition one_decl := FDecl "one" [] Nat [] <{ @"fst"[Nat; Bool] (1, true) }>.

(** Its variables have the empty tag, so [map] may be used at function types too. *)
Definition map_decl :=
  FDecl "map" [for_all "a" tag_empty; for_all "b" tag_empty] <{{ ("a" -> "b") -> ["a"] -> ["b"] }}>
    ["f"; "l"] <{ match "l" with Nil => Nil "b" | "x" :: "r" => "f" "x" :: @"map"["a"; "b"] "f" "r" end }>.

(** Logic programming: guess a number, and fail unless it is half of [n]. *)
Definition half_decl :=
  FDecl "half" [] <{{ Nat -> Nat }}>
    ["n"] <{ let "h" := anything Nat in if "h" + "h" == "n" then "h" else failure Nat }>.

Definition examples : program := [fst_decl; one_decl; map_decl; half_decl].

Example fst_ok : decl_ok examples fst_decl.
Proof. now apply check_decl_iff. Qed.

Example one_ok : decl_ok examples one_decl.
Proof. now apply check_decl_iff. Qed.

Example examples_ok : program_ok examples.
Proof. now apply check_program_iff. Qed.

(** The body of [one], rule by rule. *)
Example one_by_hand : has_type examples empty <{ @"fst"[Nat; Bool] (1, true) }> Nat.
Proof.
  apply T_App with (A := <{{ (Nat, Bool) }}>).
  - apply T_Fun with (d := fst_decl); [reflexivity|reflexivity|]. repeat constructor.
  - apply T_Pair; [apply T_Succ, T_Zero|apply T_True].
Qed.

Example map_at_function_type :
  has_type examples empty <{ @"map"[Nat -> Nat; Nat] }> <{{ ((Nat -> Nat) -> Nat) -> [Nat -> Nat] -> [Nat] }}>.
Proof. now apply check_sound. Qed.

(** ** Terms without a type *)

Example fst_at_function_type : forall T, ~ has_type examples empty <{ @"fst"[Nat -> Nat; Bool] }> T.
Proof. now apply untypable. Qed.

Example anything_at_function_type : forall P G T, ~ has_type P G <{ anything (Nat -> Nat) }> T.
Proof. intros P G. now apply untypable. Qed.

Example too_few_type_arguments : forall T, ~ has_type examples empty <{ @"fst"[Nat] }> T.
Proof. now apply untypable. Qed.

(** The thesis calls this a computation that fails. The rules refuse it before it runs. *)
Example number_compared_with_true : forall P G T, ~ has_type P G <{ anything Nat == true }> T.
Proof. intros P G. now apply untypable. Qed.

(** The tag decides whether a function may guess a value of its type variable. *)
Example guess_needs_star :
  let guess t := FDecl "guess" [for_all "a" t] "a" [] <{ anything "a" }> in
  decl_ok [] (guess tag_star) /\ ~ decl_ok [] (guess tag_empty).
Proof. simpl. rewrite <- !check_decl_iff. split; [reflexivity|discriminate]. Qed.

(** ** Why substitution is simultaneous *)

Example fst_swapped : specialize_func fst_decl [TVar "b"; TVar "a"] = Some <{{ ("b", "a") -> "b" }}>.
Proof. reflexivity. Qed.

(** One after the other, the ["a"] that was put for ["b"] is replaced again. *)
Example one_by_one_captures :
  fold_right (fun entry => ty_subst [entry]) <{{ ("a", "b") -> "a" }}> [("a", TVar "b"); ("b", TVar "a")]
  = <{{ ("b", "b") -> "b" }}>.
Proof. reflexivity. Qed.
