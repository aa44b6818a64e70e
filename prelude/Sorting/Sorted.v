(** Lists that are sorted for a relation [R]. *)

Require Import Coq.Lists.List.
Require Coq.Sets.Relations_1.

Arguments Relations_1.Transitive [U] R.

(** * Each element is related to the next *)

Inductive LocallySorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | LSorted_nil : LocallySorted A R nil
  | LSorted_cons1 : forall a : A, LocallySorted A R (a :: nil)
  | LSorted_consn : forall (a b : A) (l : list A), LocallySorted A R (b :: l) -> R a b ->
      LocallySorted A R (a :: b :: l).
Arguments LocallySorted [A] R _.
Arguments LSorted_nil [A] R.
Arguments LSorted_cons1 [A] R a.
Arguments LSorted_consn [A] [R] a [b] [l] _ _.
Arguments LocallySorted_ind [_] [_] _ _ _ _ [_] _.

(** [a] is related to the head of the list, if there is one. *)
Inductive HdRel (A : Type) (R : A -> A -> Prop) (a : A) : list A -> Prop :=
  | HdRel_nil : HdRel A R a nil
  | HdRel_cons : forall (b : A) (l : list A), R a b -> HdRel A R a (b :: l).
Arguments HdRel [A] R a _.
Arguments HdRel_nil [A] R a.
Arguments HdRel_cons [A] R a b l _.
Arguments HdRel_ind [_] [_] [_] _ _ _ [_] _.

Inductive Sorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | Sorted_nil : Sorted A R nil
  | Sorted_cons : forall (a : A) (l : list A), Sorted A R l -> HdRel R a l -> Sorted A R (a :: l).
Arguments Sorted [A] R _.
Arguments Sorted_nil [A] R.
Arguments Sorted_cons [A] [R] [a] [l] _ _.
Arguments Sorted_ind [_] [_] _ _ _ [_] _.

Lemma HdRel_inv [A : Type] [R : A -> A -> Prop] [a b : A] [l : list A] : HdRel R a (b :: l) -> R a b.
Proof. intros H. inversion H. assumption. Qed.

Lemma Sorted_inv [A : Type] [R : A -> A -> Prop] [a : A] [l : list A] :
  Sorted R (a :: l) -> Sorted R l /\ HdRel R a l.
Proof. intros H. inversion H. auto. Qed.

Lemma Sorted_rect [A : Type] [R : A -> A -> Prop] (P : list A -> Type) :
  P nil -> (forall (a : A) (l : list A), Sorted R l -> P l -> HdRel R a l -> P (a :: l)) ->
  forall l : list A, Sorted R l -> P l.
Proof. intros H0 HS l. induction l as [|h l IH]; intros H; [exact H0|]. destruct (Sorted_inv H). auto. Qed.
Arguments Sorted_rect [A] [R] P _ _ [l] _.

Lemma Sorted_LocallySorted_iff [A : Type] (R : A -> A -> Prop) (l : list A) :
  Sorted R l <-> LocallySorted R l.
Proof.
  split; intros H.
  - induction H as [|a l _ IH K]; [constructor|]. destruct K as [|b m r]; constructor; assumption.
  - induction H; auto using Sorted_nil, Sorted_cons, HdRel_nil, HdRel_cons.
Qed.

(** * Each element is related to all later ones *)

Inductive StronglySorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | SSorted_nil : StronglySorted A R nil
  | SSorted_cons : forall (a : A) (l : list A), StronglySorted A R l -> Forall (R a) l ->
      StronglySorted A R (a :: l).
Arguments StronglySorted [A] R _.
Arguments SSorted_nil [A] R.
Arguments SSorted_cons [A] [R] a [l] _ _.
Arguments StronglySorted_ind [_] [_] _ _ _ [_] _.

Lemma StronglySorted_inv [A : Type] [R : A -> A -> Prop] [a : A] [l : list A] :
  StronglySorted R (a :: l) -> StronglySorted R l /\ Forall (R a) l.
Proof. intros H. inversion H. auto. Qed.

Lemma StronglySorted_rect [A : Type] [R : A -> A -> Prop] (P : list A -> Type) :
  P nil -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l)) ->
  forall l : list A, StronglySorted R l -> P l.
Proof.
  intros H0 HS l. induction l as [|h l IH]; intros H; [exact H0|]. destruct (StronglySorted_inv H). auto.
Defined.
Arguments StronglySorted_rect [A] [R] P _ _ [l] _.

Lemma StronglySorted_rec [A : Type] [R : A -> A -> Prop] (P : list A -> Type) :
  P nil -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l)) ->
  forall l : list A, StronglySorted R l -> P l.
Proof.
  intros H0 HS l. induction l as [|h l IH]; intros H; [exact H0|]. destruct (StronglySorted_inv H). auto.
Qed.
Arguments StronglySorted_rec [A] [R] P _ _ [l] _.

Lemma StronglySorted_Sorted [A : Type] [R : A -> A -> Prop] [l : list A] : StronglySorted R l -> Sorted R l.
Proof.
  intros H. induction H as [|a l _ IH K]; constructor; [exact IH|]. destruct K as [|b m r _]; constructor.
  exact r.
Qed.

Lemma Sorted_extends [A : Type] [R : A -> A -> Prop] :
  Relations_1.Transitive R -> forall (a : A) (l : list A), Sorted R (a :: l) -> Forall (R a) l.
Proof.
  intros T a l. revert a. induction l as [|h l IH]; intros a H; [constructor|].
  destruct (Sorted_inv H) as [K r]. apply HdRel_inv in r. constructor; [exact r|].
  exact (Forall_impl _ (fun x => T a h x r) (IH h K)).
Qed.
Arguments Sorted_extends [A] [R] _ [a] [l] _.

Lemma Sorted_StronglySorted [A : Type] [R : A -> A -> Prop] :
  Relations_1.Transitive R -> forall l : list A, Sorted R l -> StronglySorted R l.
Proof.
  intros T l.
  induction l as [|h l IH]; intros H; constructor; [exact (IH (proj1 (Sorted_inv H)))|exact (Sorted_extends T
    H)].
Qed.
Arguments Sorted_StronglySorted [A] [R] _ [l] _.

#[global] Hint Constructors HdRel Sorted : core.

(** * Old names *)

Notation lelistA := HdRel (only parsing).
Notation nil_leA := HdRel_nil (only parsing).
Notation cons_leA := HdRel_cons (only parsing).
Notation sort := Sorted (only parsing).
Notation nil_sort := Sorted_nil (only parsing).
Notation cons_sort := Sorted_cons (only parsing).
Notation lelistA_inv := HdRel_inv (only parsing).
Notation sort_inv := Sorted_inv (only parsing).
Notation sort_rect := Sorted_rect (only parsing).
