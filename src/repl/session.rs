//! The accepted steps, each with the state after it, so that going back costs nothing.
//!
//! The text of all steps is kept as one source. Spans in the states point into it, and while a file is only being
//! replayed it is a prefix of that file.

use crate::driver::file::place_in_proof;
use crate::driver::{Loader, Message, Settings, Severity, Source, State, Store, WrittenHole};
use crate::elab::{Problem, Result};
use crate::kernel::{Digest, MetaId, Name, limits};
use crate::syntax::ast::{Command, Sentence, Span};
use crate::syntax::lexer::skip_trivia;
use crate::syntax::{SyntaxErrorKind, sentence_end};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

/// An accepted sentence or fill.
#[derive(Clone)]
pub struct Step {
    /// With the white space and the comments before it.
    pub text: String,
    /// Where `text` starts in the session's source.
    pub offset: usize,
    /// The place of the sentence itself, or of the term of a fill.
    pub span: Span,
    pub kind: Kind,
    pub state: State,
    /// How much of the loaded file is used up after this step.
    pub cursor: usize,
}

/// What a step means for the text that is saved.
#[derive(Clone)]
pub enum Kind {
    /// A definition with holes. With the place of its body, if the rest of it could stand as a statement.
    Holes(Vec<WrittenHole>, Option<Span>),
    Fill(Fill),
    /// `Proof.`
    Opening,
    /// `Defined.`
    Defined,
    Query,
    Other,
}

/// A term that went into a hole.
#[derive(Clone)]
pub struct Fill {
    /// The command that does it again.
    pub command: String,
    pub hole: Name,
    /// Where the hole was written.
    pub target: Span,
    /// Its place among the goals in focus.
    pub position: Option<usize>,
    pub holes: Vec<WrittenHole>,
}

/// The file that the session was loaded from or saved to.
#[derive(Clone)]
pub struct File {
    pub path: PathBuf,
    /// The text that the steps' cursors point into.
    pub source: Rc<Source>,
    /// What the file held when it was last read or written.
    pub on_disk: Rc<str>,
}

/// Why a run of sentences ended.
pub enum Halt {
    Done,
    /// The last sentence needs more lines.
    Unfinished,
    /// The file goes on without filling a hole.
    OpenHole,
    Failed {
        error: Message,
        has_more: bool,
    },
}

/// What a run of sentences did.
pub struct Run {
    pub messages: Vec<Message>,
    pub halt: Halt,
    /// What the spans of the messages point into.
    pub source: Source,
    /// How many bytes of the text were accepted.
    pub length: usize,
    pub changes_goals: bool,
}

/// A script and its states.
#[derive(Clone)]
pub struct Session {
    start: State,
    started: SystemTime,
    source: Source,
    steps: Vec<Rc<Step>>,
    /// The steps that were taken back, the latest last.
    undone: Vec<Rc<Step>>,
    pub file: Option<File>,
    /// Digests the script as it was when it was last the same as a file.
    saved: Option<Digest>,
}

impl Session {
    /// An empty session for the library that `path` is.
    pub fn new(settings: Settings, path: Option<&Path>) -> std::result::Result<Session, String> {
        let library = path.map_or(crate::name!("Top"), |path| settings.load_path.name_of(path));
        let (started, loader) = (SystemTime::now(), Loader::new(&Store::new(settings, [])));
        let start = State::start(&loader, library)?;
        let (source, steps, undone) = Default::default();
        Ok(Session { start, started, source, steps, undone, file: None, saved: None })
    }

    pub fn state(&self) -> &State {
        self.state_before(self.len())
    }

    pub fn state_before(&self, step: usize) -> &State {
        step.checked_sub(1).map_or(&self.start, |last| &self.steps[last].state)
    }

    pub fn steps(&self) -> &[Rc<Step>] {
        &self.steps
    }

    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn cursor(&self) -> usize {
        self.steps.last().map_or(0, |step| step.cursor)
    }

    /// The part of the file that has not been run.
    pub fn rest(&self) -> &str {
        self.file.as_ref().map_or("", |file| &file.source.text[self.cursor()..])
    }

