(** * Metavariables

    A metavariable stands for a term that is not known yet. It lets a proof go on before a choice is made. *)
Theorem some_pair : exists a b : nat, a + b = 7 /\ b = S a /\ a = 3.

(** Instead of guessing the numbers, leave them open. They are listed under the goal. *)
eexists ?[a], ?[b].
split; [|split].

(** [reflexivity] makes two sides equal, and may choose a metavariable to do so. Every goal learns of the choice. *)
2: reflexivity.
2: reflexivity.
reflexivity.
Qed.

(** * Running a relation

    The rules of a relation can find its result. [sum l n] says that the numbers of [l] add up to [n]. *)
Require Import List. Import ListNotations.
Inductive sum : list nat -> nat -> Prop :=
  | sum_nil : sum [] 0
  | sum_cons x l n : sum l n -> sum (x :: l) (x + n).
Definition answer : {n | sum [20; 22] n}.
eexists ?[result].

(** Each rule reveals a little more of the result. *)
apply sum_cons.
apply sum_cons.
apply sum_nil.
Defined.
Compute proj1_sig answer.

(** * Holes that depend on holes

    A hole is a metavariable too, and the type of one may mention another. *)
Definition root : {n | n * n = 49} := exist _ ?number ?evidence.
:fill ?number 7
:fill eq_refl
Defined.
