(* Inductive types, their generated principles, and Scheme. *)

Inductive light := red | amber | green.
Print light.
Check light_rect.
Check light_ind.
Check light_rec.

Inductive tree (A : Type) : Type := leaf | node (left : tree A) (label : A) (right : tree A).
Print tree.
Check tree_ind.

Inductive below (n : nat) : nat -> Prop := next : below n (S n) | further m : below n m -> below n (S m).
Print below.
Check below_ind.
Fail Check below_rec.

Variant answer (A : Set) := yes (reason : A) | no.
Print answer.
Fail Check answer_ind.

Inductive never : Prop := .
Check never_rect.

Inductive expr := literal (n : nat) | block (s : stmt)
with stmt := skip | yield (e : expr) (rest : stmt).
Print stmt.
Check expr_ind.

Scheme expr_mutual := Induction for expr Sort Prop
with stmt_mutual := Induction for stmt Sort Prop.
Check stmt_mutual.
Combined Scheme syntax_mutual from expr_mutual, stmt_mutual.
Check syntax_mutual.
Scheme below_dependent := Induction for below Sort Prop.
Check below_dependent.
Scheme tree_fold := Minimality for tree Sort Type.
Check tree_fold.
Scheme light_cases := Elimination for light Sort Set.
Check light_cases.
Scheme answer_cases := Case for answer Sort Prop.
Check answer_cases.

Reserved Notation "a ~> b" (at level 70).
Inductive turns : light -> light -> Prop := go : red ~> green | slow : green ~> amber
where "a ~> b" := (turns a b).
Check slow.

Fail Inductive negative := wrap (f : negative -> nat).
Fail Inductive elsewhere := stray : nat.
Fail Inductive large : Set := hold (A : Set).
Fail Inductive twice := same | same.
Fail Definition leak (p : True \/ True) : bool := match p with or_introl _ => true | or_intror _ => false end.
Fail Definition partial (l : light) := match l with red => 0 | amber => 1 end.
