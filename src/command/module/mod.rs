//! Modules, module types and functors.
//!
//! A module is the log of what its commands did. The log of a functor or a module type keeps its declarations, and each
//! application or inclusion has the kernel check them again under their new names. So none of this is trusted.
//!
//! Paths have components in parentheses that nobody can write: `F.(parameter 1).X` is a parameter of `F`, and
//! `M.(sealed)` is the implementation behind the seal of `M`.

mod expression;
mod include;
pub mod loading;
pub mod object;
mod sealing;
mod section;
mod substitute_syntax;
mod substitution;
mod subtyping;

use super::{Run, Scope, State};
use crate::base::Name;
use crate::problem::{DeclarationError, ModuleError, Result, bail, problem};
use crate::resolve::Entry;
use crate::syntax::ast::{self, Ident, ImportKind, ModuleDecl, ModuleExpr};
use expression::{Inlining, Value};
use object::{Item, Object, Reach};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A finished module, module type or library.
#[derive(Clone, Serialize, Deserialize)]
pub struct Module {
    pub path: Name,
    pub kind: ModuleKind,
    /// The module types of a functor's parameters, each under the path that the items use for that parameter.
    pub params: Vec<Rc<Module>>,
    pub origin: Origin,
    pub items: Vec<Item>,
}

/// Modules and module types are looked up separately.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum ModuleKind {
    Module,
    Signature,
}

/// What stands behind the items of a module.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    /// Nothing: the items are all there is.
    Own,
    /// Only its type is known.
    Assumed,
    /// The items are all that is known of the result of this application. Once the functor is not assumed any more, the
    /// real result implements them.
    Application { functor: Name, args: Vec<Name> },
}

impl Module {
    /// Whether it is a plain module, whose declarations exist wherever it does.
    pub fn is_concrete(&self) -> bool {
        self.kind == ModuleKind::Module && self.params.is_empty()
    }

    /// The entry that makes it known by its path.
    pub fn entry(&self) -> Entry {
        match self.kind {
            ModuleKind::Module => Entry::Module(self.path),
            ModuleKind::Signature => Entry::Signature(self.path),
        }
    }

    fn inner_modules(&self) -> impl Iterator<Item = &Rc<Module>> {
        self.objects().filter_map(|object| if let Object::Module(inner) = object { Some(inner) } else { None })
    }

    fn objects(&self) -> impl Iterator<Item = &Object> {
        self.items.iter().map(|item| &item.object)
    }
}

/// What an open scope is.
#[derive(Clone)]
pub enum ScopeKind {
    Library,
    Section,
    Module(Header),
}

/// What is known of a module before its items.
#[derive(Clone)]
pub struct Header {
    kind: ModuleKind,
    params: Vec<Rc<Module>>,
    origin: Origin,
    /// The module types after `<:`.
    checked: Vec<Rc<Module>>,
    /// If it is the implementation of the module around it, the module type that seals it.
    seal: Option<Rc<Module>>,
    import: Option<ImportKind>,
}

impl Header {
    fn plain(kind: ModuleKind) -> Header {
        Header { kind, params: Vec::new(), origin: Origin::Own, checked: Vec::new(), seal: None, import: None }
    }
}

impl ScopeKind {
    /// Whether what is declared in it stays as it is.
    pub fn is_concrete(&self) -> bool {
        match self {
            ScopeKind::Library => true,
            ScopeKind::Section => false,
            ScopeKind::Module(header) => header.kind == ModuleKind::Module && header.params.is_empty(),
        }
    }
}

impl Scope {
    /// The module that the items so far make.
    fn module(&self) -> Module {
        let (kind, params, origin) = match &*self.kind {
            ScopeKind::Module(header) => (header.kind, header.params.clone(), header.origin.clone()),
            _ => (ModuleKind::Module, Vec::new(), Origin::Own),
        };
        Module { path: self.path, kind, params, origin, items: self.items.iter().cloned().collect() }
    }

