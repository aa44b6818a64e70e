//! Definitions, inductive types, classes, obligations and universes.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    DeclarationError:
    AlreadyExists { name: Name } => "{name} already exists. Choose another name.",
    GhostsAreAnExtension => "Ghost arguments are an extension, which --strict leaves out.",
    UnknownGhostArgument { function: Name, name: Name } => "{function} has no argument named {name}.",
    NeitherTypeNorBody => "This needs a type, as in `: nat`, or a body, as in `:= 0`.",
    ClassIsNoType => "This is not a type.",
    NoCoercionSource { function: Term } =>
        "{function} takes no argument of the type that the coercion should start from.",
    UnnamedCoercion => "A coercion needs a name.",
    HintIsNoEquivalence { name: Name } => "{name} is not an equivalence.",
    HintWithoutHead { lemma: Term } => "{lemma} cannot be a hint: its conclusion could be anything.",
    UnevenParameters => "Types that are defined together must have the same parameters.",
    MixedSortsInBlock { name: Name } =>
        "{name} is in Set, but holds a type of its block that is not. Declare both in Set.",
    RepeatedName { name: Name } => "The name {name} is used twice here.",
    SchemeOfUnrelatedTypes => "The types of one Scheme must have been defined together.",
    NotAPrinciple { principle: Term } => "{principle} is not an induction principle.",
    NoObligationLeft => "No obligation remains.",
    AmbiguousProgram { programs: Piece } =>
        "Several programs have obligations: {programs}. Say which, with `of` and its name.",
    UnknownProgram { name: Name, programs: Piece } => "{name} has no obligations. These have: {programs}.",
    UnknownObligation { open: Piece } => "No such obligation remains. These do: {open}.",
    ObligationOutOfOrder => "This obligation rests on an earlier one, which has to be proved first.",
    BareClassNeedsOneMethod => "A class without braces has exactly one method.",
    BadCoercionTarget { target: Term } => "A coercion cannot lead to {target}.",
    NotAnInstance { instance: Term } => "{instance} is not an instance of a class.",
    ClassHasSingleMethod => "This class has a single method.",
    SetoidNotLoaded => "This needs `Require Import Setoid.` first.",
    TypeWouldBeSet => "Universe inconsistency: a level that is written as `Type` would have to be `Set`.",
    UnnamedLevel => "This has a universe level without a name. Name it, or end the list of levels with +.",
    MissingConstraint { constraint: String } =>
        "This needs the universe constraint `{constraint}`. Add it, or end the list with +.",
    MisplacedLevels => "The universe levels of a block go after the name of its first type.",
    UniverseExists { name: Name } => "There is already a universe named {name}.",
    ObligationsLeft { name: Name } =>
        "{name} still has obligations. Prove them after `Next Obligation.`, or write `Admit Obligations.` to go on \
         for now.",
    NotAnArity { name: Name } => "The type of {name} must end in Prop, Set or Type.",
    BadConstructor { constructor: Name, conclusion: Term } =>
        "The constructor {constructor} must build the type being defined, with its parameters unchanged, but it \
         builds {conclusion}.",
    NotPositive { constructor: Name, field: Term } =>
        "In {constructor}, the type being defined stands to the left of an arrow or under another type in {field}. \
         It is not strictly positive there, which would allow a proof of False.",
    TooLargeForSet { name: Name } => "{name} holds types, so it is too large for Set. Use Type.",
    RecursiveVariant { name: Name } => "{name} mentions itself, which a Variant cannot. Use Inductive.",
}
