(* cbv, lazy, compute, unfold, fold, red, hnf, pattern and change. *)

Definition double n := n + n.
Definition positive n := 0 < n.

Goal (fun x => let y := double x in if true then y else 0) 2 = 4.
Proof.
  cbv beta.
  cbv iota.
  cbv zeta.
  cbv delta [double].
  lazy beta.
  cbv - [Nat.add].
  lazy.
  reflexivity.
Qed.

Goal double 1 = 2 -> double 2 = 4 -> double 3 = 6 -> positive 1 -> double 4 = 8.
Proof.
  intros H K L M.
  compute in H.
  vm_compute in K.
  lazy [double] in L.
  cbv in M.
  vm_compute.
  reflexivity.
Qed.

Goal forall n, positive (double n) -> double n + double 1 = double (S n).
Proof.
  intros n H.
  unfold double at 2.
  Fail unfold double at 5.
  Fail unfold nat.
  unfold positive, lt in H.
  unfold double in *.
  fold (double n).
  fold (double 1) (double (S n)).
  fold (double n) in H.
  unfold "+" at 1.
  fold Nat.add.
Abort.

Goal forall n, positive n -> positive (S n) -> let k := double n in positive (1 + k).
Proof.
  intros n H K k.
  red in H.
  hnf in K.
  red.
  red.
  Fail red.
  unfold k.
  apply le_n_S, le_0_n.
Qed.

Goal ~ positive 0.
Proof.
  hnf.
  inversion 1.
Qed.

Goal forall a b : nat, a < b -> a + b = b + a.
Proof.
  intros a b H.
  pattern a.
  cbv beta.
  pattern a at 2, b.
  cbv beta.
  pattern b at -1.
  pattern a in H.
Abort.

Goal forall n, n + n > 1 -> 2 + n = double 1 + n.
Proof.
  intros n H.
  Fail change (n = n).
  Fail change 2 with 3.
  change (double n > 1) in H.
  change (double 1) with 2.
  change 2 with (1 + 1) at 2.
  change (double ?x) with (x + x) in *.
  change (S (S n) = 1 + 1 + n).
  reflexivity.
Qed.
