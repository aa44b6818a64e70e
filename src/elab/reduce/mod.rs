//! The other reductions that tactics and `Eval` offer, and the choice of occurrences.

pub mod simpl;

use super::{Elab, Simplifier};
use crate::base::limits::deep;
use crate::kernel::{self, Flags, Global, Kind, Reducer, Term, Unfolding};
use crate::problem::{Result, TacticError, bail};

/// Counts occurrences from left to right, and says which are chosen.
#[derive(Clone, Default)]
pub struct Selection {
    /// `None` chooses all.
    only: Option<Vec<usize>>,
    except: Vec<usize>,
    seen: usize,
}

impl Selection {
    pub fn only(positions: Vec<usize>) -> Selection {
        Selection { only: Some(positions), ..Selection::default() }
    }

    pub fn except(positions: Vec<usize>) -> Selection {
        Selection { except: positions, ..Selection::default() }
    }

    pub fn is_all(&self) -> bool {
        self.only.is_none() && self.except.is_empty()
    }

    /// Counts one more occurrence, and says whether it is chosen.
    pub fn choose(&mut self) -> bool {
        self.seen += 1;
        self.only.as_ref().is_none_or(|only| only.contains(&self.seen)) && !self.except.contains(&self.seen)
    }

    /// Chooses the occurrence after those counted so far.
    pub fn next_only(&self) -> Selection {
        Selection::only(vec![self.seen + 1])
    }

    /// Fails if a position that was asked for does not exist.
    pub fn finish(&self) -> Result<()> {
        match self.only.iter().flatten().chain(&self.except).find(|position| **position > self.seen) {
            Some(position) => bail!(TacticError::NoSuchOccurrence { position: *position, found: self.seen }),
            None => Ok(()),
        }
    }

    /// Replaces the chosen occurrences of `wanted`, which may be the front of a longer application.
    pub fn replace(&mut self, term: &Term, wanted: &Term, by: &Term) -> Term {
        let arity = wanted.args().len();
        term.replace(|part, depth| match (part.kind(), wanted.kind()) {
            _ if part.newest_var() < wanted.newest_var() => Some(part.clone()),
            _ if part.eq_ignoring_levels(wanted) => Some(if self.choose() { by.lift(depth) } else { part.clone() }),
            // The context of a metavariable is no place for a user to count in.
            (Kind::Meta(..), kind) if !matches!(kind, Kind::Var(_)) || !self.is_all() => Some(part.clone()),
            (Kind::Nat(value), Kind::Nat(smaller)) if value > smaller => self.choose().then(|| {
                (*smaller..*value).fold(by.lift(depth), |term, _| Term::ctor(kernel::nat_type_name(), 1).app([term]))
            }),
            (Kind::App(head, args), Kind::App(..)) if args.len() > arity && head == wanted.head() => {
                let front = head.app(&args[..arity]);
                front.eq_ignoring_levels(wanted).then(|| {
                    let front = if self.choose() { by.lift(depth) } else { front };
                    front.app(
                        args[arity..].iter().map(|arg| self.replace(arg, wanted, &by.lift(depth))).collect::<Vec<_>>(),
                    )
                })
            }
            _ => None,
        })
    }
}

impl Elab {
    /// The head normal form as users know it: recursive calls stay folded.
    pub fn hnf(&self, term: &Term) -> Term {
        match term.head().kind() {
            Kind::Prod(..) | Kind::Sort(_) | Kind::Global(Global::Ind(_) | Global::Ctor(..), _) => term.clone(),
            _ => Simplifier::new(self).head_normal_form(term),
        }
    }

    pub fn simpl(&self, term: &Term) -> Term {
        Simplifier::new(self).simplify(&self.instantiate(term))
    }

    /// The normal form under the given rules.
    pub fn normalize_with(&self, term: &Term, flags: Flags, unfolding: &dyn Unfolding) -> Term {
        fn strong(reducer: Reducer, term: &Term) -> Term {
            let term = reducer.whnf(term);
            deep(|| term.map_children(|child, _| strong(reducer, child)))
        }
        let term = self.instantiate(term);
        if flags == Flags::ALL && !self.hides_meta(&term) {
            return kernel::normalize(self.env(), unfolding, &term);
        }
        strong(Reducer { env: self.env(), flags, unfolding }, &term)
    }

    pub fn beta_iota(&self, term: &Term) -> Term {
        self.normalize_with(term, Flags::BETA_IOTA, self)
    }

    pub fn beta(&self, term: &Term) -> Term {
        self.normalize_with(term, Flags::BETA, self)
    }

    /// `unfold`: replaces the chosen occurrences of a constant or a local definition by its body, and tidies up.
    pub fn unfold(&self, term: &Term, name: &Term, selection: &mut Selection) -> Result<Term> {
        let body = match name.kind() {
            Kind::Global(Global::Const(constant), _) if self.unfolds(*constant) => self.env().definition(*constant),
            Kind::Var(var) => var.value(),
            _ => None,
        };
        let Some(body) = body else { bail!(TacticError::CannotUnfold { name }) };
        let unfolded = selection.replace(&self.instantiate(term), name, body);
        selection.finish()?;
        Ok(self.normalize_with(&unfolded, if selection.is_all() { Flags::NO_DELTA } else { Flags::BETA_IOTA }, self))
    }

    /// `red`: unfolds the head constant, under products.
    pub fn red(&self, term: &Term) -> Option<Term> {
        let term = self.reducer(Flags::BETA_IOTA).whnf(&self.instantiate(term));
        let (head, args) = term.spine();
        let reduct = match head.kind() {
            Kind::Prod(name, domain, body) => return Some(Term::prod(*name, domain.clone(), deep(|| self.red(body))?)),
            Kind::Let(_, _, value, body) => return deep(|| self.red(&body.subst(value).app(args))),
            Kind::Match(case) => {
                Term::case(kernel::Match { scrutinee: self.red(&case.scrutinee)?, ..(**case).clone() }).app(args)
            }
            Kind::Fix(block, index) => {
                let mut args = args.to_vec();
                let position = block[*index as usize].descent.position()?;
                args[position] = self.red(args.get(position)?)?;
                head.app(args)
            }
            Kind::Global(Global::Const(name), _) if self.unfolds(*name) => self.env().definition(*name)?.beta(args),
            Kind::Var(var) => var.value()?.beta(args),
            _ => return None,
        };
        Some(self.beta_iota(&reduct))
    }

    /// `fold`: puts `folded` back where its unfolding stands.
    pub fn fold(&self, term: &Term, folded: &Term) -> Result<Term> {
        let Some(unfolded) = self.red(folded) else { bail!(TacticError::NothingToFold { term: folded }) };
        let term = self.instantiate(term);
        let result = Selection::default().replace(&term, &unfolded, folded);
        if !result.is(&term) {
            return Ok(result);
        }
        Ok(Selection::default().replace(&term, &self.normalize_with(&unfolded, Flags::NO_DELTA, self), folded))
    }
}
