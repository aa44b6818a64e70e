(** Strings, as lists of characters. In [string_scope] they are written between double quotes. *)

Require Import Coq.Bool.Bool.
Require Import Coq.Classes.Morphisms.
Require Import Coq.Arith.Arith_base.
Require Import Coq.Strings.Ascii.

Inductive string : Set :=
  | EmptyString : string
  | String : ascii -> string -> string.

Declare Scope string_scope.
Delimit Scope string_scope with string.
Bind Scope string_scope with string.
Local Open Scope string_scope.

(** * Equality *)

Fixpoint eqb (s1 s2 : string) {struct s1} : bool :=
  match s1 with
  | "" => match s2 with "" => true | String _ _ => false end
  | String c1 s1' =>
      match s2 with
      | "" => false
      | String c2 s2' => if (c1 =? c2)%char then eqb s1' s2' else false
      end
  end.
Infix "=?" := eqb : string_scope.

Lemma eqb_spec (s1 s2 : string) : reflect (s1 = s2) (s1 =? s2).
Proof.
  revert s2.
  induction s1 as [|a s1 IH]; intros [|b s2]; simpl; try (constructor; reflexivity || discriminate).
  destruct (Ascii.eqb_spec a b) as [E|N]; [destruct (IH s2) as [E'|N]|]; constructor.
  - rewrite E, E'. reflexivity.
  - intros H. injection H as _ H. exact (N H).
  - intros H. injection H as H _. exact (N H).
Qed.

Lemma eqb_eq (n m : string) : (n =? m) = true <-> n = m.
Proof. apply iff_sym, reflect_iff, eqb_spec. Qed.

Lemma eqb_neq (x y : string) : (x =? y) = false <-> x <> y.
Proof. exact (iff_trans (iff_sym (not_true_iff_false _)) (not_iff_compat (eqb_eq x y))). Qed.

Lemma eqb_refl (x : string) : (x =? x) = true.
Proof. apply eqb_eq. reflexivity. Qed.

Lemma eqb_sym (x y : string) : (x =? y) = (y =? x).
Proof. apply eq_true_iff_eq. split; intros H; apply eqb_eq in H; apply eqb_eq; symmetry; exact H. Qed.

Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b -> c d ->. reflexivity. Qed.

Lemma string_dec (s1 s2 : string) : {s1 = s2} + {s1 <> s2}.
Proof.
  revert s2.
  induction s1 as [|a s1 IH]; intros [|b s2]; [left; reflexivity|right; discriminate|right; discriminate|].
  destruct (ascii_dec a b) as [E|N]; [destruct (IH s2) as [E'|N]|].
  - left. rewrite E, E'. reflexivity.
  - right. intros H. injection H as _ H. exact (N H).
  - right. intros H. injection H as H _. exact (N H).
Defined.

(** * The dictionary order *)

Fixpoint compare (s1 s2 : string) {struct s1} : comparison :=
  match s1 with
  | "" => match s2 with "" => Eq | String _ _ => Lt end
  | String c1 s1' =>
      match s2 with
      | "" => Gt
      | String c2 s2' => match (c1 ?= c2)%char with Eq => compare s1' s2' | Lt => Lt | Gt => Gt end
      end
  end.
Infix "?=" := compare : string_scope.

Definition ltb (s1 s2 : string) : bool :=
  match s1 ?= s2 with
  | Lt => true
  | _ => false
  end.

Definition leb (s1 s2 : string) : bool :=
  match s1 ?= s2 with
  | Gt => false
  | _ => true
  end.
Infix "<?" := ltb : string_scope.
Infix "<=?" := leb : string_scope.

Lemma compare_antisym (s1 s2 : string) : (s1 ?= s2) = CompOpp (s2 ?= s1).
Proof.
  revert s2. induction s1 as [|a s1 IH]; intros [|b s2]; try reflexivity. simpl.
  rewrite (Ascii.compare_antisym a b), IH. destruct (Ascii.compare b a); reflexivity.
Qed.

Lemma compare_eq_iff (s1 s2 : string) : (s1 ?= s2) = Eq -> s1 = s2.
Proof.
  revert s2. induction s1 as [|a s1 IH]; intros [|b s2]; try discriminate; [reflexivity|]. simpl.
  destruct (Ascii.compare a b) eqn:E; intros H; try discriminate H.
  rewrite (Ascii.compare_eq_iff a b E), (IH s2 H). reflexivity.
Qed.

Lemma leb_antisym (s1 s2 : string) : (s1 <=? s2) = true -> (s2 <=? s1) = true -> s1 = s2.
Proof.
  unfold leb. rewrite (compare_antisym s2 s1). destruct (compare s1 s2) eqn:E; try discriminate. intros _ _.
  apply compare_eq_iff, E.
Qed.

Lemma leb_total (s1 s2 : string) : (s1 <=? s2) = true \/ (s2 <=? s1) = true.
Proof. unfold leb. rewrite (compare_antisym s2 s1). destruct (compare s1 s2); auto. Qed.

(** * Concatenation, length and indexing *)

Fixpoint append (s1 s2 : string) {struct s1} : string :=
  match s1 with
  | EmptyString => s2
  | String c s1' => String c (append s1' s2)
  end.
Infix "++" := append (right associativity, at level 60) : string_scope.

Fixpoint length (s : string) : nat :=
  match s with
  | "" => 0
  | String _ s' => S (length s')
  end.

Fixpoint get (n : nat) (s : string) {struct s} : option ascii :=
  match s with
  | "" => None
  | String c s' => match n with 0 => Some c | S n' => get n' s' end
  end.

Lemma get_correct (s1 s2 : string) : (forall n : nat, get n s1 = get n s2) <-> s1 = s2.
Proof.
  split; [|intros ->; reflexivity]. revert s2.
  induction s1 as [|a s1 IH]; intros [|b s2] H; try discriminate (H 0); [reflexivity|]. pose proof (H 0) as E.
  injection E as ->. apply f_equal, IH. intros n. exact (H (S n)).
Qed.

Lemma append_correct1 (s1 s2 : string) (n : nat) : n < length s1 -> get n s1 = get n (s1 ++ s2).
Proof.
  revert n. induction s1 as [|a s1 IH]; intros n H; [inversion H|].
  destruct n as [|n]; [reflexivity|exact (IH n (le_S_n _ _ H))].
Qed.

Lemma append_correct2 (s1 s2 : string) (n : nat) : get n s2 = get (n + length s1) (s1 ++ s2).
Proof. rewrite Nat.add_comm. induction s1 as [|a s1 IH]; [reflexivity|exact IH]. Qed.

(** [substring n m s] takes [m] characters, from position [n] on. *)
Fixpoint substring (n m : nat) (s : string) {struct s} : string :=
  match n with
  | 0 =>
      match m with
      | 0 => ""
      | S m' => match s with "" => s | String c s' => String c (substring 0 m' s') end
      end
  | S n' => match s with "" => s | String _ s' => substring n' m s' end
  end.

Lemma substring_correct1 (s : string) (n m p : nat) : p < m -> get p (substring n m s) = get (p + n) s.
Proof.
  rewrite Nat.add_comm. revert n m p.
  induction s as [|a s IH]; intros [|n] [|m] p H; try reflexivity; try (inversion H; fail).
  - destruct p as [|p]; [reflexivity|exact (IH 0 m p (le_S_n _ _ H))].
  - exact (IH n (S m) p H).
Qed.

Lemma substring_correct2 (s : string) (n m p : nat) : m <= p -> get p (substring n m s) = None.
Proof.
  revert n m p. induction s as [|a s IH]; intros [|n] [|m] p H; try reflexivity; try exact (IH n _ p H).
  destruct p as [|p]; [inversion H|exact (IH 0 m p (le_S_n _ _ H))].
Qed.

(** Joins strings, with a separator between them. *)
Fixpoint concat (sep : string) (ls : list string) {struct ls} : string :=
  match ls with
  | nil => ""
  | (x :: nil)%list => x
  | (x :: (_ :: _) as xs)%list => x ++ sep ++ concat sep xs
  end.

(** * Searching *)

Fixpoint prefix (s1 s2 : string) {struct s2} : bool :=
  match s1 with
  | "" => true
  | String a s1' =>
      match s2 with
      | "" => false
      | String b s2' => if ascii_dec a b then prefix s1' s2' else false
      end
  end.

Lemma prefix_correct (s1 s2 : string) : prefix s1 s2 = true <-> substring 0 (length s1) s2 = s1.
Proof.
  revert s2. induction s1 as [|a s1 IH]; intros [|b s2]; simpl; try (split; trivial; discriminate).
  destruct (ascii_dec a b) as [->|N].
  - refine (iff_trans (IH s2) _). split; intros H; [rewrite H; reflexivity|injection H as H; exact H].
  - split; intros H; [discriminate H|]. injection H as H _. destruct (N (eq_sym H)).
Qed.

(** The first position, from [n] on, where [s1] occurs in [s2]. *)
Fixpoint index (n : nat) (s1 s2 : string) {struct s2} : option nat :=
  match s2 with
  | "" =>
      match n with
      | 0 => match s1 with "" => Some 0 | String _ _ => None end
      | S _ => None
      end
  | String _ s2' =>
      match n with
      | 0 =>
          if prefix s1 s2
          then Some 0
          else match index 0 s1 s2' with
              | Some n0 => Some (S n0)
              | None => None
              end
      | S n' => match index n' s1 s2' with Some n0 => Some (S n0) | None => None end
      end
  end.

Lemma index_correct1 (n m : nat) (s1 s2 : string) : index n s1 s2 = Some m -> substring m (length s1) s2 = s1.
Proof.
  revert n m. induction s2 as [|b s2 IH]; intros n m; cbn [index].
  - destruct n, s1; intros H; try discriminate H. injection H as <-. reflexivity.
  - destruct n as [|n]; [destruct (prefix s1 (String b s2)) eqn:P; [intros H; injection H as <-; apply
      prefix_correct, P|]|].
    + destruct (index 0 s1 s2) as [k|] eqn:E; intros H; [injection H as <-; exact (IH _ _ E)|discriminate H].
    + destruct (index n s1 s2) as [k|] eqn:E; intros H; [injection H as <-; exact (IH _ _ E)|discriminate H].
Qed.

(** No match is skipped before the result. *)
Lemma index_skips (n p : nat) (s1 s2 : string) :
  n <= p -> match index n s1 s2 with Some m => p < m | None => s1 <> "" end ->
  substring p (length s1) s2 <> s1.
Proof.
  revert n p. induction s2 as [|b s2 IH]; intros n p L; cbn [index].
  - destruct s1 as [|a s1]; [destruct n; intros H; [inversion H|destruct H; reflexivity]|]. intros _.
    destruct p; discriminate.
  - destruct n as [|n]; [destruct (prefix s1 (String b s2)) eqn:P; [intros H; inversion H|]|]; destruct p as
      [|p].
    + intros _ E. apply prefix_correct in E. rewrite E in P. discriminate P.
    + intros H. apply (IH 0 p (Nat.le_0_l p)). destruct (index 0 s1 s2); [exact (le_S_n _ _ H)|exact H].
    + inversion L.
    + intros H. apply (IH n p (le_S_n _ _ L)). destruct (index n s1 s2); [exact (le_S_n _ _ H)|exact H].
Qed.

Lemma index_correct2 (n m : nat) (s1 s2 : string) :
  index n s1 s2 = Some m -> forall p : nat, n <= p -> p < m -> substring p (length s1) s2 <> s1.
Proof. intros E p L H. apply (index_skips n p s1 s2 L). rewrite E. exact H. Qed.

Lemma index_correct3 (n m : nat) (s1 s2 : string) :
  index n s1 s2 = None -> s1 <> "" -> n <= m -> substring m (length s1) s2 <> s1.
Proof. intros E N L. apply (index_skips n m s1 s2 L). rewrite E. exact N. Qed.

Lemma index_correct4 (n : nat) (s : string) : index n "" s = None -> length s < n.
Proof.
  revert n. induction s as [|a s IH]; intros [|n] H; try discriminate H; [apply Nat.lt_0_succ|].
  apply le_n_S, IH. simpl in H. destruct (index n "" s); [discriminate H|reflexivity].
Qed.

Definition findex (n : nat) (s1 s2 : string) : nat :=
  match index n s1 s2 with
  | Some n0 => n0
  | None => 0
  end.

(** * Conversions *)

Fixpoint string_of_list_ascii (s : list ascii) : string :=
  match s with
  | nil => ""
  | (ch :: s0)%list => String ch (string_of_list_ascii s0)
  end.

Fixpoint list_ascii_of_string (s : string) : list ascii :=
  match s with
  | "" => nil
  | String ch s0 => (ch :: list_ascii_of_string s0)%list
  end.

Lemma string_of_list_ascii_of_string (s : string) : string_of_list_ascii (list_ascii_of_string s) = s.
Proof. induction s as [|a s IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Lemma list_ascii_of_string_of_list_ascii (s : list ascii) : list_ascii_of_string (string_of_list_ascii s) = s.
Proof. induction s as [|a s IH]; simpl; [|rewrite IH]; reflexivity. Qed.

Definition HelloWorld : string := " ""Hello world!"" ".
