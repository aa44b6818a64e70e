//! Checked libraries on disk. A damaged, stale, missing or unwritable cache costs time only.

use crate::kernel::{Archive, Digest};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::sync::LazyLock;

/// What an archive was made from. It decides whether to check the source again, and nothing rests on it.
#[derive(Serialize, Deserialize)]
pub struct Label {
    /// Hashes the program, the library's name and its source.
    pub key: Digest,
    /// The libraries that it requires, each with the hash of what checking that one produced.
    pub dependencies: Vec<(String, Digest)>,
}

impl Label {
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_stdvec(self).expect("writing to memory cannot fail")
    }
}

/// Tells this build from every other. Without it nothing is cached.
static PROGRAM: LazyLock<Option<String>> = LazyLock::new(|| {
    // Unit tests leave nothing in the user's folders.
    let about = std::env::current_exe().ok().filter(|_| !cfg!(test))?.metadata().ok()?;
    Some(format!("{} {} {:?}", env!("CARGO_PKG_VERSION"), about.len(), about.modified().ok()?))
});

pub fn key(library: &str, source: &str) -> Digest {
    Digest::of(&[PROGRAM.as_deref().unwrap_or_default(), library, source].map(str::as_bytes))
}

/// One file per place, so that a new version replaces the old and the cache does not grow.
fn path(place: &str) -> Option<PathBuf> {
    static PLACES: LazyLock<Option<(PathBuf, PathBuf)>> =
        LazyLock::new(|| std::env::current_exe().ok().zip(dirs::cache_dir()));
    let (program, folder) = PROGRAM.as_ref().and(PLACES.as_ref())?;
    let name = Digest::of(&[program.as_os_str().as_encoded_bytes(), place.as_bytes()]);
    Some(folder.join("bantam").join(name.to_string()))
}

pub fn read(place: &str, key: Digest) -> Option<(Archive, Label)> {
    let archive = Archive::read(&path(place)?)?;
    let label: Label = postcard::from_bytes(archive.label()).ok()?;
    (label.key == key).then_some((archive, label))
}

/// Replaces the entry in one step, so that concurrent runs see either version whole.
pub fn write(place: &str, archive: &Archive) -> Option<()> {
    let path = path(place)?;
    std::fs::create_dir_all(path.parent()?).ok()?;
    let mut file = tempfile::NamedTempFile::new_in(path.parent()?).ok()?;
    archive.write(&mut file).ok()?;
    file.persist(path).ok().map(drop)
}
