(* Set, Unset and Test, and the tables that steer printing. *)

Definition sample := (cons 1 nil, 2 + 3).
Set Printing All.
Print sample.
Test Printing All.
Unset Printing All.
Test Printing All.
Set Printing Implicit.
Check cons 1 nil.
Unset Printing Implicit.
Unset Printing Notations.
Check 1 + 2 = 3 /\ True.
Set Printing Notations.
Set Printing Parentheses.
Check 1 + 2 * 3 + 4.
Unset Printing Parentheses.

Record point := { px : nat; py : nat }.
Check Build_point 1 2.
Unset Printing Records.
Check Build_point 1 2.
Set Printing Records.

Set Printing Width 30.
Check fun first second third : nat => first + second + third + first + second.
Unset Printing Width.

Inductive switch := on | off.
Inductive duo := pair_of (a b : nat).
Definition read s := match s with on => 1 | off => 0 end.
Definition sum d := match d with pair_of a b => a + b end.
Add Printing If switch.
Add Printing Let duo.
Print read.
Print sum.
Remove Printing If switch.
Remove Printing Let duo.
Print read.
Print sum.

Set Implicit Arguments.
Definition single A (x : A) := cons x nil.
Check single 1.
Check single.
Set Maximal Implicit Insertion.
Definition boxed A (x : A) := Some x.
Print Implicit boxed.
Unset Maximal Implicit Insertion.
Set Contextual Implicit.
Definition nothing A : option A := None.
Print Implicit nothing.
Unset Contextual Implicit.
Unset Strict Implicit.
Definition evidence (P : nat -> Prop) n (p : P n) := p.
Print Implicit evidence.
Unset Implicit Arguments.

Unset Elimination Schemes.
Inductive bare := only.
Fail Check bare_ind.
Set Elimination Schemes.
Set Nonrecursive Elimination Schemes.
Variant covered := sole.
Check covered_ind.

Section Within.
  Local Set Printing All.
  Check 1 + 1.
End Within.
Check 1 + 1.
Set Warnings "-all".
Set Bullet Behavior "Strict Subproofs".
