//! Which arguments of a new declaration are implicit.

use super::{ArgumentInfo, Implicit, Inference, next_name};
use crate::base::Name;
use crate::base::limits::deep;
use crate::kernel::{Env, Flags, Global, Kind, Reducer, Term, Var};
use crate::name;
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::{Glob, GlobBinder, GlobDecl, GlobKind};
use serde::{Deserialize, Serialize};

/// The options that make arguments implicit without braces.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct ImplicitFlags {
    /// `Implicit Arguments`.
    pub automatic: bool,
    /// `Strict Implicit`.
    pub strict: bool,
    /// `Contextual Implicit`.
    pub contextual: bool,
    /// `Maximal Implicit Insertion`.
    pub maximal: bool,
}

impl Default for ImplicitFlags {
    fn default() -> ImplicitFlags {
        ImplicitFlags { automatic: false, strict: true, contextual: false, maximal: false }
    }
}

/// The binders of `decls`, then the leading ones of `rest`, without the local definitions.
pub(super) fn leading_binders<'a>(
    decls: &'a [GlobDecl],
    mut rest: Option<&'a Glob>,
) -> impl Iterator<Item = &'a GlobBinder> {
    let nested = std::iter::from_fn(move || {
        loop {
            match rest?.kind() {
                GlobKind::Prod(binder, body) | GlobKind::Lambda(binder, body) => {
                    rest = Some(body);
                    return Some(binder);
                }
                GlobKind::LetIn { body, .. } => rest = Some(body),
                _ => return None,
            }
        }
    });
    decls.iter().filter(|decl| decl.value.is_none()).map(|decl| &decl.binder).chain(nested)
}

/// How each argument of a declaration was written. `rest` is its type or, if it has none, its body.
pub fn binder_kinds(decls: &[GlobDecl], rest: Option<&Glob>) -> Vec<BinderKind> {
    leading_binders(decls, rest).map(|binder| binder.kind).collect()
}

/// The arguments of a type, definitions unfolded, and what it ends in.
pub(super) fn telescope(env: &Env, ty: &Term) -> (Vec<Var>, Term) {
    let reducer = Reducer::new(env, Flags::ALL);
    let mut vars = Vec::new();
    let mut rest = ty.clone();
    loop {
        let (more, end) = reducer.whnf(&rest).open_prods(usize::MAX);
        if more.is_empty() {
            return (vars, rest);
        }
        vars.extend(more);
        rest = end;
    }
}

/// The names of the arguments, made distinct.
pub(super) fn argument_names(vars: &[Var]) -> Vec<Name> {
    let mut names: Vec<Name> = Vec::new();
    for name in vars.iter().map(Var::name) {
        names.push(if name.is_anonymous() { name } else { next_name(name, |other| names.contains(&other)) });
    }
    names
}

/// Looks for the arguments that the types of later ones determine.
struct Occurrences<'a> {
    env: &'a Env,
    strict: bool,
    arguments: &'a [Var],
    found: Vec<Option<Inference>>,
}

impl Occurrences<'_> {
    /// An occurrence is `rigid` if no instantiation or reduction can erase it.
    fn scan(&mut self, term: &Term, rigid: bool, place: Inference) {
        if self.arguments.first().is_none_or(|first| term.newest_var() < first.id()) {
            return;
        }
        let reduced = if self.strict { Reducer::new(self.env, Flags::ALL).whnf(term) } else { term.clone() };
        if let Some(position) = reduced.as_var().and_then(|var| self.arguments.iter().position(|other| other == var)) {
            if matches!(self.found[position], None | Some(Inference::Never)) {
                self.found[position] = Some(if rigid { place } else { Inference::Never });
            }
            return;
        }
        let flexible = match reduced.head().kind() {
            Kind::Match(_) => true,
            _ if reduced.args().is_empty() => false,
            Kind::Var(var) => var.value().is_some() || self.arguments.contains(var),
            Kind::Global(Global::Const(name), _) => self.env.definition(*name).is_some(),
            Kind::Global(_, _) | Kind::Rel(_) => false,
            _ => true,
        };
        if !(flexible && self.strict) {
            deep(|| term.kind().for_each_child(|child, _| self.scan(child, rigid && !flexible, place)));
        }
    }
}

