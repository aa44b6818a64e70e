//! The tactics that hand the goal to a decision procedure.

use super::outcome::Outcome;
use super::{Engine, Frame, Goal, Goals};
use crate::elab::Problem;
use crate::kernel::Name;
use crate::syntax::ast::Primitive;

impl Engine {
    /// Runs the built-in decision procedure of this name.
    pub(super) fn decide(&mut self, name: Name, _frame: &Frame, _goal: &Goal) -> Goals {
        Err(Problem::unsupported(format!("The tactic {name}")))
    }

    /// Runs a decision procedure that has a syntax of its own.
    pub(super) fn automation(&mut self, _primitive: &Primitive, _frame: &Frame, _goal: &Goal) -> Outcome {
        Err(Problem::unsupported("This decision procedure"))
    }
}
