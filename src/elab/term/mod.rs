//! Bidirectional elaboration of pre-terms.

pub mod coercion;
pub mod fixpoint;
pub mod matching;
pub mod measure;
pub mod motive;
pub mod program;

use super::extensions::constraints::{Resumed, WaitingMatch};
use super::extensions::overloading::Undecided;
use super::{Elab, Unification, World};
use crate::base::limits::deep;
use crate::base::{Name, Span};
use crate::kernel::{Body, Flags, Global, Kind, MetaId, Relation, Sort, Term, Var};
use crate::meta::{Context, Meta, Origin, Typed};
use crate::name;
use crate::problem::{NameError, Problem, Result, TermError, bail, problem};
use crate::syntax::ast::{HoleName, SortExpr, Tactic, UniverseExpr};
use crate::syntax::glob::{Glob, GlobBinder, GlobDecl, GlobKind, Head, HoleOrigin};
use std::rc::Rc;

/// What an Ltac variable stands for inside a term.
pub enum Binding {
    Term(Term),
    /// Elaborated anew at each use, with the variables that it was written under.
    Untyped(Glob, Rc<dyn Host>),
}

/// What elaboration needs from the tactic layer.
pub trait Host {
    /// The value of an Ltac variable. `local` finds a bound variable or a hypothesis.
    fn variable(&self, elab: &Elab, name: Name, local: &dyn Fn(Name) -> Option<Term>) -> Option<Result<Binding>>;

    /// The name to give a binder that was written with this one.
    fn binder_name(&self, name: Name) -> Name;

    /// Solves `goal` by `ltac:(tactic)`.
    fn run_tactic(&self, elab: &mut Elab, goal: MetaId, tactic: &Tactic, bindings: &[(Name, Glob)]) -> Result<()>;

    /// Searches for the class instances that these metavariables stand for, and says whether it found them.
    fn find_instances(&self, elab: &mut Elab, goals: &[MetaId]) -> bool;
}

/// Elaborates terms in one context.
pub struct Elaborator<'a> {
    pub elab: &'a mut Elab,
    pub(in crate::elab) host: &'a dyn Host,
    pub context: Context,
    base: Context,
    /// What the names bound inside the term stand for, the innermost last.
    pub(in crate::elab) scope: Vec<(Name, Term)>,
    pub(in crate::elab) first: MetaId,
    /// Where the term that is being read was written.
    pub(in crate::elab) place: Span,
    pub(in crate::elab) waiting: Vec<WaitingMatch>,
    pub(in crate::elab) undecided: Vec<Undecided>,
    /// Whether an unknown `?name` opens a hole.
    pub allows_holes: bool,
    /// The metavariables that `?name` stands for, solved or not, before any others.
    pub unknowns: Vec<(Name, MetaId)>,
    /// Whether the term is part of a `Program`, where what is missing becomes an obligation.
    pub is_program: bool,
    /// Whether a cast such as `(bool : Type)` stays. It does not in what tactics have to find in goals.
    pub keeps_small_casts: bool,
    is_under_fun: bool,
    /// The recursive functions whose bodies have been entered.
    pub(in crate::elab) functions: Vec<Var>,
}

