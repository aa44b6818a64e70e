//! Opening and closing modules, `Include`, and functor application.

use super::object::{Item, Module, Object, Reach};
use super::{Run, Scope, State};
use crate::elab::{Result, bail, problem};
use crate::kernel::{Name, codec};
use crate::resolve::Entry;
use crate::syntax::ast::{Ident, ImportKind, ModuleDecl, ModuleExpr, ModuleKind};
use std::rc::Rc;

/// What an open scope is.
pub enum ScopeKind {
    Library,
    Section,
    Module {
        is_type: bool,
        params: Vec<(Name, Rc<Module>)>,
        sealed: Option<Rc<Module>>,
        checked: Vec<Rc<Module>>,
        import: Option<ImportKind>,
    },
}

impl ScopeKind {
    /// Whether what is declared in it stays as it is.
    pub fn is_concrete(&self) -> bool {
        match self {
            ScopeKind::Library => true,
            ScopeKind::Section => false,
            ScopeKind::Module { is_type, params, .. } => !is_type && params.is_empty(),
        }
    }
}

impl Module {
    /// A copy in which the paths of each pair's first member are those of its second.
    pub(super) fn renamed(&self, renaming: &[(Name, Name)]) -> Module {
        codec::decode(&codec::encode(self), renaming).expect("what was just written can be read")
    }

    /// The same declarations under a second path.
    fn aliased(&self, to: Name) -> Module {
        let alias = |Item { object, reach }: &Item| {
            let object = match object {
                Object::Checked(_) | Object::Declaration(..) | Object::Ltac(..) | Object::Note(..) => return None,
                Object::Entry(entry) => Object::Entry(entry.aliased(self.path, to)),
                Object::Module(inner) if inner.is_concrete() => {
                    Object::Module(Rc::new(inner.aliased(to.join(&inner.path.base()))))
                }
                other => other.clone(),
            };
            Some(Item { object, reach: *reach })
        };
        Module { path: to, items: self.items.iter().filter_map(alias).collect(), ..self.clone() }
    }
}

impl State {
    pub(super) fn module_named(&self, name: Ident) -> Result<Rc<Module>> {
        let found = self.world().tables.modules().get(name.name).and_then(|path| self.known.modules.get(path));
        found.cloned().ok_or_else(|| {
            problem!("There is no module named {}.", name.name)
                .because(crate::elab::Cause::UnknownName(name.name))
                .at(name.span)
        })
    }

    pub(super) fn import_as(&mut self, path: Name, kind: ImportKind) -> Result<()> {
        self.add(
            Object::Export(path),
            if kind == ImportKind::Export && !self.in_section() { Reach::Export } else { Reach::Local },
        )
    }

    fn open_scope(&mut self, name: Name, path: Name, kind: ScopeKind) {
        self.scopes.push(Scope {
            name,
            path,
            kind: Rc::new(kind),
            outer: self.known.clone(),
            items: Default::default(),
        });
    }

    /// The module or module type that an expression denotes, and whether its items are declared already.
    pub(super) fn evaluate_module(&mut self, expr: &ModuleExpr) -> Result<(Rc<Module>, bool)> {
        let mut module = self.module_named(expr.head)?;
        let is_declared = module.is_concrete();
        for arg in &expr.args {
            let Some((param, signature)) = module.params.first().cloned() else {
                return Err(problem!("{} takes no further module.", expr.head.name).at(arg.span));
            };
            let actual = self.module_named(*arg)?;
            let mut renaming = self
                .check_signature(&actual, &signature.renamed(&[(signature.path, param)]))
                .map_err(|problem| problem.at(arg.span))?;
            renaming.push((param, actual.path));
            module = Rc::new(Module { params: module.params[1..].to_vec(), ..(*module).clone() }.renamed(&renaming));
        }
        for constraint in &expr.constraints {
            module = Rc::new(self.constrain(&module, constraint)?);
        }
        Ok((module, is_declared))
    }

    /// Adds the items of a module to the innermost scope.
    pub(super) fn include(&mut self, expr: &ModuleExpr) -> Result<()> {
        let (module, is_declared) = self.evaluate_module(expr)?;
        if !module.params.is_empty() {
            return Err(crate::elab::Problem::unsupported("A functor without all its arguments, here,").at(expr.span));
        }
        let here = self.scope().path;
        self.adopt(&if is_declared { module.aliased(here) } else { module.renamed(&[(module.path, here)]) })
    }

    /// Makes the items of a module, whose path is that of the innermost scope, happen here.
    pub(super) fn adopt(&mut self, module: &Module) -> Result<()> {
        for Item { object, reach } in &module.items {
            match object {
                Object::Declaration(declaration, _) => self.declare((**declaration).clone(), Vec::new())?,
                Object::Module(inner) if inner.is_concrete() => {
                    let kind = ScopeKind::Module {
                        is_type: false,
                        params: Vec::new(),
                        sealed: None,
                        checked: Vec::new(),
                        import: None,
                    };
                    self.open_scope(inner.path.base(), inner.path, kind);
                    self.adopt(inner)?;
                    self.close_module()?;
                }
                _ => self.add(object.clone(), *reach)?,
            }
        }
        Ok(())
    }

