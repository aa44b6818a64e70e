(** Functions that traverse lists: [map], the folds, [filter], and lists of pairs. This is a part of
    [Lists.List]. *)

Require Import Coq.Lists.Parts.ListBasics.
Require Import Coq.Bool.Bool.
Require Import Coq.Arith.PeanoNat.
Local Open Scope list_scope.

(** * Applying a function to every element *)

Definition map [A B : Type] (f : A -> B) :=
  fix map (l : list A) : list B := match l with
      | nil => nil
      | a :: t => f a :: map t
      end.

Lemma map_cons [A B : Type] (f : A -> B) (x : A) (l : list A) : map f (x :: l) = f x :: map f l.
Proof. reflexivity. Qed.

Lemma map_length [A B : Type] (f : A -> B) (l : list A) : length (map f l) = length l.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma map_app [A B : Type] (f : A -> B) (l l' : list A) : map f (l ++ l') = map f l ++ map f l'.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma map_id [A : Type] (l : list A) : map (fun x : A => x) l = l.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma map_map [A B C : Type] (f : A -> B) (g : B -> C) (l : list A) :
  map g (map f l) = map (fun x : A => g (f x)) l.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma map_last [A B : Type] (f : A -> B) (l : list A) (a : A) : map f (l ++ a :: nil) = map f l ++ f a :: nil.
Proof. apply map_app. Qed.

Lemma map_rev [A B : Type] (f : A -> B) (l : list A) : map f (rev l) = rev (map f l).
Proof. induction l as [|h l IH]; simpl; [|rewrite map_app, IH]; reflexivity. Qed.

Lemma in_map [A B : Type] (f : A -> B) (l : list A) (x : A) : In x l -> In (f x) (map f l).
Proof. induction l as [|h l IH]; simpl; [trivial|]. intros [->|H]; auto. Qed.

Lemma in_map_iff [A B : Type] (f : A -> B) (l : list A) (y : B) :
  In y (map f l) <-> (exists x : A, f x = y /\ In x l).
Proof.
  split; [|intros [x [<- H]]; apply in_map, H]. induction l as [|h l IH]; simpl; [intros []|].
  intros [H|H]; [exists h; auto|]. destruct (IH H) as [x [E K]]. exists x. auto.
Qed.

Lemma map_nth [A B : Type] (f : A -> B) (l : list A) (d : A) (n : nat) :
  nth n (map f l) (f d) = f (nth n l d).
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; trivial. Qed.

Lemma nth_error_map [A B : Type] (f : A -> B) (n : nat) (l : list A) :
  nth_error (map f l) n = option_map f (nth_error l n).
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; trivial. Qed.

Lemma map_nth_error [A B : Type] (f : A -> B) (n : nat) (l : list A) [d : A] :
  nth_error l n = Some d -> nth_error (map f l) n = Some (f d).
Proof. intros H. rewrite nth_error_map, H. reflexivity. Qed.

Lemma nth_nth_nth_map [A : Type] (l : list A) [n : nat] (d : A) (ln : list nat) [dn : nat] :
  n < length ln \/ length l <= dn -> nth (nth n ln dn) l d = nth n (map (fun x : nat => nth x l d) ln) d.
Proof.
  intros H. destruct (Nat.lt_ge_cases n (length ln)) as [L|G].
  - rewrite (nth_indep (map _ ln) d (nth dn l d)) by (rewrite map_length; exact L). symmetry.
    apply (map_nth (fun x => nth x l d)).
  - destruct H as [L|H]; [destruct (proj1 (Nat.le_ngt _ _) G L)|].
    rewrite (nth_overflow ln dn G), (nth_overflow l d H). symmetry. apply nth_overflow. rewrite map_length.
    exact G.
Qed.

Lemma map_eq_nil [A B : Type] (f : A -> B) (l : list A) : map f l = nil -> l = nil.
Proof. destruct l; intros H; [reflexivity|discriminate H]. Qed.

