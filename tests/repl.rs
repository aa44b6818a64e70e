//! The REPL, pages and grading, driven through pipes.

mod common;

use common::{Desk, assert_in_order};

#[test]
fn programs_built_by_holes_are_saved_as_plain_coq() {
    let desk = Desk::with(&[]);
    let output = desk.repl(
        "Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons n (x : A) (xs : vec A n) : vec A (S n).
Fixpoint vmap {A B n} (f : A -> B) (v : vec A n) : vec B n := ?.\n:auto\nDefined.
Fixpoint zip {A B n} (v : vec A n) (w : vec B n) : vec (A * B) n := ?.\n:split v\n:auto\n:split w\n:auto\nDefined.
Definition compose {A B C} : (B -> C) -> (A -> B) -> A -> C := ?.\n:auto\nDefined.
Definition curry {A B C} (f : A * B -> C) : A -> B -> C := ?.\n:auto\nDefined.
Fixpoint zero (n : nat) : n + 0 = n := ?.\n:split n\n:fill eq_refl\n:fill f_equal S ?rest\n:fill zero n'\nDefined.
Definition mixed (b : bool) : nat := if b then ?yes else ?no.\n:fill ?no 1 + ?more\n[more]: exact 2.\n:fill 0\nDefined.
Goal forall P Q : Prop, P /\\ Q -> Q.\nintros P Q H.\n:split H\n:auto\nQed.
:save Out.v",
    );
    assert!(!output.contains("error") && !output.contains("warning"), "{output}");
    let saved = desk.read("Out.v");
    assert_in_order(
        &saved,
        ["(f x) (vmap f xs)", "(zip xs xs')", "f (a, b)", "f_equal S (zero n')", "refine (if b", "exact 0."],
    );
    assert_eq!(desk.run(&["check", "--strict", "Out.v"], ""), (0, String::new()));
}

#[test]
fn saving_keeps_the_line_ends_and_the_rest_of_the_file() {
    let desk = Desk::with(&[("Work.v", "(* mine *)\r\nDefinition two : nat := ?.\r\n\r\nCheck later.\r\n")]);
    desk.run(&["Work.v"], ":fill 1 + 1\nDefined.\n:save");
    assert_eq!(desk.read("Work.v"), "(* mine *)\r\nDefinition two : nat := 1 + 1.\r\n\r\nCheck later.\r\n");
}

#[test]
fn next_ends_a_definition_whose_holes_are_filled() {
    let desk = Desk::with(&[("Work.v", "Definition two : nat := ?.\nGoal two = 2.\n  - reflexivity.\nQed.\n")]);
    let output = desk.run(&["Work.v"], ":fill 2\n:next all\n:save").1;
    assert!(output.contains("two is defined") && output.contains("\n  - reflexivity.\nQed."), "{output}");
    assert_eq!(desk.read("Work.v"), "Definition two : nat := 2.\nGoal two = 2.\n  - reflexivity.\nQed.\n");
}

#[test]
fn a_typed_proof_replaces_the_broken_one() {
    let desk = Desk::with(&[("Work.v", "Goal True.\nProof.\n  exact 0.\nQed.\nCheck 1.\n")]);
    let output = desk.run(&["Work.v"], "exact I.\nQed.\n:next\n:save").1;
    assert_in_order(&output, ["Work.v:3:9", "1 : nat"]);
    assert_eq!(desk.read("Work.v"), "Goal True.\nProof.\n  exact I.\nQed.\nCheck 1.\n");
}

#[test]
fn saving_asks_before_it_replaces_a_strange_file() {
    let desk = Desk::with(&[("Old.v", "precious")]);
    assert_in_order(&desk.repl("Definition two := 2.\n:save Old.v\nCompute two."), ["Nothing was saved", "= 2"]);
    assert_eq!(desk.read("Old.v"), "precious");
    desk.repl("Definition two := 2.\n:save Old.v\ny");
    assert_eq!(desk.read("Old.v"), "Definition two := 2.\n");
}

#[test]
fn saving_asks_before_it_drops_what_was_saved() {
    let first = "Definition one := 1.\nDefinition two := 2.\n";
    for changes in [
        ":undo\nCheck 0.\n:save",
        ":undo\nDefinition three := 3.\n:edit",
        ":reset\n:save",
        ":load Other.v\n:save Out.v",
    ] {
        let desk = Desk::with(&[("Other.v", "Definition other := 0.\n")]);
        let output = desk.repl(&format!("{first}:save Out.v\n{changes}\nn"));
        assert_in_order(&output, ["saved work that is not in the script any more", "Replace it?", "Nothing was saved"]);
        assert_eq!(desk.read("Out.v"), first, "{changes}");
    }
    let desk = Desk::with(&[]);
    desk.repl(&format!("{first}:save Out.v\n:undo\n:save\ny"));
    assert_eq!(desk.read("Out.v"), "Definition one := 1.\n");
}

