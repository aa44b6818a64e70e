(** [setoid_replace], and the relation that it takes when none is named. *)

Require Import Coq.Relations.Relation_Definitions.
Require Import Coq.Classes.RelationClasses.
Require Coq.Classes.Morphisms.

Class DefaultRelation (A : Type) (R : relation A) : Prop := {}.
Arguments DefaultRelation [A] R.
Arguments Build_DefaultRelation [A] R.

Definition default_relation {A : Type} {R : relation A} {H : DefaultRelation R} : relation A := R.

#[global] Instance equivalence_default {A : Type} {R : relation A} (H : Equivalence R) : DefaultRelation R | 4 :=
  Build_DefaultRelation R.

Local Ltac usual_for x :=
  let A := type of x in
  lazymatch constr:(@default_relation A _ _) with @default_relation _ ?R _ => R end.

(** Leaves the rewritten goal first, and then what [finish] leaves of [R x y]. *)
Local Ltac exchange R x y rewrite_with finish :=
  let E := fresh "E" in enough (E : R x y); [rewrite_with E; clear E | finish I].

Tactic Notation "setoid_replace" constr(x) "with" constr(y) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "by" tactic3(finish) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "at" int_or_var_list(places) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E at places) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "at" int_or_var_list(places) "by" tactic3(finish) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E at places) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "in" hyp(H) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E in H) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "in" hyp(H) "by" tactic3(finish) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E in H) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "in" hyp(H) "at" int_or_var_list(places) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E in H at places) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "in" hyp(H) "at" int_or_var_list(places) "by" tactic3(finish) :=
  let R := usual_for x in exchange R x y ltac:(fun E => rewrite E in H at places) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "using" "relation" constr(R) :=
  exchange R x y ltac:(fun E => rewrite E) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "using" "relation" constr(R) "by" tactic3(finish) :=
  exchange R x y ltac:(fun E => rewrite E) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "using" "relation" constr(R) "at" int_or_var_list(places) :=
  exchange R x y ltac:(fun E => rewrite E at places) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "using" "relation" constr(R) "at" int_or_var_list(places) "by" tactic3(finish) :=
  exchange R x y ltac:(fun E => rewrite E at places) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y) "using" "relation" constr(R) "in" hyp(H) :=
  exchange R x y ltac:(fun E => rewrite E in H) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "using" "relation" constr(R) "in" hyp(H) "by" tactic3(finish) :=
  exchange R x y ltac:(fun E => rewrite E in H) ltac:(fun _ => finish).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "using" "relation" constr(R) "in" hyp(H) "at" int_or_var_list(places) :=
  exchange R x y ltac:(fun E => rewrite E in H at places) ltac:(fun _ => idtac).
Tactic Notation "setoid_replace" constr(x) "with" constr(y)
    "using" "relation" constr(R) "in" hyp(H) "at" int_or_var_list(places) "by" tactic3(finish) :=
  exchange R x y ltac:(fun E => rewrite E in H at places) ltac:(fun _ => finish).
