(* Arithmetic on integers and binary numbers. *)
Require Import ZArith Lia.
Open Scope Z_scope.

Goal forall a b, a - b >= 0 -> - a <= - b. Proof. lia. Qed.
Goal forall a, 0 <= a. Proof. Fail lia. Abort.
Goal forall a b, Z.abs (a + b) <= Z.abs a + Z.abs b. Proof. lia. Qed.
Goal forall a b, Z.max a b + Z.min a b = Z.pred (Z.succ a) + b. Proof. lia. Qed.
Goal forall a, Z.sgn a <= Z.abs a. Proof. lia. Qed.
Goal forall a b, (a - b) * (a + b) = a ^ 2 - b ^ 2. Proof. lia. Qed.
Goal forall a, 0 <= a -> 0 < 2 ^ a. Proof. lia. Qed.
Goal forall a, a mod 2 = 0 \/ a mod 2 = 1. Proof. lia. Qed.
Goal forall a b, 0 <= a < 2 ^ 64 -> 0 <= b < 2 ^ 64 -> (a + b) mod 2 ^ 64 < a <-> 2 ^ 64 <= a + b. Proof. lia. Qed.
Goal forall a b, 1000000007 * a + 998244353 * b = 1 -> a <> 0. Proof. lia. Qed.
Goal forall a b c, 6 * a + 10 * b = 15 * c + 1 -> c = 2 * a -> False. Proof. lia. Qed.
Goal forall x y, 27 <= 11 * x + 13 * y <= 45 -> -10 <= 7 * x - 9 * y <= 4 -> False. Proof. lia. Qed.
Goal forall x y z, 1 <= 3 * x - 3 * y + z -> 3 * x - 3 * y + z <= 2 -> z = 0 -> False. Proof. lia. Qed.
Goal forall a b, a < b -> a + 1 <= b. Proof. auto with zarith. Qed.

Goal forall n m : nat, (n < m)%nat -> Z.of_nat (m - n) > 0. Proof. lia. Qed.
Goal forall a, 0 <= a -> Z.of_nat (S (Z.to_nat a)) = a + 1. Proof. lia. Qed.
Goal forall a b, a <= b -> (Z.to_nat a <= Z.to_nat b)%nat. Proof. lia. Qed.
Goal forall n m : nat, Z.of_nat ((n + 2) * m) = Z.of_nat n * Z.of_nat m + 2 * Z.of_nat m. Proof. lia. Qed.
Goal forall a b : N, (a - b <= a /\ N.succ a > a /\ N.pred a <= N.max a b)%N. Proof. lia. Qed.
Goal forall a : N, (N.of_nat (N.to_nat a) + 5000000000 >= 5000000000)%N. Proof. lia. Qed.
Goal forall p q : positive, (p + q > 1 /\ p~1 <> q~0 /\ p - q <= p)%positive. Proof. lia. Qed.
Goal forall p, Zneg p < 0 < Zpos p. Proof. lia. Qed.

Goal forall a, 0 <= a * a. Proof. Fail lia. nia. Qed.
Goal forall a b, 0 < a -> 0 < a * b -> 0 < b. Proof. nia. Qed.
Goal forall a b c d, 0 <= a <= b -> 0 <= c <= d -> a * c <= b * d. Proof. nia. Qed.
Goal forall a b, a * a + b * b >= 2 * a * b. Proof. nia. Qed.
