//! Getting a library: from memory, from the cache, or by checking its source.
//!
//! What was checked before is used only if its source is the same, and each `Require` in it still leads to the same
//! library with the same hash. The times of files play no part.

use super::cache::{self, Label, Requirement};
use super::load_path::Location;
use super::store::{Finished, Patience, Turn};
use super::{Settings, Store};
use crate::base::{Name, Source, limits, registry};
use crate::kernel::{Certificate, Env};
use crate::problem::{LibraryError, LibraryFault, Piece, Problem, Result, bail, problem};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::{Arc, MutexGuard, PoisonError};

/// A library as one thread uses it: its declarations, and the module `M` that gives them names.
pub struct Library<M> {
    pub certificate: Certificate,
    pub module: Rc<M>,
}

/// A source to be checked.
pub struct Request {
    pub library: Name,
    pub source: Source,
    /// Whether the user wants a report on it.
    pub is_named: bool,
}

/// What checking a source gave.
pub struct Checked<M> {
    /// `None` if it does not end as a library must, for instance inside a section.
    pub product: Option<(Env, M)>,
    /// `None` if some `Require` failed. It may work next time, so nothing is remembered.
    pub requirements: Option<Vec<Requirement>>,
    /// Its first error.
    pub fault: Option<LibraryFault>,
}

/// Checks a source. That takes the layers above this one.
pub type Checker<M> = Rc<dyn Fn(&Rc<Loader<M>>, Request) -> Checked<M>>;

/// One thread's libraries. Terms do not cross threads, so each decodes its own.
pub struct Loader<M> {
    store: RefCell<Arc<Store>>,
    checker: Checker<M>,
    decoded: RefCell<FxHashMap<Name, Rc<Library<M>>>>,
    /// The libraries that this thread is in the middle of, outermost first.
    active: RefCell<Vec<Name>>,
    patience: Cell<Patience>,
}

/// Calls a function when it is dropped, also by a stop.
struct Finally<F: Fn()>(F);

impl<F: Fn()> Drop for Finally<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}

impl<M: Serialize + DeserializeOwned> Loader<M> {
    pub fn new(store: Arc<Store>, checker: Checker<M>) -> Rc<Loader<M>> {
        let patience = Cell::new(Patience::Patient);
        Rc::new(Loader {
            store: store.into(),
            checker,
            decoded: Default::default(),
            active: Default::default(),
            patience,
        })
    }

    pub fn store(&self) -> Arc<Store> {
        self.store.borrow().clone()
    }

    /// Works with another store from now on.
    pub fn move_to(&self, store: Arc<Store>) {
        self.store.replace(store);
    }

    /// Takes a new look at the files.
    pub fn refresh(&self) {
        self.move_to(Store::for_requires(self.settings()));
    }

    pub fn settings(&self) -> Arc<Settings> {
        self.store.borrow().settings.clone()
    }

    /// Whether a library comes with bantam.
    pub fn is_embedded(&self, library: Name) -> bool {
        let store = self.store.borrow();
        !store.named.contains_key(&library) && matches!(store.load_path.location(library), Some(Location::Embedded(_)))
    }

    /// The library that `From prefix Require name` means.
    pub fn find(&self, prefix: Option<Name>, name: Name) -> Result<Name> {
        self.store.borrow().load_path.find(prefix, name)
    }

