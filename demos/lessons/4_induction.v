(** * Induction

    A [Fixpoint] may call itself on a smaller argument. This one counts the legs of [n] birds. *)
Fixpoint legs (n : nat) : nat :=
  match n with
  | 0 => 0
  | S k => S (S (legs k))
  end.

(** No number of [destruct]s covers all numbers. [induction] does: prove the statement for [0], and then for [S k] with
    the help of [IH], the statement for [k]. [simpl] computes as far as it can. *)
Theorem legs_times : forall n : nat, legs n = n * 2.
induction n as [|k IH].
- reflexivity.
- simpl. rewrite IH. reflexivity. Qed.

(* exercise: Follow the same plan.
   hint: [induction n as [|k IH].]
   hint: In the second case, [simpl.] brings the left side of [IH] to light. *)
Theorem times_one : forall n : nat, n * 1 = n.
induction n as [|k IH].
- reflexivity.
- simpl. rewrite IH. reflexivity. Qed.

(* exercise: There are two variables. Do induction on the one that [+] looks at.
   hint: [+] looks at its first argument.
   hint: [intros a b.] and then [induction a as [|k IH].] *)
Theorem two_flocks : forall a b : nat, legs (a + b) = legs a + legs b.
intros a b. induction a as [|k IH].
- reflexivity.
- simpl. rewrite IH. reflexivity. Qed.

Fixpoint half (n : nat) : nat :=
  match n with
  | S (S k) => S (half k)
  | _ => 0
  end.

(* exercise: Count the birds from their legs.
   hint: Induction on [n].
   hint: [simpl. rewrite IH. reflexivity.] finishes the second case. *)
Theorem half_legs : forall n : nat, half (legs n) = n.
induction n as [|k IH].
- reflexivity.
- simpl. rewrite IH. reflexivity. Qed.

(* exercise: This needs no induction. A theorem that is proved can be used like an assumption.
   hint: Which theorems speak of [legs]? [:search legs] lists them.
   hint: [rewrite <- two_flocks.] makes the goal fit [half_legs]. *)
Theorem count_both : forall a b : nat, half (legs a + legs b) = a + b.
intros a b. rewrite <- two_flocks. apply half_legs. Qed.

(** [repeat_on n f x] applies [f] to [x], [n] times. Its recursive call changes [x] as well as [n]. *)
Fixpoint repeat_on (n : nat) (f : nat -> nat) (x : nat) : nat :=
  match n with
  | 0 => x
  | S k => repeat_on k f (f x)
  end.

(* exercise: The induction hypothesis has to hold for every [x], so do not introduce [x] before the induction.
   hint: [intros f n.] and no more. Then [induction n as [|k IH].]
   hint: In each case, [intros x.] In the second, [simpl.] and [apply IH.] *)
Theorem once_more : forall f n x, repeat_on n f (f x) = f (repeat_on n f x).
intros f n. induction n as [|k IH].
- intros x. reflexivity.
- intros x. simpl. apply IH. Qed.

(* exercise: Counting up [n] times adds [n].
   hint: Induction on [n]. In the second case, simplify and look for a use of the last theorem.
   hint: [simpl. rewrite once_more. rewrite IH.] *)
Theorem count_up : forall n x : nat, repeat_on n S x = n + x.
intros n x. induction n as [|k IH].
- reflexivity.
- simpl. rewrite once_more. rewrite IH. reflexivity. Qed.
