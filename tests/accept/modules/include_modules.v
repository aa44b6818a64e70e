(* flags: --strict *)
(* Include gives a module the fields of another, which stay the same things. *)
Module Base.
  Inductive light := Off | On.
  Definition flip l := match l with Off => On | On => Off end.
  Lemma flip_twice l : flip (flip l) = l. Proof. destruct l; reflexivity. Qed.
  Module Inner. Parameter level : nat. End Inner.
  Notation dark := Off.
  Ltac twice := apply flip_twice.
End Base.
Module Type Amount. Parameter n : nat. End Amount.
Module Three. Definition n := 3. End Three.

Module Shared.
  Module M. Include Base. Definition start := flip dark. End M.
  Check (eq_refl : M.start = Base.On).
  Check (eq_refl : M.flip_twice = Base.flip_twice).
  Check (eq_refl : M.Inner.level = Base.Inner.level).
  Goal M.flip (M.flip M.On) = M.On. M.twice. Qed.
  Check M.flip.
  (* expect: M.flip : M.light -> M.light *)
End Shared.

Module Clash.
  Module Before.
    Definition flip := 0.
    Fail Include Base.
    (* because: `flip` already exists, so it cannot be included *)
  End Before.
  Module After.
    Include Base.
    Fail Definition flip := 0.
    (* because: `flip` already exists *)
    Fail Definition On := 0.
    (* because: `On` already exists *)
    Fail Module Inner := Three.
    (* because: `Inner` already exists *)
    Fail Include Base.
    (* because: `light` already exists, so it cannot be included *)
  End After.
End Clash.

Module Applied.
  Module Square (X : Amount). Definition square := X.n * X.n. Inductive mark := Mark. End Square.
  Module A. Include Square Three. End A.
  Module B. Include Square Three. End B.
  Compute A.square.
  (* expect: = 9 *)
  Fail Check (A.Mark : B.mark).
  (* because: given: A.mark wanted: B.mark *)
End Applied.

Module Sealed.
  Module Hidden : Amount := Three.
  Module M. Include Hidden. End M.
  Check (eq_refl : M.n = Hidden.n).
  Fail Check (eq_refl : M.n = 3).
  (* because: given: ?x = ?x wanted: M.n = 3 *)
End Sealed.

(* Each inclusion of a signature assumes its parameters anew. *)
Module Signatures.
  Module A. Include Amount. End A.
  Module B. Include Amount. End B.
  Fail Check (eq_refl : A.n = B.n).
  (* because: wanted: A.n = B.n *)
  Module Type Two. Include Amount. Parameter m : nat. End Two.
  Fail Module Bad : Two := Three.
  (* because: lacks `m` *)
End Signatures.

(* A module that is included in a signature fixes the values of its fields. *)
Module In_signature.
  Module Type Exactly. Include Three. End Exactly.
  Module Good : Exactly. Definition n := 1 + 2. End Good.
  Compute Good.n.
  (* expect: = 3 *)
  Module Four. Definition n := 4. End Four.
  Fail Module Bad : Exactly := Four.
  (* because: `n` does not have the value that the module type asks for *)
End In_signature.
