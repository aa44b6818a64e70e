(** Division, remainder, divisibility and powers of natural numbers. This is a part of the module [Nat] of
    [Arith.PeanoNat]. *)

Require Import Coq.Classes.RelationClasses.
Require Import Coq.Init.Nat.
Require Import Coq.Numbers.Natural.NatOrder.
Require Import Coq.Numbers.Natural.NatAddMul.

(** * The specification of division *)

Lemma divmod_spec (x y q u : nat) :
  u <= y -> let (q', u') := divmod x y q u in x + S y * q + (y - u) = S y * q' + (y - u') /\ u' <= y.
Proof.
  revert q u. induction x as [|x IH]; intros q u H; [split; [reflexivity|exact H]|].
  destruct u as [|u]; cbn [divmod].
  - generalize (IH (S q) y (le_refl y)). destruct (divmod x y (S q) y) as [q' u']. intros [<- L].
    split; [|exact L]. rewrite sub_diag, sub_0_r, add_0_r, mul_succ_r, add_assoc, add_succ_r. reflexivity.
  - generalize (IH q u (lt_le_incl u y H)). destruct (divmod x y q u) as [q' u']. intros [<- L].
    split; [|exact L]. rewrite <- (sub_succ y u), (sub_succ_l _ _ H), add_succ_r. reflexivity.
Qed.

Lemma div_mod_eq (x y : nat) : x = y * (x / y) + x mod y.
Proof.
  destruct y as [|y]; [reflexivity|]. unfold div, modulo. generalize (divmod_spec x y 0 y (le_refl y)).
  destruct (divmod x y 0 y) as [q u]. rewrite mul_0_r, sub_diag, !add_0_r. intros [E _]. exact E.
Qed.

Lemma div_mod (x y : nat) : y <> 0 -> x = y * (x / y) + x mod y.
Proof. intros _. apply div_mod_eq. Qed.

Lemma mod_upper_bound (a b : nat) : b <> 0 -> a mod b < b.
Proof. destruct b as [|b]; intros N; [destruct N; reflexivity|]. apply le_n_S, le_sub_l. Qed.

Lemma mod_bound_pos (x y : nat) : 0 <= x -> 0 < y -> 0 <= x mod y < y.
Proof. intros _ H. split; [apply le_0_l|apply mod_upper_bound, neq_0_lt_0, H]. Qed.

(** The quotient and the remainder are the only numbers that meet the specification. *)
Lemma div_mod_unique (b q1 q2 r1 r2 : nat) :
  r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof.
  assert (K : forall q q' r r' : nat, r < b -> b * q + r = b * q' + r' -> q' <= q).
  { intros q q' r r' R E. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (lt_lt_0 r b R)).
    apply (le_lt_trans _ _ _ (le_add_r _ r')). rewrite <- E, mul_succ_r. apply -> add_lt_mono_l. exact R. }
  intros R1 R2 E. assert (Q : q1 = q2) by exact (le_antisymm _ _ (K _ _ _ _ R2 (eq_sym E)) (K _ _ _ _ R1 E)).
  split; [exact Q|]. rewrite Q in E. exact (proj1 (add_cancel_l _ _ _) E).
Qed.

Lemma div_unique (a b q r : nat) : r < b -> a = b * q + r -> q = a / b.
Proof.
  intros R E. assert (N : b <> 0) by exact (proj2 (neq_0_lt_0 b) (lt_lt_0 r b R)).
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_upper_bound a b N)). rewrite <- E.
  exact (div_mod a b N).
Qed.

Lemma mod_unique (a b q r : nat) : r < b -> a = b * q + r -> r = a mod b.
Proof.
  intros R E. assert (N : b <> 0) by exact (proj2 (neq_0_lt_0 b) (lt_lt_0 r b R)).
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_upper_bound a b N)). rewrite <- E.
  exact (div_mod a b N).
Qed.

