//! Tokens to syntax trees.

mod binder;
mod clause;
mod command;
mod declaration;
mod input;
mod notation;
mod precedence;
mod primitive;
mod query;
mod tactic;
mod term;
mod token;

use super::ast::{Command, Expr, Sentence, Tactic};
use super::lexer::{self, TokenKind};
use super::{Grammar, SyntaxError};
use crate::base::{Name, Span};
use input::{Context, Input, Parsed};
use nom::Parser;
use nom::combinator::opt;
use token::{end_of_text, keyword};

/// Reads the sentence that follows `offset`, or `None` if only white space and comments do.
///
/// `in_proof` only decides the message for a sentence that is neither a command nor a tactic.
pub fn parse_sentence(
    source: &str,
    offset: usize,
    grammar: &Grammar,
    in_proof: bool,
) -> Result<Option<Sentence>, SyntaxError> {
    let (start, doc) = lexer::skip_trivia(source, offset)?;
    if start == source.len() {
        return Ok(None);
    }
    if let Some(length) = lexer::bullet_length(&source[start..]) {
        let command = match &source[start..start + length] {
            "{" => Command::OpenBrace(None),
            "}" => Command::CloseBrace,
            bullet => Command::Bullet(Name::new(bullet)),
        };
        let span = Span::new(start, start + length);
        return Ok(Some(Sentence { controls: Vec::new(), attributes: Vec::new(), command, span, doc }));
    }
    let mut context = Context::new(source, start, grammar);
    loop {
        let more = context.lex_to_period();
        match context.run(|input| command::sentence(input, in_proof)) {
            Ok(sentence) => return Ok(Some(Sentence { doc, ..sentence })),
            Err(_) if more && grammar.has_inner_period && context.furthest_token().kind == TokenKind::End => {}
            Err(error) => return Err(error),
        }
    }
}

/// Reads all of `source` from `offset` as one term, with or without a final period.
pub fn parse_term(source: &str, offset: usize, grammar: &Grammar) -> Result<Expr, SyntaxError> {
    parse_all(source, offset, grammar, term::term)
}

/// Reads all of `source` from `offset` as one tactic, with or without a final period.
pub fn parse_tactic(source: &str, offset: usize, grammar: &Grammar) -> Result<Tactic, SyntaxError> {
    parse_all(source, offset, grammar, tactic::tactic)
}

fn parse_all<T>(
    source: &str,
    offset: usize,
    grammar: &Grammar,
    parser: fn(Input) -> Parsed<T>,
) -> Result<T, SyntaxError> {
    let mut context = Context::new(source, offset, grammar);
    while context.lex_to_period() {}
    context.run(|input| (parser, opt(keyword(".")), end_of_text).map(|(value, ..)| value).parse(input))
}
