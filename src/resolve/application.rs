//! Names, and their applications: implicit arguments, argument scopes, abbreviations and records.

use super::error::Resolved;
use super::notation::{Abbreviation, Notation, head_global};
use super::resolver::{Mode, hole, variable};
use super::rule::Shape;
use super::{ArgumentInfo, Namespace, ResolveErrorKind, Resolver, ScopeStack, Target};
use crate::base::{Name, Span};
use crate::kernel::{Global, nat_type_name};
use crate::syntax::ast::*;
use crate::syntax::glob::{Glob, GlobKind, Head, HoleOrigin};
use smallvec::SmallVec;
use std::rc::Rc;

fn head_of(term: &Glob) -> Option<Head> {
    match term.kind() {
        GlobKind::Global(global) | GlobKind::UniverseInstance(global, _) => Some(Head::Global(*global)),
        GlobKind::Var(name) => Some(Head::Var(*name)),
        _ => None,
    }
}

/// The global that a meaning consists of, apart from arguments that are left open.
fn sole_global(body: &Glob, is_open: impl Fn(&Glob) -> bool) -> Option<Global> {
    let is_number = matches!(body.kind(), GlobKind::Nat(1..));
    head_global(body).filter(|_| !is_number && body.spine().1.iter().all(is_open))
}

