(** Division and remainder without signs, for [nat] and [N]: their uniqueness, and how they meet the order. *)

Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** The first two laws specify division. The others come from the earlier functors. *)
Module Type NaturalDivisionBasis (Import O : Arithmetic).
Parameter sub div modulo : t -> t -> t.
Infix "-" := sub.
Infix "/" := div.
Infix "mod" := modulo (at level 40, no associativity).
Definition divide (x y : t) : Prop := exists z : t, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0).

Parameter div_mod : forall a b : t, b <> 0 -> a = b * (a / b) + a mod b.
Parameter mod_upper_bound : forall a b : t, b <> 0 -> a mod b < b.
Parameter nlt_ge : forall n m : t, ~ n < m <-> m <= n.
Parameter neq_0_lt_0 : forall n : t, n <> 0 <-> 0 < n.
Parameter lt_lt_0 : forall n m : t, n < m -> 0 < m.
Parameter add_lt_mono_l : forall n m p : t, n < m <-> p + n < p + m.
Parameter add_shuffle3 : forall n m p : t, n + (m + p) = m + (n + p).
Parameter mul_succ_r : forall n m : t, n * succ m = n * m + n.
Parameter mul_lt_mono_pos_l : forall p n m : t, 0 < p -> n < m <-> p * n < p * m.
Parameter mul_lt_mono_pos_r : forall p n m : t, 0 < p -> n < m <-> n * p < m * p.
Parameter mul_le_mono_pos_l : forall n m p : t, 0 < p -> n <= m <-> p * n <= p * m.
Parameter mul_id_l : forall n m : t, m <> 0 -> n * m = m <-> n = 1.
Parameter le_add_r : forall n m : t, n <= n + m.
Parameter mul_le_mono_l : forall n m p : t, n <= m -> p * n <= p * m.
Parameter mul_le_mono_r : forall n m p : t, n <= m -> n * p <= m * p.
Parameter eq_mul_1 : forall n m : t, n * m = 1 <-> n = 1 /\ m = 1.
Parameter le_sub_l : forall n m : t, n - m <= n.
Parameter add_sub_eq_l : forall n m p : t, m + p = n -> n - m = p.
End NaturalDivisionBasis.

Module NaturalDivisionFacts (Import O : Arithmetic) (Import A : OrderLaws O) (Import B : SemiringLaws O)
  (Import C : OrderedSemiringLaws O) (Import D : NaturalDivisionBasis O).

(** * Uniqueness *)

(** The quotient and the remainder are the only numbers that meet the specification. *)
Lemma div_mod_unique (b q1 q2 r1 r2 : t) :
  r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof.
  assert (K : forall q q' r r' : t, r < b -> b * q + r = b * q' + r' -> q' <= q).
  { intros q q' r r' R E. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (lt_lt_0 r b R)).
    apply (le_lt_trans _ _ _ (le_add_r _ r')). rewrite <- E, mul_succ_r. apply -> add_lt_mono_l. exact R. }
  intros R1 R2 E. assert (Q : q1 = q2) by exact (le_antisymm _ _ (K _ _ _ _ R2 (eq_sym E)) (K _ _ _ _ R1 E)).
  split; [exact Q|]. rewrite Q in E. exact (proj1 (add_cancel_l _ _ _) E).
Qed.

Lemma div_unique (a b q r : t) : r < b -> a = b * q + r -> q = a / b.
Proof.
  intros R E. assert (N : b <> 0) by exact (proj2 (neq_0_lt_0 b) (lt_lt_0 r b R)).
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_upper_bound a b N)). rewrite <- E.
  exact (div_mod a b N).
Qed.

Lemma mod_unique (a b q r : t) : r < b -> a = b * q + r -> r = a mod b.
Proof.
  intros R E. apply (proj1 (add_cancel_l _ _ (b * q))). rewrite <- E, (div_unique a b q r R E).
  apply div_mod, neq_0_lt_0, (lt_lt_0 r b R).
Qed.

Lemma div_small (a b : t) : a < b -> a / b = 0.
Proof. intros H. symmetry. apply (div_unique a b 0 a H). rewrite mul_0_r, add_0_l. reflexivity. Qed.

Lemma mod_small (a b : t) : a < b -> a mod b = a.
Proof. intros H. symmetry. apply (mod_unique a b 0 a H). rewrite mul_0_r, add_0_l. reflexivity. Qed.

Lemma div_0_l (a : t) : a <> 0 -> 0 / a = 0.
Proof. intros N. apply div_small, neq_0_lt_0, N. Qed.

Lemma mod_0_l (a : t) : a <> 0 -> 0 mod a = 0.
Proof. intros N. apply mod_small, neq_0_lt_0, N. Qed.

Lemma div_1_l (a : t) : 1 < a -> 1 / a = 0.
Proof. apply div_small. Qed.

Lemma mod_1_l (a : t) : 1 < a -> 1 mod a = 1.
Proof. apply mod_small. Qed.

Lemma div_add (a b c : t) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (mod_upper_bound a c N)).
  rewrite mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm b). reflexivity.
Qed.

Lemma div_mul_cancel_l (a b c : t) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Proof.
  intros B C. symmetry. apply (div_unique _ _ _ (c * (a mod b))).
  - apply mul_lt_mono_pos_l; [apply neq_0_lt_0, C|apply mod_upper_bound, B].
  - rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

(** * Divisibility *)

Lemma divide_1_r (n : t) : (n | 1) -> n = 1.
Proof. intros [k E]. exact (proj2 (proj1 (eq_mul_1 k n) (eq_sym E))). Qed.

