(* match, lazymatch and multimatch on goals and terms: order, backtracking and contexts. *)

(* The newest hypothesis is tried first, and with reverse the oldest. *)
Goal forall a b c : nat, a > 0 -> b > 0 -> c > 0 -> True.
Proof.
  intros a b c Ha Hb Hc.
  match goal with H : _ > 0 |- _ => rename H into newest end.
  match reverse goal with H : _ > 0 |- _ => rename H into oldest end.
  match goal with H : ?x > 0 |- _ => constr_eq x b; clear H end.
  Fail lazymatch goal with H : ?x > 0 |- _ => constr_eq x a end.
  Fail match goal with H : _ = _ |- _ => idtac end.
  match goal with H : ?x > 0, K : ?y > 0 |- _ => pose (both := (x, y)) end.
  match goal with x := ?value : nat * nat |- _ => pose (copy := fst value) end.
  exact I.
Qed.

Goal forall A B C : Prop, (A -> B) -> (B -> C) -> A /\ True -> C.
Proof.
  intros.
  repeat match goal with
         | H : _ /\ _ |- _ => destruct H
         | H : ?P -> _, K : ?P |- _ => specialize (H K)
         end.
  match goal with [ H : ?G |- ?G ] => exact H end.
Qed.

Goal False \/ True.
Proof.
  Fail lazymatch goal with |- _ \/ _ => fail | _ => idtac end.
  Fail match goal with |- _ \/ _ => fail 1 | _ => idtac end.
  match goal with |- _ \/ _ => fail | _ => idtac end.
  Fail match goal with |- _ => left | |- _ => right end; exact I.
  multimatch goal with |- _ => left | |- _ => right end; exact I.
Qed.

Goal forall (b c : bool) n, (if c then n else 0) = 1 -> (if b then 0 + n else n) = n.
Proof.
  intros b c n H.
  match goal with |- context around [0 + ?x] => let shorter := context around [x] in change shorter end.
  match goal with H : context [if ?test then _ else _] |- _ => destruct test end.
  2: discriminate.
  match goal with |- context [match ?test with true => _ | false => _ end] => destruct test eqn:? end.
  all: reflexivity.
Qed.

Goal forall n : nat, n + 1 = n * 2 -> True.
Proof.
  intros n H.
  match type of H with ?l = ?r => pose (sides := (r, l)) end.
  match constr:(n + n) with ?x + 1 => fail 1 | ?x + ?x => pose (half := x) end.
  lazymatch constr:(S n) with ?f ?x => pose (head := f) end.
  match constr:((1 + 2) * (3 + 4)) with context [?x + _] => constr_eq x 3; pose (found := x) end.
  multimatch constr:((5, 6)) with (?x, _) => pose (part := x) | (_, ?y) => pose (part := y) end; unify part 6.
  exact I.
Qed.

(* A pattern under a binder is abstracted over it. *)
Goal (forall n, n + 0 = n) -> exists k, k * 2 = 4.
Proof.
  intro H.
  match type of H with forall n, @?body n => pose (statement := body) end.
  match goal with |- exists k, @?body k => pose (wanted := body 2) end.
  match goal with |- ex (fun x => _ = ?r) => pose (target := r) end.
  exists 2.
  reflexivity.
Qed.
