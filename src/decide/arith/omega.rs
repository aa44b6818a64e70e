//! Solving linear inequalities in integers by eliminating one unknown after another: Pugh's Omega test.

use super::certificate::{Reason, Refutation};
use super::polynomial::{Polynomial, Sparse};
use super::simplex::{self, Relaxed};
use crate::base::limits::deep;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::BTreeMap;
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

/// Elimination multiplies rows. Where it would make more than this, the simplex method takes over.
const MOST_ROWS: usize = 80;
/// Large coefficients make many special cases. Beyond this many, plain branching is the better bet.
const MOST_SPLINTERS: u64 = 100;
/// How many rows may be looked at in branches, so that a hopeless search ends.
const EFFORT: usize = 40_000;

/// `form + constant >= 0`, where the coefficients of the form have no common factor.
pub struct Row {
    pub form: Sparse<u32>,
    pub constant: BigInt,
    pub reason: Rc<Reason>,
    /// The same for rows whose forms are equal or opposite.
    direction: u64,
}

impl Row {
    pub fn new(mut form: Sparse<u32>, mut constant: BigInt, mut reason: Rc<Reason>) -> Rc<Row> {
        let divisor = form.content();
        if divisor > BigInt::one() {
            form = form.map(|_, coefficient| coefficient / &divisor);
            constant = constant.div_floor(&divisor);
            reason = Rc::new(Reason::Divided(reason, divisor));
        }
        let mut hasher = FxBuildHasher.build_hasher();
        for (unknown, coefficient) in form.entries() {
            (unknown, coefficient.magnitude(), coefficient.sign() == form.entries()[0].1.sign()).hash(&mut hasher);
        }
        Rc::new(Row { form, constant, reason, direction: hasher.finish() })
    }

    /// The left side under a model.
    pub fn value(&self, model: &Model) -> BigInt {
        evaluate(&self.form, model) + &self.constant
    }

    fn coefficient(&self, unknown: u32) -> &BigInt {
        self.form.get(&unknown).expect("the row bounds this unknown")
    }

    fn sum(&self, factor: BigInt, other: &Row, other_factor: BigInt) -> Rc<Row> {
        let form = self.form.combined(&factor, &other.form, &other_factor);
        let constant = &self.constant * &factor + &other.constant * &other_factor;
        let summands = [(factor, self.reason.clone()), (other_factor, other.reason.clone())];
        Row::new(form, constant, Rc::new(Reason::Sum(summands)))
    }

    /// The consequence without the unknown, which the two rows bound from opposite sides.
    fn cancel(&self, other: &Row, unknown: u32) -> Rc<Row> {
        self.sum(other.coefficient(unknown).abs(), other, self.coefficient(unknown).abs())
    }

    fn opposes(&self, other: &Row) -> bool {
        let opposite = |(a, b): (&(u32, BigInt), &(u32, BigInt))| {
            a.0 == b.0 && a.1.magnitude() == b.1.magnitude() && a.1.sign() != b.1.sign()
        };
        let (own, others) = (self.form.entries(), other.form.entries());
        own.len() == others.len() && own.iter().zip(others).all(opposite)
    }

    fn smallest(&self) -> &(u32, BigInt) {
        self.form.entries().iter().min_by_key(|entry| entry.1.magnitude()).expect("a row has an unknown")
    }
}

/// Values of the unknowns; those left out are zero.
pub type Model = FxHashMap<u32, BigInt>;

fn evaluate(form: &Sparse<u32>, model: &Model) -> BigInt {
    form.entries().iter().filter_map(|(unknown, coefficient)| Some(model.get(unknown)? * coefficient)).sum()
}

pub enum Verdict {
    Refuted(Refutation),
    Solved(Model),
    Unknown,
}

/// Solves rows whose unknown number `i` stands for `meanings[i]`.
pub fn solve(rows: Vec<Rc<Row>>, meanings: &mut [Polynomial]) -> Verdict {
    Solver { meanings, effort: EFFORT }.solve(rows)
}

struct Solver<'m> {
    meanings: &'m mut [Polynomial],
    effort: usize,
}

/// The rows that bound an unknown from below, from above, and not at all.
struct Bounds {
    unknown: u32,
    sides: [Vec<Rc<Row>>; 2],
    others: Vec<Rc<Row>>,
}

impl Bounds {
    fn of(unknown: u32, rows: &[Rc<Row>]) -> Bounds {
        let mut bounds = Bounds { unknown, sides: Default::default(), others: Vec::new() };
        for row in rows {
            match row.form.get(&unknown) {
                Some(coefficient) => bounds.sides[usize::from(coefficient.is_negative())].push(row.clone()),
                None => bounds.others.push(row.clone()),
            }
        }
        bounds
    }

