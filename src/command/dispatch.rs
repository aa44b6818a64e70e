//! Sends each command to the code that runs it.

use super::Run;
use super::module::object::{Object, Reach};
use crate::base::Name;
use crate::kernel::{Global, MatchStyle};
use crate::problem::{CommandError, ModuleError, Problem, Result, bail, problem};
use crate::resolve::Entry;
use crate::syntax::ast::{Command, LtacDecl, Reference, SyntaxCommand};

/// The attributes that some command understands.
const ATTRIBUTES: &[&str] =
    &["local", "global", "export", "let", "refine", "deprecated", "monomorphic", "polymorphic", "ghost", "program"];

impl Run<'_> {
    pub(super) fn has_attribute(&self, name: &str) -> bool {
        self.sentence.attributes.iter().any(|attribute| attribute.name.name.as_str() == name)
    }

    /// The reach that the sentence asks for. Without an attribute, an effect ends with its section.
    pub(super) fn reach(&self, default: Reach) -> Reach {
        match () {
            _ if self.has_attribute("local") => Reach::Local,
            _ if self.has_attribute("export") => Reach::Export,
            _ if self.has_attribute("global") => {
                if default == Reach::Export {
                    default
                } else {
                    Reach::Global
                }
            }
            _ if self.state.in_section() => Reach::Local,
            _ => default,
        }
    }

    pub(super) fn command(&mut self) -> Result<()> {
        if let Some(attribute) =
            self.sentence.attributes.iter().find(|attribute| !ATTRIBUTES.contains(&attribute.name.name.as_str()))
        {
            return Err(
                Problem::unsupported(format!("The attribute `{}`", attribute.name.name)).at(attribute.name.span)
            );
        }
        if self.has_attribute("program") {
            let defines =
                matches!(self.sentence.command, Command::Definition(_) | Command::Fixpoint(..) | Command::Instance(_));
            if !defines {
                bail!(CommandError::MisplacedProgram);
            }
            self.prepare_program()?;
        }
        self.with_universes(Run::dispatch)
    }

    fn dispatch(&mut self) -> Result<()> {
        let (world, command) = (self.state.world().clone(), &self.sentence.command);
        match command {
            Command::Definition(definition) => self.definition(definition),
            Command::MutualTheorems(theorems) => self.mutual_theorems(theorems),
            Command::Assumption { in_section, inline, groups } => self.assumptions(*in_section, *inline, groups),
            Command::Context(binders) => self.context(binders),
            Command::Fixpoint(recursion, decls) => self.fixpoint(*recursion, decls),
            Command::Inductive(kind, decls) => self.inductive(*kind, decls),
            Command::Scheme(decls) => self.scheme(decls),
            Command::CombinedScheme(name, parts) => self.combined_scheme(*name, parts),
            Command::Instance(decl) => self.instance(decl),
            Command::ExistingInstances(names, cost) => names
                .iter()
                .try_for_each(|name| self.register_instance(&world.reference(&Reference::Name(*name))?, *cost)),
            Command::ExistingClass(name) => {
                self.state.add(Object::Class(self.global(&Reference::Name(*name))?), Reach::Global)
            }
            Command::Coercion { function, classes } => self.coercion(&world.reference(function)?, classes.as_ref()),
            Command::AddMorphism { binders, function, signature, name } => {
                self.morphism(binders, function, signature, *name)
            }
            Command::AddRelation(decl) => self.relation(decl),
            Command::Universes(names) => names.iter().try_for_each(|name| self.universe(*name)),
            Command::Constraints(constraints) => constraints.iter().try_for_each(|constraint| {
                self.state.constrain(&super::declare::universes::inequalities(&world, constraint)?)
            }),
            Command::Section(name) => self.open_section(*name),
            Command::Module(decl) => self.module(decl),
            Command::End(name) => self.end(*name),
            Command::Include(modules) => modules.iter().try_for_each(|module| self.state.include(module)),
            Command::Require { prefix, import, libraries } => libraries.iter().try_for_each(|library| {
                let found = self.state.require(prefix.map(|prefix| prefix.name), library.name);
                let found = found.map_err(|problem| problem.at(library.span))?;
                import.map_or(Ok(()), |kind| self.state.import_as(found, kind))
            }),
            Command::Import(kind, modules) => modules.iter().try_for_each(|name| {
                let module = self.state.module_or_signature(*name)?;
                if !module.is_concrete() {
                    bail!(ModuleError::ImportOfAbstractModule { name: name.name });
                }
                self.state.import_as(module.path, *kind)
            }),
            Command::Syntax(command) => {
                let reach = match command {
                    SyntaxCommand::ImplicitTypes(_) => Reach::Local,
                    _ => self.reach(Reach::Export),
                };
                let entries = world.resolver().syntax_command(command, self.state.scope().path)?;
                entries.into_iter().try_for_each(|entry| self.state.add(Object::Entry(entry), reach))
            }
            Command::Arguments(decl) => {
                let entry = world.resolver().arguments(decl, self.state.known.options.implicits)?;
                self.state.add(Object::Entry(entry), self.reach(Reach::Global))
            }
            Command::Ltac(decls) => self.ltac(decls),
            Command::Hint { hint, databases } => self.hint(hint, databases),
            Command::CreateHintDb { name, .. } => {
                self.state.add(Object::Hint(name.name, crate::proof::HintChange::Create), self.reach(Reach::Global))
            }
            Command::RemoveHints { names, databases } => self.remove_hints(names, databases),
            Command::Opacity { opaque, names } => names.iter().try_for_each(|name| {
                let constant = self.constant(name)?;
                if world.env.definition(constant).is_none() && !opaque {
                    bail!(CommandError::CannotBeTransparent { name: constant.base() });
                }
                let reach = if self.has_attribute("global") { Reach::Global } else { Reach::Local };
                self.state.add(Object::Opacity(constant, *opaque), reach)
            }),
            Command::TypeclassOpacity { opaque, names } => names.iter().try_for_each(|name| {
                let change = crate::proof::HintChange::Opacity { constant: self.constant(name)?, opaque: *opaque };
                self.state.add(Object::Hint(crate::name!("typeclass_instances"), change), self.reach(Reach::Global))
            }),
            Command::SetOption { name, value } => {
                self.state.add(Object::Option(name.clone(), value.clone()), self.reach(Reach::Local))
            }
            Command::TestOption(name) if let Some(limit) = self.state.known.playbook.infer.get(name) => self
                .state
                .known
                .playbook
                .infer
                .allow(name)
                .map(|()| self.say(format!("Current value of {name} is {limit}"))),
            Command::TestOption(name) => self.state.known.options.describe(name).map(|text| self.say(text)),
            Command::TableEntry { add: true, table, entries } if table == "Printing Coercion" => {
                entries.iter().try_for_each(|entry| {
                    self.state.add(
                        Object::Entry(Entry::ShownCoercion(world.resolver().reference(entry)?)),
                        self.reach(Reach::Export),
                    )
                })
            }
            Command::TableEntry { table, entries, .. } if table == "Printing Coercion" => {
                entries.iter().try_for_each(|entry| {
                    let (head, function) = (world.resolver().reference(entry)?, world.reference(entry)?);
                    let coercion = world.coercions.iter().find(|coercion| coercion.function == function);
                    let coercion =
                        coercion.ok_or_else(|| problem!(CommandError::NotACoercion { function }).at(entry.span()))?;
                    self.state.add(Object::Entry(Entry::Coercion(head, coercion.params)), self.reach(Reach::Export))
                })
            }
            Command::TableEntry { add, table, entries } => entries.iter().try_for_each(|entry| {
                let style = match (table.as_str(), add) {
                    ("Printing Let" | "Printing If", false) => MatchStyle::Regular,
                    ("Printing Let", true) => MatchStyle::LetTuple,
                    ("Printing If", true) => MatchStyle::If,
                    _ => return Err(Problem::unsupported(format!("The table `{table}`"))),
                };
                self.state.add_entry(Entry::MatchStyle(self.inductive_named(entry)?, style))
            }),
            Command::Query(selector, query) => self.query(selector.as_ref(), query),
            Command::Extraction(command) => self.extraction(command),
            Command::Function(_) => Err(Problem::unsupported("`Function`")),
            Command::SchemeEquality(_) => Err(Problem::unsupported("`Scheme Equality`")),
            Command::Canonical(_) => Err(Problem::unsupported("`Canonical`")),
            Command::Obligation { .. }
            | Command::ObligationTactic(_)
            | Command::SolveObligations { .. }
            | Command::AdmitObligations(_) => self.obligation_command(command),
            _ => self.proof_command(command),
        }
    }

    pub(super) fn global(&self, reference: &Reference) -> Result<Global> {
        let term = self.state.world().reference(reference)?;
        term.head_global()
            .ok_or_else(|| problem!(CommandError::SectionVariableAsDeclaration { variable: term }).at(reference.span()))
    }

    pub(super) fn constant(&self, reference: &Reference) -> Result<Name> {
        let Global::Const(name) = self.global(reference)? else {
            return Err(problem!(CommandError::NotAConstant).at(reference.span()));
        };
        Ok(name)
    }

    pub(super) fn inductive_named(&self, reference: &Reference) -> Result<Name> {
        let Global::Ind(name) = self.global(reference)? else {
            return Err(problem!(CommandError::NotAnInductiveName).at(reference.span()));
        };
        Ok(name)
    }

    fn ltac(&mut self, decls: &[LtacDecl]) -> Result<()> {
        let (reach, mut paths) = (self.reach(Reach::Global), Vec::new());
        for decl in decls {
            let (own, known) =
                (self.state.scope().path.join(&decl.name.name), self.state.world().ltac_path(decl.name.name));
            if decl.redefine {
                paths.push(known.ok_or_else(|| {
                    problem!(CommandError::NoLtacToRedefine { name: decl.name.name }).at(decl.name.span)
                })?);
            } else if known == Some(own) {
                return Err(problem!(CommandError::LtacExists { name: decl.name.name }).at(decl.name.span));
            } else {
                self.state.add(Object::Entry(Entry::Ltac { path: own, target: own }), reach)?;
                paths.push(own);
            }
        }
        for (decl, path) in decls.iter().zip(paths) {
            let body = self.state.world().resolver().tactic(&decl.body)?;
            // A local tactic still has to run where an exported one calls it.
            let reach = if self.state.in_section() || decl.redefine { reach } else { Reach::Global };
            self.state.add(Object::Ltac(path, body), reach)?;
            self.document(
                path,
                super::module::object::Note {
                    source: Some(self.source.slice(self.sentence.span).into()),
                    ..Default::default()
                },
            )?;
            self.note(format!("{} is defined", decl.name.name));
        }
        Ok(())
    }
}
