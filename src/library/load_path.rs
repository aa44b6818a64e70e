//! Where libraries are: the folders of `-Q` and `-R`, and the prelude inside the binary.

use super::files::canonical;
use super::{Depth, Files, project};
use crate::base::{Name, registry};
use crate::name;
use crate::problem::Result;
use include_dir::{Dir, include_dir};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, OnceLock};

static PRELUDE: Dir = include_dir!("$CARGO_MANIFEST_DIR/prelude");

/// How the libraries of a folder may be named.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    /// `-Q`: with their prefix only.
    Qualified,
    /// `-R`: without it too.
    Open,
}

/// What one `-Q` or `-R` says.
#[derive(Clone)]
pub struct Binding {
    pub folder: PathBuf,
    pub prefix: String,
    pub naming: Naming,
}

/// What a load path is made from, each time that the files are looked at.
#[derive(Clone, Default)]
pub struct Places {
    /// Those of the command line. Without any, the project of the first folder has the say.
    pub bindings: Vec<Binding>,
    /// The folders that are worked in. Their files may require each other by bare names, unless a binding applies.
    pub folders: Vec<PathBuf>,
    /// Single files that are libraries, whatever folder they are in.
    pub files: Vec<(Name, PathBuf)>,
}

/// Where the source of a library is.
#[derive(Clone)]
pub(super) enum Location {
    Embedded(&'static include_dir::File<'static>),
    File(PathBuf),
}

/// A library that can be required.
#[derive(Clone)]
pub(super) struct Candidate {
    pub name: Name,
    pub location: Location,
    naming: Naming,
}

/// Who has bound a folder.
#[derive(Clone, Copy, PartialEq)]
enum Authority {
    /// Its files may stand in for those of the prelude.
    CommandLine,
    /// A project may be a submission, whose files must not change what `=` or `False` means.
    Project,
}

pub(super) struct Root {
    pub binding: Binding,
    depth: Depth,
    authority: Authority,
}

impl Root {
    fn new(binding: Binding, depth: Depth, authority: Authority) -> Root {
        Root { binding: Binding { folder: canonical(&binding.folder), ..binding }, depth, authority }
    }

    fn covers(&self, folder: &Path) -> bool {
        match self.depth {
            Depth::Own => folder == self.binding.folder,
            Depth::Recursive => folder.starts_with(&self.binding.folder),
        }
    }

    /// The library that a file under this folder is.
    fn name_of(&self, file: &Path) -> Name {
        let name = logical(&self.binding.prefix, file.strip_prefix(&self.binding.folder).unwrap_or(file));
        let is_reserved = matches!(name.split('.').next(), Some(registry::ROOT | "Bantam"));
        if is_reserved && self.authority == Authority::Project { name!("Project").join(&name) } else { name }
    }
}

/// The libraries as they were at one look at the files.
pub struct LoadPath {
    files: Arc<dyn Files>,
    /// Later ones take precedence.
    pub(super) roots: Vec<Root>,
    single_files: Vec<(Name, PathBuf)>,
    /// The user's libraries, in order of precedence. The folders are listed when the first is looked for.
    listed: OnceLock<Vec<Candidate>>,
}

fn logical(prefix: &str, relative: &Path) -> Name {
    let mut name = prefix.to_string();
    for part in &relative.with_extension("") {
        name += ".";
        name += &part.to_string_lossy().replace('.', "_");
    }
    Name::new(name.trim_start_matches('.'))
}

static EMBEDDED: LazyLock<Vec<Candidate>> = LazyLock::new(|| {
    fn collect(folder: &'static Dir<'static>, all: &mut Vec<Candidate>) {
        for file in folder.files() {
            let name = logical(registry::ROOT, file.path());
            all.push(Candidate { name, location: Location::Embedded(file), naming: Naming::Open });
        }
        for inner in folder.dirs() {
            collect(inner, all);
        }
    }
    let mut all = Vec::new();
    collect(&PRELUDE, &mut all);
    // A short name means what it means in Coq, whatever bantam's own libraries call their files.
    all.sort_by_key(|candidate| registry::is_bantams_own(candidate.name));
    all
});

