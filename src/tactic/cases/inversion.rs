//! `inversion`: case analysis that remembers the indices as equations, and solves those that it can.

use super::injection::Difference;
use crate::base::Name;
use crate::elab::Selection;
use crate::elab::logic::{self, Equation};
use crate::kernel::{Kind, Term, Var};
use crate::meta::Typed;
use crate::problem::{CasesError, Result, TacticError, problem};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Direction, IntroKind, IntroPattern, InversionKind};
use crate::tactic::logic::intro::{Intros, branches};
use crate::tactic::rewrite::sides;

/// The work on one case.
struct Solving<'a> {
    /// The constructor's variables that the equations or other fields mention.
    variables: Vec<Name>,
    avoid: &'a [Name],
    /// Whether an `as` clause names things, so that names are kept.
    keeps_names: bool,
    clears: bool,
    first_equation: Spot,
}

/// The names that one pattern of an `as` clause gives to an equation and to its parts.
fn equation_names(pattern: Option<&IntroPattern>) -> Vec<Name> {
    match pattern.map(|pattern| &pattern.kind) {
        Some(IntroKind::Name(name)) => vec![*name],
        Some(IntroKind::And(parts) | IntroKind::Injection(parts)) => {
            parts.iter().flat_map(|part| equation_names(Some(part))).collect()
        }
        Some(IntroKind::Or(branches)) => {
            branches.iter().flatten().flat_map(|part| equation_names(Some(part))).collect()
        }
        _ => Vec::new(),
    }
}

impl Engine {
    /// Inverts a hypothesis. If `dependent`, it is also replaced in the goal.
    pub fn inversion(
        &mut self,
        goal: &Goal,
        var: &Var,
        kind: InversionKind,
        pattern: Option<&IntroPattern>,
        dependent: bool,
        frame: &Frame,
    ) -> Goals {
        let ty = self.instantiate(&self.hnf(var.ty()));
        let ty = if ty.as_ind().is_some() { ty } else { self.instantiate(&self.whnf(&ty)) };
        let not_inductive = || problem!(CasesError::CannotInvert { name: var, statement: var.ty() });
        let (name, args) = ty.as_ind().ok_or_else(not_inductive)?;
        let world = self.world.clone();
        let ind = world.env.ind(name);
        let (binders, indices) = (ind.motive_binders(&args[..ind.params]), &args[ind.params..]);
        let mut body = goal.ty.clone();
        if dependent {
            let actuals = indices.iter().cloned().chain([var.term()]);
            let pairs: Vec<_> = actuals.zip(&binders).collect();
            body = pairs
                .iter()
                .rfold(body, |body, (actual, binder)| Selection::default().replace(&body, actual, &binder.term()));
            self.check_abstraction(&body, &binders)?;
        }
        let mut proofs = Vec::new();
        for position in (0..ind.indices).rev() {
            let Typed { term: left, ty } = self.pack(&binders[..=position]);
            let right = left.abstract_vars(&binders[..ind.indices]).instantiate(indices);
            let equation = Equation { ty, left, right };
            body = Term::arrow(equation.statement(), body);
            proofs.insert(0, equation.reflexivity());
        }
        let value = Typed { term: var.term(), ty: ty.clone() };
        let cases = self.match_with_motive(goal, &value, name, args, body.lams(&binders), proofs, false)?;
        let (mut goals, outer) = (Vec::new(), goal.id);
        for (patterns, case) in branches(pattern, cases.len())?.into_iter().zip(cases) {
            if kind != InversionKind::Simple && self.refute_case(&case.goal, case.binders.len(), ind.indices) {
                continue;
            }
            let goal = Goal { ty: self.beta_iota(&case.goal.ty), ..case.goal };
            let (for_fields, for_equations) = patterns.split_at(patterns.len().min(case.binders.len()));
            let mut intros = Intros::new(&patterns, frame);
            let named = self.intro_patterns(&goal, for_fields, Some(case.binders.len()), &mut intros)?;
            let solved = self.on_each(named, |engine, named| {
                let fields: Vec<Var> =
                    named.context.iter().filter(|field| !goal.context.contains(field)).cloned().collect();
                let solved =
                    engine.solve_equations(named, &fields, ind.indices, for_equations, kind, pattern.is_some())?;
                solved.iter().for_each(|goal| engine.label(goal, outer, case.constructor.as_ref(), &[None]));
                Ok(solved.into_iter().collect())
            })?;
            goals.extend(self.finish_intros(solved, intros)?);
        }
        match kind == InversionKind::Clear || dependent {
            true => self.on_each(goals, |engine, goal| Ok(vec![engine.try_clear(goal, var.name())])),
            false => Ok(goals),
        }
    }

    /// Solves a case at once if one of its equations sets different constructors equal.
    fn refute_case(&mut self, goal: &Goal, fields: usize, equations: usize) -> bool {
        let (vars, conclusion) = goal.ty.open_prods(fields + equations);
        let absurd =
            vars.iter().skip(fields).find_map(|var| self.refute_equation(&Equation::of(var.ty())?, var.term()));
        let Some(absurd) = absurd else { return false };
        self.solve(goal, logic::ex_falso(absurd, &conclusion).lams(&vars));
        true
    }

