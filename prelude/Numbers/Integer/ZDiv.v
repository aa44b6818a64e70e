(** Division, remainder and divisibility of integers. This is a part of the module [Z] of [ZArith.BinInt]. *)

Require Import Coq.Classes.RelationClasses.
Require Import Coq.NArith.BinNat.
Require Import Coq.PArith.BinPos.
Require Import Coq.Numbers.Integer.ZDef.
Require Import Coq.Numbers.Integer.ZRing.
Require Import Coq.Numbers.Integer.ZOrder.
Require Import Coq.Numbers.Integer.ZOrderedRing.
Require Import Coq.Numbers.Integer.ZMinMax.
Local Open Scope Z_scope.

(** * The specification of division *)

(** One step of long division. *)
Lemma division_step (a b q r : Z) :
  a = b * (2 * q) + r -> 0 <= r < b + b ->
  let (q', r') := if r <? b then (2 * q, r) else (2 * q + 1, r - b) in a = b * q' + r' /\ 0 <= r' < b.
Proof.
  intros E [P L]. destruct (ltb_spec r b) as [H|H]; [auto|]. split.
  - rewrite mul_add_distr_l, mul_1_r, <- add_assoc, (add_comm b), sub_add. exact E.
  - exact (conj (proj2 (le_0_sub _ _) H) (proj2 (lt_sub_lt_add_r _ _ _) L)).
Qed.

Lemma pos_div_eucl_correct (a : positive) (b : Z) :
  0 < b -> let (q, r) := pos_div_eucl a b in Zpos a = b * q + r /\ 0 <= r < b.
Proof.
  intros B. induction a as [a IH|a IH|]; cbn [pos_div_eucl].
  - destruct (pos_div_eucl a b) as [q r], IH as [E [P L]]. apply division_step.
    + rewrite mul_shuffle3, add_assoc, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite <- mul_2_l.
      exact (conj (add_nonneg_nonneg _ _ (mul_nonneg_nonneg _ _ le_0_2 P) le_0_1) (double_above _ _ L)).
  - destruct (pos_div_eucl a b) as [q r], IH as [E [P L]]. apply division_step.
    + rewrite mul_shuffle3, <- mul_add_distr_l, <- E. reflexivity.
    + rewrite mul_2_l. exact (conj (add_nonneg_nonneg _ _ P P) (add_lt_mono _ _ _ _ L L)).
  - destruct (leb_spec 2 b) as [H|H].
    + rewrite mul_0_r. exact (conj eq_refl (conj le_0_1 (proj1 (le_succ_l 1 b) H))).
    + rewrite mul_1_r, add_0_r. split; [|exact (conj (le_refl 0) B)].
      exact (le_antisymm _ _ (proj2 (le_succ_l 0 b) B) (proj1 (lt_succ_r b 1) H)).
Qed.

Lemma pos_div_eucl_eq (a : positive) (b : Z) : 0 < b -> let (q, r) := pos_div_eucl a b in Zpos a = q * b + r.
Proof.
  intros B. generalize (pos_div_eucl_correct a b B). destruct (pos_div_eucl a b). rewrite mul_comm.
  exact (@proj1 _ _).
Qed.

Lemma pos_div_eucl_bound (a : positive) (b : Z) : 0 < b -> 0 <= snd (pos_div_eucl a b) < b.
Proof.
  intros B. generalize (pos_div_eucl_correct a b B). destruct (pos_div_eucl a b). exact (@proj2 _ _).
Qed.

(** Changing the sign of the dividend, when the remainder is not zero. *)
Lemma opp_division (b q r : Z) : - (b * q + r) = b * - (q + 1) + (b - r).
Proof. rewrite mul_opp_r, mul_add_distr_l, mul_1_r, !opp_add_distr. symmetry. apply sub_add_simpl_r_l. Qed.

Lemma remainder_opp (b r : Z) : 0 <= r < b <-> - b < - r <= 0.
Proof.
  split; intros [H1 H2]; split.
  - exact (proj1 (opp_lt_mono _ _) H2).
  - exact (proj1 (opp_le_mono _ _) H1).
  - exact (proj2 (opp_le_mono 0 r) H2).
  - exact (proj2 (opp_lt_mono _ _) H1).
Qed.

Lemma div_eucl_correct (a b : Z) :
  let (q, r) := div_eucl a b in a = b * q + r /\ (0 < b -> 0 <= r < b) /\ (b < 0 -> b < r <= 0).