/// The libraries of the prelude, with their sources.
pub fn embedded_libraries() -> impl Iterator<Item = (Name, &'static str)> {
    EMBEDDED.iter().filter_map(|candidate| match candidate.location {
        Location::Embedded(file) => Some((candidate.name, file.contents_utf8()?)),
        Location::File(_) => None,
    })
}

impl LoadPath {
    pub fn new(places: &Places, files: &Arc<dyn Files>) -> LoadPath {
        let (bindings, authority) = match places.folders.first() {
            Some(folder) if places.bindings.is_empty() => (project::bindings(&**files, folder), Authority::Project),
            _ => (places.bindings.clone(), Authority::CommandLine),
        };
        let mut roots: Vec<Root> =
            bindings.into_iter().map(|binding| Root::new(binding, Depth::Recursive, authority)).collect();
        for folder in &places.folders {
            let binding = Binding { folder: folder.clone(), prefix: String::new(), naming: Naming::Open };
            let fallback = Root::new(binding, Depth::Own, Authority::Project);
            if !roots.iter().any(|root| root.covers(&fallback.binding.folder)) {
                roots.insert(0, fallback);
            }
        }
        LoadPath { files: files.clone(), roots, single_files: places.files.clone(), listed: OnceLock::new() }
    }

    /// All libraries, in order of precedence.
    pub(super) fn candidates(&self) -> impl Iterator<Item = &Candidate> {
        let list = || {
            let mut all = Vec::new();
            for (name, path) in &self.single_files {
                all.push(Candidate { name: *name, location: Location::File(path.clone()), naming: Naming::Qualified });
            }
            for root in self.roots.iter().rev() {
                for path in self.files.list(&root.binding.folder, root.depth) {
                    let name = root.name_of(&path);
                    all.push(Candidate { name, location: Location::File(path), naming: root.binding.naming });
                }
            }
            all
        };
        self.listed.get_or_init(list).iter().chain(EMBEDDED.iter())
    }

    /// The names of all libraries.
    pub fn libraries(&self) -> impl Iterator<Item = Name> {
        self.candidates().map(|candidate| candidate.name)
    }

    pub(super) fn location(&self, library: Name) -> Option<&Location> {
        self.candidates().find(|candidate| candidate.name == library).map(|candidate| &candidate.location)
    }

    /// The library that a file is.
    pub fn name_of(&self, file: &Path) -> Name {
        let file = canonical(file);
        match self.roots.iter().rfind(|root| file.parent().is_some_and(|folder| root.covers(folder))) {
            Some(root) => root.name_of(&file),
            None => logical("", Path::new(file.file_name().unwrap_or_default())),
        }
    }

    /// The library that `From prefix Require name` means.
    pub fn find(&self, prefix: Option<Name>, name: Name) -> Result<Name> {
        self.resolve(prefix, name).ok_or_else(|| self.not_found(prefix, name))
    }

    pub(super) fn resolve(&self, prefix: Option<Name>, name: Name) -> Option<Name> {
        let prefix = prefix.map(with_standard_root);
        let name = with_standard_root(name);
        let exact = prefix.map_or(name, |prefix| prefix.join(&name));
        if self.location(exact).is_some() {
            return Some(exact);
        }
        let fits = |candidate: &&Candidate| {
            let is_reached = match prefix {
                Some(prefix) => candidate.name.strip_prefix(&*prefix).is_some_and(|rest| rest.starts_with('.')),
                None => candidate.naming == Naming::Open,
            };
            is_reached && candidate.name.strip_suffix(&*name).is_some_and(|front| front.ends_with('.'))
        };
        self.candidates().find(fits).map(|candidate| candidate.name)
    }
}

/// Rocq 9 has two other names for the standard library.
pub(super) fn with_standard_root(path: Name) -> Name {
    let root = path.split('.').next().unwrap_or_default();
    match root {
        "Stdlib" | "Corelib" => Name::new(&path.replacen(root, registry::ROOT, 1)),
        _ => path,
    }
}
