//! Every way to run a file says the same about it, and none loses an error.

mod common;

use common::{Desk, assert_in_order};
use serde_json::{Value, json};

fn report(text: &str) -> Value {
    let answer = Desk::with(&[("Work.v", text), ("Near.v", "Definition near := 1.")]).check(&["--json", "Work.v"]);
    serde_json::from_str::<Value>(&answer.output).unwrap()["files"][0].take()
}

/// The line and the code of each diagnostic.
fn errors(text: &str) -> Vec<String> {
    let describe = |error: &Value| format!("{} {}", error["span"]["start"]["line"], error["code"].as_str().unwrap());
    report(text)["diagnostics"].as_array().unwrap().iter().map(describe).collect()
}

fn statuses(text: &str) -> Vec<String> {
    let describe = |grade: &Value| format!("{} {}", grade["name"].as_str().unwrap(), grade["status"].as_str().unwrap());
    report(text)["declarations"].as_array().unwrap().iter().map(describe).collect()
}

#[test]
fn a_syntax_error_is_reported_wherever_it_follows_another_error() {
    assert_eq!(
        errors("Definition a := b.\nChek 1.\nCheck 1 +."),
        ["1 unknown-name", "2 misspelt-command", "3 syntax-error"]
    );
    assert_eq!(
        errors("Lemma a : b.\nProof.\nintros ).\nQed.\nfoo )."),
        ["1 unknown-name", "3 syntax-error", "5 syntax-error"]
    );
    assert_eq!(errors("Goal True.\nexact 0.\napply ).\nQed."), ["2 wrong-type", "3 syntax-error"]);
}

#[test]
fn the_rest_of_a_sentence_that_a_stray_period_ends_is_no_new_error() {
    assert_eq!(errors("Definition f b := match b with true => 0.\n| false => 1 end.\nCheck f.").len(), 1);
}

#[test]
fn what_uses_a_failed_declaration_fails_without_a_new_error() {
    let text = "Definition a := b.\nDefinition c := a.\nLemma d : True. Proof. pose c. auto. Qed.\nGoal True. Abort.";
    assert_eq!(errors(text), ["1 unknown-name"]);
    assert_eq!(statuses(text), ["a failed", "c failed", "d failed", "Unnamed_thm aborted"]);
}

#[test]
fn checking_goes_on_after_a_failed_require() {
    let text = "Require Import Far Near Further.\nCheck far.\nCheck far.\nDefinition one := near.\nCheck true + 1.";
    assert_eq!(errors(text), ["1 library-not-found", "1 library-not-found", "2 unknown-name", "5 wrong-type"]);
    assert_eq!(statuses(text), ["one proved"]);
}

#[test]
fn a_fix_is_an_edit_that_mends_its_error() {
    let place = |column: usize| json!({ "line": 1, "column": column });
    let edit = json!({ "span": { "start": place(7), "end": place(12) }, "text": "negb" });
    assert_eq!(report("Check negbb true.")["diagnostics"][0]["fixes"], json!([{ "edits": [edit] }]));
}

const FAULTY: &str =
    "Lemma a : True.\nProof. exact 0. Qed.\nDefinition b := c.\nGoal 1 = 1.\nProof. reflexivity. Qed.\nChek a.\n";

/// The places that errors name.
fn places(output: &str) -> Vec<&str> {
    output.lines().filter_map(|line| line.split_once(": error:")).map(|(place, _)| place).collect()
}

#[test]
fn check_a_page_and_the_repl_name_the_same_places() {
    let desk = Desk::with(&[("Work.v", FAULTY)]);
    let (checked, page) = (desk.run(&["check", "Work.v"], ""), desk.run(&["html", "Work.v"], ""));
    assert_eq!(places(&checked.1), ["Work.v:2:14", "Work.v:3:17", "Work.v:6:1"]);
    assert_eq!(page, checked);
    assert_in_order(&desk.read("Work.html"), ["wrong type", "was not run", "Nothing named", "No more goals"]);
    assert_eq!(places(&desk.run(&["Work.v"], "").1), ["Work.v:2:14"]);
}

#[test]
fn a_demo_goes_on_after_a_proof_that_cannot_be_ended() {
    let (_, output) = Desk::with(&[("Work.v", FAULTY)]).run(&["demo", "Work.v"], "");
    assert_in_order(&output, ["wrong type", "Nothing named", "is defined", "no command `Chek`"]);
    assert!(!output.contains("still open"), "{output}");
}

#[test]
fn a_page_may_leave_a_hole_open() {
    let desk = Desk::with(&[("Work.v", "Definition a : nat := ?.\nCheck a.")]);
    let (status, output) = desk.run(&["html", "Work.v"], "");
    assert_eq!(status, 0);
    assert_in_order(&output, ["Work.v:1:23: warning: This hole of `a` is still open."]);
}
