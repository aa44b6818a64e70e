(* A level that has to lie above Set does not follow its argument. *)
Inductive T (A : Type) : Type := leaf : A -> T A | big : T Set -> T A.
Fail Definition small : Set := T nat.
(* because: given: Type wanted: Set *)
Inductive U@{u} (A : Type@{u}) : Type@{u} := c : Set -> U A.
Fail Definition small : Set := U nat.
(* because: given: Type wanted: Set *)
