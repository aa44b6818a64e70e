(* Attacks on the lexicographic rule. *)

(* Arguments that change places. *)
Fail Fixpoint swap (a b : nat) : nat := match a with 0 => 0 | S p => swap b (S p) end.
Fail Fixpoint trade (a b : nat) : nat := match a, b with S p, S q => trade p (S b) + trade (S a) q | _, _ => 0 end.

(* A decrease that another path of the cycle undoes. *)
Fail Fixpoint down (a b : nat) : nat := match a with 0 => 0 | S p => up p b end
with up (a b : nat) : nat := match b with 0 => down a b | S _ => down (S a) b end.

(* Calls under binders, and functions passed as values. *)
Fail Fixpoint under (a b : nat) : nat := match a with 0 => 0 | S p => (fun p => under p b) a end.
Fail Fixpoint handed (a b : nat) : nat := match a with 0 => 0 | S _ => (fun f => f a b) handed end.
Fail Fixpoint renamed (a b : nat) : nat := let again := renamed in match a, b with S p, 0 => again p 1 | _, _ => again a b end.

(* Only the matches at the head count: this one would unfold for ever on an open term. *)
Fail Fixpoint buried (a b : nat) : nat :=
  S (match a, b with 0, _ => 0 | S p, 0 => buried p 1 | S p, S q => buried a q end).

(* A field of a proof is not smaller. *)
Inductive wrapped : Prop := wrap : (forall P : Prop, P -> P) -> wrapped.
Fail Fixpoint unwrap (n : nat) (w : wrapped) : False :=
  match n, w with 0, wrap f => unwrap 0 (f _ w) | S k, _ => unwrap k w end.

(* What is accepted stays folded until its matches are decided. *)
Fixpoint grid (a b : nat) : nat := match a, b with 0, _ => b | S p, 0 => grid p 2 | S p, S q => S (grid a q) end.
Eval simpl in fun a b => grid (S a) b.
Eval simpl in fun a b => grid (S a) (S b).
Compute grid 3 1.
Definition normal := Eval compute in fun a b => grid (S (S a)) (S b).