impl Resolver<'_> {
    /// The global, hypothesis or variable that a name or a notation stands for.
    pub fn reference(&self, reference: &Reference) -> Resolved<Head> {
        let compound = |text: &str| ResolveErrorKind::NotAReference(text.into()).at(reference.span());
        match reference {
            Reference::Global(global, _) => Ok(Head::Global(*global)),
            Reference::Name(name) if self.is_bound(name.name) => Ok(Head::Var(name.name)),
            Reference::Name(name) => match self.target(*name)? {
                Target::Global(global) => Ok(Head::Global(global)),
                Target::Variable(name) => Ok(Head::Var(name)),
                Target::Abbreviation(abbreviation) => sole_global(&abbreviation.meaning.body, |_| true)
                    .map(Head::Global)
                    .ok_or_else(|| compound(&name.name)),
            },
            Reference::Notation { text, delimiter, span } => {
                let scope = delimiter.map(|name| self.scope_of_key(Ident { name, span: *span })).transpose()?;
                let stack = ScopeStack { temporary: scope, delimited: &[] };
                let found = self.notations_like(text, *span)?;
                let in_force =
                    found.iter().filter_map(|notation| self.tables.interpretation(notation.syntax.key, stack));
                let named = in_force.filter_map(|(rank, notation)| {
                    let symbols = notation.syntax.key.symbols;
                    let body = &notation.meaning.body;
                    // A lone token fits several notations, and is mostly written to be unfolded.
                    let head = head_global(body)?;
                    Some(((matches!(head, Global::Const(_)), rank, std::cmp::Reverse(symbols.len())), head))
                });
                match named.max_by_key(|(preference, _)| *preference) {
                    Some((_, global)) => Ok(Head::Global(global)),
                    None if found.is_empty() => Err(ResolveErrorKind::UnknownNotation(Name::new(text)).at(*span)),
                    None => Err(compound(&format!("\"{text}\""))),
                }
            }
        }
    }

    /// The notations that `text` spells, as in `_ + _` or `x + y`; or, if it is one token, those that have it.
    pub fn notations_like(&self, text: &str, span: Span) -> Resolved<Vec<Rc<Notation>>> {
        let text = text.trim();
        let whole =
            text.contains(' ').then(|| Shape::parse(text, span)).transpose()?.map(|shape| shape.key(None).symbols);
        let token = super::rule::unquote(text).unwrap_or(text);
        let fits = |symbols: Name| match whole {
            Some(whole) => symbols == whole || &*symbols == text,
            None => symbols.split(' ').any(|word| word == token),
        };
        Ok(self.tables.notations().filter(|notation| fits(notation.syntax.key.symbols)).cloned().collect())
    }

    pub(super) fn is_compound_abbreviation(&self, expr: &Expr) -> bool {
        let target = expr.as_reference().and_then(|name| self.tables.terms().get(name.name));
        matches!(target, Some(Target::Abbreviation(it)) if it.meaning.explicit || !it.meaning.body.spine().1.is_empty())
    }

    fn target(&self, name: Ident) -> Resolved<Target> {
        let unknown = || ResolveErrorKind::NotFound(Namespace::Term, name.name).at(name.span);
        self.tables.terms().get(name.name).cloned().ok_or_else(unknown)
    }

    /// What a name means where it stands. [`Target::Variable`] covers every kind of variable.
    fn lookup(&mut self, name: Ident, applied: bool, scope: Option<Name>) -> Resolved<Target> {
        if let Some(defining) = self.defining.as_mut().filter(|defining| defining.has(name.name)) {
            defining.note(name.name, ScopeStack { temporary: scope.filter(|_| !applied), delimited: &self.delimited });
            return Ok(Target::Variable(name.name));
        }
        if self.mode == Mode::MatchPattern {
            return self.lookup_in_pattern(name, applied);
        }
        if self.is_bound(name.name) {
            return Ok(Target::Variable(name.name));
        }
        let found = self.target(name);
        match &mut self.generalized {
            Some(free) if found.is_err() && !name.name.contains('.') && self.tables.is_generalizable(name.name) => {
                if free.iter().all(|other| other.name != name.name) {
                    free.push(name);
                }
                Ok(Target::Variable(name.name))
            }
            _ => found,
        }
    }

    fn lookup_in_pattern(&self, name: Ident, applied: bool) -> Resolved<Target> {
        let found = self.target(name);
        let head = match &found {
            Ok(Target::Global(global)) => Some(*global),
            Ok(Target::Abbreviation(abbreviation)) => head_global(&abbreviation.meaning.body),
            _ => None,
        };
        match head {
            Some(Global::Ctor(..)) => found,
            Some(Global::Ind(_)) if applied => found,
            _ if applied || name.name.contains('.') => Err(ResolveErrorKind::NotAConstructor(name.name).at(name.span)),
            _ => Ok(Target::Variable(name.name)),
        }
    }

    /// `head args`, where there may be no arguments.
    pub(super) fn application(
        &mut self,
        head: &Expr,
        args: &[Argument],
        scope: Option<Name>,
        span: Span,
    ) -> Resolved<Glob> {
        match head.kind() {
            ExprKind::Ref { name, explicit, universes } => {
                let function = match (self.lookup(*name, !args.is_empty(), scope)?, universes) {
                    (Target::Abbreviation(it), _) => return self.use_abbreviation(&it, *name, *explicit, args, span),
                    (Target::Variable(variable_name), _) => variable(variable_name, head.span),
                    (Target::Global(global), None) => self.global(global, head.span),
                    (Target::Global(global), Some(levels)) => {
                        Glob::new(GlobKind::UniverseInstance(global, levels.clone()), head.span)
                    }
                };
                self.apply(function, *explicit, args, span)
            }
            // After `(@f x)` the implicit arguments stay off, so flattening is right for both kinds of head.
            ExprKind::App(inner, first)
                if self.defining.is_none() || !matches!(inner.kind(), ExprKind::Ellipsis(_)) =>
            {
                crate::base::limits::deep(|| self.application(inner, &[first, args].concat(), scope, span))
            }
            ExprKind::Projection { record, field, args: params } => {
                let record = [Argument { name: None, value: record.clone() }];
                self.application(field, &[params, &record[..], args].concat(), scope, span)
            }
            ExprKind::Notation(key, parts) => {
                let (function, inherits) = self.use_notation(*key, parts, scope, head.span)?;
                self.apply(function, !inherits, args, span)
            }
            _ => {
                let function = self.expr(head, scope)?;
                self.apply(function, true, args, span)
            }
        }
    }

    fn use_abbreviation(
        &mut self,
        abbreviation: &Abbreviation,
        name: Ident,
        explicit: bool,
        args: &[Argument],
        span: Span,
    ) -> Resolved<Glob> {
        let meaning = &abbreviation.meaning;
        let wanted = abbreviation.meaning.variables.len();
        let Some((own, rest)) =
            args.split_at_checked(wanted).filter(|(own, _)| own.iter().all(|arg| arg.name.is_none()))
        else {
            return Err(ResolveErrorKind::AbbreviationArguments { name: name.name, wanted }.at(span));
        };
        let own: Vec<_> = own.iter().map(|arg| NotationArg::Term(arg.value.clone())).collect();
        let function = self.expand(meaning, &own, if rest.is_empty() { span } else { name.span })?;
        let inherits = !explicit && !meaning.explicit && head_global(&meaning.body).is_some();
        self.apply(function, !inherits, rest, span)
    }

    /// What is known about the arguments of `head`, and the scopes of the first `count`.
    fn describe(&self, head: Head, count: usize) -> (Option<Rc<ArgumentInfo>>, SmallVec<[Option<Name>; 8]>) {
        if let Head::Var(name) = head {
            if self.mode == Mode::MatchPattern {
                return Default::default();
            }
            if let Some(local) = self.local(name) {
                let scopes = local.info.iter().flat_map(|info| info.scopes.iter().flatten().copied());
                return (local.info.clone(), scopes.collect());
            }
        }
        let info = self.tables.arguments(head).cloned();
        let implicits = info.as_ref().map_or(0, |info| info.main_signature().iter().flatten().count());
        let scopes = (count > 0).then(|| self.tables.argument_scopes(self.env, head, count + implicits));
        (info, scopes.unwrap_or_default())
    }

    /// Gives further arguments to `function`, which may have some already.
    fn apply(&mut self, function: Glob, explicit: bool, args: &[Argument], span: Span) -> Resolved<Glob> {
        let head = head_of(function.spine().0);
        let skipped = function.spine().1.len();
        let count = if args.is_empty() { 0 } else { skipped + args.len() };
        let (info, scopes) = head.map(|head| self.describe(head, count)).unwrap_or_default();
        let (mut named, positional): (SmallVec<[_; 8]>, SmallVec<[_; 8]>) =
            args.iter().partition(|arg| arg.name.is_some());
        let signature =
            info.as_ref().filter(|_| !explicit).map_or(&[][..], |info| info.signature_for(skipped, positional.len()));
        let mut positional = positional.into_iter().peekable();
        let mut resolved = Vec::with_capacity(args.len().max(signature.len()));
        loop {
            let position = skipped + resolved.len();
            let given = match (signature.get(resolved.len()).copied().flatten(), head) {
                (Some(implicit), Some(of)) => {
                    let is_label = |label: Ident| label.name == implicit.name || label.name.parse() == Ok(position + 1);
                    match named.iter().position(|arg| arg.name.is_some_and(is_label)) {
                        Some(index) => named.remove(index),
                        None if implicit.maximal
                            || self.mode == Mode::MatchPattern
                            || positional.peek().is_some()
                            || !named.is_empty() =>
                        {
                            resolved.push(self.implicit_argument(of, position, implicit.name, function.span));
                            continue;
                        }
                        None => break,
                    }
                }
                _ => match positional.next() {
                    Some(arg) => arg,
                    None => break,
                },
            };
            resolved.push(self.expr(&given.value, scopes.get(position).copied().flatten())?);
        }
        if let Some(label) = named.first().and_then(|arg| arg.name) {
            let exists = signature.iter().flatten().any(|implicit| implicit.name == label.name);
            let kind = if exists { ResolveErrorKind::ArgumentOutOfReach } else { ResolveErrorKind::NoSuchArgument };
            return Err(kind(label.name).at(label.span));
        }
        Ok(function.apply(resolved, span))
    }

    fn implicit_argument(&self, of: Head, position: usize, name: Name, span: Span) -> Glob {
        let local = if let Head::Var(function) = of { self.local(function) } else { None };
        match local.and_then(|local| local.parameters.get(position)) {
            Some(parameter) if !parameter.is_anonymous() => variable(*parameter, span),
            _ => hole(HoleOrigin::Implicit { of, position: position as u32, name }, span),
        }
    }

    /// `{| field := value; ... |}`, as an application of the constructor.
    pub(super) fn record(&mut self, fields: &[(Ident, Expr)], span: Span) -> Resolved<Glob> {
        let Some((first, _)) = fields.first() else {
            return super::error::not_supported("A record without any field", span);
        };
        let record = match self.target(*first)? {
            Target::Global(global @ Global::Const(_)) => self.tables.record(global).map(|record| record.inductive),
            _ => None,
        };
        self.record_of(record.ok_or(ResolveErrorKind::NotAField(first.name).at(first.span))?, fields, span)
    }

    /// A value of the record type `inductive`. The fields that are left out become holes.
    pub fn record_of(&mut self, inductive: Name, fields: &[(Ident, Expr)], span: Span) -> Resolved<Glob> {
        let projections =
            self.tables.record(Global::Ind(inductive)).map(|record| record.fields.clone()).unwrap_or_default();
        let mut values: Vec<Option<&Expr>> = vec![None; projections.len()];
        for (field, value) in fields {
            let meant = self.tables.terms().get(field.name);
            let is_meant =
                |path: Name| meant == Some(&Target::Global(Global::Const(path))) || path.base() == field.name;
            let position = projections.iter().position(|projection| projection.is_some_and(is_meant));
            let position = position.ok_or(ResolveErrorKind::NotAField(field.name).at(field.span))?;
            if values[position].replace(value).is_some() {
                return Err(ResolveErrorKind::RepeatedField(field.name).at(field.span));
            }
        }
        let constructor = Global::Ctor(inductive, 0);
        let of = Head::Global(constructor);
        let params = self.env.inductive(inductive).map_or(0, |ind| ind.params);
        let scopes = self.tables.argument_scopes(self.env, of, usize::MAX);
        let binders = self.env.type_of(constructor).map(|ty| ty.open_prods(params).0).unwrap_or_default();
        let parameter =
            |(position, var): (usize, &crate::kernel::Var)| self.implicit_argument(of, position, var.name(), span);
        let mut args: Vec<Glob> = binders.iter().enumerate().map(parameter).collect();
        for (projection, value) in projections.iter().zip(values) {
            args.push(match value {
                Some(value) => self.expr(value, scopes.get(args.len()).copied().flatten())?,
                None => hole(HoleOrigin::Field(projection.map_or(Name::ANONYMOUS, Name::base)), span),
            });
        }
        Ok(self.global(constructor, span).apply(args, span))
    }
}

/// The constructor and the arguments of a numeral of type `nat`.
pub(super) fn unfold_nat(value: u64, span: Span) -> (Global, Option<Glob>) {
    let predecessor = value.checked_sub(1).map(|less| Glob::new(GlobKind::Nat(less), span));
    (Global::Ctor(nat_type_name(), u32::from(value > 0)), predecessor)
}
