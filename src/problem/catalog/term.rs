//! Terms without a type.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    TermError:
    ArgumentsDisagree => "This does not fit what the other arguments say about it.",
    GhostDecidesResult { ghost: Piece } =>
        "{ghost} is a ghost argument, so it cannot decide a result. It may occur in types, in proofs and as a ghost \
         argument.",
    AmbiguousName { meanings: Piece } => "Several meanings of this name fit: {meanings}. Write the one that you mean.",
    PlaceholderNeeded { placeholder: Term } => "{placeholder} is needed here.",
    NotAFunction { term: Term, ty: Term } => "{term} has type {ty}, so it takes no further argument.",
    NotACondition { term: Term, ty: Term } =>
        "`if` needs a bool, or another type with two constructors, but {term} has type {ty}.",
    WrongNumberOfParts { term: Term, ty: Term, count: usize } =>
        "{term} has type {ty}, which does not consist of {count:part}.",
    VariableHidesBranches { name: Name, meant: Name } =>
        "{name} is no constructor, so it is read as a variable, which matches anything and hides the later branches. \
         Did you mean {meant}?",
    RedundantBranch => "This branch is never used: those before it cover all its values.",
    PatternsOfOtherType { term: Term, ty: Term, inductive: Name } =>
        "{term} has type {ty}, but the patterns are constructors of {inductive}.",
    ForeignConstructor { inductive: Name, matched: Piece } =>
        "This is a constructor of {inductive}, but a value of {matched} is matched here.",
    NoLongerDefined => "This name is no longer defined here.",
    HoleExists { name: Name } => "There is already a hole named ?{name:plain}.",
    UnknownMetavariable { name: Name } =>
        "There is no metavariable ?{name:plain} here. To make one, write ?[{name:plain}].",
    PatternOnly => "This can be written in a pattern only.",
    MetavariableOutOfScope { name: Name, variable: Name } =>
        "?{name:plain} may use {variable}, which does not exist here.",
    NoInstance { class: Term } => "No instance of {class} was found.",
    UninferredBinderType { name: Name } => "Nothing tells what type {name} has. Write it as ({name:plain} : ...).",
    UninferredResultType { name: Name } =>
        "Nothing tells what type {name} returns. Write it after the arguments, as `: ...`.",
    MissingField { field: Name } => "The field {field} has no value.",
    HoleNotAllowed { name: Name, ty: Term } => "The hole ?{name:plain} of type {ty} cannot stay open here.",
    UninferredType => "Nothing tells which type is meant here. Write it out.",
    UninferredTerm { ty: Term } => "Nothing tells what this is, only that its type is {ty}. Write it out.",
    WrongLevelCount { name: Name, count: usize } => "{name} takes {count:universe level}.",
    AlgebraicInstance => "The level of an instance is a plain name.",
    LargeLevelOffset => "A universe level can be raised by 1 only, as in `Type@{u+1}`.",
    NoType { term: Term } => "{term} is not a type.",
    UnsolvedEquation { given: Term, wanted: Term } =>
        "These two should be the same.\n   given: {given}\n  wanted: {wanted}",
    OmittedProof => "A proof was left out here.",
    UnprovedIndexConstraint { refusal: Piece, formula: Piece, facts: Piece } =>
        "{refusal}\nCannot prove the index constraint: {formula}{facts}",
    MissingBranches { branches: Piece } => "This match has no branch for some values. Add:{branches}",
    UninferredImplicit { name: Name, function: Name } =>
        "Nothing tells what the implicit argument {name} of {function} is. Give it as ({function:plain} \
         ({name:plain} := ...)).",
    WrongType { term: Term, given: Term, wanted: Term } =>
        "{term} has the wrong type.\n   given: {given}\n  wanted: {wanted}",
    NotClosed => "This still has an unknown part, or uses a variable outside its scope.",
    TypeExpected { term: Term, ty: Term } => "A type is needed here, but {term} is a value of type {ty}.",
    UniverseInconsistency => "Universe inconsistency: a type would have to contain itself.",
    MalformedMatch { term: Term } => "The match {term} does not fit the type of what it looks at.",
    ForbiddenElimination { proof: Term, inductive: Name } =>
        "{proof} is a proof of {inductive}, so it can be taken apart only to build another proof, not data or a type.",
}
