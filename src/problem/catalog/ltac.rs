//! Tacticals and the values of Ltac.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::Piece;

errors! {
    LtacError:
    EndlessRecursion { depth: usize } => "This tactic seems never to stop: it was ended {depth} calls deep.",
    ValueIsNoName { name: Name } => "{name} stands for something that is not a name.",
    ValueIsNoTerm { name: Name } => "{name} stands for something that is not a term.",
    ValueIsNoNumber { name: Name } => "{name} does not stand for a number.",
    WrongNumberOfArguments { name: Name, count: usize } => "{name} takes {count:argument}.",
    TwoArgumentsNotTaken { name: Name } => "{name} does not take two arguments.",
    TermsDiffer { left: Term, right: Term } => "{left} and {right} are not the same.",
    ArgumentNeeded { name: Name } => "{name} needs an argument.",
    OneArgumentNotTaken { name: Name } => "{name} does not take one argument.",
    TestDoesNotHold { test: Name, term: Term } => "{test} does not hold of {term}.",
    TacticNotationNotLoaded => "This tactic notation is not loaded.",
    ValueIsNoFunction { name: Name } => "{name} is no function, so it takes no arguments.",
    TooManyArguments { name: Name } => "{name} is given too many arguments.",
    ValueIsNoContext { name: Name } => "{name} is not a context.",
    GoalNotFinished { goal: Term } => "This had to finish its goal, but it leaves {goal}.",
    GaveUp => "This tactic gave up on the goal.",
    TacticFailure { message: Piece } => "Tactic failure: {message}.",
    TacticTimedOut => "This tactic ran out of time.",
    NoAlternative { verb: String, goal: Term } => "None of these tactics {verb} {goal}.",
    TooFewArguments => "This tactic needs more arguments.",
    ValueIsNoTactic { value: Piece } => "A tactic is needed here, but this is {value}.",
    SeveralSuccesses => "This tactic succeeds in more than one way.",
    UnexpectedSuccess => "This tactic was expected to fail, but it succeeds.",
    RepeatCycles { goal: Term } => "This `repeat` never stops: it keeps coming back to the goal {goal}.",
    EndlessRepeat { rounds: usize } => "This `repeat` seems never to stop: it was ended after {rounds} rounds.",
    NoProgress => "This tactic changes nothing.",
    WrongNumberOfBranches { tactics: usize, verb: String, goals: usize } =>
        "The brackets hold {tactics:tactic}, but there {verb} {goals:goal}.",
    NotAnLtacVariable { name: Name } => "{name} is no Ltac variable.",
    NotAMatch => "This is no match.",
    NoMatchingBranch => "No branch of this Ltac match fits and succeeds.",
    GuardFailed => "The condition of this `guard` does not hold.",
}
