//! Names and notations without a meaning.

use crate::base::Name;

errors! {
    NameError:
    NotInScope { name: Name } => "There is no {name} here.",
    UnknownUniverse { name: Name } => "There is no universe named {name}.",
    UnknownTactic { name: Name } => "There is no tactic named {name}.",
    UnknownHypothesis { name: Name } => "There is no hypothesis named {name}.",
    UndeclaredGlobal { name: Name } => "{name} is not defined here.",
    UnknownName { name: Name } => "Nothing named {name} was found here.",
    UnknownEntity { kind: String, name: Name } => "There is no {kind} named {name} here.",
    UnknownNotation { notation: Name } => "The notation \"{notation:plain}\" has no meaning here.",
    UnknownLiteral { literal: String } => "Nothing in force here gives a meaning to {literal}.",
    BadLiteral { literal: String, ty: String } => "{literal} is not a value of type {ty}.",
    NotAReference { written: String } => "{written} does not stand for a single declaration.",
    AbbreviationArguments { name: Name, wanted: usize } => "The abbreviation {name} needs {wanted:argument}.",
    NoSuchArgument { name: Name } => "There is no implicit argument named {name} here.",
    ArgumentOutOfReach { name: Name } => "The arguments that come before {name} must be given too.",
    NotAConstructor { name: Name } => "{name} is not a constructor, so it cannot take arguments in a pattern.",
    NotAPattern => "This is not a pattern: a pattern is made of constructors, variables and _.",
    NotATerm => "This is a pattern, but a term is needed here.",
    PatternArguments { name: Name, wanted: usize, given: usize } =>
        "In a pattern, {name} takes {wanted:argument}, but here it has {given}.",
    NamedParameter { name: Name } => "The parameters of {name} must be written _ in a pattern.",
    RepeatedVariable { name: Name } =>
        "The variable {name} occurs twice in this pattern. Give each place its own name.",
    UnevenAlternatives => "The alternatives of a pattern must all bind the same variables.",
    PatternCount { wanted: usize, given: usize } =>
        "This branch has {given:pattern}, but the match is on {wanted:term}.",
    BadInClause => "After 'in' comes an inductive type with its arguments.",
    NotAField { name: Name } => "{name} is not a field of this record.",
    RepeatedField { name: Name } => "The field {name} is given twice.",
    NoSuchDecreasingArgument { name: Name } => "The function has no argument named {name}.",
    BadNotation { message: String } => "{message}",
    BadArguments { message: String } => "{message}",
}
