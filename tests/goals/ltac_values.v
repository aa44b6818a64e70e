(* Ltac functions, local definitions, fresh names and the kinds of terms. *)

Goal forall n : nat, n = n -> True.
Proof.
  intros n H.
  let x := fresh in pose (x := 0).
  let x := fresh "n" in pose (x := 1).
  let x := fresh "about_" n in pose (x := 2).
  let x := fresh H "copy" in pose proof H as x.
  let x := fresh "k" in pose (x := 3); let y := fresh x in pose (y := 4).
  let T := type of H in assert (again : T) by exact H.
  exact I.
Qed.

Definition double n := n + n.

Goal True.
Proof.
  let v := eval compute in (double 2) in pose (computed := v).
  let v := eval unfold double in (double 2) in pose (unfolded := v).
  let v := eval simpl in (fun n => 1 + n) in pose (simplified := v).
  let v := eval pattern 2 in (2 + 3) in pose (abstracted := v).
  let a := constr:(1) with b := constr:(true) in pose (pair := (a, b)).
  let add := fun x y => pose (applied := x + y) in add 1 2.
  let twice tac := tac; tac in twice ltac:(pose proof I).
  let make := fun x => constr:(S x) in let v := make 4 in pose (five := v).
  exact I.
Qed.

Goal True.
Proof.
  let rec count l := match l with nil => constr:(0) | cons _ ?rest => let n := count rest in constr:(S n) end in
  let n := count (cons true (cons false nil)) in pose (two := n).
  let rec ping n := match n with 0 => idtac | S ?k => pose true; pong k end
  with pong n := match n with 0 => idtac | S ?k => pose false; ping k end in ping 3.
  exact I.
Qed.

Goal (exists n, n = 2) /\ True.
Proof.
  Fail let t := constr:(S _) in idtac.
  let t := uconstr:(conj _ I) in refine t.
  let t := open_constr:(S ?[k]) in exists t.
  reflexivity.
Qed.

Goal 3 = 3.
Proof.
  pose (made := ltac:(exact 3)).
  pose (picked := ltac:(let v := eval compute in (double 3) in exact v)).
  let t := uconstr:(1 + 1) in let typed := type_term t in pose (sum := typed).
  let name := ident:(given) in pose (name := tt).
  let n := numgoals in guard n = 1.
  let t := constr:(made + 1) in idtac "the term" t "and the number" 5.
  exact ltac:(reflexivity).
Qed.
