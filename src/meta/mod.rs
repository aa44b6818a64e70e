//! Metavariables, and the local contexts that they live in.

mod constraint;
mod context;
pub mod naming;
mod store;

pub use constraint::{Constraint, Purpose};
pub use context::Context;
pub use store::{Meta, Metas, Origin, Postponed};

use crate::kernel::Term;

/// A term with its type.
#[derive(Clone)]
pub struct Typed {
    pub term: Term,
    pub ty: Term,
}
