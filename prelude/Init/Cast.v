(** Casts between types whose indices are provably equal. bantam inserts them; the tactic [uncast] removes them.

    Transport along an opaque proof is stuck. So a cast decides its equation again, and transports along that. *)

Require Import Coq.Init.Notations.
Require Import Coq.Init.Logic.
Require Import Coq.Init.Datatypes.
Require Import Coq.Init.Specif.
Require Import Coq.Init.Peano.
Require Import Coq.Init.Tactics.

Module Transport.
  Definition decider (A : Set) := forall a b : A, {a = b} + {a <> b}.

  Definition along {A : Set} (P : A -> Type) {a b} (answer : {a = b} + {a <> b}) (e : a = b) (x : P a) : P b :=
    match answer with left d => eq_rect a P x b d | right ne => False_rect _ (ne e) end.

  (** A decider that always finds [eq_refl] itself needs no axiom for the law of [uncast]. *)
  Definition is_plain {A : Set} (decide : decider A) := forall a, decide a a = left eq_refl.

  Lemma invisible {A : Set} (decide : decider A) (H : is_plain decide) (P : A -> Type) a b (e : a = b) (x : P a)
      (B : Type) (f : forall n, P n -> B) :
    f b (along P (decide a b) e x) = f a x.
  Proof. destruct e. rewrite H. reflexivity. Qed.

  Lemma idle {A : Set} (decide : decider A) (H : is_plain decide) (P : A -> Type) a (e : a = a) (x : P a) :
    along P (decide a a) e x = x.
  Proof. rewrite H. reflexivity. Qed.

  (** The answer for [f a] and [f b], where [g] undoes [f]. *)
  Definition under {A B : Set} (f : A -> B) (g : B -> A) {a b} (inverse : forall x, g (f x) = x)
      (answer : {a = b} + {a <> b}) : {f a = f b} + {f a <> f b} :=
    match answer with
    | left e => left (f_equal f e)
    | right ne => right (fun e => ne (eq_trans (eq_sym (inverse a)) (eq_trans (f_equal g e) (inverse b))))
    end.

  Fixpoint decide_nat (a b : nat) : {a = b} + {a <> b} :=
    match a, b with
    | 0, 0 => left eq_refl
    | 0, S m => right (O_S m)
    | S n, 0 => right (fun e => O_S n (eq_sym e))
    | S n, S m => under S pred (fun x => eq_refl) (decide_nat n m)
    end.

  Lemma plain_nat : is_plain decide_nat.
  Proof. intros a. induction a as [|a IH]; simpl; [|rewrite IH]; reflexivity. Qed.

  Definition decide_bool : decider bool.
  Proof. intros [] []; (left; reflexivity) || (right; discriminate). Defined.

  Lemma plain_bool : is_plain decide_bool.
  Proof. intros []; reflexivity. Qed.

  (** A function with a [{measure}] runs on fuel, which is always more than the measure. *)
  Lemma no_fuel n : n < 0 -> False.
  Proof. intros H. inversion H. Qed.

  Lemma less_fuel new old fuel : new < old -> old < S fuel -> new < fuel.
  Proof. intros H K. apply le_S_n in K. induction K; [exact H|apply le_S; assumption]. Qed.
End Transport.

Definition cast_nat (P : nat -> Type) {a b} (e : a = b) (x : P a) : P b :=
  Transport.along P (Transport.decide_nat a b) e x.

Definition cast_bool (P : bool -> Type) {a b} (e : a = b) (x : P a) : P b :=
  Transport.along P (Transport.decide_bool a b) e x.