impl<'a> Elaborator<'a> {
    pub fn new(elab: &'a mut Elab, host: &'a dyn Host, context: &Context) -> Elaborator<'a> {
        let first = elab.metas.next_id();
        Elaborator {
            elab,
            host,
            context: context.clone(),
            base: context.clone(),
            scope: Vec::new(),
            first,
            place: Span::default(),
            waiting: Vec::new(),
            undecided: Vec::new(),
            allows_holes: false,
            unknowns: Vec::new(),
            is_program: false,
            keeps_small_casts: false,
            is_under_fun: false,
            functions: Vec::new(),
        }
    }

    /// Settles what was postponed and finds class instances. Metavariables may remain.
    pub fn settle(&mut self) -> Result<()> {
        self.decide_names()?;
        self.infer_more();
        self.discharge()?;
        self.elab.settle().map_err(|problem| problem.within(&self.context))?;
        self.find_instances();
        Ok(())
    }

    /// Solves what can be solved by now. The waiting equations come first, since they narrow the search for instances.
    pub(in crate::elab) fn infer_more(&mut self) {
        if self.elab.world.extensions.are_on() {
            self.elab.solve_together();
        }
        let _ = self.elab.attempt(Elab::settle);
        self.find_instances();
    }

    pub(in crate::elab) fn find_instances(&mut self) -> bool {
        let elab = &*self.elab;
        let wanted = |id: &MetaId| elab.metas.get(*id).origin != Origin::Hole && elab.is_class(&elab.metas.get(*id).ty);
        let goals: Vec<MetaId> = elab.metas.open_since(self.first).filter(wanted).collect();
        !goals.is_empty() && self.host.find_instances(self.elab, &goals)
    }

    /// Fails if one of the terms has a part that was left out and could not be inferred.
    pub fn require_inferred<'t>(&self, terms: impl IntoIterator<Item = &'t Term>) -> Result<()> {
        let metas = &self.elab.metas;
        let is_hole = |id: &MetaId| match metas.get(*id).origin {
            Origin::Hole => self.allows_holes,
            _ => self.is_program && metas.get(*id).ty.as_sort().is_none(),
        };
        let missing = metas.open_in(terms).into_iter().filter(|id| *id >= self.first && !is_hole(id));
        let best = missing.min_by_key(|id| (metas.get(*id).span == Span::default(), *id));
        best.map_or(Ok(()), |id| Err(self.elab.not_inferred(id)))
    }

    /// Brings a variable into scope for all later terms.
    pub fn bind(&mut self, name: Name, var: &Var) {
        self.context = self.context.with(std::slice::from_ref(var));
        self.scope.push((name, var.term()));
    }

    /// Makes a name stand for a term in all later terms.
    pub fn alias(&mut self, name: Name, term: Term) {
        self.scope.push((name, term));
    }

    /// Runs `work`, after which the names that it bound go out of scope.
    pub fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (context, depth) = (self.context.clone(), self.scope.len());
        let result = work(self).map_err(|problem| problem.within(&self.context));
        self.context = context;
        self.scope.truncate(depth);
        result
    }

    /// Elaborates binders, which stay in scope.
    pub fn binders(&mut self, decls: &[GlobDecl]) -> Result<Vec<Var>> {
        let bind = |GlobDecl { binder, value }: &GlobDecl| {
            let ty = self.ty(&binder.ty)?;
            let value = value.as_ref().map(|value| self.check(value, &ty)).transpose()?;
            Ok(self.open(binder.name, ty, value))
        };
        decls.iter().map(bind).collect()
    }

    fn open(&mut self, name: Name, ty: Term, value: Option<Term>) -> Var {
        let value = value.map(|value| self.elab.instantiate(&value));
        let var = Var::with_value(self.host.binder_name(name), self.elab.instantiate(&ty), value);
        self.bind(name, &var);
        var
    }

    pub fn infer(&mut self, glob: &Glob) -> Result<Typed> {
        self.term(glob, None)
    }

    pub fn check(&mut self, glob: &Glob, expected: &Term) -> Result<Term> {
        Ok(self.term(glob, Some(expected))?.term)
    }

    pub fn ty(&mut self, glob: &Glob) -> Result<Term> {
        Ok(self.sorted(glob)?.0)
    }

    fn sorted(&mut self, glob: &Glob) -> Result<(Term, Sort)> {
        let typed = match glob.kind() {
            GlobKind::Hole(_) => self.term(glob, Some(&self.elab.world.new_type()))?,
            _ => self.infer(glob)?,
        };
        self.coerce_to_sort(typed).map_err(|problem| problem.at(glob.span))
    }

    /// Elaborates a term, which has the `expected` type if one is given.
    pub fn term(&mut self, glob: &Glob, expected: Option<&Term>) -> Result<Typed> {
        let outer = std::mem::replace(&mut self.place, glob.span);
        let first = self.elab.metas.next_id();
        let mut typed = deep(|| self.term_here(glob, expected));
        if typed.is_ok()
            && matches!(glob.kind(), GlobKind::App(..))
            && self.elab.world.extensions.arithmetic().is_some()
        {
            self.infer_indices(Some(first));
            typed = self.resume_matches(Resumed::Ready).and(typed);
        }
        self.place = outer;
        typed.map_err(|problem| problem.at(glob.span))
    }

    fn term_here(&mut self, glob: &Glob, expected: Option<&Term>) -> Result<Typed> {
        let span = glob.span;
        if self.elab.world.extensions.are_on()
            && let Some(typed) = self.overloaded(glob, expected)?
        {
            return Ok(typed);
        }
        let typed = match glob.kind() {
            GlobKind::Global(global) => {
                let Some(ty) = self.elab.world.type_of(*global) else { bail!(TermError::NoLongerDefined) };
                Typed { term: Term::global(*global), ty }
            }
            GlobKind::UniverseInstance(global, levels) => self.elab.world.instance(*global, levels)?,
            GlobKind::Var(name) => return self.variable(*name, expected),
            GlobKind::Sort(sort) => self.typed(Term::sort(self.elab.world.sort(sort)?)),
            GlobKind::Nat(value) => self.typed(Term::nat(*value)),
            GlobKind::Hole(origin) => {
                let name = match origin {
                    HoleOrigin::Implicit { name, .. } | HoleOrigin::Field(name) => name.base(),
                    HoleOrigin::BinderType(_) | HoleOrigin::ResultType(_) => name!("T"),
                    HoleOrigin::User => name!("y"),
                };
                return Ok(self.new_meta(name, Origin::Omitted(*origin), expected, span));
            }
            GlobKind::NewHole(HoleName::Anonymous) => {
                return Ok(self.new_meta(name!("hole"), Origin::Hole, expected, span));
            }
            GlobKind::NewHole(HoleName::Exact(name)) if self.elab.find_meta(*name).is_some() => {
                bail!(TermError::HoleExists { name: *name })
            }
            GlobKind::NewHole(HoleName::Exact(name) | HoleName::Fresh(name)) => {
                return Ok(self.new_meta(self.host.binder_name(*name), Origin::Hole, expected, span));
            }
            GlobKind::Evar(name, instance) if let Some((_, id)) = self.unknowns.iter().find(|own| own.0 == *name) => {
                self.existing_meta(*id, instance)?
            }
            GlobKind::Evar(name, instance) => match self.elab.find_meta(*name) {
                Some(id) => self.existing_meta(id, instance)?,
                None if self.allows_holes => return Ok(self.new_meta(*name, Origin::Hole, expected, span)),
                None => {
                    bail!(TermError::UnknownMetavariable { name: *name })
                }
            },
            GlobKind::PatternVar(name) => return Ok(self.new_meta(*name, Origin::Argument, expected, span)),
            GlobKind::PatternApp(..) | GlobKind::Repeat(_) => bail!(TermError::PatternOnly),
            GlobKind::App(head, args) => self.application(head, args, expected)?,
            GlobKind::Lambda(..) => self.nested(|this| this.function(glob, expected))?,
            GlobKind::Prod(..) => self.nested(|this| this.product(glob))?,
            GlobKind::LetIn { name, ty, value, body } => {
                return self.nested(|this| {
                    let ty = ty.as_ref().map(|ty| this.ty(ty)).transpose()?;
                    let value = this.term(value, ty.as_ref())?;
                    let var = this.open(*name, ty.unwrap_or(value.ty), Some(value.term.clone()));
                    let body = this.term(body, expected)?;
                    let ty = this.elab.metas.substitute(&body.ty, &[(var.clone(), value.term)]);
                    Ok(Typed { term: this.elab.metas.lams(&[var], &body.term), ty })
                });
            }
            GlobKind::Cast(value, _, ty) => {
                let ty = self.ty(ty)?;
                let term = self.check(value, &ty)?;
                // A cast stays where the kernel has to judge it: if it raises a sort, or holds a recursive call.
                let (_, end) = self.elab.reducer(Flags::ALL).telescope(&ty);
                let raises = end.as_sort().is_some_and(|sort| !sort.is_prop()) && {
                    let own = self.elab.type_of(&term);
                    own != ty && (self.keeps_small_casts || !own.as_sort().is_some_and(Sort::is_set))
                };
                let recurses = self.functions.iter().any(|function| ty.has_var(function));
                Typed { term: if raises || recurses { Term::cast(term, ty.clone()) } else { term }, ty }
            }
            GlobKind::If { .. } | GlobKind::LetTuple { .. } | GlobKind::Match(_) => self.matching(glob, expected)?,
            GlobKind::Fix { recursion, bodies, selected } => self.fix(*recursion, bodies, *selected, expected)?,
            GlobKind::Tactic { tactic, bindings } => {
                let typed = self.new_meta(Name::ANONYMOUS, Origin::Argument, expected, span);
                let goal = self.elab.metas.as_open(&typed.term).expect("a new metavariable is open");
                self.host.run_tactic(self.elab, goal, tactic, bindings)?;
                return Ok(typed);
            }
        };
        self.fit(typed, expected)
    }

    pub(in crate::elab) fn fit(&mut self, typed: Typed, expected: Option<&Term>) -> Result<Typed> {
        match expected {
            Some(_) if let Err(problem) = self.require_full_call(&typed) => Err(problem),
            Some(ty) => Ok(Typed { term: self.coerce(typed, ty)?, ty: ty.clone() }),
            None => Ok(typed),
        }
    }

    pub(in crate::elab) fn typed(&self, term: Term) -> Typed {
        Typed { ty: self.elab.type_of(&term), term }
    }

    fn new_meta(&mut self, name: Name, origin: Origin, expected: Option<&Term>, span: Span) -> Typed {
        let ty = expected.cloned().unwrap_or_else(|| self.elab.new_unknown_type(&self.context));
        let id = self.elab.metas.add(Meta {
            context: self.context.clone(),
            ty: ty.clone(),
            name,
            origin,
            span,
            cases: None,
        });
        Typed { term: Term::meta(id, Vec::new()), ty }
    }

    /// Whether a variable from outside the term can be named in it.
    pub(in crate::elab) fn is_inherited(&self, var: &Var) -> bool {
        self.base.find(var.name()) == Some(var) && self.scope.iter().all(|entry| entry.0 != var.name())
    }

    fn local(&self, name: Name) -> Option<Term> {
        let bound = self.scope.iter().rev().find(|entry| entry.0 == name);
        bound.map(|entry| entry.1.clone()).or_else(|| self.context.find(name).map(Var::term))
    }

    fn variable(&mut self, name: Name, expected: Option<&Term>) -> Result<Typed> {
        let bound =
            self.scope.iter().rev().find(|entry| entry.0 == name).map(|entry| Ok(Binding::Term(entry.1.clone())));
        let found = bound.or_else(|| self.host.variable(self.elab, name, &|name| self.local(name)));
        match found.transpose()?.or_else(|| Some(Binding::Term(self.base.find(name)?.term()))) {
            Some(Binding::Term(term)) => self.fit(self.typed(term), expected),
            Some(Binding::Untyped(glob, host)) => {
                let (context, base) = (self.context.clone(), self.context.clone());
                let mut inner = Elaborator {
                    elab: self.elab,
                    host: &*host,
                    context,
                    base,
                    scope: Vec::new(),
                    undecided: Vec::new(),
                    waiting: Vec::new(),
                    unknowns: self.unknowns.clone(),
                    functions: self.functions.clone(),
                    ..*self
                };
                inner.term(&glob, expected).and_then(|typed| inner.resume_matches(Resumed::All).map(|()| typed))
            }
            None => Err(problem!(NameError::NotInScope { name })),
        }
    }

    /// A metavariable's variables stand for those of the same name here, unless `instance` says otherwise.
    fn existing_meta(&mut self, id: MetaId, instance: &[(Name, Glob)]) -> Result<Typed> {
        let meta = self.elab.metas.get(id).clone();
        let mut values = Vec::new();
        for var in meta.context.iter() {
            let value = match instance.iter().find(|entry| entry.0 == var.name()) {
                Some((_, value)) => self.check(value, &self.elab.metas.substitute(var.ty(), &values))?,
                None if self.context.contains(var) => continue,
                None => self
                    .local(var.name())
                    .ok_or_else(|| problem!(TermError::MetavariableOutOfScope { name: meta.name, variable: var }))?,
            };
            values.push((var.clone(), value));
        }
        Ok(self.typed(Term::meta(id, values)))
    }

    fn application(&mut self, head: &Glob, args: &[Glob], expected: Option<&Term>) -> Result<Typed> {
        let Typed { term: mut function, mut ty } = self.infer(head)?;
        if self.is_under_fun && matches!(head.kind(), GlobKind::Cast(..)) {
            // It stays until the term is first reduced, as in Coq, since a notation may have it in its meaning.
            function = Term::cast(function, ty.clone());
        }
        // The loose indices of `ty` stand for the values from `first` on.
        let mut values = Vec::with_capacity(args.len());
        let mut first = 0;
        for arg in args {
            if !matches!(ty.kind(), Kind::Prod(..)) {
                let so_far = Typed { term: function.app(values.clone()), ty: ty.instantiate(&values[first..]) };
                let callable = self.coerce_to_function(so_far).map_err(|problem| problem.at(head.span.to(arg.span)))?;
                function = callable.term.head().clone();
                values = callable.term.args().to_vec();
                ty = callable.ty;
                first = values.len();
            }
            let Kind::Prod(name, domain, codomain) = ty.kind() else { unreachable!("a function has a product type") };
            let domain = domain.instantiate(&values[first..]);
            let value = match arg.kind() {
                GlobKind::Hole(origin @ HoleOrigin::User) if !name.is_anonymous() => {
                    self.new_meta(*name, Origin::Omitted(*origin), Some(&domain), arg.span).term
                }
                _ if let Some(stand_in) = self.postpone_match(arg, &domain) => stand_in,
                _ => self.check(arg, &domain)?,
            };
            self.take_family(&function, values.len(), &value, expected);
            values.push(value);
            ty = codomain.clone();
            if let (Some(proof), Kind::Prod(_, _, codomain)) = (self.decrease(&ty, &values[first..]), ty.kind()) {
                values.push(proof);
                ty = codomain.clone();
            }
        }
        let ty = ty.instantiate(&values[first..]);
        let term = function.app(values);
        Ok(Typed { ty: self.elab.specialize(&term, ty), term })
    }

    fn function(&mut self, mut glob: &Glob, expected: Option<&Term>) -> Result<Typed> {
        let mut vars = Vec::new();
        let mut expected = expected.cloned();
        while let GlobKind::Lambda(binder, body) = glob.kind() {
            let product = expected.as_ref().map(|ty| self.elab.hnf(ty));
            let (var, codomain) = match product.as_ref().map(Term::kind) {
                Some(Kind::Prod(name, domain, codomain)) => {
                    (self.parameter(binder, Some((*name, domain)))?, Some(codomain))
                }
                _ => (self.parameter(binder, None)?, None),
            };
            let fits = |domain: &Term| self.elab.convertible(domain, var.ty(), Relation::Equal);
            let fitting = match product.as_ref().map(Term::kind) {
                Some(Kind::Prod(_, domain, _)) => domain.has_meta() || fits(domain),
                _ => false,
            };
            expected = codomain.filter(|_| fitting).map(|codomain| codomain.subst(&var.term()));
            vars.push(var);
            glob = body;
        }
        let outer = std::mem::replace(&mut self.is_under_fun, true);
        let body = self.term(glob, expected.as_ref());
        self.is_under_fun = outer;
        let body = body?;
        Ok(Typed { term: self.elab.metas.lams(&vars, &body.term), ty: self.elab.metas.prods(&vars, &body.ty) })
    }

    fn parameter(&mut self, binder: &GlobBinder, wanted: Option<(Name, &Term)>) -> Result<Var> {
        let ty = match (binder.ty.kind(), wanted) {
            (GlobKind::Hole(_), Some((_, domain))) => domain.clone(),
            (_, Some((_, domain))) => {
                let ty = self.ty(&binder.ty)?;
                // A mismatch shows, or is bridged by a coercion, once the whole function has its type.
                self.elab.unify_with(&ty, domain, Relation::Equal, &Unification::TERMS);
                ty
            }
            (_, None) => self.ty(&binder.ty)?,
        };
        Ok(self.open(binder.name, ty, None))
    }

    fn product(&mut self, mut glob: &Glob) -> Result<Typed> {
        let mut vars = Vec::new();
        let mut sorts = Vec::new();
        while let GlobKind::Prod(binder, body) = glob.kind() {
            let (ty, sort) = self.sorted(&binder.ty)?;
            vars.push(if binder.name.is_anonymous() {
                Var::new(binder.name, ty)
            } else {
                self.open(binder.name, ty, None)
            });
            sorts.push(sort);
            glob = body;
        }
        let (body, end) = self.sorted(glob)?;
        let refined = |(var, sort): (&Var, Sort)| {
            if var.ty().has_meta() && !end.is_prop() { self.elab.sort_of(var.ty()).unwrap_or(sort) } else { sort }
        };
        let sort = vars.iter().zip(sorts).map(refined).fold(end.clone(), |end, sort| sort.product(&end));
        Ok(Typed { term: self.elab.metas.prods(&vars, &body), ty: Term::sort(sort) })
    }
}

