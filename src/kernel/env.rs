//! The global environment, and the check that lets a declaration into it.

use super::archive::Digest;
use super::audit::Deferred;
use super::inductive::check_block;
use super::native::Native;
use super::sealing::Seals;
use super::typing::{Checker, Findings};
use super::universe::{Additions, Constraint, Extension, Graph};
use super::{
    Assumptions, Body, Constant, Declaration, Error, Global, Inductive, Kind, Level, LevelKind, Scheme, Sort, Term, Var,
};
use crate::base::{Name, PersistentList, PersistentMap};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// Everything declared so far. A clone is cheap, and unaffected by later declarations.
#[derive(Clone, Default)]
pub struct Env {
    pub(super) constants: PersistentMap<Name, Rc<Constant>>,
    pub(super) inductives: PersistentMap<Name, Rc<Inductive>>,
    schemes: PersistentMap<Name, Rc<Scheme>>,
    variables: Rc<Vec<Var>>,
    /// What a use of each section variable rests on.
    variable_assumptions: PersistentMap<Var, Rc<Assumptions>>,
    pub(super) universes: Graph,
    /// What was checked here, oldest first, as opposed to admitted with a certificate.
    pub(super) journal: PersistentList<Rc<Record>>,
    /// The libraries that were admitted.
    pub(super) foundations: PersistentMap<Digest, ()>,
    /// The proofs whose verdicts are still out.
    pub(super) deferred: PersistentList<Rc<Deferred>>,
    pub(super) seals: Seals,
    /// Costly equations that conversion has established in exactly this environment.
    equations: Rc<RefCell<FxHashSet<(Term, Term)>>>,
}

/// What one accepted declaration added.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Record {
    pub constant: Option<Rc<Constant>>,
    pub inductives: Vec<Rc<Inductive>>,
    pub scheme: Option<Rc<Scheme>>,
    pub universes: Additions,
}

impl Record {
    fn names(&self) -> impl Iterator<Item = Name> {
        self.constant.iter().map(|constant| constant.name).chain(self.inductives.iter().map(|ind| ind.name))
    }
}

impl Env {
    /// Checks a declaration from scratch and adds it. On an error nothing changes.
    pub fn declare(&mut self, declaration: &Declaration) -> Result<(), Error> {
        let (record, mut findings) = self.check(Checker::new(self), declaration, &[])?;
        self.commit(record, findings.universes)?;
        if let Declaration::Variable(var) = declaration {
            if var.value().is_none() {
                findings.assumptions.variables.push(var.clone());
            }
            self.variable_assumptions.insert(var.clone(), Rc::new(findings.assumptions));
            Rc::make_mut(&mut self.variables).push(var.clone());
        }
        Ok(())
    }

    /// The same for a constant or a block, where `params` are new levels that each use may choose, within `bounds`.
    /// Its constraints hold only where it is used, even those between global levels.
    pub fn declare_polymorphic(
        &mut self,
        declaration: &Declaration,
        params: &[Level],
        bounds: &[(Sort, Sort)],
    ) -> Result<(), Error> {
        declaration.name().ok_or(Error::NotClosed)?;
        let mut checker = Checker::new(self);
        for &level in params {
            if level.kind != LevelKind::Parameter || checker.findings.universes.graph.knows(level) {
                return Err(Error::UniverseInconsistency);
            }
            checker.findings.universes.register(level);
        }
        bounds.iter().try_for_each(|(lower, upper)| checker.constrain(lower, upper))?;
        let (mut record, findings) = self.check(checker, declaration, params)?;
        let Additions { levels, constraints } = findings.universes.added;
        if !params.is_empty() || !constraints.is_empty() {
            record.scheme = Some(Rc::new(Scheme::new(params, constraints, record.names().collect())));
        }
        let mut universes = Extension::of(&self.universes);
        for level in levels {
            universes.register(level);
        }
        self.commit(record, universes)
    }

    /// The inequalities between sorts that a declaration needs, if it is correct. Nothing is added.
    pub fn inequalities(&self, declaration: &Declaration) -> Result<Vec<(Sort, Sort)>, Error> {
        let mut checker = Checker::new(self);
        checker.findings.universes.inequalities = Some(Vec::new());
        let (_, findings) = self.check(checker, declaration, &[])?;
        Ok(findings.universes.inequalities.unwrap_or_default())
    }

