(* flags: --strict *)
(* An inductive type of a signature is met by the same declaration only. *)
Unset Elimination Schemes.

Module Constructors.
  Module Type S. Inductive t := A | B (n : nat). End S.
  Module Good : S. Definition number := nat. Inductive t := A | B (other : number). End Good.
  Module Swapped. Inductive t := B (n : nat) | A. End Swapped.
  Fail Module Bad : S := Swapped.
  (* because: `t` does not have the constructors that the module type asks for *)
  Module Renamed. Inductive t := A | C (n : nat). End Renamed.
  Fail Module Bad : S := Renamed.
  (* because: `t` does not have the constructors that the module type asks for *)
  Module More. Inductive t := A | B (n : nat) | C. End More.
  Fail Module Bad : S := More.
  (* because: `t` does not have the constructors that the module type asks for *)
  Module Retyped. Inductive t := A | B (n : bool). End Retyped.
  Fail Module Bad : S := Retyped.
  (* because: `B` does not have the type *)
End Constructors.

(* A parameter is not an index. *)
Module Parameters.
  Module Type S. Inductive t (n : nat) : Set := A : t n. End S.
  Module Indexed. Inductive t : nat -> Set := A n : t n. End Indexed.
  Fail Module Bad : S := Indexed.
  (* because: `t` does not have the parameters that the module type asks for *)
End Parameters.

(* Definitions do not make an inductive type, though they stand for one. *)
Module Definitions.
  Module Type S. Inductive t : Set := A. End S.
  Module Named. Definition t := unit. Definition A := tt. End Named.
  Fail Module Bad : S := Named.
  (* because: The module type asks for an inductive type `t`, and this is none *)
  Module Real. Inductive t : Set := A. End Real.
  Module Copy. Include Real. End Copy.
  Module Good : S := Copy.
End Definitions.

Module Blocks.
  Module Type S. Inductive a : Set := A (x : b) with b : Set := B. End S.
  Module Good : S. Inductive a : Set := A (x : b) with b : Set := B. End Good.
  Module Apart. Inductive b : Set := B. Inductive a : Set := A (x : b). End Apart.
  Fail Module Bad : S := Apart.
  (* because: `a` does not have the mutual declaration that the module type asks for *)
  Module Swapped. Inductive b : Set := B with a : Set := A (x : b). End Swapped.
  Fail Module Bad : S := Swapped.
  (* because: `a` does not have the mutual declaration that the module type asks for *)
End Blocks.

Module Records.
  Module Type S. Record t := Make { left : nat; right : nat }. End S.
  Module Good : S. Record t := Make { left : nat; right : nat }. End Good.
  Compute Good.right (Good.Make 1 2).
  (* expect: = 2 *)
  Module Swapped. Record t := Make { right : nat; left : nat }. End Swapped.
  Fail Module Bad : S := Swapped.
  (* because: `left` does not have the value *)
End Records.

(* A functor computes on the inductive type of its argument. *)
Module Recursion.
  Module Type S. Parameter item : Set. Inductive t := Nil | Cons (x : item) (r : t). End S.
  Module Length (X : S). Fixpoint length l := match l with X.Nil => 0 | X.Cons _ r => S (length r) end. End Length.
  Module Bits. Definition item := bool. Inductive t := Nil | Cons (x : bool) (r : t). End Bits.
  Module L := Length Bits.
  Compute L.length (Bits.Cons true Bits.Nil).
  (* expect: = 1 *)
End Recursion.