impl Elab {
    /// The open metavariable that is printed as `?name`.
    pub fn find_meta(&self, name: Name) -> Option<MetaId> {
        let open: Vec<MetaId> = self.metas.open_since(MetaId(0)).collect();
        self.metas.names(&open).into_iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }

    /// Says that a metavariable had to be inferred and was not.
    pub fn not_inferred(&self, id: MetaId) -> Problem {
        let meta = self.metas.get(id);
        let problem = match meta.origin {
            _ if self.is_class(&meta.ty) => problem!(TermError::NoInstance { class: &meta.ty }),
            Origin::Omitted(HoleOrigin::Implicit { of, name, .. }) => {
                let function = match of {
                    Head::Global(global) => self.env().path(global).base(),
                    Head::Var(name) => name,
                };
                problem!(TermError::UninferredImplicit { name, function })
            }
            Origin::Omitted(HoleOrigin::BinderType(name)) => {
                problem!(TermError::UninferredBinderType { name })
            }
            Origin::Omitted(HoleOrigin::ResultType(name)) => {
                problem!(TermError::UninferredResultType { name })
            }
            Origin::Omitted(HoleOrigin::Field(name)) => problem!(TermError::MissingField { field: name.base() }),
            Origin::Hole => problem!(TermError::HoleNotAllowed { name: meta.name, ty: &meta.ty }),
            _ if meta.ty.as_sort().is_some() => problem!(TermError::UninferredType),
            _ => problem!(TermError::UninferredTerm { ty: &meta.ty }),
        };
        problem.at(meta.span).within(&meta.context).seen_with(&self.metas)
    }
}

