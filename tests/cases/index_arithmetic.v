(* Index arithmetic beyond vectors: measures, integers, tests, sections, holes and existential lengths. *)
Require Import List Arith ZArith Bool Lia.
Import ListNotations.
Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons : forall n, A -> vec A n -> vec A (S n).
Arguments vnil {A}. Arguments vcons {A n} _ _.
Infix ":::" := vcons (at level 60, right associativity).
Fixpoint to_list {A n} (v : vec A n) : list A := match v with vnil => [] | x ::: xs => x :: to_list xs end.
Fixpoint append {A n m} (v : vec A n) (w : vec A m) : vec A (n + m) := match v with vnil => w | x ::: xs => x ::: append xs w end.
Fixpoint interleave {A n} (v w : vec A n) : vec A (2 * n) :=
  match v, w with vnil, vnil => vnil | x ::: xs, y ::: ys => x ::: y ::: interleave xs ys end.
Fixpoint dup {A n} (v : vec A n) : vec A (n * 2) := match v with vnil => vnil | x ::: xs => x ::: x ::: dup xs end.
Fixpoint evens {A n} (v : vec A n) : vec A ((n + 1) / 2) :=
  match v with vnil => vnil | x ::: vnil => x ::: vnil | x ::: _ ::: r => x ::: evens r end.
Fixpoint odds {A n} (v : vec A n) : vec A (n / 2) :=
  match v with vnil => vnil | _ ::: vnil => vnil | _ ::: y ::: r => y ::: odds r end.
Fixpoint merge {n m} (v : vec nat n) (w : vec nat m) {measure (n + m)} : vec nat (n + m) :=
  match v, w with
  | vnil, _ => w | _, vnil => v
  | x ::: xs, y ::: ys => if x <=? y then x ::: merge xs w else y ::: merge v ys end.
Fixpoint msort {n} (v : vec nat n) {measure n} : vec nat n :=
  if n <=? 1 then v else merge (msort (evens v)) (msort (odds v)).
Compute to_list (msort (3 ::: 1 ::: 2 ::: 9 ::: 0 ::: vnil)).
Fixpoint zipmin {A B n m} (v : vec A n) (w : vec B m) : vec (A * B) (min n m) :=
  match v, w with x ::: xs, y ::: ys => (x, y) ::: zipmin xs ys | _, _ => vnil end.
Fixpoint take {A n} k (v : vec A n) {H : k <= n} {struct k} : vec A k :=
  match k with 0 => vnil | S j => match v with x ::: xs => x ::: take j xs end end.
Fixpoint drop {A n} k (v : vec A n) {struct k} : vec A (n - k) :=
  match k, v with 0, _ => v | _, vnil => vnil | S j, _ ::: xs => drop j xs end.
Definition rot {A n} k (v : vec A n) {H : k <= n} : vec A n := append (drop k v) (take k v).
Compute to_list (rot 1 (1 ::: 2 ::: 3 ::: vnil)).
Fixpoint gcd (a b : nat) {measure (a + b)} : nat :=
  if a =? 0 then b else if b =? 0 then a else if a <=? b then gcd a (b - a) else gcd (a - b) b.
Compute gcd 12 18.
Fixpoint log2 n {measure n} := match n with 0 | 1 => 0 | _ => S (log2 (n / 2)) end.
Compute log2 100.
Fixpoint last {A n} (v : vec A (n + 1)) {measure n} : A := match v with x ::: vnil => x | _ ::: (y ::: r) => last (y ::: r) end.
Fixpoint init {A n} (v : vec A (S n)) {struct n} : vec A n := match n, v with 0, _ => vnil | S k, x ::: r => x ::: init r end.
Inductive braun (A : Type) : nat -> Type :=
| E : braun A 0
| N {l r} {H : l = r \/ l = r + 1} (x : A) (a : braun A l) (b : braun A r) : braun A (l + r + 1).
Arguments E {A}. Arguments N {A l r H}.
Fixpoint bins {A n} (x : A) (t : braun A n) : braun A (n + 1) :=
  match t with E => N x E E | N y a b => N x (bins y b) a end.
Fixpoint bget {A n} (t : braun A n) i {H : i < n} : A :=
  match t with N x a b => if i =? 0 then x else if i mod 2 =? 1 then bget a (i / 2) else bget b (i / 2 - 1) end.
Compute bget (bins 1 (bins 2 (bins 3 E))) 2.
Inductive walk : Z -> Z -> Set := Stay {a} : walk a a | Up {a b} : walk a b -> walk a (b + 1) | Down {a b} : walk a b -> walk a (b - 1).
Fixpoint shift {a b} (d : Z) (w : walk a b) : walk (a + d) (b + d) :=
  match w with Stay => Stay | Up w => Up (shift d w) | Down w => Down (shift d w) end.
