//! Keeping unsaved work from getting lost, and bringing it back.

use super::files::is_same_file;
use super::journal::{Journal, Work};
use super::session::{File, Session};
use super::{Input, Repl, storage};
use crate::base::{Source, plural};
use crate::render::Tone;
use std::path::Path;
use std::rc::Rc;

impl Repl {
    /// Keeps a copy of unsaved work that is about to be dropped. Says whether nothing is at risk now.
    pub(super) fn set_aside_unsaved(&mut self) -> bool {
        if !self.is_interactive || !self.session.is_unsaved() {
            return true;
        }
        let Some(path) = storage::set_aside(&format!("{}{}\n", self.session.script().text, self.session.rest())) else {
            return false;
        };
        self.say(self.theme.paint(Tone::Faint, &format!("The unsaved script is kept in {}", path.display())));
        true
    }

    /// Records what a crash would lose while `line` is being run.
    pub(super) fn record(&self, journal: &mut Option<Journal>, line: &str) {
        let Some(journal) = journal else { return };
        let is_work = !line.trim_start().starts_with(':') || line.contains(":fill");
        journal
            .keep(&self.session, [self.comments.as_str(), &self.unfinished, if is_work { line } else { "" }].concat());
    }

    /// Offers the work of a REPL that did not end well, on this file if one is given. Says whether it was taken.
    pub(super) fn offer_recovery(&mut self, input: &mut Input, own: &mut Option<Journal>, file: Option<&Path>) -> bool {
        let fits =
            |work: &Work| file.is_none_or(|file| work.file.as_ref().is_some_and(|known| is_same_file(known, file)));
        let Some((orphan, work)) = Journal::orphan(fits) else { return false };
        let about = work.file.as_ref().map_or_else(String::new, |file| format!(" on {}", file.display()));
        let count = plural(work.steps.len(), "step");
        self.tell(&format!("An earlier REPL left unsaved work{about} ({count}). Bring it back?"));
        let Some(is_wanted) = input.confirm() else { return false };
        let is_whole = is_wanted && self.recover(&work);
        if !is_whole {
            let Some(path) = storage::set_aside(&transcript(&work)) else { return is_wanted };
            let what = if is_wanted { "Not all of it checks any more. The whole" } else { "It" };
            self.tell(&format!("{what} is kept in {}", path.display()));
        }
        if is_wanted {
            self.record(own, &work.typed);
            input.prefill(work.typed.trim_end());
        }
        orphan.discard();
        is_wanted
    }

    /// Replays the steps, and says whether all were accepted.
    fn recover(&mut self, work: &Work) -> bool {
        if let Some(path) = &work.file {
            let Ok(session) = Session::new((self.configuration)(Some(path)), Some(path)) else { return false };
            let mut source = Source::new(path.display().to_string(), &work.loaded);
            source.line_end = Source::read(path).map_or("\n", |source| source.line_end);
            self.session = session;
            self.session.file =
                Some(File { path: path.clone(), source: Rc::new(source), on_disk: work.on_disk.as_str().into() });
        }
        let is_whole = work.steps.iter().all(|(text, cursor)| {
            let count = self.session.len();
            if text.starts_with(':') {
                self.capture(|repl| repl.command(text));
            } else {
                self.session.replay(text);
            }
            let cursor = if work.file.is_some() { *cursor } else { 0 };
            self.session.len() > count && work.loaded.is_char_boundary(cursor) && self.session.skip_to(cursor)
        });
        self.tell(&format!("Recovered {}. See them with `:script`.", plural(self.session.len(), "step")));
        self.show_goals(&self.state().clone());
        is_whole
    }
}

/// The work as it was typed.
fn transcript(work: &Work) -> String {
    let mut text = String::new();
    for (step, _) in &work.steps {
        if step.starts_with(':') {
            text.push('\n');
        }
        text += step;
    }
    format!("{text}\n{}", work.typed)
}
