//! The store of metavariables: implicit arguments, holes, existential variables and goals alike.

use super::naming::next_name;
use super::{Constraint, Context};
use crate::base::limits::deep;
use crate::base::{Name, Span};
use crate::kernel::{Kind, MetaId, Relation, Term, Unfolding, Var};
use crate::name;
use crate::syntax::glob::HoleOrigin;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// A term yet to be found.
#[derive(Clone)]
pub struct Meta {
    pub context: Context,
    pub ty: Term,
    /// The name that it is printed with, perhaps with a number added.
    pub name: Name,
    pub origin: Origin,
    pub span: Span,
    /// The constructor forms that this goal is a case of, the innermost last.
    pub cases: Option<Rc<[Term]>>,
}

/// Why a metavariable exists.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Goal,
    /// `?name` or `?`, which the user means to fill.
    Hole,
    /// `_`, or something else left out of a term.
    Omitted(HoleOrigin),
    /// An argument of a lemma, or a helper of unification.
    Argument,
    /// A goal left by `admit`.
    GivenUp,
}

/// An equation that waits until more is known.
#[derive(Clone)]
pub struct Postponed {
    pub left: Term,
    pub right: Term,
    pub relation: Relation,
}

#[derive(Clone)]
struct Entry {
    meta: Rc<Meta>,
    solution: Option<Term>,
}

/// All metavariables and their solutions. To backtrack, keep a clone.
#[derive(Clone, Default)]
pub struct Metas {
    entries: imbl::GenericVector<Entry, imbl::shared_ptr::RcK>,
    pub postponed: Vec<Postponed>,
    /// What index arithmetic has yet to prove.
    pub constraints: Vec<Rc<Constraint>>,
    solved: usize,
}

impl Metas {
    pub fn add(&mut self, meta: Meta) -> MetaId {
        let id = self.next_id();
        self.entries.push_back(Entry { meta: Rc::new(meta), solution: None });
        id
    }

    /// The id of the next metavariable: all that exist have smaller ones.
    pub fn next_id(&self) -> MetaId {
        MetaId(self.entries.len() as u32)
    }

    pub fn get(&self, id: MetaId) -> &Rc<Meta> {
        &self.entries[id.0 as usize].meta
    }

    /// Changes how a metavariable is described, or its type to a convertible one.
    pub fn update(&mut self, id: MetaId, change: impl FnOnce(&mut Meta)) {
        change(Rc::make_mut(&mut self.entries[id.0 as usize].meta));
    }

    pub fn value(&self, id: MetaId) -> Option<&Term> {
        self.entries[id.0 as usize].solution.as_ref()
    }

    pub fn is_open(&self, id: MetaId) -> bool {
        self.value(id).is_none()
    }

    /// Records a solution, unchecked. It has no loose index, and its variables are in the context.
    pub fn solve(&mut self, id: MetaId, solution: Term) {
        self.entries[id.0 as usize].solution = Some(solution);
        self.solved += 1;
    }

    /// Grows with every solution, and so tells whether a step made progress.
    pub fn solved_count(&self) -> usize {
        self.solved
    }

