(* Extraction looks behind a seal, and a subset type may take its value apart. *)
Require Extraction.
Module Type Stack.
  Parameters (t : Set) (empty : t).
  Inductive answer := Nothing | Top (n : nat).
  Parameter top : t -> answer.
End Stack.
Module Sized : Stack.
  Definition t := {'(items, size) : list nat * nat | length items = size}.
  Definition empty : t := exist _ (nil, 0) eq_refl.
  Inductive answer := Nothing | Top (n : nat).
  Definition top (s : t) := match fst (proj1_sig s) with nil => Nothing | cons n _ => Top n end.
End Sized.
Definition first := match Sized.top Sized.empty with Sized.Nothing => 0 | Sized.Top n => n end.
Recursive Extraction first.
