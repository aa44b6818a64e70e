(** The extraction commands are built in. This file exists so that scripts can load it. *)