    /// The same as it is seen from inside, where its parameters are given and its declarations exist.
    fn structure(&self) -> Module {
        Module { kind: ModuleKind::Module, params: Vec::new(), ..self.module() }
    }
}

/// Whether a path lies in a parameter of a functor.
pub fn is_of_parameter(path: Name) -> bool {
    path.contains(".(parameter ")
}

impl State {
    fn headers(&self) -> impl Iterator<Item = &Header> {
        self.scopes
            .iter()
            .filter_map(|scope| if let ScopeKind::Module(header) = &*scope.kind { Some(header) } else { None })
    }

    pub fn in_signature(&self) -> bool {
        self.headers().any(|header| header.kind == ModuleKind::Signature)
    }

    /// Whether this is the body of a functor, outside any module type.
    pub fn in_functor(&self) -> bool {
        !self.in_signature() && self.headers().any(|header| !header.params.is_empty())
    }

    /// The module with this name, or else the module type.
    pub(in crate::command) fn module_or_signature(&self, name: Ident) -> Result<Rc<Module>> {
        self.module_named(name, ModuleKind::Module)
            .or_else(|problem| self.module_named(name, ModuleKind::Signature).map_err(|_| problem))
    }

    pub(in crate::command) fn module_named(&self, name: Ident, kind: ModuleKind) -> Result<Rc<Module>> {
        let tables = &self.world().tables;
        let (own, other) = match kind {
            ModuleKind::Module => (tables.modules(), tables.signatures()),
            ModuleKind::Signature => (tables.signatures(), tables.modules()),
        };
        if let Some(module) = own.get(name.name).and_then(|path| self.known.modules.get(path)) {
            return Ok(module.clone());
        }
        let problem = match (kind, other.get(name.name)) {
            (ModuleKind::Module, Some(_)) => problem!(ModuleError::ModuleExpected { name: name.name }),
            (ModuleKind::Signature, Some(_)) => {
                problem!(ModuleError::ModuleTypeExpected { name: name.name })
            }
            (ModuleKind::Module, None) => {
                problem!(ModuleError::UnknownModule { name: name.name })
            }
            (ModuleKind::Signature, None) => {
                problem!(ModuleError::UnknownModuleType { name: name.name })
            }
        };
        Err(problem.at(name.span))
    }

    fn module_at(&self, path: Name) -> Result<Rc<Module>> {
        self.known.modules.get(&path).cloned().ok_or_else(|| problem!(ModuleError::ModuleNotLoaded { path }))
    }

    fn open_scope(&mut self, name: Name, path: Name, kind: ScopeKind) {
        // The extensions last for one sentence, and must not come back when the scope ends.
        let mut outer = self.known.clone();
        if outer.world.extensions.are_on() {
            let world = Rc::make_mut(&mut outer.world);
            world.extensions = Default::default();
            world.tables.set_overloading(false);
        }
        self.scopes.push(Scope { name, path, kind: Rc::new(kind), outer, items: Default::default() });
    }

    fn open_module(&mut self, path: Name, kind: ModuleKind) {
        self.open_scope(path.base(), path, ScopeKind::Module(Header::plain(kind)));
    }

    fn header(&mut self) -> Option<&mut Header> {
        match Rc::make_mut(&mut self.scopes.last_mut()?.kind) {
            ScopeKind::Module(header) => Some(header),
            _ => None,
        }
    }

    /// Leaves the innermost scope. The libraries that it loaded and the constraints that it needed stay, and so do the
    /// declarations of a plain module.
    pub(in crate::command) fn leave_scope(&mut self) -> Result<Scope> {
        let scope = self.scopes.pop().expect("a scope is open");
        let inner = std::mem::replace(&mut self.known, scope.outer.clone());
        self.world_mut().count_levels_with(&inner.world);
        if inner.world.extensions.are_on() {
            self.world_mut().extensions = inner.world.extensions.clone();
        }
        if scope.kind.is_concrete() {
            self.world_mut().env = inner.world.env.clone();
        } else {
            self.world_mut().env.keep_universes(&inner.world.env)?;
        }
        self.load_requirements(&scope.items)?;
        Ok(scope)
    }

