(** Checking that some equations and inequalities have no solution in whole numbers. The tactic [lia] finds the
    reason, a [refutation]; the function [refutes] verifies it. *)

Require Import Coq.Numbers.BinNums.
Require Import Coq.setoid_ring.Polynomial.

Inductive constraints : Set :=
  | Done
  | AtMost (a b : expr) (rest : constraints)
  | Below (a b : expr) (rest : constraints)
  | Equal (a b : expr) (rest : constraints).

(** Polynomials that are known to be at least zero, or exactly zero. The latest comes first. *)
Inductive facts : Set := NoFacts | Nonnegative (d : difference) (rest : facts) | Null (d : difference) (rest : facts).

(** Ways to make a polynomial that is at least zero. *)
Inductive combination : Set :=
  | Known (position : nat)
  | Multiple (factor : difference) (position : nat)
  | Square (d : difference)
  | Scaled (c : positive) (a : combination)
  | Sum (a b : combination)
  | Product (a b : combination).

Inductive refutation : Set :=
  (** The combination is the constant [- c]. *)
  | Negative (a : combination) (c : positive)
  (** Either [0 <= d] or [d <= -1]. *)
  | Split (d : difference) (above below : refutation).

Fixpoint known (fs : facts) (position : nat) {struct fs} : difference :=
  match fs with
  | NoFacts => null
  | Nonnegative d rest | Null d rest => match position with O => d | S k => known rest k end
  end.

Fixpoint known_null (fs : facts) (position : nat) {struct fs} : difference :=
  match fs with
  | NoFacts => null
  | Nonnegative _ rest => match position with O => null | S k => known_null rest k end
  | Null d rest => match position with O => d | S k => known_null rest k end
  end.

Fixpoint combine (fs : facts) (a : combination) {struct a} : difference :=
  match a with
  | Known k => known fs k
  | Multiple d k => times d (known_null fs k)
  | Square d => times d d
  | Scaled c a => times (constant c) (combine fs a)
  | Sum a b => plus (combine fs a) (combine fs b)
  | Product a b => times (combine fs a) (combine fs b)
  end.

Fixpoint refutes (fs : facts) (r : refutation) {struct r} : bool :=
  match r with
  | Negative a c => is_null (plus (combine fs a) (constant c))
  | Split d above below =>
      if refutes (Nonnegative d fs) above then refutes (Nonnegative (negate (plus (constant xH) d)) fs) below
      else false
  end.

Fixpoint learn (signed : bool) (cs : constraints) (fs : facts) {struct cs} : facts :=
  match cs with
  | Done => fs
  | AtMost a b rest => learn signed rest (Nonnegative (gap signed a b) fs)
  | Below a b rest => learn signed rest (Nonnegative (gap signed (Add (Number xH) a) b) fs)
  | Equal a b rest => learn signed rest (Null (gap signed a b) fs)
  end.

Fixpoint impossible (R : Set) (le lt : R -> R -> Prop) (value : expr -> R) (cs : constraints) {struct cs} : Prop :=
  match cs with
  | Done => False
  | AtMost a b rest => le (value a) (value b) -> impossible R le lt value rest
  | Below a b rest => lt (value a) (value b) -> impossible R le lt value rest
  | Equal a b rest => value a = value b -> impossible R le lt value rest
  end.

