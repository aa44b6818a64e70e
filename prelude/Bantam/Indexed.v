(** Programs whose types count: lengths, dimensions, heights and bounds are checked by index arithmetic.

    They are the examples of Christoph Zenger's thesis "Indizierte Typen". None of them holds a proof that was
    written by hand, and each is run on an example. *)

Require Export Coq.Bantam.Indexed.Vec.
Require Export Coq.Bantam.Indexed.Matrix.
Require Export Coq.Bantam.Indexed.Splitter.
Require Export Coq.Bantam.Indexed.Singleton.
Require Export Coq.Bantam.Indexed.Array.
Require Export Coq.Bantam.Indexed.Linked.
Require Export Coq.Bantam.Indexed.LeafTree.
Require Export Coq.Bantam.Indexed.Avl.
Require Export Coq.Bantam.Indexed.KeyTree.