    fn digest(&self) -> Digest {
        Digest::of(&[[&self.source.text, self.rest()].concat().as_bytes()])
    }

    pub fn mark_saved(&mut self) {
        self.saved = Some(self.digest());
    }

    /// Whether there is work that no file holds. Queries alone are no work.
    pub fn is_unsaved(&self) -> bool {
        let works = || self.steps.iter().filter(|step| !matches!(step.kind, Kind::Query));
        let is_file = |file: &File| {
            let (mut at, mut steps) = (0, works());
            steps.all(|step| {
                let is_read = step.cursor > at && file.source.text[..step.cursor].ends_with(&step.text);
                at = step.cursor;
                is_read
            }) && *file.on_disk == file.source.text
        };
        works().next().is_some() && self.saved != Some(self.digest()) && !self.file.as_ref().is_some_and(is_file)
    }

    /// Whether all holes are filled, and the file has no script that would end their definition.
    pub fn awaits_defined(&self) -> bool {
        let state = self.state();
        let is_script = |sentence: Sentence| place_in_proof(&sentence.command).0;
        state.has_holes()
            && state.proof().is_some_and(|proof| proof.finish().is_ok())
            && !state.parse(self.rest(), 0).ok().flatten().is_some_and(is_script)
    }

    /// Whether a library that was loaded has been edited since.
    pub fn has_stale_library(&self) -> bool {
        let is_newer = |path: &PathBuf| {
            path.metadata().and_then(|about| about.modified()).ok().is_none_or(|time| time > self.started)
        };
        self.state().library_files().iter().any(is_newer)
    }

    fn push(&mut self, span: Span, kind: Kind, state: State, cursor: usize, offset: usize) {
        let text = self.source.text[offset..span.end as usize].to_string();
        self.steps.push(Rc::new(Step { text, offset, span, kind, state, cursor }));
        self.undone.clear();
    }

    /// Takes back the last step.
    pub fn undo(&mut self) -> Option<Rc<Step>> {
        let step = self.steps.pop()?;
        self.source.text.truncate(step.offset);
        self.undone.push(step.clone());
        Some(step)
    }

    pub fn redo(&mut self) -> Option<Rc<Step>> {
        let step = self.undone.pop()?;
        self.source.text += &step.text;
        self.steps.push(step.clone());
        Some(step)
    }

    /// Makes this the session's file. Keeps the steps that its text starts with, and says how many those are.
    pub fn rebase(&mut self, path: &Path, source: Source) -> usize {
        let is_kept = |step: &&Rc<Step>| {
            let follows = source.text.get(step.offset..).and_then(|rest| rest.strip_prefix(&step.text));
            // `-` may have become `--`, and `a.` may have become `a.b`.
            follows.is_some_and(|rest| {
                rest.chars().next().is_none_or(char::is_whitespace) || step.text.ends_with(['{', '}'])
            }) && !matches!(step.kind, Kind::Fill(_))
        };
        let kept = self.steps.iter().take_while(is_kept).count();
        while self.len() > kept {
            self.undo();
        }
        self.undone.clear();
        for step in self.steps.iter_mut().filter(|step| step.cursor != step.span.end as usize) {
            Rc::make_mut(step).cursor = step.span.end as usize;
        }
        self.file = Some(File { path: path.into(), on_disk: source.text.as_str().into(), source: Rc::new(source) });
        kept
    }

    /// Lets the last step use up the file as far as `cursor`.
    pub fn skip_to(&mut self, cursor: usize) -> bool {
        self.steps.last_mut().map(|step| Rc::make_mut(step).cursor = cursor).is_some()
    }

