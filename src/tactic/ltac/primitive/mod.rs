//! The built-in tactics that have a syntax of their own: reads their arguments and calls the tactic.

mod analysis;
mod application;
mod assertion;
mod context;
mod equality;

use super::arguments::{closed_term, read_places, read_terms, resolve};
use super::outcome::{Outcome, Success};
use crate::elab::ReadAs;
use crate::kernel::{MetaId, Var};
use crate::meta::Typed;
use crate::problem::{LtacError, Piece, Problem, ProofError, Result, TermError, bail, problem, text};
use crate::proof::{Engine, Frame, Goal, Output};
use crate::syntax::ast::{AutoKind, Primitive, TermArg, Trace, WhichConstructor};
use crate::tactic::auto::automation::automation;
use crate::tactic::auto::search::{autorewrite, autounfold, new_search, solve_by_hints};
use crate::tactic::logic::constructor::any_constructor;
use crate::tactic::logic::convert::{change, reduce_in};
use crate::tactic::rewrite::dependent_rewrite;
use analysis::analysis;
use application::{application, introduction};
use assertion::assertion;
use context::bookkeeping;
use equality::equality;

pub fn acts_on_all_goals(primitive: &Primitive) -> bool {
    matches!(primitive, Primitive::Cycle(_) | Primitive::Swap(..))
}

pub fn reorder(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goals: &[MetaId]) -> Outcome {
    let mut goals = engine.still_open(goals);
    let count = goals.len() as i64;
    match primitive {
        Primitive::Cycle(steps) if count > 0 => goals.rotate_left(frame.count(steps)?.rem_euclid(count) as usize),
        Primitive::Swap(first, second) => {
            let position = |number: i64| match number {
                _ if number == 0 || number.abs() > count => {
                    Err(problem!(ProofError::NoSuchGoal { number: number.to_string() }))
                }
                1.. => Ok(number as usize - 1),
                _ => Ok((count + number) as usize),
            };
            goals.swap(position(frame.count(first)?)?, position(frame.count(second)?)?);
        }
        _ => {}
    }
    Ok(Success::only(goals))
}

