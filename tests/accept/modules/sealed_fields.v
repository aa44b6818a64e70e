(* flags: --strict *)
(* A sealed module has the fields of its signature, and nothing more is known of them. *)
Module Type Counter.
  Parameter t : Set.
  Parameter zero : t.
  Parameter next : t -> t.
  Parameter read : t -> nat.
  Axiom read_zero : read zero = 0.
  Definition one := next zero.
End Counter.
Module Plain.
  Definition t := nat.
  Definition zero := 0.
  Definition next := S.
  Definition read (n : t) := n.
  Lemma read_zero : read zero = 0. Proof. reflexivity. Qed.
  Definition one := 1.
  Definition extra := 2.
  Module Inner. Definition deep := 3. End Inner.
End Plain.

Module Abstract.
  Module C : Counter := Plain.
  Fail Check (C.zero : nat).
  (* because: given: C.t wanted: nat *)
  Fail Check (eq_refl : C.read C.zero = 0).
  (* because: given: ?x = ?x wanted: C.read C.zero = 0 *)
  Fail Check (eq_refl 0 <: C.read C.zero = 0).
  (* because: given: 0 = 0 wanted: C.read C.zero = 0 *)
  Fail Check (C.zero : Plain.t).
  (* because: given: C.t wanted: Plain.t *)
  Check C.read_zero.
  (* expect: : C.read C.zero = 0 *)
  Eval vm_compute in C.read C.zero.
  (* expect: = C.read C.zero : nat *)
End Abstract.

(* A definition of the signature has the signature's body. *)
Module Defined.
  Module C : Counter := Plain.
  Compute C.one.
  (* expect: = C.next C.zero : C.t *)
End Defined.

Module Hidden.
  Module C : Counter := Plain.
  Fail Check C.extra.
  (* because: Nothing named `C.extra` *)
  Fail Check C.Inner.deep.
  (* because: Nothing named `C.Inner.deep` *)
  Fail Import C.Inner.
  (* because: There is no module named `C.Inner` *)
  Import C.
  Fail Check extra.
  (* because: Nothing named `extra` *)
End Hidden.

(* Each seal makes new types; an alias of a sealed module does not. *)
Module Twice.
  Module A : Counter := Plain.
  Module B : Counter := Plain.
  Fail Check (A.zero : B.t).
  (* because: given: A.t wanted: B.t *)
  Module Again : Counter := A.
  Fail Check (A.zero : Again.t).
  (* because: given: A.t wanted: Again.t *)
  Module Alias := A.
  Check (eq_refl : Alias.zero = A.zero).
End Twice.

(* A body is transparent until its end. An inductive type behind a parameter loses its constructors. *)
Module Interactive.
  Module Type Token. Parameter t : Set. Parameter first : t. End Token.
  Module T : Token.
    Inductive side := Front | Back.
    Definition t := side.
    Definition first : t := Front.
    Check (eq_refl : first = Front).
  End T.
  Fail Check T.Back.
  (* because: Nothing named `T.Back` *)
  Fail Check T.side_rect.
  (* because: Nothing named `T.side_rect` *)
  Goal forall x : T.t, True.
    intro x.
    Fail destruct x.
    (* because: `x` has type `T.t`, which is not an inductive type, so it has no cases *)
  Abort.
End Interactive.