    /// What sets a typed line off from the script so far.
    fn separator(&self, text: &str) -> &'static str {
        let is_in_proof = self.state().proof().is_some();
        let is_flush =
            ["Proof", "Qed", "Defined", "Admitted", "Abort", " ", "\t"].iter().any(|start| text.starts_with(start));
        match self.steps.last() {
            None => "",
            Some(_) if is_in_proof => {
                if is_flush {
                    "\n"
                } else {
                    "\n  "
                }
            }
            Some(last) if last.text.trim().contains('\n') || self.state_before(self.len() - 1).proof().is_some() => {
                "\n\n"
            }
            Some(_) => "\n",
        }
    }

    /// Runs typed sentences, which follow these comments.
    pub fn type_in(&mut self, comments: &str, text: &str, is_final: bool) -> Run {
        let lead = format!("{}{comments}", self.separator(if comments.is_empty() { text } else { comments }));
        let mut run = self.run(&(lead.clone() + text), None, usize::MAX, is_final);
        run.length = run.length.saturating_sub(lead.len());
        run
    }

    /// Runs the text of a step as it was recorded.
    pub fn replay(&mut self, text: &str) -> Run {
        self.run(text, None, usize::MAX, true)
    }

    /// Runs at most `count` sentences of the file. The messages point into the file.
    pub fn advance(&mut self, count: usize) -> Run {
        let (cursor, rest) = (self.cursor(), self.rest().to_string());
        let gap = if rest.starts_with(char::is_whitespace) || self.source.text.len() == cursor { "" } else { "\n" };
        let start = self.source.text.len() + gap.len();
        let mut run = self.run(&format!("{gap}{rest}"), Some((start, cursor)), count, true);
        let Some(file) = &self.file else { return run };
        // After a save the rest has moved, but it still ends the file.
        let text = if file.on_disk.ends_with(&rest) { &file.on_disk } else { file.source.text.as_str() };
        let moved = |offset: u32| (offset as usize + text.len() - rest.len()).saturating_sub(start);
        let failure = if let Halt::Failed { error, .. } = &mut run.halt { Some(error) } else { None };
        for span in run.messages.iter_mut().chain(failure).filter_map(|message| message.span.as_mut()) {
            *span = Span::new(moved(span.start), moved(span.end));
        }
        Run { source: Source::new(file.source.name.clone(), text), ..run }
    }

    /// `from_file` pairs an offset of the session's source with the offset in the file that it stands for.
    fn run(&mut self, text: &str, from_file: Option<(usize, usize)>, count: usize, is_final: bool) -> Run {
        let start = self.source.text.len();
        self.source.text += text;
        let (mut offset, mut messages, mut changes_goals, mut halt) = (start, Vec::new(), false, Halt::Done);
        for _ in 0..count {
            let (before, text) = (self.state().clone(), &self.source.text);
            if from_file.is_none() && skip_trivia(text, offset).is_ok_and(|found| text[found.0..].starts_with(':')) {
                break;
            }
            let failure = |problem: &Problem| {
                limits::set_interrupted(false);
                let next = sentence_end(text, offset).and_then(|end| skip_trivia(text, end).ok());
                Halt::Failed {
                    error: before.error(&before.diagnose(problem, &self.source, offset)),
                    has_more: next.is_some_and(|next| next.0 < text.len()),
                }
            };
            let sentence = match before.parse(text, offset) {
                Ok(Some(sentence)) => sentence,
                Ok(None) => break,
                Err(error) => {
                    let may_go_on = sentence_end(text, offset).is_none()
                        || (error.kind == SyntaxErrorKind::Incomplete
                            && before.world().tables.grammar().has_inner_period);
                    halt = if may_go_on && !is_final { Halt::Unfinished } else { failure(&error.into()) };
                    break;
                }
            };
            let (is_script, ends) = place_in_proof(&sentence.command);
            if from_file.is_some()
                && !is_script
                && before.has_holes()
                && before.proof().is_some_and(|proof| !proof.focused.is_empty())
            {
                halt = Halt::OpenHole;
                break;
            }
            let step = before.run(&sentence, &self.source);
            messages.extend(step.messages);
            let state = match step.outcome {
                Ok(state) => state,
                Err(problem) => {
                    halt = failure(&problem);
                    break;
                }
            };
            let solved =
                if from_file.is_none() || count < usize::MAX { state.solved_since(&before) } else { Vec::new() };
            messages.extend(solved.into_iter().map(|text| Message { text, ..Message::new(Severity::Output, "") }));
            let (kind, end) = (kind_of(&sentence, &before, &state), sentence.span.end as usize);
            changes_goals |= !matches!(kind, Kind::Query);
            let mut cursor = from_file.map_or(self.cursor(), |(start, cursor)| cursor + end - start);
            if let Some(length) =
                self.rest_of_proof(&before).filter(|_| from_file.is_none() && ends && state.proof().is_none())
            {
                cursor += length;
                messages
                    .push(Message::new(Severity::Note, "This takes the place of the rest of the file's own proof."));
            }
            self.push(sentence.span, kind, state, cursor, offset);
            offset = end;
        }
        let has_places = messages.iter().any(|message| message.span.is_some()) || matches!(halt, Halt::Failed { .. });
        let source = if has_places && from_file.is_none() { self.source.clone() } else { Source::default() };
        self.source.text.truncate(offset);
        Run { messages, halt, source, length: offset - start, changes_goals }
    }

    /// The length of the proof script that the rest of the file starts with, if the open proof came from the file.
    fn rest_of_proof(&self, state: &State) -> Option<usize> {
        let opening = (0..self.len()).rfind(|step| self.state_before(*step).proof().is_none())?;
        let earlier = opening.checked_sub(1).map_or(0, |step| self.steps[step].cursor);
        let (rest, mut offset) = (Some(self.rest()).filter(|_| self.steps[opening].cursor > earlier)?, 0);
        loop {
            match state
                .parse(rest, offset)
                .map(|sentence| sentence.map(|sentence| (place_in_proof(&sentence.command), sentence.span)))
            {
                Ok(Some(((_, true), span))) => return Some(span.end as usize),
                Ok(Some(((true, _), span))) => offset = span.end as usize,
                Ok(_) => return None,
                Err(_) => offset = sentence_end(rest, offset)?,
            }
        }
    }

    /// Fills a hole with a term, as `command` asked. On failure, gives the source that the problem points into.
    pub fn fill(
        &mut self,
        command: String,
        hole: MetaId,
        term: &str,
        retired: &[usize],
    ) -> std::result::Result<(), (Problem, Source)> {
        let (before, offset) = (self.state().clone(), self.source.text.len());
        self.source.text += &format!("\n{term}");
        let span = Span::new(offset + 1, self.source.text.len());
        let filled: Result<State> =
            before.parse_term(&self.source, offset + 1).and_then(|term| before.fill(hole, &term, retired));
        let (Ok(state), Some(proof)) = (&filled, before.proof()) else {
            let source = self.source.clone();
            self.source.text.truncate(offset);
            return filled
                .map(drop)
                .map_err(|problem| (before.diagnose_fill(&problem, &source, offset + 1, hole), source));
        };
        let fill = Fill {
            command,
            hole: crate::driver::view::meta_name(&proof.metas, hole),
            target: proof.metas.get(hole).span,
            position: proof.focused.iter().position(|id| *id == hole),
            holes: state.holes_within(span),
        };
        self.push(span, Kind::Fill(fill), state.clone(), self.cursor(), offset);
        Ok(())
    }
}

fn kind_of(sentence: &Sentence, before: &State, after: &State) -> Kind {
    match &sentence.command {
        command if before.proof().is_none() && after.has_holes() => {
            let body = match command {
                Command::Definition(definition) if definition.ty.is_some() && definition.reduce.is_none() => {
                    definition.body.as_ref()
                }
                Command::Fixpoint(_, functions) => match &functions[..] {
                    [function] if function.ty.is_some() && function.notations.is_empty() => function.body.as_ref(),
                    _ => None,
                },
                _ => None,
            };
            Kind::Holes(after.holes_within(sentence.span), body.map(|body| body.span))
        }
        Command::Query(..) => Kind::Query,
        _ if !sentence.controls.is_empty() => Kind::Other,
        Command::Proof { using: None, with: None } => Kind::Opening,
        Command::EndProof { opaque: false, name: None } => Kind::Defined,
        _ => Kind::Other,
    }
}
