//! Sorts, universe levels, and the graph that keeps their constraints satisfiable.
//!
//! The graph records `<` and `<=` only. That is enough for offsets too: a solution stays one when every level is
//! multiplied by a large number, and then each `<` leaves as much room as any offset needs.

use super::Error;
use crate::base::limits::{Stop, stop};
use crate::base::{Name, PersistentMap};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A universe variable, or `Set`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub struct Level {
    pub index: u32,
    /// The library that made the level, so that levels of separately checked files never collide.
    pub origin: Name,
    pub kind: LevelKind,
}

/// Where a level comes from, which decides whether it may equal `Set`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub enum LevelKind {
    /// The level of a written `Type`. It lies strictly above `Set`.
    Global,
    /// Chosen for one use of a polymorphic declaration.
    Instance,
    /// Bound by a polymorphic declaration.
    Parameter,
}

impl Level {
    pub const SET: Level = Level { index: 0, origin: Name::ANONYMOUS, kind: LevelKind::Instance };

    fn may_be_set(self) -> bool {
        self.kind != LevelKind::Global
    }
}

/// The type of a type.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Sort {
    Prop,
    /// `SProp`: impredicative like `Prop`, and below no other sort.
    StrictProp,
    /// The maximum of levels, each plus an offset; sorted, and never empty.
    Type(Rc<[(Level, u32)]>),
}

/// The sum of two offsets. A sum that wrapped round would put a large sort into a small one.
pub(super) fn add_offsets(first: u32, second: u32) -> u32 {
    first.checked_add(second).unwrap_or_else(|| stop(Stop::TooDeep))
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

    pub fn levels(&self) -> impl Iterator<Item = Level> {
        self.parts().iter().map(|&(level, _)| level)
    }

    /// The same sort over other levels.
    pub fn map_levels(&self, mut change: impl FnMut(Level) -> Level) -> Sort {
        match self {
            Sort::Prop | Sort::StrictProp => self.clone(),
            Sort::Type(parts) => Sort::maximum(parts.iter().map(|&(level, offset)| (change(level), offset))),
        }
    }

    /// Whether this is `Prop` or `SProp`.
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
            Sort::Type(parts) => {
                Sort::Type(parts.iter().map(|&(level, offset)| (level, add_offsets(offset, 1))).collect())
            }
        }
    }

    pub fn join(&self, other: &Sort) -> Sort {
        if self == other { self.clone() } else { Sort::maximum(self.parts().iter().chain(other.parts()).copied()) }
    }

    /// The sort of `forall x : A, B`, where `A` has this sort. Only the propositions are impredicative.
    pub fn product(&self, codomain: &Sort) -> Sort {
        if codomain.is_prop() { codomain.clone() } else { self.join(codomain) }
    }

    /// Whether some choice of levels puts this sort below `upper`.
    pub fn may_be_below(&self, upper: &Sort) -> bool {
        if upper.is_prop() || *self == Sort::StrictProp {
            return self == upper;
        }
        self.parts().iter().all(|&part| upper.parts().iter().any(|&bound| may_be_below(part, bound)))
    }
}

fn may_be_below((level, offset): (Level, u32), (bound, slack): (Level, u32)) -> bool {
    bound != Level::SET || (level.may_be_set() && offset <= slack)
}

/// `lower <= upper`, or `lower < upper`.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub struct Constraint {
    pub lower: Level,
    pub upper: Level,
    pub strict: bool,
}

impl Constraint {
    /// What makes one component of a sort at most one component of another.
    fn between((lower, offset): (Level, u32), (upper, slack): (Level, u32)) -> Constraint {
        Constraint { lower, upper, strict: offset > slack }
    }

    /// Whether it holds in every graph.
    fn is_trivial(self) -> bool {
        let is_above_set = self.lower == Level::SET && (!self.strict || !self.upper.may_be_set());
        is_above_set || (self.lower == self.upper && !self.strict)
    }

    /// The two sorts of which it says that the first is at most the second.
    pub fn as_sorts(self) -> (Sort, Sort) {
        (Sort::maximum([(self.lower, u32::from(self.strict))]), Sort::at(self.upper))
    }
}

/// Constraints between levels. No cycle has a strict edge, so they have a solution.
///
/// The edges from `Set` to every level are left implicit.
#[derive(Clone, Default)]
pub(super) struct Graph {
    above: PersistentMap<Level, Rc<Vec<(Level, bool)>>>,
}

/// Levels and constraints that were added to a graph.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Additions {
    pub levels: Vec<Level>,
    pub constraints: Vec<Constraint>,
}

