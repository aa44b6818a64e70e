(** The identities of division, modular arithmetic and divisibility, for [nat], [N] and [Z]. *)

Require Import Coq.Classes.RelationClasses.
Require Import Coq.Numbers.Abstract.NumberOperations.
Require Import Coq.Numbers.Abstract.NumberLaws.

(** The first five laws hold of division whatever the signs. The others come from the earlier functors. *)
Module Type DivisionBasis (Import O : Arithmetic).
Parameter sub div modulo : t -> t -> t.
Infix "-" := sub.
Infix "/" := div.
Infix "mod" := modulo (at level 40, no associativity).
Definition divide (x y : t) : Prop := exists z : t, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0).

Parameter div_mod : forall a b : t, b <> 0 -> a = b * (a / b) + a mod b.
Parameter div_0_l : forall a : t, a <> 0 -> 0 / a = 0.
Parameter mod_0_l : forall a : t, a <> 0 -> 0 mod a = 0.
Parameter div_add : forall a b c : t, c <> 0 -> (a + b * c) / c = a / c + b.
Parameter div_mul_cancel_l : forall a b c : t, b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Parameter lt_0_1 : 0 < 1.
Parameter add_sub : forall n m : t, n + m - m = n.
Parameter mul_le_mono_pos_r : forall n m p : t, 0 < p -> n <= m <-> n * p <= m * p.
Parameter mul_cancel_l : forall n m p : t, p <> 0 -> p * n = p * m <-> n = m.
Parameter eq_mul_1_nonneg' : forall n m : t, 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
Parameter mul_sub_distr_r : forall n m p : t, (n - m) * p = n * p - m * p.
End DivisionBasis.

Module DivisionFacts (Import O : Arithmetic) (Import A : OrderLaws O) (Import B : SemiringLaws O)
  (Import C : OrderedSemiringLaws O) (Import D : DivisionBasis O).

(** * Identities *)

Lemma mod_add (a b c : t) : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intros N. apply (proj1 (add_cancel_l _ _ (c * ((a + b * c) / c)))).
  rewrite <- (div_mod _ c N), (div_add a b c N), mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm
    b).
  reflexivity.
Qed.

Lemma div_add_l (a b c : t) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. rewrite (add_comm (a * b)), (add_comm a). apply div_add. Qed.

Lemma div_mul (a b : t) : b <> 0 -> a * b / b = a.
Proof. intros N. generalize (div_add 0 a b N). rewrite (div_0_l b N), !add_0_l. trivial. Qed.

Lemma mod_mul (a b : t) : b <> 0 -> (a * b) mod b = 0.
Proof. intros N. generalize (mod_add 0 a b N). rewrite (mod_0_l b N), add_0_l. trivial. Qed.

Lemma div_same (a : t) : a <> 0 -> a / a = 1.
Proof. generalize (div_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma mod_same (a : t) : a <> 0 -> a mod a = 0.
Proof. generalize (mod_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma div_1_r (a : t) : a / 1 = a.
Proof. rewrite <- (mul_1_r a) at 1. apply div_mul, not_eq_sym, lt_neq, lt_0_1. Qed.

Lemma mod_1_r (a : t) : a mod 1 = 0.
Proof. rewrite <- (mul_1_r a). apply mod_mul, not_eq_sym, lt_neq, lt_0_1. Qed.

Lemma div_unique_exact (a b q : t) : b <> 0 -> a = b * q -> q = a / b.
Proof. intros N ->. rewrite mul_comm. symmetry. apply div_mul, N. Qed.

Lemma div_exact (a b : t) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
Proof.
  intros N. generalize (add_cancel_l (a mod b) 0 (b * (a / b))). rewrite <- (div_mod a b N), add_0_r. trivial.
Qed.

Lemma div_mul_cancel_r (a b c : t) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
Proof. rewrite !(mul_comm _ c). apply div_mul_cancel_l. Qed.

Lemma mul_mod_distr_l (a b c : t) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (c * b * (c * a / (c * b))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 c b) (conj C B))), (div_mul_cancel_l a b c B C).
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

Lemma mul_mod_distr_r (a b c : t) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
Proof. rewrite !(mul_comm _ c). apply mul_mod_distr_l. Qed.

(** * Arithmetic modulo [n] *)

Lemma add_mod_idemp_l (a b n : t) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite <- add_assoc, (add_comm (n * _)), mul_comm. symmetry.
  apply mod_add, N.
Qed.

Lemma add_mod_idemp_r (a b n : t) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

Lemma add_mod (a b n : t) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intros N. rewrite (add_mod_idemp_l _ _ n N), (add_mod_idemp_r _ _ n N). reflexivity. Qed.

Lemma mod_mod (a n : t) : n <> 0 -> (a mod n) mod n = a mod n.
Proof. generalize (add_mod_idemp_l a 0 n). rewrite !add_0_r. trivial. Qed.

Lemma mul_mod_idemp_l (a b n : t) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite mul_add_distr_r, add_comm, <- mul_assoc, (mul_comm n).
  symmetry. apply mod_add, N.
Qed.

