(** Types that specify programs: values that carry a proof, and booleans that carry a reason. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Datatypes.

(** * Subsets and dependent pairs *)

(** [{x : A | P x}] holds a value with a proof about it. Unlike with [exists], programs may use the value. *)
Inductive sig (A : Type) (P : A -> Prop) : Type := exist : forall x : A, P x -> sig A P.
Arguments sig [A] P.
Arguments exist [A] P x _.
Arguments sig_rect [A] [P] P0 f s.
Arguments sig_ind [A] [P] P0 f s.
Arguments sig_rec [A] [P] P0 f s.

Inductive sig2 (A : Type) (P Q : A -> Prop) : Type := exist2 : forall x : A, P x -> Q x -> sig2 A P Q.
Arguments sig2 [A] P Q.
Arguments exist2 [A] P Q x _ _.
Arguments sig2_rect [A] [P Q] P0 f s.
Arguments sig2_ind [A] [P Q] P0 f s.
Arguments sig2_rec [A] [P Q] P0 f s.

(** [{x : A & P x}] is a pair in which the type of the second part depends on the first. *)
Inductive sigT (A : Type) (P : A -> Type) : Type := existT : forall x : A, P x -> sigT A P.
Arguments sigT [A] P.
Arguments existT [A] P x _.
Arguments sigT_rect [A] [P] P0 f s.
Arguments sigT_ind [A] [P] P0 f s.
Arguments sigT_rec [A] [P] P0 f s.

Inductive sigT2 (A : Type) (P Q : A -> Type) : Type := existT2 : forall x : A, P x -> Q x -> sigT2 A P Q.
Arguments sigT2 [A] P Q.
Arguments existT2 [A] P Q x _ _.
Arguments sigT2_rect [A] [P Q] P0 f s.
Arguments sigT2_ind [A] [P Q] P0 f s.
Arguments sigT2_rec [A] [P Q] P0 f s.

Arguments sig [A]%type P%type.
Arguments sig2 [A]%type (P Q)%type.
Arguments sigT [A]%type P%type.
Arguments sigT2 [A]%type (P Q)%type.

Notation "{ ' pat | P }" := (sig (fun pat => P)) : type_scope.
Notation "{ ' pat : A | P }" := (sig (A := A) (fun pat => P)) : type_scope.
Notation "{ ' pat | P & Q }" := (sig2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A | P & Q }" := (sig2 (A := A) (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat & P }" := (sigT (fun pat => P)) : type_scope.
Notation "{ ' pat : A & P }" := (sigT (A := A) (fun pat => P)) : type_scope.
Notation "{ ' pat & P & Q }" := (sigT2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A & P & Q }" := (sigT2 (A := A) (fun pat => P) (fun pat => Q)) : type_scope.

Notation "{ x | P }" := (sig (fun x => P)) : type_scope.
Notation "{ x | P & Q }" := (sig2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A | P }" := (sig (A := A) (fun x => P)) : type_scope.
Notation "{ x : A | P & Q }" := (sig2 (A := A) (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x & P }" := (sigT (fun x => P)) : type_scope.
Notation "{ x & P & Q }" := (sigT2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A & P }" := (sigT (A := A) (fun x => P)) : type_scope.
Notation "{ x : A & P & Q }" := (sigT2 (A := A) (fun x => P) (fun x => Q)) : type_scope.

Add Printing Let sig.
Add Printing Let sig2.
Add Printing Let sigT.
Add Printing Let sigT2.

(** ** Projections *)

Definition proj1_sig [A : Type] [P : A -> Prop] (e : sig P) : A := match e with exist _ a _ => a end.

Definition proj2_sig [A : Type] [P : A -> Prop] (e : sig P) : P (proj1_sig e) :=
  match e return P (proj1_sig e) with exist _ _ b => b end.

Definition sig_of_sig2 [A : Type] [P Q : A -> Prop] (X : sig2 P Q) : sig P :=
  exist P (match X with exist2 _ _ a _ _ => a end)
    (match X return P (match X with exist2 _ _ a _ _ => a end) with exist2 _ _ _ p _ => p end).

Definition proj3_sig [A : Type] [P Q : A -> Prop] (e : sig2 P Q) : Q (proj1_sig (sig_of_sig2 e)) :=
  match e return Q (proj1_sig (sig_of_sig2 e)) with exist2 _ _ _ _ c => c end.

Definition projT1 [A : Type] [P : A -> Type] (x : sigT P) : A := match x with existT _ a _ => a end.

Definition projT2 [A : Type] [P : A -> Type] (x : sigT P) : P (projT1 x) :=
  match x return P (projT1 x) with existT _ _ h => h end.

Definition sigT_of_sigT2 [A : Type] [P Q : A -> Type] (X : sigT2 P Q) : sigT P :=
  existT P (match X with existT2 _ _ a _ _ => a end)
    (match X return P (match X with existT2 _ _ a _ _ => a end) with existT2 _ _ _ p _ => p end).

Definition projT3 [A : Type] [P Q : A -> Type] (e : sigT2 P Q) : Q (projT1 (sigT_of_sigT2 e)) :=
  match e return Q (projT1 (sigT_of_sigT2 e)) with existT2 _ _ _ _ c => c end.

(** ** Conversions *)

Lemma sig_of_sigT [A : Type] [P : A -> Prop] : {x : A & P x} -> {x : A | P x}.
Proof. intros X. exact (exist P (projT1 X) (projT2 X)). Defined.

Lemma sigT_of_sig [A : Type] [P : A -> Prop] : {x : A | P x} -> {x : A & P x}.
Proof. intros X. exact (existT P (proj1_sig X) (proj2_sig X)). Defined.

Lemma sig2_of_sigT2 [A : Type] [P Q : A -> Prop] : {x : A & P x & Q x} -> {x : A | P x & Q x}.
Proof. intros [x p q]. exact (exist2 P Q x p q). Defined.

Lemma sigT2_of_sig2 [A : Type] [P Q : A -> Prop] : {x : A | P x & Q x} -> {x : A & P x & Q x}.
Proof. intros [x p q]. exact (existT2 P Q x p q). Defined.

Lemma ex_of_sig [A : Type] [P : A -> Prop] : {x : A | P x} -> exists y, P y.
Proof. intros [x p]. exact (ex_intro P x p). Defined.

Lemma ex_of_sigT [A : Type] [P : A -> Prop] : {x : A & P x} -> exists y, P y.
Proof. intros [x p]. exact (ex_intro P x p). Defined.

Lemma ex2_of_sig2 [A : Type] [P Q : A -> Prop] : {x : A | P x & Q x} -> exists2 x : A, P x & Q x.
Proof. intros [x p q]. exact (ex_intro2 P Q x p q). Defined.

Lemma ex2_of_sigT2 [A : Type] [P Q : A -> Prop] : {x : A & P x & Q x} -> exists2 x : A, P x & Q x.
Proof. intros [x p q]. exact (ex_intro2 P Q x p q). Defined.

Lemma sigT_of_prod [A B : Type] : A * B -> {_ : A & B}.
Proof. intros p. exact (existT (fun _ => B) (fst p) (snd p)). Defined.

Lemma prod_of_sigT [A B : Type] : {_ : A & B} -> A * B.
Proof. intros s. exact (projT1 s, projT2 s). Defined.

Lemma sigT_prod_sigT [A B : Type] (p : {_ : A & B}) : sigT_of_prod (prod_of_sigT p) = p.
Proof. destruct p. exact eq_refl. Qed.

Lemma prod_sigT_prod [A B : Type] (s : A * B) : prod_of_sigT (sigT_of_prod s) = s.
Proof. destruct s. exact eq_refl. Qed.

(** ** Equality of dependent pairs *)

Lemma sigT_eta {A : Type} {P : A -> Type} (p : {a : A & P a}) :
  p = existT (fun a : A => P a) (projT1 p) (projT2 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma sig_eta {A : Type} {P : A -> Prop} (p : {a : A | P a}) :
  p = exist (fun a : A => P a) (proj1_sig p) (proj2_sig p).
Proof. destruct p. exact eq_refl. Defined.

Lemma sigT2_eta {A : Type} {P Q : A -> Type} (p : {a : A & P a & Q a}) :
  p = existT2 (fun a : A => P a) (fun a : A => Q a) (projT1 (sigT_of_sigT2 p)) (projT2 (sigT_of_sigT2 p))
  (projT3 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma sig2_eta {A : Type} {P Q : A -> Prop} (p : {a : A | P a & Q a}) :
  p = exist2 (fun a : A => P a) (fun a : A => Q a) (proj1_sig (sig_of_sig2 p)) (proj2_sig (sig_of_sig2 p))
  (proj3_sig p).
Proof. destruct p. exact eq_refl. Defined.

Lemma projT1_eq {A : Type} {P : A -> Type} {u v : {a : A & P a}} : u = v -> projT1 u = projT1 v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma proj1_sig_eq {A : Type} {P : A -> Prop} {u v : {a : A | P a}} : u = v -> proj1_sig u = proj1_sig v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma sigT_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} :
  u = v -> sigT_of_sigT2 u = sigT_of_sigT2 v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma projT1_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} :
  u = v -> projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v).
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} :
  u = v -> sig_of_sig2 u = sig_of_sig2 v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma proj1_sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} :
  u = v -> proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v).
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma projT2_eq {A : Type} {P : A -> Type} {u v : {a : A & P a}} (p : u = v) :
  eq_rect (projT1 u) (fun a : A => P a) (projT2 u) (projT1 v) (projT1_eq p) = projT2 v.
