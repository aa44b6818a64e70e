(* assert, enough, pose proof and specialize: goal order and names. *)

Goal forall n : nat, n = 0 -> n + n = 0.
Proof.
  intros n H.
  assert (n <= n).
  { constructor. }
  assert (flipped : 0 = n).
  { symmetry. exact H. }
  Fail assert (H : True).
  Fail assert (n = 1) by reflexivity.
  assert (n = n /\ True) as [same _] by (split; trivial).
  assert (copy := H).
  assert nat.
  { exact 0. }
  assert (n = 0) as ->.
  - exact H.
  - reflexivity.
Qed.

Goal forall A B : Prop, A /\ B -> B.
Proof.
  intros A B both.
  enough (B /\ A) as [b _].
  { exact b. }
  enough (key : A /\ B) by (split; apply key).
  enough True.
  - exact both.
  - exact I.
Qed.

Goal True.
Proof.
  Fail assert (_ = 3).
  eassert (_ = 3) as found.
  { reflexivity. }
  eenough (4 = ?[four]).
  - exact I.
  - reflexivity.
Qed.

Goal forall n : nat, (forall k, exists m, k < m) -> True.
Proof.
  intros n above.
  pose proof (le_n n).
  pose proof (above n) as [top bound].
  pose proof (again := above top).
  pose proof plus_n_O as neutral.
  Fail pose proof (above _).
  epose proof (above _) as open.
  exact I.
  Unshelve.
  exact 0.
Qed.

Goal forall R : nat -> nat -> Prop, (forall a b, a <= b -> R a b /\ R b a) -> 1 <= 2 -> R 2 1.
Proof.
  intros R H bound.
  pose proof H as K.
  specialize (K 3 3 (le_n 3)) as [one two].
  specialize (H 1).
  Fail specialize (H true).
  specialize (H _ bound).
  apply H.
Qed.

Goal forall R : nat -> nat -> Prop, (forall a b, a <= b -> R a b) -> 1 <= 2 -> R 1 2.
Proof.
  intros R H bound.
  specialize H with (1 := bound) as K.
  specialize H with (b := 2).
  specialize H with 1.
  specialize (le_S 1 2).
  intros _.
  exact K.
Qed.
