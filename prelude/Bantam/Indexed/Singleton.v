(** Singletons: [exactly n] holds the number [n] and no other, so a function's type says what it computes. *)

Inductive exactly : nat -> Set :=
| Zero : exactly 0
| Next {n} (x : exactly n) : exactly (n + 1).

Fixpoint reflect_nat (n : nat) : exactly n := match n with 0 => Zero | S k => Next (reflect_nat k) end.

Fixpoint value_of {n} (x : exactly n) : nat := match x with Zero => 0 | Next y => S (value_of y) end.

Fixpoint exact_sum {n m} (x : exactly n) (y : exactly m) : exactly (n + m) :=
  match x with Zero => y | Next smaller => Next (exact_sum smaller y) end.

Definition exact_double {n} (x : exactly n) : exactly (2 * n) := exact_sum x x.

Fixpoint exact_half {n} (x : exactly n) : exactly (Nat.div n 2) :=
  match x with
  | Zero | Next Zero => Zero
  | Next (Next y) => Next (exact_half y)
  end.

Example exact_double_runs : value_of (exact_double (reflect_nat 4)) = 8.
Proof. reflexivity. Qed.
Example exact_half_runs : value_of (exact_half (reflect_nat 7)) = 3.
Proof. reflexivity. Qed.
Fail Definition wrong_double {n} (x : exactly n) : exactly (2 * n) := Next x.
