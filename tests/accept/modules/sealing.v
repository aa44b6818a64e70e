(* A sealed field is abstract. *)
Module Type T. Parameter t : nat. End T.
Module M : T. Definition t := 3. End M.
Fail Example e : M.t = 3 := eq_refl.
(* because: given: ?x = ?x wanted: M.t = 3 *)
Compute M.t.
(* expect: = M.t *)
