//! Traversals: lifting, substitution, binding and occurrence tests. Unchanged subterms stay shared.

use super::{FixDef, Kind, Match, Term, Var};
use crate::base::Name;
use crate::base::limits::deep;
use rustc_hash::FxHashSet;

impl Term {
    /// Rebuilds this node from new children. `change` also gets the number of binders that the child is under.
    pub fn map_children(&self, mut change: impl FnMut(&Term, u32) -> Term) -> Term {
        let mut changed = false;
        let mut map = |child: &Term, binders: u32| {
            let new = change(child, binders);
            changed |= !new.is(child);
            new
        };
        let kind = match self.kind() {
            Kind::Rel(_) | Kind::Var(_) | Kind::Sort(_) | Kind::Global(_, _) | Kind::Nat(_) => return self.clone(),
            Kind::App(head, args) => {
                let head = map(head, 0);
                let args: Vec<Term> = args.iter().map(|arg| map(arg, 0)).collect();
                return if changed { head.app(args) } else { self.clone() };
            }
            Kind::Meta(meta, values) => {
                Kind::Meta(*meta, values.iter().map(|(var, value)| (var.clone(), map(value, 0))).collect())
            }
            Kind::Lam(name, domain, body) => Kind::Lam(*name, map(domain, 0), map(body, 1)),
            Kind::Prod(name, domain, body) => Kind::Prod(*name, map(domain, 0), map(body, 1)),
            Kind::Let(name, ty, value, body) => {
                let value = map(value, 0);
                Kind::Let(*name, map(ty, 0), value, map(body, 1))
            }
            Kind::Match(case) => Kind::Match(Box::new(Match {
                scrutinee: map(&case.scrutinee, 0),
                motive: map(&case.motive, 0),
                branches: case.branches.iter().map(|branch| map(branch, 0)).collect(),
                ..**case
            })),
            Kind::Fix(block, index) => {
                let size = block.len() as u32;
                let defs = block.iter().map(|def| FixDef { ty: map(&def.ty, 0), body: map(&def.body, size), ..*def });
                Kind::Fix(defs.collect(), *index)
            }
        };
        if changed { Term::new(kind) } else { self.clone() }
    }

    /// Replaces, from the outside in, the subterms for which `change` (given the binder depth) has an answer.
    pub fn replace(&self, mut change: impl FnMut(&Term, u32) -> Option<Term>) -> Term {
        fn walk(term: &Term, depth: u32, change: &mut impl FnMut(&Term, u32) -> Option<Term>) -> Term {
            change(term, depth)
                .unwrap_or_else(|| deep(|| term.map_children(|child, binders| walk(child, depth + binders, change))))
        }
        walk(self, 0, &mut change)
    }

    /// Searches from the outside in. `test` answers for a whole subterm, or `None` to look inside it.
    pub fn search(&self, mut test: impl FnMut(&Term, u32) -> Option<bool>) -> bool {
        fn walk(term: &Term, depth: u32, test: &mut impl FnMut(&Term, u32) -> Option<bool>) -> bool {
            test(term, depth).unwrap_or_else(|| {
                let mut found = false;
                deep(|| {
                    term.kind().for_each_child(|child, binders| found = found || walk(child, depth + binders, test));
                });
                found
            })
        }
        walk(self, 0, &mut test)
    }

    /// Visits each distinct node once, and its children where `visit` returns true.
    pub fn visit(&self, mut visit: impl FnMut(&Term) -> bool) {
        let mut seen = FxHashSet::default();
        self.search(|term, _| {
            let repeated = term.is_shared() && !seen.insert(term.address());
            (repeated || !visit(term)).then_some(false)
        });
    }

    /// Makes room for `amount` new binders around this term.
    pub fn lift(&self, amount: u32) -> Term {
        if amount == 0 || self.loose() == 0 {
            return self.clone();
        }
        self.replace(|term, depth| match term.kind() {
            _ if term.loose() <= depth => Some(term.clone()),
            Kind::Rel(index) => Some(Term::rel(index + amount)),
            _ => None,
        })
    }

    /// Substitutes values for the nearest loose indices, the last value for index 0.
    pub fn instantiate(&self, values: &[Term]) -> Term {
        if self.loose() == 0 || values.is_empty() {
            return self.clone();
        }
        let count = values.len() as u32;
        self.replace(|term, depth| match term.kind() {
            _ if term.loose() <= depth => Some(term.clone()),
            Kind::Rel(index) if index - depth < count => {
                Some(values[(count - 1 - (index - depth)) as usize].lift(depth))
            }
            Kind::Rel(index) => Some(Term::rel(index - count)),
            _ => None,
        })
    }

    /// Substitutes a value for index 0.
    pub fn subst(&self, value: &Term) -> Term {
        self.instantiate(std::slice::from_ref(value))
    }

