(* flags: --strict *)
(* Coq refuses each sentence under Fail, though none is known to give False. *)
Universe u.
Polymorphic Definition T := Type@{u}.
Fail Definition x : T := T.
(* because: Universe inconsistency *)
Fail Definition f (P : SProp) : Set := P.
(* because: given: SProp wanted: Set *)
Definition SP := SProp.
Inductive one : SP := it.
Fail Definition g (x : one) : nat := match x with it => 0 end.
(* because: `x` is a proof of `one`, so it can be taken apart only to build another proof, not data or a type *)
Polymorphic Definition P (A : Type) := SProp.
Fail Definition y : P nat := True.
(* because: given: Prop wanted: P nat *)
Fail Polymorphic Definition d@{i j |} (A : Type@{i}) : Type@{j} := A.
(* because: This needs the universe constraint `i <= j` *)
Section S. Variable A : Type. Inductive B := b : A -> B. End S.
Fail Definition z : Set := B nat.
(* because: given: Type wanted: Set *)
Record R := { a : nat }.
Fail Fixpoint h (r : R) : nat := a r.
(* because: `h` cannot recurse on `R`, which is a Record or a Variant *)
Section V. Variable H : False. Lemma l : False. Proof using. exact H. Fail Qed. Abort. End V.
(* because: The proof uses the section variable `H`, which `Proof using` does not list *)
