(* Sections: what each declaration is generalized over when they end. *)

Section Outer.
  Variable A : Type.
  Variables (default : A) (unused : nat).
  Hypothesis all_same : forall x : A, x = default.

  Definition left := fst (default, default).
  Inductive box := empty | full (x : A).
  Fixpoint boxes n := match n with 0 => nil | S k => cons (full default) (boxes k) end.
  Check left.
  About default.

  Lemma any_two (x y : A) : x = y.
  Proof. rewrite (all_same x), (all_same y). reflexivity. Qed.

  Lemma declared : default = default.
  Proof using unused. reflexivity. Qed.

  Lemma minimal : default = default.
  Proof using Type. reflexivity. Qed.

  Lemma maximal : True.
  Proof using All. exact I. Qed.

  Section Inner.
    Context {B : Type} (f : A -> B).
    Definition image := f default.
    Notation "!!" := image.
    Check !!.
    Fail End Outer.
  End Inner.
  Check @image.
  Fail Check f.
End Outer.

Print left.
Print box.
Check boxes.
Check any_two.
Check declared.
Check minimal.
Check maximal.
Check image.
Fail Check default.
Fail End Outer.

Section Local_definitions.
  Let base := 2.
  Let Fixpoint scaled n := match n with 0 => 0 | S k => base + scaled k end.
  Print base.
  Compute scaled 3.
  Definition six := scaled 3.
End Local_definitions.
Check eq_refl : six = 6.
Fail Check base.

Class Zero (A : Type) := zero : A.
Generalizable Variables T.
Section Generalized.
  Context `{z : Zero T}.
  Definition zeros := (zero, zero).
End Generalized.
Check @zeros.
Fail Definition loose `(x : U) := x.
Generalizable All Variables.
Definition loose `(x : U) := x.
Check @loose.
Generalizable No Variables.
Fail Definition tight `(x : V) := x.
