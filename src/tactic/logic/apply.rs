//! Backward and forward reasoning: `apply` and `apply in`.

use super::exact::assign;
use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::Unification;
use crate::kernel::{Kind, Match, MatchStyle, Relation, Term, Var};
use crate::meta::{Origin, Typed};
use crate::problem::{Problem, Result, TacticError, bail, problem};
use crate::proof::clause::{
    Clause, Targets, bind_argument, bind_arguments, count_products, extend, premises_as_goals, with_type,
};
use crate::proof::{Engine, Goal, Goals, Lemma};
use crate::syntax::ast::{Effort, Evars};
use crate::tactic::rewrite::find_subterm;

/// `apply`: tries the lemma as it stands, then unfolded, then the parts of a conjunction that it concludes.
pub fn apply(engine: &mut Engine, goal: &Goal, lemma: &Lemma, evars: Evars, effort: Effort) -> Goals {
    let how = if effort == Effort::Simple { Unification::SIMPLE } else { Unification::TACTIC };
    let wanted = count_products(&goal.ty);
    let mut ty = engine.beta_iota(&lemma.typed.ty);
    let mut first_problem = None;
    let mut attempt = |engine: &mut Engine, ty: &Term, kept: usize| {
        let count = count_products(ty).checked_sub(kept)?;
        let outcome = engine.attempt(|engine| apply_as(engine, goal, lemma, ty, count, evars, &how));
        outcome.map_err(|problem| first_problem.get_or_insert(problem).is_fatal()).ok()
    };
    loop {
        if let Some(goals) = attempt(engine, &ty, wanted) {
            return Ok(goals);
        }
        let Some(unfolded) = engine.red(&ty) else { break };
        ty = unfolded;
    }
    // As in Coq, the goal is not unfolded to find more products: `P -> False` does not apply to `~ P`.
    if let Some(goals) = (wanted > 0).then(|| attempt(engine, &ty, 0)).flatten() {
        return Ok(goals);
    }
    for part in if effort == Effort::Simple { Vec::new() } else { conjuncts(engine, &lemma.typed) }.into_iter().rev() {
        if let Ok(goals) = engine.attempt(|engine| {
            deep(|| apply(engine, goal, &Lemma { typed: part, ..lemma.clone() }, evars, Effort::Full))
        }) {
            return Ok(goals);
        }
    }
    Err(first_problem.unwrap_or_else(|| misfit(lemma, &lemma.typed.ty, goal)))
}

fn misfit(lemma: &Lemma, conclusion: &Term, goal: &Goal) -> Problem {
    problem!(TacticError::LemmaDoesNotFit { lemma: &lemma.typed.term, given: conclusion, goal: &goal.ty })
}

/// Applies a lemma of type `ty` to exactly `count` arguments.
pub fn apply_as(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    ty: &Term,
    count: usize,
    evars: Evars,
    how: &Unification,
) -> Goals {
    let mut clause = Clause::new(&Typed { term: lemma.typed.term.clone(), ty: ty.clone() }, lemma.first);
    clause.inherited = engine.metas.open_in([&goal.ty]);
    extend(engine, &mut clause, &goal.context, count);
    let later = bind_arguments(engine, &clause, lemma, goal, Targets::Undetermined)?;
    if !unify_conclusion(engine, &clause.conclusion, goal, how) {
        return Err(misfit(lemma, &clause.conclusion, goal));
    }
    later.iter().try_for_each(|(premise, value)| bind_argument(engine, premise, value, goal))?;
    let goals = premises_as_goals(engine, &clause, evars)?;
    assign(engine, goal, clause.proof())?;
    inherit_case(engine, goal, &goals);
    Ok(goals)
}

pub fn inherit_case(engine: &mut Engine, goal: &Goal, subgoals: &[Goal]) {
    if let Some(cases) = engine.metas.get(goal.id).cases.clone() {
        for subgoal in subgoals {
            engine.metas.update(subgoal.id, |meta| meta.cases = Some(cases.clone()));
        }
    }
}

/// A conclusion `?P x` is also matched by abstracting the goal over `x`.
pub fn unify_conclusion(engine: &mut Engine, conclusion: &Term, goal: &Goal, how: &Unification) -> bool {
    let conclusion = engine.instantiate(conclusion);
    let first_order = |engine: &mut Engine| engine.unify_with(&conclusion, &goal.ty, Relation::Subtype, how);
    if engine.metas.as_open(conclusion.head()).is_none() || conclusion.args().is_empty() {
        return first_order(engine);
    }
    let is_blank = |arg: &Term| matches!(arg.kind(), Kind::Meta(..));
    let second_order = |engine: &mut Engine| {
        let attempt = engine.attempt(|engine| {
            for arg in conclusion.args().iter().filter(|arg| arg.has_meta() && !is_blank(arg)) {
                find_subterm(engine, &goal.ty, arg, &Unification::SIMPLE)
                    .ok_or_else(|| problem!(TacticError::DoesNotApply))?;
            }
            // Finding an argument may have settled the predicate too.
            let is_solved = engine.solve_by_abstraction(&conclusion, &goal.ty) || first_order(engine);
            if is_solved { Ok(()) } else { bail!(TacticError::DoesNotApply) }
        });
        attempt.is_ok()
    };
    let is_argument =
        engine.metas.as_open(conclusion.head()).is_some_and(|id| engine.metas.get(id).origin == Origin::Argument);
    let abstracts_first =
        is_argument && !conclusion.args().iter().any(is_blank) && !matches!(goal.ty.head().kind(), Kind::Lam(..));
    (abstracts_first && second_order(engine)) || first_order(engine) || (!abstracts_first && second_order(engine))
}

