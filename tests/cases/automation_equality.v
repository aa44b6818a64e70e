(* Congruence closure, decidable equality and dependent elimination. *)
Section Congruence.
  Variables (A : Type) (f g : A -> A) (h : A -> A -> A) (P : A -> Prop) (a b c : A).
  Goal f (f (f a)) = a -> f (f (f (f (f a)))) = a -> f a = a. Proof. congruence. Qed.
  Goal f a = f b -> a = b. Proof. Fail congruence. Abort.
  Goal f = h a -> a = b -> f c = h b c. Proof. congruence. Qed.
  Goal Some (a, b) = Some (b, c) -> f a = f c. Proof. congruence. Qed.
  Goal forall l, l = (a :: nil)%list -> l <> nil. Proof. congruence. Qed.
  Goal a <> b -> b = c -> c <> a. Proof. congruence. Qed.
  Goal P a -> a = b -> P b. Proof. congruence. Qed.
  Goal P (f a) -> ~ P (g a) -> f = g -> nat. Proof. congruence. Qed.
  Goal (forall x, f (g x) = x) -> g a = g b -> f (g a) = b. Proof. congruence. Qed.
  Goal (forall x y, h x y = h y x) -> h a (h b c) = h (h c b) a. Proof. congruence. Qed.
  Goal (forall x, f x <> x) -> f a = b -> a <> b. Proof. congruence. Qed.
  Goal forall k, k = @Some A -> k a = None -> False. Proof. congruence. Qed.
  Goal @inl A A = inr -> False. Proof. congruence with (@inl A A a). Qed.
End Congruence.
Goal forall n, S (S n) = 5 -> n <> 4. Proof. congruence. Qed.
Goal forall n, S n = n -> False. Proof. Fail congruence. Abort.

Inductive tree := Leaf | Node (label : nat) (left right : tree) (mark : bool).
Definition tree_eq_dec : forall x y : tree, {x = y} + {x <> y}.
Proof. decide equality; [destruct mark, mark0; auto; right; discriminate|decide equality]. Defined.
Goal (if tree_eq_dec (Node 1 Leaf Leaf true) (Node 1 Leaf Leaf true) then true else false) = true.
Proof. reflexivity. Qed.
Goal forall x y : list (option nat), x <> y \/ x = y. Proof. repeat decide equality. Qed.

Require Import Coq.Program.Equality.

Inductive even : nat -> Prop := even_0 : even 0 | even_SS n : even n -> even (S (S n)).
Goal forall n, even (S (S n)) -> even n. Proof. intros n H. dependent destruction H. exact H. Qed.
Goal forall n, even (S n) -> ~ even n.
Proof. intros n H. dependent induction H. intros K. dependent destruction K. exact (IHeven n eq_refl K). Qed.

Inductive vector (A : Type) : nat -> Type := empty : vector A 0 | push n : A -> vector A n -> vector A (S n).
Goal forall A (v : vector A 0), v = empty A. Proof. intros. dependent destruction v. reflexivity. Qed.
Goal forall A n (v : vector A (S n)), exists a w, v = push A n a w.
Proof. intros. dependent destruction v. eauto. Qed.

Goal forall m n, even (S n) -> m + n > 0.
Proof.
  intros m n H. dependent induction H generalizing m. rewrite <- plus_n_Sm. apply le_n_S, le_0_n.
Qed.
