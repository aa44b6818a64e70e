(* apply on the conclusion: premises, bindings, conjunctions and unfolding. *)

Section Apply.
  Variables (R : nat -> nat -> Prop) (A B C : Prop).
  Hypothesis chain : forall x y z, R x y -> R y z -> R x z.
  Hypothesis step : forall x, R x (S x).

  Goal R 0 4.
  Proof.
    Fail apply chain.
    Fail apply step.
    Fail apply chain with (w := 1).
    apply chain with (y := 1).
    { apply step. }
    apply chain with 2.
    { simple apply step. }
    apply (chain _ 3).
    - apply step.
    - apply step with (x := 3).
  Qed.

  Goal R 0 2.
  Proof.
    apply chain with (1 := step 0).
    apply step.
  Qed.

  Goal R 0 3.
  Proof.
    eapply chain.
    - apply step.
    - simple eapply chain.
      + eapply step.
      + apply step.
  Qed.

  (* Each further lemma acts on the last premise of the one before. *)
  Goal (A -> B -> C) -> (A -> B) -> A -> C.
  Proof.
    intros both one a.
    apply both, one.
    - exact a.
    - exact a.
  Qed.

  Goal (A -> B /\ C) -> (A <-> B) -> B -> C.
  Proof.
    intros pair same b.
    apply pair.
    apply same.
    apply -> same.
    apply <- same.
    exact b.
  Qed.

  (* A negation is a product, and a product can be the conclusion. *)
  Goal ~ A -> (B -> C -> A) -> B -> ~ C.
  Proof.
    intros no rule b c.
    apply no.
    revert c.
    apply rule.
    assumption.
  Qed.

  Definition next x := R x (S x).

  Goal (forall x, next x) -> R 4 (2 + 3).
  Proof.
    intro all.
    apply all.
  Qed.
End Apply.

(* The predicate of an induction principle is found by abstraction. *)
Goal forall n, n * 0 = 0.
Proof.
  apply nat_ind.
  - reflexivity.
  - intros n IH.
    apply IH.
Qed.
