(* Infer, its options, and Print Rules. *)

Inductive sum : nat -> nat -> nat -> Prop :=
| sum_zero n : sum 0 n n
| sum_next a b c : sum a b c -> sum (S a) b (S c).

Print Rules sum.
Print Rules LaTeX sum.

Infer (sum 2 1 ?c).
Infer Tree (sum 1 ?b 3).
Infer All (sum ?a ?b 2).
Infer Unique (sum ?a 1 3).
Infer Unique Tree (sum 1 1 _).
Fail Infer Unique (sum ?a ?b 1).
Fail Infer (sum 2 _ 1).

Infer (sum 2 ?b ?c) as add_two.
Check add_two.

Goal forall a, sum a 1 5 -> True.
Proof.
  intros a H.
  Infer (sum (S a) 1 ?c).
  exact I.
Qed.

Set Infer Depth 2.
Fail Infer (sum 5 0 ?c).
Set Infer Depth 500.
Set Infer Fuel 3.
Fail Infer (sum 5 0 ?c).
Set Infer Fuel 1000.

Inductive numeric : nat -> Prop := numeric_zero : numeric 0.
Infer (numeric ?n).
#[local] Hint Mode numeric ! : infer.
Infer (numeric ?n).
