//! Why a text could not be read.

use crate::base::Span;

/// A text that is not a sentence that bantam reads.
#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub kind: SyntaxErrorKind,
    /// What is wrong, or which construct is not supported.
    pub message: String,
    pub span: Span,
}

/// What to do about a [`SyntaxError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    Invalid,
    /// The text ended too early: more input may complete it.
    Incomplete,
    /// Coq reads this, but bantam does not.
    NotSupported,
}

impl SyntaxError {
    pub(super) fn invalid(message: impl Into<String>, span: Span) -> SyntaxError {
        SyntaxError { kind: SyntaxErrorKind::Invalid, message: message.into(), span }
    }

    pub(super) fn incomplete(message: impl Into<String>, span: Span) -> SyntaxError {
        SyntaxError { kind: SyntaxErrorKind::Incomplete, message: message.into(), span }
    }

    pub(super) fn not_supported(construct: &str, span: Span) -> SyntaxError {
        SyntaxError { kind: SyntaxErrorKind::NotSupported, message: construct.into(), span }
    }
}
