//! Files and folders go to `bantam check`.

mod common;

use common::{Desk, check, project, sources};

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
    let desk = Desk::with(&[]);
    let errors = |bytes: &[u8]| {
        desk.write("hw-1 é.v", bytes);
        desk.check(&["hw-1 é.v"]).errors
    };
    assert!(errors(clean.as_bytes()).contains("hw-1 é.v:4:7"));
    variants.iter().for_each(|bytes| assert_eq!(errors(bytes), errors(clean.as_bytes())));
}

#[test]
fn a_changed_dependency_is_never_taken_from_the_cache() {
    let folder = Desk::with(&[
        ("_CoqProject", "-Q . Course"),
        ("Base.v", "Definition answer := 1."),
        ("Middle.v", "From Course Require Export Base. Lemma known : answer = 1. Proof. reflexivity. Qed."),
        ("Top.v", "Require Import Course.Middle. Check known."),
    ]);
    assert_eq!(folder.check(&["Top.v"]).status, Some(0));
    folder.write("Base.v", "Definition answer := 2.");
    let answer = folder.check(&["Top.v"]);
    assert!(answer.status == Some(1) && answer.errors.contains("Middle.v:1:"), "{}", answer.errors);
}

#[test]
fn the_constraints_of_a_signature_check_are_stored_with_their_library() {
    let library = "Definition Low := Type. Definition High := Type.
        Module Type Holder. Parameter t : High. End Holder. Module M <: Holder. Definition t := Low. End M.";
    let folder = Desk::with(&[("Lib.v", library), ("Top.v", "Require Import Lib. Definition falls : Low := High.")]);
    for _fresh_and_stored in 0..2 {
        assert!(folder.check(&["Top.v"]).errors.contains("Universe inconsistency"));
    }
}

#[test]
fn grades_tell_section_variables_and_what_is_behind_a_seal() {
    let source = "Section S. Hypothesis H : False. Let h := H. Lemma inside : 0 = 1. Proof. destruct h. Qed. End S.
        Module Type T. Axiom fact : 0 = 1. End T.
        Module M : T. Lemma fact : 0 = 1. Admitted. End M.
        Lemma outside : 0 = 1. Proof. exact M.fact. Qed.";
    let answer = Desk::with(&[("Work.v", source)]).check(&["--json", "Work.v"]);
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
    let folder = Desk::with(&[("Hen.v", "Require Egg."), ("Egg.v", "Require Hen.")]);
    for jobs in ["1", "2"] {
        let answer = folder.check(&["-j", jobs, "."]);
        assert!(answer.status == Some(1) && answer.errors.contains("require each other"), "{}", answer.errors);
    }
}

#[test]
fn extraction_writes_inside_the_current_folder_only() {
    let source = "Require Extraction. Fixpoint twice n := match n with 0 => 0 | S k => S (S (twice k)) end.
        Extraction \"twice.ml\" twice. Fail Extraction \"../twice.ml\" twice.";
    let folder = Desk::with(&[("Out.v", source)]);
    assert_eq!(folder.check(&["Out.v"]).status, Some(0));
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
        let folder = Desk::with(&[("Lib.v", universes), ("Main.v", &source)]);
        let [alone, helped] = ["1", "4"].map(|jobs| folder.check(&["--json", "-j", jobs, "."]));
        assert_eq!((alone.status, helped.status), (Some(status), Some(status)), "{source}\n{}", helped.output);
        assert_eq!(alone.output, helped.output, "{source}");
    }
}
