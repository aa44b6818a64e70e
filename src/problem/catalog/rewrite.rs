//! Rewriting, and the other tactics for relations.

use crate::base::Name;
use crate::kernel::Term;

errors! {
    RewriteError:
    UnknownRelation { statement: Term, property: String } =>
        "{statement} is not an equation, nor a relation that is known to be {property}.",
    NotReflexive { left: Term, right: Term } =>
        "The two sides do not compute to the same thing.\n   left: {left}\n  right: {right}",
    DependentCongruence { left: Term, right: Term } =>
        "`f_equal` cannot compare {left} with {right}: the types of other parts depend on them.",
    NoEquationFor { term: Term } => "No hypothesis says what {term} equals.",
    NothingToRewrite { sought: Term } => "Nothing to rewrite: {sought} does not occur in the goal.",
    NothingToRewriteIn { sought: Term, hypothesis: Name } =>
        "Nothing to rewrite: {sought} does not occur in {hypothesis}.",
    DependentRewrite { term: Term } =>
        "{term} cannot be rewritten here: the types of other parts depend on it. Revert those first.",
    RewriteLeavesGoal => "This rewriting would leave the goal as it is.",
    RewriteInItself => "A hypothesis does not rewrite itself.",
    NothingToRewriteAnywhere => "Nothing to rewrite, neither in the goal nor in a hypothesis.",
    TermAbsent { term: Term } => "{term} does not occur.",
    NotADependentEquation { statement: Term } => "{statement} is not an equation between dependent pairs.",
    NotARelation { statement: Term } =>
        "`rewrite` needs an equation or another relation between two things, but this has type {statement}.",
    OnlyUnderBinders { term: Term } => "{term} occurs only where `rewrite` does not look. Try `setoid_rewrite`.",
    NotAnOccurrence => "This is no occurrence.",
    RewriteLeavesStatement => "This rewriting would leave the statement as it is.",
    NotProper { term: Term } =>
        "Rewriting {term} is not possible here: what surrounds it is not known to respect the relation. That takes \
         an instance of `Proper`.",
    CircularSubstitution { name: Name, value: Term } => "{name} cannot be replaced by {value}, which depends on it.",
    GoalMentionsEquation { name: Name, hypothesis: Name } =>
        "{name} cannot be substituted, because the goal mentions the proof {hypothesis}. Try `destruct \
         {hypothesis:plain}`.",
    NothingToSubstitute { name: Name } => "No hypothesis says what {name} equals, without mentioning it on both sides.",
    NoCast =>
        "The goal has no cast that can be removed. Unfold the function that holds one, or introduce its variables.",
}
