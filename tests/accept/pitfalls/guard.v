(* flags: --strict *)
(* Structural recursion: what counts as smaller, and where calls are looked for. *)

(* Being smaller belongs to one variable, and does not pass to those that are bound next to it. *)
Fail Fixpoint beside (n : nat) : nat := match n with 0 => 0 | S p => let q := n in beside q end.
(* because: `q` is not a piece *)
Fixpoint beside (n : nat) : nat := match n with 0 => 0 | S p => let q := p in beside q end.
Fail Fixpoint far (n : nat) : nat :=
  match n with 0 => 0 | S p => let a := n in let b := p in let c := a in let d := b in far c end.
(* because: `c` is not a piece *)
Fixpoint far (n : nat) : nat :=
  match n with 0 => 0 | S p => let a := n in let b := p in let c := a in let d := b in far d end.

(* A local name for the function is the function, under any number of binders. *)
Fail Fixpoint renamed (n : nat) : nat := let again := renamed in let pad := 0 in (fun _ : bool => again n) true.
(* because: lacks the argument that has to get smaller *)

(* An inner fix inherits a size for its decreasing argument only, and only from what it is applied to. *)
Fail Fixpoint outer (n : nat) : nat :=
  match n with
  | 0 => 0
  | S p => (fix inner (a b : nat) {struct a} := match a with 0 => outer b | S c => inner c n end) p p
  end.
(* because: `b` is not a piece *)
Fail Fixpoint outer (n : nat) : nat :=
  (fix inner (a : nat) := match a with 0 => outer a | S c => inner c end) n.
(* because: `a` is not a piece *)
Fixpoint outer (n : nat) : nat :=
  match n with 0 => 0 | S p => (fix inner (a : nat) := match a with 0 => outer a | S c => inner c end) p end.

(* The result of a fix is smaller only if each of its branches is. *)
Fail Fixpoint refilled (n : nat) : nat :=
  match n with 0 => 0 | S p => refilled ((fix last (a : nat) := match a with 0 => n | S c => last c end) p) end.
(* because: is not a piece of the argument that `refilled` received *)

(* An argument that is passed to a match reaches its branches with its own size, and in its own position. *)
Fail Fixpoint passed (n : nat) (b : bool) {struct n} : nat :=
  match n with 0 => 0 | S p => (if b then fun x y => passed x b else fun x y => passed y b) p n end.
(* because: `y` is not a piece *)
Fail Fixpoint passed (n : nat) (o : option nat) {struct n} : nat :=
  match n with 0 => 0 | S p => match o with Some k => fun x : nat => passed k o | None => fun x => 0 end p end.
(* because: `k` is not a piece *)
Fixpoint passed (n : nat) (b : bool) {struct n} : nat :=
  match n with 0 => 0 | S p => (if b then fun x y : nat => passed x b else fun x y => passed x b) p n end.

(* Calls are looked for in the other arguments of a call, in the arguments of a match and in its scrutinee. *)
Fail Fixpoint in_argument (n k : nat) {struct n} : nat :=
  match n with 0 => k | S p => in_argument p (in_argument n k) end.
(* because: `n` is not a piece *)
Fail Fixpoint in_stack (n : nat) (b : bool) {struct n} : nat := (if b then S else pred) (in_stack n b).
(* because: `n` is not a piece *)
Fail Fixpoint in_scrutinee (n : nat) : bool := if in_scrutinee n then false else true.
(* because: `n` is not a piece *)

(* A projection is a match: its result is a subterm only if its argument is, and its further arguments are checked. *)
Inductive chain := Link { weight : nat -> nat; rest : option chain }.
Fail Fixpoint weigh (c : chain) : nat := weight c (weigh c).
(* because: `c` is not a piece *)
Fail Fixpoint weigh (c : chain) : nat := match rest (Link S (Some c)) with Some d => S (weigh d) | None => 0 end.
(* because: `d` is not a piece *)
Fixpoint weigh (c : chain) : nat := match c with Link w (Some d) => w (weigh d) | Link _ None => 0 end.

(* In a mutual block, a call must decrease the argument on which the callee recurses. *)
Fail Fixpoint ping (a b : nat) {struct a} : nat := match a with 0 => 0 | S p => pong p (S a) end
  with pong (a b : nat) {struct b} : nat := match b with 0 => 0 | S q => ping q q end.
(* because: `S a` is not a piece *)

(* Only a recursive field is a subterm: one whose type is a parameter, or is quantified over, is not. *)
Inductive everything : Prop := Everything : (forall P : Prop, P -> P) -> everything.
Fail Fixpoint spin (e : everything) : False := match e with Everything f => spin (f everything e) end.
(* because: `f everything e` is not a piece *)
Inductive holder : Prop := Hold : forall P : Prop, P -> (P -> holder) -> holder.
Fail Fixpoint open (h : holder) : False := match h with Hold P p k => open (Hold P p k) end.
(* because: `Hold P p k` is not a piece *)
Fixpoint open (h : holder) : False := match h with Hold P p k => open (k p) end.

(* A cast along an equation of types forgets sizes, since equivalent propositions may be assumed equal. *)
Inductive idle : Prop := Idle : (False -> idle) -> idle.
Section Cast.
  Variable same : (False -> idle) = idle.
  Fail Fixpoint cast_out (i : idle) : False :=
    match i with Idle k => cast_out (match same in _ = P return P with eq_refl => k end) end.
  (* because: is not a piece of the argument that `cast_out` received *)
  Variable back : idle = (False -> idle).
  Fail Fixpoint cast_in (i : idle) : False :=
    match i with
    | Idle k => match back in _ = P return P -> False with eq_refl => fun j => cast_in j end k
    end.
  (* because: `j` is not a piece *)
End Cast.

(* A nested type is recursive through its parameter only where the declaration says so. *)
Inductive bush := Bush : list bush -> bush.
Fail Fixpoint prune (b : bush) : nat :=
  match b with Bush l => (fix each (m : list bush) := match m with nil => 0 | cons c _ => prune c end) (cons b l) end.
(* because: `c` is not a piece *)
Fixpoint prune (b : bush) : nat :=
  match b with Bush l => (fix each (m : list bush) := match m with nil => 0 | cons c r => prune c + each r end) l end.
