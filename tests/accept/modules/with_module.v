(* flags: --strict *)
(* A with Module clause makes a module of a signature an alias. *)
Module Type Carrier. Parameter t : Set. End Carrier.
Module Type Box. Declare Module Item : Carrier. Parameter item : Item.t. End Box.
Module N. Definition t := nat. Definition extra := 9. End N.
Module B. Definition t := bool. End B.
Module Of_nat. Module Item := N. Definition item := 1. End Of_nat.

Module Revealed.
  Module M : Box with Module Item := N := Of_nat.
  Check (M.item : nat).
  Fail Module Bad : Box with Module Item := B := Of_nat.
  (* because: `Item.t` does not have the value *)
End Revealed.

(* The module brings all its fields, also those that the signature did not ask for. *)
Module Enriched.
  Module M : Box with Module Item := N := Of_nat.
  Compute M.Item.extra.
  (* expect: = 9 *)
  Module Bare. Module Item. Definition t := nat. End Item. Definition item := 1. End Bare.
  Fail Module Bad : Box with Module Item := N := Bare.
  (* because: The module `Bad` lacks `Item.extra`, which its type asks for *)
End Enriched.

Module Refused.
  Module Empty. End Empty.
  Fail Module Type Bad := Box with Module Item := Empty.
  (* because: lacks `t` *)
  Fail Module Type Bad := Box with Module Absent := N.
  (* because: no module named `Absent` *)
  Fail Module Type Bad := Box with Module item := N.
  (* because: no module named `item` *)
End Refused.

Module Result.
  Module Type Pointed. Parameter t : Set. Parameter point : t. End Pointed.
  Module Make (X : Pointed) : Box with Module Item := X. Module Item := X. Definition item := X.point. End Make.
  Module P. Definition t := bool. Definition point := true. End P.
  Module M := Make P.
  Compute negb M.item.
  (* expect: = if M.item then false else true *)
End Result.

Module Sharing.
  Module Compare (X : Box) (Y : Box with Module Item := X.Item). Definition same := X.item = Y.item. End Compare.
  Module Good := Compare Of_nat Of_nat.
  Module Of_bool. Module Item := B. Definition item := true. End Of_bool.
  Fail Module Bad := Compare Of_nat Of_bool.
  (* because: `Item.t` does not have the value *)
End Sharing.

Module Nested.
  Module Type Shelf. Declare Module Top : Box. End Shelf.
  Module M : Shelf with Module Top.Item := N. Module Top := Of_nat. End M.
  Check (M.Top.item : nat).
  Fail Check (eq_refl : M.Top.item = 1).
  (* because: given: ?x = ?x wanted: M.Top.item = 1 *)
End Nested.

(* An inductive type of the module is that very type, and a copy of its declaration will not do. *)
Module Inductives.
  Module Type Coin. Inductive coin := Heads | Tails. End Coin.
  Module Type Purse. Declare Module C : Coin. Parameter top : C.coin. End Purse.
  Module Real. Inductive coin := Heads | Tails. End Real.
  Module M : Purse with Module C := Real. Module C := Real. Definition top := C.Heads. End M.
  Check (M.top = Real.Tails).
  Module Top (X : Purse with Module C := Real). Definition top : Real.coin := X.top. End Top.
  Module Good := Top M.
  Module Forged. Module C. Inductive coin := Heads | Tails. End C. Definition top := C.Heads. End Forged.
  Fail Module Bad := Top Forged.
  (* because: `C.coin` does not have the value that the module type asks for *)
End Inductives.
