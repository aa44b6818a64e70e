//! Edits, and what they leave standing.
//!
//! The sentences before the first change stay as they are. Those after it are set aside in blocks. As long as each block
//! that is run has the [effect](super::effect) of the one whose place it takes, a later block with the same text is
//! taken over without running it, and so are the states after it. Those were all made by the kernel, so a wrong guess
//! here could show a stale message but never a false theorem.

use super::Document;
use super::effect::Effect;
use super::entry::{Entry, Outcome, Repeat, ShownProof};
use super::reading::{Policy, Progress};
use crate::base::{Name, PersistentList, Source, Span, limits};
use crate::command::State;
use crate::library::Requirement;
use crate::problem::Result;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The blocks of earlier versions of the text that have not been passed yet. The first started in a state like the one in
/// which the document's current block starts.
#[derive(Clone, Default)]
pub(super) struct Spare {
    blocks: PersistentList<Rc<OldBlock>>,
    /// The short names of theorems that some states still have with an earlier proof.
    reproved: PersistentList<Name>,
    /// So many sentences come before the first of those states.
    first_reproved: usize,
}

struct OldBlock {
    source: Rc<Source>,
    entries: Vec<Rc<Entry>>,
    /// The state after it, if that was kept.
    after: Option<Kept>,
}

enum Kept {
    Checkpoint(Rc<Progress>),
    Recent(Rc<Progress>),
}

impl OldBlock {
    fn span(&self) -> Span {
        Span::new(self.entries[0].offset, self.last().span.end as usize)
    }

    fn last(&self) -> &Entry {
        &self.entries[self.entries.len() - 1]
    }

    fn effect(&self) -> &Effect {
        self.last().effect.as_ref().expect("a block ends where nothing is open")
    }

    /// Whether its entries hold for the same text at another place.
    fn can_move(&self, policy: Policy) -> bool {
        let span = self.span();
        self.entries.iter().all(|entry| {
            let mut messages = entry.messages.iter();
            entry.repeat <= Repeat::Costly
                && (entry.outcome == Outcome::Accepted || entry.policy == policy)
                && messages.all(|message| !message.cites_line && message.spans().all(|place| span.covers(place)))
        })
    }
}

impl Spare {
    /// Keeps pace with an entry that was run, and is the last of `count`.
    pub fn follow(&mut self, entry: &Entry, count: usize) {
        let Some(effect) = &entry.effect else { return };
        while let Some(block) = self.blocks.front() {
            if let Some(reproved) = effect.compare(block.effect()) {
                self.blocks.pop_front();
                for name in reproved.into_iter().filter(|name| !self.reproved.contains(name)).collect::<Vec<_>>() {
                    self.first_reproved = if self.reproved.is_empty() { count } else { self.first_reproved.min(count) };
                    self.reproved.push_back(name);
                }
                return;
            }
            match (&**effect, block.effect()) {
                (Effect::Nothing, _) => return,
                (_, Effect::Nothing) => drop(self.blocks.pop_front()),
                _ => self.blocks.clear(),
            }
        }
    }

    /// Whether the entry prints a proof that was edited since the state that it ran in was made.
    pub fn would_show_old_proof(&self, entry: &Entry) -> bool {
        match entry.shown {
            None => false,
            Some(ShownProof::Named(name)) => self.reproved.contains(&name),
            Some(ShownProof::Any) => !self.reproved.is_empty(),
        }
    }
}

/// Whether a sentence that ends here would still end here: `-` may have become `--`, and `a.` may have become `a.b`.
fn ends_sentence(text: &str, end: usize) -> bool {
    text.get(end..).is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace))
        || text.get(..end).is_some_and(|front| front.ends_with(['{', '}']))
}

