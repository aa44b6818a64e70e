//! Dividing polynomials by a Gröbner basis of some equations, keeping count of the multiples that were taken.

use super::polynomial::{Monomial, Polynomial, Sparse, quotient};
use crate::base::limits::poll;
use num_bigint::BigInt;
use num_integer::Integer;
use std::collections::VecDeque;

/// The basis is left incomplete after this many pairs or elements, and so is a division after this many steps.
const MOST_PAIRS: usize = 300;
const MOST_ELEMENTS: usize = 40;
const MOST_STEPS: usize = 500;

/// A polynomial, with the multiple of each equation that is part of it.
#[derive(Clone)]
struct Tracked {
    polynomial: Polynomial,
    cofactors: Vec<Polynomial>,
}

/// Higher degrees are larger, which makes this an order that multiplication respects.
fn leading<'p>(entries: impl IntoIterator<Item = &'p (Monomial, BigInt)>) -> Option<&'p (Monomial, BigInt)> {
    entries.into_iter().max_by_key(|entry| (entry.0.len(), &entry.0))
}

impl Tracked {
    /// `factor * self - other_factor * other`.
    fn minus(&self, factor: &Polynomial, other: &Tracked, other_factor: &Polynomial) -> Tracked {
        let combine = |own: &Polynomial, other: &Polynomial| own.times(factor).minus(&other.times(other_factor));
        let cofactors = self.cofactors.iter().zip(&other.cofactors).map(|(own, other)| combine(own, other)).collect();
        Tracked { polynomial: combine(&self.polynomial, &other.polynomial), cofactors }
    }

    /// Cancels `term` of this polynomial against the leading term of the other, each multiplied as little as possible.
    fn cancel(&self, term: &(Monomial, BigInt), other: &Tracked) -> Option<Tracked> {
        let lead = leading(other.polynomial.entries())?;
        let beyond = |own: &Monomial, others: &Monomial| {
            others.iter().fold(own.clone(), |rest, atom| quotient(&rest, &[*atom]).unwrap_or(rest))
        };
        let common = term.1.gcd(&lead.1);
        let factor = Sparse::single(beyond(&lead.0, &term.0), &lead.1 / &common);
        Some(self.minus(&factor, other, &Sparse::single(beyond(&term.0, &lead.0), &term.1 / &common)))
    }
}

/// A basis of the ideal that some polynomials generate.
pub struct Basis {
    elements: Vec<Tracked>,
    equations: usize,
}

impl Basis {
    pub fn of(equations: &[&Polynomial]) -> Basis {
        let unit =
            |position| (0..equations.len()).map(|other| Polynomial::constant(u8::from(other == position))).collect();
        let given =
            equations.iter().enumerate().map(|(at, each)| Tracked { polynomial: (*each).clone(), cofactors: unit(at) });
        let mut basis = Basis { elements: Vec::new(), equations: equations.len() };
        let mut pending = VecDeque::from_iter(given);
        for _ in 0..MOST_PAIRS {
            let Some(next) = pending.pop_front().filter(|_| basis.elements.len() < MOST_ELEMENTS) else { break };
            let next = basis.divide(next);
            let Some(lead) = leading(next.polynomial.entries()) else { continue };
            // A pair without a common factor adds nothing.
            let overlaps = |other: &&Tracked| {
                leading(other.polynomial.entries())
                    .is_some_and(|other| other.0.iter().any(|atom| lead.0.contains(atom)))
            };
            pending.extend(basis.elements.iter().filter(overlaps).filter_map(|other| next.cancel(lead, other)));
            basis.elements.push(next);
        }
        basis
    }

    fn divide(&self, mut rest: Tracked) -> Tracked {
        for _ in 0..MOST_STEPS {
            poll();
            let divisor = |term: &(Monomial, BigInt)| {
                let divides = |each: &&Tracked| {
                    leading(each.polynomial.entries()).is_some_and(|lead| quotient(&term.0, &lead.0).is_some())
                };
                self.elements.iter().find(divides)
            };
            let term = leading(rest.polynomial.entries().iter().filter(|term| divisor(term).is_some()));
            let Some(next) = term.and_then(|term| rest.cancel(term, divisor(term)?)) else { break };
            rest = next;
        }
        rest
    }

    /// The multiples of the equations that, added to some multiple of the polynomial, leave its remainder.
    pub fn cofactors(&self, polynomial: &Polynomial) -> Vec<Polynomial> {
        self.divide(Tracked { polynomial: polynomial.clone(), cofactors: vec![Polynomial::default(); self.equations] })
            .cofactors
    }
}
