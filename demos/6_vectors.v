(** * Vectors, and arithmetic in types

    A vector has its length in its type. The library [Vec], a part of [Indexed], declares them. *)
Require Import Vec Arith.
Print vec.
Definition three := 1 ::: 2 ::: 3 ::: vnil.
Check three.

(** Appending the empty vector gives length [n + 0], which does not compute to [n]. Coq stops here. bantam proves the
    equation, and inserts a cast. *)
Definition same {A n} (v : vec A n) : vec A n := vappend v vnil.
Print same.

(** The cast vanishes as soon as the lengths are numbers. *)
Compute same three.

(** An equation that is false comes with a counterexample. *)
Fail Definition twice {A n} (v : vec A n) : vec A (n + 2) := vappend v v.

(** * Bounds

    [vget] takes a proof that the position exists. Nobody writes it. *)
Check @vget.
Compute vget three 2.
Fail Definition fourth := vget three 3.

(** A test is a fact in its branch. This one is off by one. *)
Fail Definition get_or_zero (i : nat) : nat := if i <=? 3 then vget three i else 0.
Definition get_or_zero (i : nat) : nat := if i <? 3 then vget three i else 0.

(** * Measures

    Halving is not structural. With a measure, each call has to make it smaller, and the test shows that it does. *)
Fixpoint digits (n : nat) {measure n} : nat := if n <? 2 then 1 else S (digits (n / 2)).
Compute digits 100.

(** * Proofs

    Goals show a cast as [cast], and [uncast] removes it. *)
Lemma same_maximum n (v : vec nat n) : vfold max 0 (same v) = vfold max 0 (vappend v vnil).
Proof.
  unfold same.
  uncast.
  reflexivity.
Qed.

(** All of it is made of ordinary terms, which the kernel checks. *)
Print Assumptions same_maximum.
