//! Where libraries are: the folders of `-Q` and `-R`, and the prelude inside the binary.

use crate::elab::{Piece, Result, problem};
use crate::kernel::Name;
use include_dir::{Dir, include_dir};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

static PRELUDE: Dir = include_dir!("$CARGO_MANIFEST_DIR/prelude");

/// Where the source of a library is.
#[derive(Clone)]
pub enum Location {
    Embedded(&'static include_dir::File<'static>),
    File(PathBuf),
}

#[derive(Clone)]
struct Root {
    folder: PathBuf,
    prefix: String,
    /// `-R`: its libraries may be named without their prefix.
    is_open: bool,
    is_recursive: bool,
    /// Whether its files may stand in for those of the prelude. A `_CoqProject` may be part of a submission, so its
    /// folders may not: they could change what `=` or `False` means.
    is_trusted: bool,
}

impl Root {
    /// The library that a file under this folder is.
    fn name_of(&self, file: &Path) -> Name {
        let name = logical(&self.prefix, file.strip_prefix(&self.folder).unwrap_or(file));
        let is_reserved = matches!(name.split('.').next(), Some("Coq" | "Bantam"));
        if is_reserved && !self.is_trusted { crate::name!("Project").join(&name) } else { name }
    }
}

/// The folders that hold libraries. Later ones take precedence.
#[derive(Clone, Default)]
pub struct LoadPath {
    roots: Vec<Root>,
    /// Single files that are libraries, whatever folder they are in.
    pub files: Vec<(Name, PathBuf)>,
    index: OnceLock<Vec<(Name, Location, bool)>>,
}

fn logical(prefix: &str, relative: &Path) -> Name {
    let parts =
        relative.with_extension("").iter().map(|part| part.to_string_lossy().replace('.', "_")).collect::<Vec<_>>();
    Name::new([prefix, &parts.join(".")].join(".").trim_start_matches('.'))
}

/// The `.v` files of a folder, sorted, without hidden folders.
pub fn source_files(folder: &Path, recursive: bool) -> Vec<PathBuf> {
    let mut entries: Vec<_> = std::fs::read_dir(folder).into_iter().flatten().flatten().collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    let visible = entries.into_iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let files = |entry: std::fs::DirEntry| match entry.file_type() {
        Ok(kind) if kind.is_dir() && recursive => source_files(&entry.path(), true),
        _ => Vec::from_iter(Some(entry.path()).filter(|path| path.extension().is_some_and(|end| end == "v"))),
    };
    visible.flat_map(files).collect()
}

