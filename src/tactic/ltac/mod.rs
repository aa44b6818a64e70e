//! The interpreter of tactic expressions.

pub mod arguments;
pub mod builtin;
pub mod evaluate;
pub mod interpret;
pub mod match_goal;
pub mod outcome;
pub mod primitive;
