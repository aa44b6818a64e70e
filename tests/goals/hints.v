(* Each kind of hint, seen by the goals that a search closes before and after it. *)

Parameters (P Q T : nat -> Prop) (R : nat -> nat -> Prop).
Axiom p_zero : P 0.
Axiom p_q : forall n, P n -> Q n.
Axiom q_t : forall n, Q n <-> T n.
Axiom r_flip : forall a b, R a b -> R b a.
Create HintDb facts.
Create HintDb other discriminated.
#[local] Hint Resolve p_zero : facts.
#[local] Hint Resolve p_q | 2 : other.

Goal P 0 /\ Q 0 /\ Q 0.
Proof.
  repeat split.
  Fail auto with missing.
  all: auto.
  all: trivial with facts.
  auto with facts other.
  auto with *.
Qed.

#[local] Hint Resolve -> q_t : forwards.
#[local] Hint Resolve <- q_t : backwards.

Goal (Q 1 -> T 1) /\ (T 1 -> Q 1).
Proof.
  split.
  all: auto with backwards.
  auto with forwards.
Qed.

#[local] Hint Immediate r_flip : facts.

(* An immediate hint has its premises proved by trivial. *)
Goal (R 1 2 -> R 2 1) /\ ((P 0 -> R 1 2) -> R 2 1).
Proof.
  split.
  all: auto with facts.
Abort.

Inductive odd : nat -> Prop := odd_1 : odd 1 | odd_SS n : odd n -> odd (S (S n)).
Definition good n := odd n /\ P 0.
#[local] Hint Constructors odd : core.

Goal odd 5 /\ good 3.
Proof.
  split.
  all: auto with facts.
  #[local] Hint Unfold good : facts.
  auto with facts.
Qed.

#[local] Hint Extern 1 (_ <> _) => discriminate : facts.
#[local] Hint Extern 3 (Q ?n) => apply (p_q n) : facts.

Goal 1 <> 2 /\ Q 0 /\ Q 1.
Proof.
  repeat split.
  all: auto with facts.
Abort.

#[local] Remove Hints p_zero : facts.

Goal P 0.
Proof.
  auto with facts.
  auto using p_zero with nocore.
Qed.

Definition origin := 0.
#[local] Hint Resolve p_zero : other.
#[local] Hint Transparent origin : other.

Goal P origin.
Proof.
  eauto with other nocore.
Qed.

Class Known (n : nat) := known : True.
#[local] Instance known_zero : Known 0 := I.
#[local] Hint Opaque origin : typeclass_instances.

Goal Known origin.
Proof.
  unfold origin.
  typeclasses eauto.
Qed.

Class Sized (A : Type) := size : nat.
#[local] Instance sized_bool : Sized bool := 2.
#[local] Hint Mode Sized + : typeclass_instances.

Goal {A : Type & Sized A}.
Proof.
  eexists.
  Fail typeclasses eauto.
  instantiate (1 := bool).
  typeclasses eauto.
Qed.
