//! Values at which some facts hold and a formula does not, confirmed by running the real terms.

use super::formula::{library_name, scalar_type};
use crate::base::limits::{self, Stop, deep};
use crate::base::registry;
use crate::decide::arith::{Carrier, read_numeral};
use crate::elab::Elab;
use crate::kernel::{self, Global, Kind, Term, Var};
use num_bigint::BigInt;
use num_traits::Signed;
use std::time::Duration;

/// How many combinations of small values are tried, and how large those get.
const MOST_TRIALS: usize = 3000;
const LARGEST: usize = 12;
/// An atom is a user's function, which may take for ever on small numbers too.
const PATIENCE: Duration = Duration::from_secs(1);

/// A formula and its facts, over variables that stand for atoms.
pub struct Claim<'a> {
    elab: &'a Elab,
    formula: &'a Term,
    facts: &'a [Term],
    /// The atoms in use, with their local definitions unfolded.
    atoms: Vec<(Var, Term)>,
    variables: Vec<Var>,
}

fn unfolded(elab: &Elab, term: &Term) -> Term {
    elab.instantiate(term).replace(|part, _| part.as_var()?.value().map(|value| deep(|| unfolded(elab, value))))
}

impl<'a> Claim<'a> {
    pub fn new(elab: &'a Elab, formula: &'a Term, facts: &'a [Term], atoms: &[(Var, Term)]) -> Claim<'a> {
        let used = atoms.iter().filter(|atom| facts.iter().chain([formula]).any(|each| each.has_var(&atom.0)));
        let atoms: Vec<_> = used.map(|(var, term)| (var.clone(), unfolded(elab, term))).collect();
        let mut variables: Vec<Var> = atoms.iter().flat_map(|atom| atom.1.free_vars()).collect();
        variables.retain(|var| scalar_type(elab, var.ty()).is_some());
        variables.sort_by_key(Var::id);
        variables.dedup();
        Claim { elab, formula, facts, atoms, variables }
    }

    /// The first counterexample among the solver's `model` of the atoms, and small values.
    pub fn refute(&self, model: &[(Term, BigInt)]) -> Option<Vec<(Var, String)>> {
        let modelled = |var: &Var| {
            let (atom, _) = self.atoms.iter().find(|atom| atom.1.as_var() == Some(var))?;
            let mentions = |entry: &&(Term, BigInt)| entry.0 == atom.term() || entry.0.args() == [atom.term()];
            self.value(var, &model.iter().find(mentions)?.1)
        };
        let from_model: Option<Vec<Term>> = self.variables.iter().map(modelled).collect();
        let search = || {
            from_model.into_iter().chain(self.small_values()).find(|values| self.is_refuted_by(values) == Some(true))
        };
        let values = match limits::supervise(Some(PATIENCE), search) {
            Err(why @ (Stop::Interrupted | Stop::Bug(_))) => limits::stop(why),
            outcome => outcome.ok()??,
        };
        let text = |value: &Term| match (value.as_ctor(), Carrier::of(&self.elab.type_of(value))) {
            (Some((ind, index, _)), None) => self.elab.env().ind(ind).ctors[index].name.base().to_string(),
            _ => read_numeral(value).unwrap_or_default().to_string(),
        };
        Some(self.variables.iter().cloned().zip(values.iter().map(text)).collect())
    }

    /// The value of a variable's type that a number stands for.
    fn value(&self, var: &Var, number: &BigInt) -> Option<Term> {
        let ind = self.elab.env().ind(scalar_type(self.elab, var.ty())?);
        match Carrier::of(&Term::ind(ind.name)) {
            Some(carrier) => carrier.numeral(number),
            None => (0..ind.ctors.len()).rev().nth(number.try_into().ok()?).map(|index| Term::ctor(ind.name, index)),
        }
    }

    fn small_values(&self) -> impl Iterator<Item = Vec<Term>> {
        let fits = |largest: &usize| {
            (largest + 1).checked_pow(self.variables.len() as u32).is_some_and(|all| all <= MOST_TRIALS)
        };
        let largest = (1..=LARGEST).rfind(fits).unwrap_or(1);
        let numbers = || (0..=LARGEST as i64).flat_map(|number| [number, -number - 1]).map(BigInt::from);
        let options = |var: &Var| numbers().filter_map(|number| self.value(var, &number)).take(largest + 1).collect();
        let options: Vec<Vec<Term>> = self.variables.iter().map(options).collect();
        let count = options.iter().fold(1usize, |count, each| count.saturating_mul(each.len())).min(MOST_TRIALS);
        (0..count).map(move |mut code| {
            let pick = |each: &Vec<Term>| {
                let digit = code % each.len();
                code /= each.len();
                each[digit].clone()
            };
            options.iter().map(pick).collect()
        })
    }

    fn is_refuted_by(&self, values: &[Term]) -> Option<bool> {
        let (metas, values): (_, Vec<_>) =
            (&self.elab.metas, self.variables.iter().cloned().zip(values.iter().cloned()).collect());
        let atoms: Vec<_> =
            self.atoms.iter().map(|(var, term)| (var.clone(), metas.substitute(term, &values))).collect();
        let truth = |formula: &Term| self.truth(&metas.substitute(formula, &atoms));
        Some(!truth(self.formula)? && self.facts.iter().all(|fact| truth(fact) == Some(true)))
    }

    fn truth(&self, formula: &Term) -> Option<bool> {
        let head = formula.head_global().map(Global::owner);
        let truth = |part: &Term| deep(|| self.truth(part));
        let number = |term: &Term| {
            let value = kernel::normalize(self.elab.env(), &(), term);
            let (_, index, args) = value.as_ctor()?;
            if matches!(value.kind(), Kind::Nat(_)) || !args.is_empty() {
                read_numeral(&value)
            } else {
                Some(index.into())
            }
        };
        Some(match (formula.kind(), formula.args()) {
            (Kind::Prod(_, premise, conclusion), _) if conclusion.loose() == 0 => {
                !truth(premise)? || truth(conclusion)?
            }
            (_, []) if head == Some(registry::truth()) => true,
            (_, []) if head == Some(registry::falsity()) => false,
            (_, [inner]) if head == Some(registry::not()) => !truth(inner)?,
            (_, [a, b]) if head == Some(registry::and()) => truth(a)? && truth(b)?,
            (_, [a, b]) if head == Some(registry::or()) => truth(a)? || truth(b)?,
            (_, [a, b]) if head == Some(registry::iff()) => truth(a)? == truth(b)?,
            (_, [ty, a, b]) if head == Some(registry::eq()) && scalar_type(self.elab, ty).is_some() => {
                number(a)? == number(b)?
            }
            (_, [a, b]) => {
                let relation = library_name(formula)?;
                let margin = number(b)? - number(a)?;
                match relation {
                    "le" => !margin.is_negative(),
                    "lt" => margin.is_positive(),
                    "ge" => !margin.is_positive(),
                    "gt" => margin.is_negative(),
                    _ => return None,
                }
            }
            _ => return None,
        })
    }
}
