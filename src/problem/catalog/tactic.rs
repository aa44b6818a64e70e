//! The tactics that introduce, apply and manage hypotheses.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    TacticError:
    UnknownHintDatabase { name: Name } => "There is no hint database named {name}.",
    NoSuchOccurrence { position: usize, found: usize } =>
        "There is no occurrence number {position}: only {found} were found.",
    CannotUnfold { name: Term } => "{name} is opaque or has no definition, so it cannot be unfolded.",
    NothingToFold { term: Term } => "{term} does not unfold, so there is nothing to fold.",
    WrongNumberOfBindings { count: usize, lemma: Term, needed: usize, names: Piece } =>
        "`with` gives {count:value}, but {lemma} needs {needed}{names}.",
    UnknownBinding { lemma: Term, name: Name, known: Piece } => "{lemma} has no variable {name}. It has: {known}.",
    NoSuchPremise { lemma: Term, number: usize } => "{lemma} has no premise number {number}.",
    BindingDoesNotFit { name: Name, value: Term } => "{name} cannot be {value} here.",
    UninferredBindings { names: Piece, lemma: Term, first: Name } =>
        "Nothing tells what {names} should be in {lemma}. Add `with ({first:plain} := ...)`, or use the tactic's `e` \
         form, such as `eapply`.",
    HypothesisGone { name: Name } => "There is no {name} here any more.",
    NameInUse { name: Name, free: Name } => "The name {name} is already used. Choose another, such as {free}.",
    ReplacementMentionsItself { name: Name } => "{name} cannot be replaced by a statement that mentions it.",
    NeededByHypothesis { name: Name, user: Name } => "{name} cannot be removed or changed, because {user} mentions it.",
    NeededByGoal { name: Name } => "{name} cannot be removed or changed, because the goal mentions it.",
    CannotMove { name: Name } => "{name} cannot move there, because one of the two mentions the other.",
    NotALocalDefinition { name: Name } => "{name} is not a local definition.",
    DoesNotApply => "This does not apply here.",
    GoalAlreadyKnown { value: Term } => "This goal is already known to be {value}.",
    CircularFill => "A hole cannot be filled with a term that mentions it.",
    NoAssumption { goal: Term } => "No hypothesis states the goal {goal}.",
    LemmaDoesNotFit { lemma: Term, given: Term, goal: Term } =>
        "{lemma} does not prove the goal.\n  it gives: {given}\n  the goal: {goal}",
    NoFittingPremise { lemma: Term, hypothesis: Name, statement: Term } =>
        "{lemma} has no premise that {hypothesis} could be.\n  it states: {statement}",
    HypothesisDoesNotFit { hypothesis: Name, lemma: Term, premise: Term, given: Term } =>
        "{hypothesis} is not what {lemma} needs.\n  it needs: {premise}\n  {hypothesis} is: {given}",
    GoalNotInductive { goal: Term } => "The goal {goal} is not of an inductive type, so no constructor builds it.",
    NoFittingConstructor { inductive: Name, goal: Term } => "No constructor of {inductive} proves the goal {goal}.",
    TooManyBindings => "`with` gives more values than there are variables to fill.",
    IllTypedAbstraction { term: Term, statement: Term } =>
        "{term} cannot be replaced by a variable in {statement}: the types of other parts depend on it.",
    IllTypedGeneralization { term: Term } =>
        "The goal cannot be generalized over {term}: the types of other parts depend on it.",
    NoHeadToUnfold { term: Term } => "{term} has no definition at its head to unfold.",
    NotConvertible { old: Term, new: Term } =>
        "`change` needs two terms that compute to the same thing.\n  it was: {old}\n  new:    {new}",
    ChangeOutOfScope => "This change would take a variable out of its scope.",
    NothingToIntroduce { goal: Term } =>
        "There is nothing left to introduce: the goal {goal} has no `forall` or `->` in front.",
    AlreadyIntroduced { name: Name } => "{name} is introduced already.",
    NoSuchGoalPremise { number: usize, premises: usize } =>
        "The goal has no premise number {number}: it has {premises}.",
    WildcardStillNeeded => "Something that `_` would throw away is still needed. Give it a name.",
    PatternTooLong => "There is nothing left for this part of the pattern to name.",
    NotAnImplication { lemma: Term } => "{lemma} is not an implication.",
    BadInstantiation { target: Term, value: Term } => "{target} cannot be {value}.",
    NoGoalForLemma => "No goal is left for this lemma.",
    NotAnEquivalence { lemma: Term } => "{lemma} is not an equivalence.",
    NoGoalForWitness => "No goal is left for this witness.",
    NoArgumentToRecurseOn { position: usize } =>
        "The goal has no argument of an inductive type at position {position}.",
    NoSuchExistential => "No open metavariable has that name or number.",
    WrongConstructor { goal: Term, count: usize, advice: String } =>
        "The goal {goal} can be built by {count:constructor}.{advice}",
}
