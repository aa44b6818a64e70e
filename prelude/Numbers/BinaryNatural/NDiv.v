(** Division, parity and powers of binary natural numbers. This is a part of the module [N] of
    [NArith.BinNat]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Classes.RelationClasses.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.BinaryNatural.NDef.
Require Import Coq.Numbers.BinaryNatural.NOrder.
Require Import Coq.Numbers.BinaryNatural.NArithmetic.
Local Open Scope N_scope.

(** * The specification of division *)

(** One step of long division. *)
Lemma division_step (a b q r : N) :
  a = b * (2 * q) + r -> r < b + b ->
  let (q', r') := if b <=? r then (2 * q + 1, r - b) else (2 * q, r) in a = b * q' + r' /\ r' < b.
Proof.
  intros E L. destruct (leb_spec b r) as [H|H]; [|auto]. split.
  - rewrite mul_add_distr_l, mul_1_r, <- add_assoc, (add_comm b), (sub_add b r H). exact E.
  - apply (proj2 (add_lt_mono_r _ _ b)). rewrite (sub_add b r H). exact L.
Qed.

Lemma pos_div_eucl_correct (a : positive) (b : N) :
  b <> 0 -> let (q, r) := pos_div_eucl a b in Npos a = b * q + r /\ r < b.
Proof.
  intros B. induction a as [a IH|a IH|]; cbn [pos_div_eucl].
  - destruct (pos_div_eucl a b) as [q r], IH as [E L].
    rewrite (succ_double_spec r), (succ_double_spec q), (double_spec q). apply division_step.
    + rewrite mul_shuffle3, add_assoc, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite <- mul_2_l. apply double_above, L.
  - destruct (pos_div_eucl a b) as [q r], IH as [E L].
    rewrite (double_spec r), (succ_double_spec q), (double_spec q). apply division_step.
    + rewrite mul_shuffle3, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite mul_2_l. apply add_lt_mono; exact L.
  - destruct b as [|[p|p|]]; [destruct B; reflexivity|rewrite mul_0_r; split; reflexivity..|split;
      reflexivity].
Qed.

Lemma div_mod' (a b : N) : a = b * (a / b) + a mod b.
Proof.
  unfold div, modulo. destruct a as [|a], b as [|b]; try reflexivity. cbn [div_eucl].
  generalize (pos_div_eucl_correct a (Npos b)). destruct (pos_div_eucl a (Npos b)) as [q r]. intros H.
  apply H. discriminate.
Qed.

Lemma div_mod (a b : N) : b <> 0 -> a = b * (a / b) + a mod b.
Proof. intros _. apply div_mod'. Qed.

Lemma mod_upper_bound (a b : N) : b <> 0 -> a mod b < b.
Proof.
  intros B. generalize (fun p => pos_div_eucl_correct p b B). unfold modulo.
  destruct a as [|a], b as [|b]; try (destruct B; reflexivity); [reflexivity|]. intros H. generalize (H a).
  cbn [div_eucl]. destruct (pos_div_eucl a (Npos b)). exact (@proj2 _ _).
Qed.

Lemma mod_lt (a b : N) : b <> 0 -> a mod b < b.
Proof. apply mod_upper_bound. Qed.

Lemma mod_bound_pos (a b : N) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
Proof. intros _ H. split; [apply le_0_l|apply mod_upper_bound, neq_0_lt_0, H]. Qed.

(** The quotient and the remainder are the only numbers that meet the specification. *)
Lemma div_mod_unique (b q1 q2 r1 r2 : N) :
  r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof.
  assert (K : forall q q' r r' : N, r < b -> b * q + r = b * q' + r' -> q' <= q).
  { intros q q' r r' R E. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (lt_lt_0 r b R)).
    apply (le_lt_trans _ _ _ (le_add_r _ r')). rewrite <- E, mul_succ_r. apply -> add_lt_mono_l. exact R. }
  intros R1 R2 E. assert (Q : q1 = q2) by exact (le_antisymm _ _ (K _ _ _ _ R2 (eq_sym E)) (K _ _ _ _ R1 E)).
  split; [exact Q|]. rewrite Q in E. exact (proj1 (add_cancel_l _ _ _) E).
Qed.

Lemma div_unique (a b q r : N) : r < b -> a = b * q + r -> q = a / b.
Proof.
  intros R E. assert (N : b <> 0) by exact (proj2 (neq_0_lt_0 b) (lt_lt_0 r b R)).
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_upper_bound a b N)). rewrite <- E.
  exact (div_mod a b N).
Qed.

Lemma mod_unique (a b q r : N) : r < b -> a = b * q + r -> r = a mod b.
Proof.
  intros R E. assert (N : b <> 0) by exact (proj2 (neq_0_lt_0 b) (lt_lt_0 r b R)).
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_upper_bound a b N)). rewrite <- E.
  exact (div_mod a b N).
