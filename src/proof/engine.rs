//! The engine that tactics run on. A tactic solves its goal by a term whose holes are the new goals.

use super::{Frame, TacticEnv};
use crate::base::{Name, Span};
use crate::elab::Elab;
use crate::kernel::{Kind, MetaId, Term};
use crate::meta::{Context, Meta, Origin};
use crate::problem::{ProofError, Result, bail, problem};
use crate::syntax::ast::Selector;
use std::ops::{Deref, DerefMut};

/// An elaborator whose metavariables may be goals. Tactics are functions over it.
#[derive(Clone)]
pub struct Engine {
    elab: Elab,
    top: Frame,
}

/// An open goal as it was when it was looked at.
#[derive(Clone)]
pub struct Goal {
    pub id: MetaId,
    pub context: Context,
    pub ty: Term,
}

/// What a tactic without alternatives leaves.
pub type Goals = Result<Vec<Goal>>;

impl Goal {
    /// The proof that this goal will have.
    pub fn term(&self) -> Term {
        Term::meta(self.id, Vec::new())
    }
}

impl Engine {
    pub fn new(elab: Elab, top: Frame) -> Engine {
        Engine { elab, top }
    }

    pub fn elab(&self) -> &Elab {
        &self.elab
    }

    /// The Ltac definitions and the hints in force.
    pub fn tactic_env(&self) -> &TacticEnv {
        self.top.tactic_env()
    }

    pub fn into_elab(self) -> Elab {
        self.elab
    }

    /// The frame without variables.
    pub fn top(&self) -> Frame {
        self.top.clone()
    }

    pub fn goal(&self, id: MetaId) -> Goal {
        let meta = self.metas.get(id);
        Goal { id, context: meta.context.clone(), ty: self.instantiate(&meta.ty) }
    }

    /// The goal that stands for this one now, unless it was solved on the side.
    pub fn current(&self, mut id: MetaId) -> Option<MetaId> {
        while let Some(solution) = self.metas.value(id) {
            match solution.kind() {
                Kind::Meta(narrower, _)
                    if *narrower > id && self.metas.get(*narrower).origin == self.metas.get(id).origin =>
                {
                    id = *narrower;
                }
                _ => return None,
            }
        }
        (self.metas.get(id).origin != Origin::GivenUp).then_some(id)
    }

    /// Those of the goals that are still open.
    pub fn still_open(&self, goals: &[MetaId]) -> Vec<MetaId> {
        goals.iter().filter_map(|id| self.current(*id)).collect()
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

    /// A goal of its own, such as a side condition.
    pub fn new_goal(&mut self, context: &Context, ty: Term) -> Goal {
        let name = Name::ANONYMOUS;
        let origin = Origin::Goal;
        let span = Span::default();
        let id = self.metas.add(Meta { context: context.clone(), ty: ty.clone(), name, origin, span, cases: None });
        Goal { id, context: context.clone(), ty }
    }

    /// A goal that takes the place of `goal`, and keeps its name and its case.
    pub fn successor(&mut self, goal: &Goal, context: Context, ty: Term) -> Goal {
        let old = self.metas.get(goal.id);
        let (name, origin) =
            if old.origin == Origin::Hole { (old.name, old.origin) } else { (Name::ANONYMOUS, Origin::Goal) };
        let meta =
            Meta { context: context.clone(), ty: ty.clone(), name, origin, span: old.span, cases: old.cases.clone() };
        Goal { id: self.metas.add(meta), context, ty }
    }

    /// Solves the goal by a term that is known to fit.
    pub fn solve(&mut self, goal: &Goal, proof: Term) {
        self.metas.solve(goal.id, proof);
    }

    /// Replaces the goal by one with another conclusion. `justify` proves the old from a proof of the new.
    pub fn reduce_to(&mut self, goal: &Goal, ty: Term, justify: impl FnOnce(Term) -> Term) -> Goal {
        let next = self.successor(goal, goal.context.clone(), ty);
        self.solve(goal, justify(next.term()));
        next
    }

    /// Runs `work`, and forgets what it did if it fails.
    pub fn attempt<T>(&mut self, work: impl FnOnce(&mut Engine) -> Result<T>) -> Result<T> {
        let saved = self.metas.clone();
        work(self).map_err(|problem| problem.seen_with(&std::mem::replace(&mut self.metas, saved)))
    }

    /// Like [`Engine::attempt`], where an ordinary failure is no error.
    pub fn optional<T>(&mut self, work: impl FnOnce(&mut Engine) -> Result<T>) -> Result<Option<T>> {
        let saved = self.metas.clone();
        match work(self) {
            Ok(value) => Ok(Some(value)),
            Err(problem) => {
                problem.caught()?;
                self.metas = saved;
                Ok(None)
            }
        }
    }

    /// Runs a tactic on each goal that is still open.
    pub fn on_each(&mut self, goals: Vec<Goal>, mut tactic: impl FnMut(&mut Engine, &Goal) -> Goals) -> Goals {
        let mut all = Vec::new();
        for goal in goals {
            if let Some(id) = self.current(goal.id) {
                all.extend(tactic(self, &self.goal(id))?);
            }
        }
        Ok(all)
    }
}

impl Deref for Engine {
    type Target = Elab;

    fn deref(&self) -> &Elab {
        &self.elab
    }
}

impl DerefMut for Engine {
    fn deref_mut(&mut self) -> &mut Elab {
        &mut self.elab
    }
}
