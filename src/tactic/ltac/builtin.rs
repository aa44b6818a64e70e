//! The built-in tactics that are called like any Ltac definition.

use super::outcome::Outcome;
use crate::base::{Name, registry};
use crate::elab::logic;
use crate::kernel::{Global, Kind, MetaId, Relation, Term};
use crate::meta::{Origin, Typed};
use crate::name;
use crate::problem::{LtacError, Result, TacticError, bail};
use crate::proof::frame::Value;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Expr, Ident, TacticArg, TermArg};

pub fn acts_on_all_goals(name: Name) -> bool {
    name == name!("revgoals") || name == name!("shelve_unifiable")
}

impl Engine {
    pub fn rearrange(&self, name: Name, goals: &[MetaId]) -> Vec<MetaId> {
        let goals = self.still_open(goals);
        if name == name!("revgoals") { goals.into_iter().rev().collect() } else { self.without_unifiable(&goals) }
    }

    /// An argument as a term that is yet to be elaborated, with the variables that it needs.
    fn term_argument(&mut self, arg: &TacticArg, frame: &Frame, goal: &Goal) -> Result<(TermArg, Frame)> {
        Ok(match arg {
            TacticArg::Term(_, term) => (term.clone(), frame.clone()),
            TacticArg::Name(ident) => (TermArg::Raw(Expr::reference(*ident)), frame.clone()),
            _ => {
                let (name, value): (_, Value) = (name!("the argument"), self.argument(arg, frame, goal)?);
                (TermArg::Raw(Expr::reference(Ident { name, span: Default::default() })), frame.with(name, value))
            }
        })
    }

    pub fn builtin(&mut self, ident: Ident, args: &[TacticArg], frame: &Frame, goal: &Goal) -> Outcome {
        let args = args.iter().map(|arg| self.term_argument(arg, frame, goal)).collect::<Result<Vec<_>>>()?;
        let goals = match &args[..] {
            [] => self.without_arguments(ident.name, frame, goal),
            [(term, frame)] => self.with_one_term(ident.name, term, frame, goal),
            _ => {
                let [(left, outer), (right, inner)] = self.exactly(ident.name, &args)?;
                let (left, right) =
                    (self.open_term(left, None, outer, goal)?.term, self.open_term(right, None, inner, goal)?.term);
                let holds = match ident.name.as_str() {
                    "unify" => self.unify(&left, &right),
                    "constr_eq" => left.eq_ignoring_levels(&right),
                    "constr_eq_strict" => left == right,
                    _ => bail!(LtacError::TwoArgumentsNotTaken { name: ident.name }),
                };
                if holds { Ok(vec![goal.clone()]) } else { bail!(LtacError::TermsDiffer { left, right }) }
            }
        };
        Ok(goals?.into())
    }

    fn without_arguments(&mut self, name: Name, frame: &Frame, goal: &Goal) -> Goals {
        match name.as_str() {
            "assumption" => self.assumption(goal, false),
            "eassumption" => self.assumption(goal, true),
            "reflexivity" | "setoid_reflexivity" => self.reflexivity(goal),
            "symmetry" | "setoid_symmetry" => Ok(vec![self.symmetry(goal)?]),
            "etransitivity" => self
                .transitivity(goal, |engine, goal, ty| Ok(engine.new_unknown(&goal.context, name!("y"), ty.clone()))),
            "f_equal" => self.f_equal(goal),
            "exfalso" => Ok(vec![self.exfalso(goal)]),
            "easy" => self.easy(goal),
            "uncast" => self.uncast(goal),
            "admit" | "give_up" => {
                self.metas.update(goal.id, |meta| meta.origin = Origin::GivenUp);
                Ok(Vec::new())
            }
            "shelve" => Ok(Vec::new()),
            // Goals always show their metavariables solved.
            "instantiate" => Ok(vec![goal.clone()]),
            "tauto" | "dtauto" | "linear_arithmetic" | "nonlinear_arithmetic" | "ring" | "derive" => {
                self.decide(name, frame, goal)
            }
            _ => bail!(LtacError::ArgumentNeeded { name }),
        }
    }

    pub fn exfalso(&mut self, goal: &Goal) -> Goal {
        self.reduce_to(goal, Term::ind(registry::falsity()), |proof| logic::ex_falso(proof, &goal.ty))
    }

    fn with_one_term(&mut self, name: Name, term: &TermArg, frame: &Frame, goal: &Goal) -> Goals {
        match name.as_str() {
            "transitivity" | "setoid_transitivity" => {
                self.transitivity(goal, |engine, goal, ty| Ok(engine.closed_term(term, Some(ty), frame, goal)?.term))
            }
            "exact_no_check" => self.exact(goal, term, frame),
            "eexact" => {
                let proof = self.open_term(term, Some(&goal.ty), frame, goal)?.term;
                self.assign(goal, proof).map(|()| Vec::new())
            }
            "cut" => self.statement(term, false, frame, goal).map(|statement| self.cut(goal, statement)),
            "absurd" => {
                let claim = self.statement(term, false, frame, goal)?;
                let goals = [Term::constant(registry::not()).app([claim.clone()]), claim]
                    .map(|ty| self.new_goal(&goal.context, ty));
                self.solve(goal, logic::ex_falso(goals[0].term().app([goals[1].term()]), &goal.ty));
                Ok(goals.into())
            }
            "elimtype" | "casetype" => {
                let ty = self.statement(term, false, frame, goal)?;
                let premise = self.new_goal(&goal.context, ty);
                let cases =
                    self.case_or_elim(goal, &self.plain_lemma(premise.term()), name == name!("elimtype"), None, false)?;
                Ok([cases, vec![premise]].concat())
            }
            "lapply" => {
                let lemma = self.closed_term(term, None, frame, goal)?;
                let ty = self.hnf(&lemma.ty);
                let Kind::Prod(_, premise, conclusion) = ty.kind() else {
                    bail!(TacticError::NotAnImplication { lemma: lemma.term })
                };
                let premise = self.new_goal(&goal.context, premise.clone());
                let fact = Typed { term: lemma.term.app([premise.term()]), ty: conclusion.subst(&premise.term()) };
                Ok(vec![self.generalize_proof(goal, fact), premise])
            }
            _ => {
                let term = self.open_term(term, None, frame, goal)?.term;
                let holds = match (name.as_str(), term.kind()) {
                    ("is_var", Kind::Var(_)) | ("is_evar", Kind::Meta(..)) | ("is_fix", Kind::Fix(..)) => true,
                    ("is_const", Kind::Global(Global::Const(_), _)) | ("is_ind", Kind::Global(Global::Ind(_), _)) => {
                        true
                    }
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
    pub fn instantiate_meta(&mut self, id: MetaId, value: &TermArg, frame: &Frame) -> Result<()> {
        let target = self.goal(id);
        let value = self.open_term(value, Some(&target.ty), frame, &target)?.term;
        if !self.unify_with(&target.term(), &value, Relation::Equal, &crate::elab::Unification::TACTIC) {
            bail!(TacticError::BadInstantiation { target: target.term(), value });
        }
        Ok(())
    }
}
