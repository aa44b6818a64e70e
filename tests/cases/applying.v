(* How `apply` and `auto` use a lemma. *)
Require Import Arith RelationClasses.

(* Where both directions of an equivalence fit, right to left comes first. *)
Goal forall k, 1 < S (S k).
  intros. apply Nat.lt_succ_r. Show.
Abort.

(* A hypothesis that is a lemma itself is used by its conclusion. *)
Goal forall P Q : nat -> Prop, (forall x, Q x -> P x) -> ~ P 1 -> False.
  intros P Q all refuted. apply refuted in all. Show.
Abort.

(* A premise that is a class stays a goal. *)
Goal Equivalence (@eq bool).
  split. Show.
Abort.

(* A witness is coerced to the type that the goal gives it. *)
Inductive boxed := box (n : nat).
Coercion box : nat >-> boxed.
Goal exists b : boxed, b = box 3.
  exists 3. reflexivity.
Qed.

(* An unknown may stay inside an older metavariable. *)
Inductive follows : nat -> nat -> Prop := next a b : a = b -> follows a (S b).
Goal exists r, follows 2 r.
  eexists. apply next. reflexivity.
Qed.

(* An unfolded function is still the function of the hypothesis. *)
Goal forall k, (forall j, j + 0 = k) -> 3 + 0 = k.
  intros k H. assert (forall m, m + 0 = k) by (intros; unfold Nat.add; auto). auto.
Qed.

(* An unknown predicate of an unknown value takes the goal's last argument. A known value is searched for. *)
Goal (forall (Q : nat -> Prop) n, n = 0 -> Q n) -> 1 <= 2.
  intros H. apply H. Show.
Abort.
Goal forall s : {n : nat | n = n}, proj1_sig s = proj1_sig s.
  intros s. apply proj2_sig.
Qed.
