//! The syntax of case analysis, induction and inversion.

use super::context::hypotheses;
use crate::base::limits::deep;
use crate::kernel::{Descent, FixDef, Flags, Inductive, Term, Var};
use crate::problem::{Problem, Result, TacticError, bail};
use crate::proof::clause::plain_lemma;
use crate::proof::hypotheses::{MoveLocation, introduce, require_unused, revert};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Bindings, Decomposed, DestructKind, Evars, Primitive, Subject, TermArg};
use crate::tactic::auto::easy::contradiction;
use crate::tactic::cases::destruct::{self, Analysis, destruct_all};
use crate::tactic::cases::elimination::{Principle, case_on_hypothesis, case_or_elim};
use crate::tactic::cases::inversion::{Dependence, inversion};
use crate::tactic::logic::assertion::generalize_proof;
use crate::tactic::logic::exact::assumption;
use crate::tactic::logic::intro::{Intros, intro, intros_until, quantified_hypothesis};
use crate::tactic::ltac::arguments::{closed_term, read_lemma, read_terms};

pub(super) fn analysis(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
    match primitive {
        Primitive::Elim { evars, term, using } => {
            let bare = if let TermArg::Raw(expr) = &term.term {
                expr.as_reference().filter(|_| matches!(term.bindings, Bindings::None))
            } else {
                None
            };
            let (goal, lemma) = destruct::subject(
                engine,
                &bare.map_or_else(|| Subject::Term(term.clone()), Subject::Name),
                frame,
                goal,
            )?;
            let using = using.as_ref().map(|source| read_lemma(engine, source, frame, &goal)).transpose()?;
            case_or_elim(engine, &goal, &lemma, Principle::Induction, using.as_ref(), *evars)
        }
        Primitive::Destruct { kind, evars, items, using } => destruct_all(
            engine,
            goal,
            items,
            &Analysis { kind: *kind, using: using.as_ref(), evars: *evars, keeps: false, frame },
        ),
        Primitive::SimpleDestruct(kind, target) => {
            let (goal, var) = intros_until(engine, goal, &frame.hyp_or_index(target)?)?;
            case_or_elim(
                engine,
                &goal,
                &plain_lemma(engine, var.term()),
                if *kind == DestructKind::Induction { Principle::Induction } else { Principle::Match },
                None,
                Evars::Forbidden,
            )
        }
        Primitive::Inversion { kind, hyp, pattern, targets } => {
            let (goal, var) = quantified_hypothesis(engine, goal, &frame.hyp_or_index(hyp)?)?;
            let targets = hypotheses(targets, frame, &goal)?;
            let general = revert(engine, &goal, &targets)?;
            let cases = inversion(
                engine,
                &general,
                &var,
                *kind,
                frame.expand_one(pattern.as_ref())?.as_ref(),
                Dependence::Independent,
                frame,
            )?;
            let names: Vec<_> = targets.iter().map(|var| (var.name(), MoveLocation::Bottom)).collect();
            engine.on_each(cases, |engine, case| Ok(vec![introduce(engine, case, &names)]))
        }
        Primitive::DependentInversion { with: Some(_), .. } => {
            Err(Problem::unsupported("`dependent inversion ... with`"))
        }
        Primitive::DependentInversion { kind, hyp, pattern, .. } => {
            let (goal, var) = quantified_hypothesis(engine, goal, &frame.hyp_or_index(hyp)?)?;
            inversion(
                engine,
                &goal,
                &var,
                *kind,
                frame.expand_one(pattern.as_ref())?.as_ref(),
                Dependence::Dependent,
                frame,
            )
        }
        Primitive::Contradiction(None) => contradiction(engine, goal),
        Primitive::Contradiction(Some(source)) => {
            let lemma = read_lemma(engine, source, frame, goal)?;
            let (_, conclusion) = engine.reducer(Flags::ALL).telescope(&lemma.typed.ty);
            if conclusion.as_ind().is_some_and(|found| engine.env().ind(found.0).ctors.is_empty()) {
                let premises = case_or_elim(engine, goal, &lemma, Principle::Match, None, Evars::Forbidden)?;
                return engine.on_each(premises, |engine, premise| {
                    assumption(engine, premise, Evars::Forbidden).or_else(|_| Ok(vec![premise.clone()]))
                });
            }
            let next = generalize_proof(engine, goal, lemma.typed);
            contradiction(engine, &next)
        }
        Primitive::Decompose(which, term) => {
            let types =
                if let Decomposed::Types(types) = which { read_terms(engine, types, frame, goal)? } else { Vec::new() };
            let fact = closed_term(engine, term, None, frame, goal)?;
            let next = generalize_proof(engine, goal, fact);
            decompose(engine, &next, 1, &|ind| match which {
                Decomposed::Types(_) => {
                    types.iter().any(|ty| ty.term.as_ind().is_some_and(|found| found.0 == ind.name))
                }
                Decomposed::Records => ind.ctors.len() == 1 && !ind.is_recursive && ind.indices == 0,
                Decomposed::Sums => {
                    ind.ctors.iter().all(|ctor| ctor.fields == 1) && !ind.is_recursive && ind.indices == 0
                }
            })
        }
        Primitive::Fix(name, position) => {
            let name = frame.ident(name.name)?;
            let position = frame.count(position)?.max(1) as u32 - 1;
            require_unused(engine, goal, name)?;
            if !engine.inductive_arguments(&goal.ty, position as usize + 1).contains(&position) {
                bail!(TacticError::NoArgumentToRecurseOn { position: position as usize + 1 });
            }
            let function = [Var::new(name, goal.ty.clone())];
            let next = engine.successor(goal, goal.context.with(&function), goal.ty.clone());
            let body = engine.metas.abstract_vars(&next.term(), &function);
            engine.solve(
                goal,
                Term::fix(
                    [FixDef { name, ty: goal.ty.clone(), descent: Descent::Structural(position), body }].into(),
                    0,
                ),
            );
            Ok(vec![next])
        }
        _ => unreachable!("this is no case analysis"),
    }
}

/// Introduces `count` premises, taking apart those of the chosen types.
fn decompose(engine: &mut Engine, goal: &Goal, count: usize, chosen: &dyn Fn(&Inductive) -> bool) -> Goals {
    if count == 0 {
        return Ok(vec![goal.clone()]);
    }
    let (next, var) = intro(engine, goal, None, &[], MoveLocation::Bottom)?;
    let mut cases = vec![(next.clone(), 0)];
    if engine.as_inductive(var.ty()).is_some_and(|found| chosen(engine.env().ind(found.0))) {
        cases = case_on_hypothesis(engine, &next, &var, &mut Intros::new(&[], &engine.top()))?;
    }
    let goals = cases.into_iter().map(|(case, fields)| deep(|| decompose(engine, &case, fields + count - 1, chosen)));
    Ok(goals.collect::<Result<Vec<_>>>()?.concat())
}
