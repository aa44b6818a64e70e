(* Metavariables: making, solving, shelving and giving up. *)

Goal exists a b : nat, a + b = 3.
Proof.
  evar (first : nat).
  exists first.
  eexists.
  instantiate (1 := 2).
  Fail instantiate (first := true).
  instantiate (first := 1).
  reflexivity.
Qed.

Goal True.
Proof.
  evar nat.
  eassert (H : _ <= 5).
  2: instantiate (1 := 5) in H.
  2: instantiate (1 := 0) in (value of n).
  - constructor.
  - exact I.
Qed.

Goal exists p : nat * bool, p = p.
Proof.
  eexists (?[count], ?[flag]).
  Fail unify ?count true.
  unify (?count, ?flag) (3, false).
  reflexivity.
Qed.

(* A metavariable cannot mention a later variable. *)
Goal exists n : nat, forall m, n = m.
Proof.
  eexists.
  intro m.
  Fail reflexivity.
Abort.

Goal exists n : nat, n = n.
Proof.
  eexists.
  reflexivity.
  Unshelve.
  exact 0.
Qed.

Goal exists n : nat, n > 0.
Proof.
  unshelve eexists.
  - exact 1.
  - constructor.
Qed.

Goal exists n : nat, n = 2.
Proof.
  unshelve eexists.
  all: shelve_unifiable.
  reflexivity.
Qed.

Goal 1 = 1 /\ 2 = 2 /\ 3 = 3.
Proof.
  split; [| split].
  shelve.
  shelve.
  reflexivity.
  Unshelve.
  all: reflexivity.
Qed.

Goal 0 = 1 /\ 0 = 2 /\ True.
Proof.
  split; [| split].
  admit.
  give_up.
  exact I.
  Fail Qed.
Admitted.
