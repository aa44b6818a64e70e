(* Check, Eval, Compute, About, Print and Locate. *)

Definition double n := n + n.
Lemma double_zero : double 0 = 0. Proof. reflexivity. Qed.

Check double.
Check double 2 : nat.
Check fun A (x : A) => x.
Check (nat, Set, Prop).
Fail Check double true.
Fail Check missing.

Compute double 4.
Eval red in double 1.
Eval hnf in double 2.
Eval simpl in fun n => double (1 + n).
Eval cbn in fun n => double (S n).
Eval cbv delta [double] beta in double 1.
Eval lazy - [Nat.add] in double (double 1).
Eval vm_compute in double 3.
Eval unfold double at 2 in double 1 + double 2.
Eval fold (double 1) in 1 + 1.
Eval pattern 1 in double 1.

About double.
About double_zero.
About option.
About Some.
Print double.
Print Term double_zero.
Print option.
Print Nat.add.
Print Implicit Some.

Locate double_zero.
Locate Term double_zero.
Locate missing.
Locate "_ /\ _".

Ltac finish := simpl; reflexivity.
Print Ltac finish.
Locate Ltac finish.

Create HintDb doubling.
#[local] Hint Resolve double_zero : doubling.
Print HintDb doubling.
Parameter marked : nat -> Prop.
Axiom marked_zero : marked 0.
#[local] Hint Resolve marked_zero : core.
Print Hint marked.

Goal forall n, n > 0 -> marked 0 /\ forall b : bool, b = b.
Proof.
  intros n H.
  split; [| intro b].
  Check H.
  Eval simpl in 1 + n.
  2: Check b.
  Fail Check b.
Abort.