Lemma div_small (a b : nat) : a < b -> a / b = 0.
Proof. intros H. symmetry. apply (div_unique a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma mod_small (a b : nat) : a < b -> a mod b = a.
Proof. intros H. symmetry. apply (mod_unique a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma div_0_l (a : nat) : a <> 0 -> 0 / a = 0.
Proof. intros N. apply div_small, neq_0_lt_0, N. Qed.

Lemma mod_0_l (a : nat) : a <> 0 -> 0 mod a = 0.
Proof. intros N. apply mod_small, neq_0_lt_0, N. Qed.

Lemma div_1_l (a : nat) : 1 < a -> 1 / a = 0.
Proof. apply div_small. Qed.

Lemma mod_1_l (a : nat) : 1 < a -> 1 mod a = 1.
Proof. apply mod_small. Qed.

Lemma div_add (a b c : nat) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (mod_upper_bound a c N)).
  rewrite mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm b). reflexivity.
Qed.

Lemma div_mul_cancel_l (a b c : nat) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Proof.
  intros B C. symmetry. apply (div_unique _ _ _ (c * (a mod b))).
  - apply mul_lt_mono_pos_l; [apply neq_0_lt_0, C|apply mod_upper_bound, B].
  - rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

(** * Identities *)

Lemma mod_add (a b c : nat) : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intros N. apply (proj1 (add_cancel_l _ _ (c * ((a + b * c) / c)))).
  rewrite <- (div_mod _ c N), (div_add a b c N), mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm
    b).
  reflexivity.
Qed.

Lemma div_add_l (a b c : nat) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. rewrite (add_comm (a * b)), (add_comm a). apply div_add. Qed.

Lemma div_mul (a b : nat) : b <> 0 -> a * b / b = a.
Proof. intros N. generalize (div_add 0 a b N). rewrite (div_0_l b N). trivial. Qed.

Lemma mod_mul (a b : nat) : b <> 0 -> (a * b) mod b = 0.
Proof. intros N. generalize (mod_add 0 a b N). rewrite (mod_0_l b N). trivial. Qed.

Lemma div_same (a : nat) : a <> 0 -> a / a = 1.
Proof. generalize (div_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma mod_same (a : nat) : a <> 0 -> a mod a = 0.
Proof. generalize (mod_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma div_1_r (a : nat) : a / 1 = a.
Proof. rewrite <- (mul_1_r a) at 1. apply div_mul. discriminate. Qed.

Lemma mod_1_r (a : nat) : a mod 1 = 0.
Proof. rewrite <- (mul_1_r a). apply mod_mul. discriminate. Qed.

Lemma div_unique_exact (a b q : nat) : b <> 0 -> a = b * q -> q = a / b.
Proof. intros N ->. rewrite mul_comm. symmetry. apply div_mul, N. Qed.

Lemma div_exact (a b : nat) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
Proof.
  intros N. generalize (add_cancel_l (a mod b) 0 (b * (a / b))). rewrite <- (div_mod a b N), add_0_r. trivial.
Qed.

Lemma div_mul_cancel_r (a b c : nat) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
Proof. rewrite !(mul_comm _ c). apply div_mul_cancel_l. Qed.

Lemma mul_mod_distr_l (a b c : nat) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (c * b * (c * a / (c * b))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 c b) (conj C B))), (div_mul_cancel_l a b c B C).
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

Lemma mul_mod_distr_r (a b c : nat) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
Proof. rewrite !(mul_comm _ c). apply mul_mod_distr_l. Qed.

(** * Arithmetic modulo [n] *)

Lemma add_mod_idemp_l (a b n : nat) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite <- add_assoc, (add_comm (n * _)), mul_comm. symmetry.
  apply mod_add, N.
Qed.

Lemma add_mod_idemp_r (a b n : nat) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

Lemma add_mod (a b n : nat) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intros N. rewrite (add_mod_idemp_l _ _ n N), (add_mod_idemp_r _ _ n N). reflexivity. Qed.

