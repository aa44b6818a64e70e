//! Sealed modules: abstract fields that are no assumptions, since each has a witness.
//!
//! A witness is checked with the seals open: there each sealed constant unfolds to its witness, and each sealed type is
//! the type that implements it. Opening only adds equations, so whatever is correct with the seals closed stays correct
//! with them open, where every sealed field is a plain definition.

use super::typing::{Checker, Findings};
use super::{Body, Env, Error, Global, Inductive, Kind, Level, Relation, Term, nat_type_name};
use crate::base::Name;
use std::rc::Rc;

/// Whether conversion sees through sealed fields.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Seals {
    #[default]
    Closed,
    Open,
}

impl Env {
    /// The same environment, in which every sealed field is its witness. Nothing can be declared in it.
    pub fn with_open_seals(&self) -> Env {
        let mut env = self.clone();
        env.seals = Seals::Open;
        env.forget_equations();
        env
    }

    /// Whether two globals that do not unfold are the same.
    pub(super) fn same_global(&self, left: Global, right: Global) -> bool {
        left == right || (self.seals == Seals::Open && self.behind_seals(left) == self.behind_seals(right))
    }

    /// The global that implements a field of a sealed module, which may be sealed itself.
    pub fn witness(&self, global: Global) -> Option<Global> {
        match global {
            Global::Const(name) => match &self.constant(name)?.body {
                Body::Sealed(witness) if let Kind::Global(global, _) = witness.kind() => Some(*global),
                _ => None,
            },
            Global::Ind(name) => Some(Global::Ind(self.inductive(name)?.witness?)),
            Global::Ctor(name, index) => Some(Global::Ctor(self.inductive(name)?.witness?, index)),
        }
    }

    /// The type or constructor behind all seals. A sealed constant needs no such step, since it unfolds.
    fn behind_seals(&self, mut global: Global) -> Global {
        while let (Global::Ind(_) | Global::Ctor(..), Some(witness)) = (global, self.witness(global)) {
            global = witness;
        }
        global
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
