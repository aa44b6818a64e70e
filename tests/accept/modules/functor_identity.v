(* flags: --strict *)
(* Which types and constants are the same after applications and aliases. *)
Module Type Carrier. Parameter t : Set. End Carrier.
Module N. Definition t := nat. End N.
Module Tree (X : Carrier).
  Inductive tree := Leaf | Node (l : tree) (x : X.t) (r : tree).
  Definition items := list X.t.
  Definition hidden : nat. exact 0. Qed.
  Parameter assumed : nat.
End Tree.

(* Each application makes new inductive types, opaque constants and axioms. *)
Module Generative.
  Module A := Tree N.
  Module B := Tree N.
  Fail Check (A.Leaf : B.tree).
  (* because: given: A.tree wanted: B.tree *)
  Fail Check (eq_refl : A.hidden = B.hidden).
  (* because: wanted: A.hidden = B.hidden *)
  Fail Check (eq_refl : A.assumed = B.assumed).
  (* because: wanted: A.assumed = B.assumed *)
  Check (eq_refl : A.items = B.items).
End Generative.

Module Aliased.
  Module A := Tree N.
  Module B := A.
  Module C := B.
  Check (eq_refl : (A.Leaf, A.hidden, A.assumed) = (C.Leaf, C.hidden, C.assumed)).
  Compute match A.Node B.Leaf 4 C.Leaf with C.Leaf => 0 | C.Node _ x _ => x end.
  (* expect: = 4 *)
  Goal A.Leaf <> C.Node A.Leaf 0 B.Leaf. discriminate. Qed.
  Goal forall P : nat -> Prop, A.hidden = 1 -> P 1 -> P C.hidden. intros P e p. rewrite e. exact p. Qed.
End Aliased.

(* A functor that returns its argument, or a part of it, makes nothing new. *)
Module Passed.
  Module Type Coin. Inductive coin := Heads | Tails. Parameter lucky : coin. End Coin.
  Module Real. Inductive coin := Heads | Tails. Parameter lucky : coin. Definition extra := 0. End Real.
  Module Same (X : Coin) := X.
  Module Keep (X : Coin). Module Kept := X. End Keep.
  Module Copy (X : Coin). Include X. End Copy.
  Module A := Same Real. Module B := Keep Real. Module C := Copy Real.
  Check (eq_refl : (A.Heads, A.lucky) = (Real.Heads, Real.lucky)).
  Check (eq_refl : (B.Kept.Heads, B.Kept.lucky) = (C.Heads, C.lucky)).
  Fail Check A.extra.
  (* because: Nothing named `A.extra` *)
  Fail Check B.Kept.extra.
  (* because: Nothing named `B.Kept.extra` *)
End Passed.

(* A parameter is abstract in the body, and two parameters are unrelated. *)
Module Parameters.
  Module Both (X Y : Carrier).
    Fail Definition cast (x : X.t) : Y.t := x.
    (* because: given: X.t wanted: Y.t *)
    Definition t := (X.t * Y.t)%type.
  End Both.
  Module P := Both N N.
  Check ((1, 2) : P.t).
End Parameters.

(* A sealed result is new each time, apart from what the signature says. *)
Module Sealed.
  Module Hide (X : Carrier) : Carrier := X.
  Module A := Hide N. Module B := Hide N.
  Fail Check (eq_refl : A.t = B.t).
  (* because: given: ?x = ?x wanted: A.t = B.t *)
  Module Show (X : Carrier) : Carrier with Definition t := X.t := X.
  Module C := Show N.
  Check (0 : C.t).
End Sealed.

(* Neither an inductive type nor a constructor fills a parameter: a definition must name it. *)
Module Filled.
  Module Type Pointed. Parameter t : Set. Parameter point : t. End Pointed.
  Module Use (X : Pointed). Definition chosen : X.t := X.point. End Use.
  Module Two. Inductive t : Set := other | point. End Two.
  Fail Module U := Use Two.
  (* because: The module type asks for a definition of `t`, not an inductive type or a constructor *)
End Filled.
