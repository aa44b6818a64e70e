//! Running tactic expressions: sequencing, choice, repetition and selection.

use super::outcome::{Outcome, Success};
use crate::base::limits::{self, Stop, poll};
use crate::kernel::{MetaId, Var};
use crate::meta::{Context, Origin};
use crate::problem::{LtacError, Piece, Problem, ProofError, Result, TacticError, bail, problem};
use crate::proof::frame::Value;
use crate::proof::{Engine, Frame, Goal, Goals, Output};
use crate::syntax::ast::{Dispatch, MessagePart, Selector, Tactic, TacticKind, Tactical};
use std::time::{Duration, Instant};

/// A `repeat` that goes beyond one of these, along one line of goals, is taken for a loop.
const MOST_ROUNDS: usize = 200_000;
const MOST_NEW_HYPOTHESES: usize = 5_000;

impl Engine {
    /// Runs a tactic on the focused goals.
    pub fn run(&mut self, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
        frame.nested(|| self.run_focused(tactic, frame, goals)).map_err(|problem| problem.at(tactic.span))
    }

    /// The goals that the first success of a tactic leaves.
    pub fn run_on(&mut self, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Goals {
        let outcome = self.run(tactic, frame, vec![goal.id]);
        self.first_goals(outcome)
    }

    /// Runs a tactic that has to leave no goal.
    pub fn complete(&mut self, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
        let (outcome, span) = (self.run(tactic, frame, vec![goal.id]), tactic.span);
        self.then(outcome, move |engine, left| match engine.still_open(&left).first() {
            None => Ok(Success::only(Vec::new())),
            Some(id) => {
                let goal = engine.goal(*id);
                Err(problem!(LtacError::GoalNotFinished { goal: goal.ty }).within(&goal.context).at(span))
            }
        })
    }

    fn run_focused(&mut self, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
        let (this, scope) = (tactic.clone(), frame.clone());
        match tactic.kind() {
            TacticKind::Then(first, second) => {
                let (outcome, second) = (self.run(first, frame, goals), second.clone());
                self.then(outcome, move |engine, goals| engine.run(&second, &scope, goals))
            }
            TacticKind::Dispatch(_) => self.dispatch(tactic, frame, goals),
            TacticKind::Select(selector, inner) => self.select(selector, inner, frame, &goals),
            TacticKind::Idtac(parts) => {
                if !parts.is_empty() {
                    let context = goals.first().map(|id| self.metas.get(*id).context.clone()).unwrap_or_default();
                    frame.say(Output { text: message(parts, frame)?, metas: self.metas.clone(), context });
                }
                Ok(Success::only(goals))
            }
            TacticKind::Fail { global, level, message: parts } if *global || !self.still_open(&goals).is_empty() => {
                let mut problem = match &parts[..] {
                    [] => problem!(LtacError::GaveUp),
                    _ => problem!(LtacError::TacticFailure { message: message(parts, frame)? }),
                };
                problem.level = frame.count(level)?.try_into().unwrap_or(u32::MAX);
                Err(goals.first().into_iter().fold(problem, |problem, id| problem.within(&self.metas.get(*id).context)))
            }
            TacticKind::Wrap(Tactical::Unshelve, inner) => {
                let first = self.metas.next_id();
                let outcome = self.run(inner, frame, goals.clone());
                self.then(outcome, move |engine, left| {
                    let proofs: Vec<_> = goals.iter().map(|id| crate::kernel::Term::meta(*id, Vec::new())).collect();
                    let mut shelved = engine.metas.open_in(&proofs);
                    shelved.retain(|id| {
                        *id >= first && !left.contains(id) && engine.metas.get(*id).origin != Origin::GivenUp
                    });
                    shelved.sort();
                    Ok(Success::only([shelved, left].concat()))
                })
            }
            TacticKind::Timeout(seconds, inner) => {
                let limit = Duration::from_secs(frame.count(seconds)?.max(0) as u64);
                let start = Instant::now();
                match limits::supervise(Some(limit), || self.run(inner, frame, goals)) {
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
                let outcome = self.run(inner, frame, goals);
                let label = label.as_ref().map(|label| format!(" {label}")).unwrap_or_default();
                let text = format!("Tactic call{label} ran for {:.3} secs", start.elapsed().as_secs_f64()).into();
                frame.say(Output { text, metas: self.metas.clone(), context: Context::default() });
                outcome
            }
            TacticKind::Primitive(primitive) if super::primitive::acts_on_all_goals(primitive) => {
                self.reorder(primitive, frame, &goals)
            }
            TacticKind::Call(name, args)
                if args.is_empty()
                    && frame.get(name.name).is_none()
                    && self.definition(name.name).is_none()
                    && super::builtin::acts_on_all_goals(name.name) =>
            {
                Ok(Success::only(self.rearrange(name.name, &goals)))
            }
            _ => self.each(goals, move |engine, _, goal| {
                engine
                    .run_on_goal(&this, &scope, goal)
                    .map_err(|problem| problem.seen_with(&engine.metas).within(&goal.context))
            }),
        }
    }

    fn run_on_goal(&mut self, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
        let (this, scope, id) = (tactic.clone(), frame.clone(), goal.id);
        match tactic.kind() {
            TacticKind::Primitive(primitive) => self.primitive(primitive, frame, goal),
            TacticKind::ThenEach(first, _) => {
                let outcome = self.run(first, frame, vec![id]);
                self.then(outcome, move |engine, goals| engine.dispatch(&this, &scope, goals))
            }
            TacticKind::First(options) | TacticKind::Solve(options) => {
                let completes = matches!(tactic.kind(), TacticKind::Solve(_));
                for option in options {
                    let attempt = |engine: &mut Engine| match completes {
                        true => engine.complete(option, frame, goal),
                        false => engine.run(option, frame, vec![id]),
                    };
                    if let Some(success) = self.optional(attempt)? {
                        return Ok(success);
                    }
                }
                bail!(LtacError::NoAlternative {
                    verb: if completes { "proves" } else { "applies to" },
                    goal: &goal.ty
                })
            }
            TacticKind::OrElse(first, second) => match self.optional(|engine| engine.progress(first, frame, goal))? {
                Some(success) => Ok(success),
                None => self.run(second, frame, vec![id]),
            },
            TacticKind::Plus(first, second) => {
                let second = second.clone();
                self.plus(
                    |engine| engine.run(first, frame, vec![id]),
                    move |engine, _| engine.run(&second, &scope, vec![id]),
                )
            }
            TacticKind::TryIf(condition, then, otherwise) => {
                match self.optional(|engine| engine.run(condition, frame, vec![id]))? {
                    Some(success) => {
                        let then = then.clone();
                        self.then(Ok(success), move |engine, goals| engine.run(&then, &scope, goals))
                    }
                    None => self.run(otherwise, frame, vec![id]),
                }
            }
            TacticKind::Wrap(tactical, inner) => self.tactical(*tactical, inner, frame, goal),
            TacticKind::Do(count, inner) => {
                let mut outcome = Ok(Success::only(vec![id]));
                for _ in 0..frame.count(count)? {
                    let (inner, scope) = (inner.clone(), frame.clone());
                    outcome = Ok(self.then(outcome, move |engine, goals| engine.run(&inner, &scope, goals))?);
                }
                outcome
            }
            // The proof stays in place rather than becoming a lemma of its own.
            TacticKind::Abstract { tactic, name: None, .. } => {
                self.complete(tactic, frame, goal).map(|_| Success::only(Vec::new()))
            }
            TacticKind::Abstract { .. } => Err(Problem::unsupported("`abstract ... using`")),
            TacticKind::MatchTerm { .. } | TacticKind::MatchGoal { .. } => self.run_match(tactic, frame, goal),
            TacticKind::Let { recursive, bindings, body } => {
                let frame = self.bind_let(*recursive, bindings, frame, goal)?;
                self.run(body, &frame, vec![id])
            }
            TacticKind::Call(name, args) if self.is_builtin_call(name.name, frame) => {
                self.builtin(*name, args, frame, goal)
            }
            TacticKind::Call(..) | TacticKind::Notation(..) => {
                // What goes wrong inside a definition is reported where it was called.
                let outcome = self.callee(tactic, frame, goal).and_then(|value| self.run_value(value, goal));
                outcome.map_err(|mut problem| {
                    problem.span = problem.span.filter(|span| tactic.span.to(*span) == tactic.span);
                    problem
                })
            }
            _ => {
                let value = self.evaluate(tactic, frame, goal)?;
                self.run_value(value, goal)
            }
        }
    }

    pub fn run_value(&mut self, value: Value, goal: &Goal) -> Outcome {
        match value.unrolled() {
            Value::Closure(tactic, _) if matches!(tactic.kind(), TacticKind::Fun(..)) => {
                bail!(LtacError::TooFewArguments)
            }
            Value::Closure(tactic, frame) => self.run(&tactic, &frame, vec![goal.id]),
            other => bail!(LtacError::ValueIsNoTactic { value: other.piece() }),
        }
    }

    fn tactical(&mut self, tactical: Tactical, inner: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
        let unchanged = || Success::only(vec![goal.id]);
        let run = |engine: &mut Engine| engine.run(inner, frame, vec![goal.id]);
        match tactical {
            Tactical::Try => Ok(self.optional(run)?.unwrap_or_else(unchanged)),
            Tactical::Progress => self.progress(inner, frame, goal),
            Tactical::Repeat => self.repeat(inner, frame, goal),
            Tactical::Once | Tactical::Unshelve => Ok(Success::only(run(self)?.goals)),
            Tactical::ExactlyOnce => {
                let Success { goals, retry } = run(self)?;
                let saved = self.metas.clone();
                if retry.is_some_and(|retry| retry(self, problem!(TacticError::DoesNotApply)).is_ok()) {
                    bail!(LtacError::SeveralSuccesses);
                }
                self.metas = saved;
                Ok(Success::only(goals))
            }
            Tactical::Now => {
                let outcome = run(self);
                self.then(outcome, |engine, goals| engine.each(goals, |engine, _, goal| Ok(engine.easy(goal)?.into())))
            }
            Tactical::AssertFails | Tactical::AssertSucceeds => {
                let saved = self.metas.clone();
                let outcome = run(self);
                self.metas = saved;
                match (outcome, tactical == Tactical::AssertFails) {
                    (Ok(_), true) => bail!(LtacError::UnexpectedSuccess),
                    (Err(problem), true) => problem.caught().map(|_| unchanged()),
                    (outcome, false) => outcome.map(|_| unchanged()),
                }
            }
        }
    }

    /// Each goal carries its round, and its ancestor at the last power of two: a cycle comes back to that one.
    fn repeat(&mut self, tactic: &Tactic, frame: &Frame, first: &Goal) -> Outcome {
        let (mut pending, mut done) = (vec![(first.id, 0_usize, first.clone())], Vec::new());
        while let Some((id, round, landmark)) = pending.pop() {
            poll();
            let Some(goal) = self.current(id).map(|id| self.goal(id)) else { continue };
            let is_same = round > 0 && goal.ty == landmark.ty && *goal.context == *landmark.context;
            if is_same && !goal.ty.has_meta() && goal.context.iter().all(|var| !var.ty().has_meta()) {
                let problem = problem!(LtacError::RepeatCycles { goal: goal.ty });
                return Err(problem.within(&goal.context));
            } else if round > MOST_ROUNDS || goal.context.len() > first.context.len() + MOST_NEW_HYPOTHESES {
                let problem = problem!(LtacError::EndlessRepeat { rounds: round });
                return Err(problem);
            }
            let landmark = if round.is_power_of_two() { goal.clone() } else { landmark };
            match self.optional(|engine| engine.progress(tactic, frame, &goal))? {
                Some(left) => pending.extend(left.goals.into_iter().rev().map(|id| (id, round + 1, landmark.clone()))),
                None => done.push(goal.id),
            }
        }
        Ok(Success::only(done))
    }

    fn progress(&mut self, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
        let (before, goal) = (self.metas.clone(), goal.clone());
        let outcome = self.run(tactic, frame, vec![goal.id]);
        self.then(outcome, move |engine, left| {
            let [id] = engine.still_open(&left)[..] else { return Ok(Success::only(left)) };
            let after = engine.goal(id);
            let same = |old: &crate::kernel::Term, new| {
                // Hypotheses that were only made anew are the same ones.
                let rename = |term: &crate::kernel::Term, _| match term.as_var() {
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

    fn dispatch(&mut self, tactic: &Tactic, frame: &Frame, goals: Vec<MetaId>) -> Outcome {
        fn slots(tactic: &Tactic) -> &Dispatch {
            let (TacticKind::Dispatch(slots) | TacticKind::ThenEach(_, slots)) = tactic.kind() else {
                unreachable!("only brackets dispatch")
            };
            slots
        }
        let Dispatch { first, repeated, last } = slots(tactic);
        if first.is_empty() && repeated.is_none() && self.still_open(&goals).len() == 1 {
            // Empty brackets hold one empty tactic.
            return Ok(Success::only(goals));
        }
        let wanted = first.len() + last.len();
        let goals = if goals.len() == wanted { goals } else { self.still_open(&goals) };
        let count = goals.len();
        if count != 0 && (count < wanted || (count > wanted && repeated.is_none())) {
            bail!(LtacError::WrongNumberOfBranches {
                tactics: wanted,
                verb: if count == 1 { "is" } else { "are" },
                goals: count
            });
        }
        let (tactic, frame) = (tactic.clone(), frame.clone());
        self.each(goals, move |engine, position, goal| {
            let Dispatch { first, repeated, last } = slots(&tactic);
            let from_end = (position + last.len()).checked_sub(count).map(|at| &last[at]);
            let slot = first.get(position).or(from_end).or(repeated.as_ref()).expect("the counts agree");
            engine.run(slot, &frame, vec![goal.id])
        })
    }

    /// The positions of the selected goals.
    pub fn selected(&self, selector: &Selector, goals: &[MetaId]) -> Result<Vec<usize>> {
        match selector {
            Selector::All => Ok((0..goals.len()).collect()),
            Selector::Single if goals.len() > 1 => {
                bail!(ProofError::SeveralGoals { count: goals.len() })
            }
            Selector::Single => self.selected(&Selector::Ranges(vec![(1, 1)]), goals),
            Selector::Named(name) => {
                let found = self.find_meta(*name).and_then(|id| goals.iter().position(|goal| *goal == id));
                found
                    .map(|position| vec![position])
                    .ok_or_else(|| problem!(ProofError::UnknownGoalName { name: *name }))
            }
            Selector::Ranges(ranges) => match ranges.iter().find(|(from, to)| *from == 0 || *to > goals.len()) {
                Some((_, to)) => bail!(ProofError::UnknownGoalNumber { number: *to, count: goals.len() }),
                None => Ok((0..goals.len())
                    .filter(|at| ranges.iter().any(|(from, to)| (*from..=*to).contains(&(at + 1))))
                    .collect()),
            },
        }
    }

    pub fn select(&mut self, selector: &Selector, tactic: &Tactic, frame: &Frame, goals: &[MetaId]) -> Outcome {
        let mut goals = self.still_open(goals);
        if let Selector::Named(name) = selector {
            let shelved = self.find_meta(*name).filter(|id| !goals.contains(id));
            goals.splice(..0, shelved);
        }
        let positions = self.selected(selector, &goals)?;
        let outcome = self.run(tactic, frame, positions.iter().map(|at| goals[*at]).collect());
        let start = positions.first().copied().unwrap_or(0);
        let after: Vec<MetaId> =
            (start..goals.len()).filter(|at| !positions.contains(at)).map(|at| goals[at]).collect();
        self.then(outcome, move |_, left| Ok(Success::only([&goals[..start], &left, &after].concat())))
    }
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
