(** * Inductive predicates

    [Inductive] also defines a statement, by listing the rules that prove it. With stamps of 3 and 5 cents, which
    amounts can be paid? *)
Require Import Lia.
Inductive payable : nat -> Prop :=
  | nothing : payable 0
  | three n : payable n -> payable (3 + n)
  | five n : payable n -> payable (5 + n).

(* exercise: Each rule is a theorem that you can [apply].
   hint: 11 is 5 + 3 + 3.
   hint: [apply five.] leaves [payable 6]. End with [apply nothing.] *)
Theorem eleven : payable 11.
apply five. apply three. apply three. apply nothing. Qed.

(** The rules are the only ways. [inversion H] asks which rule can have proved [H], and makes a goal for each. *)

(* exercise: Four cents cannot be paid.
   hint: [intros H.] and then [inversion H.] Only the rule [three] fits.
   hint: That leaves an assumption [payable 1], which no rule fits. Invert it too. *)
Theorem not_four : ~ payable 4.
intros H. inversion H as [|n H1|]. inversion H1. Qed.

(* exercise: Build the proof by induction on the number.
   hint: [induction k as [|j IH].]
   hint: [S j * 3] computes to [3 + j * 3], so [apply three.] fits. *)
Theorem threes : forall k, payable (k * 3).
induction k as [|j IH].
- apply nothing.
- apply three. exact IH. Qed.

(** [induction H] is induction on the proof [H]: one case per rule, with an induction hypothesis for each premise. *)

(* exercise: Two payable amounts can be paid together.
   hint: Induction on the number goes in steps of one, which the rules do not. Do induction on the proof of [payable a].
   hint: [intros a b Ha Hb. induction Ha as [|n _ IH|n _ IH].] Then apply in each case the rule that made it. *)
Theorem together : forall a b, payable a -> payable b -> payable (a + b).
intros a b Ha Hb. induction Ha as [|n _ IH|n _ IH].
- exact Hb.
- apply three. exact IH.
- apply five. exact IH. Qed.

(* exercise: Count the stamps.
   hint: [intros n H. induction H as [|n _ IH|n _ IH].]
   hint: In the second case, [destruct IH as [x [y E]].] One more stamp of three is used.
   hint: There, [exists (S x), y. lia.] *)
Theorem stamps : forall n, payable n -> exists x y, n = 3 * x + 5 * y.
intros n H. induction H as [|n _ IH|n _ IH].
- exists 0, 0. reflexivity.
- destruct IH as [x [y E]]. exists (S x), y. lia.
- destruct IH as [x [y E]]. exists x, (S y). lia. Qed.

(* exercise: Seven cents cannot be paid. Use the last theorem, and no inversion.
   hint: [apply stamps in H.] reasons forwards from an assumption.
   hint: Take the result apart, and [lia] sees that it is impossible. *)
Theorem not_seven : ~ payable 7.
intros H. apply stamps in H. destruct H as [x [y E]]. lia. Qed.
