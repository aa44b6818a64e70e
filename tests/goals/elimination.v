(* case, elim, case_eq, decompose and fix, which leave the introductions to the user. *)

Goal forall n : nat, n > 0 -> n - n = 0.
Proof.
  intros n H.
  elim n.
  - reflexivity.
  - intros k IH.
    exact IH.
Qed.

Goal forall (n : nat) (o : option nat), n = n /\ o = o.
Proof.
  intros n o.
  split.
  - case n.
    + reflexivity.
    + elim n using nat_ind.
      all: reflexivity.
  - case_eq o.
    all: reflexivity.
Qed.

Goal forall P : nat -> Prop, (forall n, P n \/ False) -> P 1 /\ P 2 /\ P 3 /\ P 4.
Proof.
  intros P H.
  repeat split.
  - case H with 1.
    all: tauto.
  - elim H with (n := 2).
    all: tauto.
  - ecase H.
    + intro p; exact p.
    + tauto.
  - eelim H.
    + intro p; exact p.
    + tauto.
Qed.

Goal forall n : nat, n = n.
Proof.
  simple induction n.
  - reflexivity.
  - simple destruct n0.
    all: reflexivity.
Qed.

Goal False -> 0 = 1 /\ 0 = 2.
Proof.
  intro wrong.
  split.
  - elimtype False.
    exact wrong.
  - casetype False.
    exact wrong.
Qed.

Goal forall A B C : Prop, A /\ B \/ C -> True.
Proof.
  intros A B C H.
  decompose [or] H.
  - decompose [and] H0.
    exact I.
  - exact I.
Qed.

Goal forall A : Prop, (exists n, n > 0) -> A \/ A -> A.
Proof.
  intros A H K.
  decompose record H.
  decompose sum K.
  all: assumption.
Qed.

Goal forall (b : bool) (n : nat), n * 0 = 0.
Proof.
  Fail fix self 3.
  fix self 2.
  intros b [| k].
  - reflexivity.
  - exact (self b k).
Qed.
