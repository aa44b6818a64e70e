//! The arguments of tactics: terms, hypotheses, numbers and places, with Ltac variables looked up.

use crate::base::Name;
use crate::elab::{Elaborator, Role, Selection};
use crate::kernel::{Term, Var};
use crate::meta::Typed;
use crate::problem::{LtacError, NameError, Result, bail, problem};
use crate::proof::frame::{Value, refresh};
use crate::proof::{Engine, Frame, Goal, Lemma};
use crate::syntax::ast::{
    Bindings, Count, HypOrIndex, HypPart, Ident, Location, Occurrences, Reference, TermArg, WithBindings,
};
use crate::syntax::glob::{Glob, GlobKind};

/// Where a tactic acts.
#[derive(Clone)]
pub struct Places {
    pub hypotheses: Vec<(Name, HypPart, Selection)>,
    pub conclusion: Option<Selection>,
    /// Whether the hypotheses were chosen by `*`.
    pub everywhere: bool,
}

impl Frame {
    pub fn count(&self, count: &Count) -> Result<i64> {
        match count {
            Count::Literal(number) => Ok(*number),
            Count::Var(ident) => match self.get(ident.name) {
                Some(Value::Int(number)) => Ok(*number),
                _ => Err(problem!(LtacError::ValueIsNoNumber { name: ident.name }).at(ident.span)),
            },
        }
    }

    pub fn selection(&self, occurrences: &Occurrences) -> Result<Selection> {
        let positions = |counts: &[Count]| {
            let mut all = Vec::new();
            for count in counts {
                match if let Count::Var(ident) = count { self.get(ident.name) } else { None } {
                    Some(Value::List(items)) => all
                        .extend(items.iter().filter_map(|item| if let Value::Int(n) = item { Some(*n) } else { None })),
                    _ => all.push(self.count(count)?),
                }
            }
            Ok::<_, crate::problem::Problem>(all.into_iter().map(|position| position.unsigned_abs() as usize).collect())
        };
        Ok(match occurrences {
            Occurrences::All => Selection::default(),
            Occurrences::Only(counts) => Selection::only(positions(counts)?),
            Occurrences::AllBut(counts) => Selection::except(positions(counts)?),
        })
    }

    /// The value of a term that is just an Ltac variable.
    pub fn value_of(&self, term: &TermArg) -> Option<&Value> {
        match term {
            TermArg::Raw(expr) => self.get(expr.as_reference()?.name),
            TermArg::Resolved(glob) => {
                if let GlobKind::Var(name) = glob.kind() {
                    self.get(*name)
                } else {
                    None
                }
            }
        }
    }

    pub fn hyp_or_index(&self, target: &HypOrIndex) -> Result<HypOrIndex> {
        let HypOrIndex::Name(ident) = target else { return Ok(target.clone()) };
        match self.get(ident.name) {
            Some(Value::Int(number)) => Ok(HypOrIndex::Index(*number as usize)),
            _ => Ok(HypOrIndex::Name(Ident { name: self.ident(ident.name)?, span: ident.span })),
        }
    }
}

impl Engine {
    pub fn resolve(&self, term: &TermArg, role: Role, frame: &Frame, goal: &Goal) -> Result<Glob> {
        match term {
            TermArg::Resolved(glob) => Ok(glob.clone()),
            TermArg::Raw(expr) => {
                self.world.resolve(expr, role, &|name| frame.get(name).is_some() || goal.context.find(name).is_some())
            }
        }
    }

    /// Elaborates in the goal's context. With `closed`, nothing that was left out may stay unknown.
    fn elaborate(
        &mut self,
        frame: &Frame,
        goal: &Goal,
        closed: bool,
        work: impl FnOnce(&mut Elaborator) -> Result<Typed>,
    ) -> Result<Typed> {
        let mut elaborator = Elaborator::new(self, frame, &goal.context);
        let Typed { term, ty } = work(&mut elaborator)?;
        if closed {
            elaborator.settle()?;
            elaborator.require_inferred([&term])?;
        }
        Ok(Typed { term: self.instantiate(&term), ty: self.instantiate(&ty) })
    }

