//! Recursive functions that may not terminate.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    RecursionError:
    MeasureOutsideProgram => "Coq allows {measure} and {wf} only in a `Program Fixpoint`.",
    MutualMeasure => "Mutually recursive functions cannot have a measure.",
    DependentOrder { order: Term } => "The order {order} must not depend on the arguments of the function.",
    UnmeasuredCall { call: Term } => "The recursive call {call} lacks arguments, so its measure is unknown.",
    MeasureDoesNotDecrease { formula: Piece, facts: Piece } =>
        "This recursive call might never stop.\nCannot prove that the measure decreases: {formula}{facts}",
    NoInductiveArgument { function: Name } =>
        "{function} has no argument of an inductive type to recurse on. If it is not recursive, use Definition.",
    FiniteArgument { function: Name, inductive: Name } =>
        "{function} cannot recurse on {inductive}, which is a Record or a Variant. If it is not recursive, use \
         Definition.",
    NoLexicographicOrder { calls: Piece } =>
        "No order of the arguments works either. In each call, an argument shrinks (-), stays (0) or is unknown \
         (?):{calls}",
    PartialCall { call: Term, function: Name } =>
        "The recursive call {call} lacks the argument that has to get smaller, so {function} might never stop.",
    NotSmaller { call: Term, argument: Term, function: Name, smaller: Piece } =>
        "The recursive call {call} might never stop: {argument} is not a piece of the argument that {function} \
         received.\n{smaller}\nIf it shrinks in some other way, add a fuel argument of type nat and recurse on that.",
}