/// The largest `n` in `Type@{u+n}`.
const MOST_INCREMENT: u32 = 1 << 16;

impl World {
    /// `global@{levels}`. Parameters without a name cannot be given, and are inferred.
    fn instance(&self, global: Global, written: &[UniverseExpr]) -> Result<Typed> {
        let name = self.env.path(global).base();
        let ty = self.type_of(global).unwrap_or_else(Term::prop);
        let count = self.env.scheme(global.owner()).map_or(0, |scheme| scheme.levels.len());
        let problem = problem!(TermError::WrongLevelCount { name, count });
        // The levels of a proof come last, and are no business of those who use it.
        let has_proof =
            self.env.constant(global.owner()).is_some_and(|it| matches!(it.body, Body::Opaque(_) | Body::Elided));
        if written.len() > count {
            return Err(problem);
        } else if written.len() < count && !has_proof {
            self.extensions.excuse(problem, "universe levels that are left out")?;
        }
        let level = |written: &UniverseExpr| match written.name.name.as_str() {
            _ if written.increment > 0 => bail!(TermError::AlgebraicInstance),
            "_" => Ok(self.new_instance_level()),
            _ => self.level(written.name),
        };
        let mut levels = written.iter().map(level).collect::<Result<Vec<_>>>()?;
        levels.resize_with(count, || self.new_instance_level());
        let instance = (count > 0).then(|| Rc::new(levels));
        Ok(Typed { ty: self.env.instantiate(global.owner(), &instance, &ty), term: Term::global_at(global, instance) })
    }

    /// The sort that was written. Each `Type` has a level of its own.
    pub fn sort(&self, sort: &SortExpr) -> Result<Sort> {
        match sort {
            SortExpr::SProp => Ok(Sort::StrictProp),
            SortExpr::Prop => Ok(Sort::Prop),
            SortExpr::Set => Ok(Sort::set()),
            SortExpr::Type(parts) if parts.is_empty() => Ok(Sort::at(self.new_level())),
            SortExpr::Type(parts) => {
                let largest = parts.iter().map(|part| part.increment).max().unwrap_or(0);
                if largest > 1 {
                    let problem = problem!(TermError::LargeLevelOffset);
                    if largest > MOST_INCREMENT {
                        return Err(problem);
                    }
                    self.extensions.excuse(problem, "a universe level raised by more than 1")?;
                }
                let levels = parts.iter().map(|part| Ok((self.level(part.name)?, part.increment)));
                Ok(Sort::maximum(levels.collect::<Result<Vec<_>>>()?))
            }
        }
    }
}
