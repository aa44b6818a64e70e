//! Errors as data. Making one is cheap, since tactics fail all the time; terms are printed only for the user.

use super::{Context, Metas};
use crate::kernel::{self, Name, Term, Var};
use crate::syntax::ast::Span;
use std::ops::{Deref, DerefMut};

pub type Result<T> = std::result::Result<T, Problem>;

/// Why a term, a tactic or a command was refused.
#[derive(Clone)]
pub struct Problem(Box<Details>);

/// The contents of a [`Problem`].
#[derive(Clone)]
pub struct Details {
    /// The message, with `{}` for each of the `pieces`.
    pub template: &'static str,
    pub pieces: Vec<Piece>,
    pub span: Option<Span>,
    pub cause: Cause,
    /// How many enclosing tacticals let the failure through, as for `fail n`.
    pub level: u32,
    /// What the pieces are printed with.
    pub metas: Option<Metas>,
    pub context: Option<Context>,
}

/// A part of a message.
#[derive(Clone)]
pub enum Piece {
    Text(String),
    Name(Name),
    Term(Term),
    /// A term on a line of its own, which needs no quotes.
    Formula(Term),
    Many(Vec<Piece>),
}

/// What the diagnosis of a problem can start from.
#[derive(Clone, Default)]
pub enum Cause {
    #[default]
    Other,
    /// Coq has this and bantam does not. Nothing may catch it.
    Unsupported,
    Syntax,
    /// Ctrl-C, a limit or a bug ended the sentence.
    Stopped,
    /// A tactic was found to loop. Only a time limit around it may catch this.
    Endless,
    UnknownName(Name),
    UnknownTactic(Name),
    UnknownNotation,
    /// Two terms that should have been the same.
    Mismatch {
        given: Term,
        wanted: Term,
    },
    /// A rewrite did not find this term.
    Absent(Term),
    /// Something of a type without constructors was matched on.
    NotInductive(Term),
    Kernel(kernel::Error),
}

/// A [`Problem`] from a template and its pieces.
macro_rules! problem {
    ($template:literal $(, $piece:expr)* $(,)?) => {
        $crate::elab::Problem::new($template, vec![$($crate::elab::Piece::from($piece)),*])
    };
}

/// Returns a [`problem!`].
macro_rules! bail {
    ($($message:tt)*) => { return Err($crate::elab::problem!($($message)*)) };
}

pub(crate) use {bail, problem};

impl Problem {
    pub fn new(template: &'static str, pieces: Vec<Piece>) -> Problem {
        let cause = Cause::Other;
        Problem(Box::new(Details { template, pieces, span: None, cause, level: 0, metas: None, context: None }))
    }

    /// Says that bantam lacks `what`.
    pub fn unsupported(what: impl Into<String>) -> Problem {
        problem!("{} is not supported.", what.into()).because(Cause::Unsupported)
    }

    /// Gives the place, unless a more precise one is known.
    pub fn at(mut self, span: Span) -> Problem {
        self.span = self.span.or((span != Span::default()).then_some(span));
        self
    }

    pub fn because(mut self, cause: Cause) -> Problem {
        self.cause = cause;
        self
    }

    /// Keeps the metavariables as they were when the problem arose.
    pub fn seen_with(mut self, metas: &Metas) -> Problem {
        self.metas.get_or_insert_with(|| metas.clone());
        self
    }

    pub fn within(mut self, context: &Context) -> Problem {
        self.context.get_or_insert_with(|| context.clone());
        self
    }

    /// The whole message as one piece.
    pub fn as_piece(&self) -> Piece {
        let mut pieces = self.pieces.iter().cloned();
        Piece::Many(self.template.split("{}").flat_map(|text| [Some(text.into()), pieces.next()]).flatten().collect())
    }

    pub fn is_fatal(&self) -> bool {
        matches!(self.cause, Cause::Unsupported | Cause::Syntax | Cause::Stopped | Cause::Endless)
    }

