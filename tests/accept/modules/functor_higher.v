(* flags: --strict *)
(* Functors are applied in steps, passed to functors and kept in modules. *)
Module Type Amount. Parameter n : nat. End Amount.
Module Type Step (X : Amount). Parameter n : nat. End Step.
Module Two. Definition n := 2. End Two.
Module Five. Definition n := 5. End Five.
Module Double (X : Amount). Definition n := 2 * X.n. End Double.
Module Minus (X Y : Amount). Definition n := X.n - Y.n. End Minus.

Module Partial.
  Module From_five := Minus Five.
  Module Three := From_five Two.
  Module Zero := From_five Five.
  Compute (Three.n, Zero.n).
  (* expect: = (3, 0) *)
  Fail Check From_five.n.
  (* because: Nothing named `From_five.n` was found here *)
  Fail Import From_five.
  (* because: `From_five` is a functor or a module type, so it cannot be imported *)
  Fail Module Over := Three Two.
  (* because: `Three` takes no further module *)
End Partial.

Module Reordered.
  Module Flipped (X Y : Amount) := Minus Y X.
  Module Alias := Flipped.
  Module R := Alias Two Five.
  Compute R.n.
  (* expect: = 3 *)
End Reordered.

(* What a parameter returns is known by its signature alone, also once the parameter is given. *)
Module Higher.
  Module Twice (F : Step) (X : Amount). Module Once := F X. Module Again := F Once. Definition n := Again.n. End Twice.
  Module Twenty := Twice Double Five.
  Compute (Twenty.Once.n, Twenty.n).
  (* expect: = (Twenty.Once.n, Twenty.Again.n) *)
  Module Quadruple := Twice Double.
  Module Many := Twice Quadruple Two.
  Compute Many.n.
  (* expect: = Many.Again.n *)
  Fail Module Bad := Twice Two Two.
  (* because: `Two` takes 0 modules, but its module type says that it takes 1 module *)
  Fail Module Bad := Twice Minus Two.
  (* because: `Minus` takes 2 modules, but its module type says that it takes 1 module *)
  Fail Module Bad := Double Double.
  (* because: `Double` takes 1 module, but its module type says that it takes 0 modules *)
End Higher.

(* An argument may stand in parentheses. *)
Module Paths.
  Module Three := Minus (Five) (Two).
End Paths.

Module Inside.
  Module Adder (X : Amount). Module Add (Y : Amount). Definition n := X.n + Y.n. End Add. End Adder.
  Module Plus_two := Adder Two.
  Module Seven := Plus_two.Add Five.
  Compute Seven.n.
  (* expect: = 7 *)
End Inside.

(* A signature that gives the value of the result lets it compute. *)
Module Precise.
  Module Type Doubler (X : Amount). Definition n := X.n + X.n. End Doubler.
  Module Run (F : Doubler) := F Five.
  Module Add (X : Amount). Definition n := X.n + X.n. End Add.
  Module Ten := Run Add.
  Compute Ten.n.
  (* expect: = 10 *)
End Precise.

Module In_signature.
  Module Type Kit. Declare Module Start : Amount. Declare Module Next (X : Amount) : Amount. End Kit.
  Module Run (K : Kit) := K.Next K.Start.
  Module Doubling. Module Start := Five. Module Next := Double. End Doubling.
  Module Ten := Run Doubling.
  Compute Ten.n.
  (* expect: = Ten.n *)
  Module Sealed : Kit := Doubling.
  Module Unknown := Sealed.Next Two.
  Compute Unknown.n.
  (* expect: = Unknown.n *)
End In_signature.

(* A functor may ask less of its argument than its signature does, and not more. *)
Module Contravariant.
  Module Type Bounded. Parameter n : nat. Parameter bound : nat. End Bounded.
  Module Type Bounded_step (X : Bounded). Parameter n : nat. End Bounded_step.
  Module Lenient : Bounded_step := Double.
  Module Room (X : Bounded). Definition n := X.bound - X.n. End Room.
  Fail Module Demanding : Step := Room.
  (* because: The module `X` lacks `bound`, which its type asks for *)
End Contravariant.
