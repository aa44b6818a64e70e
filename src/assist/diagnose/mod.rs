//! Finding the mistake behind an error. A fix is offered only once it has been seen to work.

mod names;
mod syntax;
mod tactics;
mod types;

use crate::base::limits::{self, Stop};
use crate::base::{Source, Span};
use crate::command::{State, fill, proof_start};
use crate::elab::Elab;
use crate::kernel::MetaId;
use crate::problem::{Edit, Error, Fix, NameError, Piece, Problem, Result, RewriteError, TermError};
use crate::proof::Goal;
use crate::syntax::{lexer, sentence_end};
use std::ops::Range;
use std::time::{Duration, Instant};

/// All that one diagnosis may take, all that its attempts may take, and one attempt.
const BUDGET: Duration = Duration::from_millis(190);
const ATTEMPTS: Duration = Duration::from_millis(150);
const ATTEMPT: Duration = Duration::from_millis(90);

/// Runs the sentences of a text from a state.
pub type Trial = fn(&State, &str) -> Result<State>;

/// The text that was refused: what follows `offset` in `source`.
pub struct Refused<'a> {
    pub source: &'a Source,
    pub offset: usize,
    /// The hole that it was to fill, if it is a term and no sentence.
    pub hole: Option<MetaId>,
}

#[derive(Clone, Copy)]
struct Diagnosis<'a> {
    state: &'a State,
    problem: &'a Problem,
    source: &'a Source,
    /// The sentence, or the term for `hole`.
    text: &'a str,
    /// Where `text` starts in its source.
    start: usize,
    hole: Option<MetaId>,
    trial: Trial,
    deadline: Instant,
}

/// A further line for a message, and the change that it recommends.
struct Advice {
    text: Piece,
    fix: Option<Fix>,
}

/// Makes advice of a line of text.
trait Advise {
    fn advice(self) -> Advice;
    fn fixed_by(self, fix: impl Into<Option<Fix>>) -> Advice;
}

impl Advise for Piece {
    fn advice(self) -> Advice {
        Advice { text: self, fix: None }
    }

    fn fixed_by(self, fix: impl Into<Option<Fix>>) -> Advice {
        Advice { text: self, fix: fix.into() }
    }
}

/// The problem, with what probably went wrong and what to do about it.
pub fn diagnose(state: &State, problem: &Problem, refused: Refused, trial: Trial) -> Problem {
    if problem.is_stop() || problem.is_endless() || problem.is_unsupported() {
        return problem.clone();
    }
    let Refused { source, offset, hole } = refused;
    let start = lexer::skip_trivia(&source.text, offset).map_or(offset, |(start, _)| start);
    let end = if hole.is_none() { sentence_end(&source.text, offset) } else { None };
    let text = &source.text[start..end.unwrap_or(source.text.len()).max(start)];
    let diagnosis = Diagnosis { state, problem, source, text, start, hole, trial, deadline: Instant::now() + ATTEMPTS };
    match state.loader().hurried(|| limits::supervise(Some(BUDGET), || diagnosis.run())) {
        Ok(diagnosed) => diagnosed,
        Err(bug @ Stop::Bug(_)) => problem.clone().noting(Problem::from(bug).wording()),
        Err(_) => problem.clone(),
    }
}

