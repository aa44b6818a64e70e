//! The script that the REPL builds: a document of the accepted steps, some of them read from a file.
//!
//! While a file is only being replayed, the text of the document is that of the file. Typed steps go in between.

use crate::assist::view::solved_since;
use crate::base::limits::Cancellation;
use crate::base::{PersistentList, Source};
use crate::command::{Loader, State};
use crate::document::{Advance, Document, Entry, Halt, Part, Policy, check_library};
use crate::kernel::{Digest, MetaId};
use crate::library::{Settings, Store};
use crate::name;
use crate::problem::{Error, Message, Problem, Result, Severity, TextError};
use crate::syntax::lexer::skip_trivia;
use crate::syntax::sentence_end;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// An accepted sentence or fill.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub entry: &'a Rc<Entry>,
    /// With the white space and the comments before it.
    pub text: &'a str,
    /// How much of the loaded file is used up after this step.
    pub cursor: usize,
}

/// The file that the session was loaded from or saved to.
#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    /// The text that the steps' cursors point into.
    pub source: Rc<Source>,
    /// What the file held when it was last read or written.
    pub on_disk: Rc<str>,
}

/// Why a run of sentences ended.
pub enum Pause {
    Done,
    /// The last sentence needs more lines.
    Unfinished,
    /// The file goes on without filling a hole.
    OpenHole,
    Failed {
        error: Box<Message>,
        has_more: bool,
    },
}

/// What a run of sentences did.
pub struct Run {
    pub messages: Vec<Message>,
    pub pause: Pause,
    /// What the spans of the messages point into.
    pub source: Rc<Source>,
    /// How many sentences were run.
    pub count: usize,
    /// How many bytes of the text were accepted.
    pub length: usize,
    pub changes_goals: bool,
}

/// Whether more lines may follow a text.
#[derive(Clone, Copy, PartialEq)]
pub enum Finality {
    Final,
    MayGoOn,
}

/// Where the sentences of a run come from.
#[derive(Clone, Copy)]
enum Feed {
    Typed(Policy, Finality),
    /// The rest of the file, which starts at `start` in the document.
    File {
        start: usize,
        most: usize,
    },
}

/// A script and its states. A clone is cheap.
#[derive(Clone)]
pub struct Session {
    /// Its entries after `length` were taken back, and can be done again.
    document: Document,
    length: usize,
    /// The state after `length` steps.
    state: State,
    /// Per entry, how much of the loaded file is used up after it.
    cursors: PersistentList<usize>,
    pub file: Option<File>,
    /// The length and the digest of the script when it was last the same as a file.
    saved: Option<(usize, Digest)>,
}

impl Step<'_> {
    /// Its text without what stands before the sentence.
    pub fn sentence(&self) -> &str {
        &self.text[self.entry.span.start as usize - self.entry.offset..]
    }

    /// What to type to take this step again.
    pub fn input(&self) -> &str {
        self.entry.as_fill().map_or(self.text, |fill| &fill.command)
    }
}

