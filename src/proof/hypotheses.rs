//! Managing the context: adding, replacing, moving, reverting and clearing hypotheses.

use super::{Engine, Goal};
use crate::base::Name;
use crate::kernel::{Kind, Term, Var};
use crate::meta::Context;
use crate::meta::naming::{name_or_initial, next_name, next_name_from, restart};
use crate::problem::{NameError, Result, TacticError, bail, problem};
use rustc_hash::FxHashSet;

/// Where a hypothesis goes, as the context is displayed. What it depends on moves along.
#[derive(Clone, Copy, PartialEq)]
pub enum MoveLocation {
    Top,
    Bottom,
    Above(Name),
    Below(Name),
}

impl MoveLocation {
    /// The place of a hypothesis, in terms that hold once it is gone.
    pub fn of(context: &[Var], var: &Var) -> MoveLocation {
        context
            .iter()
            .skip_while(|other| *other != var)
            .nth(1)
            .map_or(MoveLocation::Bottom, |next| MoveLocation::Above(next.name()))
    }

    fn index(self, vars: &[Var]) -> usize {
        let position = |name| vars.iter().rposition(|var| var.name() == name);
        match self {
            MoveLocation::Top => Some(0),
            MoveLocation::Bottom => None,
            MoveLocation::Above(name) => position(name),
            MoveLocation::Below(name) => position(name).map(|at| at + 1),
        }
        .unwrap_or(vars.len())
    }
}

/// A variant of `wanted` that names no hypothesis, nothing in `avoid`, and nothing that this file declared.
pub fn fresh_name(engine: &Engine, goal: &Goal, wanted: Name, avoid: &[Name]) -> Name {
    let used = |name| avoid.contains(&name) || goal.context.find(name).is_some();
    if !used(wanted) {
        return next_name_from(wanted, |name| used(name) || engine.world.names_own_global(name));
    }
    let taken: FxHashSet<Name> = goal.context.iter().map(Var::name).chain(avoid.iter().copied()).collect();
    next_name_from(restart(wanted), |name| taken.contains(&name) || engine.world.names_own_global(name))
}

pub fn require_unused(engine: &Engine, goal: &Goal, name: Name) -> Result<()> {
    if goal.context.find(name).is_some() {
        bail!(TacticError::NameInUse { name, free: fresh_name(engine, goal, name, &[]) });
    }
    Ok(())
}

/// Inserts a variable, and moves up those of its dependencies that would otherwise follow it.
pub fn insert(engine: &Engine, vars: &mut Vec<Var>, var: Var, location: MoveLocation) {
    let mut moved = vec![var];
    let mut passed = Vec::new();
    for other in vars.split_off(location.index(vars)).into_iter().rev() {
        let needed = moved.iter().any(|user| engine.metas.depends_on(user, &other));
        if needed { &mut moved } else { &mut passed }.push(other);
    }
    vars.extend(moved.into_iter().rev().chain(passed.into_iter().rev()));
}

/// Introduces the leading binders of the goal, which are there as it stands, under these names.
pub fn introduce(engine: &mut Engine, goal: &Goal, names: &[(Name, MoveLocation)]) -> Goal {
    if names.is_empty() {
        return goal.clone();
    }
    let mut context = goal.context.to_vec();
    let mut vars = Vec::new();
    let mut values = Vec::new();
    let mut rest = &goal.ty;
    for (name, location) in names {
        let (ty, value, body) = match rest.kind() {
            Kind::Prod(_, ty, body) => (ty, None, body),
            Kind::Let(_, ty, value, body) => (ty, Some(value), body),
            _ => break,
        };
        let var = Var::with_value(*name, ty.instantiate(&values), value.map(|value| value.instantiate(&values)));
        insert(engine, &mut context, var.clone(), *location);
        values.push(var.term());
        vars.push(var);
        rest = body;
    }
    let next = engine.successor(goal, context.into_iter().collect(), rest.instantiate(&values));
    let proof = engine.metas.lams(&vars, &next.term());
    engine.solve(goal, proof);
    next
}

/// Adds a hypothesis that `proof` proves. The context is that of the goal, perhaps without something.
fn add_to(
    engine: &mut Engine,
    goal: &Goal,
    mut context: Vec<Var>,
    var: Var,
    proof: Term,
    location: MoveLocation,
) -> Goal {
    insert(engine, &mut context, var.clone(), location);
    let next = engine.successor(goal, context.into_iter().collect(), goal.ty.clone());
    engine
        .solve(goal, Term::let_in(var.name(), var.ty().clone(), proof, Term::meta(next.id, vec![(var, Term::rel(0))])));
    next
}

/// Adds the hypothesis `name : ty`, which `proof` proves.
pub fn add_hypothesis(
    engine: &mut Engine,
    goal: &Goal,
    name: Name,
    ty: Term,
    proof: Term,
    location: MoveLocation,
) -> Goal {
    add_to(engine, goal, goal.context.to_vec(), Var::new(name, ty), proof, location)
}

