//! `bantam learn`: lessons whose exercises the kernel checks.
//!
//! A lesson is a script. A comment `(* exercise: TASK hint: HINT ... test: EQUATION ... *)` makes the next sentence a
//! statement to prove, and what follows, up to the end of that proof, its solution.

use super::demo::{BuiltIn, catalogue};
use super::narration::{Passage, narrate, passages};
use crate::base::{Durability, Name, write_atomically};
use crate::document::grade::{Status, grade};
use crate::document::trial;
use crate::front::repl::{Input, Repl, commands, storage};
use crate::kernel::Global;
use crate::name;
use crate::render::coqdoc::reflowed;
use crate::render::{Theme, Tone};
use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::rc::Rc;

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/demos/lessons");

const PROGRESS_VERSION: u32 = 1;
const ADVICE: &str = "`:hint` gives a hint, `:solution` an answer. `:skip` goes on, and `:quit` leaves.";

/// The exercises that were solved, each as `lesson/name`.
#[derive(Serialize, Deserialize)]
struct Progress {
    version: u32,
    solved: BTreeSet<String>,
}

impl Progress {
    /// `None` if there is a file that this version cannot read, and so must not replace.
    fn read() -> Option<Progress> {
        match std::fs::read(storage::state_path("progress.json")?) {
            Ok(bytes) => {
                serde_json::from_slice(&bytes).ok().filter(|known: &Progress| known.version == PROGRESS_VERSION)
            }
            Err(_) => Some(Progress { version: PROGRESS_VERSION, solved: BTreeSet::new() }),
        }
    }

    fn solved() -> BTreeSet<String> {
        Progress::read().map(|progress| progress.solved).unwrap_or_default()
    }

    /// Reads the file anew, since another lesson may be open elsewhere.
    fn record(exercise: String) -> Option<()> {
        let mut progress = Progress::read()?;
        progress.solved.insert(exercise);
        let contents = serde_json::to_vec_pretty(&progress).ok()?;
        write_atomically(&storage::state_path("progress.json")?, &contents, Durability::PowerCut).ok()
    }
}

struct Exercise<'a> {
    name: &'a str,
    task: &'a str,
    hints: Vec<&'a str>,
    /// Equations that a program has to meet, since its type does not say all.
    tests: Vec<&'a str>,
    statement: &'a str,
    solution: Vec<&'a str>,
}

