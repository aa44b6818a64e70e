//! Backtracking: a tactic's success carries the way to its next one.

use crate::base::limits::{deep, poll};
use crate::kernel::MetaId;
use crate::problem::{Problem, Result};
use crate::proof::{Engine, Goal};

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

impl Engine {
    /// Continues each success of `first` with `next`, until one of those succeeds.
    pub fn then<F>(&mut self, mut first: Outcome, next: F) -> Outcome
    where
        F: Fn(&mut Engine, Vec<MetaId>) -> Outcome + Clone + 'static,
    {
        loop {
            poll();
            let Success { goals, retry } = first?;
            let Some(retry) = retry else { return next(self, goals) };
            match next(self, goals) {
                Ok(success) => {
                    let rest = move |engine: &mut Engine, problem| {
                        let first = retry(engine, problem);
                        engine.then(first, next)
                    };
                    return Ok(followed_by(success, Box::new(rest)));
                }
                Err(problem) if problem.is_fatal() => return Err(problem),
                Err(problem) => {
                    let problem = problem.seen_with(&self.metas);
                    first = retry(self, problem);
                }
            }
        }
    }

    /// All successes of `first`, and then those of `second`.
    pub fn plus(
        &mut self,
        first: impl FnOnce(&mut Engine) -> Outcome,
        second: impl FnOnce(&mut Engine, Problem) -> Outcome + 'static,
    ) -> Outcome {
        let saved = self.metas.clone();
        let rest = move |engine: &mut Engine, problem: Problem| {
            let problem = problem.seen_with(&engine.metas).caught()?;
            engine.metas = saved;
            deep(|| second(engine, problem))
        };
        match first(self) {
            Ok(success) => Ok(followed_by(success, Box::new(rest))),
            Err(problem) => rest(self, problem),
        }
    }

    /// Runs `tactic` on each open goal in turn, given its position.
    pub fn each<F>(&mut self, goals: Vec<MetaId>, tactic: F) -> Outcome
    where
        F: Fn(&mut Engine, usize, &Goal) -> Outcome + Clone + 'static,
    {
        match goals[..] {
            [id] if self.current(id) == Some(id) => tactic(self, 0, &self.goal(id)),
            _ => self.each_from(0, goals, Vec::new(), tactic),
        }
    }

    fn each_from<F>(&mut self, start: usize, goals: Vec<MetaId>, mut done: Vec<MetaId>, tactic: F) -> Outcome
    where
        F: Fn(&mut Engine, usize, &Goal) -> Outcome + Clone + 'static,
    {
        for position in start..goals.len() {
            let Some(id) = self.current(goals[position]) else { continue };
            let success = tactic(self, position, &self.goal(id))?;
            if success.retry.is_some() {
                return self.then(Ok(success), move |engine, left| {
                    deep(|| engine.each_from(position + 1, goals.clone(), [&done[..], &left].concat(), tactic.clone()))
                });
            }
            done.extend(success.goals);
        }
        Ok(Success::only(done))
    }

    /// Those of the goals that are still open.
    pub fn still_open(&self, goals: &[MetaId]) -> Vec<MetaId> {
        goals.iter().filter_map(|id| self.current(*id)).collect()
    }

    /// The goals of the first success.
    pub fn first_goals(&self, outcome: Outcome) -> crate::proof::Goals {
        Ok(self.still_open(&outcome?.goals).into_iter().map(|id| self.goal(id)).collect())
    }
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
