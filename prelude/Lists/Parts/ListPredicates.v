(** Predicates on lists: inclusion, absence of duplicates, [Exists], [Forall] and their relatives. This is a
    part of [Lists.List]. *)

Require Import Coq.Lists.Parts.ListBasics.
Require Import Coq.Lists.Parts.ListTraversals.
Require Import Coq.Bool.Bool.
Require Import Coq.Arith.PeanoNat.
Local Open Scope list_scope.

(** * Comparing lengths *)

Definition lel [A : Type] (l m : list A) : Prop := length l <= length m.

Lemma lel_refl [A : Type] (l : list A) : lel l l.
Proof. apply le_n. Qed.

Lemma lel_trans [A : Type] [l m n : list A] : lel l m -> lel m n -> lel l n.
Proof. apply Nat.le_trans. Qed.

Lemma lel_cons_cons [A : Type] (a b : A) [l m : list A] : lel l m -> lel (a :: l) (b :: m).
Proof. apply le_n_S. Qed.

Lemma lel_cons [A : Type] (b : A) [l m : list A] : lel l m -> lel l (b :: m).
Proof. apply le_S. Qed.

Lemma lel_tail [A : Type] [a b : A] [l m : list A] : lel (a :: l) (b :: m) -> lel l m.
Proof. apply le_S_n. Qed.

