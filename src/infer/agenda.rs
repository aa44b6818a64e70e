//! The goals that are still to be derived, from left to right. A clone is cheap, so a choice point keeps one.

use super::derivation::NodeId;
use crate::base::limits::drop_deep;
use crate::kernel::MetaId;
use crate::meta::Metas;
use std::rc::Rc;

type Entries = imbl::GenericVector<Entry, imbl::shared_ptr::RcK>;

#[derive(Clone)]
struct Entry {
    goal: NodeId,
    /// The unknowns that the goal had when it was found to wait. It waits on until one of them is solved.
    unknowns: Option<Rc<[MetaId]>>,
}

impl Entry {
    fn still_waits(&self, metas: &Metas) -> bool {
        self.unknowns.as_ref().is_some_and(|unknowns| unknowns.iter().all(|id| metas.is_open(*id)))
    }
}

/// The waiting goals at the left end, and then the rest.
#[derive(Clone, Default)]
pub struct Agenda {
    waiting: Entries,
    /// The leftmost goal is the last.
    rest: Entries,
    /// How many unknowns were solved when `waiting` was last looked at.
    looked_at: usize,
    /// The generalising premise that this agenda is for, and the agenda that it came from.
    outer: Option<(NodeId, Rc<Agenda>)>,
}

impl Agenda {
    /// Puts goals in the place of the one that was taken last.
    pub fn put(&mut self, goals: impl DoubleEndedIterator<Item = NodeId>) {
        self.rest.extend(goals.rev().map(|goal| Entry { goal, unknowns: None }));
    }

    /// Puts back the goal that was taken last, until one of these unknowns is solved.
    pub fn defer(&mut self, goal: NodeId, unknowns: Vec<MetaId>) {
        self.waiting.push_back(Entry { goal, unknowns: Some(unknowns.into()) });
    }

    /// Takes the leftmost goal that is not known to wait.
    pub fn take(&mut self, metas: &Metas) -> Option<NodeId> {
        if std::mem::replace(&mut self.looked_at, metas.solved_count()) != metas.solved_count()
            && let Some(woken) = self.waiting.iter().position(|entry| !entry.still_waits(metas))
        {
            self.rest.extend(self.waiting.split_off(woken).into_iter().rev());
        }
        loop {
            let entry = self.rest.pop_back()?;
            if !entry.still_waits(metas) {
                return Some(entry.goal);
            }
            self.waiting.push_back(entry);
        }
    }

    /// The goals that are left once [`Agenda::take`] finds none.
    pub fn waiting(&self) -> Vec<NodeId> {
        self.waiting.iter().map(|entry| entry.goal).collect()
    }

    /// Sets this agenda aside, and starts an empty one for a generalising premise.
    pub fn enter(&mut self, premise: NodeId) {
        let outer = Rc::new(std::mem::take(self));
        self.outer = Some((premise, outer));
    }

    /// Goes back to the agenda that was set aside, if there is one. Gives the premise and the goals that still waited.
    pub fn leave(&mut self) -> Option<(NodeId, Vec<NodeId>)> {
        let (premise, outer) = self.outer.take()?;
        Some((premise, std::mem::replace(self, Rc::unwrap_or_clone(outer)).waiting()))
    }
}

impl Drop for Agenda {
    fn drop(&mut self) {
        drop_deep(|| self.outer.take());
    }
}
