//! Handing a declaration to the kernel with its universe parameters, and holding it to the levels that it lists.

use super::levels::{Sharing, map_declaration, new_levels, with_least_instances};
use super::universes::UniverseSpec;
use crate::command::State;
use crate::command::deferral::defer;
use crate::elab::World;
use crate::kernel::{Body, Declaration, Level, LevelKind, Scheme, Sort};
use crate::problem::{DeclarationError, Result, problem};
use rustc_hash::FxHashMap;

/// For each parameter, the first one that it has to equal. Merging them keeps instances short.
fn representatives(scheme: &Scheme, named: usize) -> FxHashMap<Level, Level> {
    let above: Vec<_> = scheme.levels.iter().map(|level| scheme.above(*level)).collect();
    let is_below = |lower: usize, upper: usize| above[lower].contains(&(scheme.levels[upper], false));
    let first = |at| (0..at).find(|other| is_below(at, *other) && is_below(*other, at)).unwrap_or(at);
    (named..scheme.levels.len()).map(|at| (scheme.levels[at], scheme.levels[first(at)])).collect()
}

/// Declares with the new levels as parameters, the named ones first.
fn declare_polymorphic(world: &mut World, declaration: &Declaration, spec: &UniverseSpec) -> Result<()> {
    let mut own = FxHashMap::default();
    let mut params = Vec::new();
    let mut rename = |level: Level| {
        if world.env.knows_level(level) {
            level
        } else {
            *own.entry(level).or_insert_with(|| {
                params.push(Level { kind: LevelKind::Parameter, ..world.new_level() });
                params[params.len() - 1]
            })
        }
    };
    for (_, level) in &spec.named {
        rename(*level);
    }
    let declaration = map_declaration(&world.env, declaration, &mut rename);
    let promised =
        spec.constraints.iter().map(|(lower, upper)| (lower.map_levels(&mut rename), upper.map_levels(&mut rename)));
    let promised: Vec<_> = promised.collect();

    let mut trial = world.env.clone();
    trial.declare_polymorphic(&declaration, &params, &promised)?;
    let scheme = declaration.name().and_then(|name| trial.scheme(name));
    let is_set = |param: &Level| scheme.is_some_and(|scheme| scheme.above(*param).contains(&(Level::SET, false)));
    if params.iter().any(is_set) {
        let problem = problem!(DeclarationError::TypeWouldBeSet);
        return Err(problem);
    }
    let merged = scheme.map(|scheme| representatives(scheme, spec.named.len())).unwrap_or_default();
    let merge = |level: Level| merged.get(&level).copied().unwrap_or(level);
    params.retain(|level| merge(*level) == *level);
    let declaration = map_declaration(&world.env, &declaration, merge);
    Ok(world.env.declare_polymorphic(&declaration, &params, &promised)?)
}

/// Checks that a declaration has no levels and needs no constraints but those that it lists without a `+`.
pub(super) fn check_promises(world: &World, declaration: &Declaration, spec: &UniverseSpec) -> Result<()> {
    let declaration = with_least_instances(world, declaration, Sharing::PerUse)?;
    let named = spec.named_levels();
    let mut unnamed = new_levels(&world.env, declaration.visible_terms());
    unnamed.retain(|level| !named.contains(level));
    if spec.has_all_levels && !unnamed.is_empty() {
        let problem = problem!(DeclarationError::UnnamedLevel);
        world.extensions.excuse(problem, "universe levels that are left out")?;
    }
    if !spec.has_all_constraints {
        return Ok(());
    }
    // Its own levels start out unrelated to every other. Those of a template may even be `Prop`, so there `Set` is
    // just another level, which lies below the global ones.
    let mut copies: FxHashMap<Level, Level> =
        named.iter().chain(&unnamed).map(|level| (*level, world.new_instance_level())).collect();
    let set = if spec.may_be_template { world.new_instance_level() } else { Level::SET };
    let is_own = |sort: &Sort| sort.levels().any(|level| named.contains(&level) || unnamed.contains(&level));
    copies.insert(Level::SET, set);
    let copy = |sort: &Sort| sort.map_levels(|level| copies.get(&level).copied().unwrap_or(level));
    let mut env = world.env.clone();
    for (lower, upper) in &spec.constraints {
        env.declare(&Declaration::Constraint(copy(lower), copy(upper)))?;
        for global in lower.levels().filter(|level| !copies.contains_key(level)) {
            env.declare(&Declaration::Constraint(Sort::at(set).successor(), Sort::at(global)))?;
        }
    }
    let is_visible = |level: Level| copies.contains_key(&level) || world.env.knows_level(level);
    for (lower, upper) in world.env.inequalities(&declaration)? {
        let holds = |&(level, offset): &(Level, u32)| {
            let part = Sort::maximum([(level, offset)]);
            if level == Level::SET && !is_own(&upper) {
                env.implies(&part, &upper)
            } else {
                env.implies(&copy(&part), &copy(&upper))
            }
        };
        let Some(&(level, offset)) = lower.parts().iter().find(|part| is_visible(part.0) && !holds(part)) else {
            continue;
        };
        if !upper.levels().all(is_visible) {
            continue;
        }
        let Some(bound) = upper.levels().last() else { continue };
        let relation = if offset > 0 { "<" } else { "<=" };
        let needed = format!("{} {relation} {}", level_name(world, level), level_name(world, bound));
        let problem = problem!(DeclarationError::MissingConstraint { constraint: needed });
        // Who orders some of the named levels means that to be their whole order, so no extension adds to it.
        let is_between_named = named.contains(&level) && named.contains(&bound);
        if spec.is_polymorphic && !spec.constraints.is_empty() && is_between_named {
            return Err(problem);
        }
        world.extensions.excuse(problem, "universe constraints that are left out")?;
    }
    Ok(())
}

fn level_name(world: &World, level: Level) -> &'static str {
    let named = world.universes.iter().find(|entry| *entry.1 == level).map(|entry| entry.0.as_str());
    named.unwrap_or(if level == Level::SET { "Set" } else { "_" })
}

/// Hands a declaration to the kernel, with levels for each use of a polymorphic global.
pub fn submit(state: &mut State, declaration: &Declaration) -> Result<()> {
    let spec = declaration.name().and_then(|name| state.summary.universe_specs.get(&name).cloned());
    if spec.is_none() && !state.world().env.has_schemes() {
        if !defer(state, declaration) {
            state.world_mut().env.declare(declaration)?;
        }
        return Ok(());
    }
    let world = state.world_mut();
    let mut submit = |sharing: Sharing| {
        let declaration = with_least_instances(world, declaration, sharing)?;
        if let Some(spec) = &spec {
            return declare_polymorphic(world, &declaration, spec);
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
