(* A module is no module type. *)
Definition M := True.
Module M. Lemma p : M. Proof. exact I. Qed. End M.
Definition N := False.
Fail Declare Module N : M.
(* because: `M` is a module, but a module type is needed here *)
