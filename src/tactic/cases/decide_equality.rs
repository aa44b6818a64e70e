//! `decide equality`: two values of an inductive type are equal exactly if their constructors and fields are.

use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Global, Term, Var};
use crate::name;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::Databases;

/// `{x = y} + {x <> y}` or `x = y \/ x <> y`, in either order.
struct Decision {
    connective: Name,
    equation: Equation,
    /// The position of the equation.
    yes: usize,
}

impl Decision {
    fn of(statement: &Term) -> Option<Decision> {
        let (connective, sides @ [_, _]) = statement.as_ind()? else { return None };
        let (yes, equation) = sides.iter().enumerate().find_map(|(at, side)| Some((at, Equation::of(side)?)))?;
        let is_negation = sides[1 - yes].head_global() == Some(Global::Const(registry::not()))
            || crate::tactic::auto::intuition::as_arrow(&sides[1 - yes]).is_some();
        let is_choice = connective == registry::or() || connective == registry::sumbool();
        (is_negation && is_choice).then_some(Decision { connective, equation, yes })
    }

    /// The same question about another equation.
    fn about(&self, equation: &Equation) -> Term {
        let mut sides = [equation.statement(), Term::constant(registry::not()).app([equation.statement()])];
        sides.rotate_left(self.yes);
        Term::ind(self.connective).app(sides)
    }
}

impl Engine {
    pub fn decide_equality(&mut self, goal: &Goal) -> Goals {
        let goal = self.intros(goal);
        let goal = Goal { ty: self.hnf(&goal.ty), ..goal };
        let Some(decision) = Decision::of(&goal.ty) else {
            bail!(CasesError::NotADecidability { goal: &goal.ty });
        };
        let Equation { ty, left, right } = decision.equation.clone();
        if self.as_inductive(&ty).is_none() {
            bail!(CasesError::NoConstructorsToCompare { ty });
        }
        let name = self.fresh_name(&goal, name!("x"), &[]);
        let vars = [Var::new(name, ty.clone()), Var::new(name, ty.clone())];
        let general = decision.about(&Equation { ty, left: vars[0].term(), right: vars[1].term() }).prods(&vars);
        let general = self.reduce_to(&goal, general, |proof| proof.app([left, right]));
        let cases = self.split_first(&general, true)?;
        let pairs = self.on_each(cases, |engine, case| engine.split_first(case, false))?;
        self.on_each(pairs, |engine, pair| {
            let Some(Equation { left, right, .. }) = Decision::of(&pair.ty).map(|decision| decision.equation) else {
                bail!(CasesError::NoLongerAComparison { goal: &pair.ty });
            };
            match (left.as_ctor(), right.as_ctor()) {
                (Some((ind, a, lefts)), Some((_, b, rights))) if a == b => {
                    let fields: Vec<_> =
                        lefts.iter().cloned().zip(rights.iter().cloned()).skip(engine.env().ind(ind).params).collect();
                    engine.compare_fields(pair, &fields, &decision)
                }
                _ => engine.answer(pair, 1 - decision.yes),
            }
        })
    }

    /// Goes through the cases of the goal's first variable, and introduces the fields. An induction leaves the second.
    fn split_first(&mut self, goal: &Goal, by_induction: bool) -> Goals {
        let (goal, var) = self.intro(goal, Some(self.temporary_name(goal)), &[], Spot::Bottom)?;
        let cases = self.case_or_elim(&goal, &self.plain_lemma(var.term()), by_induction, None, false)?;
        let introduce = |case: Goal| -> Result<Goal> {
            let case = self.clear(&case, std::slice::from_ref(&var))?;
            let count = crate::proof::clause::count_products(&case.ty) - usize::from(by_induction);
            (0..count).try_fold(case, |case, _| Ok(self.intro(&case, None, &[], Spot::Bottom)?.0))
        };
        cases.into_iter().map(introduce).collect()
    }

    /// Returns the questions about fields that `auto` cannot answer, that about the last field first.
    fn compare_fields(&mut self, goal: &Goal, fields: &[(Term, Term)], decision: &Decision) -> Goals {
        let Some(((left, right), rest)) = fields.split_first() else { return self.answer(goal, decision.yes) };
        let equation = Equation { ty: self.type_of(left), left: left.clone(), right: right.clone() };
        if !self.convertible(&equation.ty, &self.type_of(right), crate::kernel::Relation::Equal) {
            bail!(CasesError::DependentFields { left, right });
        }
        let question = self.new_goal(&goal.context, decision.about(&equation));
        let value = self.typed(question.term());
        let cases = self.case_analysis(goal, &value, decision.connective, question.ty.args())?;
        let mut goals = Vec::new();
        for (position, case) in cases.into_iter().enumerate() {
            let stem = if decision.connective == registry::or() { name!("H") } else { name!("a") };
            let (next, _) = self.intro(&case.goal, Some(self.fresh_name(&case.goal, stem, &[])), &[], Spot::Bottom)?;
            goals.extend(match position == decision.yes {
                true => deep(|| self.compare_fields(&next, rest, decision))?,
                false => self.answer(&next, position)?,
            });
        }
        goals.extend(self.finish(&question, None, &Databases::Named(Vec::new()), &self.top.clone())?);
        Ok(goals)
    }

    /// Proves one side of the goal from the equations that are known.
    fn answer(&mut self, goal: &Goal, side: usize) -> Goals {
        let (connective, sides) =
            goal.ty.as_ind().ok_or_else(|| problem!(CasesError::NoTwoSides { goal: &goal.ty }))?;
        let claim =
            self.reduce_to(goal, sides[side].clone(), |proof| Term::ctor(connective, side).app(sides).app([proof]));
        self.congruence(&claim, &[], 0)
    }
}
