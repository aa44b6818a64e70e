//! Consequences that tell a linear solver something about products, which it takes for unknowns of their own.

use super::certificate::Reason;
use super::groebner::Basis;
use super::polynomial::{Monomial, Polynomial, quotient};
use super::reading::{Comparison, Constraint};
use crate::base::limits::poll;
use num_traits::{One, Signed};
use std::collections::BTreeSet;
use std::rc::Rc;

/// No kind of consequence adds more rows than this.
const MOST_CONSEQUENCES: usize = 600;

/// A polynomial that is at least zero.
type Known = (Polynomial, Rc<Reason>);

/// What follows from some of the constraints.
pub struct Consequences<'c> {
    constraints: &'c [Constraint],
    active: &'c [usize],
    /// The monomials of degree two or more so far.
    products: BTreeSet<Monomial>,
    pub found: Vec<Known>,
}

impl<'c> Consequences<'c> {
    /// Substitutes equations into products, and multiplies the bounds of their factors.
    pub fn obvious(constraints: &'c [Constraint], active: &'c [usize]) -> Consequences<'c> {
        let monomials = active.iter().flat_map(|number| constraints[*number].polynomial.monomials());
        let products = monomials.filter(|monomial| monomial.len() > 1).cloned().collect();
        let mut consequences = Consequences { constraints, active, products, found: Vec::new() };
        consequences.substitute();
        consequences.multiply_bounds();
        consequences
    }

    fn given(&self, wanted: impl Fn(&Constraint) -> bool) -> impl Iterator<Item = (usize, &'c Polynomial)> {
        let constraints = self.constraints;
        let numbers = self.active.iter().filter(move |number| wanted(&constraints[**number]));
        numbers.map(move |number| (*number, &constraints[*number].polynomial))
    }

    fn add(&mut self, polynomial: Polynomial, reason: Reason) {
        self.products.extend(polynomial.monomials().filter(|monomial| monomial.len() > 1).cloned());
        self.found.push((polynomial, Rc::new(reason)));
    }

    fn add_multiple(&mut self, factor: Polynomial, equation: usize) {
        for factor in [factor.negated(), factor] {
            self.add(factor.times(&self.constraints[equation].polynomial), Reason::Multiple(factor, equation));
        }
    }

    /// Each equation that defines an atom is multiplied by whatever that atom is multiplied by.
    fn substitute(&mut self) {
        let mut definitions: Vec<(u32, usize)> = Vec::new();
        for (number, polynomial) in self.given(|constraint| constraint.comparison == Comparison::Equal) {
            let is_defined = |atom: &u32| {
                polynomial.monomials().filter(|monomial| monomial.contains(atom)).count() == 1
                    && definitions.iter().all(|known| known.0 != *atom)
            };
            let units = polynomial.entries().iter().filter(|entry| entry.0.len() == 1 && entry.1.magnitude().is_one());
            let atom = units.map(|entry| entry.0[0]).find(is_defined);
            definitions.extend(atom.map(|atom| (atom, number)));
        }
        let mut done = BTreeSet::new();
        let limit = self.found.len() + MOST_CONSEQUENCES / 2;
        while let Some(product) = self.products.difference(&done).min_by_key(|product| product.len()).cloned() {
            poll();
            if self.found.len() > limit {
                break;
            }
            for (atom, equation) in &definitions {
                if let Some(rest) = quotient(&product, &[*atom]) {
                    self.add_multiple(Polynomial::monomial(&rest), *equation);
                }
            }
            done.insert(product);
        }
    }

    /// Adds the multiples of the equations that simplify each inequality as far as they can.
    pub fn divide_by_equations(&mut self) {
        let is_equation = |constraint: &Constraint| constraint.comparison == Comparison::Equal;
        let (numbers, equations): (Vec<usize>, Vec<&Polynomial>) = self.given(is_equation).unzip();
        let basis = Basis::of(&equations);
        for (_, polynomial) in self.given(|constraint| !is_equation(constraint)).collect::<Vec<_>>() {
            let cofactors = basis.cofactors(polynomial).into_iter().zip(&numbers);
            cofactors.filter(|each| !each.0.is_empty()).for_each(|(factor, number)| self.add_multiple(factor, *number));
        }
    }

    fn multiply_bounds(&mut self) {
        let bounds_of = |atom: u32| {
            let is_bound = |constraint: &Constraint| {
                let mut monomials = constraint.polynomial.monomials().filter(|monomial| !monomial.is_empty());
                monomials.next().is_some_and(|monomial| monomial[..] == [atom]) && monomials.next().is_none()
            };
            let known =
                |(number, polynomial): (usize, &Polynomial)| (polynomial.clone(), Rc::new(Reason::Given(number)));
            self.given(is_bound).map(known).collect::<Vec<Known>>()
        };
        let multiply = |a: &Known, b: &Known| (a.0.times(&b.0), Rc::new(Reason::Product(a.1.clone(), b.1.clone())));
        let mut found = Vec::new();
        for product in &self.products {
            let mut bounds: Vec<Vec<Known>> = product.iter().map(|atom| bounds_of(*atom)).collect();
            if product.len() > 2 {
                // All combinations would be too many: one lower bound each gives at least the sign.
                for bounds in &mut bounds {
                    bounds.retain(|bound| bound.0.entries().last().is_some_and(|entry| entry.1.is_positive()));
                    bounds.sort_by_key(|bound| bound.0.constant_part().abs());
                    bounds.truncate(1);
                }
            }
            let all_pairs = |left: Vec<Known>, right: Vec<Known>| {
                left.iter().flat_map(|a| right.iter().map(|b| multiply(a, b))).collect()
            };
            found.extend(bounds.into_iter().reduce(all_pairs).unwrap_or_default());
        }
        self.found.extend(found.into_iter().take(MOST_CONSEQUENCES));
    }

    /// Adds squares, the products of pairs of inequalities, and equations times atoms.
    pub fn multiply_all(&mut self) {
        let polynomials = self.given(|_| true).map(|given| given.1);
        let atoms: BTreeSet<u32> = polynomials.flat_map(Polynomial::monomials).flatten().copied().collect();
        let mut roots: Vec<Polynomial> = Vec::new();
        for product in self.products.iter().filter(|product| product.chunks(2).all(|pair| pair.first() == pair.get(1)))
        {
            roots.push(Polynomial::monomial(&product.iter().step_by(2).copied().collect::<Monomial>()));
        }
        let mut squares = roots.clone();
        for (position, root) in roots.iter().enumerate() {
            for other in roots[..position].iter().chain([&Polynomial::constant(1)]) {
                squares.extend([root.plus(other), root.minus(other)]);
            }
        }
        for root in squares.into_iter().take(MOST_CONSEQUENCES) {
            self.add(root.times(&root), Reason::Square(root));
        }
        let is_equation = |constraint: &Constraint| constraint.comparison == Comparison::Equal;
        let equations: Vec<usize> = self.given(is_equation).map(|given| given.0).collect();
        let multiples = equations.iter().flat_map(|equation| atoms.iter().map(move |atom| (*atom, *equation)));
        for (atom, equation) in multiples.take(MOST_CONSEQUENCES / 2) {
            self.add_multiple(Polynomial::monomial(&[atom]), equation);
        }
        let inequalities: Vec<_> = self.given(|constraint| !is_equation(constraint)).collect();
        let pairs = inequalities.iter().enumerate().flat_map(|(at, a)| inequalities[..=at].iter().map(move |b| (a, b)));
        for (a, b) in pairs.take(MOST_CONSEQUENCES) {
            self.add(a.1.times(b.1), Reason::Product(Rc::new(Reason::Given(a.0)), Rc::new(Reason::Given(b.0))));
        }
    }
}
