(* replace, autorewrite and autounfold. *)

Goal forall a b : nat, a + 0 > b -> a + 0 + b = a + b.
Proof.
  intros a b H.
  replace (a + 0) with a in H.
  2: apply plus_n_O.
  Fail replace (a + 0) with b by reflexivity.
  replace (a + 0) with a.
  - reflexivity.
  - apply plus_n_O.
Qed.

Goal forall a : nat, 0 + a > 1 -> 0 + a > 2 -> 0 + a > 0.
Proof.
  intros a H K.
  replace (0 + a) with a in H |- * by reflexivity.
  replace a with (1 * a) in * by (symmetry; apply plus_n_O).
Abort.

(* An equation that is a hypothesis leaves no goal. *)
Goal forall (f : nat -> nat) a b, f a = b -> S (f a) = S b.
Proof.
  intros f a b E.
  replace (f a) with b.
  replace <- b.
  replace -> (f a).
  replace b.
  reflexivity.
Qed.

Parameters (twist undo : nat -> nat) (small : nat -> Prop).
Axiom undo_twist : forall n, undo (twist n) = n.
Axiom zero_twist : 0 = twist 0.
Axiom undo_small : forall n, small n -> undo n = n.
#[local] Hint Rewrite undo_twist : twists.
#[local] Hint Rewrite <- zero_twist : twists.
#[local] Hint Rewrite undo_small using assumption : guarded.
#[local] Hint Rewrite -> undo_small : unguarded.

Goal forall a, small (undo (twist a)) -> small (twist 0) -> undo (undo (twist (twist a))) = a + twist 0.
Proof.
  intros a H K.
  autorewrite with twists in H.
  autorewrite with twists.
  autorewrite with twists in *.
  apply plus_n_O.
Qed.

Goal forall a b, small a -> undo a + undo b = a + b.
Proof.
  intros a b H.
  autorewrite with guarded twists.
  autorewrite with unguarded.
Abort.

Goal forall a, undo (twist a) = a.
Proof.
  intro a.
  autorewrite with twists using try reflexivity.
Qed.

Definition double n := n + n.
Definition quadruple n := double (double n).
#[local] Hint Unfold double quadruple : sizes.

Goal double 1 = 2 -> double 2 = 4 -> quadruple 1 = 4.
Proof.
  intros H K.
  autounfold.
  autounfold with sizes in H.
  autounfold with sizes.
  autounfold with sizes in *.
  reflexivity.
Qed.
