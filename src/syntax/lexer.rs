//! Text to tokens. Which symbols exist depends on the notations in force, so a sentence is lexed only when its
//! turn comes.

use super::SyntaxError;
use crate::base::{Name, Span};
use nom::branch::alt;
use nom::bytes::complete::{tag_no_case, take_while};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{opt, recognize};
use nom::{IResult, Parser};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The smallest unit of the grammar.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// Anonymous for numbers and strings, whose text is not worth interning.
    pub text: Name,
    pub span: Span,
}

/// The classes of [`Token`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Ident,
    /// Several identifiers joined by dots.
    Path,
    /// A reserved word or a symbol.
    Keyword,
    Number,
    String,
    /// The end of the text, or the place where lexing stopped.
    End,
}

const RESERVED: &str = "_ Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type \
    Variable as at by cofix else end exists exists2 fix for forall fun if in lazymatch let match multimatch return \
    then using where with ! #[ % & ' ( () ) * ** + , - -> . .( .. ... / : ::= := :> ; < <+ <- <: <<: <= = => > >-> \
    >= ? @ @{ [ [= ] `( `[ `{ { {| | |- || }";

/// The reserved words and symbols, by first character and longest first.
#[derive(Clone, Debug)]
pub struct Keywords(Rc<FxHashMap<char, Rc<Vec<Name>>>>);

impl Default for Keywords {
    fn default() -> Keywords {
        let mut keywords = Keywords(Rc::default());
        for word in RESERVED.split(' ') {
            keywords.insert(Name::new(word));
        }
        keywords
    }
}

impl Keywords {
    pub fn insert(&mut self, keyword: Name) {
        if let Some(first) = keyword.chars().next()
            && !self.contains(&keyword)
        {
            let bucket = Rc::make_mut(Rc::make_mut(&mut self.0).entry(first).or_default());
            bucket.insert(bucket.partition_point(|other| other.len() > keyword.len()), keyword);
        }
    }

    pub fn contains(&self, text: &str) -> bool {
        self.longest_prefix(text).is_some_and(|keyword| keyword.len() == text.len())
    }

    fn longest_prefix(&self, text: &str) -> Option<Name> {
        self.0.get(&text.chars().next()?)?.iter().copied().find(|keyword| text.starts_with(keyword.as_str()))
    }

    /// The keyword at the start of `text` that covers at least `length` bytes.
    fn covering(&self, text: &str, length: usize) -> Option<Name> {
        self.longest_prefix(text).filter(|keyword| keyword.len() >= length)
    }
}

/// Whether an identifier may start with this character.
pub fn is_ident_start(c: char) -> bool {
    c == '_' || c.is_alphabetic()
}

/// Whether an identifier may go on with this character.
pub fn is_ident_part(c: char) -> bool {
    is_ident_start(c) || c == '\'' || c.is_numeric() && !matches!(c, '²' | '³' | '¹' | '\u{2070}'..='\u{2079}')
}

/// Whether `text` is exactly one identifier.
pub fn is_ident(text: &str) -> bool {
    identifier(text).is_ok_and(|(rest, _)| rest.is_empty())
}

