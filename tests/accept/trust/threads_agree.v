(* flags: -j 2 *)
(* A level that only a deferred proof has used is known all the same. *)
Universe u.
Lemma l : True. Proof. exact ((fun _ : Type@{u} => I) nat). Qed.
Inductive Box (X : Type@{u}) : Type@{u} := box : X -> Box X.
Fail Definition small : Set := Box nat.
(* because: given: Type wanted: Set *)
