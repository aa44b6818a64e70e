//! Pre-terms to kernel terms: metavariables, unification, coercions and match compilation. Nothing here is trusted.

mod assign;
mod branch_facts;
pub mod cast;
mod coercion;
mod constraints;
mod context;
mod extensions;
mod fixpoint;
mod ghost;
mod index_unification;
mod matching;
mod measure;
mod metas;
mod motive;
pub mod naming;
mod overloading;
pub mod pattern;
mod problem;
mod program;
mod reduction;
pub mod scheme;
mod simpl;
mod term;
mod typing;
mod unify;
mod world;

pub use assign::eta_reduce;
pub use branch_facts::without_unused_facts;
pub use coercion::{Class, Coercion};
pub use context::Context;
pub use extensions::{Arithmetic, Extensions, Unproved};
pub use matching::{Definition, local_definitions};
pub use metas::{Meta, Metas, Origin, Postponed};
pub use problem::{Cause, Piece, Problem, Result};
pub(crate) use problem::{bail, problem};
pub use reduction::Selection;
pub use simpl::Simplifier;
pub use term::{Binding, Elaborator, Host, Typed};
pub use unify::{Transparency, Unification};
pub use world::{Role, World};

use crate::kernel::{Env, Name, Term};
use crate::syntax::ast::Span;
use std::rc::Rc;

/// What every operation on terms with metavariables needs. A clone is cheap.
#[derive(Clone)]
pub struct Elab {
    pub world: Rc<World>,
    pub metas: Metas,
}

impl Elab {
    pub fn new(world: Rc<World>) -> Elab {
        Elab { world, metas: Metas::default() }
    }

    pub fn env(&self) -> &Env {
        &self.world.env
    }

    /// The term with every solved metavariable replaced.
    pub fn instantiate(&self, term: &Term) -> Term {
        self.metas.instantiate(term)
    }

    /// A new metavariable that unification is expected to solve.
    pub fn new_unknown(&mut self, context: &Context, name: Name, ty: Term) -> Term {
        let meta =
            Meta { context: context.clone(), ty, name, origin: Origin::Argument, span: Span::default(), cases: None };
        Term::meta(self.metas.add(meta), Vec::new())
    }

    /// A new metavariable for a type.
    pub fn new_unknown_type(&mut self, context: &Context) -> Term {
        let sort = self.world.new_type();
        self.new_unknown(context, crate::name!("T"), sort)
    }

    /// Runs `work`, and forgets what it did to the metavariables if it fails.
    pub fn attempt<T>(&mut self, work: impl FnOnce(&mut Elab) -> Result<T>) -> Result<T> {
        let saved = self.metas.clone();
        work(self).map_err(|problem| problem.seen_with(&std::mem::replace(&mut self.metas, saved)))
    }
}