Qed.

Lemma div_small (a b : N) : a < b -> a / b = 0.
Proof. intros H. symmetry. apply (div_unique a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma mod_small (a b : N) : a < b -> a mod b = a.
Proof. intros H. symmetry. apply (mod_unique a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma div_0_l (a : N) : a <> 0 -> 0 / a = 0.
Proof. intros N. apply div_small, neq_0_lt_0, N. Qed.

Lemma mod_0_l (a : N) : a <> 0 -> 0 mod a = 0.
Proof. intros N. apply mod_small, neq_0_lt_0, N. Qed.

Lemma div_1_l (a : N) : 1 < a -> 1 / a = 0.
Proof. apply div_small. Qed.

Lemma mod_1_l (a : N) : 1 < a -> 1 mod a = 1.
Proof. apply mod_small. Qed.

Lemma div_add (a b c : N) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (mod_upper_bound a c N)).
  rewrite mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm b). reflexivity.
Qed.

Lemma div_mul_cancel_l (a b c : N) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Proof.
  intros B C. symmetry. apply (div_unique _ _ _ (c * (a mod b))).
  - apply mul_lt_mono_pos_l; [apply neq_0_lt_0, C|apply mod_upper_bound, B].
  - rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

(** * Identities *)

Lemma mod_add (a b c : N) : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intros N. apply (proj1 (add_cancel_l _ _ (c * ((a + b * c) / c)))).
  rewrite <- (div_mod _ c N), (div_add a b c N), mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm
    b).
  reflexivity.
Qed.

Lemma div_add_l (a b c : N) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. rewrite (add_comm (a * b)), (add_comm a). apply div_add. Qed.

Lemma div_mul (a b : N) : b <> 0 -> a * b / b = a.
Proof. intros N. generalize (div_add 0 a b N). rewrite (div_0_l b N). trivial. Qed.

Lemma mod_mul (a b : N) : b <> 0 -> (a * b) mod b = 0.
Proof. intros N. generalize (mod_add 0 a b N). rewrite (mod_0_l b N). trivial. Qed.

Lemma div_same (a : N) : a <> 0 -> a / a = 1.
Proof. generalize (div_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma mod_same (a : N) : a <> 0 -> a mod a = 0.
Proof. generalize (mod_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma div_1_r (a : N) : a / 1 = a.
Proof. rewrite <- (mul_1_r a) at 1. apply div_mul. discriminate. Qed.

Lemma mod_1_r (a : N) : a mod 1 = 0.
Proof. rewrite <- (mul_1_r a). apply mod_mul. discriminate. Qed.

Lemma div_unique_exact (a b q : N) : b <> 0 -> a = b * q -> q = a / b.
Proof. intros N ->. rewrite mul_comm. symmetry. apply div_mul, N. Qed.

Lemma div_exact (a b : N) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
Proof.
  intros N. generalize (add_cancel_l (a mod b) 0 (b * (a / b))). rewrite <- (div_mod a b N), add_0_r. trivial.
Qed.

Lemma div_mul_cancel_r (a b c : N) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
Proof. rewrite !(mul_comm _ c). apply div_mul_cancel_l. Qed.

Lemma mul_mod_distr_l (a b c : N) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (c * b * (c * a / (c * b))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 c b) (conj C B))), (div_mul_cancel_l a b c B C).
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

Lemma mul_mod_distr_r (a b c : N) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
Proof. rewrite !(mul_comm _ c). apply mul_mod_distr_l. Qed.

(** * Arithmetic modulo [n] *)

Lemma add_mod_idemp_l (a b n : N) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite <- add_assoc, (add_comm (n * _)), mul_comm. symmetry.
  apply mod_add, N.
Qed.

Lemma add_mod_idemp_r (a b n : N) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

Lemma add_mod (a b n : N) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intros N. rewrite (add_mod_idemp_l _ _ n N), (add_mod_idemp_r _ _ n N). reflexivity. Qed.

