(** Compatibility in the ladder calculus: δ steps, and a checker that inserts morphisms. See [Calculi.Ladder] for the
    whole. *)

Require Import Bool List Relations.
Require Import Calculi.Ladder.Types Calculi.Ladder.Terms.
Import ListNotations.

(** * Morphisms in scope

    The paper lets any expression of morphism type be inserted, also one that nobody wrote. Here it must be a variable,
    perhaps applied to types. *)

Inductive in_scope (G : context) : tm -> ty -> Prop :=
| S_Variable n T : nth_error G n = Some T -> in_scope G (Var n) T
| S_Instance h T A : in_scope G h (TAll T) -> in_scope G (TyApp h A) (instance T A)
| S_Descension h A T : in_scope G h A -> A <: T -> in_scope G h T.

(** [h] may be inserted to turn an [A] into a [B], which keeps a meaning that [A] has. *)
Definition morphism (G : context) (h : tm) (A B : ty) : Prop :=
  in_scope G h <[ A ~> B ]> /\ semantic_sub A B = true.

Lemma in_scope_typed G h T : in_scope G h T -> has_type G h T.
Proof. induction 1; eauto using has_type. Qed.

Lemma morphism_applied G h A B e : morphism G h A B -> has_type G e A -> has_type G (App h e) B.
Proof. intros [H _]. apply T_App with Morphism, in_scope_typed, H. Qed.

Lemma no_morphism h A B : ~ morphism [] h A B.
Proof. intros [H _]. induction H as [[]| |]; auto; discriminate. Qed.

(** * Compatibility

    [inserts G e e' T] says that [e] is compatible with [T], and that [e'] is [e] with the morphisms that this takes.
    The rules are those of typing and two more. [I_Morphism] is the paper's T-MorphApp; used repeatedly, it makes a
    chain. [I_To] is the rule that the paper lacks: [to] names the type that morphisms must reach. *)

