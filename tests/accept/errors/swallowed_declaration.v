(* exit: 1 *)
(* expect-error: lacks its final period *)
(* expect-not: Nothing named *)
Definition one := 1
Definition two := 2.
Check one + two.