/// Gives a hypothesis another statement, which `proof` proves from the old one.
pub fn replace_hypothesis(engine: &mut Engine, goal: &Goal, old: &Var, ty: Term, proof: Term) -> Result<Goal> {
    if release(engine, &ty, std::slice::from_ref(old)).is_some() {
        bail!(TacticError::ReplacementMentionsItself { name: old });
    }
    let context = without(engine, goal, std::slice::from_ref(old))?;

    Ok(add_to(engine, goal, context, Var::new(old.name(), ty), proof, MoveLocation::of(&goal.context, old)))
}

/// Makes the metavariables of a term do without these variables, and returns one that the term itself needs.
fn release(engine: &mut Engine, term: &Term, gone: &[Var]) -> Option<Var> {
    let mut holders = Vec::new();
    engine.instantiate(term).search(|part, _| {
        if let Kind::Meta(id, values) = part.kind() {
            let stale = values.iter().filter(|entry| gone.iter().any(|var| entry.1.has_var(var))).map(|entry| &entry.0);
            let own = gone.iter().filter(|var| values.iter().all(|entry| entry.0 != **var));
            holders.push((*id, stale.chain(own).cloned().collect::<Vec<_>>()));
        }
        (!part.has_meta()).then_some(false)
    });
    for (id, unwanted) in holders {
        let id = engine.metas.as_open(&Term::meta(id, Vec::new()));
        if id.is_some_and(|id| engine.metas.restrict(id, &unwanted).is_none()) {
            return gone.first().cloned();
        }
    }
    let term = engine.instantiate(term);
    gone.iter().find(|var| term.has_var(var)).cloned()
}

/// The context without these hypotheses, on which nothing else may depend.
fn without(engine: &mut Engine, goal: &Goal, gone: &[Var]) -> Result<Vec<Var>> {
    let mut kept = Vec::with_capacity(goal.context.len());
    let mut passed_one = false;
    for var in goal.context.iter() {
        if gone.contains(var) {
            passed_one = true;
            continue;
        }
        if passed_one {
            for term in [Some(var.ty()), var.value()].into_iter().flatten() {
                if let Some(needed) = release(engine, term, gone) {
                    bail!(TacticError::NeededByHypothesis { name: &needed, user: var });
                }
            }
        }
        kept.push(var.clone());
    }
    match release(engine, &goal.ty, gone) {
        Some(needed) => bail!(TacticError::NeededByGoal { name: &needed }),
        None => Ok(kept),
    }
}

pub fn clear(engine: &mut Engine, goal: &Goal, gone: &[Var]) -> Result<Goal> {
    if gone.is_empty() {
        return Ok(goal.clone());
    }
    let context = without(engine, goal, gone)?;
    Ok(with_context(engine, goal, context))
}

/// Clears a hypothesis if it exists and nothing needs it.
pub fn try_clear(engine: &mut Engine, goal: &Goal, name: Name) -> Goal {
    let Some(var) = goal.context.find(name).cloned() else { return goal.clone() };
    engine.attempt(|engine| clear(engine, goal, &[var])).unwrap_or_else(|_| goal.clone())
}

/// The same goal with its hypotheses in another order, or with fewer.
fn with_context(engine: &mut Engine, goal: &Goal, context: Vec<Var>) -> Goal {
    let next = engine.successor(goal, context.into_iter().collect(), engine.instantiate(&goal.ty));
    engine.solve(goal, next.term());
    next
}

/// The hypotheses that mention one of `roots`, directly or not, oldest first.
pub fn dependents(engine: &Engine, context: &[Var], roots: &[Var]) -> Vec<Var> {
    let mut found: Vec<Var> = Vec::new();
    for var in context.iter().skip_while(|var| !roots.contains(var)).filter(|var| !roots.contains(var)) {
        if roots.iter().chain(&found).any(|root| engine.metas.depends_on(var, root)) {
            found.push(var.clone());
        }
    }
    found
}

/// Quantifies the goal over these hypotheses, which stay in the context.
pub fn generalize_hypotheses(engine: &mut Engine, goal: &Goal, vars: &[Var]) -> Goal {
    let args: Vec<Term> = vars.iter().filter(|var| var.value().is_none()).map(Var::term).collect();
    let ty = engine.metas.prods(vars, &goal.ty);
    engine.reduce_to(goal, ty, |proof| proof.app(args))
}

/// Moves these hypotheses back into the goal.
pub fn revert(engine: &mut Engine, goal: &Goal, vars: &[Var]) -> Result<Goal> {
    if vars.is_empty() {
        return Ok(goal.clone());
    }
    let general = generalize_hypotheses(engine, goal, vars);
    clear(engine, &general, vars)
}