    /// Runs `work`, which gets only libraries that are checked already.
    pub fn hurried<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.patience.replace(Patience::Hurried);
        let _restore = Finally(|| self.patience.set(before));
        work()
    }

    /// Whether the same `Require` would load the same library now.
    pub fn is_current(self: &Rc<Self>, requirement: &Requirement) -> bool {
        let library = Name::new(&requirement.library);
        let prefix = requirement.prefix.as_deref().map(Name::new);
        let digest = || Some(self.finish(library).ok()?.archive.as_ref()?.digest());
        self.store().load_path.resolve(prefix, Name::new(&requirement.name)) == Some(library)
            && digest() == Some(requirement.digest)
    }

    pub fn library(self: &Rc<Self>, name: Name) -> Result<Rc<Library<M>>> {
        // Each sentence of the library has a time limit of its own.
        let finished = limits::untimed(|| self.finish(name))?;
        let Some(archive) = &finished.archive else {
            return Err(match &finished.fault {
                Some(fault) => Problem::from(fault.clone()),
                None => problem!(LibraryError::DamagedLibrary { library: name }),
            });
        };
        if let Some(library) = self.decoded.borrow().get(&name)
            && library.certificate.digest() == archive.digest()
        {
            return Ok(library.clone());
        }
        let Some((certificate, module)) = archive.open() else { bail!(LibraryError::DamagedLibrary { library: name }) };
        let library = Rc::new(Library { certificate, module });
        self.decoded.borrow_mut().insert(name, library.clone());
        Ok(library)
    }

    /// Returns once this thread or another has read or checked the library.
    pub fn finish(self: &Rc<Self>, name: Name) -> Result<Arc<Finished>> {
        let store = self.store();
        let claim = loop {
            match store.turn(name, self.patience.get()) {
                Turn::Done(finished) => return Ok(finished),
                Turn::Claimed(claim) => break claim,
                Turn::Waited => {}
                Turn::Busy => bail!(LibraryError::LibraryNotChecked),
                Turn::Cycle => {
                    let active = self.active.borrow();
                    let first = active.iter().position(|other| *other == name).unwrap_or(0);
                    let cycle = active[first..].iter().copied().chain([name]);
                    bail!(LibraryError::LibraryCycle { cycle: Piece::list(cycle, " -> ") });
                }
            }
        };
        self.active.borrow_mut().push(name);
        let _leave = Finally(|| {
            self.active.borrow_mut().pop();
        });
        let finished = self.produce(&store, name)?;
        claim.fulfil(finished.clone());
        Ok(finished)
    }

    fn produce(self: &Rc<Self>, store: &Store, library: Name) -> Result<Arc<Finished>> {
        let is_named = store.named.contains_key(&library);
        let source = source_of(store, library)?;
        let place = place_of(store, library);
        let key = cache::key(&place, &source.text);
        // A named file is stored only where another may require it.
        let is_wanted = !is_named || store.named.len() > 1;
        // A named file has one report, and so one slot, whatever library it is.
        let slot = if is_named { format!("named {}", source.file_name().unwrap_or_default()) } else { place.clone() };
        let is_fresh = |label: &Label| label.key == key && label.requirements.iter().all(|each| self.is_current(each));

        let remembered = memory(store).get(&slot).cloned();
        if let Some(finished) = remembered
            && !(is_named && is_wanted && finished.archive.is_none())
            && is_fresh(&finished.label)
        {
            return Ok(finished);
        }
        if !is_named
            && let Some((archive, label)) = cache::read(&place)
            && is_fresh(&label)
        {
            let finished = Arc::new(Finished { label, archive: Some(archive), fault: None });
            memory(store).insert(slot, finished.clone());
            return Ok(finished);
        }
        if self.patience.get() == Patience::Hurried {
            bail!(LibraryError::LibraryNotChecked);
        }
        memory(store).remove(&slot);
        let Checked { product, requirements, fault } = {
            (store.settings.progress)(Some(&library));
            let _done = Finally(|| (store.settings.progress)(None));
            (self.checker)(self, Request { library, source, is_named })
        };
        let is_repeatable = requirements.is_some();
        let label = Label { key, requirements: requirements.unwrap_or_default() };
        // The errors of a named file are in its own report, so those that require it get what was accepted.
        let archive = match product {
            Some((env, module)) if is_wanted && (is_named || fault.is_none()) => env.archive(label.to_bytes(), &module),
            _ => None,
        };
        if let (Some(archive), None, true) = (&archive, &fault, is_repeatable) {
            cache::write(&place, archive);
        }
        let finished = Arc::new(Finished { label, archive, fault });
        if is_repeatable {
            memory(store).insert(slot, finished.clone());
        }
        Ok(finished)
    }
}

fn memory(store: &Store) -> MutexGuard<'_, FxHashMap<String, Arc<Finished>>> {
    store.settings.memory.lock().unwrap_or_else(PoisonError::into_inner)
}

fn source_of(store: &Store, library: Name) -> Result<Source> {
    if let Some(source) = store.named.get(&library) {
        return Ok(source.clone());
    }
    match store.load_path.location(library) {
        Some(Location::Embedded(file)) => {
            Ok(Source::new(format!("<prelude>/{}", file.path().display()), file.contents_utf8().unwrap_or_default()))
        }
        Some(Location::File(path)) => store.settings.files.read(path).map_err(|error| {
            problem!(LibraryError::UnreadableFile { path: path.display().to_string(), reason: error.to_string() })
        }),
        None => bail!(LibraryError::LibraryGone { library }),
    }
}

/// What tells a library from all others in the cache: its name, its file, and the flags that change its meaning.
fn place_of(store: &Store, library: Name) -> String {
    let Settings { strict, no_init, preludes, .. } = &*store.settings;
    let path = match (store.load_path.location(library), store.named.get(&library)) {
        (Some(Location::File(path)), _) => path.display().to_string(),
        (_, Some(source)) => source.file_name().unwrap_or_default().into(),
        _ => return library.to_string(),
    };
    if registry::is_standard(library) {
        format!("{library} {path}")
    } else {
        format!("{library} {path} {strict} {no_init} {preludes:?}")
    }
}
