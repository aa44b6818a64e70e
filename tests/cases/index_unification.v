(* Matches that solve for the fields of a pattern, and for a variable that occurs twice in an index. *)
Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons : forall n, A -> vec A n -> vec A (S n).
Arguments vnil {A}. Arguments vcons {A n} _ _.
Infix ":::" := vcons (at level 60, right associativity).
Definition hd {A n} (v : vec A (S n)) := match v with x ::: _ => x end.
Definition tl2 {A n} (v : vec A (S (S n))) : vec A (S n) := match v with _ ::: r => r end.
Definition snd2 {A n} (v : vec A (S (S n))) : A := match v with _ ::: r => hd r end.
Goal forall n (v : vec nat n), snd2 (1 ::: 2 ::: v) = 2. reflexivity. Qed.
Fixpoint init {A n} (v : vec A (S n)) : vec A n := match n, v with 0, _ => vnil | S k, x ::: r => x ::: init r end.
Fixpoint last {A n} (v : vec A (S n)) : A := match n, v with 0, x ::: _ => x | S k, _ ::: r => last r end.
Fixpoint last2 {A n} (v : vec A (S n)) : A := match v with x ::: vnil => x | _ ::: ((_ ::: _) as r) => last2 r end.
Fixpoint last3 {A n} (v : vec A (S n)) : A := match n with 0 => hd v | S k => match v with _ ::: r => last3 r end end.
Inductive fin : nat -> Set := FZ {n} : fin (S n) | FS {n} : fin n -> fin (S n).
Fixpoint nth {A n} (v : vec A n) (i : fin n) : A := match i, v with FZ, x ::: _ => x | FS j, _ ::: r => nth r j end.
Inductive ty := Nat | Bool | Arr (a b : ty) | Pr (a b : ty).
Inductive ex : ty -> Type := N : nat -> ex Nat | B : bool -> ex Bool | P {a b} : ex a -> ex b -> ex (Pr a b).
Definition l1 {a b c} (e : ex (Pr (Pr a b) c)) : ex (Pr a b) := match e with P x _ => x end.
Definition l0 {a b} (e : ex (Pr a b)) : ex a := match e with P x _ => x end.
Definition l2 {a b c} (e : ex (Pr (Pr a b) c)) : ex a := match e with P x _ => l0 x end.
Definition l3 {c} (e : ex (Pr Nat c)) : ex Nat := match e with P x _ => x end.
Definition un (e : ex Nat) := match e with N n => n end.
Definition l4 {c} (e : ex (Pr Nat c)) : nat := match e with P x _ => un x end.
Definition l5 {a} (e : ex (Pr a a)) : ex (Pr a a) := match e with P x y => P y x end.
Definition l6 {a} (e : ex (Pr a a)) (b : bool) : ex a := match e with P x y => if b then x else y end.
Inductive stk : list ty -> Type := Nil : stk nil | Cons {t ts} : ex t -> stk ts -> stk (t :: ts).
Definition add {ts} (s : stk (Nat :: Nat :: ts)) : stk (Nat :: ts) := match s with Cons a (Cons b r) => Cons (N (un a + un b)) r end.
Goal forall a (x y : ex a), l5 (P x y) = P y x. reflexivity. Qed.
Print Assumptions add.
Fail Definition crossed {a b} (e : ex (Pr a b)) : ex a := match e with P _ y => y end.
Fail Definition partial {a} (e : ex a) : nat := match e with N n => n end.

(* With a return clause, a variable pattern stands for the constructor form. This needs no extension. *)
Definition each (P : nat -> Type) (f : forall n, P n) n := match n as k return P k with 0 => f 0 | k => f k end.
