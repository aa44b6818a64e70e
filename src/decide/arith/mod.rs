//! Arithmetic on `nat`, `Z`, `N` and `positive`: `lia`, `nia` and `ring`.
//!
//! The search runs here, on big integers. What it finds goes into the proof as data for a checker that the prelude
//! proves correct, so the proof is small and the kernel verifies it by computing.

mod cases;
mod certificate;
mod expression;
mod groebner;
mod isolate;
mod nonlinear;
mod omega;
mod polynomial;
mod reading;
mod ring;
mod simplex;

pub use expression::{Carrier, read_numeral};
pub use isolate::isolate;
pub use ring::Ring;

use crate::base::registry;
use crate::elab::{Elab, logic};
use crate::kernel::{Global, Kind, Term, Var};
use crate::meta::Typed;
use crate::name;
use num_bigint::BigInt;
use reading::{Branch, Reader};

/// How hard to reason about products of unknowns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strength {
    /// As `lia`: a product is an unknown, of which only the obvious is known.
    Linear,
    /// As `nia`: facts are also multiplied with each other.
    Nonlinear,
    /// For index arithmetic: as `lia`, with tests, and with all that equations imply by multiplication.
    Indices,
}

/// Why there is no proof.
pub enum Failure {
    /// With these values of the atoms, the arithmetic in the facts holds and the goal does not follow. An atom is
    /// a variable, or any other term that is not a sum, a product or a numeral.
    Counterexample(Vec<(Term, BigInt)>),
    /// The goal does not follow as long as products count as unknowns.
    Nonlinear,
    /// The search was given up.
    TooHard,
    /// This library has to be loaded first.
    Needs(&'static str),
}

/// Proves the goal from the facts. Facts that are not arithmetic do no harm, and a goal that is not arithmetic is
/// proved if the facts contradict each other. Metavariables count as atoms, so solved ones must be instantiated.
pub fn prove(elab: &Elab, facts: &[Typed], goal: &Term, strength: Strength) -> Result<Term, Failure> {
    let over_naturals = prove_over(Carrier::Nat, elab, facts, goal, strength).unwrap_or(Err(Failure::Needs("Lia")));
    if over_naturals.is_ok() || !facts.iter().map(|fact| &fact.ty).chain([goal]).any(mentions_binary_numbers) {
        return over_naturals;
    }
    prove_over(Carrier::Z, elab, facts, goal, strength).unwrap_or(Err(Failure::Needs("ZArith")))
}

/// What these variables say: their statements, the latest first, and the equations that define numbers.
pub fn facts_of(elab: &Elab, context: &[Var]) -> Vec<Typed> {
    let fact = |var: &Var| {
        let ty = elab.instantiate(var.ty());
        match var.value().filter(|_| !elab.is_proposition(&ty)) {
            Some(value) => {
                let equation = logic::Equation { ty, left: var.term(), right: elab.instantiate(value) };
                Typed { term: equation.reflexivity(), ty: equation.statement() }
            }
            None => Typed { term: var.term(), ty },
        }
    };
    context.iter().rev().map(fact).collect()
}

/// Whether a statement needs more than `nat`.
pub fn mentions_binary_numbers(statement: &Term) -> bool {
    statement.search(|part, _| match part.kind() {
        Kind::Global(Global::Const(name) | Global::Ind(name), _) => Some(registry::is_about_binary_numbers(*name)),
        _ => None,
    })
}

fn prove_over(
    carrier: Carrier,
    elab: &Elab,
    facts: &[Typed],
    goal: &Term,
    strength: Strength,
) -> Option<Result<Term, Failure>> {
    let mut reader = Reader::new(elab, carrier, strength)?;
    let mut root = Branch::default();
    let denial = reader.read(goal).map(|reading| (Var::new(name!("H"), reading.no.clone()), reading));
    if let Some((var, _)) = &denial {
        reader.add(var.ty(), var.term(), &mut root);
    }
    for fact in facts {
        reader.assume(&fact.ty, fact.term.clone(), &mut root);
    }
    reader.specify_atoms(&mut root);
    if strength == Strength::Nonlinear {
        reader.add_signs(&mut root)?;
    }
    let absurd = cases::Refuter::new(&reader, strength).refute(&root, &[], &[]);
    Some(absurd.map(|absurd| match denial {
        Some((var, reading)) => reading.establish(absurd.lams(&[var])),
        None => logic::ex_falso(absurd, goal),
    }))
}
