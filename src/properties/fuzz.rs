//! Damaged sentences, each in the state that its original is run in: none may panic, hang or point outside its text.
//!
//! `FUZZ_SECONDS` makes a test go on for that long with a new seed, and `FUZZ_FOLDER` names other files to start from.

use crate::assist::view::{Normalization, view};
use crate::base::Source;
use crate::base::limits::{self, Stop};
use crate::command::State;
use crate::document::{Advance, Document, Outcome, Policy};
use crate::library::{Depth, Disk, Files, Settings};
use crate::problem::Problem;
use crate::render::highlight::pieces;
use crate::render::{Detail, Theme};
use crate::syntax::sentence_end;
use fastrand::Rng;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const TIMEOUT: Duration = Duration::from_millis(300);
/// A long run reports a sentence that overstays its time limit by this much.
const HANG: Duration = Duration::from_secs(8);
/// How many of the next sentences follow a mutant. An odd state that it leaves may do harm only later.
const FOLLOWERS: usize = 10;
const THEME: Theme = Theme { color: true, ascii: false, width: 40, wraps: true };

const ODDITIES: &[&str] = &[
    "_",
    "?",
    "?x",
    "?[x]",
    "0",
    "1",
    "4294967296",
    "18446744073709551615",
    "-1",
    "(",
    ")",
    "()",
    "[",
    "]",
    "[]",
    "{",
    "}",
    "(*",
    "*)",
    "\"",
    "\"\"",
    ".",
    "..",
    "...",
    ";",
    ",",
    "|",
    "*",
    "@",
    "%",
    "'",
    "`",
    "!",
    ":",
    ":=",
    "=>",
    "->",
    "<-",
    "at",
    "in",
    "with",
    "as",
    "Type",
    "Prop",
    "Set",
    "\u{e9}",
    "\u{2200}",
    "\u{1f414}",
    "\u{0}",
    "\u{a0}",
    "\n",
];

thread_local!(static PANIC: RefCell<Option<String>> = const { RefCell::new(None) });

/// Notes each panic, since the product catches them.
fn watch_panics() {
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            PANIC.set(panic.location().map(ToString::to_string));
            report(panic);
        }));
    });
}

/// Each sentence of a file, with the state before it.
fn sentences(start: &State, text: &str) -> Vec<(State, String)> {
    let mut document = Document::new(start.clone(), Source::typed(text));
    let mut found = Vec::new();
    let mut before = start.clone();
    while let Advance::Took(entry) = document.advance(Policy::Recover) {
        let after = document.state_at(document.entries().len()).unwrap();
        found.push((std::mem::replace(&mut before, after), document.source().slice(entry.span).to_string()));
    }
    found
}

fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::<&str>::new();
    let mut at = 0;
    let is_symbol = |text: &str| text.chars().all(|c| "<>=-:/\\|&+".contains(c));
    for (_, piece) in pieces(text) {
        at += piece.len();
        match words.last_mut() {
            Some(last) if piece.trim().is_empty() || (is_symbol(last) && is_symbol(piece)) => {
                *last = &text[at - piece.len() - last.len()..at];
            }
            _ => words.push(piece),
        }
    }
    words
}

/// The sentence with a few words dropped, repeated, exchanged, or taken from the `donor`.
fn mutant(random: &mut Rng, sentence: &str, donor: &str) -> String {
    let mut own = words(sentence);
    let other = words(donor);
    for _ in 0..random.choice([1, 1, 1, 2, 2, 5]).unwrap() {
        let at = random.usize(..own.len().max(2) - 1);
        let from = random.usize(..other.len());
        let end = (at + random.usize(1..4)).min(own.len());
        let until = random.usize(from + 1..=other.len());
        let anywhere = own[random.usize(..own.len())];
        let (range, new) = match random.u32(..10) {
            0 if own.len() > 3 => (at..end, Vec::new()),
            1 => (at..at, own[at..end].to_vec()),
            2 => (at..end, own[at..end].iter().rev().copied().collect()),
            3 => (at..at + random.usize(..2), vec![random.choice(ODDITIES).unwrap(), " "]),
            4 => (at..own.len(), [&[" "], &other[from..]].concat()),
            5 => (at..end, other[from..until].to_vec()),
            6 => (0..own.len(), other.clone()),
            7 => (at..at + 1, vec![anywhere, " "]),
            _ => (at..at + 1, vec![other[from], " "]),
        };
        own.splice(range, new);
    }
    own.concat()
}

