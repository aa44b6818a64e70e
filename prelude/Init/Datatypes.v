(** The basic data types: booleans, natural numbers, options, sums, pairs, lists and comparison results. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.

(** * Types with no element and with one *)

Inductive Empty_set : Set := .

Inductive unit : Set := tt : unit.

(** * Booleans *)

Inductive bool : Set :=
  | true : bool
  | false : bool.
Add Printing If bool.

Declare Scope bool_scope.
Delimit Scope bool_scope with bool.
Bind Scope bool_scope with bool.

(** And, or, implication, exclusive or, and negation. *)
Definition andb (b1 b2 : bool) : bool := if b1 then b2 else false.
Definition orb (b1 b2 : bool) : bool := if b1 then true else b2.
Definition implb (b1 b2 : bool) : bool := if b1 then b2 else true.
Definition xorb (b1 b2 : bool) : bool := if b1 then if b2 then false else true else if b2 then true else false.
Definition negb (b : bool) : bool := if b then false else true.

Infix "||" := orb : bool_scope.
Infix "&&" := andb : bool_scope.

Lemma andb_prop (a b : bool) : (a && b)%bool = true -> a = true /\ b = true.
Proof. destruct a; intros H; [exact (conj eq_refl H)|discriminate H]. Qed.

#[global] Hint Resolve andb_prop : bool.

Lemma andb_true_intro [b1 b2 : bool] : b1 = true /\ b2 = true -> (b1 && b2)%bool = true.
Proof. destruct b1; intros [H1 H2]; [exact H2|exact H1]. Qed.

#[global] Hint Resolve andb_true_intro : bool.

(** Two ways to read a boolean as a proposition. *)
Inductive eq_true : bool -> Prop := is_eq_true : eq_true true.
Arguments eq_true_rect P f [b] e.
Arguments eq_true_ind P f [b] e.
Arguments eq_true_rec P f [b] e.
#[global] Hint Constructors eq_true : eq_true.

Definition is_true (b : bool) := b = true.

Lemma eq_true_ind_r (P : bool -> Prop) [b : bool] : P b -> eq_true b -> P true.
Proof. intros p H. destruct H. exact p. Defined.

Lemma eq_true_rec_r (P : bool -> Set) [b : bool] : P b -> eq_true b -> P true.
Proof. intros p H. destruct H. exact p. Defined.

Lemma eq_true_rect_r (P : bool -> Type) [b : bool] : P b -> eq_true b -> P true.
Proof. intros p H. destruct H. exact p. Defined.

(** [BoolSpec P Q b]: [P] holds if [b] is [true], and [Q] holds if it is [false]. *)
Inductive BoolSpec (P Q : Prop) : bool -> Prop :=
  | BoolSpecT : P -> BoolSpec P Q true
  | BoolSpecF : Q -> BoolSpec P Q false.
Arguments BoolSpecT [P] Q _.
Arguments BoolSpecF P [Q] _.
Arguments BoolSpec_ind [P Q] P0 f f0 [b] b0.
#[global] Hint Constructors BoolSpec : core.

(** * Natural numbers *)

(** A number is zero ([O], the letter) or the successor of a number. The numeral [2] means [S (S O)]. *)
Inductive nat : Set :=
  | O : nat
  | S : nat -> nat.

Declare Scope nat_scope.
Delimit Scope nat_scope with nat.
Bind Scope nat_scope with nat.
Arguments S _%nat.

(** * Options *)

(** A value of type [A], or none. *)
Inductive option (A : Type) : Type :=
  | Some : A -> option A
  | None : option A.
Arguments Some {A} a.
Arguments None {A}.
Arguments option_rect [A] P f f0 o.
Arguments option_ind [A] P f f0 o.
Arguments option_rec [A] P f f0 o.

Definition option_map [A B : Type] (f : A -> B) (o : option A) : option B :=
  match o with
  | Some a => Some (f a)
  | None => None
  end.

(** * Sums and pairs *)

(** An element of [A + B] is an [A] or a [B]. *)
Inductive sum (A B : Type) : Type :=
  | inl : A -> sum A B
  | inr : B -> sum A B.
Notation "x + y" := (sum x y) : type_scope.
Arguments inl {A B} _, [_] _ _.
Arguments inr {A B} _, _ [_] _.
Arguments sum_rect [A B] P f f0 s.
Arguments sum_ind [A B] P f f0 s.
Arguments sum_rec [A B] P f f0 s.

(** An element of [A * B] is an [A] and a [B]. *)
Inductive prod (A B : Type) : Type := pair : A -> B -> prod A B.
Add Printing Let prod.
Arguments pair {A B} _ _.
Arguments prod_rect [A B] P f p.
Arguments prod_ind [A B] P f p.
Arguments prod_rec [A B] P f p.
Notation "x * y" := (prod x y) : type_scope.
Notation "( x , y , .. , z )" := (pair .. (pair x y) .. z) : core_scope.

Definition fst {A B : Type} (p : A * B) : A := match p with (x, y) => x end.
Definition snd {A B : Type} (p : A * B) : B := match p with (x, y) => y end.

#[global] Hint Resolve pair inl inr : core.

Lemma surjective_pairing [A B : Type] (p : A * B) : p = (fst p, snd p).
Proof. destruct p. exact eq_refl. Qed.

Lemma injective_projections [A B : Type] (p1 p2 : A * B) : fst p1 = fst p2 -> snd p1 = snd p2 -> p1 = p2.
Proof. destruct p1, p2. exact (fun H1 H2 => f_equal2 pair H1 H2). Qed.

Lemma pair_equal_spec [A B : Type] (a1 a2 : A) (b1 b2 : B) : (a1, b1) = (a2, b2) <-> a1 = a2 /\ b1 = b2.
Proof.
  split.
  - intros H. exact (conj (f_equal fst H) (f_equal snd H)).
  - intros [H1 H2]. exact (f_equal2 pair H1 H2).
Qed.

(** A function on pairs as a function of two arguments, and back. *)
Definition curry {A B C : Type} (f : A * B -> C) (x : A) (y : B) : C := f (x, y).
Definition uncurry {A B C : Type} (f : A -> B -> C) (p : A * B) : C := match p with (x, y) => f x y end.

Definition prod_uncurry_subdef [A B C : Type] : (A * B -> C) -> A -> B -> C := curry.
Definition prod_curry_subdef [A B C : Type] : (A -> B -> C) -> A * B -> C := uncurry.
Notation prod_uncurry := prod_uncurry_subdef (only parsing).
Notation prod_curry := prod_curry_subdef (only parsing).

Lemma rew_pair [A : Type] (P Q : A -> Type) [x1 x2 : A] (y1 : P x1) (y2 : Q x1) (H : x1 = x2) :
  (eq_rect x1 P y1 x2 H, eq_rect x1 Q y2 x2 H) = eq_rect x1 (fun x : A => (P x * Q x)%type) (y1, y2) x2 H.
Proof. destruct H. exact eq_refl. Defined.

(** * Lists *)

Inductive list (A : Type) : Type :=
  | nil : list A
  | cons : A -> list A -> list A.
Arguments nil {A}.
Arguments cons {A} a l.

Declare Scope list_scope.
Delimit Scope list_scope with list.
Bind Scope list_scope with list.
Arguments list_rect [A] P f f0 l.
Arguments list_ind [A] P f f0 l.
Arguments list_rec [A] P f f0 l.

Infix "::" := cons (at level 60, right associativity) : list_scope.
Local Open Scope list_scope.

(** The number of elements. *)
Definition length [A : Type] : list A -> nat :=
  fix length (l : list A) : nat :=
    match l with
    | nil => O
    | _ :: l' => S (length l')
    end.

