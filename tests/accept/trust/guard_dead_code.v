(* Dead code has no size once a cast has changed its type. With propositional extensionality, these would loop. *)
Fail Fixpoint loop (e : (False -> False) = True) (u : True) {struct u} : False :=
  loop e (match e in _ = T return T with eq_refl => fun f : False => match (fun _ => f) u with end end).
(* because: is not a piece *)
(* The same through the arguments of a match. *)
Fail Fixpoint loop (e : True = (False -> False)) (u : True) {struct u} : False :=
  match e in _ = T return T -> False with eq_refl => fun y => loop e y end
    (fun f : False => match (fun _ => f) u with end).
(* because: `y` is not a piece *)