    /// Applies this term, contracting the redexes that its leading `fun`s make.
    pub fn beta(&self, args: &[Term]) -> Term {
        let mut body = self;
        let mut used = 0;
        while let (Kind::Lam(_, _, inner), true) = (body.kind(), used < args.len()) {
            body = inner;
            used += 1;
        }
        let body = body.instantiate(&args[..used]);
        if used > 0 && used < args.len() { deep(|| body.beta(&args[used..])) } else { body.app(&args[used..]) }
    }

    /// The type that remains of this syntactic product after the given arguments.
    pub fn instantiate_prods(&self, args: &[Term]) -> Option<Term> {
        let mut rest = self;
        for _ in args {
            let Kind::Prod(_, _, codomain) = rest.kind() else { return None };
            rest = codomain;
        }
        Some(rest.instantiate(args))
    }

    /// Replaces what follows the leading products and local definitions.
    pub fn map_conclusion(&self, change: impl FnOnce(&Term) -> Term) -> Term {
        match self.kind() {
            Kind::Prod(name, domain, rest) => Term::prod(*name, domain.clone(), deep(|| rest.map_conclusion(change))),
            Kind::Let(name, ty, value, rest) => {
                Term::let_in(*name, ty.clone(), value.clone(), deep(|| rest.map_conclusion(change)))
            }
            _ => change(self),
        }
    }

    /// Opens up to `limit` leading `forall`s with new variables.
    pub fn open_prods(&self, limit: usize) -> (Vec<Var>, Term) {
        self.open_binders(limit, |kind| matches!(kind, Kind::Prod(..)))
    }

    /// Opens up to `limit` leading `fun`s with new variables.
    pub fn open_lams(&self, limit: usize) -> (Vec<Var>, Term) {
        self.open_binders(limit, |kind| matches!(kind, Kind::Lam(..)))
    }

    fn open_binders(&self, limit: usize, wanted: impl Fn(&Kind) -> bool) -> (Vec<Var>, Term) {
        let mut vars = Vec::new();
        let mut values = Vec::new();
        let mut rest = self;
        while vars.len() < limit && wanted(rest.kind()) {
            let (Kind::Lam(name, domain, body) | Kind::Prod(name, domain, body)) = rest.kind() else { break };
            let var = Var::new(*name, domain.instantiate(&values));
            values.push(var.term());
            vars.push(var);
            rest = body;
        }
        (vars, rest.instantiate(&values))
    }

    /// Turns variables into loose indices, the last variable into index 0. Metavariables are left alone.
    pub fn abstract_vars(&self, vars: &[Var]) -> Term {
        let Some(oldest) = vars.iter().map(Var::id).min() else { return self.clone() };
        self.replace(|term, depth| match term.kind() {
            _ if term.newest_var() < oldest => Some(term.clone()),
            Kind::Var(var) => vars.iter().rev().position(|v| v == var).map(|index| Term::rel(depth + index as u32)),
            _ => None,
        })
    }

    /// `fun vars => self`, for a term without metavariables.
    pub fn lams(&self, vars: &[Var]) -> Term {
        self.bind(vars, Term::lam, Term::abstract_vars)
    }

    /// `forall vars, self`, for a term without metavariables.
    pub fn prods(&self, vars: &[Var]) -> Term {
        self.bind(vars, Term::prod, Term::abstract_vars)
    }

    /// Binds variables with `binder`, or with `let` where they have a value. `close` turns them into indices.
    pub fn bind(
        &self,
        vars: &[Var],
        binder: fn(Name, Term, Term) -> Term,
        close: impl Fn(&Term, &[Var]) -> Term,
    ) -> Term {
        vars.iter().enumerate().rev().fold(close(self, vars), |body, (position, var)| {
            let ty = close(var.ty(), &vars[..position]);
            match var.value() {
                Some(value) => Term::let_in(var.name(), ty, close(value, &vars[..position]), body),
                None => binder(var.name(), ty, body),
            }
        })
    }

    /// Whether the loose index occurs.
    pub fn has_rel(&self, index: u32) -> bool {
        self.has_rel_in(index..index + 1)
    }

    /// Whether one of these loose indices occurs.
    pub fn has_rel_in(&self, range: std::ops::Range<u32>) -> bool {
        self.search(|term, depth| match term.kind() {
            _ if term.loose() <= range.start + depth => Some(false),
            _ if term.loose() <= range.end + depth => Some(true),
            _ => None,
        })
    }

    /// Whether the variable occurs.
    pub fn has_var(&self, var: &Var) -> bool {
        self.search(|term, _| (term.newest_var() <= var.id()).then_some(term.newest_var() == var.id()))
    }

    /// The free variables, in order of first occurrence.
    pub fn free_vars(&self) -> Vec<Var> {
        let mut vars = Vec::new();
        self.visit(|term| {
            vars.extend(term.as_var().filter(|var| !vars.contains(*var)).cloned());
            term.newest_var() > 0
        });
        vars
    }
}
