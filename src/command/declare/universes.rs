//! `Polymorphic`, named levels and their constraints.

use super::levels::{Sharing, map_declaration, new_levels, with_least_instances};
use crate::base::Name;
use crate::command::module::object::{Object, Reach};
use crate::command::{Run, State};
use crate::elab::World;
use crate::kernel::{Body, Declaration, Level, LevelKind, Scheme, Sort, Term};
use crate::problem::{DeclarationError, Problem, Result, problem};
use crate::syntax::ast::{Command, Ident, InductiveKind, UniverseConstraint, UniverseDecl, UniverseRelation};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What `Polymorphic` and `@{i j | i < j}` ask of a declaration.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Generality {
    is_polymorphic: bool,
    named: Vec<(Name, Level)>,
    constraints: Vec<(Sort, Sort)>,
    /// The short names of the declarations that the list is about, as opposed to their principles and projections.
    subjects: Vec<Name>,
    /// Whether the named levels are all that it may introduce: the list has no `+`.
    has_all_levels: bool,
    /// Whether the constraints are all that it may need.
    has_all_constraints: bool,
    /// Whether it is a monomorphic `Inductive` or `Variant`.
    may_be_template: bool,
}

impl Generality {
    /// The levels that the declaration names.
    pub fn named_levels(&self) -> Vec<Level> {
        self.named.iter().map(|(_, level)| *level).collect()
    }
}

/// The inequalities that a written constraint stands for.
pub fn inequalities(world: &World, constraint: &UniverseConstraint) -> Result<Vec<(Sort, Sort)>> {
    let (left, right) = (Sort::at(world.level(constraint.left)?), Sort::at(world.level(constraint.right)?));
    Ok(match constraint.relation {
        UniverseRelation::Less => vec![(left.successor(), right)],
        UniverseRelation::AtMost => vec![(left, right)],
        UniverseRelation::Equal => vec![(left.clone(), right.clone()), (right, left)],
    })
}

/// For each parameter, the first one that it has to equal. Merging them keeps instances short.
fn representatives(scheme: &Scheme, named: usize) -> FxHashMap<Level, Level> {
    let above: Vec<_> = scheme.levels.iter().map(|level| scheme.above(*level)).collect();
    let is_below = |lower: usize, upper: usize| above[lower].contains(&(scheme.levels[upper], false));
    let first = |at| (0..at).find(|other| is_below(at, *other) && is_below(*other, at)).unwrap_or(at);
    (named..scheme.levels.len()).map(|at| (scheme.levels[at], scheme.levels[first(at)])).collect()
}

impl World {
    /// Declares with the new levels as parameters, the named ones first.
    fn declare_polymorphic(&mut self, declaration: &Declaration, wish: &Generality) -> Result<()> {
        let (mut own, mut params) = (FxHashMap::default(), Vec::new());
        let mut rename = |level: Level| match self.env.knows_level(level) {
            true => level,
            false => *own.entry(level).or_insert_with(|| {
                params.push(Level { kind: LevelKind::Parameter, ..self.new_level() });
                params[params.len() - 1]
            }),
        };
        for (_, level) in &wish.named {
            rename(*level);
        }
        let declaration = map_declaration(&self.env, declaration, &mut rename);
        let promised = wish
            .constraints
            .iter()
            .map(|(lower, upper)| (lower.map_levels(&mut rename), upper.map_levels(&mut rename)));
        let promised: Vec<_> = promised.collect();

        let mut trial = self.env.clone();
        trial.declare_polymorphic(&declaration, &params, &promised)?;
        let scheme = declaration.name().and_then(|name| trial.scheme(name));
        let is_set = |param: &Level| scheme.is_some_and(|scheme| scheme.above(*param).contains(&(Level::SET, false)));
        if params.iter().any(is_set) {
            let problem = problem!(DeclarationError::TypeWouldBeSet);
            return Err(problem);
        }
        let merged = scheme.map(|scheme| representatives(scheme, wish.named.len())).unwrap_or_default();
        let merge = |level: Level| merged.get(&level).copied().unwrap_or(level);
        params.retain(|level| merge(*level) == *level);
        let declaration = map_declaration(&self.env, &declaration, merge);
        Ok(self.env.declare_polymorphic(&declaration, &params, &promised)?)
    }

