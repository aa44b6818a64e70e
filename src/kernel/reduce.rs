//! Weak head reduction on terms, for where the shape of the result matters. Long computations use the machine.

use super::{Descent, Env, FixDef, Global, Kind, Match, Term, Var};
use crate::base::Name;
use crate::base::limits::{deep, poll};
use std::rc::Rc;

/// The reduction rules that may fire.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Flags {
    pub beta: bool,
    pub matches: bool,
    pub fix: bool,
    pub zeta: bool,
    pub delta: bool,
}

impl Flags {
    pub const NONE: Flags = Flags { beta: false, matches: false, fix: false, zeta: false, delta: false };
    pub const BETA: Flags = Flags { beta: true, ..Flags::NONE };
    pub const BETA_IOTA: Flags = Flags { matches: true, fix: true, ..Flags::BETA };
    pub const NO_DELTA: Flags = Flags { zeta: true, ..Flags::BETA_IOTA };
    pub const ALL: Flags = Flags { delta: true, ..Flags::NO_DELTA };
}

/// What the layers above add to reduction: names kept folded, and solutions of metavariables.
pub trait Unfolding {
    fn unfolds(&self, _constant: Name) -> bool {
        true
    }

    fn unfolds_var(&self, _var: &Var) -> bool {
        true
    }

    fn solution(&self, _meta: &Term) -> Option<Term> {
        None
    }
}

/// The kernel's own view: every definition unfolds.
impl Unfolding for () {}

/// A choice of rules over an environment.
#[derive(Clone, Copy)]
pub struct Reducer<'a> {
    pub env: &'a Env,
    pub flags: Flags,
    pub unfolding: &'a dyn Unfolding,
}

impl<'a> Reducer<'a> {
    pub fn new(env: &'a Env, flags: Flags) -> Reducer<'a> {
        Reducer { env, flags, unfolding: &() }
    }

    /// Reduces until no rule applies at the head. A stuck scrutinee is left as it was.
    pub fn whnf(&self, term: &Term) -> Term {
        let mut term = term.clone();
        while let Some(next) = self.step(&term) {
            poll();
            term = next;
        }
        term
    }

    /// One step at the head, after whatever its scrutinee needs.
    pub fn step(&self, term: &Term) -> Option<Term> {
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Lam(..) if self.flags.beta && !args.is_empty() => Some(head.beta(args)),
            Kind::Let(_, _, value, body) if self.flags.zeta => Some(body.subst(value).app(args)),
            Kind::Let(..) if self.flags.beta && !args.is_empty() => Some(head.as_cast()?.0.app(args)),
            Kind::Meta(..) => Some(self.unfolding.solution(head)?.beta(args)),
            Kind::Var(var) if self.flags.delta && self.unfolding.unfolds_var(var) => Some(var.value()?.app(args)),
            Kind::Global(Global::Const(name), instance) if self.flags.delta && self.unfolding.unfolds(*name) => {
                Some(self.env.definition_at(*name, instance)?.app(args))
            }
            Kind::Match(case) if self.flags.matches => {
                Some(case.select(self.env, &deep(|| self.whnf(&case.scrutinee)))?.app(args))
            }
            Kind::Fix(block, index) if self.flags.fix && block[*index as usize].descent == Descent::ByCases => {
                let open = |value: &Term| self.env.fields(&deep(|| self.whnf(value)));
                block[*index as usize]
                    .reaches_leaf(args.iter().cloned(), open)
                    .then(|| FixDef::unfold(block, *index as usize).app(args))
            }
            Kind::Fix(block, index) if self.flags.fix => {
                let position = block[*index as usize].descent.position()?;
                let guard = args.get(position).map(|arg| deep(|| self.whnf(arg)))?;
                matches!(guard.head_global()?, Global::Ctor(..)).then(|| {
                    let mut args = args.to_vec();
                    args[position] = guard;
                    FixDef::unfold(block, *index as usize).app(args)
                })
            }
            _ => None,
        }
    }

    /// Opens all the products that reduction uncovers, and reduces what remains.
    pub fn telescope(&self, ty: &Term) -> (Vec<Var>, Term) {
        let mut vars = Vec::new();
        let mut rest = self.whnf(ty);
        while matches!(rest.kind(), Kind::Prod(..)) {
            let (more, codomain) = rest.open_prods(usize::MAX);
            vars.extend(more);
            rest = self.whnf(&codomain);
        }
        (vars, rest)
    }

    /// The variables of those products, whose types mention the local definitions between them by name. A name has
    /// the type that it was given, which may be larger than that of its value.
    pub fn domains(&self, ty: &Term) -> Vec<Var> {
        let mut vars = Vec::new();
        let mut rest = ty.clone();
        loop {
            poll();
            rest = match rest.kind() {
                Kind::Let(name, ty, value, body) => {
                    body.subst(&Var::with_value(*name, ty.clone(), Some(value.clone())).term())
                }
                Kind::Prod(name, domain, codomain) => {
                    vars.push(Var::new(*name, domain.clone()));
                    codomain.subst(&vars[vars.len() - 1].term())
                }
                _ if let Some(next) = self.step(&rest) => next,
                _ => return vars,
            };
        }
    }
}

impl Env {
    /// The position of the constructor that builds a value, and its arguments without the parameters.
    pub fn fields(&self, value: &Term) -> Option<(usize, Vec<Term>)> {
        let (ind, index, args) = value.as_ctor()?;
        Some((index, args.get(self.inductive(ind)?.params..)?.to_vec()))
    }
}

impl Match {
    /// The branch for `value`, applied to its fields, if `value` is a constructor application.
    pub fn select(&self, env: &Env, value: &Term) -> Option<Term> {
        let (ind, index, args) = value.as_ctor()?;
        Some(self.branches.get(index)?.beta(args.get(env.inductive(ind)?.params..)?))
    }
}

impl FixDef {
    /// The body of one function of the block, with the block in place of the recursive calls.
    pub fn unfold(block: &Rc<[FixDef]>, index: usize) -> Term {
        let functions: Vec<Term> = (0..block.len()).map(|which| Term::fix(block.clone(), which)).collect();
        block[index].body.instantiate(&functions)
    }
}