enum Part<'a> {
    Told(Passage<'a>),
    Asked(Exercise<'a>),
}

fn parts(script: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    let mut passages = passages(script).into_iter();
    while let Some(passage) = passages.next() {
        let Some(brief) = (if let Passage::Remark(text) = passage { text.strip_prefix("exercise:") } else { None })
        else {
            parts.push(Part::Told(passage));
            continue;
        };
        let mut inputs =
            passages.by_ref().filter_map(|passage| if let Passage::Input(text) = passage { Some(text) } else { None });
        let statement = inputs.next().unwrap_or_default();
        let mut solution = Vec::new();
        for text in inputs {
            solution.push(text);
            if text.ends_with("Qed.") || text.ends_with("Defined.") {
                break;
            }
        }
        let mut tests = brief.split("test:").map(str::trim);
        let mut hints = tests.next().unwrap_or_default().split("hint:").map(str::trim);
        let name = statement.split_whitespace().nth(1).unwrap_or_default();
        let task = hints.next().unwrap_or_default();
        parts.push(Part::Asked(Exercise {
            name,
            task,
            hints: hints.collect(),
            tests: tests.collect(),
            statement,
            solution,
        }));
    }
    parts
}

/// How many of a lesson's exercises are solved, and how many it has.
fn score(lesson: &str, script: &str, solved: &BTreeSet<String>) -> (usize, usize) {
    let names = parts(script)
        .into_iter()
        .filter_map(|part| if let Part::Asked(exercise) = part { Some(exercise.name) } else { None });
    names.fold((0, 0), |(done, all), name| (done + usize::from(solved.contains(&format!("{lesson}/{name}"))), all + 1))
}

/// The lessons, with how far the user is in each.
pub fn overview(theme: &Theme) -> String {
    let solved = Progress::solved();
    let line = |(position, BuiltIn { name, title, script })| {
        let (done, all) = score(name, script, &solved);
        let score = theme.paint(if done == all { Tone::Success } else { Tone::Faint }, &format!("{done}/{all}"));
        format!("{:3}  {}  {score}  {title}", position + 1, theme.paint(Tone::Tactic, &format!("{name:12}")))
    };
    catalogue(&LESSONS).into_iter().enumerate().map(line).collect::<Vec<_>>().join("\n")
}

/// Teaches the lesson of this name or number, or else all that are unfinished. Says whether there is such a lesson.
pub fn teach(mut repl: Repl, wanted: Option<&str>, input: &mut Input) -> bool {
    let mut lessons = catalogue(&LESSONS);
    let solved = Progress::solved();
    let mut number = 0;
    lessons.retain(|BuiltIn { name, script, .. }| {
        number += 1;
        let (done, all) = score(name, script, &solved);
        wanted.map_or(done < all, |wanted| wanted == *name || wanted == number.to_string())
    });
    if wanted.is_none() {
        repl.say(overview(&repl.theme) + "\n");
    }
    for BuiltIn { name, script, .. } in &lessons {
        let (done, all) = score(name, script, &solved);
        // A finished lesson that is asked for is there to be done again.
        let passed = if done == all { BTreeSet::new() } else { solved.clone() };
        if !give_lesson(repl.clone(), name, script, &passed, input) {
            return true;
        }
    }
    if wanted.is_none() {
        repl.tell("That was the last lesson. `bantam learn NAME` opens one again, and `bantam` is yours to explore.");
    }
    wanted.is_none() || !lessons.is_empty()
}

/// Says whether the user stayed to the end.
fn give_lesson(mut repl: Repl, lesson: &str, script: &str, passed: &BTreeSet<String>, input: &mut Input) -> bool {
    let mut number = 0;
    let all = score(lesson, script, passed).1;
    for part in parts(script) {
        match part {
            Part::Told(Passage::Prose(text)) => repl.say(narrate(&repl.theme, text) + "\n"),
            Part::Told(Passage::Remark(_)) => {}
            Part::Told(Passage::Input(text)) => {
                repl.perform(text);
                repl.say("");
            }
            Part::Asked(exercise) => {
                number += 1;
                let key = format!("{lesson}/{}", exercise.name);
                let mut attempt = repl.clone();
                // The lesson goes on from its own solution, so that later exercises do not depend on the user's.
                repl.capture(|repl| {
                    [&[exercise.statement], &exercise.solution[..]].concat().iter().for_each(|text| repl.feed(text));
                });
                let heading = repl.theme.paint(Tone::Strong, &format!("Exercise {number} of {all}."));
                if passed.contains(&key) {
                    repl.say(format!("{heading} You solved {} before.\n", exercise.name));
                    continue;
                }
                repl.say(repl.theme.wrap(
                    &format!("{heading} {}", repl.theme.prose(&reflowed(exercise.task), 0).replace('\n', " ")),
                    0,
                    0,
                ));
                repl.say(if number == 1 { repl.theme.prose(ADVICE, 0) + "\n" } else { String::new() });
                match set_exercise(&mut attempt, &exercise, &repl, input) {
                    None => return false,
                    Some(false) => repl.tell("Skipped. It will be here next time.\n"),
                    Some(true) => {
                        let note = Progress::record(key).map_or(" Your progress could not be saved.", |()| "");
                        repl.say(
                            repl.theme.paint(Tone::Success, &format!("{}Solved.{note}\n", repl.theme.symbol("✓ ", ""))),
                        );
                    }
                }
            }
        }
    }
    let (done, all) = score(lesson, script, &Progress::solved());
    repl.tell(&format!("End of this lesson: {done} of {all} exercises solved.\n"));
    !repl.has_quit
}

/// Says whether the user solved the exercise or skipped it, unless they left.
fn set_exercise(repl: &mut Repl, exercise: &Exercise, model: &Repl, input: &mut Input) -> Option<bool> {
    repl.perform(exercise.statement);
    let start = repl.session.clone();
    let mut hints = exercise.hints.iter().enumerate();
    while !repl.has_quit {
        let line = input.line(repl)?;
        match commands::parts(&line) {
            Some(("skip", "")) => return Some(false),
            Some(("solution", "")) => repl.say(repl.theme.code(&format!("  {}", exercise.solution.join("\n  ")), None)),
            Some(("hint", "")) if let Some((position, hint)) = hints.next() => {
                repl.tell(&format!("Hint {} of {}: {}", position + 1, exercise.hints.len(), reflowed(hint)));
            }
            Some(("help", "")) => {
                repl.feed(&line);
                repl.tell(&format!("In a lesson: {ADVICE}"));
            }
            _ => repl.feed(&line),
        }
        let is_statement = |position| Rc::ptr_eq(repl.session.step(position).entry, start.step(start.len() - 1).entry);
        let is_open = repl.session.opening(repl.session.len()).is_some_and(is_statement);
        if !is_open {
            let Err(fault) = judge(repl, exercise, model) else { return Some(true) };
            repl.tell(&format!("{fault} Here is the exercise again."));
            repl.return_to(&start);
        }
    }
    None
}

/// Accepts a checked term of the very type that the model solution has, which assumes nothing and passes the tests.
fn judge(repl: &Repl, exercise: &Exercise, model: &Repl) -> Result<(), String> {
    let path = name!("Top").join(&Name::new(exercise.name));
    let ty = |repl: &Repl| repl.state().world().env.type_of(Global::Const(path)).cloned();
    match grade(repl.state(), path).map(|grade| grade.status) {
        None => return Err(format!("`{}` is not proved yet.", exercise.name)),
        Some(_) if !ty(repl).zip(ty(model)).is_some_and(|(own, wanted)| own.eq_ignoring_levels(&wanted)) => {
            return Err("That is another statement than the one that was asked for.".into());
        }
        Some(Status::Proved) => {}
        Some(_) => return Err("What is admitted or assumed does not count.".into()),
    }
    let is_opaque = repl.session.last_step().is_some_and(|step| step.text.ends_with("Qed."));
    let fault = if is_opaque { "compute after `Qed`: end a program with `Defined`" } else { "hold" };
    let fails = |test: &&&str| trial(repl.state(), &format!("Check (eq_refl : {test}).")).is_err();
    exercise
        .tests
        .iter()
        .find(fails)
        .map_or(Ok(()), |test| Err(format!("It has the right type, but `{test}` does not {fault}.")))
}
