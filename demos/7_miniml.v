(** * Typing rules that run

    MiniML's type system is an ordinary inductive relation. Nobody has written a checker for it. *)
Require Import Calculi.MiniML.
Print Rules has_type.

(** [Infer] searches for a derivation, and the kernel checks what it finds. Ask for a type, and for the reason. *)
Infer Tree ([] |- (\"x", "x") 1 \in ?T).
Infer ([] |- \"f", "f" 1 \in ?T).

(** Where there is no type, it says which premise failed, and by which rules it got there. *)
Fail Infer ([] |- \"b", if "b" then 1 else false \in ?T).

(** * Let-polymorphism

    A variable that a lambda binds has one type, so this [f] cannot take both a number and a truth value. *)
Fail Infer ([] |- (\"f", ["f" 1, "f" true]) (\"x", "x") \in ?T).

(** A [let] gives it a scheme: the set of all types that one derivation shows. *)
Infer (has_scheme [] <{ \"x", \"y", "x" }> ?P).
Infer ([] |- let "f" := \"x", "x" in ["f" 1, "f" true] \in ?T).

(** The definition is searched once, under [generalised]. Each use only picks an instance. *)
Infer Tree (has_scheme [] <{ \"x", 1 }> ?P).

(** * The value restriction

    A reference is no value, so its type is not generalised. That refuses a program that would add one to [true]. *)
Fail Infer (primitives |- let "r" := "ref" (\"x", "x") in ["set" "r" ("add" 1), "get" "r" true] \in ?T).

(** * Results are theorems

    [as] keeps a derivation as a lemma, for all values of what stayed unknown. *)
Infer ([] |- \"p", match "p" with ["a", "b"] => ["b", "a"] \in ?T) as swap_typed.
Check swap_typed.

(** In a proof the search is a tactic, and the hypotheses are rules too. *)
Theorem twice_typed : forall G f e A, G |- f \in A --> A -> G |- e \in A -> G |- f (f e) \in A.
derive.
Qed.
