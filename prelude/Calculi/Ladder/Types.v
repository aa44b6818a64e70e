(** Ladder types: their syntax, equivalence, normal form and subtyping. See [Calculi.Ladder] for the whole. *)

Require Import Bool Arith String List.
Import ListNotations.
Open Scope string_scope.
Open Scope list_scope.

(** * Syntax *)

(** A morphism is a function that only changes how its argument is represented. *)
Inductive arrow := Function | Morphism.

(** [TLadder A B], written [A ~ B], is an [A] represented as a [B]. A bound variable is a de Bruijn index, the number
    of binders between it and its own, so that substitution cannot capture. *)
Inductive ty :=
| TName (name : string)
| TVar (n : nat)
| TAll (T : ty)
| TSpec (F X : ty)
| TArrow (k : arrow) (A B : ty)
| TLadder (A B : ty).

(** Turns a name into the variable of the binder that is [depth] binders away. *)
Fixpoint bind_name (a : string) (depth : nat) (T : ty) : ty :=
  match T with
  | TName b => if String.eqb a b then TVar depth else T
  | TVar _ => T
  | TAll B => TAll (bind_name a (S depth) B)
  | TSpec F X => TSpec (bind_name a depth F) (bind_name a depth X)
  | TArrow k A B => TArrow k (bind_name a depth A) (bind_name a depth B)
  | TLadder A B => TLadder (bind_name a depth A) (bind_name a depth B)
  end.

Definition named_all (a : string) (T : ty) : ty := TAll (bind_name a 0 T).

