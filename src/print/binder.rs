//! Writing binders, and the forms that start with them: `forall`, `fun`, `let` and `fix`.

use super::term::{Place, Writer};
use crate::base::Name;
use crate::resolve::layout::Breaking;
use crate::syntax::ast::{BinderKind, MatchStyle, Recursion};
use crate::syntax::glob::{Glob, GlobBinder, GlobFix, GlobKind, Pattern};
use crate::syntax::grammar::Level;
use std::mem::discriminant;

/// A binder, which may take its value apart at once.
#[derive(Clone)]
pub(super) struct Declared {
    pub binder: GlobBinder,
    pub pattern: Option<Pattern>,
}

/// A binder with the term under it, where `fun x => let 'p := x in t` counts as `fun 'p => t`.
pub(super) fn declared<'t>(binder: &GlobBinder, body: &'t Glob) -> (Declared, &'t Glob) {
    if let GlobKind::Match(case) = body.kind()
        && let (MatchStyle::LetPattern, [scrutinee], [clause], None) =
            (case.style, &case.scrutinees[..], &case.clauses[..], &case.returns)
        && scrutinee.value.as_var() == Some(binder.name)
        && !clause.body.mentions(binder.name)
    {
        return (Declared { binder: binder.clone(), pattern: clause.patterns.first().cloned() }, &clause.body);
    }
    (Declared { binder: binder.clone(), pattern: None }, body)
}

impl Writer<'_> {
    /// The type of a binder, unless it is unknown or is the one that `Implicit Types` gives its name.
    fn shown_type<'t>(&self, binder: &'t GlobBinder) -> Option<&'t Glob> {
        let reserved = self.printer.tables.implicit_type(binder.name).filter(|_| !self.printer.options.all);
        let understood =
            matches!(binder.ty.kind(), GlobKind::Hole(_)) || reserved.is_some_and(|ty| ty.same(&binder.ty));
        (!understood).then_some(&binder.ty)
    }

    fn share_type(&self, first: &Declared, next: &Declared) -> bool {
        let same_type = match (self.shown_type(&first.binder), self.shown_type(&next.binder)) {
            (Some(first), Some(next)) => first.same(next),
            (first, next) => first.is_none() && next.is_none(),
        };
        same_type && first.pattern.is_none() && next.pattern.is_none() && first.binder.kind == next.binder.kind
    }

    /// A binder as a pattern or a name, without its type.
    pub fn binder_pattern(&mut self, declared: &Declared, level: Level) {
        match &declared.pattern {
            Some(pattern) => self.pattern(pattern, level),
            None => {
                self.variable(declared.binder.name);
                self.bound.push(declared.binder.name);
            }
        }
    }

    /// Binders, grouped by type, which stay in scope. When `open`, a single group needs no parentheses.
    pub fn binders(&mut self, binders: &[Declared], open: bool) {
        let groups: Vec<&[Declared]> = binders.chunk_by(|first, next| self.share_type(first, next)).collect();
        self.out.fill(0);
        for (count, group) in groups.iter().enumerate() {
            if count > 0 {
                self.out.space();
            }
            let first = &group[0];
            if first.pattern.is_some() {
                self.out.text("'");
                self.binder_pattern(first, 0);
                continue;
            }
            let ty = self.shown_type(&first.binder);
            let (left, right) = match first.binder.kind {
                BinderKind::Maximal => ("{", "}"),
                BinderKind::NonMaximal => ("[", "]"),
                BinderKind::Explicit if ty.is_none() || (open && groups.len() == 1) => ("", ""),
                BinderKind::Explicit => ("(", ")"),
            };
            self.out.fill(1).text(left);
            for (position, declared) in group.iter().enumerate() {
                if position > 0 {
                    self.out.space();
                }
                self.variable(declared.binder.name);
            }
            if let Some(ty) = ty {
                self.out.text(" : ");
                self.term(ty, Place::ty());
            }
            self.out.text(right).close();
            self.bound.extend(group.iter().map(|declared| declared.binder.name));
        }
        self.out.close();
    }

    /// A `forall` or a `fun`, with all the binders of its kind that follow and that no notation claims.
    pub fn quantified(&mut self, term: &Glob, place: Place) {
        let is_product = matches!(term.kind(), GlobKind::Prod(..));
        let inner = if is_product { Place::ty() } else { Place::typed(place.typed) };
        let mut binders = Vec::new();
        let mut body = term;
        while let GlobKind::Lambda(binder, rest) | GlobKind::Prod(binder, rest) = body.kind()
            && discriminant(body.kind()) == discriminant(term.kind())
            && (binders.is_empty() || self.find_notation(body, inner, 0).is_none())
        {
            let (next, rest) = declared(binder, rest);
            binders.push(next);
            body = rest;
        }
        self.out.fill(0).keyword(if is_product { "forall" } else { "fun" }).text(" ");
        self.binders(&binders, true);
        self.out.text(if is_product { "," } else { " =>" }).space();
        self.term(body, inner);
        self.out.close();
    }

    pub fn let_in(&mut self, name: Name, ty: Option<&Glob>, value: &Glob, body: &Glob, place: Place) {
        self.out.open(Breaking::Together, 0).fill(2).keyword("let").text(" ");
        match value.kind() {
            GlobKind::Fix { recursion, bodies, .. } if matches!(&bodies[..], [only] if only.name.name == name) => {
                let outer = self.bound.len();
                self.fix(*recursion, bodies, 0);
                self.bound.truncate(outer);
            }
            _ => {
                self.variable(name);
                if let Some(ty) = ty {
                    self.out.text(" : ");
                    self.term(ty, Place::ty());
                }
                self.out.text(" :=").space();
                self.term(value, Place::typed(ty.is_some()));
            }
        }
        self.bound.push(name);
        self.in_body(body, place);
    }

    /// The end of a `let`, whose two boxes are open.
    pub fn in_body(&mut self, body: &Glob, place: Place) {
        self.out.text(" ").keyword("in").close().space();
        self.term(body, place.inherited());
        self.out.close();
    }

    pub fn fix(&mut self, recursion: Recursion, functions: &[GlobFix], selected: usize) {
        self.bound.extend(functions.iter().map(|function| function.name.name));
        let outer = self.bound.len();
        self.out.open(Breaking::Together, 0);
        for (count, function) in functions.iter().enumerate() {
            let keyword = match recursion {
                _ if count > 0 => "with",
                Recursion::Inductive => "fix",
                Recursion::CoInductive => "cofix",
            };
            if count > 0 {
                self.out.newline();
            }
            self.out.fill(2).keyword(keyword).text(" ");
            self.variable(function.name.name);
            self.out.text(" ");
            let binders = function.binders.iter().map(|decl| Declared { binder: decl.binder.clone(), pattern: None });
            let binders: Vec<_> = binders.collect();
            self.binders(&binders, false);
            if let Some(decreasing) = function.decreasing.and_then(|position| binders.get(position))
                && binders.len() > 1
            {
                self.out.space().text("{").keyword("struct").text(" ");
                self.variable(decreasing.binder.name);
                self.out.text("}");
            }
            if !matches!(function.ty.kind(), GlobKind::Hole(_)) {
                self.out.text(" :").space();
                self.term(&function.ty, Place::ty());
            }
            self.out.text(" :=").space();
            self.term(&function.body, Place::typed(true));
            self.out.close();
            self.bound.truncate(outer);
        }
        if functions.len() > 1 {
            self.out.newline().keyword("for").text(" ");
            self.variable(functions[selected].name.name);
        }
        self.out.close();
    }
}
