(** Monads: state, failure, continuations and functions, with one notation for all of them.

    Most of these types are functions, so each monad says when two of its computations are the same, and the laws
    are proved for that relation. No axiom is needed. The monads follow "Compiling Alba" by Helmut Brandl. *)

(** * The interface *)

Class Monad (M : Type -> Type) := {
  ret : forall {A}, A -> M A;
  bind : forall {A B}, M A -> (A -> M B) -> M B
}.

Declare Scope monad_scope.
Delimit Scope monad_scope with monad.
Notation "m >>= f" := (bind m f) (at level 58, left associativity) : monad_scope.
Notation "x <- m ;; k" := (bind m (fun x => k)) (at level 61, m at next level, right associativity) : monad_scope.
Notation "m ;; k" := (bind m (fun _ => k)) (at level 61, right associativity) : monad_scope.
Open Scope monad_scope.

Definition fmap {M} `{Monad M} {A B} (f : A -> B) (m : M A) : M B := x <- m ;; ret (f x).

(** [ret] does nothing, before or after a computation, and [bind] is associative. *)
Class MonadLaws (M : Type -> Type) `{Monad M} (same : forall A, M A -> M A -> Prop) : Prop := {
  bind_ret_l : forall A B (a : A) (f : A -> M B), same B (ret a >>= f) (f a);
  bind_ret_r : forall A (m : M A), same A (m >>= ret) m;
  bind_assoc : forall A B C (m : M A) (f : A -> M B) (g : B -> M C),
    same C (m >>= f >>= g) (m >>= fun a => f a >>= g)
}.

(** * Failure *)

#[export] Instance option_monad : Monad option := {
  ret A a := Some a;
  bind A B m f := match m with Some a => f a | None => None end
}.

#[export] Instance option_laws : MonadLaws option (fun _ a b => a = b).
Proof. split; [reflexivity|intros A []; reflexivity|intros A B C []; reflexivity]. Qed.

(** * State *)

Definition state (S A : Type) := S -> A * S.

#[export] Instance state_monad S : Monad (state S) := {
  ret A a := fun s => (a, s);
  bind A B m f := fun s => let (a, s') := m s in f a s'
}.

Definition get {S} : state S S := fun s => (s, s).
Definition put {S} (s : S) : state S unit := fun _ => (tt, s).

(** Runs a computation on another type of state, given the ways there and back. *)
Definition map_state {S T A} (there : S -> T) (back : T -> S) (m : state S A) : state T A :=
  fun t => let (a, s) := m (back t) in (a, there s).

#[export] Instance state_laws S : MonadLaws (state S) (fun _ a b => forall s, a s = b s).
Proof. split; [reflexivity|intros A m s|intros A B C m f g s]; simpl; destruct (m s); reflexivity. Qed.

(** * State with failure *)

Definition partial_state (S A : Type) := S -> option A * S.

#[export] Instance partial_state_monad S : Monad (partial_state S) := {
  ret A a := fun s => (Some a, s);
  bind A B m f := fun s => match m s with (Some a, s') => f a s' | (None, s') => (None, s') end
}.

Definition failure {S A} : partial_state S A := fun s => (None, s).

#[export] Instance partial_state_laws S : MonadLaws (partial_state S) (fun _ a b => forall s, a s = b s).
Proof. split; [reflexivity|intros A m s|intros A B C m f g s]; simpl; destruct (m s) as [[a|] s']; reflexivity. Qed.

(** * Continuations *)

Definition cont (R A : Type) := (A -> R) -> R.

#[export] Instance cont_monad R : Monad (cont R) := {
  ret A a := fun k => k a;
  bind A B m f := fun k => m (fun a => f a k)
}.

Definition run_cont {R} (m : cont R R) : R := m (fun r => r).

#[export] Instance cont_laws R : MonadLaws (cont R) (fun _ a b => a = b).
Proof. split; reflexivity. Qed.

(** * State with continuations *)

Definition state_cont (S R A : Type) := S -> (A -> S -> R) -> R.

#[export] Instance state_cont_monad S R : Monad (state_cont S R) := {
  ret A a := fun s k => k a s;
  bind A B m f := fun s k => m s (fun a s' => f a s' k)
}.

#[export] Instance state_cont_laws S R : MonadLaws (state_cont S R) (fun _ a b => a = b).
Proof. split; reflexivity. Qed.

(** * State with continuations and failure

    A computation has two ways to go on: with a result, or without one. *)

Definition partial_cont (S R A : Type) := S -> (A -> S -> R) -> (S -> R) -> R.

#[export] Instance partial_cont_monad S R : Monad (partial_cont S R) := {
  ret A a := fun s succeed _ => succeed a s;
  bind A B m f := fun s succeed give_up => m s (fun a s' => f a s' succeed give_up) give_up
}.

Definition run_partial_cont {S A} (m : partial_cont S (option A) A) (s : S) : option A :=
  m s (fun a _ => Some a) (fun _ => None).

#[export] Instance partial_cont_laws S R : MonadLaws (partial_cont S R) (fun _ a b => a = b).
Proof. split; reflexivity. Qed.

(** * Functions of a shared argument *)

Definition reader (X A : Type) := X -> A.

#[export] Instance reader_monad X : Monad (reader X) := {
  ret A a := fun _ => a;
  bind A B m f := fun x => f (m x) x
}.

Definition ask {X} : reader X X := fun x => x.
Definition map_argument {X Y A} (f : Y -> X) (m : reader X A) : reader Y A := fun y => m (f y).

#[export] Instance reader_laws X : MonadLaws (reader X) (fun _ a b => a = b).
Proof. split; reflexivity. Qed.

(** * An example: numbering the calls of a recursion *)

Fixpoint count_up (n : nat) : state nat unit :=
  match n with
  | 0 => ret tt
  | S k => seen <- get ;; put (S seen) ;; count_up k
  end.

Example count_up_runs : count_up 3 10 = (tt, 13).
Proof. reflexivity. Qed.
