//! Statements and proofs made of equality and the connectives.

use crate::base::{Name, registry};
use crate::kernel::{Match, MatchStyle, Term};

/// `left = right` at a type.
#[derive(Clone)]
pub struct Equation {
    pub ty: Term,
    pub left: Term,
    pub right: Term,
}

impl Equation {
    /// The parts of a statement that is an equation as it stands.
    pub fn of(statement: &Term) -> Option<Equation> {
        match statement.as_ind()? {
            (ind, [ty, left, right]) if ind == registry::eq() => {
                Some(Equation { ty: ty.clone(), left: left.clone(), right: right.clone() })
            }
            _ => None,
        }
    }

    pub fn statement(&self) -> Term {
        Term::ind(registry::eq()).app([self.ty.clone(), self.left.clone(), self.right.clone()])
    }

    /// A proof of the equation, if its sides are convertible.
    pub fn reflexivity(&self) -> Term {
        Term::ctor(registry::eq(), 0).app([self.ty.clone(), self.right.clone()])
    }

    pub fn flipped(&self) -> Equation {
        Equation { ty: self.ty.clone(), left: self.right.clone(), right: self.left.clone() }
    }

    /// From a proof of the equation, one of its flipped form.
    pub fn symmetry(&self, proof: Term) -> Term {
        Term::constant(registry::eq_sym()).app([self.ty.clone(), self.left.clone(), self.right.clone(), proof])
    }

    /// From proofs of the equation and of `right = last`, one of `left = last`.
    pub fn transitivity(&self, last: &Term, first: Term, second: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(registry::eq_trans()).app([ty, left, right, last.clone(), first, second])
    }

    /// From a proof of the equation, one of `function left = function right`, at the type `result`.
    pub fn congruence(&self, result: &Term, function: Term, proof: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(registry::f_equal()).app([ty, result.clone(), function, left, right, proof])
    }

    /// From proofs of the equation and of `motive left`, one of the proposition `motive right`.
    pub fn transport(&self, motive: Term, known: Term, proof: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(registry::eq_ind()).app([ty, left, motive, known, right, proof])
    }
}

/// A term of any type, from a value of an inductive type without constructors or indices.
pub fn absurdity(ind: Name, empty: Term, value: Term, ty: &Term) -> Term {
    let motive = Term::lam(Name::ANONYMOUS, empty, ty.clone());
    let style = MatchStyle::Regular;
    Term::case(Match { ind, style, motive, scrutinee: value, branches: Vec::new() })
}

/// A term of any type, from a proof of `False`.
pub fn ex_falso(proof: Term, ty: &Term) -> Term {
    absurdity(registry::falsity(), Term::ind(registry::falsity()), proof, ty)
}

/// `a /\ b`.
pub fn conjunction(a: &Term, b: &Term) -> Term {
    Term::ind(registry::and()).app([a.clone(), b.clone()])
}

/// `a \/ b`.
pub fn disjunction(a: &Term, b: &Term) -> Term {
    Term::ind(registry::or()).app([a.clone(), b.clone()])
}

/// The two parts of a proof of `a /\ b`.
pub fn projections(a: &Term, b: &Term, proof: &Term) -> [Term; 2] {
    let lemmas = [registry::proj1(), registry::proj2()];
    lemmas.map(|lemma| Term::constant(lemma).app([a.clone(), b.clone(), proof.clone()]))
}

/// A match on a `value` of the inductive type `ty`, which has no indices, whose `result` type is fixed.
pub fn plain_match(ty: &Term, value: Term, result: &Term, branches: Vec<Term>) -> Term {
    let (ind, _) = ty.as_ind().expect("only inductive types have cases");
    let motive = Term::lam(Name::ANONYMOUS, ty.clone(), result.clone());
    let style = MatchStyle::Regular;
    Term::case(Match { ind, style, motive, scrutinee: value, branches })
}
