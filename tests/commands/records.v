(* Records, classes and instances. *)

Record point := { px : nat; py : nat }.
Print point.
Print px.
Definition corner := {| py := 2; px := 1 |}.
Print corner.
Compute corner.(py).
Compute match corner with {| px := x |} => x end.
Fail Check {| px := 1; px := 2 |}.

Structure interval (limit : nat) := Interval { start : nat; width := limit - start; fits : start <= limit }.
Check Interval.
Check fits.
Compute width 3 (Interval 3 0 (le_0_n 3)).

Class Show (A : Type) := { show : A -> nat }.
Check @show.
Fail Definition early := show true.
#[export] Instance show_bool : Show bool := { show (b : bool) := if b then 1 else 0 }.
#[export] Instance show_pair {A B} `{Show A} `{Show B} : Show (A * B) := { show p := show (fst p) + show (snd p) }.
Compute show (true, (false, true)).
Print Instances Show.

(* The lowest cost wins, and then the newest instance. *)
Class Weight := weight : nat.
#[local] Instance light : Weight | 1 := 1.
#[local] Instance heavy : Weight | 5 := 5.
Compute weight.
Definition feather : Weight := 0.
#[local] Existing Instance feather | 0.
Compute weight.

Class Pretty (A : Type) := { plain :> Show A; margin : nat }.
Definition padded {A} `{Pretty A} (x : A) := margin + show x.
Check @padded.
#[local] Declare Instance pretty_unit : Pretty unit.
Check padded tt.

Inductive Small : nat -> Prop := small_0 : Small 0 | small_1 : Small 1.
Existing Class Small.
#[local] Existing Instances small_0 small_1.
Definition found : Small 1 := _.
Print found.
Fail Definition lost : Small 2 := _.

#[local] Instance : Show nat.
Proof. constructor. exact S. Defined.
Check Show_instance_0.

Definition flag := bool.
#[local] Typeclasses Opaque flag.
Check true : flag.
#[local] Typeclasses Transparent flag.
Compute @show flag _ true.
