//! Modules, module types and functors.
//!
//! A module is the log of what its commands did. The log of a functor or a module type keeps its declarations, and each
//! application or inclusion has the kernel check them again under their new names. So none of this is trusted.
//!
//! Paths have components in parentheses that nobody can write: `F.(parameter 1).X` is a parameter of `F`, and
//! `M.(sealed)` is the implementation behind the seal of `M`.

mod expression;
pub(super) mod include;
mod items;
pub mod loading;
pub mod object;
mod sealing;
mod section;
mod substitute_syntax;
mod substitution;
mod subtyping;

use super::declare::obligations::require_no_obligations;
use super::proving::require_no_proof;
use super::{Run, Scope, State};
use crate::base::Name;
use crate::problem::{DeclarationError, ModuleError, Result, bail, problem};
use crate::resolve::Entry;
use crate::syntax::ast::{self, Ident, ImportKind, ModuleDecl, ModuleExpr};
use expression::{Inlining, Value, apply, evaluate};
use include::{adopt_inner, define_as, include};
use items::Items;
use loading::{import_as, load_requirements};
use object::{Item, Locality, Object};
use sealing::{close_implementation, open_implementation};
use section::close_section;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use subtyping::check_subtype;

/// A finished module, module type or library.
#[derive(Clone)]
pub struct Module {
    pub path: Name,
    pub kind: ModuleKind,
    /// The module types of a functor's parameters, each under the path that the items use for that parameter.
    pub params: Vec<Rc<Module>>,
    pub origin: Origin,
    pub items: Items,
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

