//! Taking one sentence, and the one policy for going on after an error: the rest of a broken proof is passed over and
//! its statement is admitted, so that one run finds every independent mistake.

use super::effect::Block;
use super::entry::{Entry, Fill, Kind, Outcome, Repeat, ShownProof};
use super::failure::{Failures, declared_names, words};
use super::grade::Ledger;
use crate::base::{Source, Span};
use crate::command::{self, Deferral, State, Step, locate, show_goal};
use crate::problem::{Message, Problem, ProofError, Result, problem};
use crate::syntax::ast::{Command, Control, Print, Query, Sentence};
use crate::syntax::lexer::skip_trivia;
use crate::syntax::words::Class;
use crate::syntax::{parse_sentence, sentence_end};
use std::rc::Rc;

/// Later errors of a file come without advice, since looking for it takes time.
const MOST_DIAGNOSED: usize = 100;

/// What an error, or a hole that is left open, does.
#[derive(Clone, Copy, PartialEq)]
pub enum Policy {
    /// It is reported, and checking goes on.
    Recover,
    /// The same, except that a refused tactic changes nothing and holes stay open for queries: a lecturer shows mistakes
    /// on purpose.
    Present,
    /// The document waits before it.
    Halt,
    /// The same, and holes stay open while other commands run.
    Typed,
}

/// Why a sentence was not taken.
pub enum Halt {
    Refused {
        problem: Problem,
        /// What it printed before that.
        messages: Vec<Message>,
    },
    /// The text goes on without filling a hole.
    OpenHole,
    /// Another thread has refused an earlier proof. This never leaves the document.
    DeferredProofRefused,
}

type Taken = std::result::Result<Option<(Entry, Progress)>, Halt>;

/// All that one sentence hands on to the next.
#[derive(Clone)]
pub(super) struct Progress {
    pub state: State,
    course: Course,
    pub failures: Failures,
    ledger: Ledger,
    /// The sentences since the last that left nothing open.
    block: Option<Block>,
}

#[derive(Clone, Copy, PartialEq)]
enum Course {
    Running,
    /// The rest of a broken proof is being passed over, or the proof of a statement that was refused.
    Skipping,
    /// The same, right after a syntax error. What follows may be the rest of that sentence.
    Stumbling,
}

/// The part that a command has in a proof.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Step,
    End,
    /// It belongs to no script.
    Outside,
}

impl Part {
    pub fn of(command: &Command) -> Part {
        use Command::*;
        match command {
            EndProof { .. } | Admitted | Abort { .. } | ProofTerm(_) => Part::End,
            Proof { .. } | Restart | Undo(_) | Tactic { .. } | Bullet(_) | OpenBrace(_) | CloseBrace => Part::Step,
            Focus(_) | Unfocus | Unfocused | Unshelve | Guarded | Query(_, self::Query::Show(_)) => Part::Step,
            _ => Part::Outside,
        }
    }
}

impl Progress {
    pub fn new(state: State) -> Progress {
        Progress {
            state,
            course: Course::Running,
            failures: Failures::default(),
            ledger: Ledger::default(),
            block: None,
        }
    }

    /// Whether nothing is open, so that it holds no place in the source.
    pub fn is_settled(&self) -> bool {
        self.state.is_settled() && self.course == Course::Running
    }

    /// After a fill whose term ends the source.
    pub fn filled(&self, source: &Source, span: Span, fill: &Fill) -> Result<Progress> {
        let state = command::fill(&self.state, fill.id, source, span.start as usize, &fill.retired)?;
        Ok(Progress { state, block: self.block.clone().map(Block::spoilt), ..self.clone() })
    }
}

/// One sentence while it is being taken.
pub(super) struct Reading<'a> {
    source: &'a Source,
    before: &'a Progress,
    progress: Progress,
    entry: Entry,
    deferral: Option<&'a mut Deferral>,
    aim: Aim,
}

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Report,
    /// The effect of each block is worked out too.
    Editing,
    /// Only the state is wanted.
    Repetition,
}

