//! Source files go in, and what `bantam check` says is compared.

use std::path::{Path, PathBuf};
use std::process::Command;

struct Answer {
    status: Option<i32>,
    output: String,
    errors: String,
}

fn check(folder: &Path, arguments: &[&str]) -> Answer {
    let result = Command::new(env!("CARGO_BIN_EXE_bantam"))
        .arg("check")
        .args(arguments)
        .current_dir(folder)
        .env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"))
        .output()
        .expect("bantam starts");
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Answer { status: result.status.code(), output: text(&result.stdout), errors: text(&result.stderr) }
}

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let files = paths.into_iter().flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|end| end == "v")).collect()
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

/// The text of each comment `(* name: text *)`.
fn directives<'a>(source: &'a str, name: &str) -> Vec<&'a str> {
    let comments = source.split("(*").skip(1).filter_map(|rest| rest.split_once("*)"));
    comments.filter_map(|(comment, _)| comment.trim().strip_prefix(name)?.strip_prefix(':')).collect()
}

/// Checks a file as its `flags`, `exit`, `expect`, `expect-error` and `expect-not` comments say. If it has `because`
/// comments, each gives a part of the message of the `Fail` in the same position.
fn check_as_directed(path: &Path) -> Answer {
    let source = std::fs::read_to_string(path).unwrap();
    let name = path.file_name().unwrap().to_str().unwrap();
    let flags = directives(&source, "flags").into_iter().flat_map(str::split_whitespace);
    let answer = check(path.parent().unwrap(), &flags.chain([name]).collect::<Vec<_>>());
    let status = directives(&source, "exit").first().map_or(0, |text| text.trim().parse().unwrap());
    assert_eq!(answer.status, Some(status), "{name}:\n{}", answer.errors);
    let (output, errors) = (squeezed(&answer.output), squeezed(&answer.errors));
    let mut rest = output.as_str();
    for wanted in directives(&source, "expect") {
        rest = rest
            .split_once(&squeezed(wanted))
            .unwrap_or_else(|| panic!("{name} does not print{wanted}:\n{}", answer.output))
            .1;
    }
    let reasons = directives(&source, "because");
    if !reasons.is_empty() {
        let messages: Vec<&str> = answer.output.split("The command has indeed failed with message:").skip(1).collect();
        assert_eq!(reasons.len(), messages.len(), "each `Fail` of {name} states its reason");
        for (reason, message) in reasons.into_iter().zip(messages) {
            assert!(squeezed(message).contains(&squeezed(reason)), "{name} does not fail because{reason}:{message}");
        }
    }
    for wanted in directives(&source, "expect-error") {
        assert!(errors.contains(&squeezed(wanted)), "{name} does not say{wanted}:\n{}", answer.errors);
    }
    for unwanted in directives(&source, "expect-not").into_iter().chain(["accepted by an extension"]) {
        assert!(!(output.clone() + &errors).contains(&squeezed(unwanted)), "{name} says {unwanted}");
    }
    answer
}

#[test]
fn acceptance_files_behave_as_their_comments_say() {
    let is_input = |path: &PathBuf| path.components().any(|part| part.as_os_str() == "inputs");
    sources(&project("tests/accept"))
        .iter()
        .filter(|path| !is_input(path))
        .for_each(|path| drop(check_as_directed(path)));
}

#[test]
fn cases_print_their_snapshots() {
    for path in sources(&project("tests/cases")) {
        let Answer { output, errors, .. } = check_as_directed(&path);
        if !(output.is_empty() && errors.is_empty()) {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), output + &errors, "bantam check");
        }
    }
}

/// These libraries keep their results as lemmas. The snapshots say which types they found, and why they refused.
#[test]
fn the_calculi_print_their_results() {
    for name in ["Stlc", "MiniML", "Imperative", "Objects", "Generics"] {
        let answer = check(&project(""), &["-R", "prelude", "Coq", &format!("prelude/Calculi/{name}.v")]);
        assert_eq!((answer.status, answer.errors.as_str()), (Some(0), ""));
        insta::assert_snapshot!(format!("calculi_{}", name.to_lowercase()), answer.output, "bantam check");
    }
}

#[test]
fn the_whole_prelude_checks() {
    let files: Vec<String> = sources(&project("prelude")).iter().map(|path| path.display().to_string()).collect();
    let is_extended = |file: &&str| file.contains("Bantam/Indexed") || file.contains("prelude/Calculi");
    let (extended, plain): (Vec<&str>, Vec<&str>) = files.iter().map(String::as_str).partition(is_extended);
    for (flags, files) in [(&["--strict"][..], plain), (&[], extended)] {
        let answer = check(&project(""), &[flags, &["-R", "prelude", "Coq"], &files].concat());
        assert_eq!((answer.status, answer.errors.as_str()), (Some(0), ""));
    }
}

