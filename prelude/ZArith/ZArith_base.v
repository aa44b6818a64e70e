(** The basic theory of integers, and the hints of [auto with zarith]. *)

Require Export Coq.Numbers.BinNums.
Require Export Coq.PArith.BinPos.
Require Export Coq.NArith.BinNat.
Require Export Coq.ZArith.BinInt.
Require Export Coq.ZArith.Zcompare.
Require Export Coq.ZArith.Zorder.
Require Export Coq.ZArith.Zeven.
Require Export Coq.ZArith.Znat.
Require Export Coq.ZArith.ZArith_dec.
Require Export Coq.ZArith.Zbool.
Require Export Coq.ZArith.Wf_Z.
Require Export Coq.Bantam.CastZ.

#[global] Hint Immediate Zsucc_pred Z.eq_le_incl : zarith.
#[global] Hint Resolve Z.add_comm Z.add_assoc Z.mul_comm Z.mul_assoc Z.add_0_l Z.add_0_r Z.mul_1_l
  Z.add_opp_diag_l Z.add_opp_diag_r Z.mul_add_distr_l Z.mul_add_distr_r Zsucc_eq_compat Z_eq_mult
  Zplus_eq_compat : zarith.
#[global] Hint Resolve Zsucc_gt_compat Zgt_succ Zgt_pos_0 Zplus_gt_compat_l Zplus_gt_compat_r
  Zmult_gt_0_compat Zmult_ge_compat_r Zmult_ge_compat_l Zmult_ge_compat : zarith.
#[global] Hint Resolve Pos2Z.is_pos Z.lt_succ_diag_r Zsucc_lt_compat Z.lt_pred_l Zplus_lt_compat_l
  Zplus_lt_compat_r Z.lt_lt_succ_r : zarith.
#[global] Hint Resolve Nat2Z.is_nonneg Pos2Z.is_nonneg Z.le_refl Z.le_succ_diag_r Zsucc_le_compat Z.le_pred_l
  Z.le_min_l Z.le_min_r Zplus_le_compat_l Zplus_le_compat_r Z.abs_nonneg Z.le_le_succ_r Z.mul_nonneg_nonneg
  Zmult_le_compat_r Zmult_le_compat_l Z.add_nonneg_nonneg Z.add_le_mono Z.le_trans : zarith.