    /// The open metavariables from `first` on.
    pub fn open_since(&self, first: MetaId) -> impl Iterator<Item = MetaId> + '_ {
        (first.0..self.next_id().0).map(MetaId).filter(|id| self.is_open(*id))
    }

    /// The open metavariables that these terms need, also through types, in order of first occurrence.
    pub fn open_in<'t>(&self, terms: impl IntoIterator<Item = &'t Term>) -> Vec<MetaId> {
        fn collect(metas: &Metas, term: &Term, seen: &mut FxHashSet<MetaId>, found: &mut Vec<MetaId>) {
            term.search(|term, _| {
                if let Kind::Meta(id, _) = term.kind()
                    && seen.insert(*id)
                {
                    collect(metas, metas.value(*id).unwrap_or(&metas.get(*id).ty), seen, found);
                    found.extend(metas.is_open(*id).then_some(*id));
                }
                (!term.has_meta()).then_some(false)
            });
        }
        let (mut seen, mut found) = Default::default();
        for term in terms {
            deep(|| collect(self, term, &mut seen, &mut found));
        }
        found
    }

    /// The open metavariable that a term consists of, if it does.
    pub fn as_open(&self, term: &Term) -> Option<MetaId> {
        let Kind::Meta(id, _) = term.kind() else { return None };
        self.value(*id).map_or(Some(*id), |solution| deep(|| self.as_open(solution)))
    }

    /// Distinct names for these metavariables. Names that the user chose are kept.
    pub fn names(&self, ids: &[MetaId]) -> FxHashMap<MetaId, Name> {
        let mut ids = ids.to_vec();
        ids.sort_by_key(|id| (self.get(*id).origin != Origin::Hole, *id));
        ids.dedup();
        let mut taken = FxHashSet::default();
        let name = |id: MetaId| {
            let wanted = Some(self.get(id).name).filter(|name| !name.is_anonymous()).unwrap_or(name!("Goal"));
            let name = next_name(wanted, |name| taken.contains(&name));
            taken.insert(name);
            (id, name)
        };
        ids.into_iter().map(name).collect()
    }

    /// The name that an open metavariable is printed with.
    pub fn printed_name(&self, id: MetaId) -> Name {
        let open: Vec<MetaId> = self.open_since(MetaId(0)).collect();
        self.names(&open).get(&id).copied().unwrap_or(self.get(id).name)
    }

    /// The term with every solved metavariable replaced.
    pub fn instantiate(&self, term: &Term) -> Term {
        if term.has_meta() { Instantiator::new(self).walk(term, 0) } else { term.clone() }
    }

    /// Instantiates, and replaces variables, also where they stand in the context of a metavariable.
    pub fn substitute(&self, term: &Term, values: &[(Var, Term)]) -> Term {
        let mut instantiator = Instantiator::new(self);
        for (var, value) in values {
            instantiator.bind(var, value.clone(), 0);
        }
        instantiator.walk(term, 0)
    }

    /// Turns variables into loose indices, the last variable into index 0.
    pub fn abstract_vars(&self, term: &Term, vars: &[Var]) -> Term {
        let indices = vars.iter().rev().zip(0..).map(|(var, index)| (var.clone(), Term::rel(index)));
        self.substitute(term, &indices.collect::<Vec<_>>())
    }

    /// `fun vars => body`, with `let` for the variables that have a value.
    pub fn lams(&self, vars: &[Var], body: &Term) -> Term {
        self.bind(vars, body, Term::lam)
    }

    /// `forall vars, body`, with `let` for the variables that have a value.
    pub fn prods(&self, vars: &[Var], body: &Term) -> Term {
        self.bind(vars, body, Term::prod)
    }

    fn bind(&self, vars: &[Var], body: &Term, binder: fn(Name, Term, Term) -> Term) -> Term {
        let mut instantiator = Instantiator::new(self);
        let mut binders = Vec::with_capacity(vars.len());
        for (var, depth) in vars.iter().zip(0..) {
            let ty = instantiator.walk(var.ty(), depth);
            binders.push((var.name(), ty, var.value().map(|value| instantiator.walk(value, depth))));
            instantiator.bind(var, Term::rel(0), depth + 1);
        }
        let body = instantiator.walk(body, vars.len() as u32);
        binders.into_iter().rfold(body, |body, (name, ty, value)| match value {
            Some(value) => Term::let_in(name, ty, value, body),
            None => binder(name, ty, body),
        })
    }

    /// Whether the variable occurs, looking through solutions.
    pub fn mentions(&self, term: &Term, var: &Var) -> bool {
        self.instantiate(term).has_var(var)
    }

    /// Whether the type or the value of `user` mentions `var`.
    pub fn depends_on(&self, user: &Var, var: &Var) -> bool {
        self.mentions(user.ty(), var) || user.value().is_some_and(|value| self.mentions(value, var))
    }

    /// A copy of `var` with variables replaced in its type and value, or `var` itself if none occurs there.
    pub fn substitute_in_var(&self, var: &Var, values: &[(Var, Term)]) -> Var {
        let replace = |term: &Term| self.substitute(term, values);
        let ty = replace(var.ty());
        let value = var.value().map(replace);
        let same = ty.is(var.ty()) && value.as_ref().zip(var.value()).is_none_or(|(new, old)| new.is(old));
        if same { var.clone() } else { Var::with_value(var.name(), ty, value) }
    }

    /// Copies of the variables without solved metavariables in their types, and the term for those copies.
    pub fn refreshed(&self, vars: &[Var], term: &Term) -> (Vec<Var>, Term) {
        let mut values = Vec::new();
        let refresh = |var: &Var| {
            let copy = self.substitute_in_var(var, &values);
            values.extend((copy != *var).then(|| (var.clone(), copy.term())));
            copy
        };
        (vars.iter().map(refresh).collect(), self.substitute(term, &values))
    }

    /// Solves an open metavariable by a new one that cannot use the `unwanted` variables, nor what depends on them.
    pub fn restrict(&mut self, id: MetaId, unwanted: &[Var]) -> Option<MetaId> {
        let meta = self.get(id).clone();
        let mut dropped: Vec<Var> = Vec::new();
        for var in meta.context.iter() {
            if unwanted.contains(var) || dropped.iter().any(|gone| self.depends_on(var, gone)) {
                dropped.push(var.clone());
            }
        }
        if dropped.is_empty() {
            return Some(id);
        }
        let ty = self.instantiate(&meta.ty);
        if dropped.iter().any(|gone| ty.has_var(gone)) {
            return None;
        }
        for inner in self.open_in([&ty]) {
            if self.is_open(inner) {
                self.restrict(inner, &dropped)?;
            }
        }
        let context = meta.context.iter().filter(|var| !dropped.contains(var)).cloned().collect();
        let narrower = self.add(Meta { context, ty, ..(*meta).clone() });
        self.solve(id, Term::meta(narrower, Vec::new()));
        Some(narrower)
    }
}

