(* `Program`: subset coercions, equations in branches, measures, and the commands about obligations. *)
Require Import List Arith Lia Program.
Import ListNotations.

Program Definition before (n : {k | 0 < k /\ k < 5}) : {m | S m = n} := pred n.
Next Obligation. Show. lia. Qed.
Check before_obligation_1.

Program Definition first {A} (l : list A | l <> nil) : A := match l with nil => ! | x :: _ => x end.
Program Definition seven : nat := first [7].
Compute seven.

Program Definition weaken (o : option {k | k > 2}) : {k | k > 1} := match o with Some k => k | None => 2 end.
Next Obligation. Show. lia. Qed.

Program Definition above (p : nat * nat) : {k | k > fst p} * bool := let '(a, b) := p in (a + b + 1, true).
Next Obligation. Show. lia. Qed.

(* A default clause has one obligation, and knows that the others did not apply. *)
Program Fixpoint halve (n : nat) : {h | n = 2 * h \/ n = 2 * h + 1} :=
  match n with S (S p) => S (halve p) | _ => 0 end.
Next Obligation. Show. lia. Qed.
Next Obligation. Show. destruct n as [|[|p]]; auto. now elim (n0 p). Qed.
Compute proj1_sig (halve 9).

Program Fixpoint gcd (a b : nat) {measure (a + b)} : nat :=
  match a with 0 => b | S p => if le_lt_dec a b then gcd a (b - a) else gcd b (p - b) end.
Next Obligation. Show. lia. Qed.
Next Obligation. lia. Qed.
Check gcd_func.
Compute gcd 4 6.

Program Fixpoint count (l : list nat) {wf (ltof _ (@length nat)) l} : nat :=
  match l with [] => 0 | _ :: r => S (count r) end.
Solve Obligations with (unfold ltof; program_simpl).
Next Obligation. apply measure_wf, well_founded_ltof. Defined.

Inductive vec : nat -> Set := vnil : vec 0 | vcons n : nat -> vec n -> vec (S n).
Program Fixpoint join {n m} (v : vec n) (w : vec m) : vec (m + n) :=
  match v with vnil => w | vcons _ x r => vcons _ x (join r w) end.
Check @join.

Class Pointed (A : Type) := { point : A; same : point = point }.
#[local] Program Instance pointed_nat : Pointed nat := { point := 3 }.
#[local] Program Instance pointed_bool : Pointed bool.
Next Obligation. exact true. Defined.
Compute (point : nat, point : bool).

Section Bounded.
  Variable limit : nat.
  Local Obligation Tactic := idtac.
  Program Definition clamp (n : nat) : {k | k <= limit} := if le_dec n limit then n else limit.
  Obligations.
  Fail End Bounded.
  Fail Check clamp.
  Fail Obligation 3.
  Obligation 2. Show. simpl. auto. Qed.
  Solve All Obligations with (simpl; auto).
End Bounded.
Compute proj1_sig (clamp 4 9).

(* What is admitted shows among the assumptions, and a call that never ends is refused. *)
Program Definition wrong : {k | k < 0} := 0.
Admit Obligations.
Print Assumptions wrong.
Fail Next Obligation.
Fail Program Fixpoint spin (n : nat) : False := spin n.
Program Fixpoint spin (n : nat) {measure n} : False := spin n.
Next Obligation. Show. Fail lia. Admitted.
