(* Loading and importing libraries. *)

Fail Check List.rev.
Require List.
Check List.rev.
Fail Check rev.
Import List.
Check rev.
Import ListNotations.
Compute rev [1; 2].

From Coq Require Import Bool.
Check andb_comm.
Require Export Coq.Arith.PeanoNat.
Check Nat.add_comm.

Require Import NArith ZArith.
Compute (5 - 7)%Z.
Compute (5 - 7)%N.
Compute (5 * 7)%positive.

Require Import String Ascii.
Compute ("ab" ++ "c")%string.
Compute nat_of_ascii "a".

Require Import Utf8.
Check ∀ n : nat, ∃ m, n ≤ m → ¬ m ≠ n.

Fail Import NoSuchModule.
