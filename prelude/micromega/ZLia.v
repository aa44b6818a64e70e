(** What [lia] knows about integers, and about the other numbers as integers. It finds the lemmas through the two
    tuples at the end. *)

Require Import Coq.Arith.PeanoNat.
Require Coq.Numbers.Positive.PosToNat.
Require Import Coq.NArith.BinNat.
Require Import Coq.ZArith.BinInt.
Require Import Coq.ZArith.Znat.
Require Import Coq.setoid_ring.Polynomial.
Require Import Coq.setoid_ring.ZSemiring.
Require Import Coq.micromega.Refutation.
Require Import Coq.micromega.Reading.
Local Open Scope Z_scope.

Lemma order : discrete Z 0 Zpos (fun x y => x + y) (fun x y => x * y) Z.le Z.lt.
Proof.
  constructor.
  - intros x y H. exists (y - x). split; [apply Z.le_0_sub, H|apply Z.sub_add].
  - intros x y H. rewrite Z.add_1_l. apply Z.le_succ_l, H.
  - exact Z.le_gt_cases.
  - discriminate.
  - discriminate.
  - intros x y X Y. split; [apply Z.add_nonneg_nonneg|apply Z.mul_nonneg_nonneg]; assumption.
  - intros [|p|p] c H; [discriminate|discriminate|destruct (H eq_refl)].
Qed.

Lemma refuted values cs r :
  refutes (learn true cs NoFacts) r = true -> impossible Z Z.le Z.lt (let value := meaning values in value) cs.
Proof. intros E. exact (refuted _ _ _ _ _ _ _ _ _ _ _ laws order r cs NoFacts E I). Qed.

(** * Comparisons *)

Lemma reads_le a b : reads (a <= b) (a <= b) (b < a).
Proof. apply decided; [apply Z.le_gt_cases|apply Z.le_ngt]. Qed.

Lemma reads_lt a b : reads (a < b) (a < b) (b <= a).
Proof. apply decided; [apply Z.lt_ge_cases|apply Z.lt_nge]. Qed.

Lemma reads_eq (a b : Z) : reads (a = b) (a = b) (a < b \/ b < a).
Proof.
  apply decided; [destruct (Z.lt_trichotomy a b) as [H|[H|H]]; auto|].
  intros E. rewrite E. intros [H|H]; exact (Z.lt_irrefl b H).
Qed.

Lemma reads_Z_eq a b : reads (Z.eq a b) (a = b) (a < b \/ b < a).
Proof. exact (reads_eq a b). Qed.

Lemma reads_ge (a b : Z) : reads (a >= b) (b <= a) (a < b).
Proof. exact (reads_via _ _ _ _ (Z.ge_le_iff a b) (reads_le b a)). Qed.

Lemma reads_gt (a b : Z) : reads (a > b) (b < a) (a <= b).
Proof. exact (reads_via _ _ _ _ (Z.gt_lt_iff a b) (reads_lt b a)). Qed.

Lemma nat_le (a b : nat) : reads (a <= b)%nat (Z.of_nat a <= Z.of_nat b) (Z.of_nat b < Z.of_nat a).
Proof. exact (reads_via _ _ _ _ (Nat2Z.inj_le a b) (reads_le (Z.of_nat a) (Z.of_nat b))). Qed.

Lemma nat_lt (a b : nat) : reads (a < b)%nat (Z.of_nat a < Z.of_nat b) (Z.of_nat b <= Z.of_nat a).
Proof. exact (reads_via _ _ _ _ (Nat2Z.inj_lt a b) (reads_lt (Z.of_nat a) (Z.of_nat b))). Qed.

Lemma nat_ge (a b : nat) : reads (a >= b)%nat (Z.of_nat b <= Z.of_nat a) (Z.of_nat a < Z.of_nat b).
Proof. exact (reads_via _ _ _ _ (Nat2Z.inj_le b a) (reads_le (Z.of_nat b) (Z.of_nat a))). Qed.

Lemma nat_gt (a b : nat) : reads (a > b)%nat (Z.of_nat b < Z.of_nat a) (Z.of_nat a <= Z.of_nat b).
Proof. exact (reads_via _ _ _ _ (Nat2Z.inj_lt b a) (reads_lt (Z.of_nat b) (Z.of_nat a))). Qed.

Lemma nat_eq (a b : nat) :
  reads (a = b) (Z.of_nat a = Z.of_nat b) (Z.of_nat a < Z.of_nat b \/ Z.of_nat b < Z.of_nat a).
