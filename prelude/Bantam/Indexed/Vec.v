(** Vectors: lists that have their length in their type. *)

Require Import Coq.Lists.List.
Require Import Coq.Arith.PeanoNat.
Import ListNotations.

Inductive vec (A : Type) : nat -> Type :=
| vnil : vec A 0
| vcons {n} (x : A) (xs : vec A n) : vec A (S n).
Arguments vnil {A}.
Arguments vcons {A n} x xs.
Infix ":::" := vcons (at level 60, right associativity).

(** * From and to lists *)

Fixpoint of_list {A} (l : list A) : vec A (length l) :=
  match l with [] => vnil | x :: rest => x ::: of_list rest end.

Fixpoint vfold {A B n} (f : A -> B -> B) (last : B) (v : vec A n) : B :=
  match v with vnil => last | x ::: xs => f x (vfold f last xs) end.

Definition to_list {A n} (v : vec A n) : list A := vfold cons [] v.

Fixpoint vfill {A} (n : nat) (x : A) : vec A n :=
  match n with 0 => vnil | S k => x ::: vfill k x end.

Example vfill_runs : to_list (vfill 3 true) = [true; true; true].
Proof. reflexivity. Qed.

(** * Head and tail

    The guard [0 < n] rules out [vnil], and each caller has to meet it. *)

Definition vhead {A n} {_ : 0 < n} (v : vec A n) : A := match v with x ::: _ => x end.
Definition vtail {A n} {_ : 0 < n} (v : vec A n) : vec A (n - 1) := match v with _ ::: xs => xs end.

Example vhead_runs : vhead (vtail (of_list [4; 5; 6])) = 5.
Proof. reflexivity. Qed.
Fail Definition refused := vhead (vtail (of_list [4])).

(** * Mapping and joining *)

Fixpoint vmap {A B n} (f : A -> B) (v : vec A n) : vec B n :=
  match v with vnil => vnil | x ::: xs => f x ::: vmap f xs end.

Fixpoint vzip {A B C n} (f : A -> B -> C) (v : vec A n) (w : vec B n) : vec C n :=
  match v, w with
  | vnil, vnil => vnil
  | x ::: xs, y ::: ys => f x y ::: vzip f xs ys
  end.

Fixpoint vappend {A n m} (v : vec A n) (w : vec A m) : vec A (n + m) :=
  match v with vnil => w | x ::: xs => x ::: vappend xs w end.

Example vappend_runs : to_list (vappend (vmap S (of_list [0; 1])) (of_list [7])) = [1; 2; 7].
Proof. reflexivity. Qed.

(** Two generators give a product of lengths. *)
Fixpoint vconcat {A n m} (rows : vec (vec A m) n) : vec A (n * m) :=
  match rows with vnil => vnil | row ::: rest => vappend row (vconcat rest) end.

Definition vpairs {A B n m} (v : vec A n) (w : vec B m) : vec (A * B) (m * n) :=
  vconcat (vmap (fun x => vmap (pair x) w) v).

Example vpairs_runs : to_list (vpairs (of_list [1; 2]) (of_list [3; 4])) = [(1, 3); (1, 4); (2, 3); (2, 4)].
Proof. reflexivity. Qed.

(** * The scalar product *)

Definition dot {n} (v w : vec nat n) : nat := vfold Nat.add 0 (vzip Nat.mul v w).

Example dot_runs : dot (of_list [1; 2; 3]) (of_list [4; 0; 2]) = 10.
Proof. reflexivity. Qed.
Fail Definition refused := dot (of_list [1; 2; 3]) (of_list [4; 0]).

(** * Reversal

    The accumulator grows as the vector shrinks, so the recursive call has length [k + S m] where [S k + m] is due. *)

Fixpoint vreverse_onto {A n m} (v : vec A n) (done : vec A m) : vec A (n + m) :=
  match v with vnil => done | x ::: xs => vreverse_onto xs (x ::: done) end.

Definition vreverse {A n} (v : vec A n) : vec A n := vreverse_onto v vnil.

Example vreverse_runs : vreverse (of_list [1; 2; 3]) = of_list [3; 2; 1].
Proof. reflexivity. Qed.

(** * Access by position *)

Fixpoint vget {A n} (v : vec A n) (i : nat) {_ : i < n} {struct v} : A :=
  match v, i with
  | x ::: _, 0 => x
  | _ ::: xs, S j => vget xs j
  end.

Fixpoint vput {A n} (v : vec A n) (i : nat) {_ : i < n} (y : A) {struct v} : vec A n :=
  match v, i with
  | _ ::: xs, 0 => y ::: xs
  | x ::: xs, S j => x ::: vput xs j y
  end.

Example vput_runs : vget (vput (vfill 4 0) 2 9) 2 = 9.
Proof. reflexivity. Qed.
Fail Definition refused := vget (vfill 4 0) 4.

(** Where the position is not known in advance, a test supplies the bound. *)
Definition vlookup {A n} (v : vec A n) (i : nat) : option A := if i <? n then Some (vget v i) else None.

Example vlookup_runs : map (vlookup (of_list [8; 9])) [1; 2] = [Some 9; None].
Proof. reflexivity. Qed.
