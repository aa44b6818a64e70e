//! The syntax of `intros`, `apply`, `exact` and the constructors.

use super::context::read_move_location;
use crate::kernel::Var;
use crate::meta::Typed;
use crate::problem::{TacticError, bail};
use crate::proof::hypotheses::{MoveLocation, replace_hypothesis, try_clear};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{
    Bindings, Direction, Effort, Evars, IntroKind, IntroPattern, Primitive, WhichConstructor, WithBindings,
};
use crate::tactic::logic::apply::{apply, apply_forward, conjuncts};
use crate::tactic::logic::assertion::generalize_proof;
use crate::tactic::logic::constructor::constructor;
use crate::tactic::logic::exact::{Holes, Shelving, exact, refine};
use crate::tactic::logic::intro::{Intros, intro, intro_all, intros_as, intros_until};
use crate::tactic::ltac::arguments::{named_hypothesis, read_lemma};

pub(super) fn introduction(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
    match primitive {
        Primitive::Intro { name, place } => {
            let location =
                place.as_ref().map_or(Ok(MoveLocation::Bottom), |place| read_move_location(place, frame, goal))?;
            let name = name.map(|name| frame.ident(name.name)).transpose()?;
            Ok(vec![intro(engine, goal, name, &[], location)?.0])
        }
        Primitive::Intros { patterns, .. } if patterns.is_empty() => Ok(vec![intro_all(engine, goal)]),
        Primitive::Intros { evars, patterns } => {
            let patterns = frame.expand(patterns)?;
            intros_as(engine, goal, &patterns, Intros { evars: *evars, ..Intros::new(&patterns, frame) })
        }
        Primitive::IntrosUntil(target) => Ok(vec![intros_until(engine, goal, &frame.hyp_or_index(target)?)?.0]),
        _ => unreachable!("this is no introduction"),
    }
}

pub(super) fn application(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
    match primitive {
        Primitive::Exact(term) => exact(engine, goal, term, frame),
        Primitive::Refine { effort, term, .. } => {
            let shelving = if *effort == Effort::Simple { Shelving::None } else { Shelving::Unifiable };
            refine(engine, goal, term, shelving, Holes::Blank, frame)
        }
        Primitive::Apply { evars, effort, lemmas, targets } if targets.is_empty() => {
            let mut goals = vec![goal.clone()];
            for source in lemmas {
                let Some(last) = goals.pop().map(|goal| engine.goal(goal.id)) else {
                    bail!(TacticError::NoGoalForLemma)
                };
                let lemma = read_lemma(engine, source, frame, &last)?;
                goals.extend(
                    apply(engine, &last, &lemma, *evars, *effort).map_err(|problem| problem.at(source.term.span()))?,
                );
            }
            Ok(goals)
        }
        Primitive::Apply { evars, effort, lemmas, targets } => {
            targets.iter().try_fold(vec![goal.clone()], |mut goals, (target, pattern)| {
                let mut main = goals.remove(0);
                for (position, source) in lemmas.iter().enumerate() {
                    let lemma = read_lemma(engine, source, frame, &main)?;
                    let hypothesis = named_hypothesis(*target, frame, &main)?;
                    let (fact, premises) = apply_forward(engine, &main, &lemma, &hypothesis, *evars, *effort)
                        .map_err(|problem| problem.at(source.term.span()))?;
                    goals.splice(..0, premises);
                    if let Some(pattern) = frame.expand_one(pattern.as_ref())?
                        && position + 1 == lemmas.len()
                    {
                        goals.splice(..0, replace_as(engine, &main, &hypothesis, fact, &pattern, frame)?);
                        return Ok(goals);
                    }
                    main = replace_hypothesis(engine, &main, &hypothesis, fact.ty, fact.term)?;
                }
                Ok([vec![main], goals].concat())
            })
        }
        Primitive::ApplyIff { direction, lemma, target } => {
            let mut lemma =
                read_lemma(engine, &WithBindings { term: lemma.clone(), bindings: Bindings::None }, frame, goal)?;
            let Ok([forward, backward]) = <[Typed; 2]>::try_from(conjuncts(engine, &lemma.typed)) else {
                bail!(TacticError::NotAnEquivalence { lemma: lemma.typed.term })
            };
            lemma.typed = if *direction == Direction::Forward { forward } else { backward };
            let Some(target) = target else { return apply(engine, goal, &lemma, Evars::Forbidden, Effort::Full) };
            let hypothesis = named_hypothesis(*target, frame, goal)?;
            let (fact, premises) = apply_forward(engine, goal, &lemma, &hypothesis, Evars::Forbidden, Effort::Full)?;
            Ok([vec![replace_hypothesis(engine, goal, &hypothesis, fact.ty, fact.term)?], premises].concat())
        }
        Primitive::Constructor { evars, which, bindings } => {
            let (index, expected) = match which {
                WhichConstructor::Nth(number) => ((frame.count(number)? as usize).wrapping_sub(1), None),
                WhichConstructor::Left => (0, Some(2)),
                WhichConstructor::Right => (1, Some(2)),
                _ => (0, Some(1)),
            };
            let bindings = if bindings.is_empty() { &[Bindings::None] } else { &bindings[..] };
            bindings.iter().try_fold(vec![goal.clone()], |mut goals, bindings| {
                let Some(last) = goals.pop().map(|goal| engine.goal(goal.id)) else {
                    bail!(TacticError::NoGoalForWitness)
                };
                goals.extend(constructor(engine, &last, index, expected, bindings, *evars, frame)?);
                Ok(goals)
            })
        }
        _ => unreachable!("this is no application"),
    }
}

/// Puts a fact in the place of a hypothesis, as a pattern says.
fn replace_as(
    engine: &mut Engine,
    goal: &Goal,
    hypothesis: &Var,
    fact: Typed,
    pattern: &IntroPattern,
    frame: &Frame,
) -> Goals {
    let mut intros = Intros::new(std::slice::from_ref(pattern), frame);
    let mut next = generalize_proof(engine, goal, fact);
    if !matches!(pattern.kind, IntroKind::Name(name) if name != hypothesis.name()) {
        intros.location = MoveLocation::of(&goal.context, hypothesis);
        next = try_clear(engine, &next, hypothesis.name());
    }
    intros_as(engine, &next, std::slice::from_ref(pattern), intros)
}
