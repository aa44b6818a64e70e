(** Even and odd integers, as predicates that compute. *)

Require Import Coq.ZArith.BinInt.
Local Open Scope Z_scope.

Definition Zeven (z : Z) : Prop :=
  match z with
  | 0 | Z.pos _~0 | Z.neg _~0 => True
  | _ => False
  end.

Definition Zodd (z : Z) : Prop :=
  match z with
  | 0 | Z.pos _~0 | Z.neg _~0 => False
  | _ => True
  end.

Notation Zeven_bool := Z.even (only parsing).
Notation Zodd_bool := Z.odd (only parsing).

Lemma Zeven_bool_iff (n : Z) : Z.even n = true <-> Zeven n.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; split; intros H; trivial; try discriminate H; destruct H. Qed.

Lemma Zodd_bool_iff (n : Z) : Z.odd n = true <-> Zodd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; split; intros H; trivial; try discriminate H; destruct H. Qed.

Lemma Zeven_equiv (z : Z) : Zeven z <-> Z.Even z.
Proof. exact (iff_trans (iff_sym (Zeven_bool_iff z)) (Z.even_spec z)). Qed.

Lemma Zodd_equiv (z : Z) : Zodd z <-> Z.Odd z.
Proof. exact (iff_trans (iff_sym (Zodd_bool_iff z)) (Z.odd_spec z)). Qed.

Lemma Zeven_odd_dec (n : Z) : {Zeven n} + {Zodd n}.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; auto. Defined.

Lemma Zeven_dec (n : Z) : {Zeven n} + {~ Zeven n}.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; auto. Defined.

Lemma Zodd_dec (n : Z) : {Zodd n} + {~ Zodd n}.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; auto. Defined.

Lemma Zeven_not_Zodd (n : Z) : Zeven n -> ~ Zodd n.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; auto. Qed.

Lemma Zodd_not_Zeven (n : Z) : Zodd n -> ~ Zeven n.
Proof. destruct n as [|[p|p|]|[p|p|]]; simpl; auto. Qed.

Lemma Zeven_ex (n : Z) : Zeven n -> exists m : Z, n = 2 * m.
Proof. exact (proj1 (Zeven_equiv n)). Qed.

Lemma Zodd_ex (n : Z) : Zodd n -> exists m : Z, n = 2 * m + 1.
Proof. exact (proj1 (Zodd_equiv n)). Qed.

#[global] Hint Unfold Zeven Zodd : zarith.
