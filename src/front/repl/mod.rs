//! The read-eval-print loop: lines in, goals out. A pipe, a terminal, a demo and a lesson all feed the same [`Repl`].

pub mod commands;
mod completion;
mod files;
mod help;
mod journal;
mod recovery;
mod saved;
mod script;
pub mod session;
pub mod storage;
mod terminal;
#[cfg(test)]
mod tests;

pub use terminal::Input;

use crate::assist::view::{self, Normalization};
use crate::base::Source;
use crate::base::limits::Cancellation;
use crate::command::State;
use crate::document::Policy;
use crate::library::Settings;
use crate::problem::{Message, Problem, Result, Severity};
use crate::render::{Detail, Theme, Tone};
use crate::syntax::lexer::skip_trivia;
use journal::Journal;
use session::{Finality, Pause, Session};
use std::io::Write;
use std::path::Path;
use std::rc::Rc;

/// On a terminal, a longer answer is elided.
const MOST_ANSWER_LINES: usize = 300;

/// Gives the settings for working on a file, or without one in the current folder.
pub type Configuration = Rc<dyn Fn(Option<&Path>) -> Settings>;

/// Something that was asked, and that the next line answers.
#[derive(Clone)]
enum Question {
    Replace(std::path::PathBuf),
}

/// A script in the making, and how it is shown.
#[derive(Clone)]
pub struct Repl {
    pub(super) session: Session,
    configuration: Configuration,
    pub(super) theme: Theme,
    /// What an error in a typed sentence does.
    pub(super) policy: Policy,
    normalization: Normalization,
    /// What was typed of a sentence that is not finished.
    unfinished: String,
    /// The comments that wait for the next sentence.
    comments: String,
    question: Option<Question>,
    saved: Vec<saved::Saved>,
    /// Whether a person is typing, whose work must not get lost.
    is_interactive: bool,
    /// Where output goes instead of the terminal.
    captured: Option<String>,
    pub(super) has_quit: bool,
}

impl Repl {
    /// A REPL with nothing in it, or why its libraries could not be loaded.
    pub fn new(configuration: Configuration, theme: Theme) -> Result<Repl> {
        Ok(Repl {
            session: Session::new(configuration(None), None)?,
            configuration,
            theme,
            policy: Policy::Typed,
            normalization: Normalization::default(),
            unfinished: String::new(),
            comments: String::new(),
            question: None,
            saved: Vec::new(),
            is_interactive: false,
            captured: None,
            has_quit: false,
        })
    }

    /// Talks with the user until the input ends, starting from a file if one is given.
    pub fn run(mut self, input: &mut Input, file: Option<&Path>) {
        self.is_interactive = input.is_terminal();
        let mut journal = if self.is_interactive { Journal::new() } else { None };
        if self.is_interactive {
            let greeting = format!("bantam {}. Type `:help` for help, `:quit` to leave.", env!("CARGO_PKG_VERSION"));
            self.tell(&greeting);
        }
        let is_recovered = self.is_interactive && self.offer_recovery(input, &mut journal, file);
        if let Some(file) = file
            && !is_recovered
        {
            self.load(file);
            self.record(&mut journal, "");
        }
        self.converse(input, journal);
    }

    /// Takes lines until the input ends, keeping the journal up to date.
    fn converse(mut self, input: &mut Input, mut journal: Option<Journal>) {
        self.is_interactive = input.is_terminal();
        while !self.has_quit
            && let Some(line) = input.line(&mut self)
        {
            // Written first, since the line may be what brings the program down.
            self.record(&mut journal, &line);
            self.feed(&line);
            self.record(&mut journal, "");
        }
        if input.is_lost() {
            return;
        }
        self.finish_input();
        if self.set_aside_unsaved()
            && let Some(journal) = journal
        {
            journal.discard();
        }
    }

    /// Talks with the user until the input ends, and leaves this REPL as it is.
    pub(super) fn digress(&self, input: &mut Input) {
        let mut aside = Repl { policy: Policy::Typed, ..self.clone() };
        aside.session.mark_saved();
        aside.converse(input, None);
    }

    /// Goes back to an earlier session, and shows its goals.
    pub(super) fn return_to(&mut self, session: &Session) {
        self.session = session.clone();
        self.unfinished.clear();
        self.show_goals(session.state());
    }

    /// Shows input as if it were typed, and runs it.
    pub(super) fn perform(&mut self, input: &str) {
        let prompt = self.prompt();
        let margin = format!("\n{:1$}", "", console::measure_text_width(&prompt));
        self.say(self.theme.paint(Tone::Strong, &prompt) + &self.theme.code(input, None).replace('\n', &margin));
        self.feed(input);
        self.finish_input();
    }

    pub(super) fn state(&self) -> &State {
        self.session.state()
    }

    fn prompt(&self) -> String {
        let name = self.state().proof_name().map_or("bantam", |name| name.name.as_str());
        let name = console::truncate_str(name, 24, self.theme.symbol("…", "..."));
        match self.question {
            Some(_) => "[y/N] ".into(),
            None if self.unfinished.is_empty() => format!("{name}> "),
            None => format!("{:>1$} ", self.theme.symbol("┆", "|"), console::measure_text_width(&name) + 1),
        }
    }

