//! Case analysis, induction and inversion.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    CasesError:
    NotADecidability { goal: Term } =>
        "`decide equality` needs a goal such as `forall x y, {x = y} + {x <> y}`, not {goal}.",
    NoConstructorsToCompare { ty: Term } =>
        "{ty} is not an inductive type, so its values have no constructors to compare.",
    NoLongerAComparison { goal: Term } => "The goal {goal} no longer compares two values.",
    DependentFields { left: Term, right: Term } =>
        "`decide equality` cannot compare {left} with {right}: their types depend on other fields.",
    NoTwoSides { goal: Term } => "{goal} has no two sides.",
    ProgramEqualityNotLoaded => "Dependent elimination needs `Require Import Coq.Program.Equality.`",
    NoCases { subject: Piece } => "{subject} has no cases.",
    NoEquationToSimplify => "This is no equation that can be simplified.",
    NotAVariable { term: Term } => "{term} is no variable.",
    PrincipleNeedsVariables => "A principle about several things needs variables.",
    UnnamedEquation => "`eqn:` needs a name.",
    IllTypedCaseSplit { subject: Piece } =>
        "The goal cannot be split on {subject}: it would no longer make sense with another value in that place.",
    NoInductionPrinciple { inductive: Name } => "{inductive} has no induction principle. Use `destruct`.",
    UnfitPrinciple { principle: Term } => "{principle} is not an induction principle for this.",
    PrincipleForProofsOnly { principle: Term } =>
        "{principle} does not fit this goal: it may build proofs only, and the goal is data or a type.",
    NotInductive { term: Term, ty: Term } =>
        "{term} has type {ty}, which is not an inductive type, so it has no cases.",
    NotAnEquation { fact: Term, statement: Term } => "{fact} is not an equation: it states {statement}.",
    NothingToDiscriminate { equation: Term } => "The two sides of {equation} do not differ in a constructor.",
    NoDiscriminableHypothesis => "No hypothesis says that two different constructors are equal.",
    InjectionOfClash { equation: Term } => "The sides of {equation} differ in a constructor. Use `discriminate`.",
    NothingToInject { equation: Term } => "The two sides of {equation} do not start with the same constructor.",
    CannotInvert { name: Name, statement: Term } =>
        "{name} states {statement}, which is not built by constructors, so it cannot be inverted.",
    HypothesisIsNoEquation { name: Name } => "{name} is no equation.",
    DisjunctivePatternExpected => "A pattern with one part per constructor is needed here, such as [a | b].",
    WrongNumberOfAlternatives { parts: usize, constructors: usize } =>
        "This pattern has {parts:part}, but the type has {constructors:constructor}. Separate one part per \
         constructor by |.",
}
