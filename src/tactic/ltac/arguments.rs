//! The arguments of tactics: terms, hypotheses, numbers and places, with Ltac variables looked up.

use crate::base::Name;
use crate::elab::{Elaborator, ReadAs, Selection};
use crate::kernel::{Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{LtacError, Result, bail};
use crate::proof::clause::with_type;
use crate::proof::frame::{Value, refresh};
use crate::proof::hypotheses::find_hypothesis;
use crate::proof::{Engine, Frame, Goal, Lemma};
use crate::syntax::ast::{Bindings, Evars, HypOrIndex, HypPart, Ident, Location, Reference, TermArg, WithBindings};
use crate::syntax::glob::{Glob, GlobKind};

/// Where a tactic acts.
#[derive(Clone)]
pub struct Places {
    pub hypotheses: Vec<(Name, HypPart, Selection)>,
    pub conclusion: Option<Selection>,
    /// Whether the hypotheses were chosen by `*`.
    pub everywhere: bool,
}

pub fn resolve(engine: &Engine, term: &TermArg, role: ReadAs, frame: &Frame, goal: &Goal) -> Result<Glob> {
    match term {
        TermArg::Resolved(glob) => Ok(glob.clone()),
        TermArg::Raw(expr) => {
            engine.world.resolve(expr, role, &|name| frame.get(name).is_some() || goal.context.find(name).is_some())
        }
    }
}

/// Elaborates in the goal's context. Without evars, nothing that was left out may stay unknown.
fn elaborate(
    engine: &mut Engine,
    frame: &Frame,
    goal: &Goal,
    evars: Evars,
    work: impl FnOnce(&mut Elaborator) -> Result<Typed>,
) -> Result<Typed> {
    let mut elaborator = Elaborator::new(engine, frame, &goal.context);
    let Typed { term, ty } = work(&mut elaborator)?;
    if evars == Evars::Forbidden {
        elaborator.settle()?;
        elaborator.require_inferred([&term])?;
    }
    Ok(Typed { term: engine.instantiate(&term), ty: engine.instantiate(&ty) })
}

fn term_as(
    engine: &mut Engine,
    term: &TermArg,
    expected: Option<&Term>,
    evars: Evars,
    frame: &Frame,
    goal: &Goal,
) -> Result<Typed> {
    let glob = resolve(engine, term, expected.map_or(ReadAs::Term, ReadAs::Of), frame, goal)?;
    elaborate(engine, frame, goal, evars, |elaborator| {
        elaborator.keeps_small_casts = expected.is_some();
        elaborator.term(&glob, expected)
    })
}

/// A term whose holes become metavariables.
pub fn open_term(
    engine: &mut Engine,
    term: &TermArg,
    expected: Option<&Term>,
    frame: &Frame,
    goal: &Goal,
) -> Result<Typed> {
    term_as(engine, term, expected, Evars::Allowed, frame, goal)
}

/// A term whose holes must be inferred.
pub fn closed_term(
    engine: &mut Engine,
    term: &TermArg,
    expected: Option<&Term>,
    frame: &Frame,
    goal: &Goal,
) -> Result<Typed> {
    term_as(engine, term, expected, Evars::Forbidden, frame, goal)
}

pub fn read_term(engine: &mut Engine, term: &TermArg, evars: Evars, frame: &Frame, goal: &Goal) -> Result<Typed> {
    term_as(engine, term, None, evars, frame, goal)
}

pub fn read_statement(engine: &mut Engine, term: &TermArg, evars: Evars, frame: &Frame, goal: &Goal) -> Result<Term> {
    let glob = resolve(engine, term, ReadAs::Type, frame, goal)?;
    let typed = elaborate(engine, frame, goal, evars, |elaborator| {
        Ok(Typed { term: elaborator.ty(&glob)?, ty: Term::prop() })
    })?;
    Ok(typed.term)
}

/// The terms of a list, in which a variable may stand for several.
pub fn read_terms(engine: &mut Engine, terms: &[TermArg], frame: &Frame, goal: &Goal) -> Result<Vec<Typed>> {
    let mut all = Vec::new();
    for term in terms {
        match frame.value_of(term) {
            Some(Value::List(items)) => {
                for item in items.iter() {
                    let term = value_as_term(engine, item.clone(), frame, goal)?;
                    all.push(with_type(engine, term));
                }
            }
            _ => all.push(open_term(engine, term, None, frame, goal)?),
        }
    }
    Ok(all)
}

pub fn value_as_term(engine: &mut Engine, value: Value, frame: &Frame, goal: &Goal) -> Result<Term> {
    if let Value::Term(term) = &value {
        // A term that was captured under a binder can still be matched on.
        return Ok(refresh(engine, term, &|name| goal.context.find(name).map(Var::term))
            .unwrap_or_else(|_| engine.instantiate(term)));
    }
    let name = name!("the value");
    let glob = Glob::new(GlobKind::Var(name), Default::default());
    Ok(closed_term(engine, &TermArg::Resolved(glob), None, &frame.with(name, value), goal)?.term)
}

pub fn read_lemma(engine: &mut Engine, source: &WithBindings, frame: &Frame, goal: &Goal) -> Result<Lemma> {
    if let Some(Value::Lemma(term, bindings, frame)) = frame.value_of(&source.term) {
        return read_lemma(engine, &WithBindings { term: term.clone(), bindings: (**bindings).clone() }, frame, goal);
    }
    let first = engine.metas.next_id();
    let glob = resolve(engine, &source.term, ReadAs::Term, frame, goal)?;
    let typed = elaborate(engine, frame, goal, Evars::Allowed, |elaborator| elaborator.infer(&glob))?;
    Ok(Lemma { typed, bindings: read_bindings(engine, &source.bindings, frame, goal)?, first })
}

pub fn read_bindings(
    engine: &mut Engine,
    bindings: &Bindings,
    frame: &Frame,
    goal: &Goal,
) -> Result<Vec<(Option<HypOrIndex>, Typed)>> {
    match bindings {
        Bindings::None => Ok(Vec::new()),
        Bindings::Positional(terms) => match terms.first().and_then(|term| frame.value_of(term)) {
            Some(Value::Bindings(bindings, frame)) => read_bindings(engine, bindings, frame, goal),
            _ => Ok(read_terms(engine, terms, frame, goal)?.into_iter().map(|typed| (None, typed)).collect()),
        },
        Bindings::Named(pairs) => {
            let bind = |(target, term): &(HypOrIndex, TermArg)| {
                Ok((Some(target.clone()), open_term(engine, term, None, frame, goal)?))
            };
            pairs.iter().map(bind).collect()
        }
    }
}

pub fn named_hypothesis(ident: Ident, frame: &Frame, goal: &Goal) -> Result<Var> {
    frame.ident(ident.name).and_then(|name| find_hypothesis(goal, name)).map_err(|problem| problem.at(ident.span))
}

/// The global or the variable that a reference names, without implicit arguments.
pub fn read_reference(engine: &mut Engine, reference: &Reference, frame: &Frame, goal: &Goal) -> Result<Term> {
    let Reference::Name(ident) = reference else { return engine.world.reference(reference) };
    let name = match frame.get(ident.name) {
        Some(Value::Term(term)) if term.head().as_var().is_none() => return Ok(term.head().clone()),
        Some(value @ Value::Untyped(..)) => {
            return Ok(value_as_term(engine, value.clone(), frame, goal)?.head().clone());
        }
        _ => frame.ident(ident.name)?,
    };
    match goal.context.find(name) {
        Some(var) => Ok(var.term()),
        None => engine.world.reference(&Reference::Name(Ident { name, span: ident.span })),
    }
}

pub fn read_places(location: &Location, frame: &Frame, goal: &Goal) -> Result<Places> {
    let conclusion = location.conclusion.as_ref().map(|occurrences| frame.selection(occurrences)).transpose()?;
    let Some(listed) = &location.hypotheses else { return Ok(Places { conclusion, ..Places::everywhere(goal) }) };
    let mut hypotheses = Vec::new();
    for place in listed {
        if let Some(Value::Location(location, frame)) = frame.get(place.name.name) {
            return read_places(location, frame, goal);
        }
        for name in frame.idents(&[place.name])? {
            find_hypothesis(goal, name).map_err(|problem| problem.at(place.name.span))?;
            hypotheses.push((name, place.part, frame.selection(&place.occurrences)?));
        }
    }
    Ok(Places { hypotheses, conclusion, everywhere: false })
}

/// Fails for a tactic that is given the wrong number of arguments.
pub fn exactly<T, const N: usize>(name: Name, args: &[T]) -> Result<&[T; N]> {
    let Ok(args) = args.try_into() else { bail!(LtacError::WrongNumberOfArguments { name, count: N }) };
    Ok(args)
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
