(** The functions on natural numbers. They are meant to be used with their prefix, as in [Nat.add]. Their
    properties are proved in [Arith.PeanoNat]. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Datatypes.
Local Open Scope nat_scope.

Definition t := nat.

Definition zero := 0.
Definition one := 1.
Definition two := 2.

(** * Basic operations *)

Definition succ := S.

(** The predecessor; that of [0] is [0]. *)
Definition pred (n : nat) : nat :=
  match n with
  | 0 => n
  | S u => u
  end.

(** Addition computes on its first argument: [0 + m] simplifies, [n + 0] does not. *)
Fixpoint add (n m : nat) {struct n} : nat :=
  match n with
  | 0 => m
  | S p => S (add p m)
  end.
Notation "n + m" := (add n m) : nat_scope.

Definition double (n : nat) : nat := n + n.

(** Multiplication also computes on its first argument. *)
Fixpoint mul (n m : nat) {struct n} : nat :=
  match n with
  | 0 => 0
  | S p => m + mul p m
  end.
Notation "n * m" := (mul n m) : nat_scope.

(** Subtraction stops at zero: [3 - 5 = 0]. *)
Fixpoint sub (n m : nat) {struct n} : nat :=
  match n with
  | 0 => n
  | S k => match m with 0 => n | S l => sub k l end
  end.
Notation "n - m" := (sub n m) : nat_scope.

(** * Comparisons *)

(** The test for equality. *)
Fixpoint eqb (n m : nat) {struct n} : bool :=
  match n with
  | 0 => match m with 0 => true | S _ => false end
  | S n' => match m with 0 => false | S m' => eqb n' m' end
  end.

(** The tests for "less or equal" and "less". *)
Fixpoint leb (n m : nat) {struct n} : bool :=
  match n with
  | 0 => true
  | S n' => match m with 0 => false | S m' => leb n' m' end
  end.

Definition ltb (n m : nat) : bool := leb (S n) m.

(** The three-way comparison. *)
Fixpoint compare (n m : nat) {struct n} : comparison :=
  match n with
  | 0 => match m with 0 => Eq | S _ => Lt end
  | S n' => match m with 0 => Gt | S m' => compare n' m' end
  end.

Infix "=?" := eqb (at level 70) : nat_scope.
Infix "<=?" := leb (at level 70) : nat_scope.
Infix "<?" := ltb (at level 70) : nat_scope.
Infix "?=" := compare (at level 70) : nat_scope.

Fixpoint max (n m : nat) {struct n} : nat :=
  match n with
  | 0 => m
  | S n' => match m with 0 => n | S m' => S (max n' m') end
  end.

Fixpoint min (n m : nat) {struct n} : nat :=
  match n with
  | 0 => 0
  | S n' => match m with 0 => 0 | S m' => S (min n' m') end
  end.

(** * Parity and powers *)

Fixpoint even (n : nat) : bool :=
  match n with
  | 0 => true
  | 1 => false
  | S (S n') => even n'
  end.

Definition odd (n : nat) : bool := negb (even n).

Fixpoint pow (n m : nat) {struct m} : nat :=
  match m with
  | 0 => 1
  | S m0 => n * pow n m0
  end.
Infix "^" := pow : nat_scope.

(** * Tail-recursive addition and multiplication *)

Fixpoint tail_add (n m : nat) {struct n} : nat :=
  match n with
  | 0 => m
  | S n0 => tail_add n0 (S m)
  end.

(** [tail_addmul r n m] is [r + n * m]. *)
Fixpoint tail_addmul (r n m : nat) {struct n} : nat :=
  match n with
  | 0 => r
  | S n0 => tail_addmul (tail_add m r) n0 m
  end.

Definition tail_mul (n m : nat) : nat := tail_addmul 0 n m.

(** * Division *)

(** Divides [x] by [S y]. The counter [u] runs from [y] down to [0], again and again; [q] counts the
    rounds. *)
Fixpoint divmod (x y q u : nat) {struct x} : nat * nat :=
  match x with
  | 0 => (q, u)
  | S x' => match u with 0 => divmod x' y (S q) y | S u' => divmod x' y q u' end
  end.

(** The quotient, with [x / 0 = 0]. *)
Definition div (x y : nat) : nat :=
  match y with
  | 0 => y
  | S y' => fst (divmod x y' 0 y')
  end.

(** The remainder, with [x mod 0 = x]. *)
Definition modulo (x y : nat) : nat :=
  match y with
  | 0 => x
  | S y' => y' - snd (divmod x y' 0 y')
  end.

Infix "/" := div : nat_scope.
Infix "mod" := modulo (at level 40, no associativity) : nat_scope.

(** Half, rounded down. *)
Fixpoint div2 (n : nat) : nat :=
  match n with
  | 0 => 0
  | 1 => 0
  | S (S n') => S (div2 n')
  end.

(** The greatest common divisor, by Euclid's algorithm. *)
Fixpoint gcd (a b : nat) {struct a} : nat :=
  match a with
  | 0 => b
  | S a' => gcd (b mod S a') (S a')
  end.

(** * Squares, roots and logarithms *)

Definition square (n : nat) : nat := n * n.

(** Counts [k] down; the root [p] grows whenever [r], the distance to the next square, runs out. *)
Fixpoint sqrt_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | 0 => p
  | S k' => match r with 0 => sqrt_iter k' (S p) (S (S q)) (S (S q)) | S r' => sqrt_iter k' p q r' end
  end.

(** The square root, rounded down. *)
Definition sqrt (n : nat) : nat := sqrt_iter n 0 0 0.

(** Counts [k] down; the logarithm [p] grows whenever [r], the distance to the next power of two, runs out. *)
Fixpoint log2_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | 0 => p
  | S k' => match r with 0 => log2_iter k' (S p) (S q) q | S r' => log2_iter k' p (S q) r' end
  end.

(** The logarithm in base two, rounded down. *)
Definition log2 (n : nat) : nat := log2_iter (pred n) 0 1 0.

(** * Iteration *)

(** [iter n f x] applies [f] to [x], [n] times over. *)
Definition iter (n : nat) {A : Type} (f : A -> A) (x : A) : A := nat_rect (fun _ => A) x (fun _ => f) n.
