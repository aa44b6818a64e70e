(** The closures of a relation are what their names say, and the three styles of each agree. *)

Require Import Coq.Relations.Relation_Definitions.
Require Import Coq.Relations.Relation_Operators.

(** * Closure properties *)

Lemma clos_rt_is_preorder (A : Type) (R : relation A) : preorder A (clos_refl_trans A R).
Proof. split; [exact (rt_refl A R)|exact (rt_trans A R)]. Qed.

Lemma clos_rst_is_equiv (A : Type) (R : relation A) : equivalence A (clos_refl_sym_trans A R).
Proof. split; [exact (rst_refl A R)|exact (rst_trans A R)|exact (rst_sym A R)]. Qed.

Lemma clos_rt_idempotent (A : Type) (R : relation A) :
  inclusion A (clos_refl_trans A (clos_refl_trans A R)) (clos_refl_trans A R).
Proof.
  intros x y H.
  induction H as [x y H|x|x y z _ IH1 _ IH2]; [exact H|apply rt_refl|exact (rt_trans A R x y z IH1 IH2)].
Qed.

Lemma clos_rst_idempotent (A : Type) (R : relation A) :
  inclusion A (clos_refl_sym_trans A (clos_refl_sym_trans A R)) (clos_refl_sym_trans A R).
Proof.
  intros x y H.
  induction H as [x y H|x|x y _ IH|x y z _ IH1 _ IH2]; [exact H|apply rst_refl|apply rst_sym, IH|exact
    (rst_trans A R x y z IH1 IH2)].
Qed.

Lemma clos_r_clos_rt (A : Type) (R : relation A) : inclusion A (clos_refl A R) (clos_refl_trans A R).
Proof. intros x y [z H|]; [apply rt_step, H|apply rt_refl]. Qed.

Lemma clos_rt_clos_rst (A : Type) (R : relation A) :
  inclusion A (clos_refl_trans A R) (clos_refl_sym_trans A R).
Proof.
  intros x y H.
  induction H as [x y H|x|x y z _ IH1 _ IH2]; [apply rst_step, H|apply rst_refl|exact (rst_trans A R x y z IH1
    IH2)].
Qed.

Lemma clos_rt_t (A : Type) (R : relation A) (x y z : A) :
  clos_refl_trans A R x y -> clos_trans A R y z -> clos_trans A R x z.
Proof. intros H. induction H as [x y H| |]; auto. exact (t_trans A R x y z (t_step A R x y H)). Qed.

Lemma clos_trans_transp_permute (A : Type) (R : relation A) (x y : A) :
  transp A (clos_trans A R) x y <-> clos_trans A (transp A R) x y.
Proof.
  unfold transp.
  split; intros H; (induction H as [a b H|a b c _ IH1 _ IH2]; [apply t_step, H|exact (t_trans A _ c b a IH2
    IH1)]).
Qed.

(** * The transitive closure *)

Lemma clos_t1n_trans (A : Type) (R : relation A) (x y : A) : clos_trans_1n A R x y -> clos_trans A R x y.
Proof.
  intros H. induction H as [x y H|x y z H _ IH]; [|apply (t_trans A R x y z); [|exact IH]]; apply t_step, H.
Qed.

Lemma clos_trans_t1n (A : Type) (R : relation A) (x y : A) : clos_trans A R x y -> clos_trans_1n A R x y.
Proof.
  intros H. induction H as [x y H|x y z _ IH1 _ IH2]; [apply t1n_step, H|].
  induction IH1 as [x y H|x w y H _ IH]; [exact (t1n_trans A R x y z H IH2)|exact (t1n_trans A R x w z H (IH
    IH2))].
Qed.

Lemma clos_trans_t1n_iff (A : Type) (R : relation A) (x y : A) : clos_trans A R x y <-> clos_trans_1n A R x y.
Proof. split; [apply clos_trans_t1n|apply clos_t1n_trans]. Qed.

Lemma clos_tn1_trans (A : Type) (R : relation A) (x y : A) : clos_trans_n1 A R x y -> clos_trans A R x y.
Proof. intros H. induction H as [y H|y z H _ IH]; [|apply (t_trans A R x y z IH)]; apply t_step, H. Qed.

