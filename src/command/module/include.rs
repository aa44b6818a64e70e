//! Putting the items of a module into the open one: `Include`, and what follows `:=`.

use super::expression::{Inlining, Value};
use super::object::{Item, Object, Reach};
use super::substitution::Substitution;
use super::{Module, ModuleKind, Origin};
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
        let alias = |Item { object, reach }: &Item| {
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
            Some(Item { object, reach: *reach })
        };
        let items = self.items.iter().filter_map(alias).collect();
        Module { path: to, kind: ModuleKind::Module, params: Vec::new(), origin: Origin::Own, items }
    }

    /// Whether less is known of it than what implements it.
    fn is_restricted(&self) -> bool {
        self.origin != Origin::Own || self.objects().any(|object| matches!(object, Object::Implementation(_)))
    }
}

impl State {
    /// Adds the items of a module to the innermost scope. A functor takes that scope for each missing argument.
    pub(in crate::command) fn include(&mut self, expr: &ModuleExpr) -> Result<()> {
        if self.in_section() {
            bail!(ModuleError::IncludeInSection);
        }
        let mut value = self.evaluate(expr, None)?;
        if !value.module.params.is_empty() {
            let own = Rc::new(self.scope().structure());
            self.known.modules.insert(own.path, own.clone());
            while !value.module.params.is_empty() {
                let applied = self.apply(&value.module, &own, expr.inlining);
                value = Value::fresh(applied.map_err(|problem| problem.at(expr.span))?);
            }
        }
        if !value.is_declared && value.module.kind == ModuleKind::Module && value.module.is_restricted() {
            let problem = problem!(ModuleError::IncludeOfSealedResult { functor: expr.head.name });
            if value.module.origin != Origin::Own {
                return Err(problem.at(expr.span));
            }
            self.world().extensions.excuse(problem.at(expr.span), "including a sealed result")?;
        }
        self.define_as(&value).map_err(|problem| problem.at(expr.span))
    }

    /// Gives the innermost scope the contents of a module that lacks no argument.
    pub(super) fn define_as(&mut self, value: &Value) -> Result<()> {
        let here = self.scope().path;
        self.realize(&if value.is_declared { value.module.aliased(here) } else { value.module.moved(here) })
    }

    /// Makes a module exist that has the path of the innermost scope.
    fn realize(&mut self, module: &Module) -> Result<()> {
        let (mut result, args) = match &module.origin {
            Origin::Own => return self.adopt(module),
            Origin::Application { functor, args } if self.module_at(*functor)?.origin != Origin::Assumed => {
                (self.module_at(*functor)?, args)
            }
            Origin::Application { .. } | Origin::Assumed => {
                self.header().expect("a module is open").origin = module.origin.clone();
                return self.adopt(module);
            }
        };
        for arg in args {
            result = Rc::new(self.apply(&result, &*self.module_at(*arg)?, Inlining::Never)?);
        }
        self.open_implementation(Rc::new(module.clone()));
        self.define_as(&Value { module: result, is_declared: false })?;
        self.close_implementation()
    }

    /// Makes the items of a module, whose path is that of the innermost scope, happen here.
    pub(super) fn adopt(&mut self, module: &Module) -> Result<()> {
        for Item { object, reach } in &module.items {
            match object {
                Object::Declaration(declaration, _) => self.declare((**declaration).clone(), Vec::new())?,
                Object::Module(inner) => drop(self.adopt_inner(inner)?),
                Object::Implementation(inner) => {
                    self.open_module(inner.path, ModuleKind::Module);
                    self.realize(inner)?;
                    self.hide_module()?;
                }
                Object::Entry(Entry::Name { path, .. }) if self.world().tables.has_term_at(*path) => {
                    let problem = problem!(ModuleError::IncludedNameExists { name: path.base() });
                    self.world().extensions.excuse(problem, "an inclusion that hides a name")?;
                    self.add(object.clone(), *reach)?;
                }
                _ => self.add(object.clone(), *reach)?,
            }
        }
        Ok(())
    }

    /// Adds a module, a functor or a module type to the innermost scope.
    pub(super) fn adopt_inner(&mut self, inner: &Module) -> Result<Rc<Module>> {
        if self.known.modules.contains_key(&inner.path) {
            bail!(ModuleError::IncludedModuleExists { name: inner.path.base() });
        }
        if !inner.is_concrete() {
            let inner = Rc::new(inner.clone());
            self.add(Object::Module(inner.clone()), Reach::Global)?;
            return Ok(inner);
        }
        self.open_module(inner.path, ModuleKind::Module);
        self.realize(inner)?;
        self.close_module()
    }
}
