(* Add Relation and Add Morphism, with and without parameters. *)
Require Import Setoid Morphisms.

Definition alike {A} (l k : list A) := length l = length k.
Lemma alike_refl A (l : list A) : alike l l. Proof. reflexivity. Qed.
Lemma alike_sym A (l k : list A) : alike l k -> alike k l. Proof. apply eq_sym. Qed.
Lemma alike_trans A (l k m : list A) : alike l k -> alike k m -> alike l m. Proof. apply eq_trans. Qed.

Fail Definition early : RelationClasses.Reflexive (@alike nat) := _.
Add Parametric Relation A : (list A) (@alike A)
  reflexivity proved by (alike_refl A)
  symmetry proved by (alike_sym A)
  transitivity proved by (alike_trans A)
  as alike_relation.
Check alike_relation.
Check alike_relation_Reflexive.

Add Parametric Morphism A (x : A) : (cons x) with signature alike ==> alike as cons_alike.
Proof.
  Show.
  intros l k H. apply eq_S, H.
Qed.
Check cons_alike_Proper.

Lemma longer (l k : list nat) : alike l k -> alike (cons 0 l) (cons 0 k).
Proof. intro H. rewrite H. reflexivity. Qed.

Definition implies (a b : bool) := a = true -> b = true.
Lemma implies_refl b : implies b b. Proof. exact (fun H => H). Qed.
Lemma implies_trans a b c : implies a b -> implies b c -> implies a c. Proof. exact (fun f g H => g (f H)). Qed.
Add Relation bool implies reflexivity proved by implies_refl transitivity proved by implies_trans as implies_order.
Check implies_order_Transitive.
Fail Check implies_order_Symmetric.

Add Morphism andb with signature implies ==> eq ==> implies as andb_keeps.
Proof.
  Show.
  intros [|] [|] H [|]; unfold implies in *; auto.
Qed.
Check andb_keeps_Proper.
