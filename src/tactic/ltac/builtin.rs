//! The built-in tactics that are called like any Ltac definition.

use super::arguments::{closed_term, exactly, open_term, read_statement};
use super::evaluate::argument;
use super::outcome::Outcome;
use crate::base::{Name, registry};
use crate::elab::{Unification, logic};
use crate::kernel::{Global, Kind, MetaId, Relation, Term};
use crate::meta::{Origin, Typed};
use crate::name;
use crate::problem::{LtacError, Result, TacticError, bail};
use crate::proof::clause::plain_lemma;
use crate::proof::frame::Value;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Evars, Expr, Ident, TacticArg, TermArg};
use crate::tactic::auto::automation::decide;
use crate::tactic::auto::easy::easy;
use crate::tactic::cases::elimination::{Principle, case_or_elim};
use crate::tactic::logic::assertion::{cut, generalize_proof};
use crate::tactic::logic::exact::{assign, assumption, exact, without_unifiable};
use crate::tactic::logic::relation::{f_equal, reflexivity, symmetry, transitivity};
use crate::tactic::rewrite::uncast::uncast;

pub fn acts_on_all_goals(name: Name) -> bool {
    name == name!("revgoals") || name == name!("shelve_unifiable")
}

pub fn rearrange(engine: &Engine, name: Name, goals: &[MetaId]) -> Vec<MetaId> {
    let goals = engine.still_open(goals);
    if name == name!("revgoals") { goals.into_iter().rev().collect() } else { without_unifiable(engine, &goals) }
}

/// An argument as a term that is yet to be elaborated, with the variables that it needs.
fn term_argument(engine: &mut Engine, arg: &TacticArg, frame: &Frame, goal: &Goal) -> Result<(TermArg, Frame)> {
    Ok(match arg {
        TacticArg::Term(_, term) => (term.clone(), frame.clone()),
        TacticArg::Name(ident) => (TermArg::Raw(Expr::reference(*ident)), frame.clone()),
        _ => {
            let (name, value): (_, Value) = (name!("the argument"), argument(engine, arg, frame, goal)?);
            (TermArg::Raw(Expr::reference(Ident { name, span: Default::default() })), frame.with(name, value))
        }
    })
}

pub fn builtin(engine: &mut Engine, ident: Ident, args: &[TacticArg], frame: &Frame, goal: &Goal) -> Outcome {
    let args = args.iter().map(|arg| term_argument(engine, arg, frame, goal)).collect::<Result<Vec<_>>>()?;
    let goals = match &args[..] {
        [] => without_arguments(engine, ident.name, frame, goal),
        [(term, frame)] => with_one_term(engine, ident.name, term, frame, goal),
        _ => {
            let [(left, outer), (right, inner)] = exactly(ident.name, &args)?;
            let left = open_term(engine, left, None, outer, goal)?.term;
            let right = open_term(engine, right, None, inner, goal)?.term;
            let holds = match ident.name.as_str() {
                "unify" => engine.unify(&left, &right),
                "constr_eq" => left.eq_ignoring_levels(&right),
                "constr_eq_strict" => left == right,
                _ => bail!(LtacError::TwoArgumentsNotTaken { name: ident.name }),
            };
            if holds { Ok(vec![goal.clone()]) } else { bail!(LtacError::TermsDiffer { left, right }) }
        }
    };
    Ok(goals?.into())
}

fn without_arguments(engine: &mut Engine, name: Name, frame: &Frame, goal: &Goal) -> Goals {
    match name.as_str() {
        "assumption" => assumption(engine, goal, Evars::Forbidden),
        "eassumption" => assumption(engine, goal, Evars::Allowed),
        "reflexivity" | "setoid_reflexivity" => reflexivity(engine, goal),
        "symmetry" | "setoid_symmetry" => Ok(vec![symmetry(engine, goal)?]),
        "etransitivity" => {
            transitivity(engine, goal, |engine, goal, ty| Ok(engine.new_unknown(&goal.context, name!("y"), ty.clone())))
        }
        "f_equal" => f_equal(engine, goal),
        "exfalso" => Ok(vec![exfalso(engine, goal)]),
        "easy" => easy(engine, goal),
        "uncast" => uncast(engine, goal),
        "admit" | "give_up" => {
            engine.metas.update(goal.id, |meta| meta.origin = Origin::GivenUp);
            Ok(Vec::new())
        }
        "shelve" => Ok(Vec::new()),
        // Goals always show their metavariables solved.
        "instantiate" => Ok(vec![goal.clone()]),
        "tauto" | "dtauto" | "linear_arithmetic" | "nonlinear_arithmetic" | "ring" | "derive" => {
            decide(engine, name, frame, goal)
        }
        _ => bail!(LtacError::ArgumentNeeded { name }),
    }
}