#[test]
fn saving_asks_nothing_where_nothing_is_dropped() {
    let desk = Desk::with(&[("Work.v", "Definition one := 1.\n")]);
    let steps = "Definition two := 2.\n:save\n:undo 2\n:next\nDefinition two := 2.\nDefinition three := 3.\n:save";
    assert!(!desk.run(&["Work.v"], steps).1.contains("Replace it?"));
    assert_eq!(desk.read("Work.v"), "Definition one := 1.\nDefinition two := 2.\nDefinition three := 3.\n");
}

#[test]
fn preludes_are_imported_and_the_own_one_in_the_repl_only() {
    let desk = Desk::with(&[
        ("bantam/prelude.v", "Definition a := 1."),
        ("lib/p.v", "Definition b := 2."),
        ("U.v", "Check a."),
    ]);
    assert_in_order(&desk.run(&["--prelude", "lib/p.v"], "Compute a + b.").1, ["= 3"]);
    assert_eq!(desk.run(&["check", "U.v"], "").0, 1);
    assert_in_order(&desk.run(&["--no-prelude"], "Check nat.").1, ["error"]);
}

#[test]
fn plain_output_has_no_colour_and_ascii_output_no_symbols() {
    let (desk, input) = (Desk::with(&[]), "Goal 1 + 1 = 2 /\\ True.\nsplit.\nexact 0.");
    assert!(!desk.repl(input).contains('\x1b') && desk.run(&["--color", "always"], input).1.contains('\x1b'));
    assert!(desk.run(&["--ascii"], input).1.is_ascii());
}

