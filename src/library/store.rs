//! What the threads of one run share. Each library is checked once, by one thread, while those that need it wait.

use super::cache::Label;
use super::{Disk, Files, LoadPath, Places};
use crate::base::{Name, Source};
use crate::kernel::Archive;
use crate::problem::LibraryFault;
use rustc_hash::FxHashMap;
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

/// What the command line says about checking.
#[derive(Clone)]
pub struct Settings {
    pub places: Places,
    pub files: Arc<dyn Files>,
    /// Whether the extensions are off.
    pub strict: bool,
    /// The time that each sentence may take.
    pub timeout: Option<Duration>,
    /// Whether a user's file starts without Coq's initial library.
    pub no_init: bool,
    /// Whether terms are printed without the notations that are not ASCII.
    pub ascii: bool,
    /// Libraries that every user's file starts by importing.
    pub preludes: Vec<Name>,
    /// How many of the allowed threads have no file to check.
    pub idle_cores: Arc<AtomicUsize>,
    /// Is told the name of each library that has to be checked first, and `None` after it.
    pub progress: fn(Option<&str>),
    /// What earlier runs with these settings have finished, by place. It is used as the cache is.
    pub memory: Arc<Mutex<FxHashMap<String, Arc<Finished>>>>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            places: Places::default(),
            files: Arc::new(Disk),
            strict: false,
            timeout: None,
            no_init: false,
            ascii: false,
            preludes: Vec::new(),
            idle_cores: Arc::default(),
            progress: |_| {},
            memory: Arc::default(),
        }
    }
}

impl Settings {
    /// The libraries as the files are now.
    pub fn load_path(&self) -> LoadPath {
        LoadPath::new(&self.places, &self.files)
    }
}

/// A library that was checked or read.
pub struct Finished {
    pub(super) label: Label,
    pub(super) archive: Option<Archive>,
    pub(super) fault: Option<LibraryFault>,
}

enum Slot {
    Busy(ThreadId),
    Done(Arc<Finished>),
}

#[derive(Default)]
struct Slots {
    libraries: FxHashMap<Name, Slot>,
    /// The library that each thread is waiting for.
    waiting: FxHashMap<ThreadId, Name>,
}

impl Slots {
    /// Whether one thread is the other, or waits for it, directly or not.
    fn depends_on(&self, first: ThreadId, second: ThreadId) -> bool {
        let awaited = |thread: &ThreadId| match self.libraries.get(self.waiting.get(thread)?)? {
            Slot::Busy(owner) => Some(*owner),
            Slot::Done(_) => None,
        };
        std::iter::successors(Some(first), awaited).any(|thread| thread == second)
    }
}

/// The libraries of one project, at one look at its files.
pub struct Store {
    pub(super) settings: Arc<Settings>,
    pub(super) load_path: LoadPath,
    /// The files that the user wants a report on. They are never taken from the cache.
    pub(super) named: FxHashMap<Name, Source>,
    slots: Mutex<Slots>,
    released: Condvar,
}

/// What a thread finds when it asks for a library.
pub(super) enum Turn<'a> {
    Done(Arc<Finished>),
    /// Nobody has it, and now the others wait for this thread.
    Claimed(Claim<'a>),
    /// The thread that has it was waited for. Ask again.
    Waited,
    /// The thread that has it was not waited for.
    Busy,
    /// The thread that has it waits for this one.
    Cycle,
}

/// Whether a thread has time to wait for a library, or to check it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Patience {
    Patient,
    Hurried,
}

/// The duty to finish a library. If it is dropped before that, the next thread that asks takes over.
pub(super) struct Claim<'a> {
    store: &'a Store,
    library: Name,
}

impl Store {
    pub fn new(settings: Arc<Settings>, load_path: LoadPath, named: FxHashMap<Name, Source>) -> Arc<Store> {
        Arc::new(Store { settings, load_path, named, slots: Mutex::default(), released: Condvar::new() })
    }

    /// A store in which no file is named.
    pub fn for_requires(settings: Arc<Settings>) -> Arc<Store> {
        Store::new(settings.clone(), settings.load_path(), FxHashMap::default())
    }

    pub fn load_path(&self) -> &LoadPath {
        &self.load_path
    }

    /// The text of a named file.
    pub fn source(&self, library: Name) -> Option<&Source> {
        self.named.get(&library)
    }

    fn slots(&self) -> MutexGuard<'_, Slots> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn turn(&self, library: Name, patience: Patience) -> Turn<'_> {
        let me = thread::current().id();
        let mut slots = self.slots();
        match slots.libraries.get(&library) {
            None => {
                slots.libraries.insert(library, Slot::Busy(me));
                Turn::Claimed(Claim { store: self, library })
            }
            Some(Slot::Done(finished)) => Turn::Done(finished.clone()),
            Some(Slot::Busy(owner)) if slots.depends_on(*owner, me) => Turn::Cycle,
            Some(Slot::Busy(_)) if patience == Patience::Hurried => Turn::Busy,
            Some(Slot::Busy(_)) => {
                slots.waiting.insert(me, library);
                self.released.wait(slots).unwrap_or_else(PoisonError::into_inner).waiting.remove(&me);
                Turn::Waited
            }
        }
    }
}

impl Claim<'_> {
    pub fn fulfil(self, finished: Arc<Finished>) {
        self.store.slots().libraries.insert(self.library, Slot::Done(finished));
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        let mut slots = self.store.slots();
        if let Some(Slot::Busy(_)) = slots.libraries.get(&self.library) {
            slots.libraries.remove(&self.library);
        }
        self.store.released.notify_all();
    }
}
