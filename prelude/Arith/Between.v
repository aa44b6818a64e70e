(** Properties that hold everywhere, or somewhere, in an interval of natural numbers. *)

Require Import Coq.Arith.PeanoNat.

(** [P] holds from [k] up to, but not including, [l]. *)
Inductive between (P : nat -> Prop) (k : nat) : nat -> Prop :=
  | bet_emp : between P k k
  | bet_S : forall l : nat, between P k l -> P l -> between P k (S l).

Lemma bet_eq (P : nat -> Prop) (k l : nat) : l = k -> between P k l.
Proof. intros ->. apply bet_emp. Qed.

Lemma between_le (P : nat -> Prop) (k l : nat) : between P k l -> k <= l.
Proof. intros H. induction H as [|l _ IH _]; auto. Qed.

Lemma between_Sk_l (P : nat -> Prop) (k l : nat) : between P k l -> S k <= l -> between P (S k) l.
Proof.
  intros H. induction H as [|l H IH p]; intros L; [destruct (Nat.nle_succ_diag_l k L)|].
  destruct H as [|l H p']; [apply bet_emp|]. apply (bet_S P _ _ (IH (le_n_S _ _ (between_le P k l H))) p).
Qed.

Lemma between_restr (P : nat -> Prop) (k l m : nat) : k <= l -> l <= m -> between P k m -> between P l m.
Proof.
  intros H. induction H as [|l H IH]; [trivial|]. intros L B.
  exact (between_Sk_l P l m (IH (Nat.lt_le_incl _ _ L) B) L).
Qed.

(** [Q] holds somewhere in that interval. *)
Inductive exists_between (Q : nat -> Prop) (k : nat) : nat -> Prop :=
  | exists_S : forall l : nat, exists_between Q k l -> exists_between Q k (S l)
  | exists_le : forall l : nat, k <= l -> Q l -> exists_between Q k (S l).

Lemma exists_le_S (Q : nat -> Prop) (k l : nat) : exists_between Q k l -> S k <= l.
Proof. intros H. induction H as [l _ IH|l L _]; auto using le_n_S. Qed.

Lemma exists_lt (Q : nat -> Prop) (k l : nat) : exists_between Q k l -> k < l.
Proof. apply exists_le_S. Qed.

Lemma exists_S_le (Q : nat -> Prop) (k l : nat) : exists_between Q k (S l) -> k <= l.
Proof. intros H. exact (le_S_n _ _ (exists_le_S Q _ _ H)). Qed.

Definition in_int (p q r : nat) : Prop := p <= r < q.

Lemma in_int_intro (p q r : nat) : p <= r -> r < q -> in_int p q r.
Proof. intros H1 H2. exact (conj H1 H2). Qed.

Lemma in_int_lt (p q r : nat) : in_int p q r -> p < q.
Proof. intros [H1 H2]. exact (Nat.le_lt_trans _ _ _ H1 H2). Qed.

Lemma in_int_S (p q r : nat) : in_int p q r -> in_int p (S q) r.
Proof. intros [H1 H2]. exact (conj H1 (le_S _ _ H2)). Qed.

Lemma in_int_Sp_q (p q r : nat) : in_int (S p) q r -> in_int p q r.
Proof. intros [H1 H2]. exact (conj (Nat.lt_le_incl _ _ H1) H2). Qed.

Lemma between_in_int (P : nat -> Prop) (k l : nat) : between P k l -> forall r : nat, in_int k l r -> P r.
Proof.
  intros H r. induction H as [|l _ IH p]; intros [H1 H2]; [destruct (proj1 (Nat.le_ngt _ _) H1 H2)|].
  apply le_S_n, Nat.lt_eq_cases in H2. destruct H2 as [L| ->]; [exact (IH (conj H1 L))|exact p].
Qed.

Lemma exists_in_int (Q : nat -> Prop) (k l : nat) :
  exists_between Q k l -> exists2 m : nat, in_int k l m & Q m.
Proof.
  intros H.
  induction H as [l _ [m K q]|l L q]; [exists m; [apply in_int_S, K|exact q]|exists l; [exact (conj L (le_n
    _))|exact q]].
Qed.

Lemma between_not_exists (P Q : nat -> Prop) (k l : nat) :
  between P k l -> (forall n : nat, in_int k l n -> P n -> ~ Q n) -> ~ exists_between Q k l.
Proof.
  intros B N E. destruct (exists_in_int Q k l E) as [m K q]. exact (N m K (between_in_int P k l B m K) q).
Qed.

Definition eventually (Q : nat -> Prop) (n : nat) : Prop := exists2 k : nat, k <= n & Q k.

Lemma event_O (Q : nat -> Prop) : eventually Q 0 -> Q 0.
Proof. intros [k L q]. apply Nat.le_0_r in L. rewrite <- L. exact q. Qed.

#[global] Hint Constructors between exists_between : arith.
#[global] Hint Resolve bet_eq between_Sk_l in_int_intro in_int_S : arith.
#[global] Hint Immediate exists_le_S exists_S_le in_int_Sp_q : arith.
