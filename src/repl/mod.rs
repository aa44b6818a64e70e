//! The read-eval-print loop: lines in, goals out. A pipe, a terminal, a demo and a lesson all feed the same [`Repl`].

mod commands;
mod completion;
pub mod demo;
mod files;
mod help;
pub mod learn;
mod narration;
mod saved;
mod script;
mod session;
mod storage;
mod terminal;
#[cfg(test)]
mod tests;

pub use storage::write_atomically;
pub use terminal::Input;

use crate::display::{Theme, Tone};
use crate::driver::view::Normalization;
use crate::driver::{Message, Settings, Severity, State};
use crate::elab::Problem;
use crate::kernel::limits;
use crate::syntax::lexer::skip_trivia;
use session::{Halt, Session};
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
    session: Session,
    configuration: Configuration,
    theme: Theme,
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
    has_quit: bool,
}

impl Repl {
    /// A REPL with nothing in it, or why its libraries could not be loaded.
    pub fn new(configuration: Configuration, theme: Theme) -> Result<Repl, String> {
        Ok(Repl {
            session: Session::new(configuration(None), None)?,
            configuration,
            theme,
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
        let mut journal = self.is_interactive.then(storage::Journal::new).flatten();
        if self.is_interactive {
            let greeting = format!("bantam {}. Type `:help` for help, `:quit` to leave.", env!("CARGO_PKG_VERSION"));
            self.tell(&greeting);
        }
        if !(self.is_interactive && self.offer_recovery(input, journal.as_mut(), file)) {
            file.into_iter().for_each(|file| self.load(file));
        }
        self.converse(input, journal);
    }

    /// Takes lines until the input ends, keeping the journal up to date.
    fn converse(mut self, input: &mut Input, mut journal: Option<storage::Journal>) {
        self.is_interactive = input.is_terminal();
        while !self.has_quit
            && let Some(line) = input.line(&mut self)
        {
            // Written first, since the line may be what brings the program down.
            journal.iter_mut().for_each(|journal| journal.keep(self.unsaved_work(&line)));
            self.feed(&line);
            journal.iter_mut().for_each(|journal| journal.keep(self.unsaved_work("")));
        }
        if input.is_lost() {
            return;
        }
        self.finish_input();
        if self.set_aside_unsaved() {
            journal.iter_mut().for_each(|journal| journal.keep(None));
        }
    }

    fn state(&self) -> &State {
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
    fn feed(&mut self, line: &str) {
        limits::set_interrupted(false);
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
        self.take(&text, false);
    }

    /// Reports the sentence that was left unfinished, if there is one.
    fn finish_input(&mut self) {
        let text = std::mem::take(&mut self.unfinished);
        self.take(text.trim_end(), true);
    }

    /// Runs the sentences and commands of a text up to the first that fails. Unless it `is_final`, its end may wait.
    fn take(&mut self, mut text: &str, is_final: bool) {
        while !text.trim().is_empty() && !self.has_quit {
            match skip_trivia(text, 0) {
                Ok((start, _)) if start == text.len() => return self.comments += text,
                Ok((start, _)) if text[start..].starts_with(':') => {
                    let length = match commands::length(&text[start..]) {
                        Some(length) => length,
                        None if is_final => text.len() - start,
                        None => return self.unfinished = text.into(),
                    };
                    self.comments +=
                        Some(&text[..start]).filter(|before| !before.trim().is_empty()).unwrap_or_default();
                    self.command(text[start..start + length].trim_end());
                    text = &text[start + length..];
                }
                _ => match self.sentences(text, is_final) {
                    Some(length) => text = &text[length..],
                    None => return,
                },
            }
        }
    }

    /// Runs typed sentences. Says how much of the text they took, if there is more to do with the rest.
    fn sentences(&mut self, text: &str, is_final: bool) -> Option<usize> {
        let (before, count) = (self.state().clone(), self.session.len());
        let run = self.session.type_in(&self.comments, text, is_final);
        let has_run = self.session.len() > count;
        if has_run {
            self.comments.clear();
        }
        run.messages.iter().for_each(|message| self.show_message(message, &run.source));
        if has_run && run.changes_goals {
            self.show_goals(&before);
        }
        match run.halt {
            Halt::Unfinished => self.unfinished = text[run.length..].into(),
            Halt::Failed { error, has_more } => {
                self.show_message(&error, &run.source);
                if has_more {
                    self.say(self.theme.paint(Tone::Faint, "What follows this sentence was not run."));
                }
            }
            Halt::Done | Halt::OpenHole => return Some(run.length),
        }
        None
    }

    fn show_message(&mut self, message: &Message, source: &crate::driver::Source) {
        let width = self.state().printing_width().filter(|_| message.severity == Severity::Output);
        let text = Theme { width: width.unwrap_or(self.theme.width), ..self.theme }.message(message, source);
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
        let earlier = (theme.color && is_same_goal).then(|| before.view(1, Normalization::Off).ok()?).flatten();
        match self.state().view(1, self.normalization) {
            Ok(Some(view)) => self.say(theme.proof(&view, earlier.as_ref().and_then(|view| view.goals.first()), false)),
            Ok(None) => {}
            Err(problem) => self.refuse(&problem, &Default::default()),
        }
    }

    /// Reports a problem with typed text.
    fn refuse(&mut self, problem: &Problem, source: &crate::driver::Source) {
        limits::set_interrupted(false);
        let mut message = self.state().error(problem);
        message.span = message.span.filter(|span| span.end as usize <= source.text.len() && !source.text.is_empty());
        self.show_message(&message, source);
    }

    /// Reports a fault that has no place in any source.
    fn complain(&mut self, text: &str) {
        self.show_message(&Message::new(Severity::Error, text), &Default::default());
    }

    /// Prints prose.
    fn tell(&mut self, text: &str) {
        self.say(self.theme.prose(text, 0));
    }

    /// Prints a line. Once nobody reads the output, there is no reason to go on.
    fn say(&mut self, text: impl AsRef<str>) {
        match &mut self.captured {
            Some(captured) => *captured += &format!("{}\n", text.as_ref()),
            None => self.has_quit |= writeln!(std::io::stdout(), "{}", text.as_ref()).is_err(),
        }
    }

    /// What `work` prints.
    fn capture(&mut self, work: impl FnOnce(&mut Repl)) -> String {
        let outer = self.captured.replace(String::new());
        work(self);
        std::mem::replace(&mut self.captured, outer).unwrap_or_default()
    }
}
