//! `constructor`, `split`, `left`, `right` and `exists`.

use super::apply::apply_as;
use super::exact::clashes;
use super::intro::intro_if_product;
use crate::base::Name;
use crate::elab::Unification;
use crate::kernel::{Flags, Kind, Term};
use crate::problem::{Problem, Result, TacticError, bail, problem};
use crate::proof::clause::{count_products, plain_lemma};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Bindings, Evars};
use crate::tactic::ltac::arguments::read_bindings;
use crate::tactic::ltac::outcome::{Outcome, plus};

/// The goal's inductive type, after introducing what is in front of it.
pub fn inductive_goal(engine: &mut Engine, goal: &Goal) -> Result<(Goal, Name)> {
    let mut goal = goal.clone();
    loop {
        goal.ty = engine.instantiate(&engine.hnf(&goal.ty));
        if let Some((ind, _)) = goal.ty.as_ind() {
            return Ok((goal, ind));
        }
        let product = engine.reducer(Flags::ALL).telescope(&goal.ty).1.as_ind().is_some();
        match intro_if_product(engine, &goal).filter(|_| product) {
            Some((next, _)) => goal = next,
            None => bail!(TacticError::GoalNotInductive { goal: &goal.ty }),
        }
    }
}

/// Applies the constructor at `index`, of a type that must have `expected` constructors if that is given.
pub fn constructor(
    engine: &mut Engine,
    goal: &Goal,
    index: usize,
    expected: Option<usize>,
    bindings: &Bindings,
    evars: Evars,
    frame: &Frame,
) -> Goals {
    let (goal, ind) = inductive_goal(engine, goal)?;
    let count = engine.env().ind(ind).ctors.len();
    if index >= count || expected.is_some_and(|expected| expected != count) {
        let advice = match (expected, count) {
            (Some(1), 2) => " Choose one with `left` or `right`.",
            (Some(2), 1) => " Use `split`.",
            _ => "",
        };
        bail!(TacticError::WrongConstructor { goal: &goal.ty, count, advice });
    }
    let mut lemma = plain_lemma(engine, Term::ctor(ind, index));
    lemma.bindings = read_bindings(engine, bindings, frame, &goal)?;
    let ty = engine.env().ind(ind).ctors[index].shape.clone();
    let shape = if count_products(&ty) == count_products(&lemma.typed.ty) { lemma.typed.ty.clone() } else { ty };
    apply_as(engine, &goal, &lemma, &shape, count_products(&shape), evars, &Unification::TACTIC)
}

/// `constructor`: each constructor that applies is one success.
pub fn any_constructor(engine: &mut Engine, goal: &Goal, evars: Evars) -> Outcome {
    let (goal, ind) = inductive_goal(engine, goal)?;
    constructor_from(engine, goal, ind, 0, evars, None)
}

fn constructor_from(
    engine: &mut Engine,
    goal: Goal,
    ind: Name,
    start: usize,
    evars: Evars,
    problem: Option<Problem>,
) -> Outcome {
    let fits = |engine: &Engine, index: &usize| {
        let mut conclusion = &engine.env().ind(ind).ctors[*index].shape;
        while let Kind::Prod(_, _, body) = conclusion.kind() {
            conclusion = body;
        }
        !clashes(conclusion, &goal.ty)
    };
    let count = engine.env().ind(ind).ctors.len();
    let Some(index) = (start..count).find(|index| fits(engine, index)) else {
        return Err(problem
            .unwrap_or_else(|| problem!(TacticError::NoFittingConstructor { inductive: ind.base(), goal: &goal.ty })));
    };
    let top = engine.top();
    let this = goal.clone();
    let apply = |engine: &mut Engine| Ok(constructor(engine, &this, index, None, &Bindings::None, evars, &top)?.into());
    if !(index + 1..count).any(|index| fits(engine, &index)) {
        return apply(engine);
    }
    plus(engine, apply, move |engine, problem| constructor_from(engine, goal, ind, index + 1, evars, Some(problem)))
}
