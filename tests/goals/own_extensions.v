(* The tactics derive and uncast, and the goals of holes. *)

Inductive sum : nat -> nat -> nat -> Prop :=
| sum_zero n : sum 0 n n
| sum_next a b c : sum a b c -> sum (S a) b (S c).

Goal exists k, sum 2 k 5 /\ k = 3.
Proof.
  eexists.
  split.
  - derive.
  - reflexivity.
Qed.

Goal forall a b c, sum a b c -> sum (S (S a)) b (S (S c)).
Proof.
  Fail assert (sum 1 1 3) by derive.
  intros a b c H.
  derive.
Qed.

Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons n : A -> vec A n -> vec A (S n).
Definition pad {A n} (v : vec A n) : vec A (n + 0) := v.
Fixpoint items {A n} (v : vec A n) : list A :=
  match v with vnil _ => nil | vcons _ _ x rest => cons x (items rest) end.

Goal forall n (v : vec bool n), items (pad v) = items v.
Proof.
  intros n v.
  unfold pad.
  uncast.
  reflexivity.
Qed.

(* exact casts a term whose index is provably the one that is due. *)
Goal forall n m, vec bool (n + m) -> vec bool (m + n).
Proof.
  intros n m v.
  exact v.
Defined.