Fixpoint flipw {a b} (w : walk a b) : walk (- a) (- b) :=
  match w with Stay => Stay | Up w => Down (flipw w) | Down w => Up (flipw w) end.
Definition loop : walk 0 0 := Down (Up Stay).
Compute flipw (shift 3 loop).
Record qty (m s : Z) := Q { val : Z }.
Arguments Q {m s}. Arguments val {m s}.
Definition qmul {a b c d} (x : qty a b) (y : qty c d) : qty (a + c) (b + d) := Q (val x * val y).
Definition qadd {a b} (x y : qty a b) : qty a b := Q (val x + val y).
Definition f {a b c d} (x : qty a b) (y : qty c d) := qadd (qmul x y) (qmul y x).
Inductive stack : nat -> nat -> Set := Push {n} : nat -> stack n (n + 1) | Add {n} : stack (n + 2) (n + 1) | Seq {a b c} : stack a b -> stack b c -> stack a c.
Inductive ex := Num (n : nat) | Plus (a b : ex).
Fixpoint comp {n} (e : ex) : stack n (S n) := match e with Num k => Push k | Plus a b => Seq (comp a) (Seq (comp b) Add) end.
Fixpoint run {a b} (p : stack a b) (s : vec nat a) : vec nat b :=
  match p with Push k => k ::: s | Add => match s with x ::: y ::: r => (x + y) ::: r end | Seq p q => run q (run p s) end.
Compute to_list (run (comp (Plus (Num 1) (Num 2))) vnil).
Definition sg {A n} (v : vec A (n + n)) : {k & vec A (2 * k)} := existT _ n v.
Definition pr {A n m} (p : vec A (n + m) * vec A (m + 0)) : vec A (m + n) * vec A m := p.
Definition dep {A} (f : forall n, vec A (n + 0)) : forall n, vec A n := f.
Lemma app_nil A n (v : vec A n) : to_list (append v vnil : vec A n) = to_list v.
Proof. uncast. induction v; simpl; congruence. Qed.
Lemma st A n (v : vec A n) : append v vnil = v.
Abort.
Section S. Variable n : nat. Hypothesis pos : 0 < n. Variable v : vec nat n.
Definition h := match v with x ::: _ => x end.
Let k := n - 1.
Definition t : vec nat k := match v with _ ::: r => r end.
End S.
Check h. Check t.
Fixpoint vfilter {A n} (p : A -> bool) (v : vec A n) : {k & vec A k} := match v with vnil => existT _ _ vnil | x ::: r => let (k, w) := vfilter p r in if p x then existT _ _ (x ::: w) else existT _ _ w end.
Definition bnd n (H : 3 < n) : {k | k < n} := exist _ 2 _.
Definition pre (n : nat) : option {k | S k = n} := match n with 0 => None | S k => Some (exist _ k _) end.
Inductive rb : bool -> nat -> Set := L : rb false 0 | R {n} : rb false n -> nat -> rb false n -> rb true n | B {c d n} : rb c n -> nat -> rb d n -> rb false (n + 1).
Definition blacken {c n} (t : rb c n) {H : c = true} : rb false (S n) := match t with R a x b => B a x b end.
Fixpoint countdown (z : Z) {measure (Z.to_nat z)} : list Z := if (z <=? 0)%Z then [] else z :: countdown (z - 2).
Compute countdown 7.
Fixpoint up (z : Z) {measure (Z.to_nat (10 - z))} : list Z := if (z >=? 10)%Z then [] else z :: up (z + 2).
Fixpoint qs (l : list nat) {measure (length l)} : list nat := match l with [] => [] | [x] => [x] | x :: y :: r => qs (y :: r) ++ qs (x :: r) end.
Fixpoint tabulate {A} n (f : forall i, i < n -> A) : vec A n := match n with 0 => vnil | S k => f k _ ::: tabulate k (fun i H => f i _) end.
Fixpoint perfect (A : Type) n (x : A) : vec A (2 ^ n) := match n with 0 => x ::: vnil | S k => append (perfect A k x) (perfect A k x) end.
Definition ne {A n} (v : vec A n) : option A := if Nat.eq_dec n 0 then None else Some (match v with x ::: _ => x end).
Fail Definition bad {A n} (v : vec A n) : vec A (S n) := let w := v in w.
Definition holey {A n} (v : vec A n) : vec A (n + 0) := append ?a vnil.
exact v. Defined.
Require Extraction. Extraction take.
