(** * A verified compiler

    This last lesson puts everything together. Here is a small language of sums over one input, and what it means. *)
Require Import List Lia. Import ListNotations.
Inductive expr := Input | Const (n : nat) | Plus (a b : expr).
Fixpoint value (x : nat) (e : expr) : nat :=
  match e with
  | Input => x
  | Const n => n
  | Plus a b => value x a + value x b
  end.

(* exercise: A larger input never gives a smaller value.
   hint: Induction on [e].
   hint: [simpl] and [lia] finish every case. *)
Theorem monotone : forall x y e, x <= y -> value x e <= value y e.
intros x y e H. induction e; simpl; lia. Qed.

(** The machine has one register. An instruction adds the input to it, or a constant. *)
Inductive instruction := AddInput | AddConst (n : nat).
Fixpoint run (x : nat) (code : list instruction) (register : nat) : nat :=
  match code with
  | [] => register
  | AddInput :: rest => run x rest (register + x)
  | AddConst n :: rest => run x rest (register + n)
  end.

(* exercise: Write the compiler. The code of a sum is that of its left part, then that of its right part.
   hint: [:split e]. An input and a constant each take one instruction.
   hint: The last hole is [compile a ++ compile b].
   test: compile (Plus Input (Plus (Const 2) (Const 3))) = [AddInput; AddConst 2; AddConst 3] *)
Fixpoint compile (e : expr) : list instruction := ?.
:split e
:fill [AddInput]
:fill [AddConst n]
:fill compile a ++ compile b
Defined.

(* exercise: Running joined code is running one part after the other.
   hint: Induction on [p], for every register.
   hint: In the second case [run] waits for the instruction, so [destruct] it. Then [apply IH.] *)
Theorem run_join : forall x p q r, run x (p ++ q) r = run x q (run x p r).
intros x p q. induction p as [|i rest IH]; intros r.
- reflexivity.
- destruct i; simpl; apply IH. Qed.

(** We want [run x (compile e) 0 = value x e]. But the right part of a sum does not start from [0], so an induction
    on that statement gets stuck. A stronger statement is easier to prove. *)

(* exercise: Prove it for every register.
   hint: [intros x e. induction e as [|n|a IHa b IHb]; intros r; simpl.]
   hint: The last case needs [rewrite run_join, IHa, IHb.] *)
Theorem compile_adds : forall x e r, run x (compile e) r = r + value x e.
intros x e. induction e as [|n|a IHa b IHb]; intros r; simpl.
- reflexivity.
- reflexivity.
- rewrite run_join, IHa, IHb. lia. Qed.

(* exercise: The compiler is correct.
   hint: This is a special case of the last theorem.
   hint: [intros x e. apply compile_adds.] *)
Theorem compile_correct : forall x e, run x (compile e) 0 = value x e.
intros x e. apply compile_adds. Qed.
