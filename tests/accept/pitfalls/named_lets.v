(* flags: --strict *)
(* Local definitions that a pattern names, and those among the parameters of an inductive type. *)

(* In a motive, a local definition among the indices stands for its value at the real indices. *)
Inductive between : forall a : nat, let next := S a in nat -> Set := Between : between 4 7.
Fail Definition misread a b (t : between a b) : a = 5 :=
  match t in @between a next b return next = 5 with Between => eq_refl end.
(* because: given: S a = 5 wanted: a = 5 *)
Definition read a b (t : between a b) : S a = 5 :=
  match t in @between a next b return next = 5 with Between => eq_refl end.

(* In a branch, a local definition among the fields stands for its value at the other fields. *)
Inductive padded := Padded (a : nat) (twice := a + a) (b : nat).
Definition middle (p : padded) := match p with Padded a twice b => twice end.
Fail Definition wrong_field : middle (Padded 1 5) = 10 := eq_refl.
(* because: given: ?x = ?x wanted: middle (Padded 1 5) = 10 *)
Definition right_field : middle (Padded 1 5) = 2 := eq_refl.

(* A local definition among the parameters takes no argument. *)
Inductive offset (a : nat) (b := S a) (c : nat) : nat -> Prop := Offset : offset a c b.
Fail Definition wrong_parameter : offset 1 8 9 := Offset 1 8.
(* because: given: offset 1 8 2 wanted: offset 1 8 9 *)
Definition right_parameter : offset 1 8 2 := Offset 1 8.

(* It does not hide that a field ranges over the level of a parameter. *)
Universe u.
Inductive chest (K := Type@{u}) (A : Type@{u}) := Chest (content : K).
Fail Check (chest unit : Type@{u}).
(* because: Universe inconsistency *)
