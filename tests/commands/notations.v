(* Notations: levels, abbreviations, binders, recursive patterns, formats and custom entries. *)

Notation "a <+> b" := (a + b + 1) (at level 50, left associativity).
Check 1 <+> 2 <+> 3.
Check 1 <+> (2 <+> 3).
Compute 1 <+> 2 * 3.
Locate "<+>".
Fail Notation "a <+> b" := (a + b) (at level 40).

Infix "&&&" := andb (at level 40, left associativity).
Check andb true false.
Reserved Infix "^^" (at level 35, right associativity).
Infix "^^" := Nat.pow.
Compute 2 ^^ 1 ^^ 3.
Reserved Notation "<< a , b >>" (at level 0, a at level 99, b at level 99, format "<< a ,  b >>").
Notation "<< a , b >>" := (Nat.max a b).
Check Nat.max 1 (Nat.max 2 3).

Notation twice f x := (f (f x)).
Notation origin := (0, 0).
Notation unity := 1 (only parsing).
Check twice S 0.
Check (0, 0).
Check unity.
Print origin.

Definition half := Nat.div2.
Notation "'halve' n" := (half n) (at level 10, only parsing).
Check halve 4.
Notation "n /2" := (half n) (at level 20, only printing).
Check half 4.

Notation "{{ a ; .. ; z }}" := (cons a .. (cons z nil) ..).
Check {{ 1; 2; 3 }}.
Notation "'every' x .. y , P" := (forall x, .. (forall y, P) ..) (at level 200, x binder, y binder, only parsing).
Check every (a b : nat) (c : bool), a = b.
Definition bind {A B} (o : option A) (f : A -> option B) := match o with Some x => f x | None => None end.
Notation "'try' x <- o ;; k" := (bind o (fun x => k)) (at level 60, x name, o at level 50, right associativity).
Check try a <- Some 1 ;; try b <- Some 2 ;; Some (a + b).
Notation "'unpack' p 'from' v 'in' k" := ((fun p => k) v) (at level 60, p pattern, only parsing).
Compute unpack (a, b) from (1, 2) in a + b.

Inductive formula := atom (n : nat) | neg (f : formula) | conj (f g : formula).
Declare Custom Entry logic.
Notation "[| f |]" := f (f custom logic at level 99).
Notation "( f )" := f (in custom logic at level 0, f at level 99).
Notation "# n" := (atom n) (in custom logic at level 0, n constr at level 0).
Notation "! f" := (neg f) (in custom logic at level 10, right associativity).
Notation "f & g" := (conj f g) (in custom logic at level 20, left associativity).
Check [| ! (#1 & #2) & #3 |].
Check conj (atom 0) (conj (atom 1) (atom 2)).
Print Custom Grammar logic.

Module Private.
  Local Notation "%%" := 5.
  Notation "@@" := 6.
End Private.
Check (5, 6).
Import Private.
Check (5, 6).
