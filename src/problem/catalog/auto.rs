//! Proof search and decision procedures.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    AutoError:
    NotArithmetic { goal: Term } => "{goal} does not follow by arithmetic on sums, products and comparisons.",
    ArithmeticCounterexample { goal: Term, values: Piece } =>
        "{goal} does not follow by arithmetic. Nothing in the hypotheses rules out {values}.",
    NotLinear { goal: Term } => "{goal} does not follow by linear arithmetic. For products of unknowns, try `nia`.",
    ArithmeticGaveUp { goal: Term } => "No proof of {goal} was found by arithmetic. Try smaller steps.",
    NumbersNotLoaded { library: String } => "Arithmetic on these numbers needs `Require Import {library}.`",
    UnknownRing { ty: Term } =>
        "`ring` does not know the type {ty}. It knows nat, N and Z, once Arith, NArith or ZArith is loaded.",
    BadRingEquation { fact: Term } => "{fact} should be an equation with a product of unknowns on the left.",
    RingNeedsEquation { goal: Term } => "`ring` proves equations, and the goal {goal} is none.",
    RingSidesDiffer { left: Term, right: Term } =>
        "Multiplied out, the two sides differ.\n   left: {left}\n  right: {right}",
    NothingToSimplify { statement: Term } =>
        "{statement} has no two sides. Say what to simplify, as in `ring_simplify (a + b)`.",
    MixedNumberTypes { first: Term, other: Term } => "{first} and {other} are numbers of different types.",
    NumberTooLarge { term: Term } => "A number in {term} is too large.",
    RingTermAbsent { term: Term, statement: Term } => "{term} does not occur in {statement}.",
    NotByCongruence { goal: Term } => "{goal} does not follow from the equations among the hypotheses.",
    NoContradiction => "No hypothesis is False, and none contradicts another.",
    NotEasy { goal: Term } =>
        "The goal {goal} does not follow at once from the hypotheses, by computation or by inversion.",
    SearchTooDeep => "The search is too deep.",
    SearchExhausted => "There is nothing more to try.",
    NotClassical => "Classical logic does not apply.",
    NotATautology { goal: Term } => "{goal} does not follow by the logic of /\\, \\/, ->, <-> and ~ alone.",
    SearchTooLong => "The search is too long.",
    HypothesisNeeded { name: Name } => "{name} is needed.",
    GoalLeft { goal: Term } => "{goal} is left to prove.",
    NotTrivial { goal: Term } => "The goal {goal} is not trivial.",
    HintForEauto => "This hint is for eauto only.",
    PremiseNotTrivial => "A premise is not trivial.",
    LemmaAsTactic { lemma: Term } => "{lemma} is a lemma, not a tactic.",
    NothingToUnfold => "There is nothing to unfold.",
    HintPatternDiffers => "The pattern does not match.",
    HintDoesNotApply => "The hint does not apply.",
    UnknownRewriteDatabase { name: Name } => "There is no rewriting database named {name}.",
}
