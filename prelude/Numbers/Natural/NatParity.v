(** Even and odd natural numbers, doubles and halves. This is a part of the module [Nat] of [Arith.PeanoNat].
    *)

Require Import Coq.Bool.Bool.
Require Import Coq.Init.Nat.
Require Import Coq.Numbers.Natural.NatOrder.
Require Import Coq.Numbers.Natural.NatAddMul.
Require Import Coq.Numbers.Natural.NatDiv.

Definition Even (n : nat) : Prop := exists m : nat, n = 2 * m.

Definition Odd (n : nat) : Prop := exists m : nat, n = 2 * m + 1.

Definition b2n (b : bool) : nat := if b then 1 else 0.

(** * What is proved by induction *)

(** Induction in steps of two. *)
Lemma two_step_induction (P : nat -> Prop) :
  P 0 -> P 1 -> (forall n : nat, P n -> P (S (S n))) -> forall n : nat, P n.
Proof.
  intros H0 H1 H2 n. assert (H : P n /\ P (S n)); [|exact (proj1 H)]. induction n as [|n [IH IH']]; auto.
Qed.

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

Lemma negb_odd (n : nat) : negb (odd n) = even n.
Proof. rewrite <- negb_even. apply negb_involutive. Qed.

Lemma orb_even_odd (n : nat) : even n || odd n = true.
Proof. rewrite <- negb_even. apply orb_negb_r. Qed.

Lemma odd_add (n m : nat) : odd (n + m) = xorb (odd n) (odd m).
Proof. rewrite <- !negb_even, even_add. destruct (even n), (even m); reflexivity. Qed.

Lemma odd_mul (n m : nat) : odd (n * m) = odd n && odd m.
Proof. rewrite <- !negb_even, even_mul. apply negb_orb. Qed.

Lemma even_succ (n : nat) : even (S n) = odd n.
Proof. rewrite <- add_1_r, even_add, <- negb_even. destruct (even n); reflexivity. Qed.

Lemma odd_succ (n : nat) : odd (S n) = even n.
Proof. rewrite <- negb_even, even_succ. apply negb_odd. Qed.

Lemma even_succ_succ (n : nat) : even (S (S n)) = even n.
Proof. rewrite even_succ. apply odd_succ. Qed.

Lemma odd_succ_succ (n : nat) : odd (S (S n)) = odd n.
Proof. rewrite odd_succ. apply even_succ. Qed.

Lemma even_spec (n : nat) : even n = true <-> Even n.
Proof.
  split; [|intros [m ->]; apply even_mul]. intros E. exists (div2 n). generalize (div2_odd n).
  rewrite <- negb_even, E. rewrite <- (add_0_r (2 * div2 n)) at 2. trivial.
Qed.

Lemma odd_spec (n : nat) : odd n = true <-> Odd n.
Proof.
  split; [|intros [m ->]; rewrite odd_add, odd_mul; reflexivity]. intros E. exists (div2 n).
  generalize (div2_odd n). rewrite E. trivial.
Qed.

Lemma even_add_even (n m : nat) : Even m -> even (n + m) = even n.
Proof. intros H. rewrite even_add, (proj2 (even_spec m) H). destruct (even n); reflexivity. Qed.

Lemma odd_add_even (n m : nat) : Even m -> odd (n + m) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_even n m H). reflexivity. Qed.

Lemma even_add_mul_even (n m p : nat) : Even m -> even (n + m * p) = even n.
Proof. intros H. apply even_add_even, even_spec. rewrite even_mul, (proj2 (even_spec m) H). reflexivity. Qed.

Lemma odd_add_mul_even (n m p : nat) : Even m -> odd (n + m * p) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_mul_even n m p H). reflexivity. Qed.

Lemma even_add_mul_2 (n m : nat) : even (n + 2 * m) = even n.
Proof. apply even_add_even. exists m. reflexivity. Qed.

Lemma odd_add_mul_2 (n m : nat) : odd (n + 2 * m) = odd n.
Proof. apply odd_add_even. exists m. reflexivity. Qed.

(** * The predicates [Even] and [Odd] *)

Lemma Even_or_Odd (x : nat) : Even x \/ Odd x.
Proof.
  destruct (even x) eqn:E; [left; apply even_spec, E|right]. apply odd_spec. rewrite <- negb_even, E.
  reflexivity.
Qed.

Lemma Even_Odd_False (x : nat) : Even x -> Odd x -> False.
Proof.
  intros E D. apply even_spec in E. apply odd_spec in D. rewrite <- negb_even, E in D. discriminate D.
Qed.

Lemma Even_succ (n : nat) : Even (S n) <-> Odd n.
Proof. refine (iff_trans (iff_sym (even_spec _)) _). rewrite even_succ. apply odd_spec. Qed.

Lemma Odd_succ (n : nat) : Odd (S n) <-> Even n.
Proof. refine (iff_trans (iff_sym (odd_spec _)) _). rewrite odd_succ. apply even_spec. Qed.

Lemma Even_succ_succ (n : nat) : Even (S (S n)) <-> Even n.
Proof. exact (iff_trans (Even_succ _) (Odd_succ n)). Qed.

Lemma Odd_succ_succ (n : nat) : Odd (S (S n)) <-> Odd n.
Proof. exact (iff_trans (Odd_succ _) (Even_succ n)). Qed.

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
