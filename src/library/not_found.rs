//! What to type when a library is not found.

use super::LoadPath;
use super::load_path::{Location, with_standard_root};
use crate::base::{Name, nearest, registry};
use crate::problem::{LibraryError, Piece, Problem, problem};
use std::path::{Path, PathBuf};

/// Well-known libraries of Coq that the prelude lacks.
const MISSING: &str = "Reals Rbase QArith Lra Lqa Field Znumtheory FSets FMaps FMapList FMapAVL FMapFacts \
    MSets ssreflect ssrbool ssrfun Ltac2 Streams Ensembles Floats Uint63 Int63 Btauto ClassicalChoice \
    ClassicalEpsilon ClassicalDescription ChoiceFacts Nsatz Bvector ListSet Mergesort Orders OrderedType MSetList \
    MSetAVL MSetInterface FSetList FSetInterface FMapInterface";

impl LoadPath {
    pub(super) fn not_found(&self, prefix: Option<Name>, name: Name) -> Problem {
        let library = prefix.map_or(name, |prefix| prefix.join(&name));
        let is_missing = library.split('.').any(|part| MISSING.split_whitespace().any(|known| known == part));
        let advice = match self.advice(library) {
            Some(advice) if !is_missing => advice,
            _ if is_missing || registry::is_standard(with_standard_root(library)) => {
                return Problem::unsupported(format!("The library `{library}`"));
            }
            _ => format!("If {}.v is in another folder, pass `{}`.", library.base(), flag("FOLDER", library.parent())),
        };
        let folders = self.roots.iter().map(|root| {
            let folder = root.binding.folder.display();
            if !root.binding.folder.is_dir() {
                format!("{folder} (which is no folder)")
            } else if root.binding.prefix.is_empty() {
                folder.to_string()
            } else {
                format!("{folder} (as {})", root.binding.prefix)
            }
        });
        let folders = Piece::list(folders.chain(["bantam's own library".into()]), ", ");
        problem!(LibraryError::LibraryNotFound { library, folders, advice })
    }

    /// What to type, if there is a file or a library that `wanted` may have meant.
    fn advice(&self, wanted: Name) -> Option<String> {
        let named = |base: Name| self.candidates().find(|candidate| candidate.name.base() == base);
        if let Some(stem) = wanted.parent()
            && wanted.ends_with(".v")
            && named(stem.base()).is_some()
        {
            return Some(format!("A library is named without `.v`: write `{stem}`."));
        }
        let Some(known) = named(wanted.base()) else {
            if let Some(file) = self.nearby_file(wanted.base()) {
                return Some(binding_advice(&file, wanted));
            }
            let near = nearest(wanted.base(), self.libraries().map(Name::base))?;
            return Some(format!("Did you mean `{near}`?"));
        };
        Some(match &known.location {
            Location::File(path) if wanted.parent().is_some() => match known.name.parent() {
                Some(_) => format!("{} As it is, its name is `{}`.", binding_advice(path, wanted), known.name),
                None => binding_advice(path, wanted),
            },
            _ => format!("There is `{0}`: write `Require Import {0}.`", known.name),
        })
    }

    /// The file of this name in a folder just above or below a known one.
    fn nearby_file(&self, name: Name) -> Option<PathBuf> {
        let neighbours = self.roots.iter().map(|root| &root.binding.folder).flat_map(|folder| {
            let inner = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
            inner.chain(folder.parent().map(PathBuf::from))
        });
        neighbours.map(|folder| folder.join(format!("{name}.v"))).filter(|file| file.is_file()).min()
    }
}

/// How to make this file the library that is wanted.
fn binding_advice(file: &Path, wanted: Name) -> String {
    let folder = file.parent().unwrap_or(file);
    let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
    let folder = Path::new(".").join(folder.strip_prefix(here).unwrap_or(folder));
    let flag = flag(&folder.components().as_path().display().to_string(), wanted.parent());
    format!("There is {}: pass `{flag}`, or put that line into a file _CoqProject.", file.display())
}

/// The option that gives the files of a folder this prefix.
fn flag(folder: &str, prefix: Option<Name>) -> String {
    let quote = if folder.contains(' ') { "\"" } else { "" };
    format!("-Q {quote}{folder}{quote} {}", prefix.map_or("\"\"", Name::as_str))
}
