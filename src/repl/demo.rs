//! `bantam demo`: a script, one step per key press, with its doc comments as narration.

use super::narration::{Passage, narrate, passages, title};
use super::{Input, Repl};
use crate::display::Tone;
use console::{Key, Term};
use include_dir::{Dir, include_dir};

static DEMOS: Dir = include_dir!("$CARGO_MANIFEST_DIR/demos");

const KEYS: &str = "space: next   b: back   r: REPL   q: quit";

/// The name, the title and the script of each file of a built-in folder. A number in front of a name only orders it.
pub(super) fn catalogue(folder: &'static Dir) -> Vec<(&'static str, &'static str, &'static str)> {
    let mut files: Vec<_> = folder.files().collect();
    files.sort_by_key(|file| file.path());
    let entry = |file: &'static include_dir::File| {
        let name = file.path().file_stem()?.to_str()?.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
        Some((name, title(file.contents_utf8()?), file.contents_utf8()?))
    };
    files.into_iter().filter_map(entry).collect()
}

/// The built-in demos: name, title and script.
pub fn built_in() -> Vec<(&'static str, &'static str, &'static str)> {
    catalogue(&DEMOS)
}

impl Repl {
    /// Presents a script. Without a terminal it plays straight through.
    pub fn present(mut self, script: &str, input: &mut Input) {
        let passages = passages(script);
        let mut beats: Vec<&[Passage]> =
            passages.split_inclusive(|passage| matches!(passage, Passage::Input(_))).collect();
        beats.retain(|beat| beat.iter().any(|passage| !matches!(passage, Passage::Remark(_))));
        let term = Term::stdout();
        if !input.is_terminal() || !term.is_term() {
            return beats.iter().for_each(|beat| self.play(beat));
        }
        // For each beat that was played, the REPL before it and what it showed.
        let mut past: Vec<(Repl, String)> = Vec::new();
        let mut key = Key::Enter;
        loop {
            match key {
                Key::Char(' ' | 'n' | 'j') | Key::Enter | Key::ArrowRight | Key::ArrowDown | Key::PageDown => {
                    if let Some(beat) = beats.get(past.len()) {
                        let (before, shown) = (self.clone(), self.capture(|repl| repl.play(beat)));
                        self.say(shown.strip_suffix('\n').unwrap_or(&shown));
                        past.push((before, shown));
                    }
                }
                Key::Char('b' | 'p' | 'k') | Key::Backspace | Key::ArrowLeft | Key::ArrowUp | Key::PageUp
                    if past.len() > 1 =>
                {
                    self = past.pop().map_or(self.clone(), |beat| beat.0);
                    self.redraw(&term, &past);
                }
                Key::Char('r') => {
                    self.tell("What you type here does not change the demo. Ctrl-D goes back to it.");
                    let mut aside = self.clone();
                    aside.session.mark_saved();
                    aside.converse(input, None);
                    self.redraw(&term, &past);
                }
                Key::Char('q' | '\u{4}') | Key::Escape | Key::CtrlC => return,
                _ => {}
            }
            let end = if past.len() == beats.len() { "  The end." } else { "" };
            let status = format!("[{}/{}]{end}  {KEYS}", past.len(), beats.len());
            let _ =
                term.write_str(&self.theme.paint(Tone::Faint, &console::truncate_str(&status, self.theme.width, "")));
            key = term.read_key_raw().unwrap_or(Key::Escape);
            let _ = term.clear_line();
        }
    }

    fn play(&mut self, beat: &[Passage]) {
        for passage in beat {
            match passage {
                _ if self.has_quit => return,
                Passage::Prose(text) => self.say(narrate(&self.theme, text) + "\n"),
                Passage::Remark(_) => {}
                Passage::Input(text) => {
                    self.perform(text);
                    self.say("");
                }
            }
        }
    }

    fn redraw(&mut self, term: &Term, past: &[(Repl, String)]) {
        let lines: Vec<&str> = past.iter().flat_map(|beat| beat.1.lines()).collect();
        let _ = term.clear_screen();
        self.say(lines[lines.len().saturating_sub(usize::from(term.size().0))..].join("\n"));
    }
}
