//! Sends each command to the code that runs it.

use super::declare::assumption::{assumptions, context};
use super::declare::coercion::declare_coercion;
use super::declare::definition;
use super::declare::fixpoint::{fixpoint, mutual_theorems};
use super::declare::hints::{self, remove_hints};
use super::declare::inductive::{combined_scheme, inductive, scheme};
use super::declare::instance::{instance, register_instance};
use super::declare::ltac::ltac;
use super::declare::morphism::{morphism, relation};
use super::declare::obligations::{obligation_command, prepare_program};
use super::declare::universes::{constrain, inequalities, universe, with_universes};
use super::module::include::include;
use super::module::loading::{import_as, require};
use super::module::object::{Locality, Object};
use super::module::{self, end, module_or_signature, open_section};
use super::proving::proof_command;
use super::query::extraction::extraction;
use super::references::{constant_named, global_named, inductive_named};
use super::{Run, query};
use crate::kernel::MatchStyle;
use crate::name;
use crate::problem::{CommandError, ModuleError, Problem, Result, bail, problem};
use crate::proof::HintChange;
use crate::resolve::Entry;
use crate::syntax::ast::{Command, Reference, SyntaxCommand};

/// The attributes that some command understands.
const ATTRIBUTES: &[&str] =
    &["local", "global", "export", "let", "refine", "deprecated", "monomorphic", "polymorphic", "ghost", "program"];

impl Run<'_> {
    pub(super) fn has_attribute(&self, name: &str) -> bool {
        self.sentence.attributes.iter().any(|attribute| attribute.name.name.as_str() == name)
    }

    /// The locality that the sentence asks for. Without an attribute, an effect ends with its section.
    pub(super) fn locality(&self, default: Locality) -> Locality {
        if self.has_attribute("local") {
            Locality::Local
        } else if self.has_attribute("export") {
            Locality::Export
        } else if self.has_attribute("global") {
            if default == Locality::Export { default } else { Locality::Global }
        } else if self.state.in_section() {
            Locality::Local
        } else {
            default
        }
    }
}

pub(super) fn command(run: &mut Run) -> Result<()> {
    if let Some(attribute) =
        run.sentence.attributes.iter().find(|attribute| !ATTRIBUTES.contains(&attribute.name.name.as_str()))
    {
        return Err(Problem::unsupported(format!("The attribute `{}`", attribute.name.name)).at(attribute.name.span));
    }
    if run.has_attribute("program") {
        let defines =
            matches!(run.sentence.command, Command::Definition(_) | Command::Fixpoint(..) | Command::Instance(_));
        if !defines {
            bail!(CommandError::MisplacedProgram);
        }
        prepare_program(run)?;
    }
    with_universes(run, dispatch)
}

