(* flags: --strict *)
(* The typing of a match: local definitions in signatures, and what may be eliminated. *)

(* A local definition among the indices stands for its value, with the real indices put in. *)
Inductive tagged : forall a b : nat, let c := a in Set := Tagged : tagged 0 1.
Definition first_index (t : tagged 2 3) : 2 = 2 := match t in tagged a b return a = a with Tagged => eq_refl end.
Fail Definition confused (t : tagged 0 1) : 1 = 0 := match t in tagged a b return a = 0 with Tagged => eq_refl end.
(* because: given: 0 = 0 wanted: 1 = 0 *)
Inductive between : forall a : nat, let next := S a in nat -> Set := Between : between 4 7.
Fail Definition skipped (t : between 4 7) : 5 = 7 := match t in between a b return b = 7 with Between => eq_refl end.
(* because: given: 7 = 7 wanted: 5 = 7 *)
Definition kept a b (t : between a b) : b = 7 := match t in between a b return b = 7 with Between => eq_refl end.

(* A local definition among the fields takes no argument, and does not displace the fields after it. *)
Inductive padded := Padded (a : nat) (twice := a + a) (b : nat).
Definition final (p : padded) := match p with Padded a b => b end.
Fail Definition wrong_field : final (Padded 1 5) = 2 := eq_refl.
(* because: wanted: final (Padded 1 5) = 2 *)
Definition right_field : final (Padded 1 5) = 5 := eq_refl.

(* The sort of each field is found in the context of the fields before it, local definitions included. *)
Inductive secret (P : Prop) (A : Set) : Prop := Secret (Q := P) (a : A).
Fail Definition reveal (s : secret True bool) : bool := match s with Secret _ _ a => a end.
(* because: `s` is a proof of `secret` *)
Inductive riddle (A : Set) (P : Prop) : Prop := Riddle (p : P) (B := A) (Q := P) (b : B).
Fail Definition solve (r : riddle bool True) : bool := match r with Riddle _ _ p b => b end.
(* because: `r` is a proof of `riddle` *)
Inductive plain (A : Set) (P : Prop) : Prop := Plain (B := A) (Q := P) (q : Q).
Definition harmless (p : plain bool True) : nat := match p with Plain _ _ _ => 0 end.

(* The sort of a motive is that of its value, whatever definitions it passes through. *)
Fail Definition side (o : True \/ True) : bool :=
  let P := True in let A := bool in match o return A with or_introl _ => true | or_intror _ => false end.
(* because: `o` is a proof of `or` *)

(* A proof with one constructor gives no data if it holds a type, or even a proposition. *)
Inductive some_set : Prop := SomeSet : Set -> some_set.
Fail Definition small (s : some_set) : nat := match s with SomeSet _ => 0 end.
(* because: `s` is a proof of `some_set` *)
Fail Definition large (s : some_set) : Set := match s with SomeSet A => A end.
(* because: `s` is a proof of `some_set` *)
Inductive some_claim : Prop := SomeClaim : Prop -> some_claim.
Fail Definition claim (s : some_claim) : Prop := match s with SomeClaim P => P end.
(* because: `s` is a proof of `some_claim` *)
Definition logical (s : some_set) : True := match s with SomeSet _ => I end.
