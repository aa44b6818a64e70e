//! Getting a library: from memory, from the cache, or by checking its source. Each is checked once, by one thread.

use super::cache::{self, Label};
use super::file::{Report, check_source};
use super::load_path::{LoadPath, Location};
use super::modules::Module;
use super::{Severity, Source};
use crate::elab::{Cause, Piece, Result, bail, problem};
use crate::kernel::{Archive, Certificate, Digest, Env, Name};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

/// What the command line says about checking.
#[derive(Clone, Default)]
pub struct Settings {
    pub load_path: LoadPath,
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
    /// Is told the name of each library that has to be checked first.
    pub progress: Option<fn(Option<&str>)>,
}

/// A library that was checked or read in this run.
pub struct Finished {
    stored: Option<Archive>,
    /// What checking it said, if it was checked.
    pub report: Option<Report>,
}

/// A library as one thread uses it.
pub(super) struct Library {
    pub certificate: Certificate,
    pub module: Rc<Module>,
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

/// What the threads of one run share.
pub struct Store {
    pub settings: Settings,
    /// The files that are checked afresh, whatever the cache holds.
    named: FxHashMap<Name, Source>,
    slots: Mutex<Slots>,
    finished: Condvar,
}

/// One thread's libraries. Terms do not cross threads, so each decodes its own.
pub struct Loader {
    store: Arc<Store>,
    decoded: RefCell<FxHashMap<Name, Rc<Library>>>,
    /// The libraries that this thread is in the middle of, outermost first.
    active: RefCell<Vec<Name>>,
    /// Whether only libraries that are checked already may be loaded, as while a fix is being tried.
    pub(super) is_hurried: std::cell::Cell<bool>,
}

impl Store {
    pub fn new(settings: Settings, named: impl IntoIterator<Item = (Name, Source)>) -> Arc<Store> {
        Arc::new(Store {
            settings,
            named: named.into_iter().collect(),
            slots: Mutex::default(),
            finished: Condvar::new(),
        })
    }

    fn slots(&self) -> MutexGuard<'_, Slots> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The text of a file that was named for checking.
    pub fn source(&self, library: Name) -> Option<&Source> {
        self.named.get(&library)
    }
}

/// Frees a library's slot if its thread is stopped halfway.
struct Claim<'a>(&'a Loader, Name);

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.0.active.borrow_mut().pop();
        self.0.store.slots().libraries.retain(|name, slot| *name != self.1 || matches!(slot, Slot::Done(_)));
        self.0.store.finished.notify_all();
    }
}

impl Loader {
    pub fn new(store: &Arc<Store>) -> Rc<Loader> {
        Rc::new(Loader {
            store: store.clone(),
            decoded: RefCell::default(),
            active: RefCell::default(),
            is_hurried: false.into(),
        })
    }

    pub fn settings(&self) -> &Settings {
        &self.store.settings
    }

    /// Whether the extensions are off for the text in hand. The embedded library may always use them.
    pub fn is_strict(&self) -> bool {
        self.settings().strict && !self.active.borrow().last().is_some_and(|name| self.is_embedded(*name))
    }

    /// Whether a library comes with bantam.
    pub(super) fn is_embedded(&self, library: Name) -> bool {
        !self.store.named.contains_key(&library)
            && matches!(self.settings().load_path.location(library), Some(Location::Embedded(_)))
    }

    pub(super) fn find(&self, prefix: Option<Name>, name: Name) -> Result<Name> {
        self.settings().load_path.find(prefix, name)
    }

    pub(super) fn library(self: &Rc<Self>, name: Name) -> Result<Rc<Library>> {
        if let Some(library) = self.decoded.borrow().get(&name) {
            return Ok(library.clone());
        }
        // Each sentence of the library has a time limit of its own.
        let finished = crate::kernel::limits::untimed(|| self.finish(name))?;
        let Some((certificate, module)) = finished.stored.as_ref().and_then(Archive::open) else {
            let first = finished.report.as_ref().and_then(|report| {
                Some((report, report.messages.iter().find(|message| message.severity == Severity::Error)?))
            });
            let Some((report, error)) = first else { bail!("The library {} could not be loaded.", name) };
            let text = crate::print::render(&error.text, 100);
            if text.starts_with("The library `") && text.contains("has an error") {
                return Err(problem!("{}", text).because(Cause::Stopped));
            }
            let (line, column) = report.source.position(error.span.unwrap_or_default().start as usize);
            let place = format!("{}:{line}:{column}", report.source.name);
            // Whatever went wrong there, it is no failure of this sentence for `Fail` to catch.
            return Err(problem!("The library {} has an error, at {}:\n{}", name, place, text).because(Cause::Stopped));
        };
        let library = Rc::new(Library { certificate, module });
        self.decoded.borrow_mut().insert(name, library.clone());
        Ok(library)
    }