Lemma mod_mod (a n : nat) : n <> 0 -> (a mod n) mod n = a mod n.
Proof. generalize (add_mod_idemp_l a 0 n). rewrite !add_0_r. trivial. Qed.

Lemma mul_mod_idemp_l (a b n : nat) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite mul_add_distr_r, add_comm, <- mul_assoc, (mul_comm n).
  symmetry. apply mod_add, N.
Qed.

Lemma mul_mod_idemp_r (a b n : nat) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

Lemma mul_mod (a b n : nat) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. intros N. rewrite (mul_mod_idemp_l _ _ n N), (mul_mod_idemp_r _ _ n N). reflexivity. Qed.

(** * Divisibility *)

Definition divide (x y : nat) : Prop := exists z : nat, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0) : nat_scope.

Lemma divide_refl (n : nat) : (n | n).
Proof. exists 1. symmetry. apply mul_1_l. Qed.

Lemma divide_trans (n m p : nat) : (n | m) -> (m | p) -> (n | p).
Proof. intros [a ->] [b ->]. exists (b * a). apply mul_assoc. Qed.

#[global] Instance divide_reflexive : Reflexive divide | 5.
Proof. exact divide_refl. Defined.

#[global] Instance divide_transitive : Transitive divide | 5.
Proof. exact divide_trans. Defined.

Lemma divide_0_r (n : nat) : (n | 0).
Proof. exists 0. reflexivity. Qed.

Lemma divide_0_l (n : nat) : (0 | n) -> n = 0.
Proof. intros [a ->]. apply mul_0_r. Qed.

Lemma divide_1_l (n : nat) : (1 | n).
Proof. exists n. symmetry. apply mul_1_r. Qed.

