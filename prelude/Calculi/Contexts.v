(** Contexts for the languages whose rules run: lists of named entries, and the two ways to consult them. *)

Require Export String List.
Export ListNotations.
Open Scope string_scope.
Open Scope list_scope.

(** The first entry for a name hides the later ones. *)
Fixpoint lookup {A} (entries : list (string * A)) (x : string) : option A :=
  match entries with
  | [] => None
  | (y, a) :: rest => if String.eqb x y then Some a else lookup rest x
  end.

(** An overloaded name has all its entries. *)
Fixpoint meanings {A} (entries : list (string * A)) (x : string) : list A :=
  match entries with
  | [] => []
  | (y, a) :: rest => if String.eqb x y then a :: meanings rest x else meanings rest x
  end.

(** The search tries the elements from left to right. *)
Inductive one_of {A} (a : A) : list A -> Prop :=
| Here rest : one_of a (a :: rest)
| Later b rest : one_of a rest -> one_of a (b :: rest).

(** Whether no name has two entries. *)
Fixpoint distinct {A} (entries : list (string * A)) : bool :=
  match entries with
  | [] => true
  | (x, _) :: rest => match lookup rest x with Some _ => false | None => distinct rest end
  end.
