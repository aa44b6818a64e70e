//! What is known about the arguments of a function, and the `Arguments` command that changes it.

use super::error::Resolved;
use super::implicit::{argument_names, telescope};
use super::tables::type_of;
use super::{Entry, ImplicitFlags, ResolveErrorKind, Resolver};
use crate::base::{Name, Span};
use crate::kernel::{Env, Kind, Term};
use crate::syntax::ast::{ArgumentItem, ArgumentsDecl, ArgumentsFlag, BinderKind, Ident};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What the type of a function does not say about its arguments.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ArgumentInfo {
    /// The ways to apply it, fewest explicit arguments first; in each, `None` is an explicit argument.
    pub signatures: Vec<Vec<Option<Implicit>>>,
    /// The names, if they are not those in the type.
    pub names: Option<Vec<Name>>,
    /// The scopes, if they are not those that are bound to the types of the arguments.
    pub scopes: Option<Vec<Option<Name>>>,
    pub simpl: SimplInfo,
    /// The number of arguments before `&`.
    pub bidirectional: Option<usize>,
}

/// An argument that is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Implicit {
    pub name: Name,
    /// Whether it is inserted even when no later argument is given.
    pub maximal: bool,
    pub inference: Inference,
}

/// When an implicit argument is sure to be found again, so that the printer may hide it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inference {
    /// The user asked for it to be implicit.
    Always,
    /// From the argument at this position, counted from 0.
    FromArgument(usize),
    /// From the expected type.
    FromContext,
    Never,
}

/// When `simpl` and `cbn` unfold a function.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SimplInfo {
    pub never: bool,
    pub no_match: bool,
    /// The positions, from 0, marked `!`.
    pub strict: Vec<usize>,
    /// The number of arguments before `/`.
    pub applied: Option<usize>,
}

impl Implicit {
    /// The status of an argument in these brackets.
    pub(super) fn written(name: Name, kind: BinderKind) -> Option<Implicit> {
        let implicit = Implicit { name, maximal: kind == BinderKind::Maximal, inference: Inference::Always };
        (kind != BinderKind::Explicit).then_some(implicit)
    }

    /// The brackets that give an argument this status.
    pub fn kind(status: Option<Implicit>) -> BinderKind {
        match status {
            None => BinderKind::Explicit,
            Some(Implicit { maximal: true, .. }) => BinderKind::Maximal,
            Some(_) => BinderKind::NonMaximal,
        }
    }
}

impl ArgumentInfo {
    /// Whether there is nothing to record.
    pub fn is_default(&self) -> bool {
        *self == ArgumentInfo::default()
    }

    /// The signature with the most implicit arguments, which is the one that is printed.
    pub fn main_signature(&self) -> &[Option<Implicit>] {
        self.signatures.first().map_or(&[], Vec::as_slice)
    }

    /// What follows the first `skipped` arguments in the signature that suits `given` further explicit ones.
    pub(super) fn signature_for(&self, skipped: usize, given: usize) -> &[Option<Implicit>] {
        let mut rests = self.signatures.iter().map(|signature| signature.get(skipped..).unwrap_or_default());
        let last = rests.next_back().unwrap_or_default();
        rests.find(|rest| rest.iter().filter(|status| status.is_none()).count() >= given).unwrap_or(last)
    }

    /// `ty` with the names that `Arguments` has given its leading binders, as `Check` shows it and `with` sees it.
    pub fn rename_binders(&self, ty: &Term) -> Term {
        let mut binders = Vec::new();
        let mut rest = ty;
        for name in self.names.iter().flatten() {
            let Kind::Prod(_, domain, codomain) = rest.kind() else { break };
            binders.push((*name, domain));
            rest = codomain;
        }
        binders.into_iter().rfold(rest.clone(), |body, (name, domain)| Term::prod(name, domain.clone(), body))
    }

    /// The names of the arguments of a function of type `ty`, after any renaming.
    pub fn argument_names(&self, env: &Env, ty: &Term) -> Vec<Name> {
        self.names.clone().unwrap_or_else(|| argument_names(&telescope(env, ty).0))
    }
}

fn refuse<T>(message: String, span: Span) -> Resolved<T> {
    Err(ResolveErrorKind::BadArguments(message).at(span))
}

