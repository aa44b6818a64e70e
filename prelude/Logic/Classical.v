(** Classical logic. *)

Require Export Coq.Logic.Classical_Prop.
Require Export Coq.Logic.Classical_Pred_Type.
