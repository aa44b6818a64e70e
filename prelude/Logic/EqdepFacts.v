(** Dependent equality: [eq_dep U P p x q y] compares [x : P p] with [y : P q]. *)

Inductive eq_dep (U : Type) (P : U -> Type) (p : U) (x : P p) : forall q : U, P q -> Prop :=
  | eq_dep_intro : eq_dep U P p x p x.

#[global] Hint Constructors eq_dep : core.

Lemma eq_dep_refl (U : Type) (P : U -> Type) (p : U) (x : P p) : eq_dep U P p x p x.
Proof. constructor. Qed.

Lemma eq_dep_sym (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  eq_dep U P p x q y -> eq_dep U P q y p x.
Proof. intros []. constructor. Qed.

#[global] Hint Immediate eq_dep_sym : core.

Lemma eq_dep_trans (U : Type) (P : U -> Type) (p q r : U) (x : P p) (y : P q) (z : P r) :
  eq_dep U P p x q y -> eq_dep U P q y r z -> eq_dep U P p x r z.
Proof. intros []. trivial. Qed.

Lemma eq_sigT_eq_dep (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  existT P p x = existT P q y -> eq_dep U P p x q y.
Proof.
  intros E. change (eq_dep U P p x (projT1 (existT P q y)) (projT2 (existT P q y))). rewrite <- E.
  constructor.
Qed.

Lemma eq_dep_eq_sigT (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  eq_dep U P p x q y -> existT P p x = existT P q y.
Proof. intros []. reflexivity. Qed.

Lemma eq_sigT_iff_eq_dep (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  existT P p x = existT P q y <-> eq_dep U P p x q y.
Proof. split; [apply eq_sigT_eq_dep|apply eq_dep_eq_sigT]. Qed.

(** If transport along [p = p] does nothing, dependent equality at [p] is equality. *)
Lemma eq_dep_eq_of_transport (U : Type) (P : U -> Type) (p : U) (x y : P p) :
  (forall h : p = p, x = eq_rect p P x p h) -> eq_dep U P p x p y -> x = y.
Proof.
  intros T D. assert (K : forall q (z : P q), eq_dep U P p x q z -> exists h : p = q, eq_rect p P x q h = z).
  { intros q z []. exists eq_refl. reflexivity. }
  destruct (K p y D) as [h <-]. apply T.
Qed.
