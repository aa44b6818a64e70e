(** * Programming with holes

    Write what you know, and a [?] for the rest. A hole is shown with its type and the variables that it may use. *)
Require Import List. Import ListNotations.
Fixpoint total (l : list nat) : nat := ?.

(** [:split] writes the [match]. *)
:split l

(** Holes have names, and are filled in any order. A fill may have holes of its own. *)
:fill ?cons n + ?rest
:term

(** A call that would loop is refused at once, and the hole stays open. *)
:fill ?rest total l
:fill ?rest total l'
:fill 0
Defined.
Compute total [20; 22].

(** * Types that write the program

    A vector is a list whose type tells its length. *)
Inductive vec (A : Type) : nat -> Type :=
  | vnil : vec A 0
  | vcons n (x : A) (xs : vec A n) : vec A (S n).
Arguments vnil {A}. Arguments vcons {A n}.

(** A vector of length [S n] cannot be empty, so [:split] writes one branch only. *)
Definition head {A n} (v : vec A (S n)) : A := ?.
:split v

(** A hole is a goal, so tactics work on it too. *)
assumption.
Defined.

(** This type leaves so little freedom that a search finds the whole program. *)
Fixpoint vmap {A B n} (f : A -> B) (v : vec A n) : vec B n := ?.
:auto
Defined.
Compute vmap S (vcons 1 (vcons 2 vnil)).

(** [:save] would write this: plain Coq, with each fill in its place. *)
:script
