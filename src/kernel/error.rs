//! Why the kernel refuses a declaration. These are data; the layers above put them into words.

use super::{Change, Term, Var};
use crate::base::Name;

/// A refusal. The terms may mention variables that were opened on the way down.
#[derive(Clone, Debug)]
pub enum Error {
    AlreadyDeclared(Name),
    UnknownGlobal(Name),
    /// A metavariable, a loose index or an undeclared variable.
    NotClosed,
    Mismatch {
        term: Term,
        actual: Term,
        expected: Term,
    },
    NotAType {
        term: Term,
        ty: Term,
    },
    NotAFunction {
        term: Term,
        ty: Term,
    },
    UniverseInconsistency,
    MalformedMatch(Term),
    /// A proof is taken apart to build something that is no proof.
    ForbiddenElimination {
        scrutinee: Term,
        ind: Name,
    },
    NotGuarded(Box<GuardError>),
    /// The type of an inductive does not end in a sort.
    NotAnArity(Name),
    /// A constructor does not build its own type, with the declared parameters.
    BadConstructor {
        ctor: Name,
        conclusion: Term,
    },
    NotPositive {
        ctor: Name,
        field: Term,
    },
    /// A constructor holds something that is too large for `Set`.
    TooLargeForSet(Name),
    /// A `Variant` or a `Record` mentions itself.
    NotFinite(Name),
    /// A type of a sealed module differs from the one that should implement it.
    BadWitness(Name),
    /// The environment sees through seals, and so is for reading only.
    OpenSeals,
    /// A library was checked over another version of some library than the one that is loaded.
    OtherFoundations,
}

/// A `fix` that may not terminate.
#[derive(Clone, Debug)]
pub struct GuardError {
    /// The function whose body is at fault.
    pub function: Name,
    pub fault: GuardFault,
}

/// What is wrong with a `fix`.
#[derive(Clone, Debug)]
pub enum GuardFault {
    /// The decreasing argument is missing, or its type is not inductive.
    NoInductiveArgument,
    /// The type of the decreasing argument is a `Variant` or a `Record`.
    FiniteArgument(Name),
    /// No order of the arguments makes every cycle of these calls decrease.
    NoOrder(Vec<(Term, Vec<Change>)>),
    /// A recursive call stops short of the decreasing argument.
    PartialCall(Term),
    NotSmaller {
        call: Term,
        argument: Term,
        smaller: Vec<Var>,
    },
}
