(* Ltac definitions, their redefinition, and Tactic Notation with each kind of argument. *)

Ltac open_up := repeat match goal with H : _ /\ _ |- _ => destruct H end.
Ltac keep term name := pose proof term as name.
Ltac build := try (apply conj; finish)
with finish := assumption || build.

Goal forall A B C : Prop, A /\ B /\ C -> C /\ A /\ 0 = 1.
Proof.
  intros A B C H.
  keep H original.
  Fail keep H.
  open_up.
  build.
Abort.

Ltac closer := idtac.
Ltac split_and_close := split; closer.

Goal True /\ 1 = 1 /\ 2 = 2.
Proof.
  split_and_close.
  exact I.
  Ltac closer ::= reflexivity.
  split_and_close.
Qed.

(* A global in a definition keeps its meaning where a hypothesis hides it. *)
Definition unit_size := 1.
Ltac note_size := pose (size := unit_size).

Goal bool -> True.
Proof.
  intro unit_size.
  note_size.
  exact I.
Qed.

Tactic Notation "name" constr(t) "as" ident(x) := set (x := t).
Tactic Notation "drop" ne_hyp_list(hs) := clear hs.
Tactic Notation "open" hyp(H) "into" simple_intropattern(p) := destruct H as p.
Tactic Notation "times" int_or_var(n) tactic(t) := do n t.
Tactic Notation "expand" reference(c) := unfold c.
Tactic Notation "shape" uconstr(t) := refine t.
Tactic Notation "guess" open_constr(t) := exists t.
Tactic Notation "say" string(s) integer(n) := idtac s n.
Tactic Notation "use" constr(t) "via" constr(v) := apply t with (y := v).
Tactic Notation "both" tactic3(a) "and" tactic3(b) := split; [a | b].
Tactic Notation "abstracting" constr_list_sep(ts, ",") := generalize ts.

Goal forall a b : nat, a = b /\ True -> b > 0 -> (exists k, k = unit_size) /\ a + 1 = a + 1.
Proof.
  times 4 intro.
  open H into [same trivial].
  drop trivial H0.
  name (a + 1) as sum.
  expand unit_size.
  say "halfway" 1.
  both (guess (S ?[k])) and idtac.
  - shape eq_refl.
  - use (@eq_trans nat) via sum.
    all: reflexivity.
Qed.
