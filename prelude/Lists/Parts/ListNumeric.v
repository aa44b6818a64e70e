(** Lists that a number describes, and lists of numbers: ranges, repetitions, sums and maxima. This is a part
    of [Lists.List]. *)

Require Import Coq.Lists.Parts.ListBasics.
Require Import Coq.Lists.Parts.ListTraversals.
Require Import Coq.Lists.Parts.ListPredicates.
Require Import Coq.Bool.Bool.
Require Import Coq.Arith.PeanoNat.
Local Open Scope list_scope.

(** * Ranges *)

(** [seq start len] lists [len] consecutive numbers, from [start] on. *)
Fixpoint seq (start len : nat) {struct len} : list nat :=
  match len with
  | 0 => nil
  | S len0 => start :: seq (S start) len0
  end.

Lemma cons_seq (len start : nat) : start :: seq (S start) len = seq start (S len).
Proof. reflexivity. Qed.

Lemma seq_length (len start : nat) : length (seq start len) = len.
Proof. revert start. induction len as [|len IH]; intros start; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma seq_shift (len start : nat) : map S (seq start len) = seq (S start) len.
Proof. revert start. induction len as [|len IH]; intros start; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma seq_nth [len : nat] (start : nat) [n : nat] (d : nat) : n < len -> nth n (seq start len) d = start + n.
Proof.
  revert start n. induction len as [|len IH]; intros start n H; [inversion H|].
  destruct n as [|n]; simpl; [apply plus_n_O|]. rewrite (IH _ n (le_S_n _ _ H)). apply plus_n_Sm.
Qed.

Lemma in_seq (len start n : nat) : In n (seq start len) <-> start <= n < start + len.
Proof.
  split.
  - intros H. destruct (In_nth _ _ 0 H) as [i [L <-]]. rewrite seq_length in L. rewrite (seq_nth start 0 L).
    exact (conj (Nat.le_add_r _ _) (proj1 (Nat.add_lt_mono_l _ _ _) L)).
  - intros [H L]. rewrite <- (Nat.sub_add start n H), (Nat.add_comm _ start) in *.
    apply Nat.add_lt_mono_l in L. rewrite <- (seq_nth start 0 L). apply nth_In. rewrite seq_length. exact L.
Qed.

Lemma seq_NoDup (len start : nat) : NoDup (seq start len).
Proof.
  revert start. induction len as [|len IH]; intros start; constructor; [|apply IH]. intros H.
  apply in_seq in H. exact (Nat.nle_succ_diag_l _ (proj1 H)).
Qed.

Lemma seq_app (len1 len2 start : nat) : seq start (len1 + len2) = seq start len1 ++ seq (start + len1) len2.
Proof.
  revert start.
  induction len1 as [|len1 IH]; intros start; simpl; [rewrite Nat.add_0_r|rewrite IH, Nat.add_succ_r];
    reflexivity.
Qed.

Lemma seq_S (len start : nat) : seq start (S len) = seq start len ++ start + len :: nil.
Proof. rewrite <- (Nat.add_1_r len). apply seq_app. Qed.

(** * Repetition *)

Definition repeat [A : Type] :=
  fix repeat (x : A) (n : nat) {struct n} : list A :=
    match n with
    | 0 => nil
    | S k => x :: repeat x k
    end.

