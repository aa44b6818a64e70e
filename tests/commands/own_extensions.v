(* Definitions that only the extensions accept. *)
Require Extraction.

Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons n : A -> vec A n -> vec A (S n).
Arguments vnil {A}.
Arguments vcons {A n}.

Definition second {A n} (v : vec A (S (S n))) : A := match v with vcons _ (vcons x _) => x end.
Compute second (vcons 1 (vcons 2 vnil)).

Fixpoint snoc {A n} (v : vec A n) (x : A) : vec A (n + 1) :=
  match v with vnil => vcons x vnil | vcons y rest => vcons y (snoc rest x) end.
Definition grow {A n} (v : vec A n) (x : A) : vec A (S n) := snoc v x.
Compute grow (vcons 1 vnil) 2.
Fail Definition shrink {A n} (v : vec A n) (x : A) : vec A n := snoc v x.

Fixpoint halvings (n : nat) {measure n} : nat := match n with 0 => 0 | S k => S (halvings (k - 1)) end.
Compute halvings 6.

Fixpoint walk (a b : nat) : nat :=
  match a, b with 0, _ => b | S x, 0 => walk x 2 | S x, S y => S (walk a y) end.
Compute walk 2 1.

#[ghost(limit)] Definition checked (limit n : nat) (p : n <= limit) := n.
Extraction checked.
