(* Functors, module types and type classes. *)
Module Type ORDER.
  Parameter t : Type.
  Parameter below : t -> t -> bool.
End ORDER.

Module Least (O : ORDER).
  Definition least (a b : O.t) := if O.below a b then a else b.
  Lemma least_same a : least a a = a.
  Proof. unfold least. destruct (O.below a a); reflexivity. Qed.
End Least.

Module Numbers <: ORDER.
  Definition t := nat.
  Definition below := Nat.leb.
End Numbers.
Module Switches.
  Inductive t := off | on.
  Definition below a (b : t) := match a with off => true | on => false end.
End Switches.
Module Broken.
  Definition t := nat.
  Definition below := 0.
End Broken.

Module OfNumbers := Least Numbers.
Module OfSwitches := Least Switches.
Fail Module OfBroken := Least Broken.
Compute OfNumbers.least 4 2.
Compute OfSwitches.least Switches.on Switches.off.
Print Assumptions OfNumbers.least_same.

Module Hidden : ORDER.
  Definition t := nat.
  Definition below := Nat.leb.
  Definition secret := 1.
End Hidden.
Fail Check Hidden.secret.

Class Sized (A : Type) := { size : A -> nat }.
#[export] Instance sized_nat : Sized nat := { size n := n }.
#[export] Instance sized_pair {A B} `{Sized A} `{Sized B} : Sized (A * B) := { size p := size (fst p) + size (snd p) }.
Compute size (1, (2, 3)).
Fail Definition unsized := size true.
