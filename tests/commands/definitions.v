(* Definitions, theorems, assumptions and opacity. *)

Definition three := 3.
Definition apply_twice {A} (f : A -> A) (x : A) : A := f (f x).
Definition nine := Eval compute in three * three.
Definition first '((a, _) : nat * bool) := a.
Definition shifted (n : nat) := let k := S n in k + k.
Print three.
Print apply_twice.
Print nine.
Check first.
Compute shifted 1.
Fail Definition three := 4.
Fail Definition wrong : bool := three.
Fail Definition unknown := nil.

Example by_term : three = 3 := eq_refl.
Example by_proof : nine = 9.
Proof. reflexivity. Qed.
Check by_term.
Print by_proof.

Theorem a_theorem : True. Proof. exact I. Qed.
Lemma a_lemma (n : nat) : n = n. Proof. reflexivity. Qed.
Fact a_fact : 0 <= 0. Proof. constructor. Qed.
Remark a_remark : 1 = 1. Proof. apply a_lemma. Qed.
Corollary a_corollary : 2 = 2. Proof. apply a_lemma. Qed.
Proposition a_proposition : 3 = 3. Proof. apply a_lemma. Qed.
Property a_property : 4 = 4. Proof. apply a_lemma. Qed.
Check (a_theorem, a_lemma, a_fact, a_remark, a_corollary, a_proposition, a_property).

Parameter key : Set.
Parameters (lock : key -> bool) (front back : key).
Axiom front_opens : lock front = true.
Axioms (back_opens : lock back = true) (keys_differ : front <> back).
Conjecture all_open : forall k, lock k = true.
Definition agree := eq_trans front_opens (eq_sym back_opens).
Print front_opens.
Check all_open.
Print Assumptions agree.
Print Assumptions a_property.

Opaque three.
Eval simpl in three + 1.
Eval cbv in three + 1.
Fail Eval unfold three in three.
Transparent three.
Eval cbv in three + 1.
Fail Transparent a_lemma.

Local Definition hidden := 0.
#[local] Definition concealed := 1.
Compute hidden + concealed.
Succeed Definition undone := 0.
Fail Check undone.
Timeout 60 Check three.
