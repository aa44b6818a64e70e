(** The axiom that equivalent propositions are equal. *)

Axiom propositional_extensionality : forall P Q : Prop, P <-> Q -> P = Q.

Lemma proof_irrelevance (P : Prop) (p1 p2 : P) : p1 = p2.
Proof.
  assert (E : P = True) by (apply propositional_extensionality; split; auto). revert p1 p2. rewrite E.
  intros [] []. reflexivity.
Qed.
