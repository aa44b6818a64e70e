//! The end of a section: what it declared is declared again, as a function of the variables that it used.

use super::object::{Item, Locality, Object};
use super::{ScopeKind, leave_scope};
use crate::base::Name;
use crate::base::limits::deep;
use crate::command::State;
use crate::elab::Coercion;
use crate::kernel::{Block, Declaration, Global, Kind, Level, Term, Var};
use crate::problem::Result;
use crate::proof::clause::with_type;
use crate::proof::{Hint, HintChange, HintKind};
use crate::resolve::{ArgumentInfo, Entry, ImplicitFlags, Target};
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::Head;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The section's variables and declarations so far.
#[derive(Default)]
struct Discharge {
    /// Each variable as it was, as it is once its type is rewritten, and how it is taken as an argument.
    variables: Vec<(Var, Var, BinderKind)>,
    /// The arguments that each declaration gains.
    arguments: FxHashMap<Name, Vec<Var>>,
    /// New levels for the polymorphic ones of the section. The kernel does not know them, so they are generalized.
    levels: FxHashMap<Level, Level>,
}

impl Discharge {
    fn added(&self, global: Global) -> &[Var] {
        self.arguments.get(&global.owner()).map_or(&[], Vec::as_slice)
    }

    fn level(&self, level: Level) -> Level {
        self.levels.get(&level).copied().unwrap_or(level)
    }

    /// The term with the section's declarations applied to their new arguments.
    fn rewrite(&self, term: &Term) -> Term {
        let mut done: FxHashMap<usize, Term> = FxHashMap::default();
        self.rewrite_shared(term, &mut done)
    }

    fn rewrite_shared(&self, term: &Term, done: &mut FxHashMap<usize, Term>) -> Term {
        match term.kind() {
            Kind::Var(var) => {
                self.variables.iter().find(|entry| entry.0 == *var).map_or(term.clone(), |entry| entry.1.term())
            }
            Kind::Sort(sort) if !self.levels.is_empty() => Term::sort(sort.map_levels(|level| self.level(level))),
            Kind::Global(global, Some(levels)) if !self.levels.is_empty() => {
                let levels = levels.iter().map(|level| self.level(*level)).collect();
                Term::global_at(*global, Some(Rc::new(levels))).app(Var::terms(self.added(*global)))
            }
            Kind::Global(global, _) => term.app(Var::terms(self.added(*global))),
            _ if let Some(known) = done.get(&term.address()) => known.clone(),
            _ => {
                let rewritten = deep(|| term.map_children(|child, _| self.rewrite_shared(child, done)));
                done.extend(term.is_shared().then(|| (term.address(), rewritten.clone())));
                rewritten
            }
        }
    }

    /// The variables that the rewritten terms need, in the section's order.
    fn needed<'t>(&self, terms: impl IntoIterator<Item = &'t Term>, asked: &[Name]) -> Vec<Var> {
        let mut used: Vec<Var> = terms.into_iter().flat_map(Term::free_vars).collect();
        let mut needed = Vec::new();
        for (_, var, _) in self.variables.iter().rev() {
            if used.contains(var) || asked.contains(&var.name()) {
                used.extend(var.value().into_iter().chain([var.ty()]).flat_map(Term::free_vars));
                needed.insert(0, var.clone());
            }
        }
        needed
    }

    fn generalize(&mut self, declaration: &Declaration, asked: &[Name]) -> Declaration {
        let without_values =
            |vars: &[Var]| vars.iter().filter(|var| var.value().is_none()).cloned().collect::<Vec<_>>();
        match declaration {
            Declaration::Constant { name, ty, body } => {
                let ty = self.rewrite(ty);
                let body = body.map(|term| self.rewrite(term));
                let vars = self.needed(body.term().into_iter().chain([&ty]), asked);
                self.arguments.insert(*name, without_values(&vars));
                Declaration::Constant { name: *name, ty: ty.prods(&vars), body: body.map(|term| term.lams(&vars)) }
            }
            Declaration::Inductive(block) => {
                let vars = self.needed(&block.terms().map(|ty| self.rewrite(ty)).collect::<Vec<_>>(), &[]);
                let added = without_values(&vars);
                self.arguments.extend(block.types.iter().map(|spec| (spec.name, added.clone())));
                // Local definitions are unfolded, so that the parameters are plain products.
                let bind = |ty: &Term| {
                    vars.iter().rfold(self.rewrite(ty), |ty, var| match var.value() {
                        Some(value) => ty.abstract_vars(std::slice::from_ref(var)).subst(value),
                        None => ty.prods(std::slice::from_ref(var)),
                    })
                };
                Declaration::Inductive(Block { params: block.params + added.len(), ..block.map_terms(bind) })
            }
            other => other.clone(),
        }
    }

    fn kinds(&self, global: Global) -> Vec<BinderKind> {
        let kind = |var: &Var| {
            self.variables.iter().find(|entry| entry.1 == *var).map_or(BinderKind::Explicit, |entry| entry.2)
        };
        self.added(global).iter().map(kind).collect()
    }
}

