(** The module [Nat]: the functions on natural numbers and their properties, to be used with their prefix, as
    in [Nat.add_comm]. What other number types share is included from [Numbers/Abstract]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Relations.Relation_Definitions.
Require Import Coq.Classes.Morphisms.
Require Coq.Classes.Morphisms_Prop.
Require Import Coq.Numbers.Abstract.ComparisonFacts.
Require Import Coq.Numbers.Abstract.OrderFacts.
Require Import Coq.Numbers.Abstract.SemiringFacts.
Require Import Coq.Numbers.Abstract.MinMaxFacts.
Require Import Coq.Numbers.Abstract.NaturalFacts.
Require Import Coq.Numbers.Abstract.NaturalDivisionFacts.
Require Import Coq.Numbers.Abstract.DivisionFacts.
Require Import Coq.Numbers.Abstract.ParityFacts.
Require Import Coq.Numbers.Abstract.InductionFacts.
Require Import Coq.Numbers.Abstract.EqualityNames.

Module Nat.
Include Coq.Init.Nat.

Definition le := Peano.le.
Definition lt := Peano.lt.

(** * The order *)

Lemma compare_succ (n m : nat) : (S n ?= S m) = (n ?= m).
Proof. reflexivity. Qed.

Lemma compare_eq_iff (n m : nat) : (n ?= m) = Eq <-> n = m.
Proof.
  revert m. induction n as [|n IH]; intros [|m]; simpl; split; intros H; try discriminate H; try reflexivity.
  - apply eq_S, IH, H.
  - apply IH, eq_add_S, H.
Qed.

Lemma compare_antisym (n m : nat) : (m ?= n) = CompOpp (n ?= m).
Proof. revert m. induction n as [|n IH]; intros [|m]; simpl; trivial. Qed.

Lemma compare_le_iff (n m : nat) : (n ?= m) <> Gt <-> n <= m.
Proof.
  revert m. induction n as [|n IH]; intros [|m]; simpl; split; intros H; try discriminate; try apply le_0_n.
  - destruct H. reflexivity.
  - inversion H.
  - apply le_n_S, IH, H.
  - apply IH, le_S_n, H.
Qed.

Lemma compare_lt_iff (n m : nat) : (n ?= m) = Lt <-> n < m.
Proof.
  revert m. induction n as [|n IH]; intros [|m]; simpl; split; intros H; try discriminate H; try reflexivity.
  - inversion H.
  - apply le_n_S, le_0_n.
  - inversion H.
  - apply le_n_S, IH, H.
  - apply IH, le_S_n, H.
Qed.

Lemma lt_trans (n m p : nat) : n < m -> m < p -> n < p.
Proof. intros H1 H2. induction H2 as [|p _ IH]; apply le_S; assumption. Qed.

Lemma eqb_compare (x y : nat) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
Proof. revert y. induction x as [|x IH]; intros [|y]; simpl; trivial. Qed.

Lemma leb_compare (x y : nat) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Proof. revert y. induction x as [|x IH]; intros [|y]; simpl; trivial. Qed.

Lemma ltb_compare (x y : nat) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
Proof. revert y. induction x as [|x IH]; intros [|y]; try reflexivity. exact (IH y). Qed.

Lemma lt_succ_r (n m : nat) : n < S m <-> n <= m.
Proof. split; [apply le_S_n|apply le_n_S]. Qed.

Lemma succ_inj (n1 n2 : nat) : S n1 = S n2 -> n1 = n2.
Proof. apply eq_add_S. Qed.

Lemma pred_succ (n : nat) : pred (S n) = n.
Proof. reflexivity. Qed.

Lemma pred_0 : pred 0 = 0.
Proof. reflexivity. Qed.

Lemma one_succ : 1 = 1.
Proof. reflexivity. Qed.

Lemma two_succ : 2 = 2.
Proof. reflexivity. Qed.

(** Equality is decidable. *)
Lemma eq_dec (n m : nat) : {n = m} + {n <> m}.
Proof.
  revert m. induction n as [|n IH]; intros [|m].
  - left. reflexivity.
  - right. discriminate.
  - right. discriminate.
  - destruct (IH m) as [E|N]; [left; exact (eq_S _ _ E)|right; exact (not_eq_S _ _ N)].
Defined.

Include ComparisonFacts.
Include OrderFacts.

Lemma le_0_l (n : nat) : 0 <= n.
Proof. apply le_0_n. Qed.

Lemma neq_succ_0 (n : nat) : S n <> 0.
Proof. discriminate. Qed.

Lemma zero_or_succ (n : nat) : n = 0 \/ (exists m : nat, n = S m).
Proof. destruct n as [|n]; [left|right; exists n]; reflexivity. Qed.

(** * Addition, multiplication, subtraction, minimum and maximum *)

Lemma add_0_l (n : nat) : 0 + n = n.
Proof. reflexivity. Qed.

Lemma add_succ_l (n m : nat) : S n + m = S (n + m).
Proof. reflexivity. Qed.

Lemma mul_0_l (n : nat) : 0 * n = 0.
Proof. reflexivity. Qed.

Lemma square_spec (n : nat) : square n = n * n.
Proof. reflexivity. Qed.

Lemma sub_0_l (n : nat) : 0 - n = 0.
Proof. reflexivity. Qed.

Lemma sub_succ (n m : nat) : S n - S m = n - m.
Proof. reflexivity. Qed.

Lemma add_comm (n m : nat) : n + m = m + n.
Proof. induction n as [|n IH]; simpl; [apply plus_n_O|]. rewrite IH. apply plus_n_Sm. Qed.

Lemma add_assoc (n m p : nat) : n + (m + p) = n + m + p.
Proof. induction n as [|n IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma mul_comm (n m : nat) : n * m = m * n.
Proof. induction n as [|n IH]; simpl; [apply mult_n_O|]. rewrite IH, add_comm. apply mult_n_Sm. Qed.

Lemma mul_1_l (n : nat) : 1 * n = n.
Proof. symmetry. apply plus_n_O. Qed.

Lemma mul_add_distr_r (n m p : nat) : (n + m) * p = n * p + m * p.
Proof. induction n as [|n IH]; simpl; [reflexivity|]. rewrite IH. apply add_assoc. Qed.

Lemma mul_assoc (n m p : nat) : n * (m * p) = n * m * p.
Proof. induction n as [|n IH]; simpl; [reflexivity|]. rewrite mul_add_distr_r, IH. reflexivity. Qed.

Lemma add_lt_mono_l (n m p : nat) : n < m <-> p + n < p + m.
Proof. induction p as [|p IH]; [apply iff_refl|]. exact (iff_trans IH (succ_lt_mono _ _)). Qed.

Lemma le_exists_sub (n m : nat) : n <= m -> exists p : nat, m = p + n /\ 0 <= p.
Proof.
  intros H. induction H as [|m _ [p [E _]]]; [exists 0|exists (S p); rewrite E]; split; auto using le_0_l.
Qed.

Lemma mul_pos_pos (n m : nat) : 0 < n -> 0 < m -> 0 < n * m.
Proof.
  destruct n as [|n]; [trivial|]. destruct m as [|m]; intros _ H; [inversion H|apply le_n_S, le_0_n].
Qed.

Lemma sub_0_le (n m : nat) : n - m = 0 <-> n <= m.
Proof.
  revert m. induction n as [|n IH]; intros [|m]; simpl.
  - split; trivial.
  - split; auto using le_0_l.
  - split; intros H; inversion H.
  - exact (iff_trans (IH m) (succ_le_mono n m)).
Qed.

Lemma add_sub (n m : nat) : n + m - m = n.
Proof. rewrite add_comm. induction m as [|m IH]; [destruct n; reflexivity|exact IH]. Qed.

Lemma max_l (n m : nat) : m <= n -> max n m = n.
Proof. apply Peano.max_l. Qed.

Lemma max_r (n m : nat) : n <= m -> max n m = m.
Proof. apply Peano.max_r. Qed.

Lemma min_l (n m : nat) : n <= m -> min n m = n.
Proof. apply Peano.min_l. Qed.

Lemma min_r (n m : nat) : m <= n -> min n m = m.
Proof. apply Peano.min_r. Qed.

Include SemiringFacts.
Include MinMaxFacts.
Include NaturalFacts.

Lemma tail_add_spec (n m : nat) : tail_add n m = n + m.
Proof. revert m. induction n as [|n IH]; intros m; simpl; [reflexivity|]. rewrite IH. apply add_succ_r. Qed.

Lemma tail_addmul_spec (r n m : nat) : tail_addmul r n m = r + n * m.
Proof.
  revert r. induction n as [|n IH]; intros r; simpl; [apply plus_n_O|].
  rewrite IH, tail_add_spec, add_assoc, (add_comm m r). reflexivity.
Qed.

Lemma tail_mul_spec (n m : nat) : tail_mul n m = n * m.
Proof. exact (tail_addmul_spec 0 n m). Qed.

(** * Division *)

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

Definition divide (x y : nat) : Prop := exists z : nat, y = z * x.
Notation "( x | y )" := (divide x y) (at level 0) : nat_scope.

Include NaturalDivisionFacts.
Include DivisionFacts.

Lemma mod_bound_pos (x y : nat) : 0 <= x -> 0 < y -> 0 <= x mod y < y.
Proof. intros _ H. split; [apply le_0_l|apply mod_upper_bound, neq_0_lt_0, H]. Qed.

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

(** * Parity *)

Definition Even (n : nat) : Prop := exists m : nat, n = 2 * m.

Definition Odd (n : nat) : Prop := exists m : nat, n = 2 * m + 1.

Definition b2n (b : bool) : nat := if b then 1 else 0.

(** Induction in steps of two. *)
Lemma two_step_induction (P : nat -> Prop) :
  P 0 -> P 1 -> (forall n : nat, P n -> P (S (S n))) -> forall n : nat, P n.
Proof.
  intros H0 H1 H2 n. assert (H : P n /\ P (S n)); [|exact (proj1 H)]. induction n as [|n [IH IH']]; auto.
Qed.

Lemma even_1 : even 1 = false.
Proof. reflexivity. Qed.

Lemma negb_even (n : nat) : negb (even n) = odd n.
Proof. reflexivity. Qed.

Lemma even_S (n : nat) : even (S n) = negb (even n).
Proof. induction n as [|n IH]; [reflexivity|]. rewrite IH. exact (negb_involutive_reverse (even n)). Qed.

Lemma even_add (n m : nat) : even (n + m) = Bool.eqb (even n) (even m).
Proof.
  induction n as [|n IH]; [simpl; destruct (even m); reflexivity|]. rewrite add_succ_l, !even_S, IH.
  destruct (even n), (even m); reflexivity.
Qed.

Lemma even_mul (n m : nat) : even (n * m) = even n || even m.
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite mul_succ_l, even_add, even_S, IH.
  destruct (even n), (even m); reflexivity.
Qed.

Lemma div2_odd (a : nat) : a = 2 * div2 a + b2n (odd a).
Proof.
  induction a as [| |a IH] using two_step_induction; [reflexivity|reflexivity|].
  change (S (S a) = 2 * S (div2 a) + b2n (odd a)). rewrite mul_succ_r, add_shuffle0, <- IH.
  exact (add_comm 2 a).
Qed.

Include ParityFacts.

Lemma even_pred (n : nat) : n <> 0 -> even (pred n) = odd n.
Proof. destruct n as [|n]; intros N; [destruct N; reflexivity|]. symmetry. apply odd_succ. Qed.

Lemma odd_pred (n : nat) : n <> 0 -> odd (pred n) = even n.
Proof. destruct n as [|n]; intros N; [destruct N; reflexivity|]. symmetry. apply even_succ. Qed.

Lemma even_sub (n m : nat) : m <= n -> even (n - m) = Bool.eqb (even n) (even m).
Proof.
  intros H. rewrite <- (sub_add m n H) at 2. rewrite even_add. destruct (even (n - m)), (even m); reflexivity.
Qed.

Lemma odd_sub (n m : nat) : m <= n -> odd (n - m) = xorb (odd n) (odd m).
Proof. intros H. unfold odd. rewrite (even_sub n m H). destruct (even n), (even m); reflexivity. Qed.

Lemma even_pow (a b : nat) : b <> 0 -> even (a ^ b) = even a.
Proof.
  induction b as [|b IH]; intros N; [destruct N; reflexivity|]. rewrite pow_succ_r', even_mul.
  destruct b as [|b]; [apply orb_false_r|]. rewrite (IH (neq_succ_0 b)). apply orb_diag.
Qed.

Lemma odd_pow (a b : nat) : b <> 0 -> odd (a ^ b) = odd a.
Proof. intros N. unfold odd. rewrite (even_pow a b N). reflexivity. Qed.

(** * Sums and products *)

Lemma Even_Even_add (n m : nat) : Even n -> Even m -> Even (n + m).
Proof. intros H1 H2. apply even_spec. rewrite (even_add_even n m H2). apply even_spec, H1. Qed.

Lemma Odd_add_l (n m : nat) : Odd n -> Even m -> Odd (n + m).
Proof. intros H1 H2. apply odd_spec. rewrite (odd_add_even n m H2). apply odd_spec, H1. Qed.

Lemma Odd_add_r (n m : nat) : Even n -> Odd m -> Odd (n + m).
Proof. intros H1 H2. rewrite add_comm. apply Odd_add_l; assumption. Qed.

Lemma Odd_Odd_add (n m : nat) : Odd n -> Odd m -> Even (n + m).
Proof. intros H1 H2. apply Odd_succ. rewrite <- add_succ_r. apply (Odd_add_l _ _ H1), Even_succ, H2. Qed.

Lemma Even_add_split (n m : nat) : Even (n + m) -> Even n /\ Even m \/ Odd n /\ Odd m.
Proof.
  intros H.
  destruct (Even_or_Odd n) as [N|N], (Even_or_Odd m) as [M|M]; auto; destruct (Even_Odd_False _ H); auto using
    Odd_add_l, Odd_add_r.
Qed.

Lemma Odd_add_split (n m : nat) : Odd (n + m) -> Odd n /\ Even m \/ Even n /\ Odd m.
Proof.
  intros H.
  destruct (Even_or_Odd n) as [N|N], (Even_or_Odd m) as [M|M]; auto; destruct (Even_Odd_False (n + m)); auto
    using Even_Even_add, Odd_Odd_add.
Qed.

Lemma Even_add_aux (n m : nat) :
  (Odd (n + m) <-> Odd n /\ Even m \/ Even n /\ Odd m) /\
  (Even (n + m) <-> Even n /\ Even m \/ Odd n /\ Odd m).
Proof.
  split; split; try apply Odd_add_split; try apply Even_add_split; intros [[N M]|[N M]]; auto using Odd_add_l,
    Odd_add_r, Even_Even_add, Odd_Odd_add.
Qed.

Lemma Even_add_Even_inv_l (n m : nat) : Even (n + m) -> Even m -> Even n.
Proof.
  intros H K.
  destruct (Even_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False m); assumption.
Qed.

Lemma Even_add_Odd_inv_l (n m : nat) : Even (n + m) -> Odd m -> Odd n.
Proof.
  intros H K.
  destruct (Even_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False m); assumption.
Qed.

Lemma Even_add_Even_inv_r (n m : nat) : Even (n + m) -> Even n -> Even m.
Proof.
  intros H K.
  destruct (Even_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False n); assumption.
Qed.

Lemma Even_add_Odd_inv_r (n m : nat) : Even (n + m) -> Odd n -> Odd m.
Proof.
  intros H K.
  destruct (Even_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False n); assumption.
Qed.

Lemma Odd_add_Even_inv_l (n m : nat) : Odd (n + m) -> Odd m -> Even n.
Proof.
  intros H K.
  destruct (Odd_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False m); assumption.
Qed.

Lemma Odd_add_Odd_inv_l (n m : nat) : Odd (n + m) -> Even m -> Odd n.
Proof.
  intros H K.
  destruct (Odd_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False m); assumption.
Qed.

Lemma Odd_add_Even_inv_r (n m : nat) : Odd (n + m) -> Odd n -> Even m.
Proof.
  intros H K.
  destruct (Odd_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False n); assumption.
Qed.

Lemma Odd_add_Odd_inv_r (n m : nat) : Odd (n + m) -> Even n -> Odd m.
Proof.
  intros H K.
  destruct (Odd_add_split n m H) as [[N M]|[N M]]; trivial; destruct (Even_Odd_False n); assumption.
Qed.

Lemma Even_mul_l (n m : nat) : Even n -> Even (n * m).
Proof. intros [k ->]. exists (k * m). symmetry. apply mul_assoc. Qed.

Lemma Even_mul_r (n m : nat) : Even m -> Even (n * m).
Proof. rewrite mul_comm. apply Even_mul_l. Qed.

Lemma Odd_mul (n m : nat) : Odd n -> Odd m -> Odd (n * m).
Proof. intros N M. apply odd_spec. rewrite odd_mul, (proj2 (odd_spec n) N). exact (proj2 (odd_spec m) M). Qed.

Lemma Odd_mul_inv_l (n m : nat) : Odd (n * m) -> Odd n.
Proof.
  intros H. destruct (Even_or_Odd n) as [N|N]; [destruct (Even_Odd_False _ (Even_mul_l n m N) H)|exact N].
Qed.

Lemma Odd_mul_inv_r (n m : nat) : Odd (n * m) -> Odd m.
Proof. rewrite mul_comm. apply Odd_mul_inv_l. Qed.

Lemma Even_mul_inv_l (n m : nat) : Even (n * m) -> Odd m -> Even n.
Proof.
  intros H M. destruct (Even_or_Odd n) as [N|N]; [exact N|destruct (Even_Odd_False _ H (Odd_mul n m N M))].
Qed.

Lemma Even_mul_inv_r (n m : nat) : Even (n * m) -> Odd n -> Even m.
Proof. rewrite mul_comm. apply Even_mul_inv_l. Qed.

Lemma Even_mul_aux (n m : nat) : (Odd (n * m) <-> Odd n /\ Odd m) /\ (Even (n * m) <-> Even n \/ Even m).
Proof.
  split; split.
  - intros H. exact (conj (Odd_mul_inv_l n m H) (Odd_mul_inv_r n m H)).
  - intros [N M]. apply Odd_mul; assumption.
  - intros H. destruct (Even_or_Odd n) as [N|N]; [left; exact N|right; exact (Even_mul_inv_r n m H N)].
  - intros [H|H]; [apply Even_mul_l|apply Even_mul_r]; exact H.
Qed.

(** * Doubles and halves *)

Lemma double_twice (n : nat) : double n = 2 * n.
Proof. symmetry. apply mul_2_l. Qed.

Lemma double_S (n : nat) : double (S n) = S (S (double n)).
Proof. exact (add_succ_r (S n) n). Qed.

Lemma double_add (n m : nat) : double (n + m) = double n + double m.
Proof. apply add_shuffle1. Qed.

Lemma div2_div (a : nat) : div2 a = a / 2.
Proof. apply (div_unique a 2 _ (b2n (odd a))); [destruct (odd a); auto|apply div2_odd]. Qed.

Lemma div2_double (n : nat) : div2 (2 * n) = n.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite mul_succ_r, add_comm. exact (eq_S _ _ IH). Qed.

Lemma div2_succ_double (n : nat) : div2 (S (2 * n)) = n.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite mul_succ_r, add_comm. exact (eq_S _ _ IH). Qed.

Lemma lt_div2 (n : nat) : 0 < n -> div2 n < n.
Proof. intros H. rewrite div2_div. exact (div_lt n 2 H lt_1_2). Qed.

Lemma le_div2 (n : nat) : div2 (S n) <= n.
Proof. apply le_S_n, lt_div2, lt_0_succ. Qed.

Lemma div2_decr (a n : nat) : a <= S n -> div2 a <= n.
Proof. destruct a as [|a]; intros H; [apply le_0_l|]. exact (le_trans _ _ _ (le_div2 a) (le_S_n _ _ H)). Qed.

Lemma exists_div2 (a : nat) : exists (a' : nat) (b : bool), a = 2 * a' + b2n b.
Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

Lemma b2n_inj (a0 b0 : bool) : b2n a0 = b2n b0 -> a0 = b0.
Proof. destruct a0, b0; intros H; try reflexivity; discriminate H. Qed.

Lemma b2n_div2 (a0 : bool) : b2n a0 / 2 = 0.
Proof. destruct a0; reflexivity. Qed.

Lemma add_b2n_double_div2 (a0 : bool) (a : nat) : (b2n a0 + 2 * a) / 2 = a.
Proof. rewrite mul_comm, (div_add _ a 2 (neq_succ_0 1)), b2n_div2. reflexivity. Qed.

Lemma Even_div2 (n : nat) : Even n -> div2 n = div2 (S n).
Proof. intros [k ->]. rewrite div2_succ_double. apply div2_double. Qed.

Lemma Odd_div2 (n : nat) : Odd n -> S (div2 n) = div2 (S n).
Proof. intros H. apply Even_succ, Even_div2 in H. symmetry. exact H. Qed.

Lemma div2_Even (n : nat) : div2 n = div2 (S n) -> Even n.
Proof.
  intros E. destruct (Even_or_Odd n) as [H|H]; [exact H|]. rewrite <- (Odd_div2 n H) in E.
  destruct (n_Sn _ E).
Qed.

Lemma div2_Odd (n : nat) : S (div2 n) = div2 (S n) -> Odd n.
Proof. intros E. apply Even_succ, div2_Even. symmetry. exact E. Qed.

Lemma Even_Odd_div2 (n : nat) : (Even n <-> div2 n = div2 (S n)) /\ (Odd n <-> S (div2 n) = div2 (S n)).
Proof. split; split; auto using Even_div2, Odd_div2, div2_Even, div2_Odd. Qed.

Lemma Even_double (n : nat) : Even n -> n = double (div2 n).
Proof. intros [k ->]. rewrite div2_double. apply mul_2_l. Qed.

Lemma Odd_double (n : nat) : Odd n -> n = S (double (div2 n)).
Proof. intros [k ->]. rewrite add_1_r, div2_succ_double, double_twice. reflexivity. Qed.

Lemma double_Even (n : nat) : n = double (div2 n) -> Even n.
Proof. rewrite double_twice. intros E. exists (div2 n). exact E. Qed.

Lemma double_Odd (n : nat) : n = S (double (div2 n)) -> Odd n.
Proof. rewrite double_twice. intros E. exists (div2 n). rewrite add_1_r. exact E. Qed.

Lemma Even_Odd_double (n : nat) : (Even n <-> n = double (div2 n)) /\ (Odd n <-> n = S (double (div2 n))).
Proof. split; split; auto using Even_double, Odd_double, double_Even, double_Odd. Qed.

(** * Parity as data *)

Definition EvenT (n : nat) : Set :=
  {m : nat | n = 2 * m}.

Definition OddT (n : nat) : Set :=
  {m : nat | n = 2 * m + 1}.

Lemma EvenT_Even (n : nat) : EvenT n -> Even n.
Proof. intros [k E]. exists k. exact E. Qed.

Lemma OddT_Odd (n : nat) : OddT n -> Odd n.
Proof. intros [k E]. exists k. exact E. Qed.

Lemma even_EvenT (n : nat) : even n = true -> EvenT n.
Proof. intros E. exists (div2 n). rewrite <- double_twice. apply Even_double, even_spec, E. Qed.

Lemma odd_OddT (n : nat) : odd n = true -> OddT n.
Proof. intros E. exists (div2 n). generalize (div2_odd n). rewrite E. trivial. Qed.

Lemma Even_EvenT (n : nat) : Even n -> EvenT n.
Proof. intros H. apply even_EvenT, even_spec, H. Qed.

Lemma Odd_OddT (n : nat) : Odd n -> OddT n.
Proof. intros H. apply odd_OddT, odd_spec, H. Qed.

Lemma EvenT_even (n : nat) : EvenT n -> even n = true.
Proof. intros H. apply even_spec, EvenT_Even, H. Qed.

Lemma OddT_odd (n : nat) : OddT n -> odd n = true.
Proof. intros H. apply odd_spec, OddT_Odd, H. Qed.

Lemma EvenT_0 : EvenT 0.
Proof. exists 0. reflexivity. Qed.

Lemma OddT_1 : OddT 1.
Proof. exists 0. reflexivity. Qed.

Lemma EvenT_2 (n : nat) : EvenT n -> EvenT (S (S n)).
Proof. intros H. apply even_EvenT. exact (EvenT_even n H). Qed.

Lemma OddT_2 (n : nat) : OddT n -> OddT (S (S n)).
Proof. intros H. apply odd_OddT. exact (OddT_odd n H). Qed.

Lemma EvenT_S_OddT (n : nat) : EvenT (S n) -> OddT n.
Proof. intros H. apply Odd_OddT, Even_succ, EvenT_Even, H. Qed.

Lemma OddT_S_EvenT (n : nat) : OddT (S n) -> EvenT n.
Proof. intros H. apply Even_EvenT, Odd_succ, OddT_Odd, H. Qed.

Lemma EvenT_OddT_dec (n : nat) : EvenT n + OddT n.
Proof.
  destruct (even n) eqn:E; [left; apply even_EvenT, E|right]. apply odd_OddT. unfold odd. rewrite E.
  reflexivity.
Qed.

Lemma Even_Odd_dec (n : nat) : {Even n} + {Odd n}.
Proof. destruct (EvenT_OddT_dec n) as [H|H]; [left; apply EvenT_Even|right; apply OddT_Odd]; exact H. Defined.

Lemma EvenT_OddT_rect (P Q : nat -> Type) :
  (forall n : nat, EvenT n -> Q n -> P (S n)) -> Q 0 -> (forall n : nat, OddT n -> P n -> Q (S n)) ->
  forall n : nat, EvenT n -> Q n.
Proof.
  intros HP H0 HQ.
  assert (K : forall n : nat, (EvenT n -> Q n) * (OddT n -> P n)); [|intros n; exact (fst (K n))].
  induction n as [|n [IHe IHo]]; split; intros H.
  - exact H0.
  - discriminate (OddT_odd 0 H).
  - apply EvenT_S_OddT in H. auto.
  - apply OddT_S_EvenT in H. auto.
Qed.

Lemma OddT_EvenT_rect (P Q : nat -> Type) :
  (forall n : nat, EvenT n -> Q n -> P (S n)) -> Q 0 -> (forall n : nat, OddT n -> P n -> Q (S n)) ->
  forall n : nat, OddT n -> P n.
Proof.
  intros HP H0 HQ [|n] H; [discriminate (OddT_odd 0 H)|]. apply OddT_S_EvenT in H.
  exact (HP n H (EvenT_OddT_rect P Q HP H0 HQ n H)).
Qed.

Lemma Even_Odd_ind (P Q : nat -> Prop) :
  (forall n : nat, Even n -> Q n -> P (S n)) -> Q 0 -> (forall n : nat, Odd n -> P n -> Q (S n)) ->
  forall n : nat, Even n -> Q n.
Proof. intros HP H0 HQ n H. apply (EvenT_OddT_rect P Q); auto using EvenT_Even, OddT_Odd, Even_EvenT. Qed.

Lemma Odd_Even_ind (P Q : nat -> Prop) :
  (forall n : nat, Even n -> Q n -> P (S n)) -> Q 0 -> (forall n : nat, Odd n -> P n -> Q (S n)) ->
  forall n : nat, Odd n -> P n.
Proof. intros HP H0 HQ n H. apply (OddT_EvenT_rect P Q); auto using EvenT_Even, OddT_Odd, Odd_OddT. Qed.

(** * Parity, defined by mutual induction *)

Inductive Even_alt : nat -> Prop :=
  | Even_alt_O : Even_alt 0
  | Even_alt_S : forall n : nat, Odd_alt n -> Even_alt (S n)
with Odd_alt : nat -> Prop :=
  | Odd_alt_S : forall n : nat, Even_alt n -> Odd_alt (S n).

Lemma Even_alt_Even (n : nat) : Even_alt n <-> Even n.
Proof.
  induction n as [| |n IH] using two_step_induction.
  - split; intros _; [exists 0; reflexivity|constructor].
  - split; intros H; [inversion H as [|k K]; inversion K|discriminate (proj2 (even_spec 1) H)].
  - split; intros H.
    + inversion H as [|k K]. inversion K as [l L]. apply Even_succ_succ, IH, L.
    + apply Even_alt_S, Odd_alt_S, IH, (proj1 (Even_succ_succ n)), H.
Qed.

Lemma Odd_alt_Odd (n : nat) : Odd_alt n <-> Odd n.
Proof.
  refine (iff_trans _ (iff_trans (Even_alt_Even (S n)) (Even_succ n))). split; [apply Even_alt_S|]. intros H.
  inversion H as [|k K]. exact K.
Qed.

Lemma Even_alt_Odd_alt_ind (P P0 : nat -> Prop) :
  (forall n : nat, Even_alt n -> P0 n -> P (S n)) -> P0 0 -> (forall n : nat, Odd_alt n -> P n -> P0 (S n)) ->
  forall n : nat, Even_alt n -> P0 n.
Proof.
  intros HP H0 HQ n H. apply (Even_Odd_ind P P0); [|exact H0| |apply Even_alt_Even, H]; intros k K.
  - apply HP, Even_alt_Even, K.
  - apply HQ, Odd_alt_Odd, K.
Qed.

Lemma Odd_alt_Even_alt_ind (P P0 : nat -> Prop) :
  (forall n : nat, Even_alt n -> P0 n -> P (S n)) -> P0 0 -> (forall n : nat, Odd_alt n -> P n -> P0 (S n)) ->
  forall n : nat, Odd_alt n -> P n.
Proof. intros HP H0 HQ n [k H]. exact (HP k H (Even_alt_Odd_alt_ind P P0 HP H0 HQ k H)). Qed.

(** * Induction *)

Lemma induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n -> A (S n)) -> forall n : nat, A n.
Proof. intros _. apply nat_ind. Qed.

Lemma bi_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n <-> A (S n)) -> forall n : nat, A n.
Proof. intros _ H0 HS n. induction n as [|n IH]; [exact H0|exact (proj1 (HS n) IH)]. Qed.

Lemma case_analysis (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A (S n)) -> forall n : nat, A n.
Proof. intros _ H0 HS [|n]; auto. Qed.

Lemma pair_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> A 0 -> A 1 -> (forall n : nat, A n -> A (S n) -> A (S (S n))) ->
  forall n : nat, A n.
Proof.
  intros _ H0 H1 H2 n. assert (H : A n /\ A (S n)); [|exact (proj1 H)]. induction n as [|n [IH IH']]; auto.
Qed.

Lemma two_dim_induction (R : nat -> nat -> Prop) :
  Proper (eq ==> eq ==> iff) R -> R 0 0 -> (forall n m : nat, R n m -> R n (S m)) ->
  (forall n : nat, (forall m : nat, R n m) -> R (S n) 0) -> forall n m : nat, R n m.
Proof. intros _ H0 H1 H2 n. induction n as [|n IH]; intros m; induction m as [|m IHm]; auto. Qed.

Lemma double_induction (R : nat -> nat -> Prop) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) -> (forall n : nat, R (S n) 0) ->
  (forall n m : nat, R n m -> R (S n) (S m)) -> forall n m : nat, R n m.
Proof. intros _. apply nat_double_ind. Qed.

Lemma le_ind_rel (R : relation nat) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) ->
  (forall n m : nat, n <= m -> R n m -> R (S n) (S m)) -> forall n m : nat, n <= m -> R n m.
Proof. intros _ H0 HS n. induction n as [|n IH]; intros [|m] H; auto using le_S_n; inversion H. Qed.

Lemma lt_ind_rel (R : relation nat) :
  Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 (S m)) ->
  (forall n m : nat, n < m -> R n m -> R (S n) (S m)) -> forall n m : nat, n < m -> R n m.
Proof. intros _ H0 HS n. induction n as [|n IH]; intros [|m] H; auto using le_S_n; inversion H. Qed.

Lemma lt_wf_0 : well_founded Peano.lt.
Proof.
  intros n. induction n as [|n IH]; constructor; intros m H; [inversion H|]. constructor. intros k K.
  apply (Acc_inv IH). exact (lt_le_trans _ _ _ K (le_S_n _ _ H)).
Defined.

Definition recursion {A : Type} : A -> (nat -> A -> A) -> nat -> A := nat_rect (fun _ : nat => A).

Lemma recursion_0 {A : Type} (a : A) (f : nat -> A -> A) : recursion a f 0 = a.
Proof. reflexivity. Qed.

Lemma recursion_succ {A : Type} (Aeq : relation A) (a : A) (f : nat -> A -> A) :
  Aeq a a -> Proper (eq ==> Aeq ==> Aeq) f ->
  forall n : nat, Aeq (recursion a f (S n)) (f n (recursion a f n)).
Proof.
  intros Ha Hf n. apply (Hf n n eq_refl). induction n as [|n IH]; [exact Ha|exact (Hf n n eq_refl _ _ IH)].
Qed.

Lemma right_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
  forall n : nat, z <= n -> A n.
Proof. intros _ z Hz HS n H. induction H as [|n H IH]; auto. Qed.

Lemma left_induction (A : nat -> Prop) :
  Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, n < z -> A (S n) -> A n) ->
  forall n : nat, n <= z -> A n.
Proof.
  intros _ z Hz HS n H. induction H as [|m H IH]; [exact Hz|].
  apply IH; [exact (HS m (le_refl _) Hz)|auto using lt_lt_succ_r].
Qed.

Include InductionFacts.

(** * Instances *)

#[global] Instance le_wd : Proper (eq ==> eq ==> iff) Peano.le.
Proof. intros a b -> c d ->. apply iff_refl. Qed.

#[global] Instance lt_wd : Proper (eq ==> eq ==> iff) Peano.lt.
Proof. intros a b -> c d ->. apply iff_refl. Defined.

#[global] Instance succ_wd : Proper (eq ==> eq) S.
Proof. intros a b ->. reflexivity. Defined.

#[global] Instance pred_wd : Proper (eq ==> eq) pred.
Proof. intros a b ->. reflexivity. Defined.

#[global] Instance b2n_proper : Proper (eq ==> eq) b2n.
Proof. intros a b ->. reflexivity. Qed.

#[global] Instance add_wd : Proper (eq ==> eq ==> eq) add.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance sub_wd : Proper (eq ==> eq ==> eq) sub.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance mul_wd : Proper (eq ==> eq ==> eq) mul.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance div_wd : Proper (eq ==> eq ==> eq) div.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance mod_wd : Proper (eq ==> eq ==> eq) modulo.
Proof. intros a b -> c d ->. reflexivity. Defined.

#[global] Instance pow_wd : Proper (eq ==> eq ==> eq) pow.
Proof. intros a b -> c d ->. reflexivity. Defined.

(** Equality of sequences of bits. *)
Definition eqf (f g : nat -> bool) : Prop := forall n : nat, f n = g n.

#[global] Instance eqf_equiv : Equivalence eqf.
Proof.
  split; [intros f n; reflexivity|intros f g H n; symmetry; apply H|intros f g h H1 H2 n; rewrite H1; apply
    H2].
Qed.

#[global] Hint Unfold le lt : core.

Include EqualityNames.
End Nat.

Infix "^" := Nat.pow : nat_scope.
Infix "=?" := Nat.eqb (at level 70) : nat_scope.
Infix "<=?" := Nat.leb (at level 70) : nat_scope.
Infix "<?" := Nat.ltb (at level 70) : nat_scope.
Infix "?=" := Nat.compare (at level 70) : nat_scope.
Infix "/" := Nat.div : nat_scope.
Infix "mod" := Nat.modulo (at level 40, no associativity) : nat_scope.