    /// The names come out as in Coq only if everything is introduced, reverted and cleared in its order.
    fn solve_equations(
        &mut self,
        goal: &Goal,
        fields: &[Var],
        count: usize,
        patterns: &[IntroPattern],
        kind: InversionKind,
        keeps_names: bool,
    ) -> Result<Option<Goal>> {
        let is_mentioned =
            |field: &Var| goal.ty.has_var(field) || fields.iter().any(|other| self.metas.depends_on(other, field));
        let (variables, premises): (Vec<Var>, Vec<Var>) = fields.iter().cloned().partition(is_mentioned);
        let (mut goal, mut equations) = (goal.clone(), Vec::new());
        for position in 0..count {
            let name =
                equation_names(patterns.get(position)).first().copied().filter(|_| kind == InversionKind::Simple);
            let (next, equation) = self.intro(&goal, name, &[], Spot::Bottom)?;
            goal = next;
            equations.push(equation);
        }
        if kind == InversionKind::Simple {
            return Ok(Some(if keeps_names { goal } else { self.revert(&goal, &premises)? }));
        }
        goal = self.revert(&goal, &[&equations[..], &premises].concat())?;
        let avoid: Vec<Name> = premises.iter().map(Var::name).filter(|_| keeps_names).collect();
        let variables = variables.iter().map(Var::name).collect();
        let mut solving = Solving {
            variables,
            avoid: &avoid,
            keeps_names,
            clears: kind == InversionKind::Clear,
            first_equation: Spot::Bottom,
        };
        for position in 0..count {
            let names = equation_names(patterns.get(position));
            let (next, equation) = self.intro(&goal, names.first().copied(), &avoid, Spot::Bottom)?;
            match self.optional(|engine| engine.solve_equation(&next, &equation, &names, &mut solving))? {
                Some(None) => return Ok(None),
                solved => goal = solved.flatten().unwrap_or(next),
            }
        }
        for premise in &premises {
            goal = self.intro(&goal, keeps_names.then(|| premise.name()), &[], solving.first_equation)?.0;
        }
        Ok(Some(solving.variables.iter().rev().fold(goal, |goal, name| self.try_clear(&goal, *name))))
    }

    fn solve_equation(
        &mut self,
        goal: &Goal,
        hypothesis: &Var,
        names: &[Name],
        solving: &mut Solving,
    ) -> Result<Option<Goal>> {
        let equation = Equation::of(hypothesis.ty())
            .ok_or_else(|| problem!(CasesError::HypothesisIsNoEquation { name: hypothesis }))?;
        if equation.left.as_var().is_some() || equation.right.as_var().is_some() {
            return self.use_equation(goal, hypothesis, solving).map(Some);
        }
        let fact = self.typed(hypothesis.term());
        let parts = match self.difference(&equation.left, &equation.right) {
            Difference::Clash(..) => return self.discriminate_by(goal, &fact).map(|_| None),
            Difference::Parts(parts) => parts.len(),
        };
        let (mut goal, count) = match parts == 0
            && !self.convertible(&equation.left, &equation.right, crate::kernel::Relation::Equal)
        {
            // Nothing can be taken apart, so the equation is its own only part.
            true => {
                let ty = Equation { left: self.simpl(&equation.left), right: self.simpl(&equation.right), ..equation }
                    .statement();
                (self.generalize_proof(goal, Typed { term: fact.term, ty }), 1)
            }
            false => self.inject(goal, &fact, false)?,
        };
        if solving.keeps_names {
            goal = self.clear(&goal, std::slice::from_ref(hypothesis))?;
        }
        for position in 0..count {
            let (next, part) = self.intro(&goal, names.get(position).copied(), solving.avoid, Spot::Bottom)?;
            goal = self.optional(|engine| engine.use_equation(&next, &part, solving))?.unwrap_or(next);
        }
        Ok(Some(if solving.keeps_names { goal } else { self.try_clear(&goal, hypothesis.name()) }))
    }

    /// Rewrites the conclusion, and the constructor's variables that need it, towards the side that is no variable.
    fn use_equation(&mut self, goal: &Goal, hypothesis: &Var, solving: &mut Solving) -> Result<Goal> {
        let equation = Equation::of(hypothesis.ty())
            .ok_or_else(|| problem!(CasesError::HypothesisIsNoEquation { name: hypothesis }))?;
        let direction =
            if matches!(equation.left.kind(), Kind::Var(_)) { Direction::Forward } else { Direction::Backward };
        let from = sides(&equation, direction).0.clone();
        let variables = solving.variables.iter().filter_map(|name| goal.context.find(*name));
        let users: Vec<Var> = variables
            .filter(|user| from.as_var().is_some_and(|var| self.metas.depends_on(user, var)))
            .cloned()
            .collect();
        let mut goal = if users.is_empty() { goal.clone() } else { self.generalize_hypotheses(goal, &users) };
        let rewrite = |engine: &mut Engine| {
            let found = engine
                .find_subterm(&goal.ty, &from, &crate::elab::Unification::SIMPLE.freezing(engine.metas.next_id()))
                .ok_or_else(|| problem!(TacticError::DoesNotApply))?;
            engine.replace_by_equation(
                &goal,
                &equation,
                hypothesis.term(),
                direction,
                &found,
                None,
                Selection::default(),
            )
        };
        goal = self.optional(rewrite)?.unwrap_or(goal);
        if solving.clears {
            goal = self.clear(&goal, std::slice::from_ref(hypothesis))?;
        } else if solving.first_equation == Spot::Bottom {
            solving.first_equation = Spot::Above(hypothesis.name());
        }
        let spots: Vec<Spot> = users.iter().map(|user| Spot::of(&goal.context, user)).collect();
        goal = users.iter().rev().fold(goal, |goal, user| self.try_clear(&goal, user.name()));
        for spot in spots {
            goal = self.intro(&goal, None, &[], spot)?.0;
        }
        Ok(goal)
    }
}
