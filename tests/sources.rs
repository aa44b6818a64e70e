//! One test per source file: the file goes in, and what bantam says is compared.

mod common;

use common::{Answer, Desk, assert_in_order, check, project, squeezed};
use datatest_stable::Result;
use std::path::Path;

datatest_stable::harness! {
    { test = accept, root = "tests/accept", pattern = r"^(?!(.*/)?inputs/).*\.v$" },
    { test = case, root = "tests/cases", pattern = r"\.v$" },
    { test = commands, root = "tests/commands", pattern = r"\.v$" },
    { test = goals, root = "tests/goals", pattern = r"\.v$" },
    { test = transcript, root = "tests/repl", pattern = r"\.repl$" },
    { test = calculus, root = "prelude/Calculi", pattern = r"^(Stlc|MiniML|Imperative|Objects|Generics)\.v$" },
    { test = demo, root = "demos", pattern = r"^[^/]*\.v$" },
    { test = lesson, root = "demos/lessons", pattern = r"\.v$" },
}

fn file_name(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

/// Compares with `tests/snapshots/FOLDER/NAME.snap`.
fn assert_snapshot(folder: &str, path: &Path, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(format!("snapshots/{folder}"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(stem(path).to_lowercase(), text));
}

/// The text of each comment `(* name: text *)`.
fn directives<'a>(source: &'a str, name: &str) -> Vec<&'a str> {
    let comments = source.split("(*").skip(1).filter_map(|rest| rest.split_once("*)"));
    comments.filter_map(|(comment, _)| comment.trim().strip_prefix(name)?.strip_prefix(':')).collect()
}

/// Checks a file as its `flags`, `exit`, `expect`, `expect-error` and `expect-not` comments say. If it has `because`
/// comments, each gives a part of the message of the `Fail` in the same position.
fn check_as_directed(path: &Path, source: &str) -> Answer {
    let flags = directives(source, "flags").into_iter().flat_map(str::split_whitespace);
    let answer = check(path.parent().unwrap(), &flags.chain([file_name(path)]).collect::<Vec<_>>());
    let status = directives(source, "exit").first().map_or(0, |text| text.trim().parse().unwrap());
    assert_eq!(answer.status, Some(status), "{}", answer.errors);
    assert_in_order(&answer.output, directives(source, "expect"));
    let reasons = directives(source, "because");
    if !reasons.is_empty() {
        let messages: Vec<&str> = answer.output.split("The command has indeed failed with message:").skip(1).collect();
        assert_eq!(reasons.len(), messages.len(), "each `Fail` states its reason");
        for (reason, message) in reasons.into_iter().zip(messages) {
            assert_in_order(message, [reason]);
        }
    }
    for wanted in directives(source, "expect-error") {
        assert_in_order(&answer.errors, [wanted]);
    }
    let all = squeezed(&format!("{}{}", answer.output, answer.errors));
    for unwanted in directives(source, "expect-not").into_iter().chain(["accepted by an extension"]) {
        assert!(!all.contains(&squeezed(unwanted)), "it says {unwanted}");
    }
    answer
}

fn accept(path: &Path, source: Vec<u8>) -> Result<()> {
    check_as_directed(path, &String::from_utf8(source)?);
    Ok(())
}

fn case(path: &Path, source: String) -> Result<()> {
    let Answer { output, errors, .. } = check_as_directed(path, &source);
    if !(output.is_empty() && errors.is_empty()) {
        assert_snapshot("cases", path, &(output + &errors));
    }
    Ok(())
}

/// What a text prints, which has to be accepted. Unless its file is about what only bantam has, that is as plain Coq.
fn printed(path: &Path, source: &str) -> String {
    let desk = Desk::with(&[(file_name(path), source)]);
    let flags: &[&str] = if stem(path).starts_with("own_") { &[] } else { &["--strict"] };
    let Answer { status, output, errors } = desk.check(&[flags, &[file_name(path)]].concat());
    assert_eq!(status, Some(0), "{errors}");
    output + &errors
}

fn commands(path: &Path, source: String) -> Result<()> {
    assert_snapshot("commands", path, &printed(path, &source));
    Ok(())
}

