//! The structure of a proof: its start and end, bullets, braces and selectors.

use crate::base::{Line, Name};
use crate::kernel::Term;
use crate::problem::{NextStep, Piece};

errors! {
    ProofError:
    NoProofOpen => "No proof is open here. Start one with `Theorem name : statement.` or `Goal statement.`",
    UnknownSectionVariable { name: Name } => "There is no section variable named {name}.",
    StillFocused => "The proof is still focused on some of its goals.",
    HolesStillOpen { holes: Piece } =>
        "These holes are still open: {holes}.\nTo go on for now, write `Admitted.` here.",
    ProofNeverEnds { name: Name } =>
        "The proof of {name} never ends. Write `Qed.`, `Defined.` or `Admitted.` after it.",
    NoGoalForTactic { next: NextStep } => "There is no goal here for this tactic. {next}",
    WrongBullet { next: NextStep } => "This is the wrong bullet. {next}",
    NoGoalForBullet { next: NextStep } => "There is no goal left for this bullet. {next}",
    NoGoalToFocus { next: NextStep } => "There is no goal to focus on. {next}",
    BraceOnSeveralGoals => "A brace can hold one goal only.",
    NoBraceOpen => "No brace is open.",
    NoFocusInForce => "No `Focus` is in force here.",
    GoalsGivenUp => "This proof uses `admit`, so it has to end with `Admitted.`",
    UnfinishedProof { count: usize, goals: Piece } =>
        "The proof is not finished: {count:goal} left.{goals}\nTo go on for now, write `Admitted.` here.",
    BraceStillOpen => "A brace is still open. Close it with `}`.",
    SeveralGoals { count: usize } =>
        "There are {count} goals, and a single one is expected. Start each with a bullet: -, + or *.",
    UnknownGoalName { name: Name } => "No goal here is named ?{name:plain}.",
    UnknownGoalNumber { number: usize, count: usize } => "There is no goal {number}: {count:goal} in focus.",
    NoSuchGoal { number: String } => "There is no goal {number}.",
    UnannouncedVariable { name: Name } =>
        "The proof uses the section variable {name}, which `Proof using` does not list.",
    ProofStillOpen { kind: String, name: Name, line: Option<Line>, advice: Piece } =>
        "The {kind} of {name}{line} is still open. {advice}",
    FocusNotFinished { closer: String, opener: String, line: Option<Line>, goal: Term } =>
        "It is too early for `{closer}`: the {opener}{line} still has the goal {goal}.",
    OpenHole { name: Name } => "This hole of {name} is still open.",
}
