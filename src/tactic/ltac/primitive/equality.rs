//! The syntax of the tactics about equations.

use super::assertion::term_to_name;
use crate::base::Name;
use crate::elab::Selection;
use crate::elab::logic::Equation;
use crate::kernel::Var;
use crate::meta::Typed;
use crate::problem::{Result, RewriteError, bail};
use crate::proof::clause::{open_until, plain_lemma, premises_as_goals, with_type};
use crate::proof::hypotheses::{MoveLocation, find_hypothesis, try_clear};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Direction, Evars, IntroKind, IntroPattern, Location, Primitive, Subject, TermArg};
use crate::tactic::cases::destruct;
use crate::tactic::cases::injection::{Order, discriminate, discriminate_by, inject};
use crate::tactic::logic::intro::{Intros, finish_intros, intro, intro_patterns};
use crate::tactic::logic::relation::{symmetry, symmetry_in};
use crate::tactic::ltac::arguments::{closed_term, read_places};
use crate::tactic::rewrite::subst::{self, subst_all};
use crate::tactic::rewrite::{replace, rewrite, rewrite_rules, sides};

pub(super) fn equality(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
    match primitive {
        Primitive::Rewrite { evars, rules, location, by } => {
            rewrite_rules(engine, goal, rules, location, by.as_ref(), *evars, frame)
        }
        Primitive::Replace { from, to, location, by } => {
            let places = read_places(location, frame, goal)?;
            let from = term_to_name(engine, from, Evars::Forbidden, &places, frame, goal)?;
            let to = closed_term(engine, to, Some(&from.ty), frame, goal)?;
            replace(
                engine,
                goal,
                &Equation { ty: from.ty, left: to.term, right: from.term },
                &places,
                by.as_ref(),
                frame,
            )
        }
        Primitive::ReplaceByAssumption { direction, term, location } => {
            replace_by_assumption(engine, *direction, term, location, frame, goal)
        }
        Primitive::Symmetry(location) => {
            let places = read_places(location, frame, goal)?;
            let mut next = goal.clone();
            for (name, ..) in &places.hypotheses {
                let flip = |engine: &mut Engine| symmetry_in(engine, &next, &find_hypothesis(&next, *name)?);
                next = if places.everywhere { engine.optional(flip)?.unwrap_or(next) } else { flip(engine)? };
            }
            Ok(vec![if places.conclusion.is_some() { symmetry(engine, &next)? } else { next }])
        }
        Primitive::Subst(names) if names.is_empty() => Ok(vec![subst_all(engine, goal)?]),
        Primitive::Subst(names) => {
            let subst =
                |goal: Goal, name: Name| find_hypothesis(&goal, name).and_then(|var| subst::subst(engine, &goal, &var));
            Ok(vec![frame.idents(names)?.into_iter().try_fold(goal.clone(), subst)?])
        }
        Primitive::Discriminate { subject: None, .. } => discriminate(engine, goal),
        Primitive::Discriminate { evars, subject } => {
            let (goal, fact, premises) = equation_subject(engine, subject.as_ref(), *evars, frame, goal)?;
            discriminate_by(engine, &goal, &fact).map(|_| premises)
        }
        Primitive::SimplifyEq { evars, subject } => {
            let (goal, fact, premises) = equation_subject(engine, subject.as_ref(), *evars, frame, goal)?;
            let solved = engine.optional(|engine| discriminate_by(engine, &goal, &fact))?.is_some();
            Ok(if solved {
                premises
            } else {
                [vec![inject(engine, &goal, &fact, Order::FirstFirst)?.0], premises].concat()
            })
        }
        Primitive::Injection { evars, subject, patterns, .. } => {
            let (goal, fact, premises) = equation_subject(engine, subject.as_ref(), *evars, frame, goal)?;
            let order = if patterns.is_none() { Order::LastFirst } else { Order::FirstFirst };
            let (mut next, count) = inject(engine, &goal, &fact, order)?;
            let Some(patterns) = patterns else { return Ok([vec![next], premises].concat()) };
            let patterns = frame.expand(patterns)?;
            let patterns = match &patterns[..] {
                [IntroPattern { kind: IntroKind::Injection(inner), .. }] => inner.clone(),
                _ => patterns,
            };
            let mut intros = Intros::new(&patterns, frame);
            if let Some(var) = fact.term.as_var() {
                intros.location = MoveLocation::of(&goal.context, var);
                next = try_clear(engine, &next, var.name());
            }
            let goals =
                intro_patterns(engine, &next, &patterns[..patterns.len().min(count)], Some(count), &mut intros)?;
            Ok([finish_intros(engine, goals, intros)?, premises].concat())
        }
        _ => unreachable!("this is not about equality"),
    }
}

/// The equation that `injection` or `discriminate` is about, and the premises of the lemma that gives it.
fn equation_subject(
    engine: &mut Engine,
    subject: Option<&Subject>,
    evars: Evars,
    frame: &Frame,
    goal: &Goal,
) -> Result<(Goal, Typed, Vec<Goal>)> {
    let Some(subject) = subject else {
        let (next, var) = intro(engine, goal, None, &[], MoveLocation::Bottom)?;
        return Ok((next, with_type(engine, var.term()), Vec::new()));
    };
    let (goal, lemma) = destruct::subject(engine, subject, frame, goal)?;
    let clause = open_until(engine, &lemma, &goal, |_, ty| ty.as_ind().is_some())?;
    let premises = premises_as_goals(engine, &clause, evars)?;
    Ok((goal, Typed { term: clause.proof(), ty: engine.instantiate(&clause.conclusion) }, premises))
}

fn replace_by_assumption(
    engine: &mut Engine,
    direction: Option<Direction>,
    term: &TermArg,
    location: &Location,
    frame: &Frame,
    goal: &Goal,
) -> Goals {
    let term = closed_term(engine, term, None, frame, goal)?.term;
    let places = read_places(location, frame, goal)?;
    let fits = |var: &Var| {
        let equation = Equation::of(&engine.instantiate(var.ty()))?;
        let allowed = [Direction::Forward, Direction::Backward]
            .into_iter()
            .filter(|way| direction.is_none_or(|wanted| wanted == *way));
        allowed.into_iter().find(|way| *sides(&equation, *way).0 == term).map(|way| (var.clone(), way))
    };
    let Some((var, direction)) = goal.context.iter().rev().find_map(fits) else {
        bail!(RewriteError::NoEquationFor { term })
    };
    let target = places.hypotheses.first().map(|place| find_hypothesis(goal, place.0)).transpose()?;
    rewrite(
        engine,
        goal,
        &plain_lemma(engine, var.term()),
        direction,
        target.as_ref(),
        &Selection::default(),
        Evars::Forbidden,
    )
}