Lemma lel_nil [A : Type] [l' : list A] : lel l' nil -> nil = l'.
Proof. destruct l'; intros H; [reflexivity|inversion H]. Qed.

(** * Inclusion *)

Definition incl [A : Type] (l m : list A) : Prop := forall a : A, In a l -> In a m.

Lemma incl_nil_l [A : Type] (l : list A) : incl nil l.
Proof. intros a []. Qed.
Arguments incl_nil_l [A] l [_] _.

Lemma incl_l_nil [A : Type] [l : list A] : incl l nil -> l = nil.
Proof. destruct l as [|h l]; intros H; [reflexivity|destruct (H h (in_eq h l))]. Qed.

Lemma incl_refl [A : Type] (l : list A) : incl l l.
Proof. intros a H. exact H. Qed.

Lemma incl_tl [A : Type] (a : A) [l m : list A] : incl l m -> incl l (a :: m).
Proof. intros H x K. right. exact (H x K). Qed.

Lemma incl_tran [A : Type] [l m n : list A] : incl l m -> incl m n -> incl l n.
Proof. intros H1 H2 x K. exact (H2 x (H1 x K)). Qed.

Lemma incl_appl [A : Type] [l : list A] (m : list A) [n : list A] : incl l n -> incl l (n ++ m).
Proof. intros H x K. apply in_or_app. auto. Qed.

Lemma incl_appr [A : Type] [l : list A] (m : list A) [n : list A] : incl l n -> incl l (m ++ n).
Proof. intros H x K. apply in_or_app. auto. Qed.

Lemma incl_cons [A : Type] [a : A] [l m : list A] : In a m -> incl l m -> incl (a :: l) m.
Proof. intros H1 H2 x [<-|K]; auto. Qed.
Arguments incl_cons [A] [a] [l m] _ _ [a] _.

Lemma incl_cons_inv [A : Type] [a : A] [l m : list A] : incl (a :: l) m -> In a m /\ incl l m.
Proof. intros H. split; [|intros x K]; apply H; simpl; auto. Qed.

Lemma incl_app [A : Type] [l m n : list A] : incl l n -> incl m n -> incl (l ++ m) n.
Proof. intros H1 H2 x K. apply in_app_or in K. destruct K as [K|K]; auto. Qed.

Lemma incl_app_app [A : Type] [l1 l2 m1 m2 : list A] : incl l1 m1 -> incl l2 m2 -> incl (l1 ++ l2) (m1 ++ m2).
Proof. auto using incl_app, incl_appl, incl_appr. Qed.

Lemma incl_app_inv [A : Type] (l1 l2 : list A) [m : list A] : incl (l1 ++ l2) m -> incl l1 m /\ incl l2 m.
Proof. intros H. split; intros x K; apply H, in_or_app; auto. Qed.

Lemma incl_filter [A : Type] (f : A -> bool) (l : list A) : incl (filter f l) l.
Proof. intros x H. apply filter_In in H. exact (proj1 H). Qed.

Lemma remove_incl [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) [l1 l2 : list A] (x : A) :
  incl l1 l2 -> incl (remove eq_dec x l1) (remove eq_dec x l2).
Proof. intros H y K. apply in_remove in K. destruct K as [K N]. apply in_in_remove; auto. Qed.

Lemma incl_map [A B : Type] (f : A -> B) [l1 l2 : list A] : incl l1 l2 -> incl (map f l1) (map f l2).
Proof. intros H y K. apply in_map_iff in K. destruct K as [x [<- K]]. apply in_map, H, K. Qed.

(** * Inserting an element *)

(** [Add a l l'] says that [l'] is [l] with [a] inserted somewhere. *)
Inductive Add (A : Type) (a : A) : list A -> list A -> Prop :=
  | Add_head : forall l : list A, Add A a l (a :: l)
  | Add_cons : forall (x : A) (l l' : list A), Add A a l l' -> Add A a (x :: l) (x :: l').
Arguments Add [A] a _ _.
Arguments Add_head [A] a l.
Arguments Add_cons [A] [a] x [l l'] _.
Arguments Add_ind [_] [_] _ _ _ [_ _] _.

Lemma Add_app [A : Type] (a : A) (l1 l2 : list A) : Add a (l1 ++ l2) (l1 ++ a :: l2).
Proof. induction l1 as [|h l1 IH]; constructor. exact IH. Qed.

Lemma Add_split [A : Type] [a : A] [l l' : list A] :
  Add a l l' -> exists l1 l2 : list A, l = l1 ++ l2 /\ l' = l1 ++ a :: l2.
Proof.
  intros H. induction H as [l|x l l' _ [l1 [l2 [-> ->]]]]; [exists nil, l|exists (x :: l1), l2]; auto.
Qed.

Lemma Add_in [A : Type] [a : A] [l l' : list A] : Add a l l' -> forall x : A, In x l' <-> In x (a :: l).
Proof.
  intros H y. induction H as [l|x l l' _ [IH1 IH2]]; [apply iff_refl|]. simpl in *.
  split; [intros [K|K]; [|destruct (IH1 K)]|intros [K|[K|K]]]; auto.
Qed.

Lemma Add_length [A : Type] [a : A] [l l' : list A] : Add a l l' -> length l' = S (length l).
Proof. intros H. induction H as [l|x l l' _ IH]; simpl; auto. Qed.

Lemma Add_inv [A : Type] (a : A) (l : list A) : In a l -> exists l' : list A, Add a l' l.
Proof. intros H. destruct (in_split _ _ H) as [l1 [l2 ->]]. exists (l1 ++ l2). apply Add_app. Qed.

Lemma incl_Add_inv [A : Type] [a : A] [l u v : list A] : ~ In a l -> incl (a :: l) v -> Add a u v -> incl l u.
Proof.
  intros N H D x K. destruct (proj1 (Add_in D x) (H x (or_intror K))) as [->|U]; [destruct (N K)|exact U].
Qed.

(** * Lists without duplicates *)

Inductive NoDup (A : Type) : list A -> Prop :=
  | NoDup_nil : NoDup A nil
  | NoDup_cons : forall (x : A) (l : list A), ~ In x l -> NoDup A l -> NoDup A (x :: l).
Arguments NoDup [A] _.
Arguments NoDup_cons [A] x [l] _ _.
Arguments NoDup_ind [_] _ _ _ [_] _.

Lemma NoDup_cons_iff [A : Type] (a : A) (l : list A) : NoDup (a :: l) <-> ~ In a l /\ NoDup l.
Proof. split; [intros H; inversion H; auto|intros [H1 H2]; constructor; assumption]. Qed.

Lemma NoDup_Add [A : Type] [a : A] [l l' : list A] : Add a l l' -> NoDup l' <-> NoDup l /\ ~ In a l.
Proof.
  intros H. induction H as [l|x l l' D [IH1 IH2]]; [exact (iff_trans (NoDup_cons_iff a l) (and_comm _ _))|].
  destruct (Add_in D x) as [I1 I2]. simpl in I1, I2. split.
  - intros H. apply NoDup_cons_iff in H. destruct H as [N H]. destruct (IH1 H) as [K M].
    split; [constructor; auto|intros [E|E]; auto].
  - intros [H M]. apply NoDup_cons_iff in H. destruct H as [N H]. simpl in M. constructor; [|auto 6].
    intros K. destruct (I1 K) as [E|E]; auto.
Qed.

Lemma NoDup_remove [A : Type] (l l' : list A) (a : A) :
  NoDup (l ++ a :: l') -> NoDup (l ++ l') /\ ~ In a (l ++ l').
Proof. exact (proj1 (NoDup_Add (Add_app a l l'))). Qed.

Lemma NoDup_remove_1 [A : Type] (l l' : list A) (a : A) : NoDup (l ++ a :: l') -> NoDup (l ++ l').
Proof. intros H. exact (proj1 (NoDup_remove l l' a H)). Qed.

Lemma NoDup_remove_2 [A : Type] (l l' : list A) (a : A) : NoDup (l ++ a :: l') -> ~ In a (l ++ l').
Proof. intros H. exact (proj2 (NoDup_remove l l' a H)). Qed.

Lemma NoDup_rev [A : Type] [l : list A] : NoDup l -> NoDup (rev l).
Proof.
  intros H. induction H as [|x l N _ IH]; [constructor|]. apply (NoDup_Add (Add_app x (rev l) nil)).
  rewrite app_nil_r. exact (conj IH (fun K => N (proj2 (in_rev l x) K))).
Qed.

Lemma NoDup_filter [A : Type] (f : A -> bool) [l : list A] : NoDup l -> NoDup (filter f l).
Proof.
  intros H. induction H as [|x l N _ IH]; simpl; [constructor|]. destruct (f x); [constructor|]; trivial.
  intros K. exact (N (incl_filter f l x K)).
Qed.

Lemma NoDup_map_inv [A B : Type] (f : A -> B) (l : list A) : NoDup (map f l) -> NoDup l.
Proof.
  induction l as [|h l IH]; simpl; intros H; constructor; apply NoDup_cons_iff in H; destruct H as [N H];
    [|auto].
  intros K. exact (N (in_map f l h K)).
Qed.

Lemma NoDup_nth_error [A : Type] (l : list A) :
  NoDup l <-> (forall i j : nat, i < length l -> nth_error l i = nth_error l j -> i = j).
Proof.
  split.
  - intros H. induction H as [|x l N _ IH]; intros i j L E; [inversion L|].
    destruct i as [|i], j as [|j]; [reflexivity| | |exact (eq_S _ _ (IH i j (le_S_n _ _ L) E))]; destruct N.
    + exact (nth_error_In l j (eq_sym E)).
    + exact (nth_error_In l i E).
  - induction l as [|h l IH]; intros H; constructor.
    + intros K. destruct (In_nth_error _ _ K) as [n E]. discriminate (H 0 (S n) (Nat.lt_0_succ _) (eq_sym E)).
    + apply IH. intros i j L E. exact (eq_add_S _ _ (H (S i) (S j) (le_n_S _ _ L) E)).
Qed.

Lemma NoDup_nth [A : Type] (l : list A) (d : A) :
  NoDup l <-> (forall i j : nat, i < length l -> j < length l -> nth i l d = nth j l d -> i = j).
Proof.
  refine (iff_trans (NoDup_nth_error l) _). split; intros H i j L.
  - intros K E. apply (H i j L). rewrite (nth_error_nth' l d L), (nth_error_nth' l d K), E. reflexivity.
  - rewrite (nth_error_nth' l d L). intros E.
    apply (H i j L); [apply nth_error_Some; rewrite <- E; discriminate|]. symmetry. apply nth_error_nth.
    symmetry. exact E.
Qed.

Lemma NoDup_incl_length [A : Type] [l l' : list A] : NoDup l -> incl l l' -> length l <= length l'.
Proof.
  intros H. revert l'. induction H as [|x l N _ IH]; intros l' K; [apply Nat.le_0_l|].
  destruct (Add_inv x l' (K x (in_eq x l))) as [m D]. rewrite (Add_length D).
  exact (le_n_S _ _ (IH m (incl_Add_inv N K D))).
Qed.

Lemma NoDup_length_incl [A : Type] [l l' : list A] :
  NoDup l -> length l' <= length l -> incl l l' -> incl l' l.
Proof.
  intros H. revert l'.
  induction H as [|x l N _ IH]; intros l' L K; [rewrite <- (lel_nil L); apply incl_refl|].
  destruct (Add_inv x l' (K x (in_eq x l))) as [m D]. rewrite (Add_length D) in L. intros y Y.
  destruct (proj1 (Add_in D y) Y) as [E|M]; [left; exact E|right].
  exact (IH m (le_S_n _ _ L) (incl_Add_inv N K D) y M).
Qed.

Lemma NoDup_incl_NoDup [A : Type] [l l' : list A] : NoDup l -> length l' <= length l -> incl l l' -> NoDup l'.
Proof.
  intros H. revert l'. induction H as [|x l N H IH]; intros l' L K; [rewrite <- (lel_nil L); constructor|].
  destruct (Add_inv x l' (K x (in_eq x l))) as [m D]. rewrite (Add_length D) in L. apply le_S_n in L.
  pose proof (incl_Add_inv N K D) as M. apply (NoDup_Add D). split; [exact (IH m L M)|]. intros X.
  exact (N (NoDup_length_incl H L M x X)).
Qed.

(** Keeps the last copy of each element. *)
Definition nodup [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) :=
  fix nodup (l : list A) : list A :=
    match l with
    | nil => nil
    | x :: xs => if in_dec decA x xs then nodup xs else x :: nodup xs
    end.

Lemma nodup_In [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x (nodup decA l) <-> In x l.
Proof.
  induction l as [|h l IH]; simpl; [apply iff_refl|].
  destruct (in_dec decA h l) as [H|H]; [|exact (or_iff_compat_l _ IH)]. refine (iff_trans IH _).
  split; [|intros [<-|K]]; auto.
Qed.

Lemma NoDup_nodup [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) : NoDup (nodup decA l).
Proof.
  induction l as [|h l IH]; simpl; [constructor|].
  destruct (in_dec decA h l) as [H|H]; [|constructor]; trivial. intros K.
  exact (H (proj1 (nodup_In _ _ _) K)).
Qed.

Lemma nodup_fixed_point [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [l : list A] :
  NoDup l -> nodup decA l = l.
Proof.
  intros H. induction H as [|x l N _ IH]; simpl; [reflexivity|]. rewrite IH.
  destruct (in_dec decA x l) as [K|_]; [destruct (N K)|reflexivity].
Qed.

Lemma nodup_incl [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) :
  incl l1 (nodup decA l2) <-> incl l1 l2.
Proof. split; intros H x K; apply (nodup_In decA l2 x), H, K. Qed.

Lemma nodup_inv [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (k : list A) [l : list A] [a : A] :
  nodup decA k = a :: l -> ~ In a l.
Proof. intros E. apply (NoDup_cons_iff a l). rewrite <- E. apply NoDup_nodup. Qed.

Lemma NoDup_count_occ [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  NoDup l <-> (forall x : A, count_occ decA l x <= 1).
Proof.
  split.
  - intros H y. induction H as [|x l N _ IH]; simpl; [auto|]. destruct (decA x y) as [<-|_]; [|exact IH].
    rewrite (proj1 (count_occ_not_In decA l x) N). apply le_n.
  - induction l as [|h l IH]; intros H; constructor.
    + apply (count_occ_not_In decA), Nat.le_0_r, le_S_n. rewrite <- (count_occ_cons_eq decA l (eq_refl h)).
      apply H.
    + apply IH. intros x. refine (Nat.le_trans _ _ _ _ (H x)). simpl. destruct (decA h x); auto.
Qed.

Lemma NoDup_count_occ' [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  NoDup l <-> (forall x : A, In x l -> count_occ decA l x = 1).
Proof.
  refine (iff_trans (NoDup_count_occ decA l) _). split; intros H x.
  - intros K. exact (Nat.le_antisymm _ _ (H x) (proj1 (count_occ_In decA l x) K)).
  - destruct (in_dec decA x l) as [K|K]; [rewrite (H x K)|rewrite (proj1 (count_occ_not_In decA l x) K)];
      auto.
Qed.

(** * Some element, and every element *)

Inductive Exists (A : Type) (P : A -> Prop) : list A -> Prop :=
  | Exists_cons_hd : forall (x : A) (l : list A), P x -> Exists A P (x :: l)
  | Exists_cons_tl : forall (x : A) (l : list A), Exists A P l -> Exists A P (x :: l).
Arguments Exists [A] P _.
Arguments Exists_cons_hd [A] P x l _.
Arguments Exists_cons_tl [A] [P] x [l] _.
Arguments Exists_ind [_] [_] _ _ _ [_] _.

Inductive Forall (A : Type) (P : A -> Prop) : list A -> Prop :=
  | Forall_nil : Forall A P nil
  | Forall_cons : forall (x : A) (l : list A), P x -> Forall A P l -> Forall A P (x :: l).
Arguments Forall [A] P _.
Arguments Forall_nil [A] P.
Arguments Forall_cons [A] [P] x [l] _ _.
Arguments Forall_ind [_] [_] _ _ _ [_] _.

#[global] Hint Constructors Exists Forall : core.

Lemma Exists_exists [A : Type] (P : A -> Prop) (l : list A) : Exists P l <-> (exists x : A, In x l /\ P x).
Proof.
  split.
  - intros H. induction H as [x l H|y l _ [x [K H]]]; exists x; simpl; auto.
  - intros [x [K H]]. induction l as [|h l IH]; [destruct K|]. destruct K as [->|K]; auto.
Qed.

Lemma Forall_forall [A : Type] (P : A -> Prop) (l : list A) : Forall P l <-> (forall x : A, In x l -> P x).
Proof.
  split.
  - intros H y. induction H as [|x l H _ IH]; [intros []|intros [<-|K]; auto].
  - induction l as [|h l IH]; simpl; intros H; constructor; auto.
Qed.

Lemma Exists_nil [A : Type] (P : A -> Prop) : Exists P nil <-> False.
Proof. split; intros H; inversion H. Qed.

Lemma Exists_cons [A : Type] (P : A -> Prop) (x : A) (l : list A) : Exists P (x :: l) <-> P x \/ Exists P l.
Proof. split; [intros H; inversion H|intros [H|H]]; auto. Qed.

Lemma Forall_nil_iff [A : Type] (P : A -> Prop) : Forall P nil <-> True.
Proof. split; auto. Qed.

Lemma Forall_inv [A : Type] [P : A -> Prop] [a : A] [l : list A] : Forall P (a :: l) -> P a.
Proof. intros H. inversion H. assumption. Qed.

Lemma Forall_inv_tail [A : Type] [P : A -> Prop] [a : A] [l : list A] : Forall P (a :: l) -> Forall P l.
Proof. intros H. inversion H. assumption. Qed.

Lemma Forall_cons_iff [A : Type] (P : A -> Prop) (a : A) (l : list A) :
  Forall P (a :: l) <-> P a /\ Forall P l.
Proof. split; [intros H; inversion H|intros [H1 H2]]; auto. Qed.

Lemma Exists_nth [A : Type] (P : A -> Prop) (l : list A) :
  Exists P l <-> (exists (i : nat) (d : A), i < length l /\ P (nth i l d)).
Proof.
  refine (iff_trans (Exists_exists P l) _). split.
  - intros [x [K H]]. destruct (In_nth l x x K) as [i [L E]]. exists i, x. rewrite E. auto.
  - intros [i [d [L H]]]. exists (nth i l d). auto using nth_In.
Qed.

Lemma Forall_nth [A : Type] (P : A -> Prop) (l : list A) :
  Forall P l <-> (forall (i : nat) (d : A), i < length l -> P (nth i l d)).
Proof.
  refine (iff_trans (Forall_forall P l) _). split; [auto using nth_In|]. intros H x K.
  destruct (In_nth l x x K) as [i [L <-]]. auto.
Qed.

Lemma Exists_app [A : Type] (P : A -> Prop) (l1 l2 : list A) :
  Exists P (l1 ++ l2) <-> Exists P l1 \/ Exists P l2.
Proof.
  split.
  - induction l1 as [|h l1 IH]; simpl; intros H; [auto|]. apply Exists_cons in H.
    destruct H as [H|H]; [|destruct (IH H)]; auto.
  - intros [H|H]; [induction H|induction l1]; simpl; auto.
Qed.

Lemma Forall_app [A : Type] (P : A -> Prop) (l1 l2 : list A) :
  Forall P (l1 ++ l2) <-> Forall P l1 /\ Forall P l2.
Proof.
  split.
  - induction l1 as [|h l1 IH]; simpl; intros H; [auto|]. apply Forall_cons_iff in H. destruct H as [H1 H2].
    destruct (IH H2). auto.
  - intros [H1 H2]. induction H1; simpl; auto.
Qed.

Lemma Forall_elt [A : Type] [P : A -> Prop] (a : A) (l1 l2 : list A) : Forall P (l1 ++ a :: l2) -> P a.
Proof. intros H. exact (proj1 (Forall_forall P _) H a (in_elt a l1 l2)). Qed.

Lemma incl_Exists [A : Type] [P : A -> Prop] [l1 l2 : list A] : incl l1 l2 -> Exists P l1 -> Exists P l2.
Proof.
  intros K H. apply Exists_exists in H. destruct H as [x [X H]]. apply Exists_exists. exists x. auto.
Qed.

Lemma incl_Forall [A : Type] [P : A -> Prop] [l1 l2 : list A] : incl l2 l1 -> Forall P l1 -> Forall P l2.
Proof. intros K H. apply Forall_forall. intros x X. exact (proj1 (Forall_forall P l1) H x (K x X)). Qed.

Lemma incl_Forall_in_iff [A : Type] (l l' : list A) : incl l l' <-> Forall (fun x : A => In x l') l.
Proof. apply iff_sym, Forall_forall. Qed.

Lemma Exists_rev [A : Type] [P : A -> Prop] [l : list A] : Exists P l -> Exists P (rev l).
Proof. apply incl_Exists. intros x. exact (proj1 (in_rev l x)). Qed.

Lemma Forall_rev [A : Type] [P : A -> Prop] [l : list A] : Forall P l -> Forall P (rev l).
Proof. apply incl_Forall. intros x. exact (proj2 (in_rev l x)). Qed.

Lemma Exists_impl [A : Type] [P : A -> Prop] (Q : A -> Prop) :
  (forall a : A, P a -> Q a) -> forall l : list A, Exists P l -> Exists Q l.
Proof. intros F l H. induction H; auto. Qed.
Arguments Exists_impl [A] [P] Q _ [l] _.

Lemma Forall_impl [A : Type] [P : A -> Prop] (Q : A -> Prop) :
  (forall a : A, P a -> Q a) -> forall l : list A, Forall P l -> Forall Q l.
Proof. intros F l H. induction H; auto. Qed.
Arguments Forall_impl [A] [P] Q _ [l] _.

Lemma Exists_or [A : Type] [P Q : A -> Prop] [l : list A] :
  Exists P l \/ Exists Q l -> Exists (fun x : A => P x \/ Q x) l.
Proof. intros [H|H]; revert H; apply Exists_impl; auto. Qed.

Lemma Exists_or_inv [A : Type] (P Q : A -> Prop) [l : list A] :
  Exists (fun x : A => P x \/ Q x) l -> Exists P l \/ Exists Q l.
Proof. intros H. induction H as [x l [H|H]|x l _ [IH|IH]]; auto. Qed.

Lemma Forall_and [A : Type] [P Q : A -> Prop] [l : list A] :
  Forall P l -> Forall Q l -> Forall (fun x : A => P x /\ Q x) l.
Proof. intros H. induction H as [|x l H _ IH]; intros K; inversion K; auto. Qed.

Lemma Forall_and_inv [A : Type] (P Q : A -> Prop) [l : list A] :
  Forall (fun x : A => P x /\ Q x) l -> Forall P l /\ Forall Q l.
Proof. intros H. induction H as [|x l [H1 H2] _ [IH1 IH2]]; auto. Qed.

Lemma Forall_rect [A : Type] [P : A -> Prop] (Q : list A -> Type) :
  Q nil -> (forall (b : A) (l : list A), P b -> Q (b :: l)) -> forall l : list A, Forall P l -> Q l.
Proof. intros H0 HS [|b l] H; [exact H0|exact (HS b l (Forall_inv H))]. Qed.
Arguments Forall_rect [A] [P] Q _ _ [l] _.

Lemma Exists_fold_right [A : Type] (P : A -> Prop) (l : list A) :
  Exists P l <-> fold_right (fun x : A => or (P x)) False l.
Proof.
  induction l as [|h l IH]; [apply Exists_nil|]. exact (iff_trans (Exists_cons _ _ _) (or_iff_compat_l _ IH)).
Qed.

Lemma Forall_fold_right [A : Type] (P : A -> Prop) (l : list A) :
  Forall P l <-> fold_right (fun x : A => and (P x)) True l.
Proof.
  induction l as [|h l IH]; [apply Forall_nil_iff|].
  exact (iff_trans (Forall_cons_iff _ _ _) (and_iff_compat_l _ IH)).
Qed.

Lemma Exists_map [A B : Type] (f : A -> B) (P : B -> Prop) (l : list A) :
  Exists P (map f l) <-> Exists (fun x : A => P (f x)) l.
Proof.
  induction l as [|h l IH]; [split; intros H; inversion H|]. destruct IH as [IH1 IH2]. simpl.
  split; intros H; inversion H; auto.
Qed.

Lemma Forall_map [A B : Type] (f : A -> B) (P : B -> Prop) (l : list A) :
  Forall P (map f l) <-> Forall (fun x : A => P (f x)) l.
Proof.
  induction l as [|h l IH]; [split; constructor|]. destruct IH as [IH1 IH2]. simpl.
  split; intros H; inversion H; auto.
Qed.

Lemma Exists_concat [A : Type] (P : A -> Prop) (ls : list (list A)) :
  Exists P (concat ls) <-> Exists (Exists P) ls.
Proof.
  induction ls as [|h ls IH]; [split; intros H; inversion H|].
  exact (iff_trans (Exists_app _ _ _) (iff_trans (or_iff_compat_l _ IH) (iff_sym (Exists_cons _ h ls)))).
Qed.

Lemma Forall_concat [A : Type] (P : A -> Prop) (ls : list (list A)) :
  Forall P (concat ls) <-> Forall (Forall P) ls.
Proof.
  induction ls as [|h ls IH]; [split; constructor|].
  exact (iff_trans (Forall_app _ _ _) (iff_trans (and_iff_compat_l _ IH) (iff_sym (Forall_cons_iff _ h ls)))).
Qed.

Lemma Exists_flat_map [A B : Type] (P : B -> Prop) (ls : list A) (f : A -> list B) :
  Exists P (flat_map f ls) <-> Exists (fun d : A => Exists P (f d)) ls.
Proof. rewrite flat_map_concat_map. exact (iff_trans (Exists_concat _ _) (Exists_map _ _ _)). Qed.

Lemma Forall_flat_map [A B : Type] (P : B -> Prop) (ls : list A) (f : A -> list B) :
  Forall P (flat_map f ls) <-> Forall (fun d : A => Forall P (f d)) ls.
Proof. rewrite flat_map_concat_map. exact (iff_trans (Forall_concat _ _) (Forall_map _ _ _)). Qed.

Lemma exists_Forall [A B : Type] (P : A -> B -> Prop) [l : list B] :
  (exists k : A, Forall (P k) l) -> Forall (fun x : B => exists k : A, P k x) l.
Proof. intros [k H]. revert H. apply Forall_impl. intros x H. exists k. exact H. Qed.

Lemma Forall_image [A B : Type] (f : A -> B) (l : list B) :
  Forall (fun y : B => exists x : A, y = f x) l <-> (exists l' : list A, l = map f l').
Proof.
  split.
  - intros H. induction H as [|y l [x ->] _ [m ->]]; [exists nil|exists (x :: m)]; reflexivity.
  - intros [m ->]. induction m as [|h m IH]; constructor; [exists h; reflexivity|exact IH].
Qed.

Lemma concat_nil_Forall [A : Type] (l : list (list A)) :
  concat l = nil <-> Forall (fun x : list A => x = nil) l.
Proof.
  split.
  - induction l as [|h l IH]; intros H; constructor; destruct (app_eq_nil _ _ H); auto.
  - intros H. induction H as [|x l -> _ IH]; [reflexivity|exact IH].
Qed.

Lemma map_ext_Forall [A B : Type] (f g : A -> B) [l : list A] :
  Forall (fun x : A => f x = g x) l -> map f l = map g l.
Proof. intros H. apply map_ext_in, Forall_forall, H. Qed.

(** * Negation and decidability *)

Lemma Forall_Exists_neg [A : Type] (P : A -> Prop) (l : list A) :
  Forall (fun x : A => ~ P x) l <-> ~ Exists P l.
Proof.
  split.
  - intros H K. induction K; inversion H; auto.
  - induction l as [|h l IH]; intros H; constructor; auto.
Qed.

Lemma Exists_dec [A : Type] (P : A -> Prop) (l : list A) :
  (forall x : A, {P x} + {~ P x}) -> {Exists P l} + {~ Exists P l}.
Proof.
  intros D. induction l as [|h l IH]; [right; intros H; inversion H|]. destruct (D h) as [H|H]; [auto|].
  destruct IH as [K|K]; [auto|right]. intros E. inversion E; auto.
Defined.

Lemma Forall_Exists_dec [A : Type] (P : A -> Prop) :
  (forall x : A, {P x} + {~ P x}) -> forall l : list A, {Forall P l} + {Exists (fun x : A => ~ P x) l}.
Proof.
  intros D l. induction l as [|h l IH]; [auto|]. destruct IH as [K|K]; [destruct (D h) as [H|H]|]; auto.
Defined.

Lemma Exists_not_Forall [A : Type] [P : A -> Prop] [l : list A] :
  Exists (fun x : A => ~ P x) l -> ~ Forall P l.
Proof. intros K H. induction K; inversion H; auto. Qed.

Lemma Forall_dec [A : Type] (P : A -> Prop) :
  (forall x : A, {P x} + {~ P x}) -> forall l : list A, {Forall P l} + {~ Forall P l}.
Proof.
  intros D l. destruct (Forall_Exists_dec P D l) as [H|H]; [left|right; apply Exists_not_Forall]; exact H.
Defined.

Lemma Exists_Forall_neg [A : Type] (P : A -> Prop) (l : list A) :
  (forall x : A, P x \/ ~ P x) -> Exists (fun x : A => ~ P x) l <-> ~ Forall P l.
Proof.
  intros D. split; [apply Exists_not_Forall|]. induction l as [|h l IH]; intros N; [destruct N; constructor|].
  destruct (D h) as [H|H]; auto 6.
Qed.

Lemma neg_Forall_Exists_neg [A : Type] [P : A -> Prop] [l : list A] :
  (forall x : A, {P x} + {~ P x}) -> ~ Forall P l -> Exists (fun x : A => ~ P x) l.
Proof. intros D N. destruct (Forall_Exists_dec P D l) as [H|H]; [destruct (N H)|exact H]. Qed.

Lemma in_flat_map_Exists [A B : Type] (f : A -> list B) (x : B) (l : list A) :
  In x (flat_map f l) <-> Exists (fun y : A => In x (f y)) l.
Proof. exact (iff_trans (in_flat_map f l x) (iff_sym (Exists_exists _ l))). Qed.

Lemma notin_flat_map_Forall [A B : Type] (f : A -> list B) (x : B) (l : list A) :
  ~ In x (flat_map f l) <-> Forall (fun y : A => ~ In x (f y)) l.
Proof. exact (iff_trans (not_iff_compat (in_flat_map_Exists f x l)) (iff_sym (Forall_Exists_neg _ l))). Qed.

(** * Relating two lists, element by element *)

Inductive Forall2 (A B : Type) (R : A -> B -> Prop) : list A -> list B -> Prop :=
  | Forall2_nil : Forall2 A B R nil nil
  | Forall2_cons : forall (x : A) (y : B) (l : list A) (l' : list B), R x y -> Forall2 A B R l l' ->
      Forall2 A B R (x :: l) (y :: l').
Arguments Forall2 [A B] R _ _.
Arguments Forall2_nil [A B] R.
Arguments Forall2_cons [A B] [R] x y [l l'] _ _.
Arguments Forall2_ind [_ _] [_] _ _ _ [_ _] _.

#[global] Hint Constructors Forall2 : core.

Lemma Forall2_refl [A B : Type] (R : A -> B -> Prop) : Forall2 R nil nil.
Proof. constructor. Qed.

Lemma Forall2_app [A B : Type] [R : A -> B -> Prop] [l1 l2 : list A] [l1' l2' : list B] :
  Forall2 R l1 l1' -> Forall2 R l2 l2' -> Forall2 R (l1 ++ l2) (l1' ++ l2').
Proof. intros H1 H2. induction H1; simpl; auto. Qed.

Lemma Forall2_length [A B : Type] [R : A -> B -> Prop] [l : list A] [l' : list B] :
  Forall2 R l l' -> length l = length l'.
Proof. intros H. induction H; simpl; auto. Qed.

Lemma Forall2_app_inv_l [A B : Type] [R : A -> B -> Prop] (l1 l2 : list A) [l' : list B] :
  Forall2 R (l1 ++ l2) l' -> exists l1' l2' : list B, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l' = l1' ++ l2'.
Proof.
  revert l'. induction l1 as [|h l1 IH]; intros l' H; [exists nil, l'; auto|]. inversion H as [|x y m m' r K].
  destruct (IH m' K) as [m1 [m2 [K1 [K2 ->]]]]. exists (y :: m1), m2. auto.
Qed.

Lemma Forall2_app_inv_r [A B : Type] [R : A -> B -> Prop] (l1' l2' : list B) [l : list A] :
  Forall2 R l (l1' ++ l2') -> exists l1 l2 : list A, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l = l1 ++ l2.
Proof.
  revert l. induction l1' as [|h l1' IH]; intros l H; [exists nil, l; auto|]. inversion H as [|x y m m' r K].
  destruct (IH m K) as [m1 [m2 [K1 [K2 ->]]]]. exists (x :: m1), m2. auto.
Qed.

(** * Relating the elements of one list *)

Definition ForallPairs [A : Type] (R : A -> A -> Prop) (l : list A) : Prop :=
  forall a b : A, In a l -> In b l -> R a b.

Inductive ForallOrdPairs (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | FOP_nil : ForallOrdPairs A R nil
  | FOP_cons : forall (a : A) (l : list A), Forall (R a) l -> ForallOrdPairs A R l ->
      ForallOrdPairs A R (a :: l).
Arguments ForallOrdPairs [A] R _.
Arguments FOP_nil [A] R.
Arguments FOP_cons [A] [R] a [l] _ _.
Arguments ForallOrdPairs_ind [_] [_] _ _ _ [_] _.

Lemma ForallOrdPairs_In [A : Type] [R : A -> A -> Prop] [l : list A] :
  ForallOrdPairs R l -> forall x y : A, In x l -> In y l -> x = y \/ R x y \/ R y x.
Proof.
  intros H x y. induction H as [|a l F _ IH]; [intros []|]. pose proof (proj1 (Forall_forall _ _) F) as K.
  intros [<-|X] [<-|Y]; auto.
Qed.

Lemma ForallPairs_ForallOrdPairs [A : Type] [R : A -> A -> Prop] [l : list A] :
  ForallPairs R l -> ForallOrdPairs R l.
Proof.
  unfold ForallPairs. induction l as [|h l IH]; simpl; intros H; constructor; [apply Forall_forall|]; auto 6.
Qed.

Lemma ForallOrdPairs_ForallPairs [A : Type] [R : A -> A -> Prop] :
  (forall x : A, R x x) -> (forall x y : A, R x y -> R y x) -> forall l : list A, ForallOrdPairs R l ->
  ForallPairs R l.
Proof. intros Refl Sym l H x y X Y. destruct (ForallOrdPairs_In H x y X Y) as [->|[K|K]]; auto. Qed.
Arguments ForallOrdPairs_ForallPairs [A] [R] _ _ [l] _ _ _ _ _.
