//! The errors of the layers that know no [`Problem`], as entries of the catalog.

use super::{
    DeclarationError, LibraryError, LimitError, ModuleError, NameError, Piece, Problem, RecursionError, TermError,
    TextError, problem, text,
};
use crate::base::limits::Stop;
use crate::kernel::{self, Change, GuardError, GuardFault, Term};
use crate::resolve::{Namespace, ResolveError, ResolveErrorKind};
use crate::syntax::{SyntaxError, SyntaxErrorKind};

impl From<Stop> for Problem {
    fn from(why: Stop) -> Problem {
        Problem::new(match why {
            Stop::Interrupted => LimitError::Interrupted,
            Stop::TimedOut => LimitError::OutOfTime,
            Stop::TooDeep => LimitError::TooDeep,
            Stop::OutOfMemory => LimitError::OutOfMemory,
            Stop::Abandoned => LimitError::Bug { what: "an evaluation was abandoned".into() },
            Stop::Bug(what) => LimitError::Bug { what },
        })
    }
}

impl From<kernel::Error> for Problem {
    fn from(error: kernel::Error) -> Problem {
        use kernel::Error::*;
        match error {
            AlreadyDeclared(name) => problem!(DeclarationError::AlreadyExists { name: name.base() }),
            UnknownGlobal(name) => problem!(NameError::UndeclaredGlobal { name }),
            NotClosed => problem!(TermError::NotClosed),
            Mismatch { term, actual, expected } => {
                problem!(TermError::WrongType { term, given: actual, wanted: expected })
            }
            NotAType { term, ty } => problem!(TermError::TypeExpected { term, ty }),
            NotAFunction { term, ty } => problem!(TermError::NotAFunction { term, ty }),
            UniverseInconsistency => problem!(TermError::UniverseInconsistency),
            MalformedMatch(term) => problem!(TermError::MalformedMatch { term }),
            ForbiddenElimination { scrutinee, ind } => {
                problem!(TermError::ForbiddenElimination { proof: scrutinee, inductive: ind.base() })
            }
            NotGuarded(error) => error.into(),
            NotAnArity(name) => problem!(DeclarationError::NotAnArity { name: name.base() }),
            BadConstructor { ctor, conclusion } => {
                problem!(DeclarationError::BadConstructor { constructor: ctor.base(), conclusion })
            }
            NotPositive { ctor, field } => problem!(DeclarationError::NotPositive { constructor: ctor.base(), field }),
            TooLargeForSet(name) => problem!(DeclarationError::TooLargeForSet { name: name.base() }),
            NotFinite(name) => problem!(DeclarationError::RecursiveVariant { name: name.base() }),
            BadWitness(name) => problem!(ModuleError::BadWitness { name: name.base() }),
            OpenSeals => problem!(ModuleError::DeclarationBehindSeal),
            OtherFoundations => problem!(LibraryError::OtherFoundations),
        }
    }
}

impl From<Box<GuardError>> for Problem {
    fn from(error: Box<GuardError>) -> Problem {
        let GuardError { function, fault } = *error;
        match fault {
            GuardFault::NoInductiveArgument => problem!(RecursionError::NoInductiveArgument { function }),
            GuardFault::FiniteArgument(ind) => {
                problem!(RecursionError::FiniteArgument { function, inductive: ind.base() })
            }
            GuardFault::NoOrder(calls) => {
                let row = |(call, changes): &(Term, Vec<Change>)| {
                    let marks: String = changes.iter().map(|change| ["? ", "0 ", "- "][*change as usize]).collect();
                    text!("\n  {} {}", marks, call)
                };
                problem!(RecursionError::NoLexicographicOrder { calls: calls.iter().map(row).collect::<Vec<_>>() })
            }
            GuardFault::PartialCall(call) => problem!(RecursionError::PartialCall { call, function }),
            GuardFault::NotSmaller { call, argument, smaller } => {
                let smaller = if smaller.is_empty() {
                    text!("Only what a `match` takes out of that argument counts as smaller.")
                } else {
                    text!("Known to be smaller here: {}.", Piece::list(&smaller, ", "))
                };
                problem!(RecursionError::NotSmaller { call, argument, function, smaller })
            }
        }
    }
}

impl From<ResolveError> for Problem {
    fn from(error: ResolveError) -> Problem {
        use ResolveErrorKind::*;
        let entry = match error.kind {
            NotSupported(what) => return Problem::unsupported(what).at(error.span),
            NotFound(Namespace::Tactic, name) => NameError::UnknownTactic { name },
            NotFound(Namespace::Term | Namespace::Hypothesis, name) => NameError::UnknownName { name },
            NotFound(Namespace::LtacVariable, name) => NameError::UnknownEntity { kind: "variable".into(), name },
            NotFound(Namespace::Scope, name) => NameError::UnknownEntity { kind: "scope".into(), name },
            NotFound(Namespace::Delimiter, name) => NameError::UnknownEntity { kind: "scope key".into(), name },
            NotFound(Namespace::CustomEntry, name) => NameError::UnknownEntity { kind: "custom entry".into(), name },
            UnknownNotation(notation) => NameError::UnknownNotation { notation },
            UnknownLiteral(literal) => NameError::UnknownLiteral { literal },
            BadLiteral { literal, ty } => NameError::BadLiteral { literal, ty: ty.into() },
            NotAReference(written) => NameError::NotAReference { written },
            AbbreviationArguments { name, wanted } => NameError::AbbreviationArguments { name, wanted },
            NoSuchArgument(name) => NameError::NoSuchArgument { name },
            ArgumentOutOfReach(name) => NameError::ArgumentOutOfReach { name },
            NotAConstructor(name) => NameError::NotAConstructor { name },
            NotAPattern => NameError::NotAPattern,
            NotATerm => NameError::NotATerm,
            PatternArguments { name, wanted, given } => NameError::PatternArguments { name, wanted, given },
            NamedParameter(name) => NameError::NamedParameter { name },
            RepeatedVariable(name) => NameError::RepeatedVariable { name },
            UnevenAlternatives => NameError::UnevenAlternatives,
            PatternCount { wanted, given } => NameError::PatternCount { wanted, given },
            BadInClause => NameError::BadInClause,
            NotAField(name) => NameError::NotAField { name },
            RepeatedField(name) => NameError::RepeatedField { name },
            NoSuchDecreasingArgument(name) => NameError::NoSuchDecreasingArgument { name },
            BadNotation(message) => NameError::BadNotation { message },
            BadArguments(message) => NameError::BadArguments { message },
        };
        Problem::new(entry).at(error.span)
    }
}

impl From<SyntaxError> for Problem {
    fn from(error: SyntaxError) -> Problem {
        let mut problem = match error.kind {
            SyntaxErrorKind::NotSupported => Problem::unsupported(error.message),
            SyntaxErrorKind::Invalid => problem!(TextError::SyntaxError { message: error.message }),
            SyntaxErrorKind::Incomplete => problem!(TextError::UnfinishedSentence { message: error.message }),
        };
        problem.span = Some(error.span);
        problem
    }
}
