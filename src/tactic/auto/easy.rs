//! Closing goals that need no search: `contradiction` and `easy`.

use super::search::close_trivially;
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::logic::{self, Equation};
use crate::kernel::{Kind, Relation, Term, Var};
use crate::meta::Typed;
use crate::problem::{AutoError, Result, TacticError, bail};
use crate::proof::clause::with_type;
use crate::proof::hypotheses::{MoveLocation, find_hypothesis, try_clear};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::{Evars, InversionKind};
use crate::tactic::cases::elimination::case_analysis;
use crate::tactic::cases::inversion::{Dependence, inversion};
use crate::tactic::logic::constructor::constructor;
use crate::tactic::logic::exact::{assign, clashes};
use crate::tactic::logic::intro::{intro, intro_all};
use crate::tactic::logic::relation::{reflexivity, symmetry};

/// Solves the goal from a proof of an empty type, a negated tautology, or a statement and its negation.
pub fn contradiction(engine: &mut Engine, goal: &Goal) -> Goals {
    let goal = intro_all(engine, goal);
    match goal.context.iter().rev().find_map(|var| refutation(engine, &goal, &with_type(engine, var.term()))) {
        Some(proof) => assign(engine, &goal, proof).map(|()| Vec::new()),
        None => bail!(AutoError::NoContradiction),
    }
}

fn refutation(engine: &Engine, goal: &Goal, fact: &Typed) -> Option<Term> {
    let from_empty = |ty: &Term, proof: Term| {
        let (ind, _) = ty.as_ind()?;
        let ind = engine.env().ind(ind);
        (ind.ctors.is_empty() && ind.indices == 0).then(|| logic::absurdity(ind.name, ty.clone(), proof, &goal.ty))
    };
    let ty = engine.hnf(&fact.ty);
    let Kind::Prod(_, premise, conclusion) = ty.kind() else {
        return from_empty(&ty, fact.term.clone());
    };
    let conclusion = (conclusion.loose() == 0).then(|| engine.hnf(conclusion))?;
    from_empty(&conclusion, fact.term.clone())?;
    let claim = engine.hnf(premise);
    let evident = match (Equation::of(&claim), claim.as_ind()) {
        (Some(equation), _) => {
            engine.convertible(&equation.left, &equation.right, Relation::Equal).then(|| equation.reflexivity())
        }
        (_, Some((ind, []))) => {
            matches!(&engine.env().ind(ind).ctors[..], [ctor] if ctor.fields == 0).then(|| Term::ctor(ind, 0))
        }
        _ => None,
    };
    let states = |var: &&Var| !clashes(var.ty(), premise) && engine.convertible(var.ty(), premise, Relation::Subtype);
    let proof = evident.or_else(|| goal.context.iter().rev().find(states).map(Var::term))?;
    from_empty(&conclusion, fact.term.app([proof]))
}

/// `easy`: closes goals that need no more than introductions, splitting and one obvious step.
pub fn easy(engine: &mut Engine, goal: &Goal) -> Goals {
    let solved = is_obvious(engine, goal)?
        || engine
            .optional(|engine| {
                let names: Vec<Name> = goal.context.iter().rev().map(Var::name).collect();
                let rest = exploit(engine, goal.clone(), names)?;
                rest.map_or(Ok(()), |goal| easy_conclusion(engine, &goal))
            })?
            .is_some();
    if solved { Ok(Vec::new()) } else { bail!(AutoError::NotEasy { goal: &goal.ty }) }
}

fn is_obvious(engine: &mut Engine, goal: &Goal) -> Result<bool> {
    let steps: [fn(&mut Engine, &Goal) -> Goals; 4] = [
        close_trivially,
        reflexivity,
        |engine, goal| symmetry(engine, goal).and_then(|goal| close_trivially(engine, &goal)),
        contradiction,
    ];
    for step in steps {
        if engine.optional(|engine| step(engine, goal))?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Splits the conjunctions among these hypotheses, and solves the goal if one of them has no inversion.
fn exploit(engine: &mut Engine, mut goal: Goal, mut names: Vec<Name>) -> Result<Option<Goal>> {
    let top = engine.top();
    while let Some(var) = names.pop().map(|name| find_hypothesis(&goal, name)).transpose()? {
        let ty = engine.instantiate(var.ty());
        if engine.convertible(&ty, &goal.ty, Relation::Subtype) {
            return assign(engine, &goal, var.term()).map(|()| None);
        }
        if let Some((ind, args)) = ty.as_ind().filter(|found| found.0 == registry::and()) {
            goal = case_analysis(engine, &goal, &with_type(engine, var.term()), ind, args)?.remove(0).goal;
            goal = try_clear(engine, &goal, var.name());
            for _ in 0..2 {
                let (next, part) = intro(engine, &goal, None, &[], MoveLocation::Bottom)?;
                goal = next;
                names.push(part.name());
            }
            continue;
        }
        let has_cases = |ind: Name| engine.env().ind(ind).indices == 0 && !engine.env().ind(ind).ctors.is_empty();
        if engine.as_inductive(&ty).is_none_or(|found| has_cases(found.0)) {
            continue;
        }
        let invert = |engine: &mut Engine| {
            let left = inversion(engine, &goal, &var, InversionKind::Full, None, Dependence::Independent, &top)?;
            if left.is_empty() { Ok(()) } else { bail!(TacticError::DoesNotApply) }
        };
        if engine.optional(invert)?.is_some() {
            return Ok(None);
        }
    }
    Ok(Some(goal))
}

fn easy_conclusion(engine: &mut Engine, goal: &Goal) -> Result<()> {
    let mut goal = goal.clone();
    loop {
        if is_obvious(engine, &goal)? {
            return Ok(());
        }
        let Ok((next, var)) = intro(engine, &goal, None, &[], MoveLocation::Bottom) else { break };
        let Some(next) = exploit(engine, next, vec![var.name()])? else { return Ok(()) };
        goal = next;
    }
    let parts = constructor(engine, &goal, 0, Some(1), &Default::default(), Evars::Forbidden, &engine.top())?;
    engine.on_each(parts, |engine, part| deep(|| easy_conclusion(engine, part)).map(|()| Vec::new())).map(drop)
}