impl<'a> Reading<'a> {
    pub fn new(source: &'a Source, before: &'a Progress, policy: Policy) -> Reading<'a> {
        let entry = Entry::new(0, Span::default(), policy);
        Reading { source, before, progress: before.clone(), entry, deferral: None, aim: Aim::Report }
    }

    pub fn with_effects(self) -> Reading<'a> {
        Reading { aim: Aim::Editing, ..self }
    }

    pub fn deferring(self, deferral: Option<&'a mut Deferral>) -> Reading<'a> {
        Reading { deferral, ..self }
    }

    /// Takes a sentence that was taken before.
    pub fn again(self, offset: usize) -> Taken {
        Reading { aim: Aim::Repetition, ..self }.first(offset)
    }

    /// Takes the first sentence after `offset`, if there is one.
    pub fn first(mut self, offset: usize) -> Taken {
        self.entry.offset = offset;
        let sentence = match self.parse() {
            Ok(None) => return Ok(None),
            Ok(Some(sentence)) => {
                self.entry.span = sentence.span;
                self.sentence(&sentence)?;
                Some(sentence)
            }
            Err(problem) => {
                self.unreadable(problem)?;
                None
            }
        };
        let Reading { source, before, mut progress, mut entry, aim, .. } = self;
        let state = &progress.state;
        progress.ledger.give_up_unless_open(state, &mut entry.grades);
        entry.is_in_proof = state.proof().is_some();
        let required = before.state.requirements().len()..state.requirements().len();
        entry.requirements = required.map(|position| state.requirements()[position].clone()).collect();
        if aim != Aim::Report {
            let mut block = progress.block.take().unwrap_or_else(|| Block::new(before));
            block.add(&entry, sentence.as_ref(), source);
            if progress.is_settled() {
                entry.effect = Some(Rc::new(block.effect(&progress)));
            } else {
                progress.block = Some(block);
            }
        }
        Ok(Some((entry, progress)))
    }

    /// Reports what the end of the text leaves open.
    pub fn conclude(mut self) -> (Entry, Progress) {
        if self.progress.course == Course::Running {
            self.report_unfinished();
        }
        self.progress.ledger.give_up(&self.progress.state, &mut self.entry.grades);
        (self.entry, self.progress)
    }

    fn parse(&self) -> Result<Option<Sentence>> {
        self.progress.state.parse(&self.source.text, self.entry.offset).or_else(|problem| {
            // The script of a refused statement is a script all the same.
            let grammar = self.progress.state.world().tables.grammar();
            if self.progress.course != Course::Running
                && problem.is_syntax_error()
                && let Ok(Some(sentence)) = parse_sentence(&self.source.text, self.entry.offset, grammar, true)
                && self.calls_tactic(&sentence)
            {
                return Ok(Some(sentence));
            }
            Err(problem)
        })
    }

    /// Whether a sentence that starts with a capital is a tactic, rather than a misspelt command.
    fn calls_tactic(&self, sentence: &Sentence) -> bool {
        let word = crate::base::Name::new(words(self.source.slice(sentence.span)).next().unwrap_or_default());
        !word.starts_with(char::is_uppercase)
            || self.progress.state.world().ltac_path(word).is_some()
            || self.progress.failures.excuses(word)
    }

    fn halt(&mut self, problem: Problem) -> Halt {
        Halt::Refused { problem, messages: self.entry.messages.drain(..).collect() }
    }

    /// Whether the document waits before a sentence that has this problem.
    fn waits_for(&self, problem: &Problem, part: Part) -> bool {
        match self.entry.policy {
            _ if problem.is_interruption() => true,
            Policy::Recover => false,
            Policy::Present => part == Part::Step && self.progress.course == Course::Running,
            Policy::Halt | Policy::Typed => true,
        }
    }

    fn unreadable(&mut self, problem: Problem) -> std::result::Result<(), Halt> {
        let text = &self.source.text;
        let offset = self.entry.offset;
        let start = skip_trivia(text, offset).map_or(offset, |(start, _)| start);
        self.entry.span = Span::new(start, sentence_end(text, offset).unwrap_or(text.len()));
        let text = self.source.slice(self.entry.span);
        let class = words(text).next().and_then(Class::of);
        let is_in_proof = self.progress.state.proof().is_some();
        let is_new = class == Some(Class::Declaration) || (class == Some(Class::Command) && !is_in_proof);
        if self.waits_for(&problem, if is_in_proof && !is_new { Part::Step } else { Part::Outside }) {
            return Err(self.halt(problem));
        }
        self.entry.repeat = Repeat::Unsure;
        self.entry.outcome = Outcome::Refused;
        if self.progress.course != Course::Running && is_new {
            self.end_proof(Command::Admitted);
        }
        let is_capitalized = text.starts_with(char::is_uppercase);
        let is_fragment = !is_capitalized && !class.is_some_and(Class::is_tactic);
        match self.progress.course {
            Course::Running => self.report_diagnosed(problem),
            Course::Stumbling if is_fragment => self.entry.outcome = Outcome::Skipped,
            // It is no mistake, and the proof is lost anyway.
            _ if problem.is_unsupported() && !is_capitalized => self.entry.outcome = Outcome::Skipped,
            _ if is_capitalized => self.report_diagnosed(problem),
            // No fix can be tried in the middle of a proof that has not run.
            _ => self.report(problem),
        }
        self.progress.failures.add_written(text);
        self.progress.course = Course::Stumbling;
        Ok(())
    }

    fn sentence(&mut self, sentence: &Sentence) -> std::result::Result<(), Halt> {
        let part = Part::of(&sentence.command);
        let declares = !declared_names(&sentence.command).is_empty();
        // Anything else might show a universe constraint, write a file, or go back to an earlier environment.
        let runs_ahead = sentence.controls.is_empty() && (part != Part::Outside || declares);
        if !runs_ahead
            && let Some(deferral) = &mut self.deferral
            && !deferral.settle(&mut self.progress.state)
        {
            return Err(Halt::DeferredProofRefused);
        }
        if self.progress.course != Course::Running {
            if self.skip(sentence, part) {
                return Ok(());
            }
            self.end_proof(Command::Admitted);
        } else if part == Part::Outside && self.progress.state.has_holes() {
            self.leave_holes(sentence)?;
        }
        self.note_hazards(sentence);
        self.progress.ledger.give_up_unless_open(&self.progress.state, &mut self.entry.grades);
        self.progress.ledger.observe(&self.progress.state, sentence, &mut self.entry.grades);
        let mut step = match &mut self.deferral {
            Some(deferral) => deferral.run(&self.progress.state, sentence, self.source),
            None => self.progress.state.run(sentence, self.source),
        };
        self.entry.messages.extend(step.messages.drain(..));
        if let Ok(after) = &step.outcome {
            self.entry.kind = Kind::of(sentence, &self.progress.state, after);
        }
        match self.accept(step) {
            Ok(()) => Ok(()),
            Err(problem) if self.waits_for(&problem, part) => Err(self.halt(problem)),
            Err(problem) => {
                self.recover(sentence, problem);
                Ok(())
            }
        }
    }

    /// Passes over a sentence if it belongs to the broken proof, and says whether it did.
    fn skip(&mut self, sentence: &Sentence, part: Part) -> bool {
        let is_query = self.progress.state.proof().is_some() && matches!(sentence.command, Command::Query(..));
        if part == Part::Outside && !is_query {
            return false;
        }
        self.entry.outcome = Outcome::Skipped;
        self.progress.course = Course::Skipping;
        if part == Part::End && sentence.controls.is_empty() {
            let is_abort = matches!(sentence.command, Command::Abort { .. });
            self.end_proof(if is_abort { sentence.command.clone() } else { Command::Admitted });
        }
        true
    }

    /// A sentence that is no part of its script follows a definition with holes.
    fn leave_holes(&mut self, sentence: &Sentence) -> std::result::Result<(), Halt> {
        let state = &self.progress.state;
        match self.entry.policy {
            Policy::Typed => self.entry.repeat = Repeat::Unsure,
            Policy::Present if matches!(sentence.command, Command::Query(..)) => self.entry.repeat = Repeat::Unsure,
            Policy::Present | Policy::Recover => self.report_unfinished(),
            Policy::Halt if state.proof().is_some_and(|proof| !proof.focused.is_empty()) => return Err(Halt::OpenHole),
            Policy::Halt => return Err(self.halt(never_ends(&self.before.state))),
        }
        Ok(())
    }

    /// Notes what keeps a sentence from being passed over, or from being run twice.
    fn note_hazards(&mut self, sentence: &Sentence) {
        let is_timed = sentence.controls.iter().any(|control| matches!(control, Control::Timeout(_)));
        let is_tried = sentence.controls.iter().any(|control| matches!(control, Control::Fail | Control::Succeed));
        let repeat = match &sentence.command {
            Command::Require { .. } if is_tried => Repeat::FailedRequire,
            Command::Extraction(_) => {
                self.entry.shown = Some(ShownProof::Any);
                Repeat::Costly
            }
            Command::Query(_, Query::Print(Print::Name(reference))) => {
                let target = locate(&self.progress.state, reference);
                self.entry.shown = target.ok().map(|(path, _)| ShownProof::Named(path.base()));
                Repeat::Same
            }
            _ if is_timed => Repeat::Costly,
            _ => Repeat::Same,
        };
        self.entry.repeat = self.entry.repeat.max(repeat);
    }

    fn accept(&mut self, step: Step) -> Result<()> {
        self.progress.state = step.outcome?;
        self.progress.ledger.record(&self.progress.state, &step.declared, &mut self.entry.grades);
        Ok(())
    }

    fn recover(&mut self, sentence: &Sentence, problem: Problem) {
        self.entry.outcome = Outcome::Refused;
        if problem.is_stop() {
            self.entry.repeat = self.entry.repeat.max(Repeat::Unsure);
        }
        self.report_diagnosed(problem);
        let part = Part::of(&sentence.command);
        let declares =
            !declared_names(&sentence.command).is_empty() || matches!(sentence.command, Command::Instance(_));
        let is_in_proof = self.progress.state.proof().is_some();
        if part == Part::End {
            return self.end_proof(Command::Admitted);
        }
        if is_in_proof && (declares || matches!(sentence.command, Command::End(_))) {
            // The fault may be that of the proof before it, which never ended.
            self.end_proof(Command::Admitted);
            let step = self.progress.state.run(sentence, self.source);
            if self.accept(step).is_ok() {
                return;
            }
        }
        if let Command::Require { .. } = sentence.command {
            self.require_others(sentence);
        }
        self.progress.failures.add_declared(&sentence.command);
        if part == Part::Step || declares {
            self.progress.course = Course::Skipping;
        }
    }

    /// Loads those libraries of a refused `Require` that can be loaded. The first that cannot is reported already.
    fn require_others(&mut self, sentence: &Sentence) {
        let Command::Require { prefix, import, libraries } = &sentence.command else { return };
        self.entry.repeat = Repeat::FailedRequire;
        self.progress.failures.has_lost_library = true;
        let mut problems = Vec::new();
        for library in libraries {
            let command = Command::Require { prefix: *prefix, import: *import, libraries: vec![*library] };
            let step = self.progress.state.run(&Sentence { command, ..sentence.clone() }, self.source);
            problems.extend(self.accept(step).err());
        }
        for problem in problems.into_iter().skip(1) {
            self.report(problem);
        }
    }

    /// Ends the open proof by `Admitted` or `Abort`, without a word.
    fn end_proof(&mut self, command: Command) {
        self.progress.course = Course::Running;
        let Some(name) = self.progress.state.proof_name() else { return };
        let sentence = Sentence { controls: Vec::new(), attributes: Vec::new(), command, span: name.span, doc: None };
        let step = self.progress.state.run(&sentence, self.source);
        if self.accept(step).is_err() {
            self.progress.state = self.progress.state.without_proof();
        }
    }

    /// Reports the holes or the proof that nothing finishes.
    fn report_unfinished(&mut self) {
        let state = self.progress.state.clone();
        let (Some(name), Some(proof)) = (state.proof_name(), state.proof()) else { return };
        if state.has_holes() && !proof.focused.is_empty() {
            for id in &proof.focused {
                let problem = problem!(ProofError::OpenHole { name: name.name }).at(proof.metas.get(*id).span);
                let mut message = state.error(&problem);
                message.text.newline().append(show_goal(&state, *id));
                self.entry.messages.push(message);
            }
            self.progress.ledger.blame();
        } else {
            self.report(never_ends(&state));
        }
        self.end_proof(Command::Admitted);
    }

    fn report(&mut self, problem: Problem) {
        self.progress.ledger.blame();
        if let Some(problem) = self.progress.failures.news(problem) {
            self.progress.failures.count += 1;
            self.entry.messages.push(self.progress.state.error(&problem));
        }
    }

    fn report_diagnosed(&mut self, problem: Problem) {
        let failures = &self.progress.failures;
        let is_excused = problem.unknown_name().or(problem.unknown_tactic()).is_some_and(|name| failures.excuses(name));
        if self.aim == Aim::Repetition || is_excused || failures.count >= MOST_DIAGNOSED {
            return self.report(problem);
        }
        let diagnosed = super::diagnosed(&self.progress.state, &problem, self.source, self.entry.offset);
        // What is excused later must not depend on how far a diagnosis got in its time.
        if diagnosed.error.code() != problem.error.code() {
            self.progress.failures.news(problem);
        }
        self.report(diagnosed);
    }
}

fn never_ends(state: &State) -> Problem {
    let name = state.proof_name().expect("a proof is open");
    problem!(ProofError::ProofNeverEnds { name: name.name }).at(name.span)
}
