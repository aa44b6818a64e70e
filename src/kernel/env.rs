//! The global environment, and the one way into it.

use super::inductive::check_block;
use super::typing::{Checker, Findings};
use super::universe::{Constraint, Graph};
use super::{Error, Global, Inductive, InductiveSpec, Level, Name, PersistentMap, Scheme, Sort, Term, Var};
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
    universes: Graph,
    /// Costly equations that conversion has established in exactly this environment.
    equations: Rc<RefCell<FxHashSet<(Term, Term)>>>,
}

/// A request to extend the environment.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Declaration {
    Axiom {
        name: Name,
        ty: Term,
    },
    Definition {
        name: Name,
        ty: Term,
        value: Term,
    },
    /// A definition that never unfolds.
    Theorem {
        name: Name,
        ty: Term,
        proof: Term,
    },
    /// Mutually inductive types, of which the first `params` arguments are shared parameters.
    Inductive {
        params: usize,
        types: Vec<InductiveSpec>,
    },
    /// A section variable. A section ends by going back to the environment before it.
    Variable(Var),
    /// The first sort is at most the second.
    Constraint(Sort, Sort),
}

/// A checked definition, theorem or axiom.
#[derive(Debug, Serialize, Deserialize)]
pub struct Constant {
    pub name: Name,
    pub ty: Term,
    pub body: Body,
    /// The axioms that it rests on, directly or not.
    pub axioms: Vec<Name>,
    /// Larger than the height of every definition that the body mentions.
    height: u32,
    pub(super) native: Option<super::native::Native>,
}

/// What stands behind a constant.
#[derive(Debug, Serialize, Deserialize)]
pub enum Body {
    Axiom,
    Transparent(Term),
    /// Nothing depends on the proof, so a stored library does not keep it.
    Opaque(#[serde(skip)] Option<Term>),
}

/// The record of an accepted declaration. Only the kernel makes one, so that it can be replayed unchecked.
#[derive(Clone, Serialize, Deserialize)]
pub struct Certificate {
    constant: Option<Rc<Constant>>,
    inductives: Vec<Rc<Inductive>>,
    scheme: Option<Rc<Scheme>>,
    levels: Vec<Level>,
    constraints: Vec<Constraint>,
}

impl Env {
    /// Checks a declaration from scratch and adds it. On an error nothing changes.
    pub fn declare(&mut self, declaration: &Declaration) -> Result<Certificate, Error> {
        self.declare_over(declaration, &[], &[])
    }

    /// The same, where `params` are new levels that each use of a constant or a type may choose, within `bounds`.
    pub fn declare_over(
        &mut self,
        declaration: &Declaration,
        params: &[Level],
        bounds: &[(Sort, Sort)],
    ) -> Result<Certificate, Error> {
        let is_new = |(position, level): (usize, &Level)| {
            *level != Level::SET && !self.universes.knows(*level) && !params[..position].contains(level)
        };
        if !params.iter().enumerate().all(is_new) {
            return Err(Error::UniverseInconsistency);
        }
        let mut checker = Checker::new(self);
        let (mut constant, mut inductives) = (None, Vec::new());
        match declaration {
            Declaration::Axiom { name, ty } => {
                constant = Some(self.check_constant(&mut checker, *name, ty, Body::Axiom)?)
            }
            Declaration::Definition { name, ty, value } => {
                constant = Some(self.check_constant(&mut checker, *name, ty, Body::Transparent(value.clone()))?);
            }
            Declaration::Theorem { name, ty, proof } => {
                constant = Some(self.check_constant(&mut checker, *name, ty, Body::Opaque(Some(proof.clone())))?);
            }
            Declaration::Inductive { params: count, types } => {
                let findings;
                (inductives, findings) = check_block(self, *count, types, params.is_empty())?;
                checker.findings = findings;
            }
            Declaration::Variable(var) => self.check_value(&mut checker, var.ty(), var.value())?,
            Declaration::Constraint(lower, upper) => checker.constrain(lower, upper)?,
        }
        params.iter().for_each(|level| checker.register(*level));
        bounds.iter().try_for_each(|(lower, upper)| checker.constrain(lower, upper))?;
        let Findings { universes, levels, constraints, .. } = checker.findings;
        let scheme = (!params.is_empty()).then(|| {
            let names = constant.iter().map(|constant| constant.name).chain(inductives.iter().map(|ind| ind.name));
            let (levels, constraints) = (params.to_vec(), constraints.clone());
            Rc::new(Scheme { levels, constraints, names: names.collect(), bodies: Default::default() })
        });
        let certificate = Certificate { constant, inductives, scheme, levels, constraints };
        self.insert(&certificate, universes)?;
        if let Declaration::Variable(var) = declaration {
            Rc::make_mut(&mut self.variables).push(var.clone());
        }
        Ok(certificate)
    }