    /// Checks that a declaration has no levels and needs no constraints but those that it lists without a `+`.
    fn check_promises(&self, declaration: &Declaration, wish: &Generality) -> Result<()> {
        let declaration = with_least_instances(self, declaration, Sharing::PerUse)?;
        let named = wish.named_levels();
        let mut unnamed = new_levels(&self.env, declaration.visible_terms());
        unnamed.retain(|level| !named.contains(level));
        if wish.has_all_levels && !unnamed.is_empty() {
            let problem = problem!(DeclarationError::UnnamedLevel);
            self.extensions.excuse(problem, "universe levels that are left out")?;
        }
        if !wish.has_all_constraints {
            return Ok(());
        }
        // Its own levels start out unrelated to every other. Those of a template may even be `Prop`, so there `Set` is
        // just another level, which lies below the global ones.
        let mut copies: FxHashMap<Level, Level> =
            named.iter().chain(&unnamed).map(|level| (*level, self.new_instance_level())).collect();
        let set = if wish.may_be_template { self.new_instance_level() } else { Level::SET };
        let is_own = |sort: &Sort| sort.levels().any(|level| named.contains(&level) || unnamed.contains(&level));
        copies.insert(Level::SET, set);
        let copy = |sort: &Sort| sort.map_levels(|level| copies.get(&level).copied().unwrap_or(level));
        let mut env = self.env.clone();
        for (lower, upper) in &wish.constraints {
            env.declare(&Declaration::Constraint(copy(lower), copy(upper)))?;
            for global in lower.levels().filter(|level| !copies.contains_key(level)) {
                env.declare(&Declaration::Constraint(Sort::at(set).successor(), Sort::at(global)))?;
            }
        }
        let is_visible = |level: Level| copies.contains_key(&level) || self.env.knows_level(level);
        for (lower, upper) in self.env.inequalities(&declaration)? {
            let holds = |&(level, offset): &(Level, u32)| {
                let part = Sort::maximum([(level, offset)]);
                match level == Level::SET && !is_own(&upper) {
                    true => env.implies(&part, &upper),
                    false => env.implies(&copy(&part), &copy(&upper)),
                }
            };
            let Some(&(level, offset)) = lower.parts().iter().find(|part| is_visible(part.0) && !holds(part)) else {
                continue;
            };
            let Some(bound) = upper.levels().last().filter(|_| upper.levels().all(is_visible)) else { continue };
            let relation = if offset > 0 { "<" } else { "<=" };
            let needed = format!("{} {relation} {}", self.level_name(level), self.level_name(bound));
            let problem = problem!(DeclarationError::MissingConstraint { constraint: needed });
            // Who orders some of the named levels means that to be their whole order, so no extension adds to it.
            let is_between_named = named.contains(&level) && named.contains(&bound);
            if wish.is_polymorphic && !wish.constraints.is_empty() && is_between_named {
                return Err(problem);
            }
            self.extensions.excuse(problem, "universe constraints that are left out")?;
        }
        Ok(())
    }

    fn level_name(&self, level: Level) -> &'static str {
        let named = self.universes.iter().find(|entry| *entry.1 == level).map(|entry| entry.0.as_str());
        named.unwrap_or(if level == Level::SET { "Set" } else { "_" })
    }
}

impl State {
    /// Hands a declaration to the kernel, with levels for each use of a polymorphic global.
    pub(in crate::command) fn submit(&mut self, declaration: &Declaration) -> Result<()> {
        let wish = declaration.name().and_then(|name| self.known.generalities.get(&name).cloned());
        if wish.is_none() && !self.world().env.has_schemes() {
            if !self.defer(declaration) {
                self.world_mut().env.declare(declaration)?;
            }
            return Ok(());
        }
        let world = self.world_mut();
        let mut submit = |sharing: Sharing| {
            let declaration = with_least_instances(world, declaration, sharing)?;
            if let Some(wish) = &wish {
                return world.declare_polymorphic(&declaration, wish);
            }
            // What is still open becomes a level like any other.
            let is_open = |level: Level| level.kind == LevelKind::Instance && !world.env.knows_level(level);
            let fix = |level| if is_open(level) { Level { kind: LevelKind::Global, ..level } } else { level };
            let declaration = map_declaration(&world.env, &declaration, fix);
            Ok(world.env.declare(&declaration)?)
        };
        // A proof mentions the same globals very often, and one instance of each is nearly always enough.
        if matches!(declaration, Declaration::Constant { body: Body::Opaque(_), .. }) {
            submit(Sharing::PerGlobal).or_else(|_| submit(Sharing::PerUse))
        } else {
            submit(Sharing::PerUse)
        }
    }

