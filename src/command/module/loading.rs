//! Making a finished module take effect: `Require`, the `End` of a module, and `Import`.

use super::Module;
use super::object::{Item, Locality, Object, perform};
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
pub enum Presence {
    /// Its declarations exist for the sake of an extension, without names or hints.
    Borrowed,
    Required,
}

/// Loads what `From prefix Require name` means, here and wherever this file is loaded, and gives its full name.
pub fn require(state: &mut State, prefix: Option<Name>, name: Name) -> Result<Name> {
    let library = state.loader.find(prefix, name)?;
    add_requirement(state, Object::Require(library))?;
    note_requirement(state, prefix, name, library);
    Ok(library)
}

fn note_requirement(state: &mut State, prefix: Option<Name>, name: Name, library: Name) {
    let digest = state.loaded[&library].certificate.digest();
    state.requirements.push_back(Requirement::new(prefix, name, library, digest));
}

/// Loads the declarations of a library alone, so that no script changes its meaning.
pub fn borrow(state: &mut State, library: Name) -> Result<()> {
    add_requirement(state, Object::Borrow(library))?;
    note_requirement(state, None, library, library);
    Ok(())
}

/// A library stays loaded when the scope that asked for it ends.
fn add_requirement(state: &mut State, object: Object) -> Result<()> {
    perform(state, &object, None)?;
    for scope in &mut state.scopes {
        scope.items.push_back(Item { object: object.clone(), locality: Locality::Global });
    }
    Ok(())
}

pub fn load_requirements<'a>(state: &mut State, items: impl IntoIterator<Item = &'a Item>) -> Result<()> {
    let mut required = items.into_iter().filter(|item| item.object.required_library().is_some());
    required.try_for_each(|item| perform(state, &item.object, None))
}

pub fn has_declarations_of(state: &State, library: Name) -> bool {
    state.summary.libraries.contains_key(&library)
}

/// The libraries that were required, directly or not, in no particular order.
pub fn required_libraries(state: &State) -> impl Iterator<Item = Name> {
    state.summary.libraries.iter().filter(|entry| *entry.1 == Presence::Required).map(|entry| *entry.0)
}

pub fn load_library(state: &mut State, name: Name, presence: Presence) -> Result<()> {
    if state.summary.libraries.get(&name).is_some_and(|known| *known == presence || *known == Presence::Required) {
        return Ok(());
    }
    let library = match state.loaded.get(&name) {
        Some(library) => library.clone(),
        None => state.loader.library(name)?,
    };
    match presence {
        Presence::Required => load_requirements(state, library.module.items.iter())?,
        Presence::Borrowed => {
            let mut required = library.module.items.iter().filter_map(|item| item.object.required_library());
            required.try_for_each(|name| load_library(state, name, presence))?;
        }
    }
    if presence == Presence::Required {
        require_free_paths(state, name, &library.module)?;
    }
    state.world_mut().env.admit(&library.certificate)?;
    state.summary.libraries.insert(name, presence);
    state.loaded.insert(name, library.clone());
    if presence == Presence::Required {
        load(state, &library.module, name)?;
        state.world_mut().tables.add_library(name);
    }
    Ok(())
}

/// A library `A.B` and a module `B` of a library `A` would give one path to different things.
fn require_free_paths(state: &State, library: Name, module: &Module) -> Result<()> {
    let is_open = state.scopes.iter().skip(1).any(|scope| scope.path == module.path);
    if is_open || state.summary.modules.contains_key(&module.path) {
        bail!(LibraryError::ModuleAndLibraryClash { library, path: module.path });
    }
    module.existing_items().iter().try_for_each(|item| match &item.object {
        Object::Module(inner) => require_free_paths(state, library, inner),
        _ => Ok(()),
    })
}

/// Makes a module known, and its declarations under names that start from `root`.
pub fn load(state: &mut State, module: &Rc<Module>, root: Name) -> Result<()> {
    state.summary.modules.insert(module.path, module.clone());
    if !module.is_concrete() {
        return Ok(());
    }
    for Item { object, locality } in module.items.iter() {
        if *locality == Locality::Global || matches!(object, Object::Entry(_)) {
            perform(state, object, Some(Replay::Load(root)))?;
        }
    }
    Ok(())
}

/// Makes a module and those inside it known by their full paths, and to no name that a user can write.
pub fn load_hidden(state: &mut State, module: &Rc<Module>) {
    state.summary.modules.insert(module.path, module.clone());
    for item in module.existing_items() {
        match &item.object {
            Object::Module(inner) | Object::Implementation(inner) => load_hidden(state, inner),
            // Extraction looks behind seals.
            Object::Realization(global, code) => drop(state.summary.realizations.insert(*global, code.clone())),
            Object::Ghosts(constant, positions) => drop(state.world_mut().ghosts.insert(*constant, positions.clone())),
            _ => {}
        }
    }
}

pub fn import_as(state: &mut State, path: Name, kind: ImportKind) -> Result<()> {
    let is_passed_on = kind == ImportKind::Export && !state.in_section();
    state.add(Object::Export(path), if is_passed_on { Locality::Export } else { Locality::Local })
}

/// Makes the short names and the notations of a loaded module available, and of those that it exports.
pub fn import(state: &mut State, path: Name) -> Result<()> {
    let modules = state.summary.modules.clone();
    let find = |path: Name| modules.get(&path).ok_or_else(|| problem!(ModuleError::ModuleNotLoaded { path }));
    // A module that is exported along several paths counts once, at its last place. So the items are met backwards.
    let mut visited = FxHashSet::from_iter([path]);
    let mut plan = Vec::new();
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
    for (module, Item { object, locality }) in plan.into_iter().rev() {
        match object {
            _ if *locality == Locality::Qualified => {}
            Object::Entry(_) => perform(state, object, Some(Replay::Import(module)))?,
            Object::Module(inner) => import_inner(state, inner, module),
            _ if *locality == Locality::Export => perform(state, object, None)?,
            _ => {}
        }
    }
    Ok(())
}

fn import_inner(state: &mut State, module: &Module, imported: Name) {
    state.world_mut().tables.replay(&module.entry(), Replay::ImportInner(imported));
    for item in module.existing_items() {
        match &item.object {
            Object::Entry(entry) => state.world_mut().tables.replay(entry, Replay::ImportInner(imported)),
            Object::Module(inner) => import_inner(state, inner, imported),
            _ => {}
        }
    }
}
