(* Which subterm a rewriting or an elimination picks. *)
Require Import Arith.

(* A side that could be anything stands for the last argument alone. *)
Goal forall k, k + 0 = k.
  intros. rewrite plus_n_O. Show. reflexivity.
Qed.

(* After `pattern`, only the chosen occurrences count. *)
Goal forall a b c, a * (b + c) = (b + a) * c.
  intros. pattern (b + c). rewrite Nat.add_comm. Show.
Abort.
Goal forall b, negb b = negb b.
  intros. case_eq b. Show.
Abort.

(* A synonym of the head is as good as the head. *)
Definition total := Nat.add.
Goal forall a b, total a (S b) = S (a + b).
  intros. rewrite <- plus_n_Sm. reflexivity.
Qed.

(* Only types shaped like equality rewrite. *)
Inductive same : nat -> nat -> Prop := by_itself n : same n n.
Goal forall a b, same a b -> same (S a) (S b).
  intros a b H. Fail rewrite H. destruct H. constructor.
Qed.

Goal forall (P : nat -> Type) (Q : forall n, P n -> Prop) m n x y, existT P m x = existT P n y -> Q n y -> Q m x.
  intros P Q m n x y E. dependent rewrite E. trivial.
Qed.
