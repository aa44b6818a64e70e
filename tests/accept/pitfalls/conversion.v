(* flags: --strict *)
(* Conversion and evaluation tell different terms apart. *)

(* Products are compared in both their domain and their range. *)
Fail Check (eq_refl (nat -> True) <: (nat -> True) = (nat -> False)).
(* because: wanted: (nat -> True) = (nat -> False) *)
Fail Check (eq_refl (True -> False) <: (True -> False) = (False -> False)).
(* because: wanted: (True -> False) = (False -> False) *)
Fail Check (eq_refl (nat -> True) <<: (nat -> True) = (nat -> False)).
(* because: wanted: (nat -> True) = (nat -> False) *)
Fail Check (eq_refl (True -> False) <<: (True -> False) = (False -> False)).
(* because: wanted: (True -> False) = (False -> False) *)
Check (eq_refl (nat -> True) <: (nat -> True) = (nat -> id True)).

(* A shared term has one value, however often and in whatever position it is forced. *)
Definition shared (f : nat -> nat) :=
  let g := (fun h => h) f in let n := g 1 in (g n, n, match n with 0 => g | _ => S end 5).
Fail Definition forced : shared pred = (0, 0, 0) := eq_refl.
(* because: wanted: shared Nat.pred = (0, 0, 0) *)
Definition forced : shared pred = (0, 0, 4) := eq_refl.
Fail Definition stuck (n : nat) : (let m := n + 1 in (pred m, m)) = (pred (n + 1), pred (n + 1)) := eq_refl.
(* because: `eq_refl` has the wrong type *)

(* A closure is read under the binders where it was made, whatever definitions stand between them. *)
Definition strict_identity (P : SProp) (p : P) := p.
Fail Definition binders :
  (fun a : bool => let s := strict_identity in fun b : bool => a) = (fun a b : bool => b) := eq_refl.
(* because: `eq_refl` has the wrong type *)
Definition binders : (fun a : bool => let s := strict_identity in fun b : bool => a) = (fun a b : bool => a) := eq_refl.

(* Eta expansion adds a variable that is new on both sides. *)
Fail Definition eta (f : nat -> nat -> nat) : (fun a => f a) = (fun a b => f b b) := eq_refl.
(* because: wanted: (fun a : nat => f a) = (fun _ b : nat => f b b) *)
Definition eta (f : nat -> nat -> nat) : (fun a => f a) = (fun a b => f a b) := eq_refl.

(* Names that differ are different, however they might be spelt in another alphabet or joined to a path. *)
Definition é := true.
Definition e := false.
Definition _U00e9_ := false.
Fail Check (eq_refl é <: é = e).
(* because: given: é = é wanted: é = e *)
Fail Check (eq_refl é <<: é = _U00e9_).
(* because: given: é = é wanted: é = _U00e9_ *)
Module a. Definition b := true. End a.
Definition a_b := false.
Fail Check (eq_refl a.b <: a.b = a_b).
(* because: given: a.b = a.b wanted: a.b = a_b *)

(* A stuck projection remembers which field it takes, and from what. *)
Record point := { across : nat; up : nat }.
Fail Check (fun p => eq_refl (across p) <: across p = up p).
(* because: given: across p = across p wanted: across p = up p *)
Fail Check (fun p q => eq_refl (up p) <<: up p = up q).
(* because: given: up p = up p wanted: up p = up q *)

(* The value of a section's definition goes with the section. *)
Section One. Let v := true. Definition one := Eval vm_compute in v. End One.
Section Two.
  Let v := false.
  Fail Check (eq_refl true <: v = true).
  (* because: given: true = true wanted: v = true *)
  Check (eq_refl false <: v = false).
End Two.

(* What an unchecked tactic claims is checked at the end. *)
Section Unchecked.
  Let v := 3.
  Fail Definition changed : v = 4 := ltac:(change_no_check (4 = 4); vm_compute; reflexivity).
  (* because: `change` needs two terms that compute to the same thing *)
  Fail Definition applied : False := ltac:(change_no_check True; vm_compute; exact I).
  (* because: `change` needs two terms that compute to the same thing *)
  Fail Definition remembered : v = 4 := ltac:(vm_compute; reflexivity).
  (* because: The two sides do not compute to the same thing *)
End Unchecked.

(* It is checked also when the proof has a lemma of its own, polymorphic or not. *)
Polymorphic Definition same {A : Type} (a : A) := a.
Fail Definition with_lemma : same 0 = 0 /\ 0 = 1 :=
  ltac:(split; [abstract reflexivity | change_no_check (0 = 0); reflexivity]).
(* because: `change` needs two terms that compute to the same thing *)