Lemma mod_mod (a n : N) : n <> 0 -> (a mod n) mod n = a mod n.
Proof. generalize (add_mod_idemp_l a 0 n). rewrite !add_0_r. trivial. Qed.

Lemma mul_mod_idemp_l (a b n : N) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite mul_add_distr_r, add_comm, <- mul_assoc, (mul_comm n).
  symmetry. apply mod_add, N.
Qed.

Lemma mul_mod_idemp_r (a b n : N) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

Lemma mul_mod (a b n : N) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. intros N. rewrite (mul_mod_idemp_l _ _ n N), (mul_mod_idemp_r _ _ n N). reflexivity. Qed.

(** * Divisibility *)

Definition divide (p q : N) : Prop := exists r : N, q = r * p.
Notation "( x | y )" := (divide x y) (at level 0) : N_scope.

Lemma divide_refl (n : N) : (n | n).
Proof. exists 1. symmetry. apply mul_1_l. Qed.

Lemma divide_trans (n m p : N) : (n | m) -> (m | p) -> (n | p).
Proof. intros [a ->] [b ->]. exists (b * a). apply mul_assoc. Qed.

#[global] Instance divide_reflexive : Reflexive divide | 5.
Proof. exact divide_refl. Defined.

#[global] Instance divide_transitive : Transitive divide | 5.
Proof. exact divide_trans. Defined.

Lemma divide_0_r (n : N) : (n | 0).
Proof. exists 0. reflexivity. Qed.

Lemma divide_0_l (n : N) : (0 | n) -> n = 0.
Proof. intros [a ->]. apply mul_0_r. Qed.

Lemma divide_1_l (n : N) : (1 | n).
Proof. exists n. symmetry. apply mul_1_r. Qed.

