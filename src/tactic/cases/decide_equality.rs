//! `decide equality`: two values of an inductive type are equal exactly if their constructors and fields are.

use super::elimination::{Principle, case_analysis, case_or_elim};
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Global, Relation, Term, Var};
use crate::name;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::clause::{count_products, plain_lemma, with_type};
use crate::proof::hypotheses::{MoveLocation, clear, fresh_name};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::{Databases, Evars};
use crate::tactic::auto::automation::{congruence, finish_with};
use crate::tactic::auto::intuition::as_arrow;
use crate::tactic::logic::intro::{intro, intro_all, temporary_name};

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
        let is_negation =
            sides[1 - yes].head_global() == Some(Global::Const(registry::not())) || as_arrow(&sides[1 - yes]).is_some();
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

pub fn decide_equality(engine: &mut Engine, goal: &Goal) -> Goals {
    let goal = intro_all(engine, goal);
    let goal = Goal { ty: engine.hnf(&goal.ty), ..goal };
    let Some(decision) = Decision::of(&goal.ty) else {
        bail!(CasesError::NotADecidability { goal: &goal.ty });
    };
    let Equation { ty, left, right } = decision.equation.clone();
    if engine.as_inductive(&ty).is_none() {
        bail!(CasesError::NoConstructorsToCompare { ty });
    }
    let name = fresh_name(engine, &goal, name!("x"), &[]);
    let vars = [Var::new(name, ty.clone()), Var::new(name, ty.clone())];
    let general = decision.about(&Equation { ty, left: vars[0].term(), right: vars[1].term() }).prods(&vars);
    let general = engine.reduce_to(&goal, general, |proof| proof.app([left, right]));
    let cases = split_first(engine, &general, Principle::Induction)?;
    let pairs = engine.on_each(cases, |engine, case| split_first(engine, case, Principle::Match))?;
    engine.on_each(pairs, |engine, pair| {
        let Some(Equation { left, right, .. }) = Decision::of(&pair.ty).map(|decision| decision.equation) else {
            bail!(CasesError::NoLongerAComparison { goal: &pair.ty });
        };
        match (left.as_ctor(), right.as_ctor()) {
            (Some((ind, a, lefts)), Some((_, b, rights))) if a == b => {
                let fields: Vec<_> =
                    lefts.iter().cloned().zip(rights.iter().cloned()).skip(engine.env().ind(ind).params).collect();
                compare_fields(engine, pair, &fields, &decision)
            }
            _ => answer(engine, pair, 1 - decision.yes),
        }
    })
}

/// Goes through the cases of the goal's first variable, and introduces the fields. An induction leaves the second.
fn split_first(engine: &mut Engine, goal: &Goal, principle: Principle) -> Goals {
    let (goal, var) = intro(engine, goal, Some(temporary_name(engine, goal)), &[], MoveLocation::Bottom)?;
    let cases = case_or_elim(engine, &goal, &plain_lemma(engine, var.term()), principle, None, Evars::Forbidden)?;
    let introduce = |case: Goal| -> Result<Goal> {
        let case = clear(engine, &case, std::slice::from_ref(&var))?;
        let count = count_products(&case.ty) - usize::from(principle == Principle::Induction);
        (0..count).try_fold(case, |case, _| Ok(intro(engine, &case, None, &[], MoveLocation::Bottom)?.0))
    };
    cases.into_iter().map(introduce).collect()
}

/// Returns the questions about fields that `auto` cannot answer, that about the last field first.
fn compare_fields(engine: &mut Engine, goal: &Goal, fields: &[(Term, Term)], decision: &Decision) -> Goals {
    let Some(((left, right), rest)) = fields.split_first() else { return answer(engine, goal, decision.yes) };
    let equation = Equation { ty: engine.type_of(left), left: left.clone(), right: right.clone() };
    if !engine.convertible(&equation.ty, &engine.type_of(right), Relation::Equal) {
        bail!(CasesError::DependentFields { left, right });
    }
    let question = engine.new_goal(&goal.context, decision.about(&equation));
    let value = with_type(engine, question.term());
    let cases = case_analysis(engine, goal, &value, decision.connective, question.ty.args())?;
    let mut goals = Vec::new();
    for (position, case) in cases.into_iter().enumerate() {
        let stem = if decision.connective == registry::or() { name!("H") } else { name!("a") };
        let (next, _) =
            intro(engine, &case.goal, Some(fresh_name(engine, &case.goal, stem, &[])), &[], MoveLocation::Bottom)?;
        goals.extend(if position == decision.yes {
            deep(|| compare_fields(engine, &next, rest, decision))?
        } else {
            answer(engine, &next, position)?
        });
    }
    goals.extend(finish_with(engine, &question, None, &Databases::Named(Vec::new()), &engine.top())?);
    Ok(goals)
}

/// Proves one side of the goal from the equations that are known.
fn answer(engine: &mut Engine, goal: &Goal, side: usize) -> Goals {
    let (connective, sides) = goal.ty.as_ind().ok_or_else(|| problem!(CasesError::NoTwoSides { goal: &goal.ty }))?;
    let claim =
        engine.reduce_to(goal, sides[side].clone(), |proof| Term::ctor(connective, side).app(sides).app([proof]));
    congruence(engine, &claim, &[], 0)
}
