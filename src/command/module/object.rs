//! What commands do, as values: a module is the log of them, and `Require`, `Import` and `End` replay it.

use super::Module;
use super::loading::{Presence, import, load, load_hidden, load_library};
use crate::base::Name;
use crate::command::State;
use crate::command::attempts::declare_lemmas;
use crate::command::declare::polymorphism::submit;
use crate::command::declare::universes::{UniverseSpec, check_level_list, note_polymorphism};
use crate::command::declare::using::announce;
use crate::elab::Coercion;
use crate::kernel::{Declaration, Global, Level, Var};
use crate::problem::Result;
use crate::proof::HintChange;
use crate::resolve::{Entry, Replay};
use crate::syntax::ast::{BinderKind, OptionValue, Tactic};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// One effect of a command.
#[derive(Clone, Serialize, Deserialize)]
pub enum Object {
    /// A declaration of a section, a functor or a module type, which is checked again wherever it ends up. A
    /// theorem may ask for section variables that it does not use.
    Declaration(Rc<Declaration>, Vec<Name>),
    Variable(Var, BinderKind),
    /// Levels of a section that its polymorphic declarations take as parameters when it ends.
    SectionLevels(Vec<Level>),
    /// A parameter of a module type that applications replace by its value, from this level of inlining on.
    Inline(Name, u32),
    Entry(Entry),
    Ltac(Name, Tactic),
    Hint(Name, HintChange),
    Coercion(Coercion),
    Class(Global),
    /// The positions of the ghost arguments of a constant.
    Ghosts(Name, Vec<usize>),
    Realization(Global, crate::extract::Realization),
    /// An inductive type that was written as a `Type` and turned out to be a proposition.
    Lowered(Name),
    Opacity(Name, bool),
    Universe(Name, Level),
    /// The declaration of this name, which follows, has universe parameters.
    Polymorphic(Name, Rc<UniverseSpec>),
    Option(String, OptionValue),
    Note(Name, Note),
    Require(Name),
    /// Only the declarations of a library, so that no script changes its meaning.
    Borrow(Name),
    /// Importing this module imports that one.
    Export(Name),
    Module(Rc<Module>),
    /// What is behind the seal of the module that holds this item.
    Implementation(Rc<Module>),
}

impl Object {
    /// The library that it loads, if it does.
    pub fn required_library(&self) -> Option<Name> {
        match self {
            Object::Require(library) | Object::Borrow(library) => Some(*library),
            _ => None,
        }
    }
}

/// What is kept about a declaration for people and tools.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Note {
    pub doc: Option<Rc<str>>,
    /// The text of an Ltac definition.
    pub source: Option<Rc<str>>,
    pub is_variant: bool,
}

/// Who else sees an effect.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Locality {
    /// It ends with its module or section.
    Local,
    /// Those who import the module.
    Export,
    /// Those who load the module.
    Global,
    /// Those who load the module, and `Import` adds nothing: a name that is `Local`.
    Qualified,
}

/// An entry of a module's log.
#[derive(Clone, Serialize, Deserialize)]
pub struct Item {
    pub object: Object,
    pub locality: Locality,
}

impl State {
    /// Makes a change, and logs it in the innermost scope.
    pub(in crate::command) fn add(&mut self, object: Object, locality: Locality) -> Result<()> {
        perform(self, &object, None)?;
        self.log(object, locality);
        Ok(())
    }

    pub(in crate::command) fn log(&mut self, object: Object, locality: Locality) {
        if locality != Locality::Local {
            self.scopes.last_mut().expect("the file is a scope").items.push_back(Item { object, locality });
        }
    }

    /// Adds an entry that lasts as long as the declaration that it is about.
    pub(in crate::command) fn add_entry(&mut self, entry: Entry) -> Result<()> {
        self.add(Object::Entry(entry), Locality::Global)
    }

    /// Has the kernel check a declaration.
    pub(in crate::command) fn declare(&mut self, declaration: Declaration, using: Vec<Name>) -> Result<()> {
        declare_lemmas(self)?;
        check_level_list(self, &declaration)?;
        note_polymorphism(self, &declaration)?;
        submit(self, &declaration)?;
        if !self.is_final() {
            announce(self, &declaration, &using);
            self.log(Object::Declaration(Rc::new(declaration), using), Locality::Global);
        }
        Ok(())
    }
}

pub fn perform(state: &mut State, object: &Object, replay: Option<Replay>) -> Result<()> {
    match object {
        // These matter only to what is made of the log.
        Object::Declaration(..) | Object::SectionLevels(_) | Object::Inline(..) => {}
        Object::Variable(var, _) => state.world_mut().env.declare(&Declaration::Variable(var.clone()))?,
        Object::Entry(entry) => match replay {
            Some(replay) => state.world_mut().tables.replay(entry, replay),
            None => state.world_mut().tables.apply(entry),
        },
        Object::Ltac(path, body) => {
            drop(Rc::make_mut(&mut state.summary.tactic_env).tactics.insert(*path, body.clone()));
        }
        Object::Hint(database, change) => Rc::make_mut(&mut state.summary.tactic_env).hints.apply(*database, change),
        Object::Coercion(coercion) => {
            if state.world().coercions.iter().all(|known| known.function != coercion.function) {
                Rc::make_mut(&mut state.world_mut().coercions).push(coercion.clone());
            }
        }
        Object::Lowered(ind) => drop(state.world_mut().lowered.insert(*ind, ())),
        Object::Ghosts(constant, positions) => drop(state.world_mut().ghosts.insert(*constant, positions.clone())),
        Object::Realization(global, code) => drop(state.summary.realizations.insert(*global, code.clone())),
        Object::Class(class) => drop(state.world_mut().classes.insert(*class, ())),
        Object::Opacity(constant, true) => drop(state.world_mut().opaque.insert(*constant, ())),
        Object::Opacity(constant, false) => drop(state.world_mut().opaque.remove(constant)),
        Object::Universe(name, level) => drop(state.world_mut().universes.insert(*name, *level)),
        Object::Polymorphic(name, spec) => drop(state.summary.universe_specs.insert(*name, spec.clone())),
        Object::Option(name, value) if state.summary.tactic_env.infer.get(name).is_some() => {
            Rc::make_mut(&mut state.summary.tactic_env).infer.set(name, value)?;
        }
        Object::Option(name, value) => Rc::make_mut(&mut state.summary.options).set(name, value)?,
        Object::Note(path, note) => drop(state.summary.notes.insert(*path, note.clone())),
        Object::Require(library) => load_library(state, *library, Presence::Required)?,
        Object::Borrow(library) => load_library(state, *library, Presence::Borrowed)?,
        Object::Export(module) => import(state, *module)?,
        Object::Module(module) => {
            load(state, module, if let Some(Replay::Load(outer)) = replay { outer } else { module.path })?;
            perform(state, &Object::Entry(module.entry()), replay)?;
        }
        Object::Implementation(module) => load_hidden(state, module),
    }
    Ok(())
}
