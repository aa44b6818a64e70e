(** The ladder calculus: System F with types [A ~ B], an [A] represented as a [B], and with morphisms between
    representations that the checker inserts.

    This follows "A functional core calculus with ladder-types" by Michael Sippel, and supplies what that paper leaves
    open. Read in this order:

    - [Calculi.Ladder.Types]: equivalence, subtyping, the ladder normal form;
    - [Calculi.Ladder.Terms]: typing, β steps, the evaluator;
    - [Calculi.Ladder.Morphisms]: compatibility, δ steps, the checker;
    - this file: the theorems, and data in the encoding of Boehm and Berarducci. *)

Require Import String List Relations.
Require Export Calculi.Ladder.Types Calculi.Ladder.Terms Calculi.Ladder.Morphisms.
Import ListNotations.

(** * The theorems *)

(** What the checker returns is the expression with morphisms inserted, and it has the type that the checker says. *)
Theorem check_sound : forall G e e' T, check G e = Some (e', T) -> inserts G e e' T /\ has_type G e' T.
Proof. intros G e e' T H. apply check_inserts in H. eauto using inserts_typed. Qed.

(** A β step keeps the type, in any context. *)
Theorem preservation : forall G e e' T, has_type G e T -> e --> e' -> has_type G e' T.
Proof.
  intros G e e' T H. revert e'.
  induction H as [|G a e A T Ha _ He _| |G f T A Hf IH| |G k f a A B Hf IHf Ha IHa|G e A T He IH HT|G e A T He IH HT];
    intros e' St; [inversion St; subst..|eauto using T_Descension].
  - eauto using open_typed.
  - (* A type abstraction meets its type. *)
    destruct (tylam_typed _ _ _ Hf) as (B & Hb & HB). apply sub_alike in HB. inversion HB; subst.
    apply open_type_typed, (T_Descension _ _ _ _ Hb). now apply Sub_Equiv.
  - apply T_TypeApp, (as_typed _ _ _ _ Hf).
  - apply T_TypeApp; auto.
  - (* A function meets its argument. *)
    destruct (lam_typed _ _ _ _ _ Hf) as (B' & Hb & HB). apply sub_alike in HB. inversion HB; subst.
    eapply open_typed.
    + apply (T_Descension _ _ _ _ Hb). now apply Sub_Equiv.
    + apply (T_Descension _ _ _ _ Ha). now apply Sub_Equiv, Eq_Sym.
  - exact (T_App _ _ _ _ _ _ (as_typed _ _ _ _ Hf) Ha).
  - eapply T_App; auto.
  - eapply T_App; eauto.
  - eapply T_Ascension; eauto.
Qed.

(** So does a step under binders. *)
Theorem reduce_preservation : forall G e e' T, has_type G e T -> reduce e e' -> has_type G e' T.
Proof.
  intros G e e' T H. revert e'.
  induction H; intros e' R; [inversion R; subst..|eauto using T_Descension];
    solve [eapply preservation; [|eassumption]; econstructor; eassumption | econstructor; eauto].
Qed.

(** The evaluator finds a step in every closed, typed expression that is not a value. *)
Lemma next_progress e T : has_type [] e T -> value e \/ exists e', next e = Some e'.
Proof.
  remember [] as G eqn:E.
  induction 1 as [G n T H| | |G f T A Hf IH| |G k f a A B Hf IH _ _|G e A T _ IH _|]; subst; auto using value.
  - now destruct n.
  - right. simpl. eauto.
  - right. destruct (IH eq_refl) as [V|[f' Hf']]; [destruct V|].
    + simpl. eauto.
    + destruct (lam_typed _ _ _ _ _ Hf) as (B & _ & HB). apply sub_alike in HB. inversion HB.
    + simpl. eauto.
    + cbn [next]. rewrite Hf'. destruct f; simpl; eauto.
  - right. destruct (IH eq_refl) as [V|[f' Hf']]; [destruct V|].
    + destruct (tylam_typed _ _ _ Hf) as (B' & _ & HB). apply sub_alike in HB. inversion HB.
    + simpl. eauto.
    + simpl. eauto.
    + cbn [next]. rewrite Hf'. destruct f; simpl; eauto.
  - destruct (IH eq_refl) as [V|[e' He']]; [auto using value|]. right. simpl. rewrite He'. simpl. eauto.
Qed.

(** A closed, typed expression is a value or takes a step. *)
Theorem progress : forall e T, has_type [] e T -> value e \/ exists e', e --> e'.
Proof. intros e T H. destruct (next_progress _ _ H) as [V|[e' E]]; eauto using next_steps. Qed.

Lemma many_preservation G e e' T : e -->* e' -> has_type G e T -> has_type G e' T.
Proof. induction 1; eauto using preservation. Qed.

(** δ steps can insert the morphisms of a compatible closed expression. However they are inserted, and however the
    result is evaluated, it keeps its type and never gets stuck. *)
Theorem soundness : forall e T, compatible [] e T ->
  (exists e', inserts [] e e' T /\ many (delta [] T) e e') /\
  (forall e' r, inserts [] e e' T -> e' -->* r -> has_type [] r T /\ ~ stuck r).
Proof.
  intros e T [e0 H0]. split; [eauto using inserts_delta|].
  intros e' r H steps. assert (typed : has_type [] r T) by eauto using many_preservation, inserts_typed.
  split; [assumption|]. intros [no_value no_step].
  destruct (progress _ _ typed) as [V|[r' St]]; [exact (no_value V)|exact (no_step _ St)].
Qed.

(** What the evaluator returns for a closed, typed expression is a value of that type. *)
Theorem evaluate_sound : forall fuel e v T,
  has_type [] e T -> evaluate fuel e = Some v -> e -->* v /\ value v /\ has_type [] v T.
Proof.
  intros fuel e v T H E. destruct (iterate_sound _ _ next_steps _ _ _ E) as [steps final].
  apply (many_preservation _ _ _ _ steps) in H. destruct (next_progress _ _ H) as [V|[v' E']]; [auto|congruence].
Qed.

(** Expressions without a type do get stuck. *)
Example stuck_without_type : stuck <| (λ "A" => #0) @"A" |>.
Proof. split; [inversion 1|]. intros e H. inversion H as [| | | | | | |? ? ? inner|]. inversion inner. Qed.

(** * Using the checker *)

(** Checks a closed expression, and normalises it with its morphisms inserted. *)
Definition run (e : tm) : option tm := match check [] e with Some (e', _) => normalise 1000 e' | None => None end.

Definition type_of (e : tm) : option ty := option_map snd (check [] e).

Lemma typed_by_check e T : check [] e = Some (e, T) -> has_type [] e T.
Proof. apply check_sound. Qed.

(** * Booleans

    The paper's [bb-true] and [bb-false] lack the bottom rung, without which they have no type. *)

Definition BB_Bool := <[ "Bool" ~ "BB-Bool" ~ (forall "a", "a" -> "a" -> "a") ]>.

Definition bb_true := <| (/\ "a", \ "t" : "a", \ "f" : "a", "t") as BB_Bool |>.
Definition bb_false := <| (/\ "a", \ "t" : "a", \ "f" : "a", "f") as BB_Bool |>.
Definition bb_if := <| /\ "a", \ "cond" : BB_Bool, \ "then" : "a", \ "else" : "a", "cond" @"a" "then" "else" |>.

Example bb_booleans_are_values : value bb_true /\ value bb_false.
Proof. repeat constructor. Qed.

Example bb_true_typed : has_type [] bb_true BB_Bool.
Proof. now apply typed_by_check. Qed.

Example bb_false_typed : has_type [] bb_false BB_Bool.
Proof. now apply typed_by_check. Qed.

Example bb_if_typed : has_type [] bb_if <[ forall "a", BB_Bool -> "a" -> "a" -> "a" ]>.
Proof. now apply typed_by_check. Qed.

Example bb_if_negates : run <| bb_if @BB_Bool bb_true bb_false bb_true |> = Some bb_false.
Proof. reflexivity. Qed.

Example bottom_rung_is_needed G T :
  ~ has_type G <| (/\ "a", \ "t" : "a", \ "f" : "a", "t") as "Bool" ~ "BB-Bool" |> T.
Proof.
  remember (As _ _) as e eqn:E. induction 1 as [| | | | | |G e A T He _ HT|]; try discriminate E; auto.
  injection E as -> ->. destruct (tylam_typed _ _ _ He) as (B & _ & HB).
  apply sub_erase in HT. apply sub_erase in HB. rewrite <- HT in HB. discriminate HB.
Qed.

(** * Numerals *)

Definition Church := <[ forall "a", ("a" -> "a") -> "a" -> "a" ]>.
Definition BB_Nat := <[ "Nat" ~ "BB-Nat" ~ Church ]>.

(** The numeral whose body, in terms of ["s"] and ["z"], is given. *)
Definition church (body : tm) := <| /\ "a", \ "s" : ("a" -> "a"), \ "z" : "a", body |>.

Definition bb_zero := As (church "z") BB_Nat.
Definition bb_one := As (church <| "s" "z" |>) BB_Nat.
Definition bb_two := As (church <| "s" ("s" "z") |>) BB_Nat.
Definition bb_succ := named_lam Function "n" BB_Nat (As (church <| "s" ("n" @"a" "s" "z") |>) BB_Nat).
Definition bb_add := <| \ "m" : BB_Nat, \ "n" : BB_Nat, "m" @BB_Nat bb_succ "n" |>.

Example bb_succ_one_typed : has_type [] <| bb_succ bb_one |> BB_Nat.
Proof. now apply typed_by_check. Qed.

Example bb_succ_one_is_two : many reduce <| bb_succ bb_one |> bb_two.
Proof. now apply (normalise_sound 10). Qed.

(** That takes steps under binders. The paper's own steps end at another value. *)
Example bb_succ_one_stops_early : exists v, evaluate 10 <| bb_succ bb_one |> = Some v /\ v <> bb_two.
Proof. eexists. split; [reflexivity|discriminate]. Qed.

(** ** The successor of a boolean

    No morphism is in the empty scope, so there the System F types must fit. *)

Lemma closed_erased e e' T : inserts [] e e' T ->
  match e with
  | As _ U => erase T = erase U
  | Lam k A _ => exists B, erase T = TArrow k (erase A) B
  | App f a => exists f' a' k A B, inserts [] f f' (TArrow k A B) /\ inserts [] a a' A
  | _ => True
  end.
Proof.
  remember [] as G eqn:E. induction 1 as [| | | | | | | |G e e' h A B _ _ Hh|G e e' A T _ IH HT]; subst; simpl; eauto 8.
  - destruct (no_morphism _ _ _ Hh).
  - rewrite <- (sub_erase _ _ HT). exact (IH eq_refl).
Qed.

Example bb_succ_false_incompatible T : ~ compatible [] <| bb_succ bb_false |> T.
Proof.
  intros [e' H]. destruct (closed_erased _ _ _ H) as (f' & a' & k & A & B & Hf & Ha).
  destruct (closed_erased _ _ _ Hf) as [B' Ef]. apply closed_erased in Ha.
  change (erase A = erase BB_Bool) in Ha. cbn [erase] in Ef. rewrite Ha in Ef. discriminate Ef.
Qed.

Example bb_succ_false_untyped T : ~ has_type [] <| bb_succ bb_false |> T.
Proof. intros H. eapply bb_succ_false_incompatible, typed_compatible, H. Qed.

(** The paper also calls it stuck. It is not: the fault lies under a binder, where evaluation does not look. *)
Example bb_succ_false_not_stuck : exists v, <| bb_succ bb_false |> --> v /\ value v.
Proof. eexists. split; [apply E_AppLam|repeat constructor]. Qed.

(** * Pairs *)

Definition Pair_ab := <[ <"Pair" "a" "b"> ~ <"BB-Pair" "a" "b"> ~ (forall "r", ("a" -> "b" -> "r") -> "r") ]>.

Definition bb_pair :=
  <| /\ "a", /\ "b", \ "x" : "a", \ "y" : "b",
     (/\ "r", \ "s" : ("a" -> "b" -> "r"), "s" "x" "y") as Pair_ab |>.
Definition bb_first := <| /\ "a", /\ "b", \ "p" : Pair_ab, "p" @"a" (\ "x" : "a", \ "y" : "b", "x") |>.
Definition bb_second := <| /\ "a", /\ "b", \ "p" : Pair_ab, "p" @"b" (\ "x" : "a", \ "y" : "b", "y") |>.

Example bb_pair_typed : has_type [] bb_pair <[ forall "a", forall "b", "a" -> "b" -> Pair_ab ]>.
Proof. now apply typed_by_check. Qed.

Definition one_and_true := <| bb_pair @BB_Nat @BB_Bool bb_one bb_true |>.

Example bb_first_of_pair : run <| bb_first @BB_Nat @BB_Bool one_and_true |> = Some bb_one.
Proof. reflexivity. Qed.

Example bb_second_of_pair : run <| bb_second @BB_Nat @BB_Bool one_and_true |> = Some bb_true.
Proof. reflexivity. Qed.

(** * Lists

    The paper only announces them. A list is its own fold. *)

Definition List_a := <[ <"List" "a"> ~ <"BB-List" "a"> ~ (forall "r", ("a" -> "r" -> "r") -> "r" -> "r") ]>.

Definition bb_nil := <| /\ "a", (/\ "r", \ "c" : ("a" -> "r" -> "r"), \ "n" : "r", "n") as List_a |>.
Definition bb_cons :=
  <| /\ "a", \ "x" : "a", \ "l" : List_a,
     (/\ "r", \ "c" : ("a" -> "r" -> "r"), \ "n" : "r", "c" "x" ("l" @"r" "c" "n")) as List_a |>.
Definition bb_length := <| /\ "a", \ "l" : List_a, "l" @BB_Nat (\ "x" : "a", bb_succ) bb_zero |>.

Example bb_cons_typed : has_type [] bb_cons <[ forall "a", "a" -> List_a -> List_a ]>.
Proof. now apply typed_by_check. Qed.

Example bb_length_of_two :
  run <| bb_length @BB_Bool (bb_cons @BB_Bool bb_true (bb_cons @BB_Bool bb_false (bb_nil @BB_Bool))) |> = Some bb_two.
Proof. reflexivity. Qed.

(** * Changing the representation

    Two more representations of truth values: with the branches swapped, and as zero or one. *)

Definition Swapped_Bool := <[ "Bool" ~ "Swapped" ~ (forall "a", "a" -> "a" -> "a") ]>.
Definition Bit := <[ "Bool" ~ BB_Nat ]>.

Definition swapped_true := <| (/\ "a", \ "f" : "a", \ "t" : "a", "t") as Swapped_Bool |>.

Definition unswap := <| \ "b" : Swapped_Bool ~> "b" @BB_Bool bb_false bb_true |>.
Definition as_bit := <| \ "b" : BB_Bool ~> "b" @BB_Nat bb_one bb_zero as Bit |>.

Definition with_morphisms (e : tm) := <| let "unswap" := unswap in let "as_bit" := as_bit in e |>.

(** The bottom rungs agree, so System F would accept this and take the wrong branch. *)
Definition choose := <| bb_if @BB_Nat swapped_true bb_one bb_two |>.

Example choose_needs_a_morphism : check [] choose = None.
Proof. reflexivity. Qed.

Example choose_gets_a_morphism :
  check [] (with_morphisms choose)
  = Some (with_morphisms <| bb_if @BB_Nat ("unswap" swapped_true) bb_one bb_two |>, BB_Nat).
Proof. reflexivity. Qed.

Example choose_takes_the_right_branch : run (with_morphisms choose) = Some bb_one.
Proof. reflexivity. Qed.

Example to_inserts_a_chain :
  check [] (with_morphisms <| swapped_true to Bit |>)
  = Some (with_morphisms <| "as_bit" ("unswap" swapped_true) as Bit |>, Bit).
Proof. reflexivity. Qed.

(** The paper's change of radix. The checker chooses the type arguments of the morphism. *)
Definition Digits (radix : ty) := <[ "Nat" ~ <"PosInt" radix> ~ <"Seq" <"Digit" radix> ~ "Char"> ]>.
Definition change_radix := named_all "from" (named_all "to" (TArrow Morphism (Digits "from") (Digits "to"))).

Example radix_is_chosen :
  check [Digits "10"; change_radix] (To (Var 0) (Digits "16"))
  = Some (As <| #1 @"10" @"16" #0 |> (Digits "16"), Digits "16").
Proof. reflexivity. Qed.
