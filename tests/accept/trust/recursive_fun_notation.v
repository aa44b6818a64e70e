(* A recursive notation over `fun` does not keep other terms from being printed. *)
(* flags: --timeout 3 *)
Notation "'lam' x .. y , t" := (fun x => .. (fun y => t) ..) (at level 200, x binder, y binder, right associativity).
Check true.
(* expect: true : bool *)
