(* exact, refine, assumption, cut and lapply. *)

Goal forall A B : Prop, A -> B -> A /\ B /\ 2 = 1 + 1.
Proof.
  refine (fun A B a b => _).
  Fail exact a.
  Fail exact (conj a _).
  refine (conj _ (conj _ _)).
  - assumption.
  - exact_no_check b.
  - Fail assumption.
    exact eq_refl.
Qed.

(* refine shelves a hole on which another depends; simple refine keeps it. *)
Goal forall P : nat -> Prop, P 3 -> ex P /\ ex P.
Proof.
  intros P three.
  split.
  - refine (ex_intro P ?[n] _).
    exact three.
  - simple refine (ex_intro P ?[m] _).
    + exact 3.
    + exact three.
Qed.

Definition previous : forall n, n <> 0 -> {k | n = S k}.
Proof.
  refine (fun n => match n with 0 => _ | S k => _ end).
  - intro wrong.
    refine (False_rec _ (wrong _)).
    reflexivity.
  - refine (fun _ => exist _ k _).
    reflexivity.
Defined.

Goal nat -> nat.
Proof.
  refine (fix twice (n : nat) : nat := _).
  refine (let base := 0 in _).
  exact (match n with 0 => base | S k => S (S (twice k)) end).
Defined.

Class Default (A : Type) := default : A.
#[local] Instance zero : Default nat := 0.

Goal nat * bool.
Proof.
  refine (@default nat _, _).
  exact true.
Qed.

Goal forall P : nat -> Prop, P 1 -> P 2 -> (exists n, P n) /\ (exists n, P n).
Proof.
  intros P one two.
  split.
  - eexists.
    eassumption.
  - eexists.
    eexact one.
Qed.

Goal forall A B C : Prop, (A -> B -> C) -> A -> B -> C.
Proof.
  intros A B C rule a b.
  cut B.
  - lapply rule.
    + intro rest.
      exact rest.
    + exact a.
  - Fail lapply b.
    exact b.
Qed.