Lemma divide_1_r_nonneg (n : N) : 0 <= n -> (n | 1) -> n = 1.
Proof. intros P [a E]. exact (proj2 (eq_mul_1_nonneg' a n P (eq_sym E))). Qed.

Lemma divide_factor_l (n m : N) : (n | n * m).
Proof. exists m. apply mul_comm. Qed.

Lemma divide_factor_r (n m : N) : (n | m * n).
Proof. exists m. reflexivity. Qed.

Lemma divide_mul_l (n m p : N) : (n | m) -> (n | m * p).
Proof. intros H. exact (divide_trans _ _ _ H (divide_factor_l m p)). Qed.

Lemma divide_mul_r (n m p : N) : (n | p) -> (n | m * p).
Proof. rewrite mul_comm. apply divide_mul_l. Qed.

Lemma divide_add_r (n m p : N) : (n | m) -> (n | p) -> (n | m + p).
Proof. intros [a ->] [b ->]. exists (a + b). symmetry. apply mul_add_distr_r. Qed.

Lemma divide_sub_r (n m p : N) : (n | m) -> (n | p) -> (n | m - p).
Proof. intros [a ->] [b ->]. exists (a - b). symmetry. apply mul_sub_distr_r. Qed.

Lemma divide_add_cancel_r (n m p : N) : (n | m) -> (n | m + p) -> (n | p).
Proof. intros H1 H2. generalize (divide_sub_r _ _ _ H2 H1). rewrite (add_comm m), add_sub. trivial. Qed.

Lemma mul_divide_mono_l (n m p : N) : (n | m) -> (p * n | p * m).
Proof. intros [a ->]. exists a. apply mul_shuffle3. Qed.

Lemma mul_divide_mono_r (n m p : N) : (n | m) -> (n * p | m * p).
Proof. rewrite !(mul_comm _ p). apply mul_divide_mono_l. Qed.

Lemma mul_divide_cancel_l (n m p : N) : p <> 0 -> (p * n | p * m) <-> (n | m).
Proof.
  intros N. split; [|apply mul_divide_mono_l]. intros [a E]. exists a. rewrite mul_shuffle3 in E.
  exact (proj1 (mul_cancel_l _ _ p N) E).
Qed.

Lemma mul_divide_cancel_r (n m p : N) : p <> 0 -> (n * p | m * p) <-> (n | m).
Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

Lemma divide_pos_le (n m : N) : 0 < m -> (n | m) -> n <= m.
Proof.
  intros P [a ->].
  destruct (proj1 (lt_0_mul a n) P) as [[A N]|[N _]]; [|exact (lt_le_incl _ _ (lt_trans _ _ _ N P))].
  generalize (proj1 (mul_le_mono_pos_r 1 a n N) (proj2 (le_succ_l 0 a) A)). rewrite mul_1_l. trivial.
Qed.

Lemma divide_antisym_nonneg (n m : N) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
Proof.
  intros N M H1 H2. apply lt_eq_cases in N. destruct N as [N| <-]; [|symmetry; apply divide_0_l, H1].
  apply lt_eq_cases in M. destruct M as [M| <-]; [|apply divide_0_l, H2].
  apply le_antisymm; apply divide_pos_le; assumption.
Qed.

Lemma mod_divide (a b : N) : b <> 0 -> a mod b = 0 <-> (b | a).
Proof.
  intros N. split; [|intros [c ->]; apply mod_mul, N]. intros E. exists (a / b). rewrite mul_comm.
  apply (div_exact a b N), E.
Qed.

Lemma divide_div_mul_exact (a b c : N) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
Proof. intros N [k ->]. rewrite mul_assoc, !(div_mul _ b N). reflexivity. Qed.

Lemma divide_div (a b c : N) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
Proof. intros N [k ->] [l ->]. rewrite mul_assoc, !(div_mul _ a N). apply divide_factor_r. Qed.

Lemma divide_1_r (n : N) : (n | 1) -> n = 1.
Proof. apply divide_1_r_nonneg, le_0_l. Qed.

Lemma divide_antisym (n m : N) : (n | m) -> (m | n) -> n = m.
Proof. apply divide_antisym_nonneg; apply le_0_l. Qed.

Lemma mod_divides (a b : N) : b <> 0 -> a mod b = 0 <-> (exists c : N, a = b * c).
Proof. intros N. refine (iff_trans (mod_divide a b N) _). split; intros [c ->]; exists c; apply mul_comm. Qed.

(** * Division and the order *)

Lemma mod_eq (a b : N) : b <> 0 -> a mod b = a - b * (a / b).
Proof. intros N. symmetry. apply add_sub_eq_l. symmetry. apply div_mod, N. Qed.

Lemma mod_le (a b : N) : b <> 0 -> a mod b <= a.
Proof. intros N. rewrite (mod_eq a b N). apply le_sub_l. Qed.

Lemma mul_div_le (a b : N) : b <> 0 -> b * (a / b) <= a.
Proof. intros N. rewrite (div_mod a b N) at 2. apply le_add_r. Qed.

Lemma mul_succ_div_gt (a b : N) : b <> 0 -> a < b * succ (a / b).
Proof.
  intros N. rewrite (div_mod a b N) at 1. rewrite mul_succ_r. apply -> add_lt_mono_l.
  apply mod_upper_bound, N.
Qed.

Lemma div_lt_upper_bound (a b q : N) : b <> 0 -> a < b * q -> a / b < q.
Proof.
  intros N H. apply (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_upper_bound (a b q : N) : b <> 0 -> a <= b * q -> a / b <= q.
Proof.
  intros N H. apply (mul_le_mono_pos_l _ _ b (proj1 (neq_0_lt_0 b) N)).
  exact (le_trans _ _ _ (mul_div_le a b N) H).
Qed.

Lemma div_le_lower_bound (a b q : N) : b <> 0 -> b * q <= a -> q <= a / b.
Proof.
  intros N H. apply lt_succ_r, (mul_lt_mono_pos_l b _ _ (proj1 (neq_0_lt_0 b) N)).
  exact (le_lt_trans _ _ _ H (mul_succ_div_gt a b N)).
Qed.

Lemma div_le_mono (a b c : N) : c <> 0 -> a <= b -> a / c <= b / c.
Proof. intros N H. exact (div_le_lower_bound b c _ N (le_trans _ _ _ (mul_div_le a c N) H)). Qed.

Lemma div_le_compat_l (p q r : N) : 0 < q <= r -> p / r <= p / q.
Proof.
  intros [Q H].
  apply (div_le_lower_bound _ _ _ (proj2 (neq_0_lt_0 q) Q)), (le_trans _ _ _ (mul_le_mono_r _ _ _ H)).
  apply mul_div_le, neq_0_lt_0, (lt_le_trans _ _ _ Q H).
Qed.

Lemma div_mul_le (a b c : N) : b <> 0 -> c * (a / b) <= c * a / b.
Proof.
  intros N. apply (div_le_lower_bound _ _ _ N). rewrite mul_shuffle3. apply mul_le_mono_l, mul_div_le, N.
Qed.

Lemma div_lt (a b : N) : 0 < a -> 1 < b -> a / b < a.
Proof.
  intros A B. apply (div_lt_upper_bound _ _ _ (proj2 (neq_0_lt_0 b) (lt_lt_0 1 b B))).
  generalize (proj1 (mul_lt_mono_pos_r a 1 b A) B). rewrite mul_1_l. trivial.
Qed.

Lemma div_small_iff (a b : N) : b <> 0 -> a / b = 0 <-> a < b.
Proof.
  intros N. split; [|apply div_small]. intros E. generalize (mul_succ_div_gt a b N).
  rewrite E, mul_succ_r, mul_0_r. trivial.
Qed.

Lemma mod_small_iff (a b : N) : b <> 0 -> a mod b = a <-> a < b.
Proof. intros N. split; [|apply mod_small]. intros <-. apply mod_upper_bound, N. Qed.

Lemma div_str_pos_iff (a b : N) : b <> 0 -> 0 < a / b <-> b <= a.
Proof.
  intros N.
  exact (iff_trans (iff_sym (neq_0_lt_0 _)) (iff_trans (not_iff_compat (div_small_iff a b N)) (nlt_ge a b))).
Qed.

Lemma div_str_pos (a b : N) : 0 < b <= a -> 0 < a / b.
Proof. intros [B H]. exact (proj2 (div_str_pos_iff a b (proj2 (neq_0_lt_0 b) B)) H). Qed.

Lemma div_div (a b c : N) : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
Proof.
  intros B C. assert (N : b * c <> 0) by (apply neq_mul_0; auto). apply le_antisymm.
  - apply (div_le_lower_bound _ _ _ N). rewrite <- mul_assoc.
    exact (le_trans _ _ _ (mul_le_mono_l _ _ b (mul_div_le _ c C)) (mul_div_le a b B)).
  - apply (div_le_lower_bound _ _ _ C), (div_le_lower_bound _ _ _ B). rewrite mul_assoc. apply mul_div_le, N.
Qed.

Lemma mod_mul_r (a b c : N) : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (b * c * (a / (b * c))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 b c) (conj B C))), <- (div_div a b c B C), add_shuffle3.
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod _ c C), add_comm. apply div_mod, B.
Qed.

