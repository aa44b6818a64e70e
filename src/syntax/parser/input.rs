//! The stream of tokens that the parsers consume, and the record of what went wrong.

use crate::base::{Name, Span};
use crate::syntax::ast::Tactic;
use crate::syntax::lexer::{self, Token, TokenKind};
use crate::syntax::{Grammar, SyntaxError};
use nom::error::{ErrorKind, ParseError};
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};

const MOST_BRACKETS: usize = 50_000;

/// The result of a parser. After `nom::Err::Error` an alternative may be tried, after `nom::Err::Failure` not.
pub type Parsed<'a, T> = nom::IResult<Input<'a>, T, Mismatch>;

/// A parser's failure. It carries nothing: the [`Context`] remembers the failure that got furthest.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch;

impl ParseError<Input<'_>> for Mismatch {
    fn from_error_kind(_: Input, _: ErrorKind) -> Mismatch {
        Mismatch
    }

    fn append(_: Input, _: ErrorKind, other: Mismatch) -> Mismatch {
        other
    }
}

/// Something that would have been accepted.
#[derive(Clone, Copy, PartialEq)]
pub enum Expected {
    Token(&'static str),
    /// Such as "a term".
    Phrase(&'static str),
}

/// A tactic that was parsed already, with the position after it.
type Remembered = Result<(usize, Tactic), nom::Err<Mismatch>>;

/// What all parsers of one sentence share.
pub struct Context<'a> {
    source: &'a str,
    pub grammar: &'a Grammar,
    /// The last one is of kind [`TokenKind::End`].
    tokens: Vec<Token>,
    lexer_error: Option<SyntaxError>,
    furthest: Cell<usize>,
    expected: RefCell<Vec<Expected>>,
    /// A failure with a message of its own.
    rejection: RefCell<Option<SyntaxError>>,
    /// By position and level. Tactic notations are tried one after the other; this keeps nested uses linear.
    pub tactics: RefCell<FxHashMap<(usize, u8), Remembered>>,
    /// The position of the innermost term being read, and how many terms start there.
    pub nesting: Cell<(usize, u32)>,
}

impl<'a> Context<'a> {
    pub fn new(source: &'a str, start: usize, grammar: &'a Grammar) -> Context<'a> {
        let mut tokens = Vec::with_capacity(32);
        tokens.push(end_token(start));
        Context {
            source,
            grammar,
            tokens,
            lexer_error: None,
            furthest: Cell::new(0),
            expected: RefCell::default(),
            rejection: RefCell::default(),
            tactics: RefCell::default(),
            nesting: Cell::default(),
        }
    }

    /// Lexes up to the next period. Says whether there was one, so that more tokens may follow.
    pub fn lex_to_period(&mut self) -> bool {
        self.tactics.get_mut().clear();
        let mut at = self.tokens.pop().map_or(0, |end| end.span.end as usize);
        let mut depth = 0_usize;
        let found = loop {
            match lexer::next_token(self.source, at, self.grammar.keywords()) {
                Ok(token) if token.kind == TokenKind::End => break false,
                Ok(token) if depth > MOST_BRACKETS => {
                    let message =
                        format!("Brackets are nested more than {MOST_BRACKETS} deep here, which is the limit.");
                    self.lexer_error = Some(SyntaxError::invalid(message, token.span));
                    break false;
                }
                Ok(token) => {
                    match token.text.as_str() {
                        "(" | "[" => depth += 1,
                        // A notation may close a bracket with a longer symbol.
                        text if text.contains([')', ']']) => depth = depth.saturating_sub(1),
                        _ => {}
                    }
                    at = token.span.end as usize;
                    self.tokens.push(token);
                    if matches!(token.text.as_str(), "." | "...") {
                        break true;
                    }
                }
                Err(error) => {
                    self.lexer_error = Some(error);
                    break false;
                }
            }
        };
        self.tokens.push(end_token(at));
        found
    }

    /// Runs a parser on the tokens, from the first.
    pub fn run<T>(&self, parser: impl FnOnce(Input) -> Parsed<T>) -> Result<T, SyntaxError> {
        let parsed = parser(Input { context: self, position: 0, in_pattern: false });
        parsed.map(|(_, value)| value).map_err(|_| self.rejection.take().unwrap_or_else(|| self.describe_mismatch()))
    }

    pub fn furthest_token(&self) -> Token {
        self.token(self.furthest.get())
    }

    fn token(&self, position: usize) -> Token {
        self.tokens[position.min(self.tokens.len() - 1)]
    }

