(** The expressions of the ladder calculus: typing, β steps and an evaluator. See [Calculi.Ladder] for the whole. *)

Require Import String List Relations.
Require Import Calculi.Ladder.Types.
Import ListNotations.

(** * Syntax *)

(** [Var] is a de Bruijn index that counts [Lam] and [Let]. A [Free] name has no type: it only waits for the notation
    of its binder to turn it into an index. *)
Inductive tm :=
| Free (x : string)
| Var (n : nat)
| TyLam (e : tm)
| Lam (k : arrow) (A : ty) (e : tm)
| Let (a e : tm)
| TyApp (e : tm) (A : ty)
| App (f a : tm)
| As (e : tm) (T : ty)
| To (e : tm) (T : ty).

Fixpoint bind_var (x : string) (depth : nat) (e : tm) : tm :=
  match e with
  | Free y => if String.eqb x y then Var depth else e
  | Var _ => e
  | TyLam b => TyLam (bind_var x depth b)
  | Lam k A b => Lam k A (bind_var x (S depth) b)
  | Let a b => Let (bind_var x depth a) (bind_var x (S depth) b)
  | TyApp f A => TyApp (bind_var x depth f) A
  | App f a => App (bind_var x depth f) (bind_var x depth a)
  | As a T => As (bind_var x depth a) T
  | To a T => To (bind_var x depth a) T
  end.

Fixpoint bind_type (a : string) (depth : nat) (e : tm) : tm :=
  match e with
  | Free _ | Var _ => e
  | TyLam b => TyLam (bind_type a (S depth) b)
  | Lam k A b => Lam k (bind_name a depth A) (bind_type a depth b)
  | Let b c => Let (bind_type a depth b) (bind_type a depth c)
  | TyApp f A => TyApp (bind_type a depth f) (bind_name a depth A)
  | App f b => App (bind_type a depth f) (bind_type a depth b)
  | As b T => As (bind_type a depth b) (bind_name a depth T)
  | To b T => To (bind_type a depth b) (bind_name a depth T)
  end.

Definition named_tylam (a : string) (e : tm) := TyLam (bind_type a 0 e).
Definition named_lam (k : arrow) (x : string) (A : ty) (e : tm) := Lam k A (bind_var x 0 e).
Definition named_let (x : string) (a e : tm) := Let a (bind_var x 0 e).

