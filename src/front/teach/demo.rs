//! `bantam demo`: a script, one step per key press, with its doc comments as narration.

use super::narration::{Passage, narrate, passages, title};
use crate::document::Policy;
use crate::front::repl::{Input, Repl};
use crate::render::{Theme, Tone};
use console::{Key, Term};
use include_dir::{Dir, include_dir};
use std::path::Path;

static DEMOS: Dir = include_dir!("$CARGO_MANIFEST_DIR/demos");

const KEYS: &str = "space: next   b: back   r: REPL   q: quit";

/// A demo or a lesson that comes with bantam.
pub(super) struct BuiltIn {
    pub name: &'static str,
    pub title: &'static str,
    pub script: &'static str,
}

/// The scripts of a built-in folder. A number in front of a name only orders it.
pub(super) fn catalogue(folder: &'static Dir) -> Vec<BuiltIn> {
    let mut files: Vec<_> = folder.files().collect();
    files.sort_by_key(|file| file.path());
    let entry = |file: &'static include_dir::File| {
        let name = file.path().file_stem()?.to_str()?.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
        let script = file.contents_utf8()?;
        Some(BuiltIn { name, title: title(script), script })
    };
    files.into_iter().filter_map(entry).collect()
}

/// The script of the built-in demo with this name.
pub fn built_in(name: &Path) -> Option<&'static str> {
    catalogue(&DEMOS).into_iter().find(|demo| name == Path::new(demo.name)).map(|demo| demo.script)
}

/// The list of the built-in demos.
pub fn overview(theme: &Theme) -> String {
    let line =
        |BuiltIn { name, title, .. }| format!("  {}  {title}\n", theme.paint(Tone::Tactic, &format!("{name:14}")));
    let list: String = catalogue(&DEMOS).into_iter().map(line).collect();
    format!("{list}\n{}", theme.prose("Play one with `bantam demo NAME`, or your own with `bantam demo FILE.v`.", 0))
}

/// Presents a script. Without a terminal it plays straight through.
pub fn present(mut repl: Repl, script: &str, input: &mut Input) {
    repl.policy = Policy::Present;
    let passages = passages(script);
    let mut beats: Vec<&[Passage]> = passages.split_inclusive(|passage| matches!(passage, Passage::Input(_))).collect();
    beats.retain(|beat| beat.iter().any(|passage| !matches!(passage, Passage::Remark(_))));
    let term = Term::stdout();
    if !input.is_terminal() || !term.is_term() {
        return beats.iter().for_each(|beat| play(&mut repl, beat));
    }
    // For each beat that was played, the REPL before it and what it showed.
    let mut past: Vec<(Repl, String)> = Vec::new();
    let mut key = Key::Enter;
    loop {
        match key {
            Key::Char(' ' | 'n' | 'j') | Key::Enter | Key::ArrowRight | Key::ArrowDown | Key::PageDown => {
                if let Some(beat) = beats.get(past.len()) {
                    let before = repl.clone();
                    let shown = repl.capture(|repl| play(repl, beat));
                    repl.say(shown.strip_suffix('\n').unwrap_or(&shown));
                    past.push((before, shown));
                }
            }
            Key::Char('b' | 'p' | 'k') | Key::Backspace | Key::ArrowLeft | Key::ArrowUp | Key::PageUp
                if past.len() > 1 =>
            {
                repl = past.pop().map_or(repl.clone(), |beat| beat.0);
                redraw(&mut repl, &term, &past);
            }
            Key::Char('r') => {
                repl.tell("What you type here does not change the demo. Ctrl-D goes back to it.");
                repl.digress(input);
                redraw(&mut repl, &term, &past);
            }
            Key::Char('q' | '\u{4}') | Key::Escape | Key::CtrlC => return,
            _ => {}
        }
        let end = if past.len() == beats.len() { "  The end." } else { "" };
        let status = format!("[{}/{}]{end}  {KEYS}", past.len(), beats.len());
        let _ = term.write_str(&repl.theme.paint(Tone::Faint, &console::truncate_str(&status, repl.theme.width, "")));
        key = term.read_key_raw().unwrap_or(Key::Escape);
        let _ = term.clear_line();
    }
}

fn play(repl: &mut Repl, beat: &[Passage]) {
    for passage in beat {
        match passage {
            _ if repl.has_quit => return,
            Passage::Prose(text) => repl.say(narrate(&repl.theme, text) + "\n"),
            Passage::Remark(_) => {}
            Passage::Input(text) => {
                repl.perform(text);
                repl.say("");
            }
        }
    }
}

fn redraw(repl: &mut Repl, term: &Term, past: &[(Repl, String)]) {
    let lines: Vec<&str> = past.iter().flat_map(|beat| beat.1.lines()).collect();
    let _ = term.clear_screen();
    repl.say(lines[lines.len().saturating_sub(usize::from(term.size().0))..].join("\n"));
}