impl Session {
    /// An empty session for the library that `path` is.
    pub fn new(settings: Settings, path: Option<&Path>) -> Result<Session> {
        let store = Store::for_requires(Arc::new(settings));
        let library = path.map_or(name!("Top"), |path| store.load_path().name_of(path));
        let state = State::new(&Loader::new(store, Rc::new(check_library)), library)?;
        let document = Document::new(state.clone(), Source::typed(""));
        Ok(Session { document, length: 0, state, cursors: PersistentList::new(), file: None, saved: None })
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn state_before(&self, step: usize) -> Result<State> {
        self.document.state_at(step)
    }

    pub fn step(&self, position: usize) -> Step<'_> {
        let entry = &self.document.entries()[position];
        Step { entry, text: entry.text(&self.source().text), cursor: self.cursors[position] }
    }

    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        let steps = self.document.entries().iter().zip(&self.cursors).take(self.length);
        steps.map(|(entry, cursor)| Step { entry, text: entry.text(&self.source().text), cursor: *cursor })
    }

    pub fn last_step(&self) -> Option<Step<'_>> {
        self.length.checked_sub(1).map(|last| self.step(last))
    }

    pub fn len(&self) -> usize {
        self.length
    }

    /// The position of the step that opened the proof which is open after `count` steps.
    pub fn opening(&self, count: usize) -> Option<usize> {
        (0..count).rev().take_while(|position| self.step(*position).entry.is_in_proof).last()
    }

    /// What the spans of the steps point into.
    pub fn source(&self) -> &Source {
        self.document.source()
    }

    /// The text of the steps.
    pub fn text(&self) -> &str {
        &self.source().text[..self.document.end_of(self.length)]
    }

    pub fn cursor(&self) -> usize {
        self.last_step().map_or(0, |step| step.cursor)
    }

    /// The part of the file that has not been run.
    pub fn rest(&self) -> &str {
        self.file.as_ref().map_or("", |file| &file.source.text[self.cursor()..])
    }

    fn digest(&self) -> Digest {
        Digest::of(&[[self.text(), self.rest()].concat().as_bytes()])
    }

    pub fn mark_saved(&mut self) {
        self.saved = Some((self.text().len() + self.rest().len(), self.digest()));
    }

    /// Whether there is work that no file holds. Queries alone are no work.
    pub fn is_unsaved(&self) -> bool {
        // The latest steps are the likeliest to settle it.
        let works = || (0..self.length).rev().filter(|position| !self.step(*position).entry.is_query());
        let is_only_read =
            |file: &File| works().all(|position| self.was_read(position)) && *file.on_disk == file.source.text;
        let is_saved = |(length, digest): (usize, Digest)| {
            length == self.text().len() + self.rest().len() && digest == self.digest()
        };
        works().next().is_some() && !self.saved.is_some_and(is_saved) && !self.file.as_ref().is_some_and(is_only_read)
    }

    /// Whether a step was read from the loaded file.
    pub fn was_read(&self, position: usize) -> bool {
        let step = self.step(position);
        let has_moved = step.cursor > position.checked_sub(1).map_or(0, |previous| self.cursors[previous]);
        has_moved && self.file.as_ref().is_some_and(|file| file.source.text[..step.cursor].ends_with(step.text))
    }

    /// Whether all holes are filled, and the file has no script that would end their definition.
    pub fn awaits_defined(&self) -> bool {
        let next = || self.state.parse(self.rest(), 0).ok().flatten();
        self.state.has_holes()
            && self.state.proof().is_some_and(|proof| proof.finish().is_ok())
            && next().is_none_or(|sentence| Part::of(&sentence.command) == Part::Outside)
    }

    /// How many steps there are, with those that were taken back.
    pub fn furthest(&self) -> usize {
        self.cursors.len()
    }

    /// Takes steps back, or does them again, until there are `length`.
    pub fn move_to(&mut self, length: usize) -> Result<()> {
        self.state = self.document.state_at(length)?;
        self.length = length;
        Ok(())
    }

    /// Whether this session can go on with a file, which is the same library as before.
    pub fn fits(&self, path: &Path) -> bool {
        self.state.loader().store().load_path().name_of(path) == self.state.library()
    }

    /// Makes this the session's file, and runs it up to its first error or hole. What was checked before and is not
    /// affected by a change is not run again.
    pub fn open(&mut self, path: &Path, source: Source) -> Result<Run> {
        let mut document = self.document.clone();
        document.edit(&source.text)?;
        let mut messages = Vec::new();
        let mut count = 0;
        let halt = document.advance_to_end(Policy::Halt, |entry| {
            messages.extend(entry.messages.iter().cloned());
            count += 1;
        });
        Cancellation::current().withdraw();
        let pause = halt.map_or(Pause::Done, |halt| pause(&document, halt, Finality::Final, &mut messages));
        self.state = document.state_at(document.entries().len())?;
        self.cursors = document.entries().iter().map(|entry| entry.span.end as usize).collect();
        self.length = self.cursors.len();
        self.document = document;
        let source = Rc::new(source);
        self.file = Some(File { path: path.into(), on_disk: source.text.as_str().into(), source: source.clone() });
        self.mark_saved();
        Ok(Run { messages, pause, source, count, length: self.cursor(), changes_goals: true })
    }

    /// Lets the last step use up the file as far as `cursor`. Says whether there is a step.
    pub fn skip_to(&mut self, cursor: usize) -> bool {
        if self.length > 0 {
            self.cursors.set(self.length - 1, cursor);
        }
        self.length > 0
    }

    /// What sets a typed line off from the script so far.
    fn separator(&self, text: &str) -> &'static str {
        let Some(last) = self.last_step() else { return "" };
        let is_flush =
            ["Proof", "Qed", "Defined", "Admitted", "Abort", " ", "\t"].iter().any(|start| text.starts_with(start));
        if last.entry.is_in_proof {
            if is_flush { "\n" } else { "\n  " }
        } else if last.text.trim().contains('\n') || self.opening(self.length - 1).is_some() {
            "\n\n"
        } else {
            "\n"
        }
    }

    /// Runs typed sentences, which follow these comments.
    pub fn type_in(&mut self, comments: &str, text: &str, policy: Policy, finality: Finality) -> Run {
        let lead = format!("{}{comments}", self.separator(if comments.is_empty() { text } else { comments }));
        let run = self.run(&format!("{lead}{text}"), Feed::Typed(policy, finality));
        Run { length: run.length.saturating_sub(lead.len()), ..run }
    }

    /// Runs the text of a step as it was recorded.
    pub fn replay(&mut self, text: &str) -> Run {
        self.run(text, Feed::Typed(Policy::Typed, Finality::Final))
    }

    /// Runs at most `most` sentences of the file. The messages point into the file.
    pub fn advance(&mut self, most: usize) -> Run {
        let rest = self.rest().to_string();
        let gap = if rest.starts_with(char::is_whitespace) || self.text().len() == self.cursor() { "" } else { "\n" };
        let start = self.text().len() + gap.len();
        let mut run = self.run(&format!("{gap}{rest}"), Feed::File { start, most });
        let Some(file) = &self.file else { return run };
        // After a save the rest has moved, but it still ends the file.
        let text = if file.on_disk.ends_with(&rest) { &file.on_disk } else { file.source.text.as_str() };
        let distance = (text.len() - rest.len()) as isize - start as isize;
        for message in &mut run.messages {
            message.move_by(distance);
        }
        if let Pause::Failed { error, .. } = &mut run.pause {
            error.move_by(distance);
        }
        Run { source: Rc::new(file.source.with_text(text)), ..run }
    }

    fn run(&mut self, text: &str, feed: Feed) -> Run {
        // Until a sentence is accepted, what was taken back can still be done again.
        let mut document = self.document.clone();
        document.replace_from(self.length, text);
        let first = self.text().len();
        let first_cursor = self.cursor();
        let source = document.source().clone();
        let mut run =
            Run { messages: Vec::new(), pause: Pause::Done, source, count: 0, length: 0, changes_goals: false };
        let (policy, finality) = match feed {
            Feed::Typed(policy, finality) => (policy, finality),
            Feed::File { .. } => (Policy::Halt, Finality::Final),
        };
        while !is_over(feed, &run, first) {
            let entry = match document.advance(policy) {
                Advance::Took(entry) => entry,
                Advance::End => break,
                Advance::Halted(halt) => {
                    run.pause = pause(&document, halt, finality, &mut run.messages);
                    break;
                }
            };
            let after = document.state_at(self.length + 1).expect("the latest state is kept");
            run.messages.extend(entry.messages.iter().cloned());
            run.messages.extend(solved_since(&after, &self.state).into_iter().map(Message::output));
            run.changes_goals |= !entry.is_query();
            run.count += 1;
            run.length = entry.span.end as usize - first;
            let cursor = match feed {
                Feed::File { start, .. } => first_cursor + entry.span.end as usize - start,
                Feed::Typed(..)
                    if !entry.is_in_proof
                        && let Some(length) = self.rest_of_proof() =>
                {
                    let note = "This takes the place of the rest of the file's own proof.";
                    run.messages.push(Message::new(Severity::Note, note));
                    self.cursor() + length
                }
                Feed::Typed(..) => self.cursor(),
            };
            self.accept(&document, after, cursor);
        }
        run
    }

    /// Takes over a document that has one step more.
    fn accept(&mut self, document: &Document, state: State, cursor: usize) {
        self.cursors.truncate(self.length);
        self.cursors.push_back(cursor);
        self.length += 1;
        self.state = state;
        self.document = document.clone();
    }

    /// The length of the proof script that the rest of the file starts with, if the open proof came from the file.
    fn rest_of_proof(&self) -> Option<usize> {
        let opening = self.opening(self.length)?;
        if self.cursors[opening] == opening.checked_sub(1).map_or(0, |earlier| self.cursors[earlier]) {
            return None;
        }
        let rest = self.rest();
        let mut offset = 0;
        loop {
            offset = match self.state.parse(rest, offset) {
                Ok(Some(sentence)) => match Part::of(&sentence.command) {
                    Part::Step => sentence.span.end as usize,
                    Part::End => return Some(sentence.span.end as usize),
                    Part::Outside => return None,
                },
                Ok(None) => return None,
                Err(_) => sentence_end(rest, offset)?,
            };
        }
    }

    /// Fills a hole with a term, as `command` asked. A problem points into what is left in `source`.
    pub fn fill(
        &mut self,
        command: String,
        hole: MetaId,
        term: &str,
        retired: &[usize],
        source: &mut Rc<Source>,
    ) -> Result<()> {
        let mut document = self.document.clone();
        document.replace_from(self.length, "");
        let outcome = document.fill(hole, term, retired, command);
        *source = document.source().clone();
        outcome?;
        self.accept(&document, document.state_at(self.length + 1)?, self.cursor());
        Ok(())
    }
}

