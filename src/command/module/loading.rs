//! Making a finished module take effect: `Require`, the `End` of a module, and `Import`.

use super::Module;
use super::object::{Item, Object, Reach};
use crate::base::Name;
use crate::command::State;
use crate::library::Requirement;
use crate::problem::{LibraryError, ModuleError, Result, bail, problem};
use crate::resolve::Replay;
use crate::syntax::ast::ImportKind;
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// How much of a library is loaded.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::command) enum Presence {
    /// Its declarations exist for the sake of an extension, without names or hints.
    Borrowed,
    Required,
}

impl State {
    /// Loads what `From prefix Require name` means, here and wherever this file is loaded, and gives its full name.
    pub(in crate::command) fn require(&mut self, prefix: Option<Name>, name: Name) -> Result<Name> {
        let library = self.loader.find(prefix, name)?;
        self.add_requirement(Object::Require(library))?;
        self.note_requirement(prefix, name, library);
        Ok(library)
    }

    fn note_requirement(&mut self, prefix: Option<Name>, name: Name, library: Name) {
        let digest = self.loaded[&library].certificate.digest();
        self.requirements.push_back(Requirement::new(prefix, name, library, digest));
    }

    /// Loads the declarations of a library alone, so that no script changes its meaning.
    pub(in crate::command) fn borrow(&mut self, library: Name) -> Result<()> {
        self.add_requirement(Object::Borrow(library))?;
        self.note_requirement(None, library, library);
        Ok(())
    }

    /// A library stays loaded when the scope that asked for it ends.
    fn add_requirement(&mut self, object: Object) -> Result<()> {
        self.perform(&object, None)?;
        for scope in &mut self.scopes {
            scope.items.push_back(Item { object: object.clone(), reach: Reach::Global });
        }
        Ok(())
    }

    pub(in crate::command) fn load_requirements<'a>(
        &mut self,
        items: impl IntoIterator<Item = &'a Item>,
    ) -> Result<()> {
        let mut required = items.into_iter().filter(|item| item.object.required_library().is_some());
        required.try_for_each(|item| self.perform(&item.object, None))
    }

    pub(in crate::command) fn has_declarations_of(&self, library: Name) -> bool {
        self.known.libraries.contains_key(&library)
    }

    /// The libraries that were required, directly or not, in no particular order.
    pub(in crate::command) fn required_libraries(&self) -> impl Iterator<Item = Name> {
        self.known.libraries.iter().filter(|entry| *entry.1 == Presence::Required).map(|entry| *entry.0)
    }

    pub(in crate::command) fn load_library(&mut self, name: Name, presence: Presence) -> Result<()> {
        if self.known.libraries.get(&name).is_some_and(|known| *known == presence || *known == Presence::Required) {
            return Ok(());
        }
        let library = match self.loaded.get(&name) {
            Some(library) => library.clone(),
            None => self.loader.library(name)?,
        };
        match presence {
            Presence::Required => self.load_requirements(&library.module.items)?,
            Presence::Borrowed => {
                let mut required = library.module.items.iter().filter_map(|item| item.object.required_library());
                required.try_for_each(|name| self.load_library(name, presence))?;
            }
        }
        if presence == Presence::Required {
            self.require_free_paths(name, &library.module)?;
        }
        self.world_mut().env.admit(&library.certificate)?;
        self.known.libraries.insert(name, presence);
        self.loaded.insert(name, library.clone());
        if presence == Presence::Required {
            self.load(&library.module, name)?;
            self.world_mut().tables.add_library(name);
        }
        Ok(())
    }

    /// A library `A.B` and a module `B` of a library `A` would give one path to different things.
    fn require_free_paths(&self, library: Name, module: &Module) -> Result<()> {
        let is_open = self.scopes.iter().skip(1).any(|scope| scope.path == module.path);
        if is_open || self.known.modules.contains_key(&module.path) {
            bail!(LibraryError::ModuleAndLibraryClash { library, path: module.path });
        }
        module.items.iter().try_for_each(|item| match &item.object {
            Object::Module(inner) => self.require_free_paths(library, inner),
            _ => Ok(()),
        })
    }

    /// Makes a module known, and its declarations under names that start from `root`.
    pub(in crate::command) fn load(&mut self, module: &Rc<Module>, root: Name) -> Result<()> {
        self.known.modules.insert(module.path, module.clone());
        if !module.is_concrete() {
            return Ok(());
        }
        for Item { object, reach } in &module.items {
            if *reach == Reach::Global || matches!(object, Object::Entry(_)) {
                self.perform(object, Some(Replay::Load(root)))?;
            }
        }
        Ok(())
    }

    /// Makes a module and those inside it known by their full paths, and to no name that a user can write.
    pub(in crate::command) fn load_hidden(&mut self, module: &Rc<Module>) {
        self.known.modules.insert(module.path, module.clone());
        for item in module.items.iter().filter(|_| module.is_concrete()) {
            match &item.object {
                Object::Module(inner) | Object::Implementation(inner) => self.load_hidden(inner),
                // Extraction looks behind seals.
                Object::Realization(global, code) => drop(self.known.realizations.insert(*global, code.clone())),
                Object::Ghosts(constant, positions) => {
                    drop(self.world_mut().ghosts.insert(*constant, positions.clone()))
                }
                _ => {}
            }
        }
    }

    pub(in crate::command) fn import_as(&mut self, path: Name, kind: ImportKind) -> Result<()> {
        let is_passed_on = kind == ImportKind::Export && !self.in_section();
        self.add(Object::Export(path), if is_passed_on { Reach::Export } else { Reach::Local })
    }

    /// Makes the short names and the notations of a loaded module available, and of those that it exports.
    pub(in crate::command) fn import(&mut self, path: Name) -> Result<()> {
        let modules = self.known.modules.clone();
        let find = |path: Name| modules.get(&path).ok_or_else(|| problem!(ModuleError::ModuleNotLoaded { path }));
        // A module that is exported along several paths counts once, at its last place. So the items are met backwards.
        let (mut visited, mut plan) = (FxHashSet::from_iter([path]), Vec::new());
        let mut pending = vec![(path, find(path)?.items.iter().rev())];
        while let Some((module, items)) = pending.last_mut() {
            match items.next() {
                None => drop(pending.pop()),
                Some(Item { object: Object::Export(other), .. }) => {
                    if visited.insert(*other) {
                        pending.push((*other, find(*other)?.items.iter().rev()));
                    }
                }
                Some(item) => plan.push((*module, item)),
            }
        }
        for (module, Item { object, reach }) in plan.into_iter().rev() {
            match object {
                _ if *reach == Reach::Qualified => {}
                Object::Entry(_) => self.perform(object, Some(Replay::Import(module)))?,
                Object::Module(inner) => self.import_inner(inner, module),
                _ if *reach == Reach::Export => self.perform(object, None)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn import_inner(&mut self, module: &Module, imported: Name) {
        self.world_mut().tables.replay(&module.entry(), Replay::ImportInner(imported));
        for item in module.items.iter().filter(|_| module.is_concrete()) {
            match &item.object {
                Object::Entry(entry) => self.world_mut().tables.replay(entry, Replay::ImportInner(imported)),
                Object::Module(inner) => self.import_inner(inner, imported),
                _ => {}
            }
        }
    }
}