/// The components of a lemma that concludes in a conjunction or a record, each under the same premises.
pub fn conjuncts(engine: &Engine, lemma: &Typed) -> Vec<Typed> {
    let mut vars = Vec::new();
    let mut conclusion = engine.hnf(&lemma.ty);
    while matches!(conclusion.kind(), Kind::Prod(..)) {
        let (more, rest) = conclusion.open_prods(usize::MAX);
        vars.extend(more);
        conclusion = engine.hnf(&rest);
    }
    let Some((name, params)) = conclusion.as_ind() else { return Vec::new() };
    let ind = engine.env().ind(name);
    if ind.ctors.len() != 1 || ind.indices > 0 || ind.is_recursive {
        return Vec::new();
    }
    let (fields, _) = ind.ctor_type(0, params).open_prods(usize::MAX);
    let scrutinee = lemma.term.app(Var::terms(&vars));
    let mut earlier = Vec::new();
    let mut parts = Vec::new();
    for field in &fields {
        if !ind.large_elimination && !engine.is_proposition(field.ty()) {
            break;
        }
        let value = Var::new(Name::ANONYMOUS, conclusion.clone());
        let motive = engine.metas.lams(std::slice::from_ref(&value), &engine.metas.substitute(field.ty(), &earlier));
        let branches = vec![engine.metas.lams(&fields, &field.term())];
        let project = |scrutinee| {
            Term::case(Match {
                ind: name,
                style: MatchStyle::LetTuple,
                motive: motive.clone(),
                scrutinee,
                branches: branches.clone(),
            })
        };
        if fields.iter().any(|other| field.ty().has_var(other)) {
            break;
        }
        let ty = engine.metas.prods(&vars, field.ty());
        parts.push(Typed { term: engine.metas.lams(&vars, &project(scrutinee.clone())), ty });
        earlier.push((field.clone(), project(value.term())));
    }
    parts
}

/// The consequence of a hypothesis by a lemma, and the lemma's other premises.
pub fn apply_forward(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    hypothesis: &Var,
    evars: Evars,
    effort: Effort,
) -> Result<(Typed, Vec<Goal>)> {
    let how = if effort == Effort::Simple { Unification::SIMPLE } else { Unification::TACTIC };
    let mut fact = Clause::new(&with_type(engine, hypothesis.term()), lemma.first);
    let direct = forward_from(engine, goal, lemma, hypothesis, &fact, evars, &how);
    // A hypothesis that is a lemma itself may be used by its conclusion.
    let direct = direct.or_else(|problem| {
        let attempt = engine.attempt(|engine| {
            extend(engine, &mut fact, &goal.context, usize::MAX);
            if fact.premises.is_empty() {
                bail!(TacticError::DoesNotApply)
            }
            forward_from(engine, goal, lemma, hypothesis, &fact, evars, &how)
        });
        attempt.map_err(|_| problem)
    });
    direct.or_else(|problem| {
        let parts = if effort == Effort::Simple { Vec::new() } else { conjuncts(engine, &lemma.typed) };
        let mut attempts = parts.into_iter().rev().map(|typed| {
            deep(|| apply_forward(engine, goal, &Lemma { typed, ..lemma.clone() }, hypothesis, evars, Effort::Full))
        });
        attempts.find(Result::is_ok).unwrap_or(Err(problem))
    })
}

fn forward_from(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    hypothesis: &Var,
    fact: &Clause,
    evars: Evars,
    how: &Unification,
) -> Result<(Typed, Vec<Goal>)> {
    engine.attempt(|engine| {
        let mut clause =
            Clause::new(&Typed { ty: engine.beta_iota(&lemma.typed.ty), ..lemma.typed.clone() }, lemma.first);
        extend(engine, &mut clause, &goal.context, usize::MAX);
        bind_arguments(engine, &clause, lemma, goal, Targets::Dependent)?;
        loop {
            let premises =
                clause.premises.iter().rev().filter(|premise| !premise.dependent && engine.metas.is_open(premise.id));
            for premise in premises.cloned().collect::<Vec<_>>() {
                let ty = engine.metas.get(premise.id).ty.clone();
                if engine.unify_with(&fact.conclusion, &ty, Relation::Subtype, how) {
                    engine.metas.solve(premise.id, fact.proof());
                    let proof = clause.proof();
                    let goals = premises_as_goals(engine, &clause.with_premises_of(fact), evars)?;
                    return Ok((Typed { term: proof, ty: engine.beta_iota(&clause.conclusion) }, goals));
                }
            }
            let unfolded = engine.hnf(&clause.conclusion);
            if !matches!(unfolded.kind(), Kind::Prod(..)) {
                let last = clause.premises.iter().rev().find(|premise| !premise.dependent);
                let Some(premise) = last.map(|premise| engine.metas.get(premise.id).ty.clone()) else {
                    bail!(TacticError::NoFittingPremise {
                        lemma: &lemma.typed.term,
                        hypothesis,
                        statement: &lemma.typed.ty
                    });
                };
                let problem = problem!(TacticError::HypothesisDoesNotFit {
                    hypothesis,
                    lemma: &lemma.typed.term,
                    premise: &premise,
                    given: hypothesis.ty()
                });
                return Err(problem);
            }
            clause.conclusion = unfolded;
            extend(engine, &mut clause, &goal.context, 1);
        }
    })
}
