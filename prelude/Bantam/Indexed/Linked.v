(** Linked lists held in two vectors, one of elements and one of links. No link can point outside. *)

Require Import Coq.Lists.List.
Require Import Coq.Bantam.Indexed.Vec.
Import ListNotations.

Inductive link (n : nat) : Set := To (i : nat) {_ : i < n}.
Arguments To {n} i {_}.

Inductive linked (A : Type) (n : nat) : Type := Linked (elements : vec A n) (links : vec (link n) n).
Arguments Linked {A n} elements links.

Fixpoint walk {A n} (l : linked A n) (from : link n) (steps : nat) : A :=
  match l, from, steps with
  | Linked elements _, To i, 0 => vget elements i
  | Linked _ links, To i, S fewer => walk l (vget links i) fewer
  end.

(** The list starts in cell 0, which exists if any position does. *)
Definition linked_get {A n} (l : linked A n) (i : nat) {_ : i < n} : A := walk l (To 0) i.

Definition shuffled : linked nat 3 := Linked (of_list [10; 30; 20]) (To 2 ::: To 0 ::: To 1 ::: vnil).

Example linked_get_runs : [linked_get shuffled 0; linked_get shuffled 1; linked_get shuffled 2] = [10; 20; 30].
Proof. reflexivity. Qed.
Fail Definition refused := Linked (of_list [10]) (To 1 ::: vnil).
