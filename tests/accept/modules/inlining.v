(* flags: --strict *)
(* An application replaces a parameter that is marked Inline by its value, unless ! forbids it. *)
Module Type Operation. Parameter Inline t : Set. Parameter Inline op : t -> t. Parameter start : t. End Operation.
Module Use (X : Operation).
  Definition step (x : X.t) := X.op x.
  Lemma known : X.op X.start = X.op X.start. Proof. reflexivity. Qed.
End Use.
Module B. Definition t := bool. Definition op := negb. Definition start := true. End B.

Module Inlined.
  Module U := Use B.
  Check U.step.
  (* expect: U.step : bool -> bool *)
  Check U.known.
  (* expect: : negb B.start = negb B.start *)
End Inlined.

Module Forbidden.
  Module U := !Use B.
  Check U.step.
  (* expect: U.step : B.t -> B.t *)
  Check U.known.
  (* expect: : B.op B.start = B.op B.start *)
End Forbidden.

Module Included.
  Module K. Include !Use B. End K.
  Check K.step.
  (* expect: K.step : B.t -> B.t *)
  Module M := B <+ Use.
  Check M.step.
  (* expect: M.step : bool -> bool *)
End Included.

(* A field without a visible value stays as it is. *)
Module Sealed.
  Module H : Operation := B.
  Module U := Use H.
  Check U.step.
  (* expect: U.step : H.t -> H.t *)
End Sealed.

(* A value is unfolded once. *)
Module Once.
  Module C. Definition t := B.t. Definition op := B.op. Definition start := false. End C.
  Module U := Use C.
  Check U.known.
  (* expect: : B.op C.start = B.op C.start *)
End Once.

Module Annotated.
  Module U := Use B [no inline].
  Check U.step.
  (* expect: U.step : B.t -> B.t *)
End Annotated.

(* The value also takes the place of the parameter in coercions and in Ltac patterns. *)
Module Elsewhere.
  Module Wrap (X : Operation).
    Record wrapped := { inside :> X.t }.
    Ltac finish := match goal with |- X.op _ = _ => reflexivity end.
  End Wrap.
  Module Import W := Wrap B.
  Definition unwrapped : bool := {| inside := true |}.
  Goal negb true = false. finish. Qed.
End Elsewhere.
