(** The operations that [nat], [N], [Z] and [positive] have in common.

    The functors of this folder prove facts about them once. Each has the name of its file, by which error
    messages find who offers a lemma. [Include OrderFacts] in [Nat], [N], [Z] or [Pos] takes that module, as
    it stands, for every argument. Those modules hold their lemmas directly, since one that is included from
    another file is loaded under two names. A functor is loaded with a copy of its module types, so these ask
    for little.

    An [Inline] parameter gives way to its value: the facts speak of [S] and [0], not of [Nat.succ] and
    [Nat.zero]. The binary types stop at level 10, since their [succ], [lt] and [le] are the real thing. *)

Module Type Operations.
Parameter Inline(10) t : Set.
Parameter Inline succ : t -> t.
Parameter Inline lt le : t -> t -> Prop.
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
Parameter Inline(10) zero one two : t.
Parameter mul : t -> t -> t.
Notation "0" := zero.
Notation "1" := one.
Notation "2" := two.
Infix "*" := mul.
End Arithmetic.
