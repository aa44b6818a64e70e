//! What commands do, as values: a module is the log of them, and `Require`, `Import` and `End` replay it.

use super::State;
use crate::elab::{Coercion, Result, problem};
use crate::kernel::{Certificate, Declaration, Global, Level, Name, Var};
use crate::resolve::{Entry, Replay};
use crate::syntax::ast::{BinderKind, OptionValue, Tactic};
use crate::tactic::HintChange;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// One effect of a command.
#[derive(Clone, Serialize, Deserialize)]
pub enum Object {
    /// A declaration that the kernel has accepted.
    Checked(Certificate),
    /// A declaration of a section, a functor or a module type, which is checked again wherever it ends up. A
    /// theorem may ask for section variables that it does not use.
    Declaration(Rc<Declaration>, Vec<Name>),
    Variable(Var, BinderKind),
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
    Polymorphic(Name, Rc<super::universes::Generality>),
    Option(String, OptionValue),
    Note(Name, Note),
    Require(Name),
    /// Only the declarations of a library, so that no script changes its meaning.
    Borrow(Name),
    /// Importing this module imports that one.
    Export(Name),
    Module(Rc<Module>),
}

/// What is kept about a declaration for people and tools.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Note {
    pub doc: Option<Rc<str>>,
    /// The text of an Ltac definition.
    pub source: Option<Rc<str>>,
    pub is_variant: bool,
    /// Whether it is an axiom because its proof was admitted.
    pub is_admitted: bool,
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

/// A finished module, module type or library.
#[derive(Clone, Serialize, Deserialize)]
pub struct Module {
    pub path: Name,
    pub is_type: bool,
    /// The paths that a functor's items use for its parameters, with their module types.
    pub params: Vec<(Name, Rc<Module>)>,
    pub items: Vec<Item>,
}

impl Module {
    /// Whether its declarations exist as they stand, rather than waiting to be instantiated.
    pub fn is_concrete(&self) -> bool {
        !self.is_type && self.params.is_empty()
    }
}

impl State {
    /// Makes a change, and logs it in the innermost scope.
    pub(super) fn add(&mut self, object: Object, reach: Reach) -> Result<()> {
        self.perform(&object, None)?;
        self.log(object, reach);
        Ok(())
    }

    pub(super) fn log(&mut self, object: Object, reach: Reach) {
        if reach != Reach::Local {
            self.scopes.last_mut().expect("the file is a scope").items.push_back(Item { object, reach });
        }
    }

    /// Adds an entry that lasts as long as the declaration that it is about.
    pub(super) fn add_entry(&mut self, entry: Entry) -> Result<()> {
        self.add(Object::Entry(entry), Reach::Global)
    }

    /// Has the kernel check a declaration.
    pub(super) fn declare(&mut self, declaration: Declaration, using: Vec<Name>) -> Result<()> {
        self.declare_lemmas()?;
        self.note_generality(&declaration)?;
        let certificate = self.submit(&declaration)?;
        let is_final = self.is_final();
        self.log(
            if is_final { Object::Checked(certificate) } else { Object::Declaration(Rc::new(declaration), using) },
            Reach::Global,
        );
        Ok(())
    }

    fn perform(&mut self, object: &Object, replay: Option<Replay>) -> Result<()> {
        match object {
            Object::Checked(_)
                if let Some(Replay::Load(library)) = replay
                    && self.known.borrowed.contains_key(&library) => {}
            Object::Checked(certificate) => self.world_mut().env.replay(certificate)?,
            Object::Declaration(declaration, _) => drop(self.submit(declaration)?),
            Object::Variable(var, _) => drop(self.world_mut().env.declare(&Declaration::Variable(var.clone()))?),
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
            Object::Require(library) => self.load_library(*library)?,
            Object::Borrow(library) => self.borrow(*library)?,
            Object::Export(module) => self.import(*module)?,
            Object::Module(module) => {
                self.load(module, if let Some(Replay::Load(outer)) = replay { outer } else { module.path })?
            }
        }
        Ok(())
    }

    /// Makes a module's declarations exist, under names that start from `root`.
    pub(super) fn load(&mut self, module: &Rc<Module>, root: Name) -> Result<()> {
        self.known.modules.insert(module.path, module.clone());
        for Item { object, reach } in &module.items {
            let acts = *reach == Reach::Global || matches!(object, Object::Entry(_));
            if (acts && module.is_concrete()) || matches!(object, Object::Require(_) | Object::Borrow(_)) {
                self.perform(object, Some(Replay::Load(root)))?;
            }
        }
        Ok(())
    }

    fn load_library(&mut self, library: Name) -> Result<()> {
        if self.known.modules.contains_key(&library) {
            return Ok(());
        }
        let module = self.loader.library(library)?;
        self.load(&module, library)?;
        self.world_mut().tables.add_library(library);
        Ok(())
    }

    pub(super) fn has_declarations_of(&self, library: Name) -> bool {
        self.known.modules.contains_key(&library) || self.known.borrowed.contains_key(&library)
    }

    fn borrow(&mut self, library: Name) -> Result<()> {
        if !self.has_declarations_of(library) {
            self.known.borrowed.insert(library, ());
            self.borrow_from(&*self.loader.library(library)?)?;
        }
        Ok(())
    }

    fn borrow_from(&mut self, module: &Module) -> Result<()> {
        module.items.iter().try_for_each(|item| match &item.object {
            Object::Require(library) | Object::Borrow(library) => self.borrow(*library),
            Object::Checked(_) if module.is_concrete() => self.perform(&item.object, None),
            Object::Module(inner) if module.is_concrete() => self.borrow_from(inner),
            _ => Ok(()),
        })
    }

    /// Loads a library, here and wherever this file is loaded.
    pub(super) fn require(&mut self, library: Name) -> Result<()> {
        self.add(Object::Require(library), Reach::Global)
    }

    /// Makes the short names and the notations of a loaded module available.
    pub(super) fn import(&mut self, path: Name) -> Result<()> {
        let module =
            self.known.modules.get(&path).cloned().ok_or_else(|| problem!("The module {} is not loaded.", path))?;
        for Item { object, reach } in &module.items {
            match object {
                _ if *reach == Reach::Qualified => {}
                Object::Entry(_) => self.perform(object, Some(Replay::Import(path)))?,
                Object::Module(inner) => self.import_inner(inner, path),
                _ if *reach == Reach::Export => self.perform(object, None)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn import_inner(&mut self, module: &Module, imported: Name) {
        for item in module.items.iter().filter(|_| module.is_concrete()) {
            match &item.object {
                Object::Entry(entry) => self.world_mut().tables.replay(entry, Replay::ImportInner(imported)),
                Object::Module(inner) => self.import_inner(inner, imported),
                _ => {}
            }
        }
    }
}
