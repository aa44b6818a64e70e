//! Errors as data. Making one is cheap, since tactics fail all the time; it is put into words only for the user.

mod catalog;
mod message;
mod piece;
mod translate;

pub use catalog::*;
pub use message::{Edit, Fix, Message, Severity};
pub(crate) use piece::text;
pub use piece::{Ending, NextStep, Piece};

use crate::base::limits::{Stop, stop};
use crate::base::{Name, Span};
use crate::kernel::Term;
use crate::meta::{Context, Metas};
use std::fmt;
use std::ops::{Deref, DerefMut};

pub type Result<T> = std::result::Result<T, Problem>;

/// Why a term, a tactic or a command was refused: an [`Error`] and its circumstances.
#[derive(Clone)]
pub struct Problem(Box<Details>);

/// The contents of a [`Problem`].
#[derive(Clone)]
pub struct Details {
    pub error: Error,
    pub span: Option<Span>,
    /// Further lines of the message.
    pub notes: Vec<Piece>,
    pub fixes: Vec<Fix>,
    /// How many enclosing tacticals let the failure through, as for `fail n`.
    pub level: u32,
    /// What its terms are printed with.
    pub metas: Option<Metas>,
    pub context: Option<Context>,
}

/// A [`Problem`] from a variant of the catalog. Each field is converted, so that a reference or a `&str` will do.
macro_rules! problem {
    ($area:ident :: $variant:ident $({ $($field:ident $(: $value:expr)?),* $(,)? })?) => {
        $crate::problem::Problem::new($area::$variant $({
            $($field: $crate::problem::IntoField::into_field($crate::problem::problem!(@value $field $($value)?))),*
        })?)
    };
    (@value $field:ident) => { $field };
    (@value $field:ident $value:expr) => { $value };
}

/// Returns a [`problem!`].
macro_rules! bail {
    ($($error:tt)*) => { return Err($crate::problem::problem!($($error)*)) };
}

pub(crate) use {bail, problem};

impl Problem {
    pub fn new(error: impl Into<Error>) -> Problem {
        Problem(Box::new(Details {
            error: error.into(),
            span: None,
            notes: Vec::new(),
            fixes: Vec::new(),
            level: 0,
            metas: None,
            context: None,
        }))
    }

    /// Says that bantam lacks `what`.
    pub fn unsupported(what: impl Into<String>) -> Problem {
        Problem::new(LimitError::NotSupported { what: what.into() })
    }

    /// Gives the place, unless a more precise one is known.
    pub fn at(mut self, span: Span) -> Problem {
        if self.span.is_none() && span != Span::default() {
            self.span = Some(span);
        }
        self
    }

    /// Adds a line to the message.
    pub fn noting(mut self, note: Piece) -> Problem {
        self.notes.push(note);
        self
    }

    /// Keeps the metavariables as they were when the problem arose.
    pub fn seen_with(mut self, metas: &Metas) -> Problem {
        self.metas.get_or_insert_with(|| metas.clone());
        self
    }

    /// Keeps the innermost context in which the problem arose.
    pub fn within(mut self, context: &Context) -> Problem {
        self.context.get_or_insert_with(|| context.clone());
        self
    }

    /// The whole message.
    pub fn wording(&self) -> Piece {
        Piece::list([self.error.wording()].into_iter().chain(self.notes.iter().cloned()), "\n")
    }

    /// Whether it says nothing about the sentence: Ctrl-C, a limit, a bug or another file ended the work.
    pub fn is_stop(&self) -> bool {
        match &self.error {
            Error::Limit(error) => !matches!(error, LimitError::NotSupported { .. }),
            Error::Library(LibraryError::BrokenLibrary { .. } | LibraryError::LibraryNotChecked) => true,
            Error::Command(CommandError::ExtractionInTrial) => true,
            _ => false,
        }
    }

    /// If it reports a bug, goes on unwinding, so that work which ignores failures does not hide it.
    pub fn resume_bug(&self) {
        if let Error::Limit(LimitError::Bug { what }) = &self.error {
            stop(Stop::Bug(what.clone()));
        }
    }

    pub fn is_interruption(&self) -> bool {
        matches!(self.error, Error::Limit(LimitError::Interrupted))
    }

    /// Whether Coq has this and bantam does not, or the other way round under `--strict`.
    pub fn is_unsupported(&self) -> bool {
        matches!(
            self.error,
            Error::Limit(LimitError::NotSupported { .. }) | Error::Infer(InferError::InferIsAnExtension { .. })
        )
    }

    /// Whether a tactic was found to loop. Only a time limit around it may catch that.
    pub fn is_endless(&self) -> bool {
        use LtacError::{EndlessRecursion, EndlessRepeat, RepeatCycles};
        matches!(self.error, Error::Ltac(EndlessRecursion { .. } | EndlessRepeat { .. } | RepeatCycles { .. }))
    }

    pub fn is_syntax_error(&self) -> bool {
        matches!(self.error, Error::Text(_))
    }

    /// Whether `Fail`, `try` and their kin let it through, since it is no failure by Coq's rules.
    pub fn is_fatal(&self) -> bool {
        self.is_stop() || self.is_unsupported() || self.is_endless() || self.is_syntax_error()
    }

    /// The term, hypothesis or module that was not found.
    pub fn unknown_name(&self) -> Option<Name> {
        use NameError::{NotInScope, UnknownHypothesis, UnknownName};
        match self.error {
            Error::Name(UnknownName { name } | UnknownHypothesis { name } | NotInScope { name })
            | Error::Module(ModuleError::UnknownModule { name } | ModuleError::UnknownModuleType { name })
            | Error::Repl(ReplError::NothingToSplit { name }) => Some(name),
            _ => None,
        }
    }

    /// The tactic that was not found.
    pub fn unknown_tactic(&self) -> Option<Name> {
        match self.error {
            Error::Name(NameError::UnknownTactic { name }) | Error::Command(CommandError::UnknownLtac { name }) => {
                Some(name)
            }
            _ => None,
        }
    }

    /// The term that was given and the one that was wanted, if two should have been the same.
    pub fn mismatch(&self) -> Option<(&Term, &Term)> {
        match &self.error {
            Error::Term(TermError::WrongType { given, wanted, .. } | TermError::UnsolvedEquation { given, wanted })
            | Error::Rewrite(RewriteError::NotReflexive { left: given, right: wanted })
            | Error::Tactic(
                TacticError::LemmaDoesNotFit { given, goal: wanted, .. }
                | TacticError::HypothesisDoesNotFit { given, premise: wanted, .. }
                | TacticError::NotConvertible { new: given, old: wanted },
            ) => Some((given, wanted)),
            _ => None,
        }
    }

    /// What a backtracking point does with this problem: `Ok` if it stops here, else what goes further up.
    pub fn caught(mut self) -> std::result::Result<Problem, Problem> {
        if self.is_fatal() || self.unknown_tactic().is_some() {
            Err(self)
        } else if self.level == 0 {
            Ok(self)
        } else {
            self.level -= 1;
            Err(self)
        }
    }
}

/// The message without its terms, for where no printer is at hand.
impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.wording().plain())
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {self}", self.error.code())
    }
}

impl Deref for Problem {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl DerefMut for Problem {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}
