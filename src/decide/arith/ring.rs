//! Equations that hold in every commutative semiring, and normal forms: `ring` and `ring_simplify`.

use super::expression::{Atoms, Carrier, Expression, Operation, by_computation, opposite};
use super::polynomial::{Monomial, Polynomial, quotient};
use crate::base::limits::poll;
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Env, Term};
use crate::name;
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// A proved equation whose left side is a product of atoms.
struct Rule {
    monomial: Monomial,
    equation: Equation,
    proof: Term,
}

/// The terms of one numeric type. Atoms are ordered by when they are first seen.
pub struct Ring {
    atoms: Atoms,
    identity: Name,
    rules: Vec<Rule>,
}

impl Ring {
    /// The ring of a type, if it is one and the library that says so is loaded.
    pub fn of(env: &Env, ty: &Term) -> Option<Ring> {
        let carrier = Carrier::of(ty)?;
        let identity = match carrier {
            Carrier::Nat => registry::nat_ring_identity(),
            Carrier::N => registry::n_ring_identity(),
            Carrier::Z => registry::z_ring_identity(),
        };
        let atoms = Atoms::new(carrier, carrier == Carrier::Z);
        env.declares(identity).then(|| Ring { atoms, identity, rules: Vec::new() })
    }

    /// A way to write polynomials over these atoms, which proves nothing.
    pub(super) fn writer(atoms: Atoms) -> Ring {
        Ring { atoms, identity: Name::ANONYMOUS, rules: Vec::new() }
    }

    /// Gives the atoms of a term their places in the order.
    pub fn meet(&mut self, term: &Term) {
        self.atoms.read(term);
    }

    /// Has normal forms use the equation from left to right. Says whether its left side is a product of atoms.
    pub fn add_rule(&mut self, equation: Equation, proof: Term) -> bool {
        let left = self.atoms.read(&equation.left).polynomial;
        let [(monomial, coefficient)] = left.entries() else { return false };
        let usable = coefficient.is_one() && !monomial.is_empty();
        self.rules.extend(usable.then(|| Rule { monomial: monomial.clone(), equation, proof }));
        usable
    }

    /// A proof of `left = right`.
    pub fn prove(&mut self, left: &Term, right: &Term) -> Option<Term> {
        if let Some(proof) = self.identity(left, right) {
            return Some(proof);
        }
        let ((normal, there), (other, back)) = (self.normalize(left)?, self.normalize(right)?);
        let back = (normal == other).then(|| self.equation(right, &normal).symmetry(back))?;
        Some(self.equation(left, &normal).transitivity(right, there, back))
    }

    fn equation(&self, left: &Term, right: &Term) -> Equation {
        Equation { ty: self.atoms.carrier.ty(), left: left.clone(), right: right.clone() }
    }

    fn identity(&mut self, left: &Term, right: &Term) -> Option<Term> {
        let (Expression { polynomial, code }, other) = (self.atoms.read(left), self.atoms.read(right));
        let values = (polynomial == other.polynomial).then(|| self.atoms.values([&code, &other.code]))?;
        Some(Term::constant(self.identity).app([values, code, other.code, by_computation()]))
    }

    /// The normal form, and a proof that the term equals it. There is none if a coefficient is too large to write.
    pub fn normalize(&mut self, term: &Term) -> Option<(Term, Term)> {
        let mut current = term.clone();
        let mut proof = self.equation(term, term).reflexivity();
        loop {
            poll();
            let polynomial = self.atoms.read(&current).polynomial;
            let Some((rule, factor, rest)) = self.divide(&polynomial) else {
                let normal = self.write(&polynomial)?;
                let step = self.identity(&current, &normal)?;
                let whole = self.equation(term, &current).transitivity(&normal, proof, step);
                return Some((normal, whole));
            };
            let product = self.apply(Operation::Mul, self.write(&factor)?, Term::rel(0));
            let body = self.apply(Operation::Add, self.write(&rest)?, product);
            let Rule { equation, proof: given, .. } = rule;
            let (before, after) = (body.subst(&equation.left), body.subst(&equation.right));
            let function = Term::lam(name!("x"), equation.ty.clone(), body);
            let rewritten = equation.congruence(&equation.ty, function, given.clone());
            let exposed = self.identity(&current, &before)?;
            let step = self.equation(&current, &before).transitivity(&after, exposed, rewritten);
            proof = self.equation(term, &current).transitivity(&after, proof, step);
            current = after;
        }
    }

    /// The first rule that applies, with the polynomial as `rest + factor * monomial`.
    fn divide(&self, polynomial: &Polynomial) -> Option<(&Rule, Polynomial, Polynomial)> {
        self.rules.iter().find_map(|rule| {
            let divided = |entry: &(Monomial, BigInt)| Some((quotient(&entry.0, &rule.monomial)?, entry.1.clone()));
            let factor: Polynomial = polynomial.entries().iter().filter_map(divided).collect();
            let rest = polynomial.minus(&factor.times(&Polynomial::monomial(&rule.monomial)));
            (!factor.is_empty()).then_some((rule, factor, rest))
        })
    }

    fn apply(&self, operation: Operation, left: Term, right: Term) -> Term {
        Term::constant(self.atoms.carrier.operation(operation)).app([left, right])
    }

    /// As Coq writes it: higher powers of earlier atoms first.
    pub(super) fn write(&self, polynomial: &Polynomial) -> Option<Term> {
        let mut summands: Vec<_> = polynomial.entries().iter().collect();
        summands.sort_by(|a, b| a.0.iter().chain([&u32::MAX]).cmp(b.0.iter().chain([&u32::MAX])));
        let Some(((monomial, coefficient), rest)) = summands.split_first() else {
            return self.atoms.carrier.numeral(&BigInt::ZERO);
        };
        rest.iter().try_fold(self.write_summand(coefficient, monomial)?, |sum, (monomial, coefficient)| {
            let operation = if coefficient.is_negative() { Operation::Sub } else { Operation::Add };
            Some(self.apply(operation, sum, self.write_summand(&coefficient.abs(), monomial)?))
        })
    }

    fn write_summand(&self, coefficient: &BigInt, monomial: &[u32]) -> Option<Term> {
        let carrier = self.atoms.carrier;
        let mut factors = Vec::new();
        for run in monomial.chunk_by(|a, b| a == b && carrier == Carrier::Z) {
            let atom = self.atoms.terms[run[0] as usize].clone();
            let exponent = carrier.numeral(&run.len().into())?;
            factors.push(if run.len() == 1 { atom } else { self.apply(Operation::Pow, atom, exponent) });
        }
        if factors.is_empty() || !coefficient.magnitude().is_one() {
            factors.insert(0, carrier.numeral(coefficient)?);
        } else if coefficient.is_negative() {
            factors[0] = Term::constant(opposite()).app([factors[0].clone()]);
        }
        factors.into_iter().reduce(|product, factor| self.apply(Operation::Mul, product, factor))
    }
}
