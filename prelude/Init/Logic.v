(** The logical connectives, the quantifiers and equality. Only [forall] and [->] are built in: everything
    else is an inductive type or a definition made here. *)

Require Export Coq.Init.Notations.

(** * Truth, falsity and negation *)

(** The proposition that always holds; [I] is its proof. *)
Inductive True : Prop := I : True.

(** The proposition with no proof. *)
Inductive False : Prop := .

(** [~ A] says that a proof of [A] would lead to a contradiction. *)
Definition not (A : Prop) := A -> False.
Notation "~ x" := (not x) : type_scope.

Create HintDb core.
#[global] Hint Unfold not : core.

(** Negation for types: [A] has no element. *)
Definition notT (A : Type) := A -> False.

(** * Conjunction and disjunction *)

(** A proof of [A /\ B] is a pair of proofs. *)
Inductive and (A B : Prop) : Prop := conj : A -> B -> and A B.
Notation "A /\ B" := (and A B) : type_scope.
Arguments conj [A B] _ _.
Arguments and_rect [A B P] f a.
Arguments and_ind [A B P] f a.
Arguments and_rec [A B P] f a.
Arguments True_rect [P] f t.
Arguments True_ind [P] f t.
Arguments True_rec [P] f t.

Lemma proj1 [A B : Prop] : A /\ B -> A.
Proof. intros [a b]. exact a. Qed.

Lemma proj2 [A B : Prop] : A /\ B -> B.
Proof. intros [a b]. exact b. Qed.

(** A proof of [A \/ B] is a proof of one side, marked with which one. *)
Inductive or (A B : Prop) : Prop :=
  | or_introl : A -> or A B
  | or_intror : B -> or A B.
Notation "A \/ B" := (or A B) : type_scope.
Arguments or_introl [A B] _, [_] _ _.
Arguments or_intror [A B] _, _ [_] _.
Arguments or_ind [A B P] f f0 o.

(** * Equivalence *)

(** [A <-> B] is an implication in each direction. *)
Definition iff (A B : Prop) := (A -> B) /\ (B -> A).
Notation "A <-> B" := (iff A B) : type_scope.

Lemma iff_refl (A : Prop) : A <-> A.
Proof. split; intros a; exact a. Qed.

Lemma iff_trans [A B C : Prop] : A <-> B -> B <-> C -> A <-> C.
Proof. intros [ab ba] [bc cb]. exact (conj (fun a => bc (ab a)) (fun c => ba (cb c))). Qed.

Lemma iff_sym [A B : Prop] : A <-> B -> B <-> A.
Proof. intros [ab ba]. exact (conj ba ab). Qed.

#[global] Hint Unfold iff : extcore.

(** The connectives respect equivalence. *)
Lemma and_iff_compat_l (A : Prop) [B C : Prop] : B <-> C -> A /\ B <-> A /\ C.
Proof.
  intros [f g]. split; intros [a x].
  - exact (conj a (f x)).
  - exact (conj a (g x)).
Qed.

Lemma and_iff_compat_r (A : Prop) [B C : Prop] : B <-> C -> B /\ A <-> C /\ A.
Proof.
  intros [f g]. split; intros [x a].
  - exact (conj (f x) a).
  - exact (conj (g x) a).
Qed.

Lemma or_iff_compat_l (A : Prop) [B C : Prop] : B <-> C -> A \/ B <-> A \/ C.
Proof. intros [f g]. split; intros [a|x]; [left|right; apply f|left|right; apply g]; assumption. Qed.

Lemma or_iff_compat_r (A : Prop) [B C : Prop] : B <-> C -> B \/ A <-> C \/ A.
Proof. intros [f g]. split; intros [x|a]; [left; apply f|right|left; apply g|right]; assumption. Qed.

Lemma imp_iff_compat_l (A : Prop) [B C : Prop] : B <-> C -> (A -> B) <-> (A -> C).
Proof. intros [f g]. exact (conj (fun h a => f (h a)) (fun h a => g (h a))). Qed.

Lemma imp_iff_compat_r (A : Prop) [B C : Prop] : B <-> C -> (B -> A) <-> (C -> A).
Proof. intros [f g]. exact (conj (fun h x => h (g x)) (fun h x => h (f x))). Qed.

