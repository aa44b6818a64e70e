//! The tactics, and Ltac, which combines them.

pub mod auto;
pub mod cases;
pub mod logic;
pub mod ltac;
pub mod rewrite;