Proof.
  assert (Flip : forall r c : Z, 0 < r -> r < c -> 0 <= c - r < c).
  { intros r c H1 H2. exact (conj (proj2 (le_0_sub _ _) (lt_le_incl _ _ H2)) (proj1 (lt_sub_pos _ _) H1)). }
  destruct a as [|a|a], b as [|b|b]; cbn [div_eucl]; try (repeat split; discriminate); generalize
    (pos_div_eucl_correct a (Zpos b) eq_refl); destruct (pos_div_eucl a (Zpos b)) as [q r]; intros [E R].
  - split; [exact E|split; [trivial|discriminate]].
  - destruct r as [|r|r]; [| |destruct (proj1 R); reflexivity]; (split; [|split; [discriminate|intros _]]).
    + rewrite E, <- (mul_opp_opp (Zpos b) q). reflexivity.
    + exact (proj1 (remainder_opp _ _) R).
    + apply opp_inj.
      rewrite E, opp_division, (opp_add_distr (Zneg b * _)), <- mul_opp_l, (opp_add_distr (Zneg b)).
      reflexivity.
    + generalize (proj1 (remainder_opp _ _) (Flip (Zpos r) _ eq_refl (proj2 R))). rewrite opp_sub_distr.
      trivial.
  - change (Zneg a) with (- Zpos a). rewrite E.
    destruct r as [|r|r]; [| |destruct (proj1 R); reflexivity]; (split; [|split; [intros _|discriminate]]).
    + rewrite mul_opp_r. apply opp_add_distr.
    + exact R.
    + apply opp_division.
    + exact (Flip (Zpos r) _ eq_refl (proj2 R)).
  - split; [|split; [discriminate|intros _; exact (proj1 (remainder_opp _ _) R)]].
    change (- Zpos a = - Zpos b * q + - r). rewrite E, mul_opp_l. apply opp_add_distr.
Qed.

Lemma div_eucl_eq (a b : Z) : b <> 0 -> let (q, r) := div_eucl a b in a = b * q + r.
Proof. intros _. generalize (div_eucl_correct a b). destruct (div_eucl a b). exact (@proj1 _ _). Qed.

Lemma div_mod_correct (a b : Z) :
  a = b * (a / b) + a mod b /\ (0 < b -> 0 <= a mod b < b) /\ (b < 0 -> b < a mod b <= 0).
Proof. generalize (div_eucl_correct a b). unfold div, modulo. destruct (div_eucl a b). trivial. Qed.

Lemma div_mod (a b : Z) : b <> 0 -> a = b * (a / b) + a mod b.
Proof. intros _. exact (proj1 (div_mod_correct a b)). Qed.

Lemma mod_pos_bound (a b : Z) : 0 < b -> 0 <= a mod b < b.
Proof. exact (proj1 (proj2 (div_mod_correct a b))). Qed.

Lemma mod_neg_bound (a b : Z) : b < 0 -> b < a mod b <= 0.
Proof. exact (proj2 (proj2 (div_mod_correct a b))). Qed.

Lemma mod_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
Proof. intros _. apply mod_pos_bound. Qed.

Lemma mod_bound_or (a b : Z) : b <> 0 -> 0 <= a mod b < b \/ b < a mod b <= 0.
Proof. intros N. apply lt_gt_cases in N. destruct N as [H|H]; auto using mod_pos_bound, mod_neg_bound. Qed.

Lemma mod_eq (a b : Z) : b <> 0 -> a mod b = a - b * (a / b).
Proof. intros N. apply add_move_l. symmetry. apply div_mod, N. Qed.

Lemma pos_neq_0 (b : Z) : 0 < b -> b <> 0.
Proof. intros H. apply neq_sym, lt_neq, H. Qed.

Lemma remainders_opp (b r : Z) : 0 <= r < b \/ b < r <= 0 -> 0 <= - r < - b \/ - b < - r <= 0.
Proof.
  intros [R|R]; [right; exact (proj1 (remainder_opp _ _) R)|left]. apply <- remainder_opp.
  rewrite !opp_involutive. exact R.
Qed.

Lemma opp_mod_bound_or (a b : Z) : b <> 0 -> 0 <= - (a mod b) < - b \/ - b < - (a mod b) <= 0.
Proof. intros N. apply remainders_opp, mod_bound_or, N. Qed.

(** The quotient and the remainder are the only numbers that meet the specification. *)
Lemma div_mod_unique (b q1 q2 r1 r2 : Z) :
  0 <= r1 < b \/ b < r1 <= 0 -> 0 <= r2 < b \/ b < r2 <= 0 -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof.
  assert (K : forall c q q' r r' : Z, 0 <= r < c -> 0 <= r' < c -> c * q + r = c * q' + r' -> q' <= q).
  { intros c q q' r r' [P R] [P' _] E. apply lt_succ_r, (mul_lt_mono_pos_l c _ _ (le_lt_trans _ _ _ P R)).
    apply (le_lt_add_lt 0 r' _ _ P'). rewrite <- E, mul_succ_r, add_0_r. apply -> add_lt_mono_l. exact R. }
  intros R1 R2 E. assert (Q : q1 = q2); [|split; [exact Q|rewrite Q in E; exact (add_reg_l _ _ _ E)]].
  destruct R1 as [R1|R1], R2 as [R2|R2].
  - exact (le_antisymm _ _ (K _ _ _ _ _ R2 R1 (eq_sym E)) (K _ _ _ _ _ R1 R2 E)).
  - destruct R1 as [A B], R2 as [C D].
    destruct (lt_asymm 0 b (le_lt_trans _ _ _ A B) (lt_le_trans _ _ _ C D)).
  - destruct R2 as [A B], R1 as [C D].
    destruct (lt_asymm 0 b (le_lt_trans _ _ _ A B) (lt_le_trans _ _ _ C D)).
  - rewrite <- (opp_involutive b), <- (opp_involutive r1) in R1. apply remainder_opp in R1.
    rewrite <- (opp_involutive b), <- (opp_involutive r2) in R2. apply remainder_opp in R2.
    apply (f_equal opp) in E. rewrite !opp_add_distr, <- !mul_opp_l in E.
    exact (le_antisymm _ _ (K _ _ _ _ _ R2 R1 (eq_sym E)) (K _ _ _ _ _ R1 R2 E)).
Qed.

Lemma div_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> q = a / b.
Proof.
  intros R E. assert (N : b <> 0).
  { intros ->.
    destruct R as [[A B]|[A B]]; apply (lt_irrefl 0); [exact (le_lt_trans _ _ _ A B)|exact (lt_le_trans _ _ _
      A B)]. }
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_bound_or a b N)). rewrite <- E. exact (div_mod a b N).
Qed.

