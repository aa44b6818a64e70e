(* clear, clearbody, revert, rename and move: the order of the context and its dependencies. *)

Goal forall a b c d : nat, a = b -> c = d -> b <= c -> a = a.
Proof.
  intros a b c d ab cd bc.
  Fail clear a.
  Fail clear d.
  Fail clear missing.
  clear d cd.
  clear dependent c.
  clear.
  reflexivity.
Qed.

Goal forall a b c d : nat, a = b -> c = d -> b <= c -> a = a.
Proof.
  intros a b c d ab cd bc.
  clear - bc.
  reflexivity.
Qed.

Goal let a := 1 in let b := a in forall same : @eq (b = a) eq_refl eq_refl, a = a.
Proof.
  intros a b same.
  Fail clearbody b.
  Fail clearbody same.
  clearbody a.
  clear same.
  revert b.
  reflexivity.
Qed.

Goal forall a b c : nat, a < b -> b < c -> c > 0 -> True.
Proof.
  intros a b c ab bc positive.
  Fail revert a.
  revert positive ab.
  revert a.
  revert dependent b.
  trivial.
Qed.

Goal forall a b : nat, a < b -> a < b.
Proof.
  intros a b H.
  rename H into less.
  Fail rename a into b.
  rename a into b, b into a.
  exact less.
Qed.

(* A hypothesis carries along what it needs, or what needs it. *)
Goal forall (a b : nat) (flag : bool) (u : unit), a = 0 -> b = 0 -> True.
Proof.
  intros a b flag u Ha Hb.
  move u at top.
  move flag at bottom.
  move Ha before a.
  move Hb after Ha.
  move u after flag.
  move flag before a.
  move a at bottom.
  exact I.
Qed.
