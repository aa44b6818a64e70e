//! After any edit, a document says what a fresh check of its text says, and it runs no more than it has to.

use super::{Document, Policy, Report};
use crate::base::Source;
use crate::library::Settings;
use crate::print::render;
use crate::properties::start;
use fastrand::Rng;

fn checked(text: &str) -> Document {
    let mut document = Document::new(start(Settings::default()), Source::new("Top.v", text));
    document.advance_to_end(Policy::Recover, |_| {});
    document
}

/// All that a report says. Advice is left out, since it depends on the time.
fn summary(document: &mut Document) -> Vec<String> {
    let (Report { messages, grades, .. }, _) = document.finish(crate::name!("Top"));
    let messages = messages.iter().map(|message| {
        let text = render(&message.text, 200);
        format!("{:?} {}", message.span, if message.is_error() { text.lines().next().unwrap() } else { &text })
    });
    let grades = grades.iter().map(|grade| {
        let status = serde_json::to_string(&grade.status).unwrap();
        format!(
            "{} {:?} {status} {:?} {:?} {:?}",
            grade.name, grade.span, grade.admissions, grade.axioms, grade.variables
        )
    });
    messages.chain(grades).collect()
}

/// The sentences that are run after `old` in a text is replaced by `new`. The outcome has to be that of a fresh check.
#[track_caller]
fn run_again(text: &str, old: &str, new: &str) -> String {
    let mut document = checked(text);
    let edited = text.replacen(old, new, 1);
    assert_ne!(edited, text);
    document.edit(&edited).unwrap();
    let mut ran = Vec::new();
    document.advance_to_end(Policy::Recover, |entry| ran.push(&edited[entry.span.range()]));
    assert_eq!(summary(&mut document), summary(&mut checked(&edited)));
    ran.join(" ")
}

const FILE: &str = "Axiom leap : 1 = 1.
    Lemma first : 1 = 1. Proof. idtac. reflexivity. Qed.
    (* between *)
    Lemma second : 1 = 1. Proof. exact first. Qed.
    Print Assumptions second.
    Check missing.";

#[test]
fn an_edit_in_an_opaque_proof_runs_the_rest_of_that_proof_only() {
    assert_eq!(run_again(FILE, "reflexivity.", "symmetry.\n auto."), "symmetry. auto. Qed.");
}

#[test]
fn an_edit_of_a_comment_or_a_query_runs_nothing_far_from_it() {
    assert_eq!(run_again(FILE, "between", "in between"), "Lemma second : 1 = 1. Proof. exact first. Qed.");
    assert_eq!(run_again(FILE, "Axiom", "Check 0. Axiom"), "Check 0. Axiom leap : 1 = 1.");
}

#[test]
fn what_follows_is_run_again_when_a_proof_assumes_something_else() {
    for new in ["exact leap.", "exact I."] {
        assert!(run_again(FILE, "reflexivity.", new).ends_with("Print Assumptions second. Check missing."));
    }
}

#[test]
fn what_follows_is_run_again_when_a_proof_does_more_than_prove() {
    let text = "Goal True. idtac. exact I. Qed. Goal 0 = 0. finish. Qed.";
    assert!(run_again(text, "idtac.", "Ltac finish := reflexivity.").ends_with("finish. Qed."));
    let text = "Definition two : nat. exact 2. Defined. Compute two.";
    assert!(run_again(text, "2", "3").ends_with("Compute two."));
}

#[test]
fn what_follows_is_run_again_when_a_proof_takes_other_section_variables() {
    let text = "Section S. Hypothesis H : True. Let K := I. Lemma a : True. exact I. Qed. End S. Check a.";
    for new in ["exact H", "exact K", "Proof using H. exact I"] {
        assert!(run_again(text, "exact I", new).ends_with("End S. Check a."));
    }
}

#[test]
fn what_follows_is_run_again_when_a_proof_constrains_other_universes() {
    let text = "Definition Low := Type. Definition High := Type.
        Lemma rises : True. exact I. Qed. Definition falls : Low := High.";
    assert!(run_again(text, "exact I", "exact ((fun _ : High => I) Low)").ends_with(":= High."));
    assert!(run_again(text, "exact I", "exact ((fun _ : Type => I) Low)").ends_with("Low). Qed."));
}

