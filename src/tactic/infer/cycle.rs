//! Telling whether a goal has come round again.

use super::rule::exposed_unknown;
use crate::elab::Elab;
use crate::kernel::limits::deep;
use crate::kernel::{Kind, PersistentMap, Term};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// Hashes of the arguments of the goals on a path, which spare most goals a comparison with each of their ancestors.
#[derive(Clone, Default)]
pub struct Lineage(PersistentMap<u64, ()>);

impl Lineage {
    /// Adds a goal. `true` if it is surely new: at some position it and all goals with its head have no unknown, and
    /// they all differ from it there.
    pub fn add(&mut self, elab: &Elab, goal: &Term) -> bool {
        let (goal, mut is_new) = (exposed_unknown(elab, goal), false);
        let head = goal.head_global();
        for (position, arg) in goal.args().iter().enumerate() {
            let key = |known: Option<&Term>| FxBuildHasher.hash_one((head, position, known));
            let own = key(Some(&exposed_unknown(elab, arg)).filter(|arg| !arg.has_meta()));
            if !self.0.contains_key(&own) {
                is_new |= head.is_some() && own != key(None) && !self.0.contains_key(&key(None));
                self.0.insert(own, ());
            }
        }
        is_new
    }
}

/// Whether the terms are the same once solved unknowns are replaced.
pub fn same(elab: &Elab, left: &Term, right: &Term) -> bool {
    if left.is(right) || (!left.has_meta() && !right.has_meta()) {
        return left == right;
    }
    let (left, right) = (exposed_unknown(elab, left), exposed_unknown(elab, right));
    match (left.kind(), right.kind()) {
        (Kind::App(..) | Kind::Nat(_), Kind::App(..)) | (Kind::App(..), Kind::Nat(_)) => {
            let ((f, xs), (g, ys)) = (left.unpacked_spine(), right.unpacked_spine());
            // Parts without unknowns differ at a glance, so those are compared first.
            let pairs = || xs.iter().zip(&*ys);
            xs.len() == ys.len()
                && pairs().all(|(a, b)| a.has_meta() || b.has_meta() || a == b)
                && deep(|| same(elab, &f, &g) && pairs().all(|(a, b)| same(elab, a, b)))
        }
        (a, b) => {
            std::mem::discriminant(a) == std::mem::discriminant(b)
                && elab.instantiate(&left) == elab.instantiate(&right)
        }
    }
}
