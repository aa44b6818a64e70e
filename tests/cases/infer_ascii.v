(* flags: --ascii *)
Infer Tree ((True /\ 1 = 1) /\ (False \/ 1 < 2)).
