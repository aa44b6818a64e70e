(* Rule systems of several kinds, each for a mechanism of the search. *)
Require Import List String Arith Lia.
Import ListNotations.
Open Scope string_scope.
Open Scope list_scope.

(* Qualified types: a goal that waits inside a generalising premise becomes part of the scheme. *)
Module Classes.
  Inductive ty := Int | Bool | Arr (a b : ty) | Lst (a : ty) | Prod (a b : ty).
  Inductive tm := Var (n : nat) | Lam (e : tm) | App (f e : tm) | Let (a b : tm) | Eq (a b : tm) | Pair (a b : tm)
    | One | Nil.
  Inductive comparable : ty -> Prop :=
  | EqInt : comparable Int
  | EqList a : comparable a -> comparable (Lst a).
  #[local] Hint Mode comparable ! : infer.
  Inductive typed : list (ty -> Prop) -> tm -> ty -> Prop :=
  | TVar G n (P : ty -> Prop) t : nth_error G n = Some P -> P t -> typed G (Var n) t
  | TLam G e s t : typed (eq s :: G) e t -> typed G (Lam e) (Arr s t)
  | TApp G f e s t : typed G f (Arr s t) -> typed G e s -> typed G (App f e) t
  | TLet G a b (P : ty -> Prop) t : (forall s, P s -> typed G a s) -> typed (P :: G) b t -> typed G (Let a b) t
  | TEq G a b t : comparable t -> typed G a t -> typed G b t -> typed G (Eq a b) Bool
  | TPair G a b s t : typed G a s -> typed G b t -> typed G (Pair a b) (Prod s t)
  | TOne G : typed G One Int
  | TNil G t : typed G Nil (Lst t).
  Definition same := Lam (Eq (Var 0) (Var 0)).
  Infer Tree (forall s, ?P s -> typed [] same s).
  Infer (typed [] (Let same (Pair (App (Var 0) One) (Var 0))) ?T) as owed_anew.
  Check owed_anew.
  Infer (typed [] (Let same (App (Var 0) Nil)) ?T).
  Fail Infer (typed [] (Let same (App (Var 0) (Var 0))) ?T).
  (* A goal about the context alone is passed outwards. *)
  Infer (typed [] (Lam (Let (Eq (Var 0) (Var 0)) One)) ?T).
  (* The goal of one scheme becomes that of the next. *)
  Infer (forall s, ?P s -> typed [] (Let same (Lam (App (Var 1) (Var 0)))) s).
  (* Backtracking asks for the next scheme. *)
  Infer All (forall s t, ?P s t -> (s = Lst t \/ t = Arr s s)).
End Classes.

(* System F in higher-order syntax: generic premises keep a variable from escaping. *)
Module Quantifiers.
  Inductive ty := Base (n : nat) | Arr (a b : ty) | All (body : nat -> ty).
  Inductive tm := Var (x : nat) | Lam (body : nat -> tm) | App (f e : tm) | Gen (e : tm).
  Inductive typed (assumed : nat -> ty -> Prop) : tm -> ty -> Prop :=
  | TVar x t : assumed x t -> typed assumed (Var x) t
  | TLam b s t : (forall x, assumed x s -> typed assumed (b x) t) -> typed assumed (Lam b) (Arr s t)
  | TApp f e s t : typed assumed f (Arr s t) -> typed assumed e s -> typed assumed (App f e) t
  | TGen e b : (forall a, typed assumed e (b a)) -> typed assumed (Gen e) (All b).
  Print Rules typed.
  Section Open.
    Variable is : nat -> ty -> Prop.
    Infer Tree (typed is (Lam (fun x => Lam (fun x' => App (Var x) (Var x')))) ?T).
    Infer (typed is (Gen (Lam Var)) (All (fun a => Arr (Base a) (?F a)))).
    Fail Infer (typed is (Lam (fun x => Gen (Var x))) (Arr ?S (All Base))).
    Infer (typed is (Lam Var) ?T) as identity.
  End Open.
  Check identity.
  Infer (forall x : nat, exists y, y = x).
  Fail Infer (exists y, forall x : nat, y = S x).
  Fail Infer (forall x : nat, ?y = x).
