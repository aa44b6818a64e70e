(* exit: 1 *)
(* expect-error: Missing *)
(* expect-not: No proof is open *)
(* expect-not: `assumed` *)
#[export] Instance : Missing nat.
Proof. split. Qed.
Axiom assumed : Missing.
Check assumed.