    fn term_as(
        &mut self,
        term: &TermArg,
        expected: Option<&Term>,
        closed: bool,
        frame: &Frame,
        goal: &Goal,
    ) -> Result<Typed> {
        let glob = self.resolve(term, expected.map_or(Role::Term, Role::Of), frame, goal)?;
        self.elaborate(frame, goal, closed, |elaborator| {
            elaborator.keeps_small_casts = expected.is_some();
            elaborator.term(&glob, expected)
        })
    }

    /// A term whose holes become metavariables.
    pub fn open_term(&mut self, term: &TermArg, expected: Option<&Term>, frame: &Frame, goal: &Goal) -> Result<Typed> {
        self.term_as(term, expected, false, frame, goal)
    }

    /// A term whose holes must be inferred.
    pub fn closed_term(
        &mut self,
        term: &TermArg,
        expected: Option<&Term>,
        frame: &Frame,
        goal: &Goal,
    ) -> Result<Typed> {
        self.term_as(term, expected, true, frame, goal)
    }

    pub fn term(&mut self, term: &TermArg, evars: bool, frame: &Frame, goal: &Goal) -> Result<Typed> {
        self.term_as(term, None, !evars, frame, goal)
    }

    pub fn statement(&mut self, term: &TermArg, evars: bool, frame: &Frame, goal: &Goal) -> Result<Term> {
        let glob = self.resolve(term, Role::Type, frame, goal)?;
        let typed = self
            .elaborate(frame, goal, !evars, |elaborator| Ok(Typed { term: elaborator.ty(&glob)?, ty: Term::prop() }))?;
        Ok(typed.term)
    }

    /// The terms of a list, in which a variable may stand for several.
    pub fn terms(&mut self, terms: &[TermArg], frame: &Frame, goal: &Goal) -> Result<Vec<Typed>> {
        let mut all = Vec::new();
        for term in terms {
            match frame.value_of(term) {
                Some(Value::List(items)) => {
                    for item in items.iter() {
                        let term = self.value_as_term(item.clone(), frame, goal)?;
                        all.push(self.typed(term));
                    }
                }
                _ => all.push(self.open_term(term, None, frame, goal)?),
            }
        }
        Ok(all)
    }

    pub fn typed(&self, term: Term) -> Typed {
        Typed { ty: self.instantiate(&self.type_of(&term)), term }
    }

    pub fn value_as_term(&mut self, value: Value, frame: &Frame, goal: &Goal) -> Result<Term> {
        if let Value::Term(term) = &value {
            // A term that was captured under a binder can still be matched on.
            return Ok(refresh(self, term, &|name| goal.context.find(name).map(Var::term))
                .unwrap_or_else(|_| self.instantiate(term)));
        }
        let name = crate::name!("the value");
        let glob = Glob::new(GlobKind::Var(name), Default::default());
        Ok(self.closed_term(&TermArg::Resolved(glob), None, &frame.with(name, value), goal)?.term)
    }

    pub fn lemma(&mut self, source: &WithBindings, frame: &Frame, goal: &Goal) -> Result<Lemma> {
        if let Some(Value::Lemma(term, bindings, frame)) = frame.value_of(&source.term) {
            return self.lemma(&WithBindings { term: term.clone(), bindings: (**bindings).clone() }, frame, goal);
        }
        let first = self.metas.next_id();
        let glob = self.resolve(&source.term, Role::Term, frame, goal)?;
        let typed = self.elaborate(frame, goal, false, |elaborator| elaborator.infer(&glob))?;
        Ok(Lemma { typed, bindings: self.bindings(&source.bindings, frame, goal)?, first })
    }