    /// Checks the statement of a theorem, and takes its proof on trust for an [`Audit`](super::Audit) to check.
    pub(super) fn declare_unproved(&mut self, name: Name, ty: &Term, proof: &Term) -> Result<Certificate, Error> {
        let mut checker = Checker::new(self);
        self.check_closed(proof).and_then(|()| self.check_value(&mut checker, ty, None))?;
        let Findings { universes, levels, constraints, axioms } = checker.findings;
        let body = Body::Opaque(Some(proof.clone()));
        let constant = Some(Rc::new(Constant { name, ty: ty.clone(), body, axioms, height: 0, native: None }));
        let certificate = Certificate { constant, inductives: Vec::new(), scheme: None, levels, constraints };
        self.insert(&certificate, universes).map(|()| certificate)
    }

    /// Adds levels and constraints, and records those that are new.
    pub(super) fn constrain_all(&mut self, levels: &[Level], needs: &[Constraint]) -> Result<Certificate, Error> {
        let mut checker = Checker::new(self);
        levels.iter().for_each(|level| checker.register(*level));
        let Findings { mut universes, levels, mut constraints, .. } = checker.findings;
        for need in needs {
            constraints.extend(universes.add(*need)?.then_some(*need));
        }
        let certificate = Certificate { constant: None, inductives: Vec::new(), scheme: None, levels, constraints };
        self.insert(&certificate, universes).map(|()| certificate)
    }

    /// Adds again what a library declared. The caller vouches that the library's own dependencies are loaded.
    pub fn replay(&mut self, certificate: &Certificate) -> Result<(), Error> {
        let mut universes = self.universes.clone();
        certificate.levels.iter().for_each(|level| universes.register(*level));
        certificate.constraints.iter().try_for_each(|constraint| universes.add(*constraint).map(drop))?;
        self.insert(certificate, universes)
    }

    fn insert(&mut self, certificate: &Certificate, universes: Graph) -> Result<(), Error> {
        let constant = certificate.constant.iter().map(|constant| constant.name);
        let mut names = constant.chain(certificate.inductives.iter().map(|ind| ind.name));
        if let Some(taken) = names.find(|name| self.declares(*name)) {
            return Err(Error::AlreadyDeclared(taken));
        }
        self.constants.extend(certificate.constant.iter().map(|constant| (constant.name, constant.clone())));
        self.inductives.extend(certificate.inductives.iter().map(|ind| (ind.name, ind.clone())));
        if let Some(scheme) = &certificate.scheme {
            self.schemes.extend(scheme.names.iter().map(|name| (*name, scheme.clone())));
        }
        self.universes = universes;
        self.forget_equations();
        Ok(())
    }

    pub(super) fn check_value(&self, checker: &mut Checker, ty: &Term, value: Option<&Term>) -> Result<(), Error> {
        self.check_closed(ty)?;
        checker.sort_of(ty)?;
        value.map_or(Ok(()), |value| self.check_closed(value).and_then(|()| checker.check(value, ty)))
    }

    fn check_constant(&self, checker: &mut Checker, name: Name, ty: &Term, body: Body) -> Result<Rc<Constant>, Error> {
        let (mut height, mut native) = (0, None);
        match &body {
            Body::Axiom => {
                self.check_value(checker, ty, None)?;
                checker.findings.axioms.push(name);
            }
            Body::Opaque(proof) => self.check_value(checker, ty, proof.as_ref())?,
            Body::Transparent(value) => {
                self.check_value(checker, ty, Some(value))?;
                native = super::native::Native::of(self, name, ty, value);
                value.visit(|term| {
                    if let super::Kind::Global(Global::Const(used), _) = term.kind() {
                        height = height.max(self.height(*used) + 1);
                    }
                    true
                });
            }
        }
        Ok(Rc::new(Constant { name, ty: ty.clone(), body, axioms: checker.findings.axioms.clone(), height, native }))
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

    pub(super) fn universes(&self) -> &Graph {
        &self.universes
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
        level == Level::SET || self.universes.knows(level)
    }

    /// The body of a transparent constant.
    pub fn definition(&self, name: Name) -> Option<&Term> {
        if let Body::Transparent(value) = &self.constant(name)?.body { Some(value) } else { None }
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

    /// The type of a global, and the axioms that it rests on.
    pub fn signature(&self, global: Global) -> Option<(&Term, &[Name])> {
        match global {
            Global::Const(name) => self.constant(name).map(|constant| (&constant.ty, &constant.axioms[..])),
            Global::Ind(name) => self.inductive(name).map(|ind| (&ind.ty, &ind.axioms[..])),
            Global::Ctor(name, index) => {
                let ind = self.inductive(name)?;
                Some((&ind.ctors.get(index as usize)?.ty, &ind.axioms[..]))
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

    /// Every global, in no particular order.
    pub fn globals(&self) -> impl Iterator<Item = Global> + '_ {
        let types = self.inductives.values().flat_map(|ind| {
            let ctors = (0..ind.ctors.len() as u32).map(|index| Global::Ctor(ind.name, index));
            std::iter::once(Global::Ind(ind.name)).chain(ctors)
        });
        self.constants.keys().map(|name| Global::Const(*name)).chain(types)
    }
}
