//! Where lines come from: a line editor on a terminal, or else standard input as it is.

use super::{Repl, completion, storage};
use crate::base::Source;
use crate::base::limits::Cancellation;
use crate::command::State;
use crate::render::{Theme, Tone, highlight};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::history::FileHistory;
use rustyline::{ColorMode, CompletionType, Config, Context, Editor};
use std::borrow::Cow;
use std::io::{BufRead, IsTerminal};
use std::path::PathBuf;

const HISTORY_LENGTH: usize = 5000;

/// The source of lines. A process has one, since the line editor takes over signals.
pub struct Input {
    editor: Option<Editor<Helper, FileHistory>>,
    history: Option<PathBuf>,
    /// The lines of the sentence being typed, which go into the history as one entry.
    entry: String,
    /// What the next line starts with.
    initial: String,
    is_lost: bool,
}

struct Helper {
    theme: Theme,
    state: Option<State>,
    is_continuation: bool,
    shows_partner: std::cell::Cell<bool>,
    paths: FilenameCompleter,
}

impl Input {
    pub fn new(theme: Theme) -> Input {
        let mut editor = std::io::stdin().is_terminal().then(|| new_editor(theme).ok()).flatten();
        let history = editor.as_ref().and_then(|_| storage::state_path("history"));
        if let Some(editor) = &mut editor {
            // A missing history is an empty one.
            let _ = history.as_ref().map(|path| editor.load_history(path));
            // After the editor, whose own handler this replaces. While a line is edited, Ctrl-C is a key.
            let cancellation = Cancellation::current();
            let _ = ctrlc::set_handler(move || cancellation.request());
        }
        Input { editor, history, entry: String::new(), initial: String::new(), is_lost: false }
    }

    pub fn is_terminal(&self) -> bool {
        self.editor.is_some()
    }

    /// Whether the input ended because the terminal went away.
    pub(super) fn is_lost(&self) -> bool {
        self.is_lost
    }

    pub(super) fn prefill(&mut self, text: &str) {
        self.initial = text.into();
    }

    /// Asks for yes, the default, or no.
    pub(super) fn confirm(&mut self) -> Option<bool> {
        let reply = self.editor.as_mut()?.readline("[Y/n] ").ok()?;
        Some(!reply.trim().to_lowercase().starts_with('n'))
    }

    /// The next line for the REPL, or `None` at the end.
    pub fn line(&mut self, repl: &mut Repl) -> Option<String> {
        let Some(editor) = &mut self.editor else {
            let mut bytes = Vec::new();
            std::io::stdin().lock().read_until(b'\n', &mut bytes).ok().filter(|length| *length > 0)?;
            return Some(Source::decode("", &bytes).text.trim_end_matches('\n').into());
        };
        loop {
            if repl.unfinished.is_empty() && !self.entry.is_empty() {
                let _ = editor.add_history_entry(std::mem::take(&mut self.entry).trim_end());
                let _ = self.history.as_ref().map(|path| editor.append_history(path));
            }
            if let Some(helper) = editor.helper_mut() {
                helper.state = Some(repl.state().clone());
                helper.is_continuation = !repl.unfinished.is_empty();
            }
            let outcome = editor.readline_with_initial(&repl.prompt(), (&std::mem::take(&mut self.initial), ""));
            if let Some((_, columns)) = console::Term::stdout().size_checked() {
                repl.theme.width = usize::from(columns).max(30) - 1;
            }
            match outcome {
                Ok(line) => {
                    if repl.question.is_none() {
                        self.entry += &format!("{line}\n");
                    }
                    return Some(line);
                }
                Err(ReadlineError::Interrupted) => (repl.unfinished, repl.question) = (String::new(), None),
                Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                    repl.complain("That line was not valid UTF-8.");
                }
                Err(error) => {
                    self.is_lost = !matches!(error, ReadlineError::Eof) || !std::io::stdin().is_terminal();
                    return None;
                }
            }
        }
    }
}

fn new_editor(theme: Theme) -> rustyline::Result<Editor<Helper, FileHistory>> {
    let config = Config::builder()
        .max_history_size(HISTORY_LENGTH)?
        .completion_type(CompletionType::List)
        .color_mode(if theme.color { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor = Editor::with_config(config.build())?;
    let (paths, shows_partner) = Default::default();
    editor.set_helper(Some(Helper { theme, state: None, is_continuation: false, shows_partner, paths }));
    Ok(editor)
}

impl rustyline::Helper for Helper {}

impl rustyline::validate::Validator for Helper {}

impl Completer for Helper {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        let Some(state) = self.state.as_ref().filter(|_| !completion::wants_path(line)) else {
            return self.paths.complete_path(line, cursor);
        };
        let (start, found) = completion::complete(state, &line[..cursor]);
        Ok((start, found.into_iter().map(|(display, replacement)| Pair { display, replacement }).collect()))
    }
}

/// A remark that is shown, and that no key accepts as input.
struct Reminder;

impl rustyline::hint::Hint for Reminder {
    fn display(&self) -> &str {
        "the sentence goes on until a period"
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl rustyline::hint::Hinter for Helper {
    type Hint = Reminder;

    fn hint(&self, line: &str, _: usize, _: &Context) -> Option<Reminder> {
        (self.is_continuation && self.theme.color && line.is_empty()).then_some(Reminder)
    }
}

impl Highlighter for Helper {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        self.theme.code(line, highlight::partner(line, cursor).filter(|_| self.shows_partner.get())).into()
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _: bool) -> Cow<'b, str> {
        self.theme.paint(if self.is_continuation { Tone::Faint } else { Tone::Strong }, prompt).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.theme.paint(Tone::Faint, hint).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.shows_partner.set(kind != CmdKind::ForcedRefresh);
        true
    }
}