Lemma not_iff_compat [A B : Prop] : A <-> B -> ~ A <-> ~ B.
Proof. intros [f g]. exact (conj (fun h x => h (g x)) (fun h x => h (f x))). Qed.

Lemma neg_false (A : Prop) : ~ A <-> (A <-> False).
Proof.
  split.
  - intros na. exact (conj na (False_ind A)).
  - intros [na _]. exact na.
Qed.

Lemma and_cancel_l [A B C : Prop] : (B -> A) -> (C -> A) -> (A /\ B <-> A /\ C) <-> (B <-> C).
Proof.
  intros ba ca. split; [|apply and_iff_compat_l]. intros [f g].
  exact (conj (fun b => proj2 (f (conj (ba b) b))) (fun c => proj2 (g (conj (ca c) c)))).
Qed.

Lemma and_cancel_r [A B C : Prop] : (B -> A) -> (C -> A) -> (B /\ A <-> C /\ A) <-> (B <-> C).
Proof.
  intros ba ca. split; [|apply and_iff_compat_r]. intros [f g].
  exact (conj (fun b => proj1 (f (conj b (ba b)))) (fun c => proj1 (g (conj c (ca c))))).
Qed.

Lemma and_comm (A B : Prop) : A /\ B <-> B /\ A.
Proof. split; intros [x y]; exact (conj y x). Qed.

Lemma and_assoc (A B C : Prop) : (A /\ B) /\ C <-> A /\ B /\ C.
Proof. split; [intros [[a b] c]|intros [a [b c]]]; repeat split; assumption. Qed.

Lemma or_cancel_l [A B C : Prop] : (B -> ~ A) -> (C -> ~ A) -> (A \/ B <-> A \/ C) <-> (B <-> C).
Proof.
  intros nb nc. split; [|apply or_iff_compat_l]. intros [f g]. split; intros x.
  - destruct (f (or_intror x)) as [a|y]; [destruct (nb x a)|exact y].
  - destruct (g (or_intror x)) as [a|y]; [destruct (nc x a)|exact y].
Qed.

Lemma or_cancel_r [A B C : Prop] : (B -> ~ A) -> (C -> ~ A) -> (B \/ A <-> C \/ A) <-> (B <-> C).
Proof.
  intros nb nc. split; [|apply or_iff_compat_r]. intros [f g]. split; intros x.
  - destruct (f (or_introl x)) as [y|a]; [exact y|destruct (nb x a)].
  - destruct (g (or_introl x)) as [y|a]; [exact y|destruct (nc x a)].
Qed.

Lemma or_comm (A B : Prop) : A \/ B <-> B \/ A.
Proof. split; intros [x|x]; [right|left|right|left]; exact x. Qed.

Lemma or_assoc (A B C : Prop) : (A \/ B) \/ C <-> A \/ B \/ C.
Proof.
  split.
  - intros [[x|x]|x]; [left|right; left|right; right]; exact x.
  - intros [x|[x|x]]; [left; left|left; right|right]; exact x.
Qed.

Lemma iff_and [A B : Prop] : A <-> B -> (A -> B) /\ (B -> A).
Proof. intros H. exact H. Qed.

Lemma iff_to_and (A B : Prop) : (A <-> B) <-> (A -> B) /\ (B -> A).
Proof. apply iff_refl. Qed.

(** * Quantifiers *)

(** A proof of [exists x, P x] is a witness [x] together with a proof of [P x]. *)
Inductive ex (A : Type) (P : A -> Prop) : Prop := ex_intro : forall x : A, P x -> ex A P.
Arguments ex [A] P.
Arguments ex_intro [A] P x _.
Arguments ex_ind [A] [P] [P0] f e.

(** One witness for two properties. *)
Inductive ex2 (A : Type) (P Q : A -> Prop) : Prop := ex_intro2 : forall x : A, P x -> Q x -> ex2 A P Q.
Arguments ex2 [A] P Q.
Arguments ex_intro2 [A] P Q x _ _.
Arguments ex2_ind [A] [P Q] [P0] f e.

Notation "'exists' x .. y , p" := (ex (fun x => .. (ex (fun y => p)) ..))
  (at level 200, x binder, right associativity, format "'[' 'exists'  '/  ' x  ..  y ,  '/  ' p ']'")
  : type_scope.
