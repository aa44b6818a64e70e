(** The arithmetic tactics; of these, [lia] and [nia] are available. *)

Require Export Coq.micromega.Lia.
