//! Why constraints have no solution, and the term that makes the prelude's `Refutation` check it.

use super::expression::{Atoms, Carrier, by_computation, positive};
use super::polynomial::{Polynomial, Sparse};
use super::reading::Constraint;
use crate::base::limits::deep;
use crate::base::registry;
use crate::kernel::Term;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Why a polynomial is at least zero.
pub enum Reason {
    /// The constraint of this number.
    Given(usize),
    /// Any multiple of an equation.
    Multiple(Polynomial, usize),
    Square(Polynomial),
    /// Of two reasons of the kinds above.
    Product(Rc<Reason>, Rc<Reason>),
    /// One side of a [`Refutation::Split`].
    Assumed(Polynomial),
    Sum([(BigInt, Rc<Reason>); 2]),
    /// Divided by a common factor of all but its constant, which is rounded down.
    Divided(Rc<Reason>, BigInt),
}

pub enum Refutation {
    /// A negative constant is at least zero.
    Negative(Rc<Reason>),
    /// Refutations under the assumptions `d >= 0` and `-1 - d >= 0`.
    Split(Box<[(Rc<Reason>, Refutation); 2]>),
}

impl Refutation {
    /// The proof of `False`.
    pub fn proof(&self, constraints: &[Constraint], atoms: &Atoms) -> Term {
        let mut used = Vec::new();
        self.collect(&mut used, &mut FxHashSet::default());
        used.sort_unstable();
        used.dedup();
        let facts = used.iter().map(|number| Fact::Given(*number)).collect();
        let certificate = Writer { constraints, facts, bases: Vec::new(), known: FxHashMap::default() }.write(self);
        let used = || used.iter().map(|number| &constraints[*number]);
        let form = |index| Term::ctor(registry::lia_constraints(), index);
        let list = used().rfold(form(0), |rest, constraint| {
            let [left, right] = constraint.codes.clone();
            form(constraint.comparison as usize).app([left, right, rest])
        });
        let theorem = match atoms.carrier {
            Carrier::Nat => registry::nat_refuted(),
            _ => registry::z_refuted(),
        };
        let values = atoms.values(used().flat_map(|constraint| &constraint.codes));
        let premises = used().map(|constraint| constraint.proof.clone());
        let args: Vec<Term> = [values, list, certificate, by_computation()].into_iter().chain(premises).collect();
        Term::constant(theorem).app(args)
    }

    fn collect(&self, used: &mut Vec<usize>, seen: &mut FxHashSet<*const Reason>) {
        let mut pending = match self {
            Refutation::Negative(reason) => vec![reason],
            Refutation::Split(sides) => return sides.iter().for_each(|side| deep(|| side.1.collect(used, seen))),
        };
        while let Some(reason) = pending.pop() {
            match &**reason {
                _ if !seen.insert(Rc::as_ptr(reason)) => {}
                Reason::Given(number) | Reason::Multiple(_, number) => used.push(*number),
                Reason::Product(a, b) | Reason::Sum([(_, a), (_, b)]) => pending.extend([a, b]),
                Reason::Divided(inner, _) => pending.push(inner),
                Reason::Square(_) | Reason::Assumed(_) => {}
            }
        }
    }
}

/// An entry of the checker's list of facts.
#[derive(Clone, Copy, PartialEq)]
enum Fact {
    Given(usize),
    /// An assumption, or the outcome of a rounded division.
    Derived(*const Reason),
}

/// `scale * polynomial` as a sum of multiples of [`Writer::bases`]. The checker is spared all steps in between.
struct Flat {
    multiples: Sparse<usize>,
    scale: BigInt,
    polynomial: Polynomial,
}

/// The constructors of `combination`.
#[derive(Clone, Copy)]
enum Step {
    Known,
    Multiple,
    Square,
    Scaled,
    Sum,
    Product,
}

impl Step {
    fn of(self, args: impl Into<Vec<Term>>) -> Term {
        Term::ctor(registry::lia_combination(), self as usize).app(args)
    }
}

struct Writer<'c> {
    constraints: &'c [Constraint],
    facts: Vec<Fact>,
    bases: Vec<Rc<Reason>>,
    known: FxHashMap<*const Reason, Rc<Flat>>,
}

/// A rounded polynomial, and the refutation of its being negative.
type Cut = (Polynomial, Term);