(** * Powers *)

Lemma pow_0_r (n : N) : n ^ 0 = 1.
Proof. reflexivity. Qed.

Lemma pow_succ_r' (a b : N) : a ^ succ b = a * a ^ b.
Proof. destruct b as [|q], a as [|p]; try reflexivity. exact (f_equal Npos (Pos.pow_succ_r p q)). Qed.

Lemma pow_succ_r (n p : N) : 0 <= p -> n ^ succ p = n * n ^ p.
Proof. intros _. apply pow_succ_r'. Qed.

Lemma pow_1_r (a : N) : a ^ 1 = a.
Proof. exact (eq_trans (pow_succ_r' a 0) (mul_1_r a)). Qed.

Lemma pow_add_r (a b c : N) : a ^ (b + c) = a ^ b * a ^ c.
Proof.
  induction b as [|b IH] using peano_ind; [symmetry; apply mul_1_l|]. rewrite add_succ_l, !pow_succ_r', IH.
  apply mul_assoc.
Qed.

Lemma pow_nonzero (a b : N) : a <> 0 -> a ^ b <> 0.
Proof. destruct a, b; trivial; discriminate. Qed.

(** * Parity *)

Definition Even (n : N) : Prop := exists m : N, n = 2 * m.

Definition Odd (n : N) : Prop := exists m : N, n = 2 * m + 1.

Lemma negb_even (n : N) : negb (even n) = odd n.
Proof. reflexivity. Qed.

Lemma even_add (n m : N) : even (n + m) = Bool.eqb (even n) (even m).
Proof. destruct n as [|[p|p|]], m as [|[q|q|]]; reflexivity. Qed.

Lemma even_mul (n m : N) : even (n * m) = even n || even m.
Proof. destruct n as [|[p|p|]], m as [|[q|q|]]; reflexivity. Qed.

Lemma div2_odd (a : N) : a = 2 * div2 a + b2n (odd a).
Proof. destruct a as [|[p|p|]]; reflexivity. Qed.

(** * The tests [even] and [odd] *)

Lemma even_0 : even 0 = true.
Proof. reflexivity. Qed.

Lemma even_1 : even 1 = false.
Proof. reflexivity. Qed.

Lemma even_2 : even 2 = true.
Proof. reflexivity. Qed.

Lemma odd_0 : odd 0 = false.
Proof. reflexivity. Qed.

Lemma odd_1 : odd 1 = true.
Proof. reflexivity. Qed.

Lemma odd_2 : odd 2 = false.
Proof. reflexivity. Qed.

Lemma negb_odd (n : N) : negb (odd n) = even n.
Proof. rewrite <- negb_even. apply negb_involutive. Qed.

Lemma orb_even_odd (n : N) : even n || odd n = true.
Proof. rewrite <- negb_even. apply orb_negb_r. Qed.

Lemma odd_add (n m : N) : odd (n + m) = xorb (odd n) (odd m).
Proof. rewrite <- !negb_even, even_add. destruct (even n), (even m); reflexivity. Qed.

Lemma odd_mul (n m : N) : odd (n * m) = odd n && odd m.
Proof. rewrite <- !negb_even, even_mul. apply negb_orb. Qed.

Lemma even_succ (n : N) : even (succ n) = odd n.
Proof. rewrite <- add_1_r, even_add, <- negb_even. destruct (even n); reflexivity. Qed.

Lemma odd_succ (n : N) : odd (succ n) = even n.
Proof. rewrite <- negb_even, even_succ. apply negb_odd. Qed.

Lemma even_succ_succ (n : N) : even (succ (succ n)) = even n.
Proof. rewrite even_succ. apply odd_succ. Qed.

Lemma odd_succ_succ (n : N) : odd (succ (succ n)) = odd n.
Proof. rewrite odd_succ. apply even_succ. Qed.

Lemma even_spec (n : N) : even n = true <-> Even n.
Proof.
  split; [|intros [m ->]; apply even_mul]. intros E. exists (div2 n). generalize (div2_odd n).
  rewrite <- negb_even, E. rewrite <- (add_0_r (2 * div2 n)) at 2. trivial.
Qed.

Lemma odd_spec (n : N) : odd n = true <-> Odd n.
Proof.
  split; [|intros [m ->]; rewrite odd_add, odd_mul; reflexivity]. intros E. exists (div2 n).
  generalize (div2_odd n). rewrite E. trivial.
Qed.

Lemma even_add_even (n m : N) : Even m -> even (n + m) = even n.
Proof. intros H. rewrite even_add, (proj2 (even_spec m) H). destruct (even n); reflexivity. Qed.

Lemma odd_add_even (n m : N) : Even m -> odd (n + m) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_even n m H). reflexivity. Qed.

Lemma even_add_mul_even (n m p : N) : Even m -> even (n + m * p) = even n.
Proof. intros H. apply even_add_even, even_spec. rewrite even_mul, (proj2 (even_spec m) H). reflexivity. Qed.

Lemma odd_add_mul_even (n m p : N) : Even m -> odd (n + m * p) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_mul_even n m p H). reflexivity. Qed.

