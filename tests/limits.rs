//! Input that is large, endless or oddly placed, outputs that fail, and caches that are damaged.

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).and_then(|()| std::fs::write(path, text)).unwrap();
    }
    folder
}

fn bantam(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bantam"));
    command.args(arguments).current_dir(folder).env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

/// The exit status, and standard output followed by standard error.
fn answer(output: std::io::Result<Output>) -> (i32, String) {
    let output = output.unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn check(source: &str, flags: &[&str]) -> (i32, String) {
    answer(bantam(folder_with(&[("Big.v", source)]).path(), &["check", "Big.v"]).args(flags).output())
}

#[test]
fn large_terms_are_checked() {
    let (open, close, elements) = ("(S ".repeat(5000), ")".repeat(5000), vec!["7"; 20_000].join("; "));
    let source = format!(
        "Require Import List. Import ListNotations.
        Goal {open}0{close} = 5000. reflexivity. Qed.
        Goal length [{elements}] = 20000. reflexivity. Qed.
        Fixpoint twice n := match n with 0 => 0 | S k => S (S (twice k)) end.
        Compute twice 500000."
    );
    assert_eq!(check(&source, &[]), (0, "     = 1000000\n     : nat\n".into()));
}

#[test]
fn auto_finds_its_lemma_among_thousands_of_like_hypotheses() {
    let text = "Goal forall P : Prop, (True -> P) -> P. intros P H. do 2000 pose proof I. auto. Qed.";
    assert_eq!(check(text, &[]), (0, String::new()));
}

#[test]
fn what_is_beyond_a_limit_is_refused_and_checking_goes_on() {
    let brackets = format!("Check {}0{}.", "(".repeat(60_000), ")".repeat(60_000));
    let refusals = [
        (brackets.as_str(), "nested more than"),
        ("Check fun n => match n with 1000000 => 0 | _ => 1 end.", "as a pattern"),
        ("Compute Nat.pow 2 64.", "too large"),
        ("Ltac again := idtac; again. Goal True. try again. Qed.", "never to stop"),
        ("Goal True. let rec again n := again (S n) in again 0. Qed.", "never to stop"),
        ("Goal 1 = 2. repeat symmetry. Qed.", "coming back to the goal"),
        ("Goal True. repeat cut True. Qed.", "stop"),
    ];
    for (sentences, reason) in refusals {
        let (status, text) = check(&format!("Definition kept := 42. {sentences} Compute kept."), &[]);
        assert!(status == 1 && text.contains(reason) && text.contains("= 42"), "{reason}: {text}");
    }
    assert_eq!(check("Goal 1 = 2. Fail Timeout 9 repeat symmetry. try timeout 9 repeat symmetry. Abort.", &[]).0, 0);
}

#[test]
fn a_computation_ends_at_the_memory_limit() {
    let source = "Fixpoint twice n := match n with 0 => 0 | S k => S (S (twice k)) end.
        Compute Nat.iter 64 twice 1. Check twice.";
    let (status, text) = check(source, &["--memory", "200M"]);
    assert!(status == 1 && text.contains("--memory") && text.contains("nat -> nat"), "{text}");
}

#[test]
fn a_file_of_a_gigabyte_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::File::create(folder.path().join("Huge.v")).unwrap().set_len(1 << 30).unwrap();
    let (status, text) = answer(bantam(folder.path(), &["check", "Huge.v"]).output());
    assert!(status == 2 && text.contains("the limit"), "{text}");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (folder, (reader, writer)) = (folder_with(&[("Out.v", "Check 0.")]), std::io::pipe().unwrap());
    drop(reader);
    assert_eq!(answer(bantam(folder.path(), &["check", "Out.v"]).stdout(writer).output()), (0, String::new()));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let folder = folder_with(&[("Out.v", "Check 0."), ("typed", "Definition a := 1.\n:save /dev/full\nCompute a.")]);
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let (status, text) = answer(bantam(folder.path(), &["check", "--json", "Out.v"]).stdout(full).output());
    assert!(status == 2 && text.contains("No space left"), "{text}");
    let typed = std::fs::File::open(folder.path().join("typed")).unwrap();
    let text = answer(bantam(folder.path(), &[]).stdin(typed).output()).1;
    assert!(text.contains("No space left") && text.contains("= 1"), "{text}");
}

#[test]
fn a_missing_library_says_what_to_type() {
    let requests: [(&str, &[&str], &str); 8] = [
        ("From Course Require Base.", &[], "`-Q . Course`"),
        ("From Course Require Base.", &["-Q", ".", "Other"], "its name is `Other.Base`"),
        ("From Course Require Base.", &["-Q", "Course", "."], "Course (which is no folder)"),
        ("Require Base.", &["-Q", ".", "Course"], "`Require Import Course.Base.`"),
        ("Require Inner.", &[], "`-Q \"./week 1\" \"\"`"),
        ("Require Base.v.", &[], "write `Base`"),
        ("Require hw-1.", &[], "hyphen"),
        ("Require Import Reals.", &[], "not supported"),
    ];
    for (request, flags, advice) in requests {
        let folder = folder_with(&[("Base.v", ""), ("week 1/Inner.v", ""), ("Top.v", request)]);
        let (status, text) = answer(bantam(folder.path(), &["check", "Top.v"]).args(flags).output());
        assert!(status == 1 && text.contains(advice), "{advice}: {text}");
    }
}

#[test]
fn a_project_may_name_a_folder_with_spaces() {
    let project = "\u{feff}# -Q . Wrong\r\n-Q \"caf\u{e9} one\" Course # the first week\r\n";
    let folder =
        folder_with(&[("_CoqProject", project), ("caf\u{e9} one/Base.v", ""), ("Top.v", "Require Course.Base.")]);
    assert_eq!(answer(bantam(folder.path(), &["check", "Top.v"]).output()), (0, String::new()));
}

/// A project with a cache of its own, which does without the prelude to be quick.
struct Cached(TempDir);

impl Cached {
    fn new() -> Cached {
        Cached(folder_with(&[
            ("Base.v", "Inductive coin := heads | tails. Definition toss := heads."),
            ("Middle.v", "Require Export Base. Definition again := toss."),
            ("Top.v", "Require Import Middle. Compute again."),
        ]))
    }

    fn command(&self) -> Command {
        let mut command = bantam(self.0.path(), &["check", "--no-prelude", "Top.v"]);
        command.env("XDG_CACHE_HOME", self.0.path().join("cache")).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    #[track_caller]
    fn gives(&self, value: &str) {
        assert_eq!(answer(self.command().output()), (0, format!("     = {value}\n     : coin\n")));
    }

    fn entries(&self) -> Vec<PathBuf> {
        self.0.path().join("cache/bantam").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect()
    }
}

#[test]
fn a_truncated_or_bit_flipped_cache_costs_time_only() {
    let project = Cached::new();
    project.gives("heads");
    assert_eq!(project.entries().len(), 2);
    for entry in project.entries() {
        let whole = std::fs::read(&entry).unwrap();
        for at in (0..whole.len()).step_by(whole.len() / 8) {
            let mut flipped = whole.clone();
            flipped[at] ^= 1 << (at % 8);
            for damaged in [&whole[..at], &flipped] {
                std::fs::write(&entry, damaged).unwrap();
                project.gives("heads");
                assert_ne!(std::fs::read(&entry).unwrap(), damaged, "the entry is mended");
            }
        }
    }
}

#[test]
fn a_stale_or_misplaced_entry_is_not_used() {
    let project = Cached::new();
    project.gives("heads");
    let old: Vec<Vec<u8>> = project.entries().iter().map(|entry| std::fs::read(entry).unwrap()).collect();
    std::fs::write(project.0.path().join("Base.v"), "Inductive coin := heads | tails. Definition toss := tails.")
        .unwrap();
    project.gives("tails");
    for entry in project.entries() {
        for bytes in &old {
            std::fs::write(&entry, bytes).unwrap();
            project.gives("tails");
        }
    }
}

#[test]
fn an_unwritable_cache_costs_time_only() {
    // Permissions would not stop an administrator, but a file in the place of a folder does, and the reverse.
    let project = Cached::new();
    project.gives("heads");
    for entry in project.entries() {
        std::fs::remove_file(&entry).and_then(|()| std::fs::create_dir(&entry)).unwrap();
    }
    project.gives("heads");
    assert_eq!(project.entries().len(), 2, "nothing half written is left");
    let cache = project.0.path().join("cache");
    std::fs::remove_dir_all(&cache).and_then(|()| std::fs::write(&cache, "")).unwrap();
    project.gives("heads");
}

#[test]
fn concurrent_runs_share_a_cache() {
    let project = Cached::new();
    let runs: Vec<_> = (0..12).map(|_| project.command().spawn().unwrap()).collect();
    for run in runs {
        assert_eq!(answer(run.wait_with_output()), (0, "     = heads\n     : coin\n".into()));
    }
    assert_eq!(project.entries().len(), 2);
}
