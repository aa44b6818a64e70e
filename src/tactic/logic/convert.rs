//! Tactics that replace a statement by one that computes to the same: `simpl`, `unfold`, `change` and their kin.

use super::assertion::complete_from_goal;
use crate::base::Name;
use crate::elab::pattern::for_each_subterm;
use crate::elab::{Elab, ReadAs, Selection, Simplifier};
use crate::kernel::{Flags, Global, Kind, Relation, Term, Unfolding, Var};
use crate::meta::naming::initial;
use crate::problem::{Result, TacticError, bail, problem};
use crate::proof::hypotheses::rebuild;
use crate::proof::{Engine, Frame, Goal};
use crate::syntax::ast::{Delta, Evars, HypPart, Occurrences, RedExpr, RedFlags, RedTarget, TermArg};
use crate::tactic::ltac::arguments::{Places, open_term, read_reference, read_statement, read_terms, resolve};
use crate::tactic::ltac::match_goal::with_matcher;

/// The names in the brackets of `delta`.
struct Listed<'a> {
    elab: &'a Elab,
    names: Vec<Term>,
    /// Whether they are the ones that unfold, or the ones that do not.
    only: bool,
}

impl Unfolding for Listed<'_> {
    fn unfolds(&self, constant: Name) -> bool {
        self.elab.unfolds(constant)
            && self.names.iter().any(|name| name.head_global() == Some(Global::Const(constant))) == self.only
    }

    fn unfolds_var(&self, var: &Var) -> bool {
        self.names.iter().any(|name| name.as_var() == Some(var)) == self.only
    }

    fn solution(&self, meta: &Term) -> Option<Term> {
        self.elab.solution(meta)
    }
}

/// Reduces a term as `Eval` does.
pub fn reduce_term(engine: &mut Engine, how: &RedExpr, term: &Term, frame: &Frame, goal: &Goal) -> Result<Term> {
    reduce_at(engine, how, term, &Selection::default(), frame, goal)
}

/// `outer` holds the occurrences that were written after `in`.
fn reduce_at(
    engine: &mut Engine,
    how: &RedExpr,
    term: &Term,
    outer: &Selection,
    frame: &Frame,
    goal: &Goal,
) -> Result<Term> {
    let term = engine.instantiate(term);
    let selection = |own: &Occurrences| if outer.is_all() { frame.selection(own) } else { Ok(outer.clone()) };
    match how {
        RedExpr::Red => engine.red(&term).ok_or_else(|| problem!(TacticError::NoHeadToUnfold { term: &term })),
        RedExpr::Hnf => Ok(engine.beta_iota(&engine.hnf(&term))),
        RedExpr::Simpl(flags, target) => {
            let (names, only) = listed(engine, flags, frame, goal)?;
            let simplify = |engine: &Engine, term: &Term| {
                Simplifier::new(engine)
                    .unfolding_only(&Listed { elab: engine, names: names.clone(), only })
                    .simplify(term)
            };
            match target {
                None => Ok(simplify(engine, &term)),
                Some((target, at)) => on_targets(engine, &term, target, selection(at)?, frame, goal, simplify),
            }
        }
        RedExpr::Cbv(flags) | RedExpr::Lazy(flags) | RedExpr::Cbn(flags) => {
            let (names, only) = listed(engine, flags, frame, goal)?;
            let delta = !only || !names.is_empty();
            let rules = Flags { beta: flags.beta, matches: flags.matches, fix: flags.fix, zeta: flags.zeta, delta };
            let listed = Listed { elab: engine, names, only };
            Ok(match how {
                RedExpr::Cbn(_) if rules.beta && rules.matches && rules.fix => {
                    Simplifier::new(engine).eager().unfolding_only(&listed).simplify(&term)
                }
                _ => engine.normalize_with(&term, rules, &listed),
            })
        }
        RedExpr::VmCompute(target) => {
            let compute = |engine: &Engine, term: &Term| engine.normalize_with(term, Flags::ALL, &engine.metas);
            match target {
                None => Ok(compute(engine, &term)),
                Some((target, at)) => on_targets(engine, &term, target, selection(at)?, frame, goal, compute),
            }
        }
        RedExpr::Unfold(names) => names.iter().try_fold(term, |term, (reference, at)| {
            let name = read_reference(engine, reference, frame, goal)?;
            engine.unfold(&term, &name, &mut selection(at)?).map_err(|problem| problem.at(reference.span()))
        }),
        RedExpr::Fold(terms) => {
            let folded = read_terms(engine, terms, frame, goal)?;
            folded.iter().rev().try_fold(term, |term, folded| engine.fold(&term, &folded.term))
        }
        RedExpr::Pattern(parts) => parts.iter().rev().try_fold(term, |term, (part, at)| {
            let first = engine.metas.next_id();
            let part = open_term(engine, part, None, frame, goal)?.term;
            let part = complete_from_goal(
                engine,
                &Goal { ty: term.clone(), ..goal.clone() },
                &part,
                first,
                &Places::conclusion(),
            );
            let ty = engine.instantiate(&engine.type_of(&part));
            let var = [Var::new(initial(engine.env(), &ty), ty)];
            let mut selection = selection(at)?;
            let abstracted = parts.len() > 1 && matches!(term.head().kind(), Kind::Lam(..));
            let (function, args) = if abstracted { term.spine() } else { (&term, &[][..]) };
            let body = selection.replace(function, &part, &var[0].term());
            selection.finish()?;
            engine.check_abstraction(&body, &var)?;
            Ok(Term::lam(var[0].name(), var[0].ty().clone(), body.abstract_vars(&var)).app([&[part], args].concat()))
        }),
    }
}

