(** * Computing with booleans

    bantam runs programs and checks proofs about them. You talk to it in sentences, each ending in a period.
    [Compute] runs a program: *)
Compute negb true.

(** A theorem is a statement with a name. bantam answers with the goal, which is what is left to show, and you work on
    it with tactics. [reflexivity] proves an equation whose sides compute to the same value. [Qed] ends the proof. *)
Theorem negb_true : negb true = false.
reflexivity. Qed.

(* exercise: Your turn. Prove this, and end the proof with [Qed.]
   hint: Both sides compute to [true].
   hint: Type [reflexivity.] and then [Qed.] *)
Theorem negb_false : negb false = true.
reflexivity. Qed.

(** A function takes its argument apart with [match]. Two switches control the light in a hall: flipping either one
    changes the light. *)
Definition light (up down : bool) : bool :=
  match up with
  | true => negb down
  | false => down
  end.

(* exercise: This one speaks of every [down]. The tactic [intros down] says "take any [down]".
   hint: Start with [intros down.] The line after the arrow shows what the goal computes to.
   hint: [light] looks at its first argument only, and that is known. So [reflexivity] can finish. *)
Theorem light_follows : forall down : bool, light false down = down.
intros down. reflexivity. Qed.

(** A [match] on a variable cannot compute. [destruct] helps: it makes one goal for each value. A bullet [-] starts
    the proof of each. *)
Theorem light_same : forall b : bool, light b b = false.
intros b. destruct b.
- reflexivity.
- reflexivity. Qed.

(* exercise: Prove this by looking at both values of [up].
   hint: After [intros up], try [reflexivity] and read why it fails. An error changes nothing.
   hint: [destruct up.] leaves two goals, and each of them computes. *)
Theorem light_one_switch : forall up : bool, light up false = up.
intros up. destruct up.
- reflexivity.
- reflexivity. Qed.

(** A semicolon joins tactics: [destruct b; reflexivity] runs [reflexivity] on every goal that [destruct] makes. *)

(* exercise: Show that it does not matter which switch is which.
   hint: There are two variables, and so four cases.
   hint: [intros a b.] and then [destruct a; destruct b; reflexivity.] *)
Theorem light_swap : forall a b : bool, light a b = light b a.
intros a b. destruct a; destruct b; reflexivity. Qed.

(* exercise: Show that flipping a switch changes the light. If you take a wrong turn, [:undo] takes a step back.
   hint: Which variables does [light] or [negb] look at?
   hint: Destruct both [a] and [b]. *)
Theorem light_flip : forall a b : bool, light (negb a) b = negb (light a b).
intros a b. destruct a; destruct b; reflexivity. Qed.
