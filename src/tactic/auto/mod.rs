//! Tactics that search for a proof, or hand the goal to a decision procedure.

pub mod arithmetic;
pub mod automation;
pub mod easy;
pub mod firstorder;
pub mod intuition;
pub mod search;
