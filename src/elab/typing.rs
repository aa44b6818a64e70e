//! Types of terms that may hold metavariables.

use super::{Elab, Unification};
use crate::base::Name;
use crate::base::limits::deep;
use crate::kernel::{self, Flags, Global, Kind, Reducer, Relation, Sort, Term, Var, nat_type_name};
use crate::problem::{Result, TermError, bail};

impl Elab {
    /// The weak head normal form, with every definition transparent.
    pub fn whnf(&self, term: &Term) -> Term {
        self.reducer(Flags::ALL).whnf(term)
    }

    pub fn reducer(&self, flags: Flags) -> Reducer<'_> {
        Reducer { env: self.env(), flags, unfolding: &self.metas }
    }

    /// The type of a well-typed term. An ill-typed one gets an arbitrary type.
    pub fn type_of(&self, term: &Term) -> Term {
        deep(|| match term.kind() {
            Kind::Rel(_) => Term::prop(),
            Kind::Var(var) => var.ty().clone(),
            Kind::Meta(id, values) => self.metas.substitute(&self.metas.get(*id).ty, values),
            Kind::Sort(sort) => Term::sort(sort.successor()),
            Kind::Global(global, instance) => match self.env().type_of(*global) {
                Some(ty) => self.env().instantiate(global.owner(), instance, ty),
                None => Term::prop(),
            },
            Kind::Nat(_) => Term::ind(nat_type_name()),
            Kind::App(head, args) => self.specialize(term, self.apply_type(&self.type_of(head), args)),
            Kind::Lam(..) => {
                let (vars, body) = term.open_lams(usize::MAX);
                self.metas.prods(&vars, &self.type_of(&body))
            }
            Kind::Prod(..) => {
                let (vars, body) = term.open_prods(usize::MAX);
                let sort = |ty: &Term| self.sort_of(ty).unwrap_or_else(Sort::set);
                let product = |end: Sort, var: &Var| if end.is_prop() { end } else { sort(var.ty()).product(&end) };
                Term::sort(vars.iter().rfold(sort(&body), product))
            }
            Kind::Let(name, ty, value, body) => {
                let var = Var::with_value(*name, ty.clone(), Some(value.clone()));
                self.metas.substitute(&self.type_of(&body.subst(&var.term())), &[(var, value.clone())])
            }
            Kind::Match(case) => {
                let ind = self.env().ind(case.ind);
                let ty = if ind.indices == 0 { Term::prop() } else { self.whnf(&self.type_of(&case.scrutinee)) };
                let indices = ty.args().get(ind.params..).unwrap_or_default();
                case.motive.beta(&[indices, std::slice::from_ref(&case.scrutinee)].concat())
            }
            Kind::Fix(block, index) => block[*index as usize].ty.clone(),
        })
    }

    /// The type that remains of a function type after these arguments.
    pub fn apply_type(&self, ty: &Term, args: &[Term]) -> Term {
        let mut ty = ty.clone();
        let mut first = 0;
        for position in 0..args.len() {
            if !matches!(ty.kind(), Kind::Prod(..)) {
                ty = self.whnf(&ty.instantiate(&args[first..position]));
                first = position;
            }
            let Kind::Prod(_, _, codomain) = ty.kind() else { return ty };
            ty = codomain.clone();
        }
        ty.instantiate(&args[first..])
    }

    /// Lowers `ty`, the type of `term`, where that is an inductive type whose sort follows its arguments.
    pub(super) fn specialize(&self, term: &Term, ty: Term) -> Term {
        let Some((ind, args)) = term.as_ind() else { return ty };
        let final_sort = |arg: &Term| match self.metas.as_open(arg) {
            // Assume the smallest: the kernel will know.
            Some(_) => Ok::<_, ()>(Some(Sort::set())),
            None => Ok(self.reducer(Flags::ALL).telescope(&self.type_of(&self.instantiate(arg))).1.as_sort().cloned()),
        };
        self.env().ind(ind).specialize(ty.clone(), args, final_sort).unwrap_or(ty)
    }

    /// The sort of a type, or `None` for any other term.
    pub fn sort_of(&self, ty: &Term) -> Option<Sort> {
        self.whnf(&self.type_of(&self.instantiate(ty))).as_sort().cloned()
    }

    pub fn is_proposition(&self, ty: &Term) -> bool {
        self.sort_of(ty).is_some_and(|sort| sort.is_prop())
    }

    /// The inductive type that `ty` computes to, and its arguments.
    pub fn as_inductive(&self, ty: &Term) -> Option<(Name, Vec<Term>)> {
        let ty = self.hnf(ty);
        ty.as_ind().map(|(ind, args)| (ind, args.to_vec()))
    }

    /// Whether the terms compute to the same thing, without solving any metavariable.
    pub fn convertible(&self, left: &Term, right: &Term, relation: Relation) -> bool {
        let (left, right) = (self.instantiate(left), self.instantiate(right));
        if left.has_meta() || right.has_meta() || self.hides_meta(&left) || self.hides_meta(&right) {
            let mut scratch = self.clone();
            return scratch.unify_with(&left, &right, relation, &Unification::TACTIC.freezing(self.metas.next_id()));
        }
        kernel::convertible(self.env(), &(), &left, &right, relation)
    }

    /// Whether a local definition in the term has a metavariable in its value, where the kernel would not look.
    pub(super) fn hides_meta(&self, term: &Term) -> bool {
        self.metas.next_id().0 > 0
            && term.search(|term, _| match term.as_var() {
                Some(var) => Some(var.value().is_some_and(|value| value.has_meta() || self.hides_meta(value))),
                None => (term.newest_var() == 0).then_some(false),
            })
    }

    /// Checks `body`, which was well typed before some of its subterms were replaced by `vars`.
    pub fn check_abstraction(&mut self, body: &Term, vars: &[Var]) -> Result<()> {
        let Some(oldest) = vars.iter().map(Var::id).min() else { return Ok(()) };
        let changed = |term: &Term| term.newest_var() >= oldest;
        let retyped = vars.iter().any(|var| changed(var.ty()));
        let at_risk = body.search(|term, _| match term.kind() {
            _ if !changed(term) => Some(false),
            Kind::Var(_) => Some(false),
            Kind::App(head, args) => self.has_changed_dependency(head, args, &changed).then_some(true),
            Kind::Prod(_, domain, codomain) if !changed(domain) || !codomain.has_rel(0) => None,
            Kind::Lam(_, domain, _) if !changed(domain) => None,
            _ => Some(true),
        });
        if retyped || at_risk { self.check(body).map(drop) } else { Ok(()) }
    }

    /// Whether a changed argument is one on which later arguments' types, or the result type, may depend.
    fn has_changed_dependency(&self, head: &Term, args: &[Term], changed: &impl Fn(&Term) -> bool) -> bool {
        let mut ty = match head.kind() {
            Kind::Global(global, _) => self.env().type_of(*global),
            Kind::Var(var) => Some(var.ty()),
            _ => None,
        };
        args.iter().any(|arg| match ty.map(Term::kind) {
            Some(Kind::Prod(_, _, codomain)) => {
                ty = Some(codomain);
                changed(arg) && codomain.has_rel(0)
            }
            _ => changed(arg),
        })
    }

    /// Checks a term in full, solving metavariables where that helps, and returns its type.
    pub fn check(&mut self, term: &Term) -> Result<Term> {
        deep(|| match term.kind() {
            Kind::App(head, args) => {
                let mut ty = self.check(head)?;
                for (position, arg) in args.iter().enumerate() {
                    let product = self.whnf(&ty);
                    let Kind::Prod(_, domain, codomain) = product.kind() else {
                        return Err(kernel::Error::NotAFunction { term: head.app(&args[..position]), ty }.into());
                    };
                    self.check_against(arg, domain)?;
                    ty = codomain.subst(arg);
                }
                Ok(self.specialize(term, ty))
            }
            Kind::Lam(name, domain, body) | Kind::Prod(name, domain, body) => {
                self.check(domain)?;
                let var = Var::new(*name, domain.clone());
                let ty = self.check(&body.subst(&var.term()))?;
                if matches!(term.kind(), Kind::Lam(..)) {
                    return Ok(self.metas.prods(&[var], &ty));
                }
                match (self.sort_of(domain), self.whnf(&ty).as_sort()) {
                    (Some(domain), Some(codomain)) => Ok(Term::sort(domain.product(codomain))),
                    _ => bail!(TermError::NoType { term }),
                }
            }
            Kind::Let(_, ty, value, body) => {
                self.check_against(value, ty)?;
                self.check(&body.subst(value))
            }
            Kind::Match(case) => {
                let ty = self.check(&case.scrutinee)?;
                let world = self.world.clone();
                let ty = self.whnf(&ty);
                let ind = world.env.ind(case.ind);
                if ty.head_global() != Some(Global::Ind(case.ind)) {
                    return Err(kernel::Error::MalformedMatch(term.clone()).into());
                }
                let params = &ty.args()[..ind.params];
                let result = self.check(&case.motive.app(Var::terms(&ind.motive_binders(params))))?;
                if !ind.large_elimination && !self.whnf(&result).as_sort().is_some_and(Sort::is_prop) {
                    let scrutinee = case.scrutinee.clone();
                    return Err(kernel::Error::ForbiddenElimination { scrutinee, ind: case.ind }.into());
                }
                for (index, branch) in case.branches.iter().enumerate() {
                    self.check_against(branch, &ind.branch_type(index, params, &case.motive))?;
                }
                Ok(self.type_of(term))
            }
            Kind::Fix(block, _) => {
                let functions: Vec<Term> = block.iter().map(|def| Var::new(def.name, def.ty.clone()).term()).collect();
                block.iter().try_for_each(|def| self.check_against(&def.body.instantiate(&functions), &def.ty))?;
                Ok(self.type_of(term))
            }
            _ => Ok(self.type_of(term)),
        })
    }

    fn check_against(&mut self, term: &Term, expected: &Term) -> Result<()> {
        let actual = self.check(term)?;
        if self.unify_with(&actual, expected, Relation::Subtype, &Unification::TACTIC) {
            return Ok(());
        }
        Err(kernel::Error::Mismatch { term: term.clone(), actual, expected: expected.clone() }.into())
    }
}
