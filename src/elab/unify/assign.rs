//! Solving `?m x y = term`: inverting the instance, pruning, and the occurs check.

use super::Unifier;
use crate::base::limits::deep;
use crate::elab::{Transparency, Unification};
use crate::kernel::{Flags, Kind, MetaId, Relation, Term, Var};
use crate::meta::{Context, Metas};

impl Unifier<'_> {
    /// Solves `flexible = term` if `flexible` is a metavariable applied to distinct variables outside its context.
    pub fn solve_pattern(&mut self, flexible: &Term, term: &Term, relation: Relation) -> bool {
        let (head, args) = flexible.spine();
        let Kind::Meta(id, values) = head.kind() else { return false };
        let context = self.elab.metas.get(*id).context.clone();
        let mut params: Vec<Var> = Vec::new();
        for arg in args {
            let in_scope =
                |var: &Var| context.contains(var) || values.iter().any(|entry| entry.1.as_var() == Some(var));
            match arg.as_var() {
                Some(var)
                    if var.id() >= self.how.first_bound
                        && !params.contains(var)
                        && !(in_scope(var) && term.has_var(var)) =>
                {
                    params.push(var.clone());
                }
                _ => return false,
            }
        }
        let term = self.refresh_sort(term, relation);
        let plain: Vec<Var> = params.iter().map(|var| Var::new(var.name(), var.ty().clone())).collect();
        let function = match params.iter().any(|var| var.value().is_some()) {
            true => self
                .elab
                .metas
                .lams(&plain, &self.elab.metas.abstract_vars(&term, &params).instantiate(&Var::terms(&plain))),
            false if params.is_empty() => term,
            false => eta_reduce(&self.elab.metas.lams(&params, &term)),
        };
        let solve = |unifier: &mut Self, function: &Term| {
            let mut inverter = Inverter { metas: &mut unifier.elab.metas, target: *id, context: &context, values };
            let Some(solution) = inverter.invert(function) else { return false };
            unifier.elab.metas.solve(*id, solution);
            unifier.unify_types(head, function)
        };
        self.attempt(|unifier| solve(unifier, &function)) || {
            let reduced = self.elab.normalize_with(&function, Flags::NO_DELTA, &self.elab.metas);
            !reduced.is(&function) && self.attempt(|unifier| solve(unifier, &reduced))
        }
    }

    /// Types are compared by full computation, however the terms are.
    fn unify_types(&mut self, meta: &Term, solution: &Term) -> bool {
        let (wanted, actual) = (self.elab.type_of(meta), self.elab.type_of(solution));
        if wanted == actual {
            return true;
        }
        // An unknown type gets its sort from its use.
        if let (Some(unknown), Some(_), Some(_)) =
            (self.elab.metas.as_open(solution), wanted.as_sort(), actual.as_sort())
            && !self.unify(&actual, &wanted, Relation::Subtype)
        {
            self.elab.metas.update(unknown, |meta| meta.ty = wanted);
            return true;
        }
        let how = Unification { transparency: Transparency::All, converts_closed: true, ..self.how.clone() };
        Unifier { elab: self.elab, how: &how }.unify(&actual, &wanted, Relation::Subtype)
    }

    /// An unknown above or below some `Type` gets a level of its own, which the kernel then places.
    fn refresh_sort(&self, term: &Term, relation: Relation) -> Term {
        match term.as_sort() {
            Some(sort) if relation == Relation::Subtype && !sort.is_prop() && !sort.is_set() => {
                self.elab.world.new_type()
            }
            _ => term.clone(),
        }
    }
}

/// `f` for `fun x => f x`.
pub fn eta_reduce(term: &Term) -> Term {
    let Kind::Lam(name, domain, body) = term.kind() else { return term.clone() };
    let body = deep(|| eta_reduce(body));
    if let Some((last, front)) = body.args().split_last()
        && matches!(last.kind(), Kind::Rel(0))
        && let function = body.head().app(front)
        && !function.has_rel(0)
    {
        return function.subst(&Term::prop());
    }
    Term::lam(*name, domain.clone(), body)
}

/// Rewrites a term from the scope where a metavariable is used to the scope where it was made.
struct Inverter<'a> {
    metas: &'a mut Metas,
    target: MetaId,
    context: &'a Context,
    values: &'a [(Var, Term)],
}

impl Inverter<'_> {
    fn invert(&mut self, term: &Term) -> Option<Term> {
        if term.newest_var() == 0 && !term.has_meta() {
            return Some(term.clone());
        }
        let direct = match term.kind() {
            Kind::Var(var) => self.invert_var(term, var),
            Kind::Meta(id, _) if !self.metas.is_open(*id) => self.invert(&self.metas.instantiate(term)),
            Kind::Meta(id, values) => self.invert_meta(term, *id, values),
            _ => {
                let mut failed = false;
                let inverted = deep(|| {
                    term.map_children(|child, _| {
                        let child = if failed { None } else { self.invert(child) };
                        failed = child.is_none();
                        child.unwrap_or_else(Term::prop)
                    })
                });
                (!failed).then_some(inverted)
            }
        };
        direct.or_else(|| self.values.iter().find(|entry| entry.1 == *term).map(|entry| entry.0.term()))
    }

    fn invert_var(&mut self, term: &Term, var: &Var) -> Option<Term> {
        if self.values.iter().all(|entry| entry.0 != *var) && self.context.position(var).is_some() {
            return Some(term.clone());
        }
        match self.values.iter().find(|entry| entry.1 == *term) {
            Some((own, _)) => Some(own.term()),
            None => self.invert(var.value()?),
        }
    }

    fn invert_meta(&mut self, term: &Term, id: MetaId, given: &[(Var, Term)]) -> Option<Term> {
        if id == self.target {
            return None;
        }
        let context = self.metas.get(id).context.clone();
        if given.is_empty()
            && self.values.is_empty()
            && (context.is(self.context) || self.context.starts_with(&context))
        {
            return Some(term.clone());
        }
        let mut values = Vec::new();
        let mut unreachable = Vec::new();
        for (position, var) in context.iter().enumerate() {
            let value = given.iter().find(|entry| entry.0 == *var).map(|entry| entry.1.clone());
            if value.is_none() && self.values.is_empty() && self.context.get(position) == Some(var) {
                continue;
            }
            match self.invert(&value.unwrap_or_else(|| var.term())) {
                Some(value) if value.as_var() == Some(var) => {}
                Some(value) => values.push((var.clone(), value)),
                None => unreachable.push(var.clone()),
            }
        }
        if !self.metas.is_open(id) {
            return self.invert(term);
        }
        let id = self.metas.restrict(id, &unreachable)?;
        values.retain(|entry| self.metas.get(id).context.contains(&entry.0));
        values.sort_by_key(|entry| entry.0.id());
        Some(Term::meta(id, values))
    }
}
