(** The theory of integers, with [ring]; [auto with zarith] also tries [lia]. *)

Require Export Coq.ZArith.ZArith_base.
Require Export Coq.ZArith.Zdiv.
Require Export Coq.NArith.Nnat.
Require Export Coq.setoid_ring.ZArithRing.
Require Export Coq.setoid_ring.ArithRing.
Require Import Coq.micromega.Lia.
Require Coq.micromega.ZLia.
Require Coq.setoid_ring.NSemiring.

#[global] Hint Resolve Zmod_0_l Zmod_0_r Zdiv_0_l Zdiv_0_r Zdiv_1_r Zmod_1_r : zarith.
#[global] Hint Resolve Z.divide_refl Z.divide_1_l Z.divide_0_r Z.mul_divide_mono_l Z.mul_divide_mono_r
  Z.divide_add_r Z.divide_sub_r Z.divide_mul_l Z.divide_mul_r Z.divide_factor_l Z.divide_factor_r : zarith.

#[global] Hint Extern 10 (_ = _ :> nat) => lia : zarith.
#[global] Hint Extern 10 (_ <= _) => lia : zarith.
#[global] Hint Extern 10 (_ < _) => lia : zarith.
#[global] Hint Extern 10 (_ >= _) => lia : zarith.
#[global] Hint Extern 10 (_ > _) => lia : zarith.
#[global] Hint Extern 10 (_ <> _ :> nat) => lia : zarith.
#[global] Hint Extern 10 (~ _ <= _) => lia : zarith.
#[global] Hint Extern 10 (~ _ < _) => lia : zarith.
#[global] Hint Extern 10 (~ _ >= _) => lia : zarith.
#[global] Hint Extern 10 (~ _ > _) => lia : zarith.

#[global] Hint Extern 10 (_ = _ :> Z) => lia : zarith.
#[global] Hint Extern 10 ((_ <= _)%Z) => lia : zarith.
#[global] Hint Extern 10 ((_ < _)%Z) => lia : zarith.
#[global] Hint Extern 10 ((_ >= _)%Z) => lia : zarith.
#[global] Hint Extern 10 ((_ > _)%Z) => lia : zarith.
#[global] Hint Extern 10 (_ <> _ :> Z) => lia : zarith.
#[global] Hint Extern 10 (~ (_ <= _)%Z) => lia : zarith.
#[global] Hint Extern 10 (~ (_ < _)%Z) => lia : zarith.
#[global] Hint Extern 10 (~ (_ >= _)%Z) => lia : zarith.
#[global] Hint Extern 10 (~ (_ > _)%Z) => lia : zarith.
#[global] Hint Extern 10 (False) => lia : zarith.