Proof. exact (reads_via _ _ _ _ (iff_sym (Nat2Z.inj_iff a b)) (reads_eq (Z.of_nat a) (Z.of_nat b))). Qed.

Lemma of_N_iff (a b : N) : a = b <-> Z.of_N a = Z.of_N b.
Proof. split; intros E; [|rewrite <- (N2Z.id a), <- (N2Z.id b)]; rewrite E; reflexivity. Qed.

Lemma N_le (a b : N) : reads (a <= b)%N (Z.of_N a <= Z.of_N b) (Z.of_N b < Z.of_N a).
Proof. exact (reads_via _ _ _ _ (N2Z.inj_le a b) (reads_le (Z.of_N a) (Z.of_N b))). Qed.

Lemma N_lt (a b : N) : reads (a < b)%N (Z.of_N a < Z.of_N b) (Z.of_N b <= Z.of_N a).
Proof. exact (reads_via _ _ _ _ (N2Z.inj_lt a b) (reads_lt (Z.of_N a) (Z.of_N b))). Qed.

Lemma N_ge (a b : N) : reads (a >= b)%N (Z.of_N b <= Z.of_N a) (Z.of_N a < Z.of_N b).
Proof.
  exact (reads_via _ _ _ _ (iff_trans (N.ge_le_iff a b) (N2Z.inj_le b a)) (reads_le (Z.of_N b) (Z.of_N a))).
Qed.

Lemma N_gt (a b : N) : reads (a > b)%N (Z.of_N b < Z.of_N a) (Z.of_N a <= Z.of_N b).
Proof.
  exact (reads_via _ _ _ _ (iff_trans (N.gt_lt_iff a b) (N2Z.inj_lt b a)) (reads_lt (Z.of_N b) (Z.of_N a))).
Qed.

Lemma N_eq (a b : N) : reads (a = b) (Z.of_N a = Z.of_N b) (Z.of_N a < Z.of_N b \/ Z.of_N b < Z.of_N a).
Proof. exact (reads_via _ _ _ _ (of_N_iff a b) (reads_eq (Z.of_N a) (Z.of_N b))). Qed.

Lemma pos_le (a b : positive) : reads (a <= b)%positive (Zpos a <= Zpos b) (Zpos b < Zpos a).
Proof. exact (reads_via _ _ _ _ (iff_refl _) (reads_le (Zpos a) (Zpos b))). Qed.

Lemma pos_lt (a b : positive) : reads (a < b)%positive (Zpos a < Zpos b) (Zpos b <= Zpos a).
Proof. exact (reads_via _ _ _ _ (iff_refl _) (reads_lt (Zpos a) (Zpos b))). Qed.

Lemma pos_ge (a b : positive) : reads (a >= b)%positive (Zpos b <= Zpos a) (Zpos a < Zpos b).
Proof. exact (reads_via _ _ _ _ (Pos.ge_le_iff a b) (reads_le (Zpos b) (Zpos a))). Qed.

Lemma pos_gt (a b : positive) : reads (a > b)%positive (Zpos b < Zpos a) (Zpos a <= Zpos b).
Proof. exact (reads_via _ _ _ _ (Pos.gt_lt_iff a b) (reads_lt (Zpos b) (Zpos a))). Qed.

Lemma pos_eq (a b : positive) : reads (a = b) (Zpos a = Zpos b) (Zpos a < Zpos b \/ Zpos b < Zpos a).
Proof. exact (reads_via _ _ _ _ (iff_sym (Pos2Z.inj_iff a b)) (reads_eq (Zpos a) (Zpos b))). Qed.

(** * Operations on integers *)

Lemma max a b : specifies (Z.max a b) (a < b /\ Z.max a b = b \/ b <= a /\ Z.max a b = a).
Proof. apply Z.max_spec. Qed.

Lemma min a b : specifies (Z.min a b) (a < b /\ Z.min a b = a \/ b <= a /\ Z.min a b = b).
Proof. apply Z.min_spec. Qed.

Lemma abs a : specifies (Z.abs a) (0 <= a /\ Z.abs a = a \/ a < 0 /\ Z.abs a = - a).
Proof. apply Z.abs_spec. Qed.

Lemma sgn a : specifies (Z.sgn a) (0 < a /\ Z.sgn a = 1 \/ 0 = a /\ Z.sgn a = 0 \/ a < 0 /\ Z.sgn a = -1).
Proof. apply Z.sgn_spec. Qed.

