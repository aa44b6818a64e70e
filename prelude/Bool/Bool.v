(** The algebra of booleans, and reflection between booleans and propositions. Nearly every proof looks at all
    the cases. *)

(** Case analysis on every boolean variable. *)
Ltac destr_bool := intros; destruct_all bool; simpl in *; trivial; try discriminate.

(** A boolean read as a proposition. *)
Definition Is_true (b : bool) : Prop := if b then True else False.

(** * Equality *)

Lemma bool_dec (b1 b2 : bool) : {b1 = b2} + {b1 <> b2}.
Proof. destruct b1, b2; [left|right|right|left]; try reflexivity; discriminate. Defined.

Lemma diff_true_false : true <> false.
Proof. discriminate. Qed.

Lemma diff_false_true : false <> true.
Proof. discriminate. Qed.

#[global] Hint Resolve diff_true_false diff_false_true : bool.
#[global] Hint Extern 1 (false <> true) => exact diff_false_true : core.

Lemma eq_true_false_abs (b : bool) : b = true -> b = false -> False.
Proof. intros H. rewrite H. discriminate. Qed.

Lemma not_true_is_false (b : bool) : b <> true -> b = false.
Proof. destruct b; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma not_false_is_true (b : bool) : b <> false -> b = true.
Proof. destruct b; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma not_true_iff_false (b : bool) : b <> true <-> b = false.
Proof. split; [apply not_true_is_false|]. intros H. rewrite H. discriminate. Qed.

Lemma not_false_iff_true (b : bool) : b <> false <-> b = true.
Proof. split; [apply not_false_is_true|]. intros H. rewrite H. discriminate. Qed.

(** * The order, with [false] below [true] *)

(** These three are local, so that they do not hide the order on numbers: write [Bool.le]. *)
#[local] Definition le (b1 b2 : bool) : Prop := if b1 then b2 = true else True.
#[local] Definition lt (b1 b2 : bool) : Prop := if b1 then False else b2 = true.
#[local] Definition compare (b1 b2 : bool) : comparison :=
  if b1 then if b2 then Eq else Gt else if b2 then Lt else Eq.

#[global] Hint Unfold le lt : bool.

Lemma le_implb (b1 b2 : bool) : le b1 b2 <-> implb b1 b2 = true.
Proof. destruct b1, b2; simpl; split; trivial. Qed.

Lemma compare_spec (b1 b2 : bool) : CompareSpec (b1 = b2) (lt b1 b2) (lt b2 b1) (compare b1 b2).
Proof. destruct b1, b2; constructor; reflexivity. Qed.

Notation leb := le (only parsing).
Notation leb_implb := le_implb (only parsing).

Module BoolNotations.
  Infix "<=" := le : bool_scope.
  Infix "<" := lt : bool_scope.
  Infix "?=" := compare (at level 70) : bool_scope.
End BoolNotations.

(** * The test for equality *)

Definition eqb (b1 b2 : bool) : bool := if b1 then if b2 then true else false else if b2 then false else true.

Lemma eqb_subst (P : bool -> Prop) (b1 b2 : bool) : eqb b1 b2 = true -> P b1 -> P b2.
Proof. destruct b1, b2; intros E H; try exact H; discriminate E. Qed.

Lemma eqb_reflx (b : bool) : eqb b b = true.
Proof. destruct b; reflexivity. Qed.

Lemma eqb_prop (a b : bool) : eqb a b = true -> a = b.
Proof. destruct a, b; simpl; auto. Qed.

Lemma eqb_true_iff (a b : bool) : eqb a b = true <-> a = b.
Proof. destruct a, b; simpl; split; auto. Qed.

Lemma eqb_false_iff (a b : bool) : eqb a b = false <-> a <> b.
Proof. destruct a, b; simpl; split; intros H; try reflexivity; try discriminate; destruct H; reflexivity. Qed.

Definition ifb (b1 b2 b3 : bool) : bool := if b1 then b2 else b3.

