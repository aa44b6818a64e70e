(* flags: --strict *)
(* What a signature declares for the parser and for tactics holds of each module that it seals. *)
Module Body.
  Definition t := nat. Definition zero := 0. Definition join := Nat.add. Definition size (x : t) : nat := x.
  Definition good (x : t) := True. Definition pick (A : Set) (a : A) : t := 0.
  Lemma zero_good : good zero. Proof. exact I. Qed.
  Lemma join_zero : forall x, join zero x = x. Proof. reflexivity. Qed.
End Body.
Module Type Base.
  Parameters (t : Set) (zero : t) (join : t -> t -> t) (size : t -> nat) (good : t -> Prop).
  Parameter pick : forall A : Set, A -> t.
  Axiom zero_good : good zero.
  Axiom join_zero : forall x, join zero x = x.
End Base.

Module Notations.
  Module Type S. Include Base. Infix "<+>" := join (at level 50). Notation double x := (join x x). End S.
  Module M : S := Body.
  Check M.double M.zero.
  Import M.
  Check fun x => join x zero.
  (* expect: x <+> zero *)
End Notations.

Module Hints.
  Module Type S. Include Base. #[export] Hint Resolve zero_good : core. #[export] Hint Rewrite join_zero : joins. End S.
  Module M : S := Body.
  Goal M.good M.zero.
    Fail solve [auto].
    (* because: None of these tactics proves `M.good M.zero` *)
  Abort.
  Import M.
  Goal good (join zero zero). autorewrite with joins. auto. Qed.
End Hints.

Module Implicits.
  Module Type S. Include Base. Arguments pick {A} a. End S.
  Module M : S := Body.
  Check M.pick true.
  (* expect: M.pick true : M.t *)
End Implicits.

Module Coercions.
  Module Type S. Include Base. Coercion size : t >-> nat. End S.
  Module M : S := Body.
  Import M.
  Check (eq_refl : S zero = S (size zero)).
End Coercions.

Module Instances.
  Class Default (A : Set) := { default : A }.
  Module Type S. Parameter t : Set. #[export] Declare Instance some : Default t. End S.
  Module M : S. Definition t := nat. Definition some : Default t := {| default := 4 |}. End M.
  Import M.
  Definition found : t := default.
  Check (eq_refl : found = @default t some).
End Instances.

Module Tactics.
  Module Type S. Include Base. Ltac finish := exact zero_good. End S.
  Module M : S := Body.
  Goal M.good M.zero. M.finish. Qed.
  Import M.
  Goal good zero. finish. Qed.
End Tactics.

(* An inductive type of the signature keeps its constructors and its principles. *)
Module Inductives.
  Module Type S. Inductive colour := Red | Blue. Parameter best : colour. End S.
  Module M : S. Inductive colour := Red | Blue. Definition best := Red. End M.
  Goal M.best = M.Red \/ M.best = M.Blue. induction M.best; auto. Qed.
  Compute match M.Blue with M.Red => 0 | M.Blue => 1 end.
  (* expect: = 1 : nat *)
End Inductives.
