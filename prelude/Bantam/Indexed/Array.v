(** Arrays with a lower and an upper bound, both integers. Access makes no test, but takes linear time. *)

Require Import Coq.Lists.List.
Require Import Coq.ZArith.BinInt.
Require Import Coq.Bantam.Indexed.Vec.
Import ListNotations.
Local Open Scope bool_scope.
Local Open Scope Z_scope.

Inductive array (A : Type) (lower upper : Z) : Type := Array (cells : vec A (Z.to_nat (upper - lower + 1))).
Arguments Array {A lower upper} cells.

Definition array_make {A} (lower upper : Z) (x : A) : array A lower upper := Array (vfill _ x).

Definition array_get {A lower upper} (a : array A lower upper) (i : Z) {_ : lower <= i <= upper} : A :=
  let 'Array cells := a in vget cells (Z.to_nat (i - lower)).

Definition array_put {A lower upper} (a : array A lower upper) (i : Z) {_ : lower <= i <= upper} (x : A)
    : array A lower upper :=
  let 'Array cells := a in Array (vput cells (Z.to_nat (i - lower)) x).

Definition around_zero : array Z (-2) 2 := array_put (array_put (array_make (-2) 2 0) (-1) 7) 2 5.

Example array_get_runs : array_get around_zero (-1) = 7.
Proof. reflexivity. Qed.
Fail Definition refused := array_get around_zero (-3).

(** The only test is the one that ends the loop. *)
Fixpoint array_fold_from {A B lower upper} (f : B -> A -> B) (so_far : B) (a : array A lower upper) (i : Z)
    {_ : lower <= i} {measure (Z.to_nat (upper + 1 - i))} : B :=
  if upper <? i then so_far else array_fold_from f (f so_far (array_get a i)) a (i + 1).

Definition array_fold {A B lower upper} (f : B -> A -> B) (start : B) (a : array A lower upper) : B :=
  array_fold_from f start a lower.

Example array_fold_runs : array_fold (fun seen x => x :: seen) [] around_zero = [5; 0; 0; 7; 0].
Proof. reflexivity. Qed.

(** * Bounds that are known only at run time *)

Inductive dynamic (A : Type) : Type := Dynamic {lower upper} (a : array A lower upper).
Arguments Dynamic {A lower upper} a.

Definition dynamic_get {A} (d : dynamic A) (i : Z) : option A :=
  let '@Dynamic _ lower upper a := d in
  if (lower <=? i) && (i <=? upper) then Some (array_get a i) else None.

Definition dynamic_put {A} (d : dynamic A) (i : Z) (x : A) : option (dynamic A) :=
  let '@Dynamic _ lower upper a := d in
  if (i <? lower) || (upper <? i) then None else Some (Dynamic (array_put a i x)).

Definition dynamic_fold {A B} (f : B -> A -> B) (start : B) (d : dynamic A) : B :=
  let 'Dynamic a := d in array_fold f start a.

Example dynamic_get_runs : map (dynamic_get (Dynamic around_zero)) [2; 3] = [Some 5; None].
Proof. reflexivity. Qed.
Example dynamic_put_runs : option_map (dynamic_fold Z.add 0) (dynamic_put (Dynamic around_zero) 0 30) = Some 42.
Proof. reflexivity. Qed.
