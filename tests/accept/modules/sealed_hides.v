(* flags: --strict *)
(* What the body of a sealed module declares for the parser and for tactics ends with it. *)
Module Type Thing. Parameter t : Set. Parameter make : nat -> t. Parameter good : t -> Prop.
  Parameter size : t -> nat. Parameter pick : forall A : Set, A -> t. Axiom all_good : forall x, good x.
End Thing.
Module Body.
  Definition t := nat. Definition make (n : nat) : t := n. Definition good (x : t) := True.
  Definition size (x : t) : nat := x. Definition pick (A : Set) (a : A) : t := 0.
  Lemma all_good : forall x, good x. Proof. intro. exact I. Qed.
End Body.

Module Notations.
  Module M : Thing. Include Body. Notation origin := (make 0). Notation "x + y" := (make (x * y)). End M.
  Import M.
  Fail Check origin.
  (* because: Nothing named `origin` *)
  Compute 2 + 3.
  (* expect: = 5 : nat *)
End Notations.

Module Hints.
  Module M : Thing. Include Body. #[global] Hint Resolve all_good : core. End M.
  Import M.
  Goal good (make 0).
    Fail solve [auto].
    (* because: None of these tactics proves `good (make 0)` *)
    apply all_good.
  Qed.
End Hints.

Module Implicits.
  Module M : Thing. Include Body. Arguments pick {A} a. End M.
  Check M.pick bool true.
  (* expect: M.pick bool true : M.t *)
End Implicits.

Module Coercions.
  Module M : Thing. Include Body. Coercion size : t >-> nat. End M.
  Import M.
  Fail Check (make 0 : nat).
  (* because: given: t wanted: nat *)
End Coercions.

Module Instances.
  Class Default := { default : nat }.
  Module M : Thing. Include Body. #[global] Instance seven : Default := { default := 7 }. End M.
  Import M.
  Fail Definition found : nat := default.
  (* because: No instance of `Default` was found *)
End Instances.

Module Tactics.
  Module M : Thing. Include Body. Ltac finish := exact I. End M.
  Import M.
  Goal True.
    Fail finish.
    (* because: no tactic named `finish` *)
  Abort.
End Tactics.
