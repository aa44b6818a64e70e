//! The tactics that hand the goal to a decision procedure.

use super::intuition::{Connectives, Logic};
use crate::base::{Name, registry};
use crate::decide::arith::Strength;
use crate::decide::congruence;
use crate::kernel::{Term, Var};
use crate::meta::Typed;
use crate::problem::{AutoError, Problem, bail};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{AutoKind, Databases, Primitive, Tactic};
use crate::tactic::ltac::outcome::Outcome;

impl Engine {
    /// Runs the built-in decision procedure of this name.
    pub fn decide(&mut self, name: Name, _frame: &Frame, goal: &Goal) -> Goals {
        match name.as_str() {
            "tauto" => self.tauto(goal, Connectives::Binary),
            "dtauto" => self.tauto(goal, Connectives::Any),
            "linear_arithmetic" => self.arithmetic(goal, Strength::Linear),
            "nonlinear_arithmetic" => self.arithmetic(goal, Strength::Nonlinear),
            "ring" => self.ring(goal, &[]),
            "derive" => self.derive(goal),
            _ => Err(Problem::unsupported(format!("The tactic `{name}`"))),
        }
    }

    /// Runs a decision procedure that has a syntax of its own.
    pub fn automation(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Outcome {
        let goals = match primitive {
            Primitive::Intuition { records, tactic } => {
                let connectives = if *records { Connectives::Any } else { Connectives::Binary };
                let solver = frame.playbook().tactics.get(&registry::intuition_solver()).cloned();
                let tactic = tactic.clone().or(solver);
                let finish =
                    |engine: &mut Engine, goal: &Goal| engine.finish(goal, tactic.as_ref(), &Databases::All, frame);
                self.intuition(goal, &Logic::new(connectives, &finish))
            }
            Primitive::FirstOrder { tactic, using, databases } => {
                let using =
                    using.iter().map(|lemma| self.reference(lemma, frame, goal)).collect::<Result<Vec<_>, _>>()?;
                let named = Databases::Named(databases.clone());
                let hints = self.databases(&named, Name::ANONYMOUS, frame)?;
                let hints = hints.iter().flat_map(|database| database.all()).filter_map(|hint| hint.lemma().cloned());
                let core = Databases::Named(Vec::new());
                let finish = |engine: &mut Engine, goal: &Goal| engine.finish(goal, tactic.as_ref(), &core, frame);
                self.firstorder(goal, &using.into_iter().chain(hints).collect::<Vec<_>>(), &finish)
            }
            Primitive::Congruence { depth, with } => {
                let limit = depth.as_ref().map(|depth| frame.count(depth)).transpose()?;
                let extra: Vec<Term> = self.terms(with, frame, goal)?.into_iter().map(|typed| typed.term).collect();
                self.congruence(
                    goal,
                    &extra,
                    limit.map_or(congruence::DEFAULT_INSTANCES, |limit| limit.max(0) as usize),
                )
            }
            Primitive::DecideEquality => self.decide_equality(goal),
            Primitive::Ring(equations) => {
                let equations = self.terms(equations, frame, goal)?;
                self.ring(goal, &equations)
            }
            Primitive::RingSimplify { equations, terms, target } => {
                let (equations, terms) = (self.terms(equations, frame, goal)?, self.terms(terms, frame, goal)?);
                let target = target.map(|ident| self.named_hypothesis(ident, frame, goal)).transpose()?;
                Ok(vec![self.ring_simplify(goal, &equations, &terms, target.as_ref())?])
            }
            Primitive::SetoidRewrite(rule, location) => self.setoid_rewrite(goal, rule, location, frame),
            Primitive::DependentDestruct { kind, hyp, generalizing, using } => {
                self.dependent_elimination(goal, *kind, *hyp, generalizing, using.as_ref(), frame)
            }
            _ => {
                let description = format!("{primitive:?}");
                let name = description.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
                Err(Problem::unsupported(format!("The tactic {name}")))
            }
        };
        Ok(goals?.into())
    }

    /// Runs the user's tactic, or else `auto`.
    pub fn finish(&mut self, goal: &Goal, tactic: Option<&Tactic>, databases: &Databases, frame: &Frame) -> Goals {
        if let Some(tactic) = tactic {
            return self.run_on(tactic, frame, goal);
        }
        let mut search = self.new_search(AutoKind::Auto, databases, frame)?;
        Ok(if self.search(goal, &mut search, None, &[])? { Vec::new() } else { vec![goal.clone()] })
    }

    pub fn congruence(&mut self, goal: &Goal, extra: &[Term], instances: usize) -> Goals {
        let mut last = goal.clone();
        loop {
            last = self.intros(&last);
            let fact = |var: &Var| Typed { term: var.term(), ty: self.instantiate(var.ty()) };
            let facts: Vec<Typed> = last.context.iter().map(fact).collect();
            if let Some(proof) = congruence::prove(self, &facts, &last.ty, extra, instances) {
                return self.assign(&last, proof).map(|()| Vec::new());
            }
            // A negation, or another definition, may hide more premises.
            let Ok((next, _)) = self.intro(&last, None, &[], Spot::Bottom) else {
                bail!(AutoError::NotByCongruence { goal: &goal.ty });
            };
            last = next;
        }
    }
}