Lemma double a : specifies (Z.double a) (Z.double a = 2 * a).
Proof. destruct a; reflexivity. Qed.

Lemma square a : specifies (Z.square a) (Z.square a = a * a).
Proof. apply Z.square_spec. Qed.

Lemma div2 a : specifies (Z.div2 a) (Z.div2 a = a / 2).
Proof. apply Z.div2_div. Qed.

Lemma div a b : specifies (a / b) (a = b * (a / b) + a mod b).
Proof. destruct b; [destruct a; reflexivity| |]; apply Z.div_mod; discriminate. Qed.

Lemma modulo a b : specifies (a mod b) (0 <= a mod b < b \/ b < a mod b <= 0 \/ b = 0 /\ a / b = 0).
Proof.
  destruct b; [right; right; destruct a; auto|left; apply Z.mod_pos_bound|right; left; apply Z.mod_neg_bound];
    reflexivity.
Qed.

Lemma quot a b : specifies (Z.quot a b) (b <> 0 -> a = b * Z.quot a b + Z.rem a b).
Proof. exact (Z.quot_rem a b). Qed.

Lemma rem a b : specifies (Z.rem a b) (0 <= a -> 0 < b -> 0 <= Z.rem a b < b /\ Z.quot a b = a / b).
Proof. intros A B. split; [apply Z.rem_bound_pos|apply Z.quot_div_nonneg]; assumption. Qed.

Lemma pow a b : specifies (a ^ b) ((0 < a -> 0 <= b -> 0 < a ^ b) /\ (0 <= a -> 0 <= a ^ b)).
Proof. split; [apply Z.pow_pos_nonneg|apply Z.pow_nonneg]. Qed.

(** * Natural numbers *)

Lemma nat_any a : specifies (Z.of_nat a) (0 <= Z.of_nat a).
Proof. apply Nat2Z.is_nonneg. Qed.

Lemma nat_succ a : specifies (Z.of_nat (S a)) (Z.of_nat (S a) = Z.of_nat a + 1).
Proof. apply Nat2Z.inj_succ. Qed.

Lemma nat_sub a b : specifies (Z.of_nat (a - b)) (Z.of_nat (a - b) = Z.max 0 (Z.of_nat a - Z.of_nat b)).
Proof. apply Nat2Z.inj_sub_max. Qed.

Lemma nat_pred a : specifies (Z.of_nat (Nat.pred a)) (Z.of_nat (Nat.pred a) = Z.of_nat (a - 1)).
Proof. rewrite Nat.sub_1_r. reflexivity. Qed.

Lemma nat_add a b : specifies (Z.of_nat (a + b)) (Z.of_nat (a + b) = Z.of_nat a + Z.of_nat b).
Proof. apply Nat2Z.inj_add. Qed.

Lemma nat_mul a b : specifies (Z.of_nat (a * b)) (Z.of_nat (a * b) = Z.of_nat a * Z.of_nat b).
Proof. apply Nat2Z.inj_mul. Qed.

Lemma nat_max a b :
  specifies (Z.of_nat (Nat.max a b)) (Z.of_nat (Nat.max a b) = Z.max (Z.of_nat a) (Z.of_nat b)).
Proof. apply Nat2Z.inj_max. Qed.

Lemma nat_min a b :
  specifies (Z.of_nat (Nat.min a b)) (Z.of_nat (Nat.min a b) = Z.min (Z.of_nat a) (Z.of_nat b)).
Proof. apply Nat2Z.inj_min. Qed.

Lemma nat_div a b : specifies (Z.of_nat (a / b)) (Z.of_nat (a / b) = Z.of_nat a / Z.of_nat b).
Proof. apply Nat2Z.inj_div. Qed.

Lemma nat_mod a b : specifies (Z.of_nat (a mod b)) (Z.of_nat (a mod b) = Z.of_nat a mod Z.of_nat b).
Proof. apply Nat2Z.inj_mod. Qed.

Lemma nat_pow a b : specifies (Z.of_nat (a ^ b)) (Z.of_nat (a ^ b) = Z.of_nat a ^ Z.of_nat b).
Proof. apply Nat2Z.inj_pow. Qed.

Lemma nat_of_pos p : specifies (Z.of_nat (Pos.to_nat p)) (Z.of_nat (Pos.to_nat p) = Zpos p).
Proof. apply positive_nat_Z. Qed.

