(* A lemma that several number types share is offered from the library of the module that the user wrote. *)
(* exit: 1 *)
(* expect-error: The library has `Z.add_comm`. Add `Require Import ZArith.` *)
(* expect-error: The library has `N.max_comm`. Add `Require Import NArith.` *)
(* expect-error: The library has `Pos.min_comm`. Add `Require Import PArith.` *)
(* expect-error: The library has `Nat.mul_assoc`. Add `Require Import Arith.` *)
Check Z.add_comm.
Check N.max_comm.
Check Pos.min_comm.
Check mul_assoc.