    /// Whether the declaration in progress is the first to mention a level, and does not bound it from below.
    pub(in crate::command) fn introduces(&self, level: Level) -> bool {
        match self.generality.as_ref().filter(|wish| wish.named_levels().contains(&level)) {
            Some(wish) => wish.constraints.iter().all(|(_, upper)| upper.as_variable() != Some(level)),
            None => !self.world().env.knows_level(level),
        }
    }

    /// Whether a constant, or the block that starts with this type, was declared polymorphic.
    pub(in crate::command) fn is_polymorphic(&self, name: Name) -> bool {
        self.known.generalities.contains_key(&name) || self.world().env.scheme(name).is_some()
    }

    /// Whether the declaration in progress is polymorphic.
    pub(in crate::command) fn is_generalizing(&self) -> bool {
        self.generality.as_ref().is_some_and(|wish| wish.is_polymorphic)
    }

    /// Declares constraints, which outlive every scope and so need no place in a log.
    pub(in crate::command) fn constrain(&mut self, inequalities: &[(Sort, Sort)]) -> Result<()> {
        for (lower, upper) in inequalities {
            self.world_mut().env.declare(&Declaration::Constraint(lower.clone(), upper.clone()))?;
        }
        Ok(())
    }

    /// Holds a declaration to the list of levels and constraints that the command in progress gives it.
    pub(in crate::command) fn check_level_list(&self, declaration: &Declaration) -> Result<()> {
        let (Some(wish), Some(name)) = (&self.generality, declaration.name()) else { return Ok(()) };
        let is_closed = wish.has_all_levels || wish.has_all_constraints;
        if is_closed && wish.subjects.contains(&name.base()) {
            self.world().check_promises(declaration, wish)
        } else {
            Ok(())
        }
    }

    /// Records that a declaration is polymorphic, if the command in progress asks for that.
    pub(in crate::command) fn note_generality(&mut self, declaration: &Declaration) -> Result<()> {
        match (self.generality.clone(), declaration.name()) {
            (Some(wish), Some(name)) if wish.is_polymorphic => self.add(Object::Polymorphic(name, wish), Reach::Global),
            _ => Ok(()),
        }
    }
}