pub fn primitive(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Outcome {
    let goals = match primitive {
        Primitive::Constructor { evars, which: WhichConstructor::Any, .. } => {
            return any_constructor(engine, goal, *evars);
        }
        Primitive::Intro { .. } | Primitive::Intros { .. } | Primitive::IntrosUntil(_) => {
            introduction(engine, primitive, frame, goal)
        }
        Primitive::Apply { .. }
        | Primitive::ApplyIff { .. }
        | Primitive::Exact(_)
        | Primitive::Refine { .. }
        | Primitive::Constructor { .. } => application(engine, primitive, frame, goal),
        Primitive::Elim { .. }
        | Primitive::Destruct { .. }
        | Primitive::SimpleDestruct(..)
        | Primitive::Inversion { .. }
        | Primitive::DependentInversion { .. }
        | Primitive::Contradiction(_)
        | Primitive::Decompose(..)
        | Primitive::Fix(..) => analysis(engine, primitive, frame, goal),
        Primitive::Set { .. }
        | Primitive::Remember { .. }
        | Primitive::Assert { .. }
        | Primitive::PoseProof { .. }
        | Primitive::Specialize(..)
        | Primitive::Generalize(_)
        | Primitive::GeneralizeDependent(_)
        | Primitive::Evar(..)
        | Primitive::Instantiate { .. } => assertion(engine, primitive, frame, goal),
        Primitive::Rewrite { .. }
        | Primitive::Replace { .. }
        | Primitive::ReplaceByAssumption { .. }
        | Primitive::Symmetry(_)
        | Primitive::Subst(_)
        | Primitive::Injection { .. }
        | Primitive::Discriminate { .. }
        | Primitive::SimplifyEq { .. } => equality(engine, primitive, frame, goal),
        Primitive::Clear(_)
        | Primitive::ClearExcept(_)
        | Primitive::ClearDependent(_)
        | Primitive::ClearBody(_)
        | Primitive::Revert(_)
        | Primitive::RevertDependent(_)
        | Primitive::Rename(_)
        | Primitive::Move(..) => bookkeeping(engine, primitive, frame, goal).map(|goal| vec![goal]),
        Primitive::Reduce(how, location) => {
            Ok(vec![reduce_in(engine, how, &read_places(location, frame, goal)?, frame, goal)?])
        }
        Primitive::Change { from, to, location } => {
            Ok(vec![change(engine, from.as_ref(), to, &read_places(location, frame, goal)?, frame, goal)?])
        }
        Primitive::Auto { kind, trace, depth, using, databases } => {
            let depth = depth.as_ref().map(|depth| frame.count(depth)).transpose()?.map(|depth| depth.max(0) as usize);
            let using = hint_lemmas(engine, using, frame, goal)?;
            let mut search = new_search(engine, *kind, databases, frame)?;
            search.trace = (*trace != Trace::Off).then(Vec::new);
            let solved = solve_by_hints(engine, goal, &mut search, depth, &using)?;
            if let Some(steps) = search.trace {
                let steps = if solved { Piece::list(steps, "\n") } else { "idtac.".into() };
                let text = text!("(* info {}: *)\n{}", format!("{kind:?}").to_lowercase(), steps);
                frame.say(Output { text, metas: engine.metas.clone(), context: goal.context.clone() });
            }
            if !solved && *kind == AutoKind::Typeclasses {
                bail!(TermError::NoInstance { class: &goal.ty })
            } else {
                Ok(if solved { Vec::new() } else { vec![goal.clone()] })
            }
        }
        Primitive::AutoRewrite { databases, location, using } => {
            autorewrite(engine, goal, databases, &read_places(location, frame, goal)?, using.as_ref(), frame)
        }
        Primitive::AutoUnfold(databases, location) => {
            Ok(vec![autounfold(engine, goal, databases, &read_places(location, frame, goal)?, frame)?])
        }
        Primitive::Guard { left, right, less, equal, greater } => {
            let (left, right) = (frame.count(left)?, frame.count(right)?);
            let holds = (*less && left < right) || (*equal && left == right) || (*greater && left > right);
            if holds { Ok(vec![goal.clone()]) } else { bail!(LtacError::GuardFailed) }
        }
        Primitive::Cofix(_) => Err(Problem::unsupported("Coinduction")),
        Primitive::FunctionalInduction { .. } => Err(Problem::unsupported("`functional induction`")),
        Primitive::InversionUsing { .. } => Err(Problem::unsupported("`inversion ... using`")),
        Primitive::DependentRewrite { target: Some(_), .. } => Err(Problem::unsupported("`dependent rewrite ... in`")),
        Primitive::DependentRewrite { direction, equation, .. } => {
            let fact = closed_term(engine, equation, None, frame, goal)?;
            Ok(vec![dependent_rewrite(engine, goal, &fact, *direction)?])
        }
        _ => return automation(engine, primitive, frame, goal),
    };
    Ok(goals?.into())
}

/// The lemmas after `using`. What they leave out is quantified, so that each use may choose anew.
pub fn hint_lemmas(engine: &mut Engine, terms: &[TermArg], frame: &Frame, goal: &Goal) -> Result<Vec<Typed>> {
    let saved = engine.metas.clone();
    let terms = terms.iter().map(|term| Ok(TermArg::Resolved(resolve(engine, term, ReadAs::Hint, frame, goal)?)));
    let lemmas = read_terms(engine, &terms.collect::<Result<Vec<_>>>()?, frame, goal)?;
    let lemmas = lemmas.iter().map(|lemma| quantify_unknowns(engine, lemma, saved.next_id())).collect();
    engine.metas = saved;
    Ok(lemmas)
}

/// The lemma as a function of its open metavariables from `first` on.
pub fn quantify_unknowns(engine: &Engine, lemma: &Typed, first: MetaId) -> Typed {
    let mut metas = engine.metas.clone();
    let mut vars = Vec::new();
    for id in engine.metas.open_in([&lemma.term]).into_iter().filter(|id| *id >= first) {
        vars.push(Var::new(metas.get(id).name, metas.instantiate(&metas.get(id).ty)));
        metas.solve(id, vars[vars.len() - 1].term());
    }
    let term = metas.instantiate(&lemma.term);
    let is_eta = term.args() == Var::terms(&vars);
    Typed {
        term: if is_eta { term.head().clone() } else { metas.lams(&vars, &term) },
        ty: metas.prods(&vars, &lemma.ty),
    }
}