    /// The other rows, and the consequences of each of these pairs of bounds.
    fn shadow(&self, pairs: &[[&[Rc<Row>]; 2]]) -> Vec<Rc<Row>> {
        let mut rows = self.others.clone();
        for [ones, others] in pairs {
            rows.extend(ones.iter().flat_map(|one| others.iter().map(|other| one.cancel(other, self.unknown))));
        }
        rows
    }

    /// Gives the unknown the value nearest to zero that the bounds allow, if there is one.
    fn complete(&self, verdict: Verdict) -> Option<Verdict> {
        let Verdict::Solved(mut model) = verdict else { return Some(verdict) };
        let slack = |row: &Rc<Row>| row.value(&model).div_floor(&row.coefficient(self.unknown).abs());
        let [lowest, highest] = self.sides.each_ref().map(|side| side.iter().map(slack).min());
        let value = lowest.as_ref().map_or_else(BigInt::zero, |lowest| (-lowest).max(BigInt::zero()));
        let value = highest.into_iter().fold(value, BigInt::min);
        lowest.is_none_or(|lowest| -lowest <= value).then(|| {
            model.insert(self.unknown, value);
            Verdict::Solved(model)
        })
    }

    /// For each row of one side, the margin by which it leaves room for an integer against any opposite row.
    fn margins(&self, side: usize) -> Vec<u64> {
        let size = |row: &Rc<Row>| row.coefficient(self.unknown).abs();
        let largest = self.sides[1 - side].iter().map(size).max().unwrap_or_else(BigInt::one);
        let margin = |row| ((size(row) - 1u8) * (&largest - 1u8)).div_ceil(&largest).to_u32().unwrap_or(u32::MAX);
        self.sides[side].iter().map(|row| margin(row).into()).collect()
    }
}

