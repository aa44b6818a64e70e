(** Lists whose type records their length. Write [Vector.t], [Vector.map] and so on; the notations come with
    [Import VectorNotations]. *)

Require Coq.Vectors.Fin.
Require Coq.Vectors.VectorDef.

Include Coq.Vectors.VectorDef.

Lemma eta {A : Type} {n : nat} (v : t A (S n)) : v = cons A (hd v) n (tl v).
Proof. apply (caseS' v). reflexivity. Qed.

Lemma nil_spec {A : Type} (v : t A 0) : v = nil A.
Proof. exact (case0 (fun w => w = nil A) eq_refl v). Qed.

Lemma cons_inj {A : Type} {a1 a2 : A} {n : nat} {v1 v2 : t A n} :
  cons A a1 n v1 = cons A a2 n v2 -> a1 = a2 /\ v1 = v2.
Proof. intros E. exact (conj (f_equal (@hd A n) E) (f_equal (@tl A n) E)). Qed.

Lemma const_nth (A : Type) (a : A) (n : nat) (p : Fin.t n) : nth (const a n) p = a.
Proof. induction p as [n|n p IH]; [reflexivity|exact IH]. Qed.

Lemma nth_map {A B : Type} (f : A -> B) {n : nat} (v : t A n) (p1 p2 : Fin.t n) :
  p1 = p2 -> nth (map f v) p1 = f (nth v p2).
Proof. intros <-. induction p1 as [n|n p IH]; rewrite (eta v); [reflexivity|apply IH]. Qed.

Lemma map_id (A : Type) (n : nat) (v : t A n) : map (fun x => x) v = v.
Proof. induction v as [|h n v IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma map_map (A B C : Type) (f : A -> B) (g : B -> C) (n : nat) (v : t A n) :
  map g (map f v) = map (fun x => g (f x)) v.
Proof. induction v as [|h n v IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma to_list_of_list_opp {A : Type} (l : list A) : to_list (of_list l) = l.
Proof. induction l as [|h l IH]; [reflexivity|exact (f_equal (Datatypes.cons h) IH)]. Qed.

Lemma length_to_list (A : Type) (n : nat) (v : t A n) : length (to_list v) = n.
Proof. induction v as [|h n v IH]; [reflexivity|exact (eq_S _ _ IH)]. Qed.

Module VectorNotations.
  Declare Scope vector_scope.
  Delimit Scope vector_scope with vector.
  Notation "[ ]" := (nil _) (format "[ ]") : vector_scope.
  Notation "h :: t" := (cons _ h _ t) (at level 60, right associativity) : vector_scope.
  Notation "[ x ]" := (cons _ x _ (nil _)) : vector_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons _ x _ (cons _ y _ .. (cons _ z _ (nil _)) ..)) : vector_scope.
  Notation "v [@ p ]" := (nth v p) (at level 1, format "v [@ p ]") : vector_scope.
  Infix "++" := append : vector_scope.
  Open Scope vector_scope.
End VectorNotations.