    /// The library, once this thread or another has read or checked it.
    pub fn finish(self: &Rc<Self>, name: Name) -> Result<Arc<Finished>> {
        let (me, mut slots) = (thread::current().id(), self.store.slots());
        loop {
            let owner =
                |name: &Name| if let Some(Slot::Busy(owner)) = slots.libraries.get(name) { Some(*owner) } else { None };
            match slots.libraries.get(&name) {
                None => break,
                Some(Slot::Done(finished)) => return Ok(finished.clone()),
                Some(Slot::Busy(first)) => {
                    if std::iter::successors(Some(*first), |thread| owner(slots.waiting.get(thread)?))
                        .any(|thread| thread == me)
                    {
                        let active = self.active.borrow();
                        let cycle =
                            active.iter().skip_while(|other| **other != name && active.contains(&name)).chain([&name]);
                        bail!(
                            "These libraries require each other: {}. Remove one of those `Require`s.",
                            Piece::list(cycle.copied(), " -> ")
                        );
                    }
                }
            }
            self.require_leisure()?;
            slots.waiting.insert(me, name);
            slots = self.store.finished.wait(slots).unwrap_or_else(PoisonError::into_inner);
            slots.waiting.remove(&me);
        }
        slots.libraries.insert(name, Slot::Busy(me));
        drop(slots);
        self.active.borrow_mut().push(name);
        let _claim = Claim(self, name);
        let finished = Arc::new(self.produce(name)?);
        // A library with an error is tried again next time, since the user may have mended it.
        if finished.stored.is_some() || self.store.named.contains_key(&name) {
            self.store.slots().libraries.insert(name, Slot::Done(finished.clone()));
        }
        Ok(finished)
    }

    fn require_leisure(&self) -> Result<()> {
        if self.is_hurried.get() {
            Err(problem!("This library is not checked yet.").because(Cause::Stopped))
        } else {
            Ok(())
        }
    }

    fn produce(self: &Rc<Self>, name: Name) -> Result<Finished> {
        let (named, location) = (self.store.named.get(&name), self.settings().load_path.location(name));
        let source = match (named, location) {
            (Some(source), _) => source.clone(),
            (_, Some(Location::Embedded(file))) => {
                Source::new(format!("<prelude>/{}", file.path().display()), file.contents_utf8().unwrap_or_default())
            }
            (_, Some(Location::File(path))) => Source::read(path)
                .map_err(|error| problem!("{} cannot be read: {}.", path.display().to_string(), error.to_string()))?,
            (None, None) => bail!("The library {} was not found.", name),
        };
        let is_own = name.starts_with("Coq.") || name.starts_with("Bantam.");
        let settings = self.settings();
        let variant = if is_own {
            String::new()
        } else {
            format!("{} {} {:?}", settings.strict, settings.no_init, settings.preludes)
        };
        let place = match location {
            Some(Location::File(path)) => format!("{name} {} {variant}", path.display()),
            _ => name.to_string(),
        };
        let key = cache::key(&place, &source.text);
        let is_current = |(library, digest): &(String, Digest)| self.digest(Name::new(library)) == Some(*digest);
        if named.is_none()
            && let Some((archive, label)) = cache::read(&place, key)
            && label.dependencies.iter().all(is_current)
        {
            return Ok(Finished { stored: Some(archive), report: None });
        }
        self.require_leisure()?;
        settings.progress.iter().for_each(|progress| progress(Some(&name)));
        // A library is checked on one thread, so that every run stores the same bytes for it.
        let (report, product) = check_source(self, name, source, named.is_some());
        settings.progress.iter().for_each(|progress| progress(None));
        let is_wanted = named.is_none() || self.store.named.len() > 1;
        let is_usable = report.is_accepted() || named.is_some();
        let stored =
            product.filter(|_| is_wanted && is_usable).and_then(|(env, module)| self.archive(key, &env, &module));
        if let Some(stored) = stored.as_ref().filter(|_| report.is_accepted()) {
            cache::write(&place, stored);
        }
        Ok(Finished { stored, report: Some(report) })
    }

    /// The hash of what checking a library produced.
    fn digest(self: &Rc<Self>, library: Name) -> Option<Digest> {
        Some(self.finish(library).ok()?.stored.as_ref()?.digest())
    }

    fn archive(self: &Rc<Self>, key: Digest, env: &Env, module: &Module) -> Option<Archive> {
        let required = module.items.iter().filter_map(|item| item.object.required_library());
        let dependencies = required.map(|library| Some((library.to_string(), self.digest(library)?)));
        env.archive(Label { key, dependencies: dependencies.collect::<Option<_>>()? }.to_bytes(), module)
    }
}
