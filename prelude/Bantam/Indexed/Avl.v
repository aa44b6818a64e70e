(** AVL trees, indexed by height. A tree that is out of balance has no type. *)

Require Import Coq.Lists.List.
Require Import Coq.Arith.PeanoNat.
Import ListNotations.

(** How the heights of two subtrees compare, and the greater one. *)
Inductive balance : nat -> nat -> nat -> Set :=
| Leftward {h} : balance (h + 1) h (h + 1)
| Level {h} : balance h h h
| Rightward {h} : balance h (h + 1) (h + 1).

Inductive avl : nat -> Set :=
| Tip : avl 0
| Node {a b h} (l : avl a) (key : nat) (r : avl b) (tilt : balance a b h) : avl (h + 1).

(** What an insertion makes of a tree of height [h]. The tag tells the parent whether to rebalance. *)
Inductive growth (h : nat) : Set := Kept (t : avl h) | Grown (t : avl (h + 1)).
Arguments Kept {h} t.
Arguments Grown {h} t.

(** Joins subtrees whose heights differ by two. The higher one is no [Tip], so that branch is left out. *)
Definition lift_left {h} (l : avl (h + 2)) (key : nat) (r : avl h) : growth (h + 2) :=
  match l with
  | Node outer k inner Leftward => Kept (Node outer k (Node inner key r Level) Level)
  | Node outer k inner Level => Grown (Node outer k (Node inner key r Leftward) Rightward)
  | Node outer k (Node a top b Leftward) Rightward =>
      Kept (Node (Node outer k a Level) top (Node b key r Rightward) Level)
  | Node outer k (Node a top b Level) Rightward => Kept (Node (Node outer k a Level) top (Node b key r Level) Level)
  | Node outer k (Node a top b Rightward) Rightward =>
      Kept (Node (Node outer k a Leftward) top (Node b key r Level) Level)
  end.

Definition lift_right {h} (l : avl h) (key : nat) (r : avl (h + 2)) : growth (h + 2) :=
  match r with
  | Node inner k outer Rightward => Kept (Node (Node l key inner Level) k outer Level)
  | Node inner k outer Level => Grown (Node (Node l key inner Rightward) k outer Leftward)
  | Node (Node a top b Leftward) k outer Leftward =>
      Kept (Node (Node l key a Level) top (Node b k outer Rightward) Level)
  | Node (Node a top b Level) k outer Leftward => Kept (Node (Node l key a Level) top (Node b k outer Level) Level)
  | Node (Node a top b Rightward) k outer Leftward =>
      Kept (Node (Node l key a Leftward) top (Node b k outer Level) Level)
  end.

Fixpoint avl_insert {h} (x : nat) (t : avl h) : growth h :=
  match t with
  | Tip => Grown (Node Tip x Tip Level)
  | Node l key r tilt =>
      if x <? key then
        match avl_insert x l, tilt with
        | Kept l', _ => Kept (Node l' key r tilt)
        | Grown l', Leftward => lift_left l' key r
        | Grown l', Level => Grown (Node l' key r Leftward)
        | Grown l', Rightward => Kept (Node l' key r Level)
        end
      else
        match avl_insert x r, tilt with
        | Kept r', _ => Kept (Node l key r' tilt)
        | Grown r', Leftward => Kept (Node l key r' Level)
        | Grown r', Level => Grown (Node l key r' Rightward)
        | Grown r', Rightward => lift_right l key r'
        end
  end.

(** A tree of any height. *)
Definition avl_set := {h & avl h}.

Definition avl_add (s : avl_set) (x : nat) : avl_set :=
  match avl_insert x (projT2 s) with Kept t => existT avl _ t | Grown t => existT avl _ t end.

Fixpoint avl_keys {h} (t : avl h) : list nat :=
  match t with Tip => [] | Node l key r _ => avl_keys l ++ key :: avl_keys r end.

Example avl_insert_runs :
  let s := fold_left avl_add [1; 2; 3; 9; 8; 7; 4; 6; 5] (existT avl 0 Tip) in
  (projT1 s, avl_keys (projT2 s)) = (4, [1; 2; 3; 4; 5; 6; 7; 8; 9]).
Proof. reflexivity. Qed.
Fail Definition refused := Node Tip 1 (Node Tip 2 (Node Tip 3 Tip Level) Rightward) Rightward.
