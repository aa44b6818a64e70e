//! Parsers for single tokens, and the combinators that every part of the grammar uses.

use super::input::{Expected, Input, Mismatch, Parsed, mismatch};
use crate::base::Span;
use crate::syntax::ast::Ident;
use crate::syntax::lexer::{TokenKind, is_ident};
use nom::Parser;
use nom::combinator::{cut, opt};
use nom::multi::separated_list1;
use nom::sequence::{delimited, preceded};

/// A nom parser over tokens that yields a `T`.
pub trait Reads<'a, T>: Parser<Input<'a>, Output = T, Error = Mismatch> {}

impl<'a, T, P: Parser<Input<'a>, Output = T, Error = Mismatch>> Reads<'a, T> for P {}

/// The given word or symbol, reserved or not; several are separated by spaces.
pub fn keyword<'a>(text: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, ()> + Copy {
    move |input| read_keywords(input, text)
}

fn read_keywords<'a>(mut input: Input<'a>, mut text: &'static str) -> Parsed<'a, ()> {
    loop {
        let length = text.bytes().position(|byte| byte == b' ').unwrap_or(text.len());
        if input.word() != &text[..length] {
            return input.expected(Expected::Token(&text[..length]));
        }
        input = input.skip(1);
        match text.get(length + 1..) {
            Some(rest) => text = rest,
            None => return Ok((input, ())),
        }
    }
}

/// Whether the keyword is there.
pub fn flag<'a>(text: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, bool> + Copy {
    move |input| Ok(read_keywords(input, text).map_or((input, false), |(rest, ())| (rest, true)))
}

/// The value that goes with the first of these keywords that is there.
pub fn one_of<'a, T: Clone>(choices: &'static [(&'static str, T)]) -> impl Fn(Input<'a>) -> Parsed<'a, T> + Copy {
    move |input| {
        let read = |(text, value): &(&'static str, T)| Some((read_keywords(input, text).ok()?.0, value.clone()));
        choices.iter().find_map(read).ok_or(nom::Err::Error(Mismatch))
    }
}

/// A keyword, which commits to what follows it.
pub fn after<'a, T>(text: &'static str, parser: impl Reads<'a, T>) -> impl Reads<'a, T> {
    preceded(keyword(text), cut(parser))
}

/// [`after`], if the keyword is there.
pub fn optional<'a, T>(text: &'static str, parser: impl Reads<'a, T>) -> impl Reads<'a, Option<T>> {
    opt(after(text, parser))
}

/// `open parser close`.
pub fn between<'a, T>(open: &'static str, parser: impl Reads<'a, T>, close: &'static str) -> impl Reads<'a, T> {
    delimited(keyword(open), parser, keyword(close))
}

/// One or more items with a keyword between them.
pub fn separated<'a, T>(separator: &'static str, parser: impl Reads<'a, T>) -> impl Reads<'a, Vec<T>> {
    separated_list1(keyword(separator), parser)
}

/// An empty list in the place of an absent one.
pub fn or_empty<'a, T>(parser: impl Reads<'a, Vec<T>>) -> impl Reads<'a, Vec<T>> {
    opt(parser).map(Option::unwrap_or_default)
}

/// A value with the span that it was read from.
pub fn spanned<'a, T>(mut parser: impl Reads<'a, T>) -> impl FnMut(Input<'a>) -> Parsed<'a, (T, Span)> {
    move |input| parser.parse(input).map(|(rest, value)| (rest, (value, input.span_to(rest))))
}

/// Turns a mismatch into a failure, once no alternative is left.
pub fn committed<T>(parsed: Parsed<T>) -> Parsed<T> {
    parsed.map_err(|_| nom::Err::Failure(Mismatch))
}

fn named<'a>(input: Input<'a>, accepted: bool, what: &'static str) -> Parsed<'a, Ident> {
    let token = input.token();
    if !accepted {
        return input.expected(Expected::Phrase(what));
    }
    Ok((input.skip(1), Ident { name: token.text, span: token.span }))
}

/// An identifier.
pub fn ident(input: Input) -> Parsed<Ident> {
    named(input, input.token().kind == TokenKind::Ident, "a name")
}

/// An identifier or a dotted path.
pub fn path(input: Input) -> Parsed<Ident> {
    named(input, matches!(input.token().kind, TokenKind::Ident | TokenKind::Path), "a name")
}

/// An identifier or `_`.
pub fn name(input: Input) -> Parsed<Ident> {
    named(input, input.token().kind == TokenKind::Ident || input.word() == "_", "a name")
}

/// An identifier, even one that is reserved.
pub fn any_word(input: Input) -> Parsed<Ident> {
    named(input, is_ident(input.word()), "a word")
}

/// `?x`, with no space inside.
pub fn question_ident(input: Input) -> Parsed<Ident> {
    if input.word() == "?" && input.touches_next() { ident(input.skip(1)) } else { mismatch() }
}

/// A number without a sign.
pub fn natural<T: std::str::FromStr>(input: Input) -> Parsed<T> {
    if input.token().kind != TokenKind::Number {
        return input.expected(Expected::Phrase("a number"));
    }
    match input.source_text().parse() {
        Ok(value) => Ok((input.skip(1), value)),
        Err(_) => input.reject("Syntax error: expected a small whole number."),
    }
}

/// A number, with or without a sign.
pub fn integer(input: Input) -> Parsed<i64> {
    (flag("-"), natural::<i64>).map(|(negative, value)| if negative { -value } else { value }).parse(input)
}

/// The contents of a string literal.
pub fn string(input: Input) -> Parsed<String> {
    if input.token().kind != TokenKind::String {
        return input.expected(Expected::Phrase("a string"));
    }
    let text = input.source_text();
    Ok((input.skip(1), text[1..text.len() - 1].replace("\"\"", "\"")))
}

/// The end of the text.
pub fn end_of_text(input: Input) -> Parsed<()> {
    if input.is_exhausted() { Ok((input, ())) } else { input.expected(Expected::Phrase("the end of the text")) }
}