Lemma map_eq_cons [A B : Type] (f : A -> B) (l : list A) [l' : list B] [b : B] :
  map f l = b :: l' -> exists (a : A) (tl : list A), l = a :: tl /\ f a = b /\ map f tl = l'.
Proof. destruct l as [|a t]; intros H; [discriminate H|]. injection H as H1 H2. exists a, t. auto. Qed.

Lemma map_eq_app [A B : Type] (f : A -> B) (l : list A) (l1 l2 : list B) :
  map f l = l1 ++ l2 -> exists l1' l2' : list A, l = l1' ++ l2' /\ map f l1' = l1 /\ map f l2' = l2.
Proof.
  revert l. induction l1 as [|h l1 IH]; intros l H; [exists nil, l; auto|]. apply map_eq_cons in H.
  destruct H as [a [t [-> [<- H]]]]. destruct (IH t H) as [m1 [m2 [-> [<- <-]]]]. exists (a :: m1), m2. auto.
Qed.

Lemma map_ext_in [A B : Type] (f g : A -> B) (l : list A) :
  (forall a : A, In a l -> f a = g a) -> map f l = map g l.
Proof. induction l as [|h l IH]; simpl; intros H; [reflexivity|]. rewrite (H h), IH; auto. Qed.

Lemma map_ext [A B : Type] (f g : A -> B) : (forall a : A, f a = g a) -> forall l : list A, map f l = map g l.
Proof. intros H l. apply map_ext_in. auto. Qed.

Lemma ext_in_map [A B : Type] [f g : A -> B] [l : list A] :
  map f l = map g l -> forall a : A, In a l -> f a = g a.
Proof.
  induction l as [|h l IH]; intros E a H; [destruct H|]. injection E as E1 E2. destruct H as [<-|H]; auto.
Qed.

Lemma map_ext_in_iff {A B : Type} {f g : A -> B} {l : list A} :
  map f l = map g l <-> (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_map|apply map_ext_in]. Qed.

Lemma count_occ_map [A B : Type] (f : A -> B) (decA : forall x1 x2 : A, {x1 = x2} + {x1 <> x2})
    (decB : forall y1 y2 : B, {y1 = y2} + {y1 <> y2}) :
  (forall x1 x2 : A, f x1 = f x2 -> x1 = x2) ->
  forall (x : A) (l : list A), count_occ decA l x = count_occ decB (map f l) (f x).
Proof.
  intros F x l. induction l as [|h l IH]; simpl; [reflexivity|]. rewrite IH.
  destruct (decA h x) as [E|N], (decB (f h) (f x)) as [E'|N']; try reflexivity; [destruct N'; rewrite E;
    reflexivity|destruct (N (F _ _ E'))].
Qed.

Lemma concat_map [A B : Type] (f : A -> B) (l : list (list A)) : map f (concat l) = concat (map (map f) l).
Proof. induction l as [|h l IH]; simpl; [|rewrite map_app, IH]; reflexivity. Qed.

Definition flat_map [A B : Type] (f : A -> list B) :=
  fix flat_map (l : list A) : list B := match l with
      | nil => nil
      | x :: t => f x ++ flat_map t
      end.

Lemma flat_map_concat_map [A B : Type] (f : A -> list B) (l : list A) : flat_map f l = concat (map f l).
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma flat_map_app [A B : Type] (f : A -> list B) (l1 l2 : list A) :
  flat_map f (l1 ++ l2) = flat_map f l1 ++ flat_map f l2.
Proof. rewrite !flat_map_concat_map, map_app. apply concat_app. Qed.

Lemma flat_map_ext [A B : Type] (f g : A -> list B) :
  (forall a : A, f a = g a) -> forall l : list A, flat_map f l = flat_map g l.
Proof. intros H l. rewrite !flat_map_concat_map, (map_ext f g H). reflexivity. Qed.

Lemma in_flat_map [A B : Type] (f : A -> list B) (l : list A) (y : B) :
  In y (flat_map f l) <-> (exists x : A, In x l /\ In y (f x)).
Proof.
  rewrite flat_map_concat_map. refine (iff_trans (in_concat _ _) _). split; intros [x [H1 H2]].
  - apply in_map_iff in H1. destruct H1 as [a [<- H1]]. exists a. auto.
  - exists (f x). auto using in_map.
Qed.

Lemma remove_concat [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list (list A)) (x : A) :
  remove eq_dec x (concat l) = flat_map (remove eq_dec x) l.
Proof. induction l as [|h l IH]; simpl; [|rewrite remove_app, IH]; reflexivity. Qed.

(** * Folds *)

(** [fold_left f [b1; b2] a] is [f (f a b1) b2]. *)
Definition fold_left [A B : Type] (f : A -> B -> A) :=
  fix fold_left (l : list B) (a0 : A) {struct l} : A :=
    match l with
    | nil => a0
    | b :: t => fold_left t (f a0 b)
    end.

(** [fold_right f a [b1; b2]] is [f b1 (f b2 a)]. *)
Definition fold_right [A B : Type] (f : B -> A -> A) (a0 : A) :=
  fix fold_right (l : list B) : A := match l with
      | nil => a0
      | b :: t => f b (fold_right t)
      end.

Lemma fold_left_app [A B : Type] (f : A -> B -> A) (l l' : list B) (i : A) :
  fold_left f (l ++ l') i = fold_left f l' (fold_left f l i).
Proof. revert i. induction l as [|h l IH]; intros i; simpl; trivial. Qed.

Lemma fold_right_app [A B : Type] (f : A -> B -> B) (l l' : list A) (i : B) :
  fold_right f i (l ++ l') = fold_right f (fold_right f i l') l.
Proof. induction l as [|h l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma fold_left_length [A : Type] (l : list A) : fold_left (fun (x : nat) (_ : A) => S x) l 0 = length l.
Proof.
  induction l as [|h l IH] using rev_ind; [reflexivity|]. rewrite fold_left_app, last_length, IH. reflexivity.
Qed.

Lemma fold_left_rev_right [A B : Type] (f : A -> B -> B) (l : list A) (i : B) :
  fold_right f i (rev l) = fold_left (fun (x : B) (y : A) => f y x) l i.
Proof.
  revert i. induction l as [|h l IH]; intros i; simpl; [reflexivity|]. rewrite fold_right_app. apply IH.
Qed.

Lemma fold_symmetric [A : Type] (f : A -> A -> A) :
  (forall x y z : A, f x (f y z) = f (f x y) z) -> forall a0 : A, (forall y : A, f a0 y = f y a0) ->
  forall l : list A, fold_left f l a0 = fold_right f a0 l.
Proof.
  intros Assoc a0 Comm l.
  assert (K : forall (m : list A) (x y : A), fold_left f m (f x y) = f x (fold_left f m y)).
  { induction m as [|h m IH]; intros x y; simpl; [reflexivity|]. rewrite <- Assoc. apply IH. }
  induction l as [|h l IH]; simpl; [|rewrite Comm, K, IH]; reflexivity.
Qed.

(** All the functions from the first list to the second, as lists of pairs. *)
Fixpoint list_power (A B : Type) (l : list A) (l' : list B) {struct l} : list (list (A * B)) :=
  match l with
  | nil => nil :: nil
  | x :: t => flat_map (fun f : list (A * B) => map (fun y : B => (x, y) :: f) l') (list_power A B t l')
  end.
Arguments list_power [A B] l l'.

(** * Boolean tests *)

Definition existsb [A : Type] (f : A -> bool) :=
  fix existsb (l : list A) : bool := match l with
      | nil => false
      | a :: l0 => f a || existsb l0
      end.

Definition forallb [A : Type] (f : A -> bool) :=
  fix forallb (l : list A) : bool := match l with
      | nil => true
      | a :: l0 => f a && forallb l0
      end.

Lemma existsb_exists [A : Type] (f : A -> bool) (l : list A) :
  existsb f l = true <-> (exists x : A, In x l /\ f x = true).
Proof.
  split.
  - induction l as [|h l IH]; simpl; intros H; [discriminate H|]. apply orb_prop in H.
    destruct H as [H|H]; [exists h; auto|]. destruct (IH H) as [x [H1 H2]]. exists x. auto.
  - intros [x [H E]]. induction l as [|h l IH]; [destruct H|]. apply orb_true_intro.
    destruct H as [->|H]; auto.
Qed.

Lemma existsb_nth [A : Type] (f : A -> bool) (l : list A) [n : nat] (d : A) :
  n < length l -> existsb f l = false -> f (nth n l d) = false.
Proof.
  intros L H. apply not_true_is_false. intros E. apply (eq_true_false_abs _) in H; [exact H|].
  apply existsb_exists. exists (nth n l d). auto using nth_In.
Qed.

Lemma existsb_app [A : Type] (f : A -> bool) (l1 l2 : list A) :
  existsb f (l1 ++ l2) = existsb f l1 || existsb f l2.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. apply orb_assoc. Qed.

Lemma forallb_forall [A : Type] (f : A -> bool) (l : list A) :
  forallb f l = true <-> (forall x : A, In x l -> f x = true).
Proof.
  induction l as [|h l IH]; simpl; [split; [intros _ x []|reflexivity]|]. destruct IH as [IH1 IH2].
  split; intros H.
  - apply andb_prop in H. destruct H as [H1 H2]. intros x [<-|K]; auto.
  - apply andb_true_intro. auto 6.
Qed.

Lemma forallb_app [A : Type] (f : A -> bool) (l1 l2 : list A) :
  forallb f (l1 ++ l2) = forallb f l1 && forallb f l2.
Proof. induction l1 as [|h l1 IH]; simpl; [reflexivity|]. rewrite IH. apply andb_assoc. Qed.

(** * Selecting elements *)

Definition filter [A : Type] (f : A -> bool) :=
  fix filter (l : list A) : list A :=
    match l with
    | nil => nil
    | x :: l0 => if f x then x :: filter l0 else filter l0
    end.

Lemma filter_In [A : Type] (f : A -> bool) (x : A) (l : list A) : In x (filter f l) <-> In x l /\ f x = true.
Proof.
  split.
  - induction l as [|h l IH]; simpl; [intros []|].
    destruct (f h) eqn:E; intros H; [destruct H as [<-|H]; [auto|]|]; destruct (IH H); auto.
  - intros [H E]. induction l as [|h l IH]; simpl; [exact H|].
    destruct H as [->|H]; [rewrite E|destruct (f h)]; simpl; auto.
Qed.

Lemma filter_app [A : Type] (f : A -> bool) (l l' : list A) : filter f (l ++ l') = filter f l ++ filter f l'.
Proof. induction l as [|h l IH]; simpl; [reflexivity|]. rewrite IH. destruct (f h); reflexivity. Qed.

Lemma concat_filter_map [A : Type] (f : A -> bool) (l : list (list A)) :
  concat (map (filter f) l) = filter f (concat l).
Proof. induction l as [|h l IH]; simpl; [|rewrite filter_app, IH]; reflexivity. Qed.

Lemma filter_ext_in [A : Type] (f g : A -> bool) (l : list A) :
  (forall a : A, In a l -> f a = g a) -> filter f l = filter g l.
Proof. induction l as [|h l IH]; simpl; intros H; [reflexivity|]. rewrite (H h), IH; auto. Qed.

Lemma filter_ext [A : Type] (f g : A -> bool) :
  (forall a : A, f a = g a) -> forall l : list A, filter f l = filter g l.
Proof. intros H l. apply filter_ext_in. auto. Qed.

Lemma ext_in_filter [A : Type] (f g : A -> bool) (l : list A) :
  filter f l = filter g l -> forall a : A, In a l -> f a = g a.
Proof.
  intros E a H. apply eq_true_iff_eq. split; intros K.
  - apply (filter_In g a l). rewrite <- E. apply filter_In. auto.
  - apply (filter_In f a l). rewrite E. apply filter_In. auto.
Qed.

Lemma filter_ext_in_iff [A : Type] (f g : A -> bool) (l : list A) :
  filter f l = filter g l <-> (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_filter|apply filter_ext_in]. Qed.

Lemma filter_map [A : Type] (f g : A -> bool) (l : list A) : filter f l = filter g l <-> map f l = map g l.
Proof. exact (iff_trans (filter_ext_in_iff f g l) (iff_sym map_ext_in_iff)). Qed.

Definition remove' [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) : list A -> list A :=
  filter (fun y : A => if eq_dec x y then false else true).

Definition count_occ' [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) : nat :=
  length (filter (fun y : A => if eq_dec y x then true else false) l).

Lemma remove_alt [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  remove' eq_dec x l = remove eq_dec x l.
Proof.
  unfold remove'. induction l as [|h l IH]; simpl; [reflexivity|]. rewrite IH.
  destruct (eq_dec x h); reflexivity.
Qed.

Lemma count_occ_alt [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  count_occ' eq_dec l x = count_occ eq_dec l x.
Proof.
  unfold count_occ'. induction l as [|h l IH]; simpl; [reflexivity|]. rewrite <- IH.
  destruct (eq_dec h x); reflexivity.
Qed.

(** The first element that passes a test. *)
Definition find [A : Type] (f : A -> bool) :=
  fix find (l : list A) : option A :=
    match l with
    | nil => None
    | x :: tl => if f x then Some x else find tl
    end.

Lemma find_some [A : Type] (f : A -> bool) (l : list A) [x : A] : find f l = Some x -> In x l /\ f x = true.
Proof.
  induction l as [|h l IH]; simpl; [discriminate|].
  destruct (f h) eqn:E; intros H; [injection H as <-|destruct (IH H)]; auto.
Qed.

Lemma find_none [A : Type] (f : A -> bool) (l : list A) :
  find f l = None -> forall x : A, In x l -> f x = false.
Proof.
  induction l as [|h l IH]; simpl; [intros _ x []|]. destruct (f h) eqn:E; intros H; [discriminate H|].
  intros x [<-|K]; auto.
Qed.

(** The elements that pass a test, and those that fail it. *)
Definition partition [A : Type] (f : A -> bool) :=
  fix partition (l : list A) : list A * list A :=
    match l with
    | nil => (nil, nil)
    | x :: tl => let (g, d) := partition tl in if f x then (x :: g, d) else (g, x :: d)
    end.

Lemma partition_cons1 [A : Type] (f : A -> bool) (a : A) (l : list A) [l1 l2 : list A] :
  partition f l = (l1, l2) -> f a = true -> partition f (a :: l) = (a :: l1, l2).
Proof. intros H E. simpl. rewrite H, E. reflexivity. Qed.

Lemma partition_cons2 [A : Type] (f : A -> bool) (a : A) (l : list A) [l1 l2 : list A] :
  partition f l = (l1, l2) -> f a = false -> partition f (a :: l) = (l1, a :: l2).
Proof. intros H E. simpl. rewrite H, E. reflexivity. Qed.

Lemma partition_as_filter [A : Type] (f : A -> bool) (l : list A) :
  partition f l = (filter f l, filter (fun x => negb (f x)) l).
Proof. induction l as [|h l IH]; simpl; [reflexivity|]. rewrite IH. destruct (f h); reflexivity. Qed.

Lemma partition_length [A : Type] (f : A -> bool) (l : list A) [l1 l2 : list A] :
  partition f l = (l1, l2) -> length l = length l1 + length l2.
Proof.
  rewrite partition_as_filter. intros E. injection E as <- <-.
  induction l as [|h l IH]; simpl; [reflexivity|]. rewrite IH. destruct (f h); simpl; auto.
Qed.

Lemma partition_inv_nil [A : Type] (f : A -> bool) (l : list A) : partition f l = (nil, nil) <-> l = nil.
Proof.
  split; [|intros ->; reflexivity]. intros H. apply length_zero_iff_nil. exact (partition_length f l H).
Qed.

Lemma elements_in_partition [A : Type] (f : A -> bool) (l : list A) [l1 l2 : list A] :
  partition f l = (l1, l2) -> forall x : A, In x l <-> In x l1 \/ In x l2.
Proof.
  rewrite partition_as_filter. intros E x. injection E as <- <-. split.
  - intros H. destruct (f x) eqn:E; [left|right]; apply filter_In; rewrite E; auto.
  - intros [H|H]; apply filter_In in H; exact (proj1 H).
Qed.

(** * Lists of pairs *)

Definition split [A B : Type] :=
  fix split (l : list (A * B)) : list A * list B :=
    match l with
    | nil => (nil, nil)
    | (x, y) :: tl => let (left, right) := split tl in (x :: left, y :: right)
    end.

Definition combine [A B : Type] :=
  fix combine (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with
    | nil => nil
    | x :: tl => match l' with nil => nil | y :: tl' => (x, y) :: combine tl tl' end
    end.

Lemma split_as_map [A B : Type] (l : list (A * B)) : split l = (map fst l, map snd l).
Proof. induction l as [|[x y] l IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma in_split_l [A B : Type] (l : list (A * B)) (p : A * B) : In p l -> In (fst p) (fst (split l)).
Proof. rewrite split_as_map. apply in_map. Qed.

Lemma in_split_r [A B : Type] (l : list (A * B)) (p : A * B) : In p l -> In (snd p) (snd (split l)).
Proof. rewrite split_as_map. apply in_map. Qed.

Lemma split_length_l [A B : Type] (l : list (A * B)) : length (fst (split l)) = length l.
Proof. rewrite split_as_map. apply map_length. Qed.

Lemma split_length_r [A B : Type] (l : list (A * B)) : length (snd (split l)) = length l.
Proof. rewrite split_as_map. apply map_length. Qed.

Lemma split_nth [A B : Type] (l : list (A * B)) (n : nat) (d : A * B) :
  nth n l d = (nth n (fst (split l)) (fst d), nth n (snd (split l)) (snd d)).
Proof. rewrite split_as_map. simpl. rewrite !map_nth. apply surjective_pairing. Qed.

Lemma split_combine [A B : Type] (l : list (A * B)) [l1 : list A] [l2 : list B] :
  split l = (l1, l2) -> combine l1 l2 = l.
Proof.
  rewrite split_as_map. intros E. injection E as <- <-.
  induction l as [|[x y] l IH]; simpl; [|rewrite IH]; reflexivity.
Qed.

Lemma combine_split [A B : Type] (l : list A) (l' : list B) :
  length l = length l' -> split (combine l l') = (l, l').
Proof.
  revert l'. induction l as [|h l IH]; intros [|k l'] H; try discriminate H; [reflexivity|]. simpl.
  rewrite (IH l' (eq_add_S _ _ H)). reflexivity.
Qed.

Lemma in_combine_l [A B : Type] (l : list A) (l' : list B) (x : A) (y : B) :
  In (x, y) (combine l l') -> In x l.
Proof.
  revert l'. induction l as [|h l IH]; intros [|k l']; simpl; try (intros []; fail).
  intros [H|H]; [left; exact (f_equal fst H)|right; exact (IH l' H)].
Qed.

Lemma in_combine_r [A B : Type] (l : list A) (l' : list B) (x : A) (y : B) :
  In (x, y) (combine l l') -> In y l'.
Proof.
  revert l'. induction l as [|h l IH]; intros [|k l']; simpl; try (intros []; fail).
  intros [H|H]; [left; exact (f_equal snd H)|right; exact (IH l' H)].
Qed.

Lemma combine_length [A B : Type] (l : list A) (l' : list B) :
  length (combine l l') = Nat.min (length l) (length l').
Proof. revert l'. induction l as [|h l IH]; intros [|k l']; simpl; auto. Qed.

Lemma combine_nth [A B : Type] (l : list A) (l' : list B) (n : nat) (x : A) (y : B) :
  length l = length l' -> nth n (combine l l') (x, y) = (nth n l x, nth n l' y).
Proof.
  revert l' n. induction l as [|h l IH]; intros [|k l'] [|n] H; try discriminate H; try reflexivity.
  exact (IH l' n (eq_add_S _ _ H)).
Qed.

Lemma combine_nil [A : Type] (B : Type) (l : list A) : combine l (@nil B) = @nil (A * B).
Proof. destruct l; reflexivity. Qed.

(** Every pair of an element of the first list and an element of the second. *)
Definition list_prod [A B : Type] :=
  fix list_prod (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with
    | nil => nil
    | x :: t => map (fun y : B => (x, y)) l' ++ list_prod t l'
    end.

Lemma in_prod_aux [A B : Type] (x : A) (y : B) (l : list B) :
  In y l -> In (x, y) (map (fun y0 : B => (x, y0)) l).
Proof. exact (in_map (fun b : B => (x, b)) l y). Qed.

Lemma in_prod [A B : Type] (l : list A) (l' : list B) (x : A) (y : B) :
  In x l -> In y l' -> In (x, y) (list_prod l l').
Proof.
  intros H1 H2. induction l as [|h l IH]; [exact H1|]. apply in_or_app.
  destruct H1 as [->|H1]; auto using in_prod_aux.
Qed.

Lemma in_prod_iff [A B : Type] (l : list A) (l' : list B) (x : A) (y : B) :
  In (x, y) (list_prod l l') <-> In x l /\ In y l'.
Proof.
  split; [|intros [H1 H2]; apply in_prod; assumption].
  induction l as [|h l IH]; simpl; intros H; [destruct H|]. apply in_app_or in H.
  destruct H as [H|H]; [|destruct (IH H); auto]. apply in_map_iff in H. destruct H as [b [E H]].
  injection E as -> ->. auto.
Qed.

Lemma prod_length [A B : Type] (l : list A) (l' : list B) : length (list_prod l l') = length l * length l'.
Proof. induction l as [|h l IH]; simpl; [|rewrite app_length, map_length, IH]; reflexivity. Qed.

(** * Prefixes and suffixes *)

Definition firstn [A : Type] :=
  fix firstn (n : nat) (l : list A) {struct n} : list A :=
    match n with
    | 0 => nil
    | S n0 => match l with nil => nil | a :: l0 => a :: firstn n0 l0 end
    end.

Definition skipn [A : Type] :=
  fix skipn (n : nat) (l : list A) {struct n} : list A :=
    match n with
    | 0 => l
    | S n0 => match l with nil => nil | _ :: l0 => skipn n0 l0 end
    end.

Lemma firstn_nil (A : Type) (n : nat) : firstn n nil = @nil A.
Proof. destruct n; reflexivity. Qed.

Lemma skipn_nil (A : Type) (n : nat) : skipn n (nil : list A) = nil.
Proof. destruct n; reflexivity. Qed.

Lemma firstn_cons [A : Type] (n : nat) (a : A) (l : list A) : firstn (S n) (a :: l) = a :: firstn n l.
Proof. reflexivity. Qed.

Lemma firstn_O [A : Type] (l : list A) : firstn 0 l = nil.
Proof. reflexivity. Qed.

Lemma skipn_cons [A : Type] (n : nat) (a : A) (l : list A) : skipn (S n) (a :: l) = skipn n l.
Proof. reflexivity. Qed.

Lemma skipn_O [A : Type] (l : list A) : skipn 0 l = l.
Proof. reflexivity. Qed.

Lemma firstn_all2 [A : Type] [n : nat] (l : list A) : length l <= n -> firstn n l = l.
Proof.
  revert n. induction l as [|h l IH]; intros [|n] H; try reflexivity; [inversion H|].
  exact (f_equal (cons h) (IH n (le_S_n _ _ H))).
Qed.

Lemma skipn_all2 [A : Type] [n : nat] (l : list A) : length l <= n -> skipn n l = nil.
Proof.
  revert n.
  induction l as [|h l IH]; intros [|n] H; try reflexivity; [inversion H|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma firstn_all [A : Type] (l : list A) : firstn (length l) l = l.
Proof. apply firstn_all2, le_n. Qed.

Lemma skipn_all [A : Type] (l : list A) : skipn (length l) l = nil.
Proof. apply skipn_all2, le_n. Qed.

Lemma firstn_length [A : Type] (n : nat) (l : list A) : length (firstn n l) = Nat.min n (length l).
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma skipn_length [A : Type] (n : nat) (l : list A) : length (skipn n l) = length l - n.
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma firstn_skipn [A : Type] (n : nat) (l : list A) : firstn n l ++ skipn n l = l.
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma firstn_map [A B : Type] (f : A -> B) (n : nat) (l : list A) : firstn n (map f l) = map f (firstn n l).
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma skipn_map [A B : Type] (f : A -> B) (n : nat) (l : list A) : skipn n (map f l) = map f (skipn n l).
Proof. revert n. induction l as [|h l IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma firstn_le_length [A : Type] (n : nat) (l : list A) : length (firstn n l) <= n.
Proof. rewrite firstn_length. apply Nat.le_min_l. Qed.

Lemma firstn_length_le [A : Type] (l : list A) [n : nat] : n <= length l -> length (firstn n l) = n.
Proof. rewrite firstn_length. apply Nat.min_l. Qed.

Lemma firstn_app [A : Type] (n : nat) (l1 l2 : list A) :
  firstn n (l1 ++ l2) = firstn n l1 ++ firstn (n - length l1) l2.
Proof. revert n. induction l1 as [|h l1 IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma skipn_app [A : Type] (n : nat) (l1 l2 : list A) :
  skipn n (l1 ++ l2) = skipn n l1 ++ skipn (n - length l1) l2.
Proof. revert n. induction l1 as [|h l1 IH]; intros [|n]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma firstn_app_2 [A : Type] (n : nat) (l1 l2 : list A) :
  firstn (length l1 + n) (l1 ++ l2) = l1 ++ firstn n l2.
Proof. induction l1 as [|h l1 IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma firstn_firstn [A : Type] (l : list A) (i j : nat) : firstn i (firstn j l) = firstn (Nat.min i j) l.
Proof. revert i j. induction l as [|h l IH]; intros [|i] [|j]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma firstn_skipn_comm [A : Type] (m n : nat) (l : list A) :
  firstn m (skipn n l) = skipn n (firstn (n + m) l).
Proof. revert l. induction n as [|n IH]; intros [|h l]; simpl; auto using firstn_nil. Qed.

Lemma skipn_firstn_comm [A : Type] (m n : nat) (l : list A) :
  skipn m (firstn n l) = firstn (n - m) (skipn m l).
Proof. revert n l. induction m as [|m IH]; intros [|n] [|h l]; simpl; auto. symmetry. apply firstn_nil. Qed.

Lemma firstn_skipn_rev [A : Type] (x : nat) (l : list A) : firstn x l = rev (skipn (length l - x) (rev l)).
Proof.
  rewrite <- (skipn_length x l), <- (rev_length (skipn x l)). rewrite <- (firstn_skipn x l) at 3.
  rewrite rev_app_distr, skipn_app, skipn_all, Nat.sub_diag. symmetry. apply rev_involutive.
Qed.

Lemma firstn_rev [A : Type] (x : nat) (l : list A) : firstn x (rev l) = rev (skipn (length l - x) l).
Proof. rewrite firstn_skipn_rev, rev_involutive, rev_length. reflexivity. Qed.

Lemma skipn_rev [A : Type] (x : nat) (l : list A) : skipn x (rev l) = rev (firstn (length l - x) l).
Proof.
  apply (app_inv_head (firstn x (rev l))). rewrite firstn_skipn, firstn_rev, <- rev_app_distr, firstn_skipn.
  reflexivity.
Qed.

Lemma removelast_firstn_len [A : Type] (l : list A) : removelast l = firstn (Nat.pred (length l)) l.
Proof. induction l as [|h l IH]; [reflexivity|]. destruct l; [reflexivity|]. exact (f_equal (cons h) IH). Qed.

Lemma removelast_firstn [A : Type] [n : nat] (l : list A) :
  n < length l -> removelast (firstn (S n) l) = firstn n l.
Proof.
  intros H. rewrite removelast_firstn_len, (firstn_length_le l H), firstn_firstn. simpl.
  rewrite Nat.min_l; auto.
Qed.

Lemma firstn_removelast [A : Type] [n : nat] (l : list A) :
  n < length l -> firstn n (removelast l) = firstn n l.
Proof.
  intros H. rewrite removelast_firstn_len, firstn_firstn, (Nat.min_l _ _ (Nat.lt_le_pred _ _ H)). reflexivity.
Qed.

Lemma combine_firstn [A B : Type] (l : list A) (l' : list B) (n : nat) :
  firstn n (combine l l') = combine (firstn n l) (firstn n l').
Proof. revert l l'. induction n as [|n IH]; intros [|h l] [|k l']; simpl; rewrite ?IH; reflexivity. Qed.

Lemma combine_firstn_l [A B : Type] (l : list A) (l' : list B) :
  combine l l' = combine l (firstn (length l) l').
Proof. revert l'. induction l as [|h l IH]; intros [|k l']; simpl; rewrite <- ?IH; reflexivity. Qed.

Lemma combine_firstn_r [A B : Type] (l : list A) (l' : list B) :
  combine l l' = combine (firstn (length l') l) l'.
Proof. revert l'. induction l as [|h l IH]; intros [|k l']; simpl; rewrite <- ?IH; reflexivity. Qed.
