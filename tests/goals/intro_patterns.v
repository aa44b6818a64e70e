(* Introduction patterns that name, drop and take apart. *)

Goal forall A B C : Prop, A /\ B \/ C -> C \/ B.
Proof.
  intros A B C [[a b] | c].
  - right.
    exact b.
  - left.
    exact c.
Qed.

Goal forall A B C D : Prop, A /\ B /\ C /\ D -> (A /\ B) /\ C -> D.
Proof.
  intros A B C D (a & _ & ? & d).
  Fail intros [x | y].
  intros ((a', ?b), ?b).
  exact d.
Qed.

Goal forall (p : nat * bool * unit) (o : option nat), (exists k, k > 0 /\ o = Some k) -> p = p.
Proof.
  intros [[n b] []].
  intros [m |].
  - intros (k & positive & same).
    reflexivity.
  - intros [? [? ?]].
    reflexivity.
Qed.

(* Empty brackets take apart any inductive type, and leave the naming to destruct. *)
Goal forall (n : nat) (b : bool), False -> n = 0.
Proof.
  intros [].
  - intros [] [].
  - intros _ [].
Qed.

(* One star takes the dependent products, two take all. *)
Goal forall a b : nat, a = b -> forall c d : nat, c = d -> b = c -> True.
Proof.
  intros *.
  intros first *.
  intros **.
  exact I.
Qed.

Goal forall n : nat, n = 0 -> n = 1 -> n = n.
Proof.
  Fail intros _.
  Fail intros n same same.
  intros ?k ?E ?E.
  reflexivity.
Qed.

(* A pattern that follows a disjunction acts on every branch. *)
Goal forall a b : bool, andb a b = andb b a.
Proof.
  intros [|] [|].
  all: reflexivity.
Qed.

Goal forall s : {n : nat | n > 0}, {0 = 0} + {1 = 1} -> nat + bool -> True.
Proof.
  intros [n bound] [zero | one] [? | ?].
  all: exact I.
Qed.
