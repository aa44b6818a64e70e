//! The shape of the source tree, which `docs/architecture.md` describes.

mod common;

use common::project;
use std::path::{Path, PathBuf};

/// Each folder of `src` uses only those before it.
const LAYERS: &[&str] = &[
    "base", "kernel", "syntax", "resolve", "print", "meta", "problem", "elab", "decide", "proof", "tactic", "infer",
    "extract", "library", "command", "assist", "document", "render", "front",
];

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|end| end == "rs")).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// Each file of a layer, with its code. Tests may use any layer, and comments may name any.
fn code_of(layer: &str) -> Vec<(PathBuf, String)> {
    let files = rust_files(&project("src").join(layer)).into_iter().filter(|path| !path.ends_with("tests.rs"));
    let code = |path: &Path| {
        let text = std::fs::read_to_string(path).unwrap();
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
    };
    files.map(|path| (path.clone(), code(&path))).collect()
}

#[test]
fn every_folder_is_a_layer() {
    let folders = project("src").read_dir().unwrap().map(|entry| entry.unwrap()).filter(|entry| entry.path().is_dir());
    let mut names: Vec<String> = folders.map(|entry| entry.file_name().into_string().unwrap()).collect();
    names.retain(|name| name != "properties" && !LAYERS.contains(&name.as_str()));
    assert_eq!(names, [""; 0]);
}

#[test]
fn a_layer_uses_only_those_before_it() {
    let mut faults = Vec::new();
    for (position, layer) in LAYERS.iter().enumerate() {
        for (path, code) in code_of(layer) {
            for root in code.split("crate::").skip(1).filter_map(|rest| words(rest).next()) {
                // `name` is a macro of `base`.
                if root != "name" && !LAYERS[..=position].contains(&root) {
                    faults.push(format!("{} uses crate::{root}", path.display()));
                }
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

/// A method would let a lower layer call a higher one without naming it.
#[test]
fn a_type_has_methods_in_its_own_layer_only() {
    let mut faults = Vec::new();
    for layer in LAYERS {
        for (path, code) in code_of(layer) {
            let imports = code.split("use crate::").skip(1).filter(|rest| !rest.starts_with(&format!("{layer}::")));
            let foreign: Vec<&str> = imports.flat_map(|rest| words(rest.split(';').next().unwrap())).collect();
            for line in code.lines().filter(|line| line.starts_with("impl") && !line.contains(" for ")) {
                if words(line).any(|word| foreign.contains(&word)) && !line.starts_with("impl<") {
                    faults.push(format!("{}: {line}", path.display()));
                }
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn only_the_registry_and_the_kernel_spell_paths_of_the_library() {
    let files = LAYERS.iter().filter(|layer| **layer != "kernel").flat_map(|layer| code_of(layer));
    let spelling = files.filter(|(path, code)| code.contains("\"Coq.") && !path.ends_with("base/registry.rs"));
    assert_eq!(spelling.map(|(path, _)| path).collect::<Vec<_>>(), Vec::<PathBuf>::new());
}
