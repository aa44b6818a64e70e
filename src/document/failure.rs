//! Which errors only repeat an earlier mistake.

use crate::base::{Name, PersistentMap};
use crate::problem::{Problem, text};
use crate::syntax::ast::{Command, InductiveBody};
use crate::syntax::lexer::is_ident_part;
use crate::syntax::words::Class;

/// What the errors so far have left undeclared.
#[derive(Clone, Default)]
pub(super) struct Failures {
    /// That these short names are unknown is no new mistake.
    names: PersistentMap<Name, ()>,
    /// Whether a `Require` has failed. Nobody knows which names that has cost.
    pub has_lost_library: bool,
    /// How many errors were reported.
    pub count: usize,
}

impl Failures {
    /// The problem, unless it is news to nobody.
    pub fn news(&mut self, problem: Problem) -> Option<Problem> {
        match problem.unknown_name().or(problem.unknown_tactic()) {
            Some(name) if self.excuses(name) => None,
            Some(name) if self.has_lost_library => {
                self.names.insert(name.base(), ());
                Some(problem.noting(text!("It may belong to a library that could not be loaded.")))
            }
            _ => Some(problem),
        }
    }

    pub fn excuses(&self, name: Name) -> bool {
        self.names.contains_key(&name.base())
    }

    pub fn add_declared(&mut self, command: &Command) {
        self.names.extend(declared_names(command).into_iter().map(|name| (name, ())));
    }

    /// The same for a text that does not parse. Without its period, a declaration swallows the next one.
    pub fn add_written(&mut self, text: &str) {
        let mut words = words(text);
        while words.any(|word| Class::of(word) == Some(Class::Declaration)) {
            self.names.extend(words.next().map(|name| (Name::new(name), ())));
        }
    }

    /// How much is excused. It only grows.
    pub fn extent(&self) -> usize {
        self.names.len() + usize::from(self.has_lost_library)
    }
}

/// The identifiers and numbers of a text.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_ident_part(c)).filter(|word| !word.is_empty())
}

/// The names that a command declares.
pub(super) fn declared_names(command: &Command) -> Vec<Name> {
    let mut names = Vec::new();
    match command {
        Command::Definition(definition) => names.push(definition.name),
        Command::MutualTheorems(theorems) => names.extend(theorems.iter().map(|theorem| theorem.name)),
        Command::Fixpoint(_, functions) | Command::Function(functions) => {
            names.extend(functions.iter().map(|function| function.name));
        }
        Command::Instance(instance) => names.extend(instance.name),
        Command::Assumption { groups, .. } => names.extend(groups.iter().flat_map(|group| &group.names)),
        Command::Ltac(tactics) => names.extend(tactics.iter().map(|tactic| tactic.name)),
        Command::Inductive(_, types) => {
            for ty in types {
                names.push(ty.name);
                match &ty.body {
                    InductiveBody::Constructors(ctors) => names.extend(ctors.iter().map(|ctor| ctor.name)),
                    InductiveBody::Record { fields, .. } => names.extend(fields.iter().map(|field| field.name)),
                }
            }
        }
        _ => {}
    }
    names.into_iter().map(|ident| ident.name).collect()
}
