//! `check --watch`: checking again whenever something that the last check looked at is different.
//!
//! Polling by content also sees an editor that replaces a file, a file that is replaced by an older one, and a network
//! drive.

use super::Refusal;
use super::check::{Batch, Check};
use super::options::Options;
use crate::base::Source;
use crate::base::limits::{self, Cancellation};
use crate::kernel::Digest;
use crate::library::{Depth, Disk, Files};
use console::Term;
use rustc_hash::FxHashMap;
use std::convert::Infallible;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const INTERVAL: Duration = Duration::from_millis(100);
/// With very many files, the pause is so many times as long as a look at them.
const IDLE_FACTOR: u32 = 10;

/// The disk, with a record of the first answer that it gave to each question.
#[derive(Default)]
struct Watched(Mutex<Answers>);

#[derive(Clone, Default)]
struct Answers {
    /// `None` for a file that cannot be read.
    texts: FxHashMap<PathBuf, Option<Digest>>,
    listings: FxHashMap<(PathBuf, Depth), Vec<PathBuf>>,
}

fn digest(source: &io::Result<Source>) -> Option<Digest> {
    source.as_ref().ok().map(|source| Digest::of(&[source.text.as_bytes()]))
}

impl Files for Watched {
    fn read(&self, path: &Path) -> io::Result<Source> {
        let source = Disk.read(path);
        self.answers().texts.entry(path.into()).or_insert_with(|| digest(&source));
        source
    }

    fn list(&self, folder: &Path, depth: Depth) -> Vec<PathBuf> {
        let files = Disk.list(folder, depth);
        self.answers().listings.entry((folder.into(), depth)).or_insert_with(|| files.clone());
        files
    }
}

impl Watched {
    fn answers(&self) -> MutexGuard<'_, Answers> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns once some answer would be different.
    fn wait_for_change(&self) {
        let mut pause = INTERVAL;
        loop {
            std::thread::sleep(pause);
            let started = Instant::now();
            let Answers { texts, listings } = self.answers().clone();
            if texts.iter().any(|(path, seen)| digest(&Disk.read(path)) != *seen)
                || listings.iter().any(|((folder, depth), seen)| Disk.list(folder, *depth) != *seen)
            {
                return;
            }
            pause = INTERVAL.max(started.elapsed() * IDLE_FACTOR);
        }
    }
}

/// Checks until the process is ended. A change also ends a check that is still running.
pub(super) fn run(check: &Check, options: &Options) -> Result<Infallible, Refusal> {
    let mut batch = Batch::new(check, options);
    let mut is_first = true;
    loop {
        let files = Arc::new(Watched::default());
        let cancellation = Cancellation::default();
        let watch = {
            let (files, cancellation) = (files.clone(), cancellation.clone());
            move || {
                files.wait_for_change();
                cancellation.request();
            }
        };
        let watcher = std::thread::Builder::new().spawn(watch).map_err(super::no_thread)?;
        cancellation.govern(|| {
            match batch.run(files) {
                Err(refusal) if is_first => return Err(refusal),
                // A file may be missing for a moment, while an editor saves it.
                Err(refusal) => drop(writeln!(io::stderr(), "{refusal}")),
                Ok(_) => {}
            }
            if !limits::is_interrupted() {
                let _ = writeln!(io::stderr(), "Watching for changes. Ctrl-C stops.");
            }
            Ok(())
        })?;
        let _ = watcher.join();
        is_first = false;
        if Term::stderr().is_term() {
            let _ = Term::stderr().clear_screen();
        }
    }
}