fn folder_with(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

#[test]
fn a_file_gives_the_same_error_however_it_was_saved() {
    let clean = "(* caf\u{e9} *)\nCheck 1.\n\nCheck true + 1.\n";
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{clean}").encode_utf16().flat_map(to_bytes).collect();
    let variants: [Vec<u8>; 8] = [
        format!("\u{feff}{clean}").into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.trim_end().into(),
        clean.replace("Check 1", "Check\u{a0}1").into(),
        clean.chars().map(|c| c as u8).collect(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let errors = |bytes: &[u8]| check(folder_with(&[("hw-1 é.v", bytes)]).path(), &["hw-1 é.v"]).errors;
    assert!(errors(clean.as_bytes()).contains("hw-1 é.v:4:7"));
    variants.iter().for_each(|bytes| assert_eq!(errors(bytes), errors(clean.as_bytes())));
}

#[test]
fn a_changed_dependency_is_never_taken_from_the_cache() {
    let folder = folder_with(&[
        ("_CoqProject", b"-Q . Course"),
        ("Base.v", b"Definition answer := 1."),
        ("Middle.v", b"From Course Require Export Base. Lemma known : answer = 1. Proof. reflexivity. Qed."),
        ("Top.v", b"Require Import Course.Middle. Check known."),
    ]);
    assert_eq!(check(folder.path(), &["Top.v"]).status, Some(0));
    std::fs::write(folder.path().join("Base.v"), "Definition answer := 2.").unwrap();
    let answer = check(folder.path(), &["Top.v"]);
    assert!(answer.status == Some(1) && answer.errors.contains("Middle.v:1:"), "{}", answer.errors);
}

#[test]
fn the_constraints_of_a_signature_check_are_stored_with_their_library() {
    let library = b"Definition Low := Type. Definition High := Type.
        Module Type Holder. Parameter t : High. End Holder. Module M <: Holder. Definition t := Low. End M.";
    let folder = folder_with(&[("Lib.v", library), ("Top.v", b"Require Import Lib. Definition falls : Low := High.")]);
    for _fresh_and_stored in 0..2 {
        assert!(check(folder.path(), &["Top.v"]).errors.contains("Universe inconsistency"));
    }
}

#[test]
fn grades_tell_section_variables_and_what_is_behind_a_seal() {
    let source = b"Section S. Hypothesis H : False. Let h := H. Lemma inside : 0 = 1. Proof. destruct h. Qed. End S.
        Module Type T. Axiom fact : 0 = 1. End T.
        Module M : T. Lemma fact : 0 = 1. Admitted. End M.
        Lemma outside : 0 = 1. Proof. exact M.fact. Qed.";
    let answer = check(folder_with(&[("Work.v", source)]).path(), &["--json", "Work.v"]);
    let report: serde_json::Value = serde_json::from_str(&answer.output).unwrap();
    let grades = report["files"][0]["declarations"].as_array().unwrap().iter();
    let summary = |grade: &serde_json::Value| {
        ["name", "status", "admissions", "variables"].map(|key| grade[key].to_string()).join(" ")
    };
    assert_eq!(
        grades.map(summary).collect::<Vec<_>>(),
        [r#""inside" "proved" [] ["H"]"#, r#""M.fact" "admitted" [] []"#, r#""outside" "conditional" ["M.fact"] []"#]
    );
}

#[test]
fn a_cycle_of_libraries_is_named() {
    let folder = folder_with(&[("Hen.v", b"Require Egg."), ("Egg.v", b"Require Hen.")]);
    for jobs in ["1", "2"] {
        let answer = check(folder.path(), &["-j", jobs, "."]);
        assert!(answer.status == Some(1) && answer.errors.contains("require each other"), "{}", answer.errors);
    }
}

#[test]
fn extraction_writes_inside_the_current_folder_only() {
    let source = b"Require Extraction. Fixpoint twice n := match n with 0 => 0 | S k => S (S (twice k)) end.
        Extraction \"twice.ml\" twice. Fail Extraction \"../twice.ml\" twice.";
    let folder = folder_with(&[("Out.v", source)]);
    assert_eq!(check(folder.path(), &["Out.v"]).status, Some(0));
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("twice.ml").contains("let rec twice n =") && read("twice.mli").contains("val twice : nat -> nat"));
}

#[test]
fn a_proof_checked_on_another_thread_gets_the_same_verdict() {
    let universes = "Definition Low := Type. Definition High := Type.\n\
                     Lemma rises : True. Proof. exact ((fun _ : High => I) Low). Qed.\n";
    let falls = "Lemma falls : True. Proof. exact ((fun _ : Low => I) High). Qed.";
    let cases = [
        ("Lemma loop : forall n : nat, False. Proof. fix f 1. exact f. Qed.\nDefinition no := loop 0.".into(), 1),
        ("Lemma wrong : 0 = 1. Proof. exact_no_check (eq_refl 0). Qed.\nPrint Assumptions wrong.".into(), 1),
        ("Axiom a : False. Lemma b : 0 = 1. Proof. destruct a. Qed.\nPrint Assumptions b.".into(), 0),
        (format!("{universes}{falls}"), 1),
        (format!("{universes}Definition falls := High : Low."), 1),
        (format!("{universes}Fail Definition falls := High : Low."), 0),
        (format!("Module M. {universes}End M. Import M. {falls}"), 1),
        (format!("Require Import Lib. {falls}"), 1),
    ];
    for (source, status) in cases {
        let folder = folder_with(&[("Lib.v", universes.as_bytes()), ("Main.v", source.as_bytes())]);
        let [alone, helped] = ["1", "4"].map(|jobs| check(folder.path(), &["--json", "-j", jobs, "."]));
        assert_eq!((alone.status, helped.status), (Some(status), Some(status)), "{source}\n{}", helped.output);
        assert_eq!(alone.output, helped.output, "{source}");
    }
}