    fn check(
        &self,
        mut checker: Checker,
        declaration: &Declaration,
        params: &[Level],
    ) -> Result<(Record, Findings), Error> {
        let mut record = Record::default();
        match declaration {
            Declaration::Constant { name, ty, body } => {
                record.constant = Some(self.check_constant(&mut checker, *name, ty, body)?);
            }
            Declaration::Inductive(block) => {
                (record.inductives, checker.findings) = check_block(self, checker.findings, block, params)?;
            }
            Declaration::Variable(var) => self.check_value(&mut checker, var.ty(), var.value())?,
            Declaration::Constraint(lower, upper) => checker.constrain(lower, upper)?,
        }
        Ok((record, checker.findings))
    }

    /// Takes over the levels and constraints that `inner` has gained since it was this environment. They outlive the
    /// section or the functor that made them.
    pub fn keep_universes(&mut self, inner: &Env) -> Result<(), Error> {
        let mut universes = Extension::of(&self.universes);
        for record in inner.journal.iter().rev().take(inner.journal.len().saturating_sub(self.journal.len())).rev() {
            universes.repeat(&record.universes)?;
        }
        self.commit(Record::default(), universes)
    }

    /// Adds what was just checked here.
    pub(super) fn commit(&mut self, record: Record, universes: Extension) -> Result<(), Error> {
        if self.seals == Seals::Open {
            return Err(Error::OpenSeals);
        }
        let record = Record { universes: universes.added, ..record };
        self.insert(&record)?;
        self.universes = universes.graph;
        self.journal.push_back(Rc::new(record));
        Ok(())
    }

    /// Adds the globals of a record, unless one of their names is taken.
    pub(super) fn insert(&mut self, record: &Record) -> Result<(), Error> {
        if let Some(taken) = record.names().find(|name| self.declares(*name)) {
            return Err(Error::AlreadyDeclared(taken));
        }
        self.constants.extend(record.constant.iter().map(|constant| (constant.name, constant.clone())));
        self.inductives.extend(record.inductives.iter().map(|ind| (ind.name, ind.clone())));
        if let Some(scheme) = &record.scheme {
            self.schemes.extend(scheme.names.iter().map(|name| (*name, scheme.clone())));
        }
        if !self.equations.borrow().is_empty() || Rc::strong_count(&self.equations) > 1 {
            self.forget_equations();
        }
        Ok(())
    }

    pub(super) fn check_value(&self, checker: &mut Checker, ty: &Term, value: Option<&Term>) -> Result<(), Error> {
        self.check_closed(ty)?;
        checker.sort_of(ty)?;
        let Some(value) = value else { return Ok(()) };
        self.check_closed(value)?;
        checker.check(value, ty)
    }

    fn check_constant(&self, checker: &mut Checker, name: Name, ty: &Term, body: &Body) -> Result<Rc<Constant>, Error> {
        let mut height = 0;
        let mut native = None;
        match body {
            Body::Axiom | Body::Admitted => {
                self.check_value(checker, ty, None)?;
                checker.findings.assumptions.axioms.push(name);
            }
            Body::Opaque(proof) => self.check_value(checker, ty, Some(proof))?,
            Body::Sealed(witness) => self.check_witness(checker, ty, witness)?,
            Body::Transparent(value) => {
                self.check_value(checker, ty, Some(value))?;
                native = Native::of(self, name, ty, value);
                value.visit(|term| {
                    if let Kind::Global(Global::Const(used), _) = term.kind() {
                        height = height.max(self.height(*used) + 1);
                    }
                    true
                });
            }
            Body::Elided => return Err(Error::NotClosed),
        }
        let assumptions = checker.findings.assumptions.clone();
        Ok(Rc::new(Constant { name, ty: ty.clone(), body: body.clone(), assumptions, height, native }))
    }

    pub(super) fn check_closed(&self, term: &Term) -> Result<(), Error> {
        let closed = !term.has_meta() && term.loose() == 0;
        let declared = term.free_vars().iter().all(|var| self.variables.contains(var));
        if closed && declared { Ok(()) } else { Err(Error::NotClosed) }
    }

    /// A scratch environment in which the constructors of these types can be checked.
    pub(super) fn with_inductives(&self, types: impl IntoIterator<Item = Inductive>) -> Env {
        let mut env = Env { equations: Rc::default(), ..self.clone() };
        env.inductives.extend(types.into_iter().map(|ind| (ind.name, Rc::new(ind))));
        env
    }

    pub(super) fn assumptions_of_variable(&self, var: &Var) -> Option<&Assumptions> {
        self.variable_assumptions.get(var).map(|assumptions| &**assumptions)
    }

    pub(super) fn knows_equal(&self, left: &Term, right: &Term) -> bool {
        let equations = self.equations.borrow();
        let knows = |a: &Term, b: &Term| equations.contains(&(a.clone(), b.clone()));
        !equations.is_empty() && (knows(left, right) || knows(right, left))
    }

