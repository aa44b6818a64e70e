//! Coq's rules first. The extensions get their turn only where those fail, and index arithmetic last.

use super::{Run, State};
use crate::decide::indices::Solver;
use crate::elab::Extensions;
use crate::problem::{Message, Problem, Result, Severity, text};
use crate::syntax::ast::Command;
use std::rc::Rc;

/// Which terms of a sentence the extensions apply to.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    AllTerms,
    ArgumentOfExact,
}

/// What an extension made possible.
pub struct Rescue<T> {
    pub state: State,
    pub value: T,
    pub extension: &'static str,
}

impl State {
    /// Tries `work`, which Coq's rules refused with `problem`, with the extensions. The error is the most telling one.
    pub(super) fn rescue<T>(
        &self,
        mut problem: Problem,
        extent: Extent,
        mut work: impl FnMut(State) -> Result<(State, T)>,
    ) -> Result<Rescue<T>> {
        let (is_strict, mut start) = (self.is_strict, self.clone());
        let mut uses_arithmetic = extent == Extent::ArgumentOfExact;
        while !problem.is_fatal() {
            let solver = uses_arithmetic.then(|| Rc::new(Solver::new(self.scope().path)));
            let extensions = Extensions::on(solver.clone().map(|solver| solver as _));
            let outcome = work(start.extended(extent, &extensions, solver.clone()));
            let missing = solver.and_then(|solver| solver.missing.get());
            match (outcome, missing.filter(|library| !start.has_declarations_of(*library))) {
                (Ok((mut state, value)), _) => {
                    let extension = extensions.used().unwrap_or("overloading");
                    if is_strict {
                        problem = problem.noting(text!("Without --strict, an extension accepts this: {}.", extension));
                        break;
                    }
                    state.declare_lemmas()?;
                    return Ok(Rescue {
                        state: state.extended(extent, &Extensions::default(), None),
                        value,
                        extension,
                    });
                }
                (Err(_), Some(library)) => start.borrow(library)?,
                (Err(better), None) => {
                    if extensions.used().is_some() && !is_strict {
                        problem = better;
                    }
                    if std::mem::replace(&mut uses_arithmetic, true) {
                        break;
                    }
                }
            }
        }
        Err(problem)
    }

    fn extended(&self, extent: Extent, extensions: &Extensions, solver: Option<Rc<Solver>>) -> State {
        let mut state = State { solver, ..self.clone() };
        let world = state.world_mut();
        match extent {
            Extent::ArgumentOfExact => world.reserved_extensions = extensions.clone(),
            Extent::AllTerms => {
                world.extensions = extensions.clone();
                world.tables.set_overloading(extensions.are_on());
            }
        }
        state
    }

    /// Has the kernel check what index arithmetic has proved so far.
    pub(super) fn declare_lemmas(&mut self) -> Result<()> {
        let lemmas = self.solver.as_ref().map(|solver| solver.lemmas.take()).unwrap_or_default();
        lemmas.into_iter().try_for_each(|lemma| self.declare(lemma, Vec::new()))
    }

    /// A finished term, without the equations that its matches passed on for nothing.
    pub(super) fn tidy(&self, term: &crate::kernel::Term) -> crate::kernel::Term {
        self.solver
            .as_ref()
            .map_or_else(|| term.clone(), |_| crate::elab::without_unused_facts(&self.world().env, term))
    }
}

impl Run<'_> {
    fn extent(&self) -> Option<Extent> {
        match &self.sentence.command {
            Command::Definition(_) | Command::MutualTheorems(_) | Command::Fixpoint(..) | Command::Query(..) => {
                Some(Extent::AllTerms)
            }
            Command::Instance(_) | Command::Inductive(..) | Command::Assumption { .. } | Command::Context(_) => {
                Some(Extent::AllTerms)
            }
            Command::Module(_) | Command::Include(_) | Command::End(_) => Some(Extent::AllTerms),
            Command::EndProof { .. } | Command::Admitted if self.state.generality.is_some() => Some(Extent::AllTerms),
            Command::EndProof { .. } if self.state.has_holes() => Some(Extent::AllTerms),
            Command::ProofTerm(_) => Some(Extent::ArgumentOfExact),
            Command::Tactic { .. } if self.has_refused_exact => Some(Extent::ArgumentOfExact),
            _ => None,
        }
    }

    /// Runs the command, and names the extension that it needed.
    pub(super) fn with_second_attempt(&mut self) -> Result<Option<&'static str>> {
        let (before, printed) = (self.state.clone(), self.messages.len());
        let Err(problem) = self.command() else { return Ok(None) };
        self.state = before.clone();
        let Some(extent) = self.extent() else { return Err(problem) };
        let Rescue { state, value: messages, extension } = before.rescue(problem, extent, |state| {
            let mut run = Run { state, messages: Vec::new(), ..*self };
            run.command().map(|()| (run.state, run.messages))
        })?;
        self.state = state;
        self.messages.splice(printed.., messages);
        self.messages.push(Message::new(Severity::Note, format!("Not Coq, but an extension: {extension}.")));
        Ok(Some(extension))
    }
}
