//! Solving linear inequalities in rational numbers by pivoting, which unlike elimination adds no rows.

use super::certificate::Reason;
use super::omega::Row;
use super::polynomial::Sparse;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use std::rc::Rc;

/// The value of an unknown.
pub struct Fraction {
    pub unknown: u32,
    pub numerator: BigInt,
    pub denominator: BigInt,
}

pub enum Relaxed {
    /// Why a negative constant is at least zero.
    Refuted(Rc<Reason>),
    /// The unknowns left out are zero.
    Solved(Vec<Fraction>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    /// The left side of a row, which is at least zero.
    Slack(usize),
    Unknown(u32),
    Constant,
}

/// `entries = 0`. The basic column occurs in no other equation, and its entry is negative.
struct Equation {
    basic: Column,
    entries: Sparse<Column>,
}

impl Equation {
    fn entry(&self, column: Column) -> BigInt {
        self.entries.get(&column).cloned().unwrap_or_default()
    }
}

pub fn solve(rows: &[Rc<Row>]) -> Relaxed {
    let equation = |(number, row): (usize, &Rc<Row>)| {
        let unknowns = row.form.entries().iter().map(|entry| (Column::Unknown(entry.0), entry.1.clone()));
        let others = [(Column::Slack(number), -BigInt::one()), (Column::Constant, row.constant.clone())];
        Equation { basic: Column::Slack(number), entries: unknowns.chain(others).collect() }
    };
    let mut tableau: Vec<Equation> = rows.iter().enumerate().map(equation).collect();
    tableau.sort_by_key(|equation| equation.entries.entries().len());
    for position in 0..tableau.len() {
        let mut columns = tableau[position].entries.entries().iter().map(|entry| entry.0);
        if let Some(unknown) = columns.find(|column| matches!(column, Column::Unknown(_))) {
            pivot(&mut tableau, position, unknown);
        }
    }
    // Always taking the least columns is Bland's rule, which cannot cycle.
    let is_violated = |equation: &Equation| {
        matches!(equation.basic, Column::Slack(_)) && equation.entry(Column::Constant).is_negative()
    };
    while let Some(position) =
        (0..tableau.len()).filter(|at| is_violated(&tableau[*at])).min_by_key(|at| tableau[*at].basic)
    {
        let entries = tableau[position].entries.entries();
        if let Some(column) = entries.iter().find(|entry| entry.1.is_positive()).map(|entry| entry.0) {
            pivot(&mut tableau, position, column);
            continue;
        }
        let multiples = entries.iter().filter_map(|(column, factor)| match column {
            Column::Slack(number) => Some((-factor, rows[*number].reason.clone())),
            _ => None,
        });
        let sum = multiples.reduce(|sum, next| (BigInt::one(), Rc::new(Reason::Sum([sum, next]))));
        return Relaxed::Refuted(sum.expect("the basic column is a slack").1);
    }
    let value = |equation: &Equation| {
        let Column::Unknown(unknown) = equation.basic else { return None };
        Some(Fraction {
            unknown,
            numerator: equation.entry(Column::Constant),
            denominator: -equation.entry(equation.basic),
        })
    };
    Relaxed::Solved(tableau.iter().filter_map(value).collect())
}

fn pivot(tableau: &mut [Equation], position: usize, column: Column) {
    let chosen = &mut tableau[position];
    if chosen.entry(column).is_positive() {
        chosen.entries = chosen.entries.negated();
    }
    chosen.basic = column;
    let factor = -chosen.entry(column);
    let chosen = chosen.entries.clone();
    for equation in tableau.iter_mut().filter(|equation| equation.basic != column) {
        let Some(entry) = equation.entries.get(&column) else { continue };
        let entries = equation.entries.combined(&factor, &chosen, entry);
        let common = entries.content();
        equation.entries = if common.is_one() { entries } else { entries.map(|_, entry| entry / &common) };
    }
}
