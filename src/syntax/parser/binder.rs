//! Binders, as `forall`, `fun` and declarations take them.

use super::input::{Expected, Input, Parsed};
use super::term::{pattern_at, small_term, term, type_annotation};
use super::token::*;
use crate::syntax::ast::{Binder, BinderKind, Decreasing, Expr, ExprKind, Ident};
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, many1};
use nom::sequence::terminated;

/// Any number of binders, each with its type in brackets if it has one.
pub fn binders(input: Input) -> Parsed<Vec<Binder>> {
    many0(closed_binder).map(|groups| groups.concat()).parse(input)
}

/// At least one binder; also `x y : T`, and the `x .. y` of a recursive notation.
pub fn open_binders(input: Input) -> Parsed<Vec<Binder>> {
    let (rest, mut names) = many0(name).parse(input)?;
    match rest.word() {
        ":" if !names.is_empty() => {
            let (rest, ty) = type_annotation(rest)?;
            Ok((rest, vec![Binder::Named { names, kind: BinderKind::Explicit, ty }]))
        }
        ".." if names.len() == 1 => {
            let (end, last) = cut(name).parse(rest.skip(1))?;
            names.extend([Ident { name: rest.token().text, span: rest.token().span }, last]);
            Ok((end, vec![Binder::Named { names, kind: BinderKind::Explicit, ty: None }]))
        }
        _ => many1(closed_binder).map(|groups| groups.concat()).parse(input),
    }
}

/// One binder for a notation; when `open`, its type needs no parentheses.
pub fn single_binder(input: Input, open: bool) -> Parsed<Vec<Binder>> {
    match name(input) {
        Ok((rest, name)) if open => type_annotation
            .map(|ty| vec![Binder::Named { names: vec![name], kind: BinderKind::Explicit, ty }])
            .parse(rest),
        _ => closed_binder(input),
    }
}

/// The binders of a fixpoint, with the annotation that may stand among them.
pub fn fix_annotated_binders(input: Input) -> Parsed<(Vec<Binder>, Option<Decreasing>)> {
    (binders, opt(between("{", decreasing, "}")), binders)
        .map(|(before, decreasing, after)| ([before, after].concat(), decreasing))
        .parse(input)
}

fn decreasing(input: Input) -> Parsed<Decreasing> {
    alt((
        after("struct", ident).map(Decreasing::Struct),
        after("wf", (small_term, small_term))
            .map(|(order, measure)| Decreasing::Measure { measure, order: Some(order) }),
        after("measure", (small_term, opt(small_term))).map(|(measure, order)| Decreasing::Measure { measure, order }),
    ))
    .parse(input)
}

fn closed_binder(input: Input) -> Parsed<Vec<Binder>> {
    let next = input.skip(1);
    let (rest, binder) = match input.word() {
        "(" => terminated(parenthesized, keyword(")")).parse(next)?,
        "{" if !matches!(next.word(), "struct" | "wf" | "measure") => implicit(next, BinderKind::Maximal, "}")?,
        "[" => implicit(next, BinderKind::NonMaximal, "]")?,
        "'" => cut(|input| pattern_at(input, 0)).map(Binder::Pattern).parse(next)?,
        "`(" => return generalized(next, BinderKind::Explicit, ")"),
        "`{" => return generalized(next, BinderKind::Maximal, "}"),
        "`[" => return generalized(next, BinderKind::NonMaximal, "]"),
        _ => match name(input) {
            Ok((rest, name)) => (rest, Binder::Named { names: vec![name], kind: BinderKind::Explicit, ty: None }),
            Err(_) => return input.expected(Expected::Phrase("a variable")),
        },
    };
    Ok((rest, vec![binder]))
}

fn parenthesized(input: Input) -> Parsed<Binder> {
    let (rest, (names, ty)) = (many1(name), type_annotation).parse(input)?;
    match (&names[..], rest.word(), ty) {
        (&[name], ":=", ty) => {
            cut(term).parse(rest.skip(1)).map(|(rest, value)| (rest, Binder::Let { name, ty, value }))
        }
        (&[name], "|", Some(ty)) => {
            let (rest, property) = cut(term).parse(rest.skip(1))?;
            Ok((rest, Binder::Named { names, kind: BinderKind::Explicit, ty: Some(subset(name, ty, property)) }))
        }
        (_, _, None) => rest.expected(Expected::Token(":")),
        (_, _, ty) => Ok((rest, Binder::Named { names, kind: BinderKind::Explicit, ty })),
    }
}

/// The binder `(x : A | P)` has the type `{x : A | P}`.
fn subset(name: Ident, ty: Expr, property: Expr) -> Expr {
    use crate::syntax::ast::{NotationArg, NotationKey};
    let span = name.span.to(property.span);
    let key = NotationKey { custom: None, symbols: crate::name!("{ _ : _ | _ }") };
    Expr::new(ExprKind::Notation(key, [Expr::reference(name), ty, property].map(NotationArg::Term).into()), span)
}

fn implicit<'a>(input: Input<'a>, kind: BinderKind, close: &'static str) -> Parsed<'a, Binder> {
    (many1(name), type_annotation, keyword(close)).map(|(names, ty, ())| Binder::Named { names, kind, ty }).parse(input)
}

fn generalized<'a>(input: Input<'a>, kind: BinderKind, close: &'static str) -> Parsed<'a, Vec<Binder>> {
    let constraint = (opt(terminated(name, keyword(":"))), flag("!"), term)
        .map(|(name, literal, ty)| Binder::Generalized { name, kind, literal, ty });
    cut(terminated(separated(",", constraint), keyword(close))).parse(input)
}
