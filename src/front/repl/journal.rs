//! The record from which unsaved work comes back after a crash. `docs/repl.md` describes its formats.
//!
//! A loaded file is written once, when it is loaded. After that each typed line appends only what it has changed.

use super::session::{self, Session};
use super::storage::{newest_first, state_path, unique_name};
use crate::base::{Durability, write_atomically};
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

const VERSION: u32 = 2;

/// All that is needed to rebuild a session.
#[derive(Deserialize, Default)]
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

/// A journal of version 1 is this one object.
#[derive(Deserialize)]
struct Whole {
    version: u32,
    #[serde(flatten)]
    work: Work,
}

/// The first line of a journal.
#[derive(Serialize, Deserialize)]
struct Header {
    version: u32,
    file: Option<PathBuf>,
    loaded: String,
    /// Unless it is the same as `loaded`.
    on_disk: Option<String>,
}

/// Each further line.
#[derive(Serialize, Deserialize)]
struct Change {
    /// So many steps stay, and `steps` follow them.
    keep: usize,
    steps: Vec<StoredStep>,
    typed: String,
    unsaved: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum StoredStep {
    /// The loaded file from the previous step up to here.
    Read(usize),
    Typed(String, usize),
}

/// What a journal on disk holds.
enum Contents {
    Unsaved(Work),
    NothingUnsaved,
    /// It is damaged, or of a later version, and is left alone.
    Unknown,
}

/// What was last written.
struct Written {
    session: Session,
    typed: String,
    is_unsaved: bool,
}

/// One REPL's record of its unsaved work. Its lock tells others that its owner is alive, and dies with it.
pub struct Journal {
    path: PathBuf,
    lock: Option<File>,
    written: Option<Written>,
}

impl Journal {
    pub fn new() -> Option<Journal> {
        Some(Journal { path: state_path(&format!("recovery/{}.jsonl", unique_name()))?, lock: None, written: None })
    }

    fn take_lock(&mut self) -> bool {
        if self.lock.is_none() {
            self.lock = File::create(self.path.with_extension("lock")).ok().filter(|file| file.try_lock().is_ok());
        }
        self.lock.is_some()
    }

    /// Records the session, and what was typed after it.
    pub fn keep(&mut self, session: &Session, typed: String) {
        let is_unsaved = !typed.trim().is_empty() || session.is_unsaved();
        if self.written.is_none() && !is_unsaved && session.file.is_none() {
            return;
        }
        // After a failed write nothing counts as written, so the next one starts afresh.
        let earlier = self.written.take().filter(|earlier| is_same_file(&earlier.session.file, &session.file));
        let keep = earlier.as_ref().map_or(0, |earlier| common_steps(&earlier.session, session));
        let change = Change { keep, steps: stored_steps(session, keep), typed, unsaved: is_unsaved };
        let outcome = match earlier {
            None => self.start(session, &change),
            Some(earlier) if earlier.is_unchanged_by(&change) => Ok(()),
            Some(_) => line(&change).and_then(|line| File::options().append(true).open(&self.path)?.write_all(&line)),
        };
        if outcome.is_ok() {
            self.written = Some(Written { session: session.clone(), typed: change.typed, is_unsaved });
        }
    }

    fn start(&mut self, session: &Session, change: &Change) -> io::Result<()> {
        let mut header = Header { version: VERSION, file: None, loaded: String::new(), on_disk: None };
        if let Some(file) = &session.file {
            // JSON cannot hold every path. Without its own, the work comes back as a script that has no file yet.
            header.file = std::path::absolute(&file.path).ok().filter(|path| path.to_str().is_some());
            header.loaded = file.source.text.clone();
            header.on_disk = (*file.on_disk != file.source.text).then(|| file.on_disk.to_string());
        }
        self.take_lock();
        write_atomically(&self.path, &[line(&header)?, line(change)?].concat(), Durability::Crash)
    }

