(* flags: --strict *)
(* When a constant meets a field of a signature. *)

(* The order of fields is free, and types are compared by conversion. *)
Module Order.
  Module Type S. Parameter t : Set. Parameter x : t. Axiom same : x = x. End S.
  Module M : S. Definition x := 2. Definition same : 1 + 1 = 2 := eq_refl. Definition t := nat. End M.
  Module Wrong. Definition t := nat. Definition x := true. Definition same := eq_refl x. End Wrong.
  Fail Module Bad : S := Wrong.
  (* because: `x` does not have the type *)
End Order.

(* A definition asks for a visible body that is convertible with its own. *)
Module Bodies.
  Module Type S. Parameter n : nat. Definition m := S n. End S.
  Module Good : S. Definition n := 1. Definition m := 2. End Good.
  Module Other. Definition n := 1. Definition m := 3. End Other.
  Fail Module Bad : S := Other.
  (* because: `m` does not have the value *)
  Module Closed. Definition n := 1. Definition m : nat. exact 2. Qed. End Closed.
  Fail Module Bad : S := Closed.
  (* because: `m` does not have the value *)
  Module Marked. Definition n := 1. Definition m := 2. Global Opaque m. End Marked.
  Module Fine : S := Marked.
End Bodies.

(* An opaque theorem of a signature asks only for its statement. *)
Module Theorems.
  Module Type S. Lemma choice : True \/ True. Proof. left. exact I. Qed. End S.
  Module Proved : S. Definition choice : True \/ True := or_intror I. End Proved.
  Module Assumed : S. Axiom choice : True \/ True. End Assumed.
  Module Empty. End Empty.
  Fail Module Bad : S := Empty.
  (* because: lacks `choice` *)
End Theorems.

(* The type may be smaller than the one that is asked for, in its range only. *)
Module Cumulative.
  Module Type Large. Parameter t : Type. Parameter f : nat -> Type. End Large.
  Module Good : Large. Definition t := True. Definition f (n : nat) : Set := bool. End Good.
  Module Type Small. Parameter t : Prop. End Small.
  Module Data. Definition t := nat. End Data.
  Fail Module Bad : Small := Data.
  (* because: `t` does not have the type *)
  Module Type On_sets. Parameter f : Set -> nat. End On_sets.
  Module On_types. Definition f (A : Type) := 0. End On_types.
  Fail Module Bad : On_sets := On_types.
  (* because: `f` does not have the type *)
End Cumulative.

(* An abbreviation is no field, and neither is a name that was only imported. *)
Module No_field.
  Module Type S. Parameter n : nat. End S.
  Module Short. Notation n := 0. End Short.
  Fail Module Bad : S := Short.
  (* because: lacks `n` *)
  Module Zero. Definition n := 0. End Zero.
  Module Front. Export Zero. End Front.
  Fail Module Bad : S := Front.
  (* because: lacks `n` *)
End No_field.

Module Inner_modules.
  Module Type Amount. Parameter n : nat. End Amount.
  Module Type S. Declare Module In : Amount. Axiom zero : In.n = 0. End S.
  Module Good : S. Module In. Definition n := 0. Definition more := 1. End In. Definition zero := eq_refl 0. End Good.
  Fail Check Good.In.more.
  (* because: Nothing named `Good.In.more` *)
  Module Shut. Module In : Amount. Definition n := 0. End In. Definition zero := eq_refl 0. End Shut.
  Fail Module Bad : S := Shut.
  (* because: given: 0 = 0 wanted: Shut.In.n = 0 *)
  Module Flat. Definition In := 0. Definition zero := eq_refl 0. End Flat.
  Fail Module Bad : S := Flat.
  (* because: The module `Bad` lacks `In`, which its type asks for *)
End Inner_modules.
