(* Search, SearchPattern and SearchRewrite. *)

Parameters (item : Set) (blend : item -> item -> item) (plain : item) (fresh : item -> Prop).
Infix "<>>" := blend (at level 50).

Module Laws.
  Axiom blend_plain : forall a, a <>> plain = a.
  Axiom blend_swap : forall a b, a <>> b = b <>> a.
End Laws.

Module Freshness.
  Axiom plain_fresh : fresh plain.
  Axiom blend_fresh : forall a b, fresh a -> fresh b -> fresh (a <>> b).
  Lemma fresh_same a : fresh a -> a <>> plain = a.
  Proof. intros _. apply Laws.blend_plain. Qed.
End Freshness.

Search plain.
Search blend fresh.
Search blend -fresh.
Search (_ <>> plain).
Search (?a <>> ?b = ?b <>> ?a).
Search "swap" item.
Search "<>>" -"fresh".
Search hyp:fresh.
Search concl:fresh.
Search headconcl:fresh.
Search headhyp:fresh.
Search blend [plain | "swap"].
Search blend inside Laws.
Search blend outside Laws.
SearchPattern (fresh _).
SearchPattern (item -> item).
SearchRewrite (_ <>> plain).
Fail Search missing.

Goal forall a, fresh a -> True.
Proof.
  intros a H.
  Search fresh.
Abort.