fn listed(engine: &mut Engine, flags: &RedFlags, frame: &Frame, goal: &Goal) -> Result<(Vec<Term>, bool)> {
    let (Delta::Only(names) | Delta::AllBut(names)) = &flags.delta;
    let names = names.iter().map(|name| read_reference(engine, name, frame, goal)).collect::<Result<_>>()?;
    Ok((names, matches!(flags.delta, Delta::Only(_))))
}

/// Reduces the chosen subterms that have a given head or shape.
fn on_targets(
    engine: &mut Engine,
    term: &Term,
    target: &RedTarget,
    mut selection: Selection,
    frame: &Frame,
    goal: &Goal,
    reduce: impl Fn(&Engine, &Term) -> Term,
) -> Result<Term> {
    let (head, pattern) = match target {
        RedTarget::Head(name) => (Some(read_reference(engine, name, frame, goal)?), None),
        RedTarget::Pattern(pattern) => (None, Some(resolve(engine, pattern, ReadAs::Pattern, frame, goal)?)),
    };
    let reduced = term.replace(|part, _| {
        let fits = match (&head, &pattern) {
            (_, Some(pattern)) => with_matcher(engine, frame, goal, |matcher| matcher.matches(pattern, part)),
            (head, None) => head.as_ref() == Some(part.head()),
        };
        match (fits && selection.choose(), fits && head.is_some()) {
            (true, _) => Some(reduce(engine, part)),
            // The bare head of a call that was passed over is no further occurrence.
            (false, true) if part.args().is_empty() => Some(part.clone()),
            _ => None,
        }
    });
    selection.finish().map(|()| reduced)
}

/// Replaces statements by what `change` makes of them, which must be convertible.
pub fn convert(
    engine: &mut Engine,
    goal: &Goal,
    places: &Places,
    mut change: impl FnMut(&mut Engine, &Term, &Selection) -> Result<Term>,
) -> Result<Goal> {
    let mut goal = goal.clone();
    let conclusion = places.conclusion.as_ref().map(|selection| change(engine, &goal.ty, selection)).transpose()?;
    if let Some(ty) = conclusion.filter(|ty| !ty.is(&goal.ty)) {
        goal = engine.reduce_to(&goal, ty, |proof| proof);
    }
    if places.hypotheses.is_empty() {
        return Ok(goal);
    }
    rebuild(engine, &goal, |engine, var| {
        let Some((_, part, selection)) = places.hypotheses.iter().find(|place| place.0 == var.name()) else {
            return Ok(None);
        };
        let mut update = |term: &Term, untouched| {
            if *part == untouched {
                Ok(term.clone())
            } else {
                change(engine, term, selection)
                    .or_else(|problem| if places.everywhere { Ok(term.clone()) } else { Err(problem) })
            }
        };
        let ty = update(var.ty(), HypPart::Value)?;
        let value = var.value().map(|value| update(value, HypPart::Type)).transpose()?;
        let same = ty == *var.ty() && value.as_ref() == var.value();
        Ok((!same && !ty.has_var(var)).then(|| Var::with_value(var.name(), ty, value)))
    })
}

pub fn reduce_in(engine: &mut Engine, how: &RedExpr, places: &Places, frame: &Frame, goal: &Goal) -> Result<Goal> {
    let next =
        convert(engine, goal, places, |engine, term, selection| reduce_at(engine, how, term, selection, frame, goal))?;
    Ok(next)
}

pub fn change(
    engine: &mut Engine,
    from: Option<&(TermArg, Occurrences)>,
    to: &TermArg,
    places: &Places,
    frame: &Frame,
    goal: &Goal,
) -> Result<Goal> {
    let replacement = |engine: &mut Engine, old: &Term, frame: &Frame, relation| {
        let first = engine.metas.next_id();
        let new = match relation {
            Relation::Subtype => read_statement(engine, to, Evars::Allowed, frame, goal)?,
            Relation::Equal => open_term(engine, to, None, frame, goal)?.term,
        };
        let fits = if engine.metas.open_since(first).next().is_some() || old.has_meta() {
            old.loose() == 0 && engine.unify(&new, old)
        } else {
            engine.convertible(&new, old, relation)
        };
        if !fits {
            let problem = problem!(TacticError::NotConvertible { old, new: &new });
            return Err(problem);
        }
        if let Some(id) = engine.metas.open_in([&new]).into_iter().find(|id| *id >= first) {
            return Err(engine.not_inferred(id));
        }
        Ok(engine.instantiate(&new))
    };
    let Some((pattern, at)) = from else {
        return convert(engine, goal, places, |engine, term, _| {
            let relation = if engine.sort_of(term).is_some() { Relation::Subtype } else { Relation::Equal };
            replacement(engine, term, frame, relation)
        });
    };
    let pattern = resolve(engine, pattern, ReadAs::Pattern, frame, goal)?;
    convert(engine, goal, places, |engine, term, outer| {
        let mut selection = if outer.is_all() { frame.selection(at)? } else { outer.clone() };
        let mut failure = None;
        let changed = for_each_subterm(&engine.instantiate(term), &mut |part| {
            let captures = with_matcher(engine, frame, goal, |matcher| {
                matcher.matches(&pattern, part).then(|| matcher.captures.clone())
            })?;
            let new =
                selection.choose().then(|| replacement(engine, part, &frame.with_terms(captures), Relation::Equal))?;
            new.map_err(|problem| failure = Some(problem)).ok()
        });
        match failure {
            Some(problem) => Err(problem),
            None if changed.loose() > 0 => bail!(TacticError::ChangeOutOfScope),
            None => selection.finish().map(|()| changed),
        }
    })
}