Proof. destruct p. exact eq_refl. Defined.

Lemma proj2_sig_eq {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (p : u = v) :
  eq_rect (proj1_sig u) (fun a : A => P a) (proj2_sig u) (proj1_sig v) (proj1_sig_eq p) = proj2_sig v.
Proof. destruct p. exact eq_refl. Defined.

Lemma projT2_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  eq_rect (projT1 (sigT_of_sigT2 u)) (fun a : A => P a) (projT2 (sigT_of_sigT2 u)) (projT1 (sigT_of_sigT2 v))
  (projT1_of_sigT2_eq p) = projT2 (sigT_of_sigT2 v).
Proof. destruct p. exact eq_refl. Defined.

Lemma projT3_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  eq_rect (projT1 (sigT_of_sigT2 u)) (fun a : A => Q a) (projT3 u) (projT1 (sigT_of_sigT2 v))
  (projT1_of_sigT2_eq p) = projT3 v.
Proof. destruct p. exact eq_refl. Defined.

Lemma proj2_sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  eq_rect (proj1_sig (sig_of_sig2 u)) (fun a : A => P a) (proj2_sig (sig_of_sig2 u))
  (proj1_sig (sig_of_sig2 v)) (proj1_sig_of_sig2_eq p) = proj2_sig (sig_of_sig2 v).
Proof. destruct p. exact eq_refl. Defined.

Lemma proj3_sig_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  eq_rect (proj1_sig (sig_of_sig2 u)) (fun a : A => Q a) (proj3_sig u) (proj1_sig (sig_of_sig2 v))
  (proj1_sig_of_sig2_eq p) = proj3_sig v.
Proof. destruct p. exact eq_refl. Defined.

(** * Informative choices *)

(** [{A} + {B}] is a boolean that carries a proof of [A] or a proof of [B]. *)
Inductive sumbool (A B : Prop) : Set :=
  | left : A -> sumbool A B
  | right : B -> sumbool A B.
Notation "{ A } + { B }" := (sumbool A B) : type_scope.
Add Printing If sumbool.
Arguments left {A B} _, [_] _ _.
Arguments right {A B} _, _ [_] _.
Arguments sumbool_rect [A B] P f f0 s.
Arguments sumbool_ind [A B] P f f0 s.
Arguments sumbool_rec [A B] P f f0 s.

(** [A + {B}] is a value of type [A], or a proof of [B] that explains why there is none. *)
Inductive sumor (A : Type) (B : Prop) : Type :=
  | inleft : A -> sumor A B
  | inright : B -> sumor A B.
Notation "A + { B }" := (sumor A B) : type_scope.
Add Printing If sumor.
Arguments inleft {A B} _, [_] _ _.
Arguments inright {A B} _, _ [_] _.
Arguments sumor_rect [A B] P f f0 s.
Arguments sumor_ind [A B] P f f0 s.
Arguments sumor_rec [A B] P f f0 s.

(** * Choice, which is provable for these types *)

Lemma Choice [S S' : Set] [R : S -> S' -> Prop] :
  (forall x : S, {y : S' | R x y}) -> {f : S -> S' | forall z : S, R z (f z)}.
Proof. intros H. exists (fun z => proj1_sig (H z)). intros z. exact (proj2_sig (H z)). Defined.

Lemma Choice2 [S S' : Set] [R' : S -> S' -> Set] :
  (forall x : S, {y : S' & R' x y}) -> {f : S -> S' & forall z : S, R' z (f z)}.
Proof. intros H. exists (fun z => projT1 (H z)). intros z. exact (projT2 (H z)). Defined.

Lemma bool_choice [S : Set] [R1 R2 : S -> Prop] :
  (forall x : S, {R1 x} + {R2 x}) ->
  {f : S -> bool | forall x : S, f x = true /\ R1 x \/ f x = false /\ R2 x}.
Proof.
  intros H. exists (fun x => if H x then true else false). intros x.
  destruct (H x) as [r|r]; [left|right]; exact (conj eq_refl r).
Defined.

Local Open Scope nat_scope.

Lemma dependent_choice [X : Set] [R : X -> X -> Prop] :
  (forall x : X, {y : X | R x y}) -> forall x0 : X,
  {f : nat -> X | f 0 = x0 /\ (forall n : nat, R (f n) (f (S n)))}.
Proof.
  intros H x0. exists (nat_rect (fun _ => X) x0 (fun _ x => proj1_sig (H x))). split; [exact eq_refl|].
  intros n. exact (proj2_sig (H _)).
Defined.

(** * Options as results that may fail *)

Definition Exc (A : Type) := option A.
Definition value [A : Type] := @Some A.
Definition error {A : Type} := @None A.

Definition except := False_rec.
Arguments except [P] f.

Lemma absurd_set [A : Prop] (C : Set) : A -> ~ A -> C.
Proof. intros h1 h2. exact (False_rec C (h2 h1)). Defined.

#[global] Hint Resolve left right inleft inright : core.
#[global] Hint Resolve exist exist2 existT existT2 : core.