(** Expressions stand in [<| |>]. One writes [/\ "a", \ "x" : "a", "x"], which computes to [Λ λ #0 => #0].
    A morphism has [~>] for the comma, and [e @ T] applies [e] to a type. *)
Coercion Free : string >-> tm.
Declare Custom Entry ladder.
Notation "<| e |>" := e (e custom ladder at level 99).
Notation "( e )" := e (in custom ladder, e at level 99).
Notation "x" := x (in custom ladder at level 0, x constr at level 0).
Notation "# n" := (Var n) (in custom ladder at level 0, n constr at level 0, format "# n").
Notation "f a" := (App f a) (in custom ladder at level 10, left associativity).
Notation "e @ T" := (TyApp e T)
  (in custom ladder at level 10, left associativity, T custom ladder_ty at level 0, format "e  @ T").
Notation "e 'as' T" := (As e T) (in custom ladder at level 60, left associativity, T custom ladder_ty at level 99).
Notation "e 'to' T" := (To e T) (in custom ladder at level 60, left associativity, T custom ladder_ty at level 99).
Notation "'Λ' e" := (TyLam e) (in custom ladder at level 90, e at level 99).
Notation "'λ' A => e" := (Lam Function A e)
  (in custom ladder at level 90, A custom ladder_ty at level 40, e at level 99).
Notation "'λ' A ~> e" := (Lam Morphism A e)
  (in custom ladder at level 90, A custom ladder_ty at level 40, e at level 99).
Notation "'let' := a 'in' e" := (Let a e) (in custom ladder at level 90, a at level 99, e at level 99).
Notation "/\ a , e" := (named_tylam a e) (in custom ladder at level 90, a constr at level 0, e at level 99).
Notation "\ x : A , e" := (named_lam Function x A e)
  (in custom ladder at level 90, x constr at level 0, A custom ladder_ty at level 40, e at level 99).
Notation "\ x : A ~> e" := (named_lam Morphism x A e)
  (in custom ladder at level 90, x constr at level 0, A custom ladder_ty at level 40, e at level 99).
Notation "'let' x := a 'in' e" := (named_let x a e)
  (in custom ladder at level 90, x constr at level 0, a at level 99, e at level 99).

(** * Substitution *)

(** Substitutes for the type variables of an expression. *)
Fixpoint retype (s : nat -> ty) (e : tm) : tm :=
  match e with
  | Free _ | Var _ => e
  | TyLam b => TyLam (retype (under s) b)
  | Lam k A b => Lam k (ty_subst s A) (retype s b)
  | Let a b => Let (retype s a) (retype s b)
  | TyApp f A => TyApp (retype s f) (ty_subst s A)
  | App f a => App (retype s f) (retype s a)
  | As a T => As (retype s a) (ty_subst s T)
  | To a T => To (retype s a) (ty_subst s T)
  end.

Fixpoint renumber (r : nat -> nat) (e : tm) : tm :=
  match e with
  | Free _ => e
  | Var n => Var (r n)
  | TyLam b => TyLam (renumber r b)
  | Lam k A b => Lam k A (renumber (push 0 (fun n => S (r n))) b)
  | Let a b => Let (renumber r a) (renumber (push 0 (fun n => S (r n))) b)
  | TyApp f A => TyApp (renumber r f) A
  | App f a => App (renumber r f) (renumber r a)
  | As a T => As (renumber r a) T
  | To a T => To (renumber r a) T
  end.

Definition under_var (s : nat -> tm) : nat -> tm := push (Var 0) (fun n => renumber S (s n)).
Definition under_type (s : nat -> tm) (n : nat) : tm := retype (fun m => TVar (S m)) (s n).

(** Replaces every variable [n] by [s n]. The paper skips renaming, which captures once one reduces under a binder. *)
Fixpoint substitute (s : nat -> tm) (e : tm) : tm :=
  match e with
  | Free _ => e
  | Var n => s n
  | TyLam b => TyLam (substitute (under_type s) b)
  | Lam k A b => Lam k A (substitute (under_var s) b)
  | Let a b => Let (substitute s a) (substitute (under_var s) b)
  | TyApp f A => TyApp (substitute s f) A
  | App f a => App (substitute s f) (substitute s a)
  | As a T => As (substitute s a) T
  | To a T => To (substitute s a) T
  end.

(** The body of a binder, with an expression or a type for its variable. *)
Definition open (body a : tm) : tm := substitute (push a Var) body.
Definition open_type (body : tm) (A : ty) : tm := retype (push A TVar) body.

(** * Typing

    [T_Abs] is the paper's T-ValueAbs and T-MorphAbs: both must extend the context, and a morphism is annotated with
    the type of its argument. [T_App] applies either. [to] has no rule here, since it still lacks its morphism. *)

Definition context := list ty.

Inductive has_type : context -> tm -> ty -> Prop :=
| T_Variable G n T : nth_error G n = Some T -> has_type G (Var n) T
| T_Let G a e A T : has_type G a A -> has_type (A :: G) e T -> has_type G (Let a e) T
| T_TypeAbs G e T : has_type (map shift G) e T -> has_type G (TyLam e) (TAll T)
| T_TypeApp G e T A : has_type G e (TAll T) -> has_type G (TyApp e A) (instance T A)
| T_Abs G k A e B : has_type (A :: G) e B -> has_type G (Lam k A e) (TArrow k A B)
| T_App G k f a A B : has_type G f (TArrow k A B) -> has_type G a A -> has_type G (App f a) B
| T_Ascension G e A T : has_type G e A -> T <: A -> has_type G (As e T) T
| T_Descension G e A T : has_type G e A -> A <: T -> has_type G e T.

(** ** Substitution preserves types *)

Lemma lookup_map (f : ty -> ty) G : forall n T,
  nth_error (map f G) n = Some T -> exists A, nth_error G n = Some A /\ T = f A.
Proof. induction G as [|A G IH]; intros [|n] T H; simpl in *; try discriminate; auto. injection H as <-. eauto. Qed.

Lemma retype_typed G e T : has_type G e T -> forall s, has_type (map (ty_subst s) G) (retype s e) (ty_subst s T).
Proof.
  induction 1; intros s; simpl in *.
  - now apply T_Variable, map_nth_error.
  - eapply T_Let; auto.
  - apply T_TypeAbs. specialize (IHhas_type (under s)). rewrite map_map in *.
    now rewrite <- (map_ext _ _ (subst_shift s)).
  - rewrite subst_instance. now apply T_TypeApp.
  - now apply T_Abs.
  - eapply T_App; auto.
  - eapply T_Ascension; auto using sub_subst.
  - eapply T_Descension; auto using sub_subst.
Qed.

Lemma renumber_typed G e T : has_type G e T ->
  forall D r, (forall n A, nth_error G n = Some A -> nth_error D (r n) = Some A) -> has_type D (renumber r e) T.
Proof.
  induction 1; intros D r fits; simpl; try solve [econstructor; eauto].
  - eapply T_Let; [eauto|]. apply IHhas_type2. intros [|n]; simpl; auto.
  - apply T_TypeAbs, IHhas_type. intros n A E.
    destruct (lookup_map _ _ _ _ E) as (B & E' & ->). auto using map_nth_error.
  - apply T_Abs, IHhas_type. intros [|n]; simpl; auto.
Qed.

(** [s] gives each variable of [G] an expression of its type in [D]. *)
Definition supplies (D : context) (s : nat -> tm) (G : context) : Prop :=
  forall n A, nth_error G n = Some A -> has_type D (s n) A.

Lemma supplies_under_var D s G A : supplies D s G -> supplies (A :: D) (under_var s) (A :: G).
Proof. intros H [|n] B E; simpl; [now apply T_Variable|]. apply renumber_typed with D; auto. Qed.

Lemma supplies_under_type D s G : supplies D s G -> supplies (map shift D) (under_type s) (map shift G).
Proof. intros H n A E. destruct (lookup_map _ _ _ _ E) as (B & E' & ->). apply retype_typed, H, E'. Qed.

Lemma substitute_typed G e T : has_type G e T -> forall D s, supplies D s G -> has_type D (substitute s e) T.
Proof.
  induction 1; intros D s fits; simpl; [now apply fits|..];
    solve [econstructor; eauto using supplies_under_var, supplies_under_type].
Qed.

Lemma open_typed G e a A T : has_type (A :: G) e T -> has_type G a A -> has_type G (open e a) T.
Proof.
  intros He Ha. apply (substitute_typed _ _ _ He). intros [|n] B E; simpl in *; [congruence|now apply T_Variable].
Qed.

Lemma open_type_typed G e A T : has_type (map shift G) e T -> has_type G (open_type e A) (instance T A).
Proof.
  intros H. apply retype_typed with (s := push A TVar) in H.
  now rewrite map_map, (map_ext _ _ (fun B => instance_shift B A)), map_id in H.
Qed.

(** ** What the type of a value says about its parts *)

Lemma lam_typed G k A e T : has_type G (Lam k A e) T -> exists B, has_type (A :: G) e B /\ TArrow k A B <: T.
Proof.
  remember (Lam k A e) as f eqn:E. induction 1; try discriminate E.
  - injection E as -> -> ->. eauto with ladder.
  - destruct (IHhas_type E) as (B & He & HB). eauto using Sub_Trans.
Qed.

Lemma tylam_typed G e T : has_type G (TyLam e) T -> exists B, has_type (map shift G) e B /\ TAll B <: T.
Proof.
  remember (TyLam e) as f eqn:E. induction 1; try discriminate E.
  - injection E as ->. eauto with ladder.
  - destruct (IHhas_type E) as (B & He & HB). eauto using Sub_Trans.
Qed.

(** A cast adds upper rungs only, so the expression inside has the same bottom rung. *)
Lemma as_typed G e U T : has_type G (As e U) T -> has_type G e (bottom T).
Proof.
  remember (As e U) as f eqn:E. induction 1 as [| | | | | |G a A T Ha _ HT|G a A T _ IH HT]; try discriminate E.
  - injection E as -> ->. apply (T_Descension _ _ _ _ Ha), (Sub_Trans _ _ _ (sub_bottom A)).
    apply Sub_Equiv, Eq_Sym, alike_equiv, sub_alike, HT.
  - apply (T_Descension _ _ _ _ (IH E)), Sub_Equiv, alike_equiv, sub_alike, HT.
Qed.

(** * Evaluation *)

(** Morphisms are values too. So is every type abstraction, since the paper has no step under one. Its empty value is
    left out, since no expression stands for it. *)
Inductive value : tm -> Prop :=
| V_TypeAbs e : value (TyLam e)
| V_Abs k A e : value (Lam k A e)
| V_Cast v T : value v -> value (As v T).

(** The paper's β steps, and three for [as]: a cast stays on a value until the value is used. *)
Reserved Notation "e --> e'" (at level 70).

Inductive step : tm -> tm -> Prop :=
| E_AppLam k A e a : App (Lam k A e) a --> open e a
| E_TypAppLam e A : TyApp (TyLam e) A --> open_type e A
| E_AppLet a e : Let a e --> open e a
| E_AppCast f T a : App (As f T) a --> App f a
| E_TypAppCast f T A : TyApp (As f T) A --> TyApp f A
| E_App1 f f' a : f --> f' -> App f a --> App f' a
| E_App2 f a a' : a --> a' -> App f a --> App f a'
| E_TypApp e e' A : e --> e' -> TyApp e A --> TyApp e' A
| E_Cast e e' T : e --> e' -> As e T --> As e' T
where "e --> e'" := (step e e').

(** A β step anywhere, under binders too. *)
Inductive reduce : tm -> tm -> Prop :=
| R_Step e e' : e --> e' -> reduce e e'
| R_TypeAbs e e' : reduce e e' -> reduce (TyLam e) (TyLam e')
| R_Abs k A e e' : reduce e e' -> reduce (Lam k A e) (Lam k A e')
| R_Let1 a a' e : reduce a a' -> reduce (Let a e) (Let a' e)
| R_Let2 a e e' : reduce e e' -> reduce (Let a e) (Let a e')
| R_TypApp e e' A : reduce e e' -> reduce (TyApp e A) (TyApp e' A)
| R_App1 f f' a : reduce f f' -> reduce (App f a) (App f' a)
| R_App2 f a a' : reduce a a' -> reduce (App f a) (App f a')
| R_Cast e e' T : reduce e e' -> reduce (As e T) (As e' T).

(** Any number of steps. *)
Notation many := (clos_refl_trans tm).
Notation "e -->* e'" := (many step e e') (at level 70).

Definition stuck (e : tm) : Prop := ~ value e /\ forall e', ~ e --> e'.

Lemma value_is_final v e : value v -> ~ v --> e.
Proof. intros H. revert e. induction H; intros e' St; inversion St; subst. eapply IHvalue; eassumption. Qed.

(** ** An evaluator *)

(** The step at the head of an expression, if there is one. *)
Fixpoint next (e : tm) : option tm :=
  match e with
  | App (Lam _ _ b) a | Let a b => Some (open b a)
  | TyApp (TyLam b) A => Some (open_type b A)
  | App (As f _) a => Some (App f a)
  | TyApp (As f _) A => Some (TyApp f A)
  | App f a => option_map (fun f' => App f' a) (next f)
  | TyApp f A => option_map (fun f' => TyApp f' A) (next f)
  | As a T => option_map (fun a' => As a' T) (next a)
  | _ => None
  end.

(** The step at the head, or else the leftmost one inside. *)
Fixpoint next_anywhere (e : tm) : option tm :=
  match next e with
  | Some e' => Some e'
  | None =>
      match e with
      | TyLam b => option_map TyLam (next_anywhere b)
      | Lam k A b => option_map (Lam k A) (next_anywhere b)
      | TyApp f A => option_map (fun f' => TyApp f' A) (next_anywhere f)
      | App f a =>
          match next_anywhere f with Some f' => Some (App f' a) | None => option_map (App f) (next_anywhere a) end
      | As a T => option_map (fun a' => As a' T) (next_anywhere a)
      | _ => None
      end
  end.

(** Takes steps until there is none. [None] says that the fuel ran out first. *)
Fixpoint iterate (strategy : tm -> option tm) (fuel : nat) (e : tm) : option tm :=
  match strategy e, fuel with
  | None, _ => Some e
  | Some e', S rest => iterate strategy rest e'
  | Some _, 0 => None
  end.

Definition evaluate := iterate next.
Definition normalise := iterate next_anywhere.

Lemma option_map_some (f : tm -> tm) o e' : option_map f o = Some e' -> exists e, o = Some e /\ e' = f e.
Proof. destruct o; intros [= <-]. eauto. Qed.

Lemma next_steps e : forall e', next e = Some e' -> e --> e'.
Proof.
  induction e as [| | | |a _ b _|f IH A|f IH a _|a IH T|]; intros e' H; cbn [next] in H; try discriminate H;
    [|destruct f|destruct f|]; try solve [injection H as <-; constructor];
    apply option_map_some in H; destruct H as (inner & H & ->); auto using E_App1, E_TypApp, E_Cast.
Qed.

Lemma next_anywhere_reduces e : forall e', next_anywhere e = Some e' -> reduce e e'.
Proof.
  induction e; intros e' H; cbn [next_anywhere] in H;
    (destruct (next _) eqn:head in H; [injection H as <-; now apply R_Step, next_steps|]); try discriminate H.
  4: destruct (next_anywhere e1); [injection H as <-; auto using R_App1|].
  all: apply option_map_some in H; destruct H as (inner & H & ->);
    auto using R_TypeAbs, R_Abs, R_TypApp, R_App2, R_Cast.
Qed.

Lemma iterate_sound strategy (R : tm -> tm -> Prop) : (forall e e', strategy e = Some e' -> R e e') ->
  forall fuel e v, iterate strategy fuel e = Some v -> many R e v /\ strategy v = None.
Proof.
  intros sound. induction fuel as [|fuel IH]; intros e v H; simpl in H; destruct (strategy e) eqn:E;
    try discriminate H; try (injection H as <-; auto using rt_refl).
  destruct (IH _ _ H). split; [|assumption]. eapply rt_trans; [apply rt_step|]; eauto.
Qed.

Theorem normalise_sound fuel e v : normalise fuel e = Some v -> many reduce e v.
Proof. intros H. now apply (iterate_sound _ _ next_anywhere_reduces) in H. Qed.
