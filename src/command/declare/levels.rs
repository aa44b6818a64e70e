//! Choosing the levels at which a declaration uses polymorphic globals.
//!
//! The elaborator ignores levels. So each use gets new ones just before the kernel checks it, and these are then made as
//! small as they can be: in `plist nat`, the level becomes `Set`.

use crate::base::limits::{deep, poll};
use crate::elab::World;
use crate::kernel::{Declaration, Env, Kind, Level, LevelKind, Sort, Term};
use crate::problem::Result;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Changes every level. A polymorphic global without an instance counts as having its parameters.
pub fn map_term(env: &Env, term: &Term, change: &mut impl FnMut(Level) -> Level) -> Term {
    term.replace(|part, _| match part.kind() {
        Kind::Sort(sort) => Some(Term::sort(sort.map_levels(&mut *change))),
        Kind::Global(global, instance) => {
            let levels = instance.as_deref().unwrap_or(&env.scheme(global.owner())?.levels);
            let changed = (!levels.is_empty()).then(|| Rc::new(levels.iter().map(|level| change(*level)).collect()));
            Some(Term::global_at(*global, changed))
        }
        _ => None,
    })
}

pub fn map_declaration(env: &Env, declaration: &Declaration, mut change: impl FnMut(Level) -> Level) -> Declaration {
    declaration.map_terms(|term| map_term(env, term, &mut change))
}

/// The levels of these terms that the kernel does not know, in the order in which they occur.
pub fn new_levels<'t>(env: &Env, terms: impl IntoIterator<Item = &'t Term>) -> Vec<Level> {
    let mut seen = FxHashSet::default();
    let mut levels = Vec::new();
    for term in terms {
        map_term(env, term, &mut |level| {
            if !env.knows_level(level) && seen.insert(level) {
                levels.push(level);
            }
            level
        });
    }
    levels
}

/// The term with levels of its own for each use of a polymorphic global.
pub fn with_instances(world: &World, term: &Term) -> Term {
    let mut refresh =
        |level: Level| if level.kind == LevelKind::Parameter { world.new_instance_level() } else { level };
    if world.env.has_schemes() { map_term(&world.env, term, &mut refresh) } else { term.clone() }
}

/// Whether the uses of one polymorphic global get the same levels.
#[derive(Clone, Copy, PartialEq)]
pub enum Sharing {
    PerGlobal,
    PerUse,
}

/// The declaration with the least levels for its uses of polymorphic globals. Those that nothing bounds stay open.
pub fn with_least_instances(world: &World, declaration: &Declaration, sharing: Sharing) -> Result<Declaration> {
    let env = &world.env;
    let mut shared = FxHashMap::default();
    let mut flexible = FxHashSet::default();
    let declaration = map_declaration(env, declaration, |level| {
        let level = match level.kind {
            LevelKind::Parameter if sharing == Sharing::PerUse => world.new_instance_level(),
            LevelKind::Parameter => *shared.entry(level).or_insert_with(|| world.new_instance_level()),
            LevelKind::Global | LevelKind::Instance => level,
        };
        if level.kind == LevelKind::Instance && !env.knows_level(level) {
            flexible.insert(level);
        }
        level
    });
    if flexible.is_empty() || is_sealed(&declaration) {
        return Ok(declaration);
    }
    let mut inequalities = env.inequalities(&declaration)?;
    if matches!(declaration, Declaration::Inductive(_)) {
        // The fields of a type in `Set` have to be small by themselves.
        inequalities.retain(|(_, upper)| !upper.is_set());
    }
    let mut bounds = Bounds::new(&inequalities, flexible);
    Ok(map_declaration(env, &declaration, |level| bounds.least(level)))
}

/// A sealed type is compared with its witness at its parameters, which it does not have yet.
fn is_sealed(declaration: &Declaration) -> bool {
    matches!(declaration, Declaration::Inductive(block) if block.types.iter().any(|spec| spec.witness.is_some()))
}

/// The lower bounds of the levels of one declaration.
struct Bounds {
    /// The levels that lie directly below each, with whether strictly.
    below: FxHashMap<Level, Vec<(Level, bool)>>,
    /// The levels that may be chosen.
    flexible: FxHashSet<Level>,
    chosen: FxHashMap<Level, Level>,
}

impl Bounds {
    fn new(inequalities: &[(Sort, Sort)], flexible: FxHashSet<Level>) -> Bounds {
        let mut below: FxHashMap<Level, Vec<(Level, bool)>> = FxHashMap::default();
        for (lower, upper) in inequalities {
            let &[(level, slack)] = upper.parts() else { continue };
            // A level is never chosen below `Set`.
            let parts = if lower.is_prop() { &[(Level::SET, 0)] } else { lower.parts() };
            let edges = below.entry(level).or_default();
            for edge in parts.iter().map(|&(bound, offset)| (bound, offset > slack)) {
                if edge.0 != level && !edges.contains(&edge) {
                    edges.push(edge);
                }
            }
        }
        Bounds { below, flexible, chosen: FxHashMap::default() }
    }

    /// All that lies below a level, and the level itself.
    fn at_most(&self, level: Level) -> FxHashSet<Level> {
        let mut found = FxHashSet::default();
        let mut pending = vec![level];
        while let Some(level) = pending.pop() {
            poll();
            if found.insert(level) {
                pending.extend(self.below.get(&level).into_iter().flatten().map(|edge| edge.0));
            }
        }
        found
    }

    /// A level that this one has to equal, or else its only lower bound, or else itself.
    fn least(&mut self, level: Level) -> Level {
        if !self.flexible.contains(&level) {
            return level;
        } else if let Some(chosen) = self.chosen.get(&level) {
            return *chosen;
        }
        let lower = self.at_most(level).into_iter().chain([Level::SET]);
        let equals: Vec<Level> = lower.filter(|other| self.at_most(*other).contains(&level)).collect();
        let first = *equals.iter().min_by_key(|other| (self.flexible.contains(other), **other)).unwrap_or(&level);
        let chosen = if self.flexible.contains(&first) { self.only_bound(&equals).unwrap_or(first) } else { first };
        self.chosen.extend(equals.into_iter().map(|equal| (equal, chosen)));
        chosen
    }

    /// The one level that bounds these equal levels from below, if all their other bounds lie below that one.
    fn only_bound(&mut self, equals: &[Level]) -> Option<Level> {
        let edges = equals.iter().flat_map(|level| self.below.get(level).into_iter().flatten().copied());
        let edges: Vec<(Level, bool)> = edges.filter(|edge| !equals.contains(&edge.0)).collect();
        if edges.iter().any(|&(_, strict)| strict) {
            return None;
        }
        let bounds: Vec<Level> = edges.iter().map(|edge| deep(|| self.least(edge.0))).collect();
        bounds.iter().copied().find(|top| {
            let covered = self.at_most(*top);
            bounds.iter().all(|bound| covered.contains(bound))
        })
    }
}
