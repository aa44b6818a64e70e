(** In a type with decidable equality, an equation has only one proof. No axiom is needed. *)

Require Import Coq.Logic.EqdepFacts.

Lemma trans_sym_eq [A : Type] [x y : A] (u : x = y) :
  (fun (x0 y0 y' : A) (eq1 : x0 = y0) (eq2 : x0 = y') => eq_ind x0 (fun a : A => a = y') eq2 y0 eq1) x y y u u
    =
  eq_refl.
Proof. destruct u. reflexivity. Qed.

(** Every proof can be rebuilt from the answers of the decision procedure, which do not depend on it. *)
Lemma eq_proofs_unicity_on [A : Type] [x : A] :
  (forall y : A, x = y \/ x <> y) -> forall (y : A) (p1 p2 : x = y), p1 = p2.
Proof.
  intros D y p1 p2.
  assert (K : forall p : x = y, p = match D x, D y with or_introl a, or_introl b => eq_trans (eq_sym a) b | _,
    _ => p end).
  { intros p. clear p1 p2. destruct p.
    destruct (D x) as [a|a]; [symmetry; apply eq_trans_sym_inv_l|reflexivity]. }
  generalize (K p1) (K p2). destruct (D x) as [a|a]; [|destruct a; reflexivity].
  destruct (D y) as [b|b]; [|destruct (b p1)]. intros E1 E2. exact (eq_trans E1 (eq_sym E2)).
Qed.
Arguments eq_proofs_unicity_on [A] [x] _ [y] p1 p2.

Lemma eq_proofs_unicity [A : Type] :
  (forall x y : A, x = y \/ x <> y) -> forall (x y : A) (p1 p2 : x = y), p1 = p2.
Proof. intros D x y p1 p2. exact (eq_proofs_unicity_on (D x) p1 p2). Qed.
Arguments eq_proofs_unicity [A] _ [x y] p1 p2.

Lemma K_dec_on [A : Type] [x : A] :
  (forall y : A, x = y \/ x <> y) -> forall P : x = x -> Prop, P eq_refl -> forall p : x = x, P p.
Proof. intros D P H p. rewrite (eq_proofs_unicity_on D p eq_refl). exact H. Qed.

Lemma K_dec [A : Type] :
  (forall x y : A, x = y \/ x <> y) -> forall (x : A) (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intros D x. exact (K_dec_on (D x)). Qed.
Arguments K_dec [A] _ [x] P _ p.

Lemma UIP_dec [A : Type] : (forall x y : A, {x = y} + {x <> y}) -> forall (x y : A) (p1 p2 : x = y), p1 = p2.
Proof. intros D. apply eq_proofs_unicity. intros x y. destruct (D x y); auto. Qed.
Arguments UIP_dec [A] _ [x y] p1 p2.

Lemma K_dec_type [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) -> forall (x : A) (P : x = x -> Prop), P eq_refl ->
  forall p : x = x, P p.
Proof. intros D x P H p. rewrite (UIP_dec D p eq_refl). exact H. Qed.
Arguments K_dec_type [A] _ [x] P _ p.

Lemma K_dec_set [A : Set] :
  (forall x y : A, {x = y} + {x <> y}) -> forall (x : A) (P : x = x -> Prop), P eq_refl ->
  forall p : x = x, P p.
Proof. intros D x P H p. rewrite (UIP_dec D p eq_refl). exact H. Qed.
Arguments K_dec_set [A] _ [x] P _ p.

Lemma eq_rect_eq_dec [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) ->
  forall (p : A) (Q : A -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
Proof. intros D p Q x h. rewrite (UIP_dec D h eq_refl). reflexivity. Qed.
Arguments eq_rect_eq_dec [A] _ [p] Q x h.

Lemma eq_dep_eq_dec [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) -> forall (P : A -> Type) (p : A) (x y : P p), eq_dep A P p x p y ->
  x = y.
Proof. intros D P p x y. apply eq_dep_eq_of_transport, (eq_rect_eq_dec D). Qed.
Arguments eq_dep_eq_dec [A] _ [P] [p x y] _.

Lemma inj_pair2_eq_dec (A : Type) :
  (forall x y : A, {x = y} + {x <> y}) ->
  forall (P : A -> Type) (p : A) (x y : P p), existT P p x = existT P p y -> x = y.
Proof. intros D P p x y E. apply (eq_dep_eq_dec D), eq_sigT_eq_dep, E. Qed.

Lemma UIP_refl_unit (x : tt = tt) : x = eq_refl.
Proof. apply UIP_dec. intros [] []. auto. Qed.

Lemma UIP_refl_bool (b : bool) (x : b = b) : x = eq_refl.
Proof. apply UIP_dec. intros [|] [|]; auto; right; discriminate. Qed.

Lemma UIP_refl_nat (n : nat) (x : n = n) : x = eq_refl.
Proof. apply UIP_dec. intros a. induction a as [|a IH]; intros [|b]; auto. destruct (IH b); auto. Qed.
