(* exit: 1 *)
(* Each mistake gets its own message, also right after another, with a repair that was tried. *)
Require Import List.
Import ListNotations.
Open Scope bool_scope.

Definition bare (l : list) := 0.
Definition commas := [1, 2].
Definition partial : nat := plus 1.
Definition nested := S S 0.
Definition capital (b : bool) := match b with True => 1 | False => 0 end.
Definition connective (b : bool) : bool := b /\ b.
Definition joined (l : list nat) : list nat := l :: l.
Inductive shape := Dot | Box of nat * nat.
Lemma body : True := I.
Lemma unbound : a + b = b + a.
Lemma comma : forall n : nat n = n.
Check 0.
// a remark
Check 0.

Goal 1 = 1. rfl. Qed.
Goal forall n : nat, n = n. intros n. assert n = n. Qed.
Goal forall n m, S n = S m -> n = m. intros n m same. discriminate same. Qed.
Goal forall n m, S n = S m -> n = m. injection H. Qed.
Goal forall f : nat -> nat, (forall x, f x = x) -> forall m, f m = m. intros f same. rewrite same. Qed.

Fixpoint onto (l acc : list nat) := match l with [] => acc | a :: l => onto l (a :: acc) end.
Goal forall l acc, onto l acc = rev l ++ acc.
  intros. induction l as [|a l IH]; [reflexivity | simpl].
  rewrite IH.
Qed.
Import Sorted.
