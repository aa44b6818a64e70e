//! Backtracking: a tactic's success carries the way to its next one.

use crate::base::limits::{deep, poll};
use crate::kernel::MetaId;
use crate::problem::{Problem, Result};
use crate::proof::{Engine, Goal, Goals};

/// Finds another success, given why the last one led nowhere. It restores the metavariables itself.
type Retry = Box<dyn FnOnce(&mut Engine, Problem) -> Outcome>;

/// The goals that a tactic leaves.
pub struct Success {
    pub goals: Vec<MetaId>,
    pub retry: Option<Retry>,
}

pub type Outcome = Result<Success>;

impl Success {
    /// A success without alternatives.
    pub fn only(goals: Vec<MetaId>) -> Success {
        Success { goals, retry: None }
    }
}

impl From<Vec<Goal>> for Success {
    fn from(goals: Vec<Goal>) -> Success {
        Success::only(goals.iter().map(|goal| goal.id).collect())
    }
}

/// Continues each success of `first` with `next`, until one of those succeeds.
pub fn then<F>(engine: &mut Engine, mut first: Outcome, next: F) -> Outcome
where
    F: Fn(&mut Engine, Vec<MetaId>) -> Outcome + Clone + 'static,
{
    loop {
        poll();
        let Success { goals, retry } = first?;
        let Some(retry) = retry else { return next(engine, goals) };
        match next(engine, goals) {
            Ok(success) => {
                let rest = move |engine: &mut Engine, problem| {
                    let first = retry(engine, problem);
                    then(engine, first, next)
                };
                return Ok(followed_by(success, Box::new(rest)));
            }
            Err(problem) if problem.is_fatal() => return Err(problem),
            Err(problem) => {
                let problem = problem.seen_with(&engine.metas);
                first = retry(engine, problem);
            }
        }
    }
}

/// All successes of `first`, and then those of `second`.
pub fn plus(
    engine: &mut Engine,
    first: impl FnOnce(&mut Engine) -> Outcome,
    second: impl FnOnce(&mut Engine, Problem) -> Outcome + 'static,
) -> Outcome {
    let saved = engine.metas.clone();
    let rest = move |engine: &mut Engine, problem: Problem| {
        let problem = problem.seen_with(&engine.metas).caught()?;
        engine.metas = saved;
        deep(|| second(engine, problem))
    };
    match first(engine) {
        Ok(success) => Ok(followed_by(success, Box::new(rest))),
        Err(problem) => rest(engine, problem),
    }
}

/// Runs `tactic` on each open goal in turn, given its position.
pub fn each<F>(engine: &mut Engine, goals: Vec<MetaId>, tactic: F) -> Outcome
where
    F: Fn(&mut Engine, usize, &Goal) -> Outcome + Clone + 'static,
{
    match goals[..] {
        [id] if engine.current(id) == Some(id) => tactic(engine, 0, &engine.goal(id)),
        _ => each_from(engine, 0, goals, Vec::new(), tactic),
    }
}

fn each_from<F>(engine: &mut Engine, start: usize, goals: Vec<MetaId>, mut done: Vec<MetaId>, tactic: F) -> Outcome
where
    F: Fn(&mut Engine, usize, &Goal) -> Outcome + Clone + 'static,
{
    for position in start..goals.len() {
        let Some(id) = engine.current(goals[position]) else { continue };
        let success = tactic(engine, position, &engine.goal(id))?;
        if success.retry.is_some() {
            return then(engine, Ok(success), move |engine, left| {
                deep(|| each_from(engine, position + 1, goals.clone(), [&done[..], &left].concat(), tactic.clone()))
            });
        }
        done.extend(success.goals);
    }
    Ok(Success::only(done))
}

/// The goals of the first success.
pub fn first_goals(engine: &Engine, outcome: Outcome) -> Goals {
    Ok(engine.still_open(&outcome?.goals).into_iter().map(|id| engine.goal(id)).collect())
}

/// The success, with `later` tried once its own alternatives are used up.
fn followed_by(success: Success, later: Retry) -> Success {
    let retry: Retry = match success.retry {
        None => later,
        Some(sooner) => Box::new(move |engine, problem| match deep(|| sooner(engine, problem)) {
            Ok(success) => Ok(followed_by(success, later)),
            Err(problem) => later(engine, problem),
        }),
    };
    Success { goals: success.goals, retry: Some(retry) }
}