Lemma nat_of_Z a : specifies (Z.of_nat (Z.to_nat a)) (Z.of_nat (Z.to_nat a) = Z.max 0 a).
Proof. destruct a; try reflexivity. apply positive_nat_Z. Qed.

Lemma nat_abs a : specifies (Z.of_nat (Z.abs_nat a)) (Z.of_nat (Z.abs_nat a) = Z.abs a).
Proof. destruct a; try reflexivity; apply positive_nat_Z. Qed.

Lemma nat_of_N a : specifies (Z.of_nat (N.to_nat a)) (Z.of_nat (N.to_nat a) = Z.of_N a).
Proof. destruct a; try reflexivity. apply positive_nat_Z. Qed.

(** * Binary natural numbers *)

Lemma N_any a : specifies (Z.of_N a) (0 <= Z.of_N a).
Proof. destruct a; discriminate. Qed.

Lemma N_pos p : specifies (Z.of_N (Npos p)) (Z.of_N (Npos p) = Zpos p).
Proof. reflexivity. Qed.

Lemma N_succ a : specifies (Z.of_N (N.succ a)) (Z.of_N (N.succ a) = Z.of_N a + 1).
Proof. apply N2Z.inj_succ. Qed.

Lemma N_add a b : specifies (Z.of_N (a + b)) (Z.of_N (a + b) = Z.of_N a + Z.of_N b).
Proof. apply N2Z.inj_add. Qed.

Lemma N_mul a b : specifies (Z.of_N (a * b)) (Z.of_N (a * b) = Z.of_N a * Z.of_N b).
Proof. apply N2Z.inj_mul. Qed.

Lemma N_sub a b : specifies (Z.of_N (a - b)) ((a - b + b = a \/ a < b /\ a - b = 0)%N).
Proof.
  destruct (N.le_gt_cases b a) as [H|H]; [left; apply N.sub_add, H|right].
  split; [exact H|apply N.sub_0_le, N.lt_le_incl, H].
Qed.

Lemma N_pred a : specifies (Z.of_N (N.pred a)) (N.pred a = (a - 1)%N).
Proof. symmetry. apply N.sub_1_r. Qed.

Lemma N_max a b : specifies (Z.of_N (N.max a b)) ((a < b /\ N.max a b = b \/ b <= a /\ N.max a b = a)%N).
Proof. apply N.max_spec. Qed.

Lemma N_min a b : specifies (Z.of_N (N.min a b)) ((a < b /\ N.min a b = a \/ b <= a /\ N.min a b = b)%N).
Proof. apply N.min_spec. Qed.

Lemma N_div a b : specifies (Z.of_N (a / b)) ((b <> 0 -> a = b * (a / b) + a mod b)%N).
Proof. exact (N.div_mod a b). Qed.

Lemma N_mod a b : specifies (Z.of_N (a mod b)) ((b <> 0 -> a mod b < b /\ 0 <= a / b)%N).
Proof. intros H. split; [apply N.mod_upper_bound, H|apply N.le_0_l]. Qed.

Lemma N_pow a b : specifies (Z.of_N (a ^ b)) (Z.of_N (a ^ b) = Z.of_N a ^ Z.of_N b).
Proof.
  induction b as [|b IH] using N.peano_ind; [reflexivity|].
  unfold specifies. rewrite N.pow_succ_r, N2Z.inj_mul, N2Z.inj_succ, Z.pow_succ_r, IH;
    [reflexivity|apply N_any|apply N.le_0_l].
Qed.

Lemma N_of_nat a : specifies (Z.of_N (N.of_nat a)) (Z.of_N (N.of_nat a) = Z.of_nat a).
Proof. destruct a; reflexivity. Qed.

Lemma N_of_Z a : specifies (Z.of_N (Z.to_N a)) (Z.of_N (Z.to_N a) = Z.max 0 a).
Proof. destruct a; reflexivity. Qed.

Lemma N_abs a : specifies (Z.of_N (Z.abs_N a)) (Z.of_N (Z.abs_N a) = Z.abs a).
Proof. destruct a; reflexivity. Qed.

(** * Positive numbers *)

Lemma pos_any p : specifies (Zpos p) (0 < Zpos p).
Proof. reflexivity. Qed.

Lemma pos_neg p : specifies (Zneg p) (Zneg p = - Zpos p).
Proof. reflexivity. Qed.

