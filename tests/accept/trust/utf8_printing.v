(* Terms print with the notations of Utf8. *)
(* flags: --timeout 3 *)
Require Import Utf8.
Check 1.
(* expect: 1 : nat *)
Check fun n : nat => n.
(* expect: λ n : nat, n : nat → nat *)
