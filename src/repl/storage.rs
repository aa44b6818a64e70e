//! What outlives the process: saved files, the journal of unsaved work, and the scripts that were set aside.

use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const JOURNAL_VERSION: u32 = 1;
/// How many scripts that were set aside are kept.
const MOST_SET_ASIDE: usize = 100;

/// A path in the user's folder for bantam's state. The folder for it exists.
pub fn state_path(name: &str) -> Option<PathBuf> {
    let path = dirs::state_dir().or_else(dirs::data_local_dir)?.join("bantam").join(name);
    fs::create_dir_all(path.parent()?).ok().map(|()| path)
}

/// Replaces a file in one step, so that it is never half written. A link is followed, and permissions are kept.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    replace(path, contents, true)
}

fn replace(path: &Path, contents: &[u8], syncs: bool) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let old = path.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, contents);
    } else if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // Unlike the crate's default, this gives a new file the user's usual permissions.
    let mut file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), |path| File::create_new(path))?;
    file.write_all(contents)?;
    old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
    if syncs {
        file.as_file().sync_all()?;
    }
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// A name that sorts by time, and that no other process picks.
fn unique_name() -> String {
    let now = std::time::SystemTime::now().duration_since(std::time::UNIX_EPOCH).unwrap_or_default();
    format!("{}-{}", now.as_millis(), std::process::id())
}

fn files_ending_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut paths: Vec<PathBuf> = paths.filter(|path| path.extension().is_some_and(|end| end == extension)).collect();
    paths.sort();
    paths
}

/// Keeps a script that would otherwise be dropped, and says where.
pub fn set_aside(script: &str) -> Option<PathBuf> {
    let path = state_path(&format!("unsaved/{}.v", unique_name()))?;
    replace(&path, script.as_bytes(), false).ok()?;
    files_ending_in(path.parent()?, "v").iter().rev().skip(MOST_SET_ASIDE).for_each(|old| drop(fs::remove_file(old)));
    Some(path)
}

/// All that is needed to rebuild a session.
#[derive(Serialize, Deserialize, Default, PartialEq, Clone)]
pub struct Work {
    pub file: Option<PathBuf>,
    /// The text of that file as it was loaded, and as it was last seen on disk.
    pub loaded: String,
    pub on_disk: String,
    /// Each step's text or command, and how much of `loaded` is used up after it.
    pub steps: Vec<(String, usize)>,
    /// What was typed but not accepted yet.
    pub typed: String,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    #[serde(flatten)]
    work: Work,
}

/// One REPL's record of its unsaved work. Its lock tells others that its owner is alive, and dies with it.
pub struct Journal {
    path: PathBuf,
    lock: Option<File>,
    written: Option<Work>,
}

impl Journal {
    pub fn new() -> Option<Journal> {
        Some(Journal { path: state_path(&format!("recovery/{}.json", unique_name()))?, lock: None, written: None })
    }

    fn take_lock(&mut self) -> bool {
        if self.lock.is_none() {
            self.lock = File::create(self.path.with_extension("lock")).ok().filter(|file| file.try_lock().is_ok());
        }
        self.lock.is_some()
    }

    /// Records the work, or with `None` that nothing is unsaved.
    pub fn keep(&mut self, work: Option<Work>) {
        if work == self.written {
            return;
        }
        match work.clone().map(|work| serde_json::to_vec(&Stored { version: JOURNAL_VERSION, work })) {
            Some(Ok(bytes)) => {
                self.take_lock();
                if replace(&self.path, &bytes, false).is_err() {
                    return;
                }
            }
            Some(Err(_)) => return,
            None => {
                let _ = (fs::remove_file(&self.path), fs::remove_file(self.path.with_extension("lock")));
                self.lock = None;
            }
        }
        self.written = work;
    }

    /// The newest journal whose owner is gone, and that `fits`. One of another version is left alone.
    pub fn orphan(fits: impl Fn(&Work) -> bool) -> Option<(Journal, Work)> {
        files_ending_in(state_path("recovery/any")?.parent()?, "json").into_iter().rev().find_map(|path| {
            let mut journal = Journal { path, lock: None, written: None };
            let bytes = fs::read(&journal.path).ok().filter(|_| journal.take_lock())?;
            let stored: Stored = serde_json::from_slice(&bytes).ok()?;
            journal.written = Some(stored.work.clone());
            (stored.version == JOURNAL_VERSION && fits(&stored.work)).then_some((journal, stored.work))
        })
    }
}
