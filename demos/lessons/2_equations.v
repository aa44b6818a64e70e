(** * Working with equations

    A number is [0], or [S n], the one after [n]. So [2] is short for [S (S 0)]. Addition looks at its first argument,
    as [:step] shows: *)
:step 2 + 3

(** [A -> B] reads "if A, then B". [intros] gives the assumption a name, and [rewrite H] replaces the left side of the
    equation [H] by its right side. *)
Theorem same_square : forall a b : nat, a = b -> a * a = b * b.
intros a b H.
rewrite H.
reflexivity. Qed.

(* exercise: Use both assumptions.
   hint: Name everything: [intros w h Hw Hh.]
   hint: Rewrite with [Hh] first, since it brings in another [w], and then with [Hw]. What is left computes. *)
Theorem area : forall w h : nat, w = 3 -> h = w + 1 -> w * h = 12.
intros w h Hw Hh. rewrite Hh. rewrite Hw. reflexivity. Qed.

(* exercise: [rewrite <- H] uses an equation from right to left.
   hint: The goal has [total], and the assumption has it on its right side.
   hint: [intros a b total H.] and then [rewrite <- H.] *)
Theorem one_more : forall a b total : nat, a + b = total -> S total = S a + b.
intros a b total H. rewrite <- H. reflexivity. Qed.

(* exercise: An assumption that starts with [forall] can be used for any value, and more than once.
   hint: [rewrite H] finds the [x] by itself.
   hint: After [intros f H n], rewrite with [H] twice. *)
Theorem settles : forall f : nat -> nat, (forall x, f (f x) = f x) -> forall n, f (f (f n)) = f n.
intros f H n. rewrite H. rewrite H. reflexivity. Qed.

(** Constructors never lose anything: from [H : S a = S b], [injection H as E] gets [E : a = b]. And different
    constructors are never equal: [discriminate H] closes any goal if [H] says [S a = 0]. *)

(* exercise: Get at the equation inside the assumption.
   hint: [2 + a] is [S (S a)], and [5] is [S (S 3)].
   hint: After [intros a H], use [injection H as E.] Then [exact E.] gives the proof that the goal asks for. *)
Theorem take_two : forall a : nat, 2 + a = 5 -> a = 3.
intros a H. injection H as E. exact E. Qed.

(* exercise: [destruct a as [|k]] makes the cases [0] and [S k]. One of them cannot happen.
   hint: Introduce [a], [b] and [H], and destruct [a].
   hint: In the second case [H] says that [S (k + b)] is [0]. Use [discriminate H.] *)
Theorem nothing_added : forall a b : nat, a + b = 0 -> a = 0.
intros a b H. destruct a as [|k].
- reflexivity.
- discriminate H. Qed.
