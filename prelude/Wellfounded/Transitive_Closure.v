(** The transitive closure of a well-founded relation is well founded. *)

Require Import Coq.Relations.Relation_Definitions.
Require Import Coq.Relations.Relation_Operators.

Lemma incl_clos_trans (A : Type) (R : relation A) : inclusion A R (clos_trans A R).
Proof. exact (t_step A R). Qed.

Lemma Acc_clos_trans (A : Type) (R : relation A) (x : A) : Acc R x -> Acc (clos_trans A R) x.
Proof.
  intros H. induction H as [x _ IH]. constructor. intros y C.
  induction C as [y x r|y z x C1 _ _ IH2]; [exact (IH y r)|exact (Acc_inv (IH2 IH) C1)].
Defined.

Lemma Acc_inv_trans (A : Type) (R : relation A) (x y : A) : clos_trans A R y x -> Acc R x -> Acc R y.
Proof. intros C H. induction C as [y x r|y z x _ IH1 _ IH2]; [exact (Acc_inv H r)|auto]. Qed.

Lemma wf_clos_trans (A : Type) (R : relation A) : well_founded R -> well_founded (clos_trans A R).
Proof. intros W a. apply Acc_clos_trans, W. Defined.
