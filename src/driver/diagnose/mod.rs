//! Finding the mistake behind an error. A fix is offered only once it has been seen to work.

mod names;
mod syntax;
mod tactics;
mod types;

use super::{Source, State};
use crate::elab::{Cause, Elab, Piece, Problem, Result};
use crate::kernel::{Error::NotAType, MetaId, limits};
use crate::syntax::ast::{Command, Span};
use crate::syntax::{lexer, sentence_end};
use crate::tactic::Goal;
use std::ops::Range;
use std::time::{Duration, Instant};

/// All that one diagnosis may take, all that its attempts may take, and one attempt.
const BUDGET: Duration = Duration::from_millis(190);
const ATTEMPTS: Duration = Duration::from_millis(150);
const ATTEMPT: Duration = Duration::from_millis(90);

struct Diagnosis<'a> {
    state: &'a State,
    problem: &'a Problem,
    /// The sentence, or the term for `hole`.
    text: &'a str,
    /// Where `text` starts in its source.
    start: usize,
    hole: Option<MetaId>,
    /// Whether the user has the goals before their eyes, as in the REPL.
    sees_goals: bool,
    deadline: Instant,
}

impl State {
    /// The problem of the sentence that follows `offset`, with what probably went wrong and what to do about it.
    pub fn diagnose(&self, problem: &Problem, source: &Source, offset: usize) -> Problem {
        self.diagnose_text(problem, source, offset, None)
    }

    /// The same for the rest of `source`, as a term that was to fill a hole.
    pub fn diagnose_fill(&self, problem: &Problem, source: &Source, offset: usize, hole: MetaId) -> Problem {
        self.diagnose_text(problem, source, offset, Some(hole))
    }

    fn diagnose_text(&self, problem: &Problem, source: &Source, offset: usize, hole: Option<MetaId>) -> Problem {
        if matches!(problem.cause, Cause::Stopped | Cause::Endless | Cause::Unsupported) {
            return problem.clone();
        }
        let start = lexer::skip_trivia(&source.text, offset).map_or(offset, |found| found.0);
        let end = sentence_end(&source.text, offset).filter(|_| hole.is_none()).unwrap_or(source.text.len());
        let (text, sees_goals) = (&source.text[start..end.max(start)], source.name.is_empty());
        let deadline = Instant::now() + ATTEMPTS;
        let diagnosis = Diagnosis { state: self, problem, text, start, hole, sees_goals, deadline };
        self.loader.is_hurried.set(true);
        let outcome = limits::supervise(Some(BUDGET), || diagnosis.run());
        self.loader.is_hurried.set(false);
        outcome.unwrap_or_else(|_| problem.clone())
    }
}

impl Diagnosis<'_> {
    fn run(&self) -> Problem {
        // These know the place better than the error does, and so replace it.
        if let Some(problem) = self.missing_period().or_else(|| self.wrong_symbol()) {
            return problem.because(self.problem.cause.clone());
        }
        let mut advice: Vec<Problem> = match &self.problem.cause {
            Cause::UnknownName(name) => self.unknown_name(*name).into_iter().collect(),
            Cause::UnknownTactic(name) => self.unknown_tactic(*name).into_iter().collect(),
            Cause::NotInductive(term) => self.statement_as_test(term).into_iter().collect(),
            Cause::Mismatch { given, wanted } => self.mismatch(given, wanted),
            Cause::Kernel(NotAType { ty, .. }) => {
                self.test_as_statement(ty).or_else(|| self.bare_family(ty)).into_iter().collect()
            }
            Cause::Absent(term) => self
                .unseen_goal()
                .into_iter()
                .chain(self.near_miss(term).or_else(|| self.variant()).or_else(|| self.lossy_induction()))
                .collect(),
            Cause::Syntax | Cause::UnknownNotation => self.missing_notation().into_iter().collect(),
            _ => self.unseen_goal().into_iter().chain(self.variant().or_else(|| self.lossy_induction())).collect(),
        };
        if advice.is_empty() {
            advice.extend(self.confused_meaning().or_else(|| self.unnamed_fields()));
        }
        advice.extend(self.last_step().into_iter().chain(self.tactic_as_name()));
        let mut problem = self.problem.clone();
        let lines = std::iter::once(self.problem).chain(&advice).map(Problem::as_piece);
        (problem.template, problem.pieces) = ("{}", vec![Piece::list(lines, "\n")]);
        match self.goal() {
            Some(goal) => problem.within(&goal.context),
            None => problem,
        }
    }

    fn elab(&self) -> Elab {
        let elab = self.state.engine().elab;
        Elab { metas: self.problem.metas.clone().unwrap_or(elab.metas), world: elab.world }
    }

    /// The goal that the text is read in.
    fn goal(&self) -> Option<Goal> {
        Some(self.state.engine().goal(self.hole.or_else(|| self.state.proof()?.focused.first().copied())?))
    }

    fn is_tactic(&self) -> bool {
        self.hole.is_none() && self.text.starts_with(char::is_lowercase) && self.goal().is_some()
    }

    /// Runs the sentences of `preamble`, and then `text` in place of what failed. `None` if that settles nothing.
    fn attempt(&self, preamble: &str, text: &str) -> Option<Result<()>> {
        let run = || {
            let state = run_all(self.state.clone(), preamble)?;
            match self.hole {
                Some(hole) => state.fill_with_text(hole, text, &[]).map(drop),
                None => run_all(state, text).map(drop),
            }
        };
        let left = self.deadline.checked_duration_since(Instant::now())?;
        let outcome = limits::supervise(Some(left.min(ATTEMPT)), run).ok();
        outcome.filter(|outcome| !matches!(outcome, Err(problem) if matches!(problem.cause, Cause::Stopped)))
    }

    fn works(&self, text: &str) -> bool {
        matches!(self.attempt("", text), Some(Ok(())))
    }

    /// The part of the text that the problem points at.
    fn fault(&self) -> Option<Range<usize>> {
        let span = self.problem.span?.range();
        let range = span.start.checked_sub(self.start)?..span.end.checked_sub(self.start)?;
        self.text.get(range.clone()).map(|_| range)
    }

    fn span(&self, range: Range<usize>) -> Span {
        Span::new(self.start + range.start, self.start + range.end)
    }

    fn with_part(&self, range: Range<usize>, new: &str) -> String {
        [&self.text[..range.start], new, &self.text[range.end..]].concat()
    }

    /// The text with one word replaced wherever it stands.
    fn with_word(&self, old: &str, new: &str) -> String {
        let is_whole = |at: &usize| {
            !self.text[..*at].ends_with(|c| lexer::is_ident_part(c) || c == '.')
                && !self.text[at + old.len()..].starts_with(lexer::is_ident_part)
        };
        let (mut text, mut done) = (String::new(), 0);
        for at in self.text.match_indices(old).map(|found| found.0).filter(is_whole) {
            text.extend([&self.text[done..at], new]);
            done = at + old.len();
        }
        text + &self.text[done..]
    }
}

fn run_all(mut state: State, text: &str) -> Result<State> {
    let (source, mut offset) = (Source::new("", text), 0);
    while let Some(sentence) = state.parse(text, offset)? {
        // An attempt must leave no file behind.
        if matches!(sentence.command, Command::Extraction(_)) {
            return Err(Problem::new("", Vec::new()).because(Cause::Stopped));
        }
        (state, offset) = (state.run(&sentence, &source).outcome?, sentence.span.end as usize);
    }
    Ok(state)
}
