(** Lists: heads and tails, concatenation, membership, indexing, removal and counting. This is a part of
    [Lists.List]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Arith.PeanoNat.
Local Open Scope list_scope.

(** * Heads and tails *)

Definition hd [A : Type] (default : A) (l : list A) : A :=
  match l with
  | nil => default
  | x :: _ => x
  end.

Definition hd_error [A : Type] (l : list A) : option A :=
  match l with
  | nil => None
  | x :: _ => Some x
  end.

Definition tl [A : Type] (l : list A) : list A :=
  match l with
  | nil => nil
  | _ :: m => m
  end.

(** [In a l] says that [a] occurs in [l]. *)
Definition In [A : Type] :=
  fix In (a : A) (l : list A) {struct l} : Prop :=
    match l with
    | nil => False
    | b :: m => b = a \/ In a m
    end.

Lemma nil_cons [A : Type] [x : A] [l : list A] : nil <> x :: l.
Proof. discriminate. Qed.

Lemma destruct_list [A : Type] (l : list A) : {x : A & {tl : list A | l = x :: tl}} + {l = nil}.
Proof. destruct l as [|x t]; [right|left; exists x, t]; reflexivity. Qed.

Lemma hd_error_tl_repr [A : Type] (l : list A) (a : A) (r : list A) :
  hd_error l = Some a /\ tl l = r <-> l = a :: r.
Proof.
  split; [|intros ->; auto]. destruct l as [|h t]; intros [H1 H2]; [discriminate H1|]. injection H1 as ->.
  rewrite <- H2. reflexivity.
Qed.

Lemma hd_error_some_nil [A : Type] [l : list A] [a : A] : hd_error l = Some a -> l <> nil.
Proof. destruct l; discriminate. Qed.

Lemma length_zero_iff_nil [A : Type] (l : list A) : length l = 0 <-> l = nil.
Proof. destruct l; split; intros H; try reflexivity; discriminate H. Qed.

Lemma hd_error_nil (A : Type) : hd_error (@nil A) = None.
Proof. reflexivity. Qed.

Lemma hd_error_cons [A : Type] (l : list A) (x : A) : hd_error (x :: l) = Some x.
Proof. reflexivity. Qed.

(** * Concatenation *)

Lemma app_cons_not_nil [A : Type] (x y : list A) (a : A) : nil <> x ++ a :: y.
Proof. destruct x; discriminate. Qed.

Lemma app_nil_l [A : Type] (l : list A) : nil ++ l = l.
Proof. reflexivity. Qed.

Lemma app_comm_cons [A : Type] (x y : list A) (a : A) : a :: x ++ y = (a :: x) ++ y.
Proof. reflexivity. Qed.

Lemma app_nil_r [A : Type] (l : list A) : l ++ nil = l.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma app_assoc [A : Type] (l m n : list A) : l ++ m ++ n = (l ++ m) ++ n.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma app_length [A : Type] (l l' : list A) : length (l ++ l') = length l + length l'.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma app_nil_end [A : Type] (l : list A) : l = l ++ nil.
Proof. symmetry. apply app_nil_r. Qed.

Lemma app_assoc_reverse [A : Type] (l m n : list A) : (l ++ m) ++ n = l ++ m ++ n.
Proof. symmetry. apply app_assoc. Qed.

Lemma last_length [A : Type] (l : list A) (a : A) : length (l ++ a :: nil) = S (length l).
Proof. rewrite app_length. apply Nat.add_1_r. Qed.

Lemma app_eq_nil [A : Type] (l l' : list A) : l ++ l' = nil -> l = nil /\ l' = nil.
Proof. destruct l; intros H; [auto|discriminate H]. Qed.

Lemma app_eq_unit [A : Type] (x y : list A) [a : A] :
  x ++ y = a :: nil -> x = nil /\ y = a :: nil \/ x = a :: nil /\ y = nil.
Proof.
  destruct x as [|h t]; intros H; [auto|right]. injection H as -> H. apply app_eq_nil in H.
  destruct H as [-> ->]. auto.
Qed.

Lemma elt_eq_unit [A : Type] (l1 l2 : list A) (a : A) [b : A] :
  l1 ++ a :: l2 = b :: nil -> a = b /\ l1 = nil /\ l2 = nil.
Proof.
  intros H. apply app_eq_unit in H. destruct H as [[-> H]|[_ H]]; [|discriminate H]. injection H as -> ->.
  auto.
Qed.

Lemma app_eq_app [X : Type] (x1 x2 y1 y2 : list X) :
  x1 ++ x2 = y1 ++ y2 -> exists l : list X, x1 = y1 ++ l /\ y2 = l ++ x2 \/ y1 = x1 ++ l /\ x2 = l ++ y2.
Proof.
  revert y1. induction x1 as [|h x1 IH]; intros y1 H; [exists y1; auto|].
  destruct y1 as [|k y1]; [exists (h :: x1); auto|]. injection H as -> H.
  destruct (IH y1 H) as [l [[-> ->]|[-> ->]]]; exists l; auto.
Qed.

Lemma app_inj_tail [A : Type] (x y : list A) (a b : A) : x ++ a :: nil = y ++ b :: nil -> x = y /\ a = b.
Proof.
  revert y. induction x as [|h x IH]; intros [|k y] H.
  - injection H as ->. auto.
  - destruct (app_cons_not_nil _ _ _ (f_equal (@tl A) H)).
  - destruct (app_cons_not_nil _ _ _ (f_equal (@tl A) (eq_sym H))).
  - injection H as -> H. destruct (IH y H) as [-> ->]. auto.
Qed.

Lemma app_inj_tail_iff [A : Type] (x y : list A) (a b : A) : x ++ a :: nil = y ++ b :: nil <-> x = y /\ a = b.
Proof. split; [apply app_inj_tail|intros [-> ->]; reflexivity]. Qed.

Lemma app_inv_head [A : Type] (l l1 l2 : list A) : l ++ l1 = l ++ l2 -> l1 = l2.
Proof. induction l as [|h l IH]; intros H; [exact H|]. exact (IH (f_equal (@tl A) H)). Qed.

Lemma app_inv_tail [A : Type] (l l1 l2 : list A) : l1 ++ l = l2 ++ l -> l1 = l2.
Proof.
  revert l1 l2. induction l as [|h l IH]; intros l1 l2; [rewrite !app_nil_r; trivial|].
  change (h :: l) with ((h :: nil) ++ l). rewrite !app_assoc. intros H.
  exact (proj1 (app_inj_tail _ _ _ _ (IH _ _ H))).
Qed.

Lemma app_inv_head_iff [A : Type] (l l1 l2 : list A) : l ++ l1 = l ++ l2 <-> l1 = l2.
Proof. split; [apply app_inv_head|intros ->; reflexivity]. Qed.

Lemma app_inv_tail_iff [A : Type] (l l1 l2 : list A) : l1 ++ l = l2 ++ l <-> l1 = l2.
Proof. split; [apply app_inv_tail|intros ->; reflexivity]. Qed.

(** * Membership *)

Lemma in_eq [A : Type] (a : A) (l : list A) : In a (a :: l).
Proof. left. reflexivity. Qed.

Lemma in_cons [A : Type] (a b : A) (l : list A) : In b l -> In b (a :: l).
Proof. intros H. right. exact H. Qed.

Lemma in_nil [A : Type] [a : A] : ~ In a nil.
Proof. intros H. exact H. Qed.

Lemma in_inv [A : Type] [a b : A] [l : list A] : In b (a :: l) -> a = b \/ In b l.
Proof. intros H. exact H. Qed.

Lemma not_in_cons [A : Type] (x a : A) (l : list A) : ~ In x (a :: l) <-> x <> a /\ ~ In x l.
Proof. simpl. split; [intros H; split; auto|]. intros [H1 H2] [H|H]; auto. Qed.

Lemma in_app_or [A : Type] (l m : list A) (a : A) : In a (l ++ m) -> In a l \/ In a m.
Proof. induction l as [|h l IH]; simpl; [auto|]. intros [H|H]; [|destruct (IH H) as [K|K]]; auto. Qed.

Lemma in_or_app [A : Type] (l m : list A) (a : A) : In a l \/ In a m -> In a (l ++ m).
Proof. induction l as [|h l IH]; simpl; [intros [[]|H]|intros [[H|H]|H]]; auto. Qed.

Lemma in_app_iff [A : Type] (l l' : list A) (a : A) : In a (l ++ l') <-> In a l \/ In a l'.
Proof. split; [apply in_app_or|apply in_or_app]. Qed.

Lemma in_split [A : Type] (x : A) (l : list A) : In x l -> exists l1 l2 : list A, l = l1 ++ x :: l2.
Proof.
  induction l as [|h l IH]; intros H; [destruct H|]. destruct H as [->|H]; [exists nil, l; reflexivity|].
  destruct (IH H) as [l1 [l2 ->]]. exists (h :: l1), l2. reflexivity.
Qed.

Lemma in_elt [A : Type] (x : A) (l1 l2 : list A) : In x (l1 ++ x :: l2).
Proof. apply in_or_app. right. apply in_eq. Qed.

Lemma in_elt_inv [A : Type] (x y : A) (l1 l2 : list A) : In x (l1 ++ y :: l2) -> x = y \/ In x (l1 ++ l2).
Proof. intros H. apply in_app_or in H. destruct H as [H|[H|H]]; auto using in_or_app. Qed.

Lemma in_dec [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) -> forall (a : A) (l : list A), {In a l} + {~ In a l}.
Proof.
  intros D a l. induction l as [|h l IH]; [right; apply in_nil|].
  destruct (D h a) as [E|N]; [left; left; exact E|].
  destruct IH as [H|H]; [left; right; exact H|right; intros [K|K]; auto].
Defined.

Lemma list_eq_dec [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) -> forall l l' : list A, {l = l'} + {l <> l'}.
Proof.
  intros D l.
  induction l as [|h l IH]; intros [|k l']; [left; reflexivity|right; discriminate|right; discriminate|].
  destruct (D h k) as [E|N]; [destruct (IH l') as [E'|N]|].
  - left. rewrite E, E'. reflexivity.
  - right. intros H. injection H as _ H. exact (N H).
  - right. intros H. injection H as H _. exact (N H).
Defined.

(** * Indexing, with a default value *)

Definition nth [A : Type] :=
  fix nth (n : nat) (l : list A) (default : A) {struct l} : A :=
    match n with
    | 0 => match l with nil => default | x :: _ => x end
    | S m => match l with nil => default | _ :: t => nth m t default end
    end.

Definition nth_ok [A : Type] :=
  fix nth_ok (n : nat) (l : list A) (default : A) {struct l} : bool :=
    match n with
    | 0 => match l with nil => false | _ :: _ => true end
    | S m => match l with nil => false | _ :: t => nth_ok m t default end
    end.

Lemma nth_in_or_default [A : Type] (n : nat) (l : list A) (d : A) : {In (nth n l d) l} + {nth n l d = d}.
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; auto. destruct (IH n) as [H|H]; auto. Qed.

Lemma nth_S_cons [A : Type] (n : nat) (l : list A) (d a : A) :
  In (nth n l d) l -> In (nth (S n) (a :: l) d) (a :: l).
Proof. intros H. right. exact H. Qed.

Lemma nth_In [A : Type] [n : nat] (l : list A) (d : A) : n < length l -> In (nth n l d) l.
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|].
  destruct n as [|n]; [left; reflexivity|right; exact (IH n (le_S_n _ _ H))].
Qed.

Lemma In_nth [A : Type] (l : list A) (x d : A) : In x l -> exists n : nat, n < length l /\ nth n l d = x.
Proof.
  induction l as [|h l IH]; intros H; [destruct H|].
  destruct H as [H|H]; [exists 0; exact (conj (Nat.lt_0_succ _) H)|]. destruct (IH H) as [n [L E]].
  exists (S n). exact (conj (le_n_S _ _ L) E).
Qed.

Lemma nth_overflow [A : Type] (l : list A) [n : nat] (d : A) : length l <= n -> nth n l d = d.
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try reflexivity; [inversion H|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma nth_indep [A : Type] (l : list A) [n : nat] (d d' : A) : n < length l -> nth n l d = nth n l d'.
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|].
  destruct n as [|n]; [reflexivity|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma app_nth1 [A : Type] (l l' : list A) (d : A) [n : nat] : n < length l -> nth n (l ++ l') d = nth n l d.
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|].
  destruct n as [|n]; [reflexivity|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma app_nth2 [A : Type] (l l' : list A) (d : A) [n : nat] :
  n >= length l -> nth n (l ++ l') d = nth (n - length l) l' d.
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try reflexivity; [inversion H|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma app_nth2_plus [A : Type] (l l' : list A) (d : A) (n : nat) :
  nth (length l + n) (l ++ l') d = nth n l' d.
Proof. induction l as [|h l IH]; [reflexivity|exact IH]. Qed.

Lemma nth_middle [A : Type] (l l' : list A) (a d : A) : nth (length l) (l ++ a :: l') d = a.
Proof. induction l as [|h l IH]; [reflexivity|exact IH]. Qed.

Lemma nth_split [A : Type] [n : nat] (l : list A) (d : A) :
  n < length l -> exists l1 l2 : list A, l = l1 ++ nth n l d :: l2 /\ length l1 = n.
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|]. destruct n as [|n]; [exists nil, l; auto|].
  destruct (IH n (le_S_n _ _ H)) as [l1 [l2 [E L]]]. exists (h :: l1), l2.
  exact (conj (f_equal (cons h) E) (eq_S _ _ L)).
Qed.

Lemma nth_ext [A : Type] (l l' : list A) (d d' : A) :
  length l = length l' -> (forall n : nat, n < length l -> nth n l d = nth n l' d') -> l = l'.
Proof.
  revert l'. induction l as [|h l IH]; intros [|k l'] L H; try discriminate L; [reflexivity|].
  apply f_equal2; [exact (H 0 (Nat.lt_0_succ _))|]. apply (IH l' (eq_add_S _ _ L)). intros n K.
  exact (H (S n) (le_n_S _ _ K)).
Qed.

(** * Indexing, with an optional result *)

Definition nth_error [A : Type] :=
  fix nth_error (l : list A) (n : nat) {struct n} : option A :=
    match n with
    | 0 => match l with nil => None | x :: _ => Some x end
    | S n0 => match l with nil => None | _ :: l0 => nth_error l0 n0 end
    end.

Definition nth_default [A : Type] (default : A) (l : list A) (n : nat) : A :=
  match nth_error l n with
  | Some x => x
  | None => default
  end.

Lemma nth_default_eq [A : Type] (n : nat) (l : list A) (d : A) : nth_default d l n = nth n l d.
Proof. revert n. induction l as [|h l IH]; intros [|n]; try reflexivity. exact (IH n). Qed.

Lemma nth_error_In [A : Type] (l : list A) (n : nat) [x : A] : nth_error l n = Some x -> In x l.
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try discriminate H; [left; injection H as H; exact H|right; exact
    (IH n H)].
Qed.

Lemma In_nth_error [A : Type] (l : list A) (x : A) : In x l -> exists n : nat, nth_error l n = Some x.
Proof.
  induction l as [|h l IH]; intros H; [destruct H|]. destruct H as [->|H]; [exists 0; reflexivity|].
  destruct (IH H) as [n E]. exists (S n). exact E.
Qed.

Lemma nth_error_None [A : Type] (l : list A) (n : nat) : nth_error l n = None <-> length l <= n.
Proof.
  revert n. induction l as [|h l IH]; intros n; [destruct n; split; auto using Nat.le_0_l|].
  destruct n as [|n]; [split; intros H; inversion H|]. exact (iff_trans (IH n) (Nat.succ_le_mono _ _)).
Qed.

Lemma nth_error_Some [A : Type] (l : list A) (n : nat) : nth_error l n <> None <-> n < length l.
Proof. exact (iff_trans (not_iff_compat (nth_error_None l n)) (Nat.nle_gt _ _)). Qed.

Lemma nth_error_split [A : Type] (l : list A) (n : nat) [a : A] :
  nth_error l n = Some a -> exists l1 l2 : list A, l = l1 ++ a :: l2 /\ length l1 = n.
Proof.
  revert n. induction l as [|h l IH]; intros [|n] H; try discriminate H.
  - injection H as ->. exists nil, l. auto.
  - destruct (IH n H) as [l1 [l2 [-> <-]]]. exists (h :: l1), l2. auto.
Qed.

Lemma nth_error_app1 [A : Type] (l l' : list A) [n : nat] :
  n < length l -> nth_error (l ++ l') n = nth_error l n.
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|].
  destruct n as [|n]; [reflexivity|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma nth_error_nth' [A : Type] (l : list A) [n : nat] (d : A) :
  n < length l -> nth_error l n = Some (nth n l d).
Proof.
  revert n. induction l as [|h l IH]; intros n H; [inversion H|].
  destruct n as [|n]; [reflexivity|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma nth_error_app2 [A : Type] (l l' : list A) [n : nat] :
  length l <= n -> nth_error (l ++ l') n = nth_error l' (n - length l).
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try reflexivity; [inversion H|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma nth_error_nth [A : Type] (l : list A) (n : nat) [x : A] (d : A) :
  nth_error l n = Some x -> nth n l d = x.
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try discriminate H; [injection H as H; exact H|exact (IH n H)].
Qed.

(** * The last element *)

Definition last [A : Type] :=
  fix last (l : list A) (d : A) {struct l} : A :=
    match l with
    | nil => d
    | a :: nil => a
    | a :: (_ :: _) as l0 => last l0 d
    end.

Definition removelast [A : Type] :=
  fix removelast (l : list A) : list A :=
    match l with
    | nil => nil
    | a :: nil => nil
    | a :: (_ :: _) as l0 => a :: removelast l0
    end.

Lemma last_last [A : Type] (l : list A) (a d : A) : last (l ++ a :: nil) d = a.
Proof. induction l as [|h l IH]; [reflexivity|]. destruct l; exact IH. Qed.

Lemma removelast_app [A : Type] (l : list A) [l' : list A] :
  l' <> nil -> removelast (l ++ l') = l ++ removelast l'.
Proof.
  intros N. induction l as [|h l IH]; [reflexivity|]. simpl. rewrite IH.
  destruct (l ++ l') eqn:E; [destruct (N (proj2 (app_eq_nil _ _ E)))|reflexivity].
Qed.

Lemma removelast_last [A : Type] (l : list A) (a : A) : removelast (l ++ a :: nil) = l.
Proof. rewrite removelast_app; [apply app_nil_r|discriminate]. Qed.

Lemma app_removelast_last [A : Type] [l : list A] (d : A) : l <> nil -> l = removelast l ++ last l d :: nil.
Proof.
  induction l as [|h l IH]; intros N; [destruct N; reflexivity|]. destruct l as [|k l]; [reflexivity|].
  apply (f_equal (cons h)), IH. discriminate.
Qed.

Lemma exists_last [A : Type] [l : list A] : l <> nil -> {l' : list A & {a : A | l = l' ++ a :: nil}}.
Proof.
  induction l as [|h l IH]; intros N; [destruct N; reflexivity|].
  destruct l as [|k l]; [exists nil, h; reflexivity|]. destruct IH as [l' [a E]]; [discriminate|].
  exists (h :: l'), a. rewrite E. reflexivity.
Qed.

(** * Removing every copy of an element *)

Definition remove [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) :=
  fix remove (x : A) (l : list A) {struct l} : list A :=
    match l with
    | nil => nil
    | y :: tl => if eq_dec x y then remove x tl else y :: remove x tl
    end.

Lemma remove_cons [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  remove eq_dec x (x :: l) = remove eq_dec x l.
Proof. simpl. destruct (eq_dec x x) as [_|N]; [|destruct N]; reflexivity. Qed.

Lemma remove_app [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l1 l2 : list A) :
  remove eq_dec x (l1 ++ l2) = remove eq_dec x l1 ++ remove eq_dec x l2.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. destruct (eq_dec x h); reflexivity. Qed.

Lemma in_remove [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  In x (remove eq_dec y l) -> In x l /\ x <> y.
Proof.
  induction l as [|h l IH]; simpl; [intros []|].
  destruct (eq_dec y h) as [E|N]; intros H; [destruct (IH H); auto|].
  destruct H as [<-|H]; [|destruct (IH H)]; auto.
Qed.

Lemma in_in_remove [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) [x y : A] :
  x <> y -> In x l -> In x (remove eq_dec y l).
Proof.
  intros N. induction l as [|h l IH]; simpl; [trivial|].
  destruct (eq_dec y h) as [<-|K]; simpl; intros [H|H]; auto. destruct N. auto.
Qed.

Lemma remove_In [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x (remove eq_dec x l).
Proof. intros H. destruct (proj2 (in_remove _ _ _ _ H)). reflexivity. Qed.

Lemma notin_remove [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x l -> remove eq_dec x l = l.
Proof.
  induction l as [|h l IH]; simpl; intros N; [reflexivity|]. rewrite IH by auto.
  destruct (eq_dec x h); [destruct N|]; auto.
Qed.

Lemma remove_remove_comm [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  remove eq_dec x (remove eq_dec y l) = remove eq_dec y (remove eq_dec x l).
Proof.
  induction l as [|h l IH]; simpl; [reflexivity|].
  destruct (eq_dec y h) eqn:Y, (eq_dec x h) eqn:X; simpl; rewrite ?X, ?Y, IH; reflexivity.
Qed.

Lemma remove_remove_eq [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  remove eq_dec x (remove eq_dec x l) = remove eq_dec x l.
Proof. apply notin_remove, remove_In. Qed.

Lemma remove_length_le [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  length (remove eq_dec x l) <= length l.
Proof. induction l as [|h l IH]; simpl; [|destruct (eq_dec x h); simpl]; auto using le_n_S. Qed.

Lemma remove_length_lt [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x l -> length (remove eq_dec x l) < length l.
Proof.
  induction l as [|h l IH]; simpl; [intros []|].
  destruct (eq_dec x h) as [E|N]; intros H; [apply le_n_S, remove_length_le|].
  destruct H as [H|H]; [destruct N; auto|exact (le_n_S _ _ (IH H))].
Qed.

(** * Counting the copies of an element *)

Definition count_occ [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) :=
  fix count_occ (l : list A) (x : A) {struct l} : nat :=
    match l with
    | nil => 0
    | y :: tl => let n := count_occ tl x in if eq_dec y x then S n else n
    end.

Lemma count_occ_nil [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) :
  count_occ eq_dec nil x = 0.
Proof. reflexivity. Qed.

Lemma count_occ_cons_eq [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) [x y : A] :
  x = y -> count_occ eq_dec (x :: l) y = S (count_occ eq_dec l y).
Proof. intros H. simpl. destruct (eq_dec x y); trivial; contradiction. Qed.

Lemma count_occ_cons_neq [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) [x y : A] :
  x <> y -> count_occ eq_dec (x :: l) y = count_occ eq_dec l y.
Proof. intros H. simpl. destruct (eq_dec x y); trivial; contradiction. Qed.

Lemma count_occ_In [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x l <-> count_occ eq_dec l x > 0.
Proof.
  induction l as [|h l IH]; simpl; [split; intros H; inversion H|].
  destruct (eq_dec h x) as [E|N]; [split; [intros _; apply Nat.lt_0_succ|auto]|]. refine (iff_trans _ IH).
  split; [intros [E|H]; [destruct (N E)|exact H]|auto].
Qed.

Lemma count_occ_not_In [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x l <-> count_occ eq_dec l x = 0.
Proof.
  exact (iff_trans (not_iff_compat (count_occ_In eq_dec l x)) (iff_trans (Nat.nlt_ge _ _) (Nat.le_0_r _))).
Qed.

Lemma count_occ_inv_nil [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  (forall x : A, count_occ eq_dec l x = 0) <-> l = nil.
Proof.
  split; [|intros ->; reflexivity]. destruct l as [|h l]; intros H; [reflexivity|].
  destruct (proj2 (count_occ_not_In _ _ _) (H h)). apply in_eq.
Qed.

Lemma count_occ_app [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) (x : A) :
  count_occ eq_dec (l1 ++ l2) x = count_occ eq_dec l1 x + count_occ eq_dec l2 x.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. destruct (eq_dec h x); reflexivity. Qed.

Lemma count_occ_elt_eq [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) [x y : A] :
  x = y -> count_occ eq_dec (l1 ++ x :: l2) y = S (count_occ eq_dec (l1 ++ l2) y).
Proof. intros H. rewrite !count_occ_app, (count_occ_cons_eq _ _ H). apply Nat.add_succ_r. Qed.

Lemma count_occ_elt_neq [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) [x y : A] :
  x <> y -> count_occ eq_dec (l1 ++ x :: l2) y = count_occ eq_dec (l1 ++ l2) y.
Proof. intros H. rewrite !count_occ_app, (count_occ_cons_neq _ _ H). reflexivity. Qed.

Lemma count_occ_bound [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  count_occ eq_dec l x <= length l.
Proof. induction l as [|h l IH]; simpl; [|destruct (eq_dec h x)]; auto using le_n_S. Qed.

(** * Reversal *)

Definition rev [A : Type] :=
  fix rev (l : list A) : list A := match l with
      | nil => nil
      | x :: l' => rev l' ++ x :: nil
      end.

Lemma rev_app_distr [A : Type] (x y : list A) : rev (x ++ y) = rev y ++ rev x.
Proof. induction x as [|h x IH]; simpl; [apply app_nil_end|]. rewrite IH. apply app_assoc_reverse. Qed.

Lemma rev_unit [A : Type] (l : list A) (a : A) : rev (l ++ a :: nil) = a :: rev l.
Proof. apply rev_app_distr. Qed.

Lemma rev_involutive [A : Type] (l : list A) : rev (rev l) = l.
Proof. induction l as [|h l IH]; simpl; [|rewrite rev_unit, IH]; reflexivity. Qed.

Lemma rev_eq_app [A : Type] (l l1 l2 : list A) : rev l = l1 ++ l2 -> l = rev l2 ++ rev l1.
Proof. intros H. rewrite <- rev_app_distr, <- H. symmetry. apply rev_involutive. Qed.

Lemma rev_length [A : Type] (l : list A) : length (rev l) = length l.
Proof. induction l as [|h l IH]; simpl; [|rewrite last_length, IH]; reflexivity. Qed.

Lemma in_rev [A : Type] (l : list A) (x : A) : In x l <-> In x (rev l).
Proof.
  assert (K : forall m : list A, In x m -> In x (rev m)).
  { induction m as [|h m IH]; simpl; [trivial|]. intros [H|H]; apply in_or_app; simpl; auto. }
  split; [apply K|]. generalize (K (rev l)). rewrite rev_involutive. trivial.
Qed.

Lemma rev_nth [A : Type] (l : list A) (d : A) [n : nat] :
  n < length l -> nth n (rev l) d = nth (length l - S n) l d.
Proof.
  induction l as [|h l IH]; simpl; intros H; [inversion H|]. apply le_S_n, Nat.lt_eq_cases in H.
  destruct H as [H| ->].
  - rewrite app_nth1 by (rewrite rev_length; exact H).
    rewrite (IH H), <- (Nat.sub_succ (length l) n), (Nat.sub_succ_l _ _ H). reflexivity.
  - rewrite Nat.sub_diag, <- (rev_length l). apply nth_middle.
Qed.

Lemma count_occ_rev [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  count_occ eq_dec (rev l) x = count_occ eq_dec l x.
Proof.
  induction l as [|h l IH]; simpl; [reflexivity|]. rewrite count_occ_app, IH, Nat.add_comm. simpl.
  destruct (eq_dec h x); reflexivity.
Qed.

(** Induction from the far end of a list. *)
Lemma rev_list_ind [A : Type] (P : list A -> Prop) :
  P nil -> (forall (a : A) (l : list A), P (rev l) -> P (rev (a :: l))) -> forall l : list A, P (rev l).
Proof. intros H0 HS l. induction l as [|h l IH]; auto. Qed.

Lemma rev_ind [A : Type] (P : list A -> Prop) :
  P nil -> (forall (x : A) (l : list A), P l -> P (l ++ x :: nil)) -> forall l : list A, P l.
Proof. intros H0 HS l. rewrite <- (rev_involutive l). apply rev_list_ind; simpl; auto. Qed.

(** Reversal in linear time. *)
Definition rev_append [A : Type] :=
  fix rev_append (l l' : list A) {struct l} : list A :=
    match l with
    | nil => l'
    | a :: l0 => rev_append l0 (a :: l')
    end.

Definition rev' [A : Type] (l : list A) : list A := rev_append l nil.

Lemma rev_append_rev [A : Type] (l l' : list A) : rev_append l l' = rev l ++ l'.
Proof. revert l'. induction l as [|h l IH]; intros l'; simpl; [|rewrite IH, <- app_assoc]; reflexivity. Qed.

Lemma rev_alt [A : Type] (l : list A) : rev l = rev_append l nil.
Proof. rewrite rev_append_rev. apply app_nil_end. Qed.

(** * Lists of lists *)

Definition concat [A : Type] :=
  fix concat (l : list (list A)) : list A :=
    match l with
    | nil => nil
    | x :: l0 => x ++ concat l0
    end.

Lemma concat_nil (A : Type) : concat nil = @nil A.
Proof. reflexivity. Qed.

Lemma concat_cons [A : Type] (x : list A) (l : list (list A)) : concat (x :: l) = x ++ concat l.
Proof. reflexivity. Qed.

Lemma concat_app [A : Type] (l1 l2 : list (list A)) : concat (l1 ++ l2) = concat l1 ++ concat l2.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. apply app_assoc. Qed.

Lemma in_concat [A : Type] (l : list (list A)) (y : A) :
  In y (concat l) <-> (exists x : list A, In x l /\ In y x).
Proof.
  split.
  - induction l as [|h l IH]; simpl; intros H; [destruct H|]. apply in_app_or in H.
    destruct H as [H|H]; [exists h; auto|]. destruct (IH H) as [x [H1 H2]]. exists x. auto.
  - intros [x [H1 H2]]. destruct (in_split _ _ H1) as [l1 [l2 ->]]. rewrite concat_app. simpl.
    auto using in_or_app.
Qed.