Lemma mul_mod_idemp_r (a b n : t) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

Lemma mul_mod (a b n : t) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. intros N. rewrite (mul_mod_idemp_l _ _ n N), (mul_mod_idemp_r _ _ n N). reflexivity. Qed.

(** * Divisibility *)

Lemma divide_refl (n : t) : (n | n).
Proof. exists 1. symmetry. apply mul_1_l. Qed.

Lemma divide_trans (n m p : t) : (n | m) -> (m | p) -> (n | p).
Proof. intros [a ->] [b ->]. exists (b * a). apply mul_assoc. Qed.

#[global] Instance divide_reflexive : Reflexive divide | 5.
Proof. exact divide_refl. Defined.

#[global] Instance divide_transitive : Transitive divide | 5.
Proof. exact divide_trans. Defined.

Lemma divide_0_r (n : t) : (n | 0).
Proof. exists 0. symmetry. apply mul_0_l. Qed.

Lemma divide_0_l (n : t) : (0 | n) -> n = 0.
Proof. intros [a ->]. apply mul_0_r. Qed.

Lemma divide_1_l (n : t) : (1 | n).
Proof. exists n. symmetry. apply mul_1_r. Qed.

Lemma divide_1_r_nonneg (n : t) : 0 <= n -> (n | 1) -> n = 1.
Proof. intros P [a E]. exact (proj2 (eq_mul_1_nonneg' a n P (eq_sym E))). Qed.

Lemma divide_factor_l (n m : t) : (n | n * m).
Proof. exists m. apply mul_comm. Qed.

Lemma divide_factor_r (n m : t) : (n | m * n).
Proof. exists m. reflexivity. Qed.

Lemma divide_mul_l (n m p : t) : (n | m) -> (n | m * p).
Proof. intros H. exact (divide_trans _ _ _ H (divide_factor_l m p)). Qed.

Lemma divide_mul_r (n m p : t) : (n | p) -> (n | m * p).
Proof. rewrite mul_comm. apply divide_mul_l. Qed.

Lemma divide_add_r (n m p : t) : (n | m) -> (n | p) -> (n | m + p).
Proof. intros [a ->] [b ->]. exists (a + b). symmetry. apply mul_add_distr_r. Qed.

Lemma divide_sub_r (n m p : t) : (n | m) -> (n | p) -> (n | m - p).
Proof. intros [a ->] [b ->]. exists (a - b). symmetry. apply mul_sub_distr_r. Qed.

Lemma divide_add_cancel_r (n m p : t) : (n | m) -> (n | m + p) -> (n | p).
Proof. intros H1 H2. generalize (divide_sub_r _ _ _ H2 H1). rewrite (add_comm m), add_sub. trivial. Qed.

Lemma mul_divide_mono_l (n m p : t) : (n | m) -> (p * n | p * m).
Proof. intros [a ->]. exists a. apply mul_shuffle3. Qed.

Lemma mul_divide_mono_r (n m p : t) : (n | m) -> (n * p | m * p).
Proof. rewrite !(mul_comm _ p). apply mul_divide_mono_l. Qed.

Lemma mul_divide_cancel_l (n m p : t) : p <> 0 -> (p * n | p * m) <-> (n | m).
Proof.
  intros N. split; [|apply mul_divide_mono_l]. intros [a E]. exists a. rewrite mul_shuffle3 in E.
  exact (proj1 (mul_cancel_l _ _ p N) E).
Qed.

Lemma mul_divide_cancel_r (n m p : t) : p <> 0 -> (n * p | m * p) <-> (n | m).
Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

Lemma divide_pos_le (n m : t) : 0 < m -> (n | m) -> n <= m.
Proof.
  intros P [a ->].
  destruct (proj1 (lt_0_mul a n) P) as [[A N]|[N _]]; [|exact (lt_le_incl _ _ (lt_trans _ _ _ N P))].
  generalize (proj1 (mul_le_mono_pos_r _ a n N) (proj2 (le_succ_l 0 a) A)). rewrite <- one_succ, mul_1_l.
  trivial.
Qed.

Lemma divide_antisym_nonneg (n m : t) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
Proof.
  intros N M H1 H2. apply lt_eq_cases in N. destruct N as [N| <-]; [|symmetry; apply divide_0_l, H1].
  apply lt_eq_cases in M. destruct M as [M| <-]; [|apply divide_0_l, H2].
  apply le_antisymm; apply divide_pos_le; assumption.
Qed.

Lemma mod_divide (a b : t) : b <> 0 -> a mod b = 0 <-> (b | a).
Proof.
  intros N. split; [|intros [c ->]; apply mod_mul, N]. intros E. exists (a / b). rewrite mul_comm.
  apply (div_exact a b N), E.
Qed.

Lemma divide_div_mul_exact (a b c : t) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
Proof. intros N [k ->]. rewrite mul_assoc, !(div_mul _ b N). reflexivity. Qed.

Lemma divide_div (a b c : t) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
Proof. intros N [k ->] [l ->]. rewrite mul_assoc, !(div_mul _ a N). apply divide_factor_r. Qed.

End DivisionFacts.
