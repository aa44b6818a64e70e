//! Definitions and theorems.

use super::coercion::declare_coercion;
use super::instance::register_instance;
use super::obligations::open_program;
use super::universes::{check_level_list, note_section_levels};
use crate::base::{Name, Span};
use crate::command::attempts::{declare_lemmas, tidy};
use crate::command::module::object::{Locality, Note, Object};
use crate::command::proving::{OpenProof, open_proof, require_no_proof};
use crate::command::{Declared, Run, State};
use crate::elab::Elaborator;
pub use crate::kernel::Body;
use crate::kernel::{Declaration, Global, MetaId, Term, Var};
use crate::meta::naming::next_name;
use crate::problem::{DeclarationError, Problem, Result, bail, problem};
use crate::proof::hypotheses::with_distinct_names;
use crate::proof::{Engine, Goal};
use crate::resolve::{ArgumentInfo, Class, Entry, Target, binder_kinds};
use crate::syntax::ast::{Attribute, BinderKind, Command, Definition, DefinitionKind, Ident, NotationDecl, RedExpr};
use crate::syntax::glob::{Glob, GlobDecl, GlobKind, Head};
use crate::tactic::logic::convert::reduce_term;
use crate::tactic::logic::exact::{Holes, Shelving, holes_as_goals};
use std::rc::Rc;

/// A constant whose value is being worked out.
#[derive(Clone)]
pub struct Statement {
    pub name: Ident,
    pub ty: Term,
    pub kinds: Vec<BinderKind>,
    pub role: DefinitionRole,
}

/// What a constant becomes besides.
#[derive(Clone, Copy, PartialEq)]
pub enum DefinitionRole {
    Plain,
    /// A local definition of a section.
    Let,
    Coercion,
    Instance(Option<u32>),
    /// `Goal`, which has no name of its own.
    Goal,
}

/// The full path for a new name.
pub fn new_path(state: &State, name: Ident) -> Result<Name> {
    let path = state.scope().path.join(&name.name);
    if state.world().tables.has_term_at(path)
        || state.world().env.declares(path)
        || state.context().find(name.name).is_some()
    {
        return Err(problem!(DeclarationError::AlreadyExists { name: name.name }).at(name.span));
    }
    Ok(path)
}

/// The first free name for a `Goal`.
pub fn name_of_goal(state: &State, stem: Ident) -> Ident {
    let taken = |name| new_path(state, Ident { name, ..stem }).is_err();
    Ident { name: next_name(stem.name, taken), ..stem }
}

/// Makes a declared global known by its name, with its implicit arguments.
pub fn name_global(state: &mut State, global: Global, kinds: &[BinderKind]) -> Result<()> {
    name_global_for(state, global, kinds, Locality::Global)
}

fn name_global_for(state: &mut State, global: Global, kinds: &[BinderKind], locality: Locality) -> Result<()> {
    let world = state.world().clone();
    state.add(Object::Entry(Entry::global(world.env.path(global), global)), locality)?;
    let ty = world.env.type_of(global).expect("the global is declared");
    let info = ArgumentInfo::new(&world.env, ty, kinds, state.summary.options.implicits);
    if info.is_default() { Ok(()) } else { state.add_entry(Entry::Arguments(Head::Global(global), info.into())) }
}

/// Declares a section variable. `kind` says how the definitions that use it will take it.
pub(super) fn add_variable(
    state: &mut State,
    name: Ident,
    var: Var,
    kind: BinderKind,
    kinds: &[BinderKind],
) -> Result<()> {
    // It belongs to its section, so it may hide a declaration of the module.
    let path = state.scope().path.join(&state.scope().name).join(&name.name);
    if state.context().find(name.name).is_some() {
        return Err(problem!(DeclarationError::AlreadyExists { name: name.name }).at(name.span));
    }
    let info = ArgumentInfo::new(&state.world().env, var.ty(), kinds, state.summary.options.implicits);
    let body = var.value().cloned().map_or(Body::Axiom, Body::Transparent);
    check_level_list(state, &Declaration::Constant { name: path, ty: var.ty().clone(), body })?;
    state.add(Object::Variable(var, kind), Locality::Global)?;
    state.declared.push(Declared::Variable(name.span));
    state.add(Object::Entry(Entry::Name { path, target: Target::Variable(name.name) }), Locality::Local)?;
    state.add(Object::Entry(Entry::Arguments(Head::Var(name.name), info.into())), Locality::Local)
}

impl Run<'_> {
    /// The doc comment of the sentence. A heading is about more than the declaration that follows it.
    pub(in crate::command) fn doc_comment(&self) -> Option<Rc<str>> {
        let text = self.source.slice(self.sentence.doc?).trim();
        (!text.starts_with('*')).then(|| text.into())
    }
}