impl Diagnosis<'_> {
    fn run(&self) -> Problem {
        // These know the place better than the error does, and so replace it.
        if let Some(slip) = self.missing_period().or_else(|| self.wrong_symbol()) {
            return slip;
        }
        let mut advice = self.advice_on_error();
        if advice.is_empty() {
            advice.extend(self.confused_meaning().or_else(|| self.unnamed_fields()));
        }
        advice.extend(self.last_step());
        advice.extend(self.tactic_as_name());
        let mut problem = self.problem.clone();
        for Advice { text, fix } in advice {
            problem.notes.push(text);
            problem.fixes.extend(fix);
        }
        match self.goal() {
            Some(goal) => problem.within(&goal.context),
            None => problem,
        }
    }

    /// What is worth trying for this kind of error.
    fn advice_on_error(&self) -> Vec<Advice> {
        let other_tactic = || self.variant().or_else(|| self.lossy_induction());
        let advice = match &self.problem.error {
            _ if let Some(name) = self.problem.unknown_name() => self.unknown_name(name),
            _ if let Some(name) = self.problem.unknown_tactic() => self.unknown_tactic(name),
            _ if let Some((given, wanted)) = self.problem.mismatch() => return self.mismatch(given, wanted),
            Error::Term(TermError::NotACondition { term, .. }) => self.statement_as_test(term),
            Error::Term(TermError::TypeExpected { ty, .. }) => {
                self.test_as_statement(ty).or_else(|| self.bare_family(ty))
            }
            Error::Text(_) | Error::Name(NameError::UnknownNotation { .. } | NameError::UnknownLiteral { .. }) => {
                self.missing_notation()
            }
            Error::Rewrite(RewriteError::NothingToRewrite { sought }) => {
                return self.unseen_goal().into_iter().chain(self.near_miss(sought).or_else(other_tactic)).collect();
            }
            _ => return self.unseen_goal().into_iter().chain(other_tactic()).collect(),
        };
        Vec::from_iter(advice)
    }

    /// Whether the user has the goals before their eyes, as in the REPL.
    fn sees_goals(&self) -> bool {
        self.source.file_name().is_none()
    }

    fn elab(&self) -> Elab {
        let elab = self.state.engine().into_elab();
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
            let state = (self.trial)(self.state, preamble)?;
            match self.hole {
                Some(hole) => fill(&state, hole, &Source::typed(text), 0, &[]).map(drop),
                None => (self.trial)(&state, text).map(drop),
            }
        };
        let left = self.deadline.checked_duration_since(Instant::now())?;
        match limits::within(left.min(ATTEMPT), run)? {
            Err(problem) if problem.is_stop() => {
                problem.resume_bug();
                None
            }
            outcome => Some(outcome),
        }
    }

    fn works(&self, text: &str) -> bool {
        matches!(self.attempt("", text), Some(Ok(())))
    }

    /// The fix that puts `text` in place of what failed, if that is accepted.
    fn fix(&self, text: &str) -> Option<Fix> {
        self.works(text).then(|| Fix { edits: self.edit_to(text).into_iter().collect() })
    }

    /// The fix for a `preamble` and a `text` that were tried. Commands belong before the open proof.
    fn fix_after(&self, preamble: &str, text: &str) -> Fix {
        let statement = proof_start(self.state).filter(|_| !self.sees_goals());
        let at = statement.unwrap_or(self.start);
        let mut edits = vec![Edit { span: Span::new(at, at), text: format!("{preamble}\n") }];
        edits.extend(self.edit_to(text));
        Fix { edits }
    }

    /// The smallest change of whole words that turns the text into `new`, unless the two are the same.
    fn edit_to(&self, new: &str) -> Option<Edit> {
        let old = self.text;
        let is_break = |text: &str, at: usize| {
            text.is_char_boundary(at)
                && !(text[..at].ends_with(lexer::is_ident_part) && text[at..].starts_with(lexer::is_ident_part))
        };
        let common = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
        let prefix = (0..=common).rfind(|at| is_break(old, *at) && is_break(new, *at))?;
        let common = old[prefix..].bytes().rev().zip(new[prefix..].bytes().rev()).take_while(|(a, b)| a == b).count();
        let suffix = (0..=common).rfind(|back| is_break(old, old.len() - back) && is_break(new, new.len() - back))?;
        (old != new)
            .then(|| Edit { span: self.span(prefix..old.len() - suffix), text: new[prefix..new.len() - suffix].into() })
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
        let mut text = String::new();
        let mut done = 0;
        for at in self.text.match_indices(old).map(|found| found.0).filter(is_whole) {
            text.extend([&self.text[done..at], new]);
            done = at + old.len();
        }
        text + &self.text[done..]
    }
}