Lemma clos_trans_tn1 (A : Type) (R : relation A) (x y : A) : clos_trans A R x y -> clos_trans_n1 A R x y.
Proof.
  intros H. induction H as [x y H|x y z _ IH1 _ IH2]; [apply tn1_step, H|].
  induction IH2 as [z H|w z H _ IH]; [exact (tn1_trans A R x y z H IH1)|exact (tn1_trans A R x w z H IH)].
Qed.

Lemma clos_trans_tn1_iff (A : Type) (R : relation A) (x y : A) : clos_trans A R x y <-> clos_trans_n1 A R x y.
Proof. split; [apply clos_trans_tn1|apply clos_tn1_trans]. Qed.

(** * The reflexive and transitive closure *)

Lemma clos_rt1n_step (A : Type) (R : relation A) (x y : A) : R x y -> clos_refl_trans_1n A R x y.
Proof. intros H. exact (rt1n_trans A R x y y H (rt1n_refl A R y)). Qed.

Lemma clos_rtn1_step (A : Type) (R : relation A) (x y : A) : R x y -> clos_refl_trans_n1 A R x y.
Proof. intros H. exact (rtn1_trans A R x x y H (rtn1_refl A R x)). Qed.

Lemma clos_rt1n_rt (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans_1n A R x y -> clos_refl_trans A R x y.
Proof.
  intros H.
  induction H as [x|x y z H _ IH]; [apply rt_refl|exact (rt_trans A R x y z (rt_step A R x y H) IH)].
Qed.

Lemma clos_rt_rt1n (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans A R x y -> clos_refl_trans_1n A R x y.
Proof.
  intros H. induction H as [x y H|x|x y z _ IH1 _ IH2]; [apply clos_rt1n_step, H|apply rt1n_refl|].
  induction IH1 as [x|x w y H _ IH]; [exact IH2|exact (rt1n_trans A R x w z H (IH IH2))].
Qed.

Lemma clos_rt_rt1n_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans A R x y <-> clos_refl_trans_1n A R x y.
Proof. split; [apply clos_rt_rt1n|apply clos_rt1n_rt]. Qed.

Lemma clos_rtn1_rt (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans_n1 A R x y -> clos_refl_trans A R x y.
Proof.
  intros H. induction H as [|y z H _ IH]; [apply rt_refl|exact (rt_trans A R x y z IH (rt_step A R y z H))].
Qed.

Lemma clos_rt_rtn1 (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans A R x y -> clos_refl_trans_n1 A R x y.
Proof.
  intros H. induction H as [x y H|x|x y z _ IH1 _ IH2]; [apply clos_rtn1_step, H|apply rtn1_refl|].
  induction IH2 as [|w z H _ IH]; [exact IH1|exact (rtn1_trans A R x w z H IH)].
Qed.

Lemma clos_rt_rtn1_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_trans A R x y <-> clos_refl_trans_n1 A R x y.
Proof. split; [apply clos_rt_rtn1|apply clos_rtn1_rt]. Qed.

Lemma clos_refl_trans_ind_left (A : Type) (R : relation A) (x : A) (P : A -> Prop) :
  P x -> (forall y z : A, clos_refl_trans A R x y -> P y -> R y z -> P z) ->
  forall z : A, clos_refl_trans A R x z -> P z.
Proof.
  intros H0 HS z H. apply clos_rt_rtn1 in H.
  induction H as [|y z r H IH]; [exact H0|exact (HS y z (clos_rtn1_rt A R x y H) IH r)].
Qed.

Lemma rt1n_ind_right (A : Type) (R : relation A) (P : A -> Prop) (z : A) :
  P z -> (forall x y : A, R x y -> clos_refl_trans_1n A R y z -> P y -> P x) ->
  forall x : A, clos_refl_trans_1n A R x z -> P x.
Proof. intros H0 HS x H. induction H as [x|x y z r H IH]; [exact H0|exact (HS x y r H (IH H0 HS))]. Qed.

Lemma clos_refl_trans_ind_right (A : Type) (R : relation A) (P : A -> Prop) (z : A) :
  P z -> (forall x y : A, R x y -> P y -> clos_refl_trans A R y z -> P x) ->
  forall x : A, clos_refl_trans A R x z -> P x.
Proof.
  intros H0 HS x H. apply (rt1n_ind_right A R P z H0); [|apply clos_rt_rt1n, H]. intros a b r K p.
  exact (HS a b r p (clos_rt1n_rt A R b z K)).
Qed.

(** * The equivalence closure *)

Lemma clos_rst1n_rst (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans A R x y.
Proof.
  intros H.
  induction H as [x|x y z [H|H] _ IH]; [apply rst_refl|apply (rst_trans A R x y z); auto with sets..].
  apply rst_sym, rst_step, H.
Qed.

Lemma clos_rst1n_trans (A : Type) (R : relation A) (x y z : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y z -> clos_refl_sym_trans_1n A R x z.
Proof. intros H K. induction H as [x|x w y H _ IH]; [exact K|exact (rst1n_trans A R x w z H (IH K))]. Qed.

Lemma clos_rst1n_sym (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y x.
Proof.
  intros H. induction H as [x|x y z H _ IH]; [apply rst1n_refl|].
  exact (clos_rst1n_trans A R z y x IH (rst1n_trans A R y x x (proj1 (or_comm _ _) H) (rst1n_refl A R x))).
Qed.

Lemma clos_rst_rst1n (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y -> clos_refl_sym_trans_1n A R x y.
Proof.
  intros H. induction H as [x y H|x|x y _ IH|x y z _ IH1 _ IH2].
  - exact (rst1n_trans A R x y y (or_introl H) (rst1n_refl A R y)).
  - apply rst1n_refl.
  - apply clos_rst1n_sym, IH.
  - exact (clos_rst1n_trans A R x y z IH1 IH2).
Qed.

Lemma clos_rst_rst1n_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_1n A R x y.
Proof. split; [apply clos_rst_rst1n|apply clos_rst1n_rst]. Qed.

Lemma clos_rstn1_rst (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans A R x y.
Proof.
  intros H.
  induction H as [|y z [H|H] _ IH]; [apply rst_refl|apply (rst_trans A R x y z IH)..]; [|apply rst_sym]; apply
    rst_step, H.
Qed.

Lemma clos_rstn1_trans (A : Type) (R : relation A) (x y z : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y z -> clos_refl_sym_trans_n1 A R x z.
Proof. intros K H. induction H as [|w z H _ IH]; [exact K|exact (rstn1_trans A R x w z H IH)]. Qed.

Lemma clos_rstn1_sym (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y x.
Proof.
  intros H. induction H as [|y z H _ IH]; [apply rstn1_refl|].
  exact (clos_rstn1_trans A R z y x (rstn1_trans A R z z y (proj1 (or_comm _ _) H) (rstn1_refl A R z)) IH).
Qed.

Lemma clos_rst_rstn1 (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y -> clos_refl_sym_trans_n1 A R x y.
Proof.
  intros H. induction H as [x y H|x|x y _ IH|x y z _ IH1 _ IH2].
  - exact (rstn1_trans A R x x y (or_introl H) (rstn1_refl A R x)).
  - apply rstn1_refl.
  - apply clos_rstn1_sym, IH.
  - exact (clos_rstn1_trans A R x y z IH1 IH2).
Qed.

Lemma clos_rst_rstn1_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_n1 A R x y.
Proof. split; [apply clos_rst_rstn1|apply clos_rstn1_rst]. Qed.

(** * Old names *)

Notation trans_tn1 := clos_trans_tn1 (only parsing).
Notation tn1_trans := clos_tn1_trans (only parsing).
Notation tn1_trans_equiv := clos_trans_tn1_iff (only parsing).
Notation trans_t1n := clos_trans_t1n (only parsing).
Notation t1n_trans := clos_t1n_trans (only parsing).
Notation t1n_trans_equiv := clos_trans_t1n_iff (only parsing).
Notation R_rtn1 := clos_rtn1_step (only parsing).
Notation trans_rt1n := clos_rt_rt1n (only parsing).
Notation rt1n_trans := clos_rt1n_rt (only parsing).
Notation rt1n_trans_equiv := clos_rt_rt1n_iff (only parsing).
Notation R_rt1n := clos_rt1n_step (only parsing).
Notation trans_rtn1 := clos_rt_rtn1 (only parsing).
Notation rtn1_trans := clos_rtn1_rt (only parsing).
Notation rtn1_trans_equiv := clos_rt_rtn1_iff (only parsing).
