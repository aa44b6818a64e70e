//! The user's folder for bantam's state, and the scripts that are set aside there.

use crate::base::{Durability, write_atomically};
use std::fs;
use std::path::{Path, PathBuf};

/// How many scripts that were set aside are kept.
const MOST_SET_ASIDE: usize = 100;

/// A path in the user's folder for bantam's state. The folder for it exists.
pub fn state_path(name: &str) -> Option<PathBuf> {
    let path = dirs::state_dir().or_else(dirs::data_local_dir)?.join("bantam").join(name);
    fs::create_dir_all(path.parent()?).ok().map(|()| path)
}

/// A name that sorts by time, and that no other process picks.
pub(super) fn unique_name() -> String {
    let now = std::time::SystemTime::now().duration_since(std::time::UNIX_EPOCH).unwrap_or_default();
    format!("{}-{}", now.as_millis(), std::process::id())
}

/// The files of a folder that have one of these extensions, the newest first.
pub(super) fn newest_first(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| extensions.iter().any(|wanted| path.extension().is_some_and(|end| end == *wanted)));
    paths.sort_by(|a, b| b.cmp(a));
    paths
}

/// Keeps a script that would otherwise be dropped, and says where.
pub fn set_aside(script: &str) -> Option<PathBuf> {
    let path = state_path(&format!("unsaved/{}.v", unique_name()))?;
    write_atomically(&path, script.as_bytes(), Durability::Crash).ok()?;
    for old in newest_first(path.parent()?, &["v"]).iter().skip(MOST_SET_ASIDE) {
        let _ = fs::remove_file(old);
    }
    Some(path)
}
