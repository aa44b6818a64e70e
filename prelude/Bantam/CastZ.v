(** The cast for indices in [Z]. *)

Require Import Coq.Numbers.BinNums.

Module TransportZ.
  Import Transport.

  Definition half (p : positive) := match p with xI q | xO q => q | xH => xH end.
  Definition digits (z : Z) := match z with Zpos p | Zneg p => p | Z0 => xH end.

  Fixpoint decide_positive (a b : positive) : {a = b} + {a <> b}.
  Proof.
    destruct a as [a|a|], b as [b|b|]; try (right; discriminate).
    - exact (under xI half (fun x => eq_refl) (decide_positive a b)).
    - exact (under xO half (fun x => eq_refl) (decide_positive a b)).
    - left. reflexivity.
  Defined.

  Definition decide_Z : decider Z.
  Proof.
    intros [|a|a] [|b|b]; try (right; discriminate).
    - left. reflexivity.
    - exact (under Zpos digits (fun x => eq_refl) (decide_positive a b)).
    - exact (under Zneg digits (fun x => eq_refl) (decide_positive a b)).
  Defined.

  Lemma plain_positive : is_plain decide_positive.
  Proof. intros a. induction a as [a IH|a IH|]; simpl; try rewrite IH; reflexivity. Qed.

  Lemma plain_Z : is_plain decide_Z.
  Proof. intros [|a|a]; simpl; try rewrite plain_positive; reflexivity. Qed.
End TransportZ.

Definition cast_Z (P : Z -> Type) {a b} (e : a = b) (x : P a) : P b :=
  Transport.along P (TransportZ.decide_Z a b) e x.
