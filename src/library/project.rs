//! `_CoqProject` files.

use super::files::canonical;
use super::{Binding, Files, Naming};
use crate::base::Source;
use std::path::{Path, PathBuf};

const FILE_NAMES: [&str; 2] = ["_CoqProject", "_RocqProject"];

/// The nearest project file at or above a folder, and the folder that it is in.
fn nearest(files: &dyn Files, folder: &Path) -> Option<(PathBuf, Source)> {
    canonical(folder).ancestors().find_map(|base| {
        let source = FILE_NAMES.iter().find_map(|name| files.read(&base.join(name)).ok())?;
        Some((base.into(), source))
    })
}

/// The folder of the nearest project file, or else the folder itself.
pub fn project_folder(files: &dyn Files, folder: &Path) -> PathBuf {
    nearest(files, folder).map_or_else(|| canonical(folder), |(base, _)| base)
}

/// The `-Q` and `-R` of the nearest project file.
pub(super) fn bindings(files: &dyn Files, folder: &Path) -> Vec<Binding> {
    let Some((base, source)) = nearest(files, folder) else { return Vec::new() };
    let mut words = source.text.lines().flat_map(words);
    let mut bindings = Vec::new();
    while let Some(flag) = words.next() {
        let naming = match flag {
            "-Q" => Naming::Qualified,
            "-R" => Naming::Open,
            _ => continue,
        };
        if let (Some(path), Some(prefix)) = (words.next(), words.next()) {
            bindings.push(Binding { folder: base.join(path), prefix: prefix.into(), naming });
        }
    }
    bindings
}

/// The words of a line, in which quotes hold a word together and `#` starts a comment.
fn words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (position, part) in line.split('"').enumerate() {
        if position % 2 == 1 {
            words.push(part);
        } else if let Some((before, _)) = part.split_once('#') {
            words.extend(before.split_whitespace());
            break;
        } else {
            words.extend(part.split_whitespace());
        }
    }
    words
}