fn dispatch(run: &mut Run) -> Result<()> {
    let world = run.state.world().clone();
    let command = &run.sentence.command;
    match command {
        Command::Definition(definition) => definition::definition(run, definition),
        Command::MutualTheorems(theorems) => mutual_theorems(run, theorems),
        Command::Assumption { kind, inline, groups } => assumptions(run, *kind, *inline, groups),
        Command::Context(binders) => context(run, binders),
        Command::Fixpoint(recursion, decls) => fixpoint(run, *recursion, decls),
        Command::Inductive(kind, decls) => inductive(run, *kind, decls),
        Command::Scheme(decls) => scheme(run, decls),
        Command::CombinedScheme(name, parts) => combined_scheme(run, *name, parts),
        Command::Instance(decl) => instance(run, decl),
        Command::ExistingInstances(names, cost) => {
            names.iter().try_for_each(|name| register_instance(run, &world.reference(&Reference::Name(*name))?, *cost))
        }
        Command::ExistingClass(name) => {
            run.state.add(Object::Class(global_named(run, &Reference::Name(*name))?), Locality::Global)
        }
        Command::Coercion { function, classes } => declare_coercion(run, &world.reference(function)?, classes.as_ref()),
        Command::AddMorphism { binders, function, signature, name } => {
            morphism(run, binders, function, signature, *name)
        }
        Command::AddRelation(decl) => relation(run, decl),
        Command::Universes(names) => names.iter().try_for_each(|name| universe(run, *name)),
        Command::Constraints(constraints) => {
            constraints.iter().try_for_each(|constraint| constrain(&mut run.state, &inequalities(&world, constraint)?))
        }
        Command::Section(name) => open_section(run, *name),
        Command::Module(decl) => module::module(run, decl),
        Command::End(name) => end(run, *name),
        Command::Include(modules) => modules.iter().try_for_each(|module| include(&mut run.state, module)),
        Command::Require { prefix, import, libraries } => libraries.iter().try_for_each(|library| {
            let found = require(&mut run.state, prefix.map(|prefix| prefix.name), library.name);
            let found = found.map_err(|problem| problem.at(library.span))?;
            import.map_or(Ok(()), |kind| import_as(&mut run.state, found, kind))
        }),
        Command::Import(kind, modules) => modules.iter().try_for_each(|name| {
            let module = module_or_signature(&run.state, *name)?;
            if !module.is_concrete() {
                bail!(ModuleError::ImportOfAbstractModule { name: name.name });
            }
            import_as(&mut run.state, module.path, *kind)
        }),
        Command::Syntax(command) => {
            let locality = match command {
                SyntaxCommand::ImplicitTypes(_) => Locality::Local,
                _ => run.locality(Locality::Export),
            };
            let entries = world.resolver().syntax_command(command, run.state.scope().path)?;
            entries.into_iter().try_for_each(|entry| run.state.add(Object::Entry(entry), locality))
        }
        Command::Arguments(decl) => {
            let entry = world.resolver().arguments(decl, run.state.summary.options.implicits)?;
            run.state.add(Object::Entry(entry), run.locality(Locality::Global))
        }
        Command::Ltac(decls) => ltac(run, decls),
        Command::Hint { hint, databases } => hints::hint(run, hint, databases),
        Command::CreateHintDb { name, .. } => {
            run.state.add(Object::Hint(name.name, HintChange::Create), run.locality(Locality::Global))
        }
        Command::RemoveHints { names, databases } => remove_hints(run, names, databases),
        Command::Opacity { opaque, names } => names.iter().try_for_each(|name| {
            let constant = constant_named(run, name)?;
            if world.env.definition(constant).is_none() && !opaque {
                bail!(CommandError::CannotBeTransparent { name: constant.base() });
            }
            let locality = if run.has_attribute("global") { Locality::Global } else { Locality::Local };
            run.state.add(Object::Opacity(constant, *opaque), locality)
        }),
        Command::TypeclassOpacity { opaque, names } => names.iter().try_for_each(|name| {
            let change = HintChange::Opacity { constant: constant_named(run, name)?, opaque: *opaque };
            run.state.add(Object::Hint(name!("typeclass_instances"), change), run.locality(Locality::Global))
        }),
        Command::SetOption { name, value } => {
            run.state.add(Object::Option(name.clone(), value.clone()), run.locality(Locality::Local))
        }
        Command::TestOption(name) if let Some(limit) = run.state.summary.tactic_env.infer.get(name) => run
            .state
            .summary
            .tactic_env
            .infer
            .allow(name)
            .map(|()| run.say(format!("Current value of {name} is {limit}"))),
        Command::TestOption(name) => run.state.summary.options.describe(name).map(|text| run.say(text)),
        Command::TableEntry { add: true, table, entries } if table == "Printing Coercion" => {
            entries.iter().try_for_each(|entry| {
                run.state.add(
                    Object::Entry(Entry::ShownCoercion(world.resolver().reference(entry)?)),
                    run.locality(Locality::Export),
                )
            })
        }
        Command::TableEntry { table, entries, .. } if table == "Printing Coercion" => {
            entries.iter().try_for_each(|entry| {
                let head = world.resolver().reference(entry)?;
                let function = world.reference(entry)?;
                let coercion = world.coercions.iter().find(|coercion| coercion.function == function);
                let coercion =
                    coercion.ok_or_else(|| problem!(CommandError::NotACoercion { function }).at(entry.span()))?;
                run.state.add(Object::Entry(Entry::Coercion(head, coercion.params)), run.locality(Locality::Export))
            })
        }
        Command::TableEntry { add, table, entries } => entries.iter().try_for_each(|entry| {
            let style = match (table.as_str(), add) {
                ("Printing Let" | "Printing If", false) => MatchStyle::Regular,
                ("Printing Let", true) => MatchStyle::LetTuple,
                ("Printing If", true) => MatchStyle::If,
                _ => return Err(Problem::unsupported(format!("The table `{table}`"))),
            };
            run.state.add_entry(Entry::MatchStyle(inductive_named(run, entry)?, style))
        }),
        Command::Query(selector, query) => query::query(run, selector.as_ref(), query),
        Command::Extraction(command) => extraction(run, command),
        Command::Function(_) => Err(Problem::unsupported("`Function`")),
        Command::SchemeEquality(_) => Err(Problem::unsupported("`Scheme Equality`")),
        Command::Canonical(_) => Err(Problem::unsupported("`Canonical`")),
        Command::Obligation { .. }
        | Command::ObligationTactic(_)
        | Command::SolveObligations { .. }
        | Command::AdmitObligations(_) => obligation_command(run, command),
        _ => proof_command(run, command),
    }
}