/// Per argument, the status that `flags` give it.
fn automatic(env: &Env, arguments: &[Var], conclusion: &Term, flags: ImplicitFlags) -> Vec<Option<Inference>> {
    let mut search = Occurrences { env, strict: flags.strict, arguments, found: vec![None; arguments.len()] };
    if flags.automatic {
        for (position, argument) in arguments.iter().enumerate() {
            search.scan(argument.ty(), true, Inference::FromArgument(position));
        }
        if flags.contextual {
            search.scan(conclusion, true, Inference::FromContext);
        }
    }
    search.found
}

impl ArgumentInfo {
    /// The information for a new declaration of type `ty`, whose arguments were written as `kinds` says.
    pub fn new(env: &Env, ty: &Term, kinds: &[BinderKind], flags: ImplicitFlags) -> ArgumentInfo {
        if !flags.automatic && kinds.iter().all(|kind| *kind == BinderKind::Explicit) {
            return ArgumentInfo::default();
        }
        let (arguments, conclusion) = telescope(env, ty);
        let inferred = automatic(env, &arguments, &conclusion, flags);
        let status = |(position, name): (usize, Name)| {
            let name = if name.is_anonymous() { name!("x") } else { name };
            match kinds.get(position).copied().unwrap_or_default() {
                BinderKind::Explicit => {
                    inferred[position].map(|inference| Implicit { name, maximal: flags.maximal, inference })
                }
                kind => Implicit::written(name, kind),
            }
        };
        let mut signature: Vec<_> = argument_names(&arguments).into_iter().enumerate().map(status).collect();
        // No later argument could ever cause a trailing one to be inserted.
        for implicit in signature.iter_mut().rev().map_while(Option::as_mut) {
            implicit.maximal = true;
        }
        let signatures = if signature.iter().any(Option::is_some) { vec![signature] } else { Vec::new() };
        ArgumentInfo { signatures, ..ArgumentInfo::default() }
    }

    /// This information after the end of a section has put `added` arguments in front; `ty` is the new type.
    pub fn generalized(&self, env: &Env, ty: &Term, added: &[BinderKind], flags: ImplicitFlags) -> ArgumentInfo {
        let count = added.len();
        let fresh = ArgumentInfo::new(env, ty, added, flags).signatures.pop();
        let mut front = fresh.clone().unwrap_or_default();
        front.resize(count, None);
        let shift = |implicit: &Option<Implicit>| match *implicit {
            Some(old @ Implicit { inference: Inference::FromArgument(position), .. }) => {
                Some(Implicit { inference: Inference::FromArgument(position + count), ..old })
            }
            other => other,
        };
        let extended = |old: &Vec<_>| front.iter().copied().chain(old.iter().map(shift)).collect();
        let mut signatures: Vec<Vec<_>> = self.signatures.iter().map(extended).collect();
        if signatures.is_empty() && front.iter().any(Option::is_some) {
            front.resize(fresh.map_or(count, |all| all.len()), None);
            signatures.push(front);
        }
        let (arguments, _) = ty.open_prods(count);
        let scope_of = |var: &Var| var.ty().as_sort().map(|_| name!("type_scope"));
        let mut simpl = self.simpl.clone();
        for position in simpl.strict.iter_mut().chain(&mut simpl.applied) {
            *position += count;
        }
        ArgumentInfo {
            signatures,
            names: self.names.as_ref().map(|old| arguments.iter().map(Var::name).chain(old.iter().copied()).collect()),
            scopes: self.scopes.as_ref().map(|old| arguments.iter().map(scope_of).chain(old.iter().copied()).collect()),
            simpl,
            bidirectional: self.bidirectional.map(|position| position + count),
        }
    }
}