End Quantifiers.

(* Evaluation, forwards and backwards. *)
Module Running.
  Inductive exp := Num (n : nat) | Plus (a b : exp) | IfZero (c a b : exp).
  Inductive eval : exp -> nat -> Prop :=
  | ENum n : eval (Num n) n
  | EPlus a b m n : eval a m -> eval b n -> eval (Plus a b) (m + n)
  | EThen c a b v : eval c 0 -> eval a v -> eval (IfZero c a b) v
  | EElse c a b n v : eval c n -> n <> 0 -> eval b v -> eval (IfZero c a b) v.
  Infer Unique Tree (eval (IfZero (Plus (Num 0) (Num 2)) (Num 1) (Plus (Num 20) (Num 22))) ?v).
  Infer (eval (Plus (Num 2) (Num 3)) 5).
  Fail Infer (eval (Plus (Num 2) (Num 3)) 6).
  Inductive append {A} : list A -> list A -> list A -> Prop :=
  | ANil l : append [] l l
  | ACons x a b c : append a b c -> append (x :: a) b (x :: c).
  Infer All (append ?front ?back [1; 2]).
  Infer (append [?x] ?rest ?all) as one_more.
  Check one_more.
  Infer All (In ?n [1; 5; 9; 5] /\ 3 < ?n).
  Infer All (?n >= 3 /\ In ?n [1; 5]).
  Infer (?n < 3).
  Infer (1 = 1 <-> True).
  Infer (1000000 <= 2000000).
End Running.

(* Judgments in Type. *)
Module Programs.
  Inductive ty := Unit | Arr (a b : ty).
  Inductive member : ty -> list ty -> Type :=
  | Zero t G : member t (t :: G)
  | Succ s t G : member t G -> member t (s :: G).
  Infer (member Unit [Arr Unit Unit; Unit]).
  Fail Infer (member Unit []).
  Infer { b | negb b = false /\ In b [false; true] }.
End Programs.

(* Unknowns that only the proof mentions. *)
Inductive some (A : Type) : Prop := Some_value (a : A) : some A.
Infer (some (nat * option bool)).
Fail Infer (some Empty_set).
Infer (forall A, A -> some A).

(* Hints: a lemma, a tactic that leaves a goal, and their names in a tree. *)
Inductive small : nat -> Prop := Small n : n * n < 50 -> small n.
Lemma small_pred n : small (S n) -> small n.
Proof. inversion 1. constructor. nia. Qed.
#[local] Hint Extern 1 (_ < _) => nia : infer.
Goal forall k, k < 7 -> small k.
Proof. intros k H. Infer Tree (small k). derive. Qed.
Fail Infer Unique (forall k, small k -> k < 2 -> small k).
#[local] Hint Resolve small_pred : infer.
Infer Tree (forall k, small (S k) -> small k).

(* Inside a proof, Infer changes nothing. *)
Goal exists n, In n [4; 5] /\ n <> 4.
Proof. eexists ?[n]. Infer (In ?n [7]). derive. Qed.
Goal exists l : list nat, exists x r, l = x :: r.
Proof. eexists. derive. Unshelve. all: try exact 0; exact []. Qed.

(* Sentences that make no sense. *)
Fail Infer (3).
Fail Infer (small true).
Fail Infer All (small 1) as many.
Fail Infer All Unique (small 1).
Fail Infer (True) as small.
Fail Set Infer Depth.
Fail Infer (False).
Infer (?P).
Infer (?x = ?y) as alike.
Check alike.
Set Infer Fuel 0.
Fail Infer (True).
Unset Infer Fuel.
Test Infer Fuel.
Inductive forever : nat -> Prop := Again n : forever (S n) -> forever n.
Fail Infer (forever 0).

(* Printed rules: with parameters, in Type, and none at all. *)
Print Rules Forall2.
Print Rules LaTeX or.
Print Rules Programs.member.
Print Rules False.