Lemma mod_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> r = a mod b.
Proof.
  intros R E. assert (N : b <> 0).
  { intros ->.
    destruct R as [[A B]|[A B]]; apply (lt_irrefl 0); [exact (le_lt_trans _ _ _ A B)|exact (lt_le_trans _ _ _
      A B)]. }
  apply (div_mod_unique b q (a / b) r (a mod b) R (mod_bound_or a b N)). rewrite <- E. exact (div_mod a b N).
Qed.

Lemma div_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> q = a / b.
Proof. intros R. apply div_unique. auto. Qed.

Lemma div_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> q = a / b.
Proof. intros R. apply div_unique. auto. Qed.

Lemma mod_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> r = a mod b.
Proof. intros R. apply mod_unique. auto. Qed.

Lemma mod_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> r = a mod b.
Proof. intros R. apply mod_unique. auto. Qed.

Lemma div_small (a b : Z) : 0 <= a < b -> a / b = 0.
Proof. intros H. symmetry. apply (div_unique_pos a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma mod_small (a b : Z) : 0 <= a < b -> a mod b = a.
Proof. intros H. symmetry. apply (mod_unique_pos a b 0 a H). rewrite mul_0_r. reflexivity. Qed.

Lemma div_0_l (a : Z) : a <> 0 -> 0 / a = 0.
Proof. reflexivity. Qed.

Lemma mod_0_l (a : Z) : a <> 0 -> 0 mod a = 0.
Proof. reflexivity. Qed.

Lemma div_1_l (a : Z) : 1 < a -> 1 / a = 0.
Proof. intros H. exact (div_small 1 a (conj le_0_1 H)). Qed.

Lemma mod_1_l (a : Z) : 1 < a -> 1 mod a = 1.
Proof. intros H. exact (mod_small 1 a (conj le_0_1 H)). Qed.

Lemma div_add (a b c : Z) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (mod_bound_or a c N)).
  rewrite mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm b). reflexivity.
Qed.

Lemma div_opp_opp (a b : Z) : b <> 0 -> - a / - b = a / b.
Proof.
  intros N. symmetry. apply (div_unique _ _ _ _ (opp_mod_bound_or a b N)).
  rewrite mul_opp_l, <- opp_add_distr, <- (div_mod a b N). reflexivity.
Qed.

Lemma mod_opp_opp (a b : Z) : b <> 0 -> - a mod - b = - (a mod b).
Proof.
  intros N. symmetry. apply (mod_unique _ _ (a / b) _ (opp_mod_bound_or a b N)).
  rewrite mul_opp_l, <- opp_add_distr, <- (div_mod a b N). reflexivity.
Qed.

Lemma div_mul_cancel_l (a b c : Z) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
Proof.
  assert (K : forall d : Z, b <> 0 -> 0 < d -> d * a / (d * b) = a / b).
  { intros d B D. symmetry.
    apply (div_unique _ _ _ (d * (a mod b))); [|rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B);
      reflexivity].
    destruct (mod_bound_or a b B) as [[H1 H2]|[H1 H2]]; [left|right]; split; auto using mul_nonneg_nonneg,
      mul_nonneg_nonpos, lt_le_incl; apply -> mul_lt_mono_pos_l; assumption. }
  intros B C. destruct (proj1 (lt_gt_cases c 0) C) as [H|H]; [|auto].
  rewrite <- (div_opp_opp (c * a)) by (apply neq_mul_0; auto). rewrite <- !mul_opp_l.
  exact (K _ B (proj2 (opp_pos_neg c) H)).
Qed.

(** * Identities *)

Lemma mod_add (a b c : Z) : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intros N. apply (proj1 (add_cancel_l _ _ (c * ((a + b * c) / c)))).
  rewrite <- (div_mod _ c N), (div_add a b c N), mul_add_distr_l, add_shuffle0, <- (div_mod a c N), (mul_comm
    b).
  reflexivity.
Qed.

Lemma div_add_l (a b c : Z) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. rewrite (add_comm (a * b)), (add_comm a). apply div_add. Qed.

