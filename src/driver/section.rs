//! The end of a section: what it declared is declared again, as a function of the variables that it used.

use super::State;
use super::object::{Item, Object, Reach};
use crate::elab::{Coercion, Result};
use crate::kernel::{Declaration, Global, InductiveSpec, Kind, Name, Term, Var};
use crate::resolve::Entry;
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::Head;
use crate::tactic::{Hint, HintChange};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The section's variables and declarations so far.
#[derive(Default)]
struct Discharge {
    /// Each variable as it was, as it is once its type is rewritten, and how it is taken as an argument.
    variables: Vec<(Var, Var, BinderKind)>,
    /// The arguments that each declaration gains.
    arguments: FxHashMap<Name, Vec<Var>>,
}

impl Discharge {
    fn added(&self, global: Global) -> &[Var] {
        self.arguments.get(&global.owner()).map_or(&[], Vec::as_slice)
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
            Kind::Global(global, _) => term.app(Var::terms(self.added(*global))),
            _ if let Some(known) = done.get(&term.address()) => known.clone(),
            _ => {
                let rewritten =
                    crate::kernel::limits::deep(|| term.map_children(|child, _| self.rewrite_shared(child, done)));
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
        let constant = |this: &mut Discharge, name: Name, ty: &Term, value: Option<&Term>| {
            let (ty, value) = (this.rewrite(ty), value.map(|value| this.rewrite(value)));
            let vars = this.needed(value.iter().chain([&ty]), asked);
            this.arguments.insert(name, vars.iter().filter(|var| var.value().is_none()).cloned().collect());
            (ty.prods(&vars), value.map_or_else(Term::prop, |value| value.lams(&vars)))
        };
        match declaration {
            Declaration::Axiom { name, ty } => {
                Declaration::Axiom { name: *name, ty: constant(self, *name, ty, None).0 }
            }
            Declaration::Definition { name, ty, value } => {
                let (ty, value) = constant(self, *name, ty, Some(value));
                Declaration::Definition { name: *name, ty, value }
            }
            Declaration::Theorem { name, ty, proof } => {
                let (ty, proof) = constant(self, *name, ty, Some(proof));
                Declaration::Theorem { name: *name, ty, proof }
            }
            Declaration::Inductive { params, types } => {
                let all = types.iter().flat_map(|spec| spec.ctors.iter().map(|ctor| &ctor.1).chain([&spec.ty]));
                let vars = self.needed(&all.map(|ty| self.rewrite(ty)).collect::<Vec<_>>(), &[]);
                let added: Vec<Var> = vars.iter().filter(|var| var.value().is_none()).cloned().collect();
                self.arguments.extend(types.iter().map(|spec| (spec.name, added.clone())));
                // Parameters are plain products, so local definitions are unfolded.
                let bind = |ty: &Term| {
                    vars.iter().rfold(self.rewrite(ty), |ty, var| match var.value() {
                        Some(value) => ty.abstract_vars(std::slice::from_ref(var)).subst(value),
                        None => ty.prods(std::slice::from_ref(var)),
                    })
                };
                let spec = |spec: &InductiveSpec| InductiveSpec {
                    name: spec.name,
                    ty: bind(&spec.ty),
                    ctors: spec.ctors.iter().map(|(name, ty)| (*name, bind(ty))).collect(),
                };
                Declaration::Inductive { params: params + added.len(), types: types.iter().map(spec).collect() }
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
    pub(super) fn in_section(&self) -> bool {
        matches!(*self.scope().kind, super::modules::ScopeKind::Section)
    }

    pub(super) fn close_section(&mut self) -> Result<()> {
        let section = self.scopes.pop().expect("a section is open");
        let inner = std::mem::replace(&mut self.known, section.outer);
        let mut discharge = Discharge::default();
        for Item { object, reach } in section.items {
            match object {
                Object::Variable(var, kind) => {
                    let copy = Var::with_value(
                        var.name(),
                        discharge.rewrite(var.ty()),
                        var.value().map(|value| discharge.rewrite(value)),
                    );
                    discharge.variables.push((var, copy, kind));
                }
                Object::Declaration(declaration, asked) => {
                    self.declare(discharge.generalize(&declaration, &asked), asked)?
                }
                Object::Entry(entry @ Entry::Name { target: crate::resolve::Target::Global(global), .. }) => {
                    self.add(Object::Entry(entry), reach)?;
                    self.generalize_arguments(global, &Default::default(), &discharge, inner.options.implicits)?;
                }
                Object::Entry(Entry::Arguments(Head::Global(global), info)) => {
                    self.generalize_arguments(global, &info, &discharge, inner.options.implicits)?
                }
                Object::Entry(Entry::Coercion(Head::Global(global), params)) => {
                    self.add(
                        Object::Entry(Entry::Coercion(Head::Global(global), params + discharge.added(global).len())),
                        reach,
                    )?;
                }
                Object::Coercion(coercion) => {
                    let added = coercion.function.head_global().map_or(0, |global| discharge.added(global).len());
                    self.add(Object::Coercion(Coercion { params: coercion.params + added, ..coercion }), reach)?;
                }
                Object::Hint(database, HintChange::Add(hint)) => {
                    self.generalize_hint(database, &hint, reach, &discharge)?
                }
                object => self.add(object, reach)?,
            }
        }
        Ok(())
    }

    fn generalize_arguments(
        &mut self,
        global: Global,
        info: &crate::resolve::ArgumentInfo,
        discharge: &Discharge,
        flags: crate::resolve::ImplicitFlags,
    ) -> Result<()> {
        let world = self.world().clone();
        let Some(ty) = world.env.type_of(global) else { return Ok(()) };
        let info = info.generalized(&world.env, ty, &discharge.kinds(global), flags);
        let is_news = !info.is_default() || world.tables.arguments(Head::Global(global)).is_some();
        if is_news { self.add_entry(Entry::Arguments(Head::Global(global), info.into())) } else { Ok(()) }
    }

    /// A hint outlives its section if it applies a declaration as it stands.
    fn generalize_hint(&mut self, database: Name, hint: &Hint, reach: Reach, discharge: &Discharge) -> Result<()> {
        let engine = self.fresh_engine();
        let lemma = hint.lemma().filter(|lemma| lemma.args().is_empty()).and_then(Term::head_global);
        let premises = |global| discharge.added(global).iter().filter(|var| engine.is_class(var.ty())).count() as u32;
        let again = lemma.and_then(|global| {
            Hint::resolve(&engine, &engine.typed(Term::global(global)), Some(hint.cost + premises(global)), false)
        });
        again.map_or(Ok(()), |hint| self.add(Object::Hint(database, HintChange::Add(Rc::new(hint))), reach))
    }
}
