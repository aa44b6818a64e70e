//! Putting the items of a module into the open one: `Include`, and what follows `:=`.

use super::expression::{Inlining, Value, apply, evaluate};
use super::object::{Item, Locality, Object};
use super::sealing::{close_implementation, hide_module, open_implementation};
use super::substitution::Substitution;
use super::{Module, ModuleKind, Origin, close_module, module_at, open_header, open_module};
use crate::base::Name;
use crate::command::State;
use crate::problem::{ModuleError, Result, bail, problem};
use crate::resolve::Entry;
use crate::syntax::ast::ModuleExpr;
use std::rc::Rc;

impl Module {
    /// A copy that declares its own things anew, under another path.
    pub(super) fn moved(&self, to: Name) -> Module {
        let mut copy = self.clone();
        Substitution::moving(self, to).apply(&mut copy);
        // The result of an assumed functor has that functor's path until now, and still comes from it.
        if let (Origin::Application { functor, .. }, Origin::Application { functor: original, .. }) =
            (&mut copy.origin, &self.origin)
        {
            *functor = *original;
        }
        copy
    }

    /// The same declarations under a second path.
    pub(super) fn aliased(&self, to: Name) -> Module {
        if !self.is_concrete() {
            let mut copy = self.moved(to);
            if self.origin == Origin::Assumed {
                copy.origin = copy.application_of(self.path);
            }
            return copy;
        }
        let alias = |Item { object, locality }: &Item| {
            let object = match object {
                Object::Entry(entry) => Object::Entry(entry.aliased(self.path, to)),
                Object::Module(inner) => Object::Module(Rc::new(inner.aliased(to.join(&inner.path.base())))),
                Object::Declaration(..)
                | Object::Implementation(_)
                | Object::Polymorphic(..)
                | Object::Inline(..)
                | Object::Ltac(..)
                | Object::Note(..) => return None,
                other => other.clone(),
            };
            Some(Item { object, locality: *locality })
        };
        let items = self.items.iter().filter_map(alias).collect();
        Module { path: to, kind: ModuleKind::Module, params: Vec::new(), origin: Origin::Own, items }
    }

    /// Whether less is known of it than what implements it.
    fn is_restricted(&self) -> bool {
        self.origin != Origin::Own || self.objects().any(|object| matches!(object, Object::Implementation(_)))
    }
}

/// Adds the items of a module to the innermost scope. A functor takes that scope for each missing argument.
pub fn include(state: &mut State, expr: &ModuleExpr) -> Result<()> {
    if state.in_section() {
        bail!(ModuleError::IncludeInSection);
    }
    let mut value = evaluate(state, expr, None)?;
    if !value.module.params.is_empty() {
        let own = Rc::new(state.scope().structure());
        state.summary.modules.insert(own.path, own.clone());
        while !value.module.params.is_empty() {
            let applied = apply(state, &value.module, &own, expr.inlining);
            value = Value::fresh(applied.map_err(|problem| problem.at(expr.span))?);
        }
    }
    if !value.is_declared && value.module.kind == ModuleKind::Module && value.module.is_restricted() {
        let problem = problem!(ModuleError::IncludeOfSealedResult { functor: expr.head.name });
        if value.module.origin != Origin::Own {
            return Err(problem.at(expr.span));
        }
        state.world().extensions.excuse(problem.at(expr.span), "including a sealed result")?;
    }
    define_as(state, &value).map_err(|problem| problem.at(expr.span))
}

/// Gives the innermost scope the contents of a module that lacks no argument.
pub(super) fn define_as(state: &mut State, value: &Value) -> Result<()> {
    let here = state.scope().path;
    realize(state, &if value.is_declared { value.module.aliased(here) } else { value.module.moved(here) })
}

/// Makes a module exist that has the path of the innermost scope.
fn realize(state: &mut State, module: &Module) -> Result<()> {
    let (mut result, args) = match &module.origin {
        Origin::Own => return adopt(state, module),
        Origin::Application { functor, args } if module_at(state, *functor)?.origin != Origin::Assumed => {
            (module_at(state, *functor)?, args)
        }
        Origin::Application { .. } | Origin::Assumed => {
            open_header(state).expect("a module is open").origin = module.origin.clone();
            return adopt(state, module);
        }
    };
    for arg in args {
        result = Rc::new(apply(state, &result, &*module_at(state, *arg)?, Inlining::Never)?);
    }
    open_implementation(state, Rc::new(module.clone()));
    define_as(state, &Value { module: result, is_declared: false })?;
    close_implementation(state)
}

/// Makes the items of a module, whose path is that of the innermost scope, happen here.
pub(super) fn adopt(state: &mut State, module: &Module) -> Result<()> {
    for Item { object, locality } in module.items.iter() {
        match object {
            Object::Declaration(declaration, _) => state.declare((**declaration).clone(), Vec::new())?,
            Object::Module(inner) => drop(adopt_inner(state, inner)?),
            Object::Implementation(inner) => {
                open_module(state, inner.path, ModuleKind::Module);
                realize(state, inner)?;
                hide_module(state)?;
            }
            Object::Entry(Entry::Name { path, .. }) if state.world().tables.has_term_at(*path) => {
                let problem = problem!(ModuleError::IncludedNameExists { name: path.base() });
                state.world().extensions.excuse(problem, "an inclusion that hides a name")?;
                state.add(object.clone(), *locality)?;
            }
            _ => state.add(object.clone(), *locality)?,
        }
    }
    Ok(())
}

/// Adds a module, a functor or a module type to the innermost scope.
pub(super) fn adopt_inner(state: &mut State, inner: &Module) -> Result<Rc<Module>> {
    if state.summary.modules.contains_key(&inner.path) {
        bail!(ModuleError::IncludedModuleExists { name: inner.path.base() });
    }
    if !inner.is_concrete() {
        let inner = Rc::new(inner.clone());
        state.add(Object::Module(inner.clone()), Locality::Global)?;
        return Ok(inner);
    }
    open_module(state, inner.path, ModuleKind::Module);
    realize(state, inner)?;
    close_module(state)
}
