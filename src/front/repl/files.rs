//! Loading, reloading, editing and saving scripts.

use super::saved::Saved;
use super::session::{File, Finality, Pause, Run, Session};
use super::{Question, Repl};
use crate::base::{Durability, Source, plural, write_atomically};
use crate::problem::{Message, Severity};
use crate::render::Tone;
use crate::syntax::lexer::skip_trivia;
use crate::syntax::sentence_end;
use std::path::{Path, PathBuf};
use std::rc::Rc;

const MOST_ECHOED_LINES: usize = 24;
const NO_FILE: &str = "No file is loaded. Use `:load FILE`, or `:save FILE` to start one from this script.";

pub(super) fn is_same_file(a: &Path, b: &Path) -> bool {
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
        self.open(path, None);
    }

    pub(super) fn reload(&mut self) {
        match self.session.file.clone() {
            Some(file) if self.session.fits(&file.path) => self.open(&file.path, Some(self.session.clone())),
            Some(file) => self.load(&file.path),
            None => self.complain(NO_FILE),
        }
    }

    /// Runs a file, with what an `earlier` session has checked of it.
    fn open(&mut self, path: &Path, earlier: Option<Session>) {
        let source = match Source::read(path) {
            Ok(source) => source,
            Err(error) => return self.complain(&format!("{} cannot be read: {error}.", path.display())),
        };
        let session = earlier.map_or_else(|| Session::new((self.configuration)(Some(path)), Some(path)), Ok);
        let (mut run, session) = match session.and_then(|mut session| Ok((session.open(path, source)?, session))) {
            Ok(opened) => opened,
            Err(problem) => return self.refuse(&problem, &Source::default()),
        };
        self.set_aside_unsaved();
        self.session = session;
        run.messages.retain(|message| message.severity != Severity::Note);
        let checked = plural(run.count, "sentence");
        let summary = match self.session.len() - run.count {
            0 => format!("{}: {checked} checked.", path.display()),
            kept => format!("{}: {checked} checked, {kept} unchanged.", path.display()),
        };
        self.show_progress(run, Some(summary));
    }

    /// Runs the file's next sentences.
    pub(super) fn next(&mut self, count: usize) {
        if self.session.file.is_none() {
            return self.complain(NO_FILE);
        }
        if self.session.awaits_defined() {
            self.sentences("Defined.", Finality::Final);
        }
        let first = self.session.len();
        let run = self.session.advance(count);
        if run.count > 0 {
            let (before, text) = self.session.text().split_at(self.session.step(first).entry.span.start as usize);
            let indentation = before.rsplit('\n').next().unwrap_or_default();
            let margin = if indentation.trim().is_empty() { indentation } else { "" };
            self.say(self.theme.elide(self.theme.code(&format!("{margin}{text}"), None), MOST_ECHOED_LINES, ""));
        } else if matches!(run.pause, Pause::Done) {
            return self.tell("This is the end of the file.");
        }
        self.show_progress(run, None);
    }

    fn show_progress(&mut self, run: Run, summary: Option<String>) {
        for message in &run.messages {
            self.show_message(message, &run.source);
        }
        if let Some(summary) = summary {
            self.say(self.theme.paint(Tone::Faint, &summary));
        }
        if self.state().proof().is_some() {
            let before = self.session.state_before(self.session.len().saturating_sub(1));
            self.show_goals(&before.unwrap_or_else(|_| self.state().clone()));
        }
        match run.pause {
            Pause::Failed { error, .. } => {
                self.show_message(&error, &run.source);
                self.tell(
                    "The file waits before this sentence. Mend it with `:edit`, or type steps of your own here: then \
                     `:next` tries the sentence again, and `:skip` drops it.",
                );
            }
            Pause::OpenHole => self.tell("The file waits here. Fill the holes, and go on with `:next`."),
            Pause::Done | Pause::Unfinished => {}
        }
    }

    /// Drops the file's next sentences from the script.
    pub(super) fn skip(&mut self, count: usize) {
        let rest = self.session.rest().to_string();
        let ends = std::iter::successors(Some(0), |offset| sentence_end(&rest, *offset));
        let end = ends.take(count.saturating_add(1)).last().unwrap_or(0);
        match self.session.file.clone() {
            None => self.complain(NO_FILE),
            Some(_) if end == 0 => self.tell("This is the end of the file."),
            Some(_) if !self.session.skip_to(self.session.cursor() + end) => {
                self.complain("Type the sentence that takes its place first, and then `:skip`.");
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
        let at = match skip_trivia(&text, text.floor_char_boundary(end)) {
            Ok((next, _)) if !self.state().has_holes() => next,
            _ => end,
        };
        let (line, _) = Source::typed(&text).position(at.min(text.trim_end().len()));
        let editor = ["VISUAL", "EDITOR"]
            .iter()
            .find_map(|name| std::env::var(name).ok().filter(|value| !value.trim().is_empty()));
        let editor = editor.unwrap_or_else(|| if cfg!(windows) { "notepad" } else { "vi" }.into());
        let words = shlex::split(&editor).filter(|words| !words.is_empty()).unwrap_or_else(|| vec![editor.clone()]);
        let mut command = std::process::Command::new(&words[0]);
        let path = Path::new(".").join(&file.path);
        let place = format!("{}:{line}", file.path.display());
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
        let Question::Replace(path) = question;
        let reply = reply.to_lowercase();
        match reply.as_str() {
            "y" | "yes" => self.write(&path),
            _ => self.tell("Nothing was saved."),
        }
        ["y", "yes", "n", "no", ""].contains(&reply.as_str())
    }

    fn write(&mut self, path: &Path) {
        let script = self.session.script();
        let file = self.session.file.clone();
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
        if let Err(error) = write_atomically(path, text.replace('\n', line_end).as_bytes(), Durability::PowerCut) {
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
            self.show_message(&Message::new(Severity::Warning, warning), &Source::default());
        }
    }
}
