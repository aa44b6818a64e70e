(* flags: --strict *)
(* Tactics, hints and instances follow an application, and speak of its argument. *)
Module Type Witness. Parameter P : nat -> Prop. Parameter w : nat. Axiom holds : P w. End Witness.
Module Three. Definition P n := n = 3. Definition w := 3. Lemma holds : P w. Proof. reflexivity. Qed. End Three.
Module Four. Definition P n := n = 4. Definition w := 4. Lemma holds : P w. Proof. reflexivity. Qed. End Four.

Module Tactics.
  Module Make (X : Witness).
    Ltac finish := exact X.holds.
    Ltac solve_it := match goal with |- exists n, X.P n => exists X.w; finish end.
    Definition copy := X.w.
    Ltac open := unfold copy.
  End Make.
  Module A := Make Three. Module B := Make Four.
  Goal exists n, Three.P n. A.solve_it. Qed.
  Goal exists n, Four.P n.
    Fail A.solve_it.
    (* because: No branch of this Ltac match fits and succeeds *)
    B.solve_it.
  Qed.
  Goal B.copy = Four.w. B.open. match goal with |- Four.w = Four.w => reflexivity end. Qed.
End Tactics.

(* A name in a tactic means what it meant in the functor. *)
Module Hygiene.
  Module Make (Import X : Witness). Ltac give := exact w. Tactic Notation "witness" := exists w. End Make.
  Module Import A := Make Three.
  Definition w := 0.
  Definition given : nat := ltac:(give).
  Compute given.
  (* expect: = 3 *)
  Goal exists n, n = 3. witness. reflexivity. Qed.
End Hygiene.

Module Hints.
  Module Make (X : Witness).
    Inductive reached : nat -> Prop := Start : reached X.w | Step n : reached n -> reached (S n).
    #[export] Hint Constructors reached : reach.
    #[export] Hint Extern 1 (X.P _) => exact X.holds : reach.
    Definition goal := X.P X.w.
    #[export] Hint Unfold goal : reach.
  End Make.
  Module S3 : Witness := Three. Module S4 : Witness := Four.
  Module A := Make S3. Module B := Make S4.
  Import A.
  Goal reached (S S3.w) /\ goal. auto with reach. Qed.
  Goal B.reached S4.w.
    Fail solve [auto with reach].
    (* because: None of these tactics proves `B.reached S4.w` *)
  Abort.
End Hints.

Module Rewriting.
  Module Make (X : Witness).
    Definition copy := X.w.
    Lemma copy_is : copy = X.w. Proof. reflexivity. Qed.
    #[export] Hint Rewrite copy_is : copies.
  End Make.
  Module Import A := Make Four.
  Goal Four.P copy. autorewrite with copies. match goal with |- Four.P Four.w => exact Four.holds end. Qed.
End Rewriting.

Module Instances.
  Class Default := { default : nat }.
  Module Make (X : Witness). #[export] Instance chosen : Default := { default := X.w }. End Make.
  Module A := Make Three. Module B := Make Four.
  Fail Definition early : nat := default.
  (* because: No instance of `Default` was found *)
  Import B.
  Compute default.
  (* expect: = 4 *)
End Instances.

Module Classes.
  Module Make (X : Witness).
    Class Good (n : nat) := good : X.P n.
    #[export] Instance first : Good X.w := X.holds.
  End Make.
  Module Import A := Make Three.
  Definition found : Good Three.w := _.
End Classes.
