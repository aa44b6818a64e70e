//! Why a name or a notation could not be given a meaning.

use crate::kernel::Name;
use crate::syntax::ast::Span;
use std::fmt;

pub(super) type Resolved<T> = Result<T, ResolveError>;

/// A failure of resolution, with the place to change.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{kind}")]
pub struct ResolveError {
    pub kind: ResolveErrorKind,
    pub span: Span,
}

/// The kinds of [`ResolveError`].
#[derive(Clone, Debug, thiserror::Error)]
pub enum ResolveErrorKind {
    #[error("There is no {0} named `{1}` here.")]
    NotFound(Namespace, Name),
    #[error("The notation \"{0}\" has no meaning here.")]
    UnknownNotation(Name),
    #[error("Nothing in force here gives a meaning to {0}.")]
    UnknownLiteral(String),
    #[error("{literal} is not a value of type {ty}.")]
    BadLiteral { literal: String, ty: &'static str },
    #[error("{0} does not stand for a single declaration.")]
    NotAReference(String),
    #[error("The abbreviation `{name}` needs {}.", count(*wanted, "argument"))]
    AbbreviationArguments { name: Name, wanted: usize },
    #[error("There is no implicit argument named `{0}` here.")]
    NoSuchArgument(Name),
    #[error("The arguments that come before `{0}` must be given too.")]
    ArgumentOutOfReach(Name),
    #[error("`{0}` is not a constructor, so it cannot take arguments in a pattern.")]
    NotAConstructor(Name),
    #[error("This is not a pattern: a pattern is made of constructors, variables and _.")]
    NotAPattern,
    #[error("This is a pattern, but a term is needed here.")]
    NotATerm,
    #[error("In a pattern, `{name}` takes {}, but here it has {given}.", count(*wanted, "argument"))]
    PatternArguments { name: Name, wanted: usize, given: usize },
    #[error("The parameters of `{0}` must be written _ in a pattern.")]
    NamedParameter(Name),
    #[error("The variable `{0}` occurs twice in this pattern. Give each place its own name.")]
    RepeatedVariable(Name),
    #[error("The alternatives of a pattern must all bind the same variables.")]
    UnevenAlternatives,
    #[error("This branch has {}, but the match is on {}.", count(*given, "pattern"), count(*wanted, "term"))]
    PatternCount { wanted: usize, given: usize },
    #[error("After 'in' comes an inductive type with its arguments.")]
    BadInClause,
    #[error("`{0}` is not a field of this record.")]
    NotAField(Name),
    #[error("The field `{0}` is given twice.")]
    RepeatedField(Name),
    #[error("The function has no argument named `{0}`.")]
    NoSuchDecreasingArgument(Name),
    #[error("{0}")]
    BadNotation(String),
    #[error("{0}")]
    BadArguments(String),
    #[error("{0} is not supported.")]
    NotSupported(String),
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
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

impl fmt::Display for Namespace {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Namespace::Term => "term",
            Namespace::Tactic => "tactic",
            Namespace::Hypothesis => "hypothesis",
            Namespace::LtacVariable => "variable",
            Namespace::Scope => "scope",
            Namespace::Delimiter => "scope key",
            Namespace::CustomEntry => "custom entry",
        })
    }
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
