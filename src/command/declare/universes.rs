//! `Polymorphic`, named levels and their constraints.

use super::levels::new_levels;
use super::polymorphism::check_promises;
use crate::base::Name;
use crate::command::module::object::{Locality, Object};
use crate::command::{Run, State};
use crate::elab::World;
use crate::kernel::{Declaration, Level, Sort, Term};
use crate::problem::{DeclarationError, Problem, Result, problem};
use crate::syntax::ast::{Command, Ident, InductiveKind, UniverseConstraint, UniverseDecl, UniverseRelation};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What `Polymorphic` and `@{i j | i < j}` ask of a declaration.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct UniverseSpec {
    pub(super) is_polymorphic: bool,
    pub(super) named: Vec<(Name, Level)>,
    pub(super) constraints: Vec<(Sort, Sort)>,
    /// The short names of the declarations that the list is about, as opposed to their principles and projections.
    subjects: Vec<Name>,
    /// Whether the named levels are all that it may introduce: the list has no `+`.
    pub(super) has_all_levels: bool,
    /// Whether the constraints are all that it may need.
    pub(super) has_all_constraints: bool,
    /// Whether it is a monomorphic `Inductive` or `Variant`.
    pub(super) may_be_template: bool,
}

impl UniverseSpec {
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

/// Whether the declaration in progress is the first to mention a level, and does not bound it from below.
pub fn introduces(state: &State, level: Level) -> bool {
    match state.universe_spec.as_ref().filter(|spec| spec.named_levels().contains(&level)) {
        Some(spec) => spec.constraints.iter().all(|(_, upper)| upper.as_variable() != Some(level)),
        None => !state.world().env.knows_level(level),
    }
}

/// Whether a constant, or the block that starts with this type, was declared polymorphic.
pub fn is_polymorphic(state: &State, name: Name) -> bool {
    state.summary.universe_specs.contains_key(&name) || state.world().env.scheme(name).is_some()
}

/// Whether the declaration in progress is polymorphic.
pub fn is_generalizing(state: &State) -> bool {
    state.universe_spec.as_ref().is_some_and(|spec| spec.is_polymorphic)
}

/// Declares constraints, which outlive every scope and so need no place in a log.
pub fn constrain(state: &mut State, inequalities: &[(Sort, Sort)]) -> Result<()> {
    for (lower, upper) in inequalities {
        state.world_mut().env.declare(&Declaration::Constraint(lower.clone(), upper.clone()))?;
    }
    Ok(())
}

/// Holds a declaration to the list of levels and constraints that the command in progress gives it.
pub fn check_level_list(state: &State, declaration: &Declaration) -> Result<()> {
    let (Some(spec), Some(name)) = (&state.universe_spec, declaration.name()) else { return Ok(()) };
    let is_closed = spec.has_all_levels || spec.has_all_constraints;
    if is_closed && spec.subjects.contains(&name.base()) {
        check_promises(state.world(), declaration, spec)
    } else {
        Ok(())
    }
}

/// Records that a declaration is polymorphic, if the command in progress asks for that.
pub fn note_polymorphism(state: &mut State, declaration: &Declaration) -> Result<()> {
    match (state.universe_spec.clone(), declaration.name()) {
        (Some(spec), Some(name)) if spec.is_polymorphic => state.add(Object::Polymorphic(name, spec), Locality::Global),
        _ => Ok(()),
    }
}

fn asks_for_polymorphism(run: &Run) -> bool {
    run.has_attribute("polymorphic")
        || (run.state.summary.options.universe_polymorphism && !run.has_attribute("monomorphic"))
}

pub fn universe(run: &mut Run, name: Ident) -> Result<()> {
    let level = run.state.world().new_level();
    note_section_levels(run, &[&Term::sort(Sort::at(level))]);
    constrain(&mut run.state, &[(Sort::set(), Sort::at(level))])?;
    let ends_with_section = asks_for_polymorphism(run) && run.state.in_section();
    run.state
        .add(Object::Universe(name.name, level), if ends_with_section { Locality::Local } else { Locality::Global })
}

/// Under `Polymorphic`, the new levels of what a section assumes are generalized when it ends.
pub fn note_section_levels(run: &mut Run, terms: &[&Term]) {
    if !asks_for_polymorphism(run) || !run.state.in_section() {
        return;
    }
    let levels = new_levels(&run.state.world().env, terms.iter().copied());
    run.state.log(Object::SectionLevels(levels), Locality::Global);
}

/// Runs a command with the levels that it names, which last until its proof ends.
pub fn with_universes(run: &mut Run, work: impl FnOnce(&mut Run) -> Result<()>) -> Result<()> {
    let written = universe_lists(&run.sentence.command);
    let outer = run.state.universe_spec.clone();
    let is_nested = run.state.proof.is_some() && written.is_some();
    match written {
        Some(lists) => open_universes(run, &lists)?,
        None if run.has_attribute("polymorphic") => {
            return Err(Problem::unsupported("`Polymorphic` on this command"));
        }
        None => {}
    }
    work(run)?;
    if run.state.proof.is_none() || is_nested {
        let ended = std::mem::replace(&mut run.state.universe_spec, outer.filter(|_| is_nested));
        for (name, _) in ended.iter().flat_map(|spec| &spec.named) {
            run.state.world_mut().universes.remove(name);
        }
    }
    Ok(())
}

fn open_universes(run: &mut Run, lists: &[(Name, Option<&UniverseDecl>)]) -> Result<()> {
    let is_polymorphic = asks_for_polymorphism(run);
    let mut spec = UniverseSpec { is_polymorphic, ..UniverseSpec::default() };
    let Some(written) = lists.iter().find_map(|(_, written)| *written) else {
        run.state.universe_spec = is_polymorphic.then(|| Rc::new(spec));
        return Ok(());
    };
    if lists.iter().filter_map(|(_, list)| *list).any(|other| !is_same_list(written, other)) {
        return Err(Problem::unsupported("A command with different lists of universe levels"));
    }
    let world = run.state.world_mut();
    if matches!(run.sentence.command, Command::Inductive(..)) && lists[1..].iter().any(|list| list.1.is_some()) {
        let problem = problem!(DeclarationError::MisplacedLevels);
        world.extensions.excuse(problem, "universe levels on a later type")?;
    }
    for name in &written.names {
        let level = world.new_level();
        spec.named.push((name.name, level));
        if world.universes.insert(name.name, level).is_some() {
            return Err(problem!(DeclarationError::UniverseExists { name: name.name }).at(name.span));
        }
    }
    for constraint in &written.constraints {
        spec.constraints.extend(inequalities(world, constraint)?);
    }
    let is_plain_type =
        matches!(run.sentence.command, Command::Inductive(InductiveKind::Inductive | InductiveKind::Variant, _));
    spec.may_be_template = is_plain_type && !is_polymorphic;
    // The list of an assumption is its own, while that of a block holds for all its members.
    let is_block = !matches!(run.sentence.command, Command::Assumption { .. });
    spec.subjects = lists.iter().filter(|(_, list)| is_block || list.is_some()).map(|(name, _)| *name).collect();
    spec.has_all_levels = !written.more_names;
    spec.has_all_constraints = !written.more_constraints;
    if is_polymorphic {
        constrain(&mut run.state.clone(), &spec.constraints)?;
    } else {
        constrain(&mut run.state, &spec.constraints)?;
    }
    run.state.universe_spec = Some(Rc::new(spec));
    Ok(())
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
