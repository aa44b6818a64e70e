(** Small tactics for tidying a goal, as used on the obligations of [Program] definitions. *)

(** * Looking at the goal *)

Ltac show_goal := match goal with |- ?T => idtac T end.
Ltac show_hyp id := let T := type of id in idtac id ":" T.
Ltac show_hyps := try match reverse goal with H : ?T |- _ => idtac H ":" T; fail end.
Ltac on_last_hyp tac := lazymatch goal with H : _ |- _ => tac H end.

(** * Taking hypotheses apart *)

Ltac destruct_one_pair :=
  match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : prod _ _ |- _ => destruct H
  end.
Ltac destruct_pairs := repeat destruct_one_pair.

Ltac destruct_one_ex :=
  let keep_name H := (let p := fresh "H" in destruct H as [H p]) in
  match goal with
  | H : ex _ |- _ => keep_name H
  | H : sig _ |- _ => keep_name H
  | H : sigT _ |- _ => let p := fresh "X" in destruct H as [H p]
  end.
Ltac destruct_exists := repeat destruct_one_ex.
Ltac destruct_conjs := repeat (destruct_one_pair || destruct_one_ex).

(** * Reverting and clearing *)

Ltac revert_last := match goal with H : _ |- _ => revert H end.
Ltac reverse := repeat revert_last.

Ltac clear_dup := match goal with H : ?T, K : ?T |- _ => clear K || clear H end.
Ltac clear_dups := repeat clear_dup.

(** * Equations *)

Ltac subst_no_fail := repeat match goal with H : ?x = ?y |- _ => subst x || subst y end.
Ltac discriminates :=
  match goal with
  | H : ?x <> ?x |- _ => elim H; reflexivity
  | _ => discriminate
  end.
Ltac inject H := progress (inversion H; subst_no_fail; clear_dups); clear H.
Ltac autoinjection tac := match goal with H : ?f _ = ?g _ |- _ => tac H end.
Ltac autoinjections := repeat (clear_dups; autoinjection inject).

(** * Applying *)

(** Refines the goal with [p] applied to as many holes as it takes. *)
Ltac rapply p :=
  first [ refine p | refine (p _) | refine (p _ _) | refine (p _ _ _) | refine (p _ _ _ _)
        | refine (p _ _ _ _ _) | refine (p _ _ _ _ _ _) | refine (p _ _ _ _ _ _ _)
        | refine (p _ _ _ _ _ _ _ _) | refine (p _ _ _ _ _ _ _ _ _) | refine (p _ _ _ _ _ _ _ _ _ _) ].

(** Closes a goal that mentions the elimination of a proof of [False]. *)
Ltac bang := match goal with |- context [False_rect _ ?p] => elim p end.

(** * The tactic for obligations *)

Create HintDb program.

(** Marks the type of the function being defined, in the obligations that mention it. *)
Definition fix_proto (A : Type) := A.

(** Runs [tac] on an application of [f] in the goal, with as many arguments as there are. *)
Ltac on_call f tac :=
  let rec longest call := first [match goal with |- context [call ?x] => longest (call x) end | tac call] in
  match goal with |- context [f ?x] => longest (f x) end.

Ltac destruct_call f := on_call f ltac:(fun call => destruct call).

Ltac destruct_rec_calls :=
  match goal with f : fix_proto _ |- _ => destruct_call f; try clear f end.
Ltac destruct_all_rec_calls := repeat destruct_rec_calls; unfold fix_proto in *.

Ltac program_simplify :=
  simpl; intros; destruct_all_rec_calls; repeat (destruct_conjs; simpl proj1_sig in * );
  subst_no_fail; autoinjections; try discriminates;
  try (solve [red; intros; destruct_conjs; autoinjections; discriminates]).

Ltac program_solve_wf :=
  match goal with
  | |- well_founded _ => auto with *
  | |- ?T => match type of T with Prop => auto end
  end.

Ltac program_simpl := program_simplify; try typeclasses eauto 10 with program; try program_solve_wf.

Obligation Tactic := program_simpl.