    /// Runs `work` in a scope of which nothing is kept but the constraints between universes.
    fn in_trial<T>(&mut self, path: Name, work: impl FnOnce(&mut State) -> Result<T>) -> Result<T> {
        let mut trial = self.clone();
        trial.open_module(path, ModuleKind::Signature);
        let outcome = work(&mut trial)?;
        self.world_mut().env.keep_universes(&trial.world().env)?;
        Ok(outcome)
    }

    fn close_module(&mut self) -> Result<Rc<Module>> {
        if self.header().is_some_and(|header| header.seal.is_some()) {
            self.close_implementation()?;
        }
        let header = self.header().expect("a module is open").clone();
        if !header.checked.is_empty() {
            let structure = self.scope().structure();
            header.checked.iter().try_for_each(|signature| self.check_subtype(&structure, signature).map(drop))?;
        }
        let module = Rc::new(self.leave_scope()?.module());
        self.add(Object::Module(module.clone()), Reach::Global)?;
        match header.import {
            Some(_) if !module.is_concrete() => bail!(ModuleError::ImportOfFunctor),
            Some(kind) => self.import_as(module.path, kind)?,
            None => {}
        }
        Ok(module)
    }

    /// Assumes a module of this type as the next parameter of the open functor.
    fn add_parameter(&mut self, name: Name, signature: &Module) -> Result<Rc<Module>> {
        let position = self.header().map_or(0, |header| header.params.len()) + 1;
        let path = self.scope().path.join(&format!("(parameter {position})")).join(&name);
        let signature = Rc::new(signature.moved(path));
        self.header().expect("a functor is open").params.push(signature.clone());
        // The parameter is not part of the result, but the functor's tactics may call its tactics.
        let logged = self.scope().items.clone();
        let module = self.adopt_inner(&signature.assumed())?;
        self.scopes.last_mut().expect("a functor is open").items = logged;
        for tactic in module.objects().filter(|object| matches!(object, Object::Ltac(..))) {
            self.log(tactic.clone(), Reach::Global);
        }
        Ok(module)
    }

    /// Makes the open module a functor for each argument that its definition still lacks, and applies the definition and
    /// the seal to those. So `Module G := F` stands for `Module G (X : S) := F X`.
    fn saturate(&mut self, value: &mut Value, seal: &mut Option<Rc<Module>>) -> Result<()> {
        if value.module.params.is_empty() {
            return Ok(());
        }
        for signature in std::mem::take(&mut self.header().expect("a module is open").checked) {
            self.check_subtype(seal.as_ref().unwrap_or(&value.module), &signature)?;
        }
        while !value.module.params.is_empty() {
            let Some(param) = seal.as_ref().unwrap_or(&value.module).params.first().cloned() else {
                bail!(ModuleError::UnexpectedFunctor);
            };
            let argument = self.add_parameter(param.path.base(), &param)?;
            *value = Value::fresh(self.apply(&value.module, &argument, Inlining::Never)?);
            if let Some(signature) = seal {
                *signature = Rc::new(self.apply(signature, &argument, Inlining::Never)?);
            }
        }
        Ok(())
    }

