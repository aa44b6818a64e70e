(* Rewriting with relations other than equality, and proofs that a function respects them. *)
Require Import Setoid Morphisms.

Goal forall A B C : Prop, (A <-> B) -> A /\ C -> ~ A \/ (C -> A).
Proof.
  intros A B C E H.
  rewrite E in H.
  rewrite E at 2.
  rewrite E.
  rewrite <- E in *.
  tauto.
Qed.

Goal forall P Q : nat -> Prop, (forall n, P n <-> Q n) -> (exists n, P n) -> (forall n, P n) -> exists n, P (S n).
Proof.
  intros P Q E H K.
  Fail rewrite E.
  setoid_rewrite E.
  setoid_rewrite E in H.
  setoid_rewrite <- E at 1.
  exists 0.
  apply K.
Qed.

Parameters (bag : Type) (same : bag -> bag -> Prop) (join : bag -> bag -> bag) (size : bag -> nat) (top : bag -> nat).
#[local] Declare Instance same_equivalence : Equivalence same.
#[local] Declare Instance join_proper : Proper (same ==> same ==> same) join.
#[local] Declare Instance size_proper : Proper (same ==> eq) size.

Goal forall a b c, same a b -> same b c -> same (join a a) (join c b).
Proof.
  intros a b c H K.
  rewrite H.
  symmetry.
  symmetry in K.
  transitivity (join b b).
  - rewrite K.
    reflexivity.
  - setoid_symmetry.
    setoid_transitivity (join b b).
    all: setoid_reflexivity.
Qed.

Goal forall a b, same a b -> top a = top b -> size a = 1 -> size (join a b) = size (join b b).
Proof.
  intros a b H tops one.
  Fail rewrite H in tops.
  setoid_replace a with b in one by exact H.
  setoid_replace a with b.
  - reflexivity.
  - exact H.
Qed.

Goal forall a b, same a b -> size a = size a.
Proof.
  intros a b H.
  setoid_replace a with b using relation same at 1.
Abort.

Goal forall a b c, same b a -> size (join a c) = size (join b c).
Proof.
  intros a b c H.
  f_equiv.
  f_equiv.
  symmetry.
  exact H.
Qed.

Goal Proper (same ==> eq) (fun a => size (join a a)).
Proof.
  solve_proper.
Qed.

Definition twice a := join a a.

Add Morphism twice with signature same ==> same as twice_morphism.
Proof.
  intros a b H.
  unfold twice.
  rewrite H.
  reflexivity.
Qed.
