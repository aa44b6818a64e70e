(** The laws that several functors of this folder assume. What only one of them needs is in its own file. *)

Require Import Coq.Numbers.Abstract.NumberOperations.

(** How [compare] decides the order, and what the boolean tests make of it. *)
Module Type CompareLaws (Import O : Comparisons).
Parameter compare_eq_iff : forall n m : t, (n ?= m) = Eq <-> n = m.
Parameter compare_lt_iff : forall n m : t, (n ?= m) = Lt <-> n < m.
Parameter compare_le_iff : forall n m : t, (n ?= m) <> Gt <-> n <= m.
Parameter compare_antisym : forall n m : t, (m ?= n) = CompOpp (n ?= m).
Parameter eqb_compare : forall x y : t, (x =? y) = match x ?= y with | Eq => true | _ => false end.
Parameter leb_compare : forall x y : t, (x <=? y) = match x ?= y with | Gt => false | _ => true end.
Parameter ltb_compare : forall x y : t, (x <? y) = match x ?= y with | Lt => true | _ => false end.
End CompareLaws.

(** The order is total and discrete. [OrderFacts] proves most of this. *)
Module Type OrderLaws (Import O : Operations).
Parameter lt_trans : forall n m p : t, n < m -> m < p -> n < p.
Parameter lt_succ_r : forall n m : t, n < succ m <-> n <= m.
Parameter eq_dec : forall n m : t, {n = m} + {n <> m}.
Parameter lt_irrefl : forall x : t, ~ x < x.
Parameter le_ngt : forall n m : t, n <= m <-> ~ m < n.
Parameter le_refl : forall n : t, n <= n.
Parameter lt_le_incl : forall n m : t, n < m -> n <= m.
Parameter lt_neq : forall n m : t, n < m -> n <> m.
Parameter lt_eq_cases : forall n m : t, n <= m <-> n < m \/ n = m.
Parameter lt_ge_cases : forall n m : t, n < m \/ m <= n.
Parameter le_ge_cases : forall n m : t, n <= m \/ m <= n.
Parameter lt_nge : forall n m : t, n < m <-> ~ m <= n.
Parameter nle_gt : forall n m : t, ~ n <= m <-> m < n.
Parameter le_lt_trans : forall n m p : t, n <= m -> m < p -> n < p.
Parameter lt_le_trans : forall n m p : t, n < m -> m <= p -> n < p.
Parameter le_trans : forall n m p : t, n <= m -> m <= p -> n <= p.
Parameter le_antisymm : forall n m : t, n <= m -> m <= n -> n = m.
Parameter le_succ_l : forall n m : t, succ n <= m <-> n < m.
Parameter lt_succ_diag_r : forall n : t, n < succ n.
Parameter le_succ_diag_r : forall n : t, n <= succ n.
Parameter succ_le_mono : forall n m : t, n <= m <-> succ n <= succ m.
End OrderLaws.

(** Addition and multiplication form a commutative semiring. *)
Module Type SemiringLaws (Import O : Arithmetic).
Parameter one_succ : 1 = succ 0.
Parameter add_0_l : forall n : t, 0 + n = n.
Parameter add_succ_l : forall n m : t, succ n + m = succ (n + m).
Parameter add_comm : forall n m : t, n + m = m + n.
Parameter add_assoc : forall n m p : t, n + (m + p) = n + m + p.
Parameter mul_0_l : forall n : t, 0 * n = 0.
Parameter mul_1_l : forall n : t, 1 * n = n.
Parameter mul_comm : forall n m : t, n * m = m * n.
Parameter mul_assoc : forall n m p : t, n * (m * p) = n * m * p.
Parameter mul_add_distr_r : forall n m p : t, (n + m) * p = n * p + m * p.
End SemiringLaws.

(** Results of [SemiringFacts]. *)
Module Type OrderedSemiringLaws (Import O : Arithmetic).
Parameter add_0_r : forall n : t, n + 0 = n.
Parameter add_shuffle0 : forall n m p : t, n + m + p = n + p + m.
Parameter add_cancel_l : forall n m p : t, p + n = p + m <-> n = m.
Parameter mul_0_r : forall n : t, n * 0 = 0.
Parameter mul_1_r : forall n : t, n * 1 = n.
Parameter mul_add_distr_l : forall n m p : t, n * (m + p) = n * m + n * p.
Parameter mul_shuffle3 : forall n m p : t, n * (m * p) = m * (n * p).
Parameter neq_mul_0 : forall n m : t, n <> 0 /\ m <> 0 <-> n * m <> 0.
Parameter lt_0_mul : forall n m : t, 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
End OrderedSemiringLaws.
