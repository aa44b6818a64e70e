//! Telling whether a goal has come round again.

use super::rule::exposed_unknown;
use crate::base::PersistentMap;
use crate::base::limits::deep;
use crate::elab::Elab;
use crate::kernel::{Kind, MetaId, Term};
use crate::meta::Metas;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// What is remembered of the goals on a path, which spares most goals a comparison with each of their ancestors.
#[derive(Clone, Default)]
pub struct Lineage {
    /// Hashes of their arguments.
    arguments: PersistentMap<u64, ()>,
    /// The next unknown, and the number of solved ones, when the last of them was added.
    moment: Option<(MetaId, usize)>,
}

impl Lineage {
    /// Adds a goal. `true` if it surely differs from all the others.
    pub fn add(&mut self, elab: &Elab, goal: &Term) -> bool {
        let metas = &elab.metas;
        let before = self.moment.replace((metas.next_id(), metas.solved_count()));
        // An earlier goal could mention a later unknown only through a solution.
        let has_later_unknown = |(first, solved): (MetaId, usize)| {
            solved == metas.solved_count() && metas.open_in([goal]).iter().any(|id| *id >= first)
        };
        self.add_arguments(elab, goal) || before.is_some_and(has_later_unknown)
    }

    /// `true` if at some position no goal with this head has an unknown, and all the others differ from this one.
    fn add_arguments(&mut self, elab: &Elab, goal: &Term) -> bool {
        let goal = exposed_unknown(elab, goal);
        let mut is_new = false;
        let head = goal.head_global();
        for (position, arg) in goal.args().iter().enumerate() {
            let key = |known: Option<&Term>| FxBuildHasher.hash_one((head, position, known));
            let own = key(Some(&exposed_unknown(elab, arg)).filter(|arg| !arg.has_meta()));
            if !self.arguments.contains_key(&own) {
                is_new |= head.is_some() && own != key(None) && !self.arguments.contains_key(&key(None));
                self.arguments.insert(own, ());
            }
        }
        is_new
    }
}

/// Whether the terms are the same once solved unknowns are replaced.
///
/// A search that runs away asks this of hundreds of ancestors at each step, so the usual cases build no term.
pub fn same(metas: &Metas, left: &Term, right: &Term) -> bool {
    let (left, right) = (followed(metas, left), followed(metas, right));
    if left.is(right) || (!left.has_meta() && !right.has_meta()) {
        return left == right;
    }
    let is_settled = |term: &Term| !matches!(term.head().kind(), Kind::Meta(id, _) if !metas.is_open(*id));
    match (left.kind(), right.kind()) {
        (Kind::Meta(a, _), Kind::Meta(b, _)) if a != b && is_settled(left) && is_settled(right) => false,
        (Kind::Meta(..), Kind::App(..) | Kind::Global(..)) | (Kind::App(..) | Kind::Global(..), Kind::Meta(..))
            if is_settled(left) && is_settled(right) =>
        {
            false
        }
        (Kind::App(f, xs), Kind::App(g, ys)) if !f.has_meta() && !g.has_meta() => {
            // Parts without unknowns differ at a glance, so those are compared first.
            let pairs = || xs.iter().zip(ys.iter());
            f == g
                && xs.len() == ys.len()
                && pairs().all(|(a, b)| a.has_meta() || b.has_meta() || a == b)
                && deep(|| pairs().all(|(a, b)| same(metas, a, b)))
        }
        _ => metas.instantiate(left) == metas.instantiate(right),
    }
}

/// The end of a chain of solved unknowns.
fn followed<'t>(metas: &'t Metas, mut term: &'t Term) -> &'t Term {
    while let Kind::Meta(id, values) = term.kind()
        && let Some(solution) = metas.value(*id).filter(|_| values.is_empty())
    {
        term = solution;
    }
    term
}
