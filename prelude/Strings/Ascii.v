(** Characters, as eight bits. In [char_scope] they are written ["a"], or by their code, as in ["010"]. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Arith.PeanoNat.
Require Import Coq.Numbers.BinNums.
Require Coq.Numbers.BinaryNatural.NToNat.

(** The least significant bit comes first. *)
Inductive ascii : Set := Ascii (_ _ _ _ _ _ _ _ : bool).

Declare Scope char_scope.
Delimit Scope char_scope with char.
Bind Scope char_scope with ascii.

Definition zero := Ascii false false false false false false false false.
Definition one := Ascii true false false false false false false false.

Definition shift (c : bool) (a : ascii) : ascii :=
  match a with
  | Ascii a1 a2 a3 a4 a5 a6 a7 _ => Ascii c a1 a2 a3 a4 a5 a6 a7
  end.

(** * Equality *)

Definition eqb (a b : ascii) : bool :=
  match a with
  | Ascii a0 a1 a2 a3 a4 a5 a6 a7 =>
      match b with
      | Ascii b0 b1 b2 b3 b4 b5 b6 b7 =>
          if
          if
          if
          if
          if if if Bool.eqb a0 b0 then Bool.eqb a1 b1 else false then Bool.eqb a2 b2 else false
          then Bool.eqb a3 b3
          else false
          then Bool.eqb a4 b4
          else false
          then Bool.eqb a5 b5
          else false
          then Bool.eqb a6 b6
          else false
          then Bool.eqb a7 b7
          else false
      end
  end.
Infix "=?" := eqb : char_scope.

Lemma eqb_spec (a b : ascii) : reflect (a = b) (a =? b)%char.
Proof.
  destruct a as [a0 a1 a2 a3 a4 a5 a6 a7], b as [b0 b1 b2 b3 b4 b5 b6 b7]. apply iff_reflect. split.
  - intros <-. simpl. rewrite !eqb_reflx. reflexivity.
  - simpl. destruct (Bool.eqb_spec a0 b0) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a1 b1) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a2 b2) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a3 b3) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a4 b4) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a5 b5) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a6 b6) as [->|_]; [|discriminate].
    destruct (Bool.eqb_spec a7 b7) as [->|_]; [reflexivity|discriminate].
Qed.

Lemma eqb_eq (n m : ascii) : (n =? m)%char = true <-> n = m.
Proof. apply iff_sym, reflect_iff, eqb_spec. Qed.

Lemma eqb_neq (x y : ascii) : (x =? y)%char = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma eqb_refl (x : ascii) : (x =? x)%char = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma eqb_sym (x y : ascii) : (x =? y)%char = (y =? x)%char.
Proof. apply eq_true_iff_eq. split; intros H; apply eqb_eq in H; apply eqb_eq; symmetry; exact H. Qed.

Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma ascii_dec (a b : ascii) : {a = b} + {a <> b}.
Proof. destruct (eqb a b) eqn:E; [left; apply eqb_eq|right; apply eqb_neq]; exact E. Defined.

(** * Character codes *)

Definition ascii_of_pos : positive -> ascii :=
  let loop :=
    fix loop (n : nat) (p : positive) {struct n} : ascii :=
      match n with
      | O => zero
      | S n' =>
          match p with
          | xI p' => shift true (loop n' p')
          | xO p' => shift false (loop n' p')
          | xH => one
          end
      end in
  loop 8.

Definition ascii_of_N (n : N) : ascii :=
  match n with
  | N0 => zero
  | Npos p => ascii_of_pos p
  end.

Definition ascii_of_nat (a : nat) : ascii := ascii_of_N (NDef.of_nat a).

Fixpoint N_of_digits (l : list bool) : N :=
  match l with
  | nil => N0
  | cons b l' => NDef.add (if b then Npos xH else N0) (NDef.mul (Npos (xO xH)) (N_of_digits l'))
  end.

Definition N_of_ascii (a : ascii) : N :=
  let (a0, a1, a2, a3, a4, a5, a6, a7) := a in
  N_of_digits (a0 :: a1 :: a2 :: a3 :: a4 :: a5 :: a6 :: a7 :: nil).

Definition nat_of_ascii (a : ascii) : nat := NDef.to_nat (N_of_ascii a).

Definition both (test : bool -> bool) : bool := test true && test false.

(** Checks a test on all 256 characters by computing, which is cheaper than 256 cases in a proof. *)
Definition all_ascii (test : ascii -> bool) : bool :=
  both (fun a => both (fun b => both (fun c => both (fun d =>
  both (fun e => both (fun f => both (fun g => both (fun h => test (Ascii a b c d e f g h))))))))).

Lemma all_ascii_sound (test : ascii -> bool) : all_ascii test = true -> forall a : ascii, test a = true.
Proof.
  assert (K : forall f : bool -> bool, both f = true -> forall b : bool, f b = true).
  { intros f H b. apply andb_prop in H. destruct H, b; assumption. }
  intros H [a b c d e f g h]. exact (K _ (K _ (K _ (K _ (K _ (K _ (K _ (K _ H a) b) c) d) e) f) g) h).
