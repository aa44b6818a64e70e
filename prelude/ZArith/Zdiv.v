(** Division of integers under the old names; many of these also cover division by zero. *)

Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.

Lemma Zdiv_0_l (a : Z) : 0 / a = 0.
Proof. reflexivity. Qed.

Lemma Zmod_0_l (a : Z) : 0 mod a = 0.
Proof. reflexivity. Qed.

Lemma Zdiv_0_r (a : Z) : a / 0 = 0.
Proof. destruct a; reflexivity. Qed.

Lemma Zmod_0_r (a : Z) : a mod 0 = a.
Proof. destruct a; reflexivity. Qed.

Lemma Zdiv_1_r (a : Z) : a / 1 = a.
Proof. apply Z.div_1_r. Qed.

Lemma Zmod_1_r (a : Z) : a mod 1 = 0.
Proof. apply Z.mod_1_r. Qed.

Lemma Zdiv_1_l (a : Z) : 1 < a -> 1 / a = 0.
Proof. apply Z.div_1_l. Qed.

Lemma Zmod_1_l (a : Z) : 1 < a -> 1 mod a = 1.
Proof. apply Z.mod_1_l. Qed.

Lemma gt_0_neq (b : Z) : b > 0 -> b <> 0.
Proof. intros H. apply Z.pos_neq_0, Z.gt_lt, H. Qed.

(** * The specification *)

Lemma Z_div_mod_eq_full (a b : Z) : a = b * (a / b) + a mod b.
Proof. exact (proj1 (Z.div_mod_correct a b)). Qed.

Lemma Z_div_mod_eq (a b : Z) : b > 0 -> a = b * (a / b) + a mod b.
Proof. intros _. apply Z_div_mod_eq_full. Qed.

Lemma Z_div_mod (a b : Z) : b > 0 -> let (q, r) := Z.div_eucl a b in a = b * q + r /\ 0 <= r < b.
Proof.
  intros B. generalize (Z.div_eucl_correct a b). destruct (Z.div_eucl a b). intros [E [R _]].
  exact (conj E (R (Z.gt_lt _ _ B))).
Qed.

Lemma Z_mod_lt (a b : Z) : b > 0 -> 0 <= a mod b < b.
Proof. intros B. apply Z.mod_pos_bound, Z.gt_lt, B. Qed.

Lemma Z_mod_neg (a b : Z) : b < 0 -> b < a mod b <= 0.
Proof. apply Z.mod_neg_bound. Qed.

Lemma Zmod_eq_full (a b : Z) : b <> 0 -> a mod b = a - a / b * b.
Proof. rewrite Z.mul_comm. apply Z.mod_eq. Qed.

Lemma Zmod_eq (a b : Z) : b > 0 -> a mod b = a - a / b * b.
Proof. intros B. apply Zmod_eq_full, gt_0_neq, B. Qed.

Lemma Zdiv_unique (a b q r : Z) : 0 <= r < b -> a = b * q + r -> q = a / b.
Proof. apply Z.div_unique_pos. Qed.

Lemma Zmod_unique (a b q r : Z) : 0 <= r < b -> a = b * q + r -> r = a mod b.
Proof. apply Z.mod_unique_pos. Qed.

Lemma Zdiv_small (a b : Z) : 0 <= a < b -> a / b = 0.
Proof. apply Z.div_small. Qed.

Lemma Zmod_small (a n : Z) : 0 <= a < n -> a mod n = a.
Proof. apply Z.mod_small. Qed.

(** * Identities *)

Lemma Z_div_same_full (a : Z) : a <> 0 -> a / a = 1.
Proof. apply Z.div_same. Qed.

Lemma Z_div_same (a : Z) : a > 0 -> a / a = 1.
Proof. intros A. apply Z.div_same, gt_0_neq, A. Qed.

Lemma Z_div_mult_full (a b : Z) : b <> 0 -> a * b / b = a.
Proof. apply Z.div_mul. Qed.

Lemma Z_div_mult (a b : Z) : b > 0 -> a * b / b = a.
Proof. intros B. apply Z.div_mul, gt_0_neq, B. Qed.

Lemma Z_div_plus_full (a b c : Z) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof. apply Z.div_add. Qed.

Lemma Z_div_plus_full_l (a b c : Z) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. apply Z.div_add_l. Qed.

Lemma Z_div_plus (a b c : Z) : c > 0 -> (a + b * c) / c = a / c + b.
Proof. intros C. apply Z.div_add, gt_0_neq, C. Qed.

Lemma Z_mod_plus_full (a b c : Z) : (a + b * c) mod c = a mod c.
Proof. destruct (Z.eq_dec c 0) as [->|N]; [rewrite Z.mul_0_r, Z.add_0_r; reflexivity|apply Z.mod_add, N]. Qed.

Lemma Z_mod_plus (a b c : Z) : c > 0 -> (a + b * c) mod c = a mod c.
Proof. intros _. apply Z_mod_plus_full. Qed.

Lemma Z_mod_mult (a b : Z) : (a * b) mod b = 0.
Proof. exact (Z_mod_plus_full 0 a b). Qed.

Lemma Z_mod_same_full (a : Z) : a mod a = 0.
Proof. generalize (Z_mod_mult 1 a). rewrite Z.mul_1_l. trivial. Qed.

Lemma Z_mod_same (a : Z) : a > 0 -> a mod a = 0.
Proof. intros _. apply Z_mod_same_full. Qed.

Lemma Z_div_exact_full_2 (a b : Z) : b <> 0 -> a mod b = 0 -> a = b * (a / b).
Proof. intros N. exact (proj2 (Z.div_exact a b N)). Qed.