Lemma divide_1_r_nonneg (n : nat) : 0 <= n -> (n | 1) -> n = 1.
Proof. intros P [a E]. exact (proj2 (eq_mul_1_nonneg' a n P (eq_sym E))). Qed.

Lemma divide_factor_l (n m : nat) : (n | n * m).
Proof. exists m. apply mul_comm. Qed.

Lemma divide_factor_r (n m : nat) : (n | m * n).
Proof. exists m. reflexivity. Qed.

Lemma divide_mul_l (n m p : nat) : (n | m) -> (n | m * p).
Proof. intros H. exact (divide_trans _ _ _ H (divide_factor_l m p)). Qed.

Lemma divide_mul_r (n m p : nat) : (n | p) -> (n | m * p).
Proof. rewrite mul_comm. apply divide_mul_l. Qed.

Lemma divide_add_r (n m p : nat) : (n | m) -> (n | p) -> (n | m + p).
Proof. intros [a ->] [b ->]. exists (a + b). symmetry. apply mul_add_distr_r. Qed.

Lemma divide_sub_r (n m p : nat) : (n | m) -> (n | p) -> (n | m - p).
Proof. intros [a ->] [b ->]. exists (a - b). symmetry. apply mul_sub_distr_r. Qed.

Lemma divide_add_cancel_r (n m p : nat) : (n | m) -> (n | m + p) -> (n | p).
Proof. intros H1 H2. generalize (divide_sub_r _ _ _ H2 H1). rewrite (add_comm m), add_sub. trivial. Qed.

Lemma mul_divide_mono_l (n m p : nat) : (n | m) -> (p * n | p * m).
Proof. intros [a ->]. exists a. apply mul_shuffle3. Qed.

Lemma mul_divide_mono_r (n m p : nat) : (n | m) -> (n * p | m * p).
Proof. rewrite !(mul_comm _ p). apply mul_divide_mono_l. Qed.

Lemma mul_divide_cancel_l (n m p : nat) : p <> 0 -> (p * n | p * m) <-> (n | m).
Proof.
  intros N. split; [|apply mul_divide_mono_l]. intros [a E]. exists a. rewrite mul_shuffle3 in E.
  exact (proj1 (mul_cancel_l _ _ p N) E).
Qed.

Lemma mul_divide_cancel_r (n m p : nat) : p <> 0 -> (n * p | m * p) <-> (n | m).
Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

Lemma divide_pos_le (n m : nat) : 0 < m -> (n | m) -> n <= m.
Proof.
  intros P [a ->].
  destruct (proj1 (lt_0_mul a n) P) as [[A N]|[N _]]; [|exact (lt_le_incl _ _ (lt_trans _ _ _ N P))].
  generalize (proj1 (mul_le_mono_pos_r 1 a n N) (proj2 (le_succ_l 0 a) A)). rewrite mul_1_l. trivial.
Qed.

Lemma divide_antisym_nonneg (n m : nat) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
Proof.
  intros N M H1 H2. apply lt_eq_cases in N. destruct N as [N| <-]; [|symmetry; apply divide_0_l, H1].
  apply lt_eq_cases in M. destruct M as [M| <-]; [|apply divide_0_l, H2].
  apply le_antisymm; apply divide_pos_le; assumption.
Qed.

Lemma mod_divide (a b : nat) : b <> 0 -> a mod b = 0 <-> (b | a).
Proof.
  intros N. split; [|intros [c ->]; apply mod_mul, N]. intros E. exists (a / b). rewrite mul_comm.
  apply (div_exact a b N), E.
Qed.

Lemma divide_div_mul_exact (a b c : nat) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
Proof. intros N [k ->]. rewrite mul_assoc, !(div_mul _ b N). reflexivity. Qed.

Lemma divide_div (a b c : nat) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
Proof. intros N [k ->] [l ->]. rewrite mul_assoc, !(div_mul _ a N). apply divide_factor_r. Qed.

Lemma divide_1_r (n : nat) : (n | 1) -> n = 1.
Proof. apply divide_1_r_nonneg, le_0_l. Qed.

Lemma divide_antisym (n m : nat) : (n | m) -> (m | n) -> n = m.
Proof. apply divide_antisym_nonneg; apply le_0_l. Qed.

Lemma mod_divides (a b : nat) : b <> 0 -> a mod b = 0 <-> (exists c : nat, a = b * c).
Proof. intros N. refine (iff_trans (mod_divide a b N) _). split; intros [c ->]; exists c; apply mul_comm. Qed.

(** * Division and the order *)

Lemma mod_eq (a b : nat) : b <> 0 -> a mod b = a - b * (a / b).
Proof. intros N. symmetry. apply add_sub_eq_l. symmetry. apply div_mod, N. Qed.

Lemma mod_le (a b : nat) : b <> 0 -> a mod b <= a.
Proof. intros N. rewrite (mod_eq a b N). apply le_sub_l. Qed.

Lemma mul_div_le (a b : nat) : b <> 0 -> b * (a / b) <= a.
Proof. intros N. rewrite (div_mod a b N) at 2. apply le_add_r. Qed.

Lemma mul_succ_div_gt (a b : nat) : b <> 0 -> a < b * S (a / b).
Proof.
  intros N. rewrite (div_mod a b N) at 1. rewrite mul_succ_r. apply -> add_lt_mono_l.
  apply mod_upper_bound, N.
Qed.

Lemma div_lt_upper_bound (a b q : nat) : b <> 0 -> a < b * q -> a / b < q.
Proof.
  intros N H. apply (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_upper_bound (a b q : nat) : b <> 0 -> a <= b * q -> a / b <= q.
Proof.
  intros N H. apply (mul_le_mono_pos_l _ _ b (proj1 (neq_0_lt_0 b) N)).
  exact (le_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_lower_bound (a b q : nat) : b <> 0 -> b * q <= a -> q <= a / b.
Proof.
  intros N H. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ H (mul_succ_div_gt a b N)).
Qed.

Lemma div_le_mono (a b c : nat) : c <> 0 -> a <= b -> a / c <= b / c.
Proof. intros N H. exact (div_le_lower_bound b c _ N (le_trans _ _ _ (mul_div_le a c N) H)). Qed.

Lemma div_le_compat_l (p q r : nat) : 0 < q <= r -> p / r <= p / q.
Proof.
  intros [Q H].
  apply (div_le_lower_bound _ _ _ (proj2 (neq_0_lt_0 q) Q)), (le_trans _ _ _ (mul_le_mono_r _ _ _ H)).
  apply mul_div_le, neq_0_lt_0, (lt_le_trans _ _ _ Q H).
Qed.

Lemma div_mul_le (a b c : nat) : b <> 0 -> c * (a / b) <= c * a / b.
Proof.
  intros N. apply (div_le_lower_bound _ _ _ N). rewrite mul_shuffle3. apply mul_le_mono_l, mul_div_le, N.
Qed.

Lemma div_lt (a b : nat) : 0 < a -> 1 < b -> a / b < a.
Proof.
  intros A B. apply (div_lt_upper_bound _ _ _ (proj2 (neq_0_lt_0 b) (lt_lt_0 1 b B))).
  generalize (proj1 (mul_lt_mono_pos_r a 1 b A) B). rewrite mul_1_l. trivial.
Qed.

Lemma div_small_iff (a b : nat) : b <> 0 -> a / b = 0 <-> a < b.
Proof.
  intros N. split; [|apply div_small]. intros E. generalize (mul_succ_div_gt a b N).
  rewrite E, mul_succ_r, mul_0_r. trivial.
Qed.

Lemma mod_small_iff (a b : nat) : b <> 0 -> a mod b = a <-> a < b.
Proof. intros N. split; [|apply mod_small]. intros <-. apply mod_upper_bound, N. Qed.

Lemma div_str_pos_iff (a b : nat) : b <> 0 -> 0 < a / b <-> b <= a.
Proof.
  intros N.
  exact (iff_trans (iff_sym (neq_0_lt_0 _)) (iff_trans (not_iff_compat (div_small_iff a b N)) (nlt_ge a b))).
Qed.

Lemma div_str_pos (a b : nat) : 0 < b <= a -> 0 < a / b.
Proof. intros [B H]. exact (proj2 (div_str_pos_iff a b (proj2 (neq_0_lt_0 b) B)) H). Qed.

Lemma div_div (a b c : nat) : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
Proof.
  intros B C. assert (N : b * c <> 0) by (apply neq_mul_0; auto). apply le_antisymm.
  - apply (div_le_lower_bound _ _ _ N). rewrite <- mul_assoc.
    exact (le_trans _ _ _ (mul_le_mono_l _ _ b (mul_div_le _ c C)) (mul_div_le a b B)).
  - apply (div_le_lower_bound _ _ _ C), (div_le_lower_bound _ _ _ B). rewrite mul_assoc. apply mul_div_le, N.
Qed.

Lemma mod_mul_r (a b c : nat) : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (b * c * (a / (b * c))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 b c) (conj B C))), <- (div_div a b c B C), add_shuffle3.
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod _ c C), add_comm. apply div_mod, B.
Qed.

