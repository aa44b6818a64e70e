//! Running tactic expressions: sequencing, choice, repetition and selection.

use super::builtin::{acts_on_all_goals, builtin, rearrange};
use super::evaluate::{bind_let, callee, definition, evaluate, is_builtin_call};
use super::match_goal::run_match;
use super::outcome::{self, Outcome, Success, each, first_goals, plus};
use super::primitive::{self, reorder};
use crate::base::limits::{self, Stop, poll};
use crate::kernel::{MetaId, Term, Var};
use crate::meta::{Context, Origin};
use crate::problem::{LtacError, Piece, Problem, ProofError, Result, TacticError, bail, problem};
use crate::proof::frame::Value;
use crate::proof::{Engine, Frame, Goal, Goals, Output, Proof};
use crate::syntax::ast::{Dispatch, MessagePart, Selector, Tactic, TacticKind, Tactical};
use crate::tactic::auto::easy::easy;
use std::time::{Duration, Instant};

/// A `repeat` that goes beyond one of these, along one line of goals, is taken for a loop.
const MOST_ROUNDS: usize = 200_000;
const MOST_NEW_HYPOTHESES: usize = 5_000;

/// Runs a tactic on the focused goals.
pub fn run_tactic(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
    frame.nested(|| run_focused(engine, tactic, frame, goals)).map_err(|problem| problem.at(tactic.span))
}

