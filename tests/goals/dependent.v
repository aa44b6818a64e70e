(* dependent destruction, dependent induction, dependent inversion and dependent rewrite. *)
Require Import Program.Equality.

Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons n : A -> vec A n -> vec A (S n).
Inductive even : nat -> Prop := even_0 : even 0 | even_SS n : even n -> even (S (S n)).

Goal forall v : vec bool 0, v = vnil bool.
Proof.
  intro v.
  dependent destruction v.
  reflexivity.
Qed.

Goal forall n (v : vec bool (S n)), exists x w, v = vcons bool n x w.
Proof.
  intros n v.
  dependent destruction v.
  do 2 eexists.
  reflexivity.
Qed.

Goal forall n, even (S (S n)) -> even n.
Proof.
  intros n H.
  dependent induction H.
  assumption.
Qed.

Goal forall n m, S n <= m -> 0 < m.
Proof.
  intros n m H.
  dependent induction H.
  - apply le_n_S, le_0_n.
  - constructor.
    assumption.
Qed.

Goal forall n m : nat, even n -> m = m.
Proof.
  intros n m H.
  dependent induction H generalizing m.
  all: reflexivity.
Qed.

Goal forall (P : forall n, even n -> Prop) (H : even 2), (forall e, P 2 (even_SS 0 e)) -> P 2 H.
Proof.
  intros P H all.
  dependent inversion_clear H as [| k smaller].
  apply all.
Qed.

Goal forall (P : forall n, even n -> Prop) (H : even 2), P 2 H -> P 2 H.
Proof.
  intros P H known.
  dependent inversion H.
Abort.

Goal forall (P : forall n, vec bool n -> Prop) n m v w, existT (vec bool) n v = existT (vec bool) m w -> P m w -> P n v.
Proof.
  intros P n m v w E H.
  dependent rewrite E.
  dependent rewrite <- E.
  dependent rewrite -> E.
  exact H.
Qed.
