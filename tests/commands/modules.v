(* Modules, module types, functors, sealing and imports. *)

Module Plain.
  Definition one := 1.
  Module Inner.
    Definition two := one + one.
  End Inner.
End Plain.
Fail Check one.
Check Plain.Inner.two.
Import Plain.
Compute one + Inner.two.
Locate two.
Locate Module Inner.

Module Type COUNTER.
  Parameter t : Type.
  Parameter start : t.
  Parameter Inline read : t -> nat.
  Axiom read_start : read start = 0.
End COUNTER.
Print Module Type COUNTER.

Module Unary <: COUNTER.
  Definition t := nat.
  Definition start := 0.
  Definition read (n : t) := n.
  Definition extra := 7.
  Lemma read_start : read start = 0. Proof. reflexivity. Qed.
End Unary.
Print Module Unary.

Module Sealed : COUNTER := Unary.
Compute Sealed.read Sealed.start.
Fail Check Sealed.extra.
Fail Check Sealed.start : nat.
Module Revealed : COUNTER with Definition t := nat := Unary.
Check Revealed.start + 1.
Fail Module Lacking : COUNTER := Plain.

Module Sum (A B : COUNTER).
  Definition total := A.read A.start + B.read B.start.
End Sum.
Module Half := Sum Unary.
Module Whole := Half Unary.
Compute Whole.total.
Module Inlined := Sum Unary Unary.
Print Inlined.total.
Module Kept := !Sum Unary Unary.
Print Kept.total.
Module Leveled := Sum Unary Unary [inline at level 100].
Print Leveled.total.

Module Type NAMED. Parameter name : nat. End NAMED.
Module Type BOTH := COUNTER <+ NAMED.
Declare Module Abstract : BOTH.
Check (Abstract.name, Abstract.start).

Module Type HOLDER. Declare Module C : COUNTER. End HOLDER.
Module Use (Import H : HOLDER with Module C := Unary).
  Definition next := S C.start.
End Use.
Module Holder. Module C := Unary. End Holder.
Module Used := Use Holder.
Compute Used.next.

Module Extended.
  Include Unary.
  Definition more := S extra.
End Extended.
Compute Extended.more + Extended.extra.

Module Front. Export Plain.Inner. End Front.
Fail Check two.
Import Front.
Check two.
Module Import Opened. Definition visible := tt. End Opened.
Check visible.
Module Shell. Module Export Core. Definition kernel := tt. End Core. End Shell.
Import Shell.
Check kernel.