Inductive inserts : context -> tm -> tm -> ty -> Prop :=
| I_Variable G n T : nth_error G n = Some T -> inserts G (Var n) (Var n) T
| I_Let G a a' e e' A T : inserts G a a' A -> inserts (A :: G) e e' T -> inserts G (Let a e) (Let a' e') T
| I_TypeAbs G e e' T : inserts (map shift G) e e' T -> inserts G (TyLam e) (TyLam e') (TAll T)
| I_TypeApp G e e' T A : inserts G e e' (TAll T) -> inserts G (TyApp e A) (TyApp e' A) (instance T A)
| I_Abs G k A e e' B : inserts (A :: G) e e' B -> inserts G (Lam k A e) (Lam k A e') (TArrow k A B)
| I_App G k f f' a a' A B : inserts G f f' (TArrow k A B) -> inserts G a a' A -> inserts G (App f a) (App f' a') B
| I_Ascension G e e' A T : inserts G e e' A -> T <: A -> inserts G (As e T) (As e' T) T
| I_To G e e' T : inserts G e e' T -> inserts G (To e T) (As e' T) T
| I_Morphism G e e' h A B : inserts G e e' A -> morphism G h A B -> inserts G e (App h e') B
| I_Descension G e e' A T : inserts G e e' A -> A <: T -> inserts G e e' T.

(** The paper's [G ⊢ e :≈ T]. *)
Definition compatible (G : context) (e : tm) (T : ty) : Prop := exists e', inserts G e e' T.

Lemma typed_inserts G e T : has_type G e T -> inserts G e e T.
Proof. induction 1; econstructor; eassumption. Qed.

(** The paper's T-Compatible. *)
Theorem typed_compatible G e T : has_type G e T -> compatible G e T.
Proof. exists e. now apply typed_inserts. Qed.

(** Inserting the morphisms turns compatibility into typing. *)
Theorem inserts_typed G e e' T : inserts G e e' T -> has_type G e' T.
Proof.
  induction 1; try (econstructor; eassumption).
  - apply T_Ascension with T; auto with ladder.
  - eapply morphism_applied; eassumption.
Qed.

(** * δ steps

    A δ step inserts one morphism, or discharges one [to]. Which morphism is wanted depends on the type that the
    expression is to have, so [delta G T e e'] names it; the paper's E-ImplicitCast is [D_Cast] under [D_App2].
    δ steps come before β steps, because a β step can take a morphism out of scope. *)

Inductive delta : context -> ty -> tm -> tm -> Prop :=
| D_Cast G e h A B : has_type G e A -> morphism G h A B -> delta G B e (App h e)
| D_To G e T : has_type G e T -> delta G T (To e T) (As e T)
| D_Let1 G a a' e A T : delta G A a a' -> compatible (A :: G) e T -> delta G T (Let a e) (Let a' e)
| D_Let2 G a e e' A T : has_type G a A -> delta (A :: G) T e e' -> delta G T (Let a e) (Let a e')
| D_TypeAbs G e e' T : delta (map shift G) T e e' -> delta G (TAll T) (TyLam e) (TyLam e')
| D_TypeApp G e e' T A : delta G (TAll T) e e' -> delta G (instance T A) (TyApp e A) (TyApp e' A)
| D_Abs G k A e e' B : delta (A :: G) B e e' -> delta G (TArrow k A B) (Lam k A e) (Lam k A e')
| D_App1 G k f f' a A B : delta G (TArrow k A B) f f' -> compatible G a A -> delta G B (App f a) (App f' a)
| D_App2 G k f a a' A B : has_type G f (TArrow k A B) -> delta G A a a' -> delta G B (App f a) (App f a')
| D_InAs G e e' A T : delta G A e e' -> T <: A -> delta G T (As e T) (As e' T)
| D_InTo G e e' T : delta G T e e' -> delta G T (To e T) (To e' T)
| D_InCast G e e' h A B : delta G A e e' -> morphism G h A B -> delta G B e e'
| D_Descension G e e' A T : delta G A e e' -> A <: T -> delta G T e e'.

(** A δ step keeps an expression compatible with its type. *)
Theorem delta_preservation G T e e' : delta G T e e' -> compatible G e' T.
Proof.
  induction 1.
  1: eapply typed_compatible, morphism_applied; eassumption.
  1: apply typed_compatible, T_Ascension with T; auto with ladder.
  all: repeat match goal with
       | H : compatible _ _ _ |- _ => destruct H
       | H : has_type _ _ _ |- _ => apply typed_inserts in H
       end; eexists; econstructor; eassumption.
Qed.

Lemma many_map (f : tm -> tm) (R Q : tm -> tm -> Prop) a b :
  many R a b -> (forall x y, R x y -> Q (f x) (f y)) -> many Q (f a) (f b).
Proof. intros H inside. induction H; [apply rt_step; auto|apply rt_refl|eapply rt_trans; eassumption]. Qed.

(** Every way to insert morphisms is a sequence of δ steps. *)
Theorem inserts_delta G e e' T : inserts G e e' T -> many (delta G T) e e'.
Proof.
  induction 1 as [|G a a' e e' A T Ha IHa He IH|G e e' T _ IH|G e e' T A _ IH|G k A e e' B _ IH
    |G k f f' a a' A B Hf IHf Ha IH|G e e' A T _ IH HT|G e e' T He IH|G e e' h A B He IH Hh|G e e' A T _ IH HT].
  - apply rt_refl.
  - apply rt_trans with (Let a' e).
    + apply (many_map (fun x => Let x e) _ _ _ _ IHa). intros x y D. apply (D_Let1 _ _ _ _ _ _ D). now exists e'.
    + apply (many_map (Let a') _ _ _ _ IH). eauto using D_Let2, inserts_typed.
  - apply (many_map TyLam _ _ _ _ IH). auto using D_TypeAbs.
  - apply (many_map (fun x => TyApp x A) _ _ _ _ IH). auto using D_TypeApp.
  - apply (many_map (Lam k A) _ _ _ _ IH). auto using D_Abs.
  - apply rt_trans with (App f' a).
    + apply (many_map (fun x => App x a) _ _ _ _ IHf). intros x y D. apply (D_App1 _ _ _ _ _ _ _ D). now exists a'.
    + apply (many_map (App f') _ _ _ _ IH). eauto using D_App2, inserts_typed.
  - apply (many_map (fun x => As x T) _ _ _ _ IH). eauto using D_InAs.
  - apply rt_trans with (To e' T).
    + apply (many_map (fun x => To x T) _ _ _ _ IH). auto using D_InTo.
    + eapply rt_step, D_To, inserts_typed, He.
  - apply rt_trans with e'.
    + apply (many_map (fun x => x) _ _ _ _ IH). eauto using D_InCast.
    + apply rt_step. eauto using D_Cast, inserts_typed.
  - apply (many_map (fun x => x) _ _ _ _ IH). eauto using D_Descension.
Qed.

(** A compatible expression has its type already, or a δ step applies. So a δ normal form has its type. *)
Theorem delta_progress G e T : compatible G e T -> has_type G e T \/ exists e', delta G T e e'.
Proof.
  intros [e' H]. pose proof (inserts_typed _ _ _ _ H) as typed.
  apply inserts_delta, clos_rt_rt1n in H. destruct H; eauto.
Qed.

(** * The checker *)

(** ** The morphisms to choose from *)

(** The arguments of the specialisations in a type, such as ["10"] in [<"Digit" "10">]. *)
Fixpoint parameters (T : ty) : list ty :=
  match T with
  | TSpec F X => parameters F ++ X :: parameters X
  | TLadder A B => parameters A ++ parameters B
  | _ => []
  end.

Fixpoint quantifiers (T : ty) : nat :=
  match T with TAll B => S (quantifiers B) | TLadder _ B => quantifiers B | _ => 0 end.

Record edge := { via : tm; source : ty; target : ty }.

(** The morphisms that [h : T] offers when up to [depth] of its type variables are chosen among [choices]. *)
Fixpoint offered (choices : list ty) (depth : nat) (h : tm) (T : ty) : list edge :=
  match bottom T, depth with
  | TArrow Morphism A B, _ => if semantic_sub A B then [Build_edge h A B] else []
  | TAll B, S rest => flat_map (fun A => offered choices rest (TyApp h A) (instance B A)) choices
  | _, _ => []
  end.

(** The morphisms of a context, the innermost first. *)
Definition edges (G : context) (choices : list ty) : list edge :=
  flat_map (fun n => match nth_error G n with Some T => offered choices (quantifiers T) (Var n) T | None => [] end)
    (seq 0 (length G)).

Definition edge_ok (G : context) (m : edge) : Prop := morphism G (via m) (source m) (target m).

Lemma offered_ok G choices m depth : forall h T, in_scope G h T -> In m (offered choices depth h T) -> edge_ok G m.
Proof.
  induction depth as [|depth IH]; intros h T Hh H; simpl in H;
    apply (fun H => S_Descension _ _ _ _ H (sub_bottom T)) in Hh;
    destruct (bottom T) as [| |B| |[] A B|]; try contradiction.
  2: { apply in_flat_map in H. destruct H as (A & _ & H). eapply IH; [apply S_Instance, Hh|exact H]. }
  all: destruct (semantic_sub A B) eqn:E; [destruct H as [<-|[]]; now split|contradiction].
Qed.

Lemma edges_ok G choices m : In m (edges G choices) -> edge_ok G m.
Proof.
  intros H. apply in_flat_map in H. destruct H as (n & _ & H). destruct (nth_error G n) eqn:E; [|contradiction].
  eapply offered_ok; [apply S_Variable, E|exact H].
Qed.

(** ** The shortest chain *)

(** The first of some typed expressions that can be used as a [T]. *)
Definition usable (reached : list (tm * ty)) (T : ty) : option tm :=
  option_map fst (find (fun typed => is_sub (snd typed) T) reached).

Definition follow (reached : list (tm * ty)) (m : edge) : list (tm * ty) :=
  match usable reached (source m) with Some e => [(App (via m) e, target m)] | None => [] end.

(** Breadth first: each round applies every morphism to what the round before has reached. *)
Fixpoint chain (ms : list edge) (rounds : nat) (reached : list (tm * ty)) (T : ty) : option tm :=
  match usable reached T, rounds with
  | Some e, _ => Some e
  | None, S rest => chain ms rest (flat_map (follow reached) ms) T
  | None, 0 => None
  end.

(** Turns [e : A] into a [T]. A shortest chain uses no morphism twice, which bounds the rounds. *)
Definition convert (G : context) (e : tm) (A T : ty) : option tm :=
  if is_sub A T then Some e
  else let ms := edges G (parameters A ++ parameters T) in chain ms (length ms) [(e, A)] T.

Section Chains.
  Variables (G : context) (e : tm).

  Definition readings (reached : list (tm * ty)) : Prop := forall e' A, In (e', A) reached -> inserts G e e' A.

  Lemma usable_sound reached T e' : readings reached -> usable reached T = Some e' -> inserts G e e' T.
  Proof.
    unfold usable. intros all H. destruct (find _ reached) as [[a A]|] eqn:E; [injection H as <-|discriminate].
    apply find_some in E. destruct E as [member fits]. apply I_Descension with A; auto using is_sub_sound.
  Qed.

  Lemma chain_sound ms T e' : (forall m, In m ms -> edge_ok G m) ->
    forall rounds reached, readings reached -> chain ms rounds reached T = Some e' -> inserts G e e' T.
  Proof.
    intros ok. induction rounds as [|rounds IH]; intros reached all H; simpl in H;
      destruct (usable reached T) eqn:E; try discriminate H; try (injection H as <-; eauto using usable_sound).
    apply IH in H; [assumption|]. intros a A member. apply in_flat_map in member. destruct member as (m & Hm & member).
    unfold follow in member. destruct (usable reached (source m)) eqn:Em; [|contradiction].
    destruct member as [[= <- <-]|[]]. apply I_Morphism with (source m); [eauto using usable_sound|now apply ok].
  Qed.

  Lemma convert_sound e1 e2 A T : convert G e1 A T = Some e2 -> inserts G e e1 A -> inserts G e e2 T.
  Proof.
    unfold convert. intros H He. destruct (is_sub A T) eqn:E.
    - injection H as <-. apply I_Descension with A; auto using is_sub_sound.
    - eapply chain_sound; [apply edges_ok| |exact H]. now intros a B [[= <- <-]|[]].
  Qed.
End Chains.

(** ** Expressions *)

Local Notation "'do' p <- a ; b" := (match a with Some p => b | None => None end)
  (at level 200, p pattern, a at level 100, b at level 200).

(** The expression with its morphisms inserted, and its type. Morphisms go around arguments and at [to]. *)
Fixpoint check (G : context) (e : tm) : option (tm * ty) :=
  match e with
  | Free _ => None
  | Var n => do T <- nth_error G n; Some (e, T)
  | TyLam b => do (b', B) <- check (map shift G) b; Some (TyLam b', TAll B)
  | Lam k A b => do (b', B) <- check (A :: G) b; Some (Lam k A b', TArrow k A B)
  | Let a b => do (a', A) <- check G a; do (b', B) <- check (A :: G) b; Some (Let a' b', B)
  | TyApp f A =>
      do (f', F) <- check G f;
      match bottom F with TAll B => Some (TyApp f' A, instance B A) | _ => None end
  | App f a =>
      do (f', F) <- check G f; do (a', A') <- check G a;
      match bottom F with TArrow _ A B => do a'' <- convert G a' A' A; Some (App f' a'', B) | _ => None end
  | As a T => do (a', A) <- check G a; if is_sub T (bottom A) then Some (As a' T, T) else None
  | To a T => do (a', A) <- check G a; do a'' <- convert G a' A T; Some (As a'' T, T)
  end.

Lemma inserts_bottom G e e' T B : inserts G e e' T -> bottom T = B -> inserts G e e' B.
Proof. intros H <-. apply (I_Descension _ _ _ _ _ H), sub_bottom. Qed.

Lemma check_inserts e : forall G e' T, check G e = Some (e', T) -> inserts G e e' T.
Proof.
  induction e; intros G e' U H; simpl in H;
    repeat match type of H with
    | match ?scrutinee with _ => _ end = _ => destruct scrutinee eqn:?; try discriminate H
    end; try discriminate H; injection H as <- <-; subst.
  - now apply I_Variable.
  - apply I_TypeAbs; auto.
  - apply I_Abs; auto.
  - eapply I_Let; eauto.
  - apply I_TypeApp. eauto using inserts_bottom.
  - eapply I_App; [eapply inserts_bottom|eapply convert_sound]; eauto.
  - eapply I_Ascension; [eapply inserts_bottom|apply is_sub_sound]; eauto.
  - apply I_To. eauto using convert_sound.
Qed.
