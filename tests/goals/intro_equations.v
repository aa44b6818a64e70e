(* Introduction patterns that rewrite, inject and apply a lemma. *)

(* An arrow substitutes a variable everywhere and clears it. *)
Goal forall a b c : nat, a <= c -> a = b -> c = b -> a + c = b + b.
Proof.
  intros a b c bound.
  intros ->.
  intros <-.
  reflexivity.
Qed.

(* With no variable on its side, it rewrites the conclusion alone. *)
Goal forall (f : nat -> nat) a, f a > 0 -> f a = 3 -> f a + 1 = 4.
Proof.
  intros f a bound ->.
  reflexivity.
Qed.

Goal forall a b c d : nat, (a, S b) = (c, S d) -> a + b = c + d.
Proof.
  intros a b c d [= left right].
  rewrite left, right.
  reflexivity.
Qed.

Goal forall a b c d : nat, Some (a, b) = Some (c, d) -> a + b = c + d.
Proof.
  intros a b c d [= -> <-].
  reflexivity.
Qed.

Goal forall a b : nat, S a = S b -> S a = 0 -> False.
Proof.
  intros a b [= same].
  intros [=].
Qed.

Goal forall n, (exists k, n = S k) \/ n = 7 -> n <> 0.
Proof.
  intros n [[k ->] | ->].
  - discriminate.
  - discriminate.
Qed.

Goal forall a b, S a <= S b -> andb (Nat.eqb a b) true = true -> a = b -> True.
Proof.
  intros a b smaller%le_S_n.
  intros [equal _]%andb_prop.
  intros flipped%eq_sym%eq_S.
  exact I.
Qed.

(* The other premises of the lemma become goals. *)
Goal forall A B C : Prop, (A -> B -> C) -> A -> B -> C.
Proof.
  intros A B C rule a.
  intros c%rule.
  - exact c.
  - exact a.
Qed.

Goal forall P Q : nat -> Prop, (forall n m, P n -> Q m) -> P 0 -> Q 1.
Proof.
  intros P Q rule.
  Fail intros q%rule.
  eintros q%rule.
  exact q.
Qed.
