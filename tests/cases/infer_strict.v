(* flags: --strict *)
(* exit: 1 *)
Fail Infer (True).
Print Rules and.
Set Infer Depth 3.
Goal True. Proof. try derive. Abort.
