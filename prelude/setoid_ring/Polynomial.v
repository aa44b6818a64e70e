(** Polynomials, and a normal form for expressions built from sums and products. The tactics [ring] and [lia]
    describe their goal as an [expr], and let the functions of this file compute with it. *)

Require Import Coq.Numbers.BinNums.

(** * Coefficients

    They are binary, so that large ones stay cheap. The three operations are defined here to spare the user
    of [nat] the whole theory of [positive]. *)

Fixpoint successor (p : positive) : positive :=
  match p with xI q => xO (successor q) | xO q => xI q | xH => xO xH end.

Fixpoint sum (p q : positive) {struct p} : positive :=
  match p with
  | xI a => match q with xI b => xO (successor (sum a b)) | xO b => xI (sum a b) | xH => successor p end
  | xO a => match q with xI b => xI (sum a b) | xO b => xO (sum a b) | xH => successor p end
  | xH => successor q
  end.

Fixpoint product (p q : positive) {struct p} : positive :=
  match p with xI a => sum q (xO (product a q)) | xO a => xO (product a q) | xH => q end.

Fixpoint same_number (p q : positive) {struct p} : bool :=
  match p with
  | xI a => match q with xI b => same_number a b | _ => false end
  | xO a => match q with xO b => same_number a b | _ => false end
  | xH => match q with xH => true | _ => false end
  end.

Lemma same_number_eq (p : positive) : forall q, same_number p q = true -> p = q.
Proof.
  induction p as [p IH|p IH|]; intros [q|q|] E; try discriminate E; try rewrite (IH q E); reflexivity.
Qed.

(** * Monomials and polynomials *)

(** A product of unknowns, given by their numbers in increasing order. *)
Inductive monomial : Set := Unit | Factor (x : nat) (m : monomial).

(** A sum of monomials in increasing order, each with a positive coefficient. *)
Inductive poly : Set := Nothing | Summand (c : positive) (m : monomial) (p : poly).

(** Signs are kept outside, since [nat] has none. *)
Inductive difference : Set := Minus (plus minus : poly).

Fixpoint compare_monomials (m n : monomial) {struct m} : comparison :=
  match m with
  | Unit => match n with Unit => Eq | Factor _ _ => Lt end
  | Factor x m' =>
      match n with
      | Unit => Gt
      | Factor y n' => match Nat.compare x y with Eq => compare_monomials m' n' | Lt => Lt | Gt => Gt end
      end
  end.

Lemma compare_monomials_eq (m : monomial) : forall n, compare_monomials m n = Eq -> m = n.
Proof.
  assert (K : forall x y, Nat.compare x y = Eq -> x = y).
  { induction x as [|x IH]; intros [|y] E; try discriminate E; try rewrite (IH y E); reflexivity. }
  induction m as [|x m IH]; intros [|y n] E; try discriminate E; [reflexivity|].
  simpl in E. destruct (Nat.compare x y) eqn:C; try discriminate E. rewrite (K x y C), (IH n E). reflexivity.
Qed.

Fixpoint with_factor (x : nat) (m : monomial) {struct m} : monomial :=
  match m with
  | Unit => Factor x Unit
  | Factor y n => if Nat.leb x y then Factor x m else Factor y (with_factor x n)
  end.

Fixpoint join (m n : monomial) {struct m} : monomial :=
  match m with Unit => n | Factor x m' => with_factor x (join m' n) end.

