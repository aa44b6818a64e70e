(** Trees indexed by their number of leaves, and by whether they are perfectly balanced. *)

Require Import Coq.Lists.List.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Bantam.Indexed.Vec.
Import ListNotations.
Local Open Scope bool_scope.

Inductive leaf_tree (A : Type) : nat -> bool -> Type :=
| Leaf (x : A) : leaf_tree A 1 true
| Branch {n m p q} (l : leaf_tree A n p) (r : leaf_tree A m q) : leaf_tree A (n + m) (p && q && (n =? m)).
Arguments Leaf {A} x.
Arguments Branch {A n m p q} l r.

Fixpoint leaves {A n p} (t : leaf_tree A n p) : vec A n :=
  match t with Leaf x => x ::: vnil | Branch l r => vappend (leaves l) (leaves r) end.

Fixpoint mirror {A n p} (t : leaf_tree A n p) : leaf_tree A n p :=
  match t with Leaf x => Leaf x | Branch l r => Branch (mirror r) (mirror l) end.

(** Two perfect trees of one size make a perfect tree. *)
Definition twin {A n} (l r : leaf_tree A n true) : leaf_tree A (2 * n) true := Branch l r.

Example mirror_runs : to_list (leaves (mirror (twin (twin (Leaf 1) (Leaf 2)) (twin (Leaf 3) (Leaf 4))))) = [4; 3; 2; 1].
Proof. reflexivity. Qed.
Fail Definition lopsided : leaf_tree nat 3 true := Branch (Leaf 1) (Branch (Leaf 2) (Leaf 3)).
