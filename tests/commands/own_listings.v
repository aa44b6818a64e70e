(* The listings whose contents depend on bantam's own library. *)

Print Libraries.
Locate Library Datatypes.
Print Grammar constr.