    /// A lemma without bindings.
    pub fn plain_lemma(&self, term: Term) -> Lemma {
        Lemma { typed: self.typed(term), bindings: Vec::new(), first: self.metas.next_id() }
    }

    pub fn bindings(
        &mut self,
        bindings: &Bindings,
        frame: &Frame,
        goal: &Goal,
    ) -> Result<Vec<(Option<HypOrIndex>, Typed)>> {
        match bindings {
            Bindings::None => Ok(Vec::new()),
            Bindings::Positional(terms) => match terms.first().and_then(|term| frame.value_of(term)) {
                Some(Value::Bindings(bindings, frame)) => self.bindings(bindings, frame, goal),
                _ => Ok(self.terms(terms, frame, goal)?.into_iter().map(|typed| (None, typed)).collect()),
            },
            Bindings::Named(pairs) => {
                let bind = |(target, term): &(HypOrIndex, TermArg)| {
                    Ok((Some(target.clone()), self.open_term(term, None, frame, goal)?))
                };
                pairs.iter().map(bind).collect()
            }
        }
    }

    /// The hypothesis of this name.
    pub fn hypothesis(&self, goal: &Goal, name: Name) -> Result<Var> {
        let missing = || problem!(NameError::UnknownHypothesis { name });
        goal.context.find(name).cloned().ok_or_else(missing)
    }

    pub fn named_hypothesis(&self, ident: Ident, frame: &Frame, goal: &Goal) -> Result<Var> {
        frame.ident(ident.name).and_then(|name| self.hypothesis(goal, name)).map_err(|problem| problem.at(ident.span))
    }

    /// The global or the variable that a reference names, without implicit arguments.
    pub fn reference(&mut self, reference: &Reference, frame: &Frame, goal: &Goal) -> Result<Term> {
        let Reference::Name(ident) = reference else { return self.world.reference(reference) };
        let name = match frame.get(ident.name) {
            Some(Value::Term(term)) if term.head().as_var().is_none() => return Ok(term.head().clone()),
            Some(value @ Value::Untyped(..)) => {
                return Ok(self.value_as_term(value.clone(), frame, goal)?.head().clone());
            }
            _ => frame.ident(ident.name)?,
        };
        match goal.context.find(name) {
            Some(var) => Ok(var.term()),
            None => self.world.reference(&Reference::Name(Ident { name, span: ident.span })),
        }
    }

    pub fn places(&self, location: &Location, frame: &Frame, goal: &Goal) -> Result<Places> {
        let conclusion = location.conclusion.as_ref().map(|occurrences| frame.selection(occurrences)).transpose()?;
        let Some(listed) = &location.hypotheses else { return Ok(Places { conclusion, ..Places::everywhere(goal) }) };
        let mut hypotheses = Vec::new();
        for place in listed {
            if let Some(Value::Location(location, frame)) = frame.get(place.name.name) {
                return self.places(location, frame, goal);
            }
            for name in frame.idents(&[place.name])? {
                self.hypothesis(goal, name).map_err(|problem| problem.at(place.name.span))?;
                hypotheses.push((name, place.part, frame.selection(&place.occurrences)?));
            }
        }
        Ok(Places { hypotheses, conclusion, everywhere: false })
    }

    /// Fails for a tactic that is given the wrong number of arguments.
    pub fn exactly<'a, T, const N: usize>(&self, name: Name, args: &'a [T]) -> Result<&'a [T; N]> {
        let Ok(args) = args.try_into() else { bail!(LtacError::WrongNumberOfArguments { name, count: N }) };
        Ok(args)
    }
}

impl Places {
    pub fn conclusion() -> Places {
        Places { hypotheses: Vec::new(), conclusion: Some(Selection::default()), everywhere: false }
    }

    pub fn everywhere(goal: &Goal) -> Places {
        let hypotheses = goal.context.iter().map(|var| (var.name(), HypPart::Whole, Selection::default())).collect();
        Places { hypotheses, conclusion: Some(Selection::default()), everywhere: true }
    }
}