    pub(super) fn remember_equal(&self, left: &Term, right: &Term) {
        self.equations.borrow_mut().insert((left.clone(), right.clone()));
    }

    pub(super) fn forget_equations(&mut self) {
        self.equations = Rc::default();
    }

    /// Whether it holds nothing but constants, inductive types and universes.
    pub(super) fn is_plain(&self) -> bool {
        self.variables.is_empty() && self.schemes.is_empty() && self.equations.borrow().is_empty()
    }

    /// Whether a constant or an inductive type has this path.
    pub fn declares(&self, name: Name) -> bool {
        self.constants.contains_key(&name) || self.inductives.contains_key(&name)
    }

    pub fn constant(&self, name: Name) -> Option<&Constant> {
        self.constants.get(&name).map(|constant| &**constant)
    }

    /// The universe parameters of a constant or an inductive type, if it has any.
    pub fn scheme(&self, name: Name) -> Option<&Scheme> {
        self.schemes.get(&name).map(|scheme| &**scheme)
    }

    /// Whether any declaration has universe parameters.
    pub fn has_schemes(&self) -> bool {
        !self.schemes.is_empty()
    }

    /// Whether some declaration mentions this level.
    pub fn knows_level(&self, level: Level) -> bool {
        self.universes.knows(level)
    }

    /// Whether `lower <= upper` follows from the constraints so far.
    pub fn implies(&self, lower: &Sort, upper: &Sort) -> bool {
        self.universes.implies(lower, upper)
    }

    /// The body of a transparent constant.
    pub fn definition(&self, name: Name) -> Option<&Term> {
        match &self.constant(name)?.body {
            Body::Transparent(value) => Some(value),
            Body::Sealed(witness) if self.seals == Seals::Open => Some(witness),
            _ => None,
        }
    }

    /// How many definitions deep a constant is: unfold the higher one first.
    pub fn height(&self, name: Name) -> u32 {
        self.constant(name).map_or(0, |constant| constant.height)
    }

    pub fn inductive(&self, name: Name) -> Option<&Inductive> {
        self.inductives.get(&name).map(|ind| &**ind)
    }

    /// An inductive type that a well-typed term mentions, and that therefore exists.
    pub fn ind(&self, name: Name) -> &Inductive {
        self.inductive(name).expect("a term mentions only declared types")
    }

    /// The type of a global, and what it rests on.
    pub fn signature(&self, global: Global) -> Option<(&Term, &Assumptions)> {
        match global {
            Global::Const(name) => self.constant(name).map(|constant| (&constant.ty, &constant.assumptions)),
            Global::Ind(name) => self.inductive(name).map(|ind| (&ind.ty, &ind.assumptions)),
            Global::Ctor(name, index) => {
                let ind = self.inductive(name)?;
                Some((&ind.ctors.get(index as usize)?.ty, &ind.assumptions))
            }
        }
    }

    pub fn type_of(&self, global: Global) -> Option<&Term> {
        self.signature(global).map(|(ty, _)| ty)
    }

    /// The full path of a global.
    pub fn path(&self, global: Global) -> Name {
        match global {
            Global::Const(name) | Global::Ind(name) => name,
            Global::Ctor(name, index) => self.ind(name).ctors[index as usize].name,
        }
    }

    /// The section variables, oldest first.
    pub fn variables(&self) -> &[Var] {
        &self.variables
    }

    /// The constants that were checked here, oldest first. Those of admitted libraries are not among them.
    pub fn own_constants(&self) -> impl Iterator<Item = &Constant> {
        self.journal.iter().filter_map(|record| record.constant.as_deref())
    }

    /// The constants that were checked here since it was `earlier`, and the constraints that came with them.
    pub fn additions_since(&self, earlier: &Env) -> (Vec<&Constant>, Vec<Constraint>) {
        let records = || (earlier.journal.len()..self.journal.len()).map(|position| &self.journal[position]);
        let constants = records().filter_map(|record| record.constant.as_deref());
        (constants.collect(), records().flat_map(|record| record.universes.constraints.iter().copied()).collect())
    }

    /// The section variables that a term rests on, directly or not.
    pub fn variables_in(&self, term: &Term) -> Vec<Var> {
        let mut found = Assumptions::default();
        term.visit(|part| {
            let assumptions = match part.kind() {
                Kind::Var(var) => self.assumptions_of_variable(var),
                Kind::Global(global, _) => self.signature(*global).map(|(_, assumptions)| assumptions),
                _ => None,
            };
            if let Some(assumptions) = assumptions {
                found.absorb(assumptions);
            }
            true
        });
        found.variables
    }
}
