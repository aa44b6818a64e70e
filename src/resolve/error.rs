//! Why a name or a notation could not be given a meaning.

use crate::base::{Name, Span};

pub(super) type Resolved<T> = Result<T, ResolveError>;

/// A failure of resolution, with the place to change.
#[derive(Clone, Debug)]
pub struct ResolveError {
    pub kind: ResolveErrorKind,
    pub span: Span,
}

/// The kinds of [`ResolveError`].
#[derive(Clone, Debug)]
pub enum ResolveErrorKind {
    NotFound(Namespace, Name),
    UnknownNotation(Name),
    UnknownLiteral(String),
    BadLiteral { literal: String, ty: &'static str },
    NotAReference(String),
    AbbreviationArguments { name: Name, wanted: usize },
    NoSuchArgument(Name),
    ArgumentOutOfReach(Name),
    NotAConstructor(Name),
    NotAPattern,
    NotATerm,
    PatternArguments { name: Name, wanted: usize, given: usize },
    NamedParameter(Name),
    RepeatedVariable(Name),
    UnevenAlternatives,
    PatternCount { wanted: usize, given: usize },
    BadInClause,
    NotAField(Name),
    RepeatedField(Name),
    NoSuchDecreasingArgument(Name),
    BadNotation(String),
    BadArguments(String),
    NotSupported(String),
}

/// What a name was taken to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Term,
    Tactic,
    Hypothesis,
    LtacVariable,
    Scope,
    Delimiter,
    CustomEntry,
}

impl ResolveErrorKind {
    pub(super) fn at(self, span: Span) -> ResolveError {
        ResolveError { kind: self, span }
    }
}

pub(super) fn not_supported<T>(construct: &str, span: Span) -> Resolved<T> {
    Err(ResolveErrorKind::NotSupported(construct.into()).at(span))
}

pub(super) fn bad_notation<T>(message: impl Into<String>, span: Span) -> Resolved<T> {
    Err(ResolveErrorKind::BadNotation(message.into()).at(span))
}
