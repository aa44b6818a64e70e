(* Extraction to OCaml, and the commands that replace a constant or a type. *)
Require Extraction.
Extraction Language OCaml.

Inductive tree (A : Type) := Leaf | Node (l : tree A) (x : A) (r : tree A).
Fixpoint mirror {A} (t : tree A) := match t with Leaf _ => Leaf A | Node _ l x r => Node A (mirror r) x (mirror l) end.
Extraction tree.
Extraction mirror.

(* Proofs are erased. *)
Definition successor (n : nat) (p : n > 0) : {k | k > n} := exist _ (S n) (le_n (S n)).
Extraction successor.

Record point := { px : nat; py : nat }.
Definition flip (p : point) := {| px := py p; py := px p |}.
Definition toggle (b : bool) := if b then false else true.
Recursive Extraction flip toggle.

Extract Inductive bool => "bool" ["true" "false"].
Extraction toggle.
Extract Inductive nat => "int" ["0" "succ"] "(fun z s n -> if n = 0 then z () else s (n - 1))".
Definition is_zero n := match n with 0 => true | S _ => false end.
Extraction is_zero.

Parameters (table : Type -> Type) (limit : nat) (scale : nat -> nat).
Extract Constant table "'a" => "'a array".
Extract Constant limit => "100".
Extract Inlined Constant scale => "abs".
Definition scaled (t : table nat) := scale limit.
Recursive Extraction scaled.

Extraction Blacklist List String.
Fail Extraction missing.
Fail Extract Inductive bool => "bool" ["true"].