#[test]
fn every_example_of_the_help_runs() {
    let topics =
        include_str!("../src/front/repl/help.txt").split("\n# ").skip(1).filter(|topic| !topic.starts_with(":quit"));
    let lines = topics.flat_map(|topic| topic.lines().filter_map(|line| line.strip_prefix("> ")).chain([":reset"]));
    let output = Desk::with(&[]).repl(&lines.collect::<Vec<_>>().join("\n"));
    assert_eq!(output.lines().filter(|line| line.starts_with("error:")).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn grading_tells_the_fate_of_each_declaration_in_each_submission() {
    let work = "Lemma a : True. Proof. exact I. Qed. Lemma b : False. Admitted. Lemma c : False. Proof. exact b. Qed.
        Axiom d : False. Lemma e : False. Proof. exact I. Qed.";
    let desk = Desk::with(&[("ann/hw.v", "Lemma a : True. Admitted."), ("bob/hw.v", work)]);
    let (status, output) = desk.run(&["check", "--json", "."], "");
    let document: serde_json::Value = serde_json::from_str(&output).unwrap();
    let declarations = document["files"][1]["declarations"].as_array().unwrap();
    let statuses: Vec<&str> = declarations.iter().map(|found| found["status"].as_str().unwrap()).collect();
    assert_eq!((status, statuses), (1, vec!["proved", "admitted", "conditional", "axiom", "failed"]));
    assert_eq!((&document["version"], &declarations[2]["admissions"][0]), (&1.into(), &"b".into()));
    assert_eq!([desk.run(&["check", "ann"], "").0, desk.run(&["check", "--no-admit", "ann"], "").0], [0, 1]);
}

#[test]
fn a_page_has_the_goals_and_none_of_the_authors_markup() {
    let source = "(** * <i>Title</i> *)\n(** ![x](y) <img src=x> *)\nGoal 1 < 2. (* </pre><img> *) auto. Qed.";
    let desk = Desk::with(&[("Page.v", source)]);
    assert_eq!(desk.run(&["html", "Page.v", "-o", "out.html"], ""), (0, String::new()));
    let page = desk.read("out.html");
    assert_in_order(&page, ["<h1>&lt;i&gt;Title", "1 goal", "1 &lt; 2", "No more goals"]);
    assert!(!page.contains("<img") && !page.contains("<i>"));
}

#[test]
fn the_transcript_in_the_readme_is_true() {
    let transcript = include_str!("../README.md").split("```").find_map(|block| block.strip_prefix("coq\n")).unwrap();
    let typed = |line: &'static str| line.split_once("> ").filter(|parts| !parts.0.contains(' ')).map(|parts| parts.1);
    let input: Vec<&str> = transcript.lines().filter_map(typed).collect();
    let shown: Vec<&str> = transcript.lines().filter(|line| typed(line).is_none()).collect();
    assert_eq!(Desk::with(&[]).repl(&input.join("\n")).lines().collect::<Vec<_>>(), shown);
}

#[test]
fn a_submission_cannot_turn_a_check_off() {
    let looping = "Fixpoint loop (n : nat) : False := loop n.";
    let attempts = [
        format!("Unset Guard Checking. {looping}"),
        format!("#[bypass_check(guard)] {looping}"),
        "Unset Positivity Checking. Inductive loop := wrap (f : loop -> False).".into(),
        "Unset Universe Checking. Definition T := Type. Definition loop : T := T.".into(),
        "Theorem loop : False. Proof. exact_no_check I. Qed.".into(),
    ];
    for attempt in attempts {
        let project = "-arg -type-in-type -arg -vos -Q . Work";
        let (status, output) =
            Desk::with(&[("Hw.v", &attempt), ("_CoqProject", project)]).run(&["check", "--json", "."], "");
        let document: serde_json::Value = serde_json::from_str(&output).unwrap();
        let mut declarations = document["files"][0]["declarations"].as_array().unwrap().iter();
        assert!(
            status == 1 && declarations.all(|found| found["name"] != "loop" || found["status"] == "failed"),
            "{output}"
        );
    }
}

#[test]
fn a_submission_cannot_replace_the_standard_library() {
    for (project, file) in [("-Q lib Coq", "lib/Bool/Bool.v"), ("-R lib \"\"", "lib/Coq/Bool/Bool.v")] {
        let desk = Desk::with(&[
            ("_CoqProject", project),
            (file, "Definition False := True."),
            ("Hw.v", "From Coq Require Import Bool. Goal False. Proof. exact I. Qed."),
        ]);
        assert_in_order(&desk.run(&["check", "."], "").1, ["Hw.v:1:", "wrong type"]);
    }
}

#[test]
fn a_submission_writes_only_programs_and_only_under_the_current_folder() {
    let outside = tempfile::tempdir().unwrap();
    let (path, name) = (outside.path().display(), outside.path().file_name().unwrap().display());
    let attempts = [
        format!("Extraction \"{path}/out\" nat."),
        format!("Extraction \"../{name}/out\" nat."),
        format!("Set Extraction Output Directory \"{path}\". Extraction \"out\" nat."),
        format!("Cd \"{path}\"."),
        format!("Redirect \"{path}/out\" Check 0."),
        "Extraction \"link/out\" nat.".into(),
    ];
    for attempt in attempts {
        let desk = Desk::with(&[("Hw.v", &format!("Require Extraction. {attempt}"))]);
        #[cfg(unix)]
        std::os::unix::fs::symlink(outside.path(), desk.path().join("link")).unwrap();
        assert_eq!(desk.run(&["check", "Hw.v"], "").0, 1, "{attempt}");
    }
    assert_eq!(outside.path().read_dir().unwrap().count(), 0);
    // The name of a cache entry has no extension, so none can be planted even if the cache is in this folder.
    let desk = Desk::with(&[("Hw.v", "Require Extraction. Extraction \"0123\" nat.")]);
    assert_eq!(desk.run(&["check", "Hw.v"], "").0, 0);
    assert!(desk.path().join("0123.ml").exists() && !desk.path().join("0123").exists());
}

#[test]
fn no_admit_sees_every_way_to_assume() {
    let attempts = [
        "Variable a : False.",
        "Context (a : False).",
        "Module M. Local Conjecture a : False. End M.",
        "Section S. Variable n : nat. Axiom a : n = 0. End S.",
        "Goal False. Admitted.",
        "Class C := { a : False }. #[export] Instance : C. Admitted.",
        "Module Type T. Axiom a : False. End T. Include T.",
        "Module Type T. Axiom a : False. End T. Declare Module M : T.",
        "Module Type T. Parameter a : False. End T. Module M : T. Lemma a : False. Admitted. End M.",
    ];
    for attempt in attempts {
        assert_eq!(Desk::with(&[("Hw.v", attempt)]).run(&["check", "--no-admit", "Hw.v"], "").0, 1, "{attempt}");
    }
}
