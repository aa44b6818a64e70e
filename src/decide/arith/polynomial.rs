//! Sparse vectors of big integers, and polynomials as a case of them.

use crate::base::limits::poll;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use smallvec::SmallVec;
use std::cmp::Ordering;

/// Non-zero coefficients, sorted by key.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Sparse<K>(Vec<(K, BigInt)>);

/// The numbers of the atoms in a product, in increasing order. Monomials are ordered as the prelude's are.
pub type Monomial = SmallVec<[u32; 4]>;

pub type Polynomial = Sparse<Monomial>;

impl<K> Default for Sparse<K> {
    fn default() -> Self {
        Sparse(Vec::new())
    }
}

impl<K: Ord + Clone> Sparse<K> {
    pub fn single(key: K, coefficient: BigInt) -> Self {
        Sparse(if coefficient.is_zero() { Vec::new() } else { vec![(key, coefficient)] })
    }

    pub fn entries(&self) -> &[(K, BigInt)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, key: &K) -> Option<&BigInt> {
        self.0.binary_search_by(|entry| entry.0.cmp(key)).ok().map(|at| &self.0[at].1)
    }

    /// Changes each coefficient, and drops those that become zero.
    pub fn map(&self, change: impl Fn(&K, &BigInt) -> BigInt) -> Self {
        let changed = self.0.iter().map(|(key, coefficient)| (key.clone(), change(key, coefficient)));
        Sparse(changed.filter(|entry| !entry.1.is_zero()).collect())
    }

    pub fn negated(&self) -> Self {
        self.map(|_, coefficient| -coefficient)
    }

    /// `factor * self + other_factor * other`.
    pub fn combined(&self, factor: &BigInt, other: &Self, other_factor: &BigInt) -> Self {
        poll();
        let mut sum = Vec::with_capacity(self.0.len() + other.0.len());
        let mut left = &self.0[..];
        let mut right = &other.0[..];
        loop {
            let order = match (left.first(), right.first()) {
                (None, None) => return Sparse(sum),
                (Some(a), Some(b)) => a.0.cmp(&b.0),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
            };
            let (key, coefficient) = match order {
                Ordering::Less => (&left[0].0, &left[0].1 * factor),
                Ordering::Greater => (&right[0].0, &right[0].1 * other_factor),
                Ordering::Equal => (&left[0].0, &left[0].1 * factor + &right[0].1 * other_factor),
            };
            if !coefficient.is_zero() {
                sum.push((key.clone(), coefficient));
            }
            left = &left[usize::from(order.is_le())..];
            right = &right[usize::from(order.is_ge())..];
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combined(&BigInt::one(), other, &BigInt::one())
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.combined(&BigInt::one(), other, &-BigInt::one())
    }

    /// The greatest common divisor of the coefficients; 0 if there is none.
    pub fn content(&self) -> BigInt {
        if self.0.iter().any(|entry| entry.1.magnitude().is_one()) {
            return BigInt::one();
        }
        self.0.iter().fold(BigInt::zero(), |divisor, entry| divisor.gcd(&entry.1))
    }
}

/// Adds up entries that come in any order.
impl<K: Ord> FromIterator<(K, BigInt)> for Sparse<K> {
    fn from_iter<I: IntoIterator<Item = (K, BigInt)>>(entries: I) -> Self {
        let mut entries: Vec<_> = entries.into_iter().inspect(|_| poll()).collect();
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        entries.dedup_by(|later, earlier| {
            let same = later.0 == earlier.0;
            if same {
                earlier.1 += &later.1;
            }
            same
        });
        entries.retain(|entry| !entry.1.is_zero());
        Sparse(entries)
    }
}

impl Polynomial {
    pub fn constant(value: impl Into<BigInt>) -> Polynomial {
        Sparse::single(Monomial::new(), value.into())
    }

    pub fn monomial(atoms: &[u32]) -> Polynomial {
        Sparse::single(atoms.into(), BigInt::one())
    }

    pub fn constant_part(&self) -> BigInt {
        self.get(&Monomial::new()).cloned().unwrap_or_default()
    }

    pub fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.0.iter().map(|entry| &entry.0)
    }

    pub fn times(&self, other: &Polynomial) -> Polynomial {
        let product = |a: &(Monomial, BigInt), b: &(Monomial, BigInt)| {
            let mut atoms: Monomial = a.0.iter().chain(&b.0).copied().collect();
            atoms.sort_unstable();
            (atoms, &a.1 * &b.1)
        };
        self.0.iter().flat_map(|a| other.0.iter().map(move |b| product(a, b))).collect()
    }
}

/// What remains of a monomial without the factors of `divisor`, if it has them all.
pub fn quotient(monomial: &[u32], divisor: &[u32]) -> Option<Monomial> {
    let mut rest: Monomial = monomial.into();
    for atom in divisor {
        rest.remove(rest.iter().position(|other| other == atom)?);
    }
    Some(rest)
}
