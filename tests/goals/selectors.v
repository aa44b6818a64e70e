(* Bullets, braces, goal selectors and the tactics that reorder goals. *)

Goal 1 = 1 /\ 2 = 2 /\ 3 = 3 /\ 4 = 4 /\ 5 = 5.
Proof.
  repeat apply conj.
  all: cycle 1.
  all: cycle -2.
  all: swap 1 3.
  all: swap 2 -1.
  all: revgoals.
  Fail 6: reflexivity.
  Fail !: reflexivity.
  2: pose (second := 0).
  1-2, 4: pose (chosen := 0).
  3-5: reflexivity.
  all: only 2: reflexivity.
  !: reflexivity.
Qed.

Goal (1 = 1 /\ 2 = 2) /\ (3 = 3 /\ 4 = 4).
Proof.
  split; split; only 1, 4: reflexivity.
  par: reflexivity.
Qed.

(* After a semicolon, reordering acts on all the goals made before it. *)
Goal 1 = 1 /\ 2 = 2 /\ 3 = 3.
Proof.
  repeat apply conj; revgoals.
  all: reflexivity.
Qed.

Goal ((1 = 1 /\ 2 = 2) /\ 3 = 3) /\ 4 = 4.
Proof.
  split.
  - split.
    + split.
      * reflexivity.
      * reflexivity.
    + Fail 2: reflexivity.
      reflexivity.
  - symmetry.
    -- reflexivity.
Qed.

Goal (1 = 1 /\ 2 = 2) /\ 3 = 3 /\ 4 = 4.
Proof.
  split.
  2: {
    split.
    all: reflexivity.
  }
  split.
  { reflexivity. }
  reflexivity.
Qed.

Goal 1 = 1 /\ 2 = 2 /\ 3 = 3.
Proof.
  refine (conj ?[one] (conj ?[two] ?[three])).
  [two]: reflexivity.
  Fail [four]: reflexivity.
  [three]: {
    reflexivity.
  }
  reflexivity.
Qed.

Set Default Goal Selector "all".

Goal forall a b : bool, andb a b = andb b a.
Proof.
  intros [|].
  intros [|].
  1: reflexivity.
  reflexivity.
Qed.

Set Default Goal Selector "!".

Goal True /\ True.
Proof.
  split.
  Fail exact I.
  - exact I.
  - exact I.
Qed.