Notation "'exists2' x , p & q" := (ex2 (fun x => p) (fun x => q))
  (at level 200, x name, p at level 200, right associativity) : type_scope.
Notation "'exists2' x : A , p & q" := (ex2 (A := A) (fun x => p) (fun x => q))
  (at level 200, x name, A at level 200, p at level 200, right associativity,
   format "'[' 'exists2'  '/  ' x  :  A ,  '/  ' '[' p  &  '/' q ']' ']'") : type_scope.

(** A witness can be taken out of an existential only when it is itself a proof. *)
Definition ex_proj1 [A : Prop] [P : A -> Prop] (x : ex P) : A := match x with ex_intro _ a _ => a end.

Definition ex_proj2 [A : Prop] [P : A -> Prop] (x : ex P) : P (ex_proj1 x) :=
  match x return P (ex_proj1 x) with ex_intro _ _ b => b end.

Definition ex_of_ex2 [A : Prop] [P Q : A -> Prop] (x : ex2 P Q) : ex P :=
  match x with ex_intro2 _ _ a p _ => ex_intro P a p end.

Lemma ex_proj3 [A : Prop] [P Q : A -> Prop] (x : exists2 x : A, P x & Q x) : Q (ex_proj1 (ex_of_ex2 x)).
Proof. destruct x as [a p q]. exact q. Defined.

(** Universal quantification as a constant. *)
Definition all [A : Type] (P : A -> Prop) := forall x : A, P x.

Lemma inst [A : Type] (P : A -> Prop) (x : A) : all (fun x0 : A => P x0) -> P x.
Proof. intros H. exact (H x). Qed.

Lemma gen [A : Type] (P : A -> Prop) [B : Prop] : (forall y : A, B -> P y) -> B -> all P.
Proof. intros H b y. exact (H y b). Qed.

(** * Equality *)

(** [x = y] has one constructor: everything is equal to itself. *)
Inductive eq (A : Type) (x : A) : forall y : A, Prop := eq_refl : eq A x x.
Arguments eq {A} x _.
Arguments eq_refl {A} {x}, [_] _.
Arguments eq_rect [A] x P _ _ _.
Arguments eq_ind [A] x P _ _ _.
Arguments eq_rec [A] x P _ _ _.

Notation "x = y :> A" := (@eq A x y) : type_scope.
Notation "x = y" := (eq x y) : type_scope.
Notation "x <> y  :> T" := (~ x = y :> T) : type_scope.
Notation "x <> y" := (~ x = y) : type_scope.

#[global] Hint Resolve I conj or_introl or_intror : core.
#[global] Hint Resolve eq_refl : core.
#[global] Hint Resolve ex_intro ex_intro2 : core.

(** Anything follows from a contradiction. *)
Lemma absurd [A : Prop] (C : Prop) : A -> ~ A -> C.
Proof. intros a na. exact (False_ind C (na a)). Qed.

Lemma eq_sym [A : Type] [x y : A] : x = y -> y = x.
Proof. intros H. destruct H. exact eq_refl. Defined.

Lemma eq_trans [A : Type] [x y z : A] : x = y -> y = z -> x = z.
Proof. intros H1 H2. destruct H2. exact H1. Defined.

Lemma eq_trans_r [A : Type] [x y z : A] : x = y -> z = y -> x = z.
Proof. intros H1 H2. destruct H2. exact H1. Defined.

(** Functions send equal arguments to equal results. *)
Lemma f_equal [A B : Type] (f : A -> B) [x y : A] : x = y -> f x = f y.
Proof. intros H. destruct H. exact eq_refl. Defined.

Lemma not_eq_sym [A : Type] [x y : A] : x <> y -> y <> x.
Proof. intros H E. exact (H (eq_sym E)). Qed.

(** Replacing equals in the other direction; [rewrite] uses these. *)
Definition eq_ind_r [A : Type] [x : A] (P : A -> Prop) (H : P x) (y : A) (H0 : y = x) : P y :=
  eq_ind x (fun y0 : A => P y0) H y (eq_sym H0).
Arguments eq_ind_r [A] [x] P _ [y] _.

Definition eq_rec_r [A : Type] [x : A] (P : A -> Set) (H : P x) (y : A) (H0 : y = x) : P y :=
  eq_rec x (fun y0 : A => P y0) H y (eq_sym H0).
