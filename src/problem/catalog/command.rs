//! The other commands.

use crate::base::Name;
use crate::kernel::Term;

errors! {
    CommandError:
    AdmissionNotAllowed { name: String } => "`{name}` is admitted, which --no-admit does not allow.",
    AxiomNotAllowed { name: String } => "`{name}` is an axiom, which --no-admit does not allow.",
    ImportedAssumptionNotAllowed { name: String, assumptions: String } =>
        "`{name}` rests on what another file leaves unproved (`{assumptions}`), which --no-admit does not allow.",
    MisplacedProgram => "`Program` goes before a definition, a fixpoint, a theorem or an instance.",
    CannotBeTransparent { name: Name } => "{name} ended with Qed or has no body, so it cannot be made transparent.",
    NotACoercion { function: Term } => "{function} is no coercion.",
    SectionVariableAsDeclaration { variable: Term } =>
        "{variable} is a section variable, and a declaration is needed here.",
    NotAConstant => "A name made by `Definition`, `Fixpoint` or `Theorem` is needed here.",
    NotAnInductiveName => "A type made by `Inductive` is needed here.",
    NoLtacToRedefine { name: Name } => "There is no Ltac named {name} to redefine.",
    LtacExists { name: Name } => "There is already an Ltac named {name}. To replace it, write ::= for :=.",
    CommandTimedOut => "This ran out of time.",
    FailSucceeded => "`Fail` expects an error, but this sentence is accepted.",
    BadDefaultSelector => "A default goal selector is \"!\", \"all\" or a number.",
    RealizationCount { name: Name, count: usize } => "{name} has {count:constructor}, and each needs its code.",
    ExtractionOutsideFolder { path: String } =>
        "Extraction writes inside the current folder only, and {path} is not there.",
    UnwritableFile { path: String, reason: String } => "{path} cannot be written: {reason}.",
    UnknownLtac { name: Name } => "There is no Ltac named {name}.",
    EmptyCustomEntry { entry: Name } => "No notation is in a custom entry {entry}.",
    NothingToShow => "No proof is open, so there is nothing to show.",
    NoGoalToShow => "No goal is in focus.",
    UnrealizedAxiom { name: Name } =>
        "The extracted program needs {name}, which has no code. Give it with `Extract Constant`.",
    AcceptedByExtension { extension: String } => "Coq refuses this, but it is accepted by an extension: {extension}.",
    ExtractionInTrial => "A sentence that is only being tried may write no file.",
}
