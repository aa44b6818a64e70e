//! Binders: named, defined, patterns and backquoted; and the functions of a `fix`.

use super::error::{Resolved, bad_notation};
use super::implicit::leading_binders;
use super::resolver::{Local, hole, type_scope, variable};
use super::{ArgumentInfo, Class, Implicit, ResolveErrorKind, Resolver, fresh_name};
use crate::base::{Name, Span};
use crate::kernel::Global;
use crate::name;
use crate::syntax::ast::*;
use crate::syntax::glob::*;
use std::rc::Rc;

/// [`GlobKind::Lambda`] or [`GlobKind::Prod`].
pub(super) type Quantifier = fn(GlobBinder, Glob) -> GlobKind;

/// Which pattern binders a term is put under.
#[derive(Clone, Copy, PartialEq)]
pub enum Unpacked {
    All,
    /// Those whose variables it mentions.
    Needed,
}

/// The match that a binder `'pattern` puts around what follows it.
#[derive(Clone)]
pub(super) struct Unpacking {
    variable: Name,
    alternatives: Vec<Pattern>,
    span: Span,
}

/// One step of a list of binders.
pub(super) enum Bound {
    Decl(GlobDecl),
    Unpack(Unpacking),
}

impl Unpacking {
    fn around(&self, body: Glob) -> Glob {
        let span = self.span;
        let scrutinee = Scrutinee { value: variable(self.variable, span), name: self.variable, in_clause: None };
        let clause = |pattern: &Pattern| Clause { patterns: vec![pattern.clone()], body: body.clone(), span };
        let clauses = self.alternatives.iter().map(clause).collect();
        let case = GlobMatch { style: MatchStyle::LetPattern, scrutinees: vec![scrutinee], returns: None, clauses };
        Glob::new(GlobKind::Match(case), span.to(body.span))
    }

    fn variables(&self) -> Vec<Name> {
        let mut names = Vec::new();
        for pattern in self.alternatives.iter().take(1) {
            pattern.collect_variables(&mut names);
        }
        names
    }
}

/// `body` under binders.
pub(super) fn close(bound: Vec<Bound>, quantifier: Quantifier, body: Glob) -> Glob {
    bound.into_iter().rfold(body, |body, step| match step {
        Bound::Unpack(unpacking) => unpacking.around(body),
        Bound::Decl(decl @ GlobDecl { value: Some(_), .. }) => body.lambdas(&[decl]),
        Bound::Decl(GlobDecl { binder, .. }) => {
            let span = binder.span.to(body.span);
            Glob::new(quantifier(binder, body), span)
        }
    })
}

