(* The order of goals, and what stays in their contexts. *)
Require Import Setoid.

(* `case` puts a lemma's premises first, and `elim` puts them last. *)
Goal forall P Q R : Prop, (P -> Q \/ R) -> True.
  intros P Q R H. case H. Show. Undo. elim H. Show.
Abort.

(* `edestruct` keeps its lemma. *)
Goal forall P Q : Prop, (P -> Q /\ Q) -> P -> Q.
  intros P Q H p. edestruct H. exact p. clear H. assumption.
Qed.

(* Empty brackets ask for exactly one goal. *)
Goal True /\ True.
  Fail split; []. idtac; []. split; constructor.
Qed.

(* A metavariable may still use a variable that was generalized and introduced again. *)
Goal forall k : nat, exists m, m = k.
  intros k. eexists. generalize k. clear k. intros j. reflexivity.
Qed.

(* An unknown predicate does not swallow whatever hypothesis comes first. *)
Goal forall A : Prop, A -> exists Q : nat -> Prop, forall x, Q x.
  intros A a. eexists. intros x. Fail eassumption.
Abort.

(* A definition of a partial application is rewritten like that application. *)
Definition small := le 2.
Goal (forall n, 2 <= n <-> n > 1) -> forall k, small k -> k > 1.
  intros E k H. rewrite E in H. exact H.
Qed.

Goal forall proof : True, proof = I.
  intros proof. rewrite proof. reflexivity.
Qed.

(* Unfolding to find a binder computes the predicate away, and a witness is named after its variable. *)
Definition everywhere (P : nat -> Prop) := forall x, P x -> exists y, P y.
Goal everywhere (fun n => n = 0).
  intros x H. eexists. Show.
Abort.

(* A name for the result of a call stands for its constructor form. *)
Definition positive_part (g : nat -> nat) n := match g n with 0 => 1 | k => k + 1 end.
Print positive_part.

(* A notation that casts a function is shown until the goal is first reduced. *)
Definition property := nat -> Prop.
Notation "P & Q" := (fun n => (P : property) n /\ (Q : property) n) (at level 80).
Goal forall P Q : property, everywhere (P & Q).
  intros P Q. Show.
  unfold everywhere. Show.
Abort.