#[test]
fn an_edited_proof_is_printed_as_it_is_now() {
    let text = "Lemma a : True \\/ True. left. exact I. Qed. Definition b := 0. Definition c := 1. Print a.";
    assert!(run_again(text, "left", "right").contains("Print a."));
    let mut document = checked(&text.replace("Print a.", ""));
    for edited in [text.replace("left", "right").replace("Print a.", ""), text.replace("left", "right")] {
        document.edit(&edited).unwrap();
        document.advance_to_end(Policy::Recover, |_| {});
    }
    assert!(summary(&mut document)[0].contains("or_intror"));
}

#[test]
fn a_document_that_halts_at_an_error_keeps_what_came_after_it() {
    let text = FILE.replace("Check missing.", "");
    let mut document = Document::new(start(Settings::default()), Source::typed(&text));
    assert!(document.advance_to_end(Policy::Halt, |_| {}).is_none());
    document.edit(&text.replace("reflexivity", "exact I")).unwrap();
    assert!(document.advance_to_end(Policy::Halt, |_| {}).is_some());
    document.edit(&text.replace("reflexivity", "trivial")).unwrap();
    let mut count = 0;
    assert!(document.advance_to_end(Policy::Halt, |_| count += 1).is_none());
    assert_eq!((count, document.entries().len()), (2, 11));
}

/// Each line with what may stand in its place.
const LINES: &[&[&str]] = &[
    &["Axiom leap : forall P : Prop, P.", "", "Check 0."],
    &["Definition Low := Type. Definition High := Type."],
    &[
        "Lemma a : 0 = 0 \\/ True.",
        "Lemma a : True \\/ True.",
        "Lemma a : missing.",
        "(** doc *) Lemma a : 0 = 0 \\/ True.",
    ],
    &["Proof.", "", "Proof. Check 1.", "Proof. Ltac go := auto.", "Proof (."],
    &["left. auto.", "right. exact I.", "apply leap.", "admit.", "exact 0.", "right. exact ((fun _ : High => I) Low)."],
    &["Qed.", "Qed.", "Qed.", "Admitted.", "Abort.", "Defined.", ""],
    &["(* remark *)", "(* longer\n remark *)", "Print a.", "Print Assumptions a.", "Require Missing.", "(* open"],
    &["Section S. Hypothesis H : 1 = 1.", "Module S. Axiom H : 1 = 1."],
    &["Lemma b : 1 = 1 /\\ True. Proof. split."],
    &["- exact H.", "- reflexivity.", "- go.", "- destruct a; auto.", "-"],
    &["- exact I. Qed.", "- trivial. Qed.", "+ trivial. Qed."],
    &["End S. Check b.", "End S."],
    &["Definition holes : nat := ?.", "Definition holes : nat := ?. exact 1. Defined.", "Definition holes := 2."],
    &["Definition falls : Low := High.", "Compute holes.", "Chek 1."],
    &["Goal True. go. Qed.", "Goal True. Proof. Fail exact 0. auto. Qed.", "Goal True."],
    &["Print Assumptions b.", "Print b.", "About a.", ""],
];

#[test]
fn random_edits_give_what_a_fresh_check_gives() {
    let fresh = checked("");
    for seed in 0..12 {
        let mut random = Rng::with_seed(seed);
        let mut lines: Vec<&str> = LINES.iter().map(|choices| choices[0]).collect();
        let mut document = fresh.clone();
        for _ in 0..30 {
            for _ in 0..random.usize(1..3) {
                let at = random.usize(..LINES.len());
                lines[at] = if random.u8(..3) == 0 { LINES[at][0] } else { random.choice(LINES[at]).unwrap() };
            }
            let text = lines.join("\n");
            let earlier = document.source().text.clone();
            document.edit(&text).unwrap();
            // A check may be cut short by the next edit.
            if random.u8(..5) == 0 {
                for _ in 0..random.usize(..12) {
                    document.advance(Policy::Recover);
                }
                continue;
            }
            let mut other = Document::new(fresh.state_at(0).unwrap(), Source::new("Top.v", &text));
            assert_eq!(summary(&mut document), summary(&mut other), "{earlier}\n-- became --\n{text}");
            let at = random.usize(..=other.entries().len());
            let goals = |document: &Document| document.state_at(at).unwrap().proof().map(|proof| proof.focused.len());
            assert_eq!(goals(&document), goals(&other));
        }
    }
}