Qed.

Lemma ascii_N_embedding (a : ascii) : ascii_of_N (N_of_ascii a) = a.
Proof. apply eqb_eq. revert a. apply all_ascii_sound. reflexivity. Qed.

Lemma N_ascii_bounded (a : ascii) : NDef.lt (N_of_ascii a) 256%N.
Proof.
  assert (H : NDef.ltb (N_of_ascii a) 256%N = true) by (revert a; apply all_ascii_sound; reflexivity).
  revert H. unfold NDef.ltb, NDef.lt.
  destruct (NDef.compare (N_of_ascii a) 256%N); intros H; try reflexivity; discriminate H.
Qed.

Lemma N_of_digits_onto (k : nat) (n : N) :
  NDef.to_nat n < 2 ^ k -> exists l : list bool, length l = k /\ N_of_digits l = n.
Proof.
  revert n. induction k as [|k IH]; intros n H.
  - exists nil. split; [reflexivity|]. apply NToNat.to_nat_inj. symmetry. apply Nat.lt_1_r, H.
  - assert (E : n = NDef.add (if NDef.odd n then 1%N else 0%N) (NDef.mul 2%N (NDef.div2 n))) by (destruct n as
      [|[p|p|]]; reflexivity).
    destruct (IH (NDef.div2 n)) as [l [L D]].
    + apply (Nat.mul_lt_mono_pos_l 2 _ _ Nat.lt_0_2). refine (Nat.le_lt_trans _ _ _ _ H).
      rewrite (f_equal NDef.to_nat E), NToNat.to_nat_add, NToNat.to_nat_mul. apply Nat.le_add_l.
    + exists (cons (NDef.odd n) l). split; [exact (eq_S _ _ L)|]. cbn [N_of_digits]. rewrite D. symmetry.
      exact E.
Qed.

Lemma N_ascii_embedding (n : N) : NDef.lt n 256%N -> N_of_ascii (ascii_of_N n) = n.
Proof.
  intros H. apply NToNat.to_nat_lt in H. destruct (N_of_digits_onto 8 n H) as [l [L <-]].
  destruct l as [|a [|b [|c [|d [|e [|f [|g [|h [|i l]]]]]]]]]; try discriminate L.
  exact (f_equal N_of_ascii (ascii_N_embedding (Ascii a b c d e f g h))).
Qed.

Lemma ascii_nat_embedding (a : ascii) : ascii_of_nat (nat_of_ascii a) = a.
Proof. unfold ascii_of_nat, nat_of_ascii. rewrite NToNat.of_nat_to_nat. apply ascii_N_embedding. Qed.

Lemma nat_ascii_embedding (n : nat) : n < 256 -> nat_of_ascii (ascii_of_nat n) = n.
Proof.
  intros H. unfold ascii_of_nat, nat_of_ascii. rewrite N_ascii_embedding; [apply NToNat.to_nat_of_nat|].
  apply NToNat.to_nat_lt. rewrite NToNat.to_nat_of_nat. exact H.
Qed.

Lemma nat_ascii_bounded (a : ascii) : nat_of_ascii a < 256.
Proof. exact (proj1 (NToNat.to_nat_lt _ _) (N_ascii_bounded a)). Qed.

(** * The order of the codes *)

Definition compare (a b : ascii) : comparison := NDef.compare (N_of_ascii a) (N_of_ascii b).
Infix "?=" := compare : char_scope.

Definition ltb (a b : ascii) : bool :=
  match (a ?= b)%char with
  | Lt => true
  | _ => false
  end.

Definition leb (a b : ascii) : bool :=
  match (a ?= b)%char with
  | Gt => false
  | _ => true
  end.
Infix "<?" := ltb : char_scope.
Infix "<=?" := leb : char_scope.

Lemma compare_antisym (a b : ascii) : (a ?= b)%char = CompOpp (b ?= a)%char.
Proof. unfold compare. rewrite !NToNat.to_nat_compare. apply Nat.compare_antisym. Qed.

Lemma compare_eq_iff (a b : ascii) : (a ?= b)%char = Eq -> a = b.
Proof.
  unfold compare. rewrite NToNat.to_nat_compare. intros H. apply Nat.compare_eq, NToNat.to_nat_inj in H.
  rewrite <- (ascii_N_embedding a), H. apply ascii_N_embedding.
Qed.

Lemma leb_antisym (a b : ascii) : (a <=? b)%char = true -> (b <=? a)%char = true -> a = b.
Proof.
  unfold leb. rewrite (compare_antisym b a). destruct (compare a b) eqn:E; try discriminate. intros _ _.
  apply compare_eq_iff, E.
Qed.

Lemma leb_total (a b : ascii) : (a <=? b)%char = true \/ (b <=? a)%char = true.
Proof. unfold leb. rewrite (compare_antisym b a). destruct (compare a b); auto. Qed.

(** * Some characters *)

Definition Space := " "%char.
Definition DoubleQuote := """"%char.
Definition Beep := "007"%char.