Fixpoint merge (p : poly) : poly -> poly :=
  match p with
  | Nothing => fun q => q
  | Summand c m p' =>
      fix into (q : poly) : poly :=
        match q with
        | Nothing => p
        | Summand d n q' =>
            match compare_monomials m n with
            | Eq => Summand (sum c d) m (merge p' q')
            | Lt => Summand c m (merge p' q)
            | Gt => Summand d n (into q')
            end
        end
  end.

(** Multiplying by a monomial may change the order, so the summands are merged in. *)
Fixpoint scale (c : positive) (m : monomial) (p : poly) {struct p} : poly :=
  match p with
  | Nothing => Nothing
  | Summand d n p' =>
      match m with
      | Unit => Summand (product c d) n (scale c m p')
      | Factor _ _ => merge (Summand (product c d) (join m n) Nothing) (scale c m p')
      end
  end.

Fixpoint expand (p q : poly) {struct p} : poly :=
  match p with Nothing => Nothing | Summand c m p' => merge (scale c m q) (expand p' q) end.

Fixpoint same_poly (p q : poly) {struct p} : bool :=
  match p with
  | Nothing => match q with Nothing => true | Summand _ _ _ => false end
  | Summand c m p' =>
      match q with
      | Nothing => false
      | Summand d n q' =>
          match compare_monomials m n with Eq => if same_number c d then same_poly p' q' else false | _ => false end
      end
  end.

Lemma same_poly_eq (p : poly) : forall q, same_poly p q = true -> p = q.
Proof.
  induction p as [|c m p IH]; intros [|d n q] E; try discriminate E; [reflexivity|]. simpl in E.
  destruct (compare_monomials m n) eqn:M; try discriminate E. destruct (same_number c d) eqn:C; try discriminate E.
  rewrite (compare_monomials_eq m n M), (same_number_eq c d C), (IH q E). reflexivity.
Qed.

Definition null : difference := Minus Nothing Nothing.
Definition constant (c : positive) : difference := Minus (Summand c Unit Nothing) Nothing.
Definition negate (d : difference) : difference := let (p, n) := d in Minus n p.

Definition plus (d e : difference) : difference :=
  let (p, n) := d in let (q, m) := e in Minus (merge p q) (merge n m).

Definition times (d e : difference) : difference :=
  let (p, n) := d in let (q, m) := e in Minus (merge (expand p q) (expand n m)) (merge (expand p m) (expand n q)).

Fixpoint raise (d : difference) (n : nat) {struct n} : difference :=
  match n with O => constant xH | S k => times d (raise d k) end.

Definition is_null (d : difference) : bool := let (p, n) := d in same_poly p n.

(** * Expressions *)

Inductive expr : Set :=
  | Zero
  | Number (c : positive)
  | Unknown (x : nat)
  | Add (a b : expr)
  | Mul (a b : expr)
  | Opp (a : expr)
  | Power (a : expr) (n : nat).

(** Where there are no opposites, [signed] is false and [Opp a] stands for zero. *)
Fixpoint normalize (signed : bool) (e : expr) {struct e} : difference :=
  match e with
  | Zero => null
  | Number c => constant c
  | Unknown x => Minus (Summand xH (Factor x Unit) Nothing) Nothing
  | Add a b => plus (normalize signed a) (normalize signed b)
  | Mul a b => times (normalize signed a) (normalize signed b)
  | Opp a => if signed then negate (normalize signed a) else null
  | Power a n => raise (normalize signed a) n
  end.

Definition gap (signed : bool) (a b : expr) : difference := plus (normalize signed b) (negate (normalize signed a)).

Fixpoint lookup (R : Set) (default : R) (values : list R) (x : nat) {struct x} : R :=
  match values with
  | nil => default
  | cons v rest => match x with O => v | S y => lookup R default rest y end
  end.

(** Here and in [lia]'s theorem, the function is given under a [let]. In comparing its result with a goal, the kernel
    then runs it before it unfolds anything in the goal, where [2 ^ 64] would be fatal. *)
Definition equal_under (R : Set) (value : expr -> R) (a b : expr) : Prop := value a = value b.

(** * Their meaning in a semiring *)

Section Meaning.
  Variables (R : Set) (signed : bool) (zero : R) (embed : positive -> R).
  Variables (add mul : R -> R -> R) (opp : R -> R) (power : R -> nat -> R).

  Inductive semiring : Prop :=
    Semiring :
      (forall x y, add x y = add y x) ->
      (forall x y z, add x (add y z) = add (add x y) z) ->
      (forall x, add zero x = x) ->
      (forall x y z, add x z = add y z -> x = y) ->
      (forall x y, mul x y = mul y x) ->
      (forall x y z, mul x (mul y z) = mul (mul x y) z) ->
      (forall x, mul (embed xH) x = x) ->
      (forall x y z, mul (add x y) z = add (mul x z) (mul y z)) ->
      (forall p, embed (xO p) = add (embed p) (embed p)) ->
      (forall p, embed (xI p) = add (embed xH) (embed (xO p))) ->
      (forall x, if signed then add (opp x) x = zero else opp x = zero) ->
      (forall x, power x O = embed xH) ->
      (forall x n, power x (S n) = mul x (power x n)) -> semiring.

  Variable unknown : nat -> R.

  Fixpoint value (e : expr) : R :=
    match e with
    | Zero => zero
    | Number c => embed c
    | Unknown x => unknown x
    | Add a b => add (value a) (value b)
    | Mul a b => mul (value a) (value b)
    | Opp a => opp (value a)
    | Power a n => power (value a) n
    end.

  Fixpoint monomial_value (m : monomial) : R :=
    match m with Unit => embed xH | Factor x n => mul (unknown x) (monomial_value n) end.

  Fixpoint poly_value (p : poly) : R :=
    match p with Nothing => zero | Summand c m q => add (mul (embed c) (monomial_value m)) (poly_value q) end.

  Definition means (x : R) (d : difference) : Prop := let (p, n) := d in add x (poly_value n) = poly_value p.

  Hypothesis laws : semiring.

  Lemma add_comm x y : add x y = add y x. Proof. destruct laws; auto. Qed.
  Lemma add_assoc x y z : add x (add y z) = add (add x y) z. Proof. destruct laws; auto. Qed.
  Lemma add_0_l x : add zero x = x. Proof. destruct laws; auto. Qed.
  Lemma add_cancel x y z : add x z = add y z -> x = y. Proof. destruct laws as [_ _ _ H]. apply H. Qed.
  Lemma mul_comm x y : mul x y = mul y x. Proof. destruct laws; auto. Qed.
  Lemma mul_assoc x y z : mul x (mul y z) = mul (mul x y) z. Proof. destruct laws; auto. Qed.
  Lemma mul_1_l x : mul (embed xH) x = x. Proof. destruct laws; auto. Qed.
  Lemma distr_r x y z : mul (add x y) z = add (mul x z) (mul y z). Proof. destruct laws; auto. Qed.
  Lemma embed_xO p : embed (xO p) = add (embed p) (embed p). Proof. destruct laws; auto. Qed.
  Lemma embed_xI p : embed (xI p) = add (embed xH) (embed (xO p)). Proof. destruct laws; auto. Qed.

  Lemma add_0_r x : add x zero = x.
  Proof. rewrite add_comm. apply add_0_l. Qed.

  Lemma add_swap x y z : add x (add y z) = add y (add x z).
  Proof. rewrite !add_assoc, (add_comm x y). reflexivity. Qed.

  Lemma add_shuffle a b c d : add (add a b) (add c d) = add (add a c) (add b d).
  Proof. rewrite <- !add_assoc, (add_swap b c). reflexivity. Qed.

  Lemma mul_swap x y z : mul x (mul y z) = mul y (mul x z).
  Proof. rewrite !mul_assoc, (mul_comm x y). reflexivity. Qed.

  Lemma distr_l x y z : mul x (add y z) = add (mul x y) (mul x z).
  Proof. rewrite !(mul_comm x). apply distr_r. Qed.

  Lemma mul_0_l x : mul zero x = zero.
  Proof. apply (add_cancel _ _ (mul zero x)). rewrite <- distr_r, !add_0_l. reflexivity. Qed.

  Lemma embed_successor p : embed (successor p) = add (embed xH) (embed p).
  Proof.
    induction p as [p IH|p _|]; simpl; [|apply embed_xI|apply embed_xO].
    rewrite embed_xI, !embed_xO, IH, add_shuffle. symmetry. apply add_assoc.
  Qed.

  Lemma embed_sum p : forall q, embed (sum p q) = add (embed p) (embed q).
  Proof.
    induction p as [p IH|p IH|]; intros q; [| |apply embed_successor]; destruct q as [q|q|]; simpl.
    - rewrite !embed_xI, !embed_xO, embed_successor, IH, add_shuffle, (add_shuffle (embed p)). apply add_shuffle.
    - rewrite !embed_xI, !embed_xO, IH, add_shuffle. apply add_assoc.
    - rewrite add_comm. exact (embed_successor (xI p)).
    - rewrite !embed_xI, !embed_xO, IH, add_shuffle. apply add_swap.
    - rewrite !embed_xO, IH. apply add_shuffle.
    - rewrite add_comm. apply embed_xI.
  Qed.

  Lemma embed_product p q : embed (product p q) = mul (embed p) (embed q).
  Proof.
    induction p as [p IH|p IH|]; simpl.
    - rewrite embed_sum, embed_xI, !embed_xO, IH, !distr_r, mul_1_l. reflexivity.
    - rewrite !embed_xO, IH, distr_r. reflexivity.
    - rewrite mul_1_l. reflexivity.
  Qed.

  Lemma with_factor_value x m : monomial_value (with_factor x m) = mul (unknown x) (monomial_value m).
  Proof.
    induction m as [|y m IH]; simpl; [reflexivity|]. destruct (Nat.leb x y); simpl; [reflexivity|].
    rewrite IH. apply mul_swap.
  Qed.

  Lemma join_value m n : monomial_value (join m n) = mul (monomial_value m) (monomial_value n).
  Proof.
    induction m as [|x m IH]; simpl; [rewrite mul_1_l; reflexivity|]. rewrite with_factor_value, IH. apply mul_assoc.
  Qed.

  Lemma merge_value p : forall q, poly_value (merge p q) = add (poly_value p) (poly_value q).
  Proof.
    induction p as [|c m p IH]; intros q; [symmetry; apply add_0_l|].
    induction q as [|d n q IHq]; [symmetry; apply add_0_r|].
    change (merge (Summand c m p) (Summand d n q)) with
      (match compare_monomials m n with
       | Eq => Summand (sum c d) m (merge p q)
       | Lt => Summand c m (merge p (Summand d n q))
       | Gt => Summand d n (merge (Summand c m p) q)
       end).
    destruct (compare_monomials m n) eqn:E.
    - rewrite (compare_monomials_eq m n E). simpl. rewrite IH, embed_sum, distr_r. apply add_shuffle.
    - simpl. rewrite IH. apply add_assoc.
    - exact (eq_trans (f_equal (add _) IHq) (add_swap _ _ _)).
  Qed.

  Lemma scale_value c m p : poly_value (scale c m p) = mul (mul (embed c) (monomial_value m)) (poly_value p).
  Proof.
    induction p as [|d n p IH]; [symmetry; rewrite mul_comm; apply mul_0_l|].
    transitivity (add (mul (embed (product c d)) (monomial_value (join m n))) (poly_value (scale c m p))).
    - destruct m as [|x m]; [reflexivity|].
      refine (eq_trans (merge_value (Summand (product c d) (join (Factor x m) n) Nothing) _) _).
      exact (f_equal (fun z => add z _) (add_0_r _)).
    - simpl. rewrite IH, embed_product, join_value, distr_l, <- !mul_assoc, (mul_swap (embed d)). reflexivity.
  Qed.

  Lemma expand_value p q : poly_value (expand p q) = mul (poly_value p) (poly_value q).
  Proof.
    induction p as [|c m p IH]; simpl; [rewrite mul_0_l|rewrite merge_value, scale_value, IH, distr_r]; reflexivity.
  Qed.

  Lemma means_null : means zero null.
  Proof. apply add_0_l. Qed.

  Lemma means_constant c : means (embed c) (constant c).
  Proof. simpl. rewrite mul_comm, mul_1_l. reflexivity. Qed.

  Lemma means_plus x y d e : means x d -> means y e -> means (add x y) (plus d e).
  Proof. destruct d as [p n], e as [q m]. simpl. intros X Y. rewrite !merge_value, <- X, <- Y. apply add_shuffle. Qed.

  Lemma means_times x y d e : means x d -> means y e -> means (mul x y) (times d e).
  Proof.
    destruct d as [p n], e as [q m]. simpl. intros X Y. rewrite !merge_value, !expand_value, <- Y, !distr_l.
    replace (mul (poly_value p) y) with (add (mul x y) (mul (poly_value n) y))
      by (rewrite <- X; symmetry; apply distr_r).
    rewrite <- !add_assoc, (add_swap (mul (poly_value n) y)). reflexivity.
  Qed.

  (** Subtraction, as far as a semiring has it. *)
  Lemma means_gap x y z d e : add z x = y -> means x d -> means y e -> means z (plus e (negate d)).
  Proof.
    destruct d as [p n], e as [q m]. simpl. intros Z X Y.
    rewrite !merge_value, <- X, <- Y, <- Z, <- !add_assoc, (add_swap x). reflexivity.
  Qed.

  Lemma means_value e : means (value e) (normalize signed e).
  Proof.
    induction e as [|c|x|a A b B|a A b B|a A|a A n]; cbn [value normalize].
    - apply means_null.
    - apply means_constant.
    - simpl. rewrite mul_1_l, mul_comm, mul_1_l. reflexivity.
    - apply means_plus; assumption.
    - apply means_times; assumption.
    - assert (O : if signed then add (opp (value a)) (value a) = zero else opp (value a) = zero).
      { destruct laws as [_ _ _ _ _ _ _ _ _ _ H]. apply H. }
      revert A O. generalize (normalize signed a). case signed; intros [p n] A O; [|rewrite O; apply means_null].
      simpl in *. rewrite <- A, add_assoc, O. apply add_0_l.
    - destruct laws as [_ _ _ _ _ _ _ _ _ _ _ P0 PS]. induction n as [|n IH]; cbn [raise].
      + rewrite P0. apply means_constant.
      + rewrite PS. apply means_times; assumption.
  Qed.

  Lemma means_is_null x d : means x d -> is_null d = true -> x = zero.
  Proof.
    destruct d as [p n]. simpl. intros X E. apply (add_cancel _ _ (poly_value n)).
    rewrite X, add_0_l, (same_poly_eq p n E). reflexivity.
  Qed.

  (** What [ring] rests on. *)
  Theorem identity a b : is_null (gap signed a b) = true -> equal_under R value a b.
  Proof.
    unfold gap. generalize (means_value a), (means_value b).
    destruct (normalize signed a) as [p n], (normalize signed b) as [q m]. simpl. intros A B E.
    apply (add_cancel _ _ (add (poly_value n) (poly_value m))).
    rewrite add_assoc, A, add_swap, B, (add_comm (poly_value p)), (add_comm (poly_value n)), <- !merge_value.
    rewrite (same_poly_eq _ _ E). reflexivity.
  Qed.
End Meaning.
