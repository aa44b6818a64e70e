//! What `:save` has written, so that a later `:save` knows whether it would drop any of it.

use super::session::{File, Session, Step};
use crate::base::Source;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// A file as it was last saved.
#[derive(Clone)]
pub struct Saved {
    pub path: PathBuf,
    pub text: Rc<str>,
    /// The loaded file at that time.
    source: Option<Rc<Source>>,
    parts: Vec<Part>,
}

/// A step of the script, or the rest of the loaded file.
#[derive(Clone)]
struct Part {
    text: String,
    /// Whether it came from the loaded file, to which `:undo` gives it back.
    is_loaded: bool,
}

fn text_of<'a>(step: Step<'a>) -> &'a str {
    step.entry.as_fill().map_or(step.text.trim(), |fill| &fill.command)
}

impl Saved {
    pub fn new(path: &Path, text: Rc<str>, session: &Session, rest: &str) -> Saved {
        let source = session.file.as_ref().map(|file| file.source.clone());
        let part = |(position, step)| Part { text: text_of(step).into(), is_loaded: session.was_read(position) };
        let mut parts: Vec<Part> = session.steps().enumerate().map(part).collect();
        if !rest.trim().is_empty() {
            parts.push(Part { text: rest.trim().into(), is_loaded: true });
        }
        Saved { path: path.into(), text, source, parts }
    }

    /// The first part that would be lost if this session were saved here. `own` is its file, if that is this one.
    pub fn dropped_by(&self, session: &Session, own: Option<&File>) -> Option<&str> {
        let has_source = own.zip(self.source.as_ref()).is_some_and(|(file, source)| Rc::ptr_eq(&file.source, source));
        let mut steps = session.steps().map(text_of);
        let mut at_risk = self.parts.iter().filter(|part| !(part.is_loaded && has_source));
        at_risk.find(|part| !steps.any(|text| text == part.text)).map(|part| part.text.as_str())
    }
}