/// Every definition unfolds, and so does every solved metavariable.
impl Unfolding for Metas {
    fn solution(&self, meta: &Term) -> Option<Term> {
        let Kind::Meta(id, values) = meta.kind() else { return None };
        let solution = self.value(*id)?;
        Some(if values.is_empty() { solution.clone() } else { self.instantiate(meta) })
    }
}

/// Substitutes from the outside in, so that a proof of many steps is walked once rather than once per step.
struct Instantiator<'m> {
    metas: &'m Metas,
    /// Each variable's value, and the binder depth at which that value is meant.
    values: FxHashMap<Var, (Term, u32)>,
    oldest: u64,
    solutions: FxHashMap<MetaId, Term>,
}

impl<'m> Instantiator<'m> {
    fn new(metas: &'m Metas) -> Instantiator<'m> {
        Instantiator { metas, values: FxHashMap::default(), oldest: u64::MAX, solutions: FxHashMap::default() }
    }

    fn bind(&mut self, var: &Var, value: Term, depth: u32) -> Option<(Term, u32)> {
        self.oldest = self.oldest.min(var.id());
        self.values.insert(var.clone(), (value, depth))
    }

    fn lookup(&self, var: &Var, depth: u32) -> Option<Term> {
        self.values.get(var).map(|(value, meant_at)| value.lift(depth - meant_at))
    }

    fn walk(&mut self, term: &Term, depth: u32) -> Term {
        if !term.has_meta() && term.newest_var() < self.oldest {
            return term.clone();
        }
        match term.kind() {
            Kind::Var(var) => self.lookup(var, depth).unwrap_or_else(|| term.clone()),
            Kind::Meta(id, values) => deep(|| self.walk_meta(term, *id, values, depth)),
            Kind::App(head, args) if matches!(head.kind(), Kind::Meta(id, _) if !self.metas.is_open(*id)) => {
                deep(|| {
                    let args: Vec<Term> = args.iter().map(|arg| self.walk(arg, depth)).collect();
                    self.walk(head, depth).beta(&args)
                })
            }
            _ => deep(|| term.map_children(|child, binders| self.walk(child, depth + binders))),
        }
    }

    fn walk_meta(&mut self, term: &Term, id: MetaId, given: &[(Var, Term)], depth: u32) -> Term {
        let mut values: Vec<_> = given.iter().map(|(var, value)| (var.clone(), self.walk(value, depth))).collect();
        let meta = self.metas.get(id);
        let Some(solution) = self.metas.value(id) else {
            if !self.values.is_empty() {
                let own = meta.context.iter().filter(|var| var.id() >= self.oldest);
                let own = own.filter(|var| given.iter().all(|entry| entry.0 != **var));
                values.extend(own.filter_map(|var| Some((var.clone(), self.lookup(var, depth)?))));
            }
            values.retain(|(var, value)| value.as_var() != Some(var));
            values.sort_by_key(|entry| entry.0.id());
            let same = values.len() == given.len() && values.iter().zip(given).all(|(new, old)| new.1.is(&old.1));
            return if same { term.clone() } else { Term::meta(id, values) };
        };
        // A goal occurs once; any other metavariable may occur often, and its solution stays shared.
        let solution = if matches!(meta.origin, Origin::Goal | Origin::Hole) || !solution.has_meta() {
            solution.clone()
        } else {
            let solution = self.shared_solution(id, solution);
            if values.is_empty() && self.values.is_empty() {
                return solution;
            }
            solution
        };
        let oldest = self.oldest;
        let hidden: Vec<_> = values.iter().map(|(var, value)| self.bind(var, value.clone(), depth)).collect();
        let result = self.walk(&solution, depth);
        for ((var, _), outer) in values.into_iter().zip(hidden) {
            match outer {
                Some(outer) => self.values.insert(var, outer),
                None => self.values.remove(&var),
            };
        }
        self.oldest = oldest;
        result
    }

    fn shared_solution(&mut self, id: MetaId, solution: &Term) -> Term {
        if let Some(known) = self.solutions.get(&id) {
            return known.clone();
        }
        let values = std::mem::take(&mut self.values);
        let oldest = std::mem::replace(&mut self.oldest, u64::MAX);
        let solution = self.walk(solution, 0);
        self.values = values;
        self.oldest = oldest;
        self.solutions.insert(id, solution.clone());
        solution
    }
}
