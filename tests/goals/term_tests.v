(* The tactics that test a term or a number, and leave the goal alone. *)

Definition two := 2.

Goal forall n : nat, exists m, m + n = two + n.
Proof.
  intro n.
  is_var n.
  Fail is_var two.
  Fail is_var (S n).
  is_const two.
  Fail is_const n.
  is_ind nat.
  Fail is_ind O.
  is_constructor S.
  Fail is_constructor 1.
  is_fix (fix loop (k : nat) : nat := 0).
  Fail is_fix Nat.add.
  eexists ?[m].
  is_evar ?m.
  Fail is_evar (S ?m).
  has_evar (S ?m).
  Fail has_evar n.
  is_ground (S n).
  Fail is_ground (S ?m).
  reflexivity.
Qed.

Goal True.
Proof.
  constr_eq two two.
  Fail constr_eq two 2.
  constr_eq_strict (S 1) 2.
  unify two 2.
  Fail unify two 3.
  guard 1 < 2.
  guard 2 <= 2.
  guard 2 = 2.
  Fail guard 1 > 2.
  let limit := 3 in guard limit >= 3.
  exact I.
Qed.

Goal True /\ True.
Proof.
  assert_succeeds split.
  Fail assert_succeeds left.
  assert_fails left.
  Fail assert_fails split.
  split; exact I.
Qed.
