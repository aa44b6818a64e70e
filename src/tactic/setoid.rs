//! Rewriting with relations other than equality, and under binders.

use super::clause::Clause;
use super::{Engine, Goal, Goals};
use crate::elab::{Problem, Selection};
use crate::kernel::{Term, Var};
use crate::syntax::ast::Direction;

impl Engine {
    /// Whether the statement relates two things by a relation that was declared for rewriting.
    pub(super) fn is_declared_relation(&self, _statement: &Term) -> bool {
        false
    }

    /// Rewrites once with a clause that concludes in a relation. Its premises follow the main goal.
    pub(super) fn rewrite_in_relation(
        &mut self,
        _goal: &Goal,
        _clause: &Clause,
        _direction: Direction,
        _target: Option<&Var>,
        _selection: &Selection,
        _evars: bool,
    ) -> Goals {
        Err(Problem::unsupported("Rewriting with a relation other than equality"))
    }
}
