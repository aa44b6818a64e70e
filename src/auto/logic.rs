//! The names of the prelude that tactics build their proofs from.

use crate::kernel::{Name, Term};
use crate::name;

macro_rules! names {
    ($($function:ident = $path:literal;)*) => {$(
        #[doc = concat!("`", $path, "`.")]
        pub fn $function() -> Name {
            name!($path)
        }
    )*};
}

names! {
    eq = "Coq.Init.Logic.eq";
    truth = "Coq.Init.Logic.True";
    falsity = "Coq.Init.Logic.False";
    and = "Coq.Init.Logic.and";
    or = "Coq.Init.Logic.or";
    ex = "Coq.Init.Logic.ex";
    not = "Coq.Init.Logic.not";
    iff = "Coq.Init.Logic.iff";
    eq_ind = "Coq.Init.Logic.eq_ind";
    eq_ind_r = "Coq.Init.Logic.eq_ind_r";
    eq_rect = "Coq.Init.Logic.eq_rect";
    eq_rect_r = "Coq.Init.Logic.eq_rect_r";
    eq_sym = "Coq.Init.Logic.eq_sym";
    f_equal = "Coq.Init.Logic.f_equal";
    sig_t = "Coq.Init.Specif.sigT";
    jmeq = "Coq.Logic.JMeq.JMeq";
}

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
            (ind, [ty, left, right]) if ind == eq() => {
                Some(Equation { ty: ty.clone(), left: left.clone(), right: right.clone() })
            }
            _ => None,
        }
    }

    pub fn statement(&self) -> Term {
        Term::ind(eq()).app([self.ty.clone(), self.left.clone(), self.right.clone()])
    }

    /// A proof of the equation, if its sides are convertible.
    pub fn reflexivity(&self) -> Term {
        Term::ctor(eq(), 0).app([self.ty.clone(), self.right.clone()])
    }

    pub fn flipped(&self) -> Equation {
        Equation { ty: self.ty.clone(), left: self.right.clone(), right: self.left.clone() }
    }

    /// From a proof of the equation, one of its flipped form.
    pub fn symmetry(&self, proof: Term) -> Term {
        Term::constant(eq_sym()).app([self.ty.clone(), self.left.clone(), self.right.clone(), proof])
    }

    /// From proofs of the equation and of `right = last`, one of `left = last`.
    pub fn transitivity(&self, last: &Term, first: Term, second: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(name!("Coq.Init.Logic.eq_trans")).app([ty, left, right, last.clone(), first, second])
    }

    /// From a proof of the equation, one of `function left = function right`, at the type `result`.
    pub fn congruence(&self, result: &Term, function: Term, proof: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(f_equal()).app([ty, result.clone(), function, left, right, proof])
    }

    /// From proofs of the equation and of `motive left`, one of the proposition `motive right`.
    pub fn transport(&self, motive: Term, known: Term, proof: Term) -> Term {
        let Equation { ty, left, right } = self.clone();
        Term::constant(eq_ind()).app([ty, left, motive, known, right, proof])
    }
}

/// A term of any type, from a value of an inductive type without constructors or indices.
pub fn absurdity(ind: Name, empty: Term, value: Term, ty: &Term) -> Term {
    let motive = Term::lam(Name::ANONYMOUS, empty, ty.clone());
    let style = crate::kernel::MatchStyle::Regular;
    Term::case(crate::kernel::Match { ind, style, motive, scrutinee: value, branches: Vec::new() })
}

/// A term of any type, from a proof of `False`.
pub fn ex_falso(proof: Term, ty: &Term) -> Term {
    absurdity(falsity(), Term::ind(falsity()), proof, ty)
}

/// `a /\ b`.
pub fn conjunction(a: &Term, b: &Term) -> Term {
    Term::ind(and()).app([a.clone(), b.clone()])
}

/// `a \/ b`.
pub fn disjunction(a: &Term, b: &Term) -> Term {
    Term::ind(or()).app([a.clone(), b.clone()])
}

/// The two parts of a proof of `a /\ b`.
pub fn projections(a: &Term, b: &Term, proof: &Term) -> [Term; 2] {
    let lemmas = [name!("Coq.Init.Logic.proj1"), name!("Coq.Init.Logic.proj2")];
    lemmas.map(|lemma| Term::constant(lemma).app([a.clone(), b.clone(), proof.clone()]))
}

/// A match on a `value` of the inductive type `ty`, which has no indices, whose `result` type is fixed.
pub fn plain_match(ty: &Term, value: Term, result: &Term, branches: Vec<Term>) -> Term {
    let (ind, _) = ty.as_ind().expect("only inductive types have cases");
    let (motive, style) = (Term::lam(Name::ANONYMOUS, ty.clone(), result.clone()), crate::kernel::MatchStyle::Regular);
    Term::case(crate::kernel::Match { ind, style, motive, scrutinee: value, branches })
}