impl Resolver<'_> {
    /// The effect of an `Arguments` command. `flags` matter to `default implicits` only.
    pub fn arguments(&mut self, decl: &ArgumentsDecl, flags: ImplicitFlags) -> Resolved<Entry> {
        let head = self.reference(&decl.target)?;
        let span = decl.target.span();
        let Some(ty) = type_of(self.env, head) else {
            return refuse("Only globals and section variables have declared arguments.".into(), span);
        };
        let has = |flag| decl.flags.contains(&flag);
        let mut info = self.tables.arguments(head).map(|info| (**info).clone()).unwrap_or_default();
        let mut simpl = SimplInfo {
            never: has(ArgumentsFlag::SimplNever),
            no_match: has(ArgumentsFlag::SimplNoMatch),
            ..SimplInfo::default()
        };
        let mut written = Vec::new();
        let mut scopes = Vec::new();
        for item in &decl.items {
            match *item {
                ArgumentItem::Slash => simpl.applied = Some(written.len()),
                ArgumentItem::Ampersand => info.bidirectional = Some(written.len()),
                ArgumentItem::Argument { name, kind, strict, delimiter } => {
                    simpl.strict.extend(strict.then_some(written.len()));
                    let named =
                        |key: Ident| self.scope(Ident { name: Name::new(key.name.trim_start_matches('_')), ..key });
                    scopes.push(delimiter.map(|key| self.scope_of_key(key).or_else(|_| named(key))).transpose()?);
                    written.push((name, kind));
                }
            }
        }

        let mut names = info.argument_names(self.env, ty);
        if has(ArgumentsFlag::ExtraScopes) {
            written.truncate(names.len());
        }
        let lists: Vec<&Vec<(Ident, BinderKind)>> = [&written].into_iter().chain(&decl.more).collect();
        if let Some((extra, _)) = lists.iter().find_map(|list| list.get(names.len())) {
            return refuse(format!("Too many arguments: the function takes only {}.", names.len()), extra.span);
        }
        if has(ArgumentsFlag::Assert) && written.len() < names.len() {
            return refuse(format!("Too few arguments: the function takes {}.", names.len()), span);
        }
        for (position, (new, _)) in written.iter().enumerate() {
            let old = names[position];
            // Two binders may have one name, which `names` has made distinct.
            let is_numbered_twin = old.strip_prefix(&*new.name).is_some_and(|rest| rest.parse::<u32>().is_ok())
                && names[..position].contains(&new.name);
            if new.name.is_anonymous() || new.name == old || is_numbered_twin {
                continue;
            }
            if !old.is_anonymous() && !has(ArgumentsFlag::Rename) {
                let message = format!("This argument is named {old}. To call it {}, add ': rename'.", new.name);
                return refuse(message, new.span);
            }
            names[position] = new.name;
            info.names = Some(names.clone());
        }

        if lists.len() > 1 || written.iter().any(|(_, kind)| *kind != BinderKind::Explicit) {
            let signature = |list: &&Vec<(Ident, BinderKind)>| {
                let kind = |position: usize| list.get(position).map_or(BinderKind::Explicit, |(_, kind)| *kind);
                names.iter().enumerate().map(|(position, name)| Implicit::written(*name, kind(position))).collect()
            };
            info.signatures = lists.iter().map(signature).collect();
            info.signatures.sort_by_key(|signature| signature.iter().filter(|status| status.is_none()).count());
        } else if has(ArgumentsFlag::DefaultImplicits) {
            info.signatures =
                ArgumentInfo::new(self.env, ty, &[], ImplicitFlags { automatic: true, ..flags }).signatures;
        } else if has(ArgumentsFlag::ClearImplicits) {
            info.signatures.clear();
        }
        for (status, name) in info.signatures.iter_mut().flat_map(|signature| signature.iter_mut().zip(&names)) {
            for implicit in status.iter_mut() {
                implicit.name = *name;
            }
        }
        if scopes.iter().any(Option::is_some) || has(ArgumentsFlag::ClearScopes) {
            info.scopes = Some(scopes);
        }
        if simpl != SimplInfo::default() {
            info.simpl = simpl;
        }
        if has(ArgumentsFlag::ClearBidirectionality) {
            info.bidirectional = None;
        }
        Ok(Entry::Arguments(head, Rc::new(info)))
    }
}