impl LoadPath {
    /// Adds what `-Q`, or with `is_open` `-R`, says.
    pub fn add(&mut self, folder: &Path, prefix: &str, is_open: bool) {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.into());
        self.roots.push(Root { folder, prefix: prefix.into(), is_open, is_recursive: true, is_trusted: true });
    }

    /// Lets the files of a folder require each other by their bare names, unless something else applies to them.
    pub fn add_fallback(&mut self, folder: &Path) {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.into());
        if self
            .roots
            .iter()
            .all(|root| !(root.folder == folder || (root.is_recursive && folder.starts_with(&root.folder))))
        {
            self.roots.insert(
                0,
                Root { folder, prefix: String::new(), is_open: true, is_recursive: false, is_trusted: false },
            );
        }
    }

    /// Adds the `-Q` and `-R` of the nearest `_CoqProject` at or above a folder.
    pub fn add_project(&mut self, folder: &Path) {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.into());
        let read =
            |base: &Path| ["_CoqProject", "_RocqProject"].iter().find_map(|name| std::fs::read(base.join(name)).ok());
        let Some((base, bytes)) = folder.ancestors().find_map(|base| Some((base, read(base)?))) else { return };
        let text = super::Source::decode("", &bytes).text;
        let mut words = text
            .lines()
            .flat_map(|line| line.split('#').next().unwrap_or_default().split_whitespace())
            .map(|word| word.trim_matches('"'));
        while let Some(flag) = words.find(|word| ["-Q", "-R"].contains(word)) {
            if let (Some(path), Some(prefix)) = (words.next(), words.next()) {
                self.add(&base.join(path), prefix, flag == "-R");
                self.roots.last_mut().into_iter().for_each(|root| root.is_trusted = false);
            }
        }
    }

    fn index(&self) -> &[(Name, Location, bool)] {
        fn embedded(folder: &'static Dir<'static>, all: &mut Vec<(Name, Location, bool)>) {
            all.extend(folder.files().map(|file| (logical("Coq", file.path()), Location::Embedded(file), true)));
            folder.dirs().for_each(|inner| embedded(inner, all));
        }
        self.index.get_or_init(|| {
            let mut all: Vec<_> =
                self.files.iter().map(|file| (file.0, Location::File(file.1.clone()), false)).collect();
            for root in self.roots.iter().rev() {
                for path in source_files(&root.folder, root.is_recursive) {
                    all.push((root.name_of(&path), Location::File(path), root.is_open));
                }
            }
            let first = all.len();
            embedded(&PRELUDE, &mut all);
            // A short name means what it means in Coq, whatever bantam's own libraries call their files.
            all[first..]
                .sort_by_key(|entry| ["Coq.Bantam.", "Coq.Calculi."].iter().any(|own| entry.0.starts_with(own)));
            all
        })
    }

    /// The libraries of the prelude, with their sources.
    pub fn prelude(&self) -> impl Iterator<Item = (Name, &'static str)> + '_ {
        self.index().iter().filter_map(|(name, location, _)| match location {
            Location::Embedded(file) => Some((*name, file.contents_utf8()?)),
            Location::File(_) => None,
        })
    }

    pub fn libraries(&self) -> impl Iterator<Item = Name> {
        self.index().iter().map(|entry| entry.0)
    }

    pub fn location(&self, library: Name) -> Option<&Location> {
        self.index().iter().find(|entry| entry.0 == library).map(|entry| &entry.1)
    }

    /// The library that a file is.
    pub fn name_of(&self, file: &Path) -> Name {
        let file = file.canonicalize().unwrap_or_else(|_| file.into());
        let holds =
            |root: &&Root| file.starts_with(&root.folder) && (root.is_recursive || file.parent() == Some(&root.folder));
        match self.roots.iter().rfind(holds) {
            Some(root) => root.name_of(&file),
            None => logical("", Path::new(file.file_name().unwrap_or_default())),
        }
    }

    /// The library that `From prefix Require name` means.
    pub fn find(&self, prefix: Option<Name>, name: Name) -> Result<Name> {
        let standard = |path: &str| match path.split_once('.').unwrap_or((path, "")) {
            ("Stdlib" | "Corelib", "") => "Coq".to_string(),
            ("Stdlib" | "Corelib", rest) => format!("Coq.{rest}"),
            _ => path.to_string(),
        };
        let (start, wanted) = (prefix.map(|prefix| standard(&prefix) + "."), standard(&name));
        let end = format!(".{wanted}");
        let exact = self.index().iter().find(|entry| *entry.0 == start.clone().unwrap_or_default() + &wanted);
        let fits = |(full, _, is_open): &&(Name, Location, bool)| {
            full.ends_with(&end) && start.as_ref().map_or(*is_open, |start| full.starts_with(start))
        };
        exact
            .or_else(|| self.index().iter().find(fits))
            .map(|entry| entry.0)
            .ok_or_else(|| self.not_found(prefix, name))
    }

    fn not_found(&self, prefix: Option<Name>, name: Name) -> crate::elab::Problem {
        let full = prefix.map_or(name, |prefix| prefix.join(&name));
        let root = full.split('.').next().unwrap_or_default();
        let same_file = self.index().iter().find(|entry| entry.0.base() == name.base());
        let advice = match (
            same_file,
            crate::elab::naming::nearest(name.base(), self.index().iter().map(|entry| entry.0.base())),
        ) {
            (Some((known, Location::File(path), _)), _) if known.parent().is_none() && full.parent().is_some() => {
                format!(
                    "{} has no logical name yet. Pass `-Q . {root}`, or put that line into a file _CoqProject.",
                    path.display()
                )
            }
            (Some((known, ..)), _) => format!("There is `{known}`: write `Require Import {known}.`"),
            (_, Some(near)) => format!("Did you mean `{near}`?"),
            _ if ["Coq", "Stdlib"].contains(&root) => "This part of Coq's library is not supported.".into(),
            _ => format!("If {}.v is in another folder, pass `-Q FOLDER {root}`.", name.base()),
        };
        let folders = self.roots.iter().map(|root| match root.prefix.as_str() {
            "" => root.folder.display().to_string(),
            prefix => format!("{} (as {prefix})", root.folder.display()),
        });
        problem!(
            "The library {} was not found. Looked in: {}.\n{}",
            full,
            Piece::list(folders.chain(["bantam's own library".into()]), ", "),
            advice
        )
    }
}