impl Document {
    /// Changes the text, and takes a new look at the libraries. Fails if the preludes no longer load.
    ///
    /// The loader must know the files as they are now: see [`refresh`](crate::library::Loader::refresh).
    pub fn edit(&mut self, text: &str) -> Result<()> {
        let start = self.state_at(0)?;
        let is_current = |requirement: &Requirement| start.loader().is_current(requirement);
        if !limits::supervise(None, || start.requirements().iter().all(is_current))? {
            *self = Document::new(State::new(start.loader(), start.library())?, self.source.with_text(text));
            return Ok(());
        }
        let common = self.source.text.bytes().zip(text.bytes()).take_while(|(old, new)| old == new).count();
        let stands = |entry: &&Rc<Entry>| {
            let end = entry.span.end as usize;
            // Further before the change, the character after it is the same too.
            (end < common || (end == common && ends_sentence(text, end)))
                && entry.repeat <= Repeat::Costly
                && entry.requirements.iter().all(is_current)
        };
        let kept = limits::supervise(None, || self.entries.iter().take_while(stands).count())?;
        self.replace_from(kept, &text[self.end_of(kept)..]);
        Ok(())
    }

    /// Keeps the first `count` sentences, and puts `rest` in the place of all that follows them.
    pub fn replace_from(&mut self, count: usize, rest: &str) {
        if count < self.entries.len() {
            self.set_aside(count);
        }
        self.end = self.end_of(count);
        let text = [&self.source.text[..self.end], rest].concat();
        self.source = Rc::new(self.source.with_text(text));
    }

    /// Moves the entries from `count` on to the spare blocks, with those before them that are part of the same block.
    fn set_aside(&mut self, count: usize) {
        let first = (0..count).rfind(|position| self.entries[*position].effect.is_some()).map_or(0, |last| last + 1);
        let (checkpoints, recent) = self.snapshots.get_mut().split_off(count);
        let mut states: FxHashMap<usize, Kept> = FxHashMap::default();
        states.extend(recent.into_iter().map(|(at, progress)| (at, Kept::Recent(progress))));
        states.extend(checkpoints.into_iter().map(|(at, progress)| (at, Kept::Checkpoint(progress))));
        let mut blocks = PersistentList::new();
        let mut entries = Vec::new();
        for (position, entry) in (first..).zip(&self.entries.skip(first)) {
            entries.push(entry.clone());
            if entry.effect.is_some() {
                let source = self.source.clone();
                let entries = std::mem::take(&mut entries);
                blocks.push_back(Rc::new(OldBlock { source, entries, after: states.remove(&(position + 1)) }));
            }
        }
        blocks.append(std::mem::take(&mut self.spare.blocks));
        self.spare.blocks = blocks;
        self.spare.first_reproved = self.spare.first_reproved.min(count);
        self.entries.truncate(count);
    }

    /// Takes over the next spare block if the text goes on with it, and says whether it did.
    pub(super) fn reuse_block(&mut self, policy: Policy) -> bool {
        let Some(block) = self.spare.blocks.front().cloned() else { return false };
        let old_text = block.source.slice(block.span());
        let end = self.end + old_text.len();
        let fits = self.entries.last().is_none_or(|last| last.effect.is_some())
            && self.source.text[self.end..].starts_with(old_text)
            && ends_sentence(&self.source.text, end)
            && block.can_move(policy)
            && block.entries.iter().all(|entry| !self.spare.would_show_old_proof(entry) && self.is_current(entry));
        if !fits {
            return false;
        }
        let distance = self.end as isize - block.span().start as isize;
        let moved = |entry: &Rc<Entry>| if distance == 0 { entry.clone() } else { Rc::new(entry.moved(distance)) };
        self.entries.extend(block.entries.iter().map(moved));
        self.end = end;
        match &block.after {
            Some(Kept::Checkpoint(after)) => self.snapshots.get_mut().add_checkpoint(self.entries.len(), after.clone()),
            Some(Kept::Recent(after)) => self.snapshots.get_mut().add_recent(self.entries.len(), after.clone()),
            None => {}
        }
        self.spare.blocks.pop_front();
        true
    }

    /// Whether the libraries that an entry loaded are still those that it would load.
    fn is_current(&self, entry: &Entry) -> bool {
        entry.requirements.iter().all(|requirement| {
            let (_, start) = self.snapshots.borrow().nearest(0);
            limits::supervise(None, || start.state.loader().is_current(requirement)) == Ok(true)
        })
    }

    /// Drops the states that hold an earlier proof of some theorem. They are made again when they are needed.
    pub(super) fn forget_old_proofs(&mut self) {
        self.snapshots.get_mut().split_off(self.spare.first_reproved);
        self.spare = Spare::default();
    }
}
