//! Checked libraries on disk. A damaged, stale, missing or unwritable cache costs time only.

use crate::base::Name;
use crate::kernel::{Archive, Digest};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Once};
use std::time::{Duration, SystemTime};

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
/// An entry that was not used for this long is removed.
const LONGEST_UNUSED: Duration = DAY.saturating_mul(30);
/// Beyond either of these, the entries that were used least recently are removed.
const MOST_BYTES: u64 = 256 << 20;
const MOST_ENTRIES: usize = 4000;

/// A `Require`, and what it led to.
#[derive(Clone, Serialize, Deserialize)]
pub struct Requirement {
    pub(super) prefix: Option<String>,
    pub(super) name: String,
    pub(super) library: String,
    /// The hash of what checking that library produced.
    pub digest: Digest,
}

impl Requirement {
    /// `From prefix Require name` has loaded `library`.
    pub fn new(prefix: Option<Name>, name: Name, library: Name, digest: Digest) -> Requirement {
        let prefix = prefix.map(|prefix| prefix.to_string());
        Requirement { prefix, name: name.to_string(), library: library.to_string(), digest }
    }
}

/// What an archive was made from. It decides whether to check the source again, and nothing rests on it.
#[derive(Serialize, Deserialize)]
pub(super) struct Label {
    /// Hashes the program, the library's place and its source.
    pub key: Digest,
    pub requirements: Vec<Requirement>,
}

impl Label {
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_stdvec(self).expect("writing to memory cannot fail")
    }
}

/// Tells this build from every other. Without it nothing is cached.
static PROGRAM: LazyLock<Option<String>> = LazyLock::new(|| {
    // Unit tests leave nothing in the user's folders.
    if cfg!(test) {
        return None;
    }
    let about = std::env::current_exe().ok()?.metadata().ok()?;
    Some(format!("{} {} {:?}", env!("CARGO_PKG_VERSION"), about.len(), about.modified().ok()?))
});

pub(super) fn key(place: &str, source: &str) -> Digest {
    Digest::of(&[PROGRAM.as_deref().unwrap_or_default(), place, source].map(str::as_bytes))
}

/// One file per place, so that a new version replaces the old.
fn path(place: &str) -> Option<PathBuf> {
    static PLACES: LazyLock<Option<(PathBuf, PathBuf)>> =
        LazyLock::new(|| std::env::current_exe().ok().zip(dirs::cache_dir()));
    let (program, folder) = PROGRAM.as_ref().and(PLACES.as_ref())?;
    let name = Digest::of(&[program.as_os_str().as_encoded_bytes(), place.as_bytes()]);
    Some(folder.join("bantam").join(name.to_string()))
}

pub(super) fn read(place: &str) -> Option<(Archive, Label)> {
    let path = path(place)?;
    let archive = Archive::read(&path)?;
    let label = postcard::from_bytes(archive.label()).ok()?;
    // The time of an entry is that of its last use, to within a day.
    if path.metadata().is_ok_and(|about| age(&about) > DAY) {
        let _ = File::options().write(true).open(&path).and_then(|file| file.set_modified(SystemTime::now()));
    }
    Some((archive, label))
}

/// Replaces the entry in one step, so that concurrent runs see either version whole.
pub(super) fn write(place: &str, archive: &Archive) -> Option<()> {
    static PRUNED: Once = Once::new();
    let path = path(place)?;
    let folder = path.parent()?;
    fs::create_dir_all(folder).ok()?;
    PRUNED.call_once(|| prune(folder));
    let mut file = tempfile::NamedTempFile::new_in(folder).ok()?;
    archive.write(&mut file).ok()?;
    file.persist(&path).ok().map(drop)
}

fn age(about: &fs::Metadata) -> Duration {
    about.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default()
}

/// Removes old entries, and what killed runs left half written.
fn prune(folder: &Path) {
    let mut entries = Vec::new();
    for file in fs::read_dir(folder).into_iter().flatten().flatten() {
        let Ok(about) = file.metadata() else { continue };
        let name = file.file_name().to_string_lossy().into_owned();
        if name.len() == 2 * size_of::<Digest>() && name.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            entries.push((file.path(), about));
        } else if name.starts_with(".tmp") && age(&about) > DAY {
            let _ = fs::remove_file(file.path());
        }
    }
    entries.sort_by_key(|(_, about)| Reverse(about.modified().ok()));
    let mut bytes = 0;
    for (newer, (path, about)) in entries.iter().enumerate() {
        bytes += about.len();
        if bytes > MOST_BYTES || newer >= MOST_ENTRIES || age(about) > LONGEST_UNUSED {
            let _ = fs::remove_file(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pruning_removes_what_is_old_or_beyond_the_size_and_nothing_foreign() {
        let folder = tempfile::tempdir().unwrap();
        let plant = |name: &str, days: u32, bytes: u64| {
            let file = File::create(folder.path().join(name)).unwrap();
            file.set_len(bytes).unwrap();
            file.set_modified(SystemTime::now() - DAY * days).unwrap();
        };
        let left = || {
            prune(folder.path());
            let mut names: Vec<_> = folder.path().read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
            names.sort();
            names.iter().map(|name| name.to_str().unwrap()[..5].to_string()).collect::<Vec<_>>()
        };
        plant(&"a".repeat(64), 0, 10);
        plant(&"b".repeat(64), 5, 10);
        plant(&"c".repeat(64), 40, 10);
        plant(".tmp1", 0, 10);
        plant(".tmp2", 2, 10);
        plant("notes", 400, 10);
        assert_eq!(left(), [".tmp1", "aaaaa", "bbbbb", "notes"]);
        plant(&"d".repeat(64), 2, MOST_BYTES - 15);
        assert_eq!(left(), [".tmp1", "aaaaa", "ddddd", "notes"]);
    }
}
