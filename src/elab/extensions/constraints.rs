//! The side conditions of index arithmetic: inferring the indices in them, proving them, and saying why not.

use super::cast::IndexType;
use crate::base::{Name, Span, registry};
use crate::elab::term::matching::missing_branches;
use crate::elab::{Arithmetic, Elab, Elaborator, Unproved};
use crate::kernel::{MetaId, Relation, Term, Var};
use crate::meta::{Constraint, Context, Meta, Origin, Purpose};
use crate::name;
use crate::problem::{Piece, Problem, RecursionError, Result, TermError, problem};
use crate::syntax::glob::{Glob, GlobKind};
use std::rc::Rc;

/// Which of the waiting matches are elaborated.
#[derive(Clone, Copy, PartialEq)]
pub enum Resumed {
    All,
    /// Those whose types are known by now.
    Ready,
}

/// An argument that is a match, until the indices of its type are known.
pub struct WaitingMatch {
    glob: Glob,
    place: MetaId,
    scope: Vec<(Name, Term)>,
}

/// The sides of the equations between indices that a statement is a conjunction of.
fn equations(elab: &Elab, statement: &Term, found: &mut Vec<(Term, Term)>) {
    match statement.as_ind() {
        Some((ind, [a, b])) if ind == registry::and() => {
            [a, b].into_iter().for_each(|part| equations(elab, part, found));
        }
        Some((ind, [ty, left, right])) if ind == registry::eq() && IndexType::of(elab, ty).is_some() => {
            found.push((left.clone(), right.clone()));
        }
        _ => {}
    }
}

impl Elab {
    /// The open metavariables of the terms that stand for data that has to be inferred.
    fn unknowns<'t>(&self, terms: impl IntoIterator<Item = &'t Term>) -> Vec<MetaId> {
        let is_cast = |id: MetaId| {
            let is_function = |each: &Rc<Constraint>| match &each.purpose {
                Purpose::Cast { function, .. } => self.metas.as_open(function) == Some(id),
                _ => false,
            };
            self.metas.constraints.iter().any(is_function)
        };
        let mut open = self.metas.open_in(terms);
        open.retain(|id| !is_cast(*id) && !self.is_proposition(&self.metas.get(*id).ty));
        open
    }

    /// Solves an equation for its unknown, if it has just one.
    pub(in crate::elab) fn infer_index(&mut self, left: &Term, right: &Term) {
        let (left, right) = (self.instantiate(left), self.instantiate(right));
        let unknowns = self.unknowns([&left, &right]);
        if unknowns.is_empty() || self.assign_plainly(&left, &right) || unknowns.len() > 1 || self.unify(&left, &right)
        {
            return;
        }
        let mut unknown = None;
        for side in [&left, &right] {
            side.visit(|part| {
                unknown =
                    unknown.take().or_else(|| (self.metas.as_open(part) == Some(unknowns[0])).then(|| part.clone()));
                part.has_meta()
            });
        }
        let solved = self
            .world
            .extensions
            .arithmetic()
            .zip(unknown)
            .and_then(|(arithmetic, unknown)| Some((arithmetic.isolate(self, &unknown, &left, &right)?, unknown)));
        if let Some((value, unknown)) = solved {
            self.unify(&unknown, &value);
        }
    }
}

