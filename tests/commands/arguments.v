(* Arguments and Implicit Types. *)

Definition choose (A : Type) (b : bool) (x y : A) := if b then x else y.
Check choose nat true 1 2.
Arguments choose {A} b x y.
Check choose true 1 2.
Check choose (A := bool).
Check @choose.
Print Implicit choose.

Arguments choose [A] b x y.
Check choose.
Check choose true 1.
Arguments choose : clear implicits.
Fail Check choose true 1 2.
Arguments choose : default implicits.
About choose.

Fail Arguments choose {T} test x y.
Arguments choose {T} test x y : rename.
Check choose (T := nat).
Arguments choose T test x y : assert.
Fail Arguments choose {T} test x y z.

Inductive stack (A : Type) := bottom | push (x : A) (s : stack A).
Arguments bottom {A}.
Arguments push {A} x s, A x s.
Check push 1 bottom.
Check push nat 1 bottom.
Compute match push 1 bottom with bottom => 0 | push x _ => x end.

Definition add3 (a b c : nat) := a + b + c.
Eval simpl in fun n => add3 n n n.
Arguments add3 a b / c.
Eval simpl in fun n => (add3 n, add3 n n).
Definition skip (a b : nat) := match a with 0 => b | S k => k end.
Arguments skip a !b.
Eval simpl in fun n => (skip 1 n, skip 1 0).
Arguments add3 : simpl never.
Eval simpl in add3 1 2 3.
About add3.

Definition keep (A : Type) (x : A) := x.
Arguments keep {A} & x.
Check keep (exist _ 0 eq_refl) : {n | n = 0}.
Arguments keep : clear bidirectionality hint.
Arguments keep {A} x _%nat : extra scopes.
Check keep S 0.

Implicit Types (flag : bool) (count : nat).
Implicit Type s : stack nat.
Check fun flag count1 s' => (flag, count1, s').
Fail Check fun flag => S flag.
