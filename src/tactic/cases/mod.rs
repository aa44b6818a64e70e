//! Tactics that take values apart: case analysis, induction and inversion.

pub mod decide_equality;
pub mod dependent;
pub mod destruct;
pub mod elimination;
pub mod injection;
pub mod inversion;
