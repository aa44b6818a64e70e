(* The successor of a sort never wraps round. *)
Fail Definition x : Set := Type@{Set+4294967295}.
(* because: A universe level can be raised by 1 only, as in `Type@{u+1}` *)
Universe u.
Fail Definition x : Type@{u} := Type@{u+4294967295}.
(* because: A universe level can be raised by 1 only, as in `Type@{u+1}` *)