Arguments eq_rec_r [A] [x] P _ [y] _.

Definition eq_rect_r [A : Type] [x : A] (P : A -> Type) (H : P x) (y : A) (H0 : y = x) : P y :=
  eq_rect x (fun y0 : A => P y0) H y (eq_sym H0).
Arguments eq_rect_r [A] [x] P _ [y] _.

Lemma f_equal2 [A1 A2 B : Type] (f : A1 -> A2 -> B) [x1 y1 : A1] [x2 y2 : A2] :
  x1 = y1 -> x2 = y2 -> f x1 x2 = f y1 y2.
Proof. intros H1 H2. destruct H1, H2. exact eq_refl. Qed.

Lemma f_equal3 [A1 A2 A3 B : Type] (f : A1 -> A2 -> A3 -> B) [x1 y1 : A1] [x2 y2 : A2] [x3 y3 : A3] :
  x1 = y1 -> x2 = y2 -> x3 = y3 -> f x1 x2 x3 = f y1 y2 y3.
Proof. intros H1 H2 H3. destruct H1, H2, H3. exact eq_refl. Qed.

Lemma f_equal4 [A1 A2 A3 A4 B : Type] (f : A1 -> A2 -> A3 -> A4 -> B) [x1 y1 : A1] [x2 y2 : A2]
    [x3 y3 : A3] [x4 y4 : A4] :
  x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 -> f x1 x2 x3 x4 = f y1 y2 y3 y4.
Proof. intros H1 H2 H3 H4. destruct H1, H2, H3, H4. exact eq_refl. Qed.

Lemma f_equal5 [A1 A2 A3 A4 A5 B : Type] (f : A1 -> A2 -> A3 -> A4 -> A5 -> B) [x1 y1 : A1] [x2 y2 : A2]
    [x3 y3 : A3] [x4 y4 : A4] [x5 y5 : A5] :
  x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 -> x5 = y5 -> f x1 x2 x3 x4 x5 = f y1 y2 y3 y4 y5.
Proof. intros H1 H2 H3 H4 H5. destruct H1, H2, H3, H4, H5. exact eq_refl. Qed.

Notation sym_eq := eq_sym (only parsing).
Notation trans_eq := eq_trans (only parsing).
Notation sym_not_eq := not_eq_sym (only parsing).
Notation refl_equal := eq_refl (only parsing).
Notation sym_equal := eq_sym (only parsing).
Notation trans_equal := eq_trans (only parsing).
Notation sym_not_equal := not_eq_sym (only parsing).

#[global] Hint Immediate eq_sym not_eq_sym : core.

Lemma eq_stepl [A : Type] [x y z : A] : x = y -> x = z -> z = y.
Proof. intros H1 H2. exact (eq_trans (eq_sym H2) H1). Qed.

Lemma iff_stepl [A B C : Prop] : A <-> B -> A <-> C -> C <-> B.
Proof. intros H1 H2. exact (iff_trans (iff_sym H2) H1). Qed.

(** * Equalities between proofs of equality *)

Lemma f_equal_dep [A : Type] (B : A -> Type) (f : forall x : A, B x) [x y : A] (H : x = y) :
  eq_rect x B (f x) y H = f y.
Proof. destruct H. exact eq_refl. Defined.

Lemma rew_opp_r [A : Type] (P : A -> Type) [x y : A] (H : x = y) (a : P y) :
  eq_rect x P (eq_rect_r P a H) y H = a.
Proof. destruct H. exact eq_refl. Defined.

Lemma rew_opp_l [A : Type] (P : A -> Type) [x y : A] (H : x = y) (a : P x) :
  eq_rect_r P (eq_rect x P a y H) H = a.
Proof. destruct H. exact eq_refl. Defined.

Lemma rew_map [A B : Type] (P : B -> Type) (f : A -> B) [x1 x2 : A] (H : x1 = x2) (y : P (f x1)) :
  eq_rect x1 (fun x : A => P (f x)) y x2 H = eq_rect (f x1) P y (f x2) (f_equal f H).
Proof. destruct H. exact eq_refl. Defined.

Lemma map_subst {A : Type} {P Q : A -> Type} (f : forall x : A, P x -> Q x) {x y : A} (H : x = y)
    (z : P x) :
  eq_rect x Q (f x z) y H = f y (eq_rect x P z y H).
