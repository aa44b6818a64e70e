//! The goals that are decided by computing: `=`, `<>`, and `<=` on `nat`.

use super::rule::{denied_equation, exposed, is_rigid, unify};
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{self, Flags, Global, Kind, Relation, Term, Var, nat_type_name};
use crate::meta::Metas;
use crate::name;
use crate::proof::Engine;
use crate::tactic::cases::injection::refute_equation;

/// What computing says about a goal.
pub enum Verdict {
    /// It holds, by this proof, with the unknowns solved in this way.
    Holds(Term, Metas),
    Fails,
    /// An unknown is in the way.
    Waits,
}

fn le() -> Name {
    registry::le()
}

/// The verdict on an unfolded goal, if it is of a kind that computes. No unknown is solved yet.
pub(super) fn verdict(engine: &mut Engine, goal: &Term) -> Option<Verdict> {
    if let Some(equation) = Equation::of(goal) {
        let (left, right) = (&equation.left, &equation.right);
        let sides = (evaluated_against(engine, left, right), evaluated_against(engine, right, left));
        Some(unifiable(engine, &sides.0, &sides.1, equation.reflexivity()))
    } else if let Some(equation) = denied_equation(engine, goal) {
        Some(inequality(engine, &equation))
    } else if let Some((ind, [small, large])) = goal.as_ind()
        && ind == le()
    {
        comparison(engine, small, large)
    } else {
        None
    }
}

/// Whether the goal is a computation that an unknown keeps from going on.
pub(super) fn is_stuck(engine: &mut Engine, goal: &Term) -> bool {
    goal.has_meta() && matches!(unifiable(engine, goal, &Term::ind(registry::truth()), Term::prop()), Verdict::Waits)
}

/// A side that has to yield a constructor, run on the kernel's machine, which is much faster than unfolding terms.
fn evaluated_against(engine: &Engine, side: &Term, other: &Term) -> Term {
    let side = exposed(engine, side);
    if !matches!(side.head_global(), Some(Global::Const(_))) || !is_rigid(&exposed(engine, other)) {
        return side;
    }
    let run = |term: &Term| kernel::constructor_form(engine.env(), engine.elab(), term);
    // The machine does not look into solutions, and mostly does not need to.
    run(&side).or_else(|| side.has_meta().then(|| run(&engine.instantiate(&side)))?).unwrap_or(side)
}

fn unifiable(engine: &mut Engine, left: &Term, right: &Term, proof: Term) -> Verdict {
    let before = engine.metas.clone();
    let earlier = std::mem::take(&mut engine.metas.postponed);
    let unifies = unify(engine, left, right);
    let waits = unifies && !engine.metas.postponed.is_empty();
    let holds = unifies && !waits && earlier.iter().all(|each| unify(engine, &each.left, &each.right));
    let after = std::mem::replace(&mut engine.metas, before);
    match (waits, holds) {
        (true, _) => Verdict::Waits,
        (_, true) => Verdict::Holds(proof, after),
        _ => Verdict::Fails,
    }
}

fn inequality(engine: &Engine, equation: &Equation) -> Verdict {
    let [ty, left, right] = [&equation.ty, &equation.left, &equation.right].map(|part| engine.instantiate(part));
    let equation = Equation { ty, left, right };
    let assumed = Var::new(name!("H"), equation.statement());
    match refute_equation(engine, &equation, assumed.term()) {
        Some(absurd) => Verdict::Holds(absurd.lams(&[assumed]), engine.metas.clone()),
        None if !assumed.ty().has_meta() => Verdict::Fails,
        None if engine.convertible(&equation.left, &equation.right, Relation::Equal) => Verdict::Fails,
        None => Verdict::Waits,
    }
}

/// `None` if a side is no number, so that the constructors of `le` have to serve.
fn comparison(engine: &Engine, small: &Term, large: &Term) -> Option<Verdict> {
    if !engine.metas.open_in([small, large]).is_empty() {
        return Some(Verdict::Waits);
    }
    let number = |side| match engine.normalize_with(side, Flags::ALL, engine.elab()).kind() {
        Kind::Nat(value) => Some(*value),
        _ => None,
    };
    let (small, large) = (number(small)?, number(large)?);
    Some(large.checked_sub(small).map_or(Verdict::Fails, |gap| Verdict::Holds(below(small, gap), engine.metas.clone())))
}

/// A proof of `small <= gap + small`, by induction, so that its size does not grow with the numbers.
fn below(small: u64, gap: u64) -> Term {
    let small = Term::nat(small);
    let step = Var::new(name!("k"), Term::ind(nat_type_name()));
    let sum = Term::constant(registry::nat_add()).app([step.term(), small.clone()]);
    let known = Var::new(name!("H"), Term::ind(le()).app([small.clone(), sum.clone()]));
    let motive = known.ty().lams(std::slice::from_ref(&step));
    let next = Term::ctor(le(), 1).app([small.clone(), sum, known.term()]).lams(&[step, known]);
    let induction = Term::constant(registry::nat_ind());
    induction.app([motive, Term::ctor(le(), 0).app([small]), next, Term::nat(gap)])
}
