(** [Fin.t n] has exactly [n] elements: the positions in a vector of length [n]. *)

Require Import Coq.Arith.PeanoNat.

Inductive t : nat -> Set :=
  | F1 : forall n : nat, t (S n)
  | FS : forall n : nat, t n -> t (S n).
Arguments F1 {n}.
Arguments FS {n} _.

(** * Case analysis at a known length *)

Definition case0 (P : t 0 -> Type) (p : t 0) : P p := match p with end.

Definition caseS' {n : nat} (p : t (S n)) :
    forall (P : t (S n) -> Type) (P1 : P F1) (PS : forall p : t n, P (FS p)), P p :=
  match p as q in t m
    return match m return t m -> Type with
           | 0 => fun _ => unit
           | S k => fun q => forall P : t (S k) -> Type, P F1 -> (forall p : t k, P (FS p)) -> P q
           end q
  with
  | F1 => fun P P1 PS => P1
  | FS q => fun P P1 PS => PS q
  end.

Definition caseS (P : forall n : nat, t (S n) -> Type) (P1 : forall n : nat, P n F1)
    (PS : forall (n : nat) (p : t n), P n (FS p)) {n : nat} (p : t (S n)) : P n p :=
  caseS' p (P n) (P1 n) (PS n).

Lemma FS_inj {n : nat} (x y : t n) : FS x = FS y -> x = y.
Proof. exact (@f_equal _ _ (fun p => caseS' p (fun _ => t n) x (fun q => q)) (FS x) (FS y)). Qed.

(** * Positions as numbers *)

Fixpoint to_nat {m : nat} (n : t m) : {i : nat | i < m} :=
  match n in t k return {i : nat | i < k} with
  | @F1 j => exist _ 0 (Nat.lt_0_succ j)
  | FS p => match to_nat p with exist _ i H => exist _ (S i) (le_n_S _ _ H) end
  end.

Fixpoint of_nat_lt {p n : nat} {struct n} : p < n -> t n :=
  match n return p < n -> t n with
  | 0 => fun H => False_rect _ (Nat.nlt_0_r p H)
  | S n' =>
      match p return p < S n' -> t (S n') with
      | 0 => fun _ => F1
      | S p' => fun H => FS (@of_nat_lt p' n' (le_S_n _ _ H))
      end
  end.

(** The same position in a longer vector, extended on the right ([L]) or on the left ([R]). *)
Fixpoint L {m : nat} (n : nat) (p : t m) : t (m + n) :=
  match p in t k return t (k + n) with
  | F1 => F1
  | FS q => FS (L n q)
  end.

Fixpoint R {m : nat} (n : nat) (p : t m) : t (n + m) :=
  match n return t (n + m) with
  | 0 => p
  | S k => FS (R k p)
  end.
