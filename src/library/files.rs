//! The one way in which libraries, projects and named files are read.

use crate::base::Source;
use std::io;
use std::path::{Path, PathBuf};

/// Which files of a folder count.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Depth {
    Own,
    /// Those of its inner folders too.
    Recursive,
}

/// Where source text comes from. What stands in for the disk may watch it, or know text that is not saved yet.
pub trait Files: Send + Sync {
    fn read(&self, path: &Path) -> io::Result<Source>;

    /// The `.v` files of a folder, sorted, without those that are hidden or in hidden folders.
    fn list(&self, folder: &Path, depth: Depth) -> Vec<PathBuf>;
}

/// The files as they are saved.
pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Source> {
        Source::read(path)
    }

    fn list(&self, folder: &Path, depth: Depth) -> Vec<PathBuf> {
        let mut entries: Vec<_> = std::fs::read_dir(folder).into_iter().flatten().flatten().collect();
        entries.retain(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
        entries.sort_by_key(std::fs::DirEntry::file_name);
        let mut found = Vec::new();
        for entry in entries {
            let path = entry.path();
            if depth == Depth::Recursive && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                found.extend(self.list(&path, depth));
            } else if path.extension().is_some_and(|end| end == "v") {
                found.push(path);
            }
        }
        found
    }
}

/// The path without links, or as it is if there is no such file.
pub(super) fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}