    /// Assumes a module of this type for as long as the innermost scope is open.
    pub(super) fn assume_module(&mut self, path: Name, signature: &Module) -> Result<()> {
        let logged = self.scope().items.clone();
        let module = Module { is_type: false, ..signature.renamed(&[(signature.path, path)]) };
        let outer = Module {
            path: self.scope().path,
            is_type: false,
            params: Vec::new(),
            items: vec![Item { object: Object::Module(Rc::new(module)), reach: Reach::Global }],
        };
        self.adopt(&outer)?;
        self.scopes.last_mut().expect("a scope is open").items = logged;
        Ok(())
    }

    fn close_module(&mut self) -> Result<()> {
        let scope = self.scope().clone();
        let ScopeKind::Module { is_type, params, sealed, checked, import } = &*scope.kind else {
            unreachable!("a module is open")
        };
        let mut module = Module {
            path: scope.path,
            is_type: *is_type,
            params: params.clone(),
            items: scope.items.into_iter().collect(),
        };
        for signature in checked.iter().chain(sealed) {
            self.check_signature(&module, signature)?;
        }
        if let Some(signature) = sealed {
            module = module.sealed_by(signature);
        }
        self.scopes.pop();
        self.known = scope.outer;
        self.add(Object::Module(Rc::new(module)), Reach::Global)?;
        self.add_entry(Entry::Module { path: scope.path, target: scope.path })?;
        import.map_or(Ok(()), |kind| self.import_as(scope.path, kind))
    }

    /// The library that the file makes.
    pub(super) fn finish(&self) -> Result<Module> {
        let scope = self.scope();
        if self.scopes.len() > 1 {
            let kind = if self.in_section() { "section" } else { "module" };
            bail!(
                "The {} {} is still open at the end of the file. Close it with `End {}.`",
                kind,
                scope.name,
                scope.name.as_str()
            );
        }
        self.require_no_obligations()?;
        Ok(Module {
            path: scope.path,
            is_type: false,
            params: Vec::new(),
            items: scope.items.iter().cloned().collect(),
        })
    }
}

impl Run<'_> {
    pub(super) fn open_section(&mut self, name: Ident) -> Result<()> {
        self.require_no_proof()?;
        self.state.open_scope(name.name, self.state.scope().path, ScopeKind::Section);
        Ok(())
    }

    pub(super) fn module(&mut self, decl: &ModuleDecl) -> Result<()> {
        self.require_no_proof()?;
        let state = &mut self.state;
        let path = state.scope().path.join(&decl.name.name);
        if state.in_section() {
            bail!("A module cannot start inside a section.");
        } else if state.known.modules.contains_key(&path) {
            return Err(
                problem!("The module {} already exists. Choose another name.", decl.name.name).at(decl.name.span)
            );
        }
        let is_type = decl.kind == ModuleKind::Type;
        let kind =
            |params, sealed, checked| ScopeKind::Module { is_type, params, sealed, checked, import: decl.import };
        // The parameters are assumed in a scope that is not concrete, so nothing about them is final.
        state.open_scope(
            decl.name.name,
            path,
            if decl.params.is_empty() { kind(Vec::new(), None, Vec::new()) } else { ScopeKind::Section },
        );
        let mut params = Vec::new();
        for param in &decl.params {
            let (own, signature) = (path.join(&param.name.name), state.evaluate_module(&param.ty)?.0);
            state.assume_module(own, &signature)?;
            param.import.map_or(Ok(()), |_| state.import(own))?;
            params.push((own, signature));
        }
        let mut sealed =
            decl.sealed.as_ref().map(|signature| state.evaluate_module(signature)).transpose()?.map(|found| found.0);
        let checked =
            decl.checked.iter().map(|signature| Ok(state.evaluate_module(signature)?.0)).collect::<Result<_>>()?;
        let declared = sealed.take_if(|_| decl.kind == ModuleKind::Declared);
        state.scopes.last_mut().expect("the module is open").kind = Rc::new(kind(params, sealed, checked));
        if let Some(signature) = &declared {
            state.adopt(&signature.renamed(&[(signature.path, path)]))?;
        }
        decl.body.iter().try_for_each(|part| state.include(part))?;
        if declared.is_some() || !decl.body.is_empty() { self.end(decl.name) } else { Ok(()) }
    }

    pub(super) fn end(&mut self, name: Ident) -> Result<()> {
        self.require_no_proof()?;
        self.state.require_no_obligations()?;
        let open = self.state.scope().name;
        if self.state.scopes.len() == 1 {
            bail!("No module or section is open, so there is nothing to end.");
        } else if open != name.name {
            return Err(problem!("What is open here is {}, so write `End {}.`", open, open.as_str()).at(name.span));
        }
        if self.state.in_section() {
            return self.state.close_section();
        }
        self.state.close_module().map(|()| self.note(format!("Module {} is defined", name.name)))
    }
}