impl State {
    pub(in crate::command) fn in_section(&self) -> bool {
        matches!(*self.scope().kind, ScopeKind::Section)
    }
}

pub fn close_section(state: &mut State) -> Result<()> {
    let implicits = state.summary.options.implicits;
    let section = leave_scope(state)?;
    let mut discharge = Discharge::default();
    for Item { object, locality } in section.items {
        match object {
            Object::Variable(var, kind) => {
                let copy = Var::with_value(
                    var.name(),
                    discharge.rewrite(var.ty()),
                    var.value().map(|value| discharge.rewrite(value)),
                );
                discharge.variables.push((var, copy, kind));
            }
            Object::SectionLevels(levels) => {
                discharge.levels.extend(levels.into_iter().map(|level| (level, state.world().new_instance_level())));
            }
            Object::Require(_) | Object::Borrow(_) => {}
            Object::Declaration(declaration, asked) => {
                state.declare(discharge.generalize(&declaration, &asked), asked)?;
            }
            Object::Entry(entry @ Entry::Name { target: Target::Global(global), .. }) => {
                state.add(Object::Entry(entry), locality)?;
                generalize_arguments(state, global, &Default::default(), &discharge, implicits)?;
            }
            Object::Entry(Entry::Arguments(Head::Global(global), info)) => {
                generalize_arguments(state, global, &info, &discharge, implicits)?;
            }
            Object::Entry(Entry::Coercion(Head::Global(global), params)) => {
                state.add(
                    Object::Entry(Entry::Coercion(Head::Global(global), params + discharge.added(global).len())),
                    locality,
                )?;
            }
            Object::Coercion(coercion) => {
                let added = coercion.function.head_global().map_or(0, |global| discharge.added(global).len());
                state.add(Object::Coercion(Coercion { params: coercion.params + added, ..coercion }), locality)?;
            }
            Object::Hint(database, HintChange::Add(hint)) => {
                generalize_hint(state, database, &hint, locality, &discharge)?;
            }
            object => state.add(object, locality)?,
        }
    }
    Ok(())
}

fn generalize_arguments(
    state: &mut State,
    global: Global,
    info: &ArgumentInfo,
    discharge: &Discharge,
    flags: ImplicitFlags,
) -> Result<()> {
    let world = state.world().clone();
    let Some(ty) = world.env.type_of(global) else { return Ok(()) };
    let info = info.generalized(&world.env, ty, &discharge.kinds(global), flags);
    let is_news = !info.is_default() || world.tables.arguments(Head::Global(global)).is_some();
    if is_news { state.add_entry(Entry::Arguments(Head::Global(global), info.into())) } else { Ok(()) }
}

/// A hint outlives its section if it applies a declaration as it stands.
fn generalize_hint(
    state: &mut State,
    database: Name,
    hint: &Hint,
    locality: Locality,
    discharge: &Discharge,
) -> Result<()> {
    let engine = state.fresh_engine();
    let lemma = hint.lemma().filter(|lemma| lemma.args().is_empty()).and_then(Term::head_global);
    let premises = |global| discharge.added(global).iter().filter(|var| engine.is_class(var.ty())).count() as u32;
    let again = lemma.and_then(|global| {
        Hint::resolve(
            &engine,
            &with_type(&engine, Term::global(global)),
            Some(hint.cost + premises(global)),
            HintKind::Resolve,
        )
    });
    again.map_or(Ok(()), |hint| state.add(Object::Hint(database, HintChange::Add(Rc::new(hint))), locality))
}
