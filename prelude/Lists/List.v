(** Lists: their functions, predicates and properties. The proofs are in [Lists/Parts], one file for each
    subject. The bracket notations come with [Import ListNotations]. *)

Require Coq.Lists.Parts.ListBasics.
Require Coq.Lists.Parts.ListTraversals.
Require Coq.Lists.Parts.ListPredicates.
Require Coq.Lists.Parts.ListNumeric.
Open Scope list_scope.

Module ListNotations.
  Notation "[ ]" := nil (format "[ ]") : list_scope.
  Notation "[ x ]" := (cons x nil) : list_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons x (cons y .. (cons z nil) ..))
    (format "[ '[' x ;  '/' y ;  '/' .. ;  '/' z ']' ]") : list_scope.
End ListNotations.

Include Coq.Lists.Parts.ListBasics.
Include Coq.Lists.Parts.ListTraversals.
Include Coq.Lists.Parts.ListPredicates.
Include Coq.Lists.Parts.ListNumeric.

(** * Hints *)

#[global] Hint Resolve app_assoc app_assoc_reverse app_comm_cons app_cons_not_nil : datatypes.
#[global] Hint Immediate app_eq_nil : datatypes.
#[global] Hint Resolve app_eq_unit app_inj_tail app_nil_end nil_cons : datatypes.
#[global] Hint Resolve in_eq in_cons in_inv in_nil in_app_or in_or_app : datatypes.
#[global] Hint Resolve lel_refl lel_cons_cons lel_cons lel_nil : datatypes.
#[global] Hint Resolve incl_refl incl_tl incl_tran incl_appl incl_appr incl_cons incl_app incl_map :
  datatypes.

#[global] Hint Rewrite rev_involutive rev_unit map_nth map_length seq_length app_length rev_length app_nil_r :
  list.

Ltac simpl_list := autorewrite with list.
Ltac ssimpl_list := autorewrite with list using simpl.

(** * The basic list constants, so that [List.length] and the like can be written *)

Notation list := list (only parsing).
Notation list_rect := list_rect (only parsing).
Notation list_rec := list_rec (only parsing).
Notation list_ind := list_ind (only parsing).
Notation nil := nil (only parsing).
Notation cons := cons (only parsing).
Notation length := length (only parsing).
Notation app := app (only parsing).

(** * Old names *)

Notation tail := tl (only parsing).
Notation head := hd_error (only parsing).
Notation head_nil := hd_error_nil (only parsing).
Notation head_cons := hd_error_cons (only parsing).
Notation ass_app := app_assoc (only parsing).
Notation app_ass := app_assoc_reverse (only parsing).
Notation In_split := in_split (only parsing).
Notation In_rev := in_rev (only parsing).
Notation In_dec := in_dec (only parsing).
Notation distr_rev := rev_app_distr (only parsing).
Notation rev_acc := rev_append (only parsing).
Notation rev_acc_rev := rev_append_rev (only parsing).
Notation AllS := Forall (only parsing).

(** * The names of Rocq 9 *)

Notation length_app := app_length (only parsing).
Notation length_rev := rev_length (only parsing).
Notation length_map := map_length (only parsing).
Notation length_seq := seq_length (only parsing).
Notation length_firstn := firstn_length (only parsing).
Notation length_skipn := skipn_length (only parsing).
Notation length_combine := combine_length (only parsing).
Notation length_prod := prod_length (only parsing).
Notation length_fst_split := split_length_l (only parsing).
Notation length_snd_split := split_length_r (only parsing).
Notation fold_left_S_0 := fold_left_length (only parsing).