Lemma div_mul (a b : Z) : b <> 0 -> a * b / b = a.
Proof. intros N. generalize (div_add 0 a b N). rewrite (div_0_l b N). trivial. Qed.

Lemma mod_mul (a b : Z) : b <> 0 -> (a * b) mod b = 0.
Proof. intros N. generalize (mod_add 0 a b N). rewrite (mod_0_l b N). trivial. Qed.

Lemma div_same (a : Z) : a <> 0 -> a / a = 1.
Proof. generalize (div_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma mod_same (a : Z) : a <> 0 -> a mod a = 0.
Proof. generalize (mod_mul 1 a). rewrite mul_1_l. trivial. Qed.

Lemma div_1_r (a : Z) : a / 1 = a.
Proof. rewrite <- (mul_1_r a) at 1. apply div_mul. discriminate. Qed.

Lemma mod_1_r (a : Z) : a mod 1 = 0.
Proof. rewrite <- (mul_1_r a). apply mod_mul. discriminate. Qed.

Lemma div_unique_exact (a b q : Z) : b <> 0 -> a = b * q -> q = a / b.
Proof. intros N ->. rewrite mul_comm. symmetry. apply div_mul, N. Qed.

Lemma div_exact (a b : Z) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
Proof.
  intros N. generalize (add_cancel_l (a mod b) 0 (b * (a / b))). rewrite <- (div_mod a b N), add_0_r. trivial.
Qed.

Lemma div_mul_cancel_r (a b c : Z) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
Proof. rewrite !(mul_comm _ c). apply div_mul_cancel_l. Qed.

Lemma mul_mod_distr_l (a b c : Z) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
Proof.
  intros B C. apply (proj1 (add_cancel_l _ _ (c * b * (c * a / (c * b))))).
  rewrite <- (div_mod _ _ (proj1 (neq_mul_0 c b) (conj C B))), (div_mul_cancel_l a b c B C).
  rewrite <- mul_assoc, <- mul_add_distr_l, <- (div_mod a b B). reflexivity.
Qed.

Lemma mul_mod_distr_r (a b c : Z) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
Proof. rewrite !(mul_comm _ c). apply mul_mod_distr_l. Qed.

(** * Arithmetic modulo [n] *)

Lemma add_mod_idemp_l (a b n : Z) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite <- add_assoc, (add_comm (n * _)), mul_comm. symmetry.
  apply mod_add, N.
Qed.

Lemma add_mod_idemp_r (a b n : Z) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

Lemma add_mod (a b n : Z) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intros N. rewrite (add_mod_idemp_l _ _ n N), (add_mod_idemp_r _ _ n N). reflexivity. Qed.

Lemma mod_mod (a n : Z) : n <> 0 -> (a mod n) mod n = a mod n.
Proof. generalize (add_mod_idemp_l a 0 n). rewrite !add_0_r. trivial. Qed.

Lemma mul_mod_idemp_l (a b n : Z) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
Proof.
  intros N. rewrite (div_mod a n N) at 2. rewrite mul_add_distr_r, add_comm, <- mul_assoc, (mul_comm n).
  symmetry. apply mod_add, N.
Qed.

Lemma mul_mod_idemp_r (a b n : Z) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

Lemma mul_mod (a b n : Z) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. intros N. rewrite (mul_mod_idemp_l _ _ n N), (mul_mod_idemp_r _ _ n N). reflexivity. Qed.

(** * Divisibility *)

Definition divide (x y : Z) : Prop := exists z : Z, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0) : Z_scope.

Lemma divide_refl (n : Z) : (n | n).
Proof. exists 1. symmetry. apply mul_1_l. Qed.

Lemma divide_trans (n m p : Z) : (n | m) -> (m | p) -> (n | p).
Proof. intros [a ->] [b ->]. exists (b * a). apply mul_assoc. Qed.

#[global] Instance divide_reflexive : Reflexive divide | 5.
Proof. exact divide_refl. Defined.

#[global] Instance divide_transitive : Transitive divide | 5.
Proof. exact divide_trans. Defined.

Lemma divide_0_r (n : Z) : (n | 0).
Proof. exists 0. reflexivity. Qed.

Lemma divide_0_l (n : Z) : (0 | n) -> n = 0.
Proof. intros [a ->]. apply mul_0_r. Qed.

Lemma divide_1_l (n : Z) : (1 | n).
Proof. exists n. symmetry. apply mul_1_r. Qed.

