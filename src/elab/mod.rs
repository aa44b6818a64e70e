//! Pre-terms to kernel terms: metavariables, unification, coercions and match compilation. Nothing here is trusted.

mod extensions;
pub mod logic;
mod reduce;
pub mod scheme;
mod term;
mod typing;
mod unify;
mod world;

pub use extensions::branch_facts::without_unused_facts;
pub use extensions::{Arithmetic, Extensions, Unproved, cast};
pub use reduce::Selection;
pub use reduce::simpl::Simplifier;
pub use term::coercion::{Class, Coercion};
pub use term::matching::{Definition, local_definitions};
pub use term::{Binding, Elaborator, Host};
pub use unify::assign::eta_reduce;
pub use unify::clash::{Clash, Obstacle};
pub use unify::{Transparency, Unification, pattern};
pub use world::{ReadAs, World};

use crate::base::{Name, Span};
use crate::kernel::{Env, Term};
use crate::meta::{Context, Meta, Metas, Origin};
use crate::name;
use crate::problem::Result;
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
        self.new_unknown(context, name!("T"), sort)
    }

    /// Runs `work`, and forgets what it did to the metavariables if it fails.
    pub fn attempt<T>(&mut self, work: impl FnOnce(&mut Elab) -> Result<T>) -> Result<T> {
        let saved = self.metas.clone();
        work(self).map_err(|problem| problem.seen_with(&std::mem::replace(&mut self.metas, saved)))
    }
}
