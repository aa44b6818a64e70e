//! `subst`: eliminating a variable by an equation.

use super::{sides, transport_along};
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Term, Var};
use crate::problem::{Result, RewriteError, bail};
use crate::proof::clause::with_type;
use crate::proof::hypotheses::{MoveLocation, clear, dependents, introduce, revert};
use crate::proof::{Engine, Goal};
use crate::syntax::ast::Direction;
use crate::tactic::cases::elimination::case_analysis;
use crate::tactic::logic::convert::convert;
use crate::tactic::ltac::arguments::Places;

/// Replaces the variable on one side of the hypothesis everywhere, and clears both.
pub fn substitute_variable(
    engine: &mut Engine,
    goal: &Goal,
    hypothesis: &Var,
    equation: &Equation,
    direction: Direction,
) -> Result<Goal> {
    let (from, to) = sides(equation, direction);
    let var = from.as_var().expect("the side to replace is a variable").clone();
    let mut users = dependents(engine, &goal.context, std::slice::from_ref(&var));
    users.retain(|user| user != hypothesis);
    if users.iter().any(|user| to.has_var(user)) {
        bail!(RewriteError::CircularSubstitution { name: &var, value: to });
    }
    let mut locations = Vec::new();
    let mut location = MoveLocation::Top;
    for other in goal.context.iter() {
        if users.contains(other) {
            locations.push((other.name(), location))
        } else {
            location = MoveLocation::Below(other.name())
        }
    }
    let mut next = revert(engine, goal, &users)?;
    if next.ty.has_var(hypothesis) {
        return substitute_dependently(engine, &next, hypothesis, &var, equation, direction, &locations);
    }
    if next.ty.has_var(&var) || next.ty.has_meta() {
        let motive = Term::lam(
            var.name(),
            equation.ty.clone(),
            engine.metas.abstract_vars(&next.ty, std::slice::from_ref(&var)),
        );
        let ty = engine.beta_iota(&motive.beta(std::slice::from_ref(to)));
        let transport = transport_along(engine, equation, hypothesis.term(), direction, &motive, &next.ty);
        next = engine.reduce_to(&next, ty, transport);
    }
    let next = introduce(engine, &next, &locations);
    let gone = [var, hypothesis.clone()];
    let is_section_variable = engine.env().variables().contains(&gone[0]);
    clear(engine, &next, &gone[usize::from(is_section_variable)..])
}

/// Where the proof of the equation occurs too, it becomes `eq_refl`.
fn substitute_dependently(
    engine: &mut Engine,
    goal: &Goal,
    hypothesis: &Var,
    var: &Var,
    equation: &Equation,
    direction: Direction,
    locations: &[(Name, MoveLocation)],
) -> Result<Goal> {
    if direction == Direction::Forward {
        bail!(RewriteError::GoalMentionsEquation { name: var, hypothesis });
    }
    let value = with_type(engine, hypothesis.term());
    let case = case_analysis(engine, goal, &value, registry::eq(), equation.statement().args())?.remove(0);
    let next = introduce(engine, &case.goal, locations);
    clear(engine, &next, &[var.clone(), hypothesis.clone()])
}

/// The direction in which the hypothesis eliminates a variable, or this variable if one is given.
fn elimination(engine: &Engine, hypothesis: &Var, wanted: Option<&Var>) -> Option<(Equation, Direction)> {
    let equation = Equation::of(&engine.instantiate(hypothesis.ty()))?;
    let direction = [Direction::Forward, Direction::Backward].into_iter().find(|direction| {
        let (from, to) = sides(&equation, *direction);
        let fits = |var: &Var| wanted.is_none_or(|wanted| wanted == var);
        from.as_var().is_some_and(|var| var.value().is_none() && !to.has_var(var) && fits(var))
    })?;
    Some((equation, direction))
}

pub fn subst(engine: &mut Engine, goal: &Goal, var: &Var) -> Result<Goal> {
    if let Some(value) = var.value() {
        let unfold = |engine: &mut Engine, term: &Term, _: &_| {
            Ok(engine.metas.substitute(term, &[(var.clone(), value.clone())]))
        };
        let next = convert(engine, goal, &Places::everywhere(goal), unfold)?;
        return clear(engine, &next, std::slice::from_ref(var));
    }
    match goal.context.iter().find_map(|hypothesis| Some((hypothesis, elimination(engine, hypothesis, Some(var))?))) {
        Some((hypothesis, (equation, direction))) => {
            substitute_variable(engine, goal, hypothesis, &equation, direction)
        }
        None => bail!(RewriteError::NothingToSubstitute { name: var }),
    }
}

pub fn subst_all(engine: &mut Engine, goal: &Goal) -> Result<Goal> {
    let equations = goal.context.iter().filter(|var| Equation::of(&engine.instantiate(var.ty())).is_some());
    let mut goal = goal.clone();
    for name in equations.map(Var::name).collect::<Vec<_>>() {
        let Some(hypothesis) = goal.context.find(name).cloned() else { continue };
        if let Some((equation, direction)) = elimination(engine, &hypothesis, None) {
            goal = engine
                .optional(|engine| substitute_variable(engine, &goal, &hypothesis, &equation, direction))?
                .unwrap_or(goal);
        }
    }
    Ok(goal)
}
