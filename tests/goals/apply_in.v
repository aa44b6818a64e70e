(* apply on a hypothesis: which premise is matched, and where the side conditions go. *)

Section Forward.
  Variables (P Q T : nat -> Prop) (A B : Prop).
  Hypothesis pq : forall n, P n -> Q (S n).
  Hypothesis qt : forall n, A -> Q n -> B -> T n.

  Goal A -> P 0 -> B -> T 1.
  Proof.
    intros a H b.
    Fail apply pq in a.
    apply pq in H.
    apply qt in H.
    - exact H.
    - exact a.
    - exact b.
  Qed.

  Goal A -> B -> P 0 -> T 1.
  Proof.
    intros a b H.
    apply pq, qt in H.
    all: assumption.
  Qed.

  Goal P 0 -> P 1 -> P 2 -> Q 3.
  Proof.
    intros H K L.
    apply pq in H, K.
    simple apply pq in L.
    exact L.
  Qed.

  Goal (forall n, P n -> exists k, Q k /\ k = n) -> P 3 -> P 4 -> Q 3.
  Proof.
    intros witness H K.
    apply witness in K as L.
    apply witness in H as (k & q & ->).
    exact q.
  Qed.

  Goal (forall n m, P n -> n <= m -> Q m) -> P 2 -> P 1 -> Q 2.
  Proof.
    intros up K H.
    Fail apply up in H.
    apply up with (m := 5) in K.
    2: repeat constructor.
    eapply up in H.
    - exact H.
    - repeat constructor.
  Qed.

  Goal (forall n, P n <-> Q n) -> P 0 -> P 0.
  Proof.
    intros same H.
    apply same in H.
    apply same in H.
    apply -> same in H.
    Fail apply -> same in H.
    apply <- same in H.
    exact H.
  Qed.

  Goal ~ A -> A -> B.
  Proof.
    intros no a.
    apply no in a.
    destruct a.
  Qed.
End Forward.

Goal forall a b : nat, a = b -> S b = S a.
Proof.
  intros a b H.
  apply (f_equal S) in H.
  apply eq_sym in H.
  exact H.
Qed.
