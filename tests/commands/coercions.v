(* Coercions between types, to sorts and to functions. *)

Definition bit (b : bool) := if b then 1 else 0.
Fail Check true + 1.
Coercion bit : bool >-> nat.
Check true + 1.
Compute true + true.

Inductive term := constant :> nat -> term | plus (a b : term).
Check plus 1 true.

Coercion holds (b : bool) : Prop := b = true.
Check forall b : bool, b -> b.

Record pointed := { carrier :> Type; base : carrier }.
Check fun (P : pointed) (x : P) => x = base P.

Record scaling := { factor : nat }.
Definition scale (s : scaling) (n : nat) := factor s * n.
Coercion scale : scaling >-> Funclass.
Compute {| factor := 3 |} 4.

Parameter token : Set.
Parameter value :> token -> nat.
Check fun t : token => plus t t.

Set Printing Coercions.
Check plus 1 true.
Check fun (P : pointed) (x : P) (t : token) => S t.
Unset Printing Coercions.

Section Within.
  Definition count (u : unit) := 0.
  Local Coercion count : unit >-> nat.
  Check S tt.
End Within.
Fail Check S tt.
Fail Coercion bit : nat >-> bool.
Print Coercions.