Lemma divide_antisym (n m : t) : (n | m) -> (m | n) -> n = m.
Proof.
  intros [a ->] [b E]. destruct (eq_dec n 0) as [->|N]; [symmetry; apply mul_0_r|]. rewrite mul_assoc in E.
  destruct (proj1 (eq_mul_1 b a) (proj1 (mul_id_l _ n N) (eq_sym E))) as [_ ->]. symmetry. apply mul_1_l.
Qed.

Lemma mod_divides (a b : t) : b <> 0 -> a mod b = 0 <-> (exists c : t, a = b * c).
Proof.
  intros N. split.
  - intros E. exists (a / b). generalize (div_mod a b N). rewrite E, add_0_r. trivial.
  - intros [c E]. symmetry. apply (mod_unique a b c 0 (proj1 (neq_0_lt_0 b) N)). rewrite add_0_r. exact E.
Qed.

(** * Division and the order *)

Lemma mod_eq (a b : t) : b <> 0 -> a mod b = a - b * (a / b).
Proof. intros N. symmetry. apply add_sub_eq_l. symmetry. apply div_mod, N. Qed.

Lemma mod_le (a b : t) : b <> 0 -> a mod b <= a.
Proof. intros N. rewrite (mod_eq a b N). apply le_sub_l. Qed.

Lemma mul_div_le (a b : t) : b <> 0 -> b * (a / b) <= a.
Proof. intros N. rewrite (div_mod a b N) at 2. apply le_add_r. Qed.

Lemma mul_succ_div_gt (a b : t) : b <> 0 -> a < b * succ (a / b).
Proof.
  intros N. rewrite (div_mod a b N) at 1. rewrite mul_succ_r. apply -> add_lt_mono_l.
  apply mod_upper_bound, N.
Qed.

Lemma div_lt_upper_bound (a b q : t) : b <> 0 -> a < b * q -> a / b < q.
Proof.
  intros N H. apply (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_upper_bound (a b q : t) : b <> 0 -> a <= b * q -> a / b <= q.
Proof.
  intros N H. apply (mul_le_mono_pos_l _ _ b (proj1 (neq_0_lt_0 b) N)).
  exact (le_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_lower_bound (a b q : t) : b <> 0 -> b * q <= a -> q <= a / b.
Proof.
  intros N H. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ H (mul_succ_div_gt a b N)).
Qed.

Lemma div_le_mono (a b c : t) : c <> 0 -> a <= b -> a / c <= b / c.
Proof. intros N H. exact (div_le_lower_bound b c _ N (le_trans _ _ _ (mul_div_le a c N) H)). Qed.

Lemma div_le_compat_l (p q r : t) : 0 < q /\ q <= r -> p / r <= p / q.
Proof.
  intros [Q H].
  apply (div_le_lower_bound _ _ _ (proj2 (neq_0_lt_0 q) Q)), (le_trans _ _ _ (mul_le_mono_r _ _ _ H)).
  apply mul_div_le, neq_0_lt_0, (lt_le_trans _ _ _ Q H).
Qed.

Lemma div_mul_le (a b c : t) : b <> 0 -> c * (a / b) <= c * a / b.
Proof.
  intros N. apply (div_le_lower_bound _ _ _ N). rewrite mul_shuffle3. apply mul_le_mono_l, mul_div_le, N.
Qed.

Lemma div_lt (a b : t) : 0 < a -> 1 < b -> a / b < a.
Proof.
  intros A B. apply (div_lt_upper_bound _ _ _ (proj2 (neq_0_lt_0 b) (lt_lt_0 1 b B))).
  generalize (proj1 (mul_lt_mono_pos_r a 1 b A) B). rewrite mul_1_l. trivial.
Qed.

Lemma div_small_iff (a b : t) : b <> 0 -> a / b = 0 <-> a < b.
Proof.
  intros N. split; [|apply div_small]. intros E. generalize (mul_succ_div_gt a b N).
  rewrite E, <- one_succ, mul_1_r. trivial.
Qed.

Lemma mod_small_iff (a b : t) : b <> 0 -> a mod b = a <-> a < b.
Proof. intros N. split; [|apply mod_small]. intros <-. apply mod_upper_bound, N. Qed.

Lemma div_str_pos_iff (a b : t) : b <> 0 -> 0 < a / b <-> b <= a.
Proof.
  intros N.
  exact (iff_trans (iff_sym (neq_0_lt_0 _)) (iff_trans (not_iff_compat (div_small_iff a b N)) (nlt_ge a b))).
Qed.

Lemma div_str_pos (a b : t) : 0 < b /\ b <= a -> 0 < a / b.
Proof. intros [B H]. exact (proj2 (div_str_pos_iff a b (proj2 (neq_0_lt_0 b) B)) H). Qed.

Lemma div_div (a b c : t) : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
Proof.
  intros B C. assert (N : b * c <> 0) by (apply neq_mul_0; auto). apply le_antisymm.
  - apply (div_le_lower_bound _ _ _ N). rewrite <- mul_assoc.
    exact (le_trans _ _ _ (mul_le_mono_l _ _ b (mul_div_le _ c C)) (mul_div_le a b B)).
  - apply (div_le_lower_bound _ _ _ C), (div_le_lower_bound _ _ _ B). rewrite mul_assoc. apply mul_div_le, N.
Qed.

Lemma mod_mul_r (a b c : t) : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (b * c * (a / (b * c))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 b c) (conj B C))), <- (div_div a b c B C), add_shuffle3.
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod _ c C), add_comm. apply div_mod, B.
Qed.

End NaturalDivisionFacts.
