//! `subst`: eliminating a variable by an equation.

use super::sides;
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Term, Var};
use crate::problem::{Result, RewriteError, bail};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Goal};
use crate::syntax::ast::Direction;
use crate::tactic::ltac::arguments::Places;

impl Engine {
    /// Replaces the variable on one side of the hypothesis everywhere, and clears both.
    pub fn substitute_variable(
        &mut self,
        goal: &Goal,
        hypothesis: &Var,
        equation: &Equation,
        direction: Direction,
    ) -> Result<Goal> {
        let (from, to) = sides(equation, direction);
        let var = from.as_var().expect("the side to replace is a variable").clone();
        let mut users = self.dependents(&goal.context, std::slice::from_ref(&var));
        users.retain(|user| user != hypothesis);
        if users.iter().any(|user| to.has_var(user)) {
            bail!(RewriteError::CircularSubstitution { name: &var, value: to });
        }
        let (mut spots, mut spot) = (Vec::new(), Spot::Top);
        for other in goal.context.iter() {
            match users.contains(other) {
                true => spots.push((other.name(), spot)),
                false => spot = Spot::Below(other.name()),
            }
        }
        let mut next = self.revert(goal, &users)?;
        if next.ty.has_var(hypothesis) {
            return self.substitute_dependently(&next, hypothesis, &var, equation, direction, &spots);
        }
        if next.ty.has_var(&var) || next.ty.has_meta() {
            let motive = Term::lam(
                var.name(),
                equation.ty.clone(),
                self.metas.abstract_vars(&next.ty, std::slice::from_ref(&var)),
            );
            let ty = self.beta_iota(&motive.beta(std::slice::from_ref(to)));
            let transport = self.transport(equation, hypothesis.term(), direction, &motive, &next.ty);
            next = self.reduce_to(&next, ty, transport);
        }
        let next = self.introduce(&next, &spots);
        let gone = [var, hypothesis.clone()];
        let is_section_variable = self.env().variables().contains(&gone[0]);
        self.clear(&next, &gone[usize::from(is_section_variable)..])
    }

    /// Where the proof of the equation occurs too, it becomes `eq_refl`.
    fn substitute_dependently(
        &mut self,
        goal: &Goal,
        hypothesis: &Var,
        var: &Var,
        equation: &Equation,
        direction: Direction,
        spots: &[(Name, Spot)],
    ) -> Result<Goal> {
        if direction == Direction::Forward {
            bail!(RewriteError::GoalMentionsEquation { name: var, hypothesis });
        }
        let value = self.typed(hypothesis.term());
        let case = self.case_analysis(goal, &value, registry::eq(), equation.statement().args())?.remove(0);
        let next = self.introduce(&case.goal, spots);
        self.clear(&next, &[var.clone(), hypothesis.clone()])
    }

    /// The direction in which the hypothesis eliminates a variable, or this variable if one is given.
    fn elimination(&self, hypothesis: &Var, wanted: Option<&Var>) -> Option<(Equation, Direction)> {
        let equation = Equation::of(&self.instantiate(hypothesis.ty()))?;
        let direction = [Direction::Forward, Direction::Backward].into_iter().find(|direction| {
            let (from, to) = sides(&equation, *direction);
            let fits = |var: &Var| wanted.is_none_or(|wanted| wanted == var);
            from.as_var().is_some_and(|var| var.value().is_none() && !to.has_var(var) && fits(var))
        })?;
        Some((equation, direction))
    }

    pub fn subst(&mut self, goal: &Goal, var: &Var) -> Result<Goal> {
        if let Some(value) = var.value() {
            let unfold = |engine: &mut Engine, term: &Term, _: &_| {
                Ok(engine.metas.substitute(term, &[(var.clone(), value.clone())]))
            };
            let next = self.convert(goal, &Places::everywhere(goal), unfold)?;
            return self.clear(&next, std::slice::from_ref(var));
        }
        match goal.context.iter().find_map(|hypothesis| Some((hypothesis, self.elimination(hypothesis, Some(var))?))) {
            Some((hypothesis, (equation, direction))) => {
                self.substitute_variable(goal, hypothesis, &equation, direction)
            }
            None => bail!(RewriteError::NothingToSubstitute { name: var }),
        }
    }

    pub fn subst_all(&mut self, goal: &Goal) -> Result<Goal> {
        let equations = goal.context.iter().filter(|var| Equation::of(&self.instantiate(var.ty())).is_some());
        let mut goal = goal.clone();
        for name in equations.map(Var::name).collect::<Vec<_>>() {
            let Some(hypothesis) = goal.context.find(name).cloned() else { continue };
            if let Some((equation, direction)) = self.elimination(&hypothesis, None) {
                goal = self
                    .optional(|engine| engine.substitute_variable(&goal, &hypothesis, &equation, direction))?
                    .unwrap_or(goal);
            }
        }
        Ok(goal)
    }
}
