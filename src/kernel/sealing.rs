//! Sealed modules: abstract fields that are no assumptions, since each has a witness.
//!
//! A witness is checked with the seals open: there each sealed constant unfolds to its witness, and each sealed type is
//! the type that implements it. Opening only adds equations, so whatever is correct with the seals closed stays correct
//! with them open, where every sealed field is a plain definition.

use super::typing::{Checker, Findings};
use super::{Env, Error, Global, Inductive, Level, Name, Relation, Term, nat_type_name};
use std::rc::Rc;

/// Whether conversion sees through sealed fields.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Seals {
    #[default]
    Closed,
    Open,
}

impl Env {
    fn with_open_seals(&self) -> Env {
        let mut env = self.clone();
        env.seals = Seals::Open;
        env.forget_equations();
        env
    }

    /// Whether two globals that do not unfold are the same.
    pub(super) fn same_global(&self, left: Global, right: Global) -> bool {
        left == right || (self.seals == Seals::Open && self.behind_seals(left) == self.behind_seals(right))
    }

    fn behind_seals(&self, global: Global) -> Global {
        let last_witness = |mut name: Name| {
            while let Some(witness) = self.inductive(name).and_then(|ind| ind.witness) {
                name = witness;
            }
            name
        };
        match global {
            Global::Const(_) => global,
            Global::Ind(name) => Global::Ind(last_witness(name)),
            Global::Ctor(name, index) => Global::Ctor(last_witness(name), index),
        }
    }

    /// Checks that a sealed constant of this type is implemented by the witness.
    pub(super) fn check_witness(&self, checker: &mut Checker, ty: &Term, witness: &Term) -> Result<(), Error> {
        self.check_value(checker, ty, None)?;
        self.check_closed(witness)?;
        let actual = checker.infer(witness)?;
        checker.relate_in(&self.with_open_seals(), witness, &actual, ty, Relation::Subtype)
    }
}

/// Checks that the witnesses of a block, which is polymorphic in `levels`, are a block with the same definition.
pub(super) fn check_block(
    env: &Env,
    findings: Findings,
    types: &[Inductive],
    levels: &[Level],
) -> Result<Findings, Error> {
    let mut checker = Checker::resume(env, findings);
    let instance = (!levels.is_empty()).then(|| Rc::new(levels.to_vec()));
    let witnesses: Vec<Name> = types.iter().filter_map(|ind| ind.witness).collect();
    let open = env.with_inductives(types.iter().cloned()).with_open_seals();
    for ind in types {
        let refusal = || Error::BadWitness(ind.name);
        // Numerals are packed, so nothing else can pass for `nat`.
        let name = ind.witness.filter(|name| *name != nat_type_name()).ok_or_else(refusal)?;
        if env.scheme(name).map_or(0, |scheme| scheme.levels.len()) != levels.len() {
            return Err(refusal());
        }
        let subject = Term::global_at(Global::Ind(name), instance.clone());
        checker.infer(&subject)?;
        let witness = env.ind_at(name, &instance);
        let has_same_shape = witness.block == witnesses
            && witnesses.len() == types.len()
            && witness.params == ind.params
            && witness.ctors.len() == ind.ctors.len()
            && witness.large_elimination == ind.large_elimination;
        if !has_same_shape {
            return Err(refusal());
        }
        checker.relate_in(&open, &subject, &witness.arity, &ind.arity, Relation::Subtype)?;
        for (actual, wanted) in witness.ctors.iter().zip(&ind.ctors) {
            checker.relate_in(&open, &subject, &actual.shape, &wanted.shape, Relation::Equal)?;
        }
    }
    Ok(checker.findings)
}