fn is_blank(c: char) -> bool {
    // Text pasted from a page or a PDF brings other spaces.
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

fn identifier(text: &str) -> IResult<&str, &str, ()> {
    recognize((satisfy(is_ident_start), take_while(is_ident_part))).parse(text)
}

fn number(text: &str) -> IResult<&str, &str, ()> {
    let digits =
        |radix| (satisfy(move |c| c.is_digit(radix)), take_while(move |c: char| c.is_digit(radix) || c == '_'));
    let decimal = (digits(10), opt((char('.'), digits(10))), opt((one_of("eE"), opt(one_of("+-")), digits(10))));
    alt((recognize((tag_no_case("0x"), digits(16))), recognize(decimal))).parse(text)
}

/// The offset after the string literal that opens at `start`. Inside one, `""` is a quotation mark.
fn string_end(source: &str, start: usize) -> Option<usize> {
    let mut at = start;
    while source.as_bytes().get(at) == Some(&b'"') {
        at += source[at + 1..].find('"')? + 2;
    }
    Some(at)
}

/// The offset after the comment that opens at `start`. Comments nest, and strings hide their delimiters.
pub fn comment_end(source: &str, start: usize) -> Option<usize> {
    let bytes = source.as_bytes();
    let mut at = start + 2;
    let mut depth = 1;
    while depth > 0 {
        at += bytes[at..].iter().position(|byte| matches!(byte, b'(' | b'*' | b'"'))?;
        match bytes[at..] {
            [b'(', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b')', ..] => (at, depth) = (at + 2, depth - 1),
            [b'"', ..] => at = string_end(source, at)?,
            _ => at += 1,
        }
    }
    Some(at)
}

/// Skips white space and comments. Gives the next offset, and the inside of the last comment if it is a doc comment.
pub fn skip_trivia(source: &str, mut at: usize) -> Result<(usize, Option<Span>), SyntaxError> {
    if at == 0 && source.starts_with('\u{feff}') {
        at = '\u{feff}'.len_utf8();
    }
    let mut doc = None;
    loop {
        let rest = source.get(at..).unwrap_or_default().trim_start_matches(is_blank);
        at = source.len() - rest.len();
        if !rest.starts_with("(*") {
            return Ok((at, doc));
        }
        let unterminated = || SyntaxError::incomplete("This comment is never closed.", Span::new(at, at + 2));
        let end = comment_end(source, at).ok_or_else(unterminated)?;
        doc = (rest.starts_with("(**") && rest[3..].starts_with(is_blank)).then(|| Span::new(at + 3, end - 2));
        at = end;
    }
}

/// The token that follows offset `at`.
pub fn next_token(source: &str, at: usize, keywords: &Keywords) -> Result<Token, SyntaxError> {
    let (start, _) = skip_trivia(source, at)?;
    let rest = &source[start..];
    let token = |kind, text, length| Ok(Token { kind, text, span: Span::new(start, start + length) });
    let Some(first) = rest.chars().next() else { return token(TokenKind::End, Name::ANONYMOUS, 0) };
    if first == '"' {
        let unterminated = || SyntaxError::incomplete("This string is never closed.", Span::new(start, start + 1));
        return token(TokenKind::String, Name::ANONYMOUS, string_end(source, start).ok_or_else(unterminated)? - start);
    }
    if let Ok((_, word)) = identifier(rest) {
        if let Some(keyword) = keywords.covering(rest, word.len()) {
            return token(TokenKind::Keyword, keyword, keyword.len());
        }
        let mut length = word.len();
        while let Some(Ok((_, field))) = rest[length..].strip_prefix('.').map(identifier)
            && keywords.covering(&rest[length..], field.len() + 1).is_none()
        {
            length += field.len() + 1;
        }
        let kind = if length == word.len() { TokenKind::Ident } else { TokenKind::Path };
        return token(kind, Name::new(&rest[..length]), length);
    }
    if first.is_ascii_digit()
        && let Ok((_, digits)) = number(rest)
    {
        return match keywords.covering(rest, digits.len() + 1) {
            Some(keyword) => token(TokenKind::Keyword, keyword, keyword.len()),
            None => token(TokenKind::Number, Name::ANONYMOUS, digits.len()),
        };
    }
    let span = Span::new(start, start + first.len_utf8());
    match keywords.longest_prefix(rest) {
        Some(keyword) if &*keyword == "." && rest[1..].starts_with(|c| !is_blank(c)) => {
            Err(SyntaxError::invalid("A period that ends a sentence must be followed by white space.", span))
        }
        Some(keyword) => token(TokenKind::Keyword, keyword, keyword.len()),
        None => Err(SyntaxError::invalid(stray_character(first), span)),
    }
}

fn stray_character(c: char) -> String {
    let hint = match c {
        '“' | '”' => " Strings are written between plain quotation marks (\").",
        '‘' | '’' => " The plain apostrophe is '.",
        '–' | '—' | '−' => " The plain hyphen is -.",
        _ => " No notation in force uses it.",
    };
    let shown = if c.is_ascii_graphic() { c.to_string() } else { c.escape_debug().to_string() };
    format!("Syntax error: unexpected character '{shown}' (U+{:04X}).{hint}", u32::from(c))
}

/// The length of the bullet or brace that `text` starts with. Each is a sentence by itself.
pub(super) fn bullet_length(text: &str) -> Option<usize> {
    match text.chars().next()? {
        '{' | '}' => Some(1),
        bullet @ ('-' | '+' | '*') => Some(text.len() - text.trim_start_matches(bullet).len()),
        _ => None,
    }
}

/// The length of the `2: {` or `[name]: {` that `text` starts with.
fn selected_brace_length(text: &str) -> Option<usize> {
    let blanks = || take_while(is_blank);
    let named = recognize((char('['), blanks(), identifier, blanks(), char(']')));
    let parsed = recognize((alt((number, named)), blanks(), char(':'), blanks(), char('{'))).parse(text);
    parsed.ok().map(|(_, opening)| opening.len())
}

/// Where the sentence that starts at `offset` ends, whether or not it parses; `None` if the text ends first.
pub fn sentence_end(source: &str, offset: usize) -> Option<usize> {
    let (mut at, _) = skip_trivia(source, offset).ok()?;
    if let Some(length) = bullet_length(&source[at..]).or_else(|| selected_brace_length(&source[at..])) {
        return Some(at + length);
    }
    let bytes = source.as_bytes();
    loop {
        match *bytes.get(at..)? {
            [] => return None,
            [b'"', ..] => at = string_end(source, at)?,
            [b'(', b'*', ..] => at = comment_end(source, at)?,
            [b'.', ..] => {
                let dots = bytes[at..].iter().take_while(|byte| **byte == b'.').count();
                at += dots;
                if dots != 2 && source[at..].chars().next().is_none_or(is_blank) {
                    return Some(at);
                }
            }
            _ => at += 1,
        }
    }
}
