(* Linear arithmetic on natural numbers. *)
Goal 1 <= 2. Fail lia. auto. Qed.
Require Import Arith List Lia.

Goal forall a b, a <= b -> a < S b. Proof. lia. Qed.
Goal forall a b, a <= b -> a < b. Proof. Fail lia. Abort.
Goal forall a b, a > b -> b >= a -> False. Proof. lia. Qed.
Goal forall a b c, a <> b -> a <= b -> b <= c -> ~ c <= a. Proof. lia. Qed.
Goal forall a b, a = b <-> a <= b /\ b <= a. Proof. lia. Qed.
Goal forall a b, (a < b -> b = 0) -> ~ (a < b \/ b < a) \/ b < a. Proof. lia. Qed.
Goal forall a b, (a = 0 <-> b = 0) -> a + b > 0 -> a * 1 > 0. Proof. lia. Qed.

(* Statements that are not arithmetic. *)
Goal forall (P : Prop) n, n >= 0 \/ P. Proof. lia. Qed.
Goal forall (P : Prop) n, P /\ n > 1 -> n <> 0. Proof. lia. Qed.
Goal forall (P : Prop) n, P -> (P -> n > 0) -> n <> 0. Proof. Fail lia. Abort.
Goal forall n, n < 0 -> list nat. Proof. lia. Qed.
Goal true = false -> 1 = 2. Proof. lia. Qed.
Goal forall n, (nat -> n > 0) -> n >= 0. Proof. lia. Qed.

(* Operations. *)
Goal forall a b, a - b + b = Nat.max a b. Proof. lia. Qed.
Goal forall a b, a - (a - b) = Nat.min a b. Proof. lia. Qed.
Goal forall a, a <> 0 -> S (pred a) = a. Proof. lia. Qed.
Goal forall a, S (pred a) = a. Proof. Fail lia. Abort.
Goal forall a, a / 2 + (a + 1) / 2 = a. Proof. lia. Qed.
Goal forall a, a mod 6 mod 3 = a mod 3. Proof. lia. Qed.
Goal forall a, (a + 1) ^ 2 = a * a + 2 * a + 1. Proof. lia. Qed.
Goal forall a, a < 2 ^ 40 -> 2 * a < 2 ^ 41. Proof. lia. Qed.
Goal forall a b, 1000 * (1000 * (1000 * a)) - b <= 1000 * (1000 * (1000 * a)). Proof. lia. Qed.

(* Atoms. *)
Goal forall l m : list nat, length l + length m = 0 -> length m < 1. Proof. lia. Qed.
Goal forall a b c, a * (b + c) = c * a + b * a. Proof. lia. Qed.
Goal forall a b, a * b + 1 > 0. Proof. lia. Qed.
Goal forall a b c, a = b + 1 -> a * c = b * c + c. Proof. lia. Qed.
Goal forall n, let m := n + 1 in m > n. Proof. lia. Qed.

(* Problems with rational solutions. *)
Goal forall a b, 2 * a <> 2 * b + 1. Proof. lia. Qed.
Goal forall a b, 3 * a + 5 * b <> 7. Proof. lia. Qed.
Goal forall a b, 7 * a + 11 * b <> 59. Proof. lia. Qed.
Goal forall a b, 7 * a + 11 * b <> 60. Proof. Fail lia. Abort.
Goal forall x y, 27 <= 11 * x + 13 * y <= 45 -> 9 * y <= 7 * x + 10 -> 7 * x <= 9 * y + 4 -> False. Proof. lia. Qed.

(* Products of facts. *)
Goal forall a b c, a <= b -> a * c <= b * c. Proof. Fail lia. nia. Qed.
Goal forall a b, 2 * a * b <= a * a + b * b. Proof. nia. Qed.
Goal forall a b, a * b = 0 -> a = 0 \/ b = 0. Proof. nia. Qed.
Goal forall a b, a * b = 1 -> a = 1. Proof. nia. Qed.
Goal forall a, a <= a * a. Proof. nia. Qed.
Goal forall a b, a * a <= b * b -> a <= b. Proof. nia. Qed.
Goal forall a b, a * b <= a + b. Proof. Fail nia. Abort.

(* A proof uses only the variables that it needs. *)
Section Unused.
  Variables (a b : nat).
  Hypothesis big : b > 5.
  Lemma frugal : a < S a. Proof. lia. Qed.
End Unused.
Check frugal : forall a, a < S a.

(* A failure comes with a counterexample. *)
Goal forall a b, a < b -> b < 2 -> b < a + 1. Proof. intros. Fail lia. Abort.
(* expect: rules out `a` = 0, `b` = 1 *)