impl Resolver<'_> {
    /// The binders of a declaration, which stay in scope for later calls. After a binder `'pattern`, the terms
    /// that those calls give are wrapped in its match.
    pub fn binders(&mut self, binders: &[Binder]) -> Resolved<Vec<GlobDecl>> {
        let mut decls = Vec::new();
        let mut bound = Vec::new();
        for binder in binders {
            let mark = self.mark();
            self.open_binder(binder, &mut bound)?;
            for step in bound.drain(..) {
                match step {
                    Bound::Unpack(unpacking) => self.unpackings.push((mark, unpacking)),
                    Bound::Decl(GlobDecl { binder, value }) => decls.push(GlobDecl {
                        binder: GlobBinder { ty: self.unpacked(binder.ty, Unpacked::Needed), ..binder },
                        value: value.map(|value| self.unpacked(value, Unpacked::Needed)),
                    }),
                }
            }
        }
        Ok(decls)
    }

    /// Brings binders that were resolved before back into scope.
    pub fn enter(&mut self, decls: &[GlobDecl]) {
        for GlobDecl { binder, value } in decls {
            let typed = !matches!(binder.ty.kind(), GlobKind::Hole(_));
            self.bind_function(binder.name, value.as_ref().filter(|_| !typed).unwrap_or(&binder.ty));
        }
    }

    /// `term` inside the matches of the pattern binders in scope.
    pub(super) fn unpacked(&self, term: Glob, which: Unpacked) -> Glob {
        self.unpackings.iter().rfold(term, |term, (_, unpacking)| {
            let needed = which == Unpacked::All || unpacking.variables().into_iter().any(|name| term.mentions(name));
            if needed { unpacking.around(term) } else { term }
        })
    }

    /// Binds a name whose type or value, `shape`, may have implicit binders.
    pub(super) fn bind_function(&mut self, name: Name, shape: &Glob) {
        let has_implicits = leading_binders(&[], Some(shape)).any(|binder| binder.kind != BinderKind::Explicit);
        if has_implicits { self.declare_signature(name, &[], Some(shape), &[]) } else { self.bind(name) }
    }

    /// Like [`Resolver::declare_local`], for a name whose type `forall decls, rest` is not elaborated yet.
    pub fn declare_signature(&mut self, name: Name, decls: &[GlobDecl], rest: Option<&Glob>, parameters: &[Name]) {
        let binders = || leading_binders(decls, rest);
        let info = ArgumentInfo {
            signatures: vec![binders().map(|binder| Implicit::written(binder.name, binder.kind)).collect()],
            scopes: Some(binders().map(|binder| self.tables.bound_scope(Class::of_glob(&binder.ty))).collect()),
            ..ArgumentInfo::default()
        };
        self.locals.push(Local { name, info: Some(Rc::new(info)), parameters: parameters.to_vec() });
    }

    /// `body` under `binders`.
    pub(super) fn quantify(
        &mut self,
        binders: &[Binder],
        quantifier: Quantifier,
        span: Span,
        body: impl FnOnce(&mut Self) -> Resolved<Glob>,
    ) -> Resolved<Glob> {
        self.scoped(|this| {
            let mut bound = Vec::new();
            binders.iter().try_for_each(|binder| this.open_binder(binder, &mut bound))?;
            Ok(close(bound, quantifier, body(this)?).at(span))
        })
    }

    /// The type and the value of `let name binders : ty := value`.
    pub(super) fn local_definition(
        &mut self,
        binders: &[Binder],
        ty: Option<&Expr>,
        value: &Expr,
    ) -> Resolved<(Option<Glob>, Glob)> {
        let ty = ty.map(|ty| self.quantify(binders, GlobKind::Prod, ty.span, |this| this.expr(ty, type_scope())));
        Ok((ty.transpose()?, self.quantify(binders, GlobKind::Lambda, value.span, |this| this.expr(value, None))?))
    }

    /// Binds one variable. Without a type, it has the one that `Implicit Types` gives its name, if any.
    pub(super) fn assume(&mut self, name: Ident, kind: BinderKind, ty: Option<Glob>) -> Bound {
        let is_notation_variable = self.defining.as_ref().is_some_and(|notation| notation.has(name.name));
        let reserved =
            || self.tables.implicit_type(name.name).filter(|_| !is_notation_variable).map(|ty| ty.at(name.span));
        let ty = ty.or_else(reserved).unwrap_or_else(|| hole(HoleOrigin::BinderType(name.name), name.span));
        self.bind_function(name.name, &ty);
        Bound::Decl(GlobDecl { binder: GlobBinder { name: name.name, kind, ty, span: name.span }, value: None })
    }

    /// Resolves a group of binders and brings them into scope.
    pub(super) fn open_binder(&mut self, binder: &Binder, bound: &mut Vec<Bound>) -> Resolved<()> {
        match binder {
            Binder::Named { names, .. } if names.iter().any(|name| name.name == super::notation::rest_of_list()) => {
                return bad_notation("'x .. y' can be bound only in the definition of a notation.", names[0].span);
            }
            Binder::Named { names, kind, ty } => {
                let ty = self.optional_type(ty.as_ref())?;
                for name in names {
                    bound.push(self.assume(*name, *kind, ty.clone()));
                }
            }
            Binder::Let { name, ty, value } => {
                let (ty, value) = self.local_definition(&[], ty.as_ref(), value)?;
                let ty = ty.unwrap_or_else(|| hole(HoleOrigin::BinderType(name.name), name.span));
                let binder = GlobBinder { name: name.name, kind: BinderKind::Explicit, ty, span: name.span };
                let decl = GlobDecl { binder, value: Some(value) };
                self.enter(std::slice::from_ref(&decl));
                bound.push(Bound::Decl(decl));
            }
            Binder::Pattern(pattern) => match pattern.kind() {
                ExprKind::Cast(pattern, _, ty) => {
                    let ty = self.optional_type(Some(ty))?;
                    self.open_pattern(pattern, ty, bound)?;
                }
                _ => self.open_pattern(pattern, None, bound)?,
            },
            Binder::Generalized { name, kind, literal, ty } => {
                let spelt = self.with_class_parameters(ty).filter(|_| !literal);
                let (mut free, mut ty) =
                    self.with_free_names(|this| this.expr(spelt.as_ref().unwrap_or(ty), type_scope()))?;
                if !literal {
                    ty = self.complete_class(ty, &mut free);
                }
                for name in free {
                    bound.push(self.assume(name, BinderKind::Maximal, None));
                }
                let unnamed = || Ident { name: self.unused_name(name!("H")), span: ty.span };
                let name = name.filter(|name| !name.name.is_anonymous()).unwrap_or_else(unnamed);
                bound.push(self.assume(name, *kind, Some(ty)));
            }
        }
        Ok(())
    }

    /// `fun x .. y => body` or `forall x .. y, body`, if that is what `binders` are.
    pub(super) fn quantify_list(
        &mut self,
        binders: &[Binder],
        quantifier: Quantifier,
        body: &Expr,
        scope: Option<Name>,
    ) -> Option<Resolved<Glob>> {
        let ([Binder::Named { names, .. }], Some(_)) = (binders, &self.defining) else { return None };
        let [first, ellipsis, _] = names[..] else { return None };
        (ellipsis.name == super::notation::rest_of_list()).then(|| {
            let step = close(
                vec![self.assume(first, BinderKind::Explicit, None)],
                quantifier,
                variable(ellipsis.name, ellipsis.span),
            );
            let repeat = Repeat { list: first.name, step, last: self.expr(body, scope)?, reversed: false };
            Ok(Glob::new(GlobKind::Repeat(repeat), body.span))
        })
    }

    /// Binds a value and the variables of the pattern that takes it apart.
    pub(super) fn open_pattern(&mut self, pattern: &Expr, ty: Option<Glob>, bound: &mut Vec<Bound>) -> Resolved<()> {
        let span = pattern.span;
        let alternatives = self.alternatives(pattern)?;
        if let [only] = &alternatives[..]
            && let PatternKind::Var(name) = only.kind()
        {
            bound.push(self.assume(Ident { name: *name, span }, BinderKind::Explicit, ty));
            return Ok(());
        }
        let mut unpacking = Unpacking { variable: Name::ANONYMOUS, alternatives, span };
        let names = unpacking.variables();
        unpacking.variable = fresh_name(name!("pat"), |name| self.is_taken(name) || names.contains(&name));
        bound.push(self.assume(Ident { name: unpacking.variable, span }, BinderKind::Explicit, ty));
        for name in names {
            self.bind(name);
        }
        bound.push(Bound::Unpack(unpacking));
        Ok(())
    }

    fn is_taken(&self, name: Name) -> bool {
        self.is_bound(name) || self.tables.terms().get(name).is_some()
    }

    fn unused_name(&self, name: Name) -> Name {
        fresh_name(name, |name| self.is_taken(name))
    }

    fn with_free_names(&mut self, work: impl FnOnce(&mut Self) -> Resolved<Glob>) -> Resolved<(Vec<Ident>, Glob)> {
        let outer = self.generalized.replace(Vec::new());
        let term = work(self);
        Ok((std::mem::replace(&mut self.generalized, outer).unwrap_or_default(), term?))
    }

    fn is_class(&self, global: Global) -> bool {
        self.classes.contains_key(&global)
    }

    /// In a generalizing binder a class takes all its parameters, implicit or not, except those that are instances.
    fn with_class_parameters(&self, ty: &Expr) -> Option<Expr> {
        let (head, given) = if let ExprKind::App(head, given) = ty.kind() { (head, &given[..]) } else { (ty, &[][..]) };
        let ExprKind::Ref { name, explicit: false, universes } = head.kind() else { return None };
        let Head::Global(class) = self.reference(&Reference::Name(*name)).ok()? else { return None };
        if !self.is_class(class) || !given.iter().all(|arg| arg.name.is_none()) {
            return None;
        }
        let arity = self.env.type_of(class)?;
        let mut given = given.iter().cloned();
        let hole = Argument { name: None, value: Expr::new(ExprKind::Hole, ty.span) };
        let argument = |param: &crate::kernel::Var| {
            if param.ty().head_global().is_some_and(|head| self.is_class(head)) {
                Some(hole.clone())
            } else {
                given.next()
            }
        };
        let mut args: Vec<Argument> = arity.open_prods(usize::MAX).0.iter().map_while(argument).collect();
        args.extend(given);
        let head = Expr::new(ExprKind::Ref { name: *name, explicit: true, universes: universes.clone() }, head.span);
        Some(if args.is_empty() { head } else { Expr::new(ExprKind::App(head, args), ty.span) })
    }

    /// Gives a class new variables for the parameters that it lacks, and for the instances that it depends on.
    fn complete_class(&self, ty: Glob, free: &mut Vec<Ident>) -> Glob {
        let is_class = |global: Global| self.is_class(global);
        let (head, given) = ty.spine();
        let GlobKind::Global(class) = *head.kind() else { return ty };
        if !is_class(class) {
            return ty;
        }
        let Some(arity) = self.env.type_of(class) else { return ty };
        let mut args = Vec::new();
        for (position, param) in arity.open_prods(usize::MAX).0.iter().enumerate() {
            let is_instance = param.ty().head_global().is_some_and(is_class);
            let is_left_out = |arg: &Glob| matches!(arg.kind(), GlobKind::Hole(_));
            args.push(given.get(position).filter(|arg| !(is_instance && is_left_out(arg))).cloned().unwrap_or_else(
                || {
                    let wanted = if param.name().is_anonymous() { name!("H") } else { param.name() };
                    let name =
                        fresh_name(wanted, |name| self.is_taken(name) || free.iter().any(|other| other.name == name));
                    free.push(Ident { name, span: ty.span });
                    variable(name, ty.span)
                },
            ));
        }
        head.clone().apply(args, ty.span)
    }

    /// `` `(body) ``: a product over its free names where a type is expected, and otherwise a function of them.
    pub(super) fn generalize(&mut self, kind: BinderKind, body: &Expr, scope: Option<Name>) -> Resolved<Glob> {
        let (free, body) = self.with_free_names(|this| this.expr(body, scope))?;
        let is_type = scope == type_scope() || self.delimited.last().copied() == type_scope();
        let bound = self.scoped(|this| free.into_iter().map(|name| this.assume(name, kind, None)).collect());
        Ok(close(bound, if is_type { GlobKind::Prod } else { GlobKind::Lambda }, body))
    }

    /// The functions of a `fix`. Those of a `Fixpoint` come with its `where` clauses, of which there may be none;
    /// their bodies are read in the scopes of their result types.
    pub fn fix(&mut self, bodies: &[FixBody], notations: Option<&[NotationDecl]>) -> Resolved<Vec<GlobFix>> {
        let mut functions = Vec::new();
        let mut scopes = Vec::new();
        for function in bodies {
            let name = function.name;
            let mark = self.mark();
            let binders = self.binders(&function.binders)?;
            let decreasing = decreasing_position(function.decreasing.as_ref(), &binders)?;
            let (measure, order) = match &function.decreasing {
                Some(Decreasing::Measure { measure, order: None }) => {
                    let nat = crate::kernel::Term::ind(crate::kernel::nat_type_name());
                    (Some(self.term_in_scope_of(measure, &nat)?), None)
                }
                Some(Decreasing::Measure { measure, order: Some(order) }) => {
                    (Some(self.term(measure)?), Some(self.term(order)?))
                }
                _ => (None, None),
            };
            let ty = self.optional_type(function.ty.as_ref())?.map(|ty| self.unpacked(ty, Unpacked::Needed));
            let ty = ty.unwrap_or_else(|| hole(HoleOrigin::ResultType(name.name), name.span));
            let own = self.unpackings.partition_point(|(position, _)| *position < mark);
            scopes.push((self.locals.split_off(mark), self.unpackings.split_off(own)));
            functions.push(GlobFix { name, binders, decreasing, measure, order, body: ty.clone(), ty });
        }
        let tables = self.tables.clone();
        let resolved = self.scoped(|this| {
            for function in &functions {
                this.declare_signature(function.name.name, &function.binders, Some(&function.ty), &[]);
            }
            notations.unwrap_or_default().iter().try_for_each(|decl| this.assume_notation(decl))?;
            for ((function, written), (locals, unpackings)) in functions.iter_mut().zip(bodies).zip(scopes) {
                let scope = notations.and_then(|_| this.tables.bound_scope(Class::of_glob(&function.ty)));
                let body = this.scoped(|this| {
                    this.locals.extend(locals);
                    this.expr(&written.body, scope)
                })?;
                function.body = unpackings.iter().rfold(body, |body, (_, unpacking)| unpacking.around(body));
            }
            Ok(functions)
        });
        self.tables = tables;
        resolved
    }
}

/// The position of the `{struct x}` argument among the binders that have no value.
fn decreasing_position(annotation: Option<&Decreasing>, binders: &[GlobDecl]) -> Resolved<Option<usize>> {
    match annotation {
        None | Some(Decreasing::Measure { .. }) => Ok(None),
        Some(Decreasing::Struct(argument)) => {
            let position = leading_binders(binders, None).position(|binder| binder.name == argument.name);
            position.map(Some).ok_or(ResolveErrorKind::NoSuchDecreasingArgument(argument.name).at(argument.span))
        }
    }
}
