//! Loading, reloading, editing, saving and recovering scripts.

use super::saved::Saved;
use super::session::{File, Halt, Kind, Run, Session};
use super::storage::{self, Journal, Work};
use super::{Input, Question, Repl};
use crate::display::{Tone, plural};
use crate::driver::{Severity, Source};
use crate::syntax::lexer::skip_trivia;
use std::path::{Path, PathBuf};
use std::rc::Rc;

const MOST_ECHOED_LINES: usize = 24;
const NO_FILE: &str = "No file is loaded. Use `:load FILE`, or `:save FILE` to start one from this script.";

fn is_same_file(a: &Path, b: &Path) -> bool {
    a == b || a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// A path as it is typed after a command: perhaps in quotes, perhaps starting with `~`.
pub fn typed_path(text: &str) -> PathBuf {
    let text = text.trim_matches(['"', '\'']).replace("\\ ", " ");
    match text.strip_prefix("~/").zip(dirs::home_dir()) {
        Some((rest, home)) => home.join(rest),
        None => text.into(),
    }
}

impl Repl {
    /// Starts afresh from a file, and runs it up to its first error or open hole.
    pub(super) fn load(&mut self, path: &Path) {
        self.open(path, false);
    }

    pub(super) fn reload(&mut self) {
        match self.session.file.clone() {
            Some(file) => self.open(&file.path, !self.session.has_stale_library()),
            None => self.complain(NO_FILE),
        }
    }

    fn open(&mut self, path: &Path, reuses: bool) {
        let source = match Source::read(path) {
            Ok(source) => source,
            Err(error) => return self.complain(&format!("{} cannot be read: {error}.", path.display())),
        };
        let session =
            if reuses { Ok(self.session.clone()) } else { Session::new((self.configuration)(Some(path)), Some(path)) };
        let session = match session {
            Ok(session) => session,
            Err(error) => return self.complain(&error),
        };
        self.set_aside_unsaved();
        self.session = session;
        let kept = self.session.rebase(path, source);
        let mut run = self.session.advance(usize::MAX);
        self.session.mark_saved();
        run.messages.retain(|message| message.severity != Severity::Note);
        let mut summary = format!("{}: {} checked", path.display(), plural(self.session.len() - kept, "sentence"));
        summary += &if kept > 0 { format!(", {kept} unchanged.") } else { ".".into() };
        self.show_progress(run, Some(summary));
    }

    /// Runs the file's next sentences.
    pub(super) fn next(&mut self, count: usize) {
        if self.session.file.is_none() {
            return self.complain(NO_FILE);
        }
        if self.session.awaits_defined() {
            self.sentences("Defined.", true);
        }
        let first = self.session.len();
        let run = self.session.advance(count);
        let steps = self.session.steps()[first..].to_vec();
        if steps.is_empty() && matches!(run.halt, Halt::Done) {
            return self.tell("This is the end of the file.");
        }
        if let Some(step) = steps.first() {
            let (before, text) = self.session.source().text.split_at(step.span.start as usize);
            let margin = before.rsplit('\n').next().filter(|line| line.trim().is_empty()).unwrap_or_default();
            self.say(self.theme.elide(self.theme.code(&format!("{margin}{text}"), None), MOST_ECHOED_LINES, ""));
        }
        self.show_progress(run, None);
    }

    fn show_progress(&mut self, run: Run, summary: Option<String>) {
        run.messages.iter().for_each(|message| self.show_message(message, &run.source));
        summary.iter().for_each(|summary| self.say(self.theme.paint(Tone::Faint, summary)));
        let before = self.session.state_before(self.session.len().saturating_sub(1)).clone();
        self.show_goals(&before);
        match run.halt {
            Halt::Failed { error, .. } => {
                self.show_message(&error, &run.source);
                self.tell(
                    "The file waits before this sentence. Mend it with `:edit`, or type steps of your own here: then \
                     `:next` tries the sentence again, and `:skip` drops it.",
                );
            }
            Halt::OpenHole => self.tell("The file waits here. Fill the holes, and go on with `:next`."),
            Halt::Done | Halt::Unfinished => {}
        }
    }

    /// Drops the file's next sentences from the script.
    pub(super) fn skip(&mut self, count: usize) {
        let rest = self.session.rest().to_string();
        let ends = std::iter::successors(Some(0), |offset| crate::syntax::sentence_end(&rest, *offset));
        let end = ends.take(count.saturating_add(1)).last().unwrap_or(0);
        match self.session.file.clone() {
            None => self.complain(NO_FILE),
            Some(_) if end == 0 => self.tell("This is the end of the file."),
            Some(_) if !self.session.skip_to(self.session.cursor() + end) => {
                self.complain("Type the sentence that takes its place first, and then `:skip`.")
            }
            Some(_) => self.say(format!("Skipped: {}", self.theme.code(rest[..end].trim(), None))),
        }
    }

    /// Saves what was typed, opens the file where the script stands, and reloads it.
    pub(super) fn edit(&mut self) {
        let Some(file) = self.session.file.clone() else { return self.complain(NO_FILE) };
        if self.session.is_unsaved() {
            self.save(None);
            if self.session.is_unsaved() {
                return;
            }
        }
        let text = self.session.file.as_ref().map_or(file.on_disk, |file| file.on_disk.clone());
        let end = text.len().saturating_sub(self.session.rest().len());
        let at = match self.state().has_holes() {
            true => end,
            false => skip_trivia(&text, text.floor_char_boundary(end)).map_or(end, |found| found.0),
        };
        let line = Source::new("", &text).position(at.min(text.trim_end().len())).0;
        let editor = ["VISUAL", "EDITOR"]
            .iter()
            .find_map(|name| std::env::var(name).ok().filter(|value| !value.trim().is_empty()));
        let editor = editor.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.into());
        let words = shlex::split(&editor).filter(|words| !words.is_empty()).unwrap_or_else(|| vec![editor.clone()]);
        let mut command = std::process::Command::new(&words[0]);
        let (path, place) = (Path::new(".").join(&file.path), format!("{}:{line}", file.path.display()));
        match Path::new(&words[0]).file_stem().and_then(|stem| stem.to_str()) {
            Some("code" | "codium") => command.args(&words[1..]).args(["--wait", "--goto", &place]),
            Some("notepad") => command.args(&words[1..]).arg(path),
            _ => command.args(&words[1..]).arg(format!("+{line}")).arg(path),
        };
        match command.status() {
            Ok(_) => self.reload(),
            Err(error) => self.complain(&format!("The editor `{editor}` did not start: {error}. Set EDITOR to yours.")),
        }
    }

    /// Saves the script, but asks before it replaces text that it has not seen.
    pub(super) fn save(&mut self, path: Option<PathBuf>) {
        let file = self.session.file.clone();
        let Some(path) = path.or(file.as_ref().map(|file| file.path.clone())) else {
            return self.complain("Say where to save: `:save FILE.v`.");
        };
        let own = file.filter(|file| is_same_file(&file.path, &path));
        let objection = match path.is_file().then(|| Source::read(&path)) {
            None => None,
            Some(Ok(old)) => self.objection(&path, own.as_ref(), &old.text),
            Some(Err(_)) => Some("exists already".into()),
        };
        match objection {
            Some(objection) => {
                self.tell(&format!("{} {objection}. Replace it?", path.display()));
                self.question = Some(Question::Replace(path));
            }
            None => self.write(&path),
        }
    }

    /// Why the script should not take the place of `old` without a question.
    fn objection(&self, path: &Path, own: Option<&File>, old: &str) -> Option<String> {
        // What the loaded file held leaves the script by `:skip` only, which says so.
        if own.is_some_and(|file| *file.on_disk == *old && file.source.text == old) {
            return None;
        }
        let Some(saved) = self.saved.iter().find(|saved| is_same_file(&saved.path, path) && *saved.text == *old) else {
            return match own {
                Some(file) if *file.on_disk != *old => Some("has changed on disk since it was loaded".into()),
                Some(_) if self.session.script().text.starts_with(old.trim_end()) => None,
                Some(_) => Some("may hold text that is not in the script".into()),
                None => Some("exists already".into()),
            };
        };
        let dropped = saved.dropped_by(&self.session, own)?;
        let line = dropped.lines().last().unwrap_or_default().trim();
        Some(format!("holds saved work that is not in the script any more (`{}`)", line.trim_end_matches('.')))
    }

    /// Acts on the reply to a question. Says whether the line was one, rather than more input.
    pub(super) fn answer(&mut self, question: Question, reply: &str) -> bool {
        let (Question::Replace(path), reply) = (question, reply.to_lowercase());
        match reply.as_str() {
            "y" | "yes" => self.write(&path),
            _ => self.tell("Nothing was saved."),
        }
        ["y", "yes", "n", "no", ""].contains(&reply.as_str())
    }

    fn write(&mut self, path: &Path) {
        let (script, file) = (self.session.script(), self.session.file.clone());
        let own = file.as_ref().filter(|file| is_same_file(&file.path, path));
        // The part of its own file that was not run yet must not be cut off.
        let rest = if own.is_some() { self.session.rest() } else { "" }.to_string();
        let is_glued = script.text.ends_with('.') && !rest.starts_with(char::is_whitespace);
        let mut text = format!("{}{}{rest}", script.text, if is_glued { "\n" } else { "" });
        text += if text.ends_with('\n') || own.is_some_and(|_| !rest.is_empty()) { "" } else { "\n" };
        if !self.comments.is_empty() {
            text += &format!("{}\n", self.comments.trim_end());
        }
        let line_end = file.as_ref().map_or("\n", |file| file.source.line_end);
        if let Err(error) = storage::write_atomically(path, text.replace('\n', line_end).as_bytes()) {
            return self.complain(&format!("{} cannot be written: {error}.", path.display()));
        }
        let text: Rc<str> = text.into();
        if own.is_some() || file.is_none() {
            let source =
                own.map_or_else(|| Rc::new(Source::new(path.display().to_string(), "")), |file| file.source.clone());
            self.session.file = Some(File { path: path.into(), source, on_disk: text.clone() });
        }
        self.saved.retain(|saved| !is_same_file(&saved.path, path));
        self.saved.push(Saved::new(path, text, &self.session, &rest));
        self.session.mark_saved();
        self.say(self.theme.paint(Tone::Success, &format!("Saved {}.", path.display())));
        for name in script.faulty {
            let warning = format!("As it is saved, `{name}` does not check: it needs mending by hand.");
            self.show_message(&crate::driver::Message::new(Severity::Warning, warning), &Source::default());
        }
    }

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

    /// What a crash would lose while `line` is being run.
    pub(super) fn unsaved_work(&self, line: &str) -> Option<Work> {
        let line = if line.trim_start().starts_with(':') && !line.contains(":fill") { "" } else { line };
        let typed = [&self.comments, &self.unfinished, line].concat();
        if !self.session.is_unsaved() && typed.trim().is_empty() {
            return None;
        }
        let step = |step: &Rc<super::session::Step>| match &step.kind {
            Kind::Fill(fill) => (fill.command.clone(), step.cursor),
            _ => (step.text.clone(), step.cursor),
        };
        let mut work = Work { steps: self.session.steps().iter().map(step).collect(), typed, ..Work::default() };
        if let Some(file) = &self.session.file {
            work.file = std::path::absolute(&file.path).ok();
            (work.loaded, work.on_disk) = (file.source.text.clone(), file.on_disk.to_string());
        }
        Some(work)
    }

    /// Offers the work of a REPL that did not end well, on this file if one is given. Says whether it was taken.
    pub(super) fn offer_recovery(&mut self, input: &mut Input, own: Option<&mut Journal>, file: Option<&Path>) -> bool {
        let fits =
            |work: &Work| file.is_none_or(|file| work.file.as_ref().is_some_and(|known| is_same_file(known, file)));
        let Some((mut orphan, work)) = Journal::orphan(fits) else { return false };
        let about = work.file.as_ref().map_or_else(String::new, |file| format!(" on {}", file.display()));
        self.tell(&format!(
            "An earlier REPL left unsaved work{about} ({}). Bring it back?",
            plural(work.steps.len(), "step")
        ));
        let Some(is_wanted) = input.confirm() else { return false };
        let text =
            |step: &(String, usize)| if step.0.starts_with(':') { format!("\n{}", step.0) } else { step.0.clone() };
        let transcript = format!("{}\n{}", work.steps.iter().map(text).collect::<String>(), work.typed);
        let is_whole = is_wanted && self.recover(&work);
        if !is_whole {
            let Some(path) = storage::set_aside(&transcript) else { return is_wanted };
            let what = if is_wanted { "Not all of it checks any more. The whole" } else { "It" };
            self.tell(&format!("{what} is kept in {}", path.display()));
        }
        if is_wanted {
            own.into_iter().for_each(|own| own.keep(self.unsaved_work(&work.typed)));
            input.prefill(work.typed.trim_end());
        }
        orphan.keep(None);
        is_wanted
    }

    /// Replays the steps, and says whether all were accepted.
    fn recover(&mut self, work: &Work) -> bool {
        if let Some(path) = &work.file {
            let Ok(session) = Session::new((self.configuration)(Some(path)), Some(path)) else { return false };
            let line_end = Source::read(path).map_or("\n", |source| source.line_end);
            let source = Rc::new(Source { line_end, ..Source::new(path.display().to_string(), &work.loaded) });
            self.session = session;
            self.session.file = Some(File { path: path.clone(), source, on_disk: work.on_disk.as_str().into() });
        }
        let replay = |(text, cursor): &(String, usize)| {
            let count = self.session.len();
            match text.starts_with(':') {
                true => drop(self.capture(|repl| repl.command(text))),
                false => drop(self.session.replay(text)),
            }
            self.session.len() > count && work.loaded.is_char_boundary(*cursor) && self.session.skip_to(*cursor)
        };
        let is_whole = work.steps.iter().all(replay);
        self.tell(&format!("Recovered {}. See them with `:script`.", plural(self.session.len(), "step")));
        self.show_goals(&self.state().clone());
        is_whole
    }
}
