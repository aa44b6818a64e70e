(** The axiom that transport along a proof of [p = p] does nothing, and its consequences. *)

Require Export Coq.Logic.EqdepFacts.

Module Eq_rect_eq.
  Axiom eq_rect_eq : forall (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
End Eq_rect_eq.

Module EqdepTheory.

Lemma eq_rect_eq (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p) : x = eq_rect p Q x p h.
Proof. apply Eq_rect_eq.eq_rect_eq. Qed.

Lemma eq_rec_eq (U : Type) (p : U) (Q : U -> Set) (x : Q p) (h : p = p) : x = eq_rec p Q x p h.
Proof. apply (eq_rect_eq U p Q). Qed.

Lemma eq_dep_eq (U : Type) (P : U -> Type) (p : U) (x y : P p) : eq_dep U P p x p y -> x = y.
Proof. apply eq_dep_eq_of_transport, eq_rect_eq. Qed.

Lemma UIP_refl (U : Type) (x : U) (p : x = x) : p = eq_refl.
Proof.
  symmetry. apply (eq_dep_eq U (fun y => x = y) x).
  refine (match p as q in _ = y return eq_dep U (fun y => x = y) x eq_refl y q with eq_refl => _ end).
  constructor.
Qed.

Lemma UIP (U : Type) (x y : U) (p1 p2 : x = y) : p1 = p2.
Proof. destruct p2. apply UIP_refl. Qed.

Lemma Streicher_K (U : Type) (x : U) (P : x = x -> Prop) : P eq_refl -> forall p : x = x, P p.
Proof. intros H p. rewrite (UIP_refl U x p). exact H. Qed.

Lemma inj_pair2 (U : Type) (P : U -> Type) (p : U) (x y : P p) : existT P p x = existT P p y -> x = y.
Proof. intros E. apply eq_dep_eq, eq_sigT_eq_dep, E. Qed.

Notation inj_pairT2 := inj_pair2 (only parsing).
End EqdepTheory.
Export EqdepTheory.

#[global] Hint Resolve eq_dep_eq inj_pair2 : eqdep.
