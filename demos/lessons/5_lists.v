(** * Lists

    A list is empty, or an element [x] before a list [rest], written [x :: rest]. [++] joins two lists. *)
Require Import List Lia. Import ListNotations.
Fixpoint total (l : list nat) : nat :=
  match l with
  | [] => 0
  | x :: rest => x + total rest
  end.
Compute total ([1; 2] ++ [3; 4]).

(* exercise: [map f l] applies [f] to each element. Induction on a list is [induction l as [|x rest IH]].
   hint: The empty case computes.
   hint: In the other case, [simpl. rewrite IH.] *)
Theorem total_ones : forall l : list nat, total (map (fun _ => 1) l) = length l.
induction l as [|x rest IH].
- reflexivity.
- simpl. rewrite IH. reflexivity. Qed.

(** The library [Lia], loaded above, brings the tactic [lia]. It proves what follows by linear arithmetic from the
    assumptions, and treats a term such as [total l] as an unknown number. *)

(* exercise: Leave the arithmetic to [lia].
   hint: [++] looks at its first list, so do induction on [a].
   hint: In the second case, [simpl. lia.] *)
Theorem total_join : forall a b : list nat, total (a ++ b) = total a + total b.
intros a b. induction a as [|x rest IH].
- reflexivity.
- simpl. lia. Qed.

(* exercise: [rev] turns a list round. [:doc rev] and [Print rev.] tell more.
   hint: After induction and [simpl], the goal has [total] of a joined list.
   hint: [rewrite total_join. simpl. lia.] *)
Theorem total_rev : forall l : list nat, total (rev l) = total l.
induction l as [|x rest IH].
- reflexivity.
- simpl. rewrite total_join. simpl. lia. Qed.

(* exercise: [filter keep l] has the elements that pass a test. [destruct] also works on a term such as [(keep x)].
   hint: After induction and [simpl], an [if] waits for the value of [keep x].
   hint: [destruct (keep x); simpl; lia.] *)
Theorem total_filter : forall keep l, total (filter keep l) <= total l.
intros keep l. induction l as [|x rest IH].
- simpl. lia.
- simpl. destruct (keep x); simpl; lia. Qed.

(** A cashier does not add from the end, but keeps a running sum. *)
Fixpoint till (sum : nat) (l : list nat) : nat :=
  match l with
  | [] => sum
  | x :: rest => till (sum + x) rest
  end.

(* exercise: Show that the cashier is right.
   hint: The recursive call changes [sum], so the induction hypothesis must hold for every [sum].
   hint: Start with [induction l as [|x rest IH]; intros sum; simpl.]
   hint: The second case needs [rewrite IH.] before [lia.] *)
Theorem till_total : forall l sum, till sum l = sum + total l.
induction l as [|x rest IH]; intros sum; simpl.
- lia.
- rewrite IH. lia. Qed.
