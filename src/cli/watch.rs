//! Waiting for files to change. Polling also sees editors that replace a file, and works on network drives.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};

const INTERVAL: Duration = Duration::from_millis(100);

type Stamps = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

/// Remembers how some files were.
pub struct Watcher<F> {
    files: F,
    seen: Stamps,
}

fn stamps(files: Vec<PathBuf>) -> Stamps {
    let stamp = |file: &PathBuf| file.metadata().ok().and_then(|about| Some((about.modified().ok()?, about.len())));
    files.into_iter().map(|file| (file.clone(), stamp(&file))).collect()
}

impl<F: Fn() -> Vec<PathBuf>> Watcher<F> {
    /// `files` is asked again each time, so that new files count as a change.
    pub fn new(files: F) -> Watcher<F> {
        Watcher { seen: stamps(files()), files }
    }

    /// Returns once something differs from the last look.
    pub fn wait(&mut self) {
        loop {
            let now = stamps((self.files)());
            if std::mem::replace(&mut self.seen, now) != self.seen {
                return;
            }
            std::thread::sleep(INTERVAL);
        }
    }
}