Lemma divide_1_r_nonneg (n : Z) : 0 <= n -> (n | 1) -> n = 1.
Proof. intros P [a E]. exact (proj2 (eq_mul_1_nonneg' a n P (eq_sym E))). Qed.

Lemma divide_factor_l (n m : Z) : (n | n * m).
Proof. exists m. apply mul_comm. Qed.

Lemma divide_factor_r (n m : Z) : (n | m * n).
Proof. exists m. reflexivity. Qed.

Lemma divide_mul_l (n m p : Z) : (n | m) -> (n | m * p).
Proof. intros H. exact (divide_trans _ _ _ H (divide_factor_l m p)). Qed.

Lemma divide_mul_r (n m p : Z) : (n | p) -> (n | m * p).
Proof. rewrite mul_comm. apply divide_mul_l. Qed.

Lemma divide_add_r (n m p : Z) : (n | m) -> (n | p) -> (n | m + p).
Proof. intros [a ->] [b ->]. exists (a + b). symmetry. apply mul_add_distr_r. Qed.

Lemma divide_sub_r (n m p : Z) : (n | m) -> (n | p) -> (n | m - p).
Proof. intros [a ->] [b ->]. exists (a - b). symmetry. apply mul_sub_distr_r. Qed.

Lemma divide_add_cancel_r (n m p : Z) : (n | m) -> (n | m + p) -> (n | p).
Proof. intros H1 H2. generalize (divide_sub_r _ _ _ H2 H1). rewrite (add_comm m), add_sub. trivial. Qed.

Lemma mul_divide_mono_l (n m p : Z) : (n | m) -> (p * n | p * m).
Proof. intros [a ->]. exists a. apply mul_shuffle3. Qed.

Lemma mul_divide_mono_r (n m p : Z) : (n | m) -> (n * p | m * p).
Proof. rewrite !(mul_comm _ p). apply mul_divide_mono_l. Qed.

Lemma mul_divide_cancel_l (n m p : Z) : p <> 0 -> (p * n | p * m) <-> (n | m).
Proof.
  intros N. split; [|apply mul_divide_mono_l]. intros [a E]. exists a. rewrite mul_shuffle3 in E.
  exact (proj1 (mul_cancel_l _ _ p N) E).
Qed.

Lemma mul_divide_cancel_r (n m p : Z) : p <> 0 -> (n * p | m * p) <-> (n | m).
Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

Lemma divide_pos_le (n m : Z) : 0 < m -> (n | m) -> n <= m.
Proof.
  intros P [a ->].
  destruct (proj1 (lt_0_mul a n) P) as [[A N]|[N _]]; [|exact (lt_le_incl _ _ (lt_trans _ _ _ N P))].
  generalize (proj1 (mul_le_mono_pos_r 1 a n N) (proj2 (le_succ_l 0 a) A)). rewrite mul_1_l. trivial.
Qed.

Lemma divide_antisym_nonneg (n m : Z) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
Proof.
  intros N M H1 H2. apply lt_eq_cases in N. destruct N as [N| <-]; [|symmetry; apply divide_0_l, H1].
  apply lt_eq_cases in M. destruct M as [M| <-]; [|apply divide_0_l, H2].
  apply le_antisymm; apply divide_pos_le; assumption.
Qed.

Lemma mod_divide (a b : Z) : b <> 0 -> a mod b = 0 <-> (b | a).
Proof.
  intros N. split; [|intros [c ->]; apply mod_mul, N]. intros E. exists (a / b). rewrite mul_comm.
  apply (div_exact a b N), E.
Qed.

Lemma divide_div_mul_exact (a b c : Z) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
Proof. intros N [k ->]. rewrite mul_assoc, !(div_mul _ b N). reflexivity. Qed.

Lemma divide_div (a b c : Z) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
Proof. intros N [k ->] [l ->]. rewrite mul_assoc, !(div_mul _ a N). apply divide_factor_r. Qed.

Lemma divide_opp_l (n m : Z) : (- n | m) <-> (n | m).
Proof. split; intros [k ->]; exists (- k); [symmetry; apply mul_opp_comm|symmetry; apply mul_opp_opp]. Qed.

Lemma divide_opp_r (n m : Z) : (n | - m) <-> (n | m).
Proof. split; intros [k E]; exists (- k); rewrite mul_opp_l, <- E, ?opp_involutive; reflexivity. Qed.

Lemma divide_abs_l (n m : Z) : (abs n | m) <-> (n | m).
Proof. destruct (abs_eq_or_opp n) as [->| ->]; [apply iff_refl|apply divide_opp_l]. Qed.

Lemma divide_abs_r (n m : Z) : (n | abs m) <-> (n | m).
Proof. destruct (abs_eq_or_opp m) as [->| ->]; [apply iff_refl|apply divide_opp_r]. Qed.

Lemma divide_1_r (n : Z) : (n | 1) -> n = 1 \/ n = - (1).
Proof. intros [k E]. apply (eq_mul_1 n k). rewrite mul_comm. symmetry. exact E. Qed.

Lemma divide_1_r_abs (n : Z) : (n | 1) -> abs n = 1.
Proof. intros H. destruct (divide_1_r n H) as [->| ->]; reflexivity. Qed.

Lemma divide_antisym_abs (n m : Z) : (n | m) -> (m | n) -> abs n = abs m.
Proof.
  intros H1 H2.
  apply divide_antisym_nonneg; try apply abs_nonneg; apply <- divide_abs_l; apply <- divide_abs_r; assumption.
Qed.

Lemma divide_antisym (n m : Z) : (n | m) -> (m | n) -> n = m \/ n = - m.
Proof. intros H1 H2. apply abs_eq_cases, divide_antisym_abs; assumption. Qed.

(** * Division and signs *)

Lemma div_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a / b = - (a / b).
Proof.
  intros N E. symmetry. apply (div_unique_exact _ _ _ N). rewrite mul_opp_r, <- (proj2 (div_exact a b N) E).
  reflexivity.
Qed.

Lemma mod_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a mod b = 0.
Proof. intros N E. apply (mod_divide _ b N). apply <- divide_opp_r. apply (mod_divide _ b N), E. Qed.

Lemma remainder_flip (a b : Z) : b <> 0 -> a mod b <> 0 -> 0 <= b - a mod b < b \/ b < b - a mod b <= 0.
Proof.
  intros N M. destruct (mod_bound_or a b N) as [[H1 H2]|[H1 H2]]; [left|right]; split.
  - apply le_0_sub, lt_le_incl, H2.
  - apply -> lt_sub_pos. apply le_neq. auto.
  - generalize (proj1 (sub_lt_mono_l _ 0 b) (proj2 (le_neq _ _) (conj H2 M))). rewrite sub_0_r. trivial.
  - apply le_sub_0, lt_le_incl, H1.
Qed.

Lemma div_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a / b = - (a / b) - 1.
Proof.
  intros N M. symmetry. apply (div_unique _ _ _ _ (remainder_flip a b N M)).
  generalize (opp_division b (a / b) (a mod b)). rewrite <- (div_mod a b N), opp_add_distr. trivial.
Qed.

Lemma mod_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a mod b = b - a mod b.
Proof.
  intros N M. symmetry. apply (mod_unique _ _ (- (a / b + 1)) _ (remainder_flip a b N M)).
  rewrite <- opp_division, <- (div_mod a b N). reflexivity.
Qed.

Lemma div_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a / - b = - (a / b).
Proof.
  intros N E. rewrite <- (div_opp_l_z a b N E), <- (div_opp_opp (- a) b N), opp_involutive. reflexivity.
Qed.

Lemma div_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a / - b = - (a / b) - 1.
Proof.
  intros N M. rewrite <- (div_opp_l_nz a b N M), <- (div_opp_opp (- a) b N), opp_involutive. reflexivity.
Qed.

Lemma mod_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a mod - b = 0.
Proof.
  intros N E. generalize (mod_opp_opp (- a) b N). rewrite opp_involutive, (mod_opp_l_z a b N E). trivial.
Qed.

Lemma mod_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a mod - b = a mod b - b.
Proof.
  intros N M. generalize (mod_opp_opp (- a) b N).
  rewrite opp_involutive, (mod_opp_l_nz a b N M), opp_sub_distr, add_comm. trivial.
Qed.

(** * Division and the order *)

Lemma mul_div_le (a b : Z) : 0 < b -> b * (a / b) <= a.
Proof.
  intros B. apply le_0_sub. rewrite <- (mod_eq a b (pos_neq_0 b B)). exact (proj1 (mod_pos_bound a b B)).
Qed.

Lemma mul_div_ge (a b : Z) : b < 0 -> a <= b * (a / b).
Proof.
  intros B. apply le_sub_0. rewrite <- (mod_eq a b (lt_neq b 0 B)). exact (proj2 (mod_neg_bound a b B)).
Qed.

Lemma mul_succ_div_gt (a b : Z) : 0 < b -> a < b * succ (a / b).
Proof.
  intros B. rewrite mul_succ_r. apply lt_sub_lt_add_l. rewrite <- (mod_eq a b (pos_neq_0 b B)).
  exact (proj2 (mod_pos_bound a b B)).
Qed.

Lemma mul_succ_div_lt (a b : Z) : b < 0 -> b * succ (a / b) < a.
Proof.
  intros B. rewrite mul_succ_r. apply lt_add_lt_sub_l. rewrite <- (mod_eq a b (lt_neq b 0 B)).
  exact (proj1 (mod_neg_bound a b B)).
Qed.

Lemma div_lt_upper_bound (a b q : Z) : 0 < b -> a < b * q -> a / b < q.
Proof. intros B H. exact (proj2 (mul_lt_mono_pos_l b _ _ B) (le_lt_trans _ _ _ (mul_div_le a b B) H)). Qed.

Lemma div_le_upper_bound (a b q : Z) : 0 < b -> a <= b * q -> a / b <= q.
Proof. intros B H. exact (proj2 (mul_le_mono_pos_l _ _ b B) (le_trans _ _ _ (mul_div_le a b B) H)). Qed.

Lemma div_le_lower_bound (a b q : Z) : 0 < b -> b * q <= a -> q <= a / b.
Proof.
  intros B H. apply lt_succ_r.
  exact (proj2 (mul_lt_mono_pos_l b _ _ B) (le_lt_trans _ _ _ H (mul_succ_div_gt a b B))).
Qed.

Lemma div_le_mono (a b c : Z) : 0 < c -> a <= b -> a / c <= b / c.
Proof. intros C H. exact (div_le_lower_bound b c _ C (le_trans _ _ _ (mul_div_le a c C) H)). Qed.

Lemma div_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a / b.
Proof. intros A B. exact (div_le_mono 0 a b B A). Qed.

Lemma div_str_pos (a b : Z) : 0 < b <= a -> 0 < a / b.
Proof. intros [B H]. apply le_succ_l, (div_le_lower_bound a b 1 B). rewrite mul_1_r. exact H. Qed.

Lemma div_lt (a b : Z) : 0 < a -> 1 < b -> a / b < a.
Proof.
  intros A B. apply (div_lt_upper_bound _ _ _ (lt_trans _ _ _ lt_0_1 B)). rewrite mul_comm.
  exact (proj1 (lt_mul_diag_r a b A) B).
Qed.

Lemma div_le_compat_l (p q r : Z) : 0 <= p -> 0 < q <= r -> p / r <= p / q.
Proof.
  intros P [Q H]. pose proof (lt_le_trans _ _ _ Q H) as R.
  exact (div_le_lower_bound _ _ _ Q (le_trans _ _ _ (mul_le_mono_nonneg_r _ _ _ (div_pos p r P R) H)
    (mul_div_le p r R))).
Qed.

Lemma div_mul_le (a b c : Z) : 0 <= a -> 0 < b -> 0 <= c -> c * (a / b) <= c * a / b.
Proof.
  intros _ B C. apply (div_le_lower_bound _ _ _ B). rewrite mul_shuffle3.
  exact (mul_le_mono_nonneg_l _ _ c C (mul_div_le a b B)).
Qed.

Lemma mod_le (a b : Z) : 0 <= a -> 0 < b -> a mod b <= a.
Proof.
  intros A B. rewrite (mod_eq a b (pos_neq_0 b B)). apply -> le_sub_nonneg.
  exact (mul_nonneg_nonneg _ _ (lt_le_incl _ _ B) (div_pos a b A B)).
Qed.

Lemma mod_bound_pos_le (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b <= a.
Proof. intros A B. exact (conj (proj1 (mod_pos_bound a b B)) (mod_le a b A B)). Qed.

Lemma mod_small_iff (a b : Z) : b <> 0 -> a mod b = a <-> 0 <= a < b \/ b < a <= 0.
Proof.
  intros N. split; [intros <-; apply mod_bound_or, N|]. intros R. symmetry. apply (mod_unique a b 0 a R).
  rewrite mul_0_r. reflexivity.
Qed.

Lemma div_small_iff (a b : Z) : b <> 0 -> a / b = 0 <-> 0 <= a < b \/ b < a <= 0.
Proof.
  intros N. split.
  - intros E. apply (mod_small_iff a b N). rewrite (mod_eq a b N), E, mul_0_r. apply sub_0_r.
  - intros R. symmetry. apply (div_unique a b 0 a R). rewrite mul_0_r. reflexivity.
Qed.

Lemma mod_div (a b : Z) : b <> 0 -> a mod b / b = 0.
Proof. intros N. apply (div_small_iff _ b N), mod_bound_or, N. Qed.

Lemma div_div (a b c : Z) : b <> 0 -> 0 < c -> a / b / c = a / (b * c).
Proof.
  assert (K : forall x y : Z, 0 < y -> 0 < c -> x / y / c = x / (y * c)).
  { intros x y B C. pose proof (mul_pos_pos y c B C) as P. apply le_antisymm.
    - apply (div_le_lower_bound _ _ _ P). rewrite <- mul_assoc.
      exact (le_trans _ _ _ (mul_le_mono_nonneg_l _ _ y (lt_le_incl _ _ B) (mul_div_le _ c C)) (mul_div_le x y
        B)).
    - apply (div_le_lower_bound _ _ _ C), (div_le_lower_bound _ _ _ B). rewrite mul_assoc.
      apply mul_div_le, P. }
  intros N C. destruct (proj1 (lt_gt_cases b 0) N) as [B|B]; [|auto].
  rewrite <- (div_opp_opp a b N), (K _ _ (proj2 (opp_pos_neg b) B) C), mul_opp_l.
  apply div_opp_opp, lt_neq, mul_neg_pos; assumption.
Qed.

Lemma rem_mul_r (a b c : Z) : b <> 0 -> 0 < c -> a mod (b * c) = a mod b + b * ((a / b) mod c).
Proof.
  intros B C. rewrite (mod_eq a (b * c)) by (apply neq_mul_0; auto using pos_neq_0).
  rewrite <- (div_div a b c B C), (mod_eq a b B), (mod_eq _ c (pos_neq_0 c C)), mul_sub_distr_l, mul_assoc.
  symmetry. apply sub_add_simpl_r_l.
Qed.

(** * Division that rounds towards zero *)

Lemma quot_opp_l (a b : Z) : b <> 0 -> - a ÷ b = - (a ÷ b).
Proof.
  intros _. unfold quot.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma quot_opp_r (a b : Z) : b <> 0 -> a ÷ - b = - (a ÷ b).
Proof.
  intros _. unfold quot.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma quot_opp_opp (a b : Z) : b <> 0 -> - a ÷ - b = a ÷ b.
Proof. intros N. rewrite (quot_opp_r _ b N), (quot_opp_l a b N). apply opp_involutive. Qed.

Lemma rem_opp_l' (a b : Z) : rem (- a) b = - rem a b.
Proof.
  unfold rem.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma rem_opp_r' (a b : Z) : rem a (- b) = rem a b.
Proof.
  unfold rem.
  destruct a as [|a|a], b as [|b|b]; try reflexivity; simpl; destruct (N.pos_div_eucl a (Npos b)); simpl;
    rewrite ?opp_involutive; reflexivity.
Qed.

Lemma rem_opp_l (a b : Z) : b <> 0 -> rem (- a) b = - rem a b.
Proof. intros _. apply rem_opp_l'. Qed.

Lemma rem_opp_r (a b : Z) : b <> 0 -> rem a (- b) = rem a b.
Proof. intros _. apply rem_opp_r'. Qed.

Lemma rem_opp_opp (a b : Z) : b <> 0 -> rem (- a) (- b) = - rem a b.
Proof. intros _. rewrite rem_opp_r'. apply rem_opp_l'. Qed.

Lemma quot_0_l (a : Z) : a <> 0 -> 0 ÷ a = 0.
Proof. reflexivity. Qed.

Lemma rem_0_l (a : Z) : a <> 0 -> rem 0 a = 0.
Proof. reflexivity. Qed.

Lemma quotrem_nonneg (a b : Z) : 0 <= a -> 0 < b -> a = b * (a ÷ b) + rem a b /\ 0 <= rem a b < b.
Proof.
  intros A B. destruct b as [|b|b]; try discriminate B.
  destruct a as [|a|a]; [repeat split; discriminate| |destruct A; reflexivity]. unfold quot, rem.
  cbn [quotrem]. generalize (N.pos_div_eucl_correct a (Npos b)).
  destruct (N.pos_div_eucl a (Npos b)) as [q r]. intros H. destruct H as [E L]; [discriminate|].
  apply (f_equal of_N) in E. destruct q, r; (split; [exact E|split; [discriminate|exact L]]).
Qed.

Lemma quot_div_nonneg (a b : Z) : 0 <= a -> 0 < b -> a ÷ b = a / b.
Proof. intros A B. destruct (quotrem_nonneg a b A B) as [E R]. exact (div_unique_pos _ _ _ _ R E). Qed.

Lemma rem_mod_nonneg (a b : Z) : 0 <= a -> 0 < b -> rem a b = a mod b.
Proof. intros A B. destruct (quotrem_nonneg a b A B) as [E R]. exact (mod_unique_pos _ _ _ _ R E). Qed.

Lemma rem_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= rem a b < b.
Proof. intros A B. exact (proj2 (quotrem_nonneg a b A B)). Qed.

Lemma quot_rem' (a b : Z) : a = b * (a ÷ b) + rem a b.
Proof.
  assert (K : forall x p, x = Zpos p * (x ÷ Zpos p) + rem x (Zpos p)).
  { intros x p. destruct (le_ge_cases 0 x) as [H|H]; [exact (proj1 (quotrem_nonneg x (Zpos p) H eq_refl))|].
    apply opp_inj. rewrite opp_add_distr, <- mul_opp_r, <- quot_opp_l, <- rem_opp_l' by discriminate.
    exact (proj1 (quotrem_nonneg _ (Zpos p) (proj2 (opp_nonneg_nonpos x) H) eq_refl)). }
  destruct b as [|p|p]; [destruct a; reflexivity|apply K|]. change (Zneg p) with (- Zpos p).
  rewrite quot_opp_r by discriminate. rewrite rem_opp_r', mul_opp_opp. apply K.
Qed.

Lemma quot_rem (a b : Z) : b <> 0 -> a = b * (a ÷ b) + rem a b.
Proof. intros _. apply quot_rem'. Qed.

Lemma rem_eq (a b : Z) : b <> 0 -> rem a b = a - b * (a ÷ b).
Proof. intros _. apply add_move_l. symmetry. apply quot_rem'. Qed.

Lemma quot_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a ÷ b.
Proof. intros A B. rewrite (quot_div_nonneg a b A B). apply div_pos; assumption. Qed.

Lemma rem_le (a b : Z) : 0 <= a -> 0 < b -> rem a b <= a.
Proof. intros A B. rewrite (rem_mod_nonneg a b A B). apply mod_le; assumption. Qed.

Lemma quot_small (a b : Z) : 0 <= a < b -> a ÷ b = 0.
Proof.
  intros [A H]. rewrite (quot_div_nonneg a b A (le_lt_trans _ _ _ A H)). exact (div_small a b (conj A H)).
Qed.

Lemma rem_small (a b : Z) : 0 <= a < b -> rem a b = a.
Proof.
  intros [A H]. rewrite (rem_mod_nonneg a b A (le_lt_trans _ _ _ A H)). exact (mod_small a b (conj A H)).
Qed.

Lemma quot_lt (a b : Z) : 0 < a -> 1 < b -> a ÷ b < a.
Proof.
  intros A B. rewrite (quot_div_nonneg a b (lt_le_incl _ _ A) (lt_trans _ _ _ lt_0_1 B)).
  apply div_lt; assumption.
Qed.
