(* flags: --no-admit *)
(* exit: 1 *)
(* What the body of a functor assumes counts, though it is never applied. Its parameters do not. *)
(* expect-error: `F.guess` is an axiom *)
(* expect-error: `F.D.wish` is an axiom *)
(* expect-error: `F.hope_obligation_1` is admitted *)
(* expect-not: X.wish *)
Module Type Wish. Axiom wish : False. End Wish.
Module F (X : Wish).
  Axiom guess : False.
  Declare Module D : Wish.
  Program Definition hope : False := _.
  Admit Obligations.
End F.