Lemma pos_xO p : specifies (Zpos (xO p)) (Zpos (xO p) = 2 * Zpos p).
Proof. reflexivity. Qed.

Lemma pos_xI p : specifies (Zpos (xI p)) (Zpos (xI p) = 2 * Zpos p + 1).
Proof. reflexivity. Qed.

Lemma pos_succ p : specifies (Zpos (Pos.succ p)) (Zpos (Pos.succ p) = Zpos p + 1).
Proof. apply Pos2Z.inj_succ. Qed.

Lemma pos_add p q : specifies (Zpos (p + q)) (Zpos (p + q) = Zpos p + Zpos q).
Proof. reflexivity. Qed.

Lemma pos_mul p q : specifies (Zpos (p * q)) (Zpos (p * q) = Zpos p * Zpos q).
Proof. reflexivity. Qed.

Lemma pos_sub p q :
  specifies (Zpos (p - q)) ((q < p)%positive /\ Zpos (p - q) = Zpos p - Zpos q
    \/ (p <= q)%positive /\ Zpos (p - q) = 1).
Proof.
  destruct (Z.lt_ge_cases (Zpos q) (Zpos p)) as [H|H]; [left|right]; (split; [exact H|]).
  - apply Pos2Z.inj_sub, H.
  - generalize (PosToNat.to_nat_sub_mask p q). rewrite (proj2 (Nat.sub_0_le _ _) (proj1 (Pos2Nat.inj_le p q) H)).
    unfold Pos.sub. destruct (Pos.sub_mask p q) as [|r|]; [reflexivity| |reflexivity].
    intros E. destruct (PosToNat.to_nat_is_succ r) as [n F]. rewrite F in E. discriminate E.
Qed.

Lemma pos_pred p : specifies (Zpos (Pos.pred p)) (Pos.pred p = (p - 1)%positive).
Proof. destruct p as [p|[p|p|]|]; reflexivity. Qed.

Lemma pos_max p q :
  specifies (Zpos (Pos.max p q)) ((p < q /\ Pos.max p q = q \/ q <= p /\ Pos.max p q = p)%positive).
Proof. apply Pos.max_spec. Qed.

Lemma pos_min p q :
  specifies (Zpos (Pos.min p q)) ((p < q /\ Pos.min p q = p \/ q <= p /\ Pos.min p q = q)%positive).
Proof. apply Pos.min_spec. Qed.

Lemma pos_of_succ_nat a : specifies (Zpos (Pos.of_succ_nat a)) (Zpos (Pos.of_succ_nat a) = Z.of_nat a + 1).
Proof. exact (Nat2Z.inj_succ a). Qed.

Lemma pos_of_nat a :
  specifies (Zpos (Pos.of_nat a)) (a = O /\ Zpos (Pos.of_nat a) = 1 \/ Zpos (Pos.of_nat a) = Z.of_nat a).
Proof.
  destruct a as [|a]; [left; auto|right]. rewrite <- positive_nat_Z, Nat2Pos.id; [reflexivity|discriminate].
Qed.

Lemma pos_of_Z a : specifies (Zpos (Z.to_pos a)) (a <= 0 /\ Zpos (Z.to_pos a) = 1 \/ Zpos (Z.to_pos a) = a).
Proof. destruct a; [left|right|left]; try split; try reflexivity; discriminate. Qed.

Definition comparisons :=
  (reads_le, reads_lt, reads_eq, reads_Z_eq, reads_ge, reads_gt, nat_le, nat_lt, nat_ge, nat_gt, nat_eq, N_le,
   N_lt, N_ge, N_gt, N_eq, pos_le, pos_lt, pos_ge, pos_gt, pos_eq).

Definition specifications :=
  (max, min, abs, sgn, double, square, div2, div, modulo, quot, rem, pow, nat_any, nat_succ, nat_sub, nat_pred,
   nat_add, nat_mul, nat_max, nat_min, nat_div, nat_mod, nat_pow, nat_of_pos, nat_of_Z, nat_abs, nat_of_N,
   N_any, N_pos, N_succ, N_add, N_mul, N_sub, N_pred, N_max, N_min, N_div, N_mod, N_pow, N_of_nat, N_of_Z,
   N_abs, pos_any, pos_neg, pos_xO, pos_xI, pos_succ, pos_add, pos_mul, pos_sub, pos_pred, pos_max, pos_min,
   pos_of_succ_nat, pos_of_nat, pos_of_Z).
