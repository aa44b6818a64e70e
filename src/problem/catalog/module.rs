//! Modules and sections.

use crate::base::Name;
use crate::kernel::Term;

errors! {
    ModuleError:
    ImportOfAbstractModule { name: Name } => "{name} is a functor or a module type, so it cannot be imported.",
    TooManyModuleArguments { functor: Name } => "{functor} takes no further module.",
    WithOnIncompleteType { name: Name } =>
        "`with` refines a module type that has all its arguments, and {name} is none.",
    WithOnDefinedModule { field: Name } => "`with` cannot change {field}, which the module type defines.",
    WithOnInductiveType { field: Name } => "{field} belongs to an inductive type, so it cannot be given a value.",
    UnknownSignatureParameter { field: Name } => "This module type has no parameter named {field}.",
    WithOnDefinedField { field: Name } => "{field} has another value already.",
    UnknownSignatureModule { field: Name } => "This module type has no module named {field}.",
    IncludeInSection => "`Include` cannot stand inside a section.",
    IncludedNameExists { name: Name } => "{name} already exists, so it cannot be included.",
    IncludedModuleExists { name: Name } => "The module {name} already exists, so it cannot be included.",
    ModuleNotLoaded { path: Name } => "The module {path} is not loaded.",
    ModuleExpected { name: Name } => "{name} is a module type, but a module is needed here.",
    ModuleTypeExpected { name: Name } => "{name} is a module, but a module type is needed here.",
    UnknownModule { name: Name } => "There is no module named {name}.",
    UnknownModuleType { name: Name } => "There is no module type named {name}.",
    ImportOfFunctor => "A functor cannot be imported.",
    UnexpectedFunctor => "This is a functor, but its module type asks for a plain module.",
    ModuleExists { name: Name } => "The module {name} already exists. Choose another name.",
    ScopeNeverEnds { kind: String, name: Name } =>
        "The {kind} {name} is still open at the end of the file. Close it with `End {name:plain}.`",
    ModuleInSection => "A module cannot start inside a section.",
    ImportOfModuleType => "A module type cannot be imported.",
    SealedModuleType => "A module type cannot be sealed. Write <: for :.",
    MalformedDeclareModule => "`Declare Module` takes a module type and no body, as in `Declare Module M : T.`",
    NothingToEnd => "No module or section is open, so there is nothing to end.",
    WrongEnd { open: Name } => "What is open here is {open}, so write `End {open:plain}.`",
    MissingModuleField { module: Name, field: Name } => "The module {module} lacks {field}, which its type asks for.",
    ModuleTypesDiffer { field: Name } => "The module type {field} differs from the one that is asked for.",
    UnexpectedPolymorphism { field: Name } =>
        "{field} is universe polymorphic, but the module type asks for one that is not.",
    MissingPolymorphism { field: Name } => "{field} is not universe polymorphic, but the module type asks for that.",
    LevelCountsDiffer { field: Name } => "{field} does not have as many universe levels as the module type asks for.",
    ExtraConstraint { field: Name } => "{field} needs a universe constraint that the module type does not have.",
    InductiveFieldExpected { field: Name } => "The module type asks for an inductive type {field}, and this is none.",
    InductiveFieldDiffers { field: Name, part: String } =>
        "{field} does not have the {part} that the module type asks for.",
    FieldIsProposition { field: Name } =>
        "{field} is a proposition, whose proofs cannot be told apart as the module type allows.",
    FieldTypeDiffers { field: Name, given: Term, wanted: Term } =>
        "{field} does not have the type that the module type asks for.\n   given: {given}\n  wanted: {wanted}",
    FieldValueDiffers { field: Name } => "{field} does not have the value that the module type asks for.",
    IncludeOfSealedResult { functor: Name } =>
        "The result of {functor} is sealed, so it cannot be included. Give the result a name with `Module`, and \
         include that.",
    ParameterCountsDiffer { name: Name, given: usize, wanted: usize } =>
        "{name} takes {given:module}, but its module type says that it takes {wanted:module}.",
    DefinitionFieldExpected { field: Name } =>
        "The module type asks for a definition of {field}, not an inductive type or a constructor. Give it another \
         name, and add a `Definition` that stands for it.",
    BadWitness { name: Name } => "{name} is not declared as the module type asks for.",
    DeclarationBehindSeal => "Nothing can be declared behind the seal of a module.",
}
