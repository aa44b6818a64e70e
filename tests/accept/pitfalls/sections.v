(* flags: --strict *)
(* What a section assumes stays with everything that used it. *)

(* A proof may use only the variables that it declares, also in its local lemmas and through definitions. *)
Section Declared.
  Variable absurd : 0 = 1.
  Let reversed := eq_sym absurd.
  Lemma direct : 0 = 1.
  Proof using.
    exact absurd.
    Fail Qed.
    (* because: The proof uses the section variable `absurd`, which `Proof using` does not list *)
  Abort.
  Lemma in_lemma : 1 = 0.
  Proof using.
    abstract (symmetry; exact absurd).
    Fail Qed.
    (* because: The proof uses the section variable `absurd`, which `Proof using` does not list *)
  Abort.
  Lemma in_definition : 1 = 0.
  Proof using.
    exact reversed.
    Fail Qed.
    (* because: The proof uses the section variable `absurd`, which `Proof using` does not list *)
  Abort.
  Lemma declared : 1 = 0. Proof using absurd. abstract (symmetry; exact absurd). Qed.
  Lemma undeclared : 1 = 0. Proof. abstract exact reversed. Qed.
End Declared.
Fail Check (declared : 1 = 0).
(* because: given: 0 = 1 -> 1 = 0 wanted: 1 = 0 *)
Fail Check (undeclared : 1 = 0).
(* because: wanted: 1 = 0 *)
Check (undeclared : 0 = 1 -> 1 = 0).

(* Constraints on global levels outlive the section, though it has polymorphic variables. *)
Universes low high.
Section Constrained.
  Polymorphic Variable A : Type.
  Polymorphic Lemma ordered (a : A) : True. Proof. exact ((fun _ : Type@{high} => I) Type@{low}). Qed.
End Constrained.
Fail Definition reversed := (ordered nat 0, Type@{high} : Type@{low}).
(* because: Universe inconsistency *)

(* An axiom that is declared in a section is still reported after it. *)
Section Assumed.
  Variable n : nat.
  Axiom vanishes : n = 0.
  Let step := vanishes.
  Lemma uses : n = 0. Proof. exact step. Qed.
End Assumed.
Print Assumptions uses.
(* expect: vanishes : forall n : nat, n = 0 *)
