(* flags: --strict *)
(* Print Assumptions looks behind seals and through applications. *)
Module Type Fact. Parameter n : nat. Axiom positive : 0 < n. End Fact.
Module Honest. Definition n := 1. Lemma positive : 0 < n. Proof. constructor. Qed. End Honest.
Module Use (X : Fact). Lemma nonzero : X.n <> 0. Proof. intro e. destruct X.positive; discriminate. Qed. End Use.

Module Sealed.
  Module M : Fact. Include Honest. End M.
  Print Assumptions M.positive.
  (* expect: Closed under the global context *)
End Sealed.

Module Behind.
  Axiom guess : 0 < 5.
  Module M : Fact. Definition n := 5. Definition positive := guess. End M.
  Print Assumptions M.positive.
  (* expect: guess : 0 < 5 *)
  Print Assumptions M.n.
  (* expect: Closed under the global context *)
  Module U := Use M.
  Print Assumptions U.nonzero.
  (* expect: guess : 0 < 5 *)
End Behind.

(* An axiom that the seal hides is reported all the same. *)
Module Hidden.
  Module M : Fact. Definition n := 6. Axiom secret : 0 < 6. Definition positive := secret. End M.
  Print Assumptions M.positive.
  (* expect: secret : 0 < 6 *)
End Hidden.

Module Applied.
  Module U := Use Honest.
  Print Assumptions U.nonzero.
  (* expect: Closed under the global context *)
End Applied.

Module Declared.
  Declare Module D : Fact.
  Print Assumptions D.n.
  (* expect: D.n : nat *)
End Declared.

(* A sealed functor passes on what its argument assumes, and what its body does. *)
Module Sealed_functor.
  Module Next (X : Fact) : Fact. Definition n := S X.n. Definition positive : 0 < n := le_S _ _ X.positive. End Next.
  Module Two := Next Honest.
  Module Three := Next Two.
  Print Assumptions Three.positive.
  (* expect: Closed under the global context *)
  Module Unproved. Definition n := 7. Lemma positive : 0 < 7. Admitted. End Unproved.
  Module Eight := Next Unproved.
  Print Assumptions Eight.positive.
  (* expect: Unproved.positive : 0 < 7 *)
End Sealed_functor.

Module Axiom_in_functor.
  Module Claim (X : Fact). Axiom large : 9 < X.n. End Claim.
  Module C := Claim Honest.
  Print Assumptions C.large.
  (* expect: C.large : 9 < Honest.n *)
End Axiom_in_functor.

(* Including a signature in a module assumes its parameters. *)
Module Included.
  Module M. Include Fact. End M.
  Print Assumptions M.n.
  (* expect: M.n : nat *)
End Included.

Module Nested.
  Module Type Outer. Declare Module Inner : Fact. End Outer.
  Axiom hunch : 0 < 8.
  Module M : Outer. Module Inner : Fact. Definition n := 8. Definition positive := hunch. End Inner. End M.
  Module Copy. Include M. End Copy.
  Print Assumptions Copy.Inner.positive.
  (* expect: hunch : 0 < 8 *)
End Nested.
