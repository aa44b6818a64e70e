(** Ways to build well-founded relations. *)

Require Export Coq.Wellfounded.Disjoint_Union.
Require Export Coq.Wellfounded.Inclusion.
Require Export Coq.Wellfounded.Inverse_Image.
Require Export Coq.Wellfounded.Lexicographic_Product.
Require Export Coq.Wellfounded.Transitive_Closure.