/// Replaces hypotheses by convertible or renamed ones. `change` sees each with its dependencies made anew.
pub fn rebuild(
    engine: &mut Engine,
    goal: &Goal,
    mut change: impl FnMut(&mut Engine, &Var) -> Result<Option<Var>>,
) -> Result<Goal> {
    let mut context = Vec::new();
    let mut forwards = Vec::new();
    let mut backwards = Vec::new();
    for old in goal.context.iter() {
        let changed = change(engine, old)?.unwrap_or_else(|| old.clone());
        let new = if forwards.is_empty() { changed } else { engine.metas.substitute_in_var(&changed, &forwards) };
        if new != *old {
            forwards.push((old.clone(), new.term()));
            backwards.push((new.clone(), old.term()));
        }
        context.push(new);
    }
    if forwards.is_empty() {
        return Ok(goal.clone());
    }
    let context = sorted_by_dependency(engine, context);
    let next = engine.successor(goal, context, engine.metas.substitute(&goal.ty, &forwards));
    engine.solve(goal, Term::meta(next.id, backwards));
    Ok(next)
}

/// A changed statement may mention a hypothesis that used to come after it.
fn sorted_by_dependency(engine: &Engine, vars: Vec<Var>) -> Context {
    let mut sorted: Vec<Var> = Vec::with_capacity(vars.len());
    let mut newest = 0;
    for var in vars {
        let user =
            (var.id() <= newest).then(|| sorted.iter().find(|user| engine.metas.depends_on(user, &var))).flatten();
        let location = user.map_or(MoveLocation::Bottom, |user| MoveLocation::Above(user.name()));
        newest = newest.max(var.ty().newest_var()).max(var.value().map_or(0, Term::newest_var));
        insert(engine, &mut sorted, var, location);
    }
    sorted.into_iter().collect()
}

pub fn rename(engine: &mut Engine, goal: &Goal, pairs: &[(Var, Name)]) -> Result<Goal> {
    for (_, name) in pairs.iter().filter(|(_, name)| pairs.iter().all(|(var, _)| var.name() != *name)) {
        require_unused(engine, goal, *name)?;
    }
    let renamed = |var: &Var| pairs.iter().find(|pair| pair.0 == *var).map(|pair| pair.1);
    rebuild(engine, goal, |_, var| {
        Ok(renamed(var).map(|name| Var::with_value(name, var.ty().clone(), var.value().cloned())))
    })
}

/// Gives shadowed and anonymous variables names of their own, as a goal that comes from a term needs.
pub fn with_distinct_names(engine: &mut Engine, goal: &Goal) -> Goal {
    let mut taken: FxHashSet<Name> = goal.context.iter().map(Var::name).collect();
    if taken.len() == goal.context.len() && !taken.contains(&Name::ANONYMOUS) {
        return goal.clone();
    }
    let mut pairs = Vec::new();
    for var in goal.context.iter().filter(|var| var.name().is_anonymous() || goal.context.find(var.name()) != Some(var))
    {
        let name = next_name(name_or_initial(engine.env(), var.name(), var.ty()), |name| taken.contains(&name));
        taken.insert(name);
        pairs.push((var.clone(), name));
    }
    rename(engine, goal, &pairs).unwrap_or_else(|_| goal.clone())
}

pub fn move_hypothesis(engine: &mut Engine, goal: &Goal, var: &Var, location: MoveLocation) -> Result<Goal> {
    let from = goal.context.position(var).unwrap_or(0);
    let to = location.index(&goal.context);
    let mut context = goal.context.to_vec();
    let anchor = if let MoveLocation::Above(name) | MoveLocation::Below(name) = location {
        goal.context.find(name)
    } else {
        None
    };
    let blocked = if to <= from {
        let later = context.split_off(from + 1);
        context.pop();
        insert(engine, &mut context, var.clone(), if anchor == Some(var) { MoveLocation::Bottom } else { location });
        context.extend(later);
        matches!(location, MoveLocation::Above(_)) && anchor.is_some_and(|anchor| engine.metas.depends_on(var, anchor))
    } else {
        let moved = [vec![var.clone()], dependents(engine, &context[..to], std::slice::from_ref(var))].concat();
        context.retain(|other| !moved.contains(other));
        context.splice(to - moved.len()..to - moved.len(), moved.iter().cloned());
        matches!(location, MoveLocation::Below(_))
            && anchor.is_some_and(|anchor| anchor != var && moved.contains(anchor))
    };
    if blocked {
        bail!(TacticError::CannotMove { name: var });
    }
    Ok(with_context(engine, goal, context))
}

pub fn clear_body(engine: &mut Engine, goal: &Goal, var: &Var) -> Result<Goal> {
    if var.value().is_none() {
        bail!(TacticError::NotALocalDefinition { name: var });
    }
    let opaque = |other: &Var| (other == var).then(|| Var::new(var.name(), var.ty().clone()));
    let next = rebuild(engine, goal, |_, other| Ok(opaque(other)))?;
    for changed in next.context.iter().filter(|new| !goal.context.contains(new)).map(Var::ty).chain([&next.ty]) {
        engine.check(changed)?;
    }
    Ok(next)
}

/// The hypothesis of this name.
pub fn find_hypothesis(goal: &Goal, name: Name) -> Result<Var> {
    let missing = || problem!(NameError::UnknownHypothesis { name });
    goal.context.find(name).cloned().ok_or_else(missing)
}
