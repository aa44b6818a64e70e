(* An inner fix whose own calls cast a parameter does not keep the outer recursion tree. With propositional
   extensionality `f t0` would prove False. Coq 8.16 and Rocq 9.2 accept f. *)
Require Import PropExtensionality.
Inductive L (A : Prop) : bool -> Prop := stop : A -> L A true | more : L A true -> L A false.
Inductive T : Prop := mk : L (False -> T) false -> T.
Definition t0 : T := mk (more _ (stop _ (fun f : False => match f with end))).
Lemma E (D : Prop) : (D -> T) = (True -> T). Proof. apply propositional_extensionality; split; intros; exact t0. Qed.
Fail Fixpoint f (t : T) : False :=
  match t with mk l =>
    (fix g (D : Prop) (b : bool) (x : L (D -> T) b) {struct x} : (if b then D else True) -> False :=
       match x in L _ b return (if b then D else True) -> False with
       | stop _ a => fun d => f (a d)
       | more _ y => fun _ => g True true (match E D in _ = B return L B true with eq_refl => y end) I
       end) False false l I
  end.
(* because: `a d` is not a piece *)