    /// Takes one line, or several that were pasted.
    pub(super) fn feed(&mut self, line: &str) {
        Cancellation::current().withdraw();
        // Any file may have been saved since the last line.
        self.state().loader().refresh();
        if let Some(question) = self.question.take()
            && self.answer(question, line.trim())
        {
            return;
        }
        // Who types one of these has not learnt about the colon yet.
        if self.unfinished.is_empty() && ["help", "quit", "exit"].contains(&line.trim()) {
            return self.command(&format!(":{}", line.trim()));
        }
        if commands::starts_with_known(line) && skip_trivia(&self.unfinished, 0).is_ok() {
            self.finish_input();
        }
        let text = std::mem::take(&mut self.unfinished) + &line.replace("\r\n", "\n").replace('\r', "\n") + "\n";
        self.take(&text, Finality::MayGoOn);
    }

    /// Reports the sentence that was left unfinished, if there is one.
    fn finish_input(&mut self) {
        let text = std::mem::take(&mut self.unfinished);
        self.take(text.trim_end(), Finality::Final);
    }

    /// Runs the sentences and commands of a text up to the first that fails. Its end may wait for more.
    fn take(&mut self, mut text: &str, finality: Finality) {
        while !text.trim().is_empty() && !self.has_quit {
            match skip_trivia(text, 0) {
                Ok((start, _)) if start == text.len() => return self.comments += text,
                Ok((start, _)) if text[start..].starts_with(':') => {
                    let length = match commands::length(&text[start..]) {
                        Some(length) => length,
                        None if finality == Finality::Final => text.len() - start,
                        None => return self.unfinished = text.into(),
                    };
                    if !text[..start].trim().is_empty() {
                        self.comments += &text[..start];
                    }
                    self.command(text[start..start + length].trim_end());
                    text = &text[start + length..];
                }
                _ => match self.sentences(text, finality) {
                    Some(length) => text = &text[length..],
                    None => return,
                },
            }
        }
    }

    /// Runs typed sentences. Says how much of the text they took, if there is more to do with the rest.
    fn sentences(&mut self, text: &str, finality: Finality) -> Option<usize> {
        let before = self.state().clone();
        let run = self.session.type_in(&self.comments, text, self.policy, finality);
        if run.count > 0 {
            self.comments.clear();
        }
        for message in &run.messages {
            self.show_message(message, &run.source);
        }
        if run.changes_goals {
            self.show_goals(&before);
        }
        match run.pause {
            Pause::Unfinished => self.unfinished = text[run.length..].into(),
            Pause::Failed { error, has_more } => {
                self.show_message(&error, &run.source);
                if has_more {
                    self.say(self.theme.paint(Tone::Faint, "What follows this sentence was not run."));
                }
            }
            Pause::Done | Pause::OpenHole => return Some(run.length),
        }
        None
    }

    fn show_message(&mut self, message: &Message, source: &Source) {
        let text = Theme { width: message.width.unwrap_or(self.theme.width), ..self.theme }.message(message, source);
        self.say(if self.is_interactive { self.theme.elide(text, MOST_ANSWER_LINES, "") } else { text });
    }

    /// Shows the goals, if a proof is open, setting off what differs from `before`.
    fn show_goals(&mut self, before: &State) {
        let theme = Theme { width: self.state().printing_width().unwrap_or(self.theme.width), ..self.theme };
        // After a goal is closed the next one is all new, and nothing in it was changed.
        let is_same_goal = before.proof().zip(self.state().proof()).is_some_and(|(before, after)| {
            after
                .focused
                .first()
                .is_some_and(|first| *first >= before.metas.next_id() || before.focused.first() == Some(first))
        });
        let earlier =
            if theme.color && is_same_goal { view::view(before, 1, Normalization::Off).ok().flatten() } else { None };
        match view::view(self.state(), 1, self.normalization) {
            Ok(Some(view)) => {
                self.say(theme.proof(&view, earlier.as_ref().and_then(|view| view.goals.first()), Detail::Brief));
            }
            Ok(None) => {}
            Err(problem) => self.refuse(&problem, &Default::default()),
        }
    }

    /// Reports a problem with typed text.
    fn refuse(&mut self, problem: &Problem, source: &Source) {
        Cancellation::current().withdraw();
        let mut message = self.state().error(problem);
        message.span = message.span.filter(|span| span.end as usize <= source.text.len() && !source.text.is_empty());
        self.show_message(&message, source);
    }

    /// Reports a fault that has no place in any source.
    fn complain(&mut self, text: &str) {
        self.show_message(&Message::new(Severity::Error, text), &Default::default());
    }

    /// Prints prose.
    pub(super) fn tell(&mut self, text: &str) {
        self.say(self.theme.prose(text, 0));
    }

    /// Prints a line. Once nobody reads the output, there is no reason to go on.
    pub(super) fn say(&mut self, text: impl AsRef<str>) {
        match &mut self.captured {
            Some(captured) => *captured += &format!("{}\n", text.as_ref()),
            None => self.has_quit |= writeln!(std::io::stdout(), "{}", text.as_ref()).is_err(),
        }
    }

    /// What `work` prints.
    pub(super) fn capture(&mut self, work: impl FnOnce(&mut Repl)) -> String {
        let outer = self.captured.replace(String::new());
        work(self);
        std::mem::replace(&mut self.captured, outer).unwrap_or_default()
    }
}
