//! Rearranging an equation that is linear in one unknown.

use super::Ring;
use super::expression::{Atoms, Carrier, Operation};
use super::polynomial::{Monomial, Polynomial, quotient};
use crate::kernel::Term;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// `(q - p) / c`, where `left = right` rearranges to `c * unknown + p = q`. The division is done if it is exact.
pub fn isolate(carrier: Carrier, unknown: &Term, left: &Term, right: &Term) -> Option<Term> {
    let mut atoms = Atoms::new(carrier, true);
    atoms.read(unknown);
    let difference = atoms.read(left).polynomial.minus(&atoms.read(right).polynomial);
    let divided = |entry: &(Monomial, BigInt)| Some((quotient(&entry.0, &[0])?, entry.1.clone()));
    let mut factor: Polynomial = difference.entries().iter().filter_map(divided).collect();
    let mut rest = factor.times(&Polynomial::monomial(&[0])).minus(&difference);
    let hides_unknown = |atom: &Term| atom.search(|part, _| (part == unknown).then_some(true));
    if factor.monomials().any(|monomial| monomial.contains(&0)) || atoms.terms[1..].iter().any(hides_unknown) {
        return None;
    } else if factor.entries().last()?.1.is_negative() {
        factor = factor.negated();
        rest = rest.negated();
    }
    let writer = Ring::writer(atoms);
    let write = |polynomial: &Polynomial| {
        let taken = polynomial.map(|_, coefficient| (-coefficient).max(BigInt::ZERO));
        if carrier == Carrier::Z || taken.is_empty() {
            writer.write(polynomial)
        } else {
            Some(
                Term::constant(carrier.operation(Operation::Sub))
                    .app([writer.write(&polynomial.plus(&taken))?, writer.write(&taken)?]),
            )
        }
    };
    match exact_quotient(&rest, &factor) {
        Some(value) => write(&value),
        None => Some(Term::constant(carrier.operation(Operation::Div)).app([write(&rest)?, write(&factor)?])),
    }
}

fn exact_quotient(dividend: &Polynomial, divisor: &Polynomial) -> Option<Polynomial> {
    let leading =
        |polynomial: &Polynomial| polynomial.entries().iter().max_by_key(|entry| (entry.0.len(), &entry.0)).cloned();
    let lead = leading(divisor)?;
    let mut rest = dividend.clone();
    let mut found = Polynomial::default();
    while let Some((monomial, coefficient)) = leading(&rest) {
        let coefficient = coefficient.is_multiple_of(&lead.1).then(|| coefficient / &lead.1)?;
        let part = Polynomial::single(quotient(&monomial, &lead.0)?, coefficient);
        rest = rest.minus(&part.times(divisor));
        found = found.plus(&part);
    }
    Some(found)
}
