(** The operations that [nat], [N], [Z] and [positive] have in common.

    The other files of this folder prove facts about them once, in functors. [Include OrderFacts] in the module
    [Nat], [N], [Z] or [Pos] takes that module, as it stands, for every argument.

    An [Inline] parameter gives way to its value, so the facts speak of [Z] and [0], not of [Z.t] and [Z.zero].
    Only [Nat] asks for level 200, since its [succ], [lt] and [le] just stand for [S] and Peano's order. *)

Module Type Operations.
Parameter Inline t : Set.
Parameter Inline(200) succ : t -> t.
Parameter Inline(200) lt le : t -> t -> Prop.
Parameter add max min : t -> t -> t.
Parameter compare : t -> t -> comparison.
Parameter eqb leb ltb : t -> t -> bool.

Infix "+" := add.
Infix "<" := lt.
Infix "<=" := le.
Infix "?=" := compare (at level 70).
Infix "=?" := eqb (at level 70).
Infix "<=?" := leb (at level 70).
Infix "<?" := ltb (at level 70).
End Operations.

(** The operations of the types that have a zero. *)
Module Type Arithmetic.
Include Operations.
Parameter Inline zero one two : t.
Parameter pred : t -> t.
Parameter sub mul div modulo : t -> t -> t.

Notation "0" := zero.
Notation "1" := one.
Notation "2" := two.
Notation "x <= y < z" := (x <= y /\ y < z).
Notation "x < y <= z" := (x < y /\ y <= z).
Infix "-" := sub.
Infix "*" := mul.
Infix "/" := div.
Infix "mod" := modulo (at level 40, no associativity).
End Arithmetic.