/// A graph, with a record of what is done to it.
pub(super) struct Extension {
    pub graph: Graph,
    pub added: Additions,
    /// The levels that had to be above something, if only above `Set`.
    pub raised: Vec<Level>,
    /// If they are asked for, all the inequalities that were enforced.
    pub inequalities: Option<Vec<(Sort, Sort)>>,
}

impl Graph {
    pub fn knows(&self, level: Level) -> bool {
        level == Level::SET || self.above.contains_key(&level)
    }

    /// Whether the constraint closes no cycle through a strict edge.
    fn admits(&self, Constraint { lower, upper, strict }: Constraint) -> bool {
        !self.has_path(upper, lower, !strict)
    }

    /// Whether `lower <= upper` follows from the constraints.
    pub fn implies(&self, lower: &Sort, upper: &Sort) -> bool {
        let holds = |Constraint { lower, upper, strict }| self.has_path(lower, upper, strict);
        let is_covered = |&part| upper.parts().iter().any(|&bound| holds(Constraint::between(part, bound)));
        lower.may_be_below(upper) && lower.parts().iter().all(is_covered)
    }

    /// Whether edges lead from one level to another, one of them strict if that is asked for.
    fn has_path(&self, from: Level, to: Level, needs_strict: bool) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![(from, !needs_strict)];
        while let Some((level, is_enough)) = pending.pop() {
            if level == to && is_enough {
                return true;
            }
            if !seen.insert((level, is_enough)) {
                continue;
            }
            if level == Level::SET {
                let all = self.above.keys().chain([&to]);
                pending.extend(all.map(|&next| (next, is_enough || !next.may_be_set())));
            }
            if let Some(edges) = self.above.get(&level) {
                pending.extend(edges.iter().map(|&(next, strict)| (next, is_enough || strict)));
            }
        }
        false
    }

    /// Says whether the edge is new.
    fn insert(&mut self, Constraint { lower, upper, strict }: Constraint) -> bool {
        let known = |edges: &Rc<Vec<_>>| edges.contains(&(upper, true)) || edges.contains(&(upper, strict));
        let is_new = !self.above.get(&lower).is_some_and(known);
        if is_new {
            Rc::make_mut(self.above.entry(lower).or_default()).push((upper, strict));
        }
        is_new
    }
}

impl Extension {
    pub fn of(graph: &Graph) -> Extension {
        Extension { graph: graph.clone(), added: Additions::default(), raised: Vec::new(), inequalities: None }
    }

    pub fn register(&mut self, level: Level) {
        if !self.graph.knows(level) {
            self.graph.above.insert(level, Rc::default());
            self.added.levels.push(level);
        }
    }

    /// Makes `lower <= upper` hold.
    pub fn enforce(&mut self, lower: &Sort, upper: &Sort) -> Result<(), Error> {
        if !lower.may_be_below(upper) {
            return Err(Error::UniverseInconsistency);
        }
        if let Some(inequalities) = &mut self.inequalities {
            inequalities.push((lower.clone(), upper.clone()));
        }
        for &part in lower.parts() {
            if upper.parts().iter().any(|&(bound, slack)| bound == part.0 && part.1 <= slack) {
                continue;
            }
            // Being below any one component is enough to be below their maximum, and `Set` is the last resort. The
            // choice is the first that fits, so it stays the same when constraints that fit with it arrive earlier.
            let (variables, set): (Vec<_>, Vec<_>) = upper.parts().iter().partition(|bound| bound.0 != Level::SET);
            let mut options = variables.into_iter().chain(set).map(|bound| Constraint::between(part, bound));
            let chosen = options.find(|option| option.is_trivial() || self.graph.admits(*option));
            self.record(chosen.ok_or(Error::UniverseInconsistency)?);
        }
        Ok(())
    }

    /// Makes the same additions as were made to another graph.
    pub fn repeat(&mut self, additions: &Additions) -> Result<(), Error> {
        for level in &additions.levels {
            self.register(*level);
        }
        for &constraint in &additions.constraints {
            if !self.graph.admits(constraint) {
                return Err(Error::UniverseInconsistency);
            }
            self.record(constraint);
        }
        Ok(())
    }

    fn record(&mut self, constraint: Constraint) {
        if self.raised.last() != Some(&constraint.upper) {
            self.raised.push(constraint.upper);
        }
        if !constraint.is_trivial() {
            self.register(constraint.lower);
            self.register(constraint.upper);
            if self.graph.insert(constraint) {
                self.added.constraints.push(constraint);
            }
        }
    }
}
