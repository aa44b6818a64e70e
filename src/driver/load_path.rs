//! Where libraries are: the folders of `-Q` and `-R`, and the prelude inside the binary.

use crate::elab::{Piece, Problem, Result, problem};
use crate::kernel::Name;
use include_dir::{Dir, include_dir};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

static PRELUDE: Dir = include_dir!("$CARGO_MANIFEST_DIR/prelude");

/// Well-known libraries of Coq that the prelude lacks.
const MISSING: &str = "Reals Rbase QArith Lra Lqa Field Znumtheory FSets FMaps FMapList FMapAVL FMapFacts \
    MSets ssreflect ssrbool ssrfun Ltac2 Streams Ensembles Floats Uint63 Int63 Btauto ClassicalChoice \
    ClassicalEpsilon ClassicalDescription ChoiceFacts Nsatz Bvector ListSet Mergesort Orders OrderedType MSetList \
    MSetAVL MSetInterface FSetList FSetInterface FMapInterface";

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
        let read = |base: &Path| {
            ["_CoqProject", "_RocqProject"].iter().find_map(|name| super::Source::read(&base.join(name)).ok())
        };
        let Some((base, source)) = folder.ancestors().find_map(|base| Some((base, read(base)?))) else { return };
        let mut words = source.text.lines().flat_map(project_words);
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

    fn not_found(&self, prefix: Option<Name>, name: Name) -> Problem {
        let full = prefix.map_or(name, |prefix| prefix.join(&name));
        let is_standard = full.split('.').any(|part| MISSING.split_whitespace().any(|known| known == part));
        let is_in_coq = ["Coq.", "Stdlib.", "Corelib."].iter().any(|root| full.starts_with(root));
        let advice = match self.advice(full) {
            Some(advice) if !is_standard => advice,
            _ if is_standard || is_in_coq => {
                return Problem::unsupported(format!("The library `{full}`"));
            }
            _ => format!("If {}.v is in another folder, pass `{}`.", name.base(), binding("FOLDER", full.parent())),
        };
        let folders = self.roots.iter().map(|root| match (root.prefix.as_str(), root.folder.is_dir()) {
            (_, false) => format!("{} (which is no folder)", root.folder.display()),
            ("", _) => root.folder.display().to_string(),
            (prefix, _) => format!("{} (as {prefix})", root.folder.display()),
        });
        problem!(
            "The library {} was not found. Looked in: {}.\n{}",
            full,
            Piece::list(folders.chain(["bantam's own library".into()]), ", "),
            advice
        )
    }

    /// What to type, if there is a file or a library that `wanted` may have meant.
    fn advice(&self, wanted: Name) -> Option<String> {
        let named = |base: Name| self.index().iter().find(|entry| entry.0.base() == base);
        if let Some(stem) = wanted.parent().filter(|stem| wanted.ends_with(".v") && named(stem.base()).is_some()) {
            return Some(format!("A library is named without `.v`: write `{stem}`."));
        }
        let bind = |file: &Path| {
            let folder = file.parent().unwrap_or(file);
            let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
            let folder =
                Path::new(".").join(folder.strip_prefix(here).unwrap_or(folder)).components().as_path().to_owned();
            let flag = binding(&folder.display().to_string(), wanted.parent());
            format!("There is {}: pass `{flag}`, or put that line into a file _CoqProject.", file.display())
        };
        match named(wanted.base()) {
            Some((known, Location::File(path), _)) if wanted.parent().is_some() && known.parent().is_some() => {
                Some(format!("{} As it is, its name is `{known}`.", bind(path)))
            }
            Some((_, Location::File(path), _)) if wanted.parent().is_some() => Some(bind(path)),
            Some((known, ..)) => Some(format!("There is `{known}`: write `Require Import {known}.`")),
            None => self.nearby_file(wanted.base()).map(|file| bind(&file)).or_else(|| {
                let near = crate::elab::naming::nearest(wanted.base(), self.libraries().map(|name| name.base()))?;
                Some(format!("Did you mean `{near}`?"))
            }),
        }
    }

    /// The file of this name in a folder just above or below a known one.
    fn nearby_file(&self, name: Name) -> Option<PathBuf> {
        let neighbours = self.roots.iter().flat_map(|root| {
            let inner = std::fs::read_dir(&root.folder).into_iter().flatten().flatten().map(|entry| entry.path());
            inner.chain(root.folder.parent().map(PathBuf::from))
        });
        neighbours.map(|folder| folder.join(format!("{name}.v"))).filter(|file| file.is_file()).min()
    }
}

/// The option that gives the files of a folder this prefix.
fn binding(folder: &str, prefix: Option<Name>) -> String {
    let quote = if folder.contains(' ') { "\"" } else { "" };
    format!("-Q {quote}{folder}{quote} {}", prefix.map_or("\"\"", |prefix| prefix.as_str()))
}

/// The words of a line of a `_CoqProject`, in which quotes hold a word together and `#` starts a comment.
fn project_words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (position, part) in line.split('"').enumerate() {
        match part.split_once('#') {
            _ if position % 2 == 1 => words.push(part),
            Some((before, _)) => return words.into_iter().chain(before.split_whitespace()).collect(),
            None => words.extend(part.split_whitespace()),
        }
    }
    words
}
