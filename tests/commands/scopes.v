(* Scopes: opening, closing, delimiting and binding to a type. *)

Inductive money := coins (n : nat).
Definition merge a b := match a, b with coins x, coins y => coins (x + y) end.
Definition penny := coins 1.

Declare Scope money_scope.
Notation "a + b" := (merge a b) : money_scope.
Notation "$" := penny : money_scope.
Print Scope money_scope.
Fail Check penny + penny.

Delimit Scope money_scope with money.
Check ($ + $)%money.
Check merge penny penny.

Open Scope money_scope.
Check $ + $.
Check (1 + 1)%nat.
Close Scope money_scope.
Check 1 + 1.

Definition keep (m : money) := m.
Fail Check keep (penny + penny).
Arguments keep m%money.
Check keep (penny + penny).
Arguments keep : clear scopes.
Fail Check keep (penny + penny).

(* An argument of a bound type is read in the scope. *)
Bind Scope money_scope with money.
Definition save (m : money) := m.
Check save (penny + penny).

Section Within.
  Local Open Scope money_scope.
  Check $.
End Within.
Fail Check $.

Notation spend m := (merge m m) (m in scope money_scope, only parsing).
Check spend $.

Undelimit Scope money_scope.
Fail Check $%money.
Fail Check 1%missing.
