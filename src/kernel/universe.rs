//! Sorts, universe levels, and the graph that keeps their constraints satisfiable.

use super::{Error, Name, PersistentMap};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A universe variable, or `Set`. Every variable lies as far above `Set` as it needs to.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub struct Level {
    pub index: u32,
    /// The library that made the level, so that levels of separately checked files never collide.
    pub origin: Name,
}

impl Level {
    pub const SET: Level = Level { index: 0, origin: Name::ANONYMOUS };
}

/// The type of a type.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Sort {
    Prop,
    /// `SProp`. It has the rules of `Prop` and no others, so writing `Prop` for it keeps every term well typed.
    StrictProp,
    /// The maximum of levels, each plus an offset; sorted, and never empty.
    Type(Rc<[(Level, u32)]>),
}

impl Sort {
    pub fn set() -> Sort {
        Sort::at(Level::SET)
    }

    pub fn at(level: Level) -> Sort {
        Sort::Type(Rc::new([(level, 0)]))
    }

    /// The least sort above all the given components; `Prop` if there are none.
    pub fn maximum(parts: impl IntoIterator<Item = (Level, u32)>) -> Sort {
        let mut parts: Vec<_> = parts.into_iter().collect();
        parts.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.cmp(&a.1)));
        parts.dedup_by_key(|part| part.0);
        if parts.is_empty() { Sort::Prop } else { Sort::Type(parts.into()) }
    }

    pub fn parts(&self) -> &[(Level, u32)] {
        match self {
            Sort::Prop | Sort::StrictProp => &[],
            Sort::Type(parts) => parts,
        }
    }

    pub fn is_prop(&self) -> bool {
        matches!(self, Sort::Prop | Sort::StrictProp)
    }

    pub fn is_set(&self) -> bool {
        self.parts() == [(Level::SET, 0)]
    }

    /// The level, if this sort is a plain universe variable.
    pub fn as_variable(&self) -> Option<Level> {
        match self.parts() {
            [(level, 0)] if *level != Level::SET => Some(*level),
            _ => None,
        }
    }

    /// The type of this sort.
    pub fn successor(&self) -> Sort {
        match self {
            Sort::Prop | Sort::StrictProp => Sort::Type(Rc::new([(Level::SET, 1)])),
            Sort::Type(parts) => Sort::Type(parts.iter().map(|&(level, offset)| (level, offset + 1)).collect()),
        }
    }

    pub fn join(&self, other: &Sort) -> Sort {
        if self == other { self.clone() } else { Sort::maximum(self.parts().iter().chain(other.parts()).copied()) }
    }

    /// The sort of `forall x : A, B`, where `A` has this sort. Only `Prop` is impredicative.
    pub fn product(&self, codomain: &Sort) -> Sort {
        if codomain.is_prop() { codomain.clone() } else { self.join(codomain) }
    }

    /// Whether some choice of levels puts this sort below `upper`.
    pub fn may_be_below(&self, upper: &Sort) -> bool {
        if upper.is_prop() {
            return self == upper;
        }
        self.parts().iter().all(|&(level, offset)| {
            upper.parts().iter().any(|&(bound, slack)| bound != Level::SET || (level == Level::SET && offset <= slack))
        })
    }
}

/// `lower <= upper`, or `lower < upper`.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(super) struct Constraint {
    pub lower: Level,
    pub upper: Level,
    pub strict: bool,
}

/// Constraints between universe variables. No cycle has a strict edge, so they have a solution.
#[derive(Clone, Default)]
pub(super) struct Graph {
    above: PersistentMap<Level, Rc<Vec<(Level, bool)>>>,
}

impl Graph {
    pub fn knows(&self, level: Level) -> bool {
        self.above.contains_key(&level)
    }

    pub fn register(&mut self, level: Level) {
        self.above.entry(level).or_default();
    }

    /// Makes `lower <= upper` hold, and records the constraints that this adds.
    pub fn enforce(&mut self, lower: &Sort, upper: &Sort, added: &mut Vec<Constraint>) -> Result<(), Error> {
        if !lower.may_be_below(upper) {
            return Err(Error::UniverseInconsistency);
        }
        for &(level, offset) in lower.parts() {
            if level == Level::SET || upper.parts().iter().any(|&(bound, slack)| bound == level && offset <= slack) {
                continue;
            }
            // Being below any one component is enough to be below their maximum.
            let mut options = (upper.parts().iter().filter(|part| part.0 != Level::SET))
                .map(|&(bound, slack)| Constraint { lower: level, upper: bound, strict: offset > slack });
            let chosen = options.find(|option| self.admits(*option)).ok_or(Error::UniverseInconsistency)?;
            if self.insert(chosen) {
                added.push(chosen);
            }
        }
        Ok(())
    }

    /// Says whether the constraint is new.
    pub fn add(&mut self, constraint: Constraint) -> Result<bool, Error> {
        if self.admits(constraint) { Ok(self.insert(constraint)) } else { Err(Error::UniverseInconsistency) }
    }

    fn insert(&mut self, Constraint { lower, upper, strict }: Constraint) -> bool {
        let known = |edges: &Rc<Vec<_>>| edges.contains(&(upper, true)) || edges.contains(&(upper, strict));
        let is_new = !self.above.get(&lower).is_some_and(known);
        if is_new {
            Rc::make_mut(self.above.entry(lower).or_default()).push((upper, strict));
        }
        is_new
    }

    /// Whether the constraint closes no cycle through a strict edge.
    fn admits(&self, Constraint { lower, upper, strict }: Constraint) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![(upper, strict)];
        while let Some((level, strict)) = pending.pop() {
            if level == lower && strict {
                return false;
            }
            if seen.insert((level, strict)) {
                let edges = self.above.get(&level).into_iter().flat_map(|edges| edges.iter());
                pending.extend(edges.map(|&(next, edge)| (next, strict || edge)));
            }
        }
        true
    }
}
