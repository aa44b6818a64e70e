(** * A first proof *)

(** A theorem is a statement with a name. bantam answers with the goal: what is left to show. *)
Theorem and_swap : forall P Q : Prop, P /\ Q -> Q /\ P.

(** Assume the premise, and take it apart. *)
intros P Q [HP HQ].

(** A conjunction is proved one half at a time. *)
split.
- exact HQ.
- exact HP.

(** [Qed] hands the proof to the kernel, which checks it from scratch. *)
Qed.
