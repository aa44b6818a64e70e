//! `Infer` and `derive`.

use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    InferError:
    AllAndUnique => "`Infer` takes `All` or `Unique`, not both.",
    NamedSolutions => "`as` keeps one solution, so it does not go with `All`.",
    NamedSolutionInProof => "`as` cannot declare a lemma inside a proof. Use `assert` and `derive`.",
    RulesOfNoInductiveType { written: String } => "{written} is not an inductive type",
    DependentScheme { goal: Term } => "The arguments of a scheme may not depend on each other, as they do in\n  {goal}",
    LimitNeedsNumber { option: String } => "This option takes a number, as in `Set {option} 2000.`",
    InferIsAnExtension { what: String } => "`{what}` is an extension, which --strict leaves out.",
    SearchLimit { report: String } => "{report}",
    NoDerivation { report: Piece } => "{report}",
    NoValueOfType { ty: Term } => "Cannot find a value of type {ty}",
}
