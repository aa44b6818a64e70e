//! `lia`, `nia`, `ring` and `ring_simplify` on goals.

use crate::base::registry;
use crate::decide::arith::{self, Failure, Ring, Strength};
use crate::elab::logic::Equation;
use crate::elab::{Selection, Unification};
use crate::kernel::{Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{AutoError, NameError, Piece, Problem, Result, bail, problem};
use crate::proof::hypotheses::{find_hypothesis, replace_hypothesis};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::Direction;
use crate::tactic::logic::exact::assign;
use crate::tactic::logic::intro::intro_all;
use crate::tactic::rewrite::{find_subterm, transport_along};

/// A counterexample with more values than this is cut short.
const MOST_VALUES_SHOWN: usize = 12;

pub fn arithmetic(engine: &mut Engine, goal: &Goal, strength: Strength) -> Goals {
    let goal = intro_all(engine, goal);
    let problem = match arith::prove(engine, &arith::facts_of(engine, &goal.context), &engine.beta(&goal.ty), strength)
    {
        Ok(proof) => return assign(engine, &goal, proof).map(|()| Vec::new()),
        Err(Failure::Counterexample(values)) if values.is_empty() => {
            problem!(AutoError::NotArithmetic { goal: &goal.ty })
        }
        Err(Failure::Counterexample(mut values)) => {
            values.sort_by_key(|(atom, _)| {
                atom.as_var().and_then(|var| goal.context.position(var)).unwrap_or(usize::MAX)
            });
            let show = |(atom, value): (Term, _)| Piece::Many(vec![atom.into(), format!(" = {value}").into()]);
            let values = Piece::list(values.into_iter().take(MOST_VALUES_SHOWN).map(show), ", ");
            problem!(AutoError::ArithmeticCounterexample { goal: &goal.ty, values })
        }
        Err(Failure::Nonlinear) => {
            problem!(AutoError::NotLinear { goal: &goal.ty })
        }
        Err(Failure::TooHard) => problem!(AutoError::ArithmeticGaveUp { goal: &goal.ty }),
        Err(Failure::Needs(library)) => problem!(AutoError::NumbersNotLoaded { library }),
    };
    Err(problem.within(&goal.context))
}

/// The ring of a type, which rewrites with the equations. The atoms of the terms come first in its order.
fn ring_of(engine: &Engine, ty: &Term, terms: &[Term], equations: &[Typed]) -> Result<Ring> {
    if !engine.env().declares(registry::polynomial_identity()) {
        return Err(problem!(NameError::UnknownTactic { name: name!("ring") }));
    }
    if *ty == Term::ind(registry::boolean()) {
        return Err(Problem::unsupported("`ring` on booleans"));
    }
    let Some(mut ring) = Ring::of(engine.env(), &engine.whnf(ty)) else {
        bail!(AutoError::UnknownRing { ty });
    };
    for term in terms {
        ring.meet(term);
    }
    for fact in equations {
        let equation =
            Equation::of(&engine.instantiate(&fact.ty)).filter(|equation| engine.whnf(&equation.ty) == engine.whnf(ty));
        if !equation.is_some_and(|equation| ring.add_rule(equation, fact.term.clone())) {
            bail!(AutoError::BadRingEquation { fact: &fact.ty });
        }
    }
    Ok(ring)
}

pub fn ring(engine: &mut Engine, goal: &Goal, equations: &[Typed]) -> Goals {
    let Some(Equation { ty, left, right }) = Equation::of(&goal.ty) else {
        bail!(AutoError::RingNeedsEquation { goal: &goal.ty });
    };
    let mut ring = ring_of(engine, &ty, &[left.clone(), right.clone()], equations)?;
    let Some(proof) = ring.prove(&left, &right) else {
        let [left, right] = [left, right].map(|side| ring.normalize(&side).map_or(side, |normal| normal.0));
        bail!(AutoError::RingSidesDiffer { left, right });
    };
    assign(engine, goal, proof).map(|()| Vec::new())
}

/// Normalizes the terms, or without any the two sides of the statement.
pub fn ring_simplify(
    engine: &mut Engine,
    goal: &Goal,
    equations: &[Typed],
    terms: &[Typed],
    target: Option<&Var>,
) -> Result<Goal> {
    let statement = engine.instantiate(target.map_or(&goal.ty, Var::ty));
    let (terms, sides): (Vec<Term>, _) = match (terms, statement.args()) {
        ([], [.., left, right]) => (vec![left.clone(), right.clone()], true),
        ([], _) => bail!(AutoError::NothingToSimplify { statement }),
        _ => (terms.iter().map(|typed| engine.instantiate(&typed.term)).collect(), false),
    };
    let ty = engine.type_of(&terms[0]);
    if let Some(other) = terms.iter().find(|term| engine.whnf(&engine.type_of(term)) != engine.whnf(&ty)) {
        bail!(AutoError::MixedNumberTypes { first: &terms[0], other });
    }
    let mut ring = ring_of(engine, &ty, &terms, equations)?;
    let mut goal = goal.clone();
    for (position, term) in terms.iter().enumerate() {
        let (normal, proof) = ring.normalize(term).ok_or_else(|| problem!(AutoError::NumberTooLarge { term }))?;
        let target = target.map(|var| find_hypothesis(&goal, var.name())).transpose()?;
        let text = engine.instantiate(target.as_ref().map_or(&goal.ty, Var::ty));
        if !sides && find_subterm(engine, &text, term, &Unification::SYNTACTIC).is_none() {
            bail!(AutoError::RingTermAbsent { term, statement: text });
        } else if normal == *term {
            continue;
        }
        let hole = [Var::new(name!("x"), ty.clone())];
        let body = if sides {
            let mut args = text.args().to_vec();
            args[text.args().len() - 2 + position] = hole[0].term();
            text.head().app(args)
        } else {
            Selection::default().replace(&text, term, &hole[0].term())
        };
        engine.check_abstraction(&body, &hole)?;
        let motive = body.lams(&hole);
        let equation = Equation { ty: ty.clone(), left: term.clone(), right: normal.clone() };
        goal = match target {
            None => {
                let transport = transport_along(engine, &equation, proof, Direction::Forward, &motive, &text);
                engine.reduce_to(&goal, motive.beta(&[normal]), transport)
            }
            Some(var) => {
                let proof = transport_along(engine, &equation, proof, Direction::Backward, &motive, &text)(var.term());
                replace_hypothesis(engine, &goal, &var, motive.beta(&[normal]), proof)?
            }
        };
    }
    Ok(goal)
}