Lemma Z_div_exact_2 (a b : Z) : b > 0 -> a mod b = 0 -> a = b * (a / b).
Proof. intros B. apply Z_div_exact_full_2, gt_0_neq, B. Qed.

Lemma Zmod_mod (a n : Z) : (a mod n) mod n = a mod n.
Proof. destruct (Z.eq_dec n 0) as [->|N]; [apply Zmod_0_r|apply Z.mod_mod, N]. Qed.

Lemma Zplus_mod (a b n : Z) : (a + b) mod n = (a mod n + b mod n) mod n.
Proof. destruct (Z.eq_dec n 0) as [->|N]; [rewrite !Zmod_0_r; reflexivity|apply Z.add_mod, N]. Qed.

Lemma Zmult_mod (a b n : Z) : (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. destruct (Z.eq_dec n 0) as [->|N]; [rewrite !Zmod_0_r; reflexivity|apply Z.mul_mod, N]. Qed.

Lemma Zplus_mod_idemp_l (a b n : Z) : (a mod n + b) mod n = (a + b) mod n.
Proof. rewrite Zplus_mod, Zmod_mod, <- Zplus_mod. reflexivity. Qed.

Lemma Zplus_mod_idemp_r (a b n : Z) : (b + a mod n) mod n = (b + a) mod n.
Proof. rewrite Zplus_mod, Zmod_mod, <- Zplus_mod. reflexivity. Qed.

Lemma Zmult_mod_idemp_l (a b n : Z) : (a mod n * b) mod n = (a * b) mod n.
Proof. rewrite Zmult_mod, Zmod_mod, <- Zmult_mod. reflexivity. Qed.

Lemma Zmult_mod_idemp_r (a b n : Z) : (b * (a mod n)) mod n = (b * a) mod n.
Proof. rewrite Zmult_mod, Zmod_mod, <- Zmult_mod. reflexivity. Qed.

Lemma Zminus_mod_idemp_l (a b n : Z) : (a mod n - b) mod n = (a - b) mod n.
Proof. apply Zplus_mod_idemp_l. Qed.

Lemma Zminus_mod_idemp_r (a b n : Z) : (a - b mod n) mod n = (a - b) mod n.
Proof.
  unfold Z.sub. rewrite (Z.opp_eq_mul_m1 b), Z.opp_eq_mul_m1, <- Zplus_mod_idemp_r, Zmult_mod_idemp_l.
  apply Zplus_mod_idemp_r.
Qed.

Lemma Zminus_mod (a b n : Z) : (a - b) mod n = (a mod n - b mod n) mod n.
Proof. rewrite Zminus_mod_idemp_l, Zminus_mod_idemp_r. reflexivity. Qed.

Lemma Zdiv2_div (a : Z) : Z.div2 a = a / 2.
Proof. apply Z.div2_div. Qed.

Lemma Zmod_odd (a : Z) : a mod 2 = (if Z.odd a then 1 else 0).
Proof.
  symmetry.
  apply (Z.mod_unique_pos a 2 (Z.div2 a)); [destruct (Z.odd a); split; try reflexivity; discriminate|apply
    Z.div2_odd].
Qed.

Lemma Zmod_even (a : Z) : a mod 2 = (if Z.even a then 0 else 1).
Proof. rewrite Zmod_odd, <- Z.negb_even. destruct (Z.even a); reflexivity. Qed.

(** * The order *)

Lemma Z_div_pos (a b : Z) : b > 0 -> 0 <= a -> 0 <= a / b.
Proof. intros B A. exact (Z.div_pos a b A (Z.gt_lt _ _ B)). Qed.

Lemma Z_div_ge0 (a b : Z) : b > 0 -> a >= 0 -> a / b >= 0.
Proof. intros B A. apply Z.le_ge, (Z_div_pos a b B), Z.ge_le, A. Qed.

Lemma Z_div_le (a b c : Z) : c > 0 -> a <= b -> a / c <= b / c.
Proof. intros C. apply Z.div_le_mono, Z.gt_lt, C. Qed.

Lemma Z_div_ge (a b c : Z) : c > 0 -> a >= b -> a / c >= b / c.
Proof. intros C H. apply Z.le_ge, (Z_div_le b a c C), Z.ge_le, H. Qed.

Lemma Z_div_lt (a b : Z) : b >= 2 -> a > 0 -> a / b < a.
Proof. intros B A. exact (Z.div_lt a b (Z.gt_lt _ _ A) (proj1 (Z.le_succ_l 1 b) (Z.ge_le _ _ B))). Qed.

Lemma Z_mult_div_ge (a b : Z) : b > 0 -> b * (a / b) <= a.
Proof. intros B. apply Z.mul_div_le, Z.gt_lt, B. Qed.

Lemma Zdiv_lt_upper_bound (a b q : Z) : 0 < b -> a < q * b -> a / b < q.
Proof. rewrite Z.mul_comm. apply Z.div_lt_upper_bound. Qed.

Lemma Zdiv_le_upper_bound (a b q : Z) : 0 < b -> a <= q * b -> a / b <= q.
Proof. rewrite Z.mul_comm. apply Z.div_le_upper_bound. Qed.

Lemma Zdiv_le_lower_bound (a b q : Z) : 0 < b -> q * b <= a -> q <= a / b.
Proof. rewrite Z.mul_comm. apply Z.div_le_lower_bound. Qed.

Lemma Zmod_le (a b : Z) : 0 < b -> 0 <= a -> a mod b <= a.
Proof. intros B A. apply Z.mod_le; assumption. Qed.
