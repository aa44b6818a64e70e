(* Rewriting with relations other than equality. *)
Require Import Setoid Morphisms Arith.

Section Equivalences.
  Variables (A B C : Prop) (P Q : nat -> Prop).
  Hypothesis AB : A <-> B.
  Hypothesis PQ : forall n, P n <-> Q n.

  Goal B -> A. Proof. rewrite AB. trivial. Qed.
  Goal ~ (A /\ C) \/ (C -> A) <-> ~ (B /\ C) \/ (C -> B). Proof. rewrite AB. reflexivity. Qed.
  Goal (exists n, P n /\ B) -> exists n, P n /\ A.
  Proof. intros H. Fail rewrite <- AB in H. setoid_rewrite <- AB in H. exact H. Qed.
  Goal (forall n, B -> P n) -> forall n, A -> P n. Proof. Fail rewrite AB. setoid_rewrite AB. trivial. Qed.
  Goal A /\ B -> A /\ A. Proof. intros H. rewrite AB at 2. exact H. Qed.
  Goal Q 3 -> P 3. Proof. intros H. rewrite PQ. exact H. Qed.
  Goal (exists n, Q n /\ Q (S n)) -> exists n, P n /\ P (S n).
  Proof. intros H. Fail rewrite PQ. setoid_rewrite PQ. exact H. Qed.
  Goal (forall n, P (n + 0)) -> forall n, P n. Proof. intros H. setoid_rewrite Nat.add_0_r in H. exact H. Qed.
  Goal (C -> A <-> B) -> C -> B -> A. Proof. intros H c b. rewrite H; [exact b|exact c]. Qed.
  Goal forall F : Prop -> Prop, F B -> F A. Proof. intros F H. Fail rewrite AB. Abort.
End Equivalences.

Definition same_parity (a b : nat) := Nat.even a = Nat.even b.

#[export] Instance same_parity_equivalence : Equivalence same_parity.
Proof. unfold same_parity. split; red; congruence. Qed.

#[export] Instance add_parity : Proper (same_parity ==> same_parity ==> same_parity) Nat.add.
Proof. intros a b H c d K. unfold same_parity in *. rewrite !Nat.even_add, H, K. reflexivity. Qed.

#[export] Instance even_parity : Proper (same_parity ==> eq) Nat.even.
Proof. intros a b H. exact H. Qed.

Goal forall a b c, same_parity a b -> same_parity (c + (a + a)) (c + (b + b)).
Proof. intros a b c H. rewrite H. reflexivity. Qed.
Goal forall a b, same_parity a b -> negb (Nat.even (b + 1)) = negb (Nat.even (a + 1)).
Proof. intros a b H. rewrite <- H. reflexivity. Qed.
Goal forall a b, same_parity a b -> same_parity (a * 3) (b * 3). Proof. intros a b H. Fail rewrite H. Abort.

(* An order rewrites in one direction only. *)
Goal forall a b c, a <= b -> b <= c -> a <= c. Proof. intros a b c H K. rewrite H. exact K. Qed.
Goal forall a b c, a <= b -> c <= b -> c <= a. Proof. intros a b c H K. Fail rewrite H. Abort.

Section Local.
  Context {X : Type} (R : relation X) (equivalence : Equivalence R) (f : X -> X) (respects : Proper (R ==> R) f).
  Goal forall x y, R x y -> R (f (f y)) (f (f x)). Proof. intros x y E. rewrite E. reflexivity. Qed.
End Local.

Section Replacing.
  Context {X : Type} (R : relation X) (equivalence : Equivalence R) (f : X -> X -> X) (P : X -> Prop).
  Context (f_respects : Proper (R ==> R ==> R) f) (P_respects : Proper (R ==> iff) P).
  Goal forall a b c, R a b -> P (f a c) <-> P (f b c). Proof. intros. f_equiv. Show. f_equiv. Show. assumption. Qed.
  Goal forall a b c, S (a + c) = S (b + c). Proof. intros. f_equiv. f_equiv. Show. Abort.
  Goal Proper (R ==> R) (fun x => f x (f x x)). Proof. solve_proper. Qed.
  Goal forall a b, P (f a a) -> P b. Proof. intros a b H. setoid_replace a with b in H. Show. Abort.
  Goal forall a b, R b a -> P (f b b). Proof. intros. setoid_replace b with a at 2 by assumption. Show. Abort.
  Goal forall A B : Prop, A /\ B. Proof. intros. setoid_replace A with B using relation iff. Show. Abort.
End Replacing.
