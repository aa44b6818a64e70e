//! The equations that a match hands to its branches, as facts for index arithmetic.

use super::cast::IndexType;
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::Elab;
use crate::kernel::{Env, Kind, Match, Term, Var, nat_type_name};
use crate::name;

/// Whether a branch's equation is about an index, rather than about the value that is matched.
pub fn is_about_index(equation: &Var) -> bool {
    equation.name() == name!("index_eq")
}

fn is_fact(name: Name) -> bool {
    name == name!("index_eq") || name == name!("test_eq")
}

/// The equations between what is matched on and what each branch has in its place.
pub struct BranchFacts(Vec<Fact>);

struct Fact {
    name: Name,
    /// Among the indices and the value.
    position: usize,
    ty: Term,
    actual: Term,
}

impl BranchFacts {
    /// `actuals` are the indices and the value of a match; `binders` stand for them in its motive.
    /// Unification wants an equation for `every_index`; arithmetic, for those that are numbers.
    pub fn new(elab: &Elab, actuals: &[Term], binders: &[Var], every_index: bool) -> BranchFacts {
        let tests = [nat_type_name(), registry::boolean(), registry::comparison()];
        let fact = |(position, (actual, binder)): (usize, (&Term, &Var))| {
            let ty = (every_index || elab.world.extensions.arithmetic().is_some()).then(|| elab.whnf(binder.ty()))?;
            let name = if position + 1 < binders.len() {
                (every_index || IndexType::of(elab, &ty).is_some()).then_some(name!("index_eq"))
            } else {
                tests.contains(&ty.as_ind()?.0).then_some(name!("test_eq"))
            };
            Some(Fact { name: name?, position, ty, actual: actual.clone() })
        };
        BranchFacts(actuals.iter().zip(binders).enumerate().filter_map(fact).collect())
    }

    /// Variables for the equations, where the indices and the value are these.
    pub fn at(&self, values: &[Term]) -> Vec<Var> {
        let equation = |fact: &Fact| {
            Term::ind(registry::eq()).app([fact.ty.clone(), fact.actual.clone(), values[fact.position].clone()])
        };
        self.0.iter().map(|fact| Var::new(fact.name, equation(fact))).collect()
    }

    /// The motive of a match whose branches take the equations first.
    pub fn motive(&self, elab: &Elab, motive: &Term, binders: &[Var]) -> Term {
        if self.0.is_empty() {
            return motive.clone();
        }
        let values = Var::terms(binders);
        elab.metas.lams(binders, &elab.metas.prods(&self.at(&values), &motive.beta(&values)))
    }

    /// What that match is applied to.
    pub fn proofs(&self) -> Vec<Term> {
        self.0.iter().map(|fact| Term::ctor(registry::eq(), 0).app([fact.ty.clone(), fact.actual.clone()])).collect()
    }
}

/// The term without the binder that follows `depth` others, if that is a fact which nothing uses.
fn without_binder(term: &Term, depth: usize) -> Option<Term> {
    match term.kind() {
        Kind::Lam(name, _, body) | Kind::Prod(name, _, body) if depth == 0 => {
            (is_fact(*name) && !body.has_rel(0)).then(|| body.subst(&Term::prop()))
        }
        Kind::Lam(name, ty, body) => Some(Term::lam(*name, ty.clone(), without_binder(body, depth - 1)?)),
        Kind::Prod(name, ty, body) => Some(Term::prod(*name, ty.clone(), without_binder(body, depth - 1)?)),
        _ => None,
    }
}

/// Takes the equations that no proof uses out of all matches.
pub fn without_unused_facts(env: &Env, term: &Term) -> Term {
    let term = deep(|| term.map_children(|child, _| without_unused_facts(env, child)));
    let (Kind::Match(case), [_, ..]) = (term.head().kind(), term.args()) else { return term };
    let ind = env.ind(case.ind);
    let mut case = (**case).clone();
    let mut args = term.args().to_vec();
    for position in (0..args.len()).rev() {
        let branches =
            case.branches.iter().zip(&ind.ctors).map(|(branch, ctor)| without_binder(branch, ctor.fields + position));
        if let Some(motive) = without_binder(&case.motive, ind.indices + 1 + position)
            && let Some(branches) = branches.collect()
        {
            case = Match { motive, branches, ..case };
            args.remove(position);
        }
    }
    Term::case(case).app(args)
}
