//! A proof in progress: its goals, and the bullets and braces that focus on some of them.

use super::Engine;
use super::clause::as_goal;
use super::hypotheses::with_distinct_names;
use crate::base::{Name, Source, Span};
use crate::kernel::{MetaId, Term};
use crate::meta::{Metas, Origin};
use crate::problem::{Ending, NextStep, Piece, ProofError, Result, bail, problem};
use crate::syntax::ast::Selector;

/// The state of a proof. A clone is cheap.
#[derive(Clone)]
pub struct Proof {
    pub metas: Metas,
    /// The terms being built.
    pub terms: Vec<Term>,
    pub focused: Vec<MetaId>,
    /// How it should end.
    pub ending: Ending,
    focuses: Vec<Focus>,
}

/// What has put some goals in focus.
#[derive(Clone, Copy, PartialEq)]
pub enum Opener {
    Bullet(Name),
    Brace,
    Command,
}

/// The goals that wait while others are in focus.
#[derive(Clone)]
struct Focus {
    opener: Opener,
    span: Span,
    before: Vec<MetaId>,
    after: Vec<MetaId>,
}

impl Proof {
    pub fn new(metas: Metas, terms: Vec<Term>, goals: Vec<MetaId>) -> Proof {
        Proof { metas, terms, focused: goals, ending: Ending::Qed, focuses: Vec::new() }
    }

    /// The goals outside the focus, the nearest first.
    pub fn waiting(&self) -> Vec<MetaId> {
        self.focuses.iter().rev().flat_map(|focus| focus.before.iter().chain(&focus.after)).copied().collect()
    }

    fn unattended(&self, is_wanted: fn(&Origin) -> bool) -> Vec<MetaId> {
        let waiting = self.waiting();
        let mut open = self.metas.open_in(&self.terms);
        open.retain(|id| !self.focused.contains(id) && !waiting.contains(id) && is_wanted(&self.metas.get(*id).origin));
        open.sort();
        open
    }

    /// The metavariables that the proof needs and that are no goals.
    pub fn shelved(&self) -> Vec<MetaId> {
        self.unattended(|origin| *origin != Origin::GivenUp)
    }

    pub fn given_up(&self) -> Vec<MetaId> {
        self.unattended(|origin| *origin == Origin::GivenUp)
    }

    /// Takes over the engine's metavariables, and drops the goals that they solve.
    pub fn update(&mut self, engine: &Engine, focused: &[MetaId]) {
        self.metas = engine.metas.clone();
        self.focused = engine.still_open(focused);
        for focus in &mut self.focuses {
            (focus.before, focus.after) = (engine.still_open(&focus.before), engine.still_open(&focus.after));
        }
    }

    /// What to type when no goal is in focus.
    pub fn next_step(&self) -> NextStep {
        for focus in self.focuses.iter().rev() {
            match focus.opener {
                Opener::Brace => return NextStep::CloseBrace,
                _ if focus.before.is_empty() && focus.after.is_empty() => {}
                Opener::Bullet(bullet) => return NextStep::Bullet(bullet),
                Opener::Command => return NextStep::Unfocus,
            }
        }
        if !self.shelved().is_empty() {
            NextStep::Unshelve
        } else if !self.given_up().is_empty() {
            NextStep::Admit
        } else {
            NextStep::End(self.ending)
        }
    }

    /// The same in Coq's words, for `Show`.
    pub fn suggestion(&self) -> String {
        let mut focuses = self.focuses.iter().rev();
        match focuses
            .find(|focus| focus.opener == Opener::Brace || !focus.before.is_empty() || !focus.after.is_empty())
            .map(|focus| focus.opener)
        {
            Some(Opener::Bullet(bullet)) => format!("Focus next goal with bullet {bullet}."),
            Some(Opener::Brace) => "Try unfocusing with \"}\".".into(),
            _ => String::new(),
        }
    }

    fn push(&mut self, opener: Opener, position: usize, span: Span) {
        let after = self.focused.split_off(position + 1);
        let goal = self.focused.split_off(position);
        self.focuses.push(Focus { opener, span, before: std::mem::replace(&mut self.focused, goal), after });
    }

    fn pop(&mut self) -> Option<Opener> {
        let focus = self.focuses.pop()?;
        self.focused = [focus.before, std::mem::take(&mut self.focused), focus.after].concat();
        Some(focus.opener)
    }