    /// Opens a module, and runs what follows `:=` if there is any.
    fn start_module(&mut self, decl: &ModuleDecl) -> Result<()> {
        let path = self.scope().path.join(&decl.name.name);
        if self.known.modules.contains_key(&path) {
            let problem = problem!(ModuleError::ModuleExists { name: decl.name.name });
            return Err(problem.at(decl.name.span));
        }
        let kind = if decl.kind == ast::ModuleKind::Type { ModuleKind::Signature } else { ModuleKind::Module };
        if kind == ModuleKind::Signature && decl.body.len() != 1 && self.world().tables.has_term_at(path) {
            let problem = problem!(DeclarationError::AlreadyExists { name: decl.name.name }).at(decl.name.span);
            self.world().extensions.excuse(problem, "a module type with the name of a term")?;
        }
        self.open_module(path, kind);
        for param in &decl.params {
            let signature = self.evaluate(&param.ty, Some(ModuleKind::Signature))?.module;
            let module = self.add_parameter(param.name.name, &signature)?;
            if let Some(import) = param.import {
                self.import_as(module.path, import)?;
            }
        }
        let mut signature =
            |expr: &ModuleExpr| self.evaluate(expr, Some(ModuleKind::Signature)).map(|found| found.module);
        let mut seal = decl.sealed.as_ref().map(&mut signature).transpose()?;
        let checked = decl.checked.iter().map(signature).collect::<Result<_>>()?;
        let header = self.header().expect("the module is open");
        (header.checked, header.import) = (checked, decl.import);

        let mut value = match (&decl.body[..], decl.kind) {
            (_, ast::ModuleKind::Declared) => seal.take().map(|signature| Value::fresh(signature.assumed())),
            ([expr], _) => Some(self.evaluate(expr, Some(kind))?),
            _ => None,
        };
        if let Some(value) = &mut value {
            self.saturate(value, &mut seal)?;
            if decl.kind == ast::ModuleKind::Declared {
                Rc::make_mut(&mut value.module).origin = Origin::Assumed;
            }
        }
        if let Some(signature) = seal {
            self.open_implementation(signature);
        }
        match value {
            Some(value) => self.define_as(&value)?,
            None => decl.body.iter().try_for_each(|part| self.include(part))?,
        }
        Ok(())
    }

    /// The library that the file makes.
    pub fn finish(&self) -> Result<Module> {
        let scope = self.scope();
        if self.scopes.len() > 1 {
            let kind = if self.in_section() { "section" } else { "module" };
            bail!(ModuleError::ScopeNeverEnds { kind, name: scope.name });
        }
        self.require_no_obligations()?;
        Ok(scope.module())
    }
}

impl Run<'_> {
    pub(in crate::command) fn open_section(&mut self, name: Ident) -> Result<()> {
        self.require_no_proof()?;
        self.state.open_scope(name.name, self.state.scope().path, ScopeKind::Section);
        Ok(())
    }

    pub(in crate::command) fn module(&mut self, decl: &ModuleDecl) -> Result<()> {
        self.require_no_proof()?;
        if self.state.in_section() {
            bail!(ModuleError::ModuleInSection);
        }
        match decl.kind {
            ast::ModuleKind::Type if decl.import.is_some() => bail!(ModuleError::ImportOfModuleType),
            _ if decl.import.is_some() && !decl.params.is_empty() => bail!(ModuleError::ImportOfFunctor),
            ast::ModuleKind::Type if decl.sealed.is_some() => bail!(ModuleError::SealedModuleType),
            ast::ModuleKind::Declared if decl.sealed.is_none() || !decl.body.is_empty() => {
                bail!(ModuleError::MalformedDeclareModule)
            }
            _ => self.state.start_module(decl)?,
        }
        let is_whole = decl.kind == ast::ModuleKind::Declared || !decl.body.is_empty();
        if is_whole { self.end(decl.name) } else { Ok(()) }
    }

    pub(in crate::command) fn end(&mut self, name: Ident) -> Result<()> {
        self.require_no_proof()?;
        self.state.require_no_obligations()?;
        let open = self.state.scope().name;
        if self.state.scopes.len() == 1 {
            bail!(ModuleError::NothingToEnd);
        } else if open != name.name {
            return Err(problem!(ModuleError::WrongEnd { open }).at(name.span));
        }
        if self.state.in_section() {
            return self.state.close_section();
        }
        self.state.close_module()?;
        self.note(format!("Module {} is defined", name.name));
        Ok(())
    }
}