Proof. destruct H. exact eq_refl. Defined.

Lemma map_subst_map {A B : Type} {P : A -> Type} {Q : B -> Type} (f : A -> B)
    (g : forall x : A, P x -> Q (f x)) {x y : A} (H : x = y) (z : P x) :
  eq_rect (f x) Q (g x z) (f y) (f_equal f H) = g y (eq_rect x P z y H).
Proof. destruct H. exact eq_refl. Defined.

Lemma f_equal_dep2 {A A' : Type} {B : A -> Type} {B' : A' -> Type} (f : A -> A')
    (g : forall a : A, B a -> B' (f a)) {x1 x2 : A} {y1 : B x1} {y2 : B x2} (H : x1 = x2) :
  eq_rect x1 B y1 x2 H = y2 -> eq_rect (f x1) B' (g x1 y1) (f x2) (f_equal f H) = g x2 y2.
Proof. destruct H. intros E. exact (f_equal (g x1) E). Defined.

Lemma f_equal_compose [A B C : Type] [a b : A] (f : A -> B) (g : B -> C) (e : a = b) :
  f_equal g (f_equal f e) = f_equal (fun a0 : A => g (f a0)) e.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_trans_refl_l [A : Type] [x y : A] (e : x = y) : eq_trans eq_refl e = e.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_trans_refl_r [A : Type] [x y : A] (e : x = y) : eq_trans e eq_refl = e.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_sym_involutive [A : Type] [x y : A] (e : x = y) : eq_sym (eq_sym e) = e.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_trans_sym_inv_l [A : Type] [x y : A] (e : x = y) : eq_trans (eq_sym e) e = eq_refl.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_trans_sym_inv_r [A : Type] [x y : A] (e : x = y) : eq_trans e (eq_sym e) = eq_refl.
Proof. destruct e. exact eq_refl. Defined.

Lemma eq_sym_map_distr [A B : Type] [x y : A] (f : A -> B) (e : x = y) :
  eq_sym (f_equal f e) = f_equal f (eq_sym e).
Proof. destruct e. exact eq_refl. Defined.

Lemma rew_const [A P : Type] [x y : A] (e : x = y) (k : P) : eq_rect x (fun _ : A => P) k y e = k.
Proof. destruct e. exact eq_refl. Qed.

Lemma eq_trans_assoc [A : Type] [x y z t : A] (e : x = y) (e' : y = z) (e'' : z = t) :
  eq_trans e (eq_trans e' e'') = eq_trans (eq_trans e e') e''.
Proof. destruct e''. exact eq_refl. Defined.

Lemma eq_trans_map {A : Type} {B : A -> Type} {x1 x2 x3 : A} {y1 : B x1} {y2 : B x2} {y3 : B x3}
    (H1 : x1 = x2) (H2 : x2 = x3) :
  eq_rect x1 B y1 x2 H1 = y2 -> eq_rect x2 B y2 x3 H2 = y3 -> eq_rect x1 B y1 x3 (eq_trans H1 H2) = y3.
Proof. destruct H2. intros E1 E2. exact (eq_trans E1 E2). Defined.

Lemma rew_swap [A : Type] (P : A -> Type) [x1 x2 : A] (H : x1 = x2) (y1 : P x1) [y2 : P x2] :
  eq_rect x1 P y1 x2 H = y2 -> y1 = eq_rect_r P y2 H.
Proof. destruct H. intros E. exact E. Defined.

Lemma rew_compose [A : Type] (P : A -> Type) [x1 x2 x3 : A] (H1 : x1 = x2) (H2 : x2 = x3) (y : P x1) :
  eq_rect x2 P (eq_rect x1 P y x2 H1) x3 H2 = eq_rect x1 P y x3 (eq_trans H1 H2).
Proof. destruct H2. exact eq_refl. Defined.

Lemma eq_refl_map_distr [A B : Type] (x : A) (f : A -> B) : f_equal f (eq_refl x) = eq_refl (f x).
Proof. exact eq_refl. Qed.

Lemma eq_trans_map_distr [A B : Type] [x y z : A] (f : A -> B) (e : x = y) (e' : y = z) :
  f_equal f (eq_trans e e') = eq_trans (f_equal f e) (f_equal f e').
Proof. destruct e'. exact eq_refl. Defined.

Lemma eq_trans_rew_distr [A : Type] (P : A -> Type) [x y z : A] (e : x = y) (e' : y = z) (k : P x) :
  eq_rect x P k z (eq_trans e e') = eq_rect y P (eq_rect x P k y e) z e'.
Proof. destruct e'. exact eq_refl. Qed.

Lemma eq_trans_sym_distr [A : Type] [x y z : A] (e : x = y) (e' : y = z) :
  eq_sym (eq_trans e e') = eq_trans (eq_sym e') (eq_sym e).
Proof. destruct e', e. exact eq_refl. Defined.

Lemma eq_id_comm_l [A : Type] (f : A -> A) (Hf : forall a : A, a = f a) (a : A) : f_equal f (Hf a) = Hf (f a).
Proof.
  assert (K : forall (x y : A) (p : x = y), eq_trans (eq_sym p) (eq_trans eq_refl p) = eq_refl).
  { intros x y p. destruct p. exact eq_refl. }
  assert (N : forall b (e : a = b), eq_trans (eq_sym (Hf a)) (eq_trans e (Hf b)) = f_equal f e).
  { intros b e. destruct e. exact (K _ _ (Hf a)). }
  refine (eq_trans (eq_sym (N _ (Hf a))) _). generalize (Hf (f a)). generalize (f (f a)). intros c e.
  destruct e. exact (eq_trans_sym_inv_l (Hf a)).
Defined.

Lemma eq_id_comm_r [A : Type] (f : A -> A) (Hf : forall a : A, f a = a) (a : A) : f_equal f (Hf a) = Hf (f a).
Proof.
  assert (K : forall (x y z : A) (p : x = y) (q : y = z), eq_trans (eq_trans p q) (eq_sym q) = p).
  { intros x y z p q. destruct q. exact eq_refl. }
  assert (N : forall b (e : b = a), eq_trans (eq_trans (Hf b) e) (eq_sym (Hf a)) = f_equal f e).
  { intros b e. destruct e. exact (eq_trans_sym_inv_r (Hf b)). }
  exact (eq_trans (eq_sym (N _ (Hf a))) (K _ _ _ _ _)).
Defined.

(** * Unique existence *)

Definition subrelation [A B : Type] (R R' : A -> B -> Prop) := forall x y, R x y -> R' x y.

(** [x] satisfies [P], and nothing else does. *)
Definition unique [A : Type] (P : A -> Prop) (x : A) := P x /\ forall x' : A, P x' -> x = x'.

(** At most one thing satisfies [P]. *)
Definition uniqueness [A : Type] (P : A -> Prop) := forall x y, P x -> P y -> x = y.

Notation "'exists' ! x .. y , p" := (ex (unique (fun x => .. (ex (unique (fun y => p))) ..)))
  (at level 200, x binder, right associativity, format "'[' 'exists'  !  '/  ' x  ..  y ,  '/  ' p ']'")
  : type_scope.

Lemma unique_existence [A : Type] (P : A -> Prop) :
  (exists x : A, P x) /\ uniqueness P <-> (exists ! x : A, P x).
Proof.
  split.
  - intros [[x p] U]. exists x. exact (conj p (fun y => U x y p)).
  - intros [x [p U]]. split; [exists x; exact p|]. intros y z py pz. exact (eq_stepl (U z pz) (U y py)).
Qed.

Lemma forall_exists_unique_domain_coincide [A : Type] (P : A -> Prop) :
  (exists ! x : A, P x) -> forall Q : A -> Prop, (forall x : A, P x -> Q x) <-> (exists x : A, P x /\ Q x).
Proof.
  intros [x [p U]] Q. split.
  - intros H. exists x. exact (conj p (H x p)).
  - intros [y [py qy]] z pz. destruct (U y py), (U z pz). exact qy.
Qed.

Lemma forall_exists_coincide_unique_domain [A : Type] (P : A -> Prop) :
  (forall Q : A -> Prop, (forall x : A, P x -> Q x) <-> (exists x : A, P x /\ Q x)) -> exists ! x : A, P x.
Proof.
  intros H. destruct (proj1 (H P) (fun x p => p)) as [x [p _]]. exists x. split; [exact p|].
  apply (proj2 (H (fun y => x = y))). exists x. exact (conj p eq_refl).
Qed.

(** * Inhabited types *)

(** [A] has an element, which cannot be used to compute. *)
Inductive inhabited (A : Type) : Prop := inhabits : A -> inhabited A.
Arguments inhabits [A] _.
Arguments inhabited_ind [A P] f i.
#[global] Hint Resolve inhabits : core.

Lemma exists_inhabited [A : Type] (P : A -> Prop) : (exists x : A, P x) -> inhabited A.
Proof. intros [x _]. exact (inhabits x). Qed.

Lemma inhabited_covariant [A B : Type] : (A -> B) -> inhabited A -> inhabited B.
Proof. intros f [x]. exact (inhabits (f x)). Qed.

(** * Existentials over propositions behave like pairs *)

Lemma ex_eta {A : Prop} {P : A -> Prop} (p : exists a : A, P a) :
  p = ex_intro (fun a : A => P a) (ex_proj1 p) (ex_proj2 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma ex2_eta {A : Prop} {P Q : A -> Prop} (p : exists2 a : A, P a & Q a) :
  p = ex_intro2 (fun a : A => P a) (fun a : A => Q a) (ex_proj1 (ex_of_ex2 p)) (ex_proj2 (ex_of_ex2 p))
  (ex_proj3 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma ex_rect [A : Prop] [P : A -> Prop] (P0 : (exists y, P y) -> Type) :
  (forall (x : A) (p : P x), P0 (ex_intro P x p)) -> forall e : exists y, P y, P0 e.
Proof. intros f e. exact (eq_rect_r P0 (f (ex_proj1 e) (ex_proj2 e)) (ex_eta e)). Defined.

Lemma ex_rec [A : Prop] [P : A -> Prop] (P0 : (exists y, P y) -> Set) :
  (forall (x : A) (p : P x), P0 (ex_intro P x p)) -> forall e : exists y, P y, P0 e.
Proof. intros f e. exact (eq_rect_r P0 (f (ex_proj1 e) (ex_proj2 e)) (ex_eta e)). Defined.

Lemma ex2_rect [A : Prop] [P Q : A -> Prop] (P0 : (exists2 x : A, P x & Q x) -> Type) :
  (forall (x : A) (p : P x) (q : Q x), P0 (ex_intro2 P Q x p q)) -> forall e : exists2 x : A, P x & Q x, P0 e.
Proof. intros f e. exact (eq_rect_r P0 (f _ _ _) (ex2_eta e)). Defined.

Lemma ex2_rec [A : Prop] [P Q : A -> Prop] (P0 : (exists2 x : A, P x & Q x) -> Set) :
  (forall (x : A) (p : P x) (q : Q x), P0 (ex_intro2 P Q x p q)) -> forall e : exists2 x : A, P x & Q x, P0 e.
Proof. intros f e. exact (eq_rect_r P0 (f _ _ _) (ex2_eta e)). Defined.

Lemma ex_proj1_eq {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} : u = v -> ex_proj1 u = ex_proj1 v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma ex_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} :
  u = v -> ex_of_ex2 u = ex_of_ex2 v.
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma ex_proj1_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} :
  u = v -> ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v).
Proof. intros p. destruct p. exact eq_refl. Defined.

Lemma ex_proj2_eq {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} (p : u = v) :
  eq_rect (ex_proj1 u) (fun a : A => P a) (ex_proj2 u) (ex_proj1 v) (ex_proj1_eq p) = ex_proj2 v.
Proof. destruct p. exact eq_refl. Defined.

Lemma ex_proj2_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  eq_rect (ex_proj1 (ex_of_ex2 u)) (fun a : A => P a) (ex_proj2 (ex_of_ex2 u)) (ex_proj1 (ex_of_ex2 v))
  (ex_proj1_of_ex2_eq p) = ex_proj2 (ex_of_ex2 v).
Proof. destruct p. exact eq_refl. Defined.

Lemma ex_proj3_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  eq_rect (ex_proj1 (ex_of_ex2 u)) (fun a : A => Q a) (ex_proj3 u) (ex_proj1 (ex_of_ex2 v))
  (ex_proj1_of_ex2_eq p) = ex_proj3 v.
Proof. destruct p. exact eq_refl. Defined.