/// Keeps the doc comment of the declaration, and whatever else `note` says.
pub fn add_note(run: &mut Run, path: Name, note: Note) -> Result<()> {
    let doc = run.state.proof.as_ref().map_or_else(|| run.doc_comment(), |open| open.doc.clone());
    let note = Note { doc, ..note };
    let is_empty = note.doc.is_none() && note.source.is_none() && !note.is_variant;
    if is_empty { Ok(()) } else { run.state.add(Object::Note(path, note), Locality::Global) }
}

/// Declares a constant, and returns it.
pub fn define(run: &mut Run, statement: &Statement, body: Body, using: Vec<Name>) -> Result<Term> {
    let Statement { name, ty, kinds, role } = statement;
    if let (DefinitionRole::Let, Body::Transparent(value) | Body::Opaque(value), true) =
        (role, &body, run.state.in_section())
    {
        declare_lemmas(&mut run.state)?;
        let var = Var::with_value(name.name, ty.clone(), Some(value.clone()));
        note_section_levels(run, &[var.ty(), value]);
        add_variable(&mut run.state, *name, var.clone(), BinderKind::Explicit, kinds)?;
        run.note(format!("{} is defined", name.name));
        return Ok(var.term());
    }
    let path = new_path(&run.state, *name)?;
    let ty = tidy(&run.state, ty);
    let body = if let Body::Transparent(value) = &body { Body::Transparent(tidy(&run.state, value)) } else { body };
    if let Body::Transparent(value) = &body {
        ghosts(run, path, &ty, value)?;
    }
    let verb = match body {
        Body::Axiom => "declared",
        Body::Admitted => "admitted",
        _ => "defined",
    };
    run.state.declare(Declaration::Constant { name: path, ty, body }, using)?;
    run.state.declared.push(Declared::Global(path, name.span));
    let is_local = run.has_attribute("local") && *role == DefinitionRole::Plain;
    name_global_for(
        &mut run.state,
        Global::Const(path),
        kinds,
        if is_local { Locality::Qualified } else { Locality::Global },
    )?;
    add_note(run, path, Note::default())?;
    match role {
        DefinitionRole::Coercion => declare_coercion(run, &Term::constant(path), None)?,
        DefinitionRole::Instance(cost) => register_instance(run, &Term::constant(path), *cost)?,
        _ => {}
    }
    run.note(format!("{} is {verb}", name.name));
    Ok(Term::constant(path))
}

/// Checks and records what `#[ghost(x, y)]` says.
fn ghosts(run: &mut Run, path: Name, ty: &Term, value: &Term) -> Result<()> {
    let Some(attribute) = run.sentence.attributes.iter().find(|attribute| attribute.name.name.as_str() == "ghost")
    else {
        return Ok(());
    };
    if run.state.is_strict {
        bail!(DeclarationError::GhostsAreAnExtension);
    } else if run.state.in_section() {
        return Err(Problem::unsupported("A ghost argument inside a section"));
    }
    let (params, _) = ty.open_prods(usize::MAX);
    let position = |argument: &Attribute| {
        let found = params.iter().position(|param| param.name() == argument.name.name);
        found.ok_or_else(|| {
            problem!(DeclarationError::UnknownGhostArgument { function: path.base(), name: argument.name.name })
                .at(argument.name.span)
        })
    };
    let positions = attribute.arguments.iter().map(position).collect::<Result<Vec<_>>>()?;
    run.state.fresh_engine().check_ghosts(value, &positions)?;
    run.state.add(Object::Ghosts(path, positions), Locality::Global)
}

/// Gives `work` an elaborator for a declaration.
pub fn elaborate<T>(run: &mut Run, work: impl FnOnce(&mut Elaborator) -> Result<T>) -> Result<(Engine, T)> {
    let mut engine = run.state.fresh_engine();
    let top = engine.top();
    let context = run.state.context();
    let mut elaborator = Elaborator::new(&mut engine, &top, &context);
    elaborator.allows_holes = !run.state.is_strict;
    elaborator.is_program = run.has_attribute("program");
    elaborator.keeps_small_casts = match &run.sentence.command {
        Command::Definition(definition) => definition.body.is_some(),
        Command::Fixpoint(..) | Command::Inductive(..) => true,
        _ => false,
    };
    let outcome = work(&mut elaborator).map_err(|problem| problem.within(&elaborator.context));
    run.relay(&top);
    match outcome {
        Ok(value) => Ok((engine, value)),
        Err(problem) => Err(problem.seen_with(&engine.metas)),
    }
}