pub fn exfalso(engine: &mut Engine, goal: &Goal) -> Goal {
    engine.reduce_to(goal, Term::ind(registry::falsity()), |proof| logic::ex_falso(proof, &goal.ty))
}

fn with_one_term(engine: &mut Engine, name: Name, term: &TermArg, frame: &Frame, goal: &Goal) -> Goals {
    match name.as_str() {
        "transitivity" | "setoid_transitivity" => {
            transitivity(engine, goal, |engine, goal, ty| Ok(closed_term(engine, term, Some(ty), frame, goal)?.term))
        }
        "exact_no_check" => exact(engine, goal, term, frame),
        "eexact" => {
            let proof = open_term(engine, term, Some(&goal.ty), frame, goal)?.term;
            assign(engine, goal, proof).map(|()| Vec::new())
        }
        "cut" => {
            read_statement(engine, term, Evars::Forbidden, frame, goal).map(|statement| cut(engine, goal, statement))
        }
        "absurd" => {
            let claim = read_statement(engine, term, Evars::Forbidden, frame, goal)?;
            let goals = [Term::constant(registry::not()).app([claim.clone()]), claim]
                .map(|ty| engine.new_goal(&goal.context, ty));
            engine.solve(goal, logic::ex_falso(goals[0].term().app([goals[1].term()]), &goal.ty));
            Ok(goals.into())
        }
        "elimtype" | "casetype" => {
            let ty = read_statement(engine, term, Evars::Forbidden, frame, goal)?;
            let premise = engine.new_goal(&goal.context, ty);
            let cases = case_or_elim(
                engine,
                goal,
                &plain_lemma(engine, premise.term()),
                if name == name!("elimtype") { Principle::Induction } else { Principle::Match },
                None,
                Evars::Forbidden,
            )?;
            Ok([cases, vec![premise]].concat())
        }
        "lapply" => {
            let lemma = closed_term(engine, term, None, frame, goal)?;
            let ty = engine.hnf(&lemma.ty);
            let Kind::Prod(_, premise, conclusion) = ty.kind() else {
                bail!(TacticError::NotAnImplication { lemma: lemma.term })
            };
            let premise = engine.new_goal(&goal.context, premise.clone());
            let fact = Typed { term: lemma.term.app([premise.term()]), ty: conclusion.subst(&premise.term()) };
            Ok(vec![generalize_proof(engine, goal, fact), premise])
        }
        _ => {
            let term = open_term(engine, term, None, frame, goal)?.term;
            let holds = match (name.as_str(), term.kind()) {
                ("is_var", Kind::Var(_)) | ("is_evar", Kind::Meta(..)) | ("is_fix", Kind::Fix(..)) => true,
                ("is_const", Kind::Global(Global::Const(_), _)) | ("is_ind", Kind::Global(Global::Ind(_), _)) => true,
                ("is_constructor", Kind::Global(Global::Ctor(..), _) | Kind::Nat(0)) => true,
                ("has_evar", _) => term.has_meta(),
                ("is_ground", _) => !term.has_meta(),
                (name, _) if name.starts_with("is_") => false,
                _ => bail!(LtacError::OneArgumentNotTaken { name }),
            };
            if holds { Ok(vec![goal.clone()]) } else { bail!(LtacError::TestDoesNotHold { test: name, term }) }
        }
    }
}

/// `instantiate`: gives a metavariable a value, written in that metavariable's own context.
pub fn instantiate_meta(engine: &mut Engine, id: MetaId, value: &TermArg, frame: &Frame) -> Result<()> {
    let target = engine.goal(id);
    let value = open_term(engine, value, Some(&target.ty), frame, &target)?.term;
    if !engine.unify_with(&target.term(), &value, Relation::Equal, &Unification::TACTIC) {
        bail!(TacticError::BadInstantiation { target: target.term(), value });
    }
    Ok(())
}
