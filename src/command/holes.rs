//! Filling a hole with a term, which may have holes of its own.

use super::State;
use super::attempts::{Extent, rescue};
use super::declare::definition::Statement;
use super::proving::with_step;
use crate::base::{Name, Source, Span};
use crate::elab::World;
use crate::kernel::{MetaId, Term};
use crate::meta::Origin;
use crate::print::render;
use crate::problem::{Piece, ReplError, Result, bail, problem};
use crate::proof::hypotheses::try_clear;
use crate::proof::{Engine, Goal, Proof};
use crate::resolve::{ArgumentInfo, Entry};
use crate::syntax::ast::{Expr, TermArg};
use crate::syntax::glob::Head;
use crate::tactic::logic::exact::{Holes, Shelving, refine};
use std::rc::Rc;

/// A place where a hole was written.
#[derive(Clone, Copy)]
pub struct WrittenHole {
    pub span: Span,
    /// Its name, unless it was solved as soon as it was written.
    pub name: Option<Name>,
}

/// The hole of this name, or else the first goal.
pub fn hole(state: &State, name: Option<Name>) -> Result<MetaId> {
    let Some(proof) = state.proof() else { bail!(ReplError::NothingOpen) };
    let Some(name) = name else {
        let advice = || problem!(ReplError::NoGoalInFocus { next: proof.next_step() });
        return proof.focused.first().copied().ok_or_else(advice);
    };
    state.engine().find_meta(name).ok_or_else(|| {
        let names = open_names(state).into_iter().map(|name| format!("?{name}"));
        match Piece::list(names, ", ") {
            Piece::Many(none) if none.is_empty() => problem!(ReplError::NoHoleLeft),
            open => problem!(ReplError::UnknownHole { name, open }),
        }
    })
}

/// The names of the open goals and metavariables.
pub fn open_names(state: &State) -> Vec<Name> {
    let Some(proof) = state.proof() else { return Vec::new() };
    let open = [proof.focused.clone(), proof.waiting(), proof.shelved()].concat();
    open.into_iter().map(|id| proof.metas.printed_name(id)).collect()
}

/// The holes of the open proof that were written within `span`, from left to right.
pub fn holes_within(state: &State, span: Span) -> Vec<WrittenHole> {
    let Some(Proof { metas, .. }) = state.proof() else { return Vec::new() };
    let mut holes: Vec<WrittenHole> = Vec::new();
    // A renamed or narrowed hole is a newer metavariable with the same place.
    for id in (0..metas.next_id().0).rev().map(MetaId) {
        let meta = metas.get(id);
        if meta.origin == Origin::Hole && span.to(meta.span) == span {
            holes.push(WrittenHole { span: meta.span, name: metas.is_open(id).then(|| metas.printed_name(id)) });
        }
    }
    holes.sort_by_key(|hole| hole.span.start);
    holes.dedup_by_key(|hole| hole.span.start);
    holes
}

/// Reads the rest of `source` as a term.
pub fn parse_term(state: &State, source: &Source, offset: usize) -> Result<Expr> {
    state.supervised(|| Ok(crate::syntax::parse_term(&source.text, offset, state.world().tables.grammar())?))
}

/// The state after a hole is filled with the rest of `source`. The new holes take its place among the goals, and lose
/// the variables at the `retired` positions of its context.
pub fn fill(state: &State, hole: MetaId, source: &Source, offset: usize, retired: &[usize]) -> Result<State> {
    let term = parse_term(state, source, offset)?;
    let fill = |proof: &mut Proof, engine: &mut Engine| {
        let goal = engine.goal(hole);
        let top = engine.top();
        let opened = refine(engine, &goal, &TermArg::Raw(term.clone()), Shelving::None, Holes::Named, &top)?;
        let opened: Vec<MetaId> = opened.iter().map(|goal| without(engine, goal, retired).id).collect();
        engine.settle()?;
        let mut goals = proof.focused.clone();
        match goals.iter().position(|id| *id == hole) {
            Some(position) => drop(goals.splice(position..=position, opened)),
            None => goals.extend(opened),
        }
        proof.update(engine, &goals);
        Ok(())
    };
    let start = state.resumed();
    let attempt = |state: State| Ok((with_step(&state, fill, &mut state.engine())?, ()));
    let filled = state.supervised(|| match attempt(start.clone()) {
        Ok((state, ())) => Ok(state),
        Err(problem) => Ok(rescue(&start, problem, Extent::AllTerms, attempt)?.state),
    });
    filled.map(State::suspended).map_err(|problem| problem.at(term.span))
}

/// The world of the open proof. In its holes a recursive function has its implicit arguments, as in its body.
pub(super) fn world_of_proof(state: &State) -> Rc<World> {
    let mut world = state.world().clone();
    for function in recursive_functions(state) {
        let info = ArgumentInfo::new(&world.env, &function.ty, &function.kinds, Default::default());
        if !info.is_default() {
            Rc::make_mut(&mut world).tables.apply(&Entry::Arguments(Head::Var(function.name.name), info.into()));
        }
    }
    world
}

/// The functions that the holes of the open definition may call.
pub fn recursive_functions(state: &State) -> &[Statement] {
    state.proof.as_ref().filter(|open| open.has_holes && open.decreasing.is_some()).map_or(&[], |open| &open.statements)
}

/// The names of the functions that the open proof defines by recursion.
pub fn recursive_names(state: &State) -> impl Iterator<Item = Name> {
    let open = state.proof.iter().filter(|open| open.decreasing.is_some());
    open.flat_map(|open| &open.statements).map(|function| function.name.name)
}

/// A term on one line, as it could be typed in a goal.
pub fn typeable(state: &State, engine: &Engine, goal: &Goal, term: &Term) -> String {
    let mut state = state.clone();
    state.summary.world = engine.world.clone();
    Rc::make_mut(&mut state.summary.options).printing.depth = None;
    let text = render(&state.term_doc(&engine.metas, &goal.context, term), usize::MAX);
    text.lines().map(str::trim).collect::<Vec<_>>().join(" ")
}

/// The goal without the variables at these positions, as far as nothing needs them.
fn without(engine: &mut Engine, goal: &Goal, positions: &[usize]) -> Goal {
    let names = positions.iter().rev().filter_map(|position| goal.context.get(*position)).map(|var| var.name());
    names.fold(goal.clone(), |goal, name| try_clear(engine, &goal, name))
}
