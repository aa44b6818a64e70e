//! What commands do, as values: a module is the log of them, and `Require`, `Import` and `End` replay it.

use super::Module;
use super::loading::Presence;
use crate::base::Name;
use crate::command::State;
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
    Polymorphic(Name, Rc<crate::command::declare::universes::Generality>),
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
pub enum Reach {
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
    pub reach: Reach,
}

impl State {
    /// Makes a change, and logs it in the innermost scope.
    pub(in crate::command) fn add(&mut self, object: Object, reach: Reach) -> Result<()> {
        self.perform(&object, None)?;
        self.log(object, reach);
        Ok(())
    }

    pub(in crate::command) fn log(&mut self, object: Object, reach: Reach) {
        if reach != Reach::Local {
            self.scopes.last_mut().expect("the file is a scope").items.push_back(Item { object, reach });
        }
    }

    /// Adds an entry that lasts as long as the declaration that it is about.
    pub(in crate::command) fn add_entry(&mut self, entry: Entry) -> Result<()> {
        self.add(Object::Entry(entry), Reach::Global)
    }

    /// Has the kernel check a declaration.
    pub(in crate::command) fn declare(&mut self, declaration: Declaration, using: Vec<Name>) -> Result<()> {
        self.declare_lemmas()?;
        self.check_level_list(&declaration)?;
        self.note_generality(&declaration)?;
        self.submit(&declaration)?;
        if !self.is_final() {
            self.announce(&declaration, &using);
            self.log(Object::Declaration(Rc::new(declaration), using), Reach::Global);
        }
        Ok(())
    }

    pub(in crate::command) fn perform(&mut self, object: &Object, replay: Option<Replay>) -> Result<()> {
        match object {
            // These matter only to what is made of the log.
            Object::Declaration(..) | Object::SectionLevels(_) | Object::Inline(..) => {}
            Object::Variable(var, _) => self.world_mut().env.declare(&Declaration::Variable(var.clone()))?,
            Object::Entry(entry) => match replay {
                Some(replay) => self.world_mut().tables.replay(entry, replay),
                None => self.world_mut().tables.apply(entry),
            },
            Object::Ltac(path, body) => {
                drop(Rc::make_mut(&mut self.known.playbook).tactics.insert(*path, body.clone()))
            }
            Object::Hint(database, change) => Rc::make_mut(&mut self.known.playbook).hints.apply(*database, change),
            Object::Coercion(coercion) => {
                if self.world().coercions.iter().all(|known| known.function != coercion.function) {
                    Rc::make_mut(&mut self.world_mut().coercions).push(coercion.clone());
                }
            }
            Object::Lowered(ind) => drop(self.world_mut().lowered.insert(*ind, ())),
            Object::Ghosts(constant, positions) => drop(self.world_mut().ghosts.insert(*constant, positions.clone())),
            Object::Realization(global, code) => drop(self.known.realizations.insert(*global, code.clone())),
            Object::Class(class) => drop(self.world_mut().classes.insert(*class, ())),
            Object::Opacity(constant, true) => drop(self.world_mut().opaque.insert(*constant, ())),
            Object::Opacity(constant, false) => drop(self.world_mut().opaque.remove(constant)),
            Object::Universe(name, level) => drop(self.world_mut().universes.insert(*name, *level)),
            Object::Polymorphic(name, wish) => drop(self.known.generalities.insert(*name, wish.clone())),
            Object::Option(name, value) if self.known.playbook.infer.get(name).is_some() => {
                Rc::make_mut(&mut self.known.playbook).infer.set(name, value)?
            }
            Object::Option(name, value) => Rc::make_mut(&mut self.known.options).set(name, value)?,
            Object::Note(path, note) => drop(self.known.notes.insert(*path, note.clone())),
            Object::Require(library) => self.load_library(*library, Presence::Required)?,
            Object::Borrow(library) => self.load_library(*library, Presence::Borrowed)?,
            Object::Export(module) => self.import(*module)?,
            Object::Module(module) => {
                self.load(module, if let Some(Replay::Load(outer)) = replay { outer } else { module.path })?;
                self.perform(&Object::Entry(module.entry()), replay)?;
            }
            Object::Implementation(module) => self.load_hidden(module),
        }
        Ok(())
    }
}