Lemma even_add_mul_2 (n m : N) : even (n + 2 * m) = even n.
Proof. apply even_add_even. exists m. reflexivity. Qed.

Lemma odd_add_mul_2 (n m : N) : odd (n + 2 * m) = odd n.
Proof. apply odd_add_even. exists m. reflexivity. Qed.

(** * The predicates [Even] and [Odd] *)

Lemma Even_or_Odd (x : N) : Even x \/ Odd x.
Proof.
  destruct (even x) eqn:E; [left; apply even_spec, E|right]. apply odd_spec. rewrite <- negb_even, E.
  reflexivity.
Qed.

Lemma Even_Odd_False (x : N) : Even x -> Odd x -> False.
Proof.
  intros E D. apply even_spec in E. apply odd_spec in D. rewrite <- negb_even, E in D. discriminate D.
Qed.

Lemma Even_succ (n : N) : Even (succ n) <-> Odd n.
Proof. refine (iff_trans (iff_sym (even_spec _)) _). rewrite even_succ. apply odd_spec. Qed.

Lemma Odd_succ (n : N) : Odd (succ n) <-> Even n.
Proof. refine (iff_trans (iff_sym (odd_spec _)) _). rewrite odd_succ. apply even_spec. Qed.

Lemma Even_succ_succ (n : N) : Even (succ (succ n)) <-> Even n.
Proof. exact (iff_trans (Even_succ _) (Odd_succ n)). Qed.

Lemma Odd_succ_succ (n : N) : Odd (succ (succ n)) <-> Odd n.
Proof. exact (iff_trans (Odd_succ _) (Even_succ n)). Qed.
