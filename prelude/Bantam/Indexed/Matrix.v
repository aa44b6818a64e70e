(** Matrices of numbers, as vectors of rows. *)

Require Import Coq.Lists.List.
Require Import Coq.Bantam.Indexed.Vec.
Import ListNotations.

Definition matrix (rows columns : nat) := vec (vec nat columns) rows.

Definition to_lists {r c} (a : matrix r c) : list (list nat) := to_list (vmap to_list a).

Definition wide : matrix 2 3 := of_list [1; 2; 3] ::: of_list [4; 5; 6] ::: vnil.

(** * Sum, transposition and product *)

Definition madd {r c} (a b : matrix r c) : matrix r c := vzip (vzip Nat.add) a b.

Example madd_runs : to_lists (madd wide wide) = [[2; 4; 6]; [8; 10; 12]].
Proof. reflexivity. Qed.

Fixpoint transpose {r c} (a : matrix r c) {struct c} : matrix c r :=
  match c with
  | 0 => vnil
  | S k => vmap (fun row => vhead row) a ::: transpose (c := k) (vmap (fun row => vtail row) a)
  end.

Example transpose_runs : to_lists (transpose wide) = [[1; 4]; [2; 5]; [3; 6]].
Proof. reflexivity. Qed.

(** Without the recursive call, the remaining columns are taken for rows. *)
Fail Definition half_transposed {r c} (a : matrix r c) : matrix c r :=
  match c with
  | 0 => vnil
  | S k => vmap (fun row => vhead row) a ::: vmap (fun row => vtail row) a
  end.

Definition mmult {r k c} (a : matrix r k) (b : matrix k c) : matrix r c :=
  let columns := transpose b in vmap (fun row => vmap (dot row) columns) a.

Example mmult_runs : to_lists (mmult wide (transpose wide)) = [[14; 32]; [32; 77]].
Proof. reflexivity. Qed.
Fail Definition refused := mmult wide wide.
Fail Definition refused := madd wide (transpose wide).

(** * Lists of square matrices

    The constructor hides the size, so one list holds matrices of several sizes. *)

Inductive square : Set := Square {n} (a : matrix n n).

Fixpoint diagonal {n} (a : matrix n n) {struct n} : vec nat n :=
  match n with
  | 0 => vnil
  | S k => vhead (vhead a) ::: diagonal (n := k) (vmap (fun row => vtail row) (vtail a))
  end.

Definition traces (l : list square) : list nat := map (fun '(Square a) => vfold Nat.add 0 (diagonal a)) l.

Example traces_runs : traces [Square (mmult wide (transpose wide)); Square (vfill 3 (vfill 3 1))] = [91; 3].
Proof. reflexivity. Qed.
Fail Definition refused := Square wide.

(** * Chains of matrices that can be multiplied *)

Inductive chain (r : nat) : nat -> Set :=
| Only {c} (a : matrix r c) : chain r c
| Then {k c} (before : chain r k) (a : matrix k c) : chain r c.
Arguments Only {r c} a.
Arguments Then {r k c} before a.

Fixpoint product {r c} (factors : chain r c) : matrix r c :=
  match factors with Only a => a | Then before a => mmult (product before) a end.

Example product_runs :
  to_lists (product (Then (Then (Only (vfill 1 (vfill 2 1))) wide) (transpose wide))) = [[46; 109]].
Proof. reflexivity. Qed.
Fail Definition refused := Then (Only wide) wide.
