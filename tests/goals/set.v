(* pose, set, remember and generalize: which occurrences are abstracted. *)

Goal forall n : nat, n + 1 > 0 -> n + 1 = n + 1.
Proof.
  intros n H.
  pose (k := n + 1).
  pose (n * 2).
  pose true as flag.
  pose (double x := x + x).
  Fail pose (k := 0).
  set (a := n + 1) at 2.
  set (b := n + 1) in H.
  set (n + _).
  reflexivity.
Qed.

Goal forall n : nat, S n > 0 -> S n > 1 -> S n = S n.
Proof.
  intros n H K.
  set (a := S n) in K |- * at 1.
  set (b := S n) in *.
  set (c := 0) in * |-.
  set b as d.
  reflexivity.
Qed.

Goal exists n, S n = 3.
Proof.
  epose (guess := S ?[k]).
  exists guess.
  eset (whole := S _).
  instantiate (1 := 1) in (value of guess).
  reflexivity.
Qed.

Goal forall a b : nat, a + b > 0 -> a * b = a * b -> a + b = a + b.
Proof.
  intros a b H K.
  remember (a + b).
  remember (a * b) as product eqn:E.
  remember 0 as zero eqn:? in H.
  remember n as m in |- * at 2.
  symmetry.
  exact Heqm.
Qed.

Goal forall a : nat, S a = S a.
Proof.
  intro a.
  eremember (S _) as b.
  reflexivity.
Qed.

Goal forall a b : nat, a <= b -> a + b + a = a + b + a.
Proof.
  intros a b H.
  generalize H.
  intros _.
  generalize (a + b).
  intro sum.
  generalize a as x, sum.
  intros x y.
  generalize (le_n x).
  reflexivity.
Qed.

Goal forall a : nat, a + a = a + a.
Proof.
  intro a.
  generalize a at 1 3 as x.
  generalize a at -1.
Abort.

Goal forall a b : nat, a <= b -> b > 0 -> a = a -> a + b = a + b.
Proof.
  intros a b H K L.
  generalize dependent a.
  generalize dependent b.
  reflexivity.
Qed.
