//! Universe polymorphism. The elaborator ignores levels, so each use gets its own just before the kernel checks it.

use super::object::{Object, Reach};
use super::{Run, State};
use crate::elab::{Result, World, bail, problem};
use crate::kernel::{Certificate, Declaration, Env, InductiveSpec, Kind, Level, Name, Scheme, Sort, Term, Var};
use crate::syntax::ast::{Command, UniverseConstraint, UniverseDecl, UniverseRelation};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Set in the index of a universe parameter.
const PARAMETER: u32 = 1 << 31;

/// What `Polymorphic` and `@{i j | i < j}` ask of a declaration.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Generality {
    is_polymorphic: bool,
    named: Vec<(Name, Level)>,
    constraints: Vec<(Sort, Sort)>,
    /// Whether the constraints are all that the named levels may need.
    is_closed: bool,
}

fn name_of(declaration: &Declaration) -> Option<Name> {
    match declaration {
        Declaration::Axiom { name, .. } | Declaration::Definition { name, .. } | Declaration::Theorem { name, .. } => {
            Some(*name)
        }
        Declaration::Inductive { types, .. } => types.first().map(|spec| spec.name),
        Declaration::Variable(_) | Declaration::Constraint(..) => None,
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

fn map_sort(sort: &Sort, change: &mut impl FnMut(Level) -> Level) -> Sort {
    Sort::maximum(sort.parts().iter().map(|&(level, offset)| (change(level), offset)))
}

/// Changes every level. A polymorphic global without an instance counts as having its parameters.
fn map_term(env: &Env, term: &Term, change: &mut impl FnMut(Level) -> Level) -> Term {
    term.replace(|part, _| match part.kind() {
        Kind::Sort(sort) => Some(Term::sort(map_sort(sort, change))),
        Kind::Global(global, instance) => {
            let levels = instance.as_deref().unwrap_or(&env.scheme(global.owner())?.levels);
            Some(Term::global_at(*global, Some(Rc::new(levels.iter().map(|level| change(*level)).collect()))))
        }
        _ => None,
    })
}

/// The term with levels of its own for each use of a polymorphic global.
pub fn with_instances(world: &World, term: &Term) -> Term {
    let mut refresh = |level: Level| if level.index & PARAMETER == 0 { level } else { world.new_level() };
    if world.env.has_schemes() { map_term(&world.env, term, &mut refresh) } else { term.clone() }
}

fn map_levels(env: &Env, declaration: &Declaration, change: &mut impl FnMut(Level) -> Level) -> Declaration {
    let mut map = |term: &Term| map_term(env, term, change);
    match declaration {
        Declaration::Axiom { name, ty } => Declaration::Axiom { name: *name, ty: map(ty) },
        Declaration::Definition { name, ty, value } => {
            Declaration::Definition { name: *name, ty: map(ty), value: map(value) }
        }
        Declaration::Theorem { name, ty, proof } => {
            Declaration::Theorem { name: *name, ty: map(ty), proof: map(proof) }
        }
        Declaration::Inductive { params, types } if let Some(first) = types.first() => {
            // All types of the block have to begin with the very same parameters.
            let shared = map(&Term::prop().prods(&first.ty.open_prods(*params).0)).open_prods(*params).0;
            let mut map = |ty: &Term| {
                ty.instantiate_prods(&Var::terms(&shared)).map_or_else(|| ty.clone(), |rest| map(&rest).prods(&shared))
            };
            let spec = |spec: &InductiveSpec| InductiveSpec {
                name: spec.name,
                ty: map(&spec.ty),
                ctors: spec.ctors.iter().map(|(name, ty)| (*name, map(ty))).collect(),
            };
            Declaration::Inductive { params: *params, types: types.iter().map(spec).collect() }
        }
        other => other.clone(),
    }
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
    fn declare_polymorphic(&mut self, declaration: &Declaration, wish: &Generality) -> Result<Certificate> {
        let (mut own, mut params) = (FxHashMap::default(), Vec::new());
        let mut rename = |level: Level| match self.env.knows_level(level) {
            true => level,
            false => *own.entry(level).or_insert_with(|| {
                let new = self.new_level();
                params.push(Level { index: new.index | PARAMETER, ..new });
                params[params.len() - 1]
            }),
        };
        let named: Vec<(Name, Level)> = wish.named.iter().map(|(name, level)| (*name, rename(*level))).collect();
        let declaration = map_levels(&self.env, declaration, &mut rename);
        let promised =
            wish.constraints.iter().map(|(lower, upper)| (map_sort(lower, &mut rename), map_sort(upper, &mut rename)));
        let promised: Vec<_> = promised.collect();

        let mut trial = self.env.clone();
        trial.declare_over(&declaration, &params, &promised)?;
        let scheme = name_of(&declaration).and_then(|name| trial.scheme(name));
        if let Some(scheme) = scheme.filter(|_| wish.is_closed) {
            self.check_promises(scheme, &named, &promised)?;
        }
        let merged = scheme.map(|scheme| representatives(scheme, named.len())).unwrap_or_default();
        let mut merge = |level: Level| merged.get(&level).copied().unwrap_or(level);
        params.retain(|level| merge(*level) == *level);
        let declaration = map_levels(&self.env, &declaration, &mut merge);
        Ok(self.env.declare_over(&declaration, &params, &promised)?)
    }

    /// Checks that the named levels need no constraint that was not written.
    fn check_promises(&self, scheme: &Scheme, named: &[(Name, Level)], promised: &[(Sort, Sort)]) -> Result<()> {
        let mut env = self.env.clone();
        for (lower, upper) in promised {
            env.declare(&Declaration::Constraint(lower.clone(), upper.clone()))?;
        }
        for (name, level) in named {
            for (other, strict) in scheme.above(*level) {
                let Some((other_name, _)) = named.iter().find(|entry| entry.1 == other) else { continue };
                let opposite = Declaration::Constraint(Sort::maximum([(other, u32::from(!strict))]), Sort::at(*level));
                if env.clone().declare(&opposite).is_ok() {
                    let needed = format!("{name} {} {other_name}", if strict { "<" } else { "<=" });
                    bail!("This needs the universe constraint `{}`. Add it, or end the list with +.", needed);
                }
            }
        }
        Ok(())
    }
}

impl State {
    /// Hands a declaration to the kernel, with levels of its own for each use of a polymorphic global.
    pub(super) fn submit(&mut self, declaration: &Declaration) -> Result<Certificate> {
        let wish = name_of(declaration).and_then(|name| self.known.generalities.get(&name).cloned());
        if wish.is_none() && !self.world().env.has_schemes() {
            return self.defer(declaration).map_or_else(|| Ok(self.world_mut().env.declare(declaration)?), Ok);
        }
        let world = self.world_mut();
        let mut submit = |shares: bool| {
            let mut shared = FxHashMap::default();
            let mut refresh = |level: Level| match level.index & PARAMETER {
                0 => level,
                _ if shares => *shared.entry(level).or_insert_with(|| world.new_level()),
                _ => world.new_level(),
            };
            let declaration = map_levels(&world.env, declaration, &mut refresh);
            match &wish {
                Some(wish) => world.declare_polymorphic(&declaration, wish),
                None => Ok(world.env.declare(&declaration)?),
            }
        };
        // A proof mentions the same globals very often, and one instance of each is nearly always enough.
        if matches!(declaration, Declaration::Theorem { .. }) {
            submit(true).or_else(|_| submit(false))
        } else {
            submit(false)
        }
    }

    /// Records that a declaration is polymorphic, if the command in progress asks for that.
    pub(super) fn note_generality(&mut self, declaration: &Declaration) -> Result<()> {
        match (self.generality.clone().filter(|wish| wish.is_polymorphic), name_of(declaration)) {
            (Some(wish), Some(name)) => self.add(Object::Polymorphic(name, wish), Reach::Global),
            _ => Ok(()),
        }
    }
}

impl Run<'_> {
    /// Runs a command with the levels that it names, which last until its proof ends.
    pub(super) fn with_universes(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let written = match &self.sentence.command {
            Command::Definition(definition) => Some(definition.universes.as_ref()),
            Command::MutualTheorems(theorems) => Some(theorems.iter().find_map(|each| each.universes.as_ref())),
            Command::Fixpoint(_, decls) => Some(decls.iter().find_map(|each| each.universes.as_ref())),
            Command::Inductive(_, decls) => Some(decls.iter().find_map(|each| each.universes.as_ref())),
            Command::Assumption { groups, .. } => Some(groups.iter().find_map(|each| each.universes.as_ref())),
            Command::Instance(_) | Command::Scheme(_) => Some(None),
            _ => None,
        };
        let is_polymorphic = self.has_attribute("polymorphic")
            || (self.state.known.options.universe_polymorphism && !self.has_attribute("monomorphic"));
        let outer = self.state.generality.clone();
        let is_nested = self.state.proof.is_some() && written.is_some();
        match written {
            Some(written) if is_polymorphic || written.is_some() => self.open_universes(is_polymorphic, written)?,
            Some(_) => self.state.generality = None,
            None if self.has_attribute("polymorphic") => {
                return Err(crate::elab::Problem::unsupported("`Polymorphic` on this command"));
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

    fn open_universes(&mut self, is_polymorphic: bool, written: Option<&UniverseDecl>) -> Result<()> {
        let mut wish = Generality { is_polymorphic, ..Generality::default() };
        if let Some(written) = written {
            let world = self.state.world_mut();
            for name in &written.names {
                wish.named.push((name.name, world.new_level()));
                if world.universes.insert(name.name, wish.named[wish.named.len() - 1].1).is_some() {
                    return Err(problem!("There is already a universe named {}.", name.name).at(name.span));
                }
            }
            for constraint in &written.constraints {
                wish.constraints.extend(inequalities(world, constraint)?);
            }
            wish.is_closed = !written.more_constraints && !written.constraints.is_empty();
        }
        for (lower, upper) in wish.constraints.iter().filter(|_| !is_polymorphic) {
            self.state.declare(Declaration::Constraint(lower.clone(), upper.clone()), Vec::new())?;
        }
        self.state.generality = Some(Rc::new(wish));
        Ok(())
    }
}
