//! A text, and what each of its sentences did. `check`, `--watch`, the REPL, demos, lessons and pages are views of it.
//!
//! [`Document::advance`] is the only code that takes a text sentence by sentence. What happens after an error is decided
//! in `reading`, what an edit leaves standing in `reuse`, and which states are kept in `snapshots`.

mod effect;
mod entry;
mod failure;
pub mod grade;
mod reading;
mod report;
mod reuse;
mod snapshots;
#[cfg(test)]
mod tests;

pub use entry::{Entry, Fill, Kind, Outcome};
pub use reading::{Halt, Part, Policy};
pub use report::{Report, check_library, check_whole, refused};

use crate::assist::diagnose::{Refused, diagnose};
use crate::base::limits::Cancellation;
use crate::base::{PersistentList, Source, Span};
use crate::command::{Deferral, State, holes_within};
use crate::kernel::MetaId;
use crate::problem::{LimitError, Message, Problem, Result, bail};
use reading::{Progress, Reading};
use reuse::Spare;
use snapshots::Snapshots;
use std::cell::RefCell;
use std::rc::Rc;
use std::time::Instant;

/// A text that is checked up to some sentence. A clone is cheap.
#[derive(Clone)]
pub struct Document {
    source: Rc<Source>,
    entries: PersistentList<Rc<Entry>>,
    /// Where the last sentence that was taken ends.
    end: usize,
    snapshots: RefCell<Snapshots>,
    purpose: Purpose,
    /// What was checked of earlier versions of the text.
    spare: Spare,
}

/// What a document is kept for.
#[derive(Clone)]
enum Purpose {
    Editing,
    /// One pass. Only the entries that say something are kept, and only the last state.
    Report(Option<Deferral>),
}

/// What an attempt to take the next sentence came to.
pub enum Advance {
    Took(Rc<Entry>),
    /// The document is as it was.
    Halted(Halt),
    /// No sentence is left.
    End,
}

impl Document {
    /// A text of which nothing is checked yet, to be read in the state `start`.
    pub fn new(start: State, source: Source) -> Document {
        Document {
            source: Rc::new(source),
            entries: PersistentList::new(),
            end: 0,
            snapshots: RefCell::new(Snapshots::new(Progress::new(start))),
            purpose: Purpose::Editing,
            spare: Spare::default(),
        }
    }

    pub fn source(&self) -> &Rc<Source> {
        &self.source
    }

    /// The sentences that were taken, in order.
    pub fn entries(&self) -> &PersistentList<Rc<Entry>> {
        &self.entries
    }

    /// Where the first `count` sentences end.
    pub fn end_of(&self, count: usize) -> usize {
        count.checked_sub(1).map_or(0, |last| self.entries[last].span.end as usize)
    }

    /// The state after the first `count` sentences. One that was not kept is made again, which a limit may stop.
    pub fn state_at(&self, count: usize) -> Result<State> {
        Ok(self.progress_at(count)?.state.clone())
    }

    fn progress_at(&self, count: usize) -> Result<Rc<Progress>> {
        let (first, mut progress) = self.snapshots.borrow().nearest(count);
        for position in first..count {
            let entry = &self.entries[position];
            let started = Instant::now();
            let next = match &entry.kind {
                Kind::Fill(fill) => {
                    let source = self.source.with_text(&self.source.text[..entry.span.end as usize]);
                    progress.filled(&source, entry.span, fill)?
                }
                // Going back is not for Ctrl-C to stop halfway.
                _ => Cancellation::default().govern(|| self.read_again(entry, &progress))?,
            };
            progress = self.snapshots.borrow_mut().keep(position + 1, entry, next, started.elapsed());
        }
        Ok(progress)
    }

    fn read_again(&self, entry: &Entry, before: &Progress) -> Result<Progress> {
        match Reading::new(&self.source, before, entry.policy).again(entry.offset) {
            Ok(Some((again, progress))) if again.outcome == entry.outcome => Ok(progress),
            Err(Halt::Refused { problem, .. }) => Err(problem),
            _ => bail!(LimitError::NotRepeatable),
        }
    }