    /// The items whose declarations exist wherever the module does.
    fn existing_items(&self) -> &[Item] {
        if self.is_concrete() { &self.items } else { &[] }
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

fn headers(state: &State) -> impl Iterator<Item = &Header> {
    state
        .scopes
        .iter()
        .filter_map(|scope| if let ScopeKind::Module(header) = &*scope.kind { Some(header) } else { None })
}

pub fn in_signature(state: &State) -> bool {
    headers(state).any(|header| header.kind == ModuleKind::Signature)
}

/// Whether this is the body of a functor, outside any module type.
pub fn in_functor(state: &State) -> bool {
    !in_signature(state) && headers(state).any(|header| !header.params.is_empty())
}

/// The module with this name, or else the module type.
pub fn module_or_signature(state: &State, name: Ident) -> Result<Rc<Module>> {
    module_named(state, name, ModuleKind::Module)
        .or_else(|problem| module_named(state, name, ModuleKind::Signature).map_err(|_| problem))
}

pub fn module_named(state: &State, name: Ident, kind: ModuleKind) -> Result<Rc<Module>> {
    let tables = &state.world().tables;
    let (own, other) = match kind {
        ModuleKind::Module => (tables.modules(), tables.signatures()),
        ModuleKind::Signature => (tables.signatures(), tables.modules()),
    };
    if let Some(module) = own.get(name.name).and_then(|path| state.summary.modules.get(path)) {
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

fn module_at(state: &State, path: Name) -> Result<Rc<Module>> {
    state.summary.modules.get(&path).cloned().ok_or_else(|| problem!(ModuleError::ModuleNotLoaded { path }))
}

fn open_scope(state: &mut State, name: Name, path: Name, kind: ScopeKind) {
    // The extensions last for one sentence, and must not come back when the scope ends.
    let mut outer = state.summary.clone();
    if outer.world.extensions.are_on() {
        let world = Rc::make_mut(&mut outer.world);
        world.extensions = Default::default();
        world.tables.set_overloading(false);
    }
    state.scopes.push(Scope { name, path, kind: Rc::new(kind), outer, items: Default::default() });
}

fn open_module(state: &mut State, path: Name, kind: ModuleKind) {
    open_scope(state, path.base(), path, ScopeKind::Module(Header::plain(kind)));
}

fn open_header(state: &mut State) -> Option<&mut Header> {
    match Rc::make_mut(&mut state.scopes.last_mut()?.kind) {
        ScopeKind::Module(header) => Some(header),
        _ => None,
    }
}

/// Leaves the innermost scope. The libraries that it loaded and the constraints that it needed stay, and so do the
/// declarations of a plain module.
pub fn leave_scope(state: &mut State) -> Result<Scope> {
    let scope = state.scopes.pop().expect("a scope is open");
    let inner = std::mem::replace(&mut state.summary, scope.outer.clone());
    state.world_mut().count_levels_with(&inner.world);
    if inner.world.extensions.are_on() {
        state.world_mut().extensions = inner.world.extensions.clone();
    }
    if scope.kind.is_concrete() {
        state.world_mut().env = inner.world.env.clone();
    } else {
        state.world_mut().env.keep_universes(&inner.world.env)?;
    }
    load_requirements(state, &scope.items)?;
    Ok(scope)
}

/// Runs `work` in a scope of which nothing is kept but the constraints between universes.
fn in_trial<T>(state: &mut State, path: Name, work: impl FnOnce(&mut State) -> Result<T>) -> Result<T> {
    let mut trial = state.clone();
    open_module(&mut trial, path, ModuleKind::Signature);
    let outcome = work(&mut trial)?;
    state.world_mut().env.keep_universes(&trial.world().env)?;
    Ok(outcome)
}

fn close_module(state: &mut State) -> Result<Rc<Module>> {
    if open_header(state).is_some_and(|header| header.seal.is_some()) {
        close_implementation(state)?;
    }
    let header = open_header(state).expect("a module is open").clone();
    if !header.checked.is_empty() {
        let structure = state.scope().structure();
        header.checked.iter().try_for_each(|signature| check_subtype(state, &structure, signature).map(drop))?;
    }
    let module = Rc::new(leave_scope(state)?.module());
    state.add(Object::Module(module.clone()), Locality::Global)?;
    match header.import {
        Some(_) if !module.is_concrete() => bail!(ModuleError::ImportOfFunctor),
        Some(kind) => import_as(state, module.path, kind)?,
        None => {}
    }
    Ok(module)
}

/// Assumes a module of this type as the next parameter of the open functor.
fn add_parameter(state: &mut State, name: Name, signature: &Module) -> Result<Rc<Module>> {
    let position = open_header(state).map_or(0, |header| header.params.len()) + 1;
    let path = state.scope().path.join(&format!("(parameter {position})")).join(&name);
    let signature = Rc::new(signature.moved(path));
    open_header(state).expect("a functor is open").params.push(signature.clone());
    // The parameter is not part of the result, but the functor's tactics may call its tactics.
    let logged = state.scope().items.clone();
    let module = adopt_inner(state, &signature.assumed())?;
    state.scopes.last_mut().expect("a functor is open").items = logged;
    for tactic in module.objects().filter(|object| matches!(object, Object::Ltac(..))) {
        state.log(tactic.clone(), Locality::Global);
    }
    Ok(module)
}

/// Makes the open module a functor for each argument that its definition still lacks, and applies the definition and
/// the seal to those. So `Module G := F` stands for `Module G (X : S) := F X`.
fn saturate(state: &mut State, value: &mut Value, seal: &mut Option<Rc<Module>>) -> Result<()> {
    if value.module.params.is_empty() {
        return Ok(());
    }
    for signature in std::mem::take(&mut open_header(state).expect("a module is open").checked) {
        check_subtype(state, seal.as_ref().unwrap_or(&value.module), &signature)?;
    }
    while !value.module.params.is_empty() {
        let Some(param) = seal.as_ref().unwrap_or(&value.module).params.first().cloned() else {
            bail!(ModuleError::UnexpectedFunctor);
        };
        let argument = add_parameter(state, param.path.base(), &param)?;
        *value = Value::fresh(apply(state, &value.module, &argument, Inlining::Never)?);
        if let Some(signature) = seal {
            *signature = Rc::new(apply(state, signature, &argument, Inlining::Never)?);
        }
    }
    Ok(())
}

/// Opens a module, and runs what follows `:=` if there is any.
fn start_module(state: &mut State, decl: &ModuleDecl) -> Result<()> {
    let path = state.scope().path.join(&decl.name.name);
    if state.summary.modules.contains_key(&path) {
        let problem = problem!(ModuleError::ModuleExists { name: decl.name.name });
        return Err(problem.at(decl.name.span));
    }
    let kind = if decl.kind == ast::ModuleKind::Type { ModuleKind::Signature } else { ModuleKind::Module };
    if kind == ModuleKind::Signature && decl.body.len() != 1 && state.world().tables.has_term_at(path) {
        let problem = problem!(DeclarationError::AlreadyExists { name: decl.name.name }).at(decl.name.span);
        state.world().extensions.excuse(problem, "a module type with the name of a term")?;
    }
    open_module(state, path, kind);
    for param in &decl.params {
        let signature = evaluate(state, &param.ty, Some(ModuleKind::Signature))?.module;
        let module = add_parameter(state, param.name.name, &signature)?;
        if let Some(import) = param.import {
            import_as(state, module.path, import)?;
        }
    }
    let mut signature =
        |expr: &ModuleExpr| evaluate(state, expr, Some(ModuleKind::Signature)).map(|found| found.module);
    let mut seal = decl.sealed.as_ref().map(&mut signature).transpose()?;
    let checked = decl.checked.iter().map(signature).collect::<Result<_>>()?;
    let header = open_header(state).expect("the module is open");
    header.checked = checked;
    header.import = decl.import;

    let mut value = match (&decl.body[..], decl.kind) {
        (_, ast::ModuleKind::Declared) => seal.take().map(|signature| Value::fresh(signature.assumed())),
        ([expr], _) => Some(evaluate(state, expr, Some(kind))?),
        _ => None,
    };
    if let Some(value) = &mut value {
        saturate(state, value, &mut seal)?;
        if decl.kind == ast::ModuleKind::Declared {
            Rc::make_mut(&mut value.module).origin = Origin::Assumed;
        }
    }
    if let Some(signature) = seal {
        open_implementation(state, signature);
    }
    match value {
        Some(value) => define_as(state, &value)?,
        None => decl.body.iter().try_for_each(|part| include(state, part))?,
    }
    Ok(())
}

/// The library that the file makes.
pub fn finish(state: &State) -> Result<Module> {
    let scope = state.scope();
    if state.scopes.len() > 1 {
        let kind = if state.in_section() { "section" } else { "module" };
        bail!(ModuleError::ScopeNeverEnds { kind, name: scope.name });
    }
    require_no_obligations(state)?;
    Ok(scope.module())
}

pub fn open_section(run: &mut Run, name: Ident) -> Result<()> {
    require_no_proof(run)?;
    let path = run.state.path();
    open_scope(&mut run.state, name.name, path, ScopeKind::Section);
    Ok(())
}

pub fn module(run: &mut Run, decl: &ModuleDecl) -> Result<()> {
    require_no_proof(run)?;
    if run.state.in_section() {
        bail!(ModuleError::ModuleInSection);
    }
    match decl.kind {
        ast::ModuleKind::Type if decl.import.is_some() => bail!(ModuleError::ImportOfModuleType),
        _ if decl.import.is_some() && !decl.params.is_empty() => bail!(ModuleError::ImportOfFunctor),
        ast::ModuleKind::Type if decl.sealed.is_some() => bail!(ModuleError::SealedModuleType),
        ast::ModuleKind::Declared if decl.sealed.is_none() || !decl.body.is_empty() => {
            bail!(ModuleError::MalformedDeclareModule)
        }
        _ => start_module(&mut run.state, decl)?,
    }
    let is_whole = decl.kind == ast::ModuleKind::Declared || !decl.body.is_empty();
    if is_whole { end(run, decl.name) } else { Ok(()) }
}

pub fn end(run: &mut Run, name: Ident) -> Result<()> {
    require_no_proof(run)?;
    require_no_obligations(&run.state)?;
    let open = run.state.scope().name;
    if run.state.scopes.len() == 1 {
        bail!(ModuleError::NothingToEnd);
    } else if open != name.name {
        return Err(problem!(ModuleError::WrongEnd { open }).at(name.span));
    }
    if run.state.in_section() {
        return close_section(&mut run.state);
    }
    close_module(&mut run.state)?;
    run.note(format!("Module {} is defined", name.name));
    Ok(())
}
