(* Recursive definitions, their decreasing argument, and the guard condition. *)

Fixpoint repeat_with {A} (x : A) (n : nat) : list A :=
  match n with 0 => nil | S k => cons x (repeat_with x k) end.
Print repeat_with.
Compute repeat_with true 2.

Fixpoint lesser (a b : nat) {struct b} : nat :=
  match a, b with S x, S y => S (lesser x y) | _, _ => 0 end.
Print lesser.
Eval simpl in fun n => lesser n 0.
Eval simpl in fun n => lesser 0 n.

Fixpoint tick (n : nat) : bool := match n with 0 => true | S k => tock k end
with tock (n : nat) : bool := match n with 0 => false | S k => tick k end.
Print tock.
Compute (tick 3, tock 3).

Inductive rose := bloom : list rose -> rose.
Fixpoint petals (r : rose) : nat :=
  let (children) := r in
  S ((fix all l := match l with nil => 0 | cons c rest => petals c + all rest end) children).
Compute petals (bloom (cons (bloom nil) (cons (bloom nil) nil))).

Reserved Notation "a ** b" (at level 30, right associativity).
Fixpoint power (a b : nat) : nat := match b with 0 => 1 | S k => a * a ** k end
where "a ** b" := (power a b).
Check power 2 3.
Compute 2 ** 3.

Fixpoint by_tactics (n : nat) : nat.
Proof.
  destruct n as [| k].
  - exact 1.
  - exact (2 * by_tactics k).
    Guarded.
Defined.
Compute by_tactics 4.

Fixpoint circular (n : nat) : False.
Proof.
  exact (circular n).
  Fail Guarded.
  Fail Qed.
Abort.

Fail Fixpoint spin (n : nat) : nat := spin n.
Fail Fixpoint climb (n : nat) : nat := match n with 0 => 0 | S k => climb (S n) end.
Fail Fixpoint over (f : nat -> nat) {struct f} : nat := over f.