(** * Powers *)

Lemma pow_0_r (a : nat) : a ^ 0 = 1.
Proof. reflexivity. Qed.

Lemma pow_succ_r' (a b : nat) : a ^ S b = a * a ^ b.
Proof. reflexivity. Qed.

Lemma pow_succ_r (a b : nat) : 0 <= b -> a ^ S b = a * a ^ b.
Proof. reflexivity. Qed.

Lemma pow_neg_r (a b : nat) : b < 0 -> a ^ b = 0.
Proof. intros H. inversion H. Qed.

Lemma pow_0_l (a : nat) : a <> 0 -> 0 ^ a = 0.
Proof. destruct a as [|a]; intros N; [destruct N|]; reflexivity. Qed.

Lemma pow_1_r (a : nat) : a ^ 1 = a.
Proof. apply mul_1_r. Qed.

Lemma pow_2_r (a : nat) : a ^ 2 = a * a.
Proof. simpl. rewrite mul_1_r. reflexivity. Qed.

Lemma pow_1_l (a : nat) : 1 ^ a = 1.
Proof. induction a as [|a IH]; [reflexivity|]. rewrite pow_succ_r', IH. reflexivity. Qed.

Lemma pow_add_r (a b c : nat) : a ^ (b + c) = a ^ b * a ^ c.
Proof. induction b as [|b IH]; [symmetry; apply mul_1_l|]. simpl. rewrite IH. apply mul_assoc. Qed.

