//! Universe polymorphism: a declaration whose levels each use may choose anew, if it meets their constraints.

use super::universe::Constraint;
use super::{Env, Error, Global, Inductive, Kind, Level, Sort, Term};
use crate::base::Name;
use elsa::FrozenMap;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::rc::Rc;

/// The levels that a use gives to the parameters. Without any, the parameters stand for themselves.
pub type Instance = Option<Rc<Vec<Level>>>;

/// The universe parameters of a constant, or of a block of inductive types.
#[derive(Serialize, Deserialize)]
pub struct Scheme {
    pub levels: Vec<Level>,
    /// All that the check needed beyond the global constraints, which say nothing of the parameters.
    constraints: Vec<Constraint>,
    /// What was declared. Nothing older can mention the parameters.
    pub(super) names: Vec<Name>,
    /// The body at each instance so far, for the machine to borrow.
    #[serde(skip)]
    bodies: FrozenMap<Rc<Vec<Level>>, Box<Term>>,
}

impl Scheme {
    pub(super) fn new(levels: &[Level], constraints: Vec<Constraint>, names: Vec<Name>) -> Scheme {
        Scheme { levels: levels.to_vec(), constraints, names, bodies: FrozenMap::default() }
    }

    fn level(&self, level: Level, instance: &[Level]) -> Level {
        self.levels.iter().zip(instance).find(|pair| *pair.0 == level).map_or(level, |pair| *pair.1)
    }

    fn sort(&self, sort: &Sort, instance: &[Level]) -> Sort {
        sort.map_levels(|level| self.level(level, instance))
    }

    fn substitute(&self, term: &Term, instance: &Rc<Vec<Level>>) -> Term {
        term.replace(|part, _| match part.kind() {
            Kind::Sort(sort) => Some(Term::sort(self.sort(sort, instance))),
            Kind::Global(global, Some(levels)) => {
                let levels = levels.iter().map(|level| self.level(*level, instance)).collect();
                Some(Term::global_at(*global, Some(Rc::new(levels))))
            }
            Kind::Global(global, None) if self.names.contains(&global.owner()) => {
                Some(Term::global_at(*global, Some(instance.clone())))
            }
            _ => None,
        })
    }

    /// The inequalities that an instance has to meet.
    pub fn requirements(&self, instance: &[Level]) -> Result<Vec<(Sort, Sort)>, Error> {
        if instance.len() != self.levels.len() {
            return Err(Error::UniverseInconsistency);
        }
        let inequalities = self.constraints.iter().map(|constraint| constraint.as_sorts());
        Ok(inequalities.map(|(lower, upper)| (self.sort(&lower, instance), self.sort(&upper, instance))).collect())
    }

    /// The levels that the constraints put above this one, each with whether strictly.
    pub fn above(&self, level: Level) -> FxHashSet<(Level, bool)> {
        let mut found = FxHashSet::default();
        let mut pending = vec![(level, false)];
        while let Some((level, strict)) = pending.pop() {
            if found.insert((level, strict)) {
                let edges = self.constraints.iter().filter(|each| each.lower == level);
                pending.extend(edges.map(|each| (each.upper, strict || each.strict)));
            }
        }
        found
    }
}

impl Env {
    fn scheme_at<'i>(&self, name: Name, instance: &'i Instance) -> Option<(&Scheme, &'i Rc<Vec<Level>>)> {
        instance.as_ref().and_then(|instance| Some((self.scheme(name)?, instance)))
    }

    /// A part of the declaration of `name`, at an instance.
    pub fn instantiate(&self, name: Name, instance: &Instance, term: &Term) -> Term {
        self.scheme_at(name, instance).map_or_else(|| term.clone(), |(scheme, levels)| scheme.substitute(term, levels))
    }

    /// The body of a transparent constant, at an instance.
    #[inline]
    pub fn definition_at(&self, name: Name, instance: &Instance) -> Option<&Term> {
        let body = self.definition(name)?;
        let Some((scheme, levels)) = self.scheme_at(name, instance) else { return Some(body) };
        let known = scheme.bodies.get(levels);
        Some(known.unwrap_or_else(|| scheme.bodies.insert(levels.clone(), Box::new(scheme.substitute(body, levels)))))
    }

    /// An inductive type, at an instance.
    pub fn ind_at(&self, name: Name, instance: &Instance) -> Cow<'_, Inductive> {
        let Some((scheme, levels)) = self.scheme_at(name, instance) else { return Cow::Borrowed(self.ind(name)) };
        let mut ind = self.ind(name).clone();
        ind.instance = instance.clone();
        let ctors = ind.ctors.iter_mut().flat_map(|ctor| [&mut ctor.ty, &mut ctor.shape]);
        for ty in ctors.chain([&mut ind.ty, &mut ind.arity]) {
            *ty = scheme.substitute(ty, levels);
        }
        ind.sort = scheme.sort(&ind.sort, levels);
        Cow::Owned(ind)
    }

    /// The levels at which a global is used.
    pub(super) fn levels_of<'a>(&'a self, global: Global, instance: &'a Instance) -> &'a [Level] {
        match instance {
            Some(levels) => levels,
            None => self.scheme(global.owner()).map_or(&[], |scheme| &scheme.levels),
        }
    }
}
