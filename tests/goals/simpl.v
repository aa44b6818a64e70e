(* simpl and cbn: what unfolds, what is refolded, and where. *)

Fixpoint total (l : list nat) := match l with nil => 0 | cons x rest => x + total rest end.
Definition double n := n + n.

Goal forall n l, total (cons 2 l) = n -> 1 + n = 2 * n -> double (S n) + (0 + n) = total (cons n nil).
Proof.
  intros n l H K.
  simpl in H.
  simpl.
  simpl in *.
  cbn.
Abort.

Goal forall n, (1 + n) * (2 + n) = total (cons (3 + n) nil) + (0 + n).
Proof.
  intro n.
  simpl (2 + n).
  simpl (0 + _).
  simpl total.
  simpl Nat.add at 1.
  simpl "*".
Abort.

Goal forall n l, total (cons 1 l) = 2 * n -> 1 + n = n -> total (cons 1 l) = 2 * n.
Proof.
  intros n l H K.
  cbn [total].
  cbn - [Nat.mul] in H.
  cbn [Nat.mul Nat.add] in K |- *.
  cbn in *.
  exact H.
Qed.

Goal forall b : bool, (fun x => x) (let y := b in andb true y) = (if negb false then fst (b, 0) else false).
Proof.
  intro b.
  cbn beta.
  cbn zeta.
  simpl.
  reflexivity.
Qed.

Definition eager (a b : nat) := a + b.
Definition strict (a b : nat) := match a with 0 => b | S k => k + b end.
Fixpoint frozen n := match n with 0 => 0 | S k => frozen k end.
Fixpoint halve n := match n with S (S k) => S (halve k) | _ => 0 end.
Arguments eager a b /.
Arguments strict !a b.
Arguments frozen : simpl never.
Arguments halve : simpl nomatch.

Goal forall n, eager n 1 + strict n 1 + strict (S n) 1 = frozen 2 + halve (S n) + halve (S (S n)).
Proof.
  intro n.
  simpl.
Abort.

Goal forall n, eager n 1 + strict n 1 + strict (S n) 1 = frozen 2 + halve (S n) + halve (S (S n)).
Proof.
  intro n.
  cbn.
Abort.

Goal let k := 1 + 1 in forall v : 0 + k = 2, k = 2.
Proof.
  intros k v.
  simpl in (type of k).
  simpl in (value of k).
  simpl in * |-.
  reflexivity.
Qed.