Lemma pow_mul_l (a b c : nat) : (a * b) ^ c = a ^ c * b ^ c.
Proof. induction c as [|c IH]; simpl; [reflexivity|]. rewrite IH. apply mul_shuffle1. Qed.

Lemma pow_mul_r (a b c : nat) : a ^ (b * c) = (a ^ b) ^ c.
Proof.
  induction c as [|c IH]; [rewrite mul_0_r; reflexivity|]. rewrite mul_succ_r, pow_add_r, IH. apply mul_comm.
Qed.

Lemma pow_nonzero (a b : nat) : a <> 0 -> a ^ b <> 0.
Proof. intros N. induction b as [|b IH]; [discriminate|]. exact (proj1 (neq_mul_0 _ _) (conj N IH)). Qed.

Lemma pow_eq_0 (a b : nat) : b <> 0 -> a ^ b = 0 -> a = 0.
Proof. intros _ E. destruct a as [|a]; [reflexivity|]. destruct (pow_nonzero _ b (neq_succ_0 a) E). Qed.

Lemma pow_eq_0_iff (a b : nat) : a ^ b = 0 <-> b <> 0 /\ a = 0.
Proof.
  split; [|intros [N ->]; apply pow_0_l, N]. destruct b as [|b]; intros E; [discriminate E|].
  split; [discriminate|exact (pow_eq_0 a _ (neq_succ_0 b) E)].
Qed.

Lemma pow_le_mono_l (a b c : nat) : a <= b -> a ^ c <= b ^ c.
Proof. intros H. induction c as [|c IH]; [apply le_refl|exact (mul_le_mono _ _ _ _ H IH)]. Qed.

Lemma pow_lt_mono_l (a b c : nat) : c <> 0 -> a < b -> a ^ c < b ^ c.
Proof.
  intros N H. destruct c as [|c]; [destruct N; reflexivity|]. simpl.
  apply (le_lt_trans _ (a * b ^ c)); [apply mul_le_mono_l, pow_le_mono_l, lt_le_incl, H|].
  apply mul_lt_mono_pos_r; [|exact H]. apply neq_0_lt_0, pow_nonzero, neq_0_lt_0, (lt_lt_0 a b H).
Qed.

Lemma pow_gt_1 (a b : nat) : 1 < a -> b <> 0 -> 1 < a ^ b.
Proof. intros H N. generalize (pow_lt_mono_l 1 a b N H). rewrite pow_1_l. trivial. Qed.

Lemma pow_le_mono_r (a b c : nat) : a <> 0 -> b <= c -> a ^ b <= a ^ c.
Proof.
  intros N H. rewrite <- (sub_add b c H), pow_add_r. rewrite <- (mul_1_l (a ^ b)) at 1.
  apply mul_le_mono_r, neq_0_lt_0, pow_nonzero, N.
Qed.

Lemma pow_lt_mono_r (a b c : nat) : 1 < a -> b < c -> a ^ b < a ^ c.
Proof.
  intros A H. assert (N : a <> 0) by exact (proj2 (neq_0_lt_0 a) (lt_lt_0 1 a A)).
  refine (lt_le_trans _ _ _ _ (pow_le_mono_r a _ _ N H)).
  generalize (proj1 (mul_lt_mono_pos_r (a ^ b) 1 a (proj1 (neq_0_lt_0 _) (pow_nonzero a b N))) A).
  rewrite mul_1_l. trivial.
