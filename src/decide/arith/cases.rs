//! Going through the cases of disjunctions. Only one that the current solution violates is split.

use super::certificate::Reason;
use super::expression::embedded;
use super::nonlinear::Consequences;
use super::omega::{self, Model, Row, Verdict};
use super::polynomial::{Monomial, Polynomial};
use super::reading::{Branch, Choice, Comparison, Reader};
use super::{Failure, Strength};
use crate::base::limits::deep;
use crate::base::registry;
use crate::kernel::Term;
use num_bigint::BigInt;
use num_traits::Signed;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A search for a contradiction among the constraints of a reader.
pub struct Refuter<'r> {
    reader: &'r Reader<'r>,
    strength: Strength,
    /// The solver's unknown for each monomial, and the reverse.
    unknowns: FxHashMap<Monomial, u32>,
    meanings: Vec<Polynomial>,
    /// For each constraint.
    rows: Vec<Vec<Rc<Row>>>,
}

impl<'r> Refuter<'r> {
    pub fn new(reader: &'r Reader, strength: Strength) -> Refuter<'r> {
        let mut search =
            Refuter { reader, strength, unknowns: FxHashMap::default(), meanings: Vec::new(), rows: Vec::new() };
        for (number, constraint) in reader.constraints.iter().enumerate() {
            let mut rows = vec![search.row(&constraint.polynomial, Rc::new(Reason::Given(number)))];
            if constraint.comparison == Comparison::Equal {
                let reason = Rc::new(Reason::Multiple(Polynomial::constant(-1), number));
                rows.push(search.row(&constraint.polynomial.negated(), reason));
            }
            search.rows.push(rows);
        }
        search
    }

    fn row(&mut self, polynomial: &Polynomial, reason: Rc<Reason>) -> Rc<Row> {
        let entry = |(monomial, coefficient): &(Monomial, BigInt)| {
            let unknown = self.unknowns.entry(monomial.clone()).or_insert_with(|| {
                self.meanings.push(Polynomial::monomial(monomial));
                self.meanings.len() as u32 - 1
            });
            (*unknown, coefficient.clone())
        };
        let form = polynomial.entries().iter().filter(|entry| !entry.0.is_empty()).map(entry).collect();
        Row::new(form, polynomial.constant_part(), reason)
    }

    /// A proof of `False` from the branch, the `active` constraints and the `open` choices.
    pub fn refute(&mut self, branch: &Branch, active: &[usize], open: &[&Choice]) -> Result<Term, Failure> {
        if let Some(proof) = &branch.absurd {
            return Ok(proof.clone());
        }
        let active = [&branch.constraints, active].concat();
        let mut open: Vec<&Choice> = branch.choices.iter().chain(open.iter().copied()).collect();
        let position = match self.solve(&active, &open) {
            (Verdict::Refuted(refutation), _) => {
                return Ok(refutation.proof(&self.reader.constraints, &self.reader.atoms));
            }
            (_, Some(violated)) => violated,
            (Verdict::Solved(model), None) if self.respects_products(&model) => return Err(self.counterexample(&model)),
            (Verdict::Solved(_), None) if self.strength != Strength::Nonlinear => {
                open.iter().position(|choice| self.is_forced(choice)).ok_or(Failure::Nonlinear)?
            }
            _ if open.is_empty() => return Err(Failure::TooHard),
            _ => 0,
        };
        let choice = open.remove(position);
        let mut args = vec![choice.sides[0].0.ty().clone(), choice.sides[1].0.ty().clone(), choice.proof.clone()];
        for (var, side) in &choice.sides {
            let proof = deep(|| self.refute(side, &active, &open))?;
            if !proof.has_var(var) {
                return Ok(proof);
            }
            args.push(proof.lams(std::slice::from_ref(var)));
        }
        Ok(Term::constant(registry::by_cases()).app(args))
    }

    /// Solves the constraints, with more consequences as long as that may help. Also finds a violated choice.
    fn solve(&mut self, active: &[usize], open: &[&Choice]) -> (Verdict, Option<usize>) {
        let given: Vec<Rc<Row>> = active.iter().flat_map(|number| self.rows[*number].iter().cloned()).collect();
        let mut consequences: Option<Consequences> = None;
        let mut rounds = if self.strength == Strength::Linear { 2 } else { 3 };
        loop {
            let found = consequences.iter().flat_map(|consequences| &consequences.found);
            let derived = found.map(|(polynomial, reason)| self.row(polynomial, reason.clone()));
            let rows = given.iter().cloned().chain(derived).collect();
            let verdict = omega::solve(rows, &mut self.meanings);
            let Verdict::Solved(model) = &verdict else { return (verdict, None) };
            let violated = open.iter().position(|choice| !self.allows(choice, model));
            rounds -= 1;
            if violated.is_some() || rounds == 0 || self.respects_products(model) {
                return (verdict, violated);
            }
            match &mut consequences {
                None => consequences = Some(Consequences::obvious(&self.reader.constraints, active)),
                Some(consequences) if self.strength == Strength::Indices => consequences.divide_by_equations(),
                Some(consequences) => consequences.multiply_all(),
            }
        }
    }

    /// Whether one side is plainly false, as for `x - x` or `x - 0`, so that the other may be put into products.
    fn is_forced(&self, choice: &Choice) -> bool {
        let is_negative = |number: &usize| {
            let polynomial = &self.reader.constraints[*number].polynomial;
            polynomial.constant_part().is_negative() && polynomial.entries().iter().all(|entry| entry.1.is_negative())
        };
        choice.sides.iter().any(|(_, side)| side.absurd.is_some() || side.constraints.iter().any(is_negative))
    }

    fn allows(&self, choice: &Choice, model: &Model) -> bool {
        choice.sides.iter().any(|(_, side)| {
            side.absurd.is_none()
                && side
                    .constraints
                    .iter()
                    .flat_map(|number| &self.rows[*number])
                    .all(|row| !row.value(model).is_negative())
                && side.choices.iter().all(|inner| deep(|| self.allows(inner, model)))
        })
    }

    fn value(&self, monomial: &[u32], model: &Model) -> BigInt {
        self.unknowns.get(monomial).and_then(|unknown| model.get(unknown)).cloned().unwrap_or_default()
    }

    /// Whether each product in the problem has the value that its factors give it.
    fn respects_products(&self, model: &Model) -> bool {
        let mut monomials = self.reader.constraints.iter().flat_map(|constraint| constraint.polynomial.monomials());
        let product = |monomial: &Monomial| monomial.iter().map(|atom| self.value(&[*atom], model)).product::<BigInt>();
        monomials.all(|monomial| monomial.len() < 2 || self.value(monomial, model) == product(monomial))
    }

    fn counterexample(&self, model: &Model) -> Failure {
        let entry =
            |(atom, number): (&Term, u32)| (embedded(atom).unwrap_or(atom).clone(), self.value(&[number], model));
        Failure::Counterexample(self.reader.atoms.terms.iter().zip(0..).map(entry).collect())
    }
}
