//! The syntax of the tactics that add to the context: `assert`, `set`, `specialize` and their kin.

use crate::base::Name;
use crate::kernel::{Kind, Term};
use crate::meta::Typed;
use crate::problem::{Problem, Result, TacticError, problem};
use crate::proof::clause::{Clause, premises_as_goals};
use crate::proof::hypotheses::{fresh_name, replace_hypothesis};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Evars, HypOrIndex, HypPart, Ident, IntroKind, IntroPattern, Primitive, TermArg};
use crate::tactic::logic::assertion::{
    Link, assert, complete_from_goal, generalize, generalize_dependent, name_after_type, name_term, specialize_lemma,
};
use crate::tactic::logic::intro::{Intros, assume};
use crate::tactic::ltac::arguments::{
    Places, closed_term, named_hypothesis, open_term, read_lemma, read_places, read_statement, read_term,
};
use crate::tactic::ltac::builtin::instantiate_meta;
use crate::tactic::ltac::interpret::complete;

pub(super) fn assertion(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
    let prepare = |pattern: &Option<IntroPattern>| {
        let pattern = frame.expand_one(pattern.as_ref())?;
        Ok::<_, Problem>((Intros::new(pattern.as_slice(), frame), pattern))
    };
    let nowhere = Places { conclusion: None, ..Places::conclusion() };
    match primitive {
        Primitive::Set { evars, name, value, location } => {
            let places = location.as_ref().map_or(Ok(nowhere), |location| read_places(location, frame, goal))?;
            let value = term_to_name(engine, value, *evars, &places, frame, goal)?;
            Ok(vec![
                name_term(
                    engine,
                    goal,
                    &value,
                    new_name(engine, *name, &value.ty, frame, goal)?,
                    Link::Value,
                    &places,
                )?
                .0,
            ])
        }
        Primitive::Remember { evars, value, name, equation, location } => {
            let places = read_places(location, frame, goal)?;
            let value = term_to_name(engine, value, *evars, &places, frame, goal)?;
            let name = new_name(engine, *name, &value.ty, frame, goal)?;
            let equation = match frame.expand_one(equation.as_ref())?.map(|pattern| pattern.kind) {
                Some(IntroKind::Name(name)) => name,
                Some(IntroKind::Fresh(name)) => fresh_name(engine, goal, name, &[]),
                _ => fresh_name(engine, goal, Name::new(&format!("Heq{name}")), &[]),
            };
            Ok(vec![
                name_term(
                    engine,
                    goal,
                    &value,
                    name,
                    Link::Equation { name: equation, variable_first: true },
                    &places,
                )?
                .0,
            ])
        }
        Primitive::Assert { evars, enough, statement, pattern, by } => {
            let statement = read_statement(engine, statement, *evars, frame, goal)?;
            let (intros, pattern) = prepare(pattern)?;
            let (lemma, rest) = assert(engine, goal, statement, pattern.as_ref(), intros)?;
            let (first, second) = if *enough { (rest, vec![lemma]) } else { (vec![lemma], rest) };
            let Some(tactic) = by else { return Ok([first, second].concat()) };
            engine.on_each(first, |engine, goal| complete(engine, tactic, frame, goal).map(|_| Vec::new()))?;
            Ok(second)
        }
        Primitive::PoseProof { evars, proof, pattern } => {
            let fact = read_term(engine, proof, *evars, frame, goal)?;
            let (intros, pattern) = prepare(pattern)?;
            let ty = engine.beta_iota(&fact.ty);
            match (fact.term.head().as_var(), pattern.as_ref().map(|pattern| &pattern.kind)) {
                (Some(var), Some(IntroKind::Name(name))) if var.name() == *name => {
                    Ok(vec![replace_hypothesis(engine, goal, var, ty, fact.term.clone())?])
                }
                _ => assume(engine, goal, ty, fact.term, pattern.as_ref(), intros),
            }
        }
        Primitive::Specialize(source, pattern) => {
            let lemma = read_lemma(engine, source, frame, goal)?;
            let (intros, pattern) = prepare(pattern)?;
            specialize_lemma(engine, goal, &lemma, pattern.as_ref(), intros)
        }
        Primitive::Generalize(items) => {
            let mut next = goal.clone();
            for (term, occurrences, name) in items.iter().rev() {
                let value = closed_term(engine, term, None, frame, goal)?;
                let name = name.map(|name| frame.ident(name.name)).transpose()?;
                next = generalize(engine, &next, &value, name, frame.selection(occurrences)?)?;
            }
            Ok(vec![next])
        }
        Primitive::GeneralizeDependent(term) => {
            let value = closed_term(engine, term, None, frame, goal)?;
            Ok(vec![generalize_dependent(engine, goal, &value)?])
        }
        Primitive::Evar(name, ty) => {
            let ty = read_statement(engine, ty, Evars::Forbidden, frame, goal)?;
            let name = new_name(engine, *name, &ty, frame, goal)?;
            let value = Typed { term: engine.new_unknown(&goal.context, name, ty.clone()), ty };
            Ok(vec![name_term(engine, goal, &value, name, Link::Value, &nowhere)?.0])
        }
        Primitive::Instantiate { evar, value, target } => {
            let id = match evar {
                HypOrIndex::Name(ident) => engine.find_meta(ident.name),
                HypOrIndex::Index(index) => {
                    let var = target.as_ref().map(|target| named_hypothesis(target.name, frame, goal)).transpose()?;
                    let part = target.as_ref().map(|target| target.part);
                    let text = var.as_ref().map_or(&goal.ty, |var| {
                        var.value().filter(|_| part != Some(HypPart::Type)).unwrap_or(var.ty())
                    });
                    let mut found = Vec::new();
                    engine.instantiate(text).search(|part, _| {
                        found.extend(if let Kind::Meta(id, _) = part.kind() { Some(*id) } else { None });
                        None
                    });
                    found.into_iter().rev().nth(index.wrapping_sub(1))
                }
            };
            instantiate_meta(engine, id.ok_or_else(|| problem!(TacticError::NoSuchExistential))?, value, frame)?;
            Ok(vec![goal.clone()])
        }
        _ => unreachable!("this is no assertion"),
    }
}

/// A term for `set` or `remember`, whose holes are filled from the goal.
pub(super) fn term_to_name(
    engine: &mut Engine,
    term: &TermArg,
    evars: Evars,
    places: &Places,
    frame: &Frame,
    goal: &Goal,
) -> Result<Typed> {
    let first = engine.metas.next_id();
    let Typed { term, ty } = open_term(engine, term, None, frame, goal)?;
    let term = complete_from_goal(engine, goal, &term, first, places);
    let clause = Clause::new(&Typed { term: term.clone(), ty: ty.clone() }, first);
    premises_as_goals(engine, &clause, evars)?;
    Ok(Typed { term: engine.instantiate(&term), ty: engine.instantiate(&ty) })
}

fn new_name(engine: &Engine, name: Option<Ident>, ty: &Term, frame: &Frame, goal: &Goal) -> Result<Name> {
    name.map_or_else(|| Ok(name_after_type(engine, goal, ty, &[])), |name| frame.ident(name.name))
}