pub fn definition(run: &mut Run, definition: &Definition) -> Result<()> {
    let role = match definition.kind {
        DefinitionKind::Let => DefinitionRole::Let,
        DefinitionKind::Coercion => DefinitionRole::Coercion,
        DefinitionKind::Goal => DefinitionRole::Goal,
        DefinitionKind::Canonical => return Err(Problem::unsupported("`Canonical`")),
        _ => DefinitionRole::Plain,
    };
    let world = run.state.world().clone();
    let mut resolver = world.resolver();
    let decls = resolver.binders(&definition.binders)?;
    let ty = definition.ty.as_ref().map(|ty| resolver.ty(ty)).transpose()?;
    let class = ty.as_ref().and_then(Class::of_glob);
    let body = definition.body.as_ref().map(|body| resolver.term_in_class(body, class)).transpose()?;
    let kinds = binder_kinds(&decls, ty.as_ref().or(body.as_ref()));
    let statement = Statement { name: definition.name, ty: Term::prop(), kinds, role };
    define_from(run, statement, &decls, ty.as_ref(), body.as_ref(), definition.reduce.as_ref(), Holes::Named)
}

/// Defines a constant, or opens its proof if it has no body or has holes.
pub fn define_from(
    run: &mut Run,
    mut statement: Statement,
    decls: &[GlobDecl],
    ty: Option<&Glob>,
    body: Option<&Glob>,
    reduce: Option<&RedExpr>,
    holes: Holes,
) -> Result<()> {
    if statement.role == DefinitionRole::Goal {
        statement.name = name_of_goal(&run.state, statement.name);
    }
    new_path(&run.state, statement.name)?;
    if body.is_none() {
        require_no_proof(run)?;
    }
    let is_inferred = ty.is_none();
    let (mut engine, (vars, ty, value)) = elaborate(run, |elaborator| {
        let vars = elaborator.binders(decls)?;
        let ty = ty.map(|ty| elaborator.ty(ty)).transpose()?;
        let value = body.map(|body| elaborator.term(body, ty.as_ref())).transpose()?;
        let ty = ty
            .or(value.as_ref().map(|value| value.ty.clone()))
            .ok_or_else(|| problem!(DeclarationError::NeitherTypeNorBody))?;
        elaborator.settle()?;
        if holes == Holes::Named {
            elaborator.require_inferred(value.iter().map(|value| &value.term))?;
        }
        elaborator.allows_holes = false;
        elaborator.is_program &= body.is_some();
        elaborator.require_inferred(vars.iter().map(Var::ty).chain([&ty]))?;
        Ok((vars, ty, value.map(|value| value.term)))
    })?;
    statement.ty = engine.metas.prods(&vars, &ty);
    let Some(value) = value else {
        let (vars, ty) = engine.metas.refreshed(&vars, &ty);
        let goal = engine.new_goal(&run.state.context().with(&vars), ty);
        let term = engine.metas.lams(&vars, &goal.term());
        let goal = with_distinct_names(&mut engine, &goal);
        return open_proof(run, OpenProof::new(&engine, vec![statement], vec![term], vec![goal]));
    };
    let mut value = engine.instantiate(&value);
    if let Some(how) = reduce {
        let scratch =
            Goal { context: run.state.context().with(&vars), ..engine.new_goal(&Default::default(), Term::prop()) };
        let top = engine.top();
        value = reduce_term(&mut engine, how, &value, &top, &scratch)?;
    }
    if is_inferred && ty.as_sort().is_some() {
        statement.ty = engine.metas.prods(&vars, &engine.type_of(&value));
    }
    let value = engine.metas.lams(&vars, &value);
    if run.has_attribute("program") {
        return open_program(run, &engine, OpenProof::new(&engine, vec![statement], vec![value], Vec::new()));
    } else if value.has_meta() {
        let shelving = if holes == Holes::Named { Shelving::None } else { Shelving::Unifiable };
        let goals = holes_as_goals(&mut engine, &value, MetaId(0), shelving)?;
        return open_proof(
            run,
            OpenProof {
                has_holes: holes == Holes::Named,
                ..OpenProof::new(&engine, vec![statement], vec![value], goals)
            },
        );
    }
    define(run, &statement, Body::Transparent(value), Vec::new()).map(drop)
}

pub fn where_clauses(run: &mut Run, notations: &[NotationDecl]) -> Result<()> {
    notations.iter().try_for_each(|notation| {
        let entry = run.state.world().resolver().notation(notation)?;
        run.state.add(Object::Entry(entry), run.locality(Locality::Export))
    })
}

/// A pre-term for a term that is known by its full path.
pub fn global_glob(global: Global, span: Span) -> Glob {
    Glob::new(GlobKind::Global(global), span)
}
