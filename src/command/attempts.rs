//! Coq's rules first. The extensions get their turn only where those fail, and index arithmetic last.

use super::dispatch::command;
use super::module::loading::{borrow, has_declarations_of};
use super::{Run, State};
use crate::decide::indices::Solver;
use crate::elab::{Extensions, without_unused_facts};
use crate::kernel::Term;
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

/// Tries `work`, which Coq's rules refused with `problem`, with the extensions. The error is the most telling one.
pub(super) fn rescue<T>(
    state: &State,
    mut problem: Problem,
    extent: Extent,
    mut work: impl FnMut(State) -> Result<(State, T)>,
) -> Result<Rescue<T>> {
    let is_strict = state.is_strict;
    let mut start = state.clone();
    let mut uses_arithmetic = extent == Extent::ArgumentOfExact;
    while !problem.is_fatal() {
        let solver = uses_arithmetic.then(|| Rc::new(Solver::new(state.scope().path)));
        let extensions = Extensions::on(solver.clone().map(|solver| solver as _));
        let outcome = work(extended(&start, extent, &extensions, solver.clone()));
        let missing = solver.and_then(|solver| solver.missing.get());
        match (outcome, missing.filter(|library| !has_declarations_of(&start, *library))) {
            (Ok((mut state, value)), _) => {
                let extension = extensions.used().unwrap_or("overloading");
                if is_strict {
                    problem = problem.noting(text!("Without --strict, an extension accepts this: {}.", extension));
                    break;
                }
                declare_lemmas(&mut state)?;
                return Ok(Rescue { state: extended(&state, extent, &Extensions::default(), None), value, extension });
            }
            (Err(_), Some(library)) => borrow(&mut start, library)?,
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

fn extended(state: &State, extent: Extent, extensions: &Extensions, solver: Option<Rc<Solver>>) -> State {
    let mut state = State { solver, ..state.clone() };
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
pub(super) fn declare_lemmas(state: &mut State) -> Result<()> {
    let lemmas = state.solver.as_ref().map(|solver| solver.lemmas.take()).unwrap_or_default();
    lemmas.into_iter().try_for_each(|lemma| state.declare(lemma, Vec::new()))
}

/// A finished term, without the equations that its matches passed on for nothing.
pub(super) fn tidy(state: &State, term: &Term) -> Term {
    state.solver.as_ref().map_or_else(|| term.clone(), |_| without_unused_facts(&state.world().env, term))
}

fn extent_of(run: &Run) -> Option<Extent> {
    match &run.sentence.command {
        Command::Definition(_) | Command::MutualTheorems(_) | Command::Fixpoint(..) | Command::Query(..) => {
            Some(Extent::AllTerms)
        }
        Command::Instance(_) | Command::Inductive(..) | Command::Assumption { .. } | Command::Context(_) => {
            Some(Extent::AllTerms)
        }
        Command::Module(_) | Command::Include(_) | Command::End(_) => Some(Extent::AllTerms),
        Command::EndProof { .. } | Command::Admitted if run.state.universe_spec.is_some() => Some(Extent::AllTerms),
        Command::EndProof { .. } if run.state.has_holes() => Some(Extent::AllTerms),
        Command::ProofTerm(_) => Some(Extent::ArgumentOfExact),
        Command::Tactic { .. } if run.has_refused_exact => Some(Extent::ArgumentOfExact),
        _ => None,
    }
}

/// Runs the command, and names the extension that it needed.
pub(super) fn with_second_attempt(run: &mut Run) -> Result<Option<&'static str>> {
    let (before, printed) = (run.state.clone(), run.messages.len());
    let Err(problem) = command(run) else { return Ok(None) };
    run.state = before.clone();
    let Some(extent) = extent_of(run) else { return Err(problem) };
    let Rescue { state, value: messages, extension } = rescue(&before, problem, extent, |state| {
        let mut run = Run { state, messages: Vec::new(), ..*run };
        command(&mut run).map(|()| (run.state, run.messages))
    })?;
    run.state = state;
    run.messages.splice(printed.., messages);
    run.messages.push(Message::new(Severity::Note, format!("Not Coq, but an extension: {extension}.")));
    Ok(Some(extension))
}
