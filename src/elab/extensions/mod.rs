//! Whether a sentence may go beyond Coq's rules, and what that needs from the layers above.

pub mod branch_facts;
pub mod cast;
pub mod constraints;
pub mod ghost;
pub mod index_unification;
pub mod overloading;

use super::Elab;
use crate::base::Name;
use crate::kernel::{Term, Var};
use crate::meta::Context;
use crate::problem::Problem;
use std::cell::Cell;
use std::rc::Rc;

/// The extensions that are on, and which one was needed.
#[derive(Clone, Default)]
pub struct Extensions(Option<Rc<Attempt>>);

struct Attempt {
    used: Cell<Option<&'static str>>,
    arithmetic: Option<Rc<dyn Arithmetic>>,
}

/// The solver behind index arithmetic.
pub trait Arithmetic {
    /// Whether a statement speaks of numbers or tests.
    fn is_formula(&self, elab: &Elab, statement: &Term) -> bool;

    /// The value of `unknown` that balances an equation which is linear in it.
    fn isolate(&self, elab: &Elab, unknown: &Term, left: &Term, right: &Term) -> Option<Term>;

    /// Proves a formula from the facts of a context. The `related` ones always count as having to do with it.
    fn prove(&self, elab: &mut Elab, context: &Context, formula: &Term, related: &[Var]) -> Result<Term, Unproved>;

    /// Whether a library that casts need is loaded. If not, the sentence is run again with it.
    fn has_cast(&self, elab: &Elab, cast: Name) -> bool;
}

/// What is known about a formula that was not proved.
#[derive(Default)]
pub struct Unproved {
    /// The facts that share unknowns with it.
    pub facts: Vec<Term>,
    /// Values at which the facts hold and the formula does not.
    pub counterexample: Option<Vec<(Var, String)>>,
}

impl Extensions {
    /// All extensions; index arithmetic only if there is a solver for it.
    pub fn on(arithmetic: Option<Rc<dyn Arithmetic>>) -> Extensions {
        Extensions(Some(Rc::new(Attempt { used: Cell::new(None), arithmetic })))
    }

    pub fn are_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn arithmetic(&self) -> Option<Rc<dyn Arithmetic>> {
        self.0.as_ref()?.arithmetic.clone()
    }

    /// Records that an extension was needed. Where arithmetic is on, the others alone have failed.
    pub fn note(&self, name: &'static str) {
        self.0.iter().filter(|attempt| attempt.arithmetic.is_none()).for_each(|attempt| attempt.used.set(Some(name)));
    }

    /// Lets pass what Coq refuses with this problem, if the extensions are on.
    pub fn excuse(&self, problem: Problem, name: &'static str) -> Result<(), Problem> {
        self.note(name);
        if self.are_on() { Ok(()) } else { Err(problem) }
    }

    pub(in crate::elab) fn note_arithmetic(&self) {
        if let Some(attempt) = &self.0 {
            attempt.used.set(Some("index arithmetic"));
        }
    }

    pub fn used(&self) -> Option<&'static str> {
        self.0.as_ref()?.used.get()
    }
}