    /// Fails if a goal is in focus, naming the bullet or brace that it belongs to.
    fn require_finished(&self, closer: &str, source: &Source) -> Result<()> {
        let (Some(id), Some(focus)) = (self.focused.first(), self.focuses.last()) else { return Ok(()) };
        let opener =
            if let Opener::Bullet(bullet) = focus.opener { format!("bullet `{bullet}`") } else { "brace".into() };
        let goal = self.metas.get(*id);
        let problem =
            problem!(ProofError::FocusNotFinished { closer, opener, line: source.line_of(focus.span), goal: &goal.ty });
        Err(problem.within(&goal.context).seen_with(&self.metas))
    }

    pub fn bullet(&mut self, bullet: Name, span: Span, source: &Source) -> Result<()> {
        let mut bullets = self.focuses.iter().rev().take_while(|focus| matches!(focus.opener, Opener::Bullet(_)));
        let before = self.clone();
        if bullets.any(|focus| focus.opener == Opener::Bullet(bullet)) {
            loop {
                self.require_finished(&bullet, source).map_err(|problem| {
                    if before.focused.is_empty() {
                        problem!(ProofError::WrongBullet { next: before.next_step() })
                    } else {
                        problem
                    }
                })?;
                if self.pop() == Some(Opener::Bullet(bullet)) {
                    break;
                }
            }
        }
        if self.focused.is_empty() {
            bail!(ProofError::NoGoalForBullet { next: before.next_step() });
        }
        self.push(Opener::Bullet(bullet), 0, span);
        Ok(())
    }

    /// Opens a brace, or does what `Focus` does.
    pub fn focus(&mut self, engine: &Engine, selector: Option<&Selector>, opener: Opener, span: Span) -> Result<()> {
        if let Some(Selector::Named(name)) = selector {
            self.focused.splice(
                ..0,
                engine.find_meta(*name).filter(|id| self.shelved().contains(id)).into_iter().collect::<Vec<_>>(),
            );
        }
        if self.focused.is_empty() {
            bail!(ProofError::NoGoalToFocus { next: self.next_step() });
        }
        let [position] = selector.map_or(Ok(vec![0]), |selector| engine.selected(selector, &self.focused))?[..] else {
            bail!(ProofError::BraceOnSeveralGoals);
        };
        self.push(opener, position, span);
        Ok(())
    }

    pub fn close_brace(&mut self, source: &Source) -> Result<()> {
        if self.focuses.iter().all(|focus| focus.opener != Opener::Brace) {
            bail!(ProofError::NoBraceOpen);
        }
        loop {
            self.require_finished("}", source)?;
            if self.pop() == Some(Opener::Brace) {
                return Ok(());
            }
        }
    }

    pub fn unfocus(&mut self) -> Result<()> {
        match self.pop() {
            Some(Opener::Command) => Ok(()),
            _ => bail!(ProofError::NoFocusInForce),
        }
    }

    /// Leaves a `Focus` whose goal is proved.
    pub fn leave_finished_focus(&mut self) {
        while self.focused.is_empty() && self.focuses.last().is_some_and(|focus| focus.opener == Opener::Command) {
            self.pop();
        }
    }

    pub fn is_unfocused(&self) -> bool {
        self.focuses.is_empty()
    }

    pub fn unshelve(&mut self, engine: &mut Engine) {
        let shelved: Vec<MetaId> = self
            .shelved()
            .into_iter()
            .map(|id| as_goal(engine, id))
            .collect::<Vec<_>>()
            .iter()
            .map(|goal| with_distinct_names(engine, goal).id)
            .collect();
        self.update(engine, &[&self.focused[..], &shelved].concat());
    }

    /// The finished terms.
    pub fn finish(&self) -> Result<Vec<Term>> {
        let terms: Vec<Term> = self.terms.iter().map(|term| self.metas.instantiate(term)).collect();
        if terms.iter().any(Term::has_meta) {
            let goals = [self.focused.clone(), self.waiting(), self.shelved()].concat();
            let Some(first) = goals.first() else { bail!(ProofError::GoalsGivenUp) };
            let line = |id: &MetaId| Piece::Many(vec!["\n  ".into(), (&self.metas.get(*id).ty).into()]);
            let problem = problem!(ProofError::UnfinishedProof {
                count: goals.len(),
                goals: goals.iter().map(line).collect::<Vec<_>>()
            });
            return Err(problem.seen_with(&self.metas).within(&self.metas.get(*first).context));
        } else if self.focuses.iter().any(|focus| focus.opener == Opener::Brace) {
            bail!(ProofError::BraceStillOpen);
        }
        Ok(terms)
    }
}
