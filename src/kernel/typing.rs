//! Type checking. Binders are opened lazily: a term keeps its indices, and `scope` says which variables they are.

use super::conversion::convert;
use super::universe::Extension;
use super::{
    Assumptions, Env, Error, FixDef, Flags, Global, Instance, Kind, Match, Reducer, Relation, Sort, Term, Var,
    check_fix, nat_type_name,
};
use crate::base::Name;
use crate::base::limits::deep;
use rustc_hash::FxHashMap;

/// Checks a term whose free variables are taken on trust, and returns its type.
pub fn infer(env: &Env, term: &Term) -> Result<Term, Error> {
    Checker::new(env).infer(term)
}

pub(super) struct Checker<'e> {
    pub env: &'e Env,
    pub findings: Findings,
    scope: Vec<Term>,
    /// The types of shared subterms without loose indices. Holding the term keeps its address valid.
    known: FxHashMap<usize, (Term, Term)>,
}

/// What checking a declaration adds to the environment besides the declaration.
pub(super) struct Findings {
    pub universes: Extension,
    pub assumptions: Assumptions,
}

impl<'e> Checker<'e> {
    pub fn new(env: &'e Env) -> Checker<'e> {
        Checker::resume(env, Findings { universes: Extension::of(&env.universes), assumptions: Assumptions::default() })
    }

    pub fn resume(env: &'e Env, findings: Findings) -> Checker<'e> {
        Checker { env, findings, scope: Vec::new(), known: FxHashMap::default() }
    }

    pub fn whnf(&self, term: &Term) -> Term {
        Reducer::new(self.env, Flags::ALL).whnf(term)
    }

    fn close(&self, term: &Term) -> Term {
        term.instantiate(&self.scope)
    }

    pub fn enforce(&mut self, lower: &Sort, upper: &Sort) -> Result<(), Error> {
        self.findings.universes.enforce(lower, upper)
    }

    fn relate(&mut self, term: &Term, actual: &Term, expected: &Term, relation: Relation) -> Result<(), Error> {
        self.relate_in(self.env, term, actual, expected, relation)
    }

    /// Requires that the type of `term` and the expected one are convertible in `env`.
    pub fn relate_in(
        &mut self,
        env: &Env,
        term: &Term,
        actual: &Term,
        expected: &Term,
        relation: Relation,
    ) -> Result<(), Error> {
        let Some(needs) = convert(env, &(), actual, expected, relation) else {
            return Err(Error::Mismatch { term: self.close(term), actual: actual.clone(), expected: expected.clone() });
        };
        needs.iter().try_for_each(|(lower, upper)| self.enforce(lower, upper))
    }

    /// Checks that `ty` is a type, and returns its sort.
    pub fn sort_of(&mut self, ty: &Term) -> Result<Sort, Error> {
        let sort = self.infer(ty)?;
        self.whnf(&sort).as_sort().cloned().ok_or_else(|| Error::NotAType { term: self.close(ty), ty: sort })
    }

    /// Checks a binder and brings its variable into scope.
    fn open(&mut self, name: Name, ty: &Term, value: Option<&Term>) -> Result<(Var, Sort), Error> {
        let sort = self.sort_of(ty)?;
        let ty = self.close(ty);
        if let Some(value) = value {
            self.check(value, &ty)?;
        }
        let var = Var::with_value(name, ty, value.map(|value| self.close(value)));
        self.scope.push(var.term());
        Ok((var, sort))
    }

    /// Checks `term` against a well-formed type.
    pub fn check(&mut self, mut term: &Term, expected: &Term) -> Result<(), Error> {
        let outer = self.scope.len();
        // The expected type's loose indices stand for `passed`.
        let mut expected = expected.clone();
        let mut passed = Vec::new();
        loop {
            match (term.kind(), expected.kind()) {
                (Kind::Lam(name, domain, body), Kind::Prod(_, wanted, codomain)) => {
                    let (var, _) = self.open(*name, domain, None)?;
                    self.relate(&Term::rel(0), var.ty(), &wanted.instantiate(&passed), Relation::Equal)?;
                    passed.push(var.term());
                    term = body;
                    expected = codomain.clone();
                }
                (Kind::Let(name, ty, value, body), _) => {
                    self.open(*name, ty, Some(value))?;
                    term = body;
                }
                _ => break,
            }
        }
        let actual = self.infer(term)?;
        self.relate(term, &actual, &expected.instantiate(&passed), Relation::Subtype)?;
        self.scope.truncate(outer);
        Ok(())
    }

    pub fn infer(&mut self, term: &Term) -> Result<Term, Error> {
        match term.kind() {
            Kind::Rel(index) => {
                let found = self.scope.iter().rev().nth(*index as usize).and_then(Term::as_var);
                found.map(|var| var.ty().clone()).ok_or(Error::NotClosed)
            }
            Kind::Var(var) => {
                if let Some(assumptions) = self.env.assumptions_of_variable(var) {
                    self.findings.assumptions.absorb(assumptions);
                }
                Ok(var.ty().clone())
            }
            Kind::Meta(..) => Err(Error::NotClosed),
            Kind::Global(global, instance) => self.infer_global(*global, instance),
            Kind::Nat(_) => self.infer_global(Global::Ctor(nat_type_name(), 0), &None),
            Kind::Sort(sort) => {
                for level in sort.levels() {
                    self.findings.universes.register(level);
                }
                Ok(Term::sort(sort.successor()))
            }
            _ if term.loose() > 0 || !term.is_shared() => deep(|| self.infer_compound(term)),
            _ => {
                if let Some((_, ty)) = self.known.get(&term.address()) {
                    return Ok(ty.clone());
                }
                let ty = deep(|| self.infer_compound(term))?;
                self.known.insert(term.address(), (term.clone(), ty.clone()));
                Ok(ty)
            }
        }
    }

    /// Like [`Checker::enforce`], for sorts whose levels may be new.
    pub fn constrain(&mut self, lower: &Sort, upper: &Sort) -> Result<(), Error> {
        for level in lower.levels().chain(upper.levels()) {
            self.findings.universes.register(level);
        }
        self.enforce(lower, upper)
    }

    fn infer_global(&mut self, global: Global, instance: &Instance) -> Result<Term, Error> {
        let name = global.owner();
        let (ty, assumptions) = self.env.signature(global).ok_or(Error::UnknownGlobal(name))?;
        self.findings.assumptions.absorb(assumptions);
        if instance.is_some() || self.env.has_schemes() {
            let levels = self.env.levels_of(global, instance);
            match self.env.scheme(name) {
                Some(scheme) => {
                    for level in levels {
                        self.findings.universes.register(*level);
                    }
                    scheme.requirements(levels)?.iter().try_for_each(|(lower, upper)| self.enforce(lower, upper))?;
                }
                // A type under construction has no scheme yet, so it can mention itself at its own levels only.
                None if instance.is_some() => return Err(Error::UniverseInconsistency),
                None => {}
            }
        }
        Ok(self.env.instantiate(name, instance, ty))
    }

    fn infer_compound(&mut self, term: &Term) -> Result<Term, Error> {
        let outer = self.scope.len();
        let ty = match term.kind() {
            Kind::App(head, args) => self.infer_app(head, args)?,
            Kind::Prod(name, domain, codomain) => {
                let (_, sort) = self.open(*name, domain, None)?;
                Term::sort(sort.product(&self.sort_of(codomain)?))
            }
            Kind::Lam(..) => {
                let mut vars = Vec::new();
                let mut rest = term;
                while let Kind::Lam(name, domain, body) = rest.kind() {
                    vars.push(self.open(*name, domain, None)?.0);
                    rest = body;
                }
                self.infer(rest)?.prods(&vars)
            }
            Kind::Let(name, ty, value, body) => {
                let (var, _) = self.open(*name, ty, Some(value))?;
                let value = var.value().expect("a let has a value").clone();
                self.infer(body)?.abstract_vars(&[var]).subst(&value)
            }
            Kind::Match(case) => self.infer_match(term, case)?,
            Kind::Fix(block, index) => self.infer_fix(term, block, *index as usize)?,
            _ => self.infer(term)?,
        };
        self.scope.truncate(outer);
        Ok(ty)
    }

    fn infer_app(&mut self, head: &Term, args: &[Term]) -> Result<Term, Error> {
        let mut ty = self.infer(head)?;
        let mut passed: Vec<Term> = Vec::with_capacity(args.len());
        for (position, arg) in args.iter().enumerate() {
            if !matches!(ty.kind(), Kind::Prod(..)) {
                ty = self.whnf(&ty.instantiate(&passed));
                passed.clear();
            }
            let Kind::Prod(_, domain, codomain) = ty.kind() else {
                return Err(Error::NotAFunction { term: self.close(&head.app(&args[..position])), ty });
            };
            self.check(arg, &domain.instantiate(&passed))?;
            // Closing a large proof is costly, and pointless where the type never mentions it.
            passed.push(if arg.loose() > 0 && codomain.has_rel(0) { self.close(arg) } else { arg.clone() });
            ty = codomain.clone();
        }
        let ty = ty.instantiate(&passed);
        let Kind::Global(Global::Ind(name), _) = head.kind() else { return Ok(ty) };
        let env = self.env;
        env.ind(*name).specialize(ty, args, |arg| {
            let ty = self.infer(arg)?;
            Ok(Reducer::new(env, Flags::ALL).telescope(&ty).1.as_sort().cloned())
        })
    }

    fn infer_match(&mut self, term: &Term, case: &Match) -> Result<Term, Error> {
        let scrutinee_ty = self.infer(&case.scrutinee)?;
        let scrutinee_ty = self.whnf(&scrutinee_ty);
        let malformed = |checker: &Checker| Error::MalformedMatch(checker.close(term));
        let (name, args) = scrutinee_ty.as_ind().ok_or_else(|| malformed(self))?;
        let Kind::Global(_, instance) = scrutinee_ty.head().kind() else { return Err(malformed(self)) };
        let ind = self.env.ind_at(name, instance);
        let complete = ind.ctors.len() == case.branches.len() && args.len() == ind.params + ind.indices;
        if name != case.ind || ind.under_construction || !complete {
            return Err(malformed(self));
        }
        let (params, indices) = args.split_at(ind.params);

        let motive_ty = self.infer(&case.motive)?;
        let (_, sort) = Reducer::new(self.env, Flags::ALL).telescope(&motive_ty);
        let is_allowed = ind.eliminates_to(sort.as_sort().ok_or_else(|| malformed(self))?);
        self.relate(&case.motive, &motive_ty, &sort.prods(&ind.motive_binders(params)), Relation::Equal)?;
        if !is_allowed {
            return Err(Error::ForbiddenElimination { scrutinee: self.close(&case.scrutinee), ind: name });
        }

        let motive = self.close(&case.motive);
        for (index, branch) in case.branches.iter().enumerate() {
            self.check(branch, &ind.branch_type(index, params, &motive))?;
        }
        Ok(motive.beta(&[indices, &[self.close(&case.scrutinee)]].concat()))
    }

    fn infer_fix(&mut self, term: &Term, block: &[FixDef], index: usize) -> Result<Term, Error> {
        let mut functions = Vec::new();
        for def in block {
            self.sort_of(&def.ty)?;
            functions.push(Var::new(def.name, self.close(&def.ty)));
        }
        let closed = self.close(term);
        self.scope.extend(Var::terms(&functions));
        for (def, function) in block.iter().zip(&functions) {
            self.check(&def.body, function.ty())?;
        }
        let Kind::Fix(closed, _) = closed.kind() else { return Err(Error::NotClosed) };
        check_fix(self.env, closed).map_err(Error::NotGuarded)?;
        Ok(functions.get(index).ok_or(Error::NotClosed)?.ty().clone())
    }
}