(** [l ++ m] is [l] followed by [m]. *)
Definition app [A : Type] : list A -> list A -> list A :=
  fix app (l m : list A) {struct l} : list A :=
    match l with
    | nil => m
    | a :: l1 => a :: app l1 m
    end.
Infix "++" := app (right associativity, at level 60) : list_scope.

(** * Comparisons *)

(** The result of comparing two things: equal, less or greater. *)
Inductive comparison : Set :=
  | Eq : comparison
  | Lt : comparison
  | Gt : comparison.

Lemma comparison_eq_stable [c c' : comparison] : ~ c <> c' -> c = c'.
Proof. destruct c, c'; intros H; try exact eq_refl; destruct H; intros E; discriminate E. Qed.

(** The result of comparing the same things in the other order. *)
Definition CompOpp (r : comparison) :=
  match r with
  | Eq => Eq
  | Lt => Gt
  | Gt => Lt
  end.

Lemma CompOpp_involutive (c : comparison) : CompOpp (CompOpp c) = c.
Proof. destruct c; exact eq_refl. Qed.

Lemma CompOpp_inj (c c' : comparison) : CompOpp c = CompOpp c' -> c = c'.
Proof. destruct c, c'; intros H; try exact eq_refl; discriminate H. Qed.

Lemma CompOpp_iff (c c' : comparison) : CompOpp c = c' <-> c = CompOpp c'.
Proof. destruct c, c'; split; intros H; try exact eq_refl; discriminate H. Qed.

(** What each result of a comparison means. Use [destruct] on a proof of it. *)
Inductive CompareSpec (Peq Plt Pgt : Prop) : comparison -> Prop :=
  | CompEq : Peq -> CompareSpec Peq Plt Pgt Eq
  | CompLt : Plt -> CompareSpec Peq Plt Pgt Lt
  | CompGt : Pgt -> CompareSpec Peq Plt Pgt Gt.
Arguments CompEq [Peq] Plt Pgt _.
Arguments CompLt Peq [Plt] Pgt _.
Arguments CompGt Peq Plt [Pgt] _.
Arguments CompareSpec_ind [Peq Plt Pgt] P f f0 f1 [c] c0.
#[global] Hint Constructors CompareSpec : core.

(** The same as data, for use in programs. *)
Inductive CompareSpecT (Peq Plt Pgt : Prop) : comparison -> Set :=
  | CompEqT : Peq -> CompareSpecT Peq Plt Pgt Eq
  | CompLtT : Plt -> CompareSpecT Peq Plt Pgt Lt
  | CompGtT : Pgt -> CompareSpecT Peq Plt Pgt Gt.
Arguments CompEqT [Peq] Plt Pgt _.
Arguments CompLtT Peq [Plt] Pgt _.
Arguments CompGtT Peq Plt [Pgt] _.
Arguments CompareSpecT_rect [Peq Plt Pgt] P f f0 f1 [c] c0.
Arguments CompareSpecT_ind [Peq Plt Pgt] P f f0 f1 [c] c0.
Arguments CompareSpecT_rec [Peq Plt Pgt] P f f0 f1 [c] c0.
#[global] Hint Constructors CompareSpecT : core.

Lemma CompareSpec2Type [Peq Plt Pgt : Prop] [c : comparison] :
  CompareSpec Peq Plt Pgt c -> CompareSpecT Peq Plt Pgt c.
Proof.
  intros H. assert (p : match c with Eq => Peq | Lt => Plt | Gt => Pgt end).
  { destruct H as [p|p|p]; exact p. }
  destruct c; constructor; exact p.
Defined.

Definition CompSpec {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Prop :=
  CompareSpec (eq x y) (lt x y) (lt y x).

Definition CompSpecT {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Type :=
  CompareSpecT (eq x y) (lt x y) (lt y x).

#[global] Hint Unfold CompSpec CompSpecT : core.

Lemma CompSpec2Type [A : Type] [eq lt : A -> A -> Prop] [x y : A] [c : comparison] :
  CompSpec eq lt x y c -> CompSpecT eq lt x y c.
Proof. intros H. exact (CompareSpec2Type H). Defined.

(** * The identity function *)

Definition ID := forall A : Type, A -> A.
Definition id : ID := fun A x => x.
Arguments id [A] _.

Definition IDProp := forall A : Prop, A -> A.
Definition idProp : IDProp := fun A x => x.
Arguments idProp [A] _.