impl Run<'_> {
    fn asks_for_polymorphism(&self) -> bool {
        self.has_attribute("polymorphic")
            || (self.state.known.options.universe_polymorphism && !self.has_attribute("monomorphic"))
    }

    pub(in crate::command) fn universe(&mut self, name: Ident) -> Result<()> {
        let level = self.state.world().new_level();
        self.note_section_levels(&[&Term::sort(Sort::at(level))]);
        self.state.constrain(&[(Sort::set(), Sort::at(level))])?;
        let ends_with_section = self.asks_for_polymorphism() && self.state.in_section();
        self.state.add(Object::Universe(name.name, level), if ends_with_section { Reach::Local } else { Reach::Global })
    }

    /// Under `Polymorphic`, the new levels of what a section assumes are generalized when it ends.
    pub(in crate::command) fn note_section_levels(&mut self, terms: &[&Term]) {
        if !self.asks_for_polymorphism() || !self.state.in_section() {
            return;
        }
        let levels = new_levels(&self.state.world().env, terms.iter().copied());
        self.state.log(Object::SectionLevels(levels), Reach::Global);
    }

    /// Runs a command with the levels that it names, which last until its proof ends.
    pub(in crate::command) fn with_universes(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let written = universe_lists(&self.sentence.command);
        let outer = self.state.generality.clone();
        let is_nested = self.state.proof.is_some() && written.is_some();
        match written {
            Some(lists) => self.open_universes(&lists)?,
            None if self.has_attribute("polymorphic") => {
                return Err(Problem::unsupported("`Polymorphic` on this command"));
            }
            None => {}
        }
        work(self)?;
        if self.state.proof.is_none() || is_nested {
            let ended = std::mem::replace(&mut self.state.generality, outer.filter(|_| is_nested));
            for (name, _) in ended.iter().flat_map(|wish| &wish.named) {
                self.state.world_mut().universes.remove(name);
            }
        }
        Ok(())
    }

    fn open_universes(&mut self, lists: &[(Name, Option<&UniverseDecl>)]) -> Result<()> {
        let is_polymorphic = self.asks_for_polymorphism();
        let mut wish = Generality { is_polymorphic, ..Generality::default() };
        let Some(written) = lists.iter().find_map(|(_, written)| *written) else {
            self.state.generality = is_polymorphic.then(|| Rc::new(wish));
            return Ok(());
        };
        if lists.iter().filter_map(|(_, list)| *list).any(|other| !is_same_list(written, other)) {
            return Err(Problem::unsupported("A command with different lists of universe levels"));
        }
        let world = self.state.world_mut();
        if matches!(self.sentence.command, Command::Inductive(..)) && lists[1..].iter().any(|list| list.1.is_some()) {
            let problem = problem!(DeclarationError::MisplacedLevels);
            world.extensions.excuse(problem, "universe levels on a later type")?;
        }
        for name in &written.names {
            let level = world.new_level();
            wish.named.push((name.name, level));
            if world.universes.insert(name.name, level).is_some() {
                return Err(problem!(DeclarationError::UniverseExists { name: name.name }).at(name.span));
            }
        }
        for constraint in &written.constraints {
            wish.constraints.extend(inequalities(world, constraint)?);
        }
        let is_plain_type =
            matches!(self.sentence.command, Command::Inductive(InductiveKind::Inductive | InductiveKind::Variant, _));
        wish.may_be_template = is_plain_type && !is_polymorphic;
        // The list of an assumption is its own, while that of a block holds for all its members.
        let is_block = !matches!(self.sentence.command, Command::Assumption { .. });
        wish.subjects = lists.iter().filter(|(_, list)| is_block || list.is_some()).map(|(name, _)| *name).collect();
        (wish.has_all_levels, wish.has_all_constraints) = (!written.more_names, !written.more_constraints);
        if is_polymorphic {
            self.state.clone().constrain(&wish.constraints)?;
        } else {
            self.state.constrain(&wish.constraints)?;
        }
        self.state.generality = Some(Rc::new(wish));
        Ok(())
    }
}

fn is_same_list(left: &UniverseDecl, right: &UniverseDecl) -> bool {
    let contents = |list: &UniverseDecl| {
        let names: Vec<Name> = list.names.iter().map(|name| name.name).collect();
        let constraint = |it: &UniverseConstraint| (it.left.name, std::mem::discriminant(&it.relation), it.right.name);
        (names, list.more_names, list.constraints.iter().map(constraint).collect::<Vec<_>>(), list.more_constraints)
    };
    contents(left) == contents(right)
}

/// The names that a command declares, each with its list of levels. `None` if it takes no `Polymorphic`.
fn universe_lists(command: &Command) -> Option<Vec<(Name, Option<&UniverseDecl>)>> {
    Some(match command {
        Command::Definition(definition) => vec![(definition.name.name, definition.universes.as_ref())],
        Command::MutualTheorems(all) => all.iter().map(|each| (each.name.name, each.universes.as_ref())).collect(),
        Command::Fixpoint(_, all) => all.iter().map(|each| (each.name.name, each.universes.as_ref())).collect(),
        Command::Inductive(_, all) => all.iter().map(|each| (each.name.name, each.universes.as_ref())).collect(),
        Command::Assumption { groups, .. } => {
            let names = groups.iter().flat_map(|group| group.names.iter().map(move |name| (name, group)));
            names.map(|(name, group)| (name.name, group.universes.as_ref())).collect()
        }
        Command::Instance(_) | Command::Scheme(_) => Vec::new(),
        _ => return None,
    })
}
