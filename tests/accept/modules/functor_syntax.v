(* flags: --strict *)
(* Notations, implicit arguments, records and coercions follow an application, and speak of its argument. *)
Module Type Monoid. Parameters (t : Set) (unit : t) (op : t -> t -> t). End Monoid.
Module Sum. Definition t := nat. Definition unit := 0. Definition op := Nat.add. End Sum.
Module Product. Definition t := nat. Definition unit := 1. Definition op := Nat.mul. End Product.

Module Notations.
  Module Make (X : Monoid). Infix "**" := X.op (at level 40). Notation square x := (X.op x x). End Make.
  Module A := Make Sum. Module B := Make Product.
  Compute (A.square 3, B.square 3).
  (* expect: = (6, 9) *)
  Import A.
  Compute 2 ** 5.
  (* expect: = 7 *)
  Import B.
  Compute 2 ** 5.
  (* expect: = 10 *)
  Check Product.op 2 5.
  (* expect: 2 ** 5 : *)
End Notations.

Module Scopes.
  Module Make (X : Monoid).
    Inductive word := Empty | Letter (x : X.t) | Join (a b : word).
    Declare Scope word_scope. Delimit Scope word_scope with word. Bind Scope word_scope with word.
    Infix "+" := Join : word_scope.
    Fixpoint value w := match w with Empty => X.unit | Letter x => x | Join a b => X.op (value a) (value b) end.
  End Make.
  Module Import W := Make Product.
  Compute value (Letter 3 + Letter 4).
  (* expect: = 12 *)
  Check (Empty + Empty)%word.
End Scopes.

Module Implicits.
  Module Make (X : Monoid).
    Definition tag {A : Set} (a : A) := (a, X.unit).
    Inductive tagged (A : Set) := Tagged (a : A) (x : X.t).
    Arguments Tagged {A} a x.
  End Make.
  Module M := Make Product.
  Compute M.tag true.
  (* expect: = (true, 1) *)
  Check M.Tagged true 2.
  (* expect: : M.tagged bool *)
End Implicits.

Module Records.
  Module Make (X : Monoid). Record cell := { content : X.t; count : nat }. End Make.
  Module Import M := Make Sum.
  Definition c := {| count := 2; content := 5 |}.
  Compute c.(content).
  (* expect: = 5 *)
  Compute c.
  (* expect: = {| content := 5; count := 2 |} *)
  Compute match c with {| count := k |} => k end.
  (* expect: = 2 *)
End Records.

Module Coercions.
  Module Make (X : Monoid). Record action := { run :> X.t -> X.t }. Definition by_ x := {| run := X.op x |}. End Make.
  Module Import M := Make Product.
  Compute by_ 3 4.
  (* expect: = 12 *)
End Coercions.

Module Reduction.
  Module Make (X : Monoid).
    Definition eager (n : nat) := (n, X.unit). Arguments eager n /.
    Fixpoint shy (n : nat) := match n with 0 => X.unit | S p => shy p end. Arguments shy : simpl never.
  End Make.
  Module Import M := Make Sum.
  Eval simpl in (eager 1, shy 1).
  (* expect: = (1, Sum.unit, shy 1) *)
End Reduction.