fn requested_duration() -> Option<Duration> {
    std::env::var("FUZZ_SECONDS").ok().map(|text| Duration::from_secs(text.parse().unwrap()))
}

/// Tries `test` on mutants for `duration`, or else on `count` of them.
fn fuzz(count: usize, duration: Option<Duration>, test: fn(&State, &Source)) {
    watch_panics();
    let own = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    let folder = std::env::var_os("FUZZ_FOLDER").map_or(own, PathBuf::from);
    let mut settings = Settings { timeout: Some(TIMEOUT), ..Settings::default() };
    settings.places.folders.push(folder.clone());
    let start = super::start(settings);
    let mut random = if duration.is_some() { Rng::new() } else { Rng::with_seed(1) };
    let mut texts: Vec<String> =
        Disk.list(&folder, Depth::Recursive).iter().map(|file| Source::read(file).unwrap().text).collect();
    // Checking a library would take longer than the whole of a short run.
    texts.retain(|text| duration.is_some() || !text.contains("Require"));
    // It would write a file.
    texts.retain(|text| !text.contains("Extraction"));
    let mut files: Vec<_> = texts.iter().map(|text| sentences(&start, text)).collect();
    files.retain(|file| !file.is_empty());
    let began = Instant::now();
    let mut faults = BTreeMap::new();
    let mut tried = 0;
    while duration.map_or(tried < count, |duration| began.elapsed() < duration) {
        let (file, stranger) = (random.choice(&files).unwrap(), random.choice(&files).unwrap());
        let at = random.usize(..file.len());
        let neighbours = &file[at.saturating_sub(8)..file.len().min(at + 8)];
        let donors = if random.bool() { neighbours } else { stranger };
        let donor = &random.choice(donors).unwrap().1;
        let mut text = mutant(&mut random, &file[at].1, donor);
        for next in file[at + 1..].iter().take(FOLLOWERS) {
            text.extend(["\n", &next.1]);
        }
        let source = Source::typed(&text);
        let since = Instant::now();
        let _ = limits::supervise(None, || test(&file[at].0, &source));
        let is_hang = duration.is_some() && since.elapsed() > HANG && !source.text.contains("Require");
        if let Some(fault) = PANIC.take().or_else(|| is_hang.then(|| format!("hang {tried}"))) {
            faults.entry(fault).or_insert_with(|| format!("{}\n    in place of {}", source.text, file[at].1));
        }
        tried += 1;
    }
    println!("{tried} mutants of {} sentences", files.iter().map(Vec::len).sum::<usize>());
    for (fault, text) in &faults {
        println!("{fault}: {text}");
    }
    assert_eq!(faults.len(), 0);
}

/// On a stack like the program's.
fn with_room(work: fn()) {
    std::thread::Builder::new().stack_size(256 << 20).spawn(work).unwrap().join().unwrap();
}

fn parse(state: &State, source: &Source) {
    let span = match state.parse(&source.text, 0) {
        Ok(sentence) => sentence.map(|sentence| sentence.span).unwrap_or_default(),
        Err(problem) => problem.span.unwrap_or_default(),
    };
    assert!(source.text.get(span.range()).is_some());
    assert!(sentence_end(&source.text, 0).is_none_or(|end| source.text.is_char_boundary(end)));
}

/// Runs and shows sentences up to the first error, which it diagnoses and recovers from.
fn run(state: &State, source: &Source) {
    let bug = Problem::from(Stop::Bug(String::new())).error.code();
    let mut document = Document::new(state.clone(), source.clone());
    while let Advance::Took(entry) = document.advance(Policy::Recover) {
        for message in &entry.messages {
            THEME.message(message, source);
            // The machine stops at an ill-typed term without a panic.
            assert!(PANIC.with_borrow(Option::is_some) || message.code != Some(bug));
        }
        if entry.outcome != Outcome::Accepted {
            return;
        }
        let after = document.state_at(document.entries().len()).unwrap();
        if let Ok(Some(view)) = view(&after, 1, Normalization::Simpl) {
            THEME.proof(&view, None, Detail::Brief);
        }
    }
}

#[test]
fn the_parser_survives_damaged_sentences() {
    with_room(|| fuzz(50_000, requested_duration(), parse));
}

#[test]
fn the_runner_survives_damaged_sentences() {
    with_room(|| fuzz(4000, requested_duration(), run));
}

#[test]
#[should_panic]
fn a_panic_that_the_product_catches_is_noticed() {
    with_room(|| fuzz(1, None, |_, _| drop(limits::supervise(None, || panic!("planted")))));
}
