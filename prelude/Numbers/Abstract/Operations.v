(** The operations that [nat], [N], [Z] and [positive] have in common.

    The other files of this folder prove facts about them once, in functors. A bare [Include OrderFacts] in
    [Nat], [N], [Z] or [Pos] takes that module, as it stands, for every argument. Lemmas are declared right in
    those modules, since each one that is included from another file is loaded under two names. A functor is
    loaded with a copy of its module types, so these ask for little.

    An [Inline] parameter gives way to its value: the facts speak of [Z] and [0], not of [Z.t] and [Z.zero].
    Only [Nat] asks for level 200, since its [succ], [lt] and [le] stand for [S] and Peano's order. *)

Module Type Operations.
Parameter Inline t : Set.
Parameter Inline(200) succ : t -> t.
Parameter Inline(200) lt le : t -> t -> Prop.
Parameter add : t -> t -> t.
Infix "<" := lt.
Infix "<=" := le.
Infix "+" := add.
End Operations.

(** With the functions that decide the order. *)
Module Type Comparisons.
Include Operations.
Parameter compare : t -> t -> comparison.
Parameter eqb leb ltb : t -> t -> bool.
Infix "?=" := compare (at level 70).
Infix "=?" := eqb (at level 70).
Infix "<=?" := leb (at level 70).
Infix "<?" := ltb (at level 70).
End Comparisons.

(** With a zero, which [positive] lacks. *)
Module Type Arithmetic.
Include Operations.
Parameter Inline zero one two : t.
Parameter mul : t -> t -> t.
Notation "0" := zero.
Notation "1" := one.
Notation "2" := two.
Infix "*" := mul.
End Arithmetic.
