//! The side conditions of index arithmetic, which wait in the store until their indices are known.

use super::Typed;
use crate::kernel::{MetaId, Term, Var};

/// A formula that arithmetic has to prove.
pub struct Constraint {
    /// Its type is the formula.
    pub proof: MetaId,
    pub purpose: Purpose,
}

/// Why a formula is needed.
pub enum Purpose {
    /// `function` becomes `cast` with the proof, or the identity on `from` if the equation holds by computation.
    Cast {
        function: Term,
        cast: Term,
        from: Term,
        given: Typed,
        wanted: Term,
    },
    OmittedProof,
    /// The branch for these patterns, with `None` for `_`, is missing. The equations are those of its own match.
    Branch {
        patterns: Vec<Option<Term>>,
        equations: Vec<Var>,
    },
    Measure,
}
