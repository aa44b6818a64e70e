(** * Types of your own

    [Inductive] declares a type by listing the ways to build its values. A mobile is a weight, or a bar with a mobile
    hanging from each end. *)
Require Import Lia.
Inductive mobile : Type :=
  | Weight (grams : nat)
  | Bar (l r : mobile).
Fixpoint mass (m : mobile) : nat :=
  match m with
  | Weight g => g
  | Bar l r => mass l + mass r
  end.
Fixpoint turn (m : mobile) : mobile :=
  match m with
  | Weight g => Weight g
  | Bar l r => Bar (turn r) (turn l)
  end.

(* exercise: Build a mobile of two weights that fits.
   hint: The left one is fixed by the statement. How heavy must the right one be?
   hint: [exists (Weight 7).] *)
Theorem complete : exists m, mass (Bar (Weight 3) m) = 10.
exists (Weight 7). reflexivity. Qed.

(** Every such type has its own induction. A bar has two parts, so its case has two induction hypotheses. *)

(* exercise: Turning twice changes nothing.
   hint: [induction m as [g | l IHl r IHr].]
   hint: In the second case, [simpl. rewrite IHl, IHr.] *)
Theorem turn_twice : forall m, turn (turn m) = m.
induction m as [g | l IHl r IHr].
- reflexivity.
- simpl. rewrite IHl, IHr. reflexivity. Qed.

(* exercise: Turning keeps the mass.
   hint: Induction on [m].
   hint: [simpl] and [lia] finish both cases. *)
Theorem mass_turn : forall m, mass (turn m) = mass m.
induction m; simpl; lia. Qed.

(* exercise: Mobiles that look alike when turned are alike. This needs no induction.
   hint: Turn both once more, and use [turn_twice].
   hint: [rewrite <- (turn_twice a).] makes room for the assumption. *)
Theorem turn_injective : forall a b, turn a = turn b -> a = b.
intros a b H. rewrite <- (turn_twice a). rewrite H. apply turn_twice. Qed.

(** A function can compute a statement. *)
Fixpoint balanced (m : mobile) : Prop :=
  match m with
  | Weight _ => True
  | Bar l r => mass l = mass r /\ balanced l /\ balanced r
  end.

(* exercise: Turning keeps the balance.
   hint: [induction m as [g | l IHl r IHr]; simpl.] The first case is [trivial].
   hint: [intros [E [Hl Hr]].] takes the assumption apart, and [rewrite !mass_turn.] rewrites as often as it can.
   hint: [auto] puts the pieces together. *)
Theorem balanced_turn : forall m, balanced m -> balanced (turn m).
induction m as [g | l IHl r IHr]; simpl.
- trivial.
- intros [E [Hl Hr]]. rewrite !mass_turn. auto. Qed.
