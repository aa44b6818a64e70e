//! Which files `check` is to check, and among which libraries.

use super::options::folder_of;
use super::schedule::{self, Estimate};
use super::{Refusal, read};
use crate::base::{Name, Source};
use crate::library::{Depth, Files, Places, Settings, Store, project_folder};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A file to check, and the libraries that it is checked among.
pub struct Task {
    pub store: Arc<Store>,
    pub library: Name,
}

impl Task {
    pub fn source(&self) -> &Source {
        self.store.source(self.library).expect("the file of a task is named in its store")
    }

    /// What messages call the file.
    pub fn name(&self) -> &str {
        self.source().file_name().unwrap_or_default()
    }
}

/// The named files and those of the named folders, each once.
fn named_files(paths: &[PathBuf], files: &dyn Files) -> Vec<PathBuf> {
    let mut all = Vec::new();
    for path in paths {
        if path.is_dir() { all.extend(files.list(path, Depth::Recursive)) } else { all.push(path.clone()) }
    }
    let mut seen = FxHashSet::default();
    all.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    all
}

/// The positions of the files of each project. Those in the folders that the command line binds count as one.
fn projects(paths: &[PathBuf], settings: &Settings) -> Vec<Vec<usize>> {
    let bound: Vec<PathBuf> =
        settings.places.bindings.iter().filter_map(|binding| binding.folder.canonicalize().ok()).collect();
    let project = |file: &Path| {
        let is_bound = file.canonicalize().is_ok_and(|file| bound.iter().any(|folder| file.starts_with(folder)));
        (!is_bound).then(|| project_folder(&*settings.files, &folder_of(file)))
    };
    let mut groups: FxHashMap<Option<PathBuf>, Vec<usize>> = FxHashMap::default();
    for (position, file) in paths.iter().enumerate() {
        groups.entry(project(file)).or_default().push(position);
    }
    let mut groups: Vec<Vec<usize>> = groups.into_values().collect();
    groups.sort();
    groups
}

/// A task per file, in order. Each project has libraries of its own, so that submissions with the same file names do not
/// see each other.
pub fn tasks(paths: &[PathBuf], settings: &Settings) -> Result<Vec<Task>, Refusal> {
    let paths = named_files(paths, &*settings.files);
    let mut tasks = Vec::new();
    for mut waiting in projects(&paths, settings) {
        // Files that would be the same library wait for another store.
        while !waiting.is_empty() {
            let mut folders: Vec<PathBuf> = waiting.iter().map(|position| folder_of(&paths[*position])).collect();
            folders.dedup();
            let settings = Settings { places: Places { folders, ..settings.places.clone() }, ..settings.clone() };
            let load_path = settings.load_path();
            let mut named = FxHashMap::default();
            let mut members = Vec::new();
            for position in std::mem::take(&mut waiting) {
                let library = load_path.name_of(&paths[position]);
                if named.contains_key(&library) {
                    waiting.push(position);
                    continue;
                }
                named.insert(library, read(&*settings.files, &paths[position])?);
                members.push((position, library));
            }
            let store = Store::new(Arc::new(settings), load_path, named);
            tasks.extend(
                members.into_iter().map(|(position, library)| (position, Task { store: store.clone(), library })),
            );
        }
    }
    tasks.sort_by_key(|(position, _)| *position);
    Ok(tasks.into_iter().map(|(_, task)| task).collect())
}

/// What the text of each task suggests about its time and its libraries.
pub fn estimates(tasks: &[Task]) -> Vec<Estimate> {
    let positions: FxHashMap<_, usize> = (tasks.iter().enumerate())
        .map(|(position, task)| ((Arc::as_ptr(&task.store), task.library.base().as_str()), position))
        .collect();
    let estimate = |(own, task): (usize, &Task)| {
        let text = &task.source().text;
        let needs = schedule::required_words(text).filter_map(|word| positions.get(&(Arc::as_ptr(&task.store), word)));
        // Length says little where most is prose. Time goes into tactics that run on many goals.
        Estimate { size: 1 + text.matches(';').count(), needs: needs.copied().filter(|need| *need != own).collect() }
    };
    tasks.iter().enumerate().map(estimate).collect()
}
