//! Closing goals that need no search: `contradiction` and `easy`.

use crate::base::{Name, registry};
use crate::elab::logic::{self, Equation};
use crate::kernel::{Relation, Term, Var};
use crate::meta::Typed;
use crate::problem::{AutoError, Result, TacticError, bail};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Goal, Goals};

impl Engine {
    /// Solves the goal from a proof of an empty type, a negated tautology, or a statement and its negation.
    pub fn contradiction(&mut self, goal: &Goal) -> Goals {
        let goal = self.intros(goal);
        match goal.context.iter().rev().find_map(|var| self.refutation(&goal, &self.typed(var.term()))) {
            Some(proof) => self.assign(&goal, proof).map(|()| Vec::new()),
            None => bail!(AutoError::NoContradiction),
        }
    }

    fn refutation(&self, goal: &Goal, fact: &Typed) -> Option<Term> {
        let from_empty = |ty: &Term, proof: Term| {
            let (ind, _) = ty.as_ind()?;
            let ind = self.env().ind(ind);
            (ind.ctors.is_empty() && ind.indices == 0).then(|| logic::absurdity(ind.name, ty.clone(), proof, &goal.ty))
        };
        let ty = self.hnf(&fact.ty);
        let crate::kernel::Kind::Prod(_, premise, conclusion) = ty.kind() else {
            return from_empty(&ty, fact.term.clone());
        };
        let conclusion = (conclusion.loose() == 0).then(|| self.hnf(conclusion))?;
        from_empty(&conclusion, fact.term.clone())?;
        let claim = self.hnf(premise);
        let evident = match (Equation::of(&claim), claim.as_ind()) {
            (Some(equation), _) => {
                self.convertible(&equation.left, &equation.right, Relation::Equal).then(|| equation.reflexivity())
            }
            (_, Some((ind, []))) => {
                matches!(&self.env().ind(ind).ctors[..], [ctor] if ctor.fields == 0).then(|| Term::ctor(ind, 0))
            }
            _ => None,
        };
        let states =
            |var: &&Var| !self.clashes(var.ty(), premise) && self.convertible(var.ty(), premise, Relation::Subtype);
        let proof = evident.or_else(|| goal.context.iter().rev().find(states).map(Var::term))?;
        from_empty(&conclusion, fact.term.app([proof]))
    }

    /// `easy`: closes goals that need no more than introductions, splitting and one obvious step.
    pub fn easy(&mut self, goal: &Goal) -> Goals {
        let solved = self.is_obvious(goal)?
            || self
                .optional(|engine| {
                    let names: Vec<Name> = goal.context.iter().rev().map(Var::name).collect();
                    let rest = engine.exploit(goal.clone(), names)?;
                    rest.map_or(Ok(()), |goal| engine.easy_conclusion(&goal))
                })?
                .is_some();
        if solved { Ok(Vec::new()) } else { bail!(AutoError::NotEasy { goal: &goal.ty }) }
    }

    fn is_obvious(&mut self, goal: &Goal) -> Result<bool> {
        let steps: [fn(&mut Engine, &Goal) -> Goals; 4] = [
            Engine::close_trivially,
            Engine::reflexivity,
            |engine, goal| engine.symmetry(goal).and_then(|goal| engine.close_trivially(&goal)),
            Engine::contradiction,
        ];
        for step in steps {
            if self.optional(|engine| step(engine, goal))?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Splits the conjunctions among these hypotheses, and solves the goal if one of them has no inversion.
    fn exploit(&mut self, mut goal: Goal, mut names: Vec<Name>) -> Result<Option<Goal>> {
        let top = self.top.clone();
        while let Some(var) = names.pop().map(|name| self.hypothesis(&goal, name)).transpose()? {
            let ty = self.instantiate(var.ty());
            if self.convertible(&ty, &goal.ty, Relation::Subtype) {
                return self.assign(&goal, var.term()).map(|()| None);
            }
            if let Some((ind, args)) = ty.as_ind().filter(|found| found.0 == registry::and()) {
                goal = self.case_analysis(&goal, &self.typed(var.term()), ind, args)?.remove(0).goal;
                goal = self.try_clear(&goal, var.name());
                for _ in 0..2 {
                    let (next, part) = self.intro(&goal, None, &[], Spot::Bottom)?;
                    goal = next;
                    names.push(part.name());
                }
                continue;
            }
            let has_cases = |ind: Name| self.env().ind(ind).indices == 0 && !self.env().ind(ind).ctors.is_empty();
            if self.as_inductive(&ty).is_none_or(|found| has_cases(found.0)) {
                continue;
            }
            let invert = |engine: &mut Engine| {
                let left = engine.inversion(&goal, &var, crate::syntax::ast::InversionKind::Full, None, false, &top)?;
                if left.is_empty() { Ok(()) } else { bail!(TacticError::DoesNotApply) }
            };
            if self.optional(invert)?.is_some() {
                return Ok(None);
            }
        }
        Ok(Some(goal))
    }

    fn easy_conclusion(&mut self, goal: &Goal) -> Result<()> {
        let mut goal = goal.clone();
        loop {
            if self.is_obvious(&goal)? {
                return Ok(());
            }
            let Ok((next, var)) = self.intro(&goal, None, &[], Spot::Bottom) else { break };
            let Some(next) = self.exploit(next, vec![var.name()])? else { return Ok(()) };
            goal = next;
        }
        let parts = self.constructor(&goal, 0, Some(1), &Default::default(), false, &self.top.clone())?;
        self.on_each(parts, |engine, part| {
            crate::base::limits::deep(|| engine.easy_conclusion(part)).map(|()| Vec::new())
        })
        .map(drop)
    }
}
