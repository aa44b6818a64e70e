(* Starting, showing, focusing, undoing and ending proofs. *)
Set Warnings "-all".

Lemma swap : forall A B : Prop, A -> B -> B /\ A.
Proof.
  Show Intro.
  Show Intros.
  intros A B a b.
  split.
  Show.
  Show 2.
  Show Conjectures.
  Fail Qed.
  Fail Show 3.
  exact b.
  exact a.
  Show Proof.
Qed.
Print swap.

Goal exists n, n = 1.
Proof.
  unshelve eexists ?[n].
  Show Existentials.
  exact 1.
  reflexivity.
Qed.
Check Unnamed_thm.

Goal 1 = 1 /\ 2 = 2.
Proof.
  split.
  Focus 2.
  Show.
  Fail Unfocused.
  Unfocus.
  Unfocused.
  Show.
  reflexivity.
  Undo.
  Show.
  reflexivity.
  reflexivity.
  Undo 2.
  Show.
  Restart.
  Show.
  split; reflexivity.
Save both.
Check both.

Goal nat.
  exact 4.
Defined four.
Compute four.

Lemma sealed : nat. Proof. exact 4. Qed.
Compute sealed.

Lemma direct : True.
Proof I.
Print direct.

Lemma postponed : 0 = 1.
Admitted.
Print Assumptions postponed.

Lemma dropped : False.
Abort.
Fail Check dropped.
Lemma all_dropped : False.
Abort All.
Fail Check all_dropped.
Fail Qed.
Fail Show.