Qed.

Lemma pow_le_mono (a b c d : nat) : a <> 0 -> a <= c -> b <= d -> a ^ b <= c ^ d.
Proof. intros N H1 H2. exact (le_trans _ _ _ (pow_le_mono_r a b d N H2) (pow_le_mono_l a c d H1)). Qed.

Lemma pow_lt_mono (a b c d : nat) : 0 < a < c -> 0 < b < d -> a ^ b < c ^ d.
Proof.
  intros [A H1] [B H2]. apply (le_lt_trans _ (a ^ d)).
  - apply pow_le_mono_r; [apply neq_0_lt_0, A|apply lt_le_incl, H2].
  - apply pow_lt_mono_l; [apply neq_0_lt_0, (lt_lt_0 b d H2)|exact H1].
Qed.

Lemma pow_lt_mono_l_iff (a b c : nat) : c <> 0 -> a < b <-> a ^ c < b ^ c.
Proof. intros N. exact (increasing_lt_iff (fun x => x ^ c) (fun x y => pow_lt_mono_l x y c N) a b). Qed.

Lemma pow_le_mono_l_iff (a b c : nat) : c <> 0 -> a <= b <-> a ^ c <= b ^ c.
Proof. intros N. apply lt_iff_le_iff, pow_lt_mono_l_iff, N. Qed.

Lemma pow_inj_l (a b c : nat) : c <> 0 -> a ^ c = b ^ c -> a = b.
Proof.
  intros N. exact (proj1 (increasing_eq_iff (fun x => x ^ c) (fun x y => pow_lt_mono_l x y c N) a b)).
Qed.

Lemma pow_lt_mono_r_iff (a b c : nat) : 1 < a -> b < c <-> a ^ b < a ^ c.
Proof. intros A. exact (increasing_lt_iff (pow a) (fun x y => pow_lt_mono_r a x y A) b c). Qed.

Lemma pow_le_mono_r_iff (a b c : nat) : 1 < a -> b <= c <-> a ^ b <= a ^ c.
Proof. intros A. apply lt_iff_le_iff, pow_lt_mono_r_iff, A. Qed.

Lemma pow_inj_r (a b c : nat) : 1 < a -> a ^ b = a ^ c -> b = c.
Proof. intros A. exact (proj1 (increasing_eq_iff (pow a) (fun x y => pow_lt_mono_r a x y A) b c)). Qed.

Lemma pow_gt_lin_r (a b : nat) : 1 < a -> b < a ^ b.
Proof.
  intros A. induction b as [|b IH]; [exact lt_0_1|].
  exact (le_lt_trans _ _ _ IH (pow_lt_mono_r a b (S b) A (le_refl _))).
Qed.

Lemma pow_add_lower (a b c : nat) : c <> 0 -> a ^ c + b ^ c <= (a + b) ^ c.
Proof.
  destruct c as [|c]; intros N; [destruct N; reflexivity|]. simpl. rewrite mul_add_distr_r.
  apply add_le_mono; apply mul_le_mono_l, pow_le_mono_l; [apply le_add_r|apply le_add_l].
Qed.

Lemma pow_sub_r (a b c : nat) : a <> 0 -> c <= b -> a ^ (b - c) = a ^ b / a ^ c.
Proof.
  intros N H. apply (div_unique_exact _ _ _ (pow_nonzero a c N)).
  rewrite <- pow_add_r, add_comm, (sub_add c b H). reflexivity.
Qed.

Lemma pow_div_l (a b c : nat) : b <> 0 -> a mod b = 0 -> (a / b) ^ c = a ^ c / b ^ c.
Proof.
  intros N E. apply (div_unique_exact _ _ _ (pow_nonzero b c N)).
  rewrite <- pow_mul_l, <- (proj2 (div_exact a b N) E). reflexivity.
Qed.