    /// What a backtracking point does with this problem: `Ok` if it stops here, else what goes further up.
    pub fn caught(mut self) -> std::result::Result<Problem, Problem> {
        match self.level {
            _ if self.is_fatal() || matches!(self.cause, Cause::UnknownTactic(_)) => Err(self),
            0 => Ok(self),
            _ => {
                self.level -= 1;
                Err(self)
            }
        }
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

impl From<kernel::Error> for Problem {
    fn from(error: kernel::Error) -> Problem {
        use kernel::Error::*;
        let problem = match &error {
            AlreadyDeclared(name) => problem!("{} already exists. Choose another name.", name.base()),
            UnknownGlobal(name) => problem!("{} is not defined here.", *name),
            NotClosed => problem!("This still has an unknown part, or uses a variable outside its scope."),
            Mismatch { term, actual, expected } => {
                problem!("{} has the wrong type.\n   given: {}\n  wanted: {}", term, actual, expected)
            }
            NotAType { term, ty } => problem!("A type is needed here, but {} is a value of type {}.", term, ty),
            NotAFunction { term, ty } => problem!("{} has type {}, so it takes no further argument.", term, ty),
            UniverseInconsistency => problem!("Universe inconsistency: a type would have to contain itself."),
            MalformedMatch(term) => problem!("The match {} does not fit the type of what it looks at.", term),
            ForbiddenElimination { scrutinee, ind } => problem!(
                "{} is a proof of {}, so it can be taken apart only to build another proof, not data or a type.",
                scrutinee,
                ind.base()
            ),
            NotGuarded(guard) => super::fixpoint::describe(guard),
            NotAnArity(name) => problem!("The type of {} must end in Prop, Set or Type.", name.base()),
            BadConstructor { ctor, conclusion } => problem!(
                "The constructor {} must build the type being defined, with its parameters unchanged, but it builds {}.",
                ctor.base(),
                conclusion
            ),
            NotPositive { ctor, field } => problem!(
                "In {}, the type being defined stands to the left of an arrow or under another type in {}. It is \
                 not strictly positive there, which would allow a proof of False.",
                ctor.base(),
                field
            ),
            TooLargeForSet(name) => problem!("{} holds types, so it is too large for Set. Use Type.", name.base()),
            NotFinite(name) => problem!("{} mentions itself, which a Variant cannot. Use Inductive.", name.base()),
            BadWitness(name) => problem!("{} is not declared as the module type asks for.", name.base()),
            OpenSeals => problem!("Nothing can be declared behind the seal of a module."),
            OtherFoundations => {
                problem!("A library was checked against another version of one that is loaded. Start bantam again.")
            }
        };
        problem.because(Cause::Kernel(error))
    }
}

macro_rules! pieces {
    ($($from:ty => |$value:ident| $piece:expr,)*) => {$(
        impl From<$from> for Piece {
            fn from($value: $from) -> Piece {
                $piece
            }
        }
    )*};
}

pieces! {
    Term => |term| Piece::Term(term),
    &Term => |term| Piece::Term(term.clone()),
    Name => |name| Piece::Name(name),
    &Var => |var| Piece::Name(var.name()),
    String => |text| Piece::Text(text),
    &str => |text| Piece::Text(text.into()),
    usize => |number| Piece::Text(number.to_string()),
    Vec<Piece> => |pieces| Piece::Many(pieces),
}

impl Piece {
    /// `a, b, c`.
    pub fn list<T: Into<Piece>>(items: impl IntoIterator<Item = T>, separator: &str) -> Piece {
        Piece::Many(items.into_iter().flat_map(|item| [separator.into(), item.into()]).skip(1).collect())
    }

    /// The text, for where no printer is at hand.
    pub fn plain(&self) -> String {
        match self {
            Piece::Text(text) => text.clone(),
            Piece::Name(name) => format!("`{name}`"),
            Piece::Term(_) | Piece::Formula(_) => "this term".into(),
            Piece::Many(pieces) => pieces.iter().map(Piece::plain).collect(),
        }
    }

    /// `1 goal`, `2 goals`.
    pub fn count(number: usize, noun: &str) -> Piece {
        Piece::Text(format!("{number} {noun}{}", if number == 1 { "" } else { "s" }))
    }
}
