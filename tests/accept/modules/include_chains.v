(* flags: --strict *)
(* A functor that is included without its arguments is applied to the fields so far. *)
Module Type Carrier. Parameter t : Set. End Carrier.
Module Type Has_zero (Import X : Carrier). Parameter zero : t. End Has_zero.
Module Type Has_next (Import X : Carrier). Parameter next : t -> t. End Has_next.
Module Type Counting := Carrier <+ Has_zero <+ Has_next.
Module Small (Import X : Counting). Definition one := next zero. Definition two := next one. End Small.
Module N. Definition t := nat. Definition zero := 0. Definition next := S. End N.

Module Interactive.
  Module M. Definition t := bool. Definition zero := false. Definition next := negb. Include Small. End M.
  Compute (M.one, M.two).
  (* expect: = (true, false) *)
End Interactive.

Module Too_early.
  Module M.
    Definition t := bool.
    Fail Include Small.
    (* because: The module `M` lacks `zero`, which its type asks for *)
  End M.
  Fail Module Type Bad := Has_zero <+ Carrier.
  (* because: The module `Bad` lacks `t`, which its type asks for *)
End Too_early.

Module Chained.
  Module Type With_small := Counting <+ Small.
  Module Larger (Import X : With_small). Definition three := next two. End Larger.
  Module All <: With_small := N <+ Small <+ Larger.
  Compute All.three.
  (* expect: = 3 *)
  Module Other. Include N <+ Small. Include Larger. End Other.
  Check (eq_refl : Other.three = All.three).
  Module Sealed : With_small := N <+ Small.
  Compute Sealed.two.
  (* expect: = Sealed.next (Sealed.next Sealed.zero) *)
End Chained.

(* Every missing argument is the module itself. *)
Module Several.
  Module Mix (X : Carrier) (Z : Has_zero X) (S : Has_next X). Definition first := S.next Z.zero. End Mix.
  Module A := N <+ Mix.
  Module Ten. Definition zero := 10. End Ten.
  Module B := N <+ Mix N Ten.
  Compute (A.first, B.first).
  (* expect: = (1, 11) *)
End Several.

Module In_functor.
  Module Extend (X : Counting) := X <+ Small.
  Module E := Extend N.
  Compute E.two.
  (* expect: = 2 *)
End In_functor.

(* A signature may hold theorems, and be included for them. *)
Module Theories.
  Module Type Facts (Import X : Counting). Lemma same : next zero = next zero. Proof. reflexivity. Qed. End Facts.
  Module M := N <+ Facts.
  Check M.same.
  (* expect: : M.next M.zero = M.next M.zero *)
  Print Assumptions M.same.
  (* expect: Closed under the global context *)
End Theories.

Module Repeated.
  Fail Module Type Bad := Counting <+ Has_zero.
  (* because: `zero` already exists *)
End Repeated.