(** Types stand in [<[ ]>]. One writes [forall "a", "a" -> "a"], which computes to [∀ #0 -> #0]. *)
Coercion TName : string >-> ty.
Declare Custom Entry ladder_ty.
Notation "<[ T ]>" := T (T custom ladder_ty at level 99).
Notation "( T )" := T (in custom ladder_ty, T at level 99).
Notation "T" := T (in custom ladder_ty at level 0, T constr at level 0).
Notation "# n" := (TVar n) (in custom ladder_ty at level 0, n constr at level 0, format "# n").
Notation "A ~ B" := (TLadder A B) (in custom ladder_ty at level 40, right associativity).
Notation "< F X .. Y >" := (TSpec .. (TSpec F X) .. Y)
  (in custom ladder_ty at level 0, F at level 40, X at level 40, Y at level 40, format "< F  X  ..  Y >").
Notation "A -> B" := (TArrow Function A B) (in custom ladder_ty at level 50, right associativity).
Notation "A ~> B" := (TArrow Morphism A B) (in custom ladder_ty at level 50, right associativity).
Notation "∀ T" := (TAll T) (in custom ladder_ty at level 90, T at level 99).
Notation "'forall' a , T" := (named_all a T) (in custom ladder_ty at level 90, a constr at level 0, T at level 99).

(** * Substitution *)

(** The sequence [first, rest 0, rest 1, ...]. *)
Definition push {A} (first : A) (rest : nat -> A) (n : nat) : A := match n with 0 => first | S m => rest m end.

Fixpoint ty_rename (r : nat -> nat) (T : ty) : ty :=
  match T with
  | TName _ => T
  | TVar n => TVar (r n)
  | TAll B => TAll (ty_rename (push 0 (fun n => S (r n))) B)
  | TSpec F X => TSpec (ty_rename r F) (ty_rename r X)
  | TArrow k A B => TArrow k (ty_rename r A) (ty_rename r B)
  | TLadder A B => TLadder (ty_rename r A) (ty_rename r B)
  end.

(** A substitution as it is seen under one more binder. *)
Definition under (s : nat -> ty) : nat -> ty := push (TVar 0) (fun n => ty_rename S (s n)).

(** Replaces every variable [n] by [s n]. *)
Fixpoint ty_subst (s : nat -> ty) (T : ty) : ty :=
  match T with
  | TName _ => T
  | TVar n => s n
  | TAll B => TAll (ty_subst (under s) B)
  | TSpec F X => TSpec (ty_subst s F) (ty_subst s X)
  | TArrow k A B => TArrow k (ty_subst s A) (ty_subst s B)
  | TLadder A B => TLadder (ty_subst s A) (ty_subst s B)
  end.

(** A type as it is seen under one more binder. *)
Definition shift : ty -> ty := ty_subst (fun n => TVar (S n)).

(** The body [B] of a universal type, with [A] for its variable. *)
Definition instance (B A : ty) : ty := ty_subst (push A TVar) B.

(** Two passes over a type can be made in one. Each lemma serves the case of [TAll] in a later one. *)

Lemma rename_is_subst T : forall r s, (forall n, TVar (r n) = s n) -> ty_rename r T = ty_subst s T.
Proof.
  induction T; intros r s E; simpl; auto; f_equal; auto.
  apply IHT. intros [|n]; simpl; [|rewrite <- E]; reflexivity.
Qed.

Lemma subst_rename T : forall r s t, (forall n, s (r n) = t n) -> ty_subst s (ty_rename r T) = ty_subst t T.
Proof.
  induction T; intros r s t E; simpl; auto; f_equal; auto.
  apply IHT. intros [|n]; simpl; [|rewrite <- E]; reflexivity.
Qed.

Lemma rename_rename T r q : ty_rename q (ty_rename r T) = ty_subst (fun n => TVar (q (r n))) T.
Proof. rewrite (rename_is_subst _ q (fun n => TVar (q n))) by reflexivity. now apply subst_rename. Qed.

Lemma rename_subst T : forall r s t, (forall n, ty_rename r (s n) = t n) -> ty_rename r (ty_subst s T) = ty_subst t T.
Proof.
  induction T; intros r s t E; simpl; auto; f_equal; auto.
  apply IHT. intros [|n]; simpl; [|rewrite <- E, !rename_rename]; reflexivity.
Qed.

Lemma subst_subst T : forall s t u, (forall n, ty_subst t (s n) = u n) -> ty_subst t (ty_subst s T) = ty_subst u T.
Proof.
  induction T; intros s t u E; simpl; auto; f_equal; auto.
  apply IHT. intros [|n]; simpl; [reflexivity|]. rewrite <- E.
  rewrite (rename_subst _ S t (fun m => ty_rename S (t m))) by reflexivity. now apply subst_rename.
Qed.

Lemma subst_nothing T : forall s, (forall n, s n = TVar n) -> ty_subst s T = T.
Proof.
  induction T; intros s E; simpl; auto; f_equal; auto.
  apply IHT. intros [|n]; simpl; [|rewrite E]; reflexivity.
Qed.

Lemma subst_shift s T : ty_subst (under s) (shift T) = shift (ty_subst s T).
Proof.
  unfold shift. transitivity (ty_subst (fun n => ty_rename S (s n)) T).
  - now apply subst_subst.
  - symmetry. apply subst_subst. intros n. symmetry. now apply rename_is_subst.
Qed.

Lemma instance_shift T A : instance (shift T) A = T.
Proof. unfold instance, shift. rewrite (subst_subst T _ _ TVar) by reflexivity. now apply subst_nothing. Qed.

Lemma subst_instance s B A : ty_subst s (instance B A) = instance (ty_subst (under s) B) (ty_subst s A).
Proof.
  unfold instance. transitivity (ty_subst (push (ty_subst s A) s) B).
  - apply subst_subst. now intros [|n].
  - symmetry. apply subst_subst. intros [|n]; simpl; [reflexivity|].
    rewrite (subst_rename _ S _ TVar) by reflexivity. now apply subst_nothing.
Qed.

(** * Equivalence

    Ladders are associative, and specialisation distributes over them. Where both sides of a specialisation are
    ladders, the left one descends first. *)

Reserved Notation "A === B" (at level 70).

Inductive equiv : ty -> ty -> Prop :=
| Eq_Assoc A B C : <[ (A ~ B) ~ C ]> === <[ A ~ B ~ C ]>
| Eq_Left F G X : <[ <F ~ G X> ]> === <[ <F X> ~ <G X> ]>
| Eq_Right F X Y : <[ <F X ~ Y> ]> === <[ <F X> ~ <F Y> ]>
| Eq_Both F G X Y : <[ <F ~ G X ~ Y> ]> === <[ <F X> ~ <G X ~ Y> ]>
| Eq_All A B : A === B -> TAll A === TAll B
| Eq_Spec F G X Y : F === G -> X === Y -> TSpec F X === TSpec G Y
| Eq_Arrow k A B C D : A === C -> B === D -> TArrow k A B === TArrow k C D
| Eq_Ladder A B C D : A === C -> B === D -> TLadder A B === TLadder C D
| Eq_Refl A : A === A
| Eq_Sym A B : A === B -> B === A
| Eq_Trans A B C : A === B -> B === C -> A === C
where "A === B" := (equiv A B).

Create HintDb ladder.
#[export] Hint Resolve Eq_Assoc Eq_Left Eq_Right Eq_Both Eq_All Eq_Spec Eq_Arrow Eq_Ladder Eq_Refl : ladder.

Lemma equiv_subst A B : A === B -> forall s, ty_subst s A === ty_subst s B.
Proof. induction 1; intros s; simpl; auto with ladder; [apply Eq_Sym|eapply Eq_Trans]; auto. Qed.

(** * Subtyping

    A value may forget what it means, but not how it is represented: only upper rungs are dropped. If a lower rung
    could be dropped, [as] could put another in its place, and a function would pass for a universal type. *)

Reserved Notation "A <: B" (at level 70).

Inductive sub : ty -> ty -> Prop :=
| Sub_Equiv A B : A === B -> A <: B
| Sub_Drop A B : <[ A ~ B ]> <: B
| Sub_Trans A B C : A <: B -> B <: C -> A <: C
where "A <: B" := (sub A B).

Lemma sub_refl A : A <: A.
Proof. apply Sub_Equiv, Eq_Refl. Qed.
#[export] Hint Resolve sub_refl Sub_Drop : ladder.

Lemma sub_subst A B s : A <: B -> ty_subst s A <: ty_subst s B.
Proof. induction 1; simpl; eauto using sub, equiv_subst. Qed.

Lemma sub_spec F G X Y : F <: G -> X <: Y -> TSpec F X <: TSpec G Y.
Proof.
  intros HF HX. apply Sub_Trans with (TSpec G X).
  - induction HF; [apply Sub_Equiv; auto with ladder| |eapply Sub_Trans; eassumption].
    eapply Sub_Trans; [apply Sub_Equiv, Eq_Left|apply Sub_Drop].
  - induction HX; [apply Sub_Equiv; auto with ladder| |eapply Sub_Trans; eassumption].
    eapply Sub_Trans; [apply Sub_Equiv, Eq_Right|apply Sub_Drop].
Qed.

(** ** What subtyping preserves *)

(** The bottom rung, which says what can be done with a value. *)
Fixpoint bottom (T : ty) : ty :=
  match T with
  | TLadder _ B => bottom B
  | TSpec F X => TSpec (bottom F) (bottom X)
  | _ => T
  end.

Lemma sub_bottom T : T <: bottom T.
Proof. induction T; simpl; auto using sub_spec with ladder. eapply Sub_Trans; [apply Sub_Drop|assumption]. Qed.

(** Two rungs are alike if they have the same form and equivalent parts. *)
Inductive alike : ty -> ty -> Prop :=
| Alike_Name a : alike (TName a) (TName a)
| Alike_Var n : alike (TVar n) (TVar n)
| Alike_All A B : A === B -> alike (TAll A) (TAll B)
| Alike_Spec F G X Y : F === G -> X === Y -> alike (TSpec F X) (TSpec G Y)
| Alike_Arrow k A B C D : A === C -> B === D -> alike (TArrow k A B) (TArrow k C D).

Lemma alike_equiv A B : alike A B -> A === B.
Proof. destruct 1; auto with ladder. Qed.

Lemma alike_refl T : alike (bottom T) (bottom T).
Proof. induction T; simpl; auto using alike with ladder. Qed.

Lemma alike_sym A B : alike A B -> alike B A.
Proof. destruct 1; constructor; now apply Eq_Sym. Qed.

Lemma alike_trans A B C : alike A B -> alike B C -> alike A C.
Proof. destruct 1; inversion 1; constructor; eapply Eq_Trans; eassumption. Qed.

Lemma equiv_alike A B : A === B -> alike (bottom A) (bottom B).
Proof.
  induction 1; simpl; auto using alike, alike_refl, alike_equiv with ladder.
  - now apply alike_sym.
  - eapply alike_trans; eassumption.
Qed.

(** The bottom rung is the invariant of subtyping. *)
Theorem sub_alike A B : A <: B -> alike (bottom A) (bottom B).
Proof. induction 1; simpl; eauto using equiv_alike, alike_refl, alike_trans. Qed.

(** The System F type that is left when every ladder is replaced by its bottom rung. *)
Fixpoint erase (T : ty) : ty :=
  match T with
  | TName _ | TVar _ => T
  | TAll B => TAll (erase B)
  | TSpec F X => TSpec (erase F) (erase X)
  | TArrow k A B => TArrow k (erase A) (erase B)
  | TLadder _ B => erase B
  end.

Lemma equiv_erase A B : A === B -> erase A = erase B.
Proof. induction 1; simpl; congruence. Qed.

Theorem sub_erase A B : A <: B -> erase A = erase B.
Proof. induction 1; simpl; auto using equiv_erase. congruence. Qed.

Fixpoint mentions (a : string) (T : ty) : Prop :=
  match T with
  | TName b => a = b
  | TVar _ => False
  | TAll B => mentions a B
  | TSpec A B | TArrow _ A B | TLadder A B => mentions a A \/ mentions a B
  end.

Lemma equiv_mentions a A B : A === B -> (mentions a A <-> mentions a B).
Proof. induction 1; simpl; tauto. Qed.

(** Subtyping invents no meaning, so types with the same representation are still kept apart. *)
Theorem sub_mentions a A B : A <: B -> mentions a B -> mentions a A.
Proof. induction 1; simpl; auto. now apply equiv_mentions. Qed.

Example seconds_are_not_metres : ~ <[ "Seconds" ~ "Float" ]> <: <[ "Metres" ~ "Float" ]>.
Proof. intros H. apply (sub_mentions "Metres") in H; simpl in *; [destruct H; discriminate|auto]. Qed.

(** * Ladder normal form

    The next three functions take normal forms, which are ladders nested to the right, and return one. *)

Fixpoint stack (A B : ty) : ty :=
  match A with TLadder R rest => TLadder R (stack rest B) | _ => TLadder A B end.

Definition top (T : ty) : ty := match T with TLadder R _ => R | _ => T end.

(** The rung [F], specialised to each rung of [X]. *)
Fixpoint descend (F X : ty) : ty :=
  match X with TLadder R rest => TLadder (TSpec F R) (descend F rest) | _ => TSpec F X end.

Fixpoint specialise (F X : ty) : ty :=
  match F with TLadder R rest => TLadder (TSpec R (top X)) (specialise rest X) | _ => descend F X end.

Fixpoint normal_form (T : ty) : ty :=
  match T with
  | TName _ | TVar _ => T
  | TAll B => TAll (normal_form B)
  | TSpec F X => specialise (normal_form F) (normal_form X)
  | TArrow k A B => TArrow k (normal_form A) (normal_form B)
  | TLadder A B => stack (normal_form A) (normal_form B)
  end.

Fixpoint rungs (T : ty) : list ty := match T with TLadder R rest => R :: rungs rest | _ => [T] end.

(** The ladder normal form, as a list of rungs from the top down. *)
Definition lnf (T : ty) : list ty := rungs (normal_form T).

(** ** It is equivalent to the type *)

Lemma stack_equiv A B : TLadder A B === stack A B.
Proof. induction A; simpl; auto with ladder. eapply Eq_Trans; [apply Eq_Assoc|auto with ladder]. Qed.

Lemma descend_equiv F X : TSpec F X === descend F X.
Proof. induction X; simpl; auto with ladder. eapply Eq_Trans; [apply Eq_Right|auto with ladder]. Qed.

Lemma specialise_equiv F X : TSpec F X === specialise F X.
Proof.
  induction F; simpl; try apply descend_equiv.
  apply Eq_Trans with (TLadder (TSpec F1 (top X)) (TSpec F2 X)); [destruct X; simpl|]; auto with ladder.
Qed.

Theorem normal_form_equiv T : T === normal_form T.
Proof.
  induction T; simpl; auto with ladder.
  - eapply Eq_Trans; [|apply specialise_equiv]. auto with ladder.
  - eapply Eq_Trans; [|apply stack_equiv]. auto with ladder.
Qed.

(** ** No ladder is left inside a specialisation *)

Fixpoint is_rung (T : ty) : Prop :=
  match T with TLadder _ _ => False | TSpec F X => is_rung F /\ is_rung X | _ => True end.

Fixpoint is_normal (T : ty) : Prop :=
  match T with TLadder R rest => is_rung R /\ is_normal rest | _ => is_rung T end.

Lemma stack_normal A B : is_normal A -> is_normal B -> is_normal (stack A B).
Proof. induction A; simpl; tauto. Qed.

Lemma descend_normal F X : is_rung F -> is_normal X -> is_normal (descend F X).
Proof. induction X; simpl; tauto. Qed.

Lemma specialise_normal F X : is_normal F -> is_normal X -> is_normal (specialise F X).
Proof.
  intros HF HX. assert (is_rung (top X)) by (destruct X; simpl in *; tauto).
  induction F; simpl; try (apply descend_normal; assumption). simpl in HF. tauto.
Qed.

Theorem lnf_rungs T : Forall is_rung (lnf T).
Proof.
  assert (H : is_normal (normal_form T)) by (induction T; simpl; auto using stack_normal, specialise_normal).
  unfold lnf. induction (normal_form T); simpl in *; constructor; simpl; auto; tauto.
Qed.

(** * Comparing normal forms *)

Fixpoint ty_eqb (T U : ty) : bool :=
  match T, U with
  | TName a, TName b => String.eqb a b
  | TVar n, TVar m => Nat.eqb n m
  | TAll A, TAll B => ty_eqb A B
  | TSpec A B, TSpec C D | TLadder A B, TLadder C D
  | TArrow Function A B, TArrow Function C D | TArrow Morphism A B, TArrow Morphism C D => ty_eqb A C && ty_eqb B D
  | _, _ => false
  end.

Lemma ty_eqb_eq T : forall U, ty_eqb T U = true <-> T = U.
Proof.
  induction T as [a|n|B IH|A IHA B IHB|[] A IHA B IHB|A IHA B IHB]; intros [| | | |[]|]; simpl;
    rewrite ?andb_true_iff, ?String.eqb_eq, ?Nat.eqb_eq, ?IH, ?IHA, ?IHB; intuition congruence.
Qed.

Fixpoint starts_with (run l : list ty) : bool :=
  match run, l with
  | [], _ => true
  | R :: run', R' :: l' => ty_eqb R R' && starts_with run' l'
  | _, [] => false
  end.

Fixpoint has_run (run l : list ty) : bool :=
  starts_with run l || match l with [] => false | _ :: rest => has_run run rest end.

(** Syntactic subtype: the rungs of [B] are a run of those of [A]. *)
Definition syntactic_sub (A B : ty) : bool := has_run (lnf B) (lnf A).

(** Semantic subtype: the top rung of [B] is among those of [A], so a morphism may bridge the rest. *)
Definition semantic_sub (A B : ty) : bool := existsb (ty_eqb (top (normal_form B))) (lnf A).

Lemma starts_with_iff run : forall l, starts_with run l = true <-> exists below, l = run ++ below.
Proof.
  induction run as [|R run IH]; intros l; simpl; [split; eauto|].
  destruct l as [|R' l]; [split; [|intros []]; discriminate|].
  rewrite andb_true_iff, ty_eqb_eq, IH. split.
  - intros [-> [below ->]]. eauto.
  - intros [below [= -> ->]]. eauto.
Qed.

Theorem syntactic_sub_iff A B : syntactic_sub A B = true <-> exists above below, lnf A = above ++ lnf B ++ below.
Proof.
  unfold syntactic_sub. generalize (lnf A) (lnf B). intros l run. split.
  - induction l as [|R l IH]; simpl; rewrite orb_true_iff, starts_with_iff; intros [H|H];
      try discriminate; try (exists []; exact H).
    destruct (IH H) as (above & below & ->). now exists (R :: above), below.
  - intros (above & below & ->). induction above as [|R above IH]; simpl.
    + assert (H : starts_with run (run ++ below) = true) by (apply starts_with_iff; eauto).
      destruct (run ++ below); simpl; now rewrite H.
    + rewrite IH. apply orb_true_r.
Qed.

Theorem semantic_sub_iff A B : semantic_sub A B = true <-> In (top (normal_form B)) (lnf A).
Proof.
  unfold semantic_sub. rewrite existsb_exists. split.
  - intros (R & H & E). apply ty_eqb_eq in E. now rewrite E.
  - intros H. exists (top (normal_form B)). now rewrite ty_eqb_eq.
Qed.

Fixpoint ends_with (B A : ty) : bool :=
  ty_eqb A B || match A with TLadder _ rest => ends_with B rest | _ => false end.

(** The checker's test for [A <: B]: the rungs of [B] are the last of those of [A]. *)
Definition is_sub (A B : ty) : bool := ends_with (normal_form B) (normal_form A).

Lemma ends_with_sub B A : ends_with B A = true -> A <: B.
Proof.
  induction A; intros H; apply orb_true_iff in H; destruct H as [H|H];
    try discriminate H; try (apply ty_eqb_eq in H; rewrite H; apply sub_refl).
  eapply Sub_Trans; [apply Sub_Drop|auto].
Qed.

Theorem is_sub_sound A B : is_sub A B = true -> A <: B.
Proof.
  intros H. apply ends_with_sub in H.
  eapply Sub_Trans; [apply Sub_Equiv, normal_form_equiv|].
  eapply Sub_Trans; [exact H|apply Sub_Equiv, Eq_Sym, normal_form_equiv].
Qed.

(** * Examples

    The answers are those of Michael Sippel's library, lib-laddertypes. *)

Example lnf_left_to_right :
  lnf <[ <"A" "B" ~ "C" "D" ~ "E"> ]> = [ <[ <"A" "B" "D"> ]>; <[ <"A" "C" "D"> ]>; <[ <"A" "C" "E"> ]> ].
Proof. reflexivity. Qed.

Example lnf_digits :
  lnf <[ <"Seq" <"Digit" "10"> ~ "Char"> ]> = [ <[ <"Seq" <"Digit" "10"> > ]>; <[ <"Seq" "Char"> ]> ].
Proof. reflexivity. Qed.

Example syntactic_run : syntactic_sub <[ "A" ~ "B" ~ "C" ~ "D" ~ "E" ]> <[ "C" ~ "D" ]> = true.
Proof. reflexivity. Qed.

Example syntactic_no_run : syntactic_sub <[ "A" ~ "B" ~ "C" ~ "D" ~ "E" ]> <[ "C" ~ "G" ]> = false.
Proof. reflexivity. Qed.

Example semantic_bridge : semantic_sub <[ "A" ~ "B" ~ "C1" ]> <[ "B" ~ "C2" ]> = true.
Proof. reflexivity. Qed.

(** Subsumption is narrower than the syntactic subtype: it keeps the bottom rung. *)
Example run_is_not_subsumed : ~ <[ "A" ~ "B" ~ "C" ~ "D" ~ "E" ]> <: <[ "C" ~ "D" ]>.
Proof. intros H. apply sub_erase in H. discriminate H. Qed.

(** Equal normal forms may differ once a ladder is put for a variable. That is why the typing rules use [===], which
    substitution preserves, and why [is_sub] cannot find all of [<:]. *)
Example lnf_not_stable :
  let A := <[ <#0 "X" ~ "Y"> ]> in let B := <[ <#0 "X"> ~ <#0 "Y"> ]> in
  lnf A = lnf B /\ lnf (instance A <[ "F" ~ "G" ]>) <> lnf (instance B <[ "F" ~ "G" ]>).
Proof. split; [reflexivity|discriminate]. Qed.