impl Solver<'_> {
    fn solve(&mut self, mut rows: Vec<Rc<Row>>) -> Verdict {
        if let Some(row) = rows.iter().find(|row| row.form.is_empty() && row.constant.is_negative()) {
            return Verdict::Refuted(Refutation::Negative(row.reason.clone()));
        }
        rows.retain(|row| !row.form.is_empty());
        let key = |row: &Row| (row.direction, row.form.entries()[0].1.sign());
        rows.sort_by(|a, b| key(a).cmp(&key(b)).then_with(|| a.constant.cmp(&b.constant)));
        rows.dedup_by(|weaker, stronger| weaker.form == stronger.form);
        let mut equations = Vec::new();
        for pair in rows.windows(2).filter(|pair| pair[0].opposes(&pair[1])) {
            let width = &pair[0].constant + &pair[1].constant;
            if width.is_negative() {
                return self.solve(vec![pair[0].sum(BigInt::one(), &pair[1], BigInt::one())]);
            }
            equations.extend(width.is_zero().then_some(pair));
        }
        match equations.into_iter().min_by_key(|pair| (pair[0].smallest().1.magnitude(), pair[0].form.entries().len()))
        {
            Some(pair) => deep(|| self.use_equation(&rows, pair)),
            None if rows.is_empty() => Verdict::Solved(Model::default()),
            None => deep(|| self.eliminate(rows)),
        }
    }

    fn use_equation(&mut self, rows: &[Rc<Row>], pair: &[Rc<Row>]) -> Verdict {
        let (unknown, smallest) = pair[0].smallest();
        if smallest.magnitude().is_one() {
            let bounds = Bounds::of(*unknown, rows);
            let (lower, upper) =
                if smallest.is_positive() { (&pair[..1], &pair[1..]) } else { (&pair[1..], &pair[..1]) };
            let shadow = bounds.shadow(&[[&bounds.sides[0], upper], [&bounds.sides[1], lower]]);
            return bounds.complete(self.solve(shadow)).unwrap_or(Verdict::Unknown);
        }
        // A step of Euclid's algorithm: the unknown now stands for itself plus `shift`, which needs no proof.
        let shift = pair[0].form.map(|other, c| if other == unknown { BigInt::zero() } else { c.div_floor(smallest) });
        let shifted = |row: &Rc<Row>| match row.form.get(unknown) {
            Some(c) => {
                Row::new(row.form.combined(&BigInt::one(), &shift, &-c), row.constant.clone(), row.reason.clone())
            }
            None => row.clone(),
        };
        let meaning = self.meaning(&shift).plus(&self.meanings[*unknown as usize]);
        let meaning = std::mem::replace(&mut self.meanings[*unknown as usize], meaning);
        let mut verdict = self.solve(rows.iter().map(shifted).collect());
        self.meanings[*unknown as usize] = meaning;
        if let Verdict::Solved(model) = &mut verdict {
            let shift = evaluate(&shift, model);
            *model.entry(*unknown).or_default() -= shift;
        }
        verdict
    }

    fn meaning(&self, form: &Sparse<u32>) -> Polynomial {
        let add = |sum: Polynomial, entry: &(u32, BigInt)| {
            sum.combined(&BigInt::one(), &self.meanings[entry.0 as usize], &entry.1)
        };
        form.entries().iter().fold(Polynomial::default(), add)
    }

    fn eliminate(&mut self, rows: Vec<Rc<Row>>) -> Verdict {
        // For each unknown and side: how many bounds, and whether one has a coefficient other than 1.
        let mut census: BTreeMap<u32, [(usize, bool); 2]> = BTreeMap::new();
        for (unknown, coefficient) in rows.iter().flat_map(|row| row.form.entries()) {
            let side = &mut census.entry(*unknown).or_default()[usize::from(coefficient.is_negative())];
            *side = (side.0 + 1, side.1 || !coefficient.magnitude().is_one());
        }
        let cost = |(unknown, [lower, upper]): (u32, [(usize, bool); 2])| {
            let size = rows.len() + lower.0 * upper.0 - lower.0 - upper.0;
            (size > MOST_ROWS.max(rows.len()), lower.1 && upper.1, size, unknown)
        };
        let Some((false, _, _, unknown)) = census.into_iter().map(cost).min() else { return self.branch(rows) };
        let bounds = Bounds::of(unknown, &rows);
        let shadow = bounds.shadow(&[[&bounds.sides[0], &bounds.sides[1]]]);
        bounds.complete(self.solve(shadow)).unwrap_or_else(|| self.splinter(rows, &bounds))
    }

    /// The assumptions `form + constant >= 0` and its negation.
    fn alternatives(&self, form: &Sparse<u32>, constant: BigInt) -> [Rc<Row>; 2] {
        [(form.clone(), constant.clone()), (form.negated(), -constant - 1)].map(|(form, constant)| {
            let polynomial = self.meaning(&form).plus(&Polynomial::constant(constant.clone()));
            Row::new(form, constant, Rc::new(Reason::Assumed(polynomial)))
        })
    }

    fn solve_with(&mut self, rows: &[Rc<Row>], more: &[&Rc<Row>]) -> Verdict {
        let Some(left) = self.effort.checked_sub(rows.len()) else { return Verdict::Unknown };
        self.effort = left;
        self.solve(rows.iter().chain(more.iter().copied()).cloned().collect())
    }

    /// Either a bound is nearly tight, which gives an equation, or there is room for an integer between them all.
    fn splinter(&mut self, rows: Vec<Rc<Row>>, bounds: &Bounds) -> Verdict {
        let count = |side: &usize| bounds.margins(*side).iter().sum::<u64>();
        let Some(side) = (0..2).min_by_key(count).filter(|side| count(side) <= MOST_SPLINTERS) else {
            return self.branch(rows);
        };
        let mut splinters = Vec::new();
        let mut roomy = bounds.sides[side].clone();
        for (row, margin) in roomy.iter_mut().zip(bounds.margins(side)) {
            for _ in 0..margin {
                let [above, below] = self.alternatives(&row.form, &row.constant - 1);
                match self.solve_with(&rows, &[row, &below]) {
                    Verdict::Refuted(refutation) => {
                        splinters.push((above.reason.clone(), (below.reason.clone(), refutation)));
                    }
                    other => return other,
                }
                *row = above;
            }
        }
        match self.solve_with(&bounds.shadow(&[[&roomy, &bounds.sides[1 - side]]]), &[]) {
            Verdict::Refuted(last) => Verdict::Refuted(
                splinters
                    .into_iter()
                    .rfold(last, |rest, (above, below)| Refutation::Split(Box::new([(above, rest), below]))),
            ),
            other => bounds.complete(other).unwrap_or(Verdict::Unknown),
        }
    }

    /// Solves in rational numbers, and then rules out the fraction that some unknown gets.
    fn branch(&mut self, rows: Vec<Rc<Row>>) -> Verdict {
        let values = match simplex::solve(&rows) {
            Relaxed::Refuted(reason) => return Verdict::Refuted(Refutation::Negative(reason)),
            Relaxed::Solved(values) => values,
        };
        let Some(value) = values.iter().find(|value| !value.numerator.is_multiple_of(&value.denominator)) else {
            return Verdict::Solved(
                values.iter().map(|value| (value.unknown, &value.numerator / &value.denominator)).collect(),
            );
        };
        let ceiling = value.numerator.div_ceil(&value.denominator);
        let [above, below] = self.alternatives(&Sparse::single(value.unknown, BigInt::one()), -ceiling);
        let second = match self.solve_with(&rows, &[&below]) {
            Verdict::Refuted(refutation) => (below.reason.clone(), refutation),
            other => return other,
        };
        match self.solve_with(&rows, &[&above]) {
            Verdict::Refuted(first) => {
                Verdict::Refuted(Refutation::Split(Box::new([(above.reason.clone(), first), second])))
            }
            other => other,
        }
    }
}