/// Whether a run that started at `first` has had enough sentences, or has come to a command.
fn is_over(feed: Feed, run: &Run, first: usize) -> bool {
    let text = &run.source.text;
    match feed {
        Feed::File { most, .. } => run.count == most,
        Feed::Typed(..) => skip_trivia(text, first + run.length).is_ok_and(|(next, _)| text[next..].starts_with(':')),
    }
}

/// What a halt of the document means to the user. What the sentence printed is added to `said`.
fn pause(document: &Document, halt: Halt, finality: Finality, said: &mut Vec<Message>) -> Pause {
    let Halt::Refused { problem, messages } = halt else { return Pause::OpenHole };
    Cancellation::current().withdraw();
    let count = document.entries().len();
    let text = &document.source().text;
    let end = sentence_end(text, document.end_of(count));
    // A notation may hold a period, and then one does not always end a sentence.
    let has_inner_period =
        || document.state_at(count).is_ok_and(|state| state.world().tables.grammar().has_inner_period);
    if finality == Finality::MayGoOn && (end.is_none() || (is_unfinished(&problem) && has_inner_period())) {
        return Pause::Unfinished;
    }
    said.extend(messages);
    let has_more = end.and_then(|end| skip_trivia(text, end).ok()).is_some_and(|(next, _)| next < text.len());
    Pause::Failed { error: Box::new(document.explain(&problem)), has_more }
}

fn is_unfinished(problem: &Problem) -> bool {
    matches!(problem.error, Error::Text(TextError::UnfinishedSentence { .. }))
}
