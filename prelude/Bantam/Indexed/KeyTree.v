(** Search trees whose keys lie strictly between two bounds. A tree that is out of order has no type. *)

Require Import Coq.Lists.List.
Require Import Coq.ZArith.BinInt.
Import ListNotations.
Local Open Scope Z_scope.

Inductive key_tree (low high : Z) : Set :=
| Gap {_ : low < high}
| Key (key : Z) (l : key_tree low key) (r : key_tree key high).
Arguments Gap {low high _}.
Arguments Key {low high} key l r.

(** The new bounds may be wider than the old ones, and have to hold the key. A key that is there is not added again. *)
Fixpoint widen {low high} low' high' {_ : low' <= low /\ high <= high'} (t : key_tree low high) : key_tree low' high' :=
  match t with
  | Gap => Gap
  | Key key l r => Key key (widen low' key l) (widen key high' r)
  end.

Fixpoint key_insert {low high} low' high' (x : Z) {_ : low' <= low /\ high <= high' /\ low' < x < high'}
    (t : key_tree low high) : key_tree low' high' :=
  match t with
  | Gap => Key x Gap Gap
  | Key key l r =>
      match x ?= key with
      | Lt => Key key (key_insert low' key x l) (widen key high' r)
      | Eq => widen low' high' t
      | Gt => Key key (widen low' key l) (key_insert key high' x r)
      end
  end.

Fixpoint keys {low high} (t : key_tree low high) : list Z :=
  match t with Gap => [] | Key key l r => keys l ++ key :: keys r end.

Definition digits : key_tree 0 10 := Key 5 (Key 2 Gap Gap) Gap.

Example key_insert_runs : keys (key_insert (-9) 10 (-4) (key_insert 0 10 5 (key_insert 0 10 7 digits))) = [-4; 2; 5; 7].
Proof. reflexivity. Qed.
Fail Definition out_of_order : key_tree 0 10 := Key 5 (Key 6 Gap Gap) Gap.