    /// Removes the record, since nothing is at risk any more.
    pub fn discard(self) {
        let _ = fs::remove_file(&self.path);
        let _ = fs::remove_file(self.path.with_extension("lock"));
    }

    /// The newest journal with unsaved work whose owner is gone, and that `fits`.
    pub fn orphan(fits: impl Fn(&Work) -> bool) -> Option<(Journal, Work)> {
        for path in newest_first(state_path("recovery/any")?.parent()?, &["json", "jsonl"]) {
            let mut journal = Journal { path, lock: None, written: None };
            if !journal.take_lock() {
                continue;
            }
            match read(&journal.path) {
                Contents::Unsaved(work) if fits(&work) => return Some((journal, work)),
                Contents::NothingUnsaved => journal.discard(),
                Contents::Unsaved(_) | Contents::Unknown => {}
            }
        }
        None
    }
}

impl Written {
    fn is_unchanged_by(&self, change: &Change) -> bool {
        change.keep == self.session.len()
            && change.steps.is_empty()
            && change.typed == self.typed
            && change.unsaved == self.is_unsaved
    }
}

fn line(value: &impl Serialize) -> io::Result<Vec<u8>> {
    let mut bytes = serde_json::to_vec(value)?;
    bytes.push(b'\n');
    Ok(bytes)
}

fn is_same_file(first: &Option<session::File>, second: &Option<session::File>) -> bool {
    match (first, second) {
        (Some(first), Some(second)) => {
            Rc::ptr_eq(&first.source, &second.source) && Rc::ptr_eq(&first.on_disk, &second.on_disk)
        }
        (first, second) => first.is_none() && second.is_none(),
    }
}

/// How many steps two sessions start with alike. Whoever has an entry has those before it too.
fn common_steps(earlier: &Session, later: &Session) -> usize {
    let is_same = |position: &usize| {
        let (earlier, later) = (earlier.step(*position), later.step(*position));
        Rc::ptr_eq(earlier.entry, later.entry) && earlier.cursor == later.cursor
    };
    (0..earlier.len().min(later.len())).rfind(is_same).map_or(0, |last| last + 1)
}

fn stored_steps(session: &Session, first: usize) -> Vec<StoredStep> {
    let loaded = session.file.as_ref().map_or("", |file| &file.source.text);
    let stored = |position: usize| {
        let step = session.step(position);
        let start = position.checked_sub(1).map_or(0, |previous| session.step(previous).cursor);
        if loaded.get(start..step.cursor) == Some(step.input()) {
            StoredStep::Read(step.cursor)
        } else {
            StoredStep::Typed(step.input().into(), step.cursor)
        }
    };
    (first..session.len()).map(stored).collect()
}

fn read(path: &Path) -> Contents {
    let Ok(bytes) = fs::read(path) else { return Contents::Unknown };
    if let Ok(Whole { version: 1, work }) = serde_json::from_slice(&bytes) {
        return Contents::Unsaved(work);
    }
    let mut lines = bytes.split(|byte| *byte == b'\n');
    let Some(Ok(Header { version: VERSION, file, loaded, on_disk })) = lines.next().map(serde_json::from_slice) else {
        return Contents::Unknown;
    };
    let mut work = Work { file, on_disk: on_disk.unwrap_or_else(|| loaded.clone()), loaded, ..Work::default() };
    let mut is_unsaved = false;
    // A crash may have cut the last line short.
    for change in lines.map_while(|line| serde_json::from_slice::<Change>(line).ok()) {
        work.steps.truncate(change.keep);
        for step in change.steps {
            let start = work.steps.last().map_or(0, |(_, cursor)| *cursor);
            work.steps.push(match step {
                StoredStep::Read(cursor) => (work.loaded.get(start..cursor).unwrap_or_default().into(), cursor),
                StoredStep::Typed(text, cursor) => (text, cursor),
            });
        }
        work.typed = change.typed;
        is_unsaved = change.unsaved;
    }
    if is_unsaved { Contents::Unsaved(work) } else { Contents::NothingUnsaved }
}