    fn describe_mismatch(&self) -> SyntaxError {
        const MOST_LISTED: usize = 4;
        let token = self.furthest_token();
        if let (TokenKind::End, Some(error)) = (token.kind, &self.lexer_error) {
            return error.clone();
        }
        // The parser tries what is optional first, so what it tried last is what the sentence needs.
        let mut wanted: Vec<String> = Vec::new();
        for expected in self.expected.borrow().iter().rev() {
            let text = match expected {
                // These are legal in many places, and hardly ever what was meant.
                Expected::Token("..." | "()" | "Eval") => continue,
                Expected::Token(text) => format!("'{text}'"),
                Expected::Phrase(text) => text.to_string(),
            };
            if !wanted.contains(&text) {
                wanted.push(text);
            }
        }
        if wanted.len() > MOST_LISTED {
            wanted.truncate(1);
        }
        let wanted = if wanted.is_empty() { "something else".into() } else { wanted.join(" or ") };
        if token.kind == TokenKind::End {
            let last = self.token(self.tokens.len().saturating_sub(2)).span;
            return SyntaxError::incomplete(format!("Syntax error: expected {wanted}, but the text ends here."), last);
        }
        let found = &self.source[token.span.range()];
        let reserved = token.kind == TokenKind::Keyword && lexer::is_ident(found) && found != "_";
        let article = if reserved { "the keyword " } else { "" };
        SyntaxError::invalid(format!("Syntax error: expected {wanted}, but found {article}'{found}'."), token.span)
    }
}

fn end_token(at: usize) -> Token {
    Token { kind: TokenKind::End, text: Name::ANONYMOUS, span: Span::new(at, at) }
}

/// A position in the tokens.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub context: &'a Context<'a>,
    pub position: usize,
    /// Whether `p as x` and `(p | q)` are terms here.
    pub in_pattern: bool,
}

impl<'a> Input<'a> {
    pub fn token(self) -> Token {
        self.context.token(self.position)
    }

    /// The text of the next token if it is an identifier or a keyword, and otherwise empty.
    pub fn word(self) -> &'static str {
        let token = self.token();
        if matches!(token.kind, TokenKind::Ident | TokenKind::Keyword) { token.text.as_str() } else { "" }
    }

    /// The next token as it stands in the source.
    pub fn source_text(self) -> &'a str {
        &self.context.source[self.token().span.range()]
    }

    pub fn skip(self, count: usize) -> Input<'a> {
        Input { position: self.position + count, ..self }
    }

    /// Whether no white space separates the next token from the one after it.
    pub fn touches_next(self) -> bool {
        self.token().span.end == self.skip(1).token().span.start
    }

    /// Whether the whole text has been read.
    pub fn is_exhausted(self) -> bool {
        self.token().kind == TokenKind::End && self.context.lexer_error.is_none()
    }

    /// The span of the tokens from here up to `rest`.
    pub fn span_to(self, rest: Input) -> Span {
        let start = self.token().span.start;
        Span { start, end: self.context.token(rest.position.saturating_sub(1)).span.end.max(start) }
    }

    /// Fails here, leaving room for an alternative.
    pub fn expected<T>(self, expected: Expected) -> Parsed<'a, T> {
        let context = self.context;
        if self.position >= context.furthest.get() {
            let mut list = context.expected.borrow_mut();
            if self.position > context.furthest.replace(self.position) {
                list.clear();
            }
            list.push(expected);
        }
        mismatch()
    }

    /// Fails for good, with this message about the next token.
    pub fn reject<T>(self, message: impl Into<String>) -> Parsed<'a, T> {
        self.fail(SyntaxError::invalid(message, self.token().span))
    }

    /// Fails for good, because the next token starts something that only Coq reads.
    pub fn not_supported<T>(self, construct: &str) -> Parsed<'a, T> {
        self.fail(SyntaxError::not_supported(construct, self.token().span))
    }

    fn fail<T>(self, error: SyntaxError) -> Parsed<'a, T> {
        self.context.rejection.replace(Some(error));
        Err(nom::Err::Failure(Mismatch))
    }

    /// Forgets a rejection, once another reading of the same tokens has succeeded.
    pub fn forgive(self) {
        self.context.rejection.take();
    }

    fn tokens(&self) -> &'a [Token] {
        self.context.tokens.get(self.position..).unwrap_or_default()
    }
}

/// Fails without a word about what was expected.
pub fn mismatch<'a, T>() -> Parsed<'a, T> {
    Err(nom::Err::Error(Mismatch))
}

/// nom's repetitions need the length, to see progress. An `Input` always runs to the end of the sentence, so the
/// prefix that `take` gives is only its start.
impl<'a> nom::Input for Input<'a> {
    type Item = &'a Token;
    type Iter = std::slice::Iter<'a, Token>;
    type IterIndices = std::iter::Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        self.tokens().len()
    }

    fn take(&self, _: usize) -> Self {
        *self
    }

    fn take_from(&self, count: usize) -> Self {
        self.skip(count)
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        (self.skip(count), *self)
    }

    fn position<P: Fn(Self::Item) -> bool>(&self, predicate: P) -> Option<usize> {
        self.tokens().iter().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.tokens().iter()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.tokens().iter().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, nom::Needed> {
        if count <= self.input_len() { Ok(count) } else { Err(nom::Needed::Unknown) }
    }
}