Open Scope bool_scope.

(** * Negation *)

Lemma negb_orb (b1 b2 : bool) : negb (b1 || b2) = negb b1 && negb b2.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma negb_andb (b1 b2 : bool) : negb (b1 && b2) = negb b1 || negb b2.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma negb_involutive (b : bool) : negb (negb b) = b.
Proof. destruct b; reflexivity. Qed.

Lemma negb_involutive_reverse (b : bool) : b = negb (negb b).
Proof. destruct b; reflexivity. Qed.

Lemma eqb_negb1 (b : bool) : eqb (negb b) b = false.
Proof. destruct b; reflexivity. Qed.

Lemma eqb_negb2 (b : bool) : eqb b (negb b) = false.
Proof. destruct b; reflexivity. Qed.

Lemma if_negb (A : Type) (b : bool) (x y : A) : (if negb b then x else y) = (if b then y else x).
Proof. destruct b; reflexivity. Qed.

Lemma negb_sym (b b' : bool) : b' = negb b -> b = negb b'.
Proof. destruct b, b'; simpl; auto. Qed.

Lemma no_fixpoint_negb (b : bool) : negb b <> b.
Proof. destruct b; discriminate. Qed.

Lemma negb_true_iff (b : bool) : negb b = true <-> b = false.
Proof. destruct b; simpl; split; auto. Qed.

Lemma negb_false_iff (b : bool) : negb b = false <-> b = true.
Proof. destruct b; simpl; split; auto. Qed.

Notation negb_elim := negb_involutive (only parsing).
Notation negb_intro := negb_involutive_reverse (only parsing).

(** * Disjunction *)

Lemma orb_true_iff (b1 b2 : bool) : b1 || b2 = true <-> b1 = true \/ b2 = true.
Proof. destruct b1, b2; simpl; split; auto; intros [H|H]; exact H. Qed.

Lemma orb_false_iff (b1 b2 : bool) : b1 || b2 = false <-> b1 = false /\ b2 = false.
Proof. destruct b1, b2; simpl; split; auto; intros [H1 H2]; assumption. Qed.

Lemma orb_true_elim (b1 b2 : bool) : b1 || b2 = true -> {b1 = true} + {b2 = true}.
Proof. destruct b1, b2; simpl; auto. Defined.

Lemma orb_prop (a b : bool) : a || b = true -> a = true \/ b = true.
Proof. destruct a, b; simpl; auto. Qed.

Lemma orb_true_intro (b1 b2 : bool) : b1 = true \/ b2 = true -> b1 || b2 = true.
Proof. exact (proj2 (orb_true_iff b1 b2)). Qed.

Lemma orb_false_intro (b1 b2 : bool) : b1 = false -> b2 = false -> b1 || b2 = false.
Proof. intros H1 H2. rewrite H1. exact H2. Qed.

Lemma orb_false_elim (b1 b2 : bool) : b1 || b2 = false -> b1 = false /\ b2 = false.
Proof. exact (proj1 (orb_false_iff b1 b2)). Qed.

Lemma orb_diag (b : bool) : b || b = b.
Proof. destruct b; reflexivity. Qed.

Lemma orb_true_r (b : bool) : b || true = true.
Proof. destruct b; reflexivity. Qed.

Lemma orb_true_l (b : bool) : true || b = true.
Proof. destruct b; reflexivity. Qed.

Lemma orb_false_r (b : bool) : b || false = b.
Proof. destruct b; reflexivity. Qed.

Lemma orb_false_l (b : bool) : false || b = b.
Proof. destruct b; reflexivity. Qed.

Lemma orb_negb_r (b : bool) : b || negb b = true.
Proof. destruct b; reflexivity. Qed.

Lemma orb_negb_l (b : bool) : negb b || b = true.
Proof. destruct b; reflexivity. Qed.

Lemma orb_comm (b1 b2 : bool) : b1 || b2 = b2 || b1.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma orb_assoc (b1 b2 b3 : bool) : b1 || (b2 || b3) = b1 || b2 || b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

#[global] Hint Resolve orb_true_intro orb_false_intro orb_true_r orb_false_r orb_false_l orb_negb_r orb_comm
  orb_assoc : bool.
Notation orb_b_true := orb_true_r (only parsing).
Notation orb_true_b := orb_true_l (only parsing).
Notation orb_b_false := orb_false_r (only parsing).
Notation orb_false_b := orb_false_l (only parsing).
Notation orb_neg_b := orb_negb_r (only parsing).

(** * Conjunction *)

Lemma andb_true_iff (b1 b2 : bool) : b1 && b2 = true <-> b1 = true /\ b2 = true.
Proof. destruct b1, b2; simpl; split; auto; intros [H1 H2]; assumption. Qed.

Lemma andb_false_iff (b1 b2 : bool) : b1 && b2 = false <-> b1 = false \/ b2 = false.
Proof. destruct b1, b2; simpl; split; auto; intros [H|H]; exact H. Qed.

Lemma andb_true_eq (a b : bool) : true = a && b -> true = a /\ true = b.
Proof. destruct a, b; simpl; auto. Qed.

Lemma andb_false_elim (b1 b2 : bool) : b1 && b2 = false -> {b1 = false} + {b2 = false}.
Proof. destruct b1, b2; simpl; auto. Defined.

Lemma andb_false_intro1 (b1 b2 : bool) : b1 = false -> b1 && b2 = false.
Proof. destruct b1, b2; simpl; trivial. Qed.

Lemma andb_false_intro2 (b1 b2 : bool) : b2 = false -> b1 && b2 = false.
Proof. destruct b1, b2; simpl; trivial. Qed.

Lemma andb_false_r (b : bool) : b && false = false.
Proof. destruct b; reflexivity. Qed.

Lemma andb_false_l (b : bool) : false && b = false.
Proof. destruct b; reflexivity. Qed.

Lemma andb_diag (b : bool) : b && b = b.
Proof. destruct b; reflexivity. Qed.

Lemma andb_true_r (b : bool) : b && true = b.
Proof. destruct b; reflexivity. Qed.

Lemma andb_true_l (b : bool) : true && b = b.
Proof. destruct b; reflexivity. Qed.

Lemma andb_negb_r (b : bool) : b && negb b = false.
Proof. destruct b; reflexivity. Qed.

Lemma andb_negb_l (b : bool) : negb b && b = false.
Proof. destruct b; reflexivity. Qed.

Lemma andb_comm (b1 b2 : bool) : b1 && b2 = b2 && b1.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma andb_assoc (b1 b2 b3 : bool) : b1 && (b2 && b3) = b1 && b2 && b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

#[global] Hint Resolve andb_false_elim andb_negb_r andb_comm andb_assoc : bool.
Notation andb_b_false := andb_false_r (only parsing).
Notation andb_false_b := andb_false_l (only parsing).
Notation andb_b_true := andb_true_r (only parsing).
Notation andb_true_b := andb_true_l (only parsing).
Notation andb_neg_b := andb_negb_r (only parsing).

(** * Conjunction and disjunction together *)

Lemma andb_orb_distrib_r (b1 b2 b3 : bool) : b1 && (b2 || b3) = b1 && b2 || b1 && b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma andb_orb_distrib_l (b1 b2 b3 : bool) : (b1 || b2) && b3 = b1 && b3 || b2 && b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma orb_andb_distrib_r (b1 b2 b3 : bool) : b1 || b2 && b3 = (b1 || b2) && (b1 || b3).
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma orb_andb_distrib_l (b1 b2 b3 : bool) : b1 && b2 || b3 = (b1 || b3) && (b2 || b3).
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma absorption_andb (b1 b2 : bool) : b1 && (b1 || b2) = b1.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma absorption_orb (b1 b2 : bool) : b1 || b1 && b2 = b1.
Proof. destruct b1, b2; reflexivity. Qed.

Notation demorgan1 := andb_orb_distrib_r (only parsing).
Notation demorgan2 := andb_orb_distrib_l (only parsing).
Notation demorgan3 := orb_andb_distrib_r (only parsing).
Notation demorgan4 := orb_andb_distrib_l (only parsing).
Notation absoption_andb := absorption_andb (only parsing).
Notation absoption_orb := absorption_orb (only parsing).

(** * Implication *)

Lemma implb_true_iff (b1 b2 : bool) : implb b1 b2 = true <-> (b1 = true -> b2 = true).
Proof. destruct b1, b2; simpl; split; auto. Qed.

Lemma implb_false_iff (b1 b2 : bool) : implb b1 b2 = false <-> b1 = true /\ b2 = false.
Proof. destruct b1, b2; simpl; split; auto; intros [H1 H2]; auto. Qed.

Lemma implb_orb (b1 b2 : bool) : implb b1 b2 = negb b1 || b2.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma implb_negb_orb (b1 b2 : bool) : implb (negb b1) b2 = b1 || b2.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma implb_true_r (b : bool) : implb b true = true.
Proof. destruct b; reflexivity. Qed.

Lemma implb_false_r (b : bool) : implb b false = negb b.
Proof. destruct b; reflexivity. Qed.

Lemma implb_true_l (b : bool) : implb true b = b.
Proof. destruct b; reflexivity. Qed.

Lemma implb_false_l (b : bool) : implb false b = true.
Proof. destruct b; reflexivity. Qed.

Lemma implb_same (b : bool) : implb b b = true.
Proof. destruct b; reflexivity. Qed.

Lemma implb_contrapositive (b1 b2 : bool) : implb (negb b1) (negb b2) = implb b2 b1.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma implb_negb (b1 b2 : bool) : implb (negb b1) b2 = implb (negb b2) b1.
Proof. destruct b1, b2; reflexivity. Qed.

Lemma implb_curry (b1 b2 b3 : bool) : implb (b1 && b2) b3 = implb b1 (implb b2 b3).
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma implb_andb_distrib_r (b1 b2 b3 : bool) : implb b1 (b2 && b3) = implb b1 b2 && implb b1 b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma implb_orb_distrib_r (b1 b2 b3 : bool) : implb b1 (b2 || b3) = implb b1 b2 || implb b1 b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

Lemma implb_orb_distrib_l (b1 b2 b3 : bool) : implb (b1 || b2) b3 = implb b1 b3 && implb b2 b3.
Proof. destruct b1, b2, b3; reflexivity. Qed.

(** * Exclusive or *)

Lemma xorb_false_r (b : bool) : xorb b false = b.
Proof. destruct b; reflexivity. Qed.

Lemma xorb_false_l (b : bool) : xorb false b = b.
Proof. destruct b; reflexivity. Qed.

Lemma xorb_true_r (b : bool) : xorb b true = negb b.
Proof. destruct b; reflexivity. Qed.

Lemma xorb_true_l (b : bool) : xorb true b = negb b.
Proof. destruct b; reflexivity. Qed.

Lemma xorb_nilpotent (b : bool) : xorb b b = false.
Proof. destruct b; reflexivity. Qed.

Lemma xorb_comm (b b' : bool) : xorb b b' = xorb b' b.
Proof. destruct b, b'; reflexivity. Qed.

Lemma xorb_assoc_reverse (b b' b'' : bool) : xorb (xorb b b') b'' = xorb b (xorb b' b'').
Proof. destruct b, b', b''; reflexivity. Qed.

Lemma negb_xorb_l (b b' : bool) : negb (xorb b b') = xorb (negb b) b'.
Proof. destruct b, b'; reflexivity. Qed.

Lemma negb_xorb_r (b b' : bool) : negb (xorb b b') = xorb b (negb b').
Proof. destruct b, b'; reflexivity. Qed.

Lemma xorb_negb_negb (b b' : bool) : xorb (negb b) (negb b') = xorb b b'.
Proof. destruct b, b'; reflexivity. Qed.

Lemma xorb_eq (b b' : bool) : xorb b b' = false -> b = b'.
Proof. destruct b, b'; simpl; auto. Qed.

Lemma xorb_move_l_r_1 (b b' b'' : bool) : xorb b b' = b'' -> b' = xorb b b''.
Proof. destruct b, b', b''; simpl; auto. Qed.

Lemma xorb_move_l_r_2 (b b' b'' : bool) : xorb b b' = b'' -> b = xorb b'' b'.
Proof. destruct b, b', b''; simpl; auto. Qed.

Lemma xorb_move_r_l_1 (b b' b'' : bool) : b = xorb b' b'' -> xorb b' b = b''.
Proof. destruct b, b', b''; simpl; auto. Qed.

Lemma xorb_move_r_l_2 (b b' b'' : bool) : b = xorb b' b'' -> xorb b b'' = b'.
Proof. destruct b, b', b''; simpl; auto. Qed.

Notation xorb_false := xorb_false_r (only parsing).
Notation false_xorb := xorb_false_l (only parsing).
Notation xorb_true := xorb_true_r (only parsing).
Notation true_xorb := xorb_true_l (only parsing).
Notation xorb_assoc := xorb_assoc_reverse (only parsing).

(** * Equations with [true] *)

Lemma eq_true_iff_eq (b1 b2 : bool) : b1 = true <-> b2 = true -> b1 = b2.
Proof. intros [f g]. destruct b1, b2; auto. symmetry. auto. Qed.

Lemma eq_iff_eq_true (b1 b2 : bool) : b1 = b2 <-> (b1 = true <-> b2 = true).
Proof. split; [|apply eq_true_iff_eq]. intros H. rewrite H. apply iff_refl. Qed.

Lemma eq_true_negb_classical (b : bool) : negb b <> true -> b = true.
Proof. destruct b; intros H; try reflexivity; destruct H; reflexivity. Qed.

Lemma eq_true_not_negb (b : bool) : b <> true -> negb b = true.
Proof. destruct b; intros H; try reflexivity; destruct H; reflexivity. Qed.

#[global] Hint Resolve eq_true_not_negb : bool.

Lemma absurd_eq_bool (b b' : bool) : False -> b = b'.
Proof. intros []. Qed.

Lemma absurd_eq_true (b : bool) : False -> b = true.
Proof. intros []. Qed.

Lemma trans_eq_bool (x y z : bool) : x = y -> y = z -> x = z.
Proof. apply eq_trans. Qed.

#[global] Hint Resolve absurd_eq_true trans_eq_bool : core.
Notation bool_1 := eq_true_iff_eq (only parsing).
Notation bool_3 := eq_true_negb_classical (only parsing).
Notation bool_6 := eq_true_not_negb (only parsing).

(** * Booleans as propositions *)

#[global] Hint Unfold Is_true : bool.

Lemma Is_true_eq_true (x : bool) : Is_true x -> x = true.
Proof. destruct x; [reflexivity|intros []]. Qed.

Lemma Is_true_eq_left (x : bool) : x = true -> Is_true x.
Proof. intros H. rewrite H. exact I. Qed.

Lemma Is_true_eq_right (x : bool) : true = x -> Is_true x.
Proof. intros H. rewrite <- H. exact I. Qed.

#[global] Hint Immediate Is_true_eq_right Is_true_eq_left : bool.

Lemma eqb_refl (x : bool) : Is_true (eqb x x).
Proof. destruct x; exact I. Qed.

Lemma eqb_eq (x y : bool) : Is_true (eqb x y) -> x = y.
Proof. intros H. apply eqb_prop, Is_true_eq_true, H. Qed.

Lemma orb_prop_elim (a b : bool) : Is_true (a || b) -> Is_true a \/ Is_true b.
Proof. destruct a, b; simpl; auto. Qed.

Lemma andb_prop_elim (a b : bool) : Is_true (a && b) -> Is_true a /\ Is_true b.
Proof. destruct a, b; simpl; auto. Qed.

Lemma negb_prop_elim (b : bool) : Is_true (negb b) -> ~ Is_true b.
Proof. destruct b; simpl; auto. Qed.

Lemma negb_prop_classical (b : bool) : ~ Is_true (negb b) -> Is_true b.
Proof. destruct b; simpl; auto. Qed.

Lemma negb_prop_involutive (b : bool) : Is_true b -> ~ Is_true (negb b).
Proof. destruct b; simpl; auto. Qed.

Lemma negb_prop_intro (b : bool) : ~ Is_true b -> Is_true (negb b).
Proof. destruct b; simpl; auto. Qed.

Lemma orb_prop_intro (a b : bool) : Is_true a \/ Is_true b -> Is_true (a || b).
Proof. destruct a, b; simpl; intros [H|H]; trivial. Qed.

Lemma andb_prop_intro (b1 b2 : bool) : Is_true b1 /\ Is_true b2 -> Is_true (b1 && b2).
Proof. destruct b1, b2; simpl; intros [H1 H2]; trivial. Qed.

#[global] Hint Resolve andb_prop_intro andb_prop_elim : bool.

Lemma eq_bool_prop_intro (b1 b2 : bool) : Is_true b1 <-> Is_true b2 -> b1 = b2.
Proof. intros [f g]. destruct b1, b2; try reflexivity; [destruct (f I)|destruct (g I)]. Qed.

Lemma eq_bool_prop_elim (b1 b2 : bool) : b1 = b2 -> Is_true b1 <-> Is_true b2.
Proof. intros H. rewrite H. apply iff_refl. Qed.

(** * Conditionals *)

Lemma andb_if (A : Type) (a a' : A) (b b' : bool) :
  (if b && b' then a else a') = (if b then if b' then a else a' else a').
Proof. destruct b, b'; reflexivity. Qed.

Lemma negb_if (A : Type) (a a' : A) (b : bool) : (if negb b then a else a') = (if b then a' else a).
Proof. destruct b; reflexivity. Qed.

Lemma andb_lazy_alt (a b : bool) : a && b = (if a then b else false).
Proof. destruct a, b; reflexivity. Qed.

Lemma orb_lazy_alt (a b : bool) : a || b = (if a then true else b).
Proof. destruct a, b; reflexivity. Qed.

Declare Scope lazy_bool_scope.
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity) : lazy_bool_scope.
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity) : lazy_bool_scope.

(** * Reflection *)

(** [reflect P b] says that [b] is [true] exactly when [P] holds. Case analysis on it replaces [b] by its
    value and gives a proof of [P] or of [~ P] at once. *)
Inductive reflect (P : Prop) : bool -> Set :=
  | ReflectT : P -> reflect P true
  | ReflectF : ~ P -> reflect P false.

#[global] Hint Constructors reflect : bool.

Lemma reflect_iff (P : Prop) (b : bool) : reflect P b -> P <-> b = true.
Proof. intros [p|np]; split; intros H; trivial; [destruct (np H)|discriminate H]. Qed.

Lemma iff_reflect (P : Prop) (b : bool) : P <-> b = true -> reflect P b.
Proof.
  intros H. destruct b; constructor.
  - apply H. reflexivity.
  - intros p. apply H in p. discriminate p.
Defined.

Lemma reflect_dec (P : Prop) (b : bool) : reflect P b -> {P} + {~ P}.
Proof. intros [p|np]; [left|right]; assumption. Defined.

Lemma eqb_spec (b b' : bool) : reflect (b = b') (eqb b b').
Proof. destruct b, b'; constructor; try reflexivity; discriminate. Defined.