impl Writer<'_> {
    fn write(&mut self, refutation: &Refutation) -> Term {
        let depth = self.facts.len();
        match refutation {
            Refutation::Negative(reason) => {
                let mut cuts = Vec::new();
                let flat = self.flatten(reason, &mut cuts);
                let last = self.negative(&flat.multiples, &(flat.polynomial.constant_part() * &flat.scale));
                self.facts.truncate(depth);
                self.known.clear();
                cuts.into_iter().rfold(last, |above, (polynomial, below)| split(&polynomial, above, below))
            }
            Refutation::Split(sides) => {
                let [above, below] = sides.each_ref().map(|(assumption, refutation)| {
                    self.facts.push(Fact::Derived(Rc::as_ptr(assumption)));
                    let term = deep(|| self.write(refutation));
                    self.facts.pop();
                    term
                });
                split(&self.polynomial(&sides[0].0), above, below)
            }
        }
    }

    /// The polynomial of a reason that is neither a sum nor a division.
    fn polynomial(&self, reason: &Reason) -> Polynomial {
        match reason {
            Reason::Given(number) => self.constraints[*number].polynomial.clone(),
            Reason::Multiple(factor, number) => factor.times(&self.constraints[*number].polynomial),
            Reason::Square(root) => root.times(root),
            Reason::Product(a, b) => self.polynomial(a).times(&self.polynomial(b)),
            Reason::Assumed(polynomial) => polynomial.clone(),
            Reason::Sum(_) | Reason::Divided(..) => unreachable!("these are flattened"),
        }
    }

    fn base(&mut self, reason: &Rc<Reason>, polynomial: Polynomial) -> Flat {
        self.bases.push(reason.clone());
        Flat { multiples: Sparse::single(self.bases.len() - 1, BigInt::one()), scale: BigInt::one(), polynomial }
    }

    fn flatten(&mut self, reason: &Rc<Reason>, cuts: &mut Vec<Cut>) -> Rc<Flat> {
        if let Some(flat) = self.known.get(&Rc::as_ptr(reason)) {
            return flat.clone();
        }
        let flat = Rc::new(match &**reason {
            Reason::Sum([(j, a), (k, b)]) => {
                let (a, b) = deep(|| (self.flatten(a, cuts), self.flatten(b, cuts)));
                let scale = a.scale.lcm(&b.scale);
                let multiples = a.multiples.combined(&(j * &scale / &a.scale), &b.multiples, &(k * &scale / &b.scale));
                Flat { multiples, scale, polynomial: a.polynomial.combined(j, &b.polynomial, k) }
            }
            Reason::Divided(inner, divisor) => {
                let inner = deep(|| self.flatten(inner, cuts));
                let polynomial = inner.polynomial.map(|_, coefficient| coefficient.div_floor(divisor));
                let remainder = inner.polynomial.constant_part().mod_floor(divisor);
                let scale = &inner.scale * divisor;
                if remainder.is_zero() {
                    Flat { multiples: inner.multiples.clone(), scale, polynomial }
                } else {
                    // In the refuted case, the same position holds `-1 - polynomial`.
                    self.facts.push(Fact::Derived(Rc::as_ptr(reason)));
                    let flat = self.base(reason, polynomial);
                    let multiples = inner.multiples.combined(&BigInt::one(), &flat.multiples, &scale);
                    cuts.push((
                        flat.polynomial.clone(),
                        self.negative(&multiples, &(&inner.scale * remainder - scale)),
                    ));
                    flat
                }
            }
            _ => self.base(reason, self.polynomial(reason)),
        });
        self.known.insert(Rc::as_ptr(reason), flat.clone());
        flat
    }

    fn position(&self, fact: Fact) -> Term {
        Term::nat(self.facts.iter().rev().position(|other| *other == fact).expect("a fact is in scope") as u64)
    }

    fn combination(&self, reason: &Rc<Reason>) -> Term {
        match &**reason {
            Reason::Given(number) => Step::Known.of([self.position(Fact::Given(*number))]),
            Reason::Multiple(factor, number) => {
                Step::Multiple.of([difference(factor), self.position(Fact::Given(*number))])
            }
            Reason::Square(root) => Step::Square.of([difference(root)]),
            Reason::Product(a, b) => Step::Product.of([self.combination(a), self.combination(b)]),
            _ => Step::Known.of([self.position(Fact::Derived(Rc::as_ptr(reason)))]),
        }
    }

    /// The refutation by multiples that add up to a negative constant.
    fn negative(&self, multiples: &Sparse<usize>, constant: &BigInt) -> Term {
        let common = multiples.content();
        let summands = multiples.entries().iter().map(|(base, factor)| {
            let factor = factor / &common;
            let summand = self.combination(&self.bases[*base]);
            if factor.is_one() { summand } else { Step::Scaled.of([positive(factor.magnitude()), summand]) }
        });
        let sum = summands.reduce(|sum, summand| Step::Sum.of([summand, sum])).expect("a refutation uses something");
        Term::ctor(registry::lia_refutation(), 0).app([sum, positive((constant / common).magnitude())])
    }
}

fn split(polynomial: &Polynomial, above: Term, below: Term) -> Term {
    Term::ctor(registry::lia_refutation(), 1).app([difference(polynomial), above, below])
}

fn difference(polynomial: &Polynomial) -> Term {
    let monomial = |index| Term::ctor(registry::monomial(), index);
    let poly = |index| Term::ctor(registry::polynomial(), index);
    let halves = [Sign::Plus, Sign::Minus].map(|sign| {
        polynomial.entries().iter().filter(|entry| entry.1.sign() == sign).rfold(
            poly(0),
            |rest, (atoms, coefficient)| {
                let product =
                    atoms.iter().rfold(monomial(0), |rest, atom| monomial(1).app([Term::nat((*atom).into()), rest]));
                poly(1).app([positive(coefficient.magnitude()), product, rest])
            },
        )
    });
    Term::ctor(registry::polynomial_difference(), 0).app(halves)
}
