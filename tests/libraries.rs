//! A library is never stale: not in the cache, not after `:reload`, and not under `--watch`.

mod common;

use common::Desk;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, SystemTime};

/// A running program, whose two streams are read as one.
struct Running {
    child: Child,
    lines: Receiver<String>,
}

impl Running {
    fn start(desk: &Desk, folder: &str, arguments: &[&str]) -> Running {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = desk.command(arguments);
        command.current_dir(desk.path().join(folder)).stdin(Stdio::piped());
        let child = command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            BufReader::new(reader).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Running { child, lines }
    }

    fn send(&mut self, line: &str) -> &mut Running {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
        self
    }

    /// Reads up to a line with this text.
    #[track_caller]
    fn see(&mut self, text: &str) -> &mut Running {
        let mut seen = String::new();
        while !seen.contains(text) {
            match self.lines.recv_timeout(Duration::from_secs(60)) {
                Ok(line) => seen += &format!("{line}\n"),
                Err(_) => panic!("`{text}` is missing from:\n{seen}"),
            }
        }
        self
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Checks `work/Top.v` before and after a change, in each of the three ways. Each has to say `before` and then `after`.
fn notices(files: &[(&str, &str)], flags: &[&str], before: &str, change: fn(&Desk), after: &str) {
    let desk = Desk::with(files);
    let start = |arguments: &[&str]| Running::start(&desk, "work", &[arguments, flags].concat());
    start(&["check", "Top.v"]).see(before);
    let (mut repl, mut watch) = (start(&["Top.v"]), start(&["check", "--watch", "Top.v"]));
    repl.see(before);
    watch.see(before).see("Watching");
    change(&desk);
    start(&["check", "Top.v"]).see(after);
    repl.send(":reload").see(after);
    watch.see(after);
}

const TOP: (&str, &str) = ("work/Top.v", "Require Import Middle. Compute again.");
const MIDDLE: (&str, &str) = ("work/Middle.v", "Require Import Base. Definition again := value.");
const ONE: &str = "Definition value := 1.";
const TWO: &str = "Definition value := 2.";

#[test]
fn a_library_that_was_missing_is_found() {
    notices(&[TOP, MIDDLE], &[], "was not found", |desk| desk.write("work/Base.v", TWO), "= 2");
}

#[test]
fn a_library_that_was_broken_is_checked_again() {
    let broken = ("work/Base.v", "Definition value := .");
    notices(&[TOP, MIDDLE, broken], &[], "has an error", |desk| desk.write("work/Base.v", TWO), "= 2");
}

#[test]
fn a_library_may_be_replaced_by_an_older_file_of_the_same_size() {
    let change = |desk: &Desk| {
        desk.write("older", TWO);
        let file = std::fs::File::options().write(true).open(desk.path().join("older")).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
        std::fs::rename(desk.path().join("older"), desk.path().join("work/Base.v")).unwrap();
    };
    notices(&[TOP, MIDDLE, ("work/Base.v", ONE)], &[], "= 1", change, "= 2");
}

#[test]
fn a_new_file_shadows_a_library_of_the_same_name() {
    let middle = ("work/Middle.v", "Require Import Factorial. Definition again := fact 1.");
    notices(
        &[TOP, middle],
        &[],
        "= 1",
        |desk| desk.write("work/Factorial.v", "Definition fact (n : nat) := 2."),
        "= 2",
    );
}

#[test]
fn a_changed_project_binds_other_folders() {
    let files = [TOP, MIDDLE, ("one/Base.v", ONE), ("two/Base.v", TWO), ("work/_CoqProject", "-R ../one Lib")];
    notices(&files, &[], "= 1", |desk| desk.write("work/_CoqProject", "-R ../two Lib"), "= 2");
    notices(&files[..4], &[], "was not found", |desk| desk.write("_CoqProject", "-R two Lib -R work Work"), "= 2");
}

#[test]
fn a_folder_outside_the_project_is_watched_too() {
    let files = [TOP, MIDDLE, ("lib/Base.v", ONE), ("work/_CoqProject", "-Q ../lib \"\"")];
    notices(&files, &[], "= 1", |desk| desk.write("lib/Base.v", TWO), "= 2");
    notices(&files[..3], &["-Q", "../lib", ""], "= 1", |desk| desk.write("lib/Base.v", TWO), "= 2");
}

#[test]
fn a_changed_prelude_is_imported_anew() {
    let files = [("work/Top.v", "Compute value."), ("start.v", ONE)];
    notices(&files, &["--prelude", "../start.v"], "= 1", |desk| desk.write("start.v", TWO), "= 2");
}

#[test]
fn a_typed_require_takes_the_file_as_it_is_now() {
    let desk = Desk::with(&[]);
    let mut repl = Running::start(&desk, ".", &[]);
    repl.send("Require Import Base.").see("was not found");
    desk.write("Base.v", ONE);
    repl.send("Require Import Base. Compute value.").see("= 1");
    desk.write("Base.v", TWO);
    repl.send(":undo 2").send("Require Import Base. Compute value.").see("= 2");
}

#[test]
fn a_save_ends_a_watched_check_that_loops() {
    let slow = "Fixpoint slow n b := match n with 0 => negb b | S k => slow k (slow k b) end.\n";
    let desk = Desk::with(&[("A.v", "Compute 6."), ("B.v", &format!("{slow}Compute slow 60 true."))]);
    let mut watch = Running::start(&desk, ".", &["check", "--watch", "."]);
    watch.see("= 6");
    desk.write("B.v", format!("{slow}Compute slow 0 true."));
    watch.see("= false").see("no errors");
}

#[test]
fn a_watched_folder_follows_edits_from_one_file_into_the_next() {
    let lemma = |proof: &str| format!("Lemma fact : True. Proof. {proof}");
    let desk = Desk::with(&[("A.v", &lemma("auto. Qed.")), ("B.v", "Require Import A. Print Assumptions fact.")]);
    let mut watch = Running::start(&desk, ".", &["check", "--watch", "."]);
    watch.see("Closed").see("Watching");
    for (proof, answer) in [("Admitted.", "Axioms"), ("exact I. Qed.", "Closed"), ("exact 0. Qed.", "1 error")] {
        desk.write("A.v", lemma(proof));
        watch.see(answer).see("Watching");
    }
    desk.write("C.v", "Compute 7.");
    watch.see("= 7").see("3 files");
}
