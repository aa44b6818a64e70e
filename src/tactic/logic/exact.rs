//! Solving a goal by a term: `exact`, `refine` and `assumption`.

use super::holes::pin_hole_names;
use crate::base::limits::deep;
use crate::elab::{Elaborator, ReadAs, Unification};
use crate::kernel::{Kind, MetaId, Relation, Term, Var};
use crate::meta::Origin;
use crate::problem::{Result, TacticError, bail};
use crate::proof::clause::as_goal;
use crate::proof::hypotheses::with_distinct_names;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Evars, TermArg};
use crate::tactic::ltac::arguments::{closed_term, resolve};
use std::rc::Rc;

/// Which holes of a term become goals.
#[derive(Clone, Copy, PartialEq)]
pub enum Shelving {
    /// All of them.
    None,
    /// Those that no other hole mentions. The others wait on the shelf.
    Unifiable,
}

/// What stands for a missing part of a term.
#[derive(Clone, Copy, PartialEq)]
pub enum Holes {
    /// `?name`, while `_` has to be inferred.
    Named,
    /// `_`.
    Blank,
}

/// Solves the goal by a term with holes.
pub fn refine(
    engine: &mut Engine,
    goal: &Goal,
    term: &TermArg,
    shelving: Shelving,
    holes: Holes,
    frame: &Frame,
) -> Goals {
    let first = engine.metas.next_id();
    let glob = resolve(engine, term, ReadAs::Of(&goal.ty), frame, goal)?;
    let mut elaborator = Elaborator::new(engine, frame, &goal.context);
    elaborator.allows_holes = holes == Holes::Named;
    let proof = elaborator.check(&glob, &goal.ty)?;
    elaborator.settle()?;
    if holes == Holes::Named {
        elaborator.require_inferred([&proof])?;
    }
    assign(engine, goal, proof.clone())?;
    holes_as_goals(engine, &proof, first, shelving)
}

/// The open metavariables of a term, from `first` on.
pub fn holes_as_goals(engine: &mut Engine, proof: &Term, first: MetaId, shelving: Shelving) -> Goals {
    let mut open = engine.metas.open_in([proof]);
    open.retain(|id| *id >= first && engine.metas.get(*id).origin != Origin::GivenUp);
    // Holes come as they were written; what `refine` leaves comes in the order of the compiled matches.
    let is_written = open.iter().all(|id| engine.metas.get(*id).origin == Origin::Hole);
    open.sort_by_key(|id| (is_written.then(|| engine.metas.get(*id).span.start), *id));
    if shelving == Shelving::Unifiable {
        open = without_unifiable(engine, &open);
    }
    let goal = |id| {
        let goal = as_goal(engine, id);
        with_distinct_names(engine, &goal)
    };
    let goals: Vec<Goal> = open.into_iter().map(goal).collect();
    pin_hole_names(engine, &goals);
    Ok(goals)
}

/// Those of the goals that no other one mentions.
pub fn without_unifiable(engine: &Engine, goals: &[MetaId]) -> Vec<MetaId> {
    let metas: Vec<_> = goals.iter().map(|id| engine.metas.get(*id)).collect();
    let mentioned =
        engine.metas.open_in(metas.iter().flat_map(|meta| meta.context.iter().map(Var::ty).chain([&meta.ty])));
    goals.iter().copied().filter(|id| !mentioned.contains(id)).collect()
}

/// Solves a goal that unification may have touched in the meantime.
pub fn assign(engine: &mut Engine, goal: &Goal, proof: Term) -> Result<()> {
    if !engine.metas.is_open(goal.id) {
        if !engine.unify(&goal.term(), &proof) {
            bail!(TacticError::GoalAlreadyKnown { value: goal.term() });
        }
    } else if engine.metas.get(goal.id).origin != Origin::Goal && engine.metas.open_in([&proof]).contains(&goal.id) {
        bail!(TacticError::CircularFill);
    } else {
        engine.solve(goal, proof);
    }
    Ok(())
}

pub fn exact(engine: &mut Engine, goal: &Goal, term: &TermArg, frame: &Frame) -> Goals {
    if engine.world.reserved_extensions.are_on() {
        return with_reserved_extensions(engine, |engine| exact(engine, goal, term, frame));
    }
    let proof = closed_term(engine, term, Some(&goal.ty), frame, goal);
    proof.and_then(|proof| assign(engine, goal, proof.term)).inspect_err(|_| frame.note_refused_exact())?;
    Ok(Vec::new())
}

/// Runs `work` by Coq's rules, and if that fails with the extensions that the sentence has in reserve.
fn with_reserved_extensions(engine: &mut Engine, work: impl Fn(&mut Engine) -> Goals) -> Goals {
    let reserved = std::mem::take(&mut Rc::make_mut(&mut engine.world).reserved_extensions);
    let outcome = engine.attempt(&work).or_else(|problem| {
        problem.caught()?;
        Rc::make_mut(&mut engine.world).extensions = reserved.clone();
        work(engine)
    });
    let world = Rc::make_mut(&mut engine.world);
    world.extensions = Default::default();
    world.reserved_extensions = reserved;
    outcome
}

/// Solves the goal by a hypothesis. Only with `evars` may that solve metavariables.
pub fn assumption(engine: &mut Engine, goal: &Goal, evars: Evars) -> Goals {
    let mut newest_first = goal.context.iter().rev();
    let found = match evars {
        Evars::Allowed => newest_first
            .find(|var| engine.unify_with(var.ty(), &goal.ty, Relation::Subtype, &Unification::TACTIC.first_order())),
        Evars::Forbidden => (newest_first.clone().find(|var| engine.instantiate(var.ty()) == goal.ty)).or_else(|| {
            newest_first
                .find(|var| !clashes(var.ty(), &goal.ty) && engine.convertible(var.ty(), &goal.ty, Relation::Subtype))
        }),
    };
    let Some(var) = found else { bail!(TacticError::NoAssumption { goal: &goal.ty }) };
    assign(engine, goal, var.term()).map(|()| Vec::new())
}

/// A quick test for terms that no computation or solution can make equal.
pub fn clashes(left: &Term, right: &Term) -> bool {
    use crate::kernel::Global::{Ctor, Ind};
    let is_rigid = |term: &Term| match term.head().kind() {
        Kind::Global(Ind(_) | Ctor(..), _) | Kind::Nat(_) | Kind::Prod(..) | Kind::Sort(_) => true,
        Kind::Var(var) => var.value().is_none(),
        _ => false,
    };
    is_rigid(left)
        && is_rigid(right)
        && match (left.kind(), right.kind()) {
            (Kind::Nat(a), Kind::Nat(b)) => a != b,
            (Kind::Prod(..), Kind::Prod(..)) | (Kind::Sort(_), Kind::Sort(_)) => false,
            (Kind::Nat(_), _) | (_, Kind::Nat(_)) => left.head_global() != right.head_global(),
            _ => {
                left.head() != right.head() || left.args().iter().zip(right.args()).any(|(a, b)| deep(|| clashes(a, b)))
            }
        }
}