Section Soundness.
  Variables (R : Set) (signed : bool) (zero : R) (embed : positive -> R).
  Variables (add mul : R -> R -> R) (opp : R -> R) (power : R -> nat -> R) (le lt : R -> R -> Prop).

  (** An order without anything between [x] and [1 + x]. *)
  Inductive discrete : Prop :=
    Discrete :
      (forall x y, le x y -> exists z, le zero z /\ add z x = y) ->
      (forall x y, lt x y -> le (add (embed xH) x) y) ->
      (forall x y, le x y \/ lt y x) ->
      le zero zero ->
      (forall c, le zero (embed c)) ->
      (forall x y, le zero x -> le zero y -> le zero (add x y) /\ le zero (mul x y)) ->
      (forall x c, le zero x -> add x (embed c) <> zero) -> discrete.

  Variable unknown : nat -> R.
  Hypothesis laws : semiring R signed zero embed add mul opp power.
  Hypothesis order : discrete.

  Let denotes := means R zero embed add mul unknown.
  Let of_null := means_null _ _ _ _ _ _ _ _ unknown laws.
  Let of_constant := means_constant _ _ _ _ _ _ _ _ unknown laws.
  Let of_plus := means_plus _ _ _ _ _ _ _ _ unknown laws.
  Let of_times := means_times _ _ _ _ _ _ _ _ unknown laws.
  Let of_gap := means_gap _ _ _ _ _ _ _ _ unknown laws.
  Let of_value := means_value _ _ _ _ _ _ _ _ unknown laws.

  Definition nonnegative (d : difference) : Prop := exists x, le zero x /\ denotes x d.

  Fixpoint hold (fs : facts) : Prop :=
    match fs with
    | NoFacts => True
    | Nonnegative d rest => nonnegative d /\ hold rest
    | Null d rest => denotes zero d /\ hold rest
    end.

  Lemma null_nonnegative d : denotes zero d -> nonnegative d.
  Proof. intros D. exists zero. split; [destruct order; assumption|exact D]. Qed.

  Lemma constant_nonnegative c : nonnegative (constant c).
  Proof. exists (embed c). split; [destruct order; auto|apply of_constant]. Qed.

  Lemma closure d e : nonnegative d -> nonnegative e -> nonnegative (plus d e) /\ nonnegative (times d e).
  Proof.
    intros [x [X D]] [y [Y E]]. destruct order as [_ _ _ _ _ H _]. destruct (H x y X Y) as [S P]. split.
    - exists (add x y). exact (conj S (of_plus x y d e D E)).
    - exists (mul x y). exact (conj P (of_times x y d e D E)).
  Qed.

  Lemma dichotomy d : nonnegative d \/ nonnegative (negate (plus (constant xH) d)).
  Proof.
    destruct order as [gap step total _ _ _ _]. destruct d as [p n].
    destruct (total (poly_value R zero embed add mul unknown n) (poly_value R zero embed add mul unknown p)) as [H|H].
    - left. exact (gap _ _ H).
    - right. destruct (gap _ _ (step _ _ H)) as [z [Z E]]. exists z. split; [exact Z|].
      refine (eq_trans (f_equal (add z) _) E).
      refine (eq_trans (merge_value _ _ _ _ _ _ _ _ unknown laws (Summand xH Unit Nothing) p) _).
      rewrite <- (of_constant xH). exact (f_equal (fun x => add x _) (add_0_r _ _ _ _ _ _ _ _ laws _)).
  Qed.

  Lemma negated_square x d : denotes x (negate d) -> denotes (mul x x) (times d d).
  Proof.
    intros D. generalize (of_times _ _ _ _ D D). destruct d as [p n]. unfold denotes. simpl.
    rewrite !(merge_value _ _ _ _ _ _ _ _ unknown laws). intros E.
    rewrite (add_comm _ _ _ _ _ _ _ _ laws (poly_value _ _ _ _ _ _ (expand p n))), E.
    apply (add_comm _ _ _ _ _ _ _ _ laws).
  Qed.

  Lemma either_sign d : nonnegative d \/ nonnegative (negate d).
  Proof.
    destruct (dichotomy d) as [H|H]; [left; exact H|right].
    destruct (proj1 (closure _ _ H (constant_nonnegative xH))) as [x [X D]]. exists x. split; [exact X|].
    revert D. destruct d as [p n]. unfold denotes, constant. generalize (Summand xH Unit Nothing). intros one. simpl.
    rewrite !(merge_value _ _ _ _ _ _ _ _ unknown laws). simpl. rewrite (add_0_r _ _ _ _ _ _ _ _ laws). intros E.
    apply (add_cancel _ _ _ _ _ _ _ _ laws _ _ (poly_value R zero embed add mul unknown one)).
    rewrite <- E, <- (add_assoc _ _ _ _ _ _ _ _ laws). apply f_equal, (add_comm _ _ _ _ _ _ _ _ laws).
  Qed.

  Lemma times_null d e : denotes zero e -> denotes zero (times d e).
  Proof.
    destruct d as [p n], e as [q m]. unfold denotes. simpl.
    rewrite !(add_0_l _ _ _ _ _ _ _ _ laws), !(merge_value _ _ _ _ _ _ _ _ unknown laws).
    rewrite !(expand_value _ _ _ _ _ _ _ _ unknown laws). intros E. rewrite E. reflexivity.
  Qed.

  Lemma known_holds fs : hold fs -> forall k, nonnegative (known fs k) /\ denotes zero (known_null fs k).
  Proof.
    induction fs as [|d fs IH|d fs IH].
    - intros _ k. exact (conj (null_nonnegative _ of_null) of_null).
    - intros [D H] [|k]; [exact (conj D of_null)|exact (IH H k)].
    - intros [D H] [|k]; [exact (conj (null_nonnegative _ D) D)|exact (IH H k)].
  Qed.

  Lemma combine_holds fs a : hold fs -> nonnegative (combine fs a).
  Proof.
    intros H. induction a as [k|d k|d|c a A|a A b B|a A b B].
    - exact (proj1 (known_holds fs H k)).
    - exact (null_nonnegative _ (times_null d _ (proj2 (known_holds fs H k)))).
    - destruct (either_sign d) as [D|[x [X D]]]; [exact (proj2 (closure d d D D))|].
      exists (mul x x). split; [|exact (negated_square x d D)].
      destruct order as [_ _ _ _ _ C _]. exact (proj2 (C x x X X)).
    - exact (proj2 (closure _ _ (constant_nonnegative c) A)).
    - exact (proj1 (closure _ _ A B)).
    - exact (proj2 (closure _ _ A B)).
  Qed.

  Lemma refutes_sound r : forall fs, refutes fs r = true -> hold fs -> False.
  Proof.
    induction r as [a c|d above A below B]; intros fs E H.
    - destruct (combine_holds fs a H) as [x [X D]]. destruct order as [_ _ _ _ _ _ N]. apply (N x c X).
      exact (means_is_null _ _ _ _ _ _ _ _ unknown laws _ _ (of_plus _ _ _ _ D (of_constant c)) E).
    - cbn [refutes] in E. destruct (refutes (Nonnegative d fs) above) eqn:F; [|discriminate E].
      destruct (dichotomy d) as [D|D]; [exact (A _ F (conj D H))|exact (B _ E (conj D H))].
  Qed.

  (** What [lia] rests on. *)
  Theorem refuted r cs :
    forall fs, refutes (learn signed cs fs) r = true -> hold fs ->
    impossible R le lt (value R zero embed add mul opp power unknown) cs.
  Proof.
    assert (K : forall a b, le (value R zero embed add mul opp power unknown a)
                               (value R zero embed add mul opp power unknown b) -> nonnegative (gap signed a b)).
    { intros a b L. destruct order as [G _ _ _ _ _ _]. destruct (G _ _ L) as [z [Z E]]. exists z.
      exact (conj Z (of_gap _ _ _ _ _ E (of_value a) (of_value b))). }
    induction cs as [|a b cs IH|a b cs IH|a b cs IH]; intros fs E H.
    - exact (refutes_sound r fs E H).
    - intros L. exact (IH _ E (conj (K a b L) H)).
    - intros L. destruct order as [_ step _ _ _ _ _]. exact (IH _ E (conj (K (Add (Number xH) a) b (step _ _ L)) H)).
    - intros L. refine (IH _ E (conj (of_gap _ _ _ _ _ _ (of_value a) (of_value b)) H)).
      rewrite L. apply (add_0_l _ _ _ _ _ _ _ _ laws).
  Qed.
End Soundness.