Lemma repeat_length [A : Type] (x : A) (n : nat) : length (repeat x n) = n.
Proof. induction n as [|n IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma repeat_app [A : Type] (x : A) (n m : nat) : repeat x (n + m) = repeat x n ++ repeat x m.
Proof. induction n as [|n IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma repeat_spec [A : Type] (n : nat) (x y : A) : In y (repeat x n) -> y = x.
Proof. induction n as [|n IH]; [intros []|intros [H|H]; auto]. Qed.

Lemma repeat_cons [A : Type] (n : nat) (a : A) : a :: repeat a n = repeat a n ++ a :: nil.
Proof. induction n as [|n IH]; simpl; [|rewrite <- IH]; reflexivity. Qed.

Lemma repeat_to_concat [A : Type] (n : nat) (a : A) : repeat a n = concat (repeat (a :: nil) n).
Proof. induction n as [|n IH]; simpl; [|rewrite <- IH]; reflexivity. Qed.

Lemma repeat_eq_cons [A : Type] (x : A) [y : A] (n : nat) [l : list A] :
  repeat x n = y :: l -> x = y /\ repeat x (Nat.pred n) = l.
Proof. destruct n; intros H; [discriminate H|]. injection H as H1 H2. auto. Qed.

Lemma Forall_eq_repeat [A : Type] [x : A] [l : list A] : Forall (eq x) l -> l = repeat x (length l).
Proof. intros H. induction H as [|y l <- _ IH]; simpl; [|rewrite <- IH]; reflexivity. Qed.

Lemma repeat_eq_app [A : Type] (x : A) (n : nat) (l1 l2 : list A) :
  repeat x n = l1 ++ l2 -> repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof.
  intros E.
  split; symmetry; apply Forall_eq_repeat, Forall_forall; intros y H; symmetry; apply (repeat_spec n); rewrite
    E; apply in_or_app; auto.
Qed.

Lemma repeat_eq_elt [A : Type] (x y : A) (n : nat) (l1 l2 : list A) :
  repeat x n = l1 ++ y :: l2 -> x = y /\ repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof. intros E. apply repeat_eq_app in E. destruct E as [E1 E2]. injection E2 as E2 E3. auto. Qed.

Lemma count_occ_repeat_eq [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x y : A] (n : nat) :
  x = y -> count_occ decA (repeat y n) x = n.
Proof.
  intros H. induction n as [|n IH]; [reflexivity|]. rewrite <- IH at 2. apply count_occ_cons_eq. auto.
Qed.

Lemma count_occ_repeat_neq [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x y : A] (n : nat) :
  x <> y -> count_occ decA (repeat y n) x = 0.
Proof. intros N. apply count_occ_not_In. intros H. exact (N (repeat_spec _ _ _ H)). Qed.

Lemma count_occ_unique [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  count_occ decA l x = length l -> l = repeat x (length l).
Proof.
  induction l as [|h l IH]; simpl; [reflexivity|].
  destruct (decA h x) as [->|N]; intros H; [rewrite <- IH; auto|]. destruct (Nat.nle_succ_diag_l (length l)).
  rewrite <- H. apply count_occ_bound.
Qed.

Lemma count_occ_repeat_excl [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x : A] (l : list A) :
  (forall y : A, y <> x -> count_occ decA l y = 0) -> l = repeat x (length l).
Proof.
  intros H. apply Forall_eq_repeat, Forall_forall. intros y K. destruct (decA y x) as [E|N]; [auto|].
  destruct (proj2 (count_occ_not_In decA l y) (H y N) K).
Qed.

Lemma count_occ_sgt [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  l = x :: nil <-> count_occ decA l x = 1 /\ (forall y : A, y <> x -> count_occ decA l y = 0).
Proof.
  split.
  - intros ->. split; [exact (count_occ_cons_eq decA nil eq_refl)|]. intros y N.
    exact (count_occ_cons_neq decA nil (not_eq_sym N)).
  - intros [H1 H2]. apply count_occ_repeat_excl in H2. rewrite H2, (count_occ_repeat_eq decA _ eq_refl) in H1.
    rewrite H1 in H2. exact H2.
Qed.

Lemma nth_repeat [A : Type] (a : A) (m n : nat) : nth n (repeat a m) a = a.
Proof. revert n. induction m as [|m IH]; intros [|n]; simpl; trivial. Qed.

Lemma nth_error_repeat [A : Type] (a : A) [m n : nat] : n < m -> nth_error (repeat a m) n = Some a.
Proof.
  intros H. rewrite (nth_error_nth' _ a), nth_repeat; [reflexivity|]. rewrite repeat_length. exact H.
Qed.

(** * Lists of numbers *)

Definition list_sum (l : list nat) : nat := fold_right Nat.add 0 l.

Definition list_max (l : list nat) : nat := fold_right Nat.max 0 l.

Lemma list_sum_app (l1 l2 : list nat) : list_sum (l1 ++ l2) = list_sum l1 + list_sum l2.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. apply Nat.add_assoc. Qed.

Lemma list_max_app (l1 l2 : list nat) : list_max (l1 ++ l2) = Nat.max (list_max l1) (list_max l2).
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. apply Nat.max_assoc. Qed.

Lemma list_max_le (l : list nat) (n : nat) : list_max l <= n <-> Forall (fun k : nat => k <= n) l.
Proof.
  induction l as [|h l IH]; [split; auto using Nat.le_0_l|].
  exact (iff_trans (Nat.max_lub_iff _ _ _) (iff_trans (and_iff_compat_l _ IH) (iff_sym (Forall_cons_iff _ h
    l)))).
Qed.

Lemma list_max_lt [l : list nat] (n : nat) : l <> nil -> list_max l < n <-> Forall (fun k : nat => k < n) l.
Proof.
  intros N. destruct n as [|n].
  - split; intros H; inversion H as [|x m K]; [destruct N; auto|inversion K].
  - refine (iff_trans (Nat.lt_succ_r _ _) (iff_trans (list_max_le l n) _)).
    split; apply Forall_impl; intros k; [apply le_n_S|apply le_S_n].
Qed.