/// The goals that the first success of a tactic leaves.
pub fn run_on(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Goals {
    let outcome = run_tactic(engine, tactic, frame, vec![goal.id]);
    first_goals(engine, outcome)
}

/// Runs a tactic that has to leave no goal.
pub fn complete(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
    let outcome = run_tactic(engine, tactic, frame, vec![goal.id]);
    let span = tactic.span;
    outcome::then(engine, outcome, move |engine, left| match engine.still_open(&left).first() {
        None => Ok(Success::only(Vec::new())),
        Some(id) => {
            let goal = engine.goal(*id);
            Err(problem!(LtacError::GoalNotFinished { goal: goal.ty }).within(&goal.context).at(span))
        }
    })
}

fn run_focused(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
    let (this, scope) = (tactic.clone(), frame.clone());
    match tactic.kind() {
        TacticKind::Then(first, second) => {
            let outcome = run_tactic(engine, first, frame, goals);
            let second = second.clone();
            outcome::then(engine, outcome, move |engine, goals| run_tactic(engine, &second, &scope, goals))
        }
        TacticKind::Dispatch(_) => dispatch(engine, tactic, frame, goals),
        TacticKind::Select(selector, inner) => select(engine, selector, inner, frame, &goals),
        TacticKind::Idtac(parts) => {
            if !parts.is_empty() {
                let context = goals.first().map(|id| engine.metas.get(*id).context.clone()).unwrap_or_default();
                frame.say(Output { text: message(parts, frame)?, metas: engine.metas.clone(), context });
            }
            Ok(Success::only(goals))
        }
        TacticKind::Fail { global, level, message: parts } if *global || !engine.still_open(&goals).is_empty() => {
            let mut problem = match &parts[..] {
                [] => problem!(LtacError::GaveUp),
                _ => problem!(LtacError::TacticFailure { message: message(parts, frame)? }),
            };
            problem.level = frame.count(level)?.try_into().unwrap_or(u32::MAX);
            Err(goals.first().into_iter().fold(problem, |problem, id| problem.within(&engine.metas.get(*id).context)))
        }
        TacticKind::Wrap(Tactical::Unshelve, inner) => {
            let first = engine.metas.next_id();
            let outcome = run_tactic(engine, inner, frame, goals.clone());
            outcome::then(engine, outcome, move |engine, left| {
                let proofs: Vec<_> = goals.iter().map(|id| Term::meta(*id, Vec::new())).collect();
                let mut shelved = engine.metas.open_in(&proofs);
                shelved
                    .retain(|id| *id >= first && !left.contains(id) && engine.metas.get(*id).origin != Origin::GivenUp);
                shelved.sort();
                Ok(Success::only([shelved, left].concat()))
            })
        }
        TacticKind::Timeout(seconds, inner) => {
            let limit = Duration::from_secs(frame.count(seconds)?.max(0) as u64);
            let start = Instant::now();
            match limits::supervise(Some(limit), || run_tactic(engine, inner, frame, goals)) {
                Ok(Err(problem)) if problem.is_endless() => {
                    bail!(LtacError::TacticTimedOut)
                }
                Ok(outcome) => outcome,
                Err(Stop::TimedOut) if start.elapsed() >= limit => bail!(LtacError::TacticTimedOut),
                Err(why) => limits::stop(why),
            }
        }
        TacticKind::Time(label, inner) => {
            let start = Instant::now();
            let outcome = run_tactic(engine, inner, frame, goals);
            let label = label.as_ref().map(|label| format!(" {label}")).unwrap_or_default();
            let text = format!("Tactic call{label} ran for {:.3} secs", start.elapsed().as_secs_f64()).into();
            frame.say(Output { text, metas: engine.metas.clone(), context: Context::default() });
            outcome
        }
        TacticKind::Primitive(primitive) if super::primitive::acts_on_all_goals(primitive) => {
            reorder(engine, primitive, frame, &goals)
        }
        TacticKind::Call(name, args)
            if args.is_empty()
                && frame.get(name.name).is_none()
                && definition(engine, name.name).is_none()
                && acts_on_all_goals(name.name) =>
        {
            Ok(Success::only(rearrange(engine, name.name, &goals)))
        }
        _ => each(engine, goals, move |engine, _, goal| {
            run_on_goal(engine, &this, &scope, goal)
                .map_err(|problem| problem.seen_with(&engine.metas).within(&goal.context))
        }),
    }
}

fn run_on_goal(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
    let this = tactic.clone();
    let scope = frame.clone();
    let id = goal.id;
    match tactic.kind() {
        TacticKind::Primitive(primitive) => primitive::primitive(engine, primitive, frame, goal),
        TacticKind::ThenEach(first, _) => {
            let outcome = run_tactic(engine, first, frame, vec![id]);
            outcome::then(engine, outcome, move |engine, goals| dispatch(engine, &this, &scope, goals))
        }
        TacticKind::First(options) | TacticKind::Solve(options) => {
            let completes = matches!(tactic.kind(), TacticKind::Solve(_));
            for option in options {
                let attempt = |engine: &mut Engine| {
                    if completes {
                        complete(engine, option, frame, goal)
                    } else {
                        run_tactic(engine, option, frame, vec![id])
                    }
                };
                if let Some(success) = engine.optional(attempt)? {
                    return Ok(success);
                }
            }
            bail!(LtacError::NoAlternative { verb: if completes { "proves" } else { "applies to" }, goal: &goal.ty })
        }
        TacticKind::OrElse(first, second) => match engine.optional(|engine| progress(engine, first, frame, goal))? {
            Some(success) => Ok(success),
            None => run_tactic(engine, second, frame, vec![id]),
        },
        TacticKind::Plus(first, second) => {
            let second = second.clone();
            plus(
                engine,
                |engine| run_tactic(engine, first, frame, vec![id]),
                move |engine, _| run_tactic(engine, &second, &scope, vec![id]),
            )
        }
        TacticKind::TryIf(condition, then, otherwise) => {
            match engine.optional(|engine| run_tactic(engine, condition, frame, vec![id]))? {
                Some(success) => {
                    let then = then.clone();
                    outcome::then(engine, Ok(success), move |engine, goals| run_tactic(engine, &then, &scope, goals))
                }
                None => run_tactic(engine, otherwise, frame, vec![id]),
            }
        }
        TacticKind::Wrap(tactical, inner) => run_tactical(engine, *tactical, inner, frame, goal),
        TacticKind::Do(count, inner) => {
            let mut outcome = Ok(Success::only(vec![id]));
            for _ in 0..frame.count(count)? {
                let (inner, scope) = (inner.clone(), frame.clone());
                outcome =
                    Ok(outcome::then(engine, outcome, move |engine, goals| run_tactic(engine, &inner, &scope, goals))?);
            }
            outcome
        }
        // The proof stays in place rather than becoming a lemma of its own.
        TacticKind::Abstract { tactic, name: None, .. } => {
            complete(engine, tactic, frame, goal).map(|_| Success::only(Vec::new()))
        }
        TacticKind::Abstract { .. } => Err(Problem::unsupported("`abstract ... using`")),
        TacticKind::MatchTerm { .. } | TacticKind::MatchGoal { .. } => run_match(engine, tactic, frame, goal),
        TacticKind::Let { recursive, bindings, body } => {
            let frame = bind_let(engine, *recursive, bindings, frame, goal)?;
            run_tactic(engine, body, &frame, vec![id])
        }
        TacticKind::Call(name, args) if is_builtin_call(engine, name.name, frame) => {
            builtin(engine, *name, args, frame, goal)
        }
        TacticKind::Call(..) | TacticKind::Notation(..) => {
            // What goes wrong inside a definition is reported where it was called.
            let outcome = callee(engine, tactic, frame, goal).and_then(|value| run_value(engine, value, goal));
            outcome.map_err(|mut problem| {
                problem.span = problem.span.filter(|span| tactic.span.to(*span) == tactic.span);
                problem
            })
        }
        _ => {
            let value = evaluate(engine, tactic, frame, goal)?;
            run_value(engine, value, goal)
        }
    }
}

pub fn run_value(engine: &mut Engine, value: Value, goal: &Goal) -> Outcome {
    match value.unrolled() {
        Value::Closure(tactic, _) if matches!(tactic.kind(), TacticKind::Fun(..)) => {
            bail!(LtacError::TooFewArguments)
        }
        Value::Closure(tactic, frame) => run_tactic(engine, &tactic, &frame, vec![goal.id]),
        other => bail!(LtacError::ValueIsNoTactic { value: other.piece() }),
    }
}

fn run_tactical(engine: &mut Engine, tactical: Tactical, inner: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
    let unchanged = || Success::only(vec![goal.id]);
    let run = |engine: &mut Engine| run_tactic(engine, inner, frame, vec![goal.id]);
    match tactical {
        Tactical::Try => Ok(engine.optional(run)?.unwrap_or_else(unchanged)),
        Tactical::Progress => progress(engine, inner, frame, goal),
        Tactical::Repeat => repeat(engine, inner, frame, goal),
        Tactical::Once | Tactical::Unshelve => Ok(Success::only(run(engine)?.goals)),
        Tactical::ExactlyOnce => {
            let Success { goals, retry } = run(engine)?;
            let saved = engine.metas.clone();
            if retry.is_some_and(|retry| retry(engine, problem!(TacticError::DoesNotApply)).is_ok()) {
                bail!(LtacError::SeveralSuccesses);
            }
            engine.metas = saved;
            Ok(Success::only(goals))
        }
        Tactical::Now => {
            let outcome = run(engine);
            outcome::then(engine, outcome, |engine, goals| {
                each(engine, goals, |engine, _, goal| Ok(easy(engine, goal)?.into()))
            })
        }
        Tactical::AssertFails | Tactical::AssertSucceeds => {
            let saved = engine.metas.clone();
            let outcome = run(engine);
            engine.metas = saved;
            match (outcome, tactical == Tactical::AssertFails) {
                (Ok(_), true) => bail!(LtacError::UnexpectedSuccess),
                (Err(problem), true) => problem.caught().map(|_| unchanged()),
                (outcome, false) => outcome.map(|_| unchanged()),
            }
        }
    }
}

/// Each goal carries its round, and its ancestor at the last power of two: a cycle comes back to that one.
fn repeat(engine: &mut Engine, tactic: &Tactic, frame: &Frame, first: &Goal) -> Outcome {
    let mut pending = vec![(first.id, 0_usize, first.clone())];
    let mut done = Vec::new();
    while let Some((id, round, landmark)) = pending.pop() {
        poll();
        let Some(goal) = engine.current(id).map(|id| engine.goal(id)) else { continue };
        let is_same = round > 0 && goal.ty == landmark.ty && *goal.context == *landmark.context;
        if is_same && !goal.ty.has_meta() && goal.context.iter().all(|var| !var.ty().has_meta()) {
            let problem = problem!(LtacError::RepeatCycles { goal: goal.ty });
            return Err(problem.within(&goal.context));
        } else if round > MOST_ROUNDS || goal.context.len() > first.context.len() + MOST_NEW_HYPOTHESES {
            let problem = problem!(LtacError::EndlessRepeat { rounds: round });
            return Err(problem);
        }
        let landmark = if round.is_power_of_two() { goal.clone() } else { landmark };
        match engine.optional(|engine| progress(engine, tactic, frame, &goal))? {
            Some(left) => pending.extend(left.goals.into_iter().rev().map(|id| (id, round + 1, landmark.clone()))),
            None => done.push(goal.id),
        }
    }
    Ok(Success::only(done))
}

fn progress(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
    let before = engine.metas.clone();
    let goal = goal.clone();
    let outcome = run_tactic(engine, tactic, frame, vec![goal.id]);
    outcome::then(engine, outcome, move |engine, left| {
        let [id] = engine.still_open(&left)[..] else { return Ok(Success::only(left)) };
        let after = engine.goal(id);
        let same = |old: &Term, new| {
            // Hypotheses that were only made anew are the same ones.
            let rename = |term: &Term, _| match term.as_var() {
                _ if term.newest_var() == 0 => Some(term.clone()),
                Some(var) => after.context.find(var.name()).map(Var::term),
                None => None,
            };
            let (old, new) = (before.instantiate(old), engine.instantiate(new));
            old.eq_ignoring_levels(&new)
                || (!goal.context.is(&after.context) && old.replace(rename).eq_ignoring_levels(&new))
        };
        let same_hypothesis = |(old, new): (&Var, _)| {
            let new: &Var = new;
            (old == new && !old.ty().has_meta() && old.value().is_none())
                || (old.name() == new.name()
                    && same(old.ty(), new.ty())
                    && match (old.value(), new.value()) {
                        (Some(old), Some(new)) => same(old, new),
                        (old, new) => old.is_none() && new.is_none(),
                    })
        };
        if goal.context.len() == after.context.len()
            && same(&goal.ty, &after.ty)
            && goal.context.iter().zip(after.context.iter()).all(same_hypothesis)
        {
            bail!(LtacError::NoProgress);
        }
        Ok(Success::only(left))
    })
}

fn dispatch(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
    fn slots(tactic: &Tactic) -> &Dispatch {
        let (TacticKind::Dispatch(slots) | TacticKind::ThenEach(_, slots)) = tactic.kind() else {
            unreachable!("only brackets dispatch")
        };
        slots
    }
    let Dispatch { first, repeated, last } = slots(tactic);
    if first.is_empty() && repeated.is_none() && engine.still_open(&goals).len() == 1 {
        // Empty brackets hold one empty tactic.
        return Ok(Success::only(goals));
    }
    let wanted = first.len() + last.len();
    let goals = if goals.len() == wanted { goals } else { engine.still_open(&goals) };
    let count = goals.len();
    if count != 0 && (count < wanted || (count > wanted && repeated.is_none())) {
        bail!(LtacError::WrongNumberOfBranches {
            tactics: wanted,
            verb: if count == 1 { "is" } else { "are" },
            goals: count
        });
    }
    let (tactic, frame) = (tactic.clone(), frame.clone());
    each(engine, goals, move |engine, position, goal| {
        let Dispatch { first, repeated, last } = slots(&tactic);
        let from_end = (position + last.len()).checked_sub(count).map(|at| &last[at]);
        let slot = first.get(position).or(from_end).or(repeated.as_ref()).expect("the counts agree");
        run_tactic(engine, slot, &frame, vec![goal.id])
    })
}

pub fn select(engine: &mut Engine, selector: &Selector, tactic: &Tactic, frame: &Frame, goals: &[MetaId]) -> Outcome {
    let mut goals = engine.still_open(goals);
    if let Selector::Named(name) = selector {
        let shelved = engine.find_meta(*name).filter(|id| !goals.contains(id));
        goals.splice(..0, shelved);
    }
    let positions = engine.selected(selector, &goals)?;
    let outcome = run_tactic(engine, tactic, frame, positions.iter().map(|at| goals[*at]).collect());
    let start = positions.first().copied().unwrap_or(0);
    let after: Vec<MetaId> = (start..goals.len()).filter(|at| !positions.contains(at)).map(|at| goals[at]).collect();
    outcome::then(engine, outcome, move |_, left| Ok(Success::only([&goals[..start], &left, &after].concat())))
}

fn message(parts: &[MessagePart], frame: &Frame) -> Result<Piece> {
    let piece = |part: &MessagePart| match part {
        MessagePart::Text(text) => Ok(text.as_str().into()),
        MessagePart::Int(number) => Ok(number.to_string().into()),
        MessagePart::Var(name) => frame
            .get(name.name)
            .map(Value::piece)
            .ok_or_else(|| problem!(LtacError::NotAnLtacVariable { name: name.name })),
    };
    Ok(Piece::list(parts.iter().map(piece).collect::<Result<Vec<Piece>>>()?, " "))
}

/// Runs the tactic of a sentence on the selected goals of a proof.
pub fn run_step(engine: &mut Engine, proof: &mut Proof, selector: &Selector, tactic: &Tactic) -> Result<()> {
    if proof.focused.is_empty() && !matches!(selector, Selector::All | Selector::Named(_)) {
        bail!(ProofError::NoGoalForTactic { next: proof.next_step() });
    }
    let goals = select(engine, selector, tactic, &engine.top(), &proof.focused)?.goals;
    engine.settle()?;
    proof.update(engine, &goals);
    Ok(())
}