/// The sentences of a text without its comments. A period in a string ends none.
fn sentences(source: &str) -> Vec<String> {
    let (mut sentences, mut sentence) = (Vec::new(), String::new());
    let (mut comments, mut is_in_string) = (0, false);
    let mut chars = source.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '(' if !is_in_string && chars.next_if_eq(&'*').is_some() => comments += 1,
            '*' if comments > 0 && chars.next_if_eq(&')').is_some() => comments -= 1,
            _ if comments > 0 => {}
            _ => {
                sentence.push(c);
                is_in_string ^= c == '"';
                let is_period = c == '.' && (!sentence.ends_with("..") || sentence.ends_with("..."));
                if is_period && !is_in_string && chars.peek().is_none_or(|next| next.is_whitespace()) {
                    sentences.push(std::mem::take(&mut sentence).trim().to_string());
                }
            }
        }
    }
    sentences
}

/// The snapshot has each sentence, what it prints, and after a tactic the goals as `Show` prints them.
fn goals(path: &Path, source: String) -> Result<()> {
    let sentences = sentences(&source);
    let mut probed = String::new();
    for sentence in &sentences {
        let word = sentence.trim_start_matches(|c: char| "-+*{}".contains(c) || c.is_whitespace());
        let is_step = !word.starts_with(|c: char| c.is_uppercase() || c == '#') || word.starts_with("Unshelve");
        probed += &format!("About next_sentence.\n{sentence}\n{}", if is_step { "Show.\n" } else { "" });
    }
    let output = printed(path, &probed);
    let answers: Vec<&str> = output.split("next_sentence not a defined object.\n").skip(1).collect();
    assert_eq!(answers.len(), sentences.len());
    let mut transcript = String::new();
    for (sentence, answer) in sentences.iter().zip(answers) {
        transcript += &format!("{sentence}\n");
        transcript.extend(answer.lines().filter(|line| !line.is_empty()).map(|line| format!("    │ {line}\n")));
    }
    assert_snapshot("goals", path, &transcript);
    Ok(())
}

fn transcript(_: &Path, script: String) -> Result<()> {
    let (wanted, typed): (Vec<&str>, Vec<&str>) = script.lines().partition(|line| line.starts_with("(* expect:"));
    let output = Desk::with(&[]).repl(&typed.join("\n"));
    assert_in_order(&output, wanted.iter().map(|line| &line["(* expect:".len()..line.len() - 2]));
    Ok(())
}

/// These libraries keep their results as lemmas. The snapshots say which types they found, and why they refused.
fn calculus(path: &Path) -> Result<()> {
    let answer = check(&project(""), &["-R", "prelude", "Coq", path.to_str().unwrap()]);
    assert_eq!((answer.status, answer.errors.as_str()), (Some(0), ""));
    assert_snapshot("calculi", path, &answer.output);
    Ok(())
}

/// A built-in script's name, without the number that orders it.
fn built_in_name(path: &Path) -> &str {
    stem(path).split_once('_').unwrap().1
}

fn demo(path: &Path) -> Result<()> {
    let name = built_in_name(path);
    let (status, output) = Desk::with(&[]).run(&["demo", name], "");
    // The demo of holes shows one refusal.
    assert_eq!((status, output.matches("error:").count()), (0, usize::from(name == "holes")), "{output}");
    Ok(())
}

/// Every exercise is solved by its solution, and by no trick.
fn lesson(path: &Path, script: String) -> Result<()> {
    let (desk, mut input, mut count) = (Desk::with(&[]), String::new(), 0);
    for exercise in script.split("(* exercise:").skip(1) {
        let (statement, solution) = exercise.split_once("*)\n").unwrap().1.split_once('\n').unwrap();
        let name = statement.split(' ').nth(1).unwrap();
        let solution = solution.split("\n\n").next().unwrap().trim();
        input += &format!("Admitted.\nAbort. Definition {name} : True := I.\n:hint\n{solution}\n");
        count += 1;
    }
    let (_, output) = desk.run(&["learn", built_in_name(path)], &input);
    let counts = ["Solved.", "does not count", "another statement", "error:"].map(|text| output.matches(text).count());
    assert_eq!(counts, [count, count, count, 0], "{output}");
    let (_, list) = desk.run(&["learn", "--list"], "");
    assert_in_order(&list, [format!("{} {count}/{count}", built_in_name(path)).as_str()]);
    Ok(())
}