    /// Takes the next sentence.
    pub fn advance(&mut self, policy: Policy) -> Advance {
        loop {
            let before = match self.progress_at(self.entries.len()) {
                Ok(progress) => progress,
                Err(problem) => return Advance::Halted(Halt::Refused { problem, messages: Vec::new() }),
            };
            let started = Instant::now();
            let reading = Reading::new(&self.source, &before, policy);
            let read = match &mut self.purpose {
                Purpose::Editing => reading.with_effects().first(self.end),
                Purpose::Report(deferral) => reading.deferring(deferral.as_mut()).first(self.end),
            };
            match read {
                Ok(Some((entry, _))) if self.spare.would_show_old_proof(&entry) => self.forget_old_proofs(),
                Ok(Some((entry, progress))) => return Advance::Took(self.push(entry, progress, started)),
                Ok(None) if self.settle() => return Advance::End,
                Ok(None) | Err(Halt::DeferredProofRefused) => self.start_over(),
                Err(halt) => return Advance::Halted(halt),
            }
        }
    }

    /// Takes all further sentences, and runs only those that an edit may have changed. `ran` is told of each of those.
    pub fn advance_to_end(&mut self, policy: Policy, mut ran: impl FnMut(&Entry)) -> Option<Halt> {
        loop {
            while self.reuse_block(policy) {}
            match self.advance(policy) {
                Advance::Took(entry) => ran(&entry),
                Advance::Halted(halt) => return Some(halt),
                Advance::End => return None,
            }
        }
    }

    fn push(&mut self, mut entry: Entry, progress: Progress, started: Instant) -> Rc<Entry> {
        self.end = entry.span.end as usize;
        if let Purpose::Report(_) = self.purpose {
            entry.drop_notes();
            entry.shrink_to_fit();
            let entry = Rc::new(entry);
            if entry.says_something() {
                self.entries.push_back(entry.clone());
            }
            self.snapshots.get_mut().replace_last(self.entries.len(), progress);
            return entry;
        }
        entry.shrink_to_fit();
        let entry = Rc::new(entry);
        self.entries.push_back(entry.clone());
        self.snapshots.get_mut().keep(self.entries.len(), &entry, progress, started.elapsed());
        self.spare.follow(&entry, self.entries.len());
        entry
    }

    /// Waits for the proofs that another thread checks, and says whether it accepted them all.
    fn settle(&mut self) -> bool {
        let Purpose::Report(Some(deferral)) = &mut self.purpose else { return true };
        let snapshots = self.snapshots.get_mut();
        let (_, last) = snapshots.nearest(self.entries.len());
        let mut last = (*last).clone();
        let is_accepted = deferral.settle(&mut last.state);
        snapshots.replace_last(self.entries.len(), last);
        is_accepted
    }

    /// Checks the text again on this thread alone, so that what is reported never depends on the threads.
    fn start_over(&mut self) {
        self.purpose = Purpose::Report(None);
        self.entries.clear();
        self.end = 0;
        self.snapshots.get_mut().restart();
    }

    /// Fills a hole of the open definition with a term, which takes the place of the text that is not checked.
    pub fn fill(&mut self, hole: MetaId, term: &str, retired: &[usize], command: String) -> Result<()> {
        let before = self.progress_at(self.entries.len())?;
        self.replace_from(self.entries.len(), &format!("\n{term}"));
        let span = Span::new(self.end + 1, self.source.text.len());
        let started = Instant::now();
        let mut fill = Fill::new(&before.state, hole, retired, command);
        let progress = before.filled(&self.source, span, &fill).map_err(|problem| {
            let refused = Refused { source: &self.source, offset: self.end + 1, hole: Some(hole) };
            diagnose(&before.state, &problem, refused, trial)
        })?;
        fill.holes = holes_within(&progress.state, span);
        self.push(Entry::of_fill(self.end, span, fill), progress, started);
        Ok(())
    }

    /// Why the next sentence was refused, with the mistake behind that.
    pub fn explain(&self, problem: &Problem) -> Message {
        match self.state_at(self.entries.len()) {
            Ok(state) => state.error(&diagnosed(&state, problem, &self.source, self.end)),
            Err(_) => Message::from(problem),
        }
    }
}

/// The problem of the sentence at `offset`, with what probably went wrong and what to do about it.
pub fn diagnosed(state: &State, problem: &Problem, source: &Source, offset: usize) -> Problem {
    diagnose(state, problem, Refused { source, offset, hole: None }, trial)
}

/// The state after all sentences of a text, unless one is refused.
pub fn trial(state: &State, text: &str) -> Result<State> {
    let mut document = Document::new(state.clone(), Source::typed(text));
    document.purpose = Purpose::Report(None);
    match document.advance_to_end(Policy::Typed, |_| {}) {
        Some(Halt::Refused { problem, .. }) => Err(problem),
        _ => document.state_at(document.entries.len()),
    }
}
