(** Small tactics that are written in Ltac rather than built in. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Specif.

(** * Contradictions *)

(** [contradict H] swaps the goal with [H], negating both: a negated hypothesis [~ A] leaves [A] to prove, and
    a negated goal [~ B] leaves [H : B] to use. *)
Ltac contradict H :=
  let swap_negated_goal finish :=
    (let G := fresh in intro G; finish I; clear H; rename G into H) in
  let use_negation _ := (apply H) in
  let refute _ := (generalize H; match goal with |- ?A -> False => change (~ A) end) in
  let T := type of H in
  lazymatch T with
  | ~ _ =>
      lazymatch goal with
      | |- ~ _ => swap_negated_goal use_negation
      | |- _ -> False => swap_negated_goal use_negation
      | |- _ => exfalso; apply H; clear H
      end
  | _ -> False =>
      lazymatch goal with
      | |- ~ _ => swap_negated_goal use_negation
      | |- _ -> False => swap_negated_goal use_negation
      | |- _ => exfalso; apply H; clear H
      end
  | _ =>
      lazymatch goal with
      | |- ~ _ => swap_negated_goal refute
      | |- _ -> False => swap_negated_goal refute
      | |- _ => exfalso; revert H; change (~ T)
      end
  end.

(** Replaces the goal by the negation of what [H] proves. *)
Ltac absurd_hyp H := let T := type of H in absurd T; [|exact H].

(** Closes the goal from [H : A] and a lemma [G] that concludes [~ A]. *)
Ltac false_hyp H G := let T := type of H in absurd T; [apply G|assumption].

(** * Case analysis *)

(** Case analysis on [x] that keeps an equation saying which case this is. *)
Ltac case_eq x := generalize (eq_refl x); pattern x at -1; case x.

(** Uses an equation between constructors, whether they differ or agree. *)
Ltac destr_eq H := first [discriminate H | try (injection H as H)].

(** Case analysis on every variable of type [t]. *)
Ltac destruct_all t := repeat match goal with x : t |- _ => destruct x end.

Tactic Notation "destruct_with_eqn" constr(x) := destruct x eqn:?.
Tactic Notation "destruct_with_eqn" ":" ident(H) constr(x) := destruct x eqn:H.

(** * Rewriting and applying *)

Tactic Notation "rewrite_all" constr(eq) := repeat rewrite eq in *.
Tactic Notation "rewrite_all" "<-" constr(eq) := repeat rewrite <- eq in *.

(** States the goal, up to computation, for the reader's benefit. *)
Ltac now_show c := change c.

(** * Testing tactics *)

(** Succeed, leaving the goal as it is, if [tac] would fail or would succeed. *)
Ltac assert_fails tac := tryif once tac then gfail 0 tac "succeeds" else idtac.
Ltac assert_succeeds tac := tryif assert_fails tac then gfail 0 tac "fails" else idtac.
Tactic Notation "assert_fails" tactic3(tac) := assert_fails tac.
Tactic Notation "assert_succeeds" tactic3(tac) := assert_succeeds tac.

(** * Decisions whose outcome is known *)

Lemma decide_left [C : Prop] (decide : {C} + {~ C}) :
  C -> forall P : {C} + {~ C} -> Prop, (forall H : C, P (left H)) -> P decide.
Proof. intros c P H. destruct decide as [yes|no]; [apply H|destruct (no c)]. Qed.

Lemma decide_right [C : Prop] (decide : {C} + {~ C}) :
  ~ C -> forall P : {C} + {~ C} -> Prop, (forall H : ~ C, P (right H)) -> P decide.
Proof. intros nc P H. destruct decide as [yes|no]; [destruct (nc yes)|apply H]. Qed.

(** What a plain [intuition] tries on the goals that it leaves. A file may replace it, with [::=]. *)
Ltac intuition_solver := auto with *.
