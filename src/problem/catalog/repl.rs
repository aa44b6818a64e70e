//! The REPL's own commands.

use crate::base::Name;
use crate::kernel::Term;
use crate::problem::{NextStep, Piece};

errors! {
    ReplError:
    NothingToSplit { name: Name } => "This goal has no variable {name} to split.",
    SplitWithoutConstructors { name: Name, ty: Term } => "{name} has type {ty}, which has no constructors to split on.",
    SplitOfProof { name: Name } => "{name} is a proof, so it can be taken apart only to build another proof.",
    NoTermFound => "No term was found. Take a step with `:split` or `:fill`, or ask for a `:hint`.",
    NothingOpen => "Nothing is open here. Start with a definition such as `Definition double (n : nat) : nat := ?.`",
    NoHoleLeft => "No hole is left.",
    UnknownHole { name: Name, open: Piece } => "There is no hole ?{name:plain}. These are open: {open}.",
    Usage { synopsis: String } => "This command is written `{synopsis}`.",
    StepCountExpected { command: String } => "`:{command}` takes a number of steps, such as `:{command} 3`.",
    UnknownNormalization => "This command is written `:norm off`, `:norm simpl` or `:norm full`.",
    AutoTakesNoTerm => "This command is written `:auto` or `:auto ?hole`.",
    FillNeedsTerm { hole: Name } => "Say what to put there: `:fill ?{hole:plain} TERM`.",
    SplitNeedsVariable { hole: Name } => "Name one variable to split: `:split ?{hole:plain} x`.",
    MissingTerm => "A term is missing.",
    TextAfterTerm => "This command takes one term, with nothing after it.",
    MisspeltReplCommand { typed: String, meant: Name } =>
        "There is no command `:{typed}`. Did you mean `:{meant:plain}`?",
    UnknownReplCommand { typed: String } => "There is no command `:{typed}`. `:help` lists them.",
    AmbiguousReplCommand { candidates: String } => "This could be {candidates}.",
    MisspeltTopic { topic: String, meant: Name } =>
        "There is no help on `{topic}`. Did you mean `:help {meant:plain}`?",
    UnknownTopic { topic: String } =>
        "There is no help on `{topic}`. `:help tactics` and `:help commands` list the topics.",
    NoGoalInFocus { next: NextStep } => "No goal is in focus. {next}",
}
