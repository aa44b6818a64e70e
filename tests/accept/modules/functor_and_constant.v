(* Applying the functor F as G leaves the constants F and G alone. *)
Module Type S. End S.
Module E. End E.
Definition F := False.
Module F (X : S). Definition claim := F. End F.
Definition G := True.
Module G := F E.
Fail Definition boom : G.claim := I.
(* because: given: True wanted: G.claim *)
Check (eq_refl : G.claim = False).
