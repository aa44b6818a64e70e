//! The tactics that hand the goal to a decision procedure.

use super::arithmetic::{arithmetic, ring, ring_simplify};
use super::firstorder::firstorder;
use super::intuition::{Connectives, Logic, intuition, tauto};
use super::search::{new_search, select_databases, solve_by_hints};
use crate::base::{Name, registry};
use crate::decide::arith::Strength;
use crate::decide::congruence;
use crate::kernel::{Term, Var};
use crate::meta::Typed;
use crate::problem::{AutoError, Problem, bail};
use crate::proof::hypotheses::MoveLocation;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{AutoKind, Databases, Primitive, Tactic};
use crate::tactic::cases::decide_equality::decide_equality;
use crate::tactic::cases::dependent::dependent_elimination;
use crate::tactic::logic::exact::assign;
use crate::tactic::logic::intro::{intro, intro_all};
use crate::tactic::ltac::arguments::{named_hypothesis, read_reference, read_terms};
use crate::tactic::ltac::interpret::run_on;
use crate::tactic::ltac::outcome::Outcome;
use crate::tactic::rewrite::setoid::setoid_rewrite;

/// Runs the built-in decision procedure of this name.
pub fn decide(engine: &mut Engine, name: Name, _frame: &Frame, goal: &Goal) -> Goals {
    match name.as_str() {
        "tauto" => tauto(engine, goal, Connectives::Binary),
        "dtauto" => tauto(engine, goal, Connectives::Any),
        "linear_arithmetic" => arithmetic(engine, goal, Strength::Linear),
        "nonlinear_arithmetic" => arithmetic(engine, goal, Strength::Nonlinear),
        "ring" => ring(engine, goal, &[]),
        "derive" => engine.top().tactics().derive(engine, goal),
        _ => Err(Problem::unsupported(format!("The tactic `{name}`"))),
    }
}

/// Runs a decision procedure that has a syntax of its own.
pub fn automation(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Outcome {
    let goals = match primitive {
        Primitive::Intuition { records, tactic } => {
            let connectives = if *records { Connectives::Any } else { Connectives::Binary };
            let solver = frame.tactic_env().tactics.get(&registry::intuition_solver()).cloned();
            let tactic = tactic.clone().or(solver);
            let finish =
                |engine: &mut Engine, goal: &Goal| finish_with(engine, goal, tactic.as_ref(), &Databases::All, frame);
            intuition(engine, goal, &Logic::new(connectives, &finish))
        }
        Primitive::FirstOrder { tactic, using, databases } => {
            let using =
                using.iter().map(|lemma| read_reference(engine, lemma, frame, goal)).collect::<Result<Vec<_>, _>>()?;
            let named = Databases::Named(databases.clone());
            let hints = select_databases(engine, &named, Name::ANONYMOUS, frame)?;
            let hints = hints.iter().flat_map(|database| database.all()).filter_map(|hint| hint.lemma().cloned());
            let core = Databases::Named(Vec::new());
            let finish = |engine: &mut Engine, goal: &Goal| finish_with(engine, goal, tactic.as_ref(), &core, frame);
            firstorder(engine, goal, &using.into_iter().chain(hints).collect::<Vec<_>>(), &finish)
        }
        Primitive::Congruence { depth, with } => {
            let limit = depth.as_ref().map(|depth| frame.count(depth)).transpose()?;
            let extra: Vec<Term> = read_terms(engine, with, frame, goal)?.into_iter().map(|typed| typed.term).collect();
            congruence(engine, goal, &extra, limit.map_or(congruence::DEFAULT_INSTANCES, |limit| limit.max(0) as usize))
        }
        Primitive::DecideEquality => decide_equality(engine, goal),
        Primitive::Ring(equations) => {
            let equations = read_terms(engine, equations, frame, goal)?;
            ring(engine, goal, &equations)
        }
        Primitive::RingSimplify { equations, terms, target } => {
            let equations = read_terms(engine, equations, frame, goal)?;
            let terms = read_terms(engine, terms, frame, goal)?;
            let target = target.map(|ident| named_hypothesis(ident, frame, goal)).transpose()?;
            Ok(vec![ring_simplify(engine, goal, &equations, &terms, target.as_ref())?])
        }
        Primitive::SetoidRewrite(rule, location) => setoid_rewrite(engine, goal, rule, location, frame),
        Primitive::DependentDestruct { kind, hyp, generalizing, using } => {
            dependent_elimination(engine, goal, *kind, *hyp, generalizing, using.as_ref(), frame)
        }
        _ => {
            let description = format!("{primitive:?}");
            let name = description.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
            Err(Problem::unsupported(format!("The tactic {name}")))
        }
    };
    Ok(goals?.into())
}

/// Runs the user's tactic, or else `auto`.
pub fn finish_with(
    engine: &mut Engine,
    goal: &Goal,
    tactic: Option<&Tactic>,
    databases: &Databases,
    frame: &Frame,
) -> Goals {
    if let Some(tactic) = tactic {
        return run_on(engine, tactic, frame, goal);
    }
    let mut search = new_search(engine, AutoKind::Auto, databases, frame)?;
    Ok(if solve_by_hints(engine, goal, &mut search, None, &[])? { Vec::new() } else { vec![goal.clone()] })
}

pub fn congruence(engine: &mut Engine, goal: &Goal, extra: &[Term], instances: usize) -> Goals {
    let mut last = goal.clone();
    loop {
        last = intro_all(engine, &last);
        let fact = |var: &Var| Typed { term: var.term(), ty: engine.instantiate(var.ty()) };
        let facts: Vec<Typed> = last.context.iter().map(fact).collect();
        if let Some(proof) = congruence::prove(engine, &facts, &last.ty, extra, instances) {
            return assign(engine, &last, proof).map(|()| Vec::new());
        }
        // A negation, or another definition, may hide more premises.
        let Ok((next, _)) = intro(engine, &last, None, &[], MoveLocation::Bottom) else {
            bail!(AutoError::NotByCongruence { goal: &goal.ty });
        };
        last = next;
    }
}
