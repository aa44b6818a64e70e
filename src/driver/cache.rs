//! Checked libraries on disk. A damaged, stale, missing or unwritable cache costs time only.

use std::io::Write;
use std::path::PathBuf;
use std::sync::LazyLock;
use xxhash_rust::xxh3::{Xxh3, xxh3_128};

/// Identifies a checked library: the program, its name, its source and all that it requires.
pub type Digest = u128;

/// A library as it is stored.
#[derive(serde::Serialize, serde::Deserialize)]
pub struct Stored {
    /// Hashes the program, the library's name and its source.
    pub key: Digest,
    pub dependencies: Vec<(String, Digest)>,
    #[serde(skip)]
    pub bytes: Vec<u8>,
}

impl Stored {
    pub fn digest(&self) -> Digest {
        let mut hasher = Xxh3::new();
        self.dependencies
            .iter()
            .map(|entry| entry.1)
            .chain([self.key])
            .for_each(|part| hasher.update(&part.to_le_bytes()));
        hasher.digest128()
    }
}

/// Tells this build from every other. Without it nothing is cached.
static PROGRAM: LazyLock<Option<String>> = LazyLock::new(|| {
    // Unit tests leave nothing in the user's folders.
    let about = std::env::current_exe().ok().filter(|_| !cfg!(test))?.metadata().ok()?;
    Some(format!("{} {} {:?}", env!("CARGO_PKG_VERSION"), about.len(), about.modified().ok()?))
});

pub fn key(library: &str, source: &str) -> Digest {
    let mut hasher = Xxh3::new();
    [PROGRAM.as_deref().unwrap_or_default(), library, source].iter().for_each(|part| {
        hasher.update(part.as_bytes());
        hasher.update(&[0xff]);
    });
    hasher.digest128()
}

/// One file per place, so that a new version replaces the old and the cache does not grow.
fn path(place: &str) -> Option<PathBuf> {
    static PLACES: LazyLock<Option<(PathBuf, PathBuf)>> =
        LazyLock::new(|| std::env::current_exe().ok().zip(dirs::cache_dir()));
    let (program, folder) = PROGRAM.as_ref().and(PLACES.as_ref())?;
    let place = format!("{}\0{place}", program.display());
    Some(folder.join("bantam").join(format!("{:032x}", xxh3_128(place.as_bytes()))))
}

pub fn read(place: &str, key: Digest) -> Option<Stored> {
    let mut bytes = std::fs::read(path(place)?).ok()?;
    let (checksum, contents) = bytes.split_first_chunk()?;
    if xxh3_128(contents) != u128::from_le_bytes(*checksum) {
        return None;
    }
    let (stored, rest): (Stored, _) = postcard::take_from_bytes(contents).ok()?;
    bytes.drain(..bytes.len() - rest.len());
    (stored.key == key).then_some(Stored { bytes, ..stored })
}

/// Replaces the entry in one step, so that concurrent runs see either version whole.
pub fn write(place: &str, stored: &Stored) -> Option<()> {
    let path = path(place)?;
    std::fs::create_dir_all(path.parent()?).ok()?;
    let contents = [&postcard::to_stdvec(stored).ok()?[..], &stored.bytes].concat();
    let mut file = tempfile::NamedTempFile::new_in(path.parent()?).ok()?;
    file.write_all(&xxh3_128(&contents).to_le_bytes()).and_then(|()| file.write_all(&contents)).ok()?;
    file.persist(path).ok().map(drop)
}
