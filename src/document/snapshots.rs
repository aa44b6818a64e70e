//! Which states a document keeps. One per sentence would take tens of kilobytes a lemma, so older ones are kept only so
//! often that running the sentences between two of them again is quick.

use super::entry::{Entry, Repeat};
use super::reading::Progress;
use crate::base::PersistentList;
use std::rc::Rc;
use std::time::Duration;

/// So many of the latest states are all kept.
const MOST_RECENT: usize = if cfg!(test) { 3 } else { 256 };
/// The time that the sentences between the first checkpoints take.
const FIRST_GAP: Duration = Duration::from_millis(2);
/// The gap widens by as much with every so many checkpoints, so that their number grows with the root of the time.
const WIDENING: u32 = 50;
/// Inside a proof, a gap is so many times wider.
const PROOF_FACTOR: u32 = 20;
/// Each checkpoint pins its own copy of the parts of the tables that change after it, and tables grow with the text. So
/// past this many sentences, a gap holds at least one in `LONG_TEXT_SHARE` of those before it.
const LONG_TEXT: usize = 20_000;
const LONG_TEXT_SHARE: usize = 8;

/// A state, and the number of sentences before it.
type Snapshot = (usize, Rc<Progress>);

#[derive(Clone)]
pub(super) struct Snapshots {
    /// In order, from the start of the text.
    checkpoints: PersistentList<Snapshot>,
    /// In the order in which they were made.
    recent: PersistentList<Snapshot>,
    /// The time that sentences have taken since the last checkpoint.
    gap: Duration,
}

impl Snapshots {
    pub fn new(start: Progress) -> Snapshots {
        let checkpoints = PersistentList::unit((0, Rc::new(start)));
        Snapshots { checkpoints, recent: PersistentList::new(), gap: Duration::ZERO }
    }

    /// How many checkpoints have at most `count` sentences before them.
    fn checkpoints_up_to(&self, count: usize) -> usize {
        self.checkpoints.binary_search_by_key(&count, |(at, _)| *at).map_or_else(|next| next, |found| found + 1)
    }

    /// The last state that has at most `count` sentences before it.
    pub fn nearest(&self, count: usize) -> Snapshot {
        if let Some(last) = self.recent.last()
            && last.0 == count
        {
            return last.clone();
        }
        let checkpoint = &self.checkpoints[self.checkpoints_up_to(count) - 1];
        let recent = self.recent.iter().filter(|(at, _)| *at <= count);
        recent.chain([checkpoint]).max_by_key(|(at, _)| *at).expect("the start is kept").clone()
    }

    /// Offers the state after an entry, which took this long.
    pub fn keep(&mut self, count: usize, entry: &Entry, progress: Progress, time: Duration) -> Rc<Progress> {
        self.gap += time;
        let widest = FIRST_GAP * (1 + self.checkpoints.len() as u32 / WIDENING);
        let widest = if progress.is_settled() { widest } else { widest * PROOF_FACTOR };
        let must_not_run_twice = entry.repeat >= Repeat::Costly && entry.as_fill().is_none();
        let progress = Rc::new(progress);
        let is_due = self.gap >= widest && !self.is_crowded_at(count);
        if is_due || must_not_run_twice || !entry.requirements.is_empty() {
            self.add_checkpoint(count, progress.clone());
        }
        self.add_recent(count, progress.clone());
        progress
    }

    fn is_crowded_at(&self, count: usize) -> bool {
        let (previous, _) = self.checkpoints[self.checkpoints_up_to(count) - 1];
        count > LONG_TEXT && count - previous < count / LONG_TEXT_SHARE
    }

    pub fn add_checkpoint(&mut self, count: usize, progress: Rc<Progress>) {
        self.gap = Duration::ZERO;
        self.checkpoints.insert(self.checkpoints_up_to(count), (count, progress));
    }

    pub fn add_recent(&mut self, count: usize, progress: Rc<Progress>) {
        if self.recent.len() == MOST_RECENT {
            self.recent.pop_front();
        }
        self.recent.push_back((count, progress));
    }

    /// Keeps this state alone, besides the start.
    pub fn replace_last(&mut self, count: usize, progress: Progress) {
        self.recent.pop_back();
        self.recent.push_back((count, Rc::new(progress)));
    }

    /// Keeps the start alone.
    pub fn restart(&mut self) {
        self.recent.clear();
        self.checkpoints.truncate(1);
    }

    /// Takes out the states that have more than `count` sentences before them: the checkpoints, and the recent ones.
    pub fn split_off(&mut self, count: usize) -> (Vec<Snapshot>, Vec<Snapshot>) {
        let checkpoints = self.checkpoints.split_off(self.checkpoints_up_to(count)).into_iter().collect();
        let later: Vec<Snapshot> = self.recent.iter().filter(|(at, _)| *at > count).cloned().collect();
        if !later.is_empty() {
            self.recent.retain(|(at, _)| *at <= count);
        }
        (checkpoints, later)
    }
}
