(** Even and odd numbers, for [nat], [N] and [Z]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Numbers.Abstract.NumberOperations.

(** How the tests meet sums, products and halves. *)
Module Type ParityBasis (Import O : Arithmetic).
Parameter even odd : t -> bool.
Parameter div2 : t -> t.
Definition Even (n : t) : Prop := exists m : t, n = 2 * m.
Definition Odd (n : t) : Prop := exists m : t, n = 2 * m + 1.

Parameter even_1 : even 1 = false.
Parameter negb_even : forall n : t, negb (even n) = odd n.
Parameter even_add : forall n m : t, even (n + m) = Bool.eqb (even n) (even m).
Parameter even_mul : forall n m : t, even (n * m) = even n || even m.
Parameter div2_odd : forall a : t, a = 2 * div2 a + (if odd a then 1 else 0).
Parameter two_succ : 2 = succ 1.
Parameter add_0_l : forall n : t, 0 + n = n.
Parameter add_0_r : forall n : t, n + 0 = n.
Parameter add_1_r : forall n : t, n + 1 = succ n.
End ParityBasis.

Module ParityFacts (Import O : Arithmetic) (Import A : ParityBasis O).

(** * The tests [even] and [odd] *)

Lemma even_0 : even 0 = true.
Proof. rewrite <- (add_0_l 0), even_add. apply eqb_reflx. Qed.

Lemma even_2 : even 2 = true.
Proof. rewrite two_succ, <- add_1_r, even_add. apply eqb_reflx. Qed.

Lemma odd_0 : odd 0 = false.
Proof. rewrite <- negb_even, even_0. reflexivity. Qed.

Lemma odd_1 : odd 1 = true.
Proof. rewrite <- negb_even, even_1. reflexivity. Qed.

Lemma odd_2 : odd 2 = false.
Proof. rewrite <- negb_even, even_2. reflexivity. Qed.

Lemma negb_odd (n : t) : negb (odd n) = even n.
Proof. rewrite <- negb_even. apply negb_involutive. Qed.

Lemma orb_even_odd (n : t) : even n || odd n = true.
Proof. rewrite <- negb_even. apply orb_negb_r. Qed.

Lemma odd_add (n m : t) : odd (n + m) = xorb (odd n) (odd m).
Proof. rewrite <- !negb_even, even_add. destruct (even n), (even m); reflexivity. Qed.

Lemma odd_mul (n m : t) : odd (n * m) = odd n && odd m.
Proof. rewrite <- !negb_even, even_mul. apply negb_orb. Qed.

Lemma even_succ (n : t) : even (succ n) = odd n.
Proof. rewrite <- add_1_r, even_add, even_1, <- negb_even. destruct (even n); reflexivity. Qed.

Lemma odd_succ (n : t) : odd (succ n) = even n.
Proof. rewrite <- negb_even, even_succ. apply negb_odd. Qed.

Lemma even_succ_succ (n : t) : even (succ (succ n)) = even n.
Proof. rewrite even_succ. apply odd_succ. Qed.

Lemma odd_succ_succ (n : t) : odd (succ (succ n)) = odd n.
Proof. rewrite odd_succ. apply even_succ. Qed.

Lemma even_spec (n : t) : even n = true <-> Even n.
Proof.
  split; [|intros [m ->]; rewrite even_mul, even_2; reflexivity]. intros E. exists (div2 n).
  generalize (div2_odd n). rewrite <- negb_even, E. simpl. rewrite add_0_r. trivial.
Qed.

Lemma odd_spec (n : t) : odd n = true <-> Odd n.
Proof.
  split; [|intros [m ->]; rewrite odd_add, odd_mul, odd_1, odd_2; reflexivity]. intros E. exists (div2 n).
  generalize (div2_odd n). rewrite E. trivial.
Qed.

Lemma even_add_even (n m : t) : Even m -> even (n + m) = even n.
Proof. intros H. rewrite even_add, (proj2 (even_spec m) H). destruct (even n); reflexivity. Qed.

Lemma odd_add_even (n m : t) : Even m -> odd (n + m) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_even n m H). reflexivity. Qed.

Lemma even_add_mul_even (n m p : t) : Even m -> even (n + m * p) = even n.
Proof. intros H. apply even_add_even, even_spec. rewrite even_mul, (proj2 (even_spec m) H). reflexivity. Qed.

Lemma odd_add_mul_even (n m p : t) : Even m -> odd (n + m * p) = odd n.
Proof. intros H. rewrite <- !negb_even, (even_add_mul_even n m p H). reflexivity. Qed.

Lemma even_add_mul_2 (n m : t) : even (n + 2 * m) = even n.
Proof. apply even_add_even. exists m. reflexivity. Qed.

Lemma odd_add_mul_2 (n m : t) : odd (n + 2 * m) = odd n.
Proof. apply odd_add_even. exists m. reflexivity. Qed.

(** * The predicates [Even] and [Odd] *)

Lemma Even_or_Odd (x : t) : Even x \/ Odd x.
Proof.
  destruct (even x) eqn:E; [left; apply even_spec, E|right]. apply odd_spec. rewrite <- negb_even, E.
  reflexivity.
Qed.

Lemma Even_Odd_False (x : t) : Even x -> Odd x -> False.
Proof.
  intros E D. apply even_spec in E. apply odd_spec in D. rewrite <- negb_even, E in D. discriminate D.
Qed.

Lemma Even_succ (n : t) : Even (succ n) <-> Odd n.
Proof. refine (iff_trans (iff_sym (even_spec _)) _). rewrite even_succ. apply odd_spec. Qed.

Lemma Odd_succ (n : t) : Odd (succ n) <-> Even n.
Proof. refine (iff_trans (iff_sym (odd_spec _)) _). rewrite odd_succ. apply even_spec. Qed.

Lemma Even_succ_succ (n : t) : Even (succ (succ n)) <-> Even n.
Proof. exact (iff_trans (Even_succ _) (Odd_succ n)). Qed.

Lemma Odd_succ_succ (n : t) : Odd (succ (succ n)) <-> Odd n.
Proof. exact (iff_trans (Odd_succ _) (Even_succ n)). Qed.

End ParityFacts.