impl Elaborator<'_> {
    /// A proof of the formula, which is looked for once the whole term is read.
    pub(in crate::elab) fn constrain(&mut self, formula: Term, purpose: Purpose) -> Term {
        let context = self.context.clone();
        let origin = Origin::Argument;
        let meta = Meta { context, ty: formula, name: name!("H"), origin, span: self.place, cases: None };
        let proof = self.elab.metas.add(meta);
        self.elab.metas.constraints.push(Rc::new(Constraint { proof, purpose }));
        self.elab.world.extensions.note_arithmetic();
        Term::meta(proof, Vec::new())
    }

    fn omitted_proofs(&self, first: MetaId) -> Vec<MetaId> {
        let Some(arithmetic) = self.elab.world.extensions.arithmetic() else { return Vec::new() };
        let is_wanted = |id: &MetaId| {
            let meta = self.elab.metas.get(*id);
            matches!(meta.origin, Origin::Omitted(_))
                && arithmetic.is_formula(self.elab, &self.elab.instantiate(&meta.ty))
        };
        self.elab.metas.open_since(first).filter(is_wanted).collect()
    }

    /// The equations with unknowns: those of casts, then those of the proofs omitted from `first` on.
    fn open_equations(&self, first: Option<MetaId>) -> Vec<(Term, Term)> {
        let casts = self.elab.metas.constraints.iter().filter(|each| matches!(each.purpose, Purpose::Cast { .. }));
        let mut found = Vec::new();
        for id in casts.map(|each| each.proof).chain(first.into_iter().flat_map(|first| self.omitted_proofs(first))) {
            let formula = self.elab.instantiate(&self.elab.metas.get(id).ty);
            if formula.has_meta() {
                equations(self.elab, &formula, &mut found);
            }
        }
        found
    }

    /// Solves equations with one unknown, for as long as there are any.
    pub(in crate::elab) fn infer_indices(&mut self, first: Option<MetaId>) {
        while self.open_equations(first).iter().any(|(left, right)| {
            let solved = self.elab.metas.solved_count();
            self.elab.infer_index(left, right);
            solved != self.elab.metas.solved_count()
        }) {}
    }

    /// A stand-in for an argument that is a match, if its expected indices are not yet known.
    pub(in crate::elab) fn postpone_match(&mut self, glob: &Glob, expected: &Term) -> Option<Term> {
        let is_match = matches!(glob.kind(), GlobKind::Match(_) | GlobKind::If { .. } | GlobKind::LetTuple { .. });
        if !is_match || self.elab.world.extensions.arithmetic().is_none() || self.elab.unknowns([expected]).is_empty() {
            return None;
        }
        let stand_in = self.elab.new_unknown(&self.context, Name::ANONYMOUS, expected.clone());
        let place = self.elab.metas.as_open(&stand_in)?;
        self.waiting.push(WaitingMatch { glob: glob.clone(), place, scope: self.scope.clone() });
        Some(stand_in)
    }

    /// Elaborates matches that have waited for their types.
    pub(in crate::elab) fn resume_matches(&mut self, which: Resumed) -> Result<()> {
        // Backtracking may have taken some of them back.
        self.waiting.retain(|each| each.place < self.elab.metas.next_id());
        let is_ready = |elab: &Elab, each: &WaitingMatch| {
            which == Resumed::All || elab.unknowns([&elab.metas.get(each.place).ty]).is_empty()
        };
        while let Some(position) = self.waiting.iter().position(|each| is_ready(self.elab, each)) {
            let WaitingMatch { glob, place, scope } = self.waiting.remove(position);
            let meta = self.elab.metas.get(place).clone();
            let outer =
                (std::mem::replace(&mut self.context, meta.context.clone()), std::mem::replace(&mut self.scope, scope));
            let term = self.check(&glob, &meta.ty).map_err(|problem| problem.within(&meta.context));
            (self.context, self.scope) = outer;
            if !self.elab.unify(&Term::meta(place, Vec::new()), &term?) {
                return Err(problem!(TermError::ArgumentsDisagree).at(glob.span));
            }
        }
        Ok(())
    }

    /// Proves the constraints whose indices can be inferred, in source order.
    pub(in crate::elab) fn discharge(&mut self) -> Result<()> {
        let Some(arithmetic) = self.elab.world.extensions.arithmetic() else { return Ok(()) };
        loop {
            self.infer_indices(Some(self.first));
            let solved = self.elab.metas.solved_count();
            self.resume_matches(Resumed::All)?;
            for (left, right) in self.open_equations(Some(self.first)) {
                if solved == self.elab.metas.solved_count() && !self.elab.unknowns([&left, &right]).is_empty() {
                    self.elab.unify(&left, &right);
                }
            }
            if solved == self.elab.metas.solved_count() {
                break;
            }
        }
        let omitted = self.omitted_proofs(self.first).into_iter();
        let omitted = omitted.map(|proof| Rc::new(Constraint { proof, purpose: Purpose::OmittedProof }));
        let mut ready: Vec<Rc<Constraint>> = self.elab.metas.constraints.iter().cloned().chain(omitted).collect();
        let is_settled = |id: &MetaId| self.elab.metas.get(*id).origin == Origin::Hole;
        ready.retain(|each| self.elab.unknowns([&self.elab.metas.get(each.proof).ty]).iter().all(is_settled));
        ready.sort_by_key(|each| self.elab.metas.get(each.proof).span.start);
        self.elab.metas.constraints.retain(|each| ready.iter().all(|other| other.proof != each.proof));
        for (position, constraint) in ready.iter().enumerate() {
            self.elab.world.extensions.note_arithmetic();
            if let Err(unproved) = self.prove(&*arithmetic, constraint) {
                let meta = self.elab.metas.get(constraint.proof).clone();
                // The message shows terms as they were written.
                for other in ready.iter().chain(&self.elab.metas.constraints.clone()) {
                    if let Purpose::Cast { function, from, .. } = &other.purpose {
                        self.fill(function, identity(from));
                    }
                }
                let problem = self.refusal(&*arithmetic, &ready[position..], unproved);
                return Err(problem.at(meta.span).within(&meta.context).seen_with(&self.elab.metas));
            }
        }
        Ok(())
    }

    fn prove(&mut self, arithmetic: &dyn Arithmetic, constraint: &Constraint) -> std::result::Result<(), Unproved> {
        let meta = self.elab.metas.get(constraint.proof).clone();
        let formula = self.elab.instantiate(&meta.ty);
        let trivial = match formula.as_ind() {
            Some((ind, [ty, left, right]))
                if ind == registry::eq() && self.elab.convertible(left, right, Relation::Equal) =>
            {
                Some(Term::ctor(ind, 0).app([ty.clone(), left.clone()]))
            }
            _ => None,
        };
        let related = if let Purpose::Branch { equations, .. } = &constraint.purpose { &equations[..] } else { &[] };
        let proof =
            trivial.clone().map_or_else(|| arithmetic.prove(self.elab, &meta.context, &formula, related), Ok)?;
        if let Purpose::Cast { function, cast, from, .. } = &constraint.purpose {
            self.fill(function, if trivial.is_some() { identity(from) } else { cast.app([proof.clone()]) });
        }
        self.fill(&Term::meta(constraint.proof, Vec::new()), proof);
        Ok(())
    }

    /// Solves a stand-in, which unification may have narrowed in the meantime.
    fn fill(&mut self, stand_in: &Term, value: Term) {
        if let Some(id) = self.elab.metas.as_open(stand_in) {
            self.elab.metas.solve(id, value.clone());
        }
    }

    /// What Coq would say about the first of these constraints, and what arithmetic adds.
    fn refusal(&mut self, arithmetic: &dyn Arithmetic, rest: &[Rc<Constraint>], unproved: Unproved) -> Problem {
        let meta = self.elab.metas.get(rest[0].proof).clone();
        let refusal = match &rest[0].purpose {
            Purpose::Cast { given, wanted, .. } => {
                problem!(TermError::WrongType { term: &given.term, given: &given.ty, wanted })
            }
            Purpose::OmittedProof => problem!(TermError::OmittedProof),
            Purpose::Measure => {
                let facts = explanation(unproved, &meta.context);
                return problem!(RecursionError::MeasureDoesNotDecrease { formula: plain(&meta.ty), facts });
            }
            Purpose::Branch { equations, .. } => {
                let problem = missing_branches(&self.possible_branches(arithmetic, rest, meta.span));
                // Where no index and no other fact plays a part, arithmetic has nothing to explain.
                if unproved.facts.len() <= equations.len() && !equations.iter().any(super::branch_facts::is_about_index)
                {
                    return problem;
                }
                problem
            }
        };
        let facts = explanation(unproved, &meta.context);
        problem!(TermError::UnprovedIndexConstraint { refusal: refusal.wording(), formula: plain(&meta.ty), facts })
    }

    /// The missing branches of the match at `span` that arithmetic does not rule out.
    fn possible_branches(
        &mut self,
        arithmetic: &dyn Arithmetic,
        constraints: &[Rc<Constraint>],
        span: Span,
    ) -> Vec<Vec<Option<Term>>> {
        let possible = |constraint: &Rc<Constraint>| match &constraint.purpose {
            Purpose::Branch { patterns, .. } if self.elab.metas.get(constraint.proof).span == span => {
                self.prove(arithmetic, constraint).err().map(|_| patterns.clone())
            }
            _ => None,
        };
        constraints.iter().filter_map(possible).collect()
    }
}

fn explanation(Unproved { facts, counterexample }: Unproved, context: &Context) -> Piece {
    let shown_facts = if facts.is_empty() { "none".into() } else { Piece::list(facts.iter().map(plain), "; ") };
    let last = match counterexample {
        Some(values) if values.is_empty() && facts.is_empty() => return "".into(),
        Some(values) if values.is_empty() => "".into(),
        Some(mut values) => {
            values.sort_by_key(|entry| context.position(&entry.0));
            let show = |(var, value): (Var, String)| Piece::Text(format!("{} = {value}", var.name()));
            Piece::Many(vec!["\nCounterexample: ".into(), Piece::list(values.into_iter().map(show), ", ")])
        }
        None => "\nNo counterexample found.".into(),
    };
    Piece::Many(vec!["\nFacts: ".into(), shown_facts, last])
}

fn identity(ty: &Term) -> Term {
    Term::lam(name!("x"), ty.clone(), Term::rel(0))
}

fn plain(formula: &Term) -> Piece {
    Piece::Formula(formula.clone())
}
