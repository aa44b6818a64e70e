(** One list is a rearrangement of another. *)

Require Import Coq.Program.Basics.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Lists.List.
Require Import Coq.Logic.FinFun.
Require Coq.Setoids.Setoid.

Inductive Permutation (A : Type) : list A -> list A -> Prop :=
  | perm_nil : Permutation A nil nil
  | perm_skip : forall (x : A) (l l' : list A), Permutation A l l' -> Permutation A (x :: l) (x :: l')
  | perm_swap : forall (x y : A) (l : list A), Permutation A (y :: x :: l) (x :: y :: l)
  | perm_trans : forall l l' l'' : list A, Permutation A l l' -> Permutation A l' l'' -> Permutation A l l''.
Arguments Permutation [A] _ _.
Arguments perm_skip [A] x [l l'] _.
Arguments perm_swap [A] x y l.
Arguments perm_trans [A] [l l' l''] _ _.
Arguments Permutation_ind [_] _ _ _ _ _ [_ _] _.

#[local] Hint Resolve perm_nil perm_skip perm_swap : core.

(** * An equivalence relation *)

Lemma Permutation_refl [A : Type] (l : list A) : Permutation l l.
Proof. induction l as [|h l IH]; auto. Qed.

Lemma Permutation_sym [A : Type] [l l' : list A] : Permutation l l' -> Permutation l' l.
Proof. intros H. induction H as [| | |l m n _ IH1 _ IH2]; auto. exact (perm_trans IH2 IH1). Qed.

Lemma Permutation_trans [A : Type] [l l' l'' : list A] :
  Permutation l l' -> Permutation l' l'' -> Permutation l l''.
Proof. apply perm_trans. Qed.

#[global] Hint Resolve Permutation_refl perm_nil perm_skip : core.

#[global] Instance Permutation_Equivalence (A : Type) : Equivalence (@Permutation A).
Proof. split; [exact (@Permutation_refl A)|exact (@Permutation_sym A)|exact (@perm_trans A)]. Defined.

#[global] Instance Permutation_cons [A : Type] : Proper (eq ==> @Permutation A ==> @Permutation A) cons | 7.
Proof. intros x y <- l l' H. auto. Qed.
Arguments Permutation_cons [_] [_ _] _ [_ _] _.

#[global] Instance Permutation_refl' [A : Type] : Proper (eq ==> @Permutation A) id.
Proof. intros l l' <-. apply Permutation_refl. Qed.

(** * Lengths and elements *)

Lemma Permutation_length [A : Type] [l l' : list A] : Permutation l l' -> length l = length l'.
Proof. intros H. induction H as [| | |l m n _ IH1 _ IH2]; simpl; auto. exact (eq_trans IH1 IH2). Qed.

#[global] Instance Permutation_length' [A : Type] : Proper (@Permutation A ==> eq) (@length A) | 10.
Proof. exact (@Permutation_length A). Qed.
Arguments Permutation_length' [_] [_ _] _.

Lemma Permutation_nil [A : Type] [l : list A] : Permutation nil l -> l = nil.
Proof. intros H. apply length_zero_iff_nil. symmetry. exact (Permutation_length H). Qed.

Lemma Permutation_nil_cons [A : Type] [l : list A] [x : A] : ~ Permutation nil (x :: l).
Proof. intros H. discriminate (Permutation_nil H). Qed.

Lemma Permutation_nil_app_cons [A : Type] (l l' : list A) (x : A) : ~ Permutation nil (l ++ x :: l').
Proof. intros H. exact (app_cons_not_nil _ _ _ (eq_sym (Permutation_nil H))). Qed.

Lemma Permutation_in [A : Type] [l l' : list A] (x : A) : Permutation l l' -> In x l -> In x l'.
Proof. intros H. induction H; simpl; [trivial|intros [K|K]|intros [K|[K|K]]|]; auto. Qed.

#[global] Instance Permutation_in' [A : Type] : Proper (eq ==> @Permutation A ==> iff) (@In A) | 10.
Proof. intros x y <- l l' H. split; apply Permutation_in; auto using Permutation_sym. Qed.
Arguments Permutation_in' [_] [_ _] _ [_ _] _.

(** * Concatenation *)

Lemma Permutation_app_tail [A : Type] [l l' : list A] (tl : list A) :
  Permutation l l' -> Permutation (l ++ tl) (l' ++ tl).
Proof. intros H. induction H as [| | |l m n _ IH1 _ IH2]; simpl; auto. exact (perm_trans IH1 IH2). Qed.

Lemma Permutation_app_head [A : Type] (l : list A) [tl tl' : list A] :
  Permutation tl tl' -> Permutation (l ++ tl) (l ++ tl').
Proof. intros H. induction l; simpl; auto. Qed.

Lemma Permutation_app [A : Type] [l m l' m' : list A] :
  Permutation l l' -> Permutation m m' -> Permutation (l ++ m) (l' ++ m').
Proof. intros H1 H2. exact (perm_trans (Permutation_app_tail m H1) (Permutation_app_head l' H2)). Qed.

#[global] Instance Permutation_app' [A : Type] :
  Proper (@Permutation A ==> @Permutation A ==> @Permutation A) (@app A) | 10.
Proof. intros l l' H m m' K. apply Permutation_app; assumption. Qed.
Arguments Permutation_app' [_] [_ _] _ [_ _] _.

Lemma Permutation_add_inside [A : Type] (a : A) [l l' tl tl' : list A] :
  Permutation l l' -> Permutation tl tl' -> Permutation (l ++ a :: tl) (l' ++ a :: tl').
Proof. auto using Permutation_app. Qed.

Lemma Permutation_middle [A : Type] (l1 l2 : list A) (a : A) : Permutation (a :: l1 ++ l2) (l1 ++ a :: l2).
Proof. induction l1 as [|h l1 IH]; [auto|]. exact (perm_trans (perm_swap _ _ _) (perm_skip h IH)). Qed.

Lemma Permutation_cons_app [A : Type] [l : list A] (l1 l2 : list A) (a : A) :
  Permutation l (l1 ++ l2) -> Permutation (a :: l) (l1 ++ a :: l2).
Proof. intros H. exact (perm_trans (perm_skip a H) (Permutation_middle l1 l2 a)). Qed.

Lemma Permutation_cons_append [A : Type] (l : list A) (x : A) : Permutation (x :: l) (l ++ x :: nil).
Proof. apply Permutation_cons_app. rewrite app_nil_r. auto. Qed.

Lemma Permutation_app_comm [A : Type] (l l' : list A) : Permutation (l ++ l') (l' ++ l).
Proof. induction l as [|h l IH]; simpl; [rewrite app_nil_r; auto|]. apply Permutation_cons_app, IH. Qed.

Lemma Permutation_app_rot [A : Type] (l1 l2 l3 : list A) : Permutation (l1 ++ l2 ++ l3) (l2 ++ l3 ++ l1).
Proof. rewrite (app_assoc l2). apply Permutation_app_comm. Qed.

Lemma Permutation_app_swap_app [A : Type] (l1 l2 l3 : list A) : Permutation (l1 ++ l2 ++ l3) (l2 ++ l1 ++ l3).
Proof. rewrite !app_assoc. apply Permutation_app_tail, Permutation_app_comm. Qed.

Lemma Permutation_app_middle [A : Type] (l l1 l2 l3 l4 : list A) :
  Permutation (l1 ++ l2) (l3 ++ l4) -> Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4).
Proof.
  intros H. apply (perm_trans (Permutation_app_swap_app l1 l l2)).
  exact (perm_trans (Permutation_app_head l H) (Permutation_app_swap_app l l3 l4)).
Qed.

Lemma Permutation_elt [A : Type] (l1 l2 l1' l2' : list A) (a : A) :
  Permutation (l1 ++ l2) (l1' ++ l2') -> Permutation (l1 ++ a :: l2) (l1' ++ a :: l2').
Proof. exact (Permutation_app_middle (a :: nil) l1 l2 l1' l2'). Qed.

Lemma Permutation_middle2 [A : Type] (l1 l2 l3 : list A) (a b : A) :
  Permutation (a :: b :: l1 ++ l2 ++ l3) (l1 ++ a :: l2 ++ b :: l3).
Proof. apply Permutation_cons_app. rewrite !app_assoc. apply Permutation_middle. Qed.

Lemma Permutation_Add [A : Type] [a : A] [l l' : list A] : Add a l l' -> Permutation (a :: l) l'.
Proof. intros H. destruct (Add_split H) as [l1 [l2 [-> ->]]]. apply Permutation_middle. Qed.

Lemma Permutation_rev [A : Type] (l : list A) : Permutation l (rev l).
Proof.
  induction l as [|h l IH]; [auto|]. exact (perm_trans (perm_skip h IH) (Permutation_cons_append _ h)).
Qed.

#[global] Instance Permutation_rev' [A : Type] : Proper (@Permutation A ==> @Permutation A) (@rev A) | 10.
Proof.
  intros l l' H. exact (perm_trans (Permutation_sym (Permutation_rev l)) (perm_trans H (Permutation_rev l'))).
Qed.
Arguments Permutation_rev' [_] [_ _] _.

Notation Permutation_app_swap := Permutation_app_comm (only parsing).

Lemma Permutation_ind_bis [A : Type] (P : list A -> list A -> Prop) :
  P nil nil -> (forall (x : A) (l l' : list A), Permutation l l' -> P l l' -> P (x :: l) (x :: l')) ->
  (forall (x y : A) (l l' : list A), Permutation l l' -> P l l' -> P (y :: x :: l) (x :: y :: l')) ->
  (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' -> P l l'') ->
  forall l l' : list A, Permutation l l' -> P l l'.
Proof.
  intros H0 Skip Swap Trans. assert (Refl : forall l : list A, P l l) by (induction l; auto). intros l l' H.
  induction H as [| | |l m n H1 IH1 H2 IH2]; auto. exact (Trans l m n H1 IH1 H2 IH2).
Qed.
Arguments Permutation_ind_bis [A] P _ _ _ _ [l l'] _.

(** * Cancellation *)

Lemma Add_same [A : Type] [a : A] [l m n : list A] : Add a l n -> Add a m n -> Permutation l m.
Proof.
  intros H. revert m. induction H as [l|x l n H IH]; intros m K.
  - inversion K as [|y m' l' D]; [auto|]. exact (Permutation_sym (Permutation_Add D)).
  - inversion K as [|y m' l' D]; subst; [exact (Permutation_Add H)|auto].
Qed.

Lemma Permutation_Add_exists [A : Type] [a : A] [l1 l2 : list A] :
  Permutation l1 l2 -> forall m1 : list A, Add a m1 l1 ->
  exists m2 : list A, Add a m2 l2 /\ Permutation m1 m2.
Proof.
  intros H. induction H as [|x l l' H IH|x y l|l m n _ IH1 _ IH2]; intros m1 D.
  - inversion D.
  - inversion D as [|y u v K]; subst; [exists l'; auto using Add_head|]. destruct (IH u K) as [w [W P]].
    exists (x :: w). auto using Add_cons.
  - inversion D as [|z u v K]; subst; [exists (x :: l); auto using Add_head, Add_cons|].
    inversion K as [|z w v L]; subst; [exists (y :: l)|exists (x :: y :: w)]; auto using Add_head, Add_cons.
  - destruct (IH1 m1 D) as [u [U P]]. destruct (IH2 u U) as [v [V Q]]. exists v.
    exact (conj V (perm_trans P Q)).
Qed.

Lemma Permutation_Add_inv [A : Type] [a : A] [l1 l2 : list A] :
  Permutation l1 l2 -> forall l1' l2' : list A, Add a l1' l1 -> Add a l2' l2 -> Permutation l1' l2'.
Proof.
  intros H m1 m2 D1 D2. destruct (Permutation_Add_exists H m1 D1) as [m [D P]].
  exact (perm_trans P (Add_same D D2)).
Qed.
Arguments Permutation_Add_inv [A] [a] [l1 l2] _ [l1' l2'] _ _.

Lemma Permutation_app_inv [A : Type] (l1 l2 l3 l4 : list A) (a : A) :
  Permutation (l1 ++ a :: l2) (l3 ++ a :: l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof. intros H. exact (Permutation_Add_inv H (Add_app a l1 l2) (Add_app a l3 l4)). Qed.

Lemma Permutation_cons_inv [A : Type] [l l' : list A] [a : A] :
  Permutation (a :: l) (a :: l') -> Permutation l l'.
Proof. exact (Permutation_app_inv nil l nil l' a). Qed.

Lemma Permutation_cons_app_inv [A : Type] [l : list A] (l1 l2 : list A) [a : A] :
  Permutation (a :: l) (l1 ++ a :: l2) -> Permutation l (l1 ++ l2).
Proof. exact (Permutation_app_inv nil l l1 l2 a). Qed.

Lemma Permutation_app_inv_m [A : Type] (l l1 l2 l3 l4 : list A) :
  Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof. induction l as [|h l IH]; intros H; [exact H|]. exact (IH (Permutation_app_inv _ _ _ _ h H)). Qed.

Lemma Permutation_app_inv_l [A : Type] (l l1 l2 : list A) :
  Permutation (l ++ l1) (l ++ l2) -> Permutation l1 l2.
Proof. exact (Permutation_app_inv_m l nil l1 nil l2). Qed.

Lemma Permutation_app_inv_r [A : Type] (l l1 l2 : list A) :
  Permutation (l1 ++ l) (l2 ++ l) -> Permutation l1 l2.
Proof. generalize (Permutation_app_inv_m l l1 nil l2 nil). rewrite !app_nil_r. trivial. Qed.

Lemma Permutation_vs_elt_inv [A : Type] [l : list A] (l1 l2 : list A) (a : A) :
  Permutation l (l1 ++ a :: l2) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. intros H. exact (in_split a l (Permutation_in a (Permutation_sym H) (in_elt a l1 l2))). Qed.

Lemma Permutation_vs_cons_inv [A : Type] [l l1 : list A] [a : A] :
  Permutation l (a :: l1) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. exact (Permutation_vs_elt_inv nil l1 a). Qed.

Lemma Permutation_vs_cons_cons_inv [A : Type] [l l' : list A] [a b : A] :
  Permutation l (a :: b :: l') ->
  exists l1 l2 l3 : list A, l = l1 ++ a :: l2 ++ b :: l3 \/ l = l1 ++ b :: l2 ++ a :: l3.
Proof.
  intros H. destruct (Permutation_vs_cons_inv H) as [u [v ->]].
  apply Permutation_sym, Permutation_cons_app_inv in H.
  destruct (in_app_or _ _ _ (Permutation_in b H (in_eq b l'))) as [K|K]; destruct (in_split _ _ K) as [s [t
    ->]].
  - exists s, t, v. right. rewrite <- app_assoc. reflexivity.
  - exists u, s, t. left. reflexivity.
Qed.

(** * Short lists *)

Lemma Permutation_length_1_inv [A : Type] [a : A] [l : list A] : Permutation (a :: nil) l -> l = a :: nil.
Proof.
  intros H. destruct (Permutation_vs_cons_inv (Permutation_sym H)) as [u [v ->]].
  apply Permutation_cons_app_inv, Permutation_nil, app_eq_nil in H. destruct H as [-> ->]. reflexivity.
Qed.

Lemma Permutation_length_1 [A : Type] [a b : A] : Permutation (a :: nil) (b :: nil) -> a = b.
Proof. intros H. apply Permutation_length_1_inv in H. injection H as ->. reflexivity. Qed.

Lemma Permutation_length_2_inv [A : Type] [a1 a2 : A] [l : list A] :
  Permutation (a1 :: a2 :: nil) l -> l = a1 :: a2 :: nil \/ l = a2 :: a1 :: nil.
Proof.
  intros H. destruct (Permutation_vs_cons_inv (Permutation_sym H)) as [u [v ->]].
  apply Permutation_cons_app_inv, Permutation_length_1_inv, app_eq_unit in H.
  destruct H as [[-> ->]|[-> ->]]; auto.
Qed.

Lemma Permutation_length_2 [A : Type] [a1 a2 b1 b2 : A] :
  Permutation (a1 :: a2 :: nil) (b1 :: b2 :: nil) -> a1 = b1 /\ a2 = b2 \/ a1 = b2 /\ a2 = b1.
Proof. intros H. destruct (Permutation_length_2_inv H) as [E|E]; injection E as -> ->; auto. Qed.

(** * What permutations preserve *)

#[global] Instance Permutation_Forall [A : Type] [P : A -> Prop] :
  Proper (@Permutation A ==> impl) (Forall P).
Proof. intros l l' H. unfold impl. apply incl_Forall. intros x. apply Permutation_in, Permutation_sym, H. Qed.
Arguments Permutation_Forall [_] [_] [_ _] _ _.

#[global] Instance Permutation_Exists [A : Type] [P : A -> Prop] :
  Proper (@Permutation A ==> impl) (Exists P).
Proof. intros l l' H. unfold impl. apply incl_Exists. intros x. apply Permutation_in, H. Qed.
Arguments Permutation_Exists [_] [_] [_ _] _ _.

Lemma Permutation_Forall2 [A B : Type] [P : A -> B -> Prop] [l1 l1' : list A] [l2 : list B] :
  Permutation l1 l1' -> Forall2 P l1 l2 -> exists l2' : list B, Permutation l2 l2' /\ Forall2 P l1' l2'.
Proof.
  intros H. revert l2. induction H as [|x l l' _ IH|x y l|l m n _ IH1 _ IH2]; intros l2 F.
  - exists l2. auto.
  - inversion F as [|a b u v p G]. destruct (IH v G) as [w [W K]]. exists (b :: w). auto.
  - inversion F as [|a b u v p G]. inversion G as [|c d s t q K]. exists (d :: b :: t). auto.
  - destruct (IH1 l2 F) as [u [U G]]. destruct (IH2 u G) as [v [V K]]. exists v.
    exact (conj (perm_trans U V) K).
Qed.

Lemma Permutation_repeat [A : Type] (x : A) (n : nat) [l : list A] :
  Permutation l (repeat x n) -> l = repeat x n.
Proof.
  intros H. rewrite <- (repeat_length x n), <- (Permutation_length H). apply Forall_eq_repeat, Forall_forall.
  intros y K. symmetry. exact (repeat_spec n x y (Permutation_in y H K)).
Qed.

Lemma Permutation_count_occ [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) :
  Permutation l1 l2 <-> (forall x : A, count_occ eq_dec l1 x = count_occ eq_dec l2 x).
Proof.
  split.
  - intros H z.
    induction H as [|x l l' _ IH|x y l|l m n _ IH1 _ IH2]; simpl; [reflexivity|rewrite IH; reflexivity| |exact
      (eq_trans IH1 IH2)].
    destruct (eq_dec x z), (eq_dec y z); reflexivity.
  - revert l2.
    induction l1 as [|h l1 IH]; intros l2 H; [rewrite (proj1 (count_occ_inv_nil eq_dec l2) (fun x => eq_sym (H
      x))); auto|].
    destruct (in_split h l2) as [u [v ->]].
    { apply (count_occ_In eq_dec). rewrite <- H. apply count_occ_In, in_eq. }
    apply Permutation_cons_app, IH. intros x. generalize (H x). simpl.
    destruct (eq_dec h x) as [E|N]; [rewrite (count_occ_elt_eq _ _ _ E)|rewrite (count_occ_elt_neq _ _ _ N)];
      auto.
Qed.

#[global] Instance Permutation_list_sum : Proper (@Permutation nat ==> eq) list_sum | 10.
Proof.
  intros l l' H.
  induction H as [| |x y l|l m n _ IH1 _ IH2]; simpl; auto; [apply Nat.add_shuffle3|exact (eq_trans IH1 IH2)].
Qed.
Arguments Permutation_list_sum [_ _] _.

#[global] Instance Permutation_list_max : Proper (@Permutation nat ==> eq) list_max | 10.
Proof.
  intros l l' H. induction H as [| |x y l|l m n _ IH1 _ IH2]; simpl; auto; [|exact (eq_trans IH1 IH2)].
  rewrite !Nat.max_assoc, (Nat.max_comm x y). reflexivity.
Qed.
Arguments Permutation_list_max [_ _] _.

(** * Lists without duplicates *)

Lemma NoDup_Permutation_bis [A : Type] [l l' : list A] :
  NoDup l -> length l' <= length l -> incl l l' -> Permutation l l'.
Proof.
  intros H. revert l'. induction H as [|x l N _ IH]; intros l' L K; [rewrite <- (lel_nil L); auto|].
  destruct (Add_inv x l' (K x (in_eq x l))) as [m D]. rewrite (Add_length D) in L.
  exact (perm_trans (perm_skip x (IH m (le_S_n _ _ L) (incl_Add_inv N K D))) (Permutation_Add D)).
Qed.

Lemma NoDup_Permutation [A : Type] [l l' : list A] :
  NoDup l -> NoDup l' -> (forall x : A, In x l <-> In x l') -> Permutation l l'.
Proof.
  intros H1 H2 K.
  exact (NoDup_Permutation_bis H1 (NoDup_incl_length H2 (fun x => proj2 (K x))) (fun x => proj1 (K x))).
Qed.

Lemma Permutation_NoDup [A : Type] [l l' : list A] : Permutation l l' -> NoDup l -> NoDup l'.
Proof.
  intros H N. apply (NoDup_incl_NoDup N); [rewrite (Permutation_length H); apply le_n|]. intros x.
  apply Permutation_in, H.
Qed.

#[global] Instance Permutation_NoDup' [A : Type] : Proper (@Permutation A ==> iff) (@NoDup A) | 10.
Proof. intros l l' H. split; apply Permutation_NoDup; auto using Permutation_sym. Qed.
Arguments Permutation_NoDup' [_] [_ _] _.

(** * Images *)

Lemma Permutation_map [A B : Type] (f : A -> B) [l l' : list A] :
  Permutation l l' -> Permutation (map f l) (map f l').
Proof. intros H. induction H as [| | |l m n _ IH1 _ IH2]; simpl; auto. exact (perm_trans IH1 IH2). Qed.

#[global] Instance Permutation_map' [A B : Type] (f : A -> B) :
  Proper (@Permutation A ==> @Permutation B) (map f) | 10.
Proof. exact (Permutation_map f). Qed.
Arguments Permutation_map' [_ _] _ [_ _] _.

#[global] Instance Permutation_flat_map [A B : Type] (g : A -> list B) :
  Proper (@Permutation A ==> @Permutation B) (flat_map g) | 10.
Proof.
  intros l l' H.
  induction H as [| | |l m n _ IH1 _ IH2]; simpl; auto using Permutation_app_head, Permutation_app_swap_app.
  exact (perm_trans IH1 IH2).
Qed.
Arguments Permutation_flat_map [_ _] _ [_ _] _.

Lemma Permutation_map_inv [A B : Type] (f : A -> B) [l1 : list B] (l2 : list A) :
  Permutation l1 (map f l2) -> exists l3 : list A, l1 = map f l3 /\ Permutation l2 l3.
Proof.
  revert l2. induction l1 as [|h l1 IH]; intros l2 H.
  - exists nil. rewrite (map_eq_nil f l2 (Permutation_nil H)). auto.
  - destruct (proj1 (in_map_iff f l2 h) (Permutation_in h H (in_eq h l1))) as [x [<- X]].
    destruct (in_split _ _ X) as [u [v ->]]. rewrite map_app in H. apply Permutation_cons_app_inv in H.
    fold (map f v) in H. rewrite <- map_app in H. destruct (IH _ H) as [w [-> W]]. exists (x :: w).
    split; [reflexivity|]. apply Permutation_sym, Permutation_cons_app, Permutation_sym, W.
Qed.

Lemma Permutation_image [A B : Type] (f : A -> B) [a : B] [l : list B] (l' : list A) :
  Permutation (a :: l) (map f l') -> exists a' : A, a = f a'.
Proof.
  intros H. destruct (proj1 (in_map_iff f l' a) (Permutation_in a H (in_eq a l))) as [x [E _]]. exists x.
  auto.
Qed.

Lemma Permutation_elt_map_inv [A B : Type] (f : A -> B) (l1 l2 l3 : list B) (l4 : list A) [a : B] :
  Permutation (l1 ++ a :: l2) (l3 ++ map f l4) -> (forall b : A, a <> f b) ->
  exists l1' l2' : list B, l3 = l1' ++ a :: l2'.
Proof.
  intros H N.
  destruct (in_app_or _ _ _ (Permutation_in a H (in_elt a l1 l2))) as [K|K]; [exact (in_split _ _ K)|].
  apply in_map_iff in K. destruct K as [x [E _]]. destruct (N x (eq_sym E)).
Qed.

(** * Permutations as functions on positions *)

Lemma NoDup_map_seq (n : nat) (f : nat -> nat) : bInjective n f -> NoDup (map f (seq 0 n)).
Proof.
  intros F. apply (NoDup_nth _ (f 0)). rewrite map_length, seq_length. intros i j I J.
  rewrite !map_nth, !seq_nth by assumption. apply F; assumption.
Qed.

Lemma incl_map_seq (n m : nat) (f : nat -> nat) :
  (forall i : nat, i < n -> f i < m) -> incl (map f (seq 0 n)) (seq 0 m).
Proof.
  intros F y H. apply in_map_iff in H. destruct H as [i [<- H]]. apply in_seq in H. apply in_seq.
  exact (conj (Nat.le_0_l _) (F i (proj2 H))).
Qed.

Lemma Permutation_map_seq (n : nat) (f : nat -> nat) :
  bFun n f -> bInjective n f -> Permutation (map f (seq 0 n)) (seq 0 n).
Proof.
  intros B F.
  apply (NoDup_Permutation_bis (NoDup_map_seq n f F)); [rewrite map_length; apply le_n|apply incl_map_seq, B].
Qed.

Lemma nat_bijection_Permutation [n : nat] [f : nat -> nat] :
  bFun n f -> Injective f -> let l := seq 0 n in Permutation (map f l) l.
Proof. intros B F. apply (Permutation_map_seq n f B). intros x y _ _. apply F. Qed.

Lemma Permutation_of_positions [A : Type] (l l' : list A) (d : A) (f : nat -> nat) :
  length l' = length l -> bFun (length l) f -> bInjective (length l) f ->
  (forall i : nat, i < length l -> nth i l' d = nth (f i) l d) -> Permutation l l'.
Proof.
  assert (Table : forall (m : list A) (g : nat -> A), (forall i, i < length m -> nth i m d = g i) -> map g
    (seq 0 (length m)) = m).
  { intros m g G. apply (nth_ext _ _ (g 0) d); rewrite map_length, seq_length; [reflexivity|]. intros i I.
    rewrite map_nth, (seq_nth 0 0 I), (G i I). reflexivity. }
  intros L B F E.
  generalize (Permutation_map (fun i => nth i l d) (Permutation_sym (Permutation_map_seq _ f B F))).
  rewrite map_map, (Table l) by trivial. rewrite <- L in *. rewrite (Table l' _ E). trivial.
Qed.

Lemma positions_of_Permutation [A : Type] [l l' : list A] :
  Permutation l l' -> exists f : nat ->
  nat, Injective f /\ forall n : nat, nth_error l' n = nth_error l (f n).
Proof.
  intros H. induction H as [|x l l' _ [f [F E]]|x y l|l m n _ [f [F E]] _ [g [G K]]].
  - exists (fun n => n). split; [intros i j|]; trivial.
  - exists (fun n => match n with 0 => 0 | S k => S (f k) end).
    split; [intros [|i] [|j] Q; try discriminate Q; auto|intros [|n]; simpl; auto].
  - exists (fun n => match n with 0 => 1 | 1 => 0 | _ => n end).
    split; [intros [|[|i]] [|[|j]] Q; try discriminate Q; trivial|intros [|[|n]]; reflexivity].
  - exists (fun i => f (g i)). split; [intros i j Q; exact (G _ _ (F _ _ Q))|intros i; rewrite K; apply E].
Qed.

Lemma positions_bounded [A : Type] (l l' : list A) (f : nat -> nat) :
  (forall n : nat, nth_error l' n = nth_error l (f n)) -> forall i : nat, i < length l' <-> f i < length l.
Proof. intros E i. refine (iff_trans (iff_sym (nth_error_Some l' i)) _). rewrite E. apply nth_error_Some. Qed.

Lemma Permutation_nth_error [A : Type] (l l' : list A) :
  Permutation l l' <-> length l = length l' /\
  (exists f : nat -> nat, Injective f /\ (forall n : nat, nth_error l' n = nth_error l (f n))).
Proof.
  split; [intros H; exact (conj (Permutation_length H) (positions_of_Permutation H))|]. intros [L [f [F E]]].
  destruct l as [|d t]; [destruct l'; [auto|discriminate L]|].
  apply (Permutation_of_positions _ _ d f (eq_sym L)).
  - intros i I. rewrite L in I. exact (proj1 (positions_bounded _ _ f E i) I).
  - intros i j _ _. apply F.
  - intros i _. rewrite <- !nth_default_eq. unfold nth_default. rewrite E. reflexivity.
Qed.

Lemma Permutation_nth_error_bis [A : Type] (l l' : list A) :
  Permutation l l' <->
  (exists f : nat -> nat, Injective f /\ bFun (length l) f /\ (forall n : nat, nth_error l' n = nth_error l (f
    n))).
Proof.
  refine (iff_trans (Permutation_nth_error l l') _). split.
  - intros [L [f [F E]]]. exists f. repeat split; trivial. intros i I. rewrite L in I.
    exact (proj1 (positions_bounded _ _ f E i) I).
  - intros [f [F [B E]]]. split; [|exists f; auto]. apply Nat.le_antisymm.
    + apply Nat.le_ngt. intros G. exact (Nat.lt_irrefl _ (proj2 (positions_bounded _ _ f E _) (B _ G))).
    + generalize (NoDup_incl_length (NoDup_map_seq (length l') f (fun i j _ _ => F i j)) (incl_map_seq _ _ f
        (fun i => proj1 (positions_bounded _ _ f E i)))).
      rewrite map_length, !seq_length. trivial.
Qed.

Lemma Permutation_nth [A : Type] (l l' : list A) (d : A) :
  Permutation l l' <->
  (let n := length l in length l' = n /\ (exists f : nat -> nat, bFun n f /\ bInjective n f /\ (forall x :
    nat, x < n -> nth x l' d = nth (f x) l d))).
Proof.
  split; [|intros [L [f [B [F E]]]]; exact (Permutation_of_positions l l' d f L B F E)]. intros H.
  split; [exact (eq_sym (Permutation_length H))|]. apply Permutation_nth_error_bis in H.
  destruct H as [f [F [B E]]]. exists f. repeat split; [exact B|intros i j _ _; apply F|]. intros i _.
  rewrite <- !nth_default_eq. unfold nth_default. rewrite E. reflexivity.
Qed.

(** * Permutations as sequences of exchanges of neighbours *)

Inductive Permutation_transp (A : Type) : list A -> list A -> Prop :=
  | perm_t_refl : forall l : list A, Permutation_transp A l l
  | perm_t_swap : forall (x y : A) (l1 l2 : list A), Permutation_transp A (l1 ++ y :: x :: l2) (l1 ++ x :: y
        :: l2)
  | perm_t_trans : forall l l' l'' : list A, Permutation_transp A l l' -> Permutation_transp A l' l'' ->
      Permutation_transp A l l''.
Arguments Permutation_transp [A] _ _.
Arguments perm_t_refl [A] l.
Arguments perm_t_swap [A] x y l1 l2.
Arguments perm_t_trans [A] [l l' l''] _ _.
Arguments Permutation_transp_ind [_] _ _ _ _ [_ _] _.

#[global] Instance Permutation_transp_sym [A : Type] : Symmetric (@Permutation_transp A).
Proof.
  intros l l' H.
  induction H as [| |l m n _ IH1 _ IH2]; [apply perm_t_refl|apply perm_t_swap|exact (perm_t_trans IH2 IH1)].
Qed.
Arguments Permutation_transp_sym [_] [_ _] _.

#[global] Instance Permutation_transp_equiv (A : Type) : Equivalence (@Permutation_transp A).
Proof. split; [exact (@perm_t_refl A)|exact (@Permutation_transp_sym A)|exact (@perm_t_trans A)]. Qed.

Lemma Permutation_transp_cons [A : Type] (x : A) [l1 l2 : list A] :
  Permutation_transp l1 l2 -> Permutation_transp (x :: l1) (x :: l2).
Proof.
  intros H.
  induction H as [|a b u v|l m n _ IH1 _ IH2]; [apply perm_t_refl|exact (perm_t_swap a b (x :: u) v)|exact
    (perm_t_trans IH1 IH2)].
Qed.

Lemma Permutation_Permutation_transp [A : Type] (l1 l2 : list A) :
  Permutation l1 l2 <-> Permutation_transp l1 l2.
Proof.
  split; intros H.
  - induction H as [|x l l' _ IH|x y l|l m n _ IH1 _ IH2]; [apply perm_t_refl|apply Permutation_transp_cons,
      IH|exact (perm_t_swap x y nil l)|exact (perm_t_trans IH1 IH2)].
  - induction H as [| |l m n _ IH1 _ IH2]; auto using Permutation_app_head. exact (perm_trans IH1 IH2).
Qed.

Lemma Permutation_ind_transp [A : Type] (P : list A -> list A -> Prop) :
  (forall l : list A, P l l) ->
  (forall (x y : A) (l1 l2 : list A), P (l1 ++ y :: x :: l2) (l1 ++ x :: y :: l2)) ->
  (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' -> P l l'') ->
  forall l1 l2 : list A, Permutation l1 l2 -> P l1 l2.
Proof.
  intros Refl Swap Trans l1 l2 H. apply Permutation_Permutation_transp in H.
  induction H as [| |l m n H1 IH1 H2 IH2]; auto.
  apply (Trans l m n); trivial; apply Permutation_Permutation_transp; assumption.
Qed.
Arguments Permutation_ind_transp [A] P _ _ _ [l1 l2] _.

Lemma Permutation_morph_transp [A : Type] (P : list A -> Prop) :
  (forall (a b : A) (l1 l2 : list A), P (l1 ++ a :: b :: l2) -> P (l1 ++ b :: a :: l2)) ->
  Proper (@Permutation A ==> impl) P.
Proof. intros Swap l l' H. unfold impl. apply Permutation_Permutation_transp in H. induction H; auto. Qed.
Arguments Permutation_morph_transp [A] P _ [_ _] _ _.
