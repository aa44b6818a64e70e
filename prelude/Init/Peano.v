(** The first facts about natural numbers, and their order. Much more is proved in [Arith]. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Datatypes.
Require Coq.Init.Nat.
Open Scope nat_scope.

(** * Successor and predecessor *)

Lemma eq_S (x y : nat) : x = y -> S x = S y.
Proof. exact (@f_equal nat nat S x y). Defined.

Lemma f_equal_nat (B : Type) (f : nat -> B) (x y : nat) : x = y -> f x = f y.
Proof. exact (@f_equal nat B f x y). Defined.

#[global] Hint Resolve f_equal_nat : core.

Notation pred := Nat.pred (only parsing).

Lemma f_equal_pred (x y : nat) : x = y -> Nat.pred x = Nat.pred y.
Proof. exact (@f_equal nat nat pred x y). Defined.

Lemma pred_Sn (n : nat) : n = Nat.pred (S n).
Proof. exact eq_refl. Qed.

(** [S] is injective. *)
Lemma eq_add_S (n m : nat) : S n = S m -> n = m.
Proof. exact (f_equal_pred (S n) (S m)). Defined.

#[global] Hint Immediate eq_add_S : core.

Lemma not_eq_S (n m : nat) : n <> m -> S n <> S m.
Proof. intros H E. exact (H (eq_add_S n m E)). Qed.

#[global] Hint Resolve not_eq_S : core.

Definition IsSucc (n : nat) : Prop :=
  match n with
  | 0 => False
  | S _ => True
  end.

(** Zero is not a successor. *)
Lemma O_S (n : nat) : 0 <> S n.
Proof. intros H. exact (eq_ind_r IsSucc (I : IsSucc (S n)) H). Qed.

#[global] Hint Resolve O_S : core.

Lemma n_Sn (n : nat) : n <> S n.
Proof. induction n as [|n IH]; [apply O_S|exact (not_eq_S _ _ IH)]. Qed.

#[global] Hint Resolve n_Sn : core.

(** * Addition, multiplication and subtraction *)

Notation plus := Nat.add (only parsing).
Infix "+" := Nat.add : nat_scope.

Lemma f_equal2_plus (x1 y1 x2 y2 : nat) : x1 = y1 -> x2 = y2 -> x1 + x2 = y1 + y2.
Proof. exact (@f_equal2 nat nat nat plus x1 y1 x2 y2). Defined.

Lemma f_equal2_nat (B : Type) (f : nat -> nat -> B) (x1 y1 x2 y2 : nat) :
  x1 = y1 -> x2 = y2 -> f x1 x2 = f y1 y2.
Proof. exact (@f_equal2 nat nat B f x1 y1 x2 y2). Defined.

#[global] Hint Resolve f_equal2_nat : core.

Lemma plus_n_O (n : nat) : n = n + 0.
Proof. induction n as [|n IH]; [exact eq_refl|exact (f_equal S IH)]. Qed.

(** [eq_refl] is added again, so that [auto] tries it before [plus_n_O]. *)
#[global] Remove Hints eq_refl : core.
#[global] Hint Resolve plus_n_O eq_refl : core.

Lemma plus_O_n (n : nat) : 0 + n = n.
Proof. exact eq_refl. Qed.

Lemma plus_n_Sm (n m : nat) : S (n + m) = n + S m.
Proof. induction n as [|n IH]; [exact eq_refl|exact (f_equal S IH)]. Qed.

#[global] Hint Resolve plus_n_Sm : core.

Lemma plus_Sn_m (n m : nat) : S n + m = S (n + m).
Proof. exact eq_refl. Qed.

Notation plus_0_r_reverse := plus_n_O (only parsing).
Notation plus_succ_r_reverse := plus_n_Sm (only parsing).

Notation mult := Nat.mul (only parsing).
Infix "*" := Nat.mul : nat_scope.

Lemma f_equal2_mult (x1 y1 x2 y2 : nat) : x1 = y1 -> x2 = y2 -> x1 * x2 = y1 * y2.
Proof. exact (@f_equal2 nat nat nat mult x1 y1 x2 y2). Defined.

#[global] Hint Resolve f_equal2_mult : core.

Lemma mult_n_O (n : nat) : 0 = n * 0.
Proof. induction n as [|n IH]; [exact eq_refl|exact IH]. Qed.

#[global] Hint Resolve mult_n_O : core.

Lemma mult_n_Sm (n m : nat) : n * m + n = n * S m.
Proof.
  induction n as [|n IH]; [exact eq_refl|]. simpl. rewrite <- IH, <- plus_n_Sm. apply eq_S.
  generalize (n * m). intros k. clear IH. induction m as [|m IH]; [exact eq_refl|exact (f_equal S IH)].
Qed.

#[global] Hint Resolve mult_n_Sm : core.

Notation mult_0_r_reverse := mult_n_O (only parsing).
Notation mult_succ_r_reverse := mult_n_Sm (only parsing).

Notation minus := Nat.sub (only parsing).
Infix "-" := Nat.sub : nat_scope.

(** * The order *)

(** [n <= m] holds when [m] is reached from [n] by taking successors. *)
Inductive le (n : nat) : nat -> Prop :=
  | le_n : le n n
  | le_S : forall m : nat, le n m -> le n (S m).
Notation "n <= m" := (le n m) : nat_scope.
#[global] Hint Constructors le : core.

Definition lt (n m : nat) := S n <= m.
Infix "<" := lt : nat_scope.
#[global] Hint Unfold lt : core.

Definition ge (n m : nat) := m <= n.
Infix ">=" := ge : nat_scope.
#[global] Hint Unfold ge : core.

Definition gt (n m : nat) := m < n.
Infix ">" := gt : nat_scope.
#[global] Hint Unfold gt : core.

Notation "x <= y <= z" := (x <= y /\ y <= z) : nat_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : nat_scope.
Notation "x < y < z" := (x < y /\ y < z) : nat_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : nat_scope.

Lemma le_pred (n m : nat) : n <= m -> Nat.pred n <= Nat.pred m.
Proof.
  intros H. induction H as [|m _ IH]; [apply le_n|]. destruct m as [|m]; [exact IH|exact (le_S _ _ IH)].
Qed.

Lemma le_S_n (n m : nat) : S n <= S m -> n <= m.
Proof. exact (le_pred (S n) (S m)). Qed.

Lemma le_0_n (n : nat) : 0 <= n.
Proof. induction n as [|n IH]; [apply le_n|exact (le_S _ _ IH)]. Qed.

Lemma le_n_S (n m : nat) : n <= m -> S n <= S m.
Proof. intros H. induction H as [|m _ IH]; [apply le_n|exact (le_S _ _ IH)]. Qed.

(** * Case analysis and induction *)

Lemma nat_case (n : nat) (P : nat -> Prop) : P 0 -> (forall m : nat, P (S m)) -> P n.
Proof. intros H0 HS. destruct n as [|n]; [exact H0|apply HS]. Qed.

(** Induction on two numbers at once. *)
Lemma nat_double_ind (R : nat -> nat -> Prop) :
  (forall n : nat, R 0 n) -> (forall n : nat, R (S n) 0) -> (forall n m : nat, R n m -> R (S n) (S m)) ->
  forall n m : nat, R n m.
Proof. intros H0 H1 HS n. induction n as [|n IH]; [exact H0|]. intros [|m]; [apply H1|apply HS, IH]. Qed.

(** * Maximum and minimum *)

Notation max := Nat.max (only parsing).
Notation min := Nat.min (only parsing).

Lemma max_l (n m : nat) : m <= n -> Nat.max n m = n.
Proof.
  revert m. induction n as [|n IH]; intros [|m] H; try exact eq_refl; [inversion H|].
  exact (f_equal S (IH m (le_S_n _ _ H))).
Qed.

Lemma min_r (n m : nat) : m <= n -> Nat.min n m = m.
Proof.
  revert m. induction n as [|n IH]; intros [|m] H; try exact eq_refl; [inversion H|].
  exact (f_equal S (IH m (le_S_n _ _ H))).
Qed.

Lemma max_r (n m : nat) : n <= m -> Nat.max n m = m.
Proof.
  revert m. induction n as [|n IH]; intros [|m] H; try exact eq_refl; [inversion H|].
  exact (f_equal S (IH m (le_S_n _ _ H))).
Qed.

Lemma min_l (n m : nat) : n <= m -> Nat.min n m = n.
Proof.
  revert m. induction n as [|n IH]; intros [|m] H; try exact eq_refl; [inversion H|].
  exact (f_equal S (IH m (le_S_n _ _ H))).
Qed.

(** * Iteration *)

Lemma nat_rect_succ_r {A : Type} (f : A -> A) (x : A) (n : nat) :
  nat_rect (fun _ : nat => A) x (fun _ : nat => f) (S n) = nat_rect (fun _ : nat => A) (f x)
  (fun _ : nat => f) n.
Proof. induction n as [|n IH]; [exact eq_refl|exact (f_equal f IH)]. Qed.

Lemma nat_rect_plus (n m : nat) {A : Type} (f : A -> A) (x : A) :
  nat_rect (fun _ : nat => A) x (fun _ : nat => f) (n + m) = nat_rect (fun _ : nat => A)
  (nat_rect (fun _ : nat => A) x (fun _ : nat => f) m) (fun _ : nat => f) n.
Proof. induction n as [|n IH]; [exact eq_refl|exact (f_equal f IH)]. Qed.
