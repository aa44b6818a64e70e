(** Splitters and quicksort. A filter loses count of its elements; a splitter keeps those that fail the test too. *)

Require Import Coq.Lists.List.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Bantam.Indexed.Vec.
Import ListNotations.

Inductive halves (A : Type) (n : nat) : Type := Halves {a b} {_ : a + b = n} (yes : vec A a) (no : vec A b).
Arguments Halves {A n a b _} yes no.

Fixpoint vsplit {A n} (test : A -> bool) (v : vec A n) : halves A n :=
  match v with
  | vnil => Halves vnil vnil
  | x ::: xs =>
      let 'Halves yes no := vsplit test xs in
      if test x then Halves (x ::: yes) no else Halves yes (x ::: no)
  end.

(** The type says that no element is lost, and the measure that the recursion ends. *)
Fixpoint quicksort {n} (v : vec nat n) {measure n} : vec nat n :=
  match v with
  | vnil => vnil
  | pivot ::: rest =>
      let 'Halves small large := vsplit (fun x => x <=? pivot) rest in
      vappend (quicksort small) (pivot ::: quicksort large)
  end.

Example quicksort_runs : to_list (quicksort (of_list [6; 2; 9; 2; 4])) = [2; 2; 4; 6; 9].
Proof. reflexivity. Qed.

(** * Several splitters in a row

    Each one nests the result one level deeper, and the first index counts the levels. *)

Inductive nested (A : Type) : nat -> nat -> Type :=
| Whole {n} (v : vec A n) : nested A 0 n
| Fork {d a b} (yes : nested A d a) (no : nested A d b) : nested A (d + 1) (a + b).
Arguments Whole {A n} v.
Arguments Fork {A d a b} yes no.

Fixpoint nested_map {A B d n} (f : A -> B) (s : nested A d n) : nested B d n :=
  match s with
  | Whole v => Whole (vmap f v)
  | Fork yes no => Fork (nested_map f yes) (nested_map f no)
  end.

Fixpoint nested_split {A d n} (test : A -> bool) (s : nested A d n) : nested A (S d) n :=
  match s with
  | Whole v => let 'Halves yes no := vsplit test v in Fork (Whole yes) (Whole no)
  | Fork yes no => Fork (nested_split test yes) (nested_split test no)
  end.

Fixpoint groups {A d n} (s : nested A d n) : list (list A) :=
  match s with Whole v => [to_list v] | Fork yes no => groups yes ++ groups no end.

(** At depth 0 there is no fork. *)
Definition unsplit {A n} (s : nested A 0 n) : vec A n := match s with Whole v => v end.

Example nested_runs :
  groups (nested_map S (nested_split Nat.even (nested_split (Nat.leb 3) (Whole (of_list [1; 2; 3; 4; 5])))))
  = [[5]; [4; 6]; [3]; [2]].
Proof. reflexivity. Qed.
Example unsplit_runs : to_list (unsplit (nested_map S (Whole (of_list [1; 2])))) = [2; 3].
Proof. reflexivity. Qed.
Fail Definition refused := unsplit (nested_split Nat.even (Whole (of_list [1; 2]))).
