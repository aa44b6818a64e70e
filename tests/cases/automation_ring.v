(* Polynomial identities and normal forms. *)
Goal 1 + 1 = 2. Fail ring. reflexivity. Qed.
Require Import Arith NArith ZArith.

Goal forall a b, (a + b) * (a + b) = a * a + 2 * a * b + b * b. Proof. intros. ring. Qed.
Goal forall a b, S a * S b = S (a * b + b + a). Proof. intros. ring. Qed.
Goal forall a b, a + (b - a) = b. Proof. intros. Fail ring. Abort.
Goal forall a b, ((a - b) ^ 3 = a ^ 3 - 3 * a * b * (a - b) - b ^ 3)%Z. Proof. intros. ring. Qed.
Goal forall a b, (Z.succ a * - b = - (a * b) - b)%Z. Proof. intros. ring. Qed.
Goal forall a b, (3 * (a + b) = b + 3 * a + 2 * b)%N. Proof. intros. ring. Qed.
Goal forall a b c, (a * b = c + 1 -> a * (b + 1) * b = c * b + b + c + 1)%Z. Proof. intros a b c H. ring [H]. Qed.

Goal forall (R : nat -> nat -> Prop) a b c,
  R (a * b * b + a * b * c + 3 * b * b + 3 * b * c) (a * c + c) -> R ((a + 3) * b * (b + c)) (c * S a).
Proof. intros R a b c H. ring_simplify. match goal with K : ?P |- ?P => exact K end. Qed.

Goal forall a b c, (- (a * a) * b * c <= 1 - 2 * b * b -> - a ^ 2 * b * c <= -2 * b ^ 2 + 1)%Z.
Proof. intros a b c H. ring_simplify in H. exact H. Qed.

Goal forall (P : nat -> Prop) a, P (2 * a + 1) -> P (a + S a).
Proof. intros P a H. ring_simplify (a + S a). exact H. Qed.
